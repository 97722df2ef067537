//! Starting jobs, and taking in what they find.

use std::rc::Rc;

use myosyn_control::Calibration;
use myosyn_session::Protocol;
use web_sys::Blob;

use super::{
    ChosenFile, CohortAction, Controller, JobKind, Message, Origin, PoolAction, ReviewAction,
};
use crate::{
    browser,
    pages::Page,
    workers::{
        WorkerHandle,
        job::{Failure, Job, Progress, Purpose, Reply, Request},
        reading::Reading,
    },
};

pub struct Running {
    worker: WorkerHandle<Job>,
    /// The takes whose leads it waits for, and their protocol.
    pub awaited: Option<(Protocol, Vec<Blob>)>,
    file: Option<ChosenFile>,
    /// Whether the calibration in hand is this job's provisional one.
    provisional: bool,
}

impl Controller {
    pub(super) fn open(&mut self, chosen: ChosenFile, kind: JobKind) {
        let purpose = match kind {
            JobKind::Opening => Purpose::Play,
            JobKind::Calibrating => Purpose::CalibrateFromFile,
            JobKind::Analysing => Purpose::Analyse,
            JobKind::Importing => Purpose::Import,
            JobKind::Accompanying => return self.review(ReviewAction::Accompany(chosen)),
            JobKind::Saving
            | JobKind::Previewing
            | JobKind::Converting
            | JobKind::Exporting
            | JobKind::Assessing
            | JobKind::Comparing
            | JobKind::Studying => {
                return;
            }
        };
        if kind == JobKind::Analysing {
            self.show(Page::Analyse);
        }
        let file = Blob::from(chosen.file.clone());
        self.start_job(kind, purpose, Some(chosen), &[file]);
    }

    pub(super) fn start_job(
        &mut self,
        kind: JobKind,
        purpose: Purpose,
        file: Option<ChosenFile>,
        blobs: &[Blob],
    ) {
        self.state.notice = None;
        self.jobs.remove(&kind);
        let (on_reply, on_death) = (self.send.clone(), self.send.clone());
        let died = move || Message::Job(kind, Reply::Ended(Err(Failure::WorkerDied)), Vec::new());
        let Some(worker) = WorkerHandle::<Job>::start(
            move |reply, blobs| on_reply.emit(Message::Job(kind, reply, blobs)),
            move || on_death.emit(died()),
        ) else {
            return self.end_job(kind, Err(Failure::WorkerDied));
        };
        let request = Request {
            purpose,
            reading: file
                .as_ref()
                .map(|file| (*file.reading).clone())
                .unwrap_or_default(),
            worker_count: browser::worker_count(true),
            learning: (kind == JobKind::Calibrating).then(|| self.state.learning.clone()),
        };
        worker.send(&request, blobs);
        let name = file.as_ref().map(|chosen| chosen.file.name());
        let progress = Progress {
            stage: format!("Reading {}", name.as_deref().unwrap_or("the samples")),
            fraction: None,
        };
        self.state.jobs.insert(kind, progress);
        let running = Running {
            worker,
            awaited: match request.purpose {
                Purpose::CalibrateFromTakes(protocol) => Some((protocol, blobs.to_vec())),
                _ => None,
            },
            file,
            provisional: false,
        };
        self.jobs.insert(kind, running);
    }

    pub(super) fn send_leads(&mut self, leads: &[Blob]) {
        if let Some(running) = self.jobs.get_mut(&JobKind::Calibrating) {
            running.awaited = None;
            let request = Request {
                purpose: Purpose::Leads,
                reading: Reading::default(),
                worker_count: 0,
                learning: None,
            };
            running.worker.send(&request, leads);
        }
    }

    pub(super) fn cancel(&mut self, kind: JobKind) {
        if kind == JobKind::Studying {
            self.pause_examining();
        }
        let running = self.jobs.remove(&kind);
        self.state.jobs.remove(&kind);
        if kind == JobKind::Calibrating && running.is_some() {
            self.end_demonstration();
            // The takes are kept, so that calibrating from them can be tried again.
            self.state
                .guided
                .iter_mut()
                .for_each(|guided| guided.used = false);
        }
        if kind == JobKind::Calibrating {
            self.scout();
        }
    }

    pub(super) fn hear_job(&mut self, kind: JobKind, reply: Reply, blobs: Vec<Blob>) {
        let Some(running) = self.jobs.get_mut(&kind) else {
            return;
        };
        let (file, blob) = (running.file.clone(), blobs.first().cloned());
        match reply {
            Reply::Progress(progress) => _ = self.state.jobs.insert(kind, progress),
            Reply::Playable(summary) => {
                if let Some(file) = file {
                    self.connect(Origin::File(file, Rc::new(summary)), blobs);
                }
            }
            Reply::Previewed(sight) => {
                if let Some(file) = file {
                    self.hear_sight(kind, &file, *sight);
                }
            }
            Reply::Converted(ending, losses) => {
                if let Some((chosen, blob)) = file.zip(blob) {
                    self.save_converted(&chosen.file.name(), &ending, losses, &blob);
                }
            }
            Reply::ExportedUnits(format) => blob
                .iter()
                .for_each(|blob| self.save_exported(format, blob)),
            Reply::Study(reply) => self.hear_study(kind, reply, file, blob),
            Reply::Provisional(calibration) => {
                running.provisional = true;
                self.end_demonstration();
                self.adopt(*calibration);
            }
            Reply::Calibrated(calibration) if running.provisional => {
                self.succeed_provisional(*calibration);
            }
            Reply::Calibrated(calibration) => {
                self.end_demonstration();
                self.adopt(*calibration);
            }
            Reply::OpenedCalibration(calibration) => self.adopt_saved(*calibration),
            Reply::Written(calibration, checksum) => {
                self.keeper.in_hand.written = blob.map(|file| (calibration, file, checksum));
            }
            Reply::OpenedTest(performance) => self.show_result(*performance, None),
            Reply::IsStudy => {
                self.show(Page::Studies);
                self.change_cohort(CohortAction::Add(file.into_iter().collect()));
            }
            Reply::IsComparison => self.pool(PoolAction::Open(
                file.into_iter().map(|chosen| chosen.file).collect(),
            )),
            Reply::Saved(number) => blob.iter().for_each(|blob| self.save_part(number, blob)),
            Reply::Assessed(report) => self.hear_assessment(*report, blob, file),
            Reply::Archive(reply) => self.hear_archive(reply, blob),
            Reply::Ended(outcome) => self.end_job(kind, outcome),
        }
    }

    /// A calibration that is in use is not given up for one that cannot be used.
    fn adopt_saved(&mut self, calibration: Calibration) {
        let in_use = self.state.active_calibration().and(self.state.montage());
        if let Some(Err(error)) = in_use.map(|montage| calibration.check(montage)) {
            return self.report(&error.to_string());
        }
        self.cancel(JobKind::Calibrating);
        self.adopt(calibration);
        self.show(Page::Control);
    }

    fn end_job(&mut self, kind: JobKind, outcome: Result<(), Failure>) {
        let file = self
            .jobs
            .get(&kind)
            .and_then(|running| running.file.clone());
        if outcome.is_ok() {
            self.jobs.remove(&kind);
        }
        self.cancel(kind);
        match (outcome, file.map(|chosen| chosen.file)) {
            (Ok(()), _) if kind == JobKind::Saving => self.release_tape(),
            (Ok(()), _) => {}
            (Err(Failure::Other(problem)), Some(file)) => {
                self.report(&format!("could not use {}: {problem}", file.name()));
            }
            (Err(Failure::Other(problem)), None) => self.report(&problem),
            (Err(_), _) => self.report(
                "a worker stopped before it had finished, perhaps for lack of memory; your \
                 calibration is kept, so close other tabs and try again",
            ),
        }
    }
}
