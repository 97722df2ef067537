//! Choosing, moving and deleting profiles, and what they hold.

use std::rc::Rc;

use js_sys::Array;
use myosyn_devices::Request;
use myosyn_profile::{Profile, Side, archive, storage::Unreadable};
use web_sys::{Blob, File};

use super::{Action, Controller, JobKind, Message, Shelf, Training, shelf::StorageEvent};
use crate::{
    browser,
    pages::Page,
    storage::{self, News, Trouble},
    workers::{
        archive::{self as moving, Reply},
        job::Purpose,
    },
};

/// An id is a profile's or an entry's, as the name says.
#[derive(Clone)]
pub enum ProfileAction {
    Add(String),
    Switch(String),
    Rename(String),
    Side(Side),
    Export(String),
    Delete(String),
    DeleteEntry(String),
    DeleteDamaged,
    UseCalibration(String),
    PlayRecording(String),
    SaveRecording(String),
    /// Tries again to write whatever could not be.
    Retry,
    AskToPersist,
}

impl Controller {
    pub(super) fn manage(&mut self, action: ProfileAction) {
        if !matches!(action, ProfileAction::Retry) {
            self.state.storage.outcome = None;
        }
        match action {
            ProfileAction::Add(name) => {
                self.switch_to(Profile::blank(browser::random_id()));
                self.change_profile(|profile| profile.name = name);
            }
            ProfileAction::Switch(id) => match self.state.storage.listed(&id).cloned() {
                Some(listed) if listed.unreadable == Some(Unreadable::Newer) => {
                    self.refuse_newer_profile();
                }
                Some(listed) => self.switch_to(listed.profile),
                None => {}
            },
            ProfileAction::Rename(name) => self.change_profile(|profile| profile.name = name),
            ProfileAction::Side(side) => self.change_profile(|profile| profile.side = side),
            ProfileAction::Export(id) => self.export(&id),
            ProfileAction::Delete(id) => self.delete_profile(id),
            ProfileAction::DeleteEntry(id) => self.delete_entries(vec![id], false),
            ProfileAction::DeleteDamaged => {
                let storage = &self.state.storage;
                let own = storage.listed(&self.state.shelf.profile.id);
                let with_own = own.is_some_and(|own| own.unreadable == Some(Unreadable::Damaged));
                let damaged = (storage.unreadable.iter())
                    .filter(|(_, reason)| **reason == Unreadable::Damaged);
                self.delete_entries(damaged.map(|(id, _)| id.clone()).collect(), with_own);
            }
            ProfileAction::UseCalibration(id) => self.use_calibration(id),
            ProfileAction::PlayRecording(id) => {
                self.show(Page::Connect);
                self.with_recording(id, |name, content| {
                    let file = File::new_with_blob_sequence(&Array::of1(&content), &name).ok()?;
                    Some(Action::Open(file.into(), JobKind::Opening))
                });
            }
            ProfileAction::SaveRecording(id) => {
                self.with_recording(id, |name, content| Some(Action::Save(name, content)));
            }
            ProfileAction::Retry => {
                self.keeper.store.retry();
                if self.state.storage.read_trouble.is_some() {
                    self.load();
                }
            }
            ProfileAction::AskToPersist => self.with_store(|_| async {
                let granted = storage::is_persistent(true).await;
                Some(Message::Storage(StorageEvent::PersistenceAnswered(granted)))
            }),
        }
    }

    /// Nothing of one person's goes on to the next, but for the signal.
    pub(super) fn switch_to(&mut self, profile: Profile) {
        self.request(Request::Stop);
        self.stop();
        self.leave_tape();
        self.put_down_calibration();
        self.cancel(JobKind::Analysing);
        (self.state.guided, self.state.study) = (None, None);
        self.state.comparing = Default::default();
        let earlier = std::mem::take::<Training>(&mut self.state.training);
        self.state.training.fast_motion = earlier.fast_motion;
        self.state.training.clumsy = earlier.clumsy;
        storage::set_last_profile(&profile.id);
        let entries = Vec::new();
        self.state.shelf = Rc::new(Shelf { profile, entries });
        (self.state.storage.is_loaded, self.state.storage.unreadable) = (false, Rc::default());
        self.load();
    }

    pub(super) fn refuse_newer_profile(&mut self) {
        self.report(
            "that profile was stored by a newer Myosyn, and is left untouched; update Myosyn to \
             open it",
        );
    }

    fn with_recording(&self, entry_id: String, act: fn(String, Blob) -> Option<Action>) {
        let shelf = &self.state.shelf;
        let Some(note) = shelf.entry(&entry_id).and_then(|entry| entry.recording()) else {
            return;
        };
        let (profile_id, name) = (shelf.profile.id.clone(), note.safe_file_name());
        self.with_store(|store| async move {
            let action = match store.attachment(&profile_id, &entry_id).await {
                Ok(content) => act(name, content)?,
                Err(problem) => Action::Report(format!("could not open {name}: {problem}")),
            };
            Some(Message::Person(action))
        });
    }

    fn export(&mut self, id: &str) {
        let own = Some(&self.state.shelf.profile).filter(|profile| profile.id == id);
        let Some(profile) = own.or(self.state.storage.listed(id).map(|each| &each.profile)) else {
            return;
        };
        let file_name = archive::file_name(profile, &browser::moment().day().as_iso());
        let blobs = moving::order(&self.keeper.store, profile, file_name);
        self.start_job(JobKind::Exporting, Purpose::Export, None, &blobs);
        if let Some(progress) = self.state.jobs.get_mut(&JobKind::Exporting) {
            progress.stage = "Reading the profile".into();
        }
    }

    pub(super) fn hear_archive(&mut self, reply: Reply, file: Option<Blob>) {
        match reply {
            Reply::Exported {
                file_name,
                shortfall,
            } => {
                file.iter().for_each(|file| self.save(&file_name, file));
                shortfall.iter().for_each(|problem| self.report(problem));
            }
            Reply::Imported {
                profile_id,
                added_count,
            } => {
                self.hear_attempt(Some(News::Changed(profile_id.clone(), None)));
                // A file that is dropped in the middle of a round does not end it.
                let is_playing = self.state.is_playing();
                if is_playing || profile_id == self.state.shelf.profile.id {
                    self.load();
                } else {
                    self.switch_to(Profile::blank(profile_id));
                }
                if !is_playing {
                    self.show(Page::Profiles);
                }
                self.state.storage.outcome = Some(match added_count {
                    0 => "Imported, with no new records.".into(),
                    1 => "Imported, with 1 new record.".into(),
                    count => format!("Imported, with {count} new records."),
                });
            }
        }
    }

    fn delete_profile(&mut self, id: String) {
        let doomed = id.clone();
        self.with_store(|store| async move {
            let outcome = store.delete_profile(&doomed).await;
            Some(Message::Storage(StorageEvent::Deleted(
                doomed, None, outcome,
            )))
        });
        // At once, so that nothing more is kept that would bring it back.
        self.drop_profile(&id);
    }

    /// Forgets all that this tab holds of a profile.
    pub(super) fn drop_profile(&mut self, id: &str) {
        self.drop_tape_of(id);
        self.keeper.store.forget(id, None);
        self.note_write_trouble();
        Rc::make_mut(&mut self.state.storage.roster).retain(|each| each.profile.id != id);
        if id == self.state.shelf.profile.id {
            let mut others = self.state.storage.roster.iter();
            let next = others.find(|each| each.unreadable.is_none());
            let next = next.map(|each| each.profile.clone());
            self.switch_to(next.unwrap_or_else(|| Profile::blank(browser::random_id())));
        }
    }

    fn delete_entries(&mut self, entry_ids: Vec<String>, with_own_record: bool) {
        let id = self.state.shelf.profile.id.clone();
        for entry_id in &entry_ids {
            self.keeper.store.forget(&id, Some(entry_id));
            self.drop_entry(entry_id);
        }
        self.note_write_trouble();
        self.with_store(|store| async move {
            let outcome = store.delete(&id, &entry_ids, with_own_record).await;
            let event = StorageEvent::Deleted(id, Some(entry_ids), outcome);
            Some(Message::Storage(event))
        });
    }

    pub(super) fn drop_entry(&mut self, id: &str) {
        self.drop_tape_in(id);
        (Rc::make_mut(&mut self.state.shelf).entries).retain(|entry| entry.id != id);
        Rc::make_mut(&mut self.state.storage.unreadable).remove(id);
        if self.state.storage.calibration_id.as_deref() == Some(id) {
            self.put_down_calibration();
        }
    }

    pub(super) fn hear_deleted(
        &mut self,
        id: String,
        entry_ids: Option<Vec<String>>,
        outcome: Result<(), Trouble>,
    ) {
        match (outcome, entry_ids) {
            (Err(trouble), _) => self.report(&format!("nothing stored was deleted: {trouble}")),
            (Ok(()), None) => {
                self.keeper.tabs.tell(&News::Deleted(id));
                self.state.storage.outcome = Some("The profile has been deleted.".into());
            }
            (Ok(()), Some(entry_ids)) => {
                for entry_id in entry_ids.into_iter().map(Some).chain([None]) {
                    self.keeper.tabs.tell(&News::Changed(id.clone(), entry_id));
                }
            }
        }
        // There may be room now.
        self.keeper.store.retry();
        self.load();
    }
}
