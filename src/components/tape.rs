//! Recording the live signal.

use myosyn_devices::Request;
use myosyn_session::Command;
use yew::prelude::*;

use crate::{
    app::App,
    state::{Action, JobKind, Origin, Tape},
};

fn length(tape: Tape) -> String {
    let seconds = tape.duration_s.round() as u64;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

pub fn tape_badge(app: &App) -> Html {
    let running = app.tape.filter(|tape| tape.running);
    html! { if let Some(tape) = running { <span class="badge warning">{ format!("Recording {}", length(tape)) }</span> } }
}

pub fn tape_buttons(app: &App) -> Html {
    let is_live = matches!(app.origin(), Some(Origin::Device(_) | Origin::Forearm));
    let disabled = app.jobs.contains_key(&JobKind::Saving);
    html! {
        <div class="row">
            if app.tape.is_some_and(|tape| tape.running) {
                <button onclick={app.on(Action::Request(Request::Session(Command::Tape(false))))}>{ "End and save the recording" }</button>
            } else {
                if is_live { <button {disabled} onclick={app.on(Action::StartTape)}>{ "Record" }</button> }
                if let Some(tape) = app.tape {
                    <button {disabled} onclick={app.on(Action::SaveTape)}>{ format!("Save the last {} again", length(tape)) }</button>
                }
            }
        </div>
    }
}
