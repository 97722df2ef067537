//! All that belongs to a person lives in one scope, which a profile switch or deletion drops.

use myosyn_app::{
    Action, Message, Page, State,
    assessing::AssessAction,
    cohort::CohortAction,
    comparing::CompareAction,
    files::FileAction,
    profiles::ProfileAction,
    progress::ProgressAction,
    recorder::RecorderAction,
    storage::TabNews,
    training::{Check, TrainingAction},
};

use crate::{browser::Browser, files, gestures::GRASP_ASSESSMENT};

/// Someone who has used every part of the app.
fn busy_person() -> Browser {
    let mut browser = Browser::calibrated();
    browser.assess_grasps();
    browser.record_capacity();
    browser.act(CohortAction::Follow("Guided recording".into()));
    assert!(browser.state.advice().is_some());
    browser.edit_units();
    browser.write_plan("Their left elbow aches.");
    browser.act(ProgressAction::Note("It went badly.".into()));
    let mut design = browser.state.design();
    (design.participant, design.familiarisation_s) = ("P07".into(), 300);
    browser.act(CompareAction::Design(design));
    browser.drop_file("comparison.json", files::COMPARISON);
    browser.go(Page::Connect);
    browser.drop_file("their arm.mat", &files::ARMBAND);
    browser.drop_file("their table.csv", &files::TABLE);
    assert_eq!(remains(&browser.state).len(), 12);
    browser
}

fn remains(state: &State) -> Vec<&'static str> {
    let person = &state.person;
    let parts = [
        ("calibration", state.calibration().is_some()),
        ("history", !person.records.entries.is_empty()),
        ("study", person.cohort.study.is_some()),
        ("study's recordings", !person.cohort.members.is_empty()),
        ("hand assessment", person.assessing.outcome().is_some()),
        ("units", person.analysis.is_some()),
        ("plan", person.draft.is_some()),
        ("note", !person.progress_view.note.is_empty()),
        ("code", !state.design().participant.is_empty()),
        ("pooled files", !person.pooled.files.is_empty()),
        (
            "playing recording",
            state.is_artificial() && !state.has_forearm(),
        ),
        ("preview", person.previewing.is_some()),
        ("advice", state.advice().is_some()),
    ];
    parts
        .into_iter()
        .filter(|(_, is_there)| *is_there)
        .map(|(name, _)| name)
        .collect()
}

#[test]
fn the_next_person_sees_nothing_of_the_last() {
    let browser = busy_person();
    let id = browser.state.person.profile.id.clone();
    let ways = [
        vec![
            Message::Action(ProfileAction::Add("Next".into()).into()),
            Message::Action(Action::GiveUp),
        ],
        vec![Message::Action(ProfileAction::Delete(id.clone()).into())],
        vec![Message::Tab(TabNews::Deleted(id.clone()))],
    ];
    for way in ways {
        let mut state = browser.state.clone();
        way.into_iter()
            .for_each(|message| drop(state.update(message, browser.now)));
        assert_ne!(state.person.profile.id, id);
        assert_eq!(remains(&state), [""; 0]);
        assert_eq!(
            state.design().familiarisation_s,
            300,
            "a study's design is nobody's"
        );
    }
}

#[test]
fn a_deleted_persons_samples_are_given_up_and_their_session_stops() {
    let mut browser = Browser::new();
    let file = files::file("their arm.mat", &files::ARMBAND);
    let samples = file.blob.downgrade();
    browser.act(FileAction::Drop(vec![file]));
    browser.advance();
    assert!(samples.is_wanted() && browser.frame.is_some());
    browser.act(ProfileAction::Delete(
        browser.state.person.profile.id.clone(),
    ));
    browser.advance();
    assert!(!samples.is_wanted() && browser.frame.is_none());
}

#[test]
fn what_was_under_way_does_not_reach_the_next_person() {
    let drops: [(Page, &[u8]); 5] = [
        (Page::Connect, &files::ARMBAND),
        (Page::Connect, &files::CALIBRATION),
        (Page::Pool, files::COMPARISON),
        (Page::Studies, &files::STUDY),
        (Page::Analyse, files::UNITS),
    ];
    for (page, bytes) in drops {
        let mut browser = Browser::new();
        browser.go(page);
        browser.begin(FileAction::Drop(vec![files::file("theirs", bytes)]));
        let (&id, worker) = browser.workers.iter_mut().next().expect("it is being read");
        let replies: Vec<_> = std::iter::from_fn(|| worker.reply()).collect();
        browser.add_profile("Next");
        replies
            .into_iter()
            .for_each(|(reply, blobs)| browser.send(Message::Job(id, reply, blobs)));
        browser.finish();
        assert_eq!(remains(&browser.state), [""; 0], "{page:?}");
    }
}

#[test]
fn a_live_assessment_or_a_check_that_a_switch_ends_is_not_the_next_persons() {
    let mut browser = Browser::calibrated();
    browser.act(AssessAction::Start(GRASP_ASSESSMENT));
    browser.run_until(|state| {
        state
            .person
            .assessing
            .running
            .is_some_and(|stage| stage.counts[0] == 1)
    });
    browser.add_profile("Next");
    assert_eq!(remains(&browser.state), [""; 0]);

    let mut browser = Browser::calibrated();
    browser.act(TrainingAction::Check);
    browser.run_until(|state| matches!(state.person.training.check, Some(Check::Done(_))));
    let Some(Check::Done(fit)) = browser.state.person.training.check.clone() else {
        unreachable!()
    };
    browser.add_profile("Next");
    let event = myosyn_devices::RigEvent::Session(myosyn_session::Event::Checked(fit));
    browser.send(Message::Live(
        myosyn_app::live::Reply::Rig(event),
        Vec::new(),
    ));
    assert_eq!(remains(&browser.state), [""; 0]);
}

#[test]
fn a_recording_that_a_switch_ends_is_stored_for_its_owner() {
    let mut browser = Browser::calibrated();
    let owner = browser.state.person.profile.id.clone();
    browser.act(RecorderAction::Start);
    browser.run_until(|state| {
        state
            .person
            .recorder
            .as_ref()
            .is_some_and(|recorder| recorder.label.duration_s > 0.0)
    });
    browser.add_profile("Next");
    assert_eq!(remains(&browser.state), [""; 0]);
    assert!(browser.state.person.recorder.is_none() && browser.state.has_forearm());
    browser.act(ProfileAction::Switch(owner));
    assert!(
        browser
            .state
            .person
            .records
            .entries
            .iter()
            .any(|entry| entry.recording().is_some())
    );
    assert!(browser.state.active_calibration().is_some());
}
