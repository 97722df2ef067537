//! Recording the live signal, and saving it.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::window,
};
use js_sys::Date;
use myosyn_session::Command;
use web_sys::Blob;

use super::{Controller, JobKind, Tape};
use crate::workers::job::Purpose;

/// What the state need not show of the latest recording.
#[derive(Default)]
pub struct Reel {
    stretches: Vec<Blob>,
    /// The start of its files' names.
    name: String,
    /// Has the browser ask before the page is left.
    guard: Option<EventListener>,
}

impl Controller {
    pub(super) fn start_tape(&mut self) {
        let now = Date::new_0();
        let options = EventListenerOptions::enable_prevent_default();
        let guard = EventListener::new_with_options(
            &window(),
            "beforeunload",
            options,
            web_sys::Event::prevent_default,
        );
        self.reel = Reel {
            stretches: Vec::new(),
            name: format!(
                "recording-{}-{:02}-{:02}-{:02}{:02}{:02}",
                now.get_full_year(),
                now.get_month() + 1,
                now.get_date(),
                now.get_hours(),
                now.get_minutes(),
                now.get_seconds()
            ),
            guard: Some(guard),
        };
        self.state.tape = Some(Tape {
            running: true,
            duration_s: 0.0,
        });
        self.command(Command::Tape(true));
    }

    pub(super) fn keep_stretch(&mut self, duration_s: f64, blobs: Vec<Blob>) {
        if let Some(tape) = self.state.tape.as_mut().filter(|tape| tape.running) {
            tape.duration_s += duration_s;
            self.reel.stretches.extend(blobs);
        }
    }

    /// Saves what has come, whether the recording was stopped or its source went.
    pub(super) fn end_tape(&mut self) {
        if let Some(tape) = self.state.tape.as_mut().filter(|tape| tape.running) {
            (tape.running, self.reel.guard) = (false, None);
            self.save_tape();
        }
    }

    pub(super) fn save_tape(&mut self) {
        if self.reel.stretches.is_empty() {
            self.state.tape = None;
            return self.report("no samples came, so there is nothing to save; check the signal");
        }
        self.start_job(
            JobKind::Saving,
            Purpose::SaveTape,
            None,
            &self.reel.stretches.clone(),
        );
    }

    pub(super) fn save_part(&mut self, number: Option<usize>, content: &Blob) {
        let part = number.map(|number| format!("-part-{number}"));
        self.save(
            &format!("{}{}.mat", self.reel.name, part.unwrap_or_default()),
            content,
        );
    }
}
