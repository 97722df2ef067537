//! An enabled button does something, typing is not lost, and a message lasts as long as its cause.

use myosyn_app::{
    Action, Message, Page,
    analysis::EditorAction,
    devices::HandState,
    files::FileAction,
    guided::GuidedAction,
    live,
    profiles::ProfileAction,
    training::{Stage, TrainingAction},
};
use myosyn_decomposition::Edit;
use myosyn_devices::{RigEvent, Status};
use myosyn_formats::export::UnitsFormat;
use myosyn_simulator::Preset;
use myosyn_training::Kind;
use serde_json::json;

use crate::{browser::Browser, files};

#[test]
fn reopened_units_are_always_saved_and_exported() {
    let mut browser = Browser::new();
    browser.edit_units();
    browser.act(EditorAction::Edit(Edit::Delete { train: 1 }));
    browser.act(EditorAction::Save);
    let (_, saved) = browser.downloads.remove(0);
    browser.drop_file("units.json", &saved);
    assert!(
        !browser.state.allows(&EditorAction::Undo.into()),
        "the file could not follow without the recording"
    );
    browser.act(EditorAction::Save);
    browser.act(EditorAction::AddRecording(files::file(
        "grid.mat",
        files::GRID,
    )));
    for action in [EditorAction::Save, EditorAction::Export(UnitsFormat::Csv)] {
        browser.act(EditorAction::Undo);
        browser.act(action);
    }
    let names: Vec<&str> = browser
        .downloads
        .iter()
        .map(|(name, _)| name.as_str())
        .collect();
    assert_eq!(
        names,
        ["units-units.json", "units-units.json", "units-units.csv"]
    );
    let edit_count = |index: usize| {
        serde_json::from_slice::<serde_json::Value>(&browser.downloads[index].1)
            .expect("it is JSON")["curation"]["edits"]
            .as_array()
            .map(Vec::len)
    };
    assert_eq!((edit_count(0), edit_count(1)), (Some(2), Some(1)));
}

#[test]
fn an_emptied_unit_says_why_it_has_no_plot_and_gets_it_back() {
    let mut browser = Browser::new();
    browser.open_units();
    browser.act(EditorAction::Edit(Edit::Remove {
        train: 0,
        samples: 0..13_312,
    }));
    assert!(matches!(browser.editor().detail, Some(Err(_))));
    browser.act(EditorAction::Undo);
    assert!(browser.editor().ready_detail().is_some());
}

#[test]
fn a_rate_is_understood_with_its_unit_or_else_holds_the_file_back() {
    let mut browser = Browser::new();
    browser.drop_file("table.csv", &files::TABLE);
    browser.act(FileAction::CorrectRate("quick".into()));
    assert!(!browser.state.allows(&FileAction::Confirm.into()));
    assert_eq!(
        browser
            .state
            .person
            .previewing
            .as_ref()
            .and_then(|each| each.bad_rate.as_ref())
            .map(|(typed, _)| &**typed),
        Some("quick")
    );
    browser.act(FileAction::CorrectRate("512 Hz".into()));
    browser.act(FileAction::Confirm);
    assert_eq!(
        browser
            .state
            .montage()
            .map(|montage| montage.sample_rate_hz),
        Some(512.0)
    );
}

#[test]
fn a_double_click_adds_one_profile_and_a_name_is_not_given_twice() {
    let mut browser = Browser::new();
    (0..2).for_each(|_| browser.begin(ProfileAction::Add("Ana".into())));
    browser.finish();
    assert_eq!(
        (browser.database.count("profile"), browser.notice()),
        (1, None)
    );
    browser.add_profile("Ben");
    browser.add_profile(" ana ");
    browser.expect_notice("already");
    assert_eq!(browser.database.count("profile"), 2);
}

#[test]
fn the_signal_is_said_to_have_stopped_only_until_it_is_back() {
    let mut browser = Browser::calibrated();
    for (signal_lost, wanted) in [
        (true, HandState::SignalStopped),
        (false, HandState::SignalHadGap),
    ] {
        let hand = json!({ "name": "Hand", "present": true, "mode": myosyn_control::Mode::Disarmed(Some(myosyn_control::Hazard::Stale)) });
        let status: Status = serde_json::from_value(
            json!({ "devices": [], "hand": hand, "signal_lost": signal_lost }),
        )
        .expect("it is a status");
        browser.send(Message::Live(
            live::Reply::Rig(RigEvent::Status(status)),
            Vec::new(),
        ));
        assert_eq!(browser.state.hand_state(), Some(wanted));
    }
}

#[test]
fn an_error_stays_on_its_own_page_and_outlasts_steering() {
    let mut browser = Browser::calibrated();
    browser.drop_file("letter.txt", files::LETTER);
    browser.act(Action::Drive(myosyn_session::Command::Pose(4)));
    browser.expect_notice("letter.txt");
    browser.go(Page::Train);
    assert_eq!(browser.notice(), None);
}

#[test]
fn a_link_waits_for_a_round_and_its_notice_ends_with_that() {
    let mut browser = Browser::calibrated();
    browser.act(TrainingAction::Choose(Kind::Motion, None));
    browser.act(TrainingAction::GoOn);
    browser.history.push(files::PLAN_LINK.trim().into());
    browser.act(Action::Navigate(files::PLAN_LINK.trim().into()));
    browser.expect_notice("a link has arrived");
    assert_eq!(
        browser.history.last().map(String::as_str),
        Some("#train.round")
    );
    browser.run_until(|state| !state.is_playing());
    assert!(browser.notice().is_none() && browser.state.received.waiting.is_some());
}

#[test]
fn back_from_a_game_leads_to_the_games_and_keeps_its_turns() {
    for stage in [Stage::Ready, Stage::Running] {
        let mut browser = Browser::calibrated();
        browser.go(Page::Train);
        browser.act(TrainingAction::Choose(Kind::Carry, None));
        if stage == Stage::Running {
            browser.act(TrainingAction::GoOn);
            browser.run_until(|state| state.results().count() == 1);
        }
        browser.back();
        browser.finish();
        assert!(
            *browser.state.page == Page::Train && browser.state.person.training.round.is_none()
        );
        assert_eq!(
            browser.state.results().count(),
            usize::from(stage == Stage::Running)
        );
        browser.back();
        assert_eq!(*browser.state.page, Page::Control);
    }
}

#[test]
fn a_question_goes_once_its_work_is_saved() {
    let mut browser = Browser::new();
    browser.connect(Preset::Armband);
    browser.calibrate_half_way();
    browser.act(GuidedAction::StartOver);
    assert!(browser.state.person.question.is_some());
    browser.run_until(|state| state.calibration().is_some());
    assert!(browser.state.person.question.is_none());
}

#[test]
fn discharges_that_are_gone_cannot_be_removed() {
    let mut browser = Browser::new();
    browser.open_units();
    let remove = EditorAction::Edit(Edit::Remove {
        train: 0,
        samples: 0..6656,
    });
    browser.act(remove.clone());
    assert_eq!(browser.editor().curation.edits().len(), 1);
    assert!(!browser.state.allows(&remove.into()));
}

#[test]
fn a_profile_is_not_given_anothers_name() {
    let mut browser = Browser::new();
    browser.add_profile("Left");
    browser.add_profile("Right");
    browser.act(ProfileAction::Rename("left".into()));
    browser.expect_notice("already");
    assert_eq!(browser.state.person.profile.name, "Right");
}
