//! Unsaved work has one guard, and a failed action destroys nothing.

use std::rc::Rc;

use myosyn_app::{
    Action, Page, Unsaved,
    analysis::EditorAction,
    assessing::AssessAction,
    calibration::CalibrationAction,
    cohort::{CohortAction, Standing},
    files::FileAction,
    guided::GuidedAction,
    job::Job,
    profiles::ProfileAction,
    progress::ProgressAction,
};
use myosyn_control::{HandMotion, Map, Method};
use myosyn_simulator::Preset;
use myosyn_study::Kind;

use crate::{browser::Browser, files, gestures::GRASP_ASSESSMENT};

type Step = fn(&mut Browser);

/// Each kind of work, with how it is done and how it is saved.
const WORKS: [(Unsaved, Step, Step); 6] = [
    (Unsaved::UnitEdits, Browser::edit_units, |browser| {
        browser.act(EditorAction::Save);
    }),
    (
        Unsaved::Repetitions,
        Browser::calibrate_half_way,
        |browser| browser.run_until(|state| !state.is_recording()),
    ),
    (
        Unsaved::StudyRecording,
        Browser::record_capacity,
        |browser| browser.act(CohortAction::SaveRecording("Guided recording".into())),
    ),
    (Unsaved::HandAssessment, Browser::assess_grasps, |browser| {
        browser.act(Action::MarkSaved(Unsaved::HandAssessment));
    }),
    (
        Unsaved::PlanDraft,
        |browser| browser.write_plan("Rest."),
        |browser| browser.act(Action::MarkSaved(Unsaved::PlanDraft)),
    ),
    (
        Unsaved::ReportNote,
        |browser| browser.act(ProgressAction::Note("Sore.".into())),
        |browser| browser.act(Action::MarkSaved(Unsaved::ReportNote)),
    ),
];

#[test]
fn a_reload_or_a_switch_asks_until_the_work_is_saved() {
    for (kind, work, save) in WORKS {
        let mut browser = Browser::calibrated();
        assert!(!browser.asks_before_leaving && browser.state.can_reload());
        work(&mut browser);
        assert!(
            browser.asks_before_leaving && !browser.state.can_reload(),
            "{kind:?}"
        );
        let id = browser.state.person.profile.id.clone();
        browser.add_profile("Next");
        assert_eq!(
            (browser.at_stake(), &browser.state.person.profile.id),
            (vec![kind], &id)
        );
        assert_eq!(
            browser.database.count("profile"),
            1,
            "nothing of the switch has happened"
        );
        browser.act(Action::Dismiss);
        assert_eq!(
            (browser.at_stake(), browser.state.unsaved()),
            (vec![], vec![kind])
        );
        save(&mut browser);
        assert!(!browser.asks_before_leaving, "{kind:?}");
        browser.add_profile("Next");
        assert_eq!(browser.state.person.profile.name, "Next");
    }
}

#[test]
fn another_file_replaces_edited_units_only_when_they_are_given_up() {
    let mut browser = Browser::new();
    browser.edit_units();
    let shown = |browser: &Browser| {
        browser
            .state
            .person
            .analysis
            .as_ref()
            .map(|file| (file.name.clone(), file.findings.is_some()))
    };
    for (answer, name) in [
        (Action::Dismiss, "units.json"),
        (Action::GiveUp, "other.json"),
    ] {
        browser.drop_file("other.json", files::EDITED_UNITS);
        assert_eq!(browser.at_stake(), [Unsaved::UnitEdits]);
        browser.act(answer);
        assert_eq!(shown(&browser), Some((name.into(), true)));
        assert!(browser.state.progress_bars().is_empty());
    }
}

#[test]
fn an_imported_profile_waits_for_unsaved_work() {
    let mut browser = Browser::new();
    browser.edit_units();
    browser.drop_file("first.myosyn", files::ARCHIVE);
    assert_eq!(browser.at_stake(), [Unsaved::UnitEdits]);
    assert!(
        browser
            .state
            .storage
            .roster
            .iter()
            .any(|each| each.profile.name == "First profile")
    );
    browser.act(Action::GiveUp);
    assert_eq!(browser.state.person.profile.name, "First profile");
}

#[test]
fn a_half_done_calibration_waits_for_its_source() {
    let mut browser = Browser::new();
    browser.connect(Preset::Armband);
    browser.calibrate_half_way();
    browser.connect(Preset::TwoElectrodes);
    assert!(!browser.state.allows(&GuidedAction::Proceed.into()));
    browser.act(GuidedAction::StartOver);
    assert_eq!(browser.at_stake(), [Unsaved::Repetitions]);
    browser.connect(Preset::Armband);
    browser.act(GuidedAction::Proceed);
    browser.run_until(|state| state.active_calibration().is_some());
}

#[test]
fn a_bad_file_leaves_a_hand_assessment_and_its_options() {
    let mut browser = Browser::calibrated();
    browser.assess_grasps();
    let before = browser
        .state
        .person
        .assessing
        .outcome()
        .cloned()
        .expect("it was measured");
    for action in [
        Action::from(FileAction::Drop(vec![files::file(
            "letter.txt",
            files::LETTER,
        )])),
        AssessAction::Native(Some(files::file("letter.txt", files::LETTER))).into(),
    ] {
        browser.act(action);
        browser.expect_notice("could not use letter.txt");
        let assessing = &browser.state.person.assessing;
        assert!(
            assessing
                .outcome()
                .is_some_and(|now| Rc::ptr_eq(now, &before))
                && assessing.options.native.is_none()
        );
    }
    browser.drop_file("grasps.json", files::GRASPS);
    assert_eq!(browser.at_stake(), [Unsaved::HandAssessment]);
    browser.act(AssessAction::Start(GRASP_ASSESSMENT));
    assert!(
        browser.at_stake() == [Unsaved::HandAssessment]
            && browser.state.person.assessing.running.is_none()
    );
}

#[test]
fn a_bad_file_does_not_stop_a_decomposition() {
    let mut browser = Browser::new();
    browser.go(Page::Analyse);
    browser.begin(FileAction::Drop(vec![files::file("grid.mat", files::GRID)]));
    let first = *browser.workers.keys().next().expect("it is being read");
    browser.answer(first);
    browser.begin(FileAction::Drop(vec![files::file(
        "letter.txt",
        files::LETTER,
    )]));
    let second = *browser.workers.keys().last().expect("it is being read");
    while browser.answer(second) {}
    browser.expect_notice("could not use letter.txt");
    browser.finish();
    assert!(
        browser
            .state
            .person
            .analysis
            .as_ref()
            .is_some_and(|file| file.name == "grid.mat" && file.findings.is_some())
    );
}

#[test]
fn a_redo_keeps_the_mappings_the_thresholds_and_the_entry() {
    let mut browser = Browser::new();
    browser.connect(Preset::Armband);
    browser.calibrate_by_cue();
    let motion = HandMotion::all().last().expect("there are motions");
    let mut tuning = browser.state.calibration().expect("it was made").tuning();
    tuning.thresholds = Some([0.21, 0.3]);
    browser.act(CalibrationAction::Assign(5, motion));
    browser.act(CalibrationAction::Tune(tuning));
    browser.act(CalibrationAction::Choose(Method::Regression, Map::Unmixing));
    let before = browser.state.calibration().cloned().expect("it was made");
    browser.act(GuidedAction::Record(1));
    browser.run_until(|state| !state.is_recording());
    let after = browser.state.calibration().expect("it was made again");
    assert_ne!(**after, *before);
    assert_eq!(
        (after.tuning(), after.method(), after.postures()),
        (tuning, Method::Regression, before.postures())
    );
    assert_eq!(browser.state.calibrations().len(), 1);
}

#[test]
fn repetitions_outlast_a_worker_that_dies() {
    let mut browser = Browser::new();
    browser.connect(Preset::Armband);
    browser.calibrate_half_way();
    while !browser.state.is_calibrating() {
        browser.advance();
    }
    browser.kill(*browser.workers.keys().next().expect("it has begun"));
    browser.expect_notice("worker stopped");
    assert_eq!(browser.state.unsaved(), [Unsaved::Repetitions]);
    browser.act(GuidedAction::Proceed);
    assert!(browser.state.active_calibration().is_some());
}

#[test]
fn a_reopened_study_comes_back_after_a_look_at_another_kind() {
    let mut browser = Browser::new();
    browser.drop_file("study.json", &files::STUDY);
    let before = browser
        .state
        .person
        .cohort
        .study
        .clone()
        .expect("it is open");
    browser.act(CohortAction::ChooseKind(Kind::Grasps));
    assert!(browser.state.person.cohort.study.is_none());
    browser.act(CohortAction::ChooseKind(Kind::Capacity));
    let cohort = &browser.state.person.cohort;
    assert!(
        cohort
            .members
            .iter()
            .all(|member| matches!(member.standing, Standing::Examined(_)))
    );
    assert!(cohort.study.as_ref().is_some_and(|after| after.people == before.people && after.settings == before.settings));
}

#[test]
fn a_recording_that_could_not_be_written_is_unsaved_work() {
    use myosyn_app::recorder::RecorderAction;
    let mut browser = Browser::calibrated();
    browser.act(RecorderAction::Start);
    (0..20).for_each(|_| browser.advance());
    browser.begin(RecorderAction::End);
    browser.finish_but(|job| matches!(job, Job::SaveRecording(_)));
    assert!(browser.asks_before_leaving);
    browser.kill(*browser.workers.keys().next().expect("it is being saved"));
    browser.act(ProfileAction::Add("Next".into()));
    assert_eq!(browser.at_stake(), [Unsaved::Recording]);
    browser.act(RecorderAction::SaveAgain);
    assert!(browser.downloads.len() == 1 && !browser.asks_before_leaving);
}
