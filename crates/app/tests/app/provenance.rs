//! A result knows what it came from, and is shown only with that.

use myosyn_app::{
    Page,
    analysis::EditorAction,
    calibration::CalibrationAction,
    cohort::{CohortAction, Standing},
    files::{FileAction, Intent},
    job::Job,
    source::{Origin, SourceAction},
};
use myosyn_formats::write_mat;
use myosyn_signal::Recording;
use myosyn_simulator::Preset;
use myosyn_study::Kind;

use crate::{browser::Browser, files};

#[test]
fn a_suggestion_is_not_shown_with_an_earlier_calibration() {
    let mut browser = Browser::calibrated();
    browser.record_capacity();
    browser.act(CohortAction::Follow("Guided recording".into()));
    assert_eq!(*browser.state.page, Page::Calibrate);
    assert!(browser.state.reviewed_calibration().is_none() && browser.state.advice().is_some());
    browser.calibrate_by_cue();
    assert!(browser.state.reviewed_calibration().is_some() && browser.state.advice().is_none());
}

#[test]
fn another_source_gets_its_own_calibration_while_one_is_being_made() {
    let mut browser = Browser::calibrated();
    let own = browser.state.calibration_id().map(String::from);
    browser.drop_file("two.mat", &files::TWO_ELECTRODES);
    let Some(Origin::File(file, _)) = browser.state.origin().cloned() else {
        unreachable!()
    };
    let calibrate = || CalibrationAction::FromFile(file.clone(), Box::default());
    browser.act(calibrate());
    assert_eq!(
        browser.state.calibration().map(|each| each.channel_count()),
        Some(2)
    );

    browser.begin(calibrate());
    browser.begin(SourceAction::ConnectForearm(Preset::Armband));
    browser.finish_but(|job| matches!(job, Job::Open(..)));
    assert!(browser.state.is_calibrating() && browser.state.active_calibration().is_some());
    browser.finish();
    assert_eq!(browser.state.calibration_id(), own.as_deref());
    assert_eq!(browser.state.calibrations().len(), 2);
}

#[test]
fn a_rate_is_for_the_files_that_it_was_asked_for() {
    let mut browser = Browser::new();
    browser.go(Page::Studies);
    browser.act(CohortAction::ChooseKind(Kind::Synergies));
    let rates = |browser: &Browser| -> Vec<Option<f64>> {
        let rate = |standing: &Standing| match standing {
            Standing::Examined(person) => Some(person.sample_rate_hz),
            Standing::NeedsRate => None,
            _ => panic!("it is neither done nor asked about"),
        };
        browser
            .state
            .person
            .cohort
            .members
            .iter()
            .map(|member| rate(&member.standing))
            .collect()
    };
    browser.drop_file("first.csv", &files::TABLE);
    browser.act(CohortAction::GiveRate(200.0));
    assert_eq!(
        browser
            .state
            .person
            .cohort
            .study
            .as_ref()
            .map(|study| study.settings.sample_rate_hz),
        Some(Some(200.0))
    );
    browser.drop_file("second.csv", &files::TABLE);
    assert_eq!(rates(&browser), [Some(200.0), None]);
    let mut settings = browser.state.person.cohort.settings.clone();
    settings.seed += 1;
    browser.act(CohortAction::Settle(settings));
    assert_eq!(rates(&browser), [Some(200.0), None]);
    browser.act(CohortAction::GiveRate(500.0));
    assert_eq!(rates(&browser), [Some(200.0), Some(500.0)]);
}

#[test]
fn a_preview_does_not_inherit_the_last_ones_rate() {
    let mut browser = Browser::new();
    browser.drop_file("first.csv", &files::TABLE);
    browser.act(FileAction::CorrectRate("512 Hz".into()));
    browser.drop_file("second.csv", &files::TABLE);
    let previewing = browser
        .state
        .person
        .previewing
        .as_ref()
        .expect("it is asked about");
    assert!(previewing.chosen.choices().sample_rate_hz.is_none() && previewing.problem.is_some());
}

#[test]
fn saved_units_take_only_their_own_recording() {
    let own = myosyn_formats::open(&files::GRID, &Default::default())
        .expect("it is a recording")
        .recording;
    let (mut backwards, mut faster) = (own.emg().to_owned(), own.montage().clone());
    backwards.invert_axis(ndarray::Axis(0));
    faster.sample_rate_hz *= 2.0;
    let others = [
        Recording::new(
            own.montage().clone(),
            backwards.as_standard_layout().into_owned(),
        ),
        Recording::new(faster, own.emg().to_owned()),
    ];
    let mut browser = Browser::new();
    browser.drop_file("units.json", files::UNITS);
    let recording_name = |browser: &Browser| {
        Some(
            browser
                .state
                .person
                .analysis
                .as_ref()?
                .recording
                .as_ref()?
                .file
                .name
                .clone(),
        )
    };
    for other in others {
        let bytes = write_mat(&other.expect("it is a recording"), &[]).expect("it is small");
        browser.act(EditorAction::AddRecording(files::file("other.mat", &bytes)));
        browser.expect_notice("could not use other.mat");
        assert_eq!(recording_name(&browser), None);
    }
    browser.act(EditorAction::AddRecording(files::file(
        "own.mat",
        files::GRID,
    )));
    assert_eq!(recording_name(&browser).as_deref(), Some("own.mat"));
}

#[test]
fn of_two_files_the_later_one_wins_whichever_is_read_first() {
    for intent in [Intent::Play, Intent::Analyse] {
        let mut browser = Browser::new();
        for name in ["earlier.mat", "later.mat"] {
            browser.begin(FileAction::Open(
                files::file(name, &files::TWO_ELECTRODES).into(),
                intent.clone(),
            ));
        }
        let later = *browser.workers.keys().last().expect("both are being read");
        while browser.answer(later) {}
        browser.finish();
        let analysed = browser
            .state
            .person
            .analysis
            .as_ref()
            .map(|file| file.name.clone());
        assert_eq!(
            analysed
                .or(browser.state.origin().map(Origin::name))
                .as_deref(),
            Some("later.mat")
        );
    }
}
