//! A view is outdated by a change to what it has read, and by no other.

use myosyn_app::{Message, Page, State, files::FileAction, job, live};
use myosyn_messages::Text;

use crate::{browser::Browser, files};

fn drawn_by(browser: &Browser, view: fn(&State)) -> State {
    let drawn = browser.state.clone();
    view(&drawn);
    drawn
}

fn control_page(state: &State) {
    _ = (
        state.active_calibration(),
        state.is_playing(),
        state.is_calibrating(),
        state.audio(),
        *state.page,
    );
}

#[test]
fn a_running_signal_and_a_jobs_progress_leave_other_views_alone() {
    let mut browser = Browser::calibrated();
    browser.begin(FileAction::Drop(vec![files::file(
        "arm.mat",
        &files::ARMBAND,
    )]));
    let id = *browser.workers.keys().next().expect("it is being read");
    let (mut page, bars) = (
        drawn_by(&browser, control_page),
        drawn_by(&browser, |state| drop(state.progress_bars())),
    );
    let quality = drawn_by(&browser, |state| _ = state.quality.is_some());
    (0..100).for_each(|_| browser.advance());
    browser.send(Message::Live(
        live::Reply::Load(live::Load::default()),
        Vec::new(),
    ));
    assert!(quality.is_outdated_by(&browser.state) && !bars.is_outdated_by(&browser.state));
    let progress = job::Progress {
        stage: Text::verbatim("Reading"),
        fraction: Some(0.5),
    };
    browser.send(Message::Job(id, job::Reply::Progress(progress), Vec::new()));
    assert!(bars.is_outdated_by(&browser.state) && !page.is_outdated_by(&browser.state));

    page.catch_up_with(&browser.state);
    browser.go(Page::Train);
    assert!(page.is_outdated_by(&browser.state));
}
