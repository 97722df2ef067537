//! Rules of profiles, jobs and training that need no browser.

use myosyn_app::{
    Action, Message, Page,
    cohort::{CohortAction, Standing},
    comparing::CompareAction,
    files::FileAction,
    profiles::{ProfileAction, ProfileOutcome},
    storage::{StorageTrouble, TabNews, Value},
    training::{Check, TrainingAction},
};
use myosyn_profile::{Side, storage::Unreadable};
use myosyn_simulator::Preset;
use myosyn_training::{
    Kind,
    comparison::{Agreement, ComparedController, Need},
};

use crate::{browser::Browser, database::Database, files};

const DAY_MS: i64 = 86_400_000;

#[test]
fn every_address_of_the_first_release_still_names_a_page() {
    let addresses = Page::ALL.map(Page::address);
    let names = "connect calibrate control train analyse assessments studies compare progress \
        report plan link profiles file";
    for name in names.split_whitespace() {
        assert!(addresses.contains(&format!("#{name}")), "{name}");
    }
}

#[test]
fn a_closed_tab_keeps_the_trials_that_ended_and_the_next_visit_checks_the_calibration() {
    let mut browser = Browser::calibrated();
    browser.act(TrainingAction::Choose(Kind::Targets, None));
    browser.act(TrainingAction::GoOn);
    browser.run_until(|state| {
        state
            .results()
            .any(|(_, result)| result.outcome.summary().ended_count == 2)
    });
    let mut browser = browser.reloaded();
    browser.connect(Preset::Armband);
    assert_eq!(
        browser
            .state
            .results()
            .map(|(_, result)| result.outcome.summary().ended_count)
            .collect::<Vec<_>>(),
        [2]
    );
    assert_eq!(browser.state.person.training.check, Some(Check::Due));
    browser.go(Page::Train);
    browser.act(TrainingAction::GoOn);
    browser.run_until(
        |state| matches!(&state.person.training.check, Some(Check::Done(fit)) if fit.still_fits),
    );

    for (days_later, wanted) in [(0, None), (1, Some(Check::Due))] {
        browser = browser.reloaded();
        browser.now.unix_ms += days_later * DAY_MS;
        browser.connect(Preset::Armband);
        assert!(browser.state.active_calibration().is_some());
        assert_eq!(browser.state.person.training.check, wanted);
    }
}

#[test]
fn a_profile_survives_export_deletion_and_import_unchanged() {
    let mut browser = Browser::calibrated();
    browser.act(ProfileAction::Rename("Ana".into()));
    let id = browser.state.person.profile.id.clone();
    browser.act(ProfileAction::Export(id.clone()));
    let (_, archive) = browser.downloads.remove(0);
    browser.act(ProfileAction::Delete(id.clone()));
    assert_eq!(
        (browser.database.count(""), &browser.state.storage.outcome),
        (0, &Some(ProfileOutcome::Deleted))
    );
    browser.drop_file("cut.myosyn", &archive[..archive.len() - 1]);
    browser.expect_notice("nothing was imported");
    browser.drop_file("whole.myosyn", &archive);
    assert_eq!(
        browser.state.storage.outcome,
        Some(ProfileOutcome::Imported { count: 1 })
    );
    assert!(
        browser.state.person.profile.name == "Ana" && browser.state.active_calibration().is_some()
    );
    browser.act(ProfileAction::Export(id));
    assert!(browser.downloads[0].1 == archive);
}

#[test]
fn what_cannot_be_written_stays_in_the_tab_and_is_stored_later() {
    for trouble in [StorageTrouble::Full, StorageTrouble::Unavailable] {
        let database = Database::default();
        database.trouble.set(Some(trouble));
        let mut browser = Browser::open(database, None, 0);
        browser.connect(Preset::Armband);
        browser.drop_file("calibration.json", &files::CALIBRATION);
        assert!(
            browser.state.storage.write_trouble == Some(trouble) && browser.asks_before_leaving
        );
        let id = browser.state.person.profile.id.clone();
        browser.add_profile("Next");
        browser.act(ProfileAction::Switch(id.clone()));
        assert!(browser.state.active_calibration().is_some());
        browser.act(ProfileAction::Export(id));
        assert!(String::from_utf8_lossy(&browser.downloads[0].1).contains("myosyn-calibration"));

        browser.database.trouble.set(None);
        browser.send(Message::RetryDue);
        browser.finish();
        assert!(browser.state.storage.write_trouble.is_none() && !browser.asks_before_leaving);
        assert_eq!(
            ["profile", "entry", "attachment"].map(|name| browser.database.count(name)),
            [2, 1, 1]
        );
    }
}

#[test]
fn two_tabs_undo_nothing_of_each_others() {
    let mut first = Browser::calibrated();
    let mut second = Browser::open(first.database.clone(), None, 1);
    let id = first.state.person.profile.id.clone();
    second.act(ProfileAction::Rename("Ana".into()));
    first.act(ProfileAction::Side(Side::Left));
    for tab in [&mut first, &mut second] {
        tab.send(Message::Tab(TabNews::Changed(id.clone(), None)));
        tab.finish();
        assert_eq!(
            (
                &*tab.state.person.profile.name,
                tab.state.person.profile.side
            ),
            ("Ana", Side::Left)
        );
    }
}

#[test]
fn damaged_and_newer_records_are_counted_and_only_damaged_ones_are_deleted() {
    let browser = Browser::calibrated();
    let id = browser.state.person.profile.id.clone();
    for (name, text) in [
        ("entry/cut", r#"{"format":"myosyn-entry","#),
        ("entry/newer", r#"{"format":"myosyn-entry","version":99}"#),
    ] {
        browser
            .database
            .records
            .borrow_mut()
            .insert((id.clone(), name.into()), Value::Text(text.into()));
    }
    let mut browser = browser.reloaded();
    let counts = |browser: &Browser| {
        [Unreadable::Damaged, Unreadable::Newer]
            .map(|reason| browser.state.unreadable_count(reason))
    };
    assert_eq!(counts(&browser), [1, 1]);
    browser.act(ProfileAction::DeleteDamaged);
    assert_eq!(
        (counts(&browser), browser.database.count("entry")),
        ([0, 1], 2)
    );
}

#[test]
fn a_live_worker_that_dies_is_restarted_with_the_calibration_and_at_last_given_up() {
    let mut browser = Browser::calibrated();
    for _ in 0..3 {
        browser.send(Message::LiveDied);
        browser.finish();
        browser.advance();
        browser.expect_notice("has been restarted");
        assert!(
            browser
                .frame
                .as_ref()
                .is_some_and(|frame| frame.step.is_some())
        );
    }
    browser.send(Message::LiveDied);
    browser.expect_notice("keeps stopping");
    assert!(browser.state.connection.is_none() && browser.state.calibration().is_some());
    browser.connect(Preset::Armband);
    assert!(browser.state.active_calibration().is_some());
}

#[test]
fn a_studys_recordings_take_turns_on_the_cores_and_can_be_paused() {
    let mut browser = Browser::new();
    browser.go(Page::Studies);
    browser.act(CohortAction::ChooseKind(myosyn_study::Kind::Synergies));
    browser.begin(FileAction::Drop(
        (1..=5)
            .map(|number| files::file(&format!("p{number}.mat"), &files::TWO_ELECTRODES))
            .collect(),
    ));
    assert_eq!(
        (browser.workers.len(), browser.state.progress_bars().len()),
        (2, 1)
    );
    let first = *browser.workers.keys().next().expect("two have begun");
    while browser.answer(first) {}
    let (progress, cancel) = browser.state.progress_bars().remove(0);
    assert_eq!(
        (browser.workers.len(), progress.stage.to_string()),
        (2, "Examining the recordings: 1 of 5 done".into())
    );
    browser.act(cancel);
    assert!(
        browser.workers.is_empty()
            && matches!(
                browser.state.person.cohort.members[0].standing,
                Standing::Examined(_)
            )
    );
    browser.act(CohortAction::GoOn);
    assert_eq!(
        browser
            .state
            .person
            .cohort
            .study
            .as_ref()
            .map(|study| study.people.len()),
        Some(5)
    );
}

#[test]
fn a_comparison_goes_through_an_interruption_and_never_changes_the_calibration() {
    let mut browser = Browser::calibrated();
    let own = browser.state.calibration().cloned().expect("it was opened");
    let held = ComparedController::all_in(&own);
    browser.act(CompareAction::Begin([held[0], held[1]], false));
    let need = |browser: &Browser| {
        browser
            .state
            .open_comparison()
            .and_then(|(_, comparison)| comparison.need())
    };
    browser.act(TrainingAction::GoOn);
    browser.advance();
    browser.go(Page::Control);
    browser.finish();
    assert!(
        !browser.state.is_playing(),
        "another page could give the controller away"
    );
    browser.go(Page::Compare);
    browser.act(CompareAction::StartTest);
    browser.act(Action::Stop);
    assert!(browser.state.person.comparing.was_interrupted && *browser.state.page == Page::Compare);
    for turn in 0..2 {
        browser.act(CompareAction::StartTest);
        browser.run_until(|state| !state.is_playing());
        assert_eq!(need(&browser), Some(Need::Survey(turn)));
        for index in 0..8 {
            assert!(!browser.state.allows(&TrainingAction::GoOn.into()));
            browser.act(CompareAction::Answer(index, Some(Agreement::ALL[3])));
        }
        browser.act(TrainingAction::GoOn);
    }
    assert!(need(&browser).is_none() && browser.state.calibration() == Some(&own));
}
