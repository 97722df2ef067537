//! The guided calibration, and changes to the calibration in hand.

use std::rc::Rc;

use myosyn_control::{Calibration, CalibrationError, Map, Method, PAPER_POSTURES, Practice};
use myosyn_devices::Request;
use myosyn_session::{Command, Guide, Programme, Protocol, Verdict};
use myosyn_simulator::Preset;
use web_sys::Blob;

use super::{Check, ChosenFile, Controller, Guided, JobKind, Learning, Origin};
use crate::{pages::Page, workers::job::Purpose};

impl Controller {
    /// The first button: the simulated user calibrates as fast as can be computed.
    pub(super) fn demonstrate(&mut self) {
        self.show(Page::Control);
        self.cancel(JobKind::Calibrating);
        self.state.simulated_user = false;
        self.connect_forearm(Preset::Grids);
        self.hurry(&PAPER_POSTURES.map(|posture| posture.label));
    }

    pub(super) fn hurry(&mut self, labels: &[u16]) {
        self.guide(&Programme::new(
            Method::MotorNeuronSynergy,
            Protocol::Hurried,
            labels,
        ));
    }

    pub(super) fn guide(&mut self, programme: &Programme) {
        self.state.cohort.advice = None;
        let learning = Learning::Afresh(Box::new(programme.settings()));
        self.begin_guide(
            Guide::new(programme.protocol, &programme.labels),
            Some(learning),
        );
    }

    pub(super) fn learn(&mut self, file: ChosenFile, learning: Learning) {
        self.state.learning = learning;
        self.open(file, JobKind::Calibrating);
    }

    pub(super) fn adapt(&mut self) {
        self.refit(Learning::Adapting, |calibration| {
            Guide::new(Protocol::Refresh, &calibration.telling_motions())
        });
    }

    pub(super) fn extend(&mut self) {
        self.refit(Learning::Extending, |calibration| {
            let labels: Vec<u16> = calibration
                .postures()
                .iter()
                .map(|each| each.label)
                .collect();
            Guide::new(
                Programme::with_motions(calibration.method(), &labels).protocol,
                &labels,
            )
        });
    }

    /// From the recording that is playing, or else from what the `guide` asks for.
    fn refit(
        &mut self,
        learning: fn(Box<Calibration>) -> Learning,
        guide: fn(&Calibration) -> Guide,
    ) {
        let Some(calibration) = self.state.active_calibration().cloned() else {
            return;
        };
        self.show(Page::Calibrate);
        let learning = learning(Box::new((*calibration).clone()));
        match self.state.origin() {
            Some(Origin::File(file, _)) => self.learn(file.clone(), learning),
            _ => self.begin_guide(guide(&calibration), Some(learning)),
        }
    }

    /// The session already controls with it, so it is only stored.
    pub(super) fn keep_practice(&mut self, practice: Practice) {
        if self.state.is_playing()
            && let Some(calibration) = &mut self.state.calibration
        {
            Rc::make_mut(calibration).set_practice(Some(practice));
        }
    }

    /// With nothing to learn, the recording is for a study.
    pub(super) fn begin_guide(&mut self, guide: Guide, learning: Option<Learning>) {
        let is_for_study = learning.is_none();
        if let Some(learning) = learning {
            self.state.learning = learning;
        }
        self.state.guided = Some(Guided {
            guide,
            takes: Default::default(),
            index: 0,
            recording: false,
            used: false,
            is_for_study,
        });
        self.scout();
        self.record(0);
    }

    pub(super) fn record(&mut self, index: usize) {
        // Nobody wants to watch a simulated user for five minutes.
        let hurries = matches!(
            self.state.protocol(),
            Some(Protocol::Capacity | Protocol::Offline)
        ) && self.state.has_forearm()
            && self.state.simulated_user;
        if let Some(guided) = &mut self.state.guided
            && let Some(mut command) = guided.guide.command(index)
        {
            if let Command::Record { hurried, .. } = &mut command {
                *hurried |= hurries;
            }
            (guided.index, guided.recording) = (index, true);
            self.command(Command::Squeeze(0.0));
            self.command(command);
        }
    }

    pub(super) fn keep_take(&mut self, verdict: Verdict, blobs: Vec<Blob>) {
        // A movement that a limb can hardly make is a finding of its capacity, and no flaw.
        let goes_on = self.state.demonstration().is_some()
            || self.state.protocol() == Some(Protocol::Capacity);
        let guided = self.state.guided.as_mut().filter(|guided| guided.recording);
        let Some((guided, take)) = guided.zip(blobs.into_iter().next()) else {
            return;
        };
        guided.guide.note(guided.index, verdict);
        (guided.recording, guided.used) = (false, false);
        if guided.guide.teaches(guided.index) {
            guided.takes.insert(guided.index, take);
        }
        self.scout();
        if goes_on || verdict.flaw.is_none() {
            self.proceed();
        }
    }

    pub(super) fn proceed(&mut self) {
        let Some(guided) = &mut self.state.guided else {
            return;
        };
        if let Some(index) = guided.guide.next_index() {
            return self.record(index);
        }
        if guided.is_for_study {
            return self.examine_takes();
        }
        guided.used = true;
        let takes: Vec<Blob> = guided.takes.values().cloned().collect();
        let purpose = Purpose::CalibrateFromTakes(guided.guide.protocol());
        self.start_job(JobKind::Calibrating, purpose, None, &takes);
        self.scout();
    }

    /// Ends the exercise, the task or the check under way.
    pub(super) fn stop(&mut self) {
        let guided = self.state.guided.as_mut();
        let recording = guided.is_some_and(|guided| std::mem::take(&mut guided.recording));
        if recording || self.state.is_playing() {
            self.command(Command::Stop);
        }
        // Half a check gives no answer.
        (self.state.training.check).take_if(|check| *check == Check::Running);
        self.end_demonstration();
    }

    pub(super) fn end_demonstration(&mut self) {
        if self.state.demonstration().is_some() {
            self.state.guided = None;
        }
    }

    pub(super) fn adopt(&mut self, calibration: Calibration) {
        self.begin_calibration();
        (self.state.training.check).take_if(|check| *check != Check::Running);
        self.request(Request::ExpectRate(calibration.sample_rate_hz()));
        self.state.calibration = Some(Rc::new(calibration));
        self.send_calibration();
    }

    /// Takes over from the provisional calibration, with whatever was changed in it meanwhile.
    pub(super) fn succeed_provisional(&mut self, mut calibration: Calibration) {
        if let Some(provisional) = &self.state.calibration {
            calibration.inherit(provisional);
            // A synergy method was only standing in; any other was chosen.
            if !provisional.method().uses_synergies() {
                calibration.set_method(provisional.method());
            }
        }
        let entry_id = self.state.storage.calibration_id.take();
        self.adopt(calibration);
        self.state.storage.calibration_id = entry_id;
    }

    pub(super) fn send_calibration(&self) {
        if let Some(calibration) = self.state.active_calibration() {
            self.command(Command::Calibrate(Box::new((**calibration).clone())));
        }
    }

    pub(super) fn choose_control(&mut self, method: Method, map: Map) {
        if let Some(calibration) = self.state.calibration.as_mut().map(Rc::make_mut) {
            calibration.set_method(method);
            calibration.set_map(map);
            self.command(Command::Choose(method, map));
        }
    }

    pub(super) fn edit(
        &mut self,
        change: impl FnOnce(&mut Calibration) -> Result<(), CalibrationError>,
    ) {
        match self
            .state
            .calibration
            .as_mut()
            .map(Rc::make_mut)
            .map(change)
        {
            Some(Err(error)) => self.report(&error.to_string()),
            _ => self.send_calibration(),
        }
    }
}
