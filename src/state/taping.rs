//! Recording the live signal, and saving it.

use gloo::events::EventListener;
use js_sys::Date;
use myosyn_profile::{Content, Entry, Moment, Profile, RecordingNote};
use myosyn_session::Command;
use web_sys::Blob;

use super::{Controller, JobKind, Origin, ProfileAction, Tape};
use crate::{browser, workers::job::Purpose};

/// What the state need not show of the latest recording.
#[derive(Default)]
pub struct Reel {
    stretches: Vec<Blob>,
    /// The start of its files' names.
    name: String,
    /// Has the browser ask before the page is left.
    guard: Option<EventListener>,
    label: Option<Label>,
    /// The entries that hold its parts.
    entry_ids: Vec<String>,
}

/// What a profile keeps with a recording, and which profile: another may be in use by its end.
struct Label {
    owner: Profile,
    id: String,
    began: Moment,
    duration_s: f64,
    simulated: bool,
}

impl Controller {
    pub(super) fn start_tape(&mut self) {
        let now = Date::new_0();
        self.reel = Reel {
            stretches: Vec::new(),
            entry_ids: Vec::new(),
            name: format!(
                "recording-{}-{:02}{:02}{:02}",
                browser::moment().day().as_iso(),
                now.get_hours(),
                now.get_minutes(),
                now.get_seconds()
            ),
            guard: Some(browser::ask_before_leaving()),
            label: Some(Label {
                owner: self.state.shelf.profile.clone(),
                id: browser::random_id(),
                began: browser::moment(),
                duration_s: 0.0,
                simulated: self.state.origin().is_some_and(Origin::is_simulated),
            }),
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
            (self.reel.label.iter_mut()).for_each(|label| label.duration_s += duration_s);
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
        if self.reel.stretches.is_empty() && !self.reel.entry_ids.is_empty() {
            let parts = self.reel.entry_ids.clone().into_iter();
            return parts.for_each(|id| self.manage(ProfileAction::SaveRecording(id)));
        }
        self.reel.entry_ids.clear();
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

    /// Ends a recording for its owner, and does not offer it to the next person.
    pub(super) fn leave_tape(&mut self) {
        self.command(Command::Tape(false));
        self.end_tape();
        (self.state.tape, self.reel.stretches) = (None, Vec::new());
    }

    /// Every part is with the profile now.
    pub(super) fn release_tape(&mut self) {
        self.reel.stretches.clear();
    }

    /// The latest recording cannot be saved again once a part of it is deleted.
    pub(super) fn drop_tape_in(&mut self, entry_id: &str) {
        if self.reel.entry_ids.iter().any(|id| id == entry_id) {
            self.state.tape = None;
        }
    }

    /// Gives up the latest recording, if it is this profile's.
    pub(super) fn drop_tape_of(&mut self, profile_id: &str) {
        if (self.reel.label.as_ref()).is_some_and(|label| label.owner.id == profile_id) {
            self.cancel(JobKind::Saving);
            (self.state.tape, self.reel) = (None, Reel::default());
        }
    }

    pub(super) fn save_part(&mut self, part: Option<usize>, content: &Blob) {
        let ending = part.map_or(String::new(), |number| format!("-part-{number}"));
        let file_name = format!("{}{ending}.mat", self.reel.name);
        self.save(&file_name, content);
        if let Some(label) = &self.reel.label {
            let entry = Entry {
                id: format!("{}{ending}", label.id),
                time: label.began,
                content: Content::Recording(RecordingNote {
                    file_name,
                    duration_s: label.duration_s,
                    part,
                    size_bytes: content.size() as u64,
                    simulated: label.simulated,
                }),
            };
            self.reel.entry_ids.push(entry.id.clone());
            self.keep_for(&label.owner.clone(), entry, Some(content.clone()));
        }
    }
}
