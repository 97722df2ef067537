//! Keeping the calibration in hand, and going on with one from an earlier visit.

use std::{collections::BTreeSet, rc::Rc};

use myosyn_control::{Calibration, PipelineError};
use myosyn_devices::Request;
use myosyn_formats::document::CALIBRATION;
use myosyn_profile::{CalibrationNote, Content, Entry, calibrations};
use myosyn_session::{Command, Fit};
use web_sys::Blob;

use super::{Check, Controller, JobKind, Message, Origin, Stage, State, shelf::StorageEvent};
use crate::{browser, storage::Store, workers::job::calibration_file};

/// How the calibration in hand stands to the profile.
#[derive(Default)]
pub struct InHand {
    /// As it was last stored.
    kept: Option<Rc<Calibration>>,
    /// One that a job has written out, with its file and checksum, to spare the page that work.
    pub(super) written: Option<(Box<Calibration>, Blob, u32)>,
    /// The entry whose file is being read, and whether the person picked it.
    wanted: Option<(String, bool)>,
    /// The entries whose files could not be read.
    refused: BTreeSet<String>,
}

impl State {
    /// The profile's calibrations, the most lately chosen first.
    pub fn calibrations(&self) -> Vec<(&Entry, &CalibrationNote)> {
        calibrations(self.shelf.entries.iter().map(Rc::as_ref))
    }

    /// Whether a kept calibration suits the signal, if there is one.
    pub fn is_suited_by(&self, note: &CalibrationNote) -> Option<bool> {
        Some(note.suits(self.montage()?, self.origin()?.is_simulated()))
    }
}

async fn read(store: &Store, profile_id: &str, id: &str) -> Result<Box<Calibration>, String> {
    let file = gloo::file::Blob::from(store.attachment(profile_id, id).await?);
    let bytes = gloo::file::futures::read_as_bytes(&file).await;
    let bytes = bytes.map_err(|_| PipelineError::Damaged.to_string())?;
    match CALIBRATION.read::<Box<Calibration>>(&bytes) {
        Ok(calibration) if calibration.is_whole() => Ok(calibration),
        Ok(_) => Err(PipelineError::Damaged.to_string()),
        Err(error) => Err(error.to_string()),
    }
}

impl Controller {
    /// The calibration that is about to be in hand is another one, and no edit of the last.
    pub(super) fn begin_calibration(&mut self) {
        self.keeper.in_hand.wanted = None;
        self.state.storage.calibration_id = None;
    }

    pub(super) fn put_down_calibration(&mut self) {
        self.cancel(JobKind::Calibrating);
        self.begin_calibration();
        (self.state.calibration, self.keeper.in_hand.kept) = (None, None);
        self.state.training.check = None;
        self.request(Request::Stop);
        self.command(Command::Uncalibrate);
    }

    /// Stores the calibration in hand, if it is new or has been edited.
    pub(super) fn keep_calibration(&mut self) {
        let kept = &mut self.keeper.in_hand.kept;
        let is_kept = |each: &Rc<_>| kept.as_ref().is_some_and(|kept| Rc::ptr_eq(kept, each));
        let Some(calibration) = self.state.calibration.clone().filter(|each| !is_kept(each)) else {
            return;
        };
        *kept = Some(calibration.clone());
        let written = match self.keeper.in_hand.written.take() {
            Some((written, file, checksum)) if *written == *calibration => Ok((file, checksum)),
            _ => calibration_file(&calibration),
        };
        let (file, checksum) = match written {
            Ok(written) => written,
            Err(error) => return self.report(&error.to_string()),
        };
        let now = browser::moment();
        let mut note = CalibrationNote::new(&calibration, checksum, now);
        let own_id = self.state.storage.calibration_id.as_ref();
        let is_same = |(entry, known): &(&Entry, &CalibrationNote)| {
            own_id.map_or(known.checksum == note.checksum, |id| *id == entry.id)
        };
        let known = self.state.calibrations().into_iter().find(is_same);
        // One from a file may be of any age, and opening it ends any job of calibrating.
        let is_just_made = self.jobs.contains_key(&JobKind::Calibrating);
        note.fitted = (is_just_made.then_some(now)).or(known.and_then(|(_, known)| known.fitted));
        let entry = Entry {
            id: known.map_or_else(browser::random_id, |(entry, _)| entry.id.clone()),
            time: known.map_or(now, |(entry, _)| entry.time),
            content: Content::Calibration(note),
        };
        self.state.storage.calibration_id = Some(entry.id.clone());
        self.keep_for(&self.state.shelf.profile.clone(), entry, Some(file));
    }

    /// Remembers what a check found of the calibration in hand.
    pub(super) fn note_fit(&mut self, fit: &Fit) {
        self.change_note(|note| {
            if note.simulated == fit.simulated {
                note.fitted = fit.still_fits.then(browser::moment);
            }
        });
    }

    fn change_note(&mut self, change: impl FnOnce(&mut CalibrationNote)) {
        let id = self.state.storage.calibration_id.as_ref();
        if let Some(entry) = id.and_then(|id| self.state.shelf.entry(id)) {
            let mut entry = Entry::clone(entry);
            if let Content::Calibration(note) = &mut entry.content {
                change(note);
                self.keep(entry);
            }
        }
    }

    /// A device that only measures its rate finds a slightly different one each day.
    pub(super) fn expect_last_rate(&self) {
        let channel_count = self.state.montage().map(|montage| montage.channels.len());
        let could_suit = |note: &&CalibrationNote| {
            !note.simulated && channel_count.is_none_or(|count| count == note.channel_count)
        };
        let kept = self.state.calibrations().into_iter();
        if let Some(note) = kept.map(|(_, note)| note).find(could_suit)
            && self.state.active_calibration().is_none()
        {
            self.request(Request::ExpectRate(note.sample_rate_hz));
        }
    }

    /// Whether the person has a calibration for this signal, or is making one.
    fn is_provided(&self) -> bool {
        let simulated = self.state.origin().map(Origin::is_simulated);
        let active = self.state.active_calibration();
        active.is_some_and(|calibration| Some(calibration.is_simulated()) == simulated)
            || self.state.guided.is_some()
            || self.jobs.contains_key(&JobKind::Calibrating)
    }

    /// Fetches the latest calibration that suits the signal, unless there is no need.
    pub(super) fn restore_calibration(&mut self) {
        let is_device = matches!(self.state.origin(), Some(Origin::Device(_)));
        if self.state.is_calibration_foreign() {
            self.put_down_calibration();
        }
        if self.is_provided() {
            return;
        }
        let suits = |(entry, note): &(&Entry, &CalibrationNote)| {
            self.state.is_suited_by(note) == Some(true)
                && !self.keeper.in_hand.refused.contains(&entry.id)
        };
        match self.state.calibrations().into_iter().find(suits) {
            Some((entry, _)) => self.fetch_calibration(entry.id.clone(), false),
            None if is_device => self.expect_last_rate(),
            None => {}
        }
    }

    pub(super) fn use_calibration(&mut self, id: String) {
        self.fetch_calibration(id, true);
    }

    fn fetch_calibration(&mut self, id: String, is_picked: bool) {
        self.keeper.in_hand.wanted = Some((id.clone(), is_picked));
        let profile_id = self.state.shelf.profile.id.clone();
        self.with_store(|store| async move {
            let read = read(&store, &profile_id, &id).await;
            Some(Message::Storage(StorageEvent::Calibration(id, read)))
        });
    }

    pub(super) fn hear_calibration(&mut self, id: &str, read: Result<Box<Calibration>, String>) {
        let wanted = (self.keeper.in_hand.wanted).take_if(|(wanted, _)| wanted == id);
        let entry = self.state.shelf.entry(id);
        let note = entry.and_then(|entry| entry.calibration()).cloned();
        let Some(((id, is_picked), note)) = wanted.zip(note) else {
            return;
        };
        // The signal may have changed meanwhile.
        let is_suited = self.state.is_suited_by(&note).unwrap_or(is_picked);
        if !is_suited || (!is_picked && self.is_provided()) {
            return;
        }
        let calibration = match read {
            Ok(calibration) => calibration,
            Err(problem) => {
                self.report(&format!("a kept calibration could not be used: {problem}"));
                self.keeper.in_hand.refused.insert(id);
                return self.restore_calibration();
            }
        };
        self.cancel(JobKind::Calibrating);
        self.adopt(*calibration);
        self.keeper.in_hand.kept = self.state.calibration.clone();
        self.state.storage.calibration_id = Some(id);
        if is_picked {
            self.change_note(|note| note.chosen = browser::moment());
        }
        // A recording cannot copy the hand.
        let can_check = !matches!(self.state.origin(), Some(Origin::File(..)));
        if can_check && !self.state.is_playing() && note.needs_check(browser::moment().day()) {
            let training = &mut self.state.training;
            training.check = Some(Check::Due);
            // It would hide the check.
            training.round.take_if(|round| round.stage == Stage::Ready);
        }
    }
}
