//! Spreading a study's work over workers, and taking in what they find.

use std::{collections::BTreeMap, rc::Rc};

use myosyn_study::Skipped;
use web_sys::Blob;

use super::{
    Controller, JobKind, Message,
    cohort::{Member, Samples, Standing},
};
use crate::{
    browser,
    workers::{
        WorkerHandle,
        cohort::{Examiner, Reply, Request},
        job::{Failure, Progress},
    },
};

const DIED: &str = "a worker stopped before it had finished, perhaps for lack of memory; close other tabs and try again";
const NO_RATE: &str =
    "the file does not state its sample rate; give the rate at which it was recorded";

/// What a worker is busy with. Each but the pooling has the name of a member or a file.
#[derive(Clone, PartialEq)]
pub enum Errand {
    Examine(String),
    Pool(f32),
    Table(String),
    Reference(String),
    Write(String),
}

/// The workers by their ids. Each holds one recording at a time, and ends when the work does.
#[derive(Default)]
pub struct Examiners {
    workers: BTreeMap<u32, (WorkerHandle<Examiner>, Option<Errand>)>,
    last_id: u32,
}

impl Examiners {
    fn errands(&self) -> impl Iterator<Item = &Errand> {
        self.workers
            .values()
            .filter_map(|(_, errand)| errand.as_ref())
    }
}

impl Controller {
    /// After a change that outdates the study: stops what it has made pointless, and goes on.
    pub(super) fn examine_afresh(&mut self) {
        let cohort = &mut self.state.cohort;
        (cohort.study, cohort.is_paused) = (None, false);
        self.examiners
            .workers
            .retain(|_, (_, errand)| match errand {
                Some(Errand::Examine(name)) => cohort
                    .member(name)
                    .is_some_and(|member| matches!(member.standing, Standing::Running(_))),
                other => !matches!(other, Some(Errand::Pool(_))),
            });
        self.hand_out();
    }

    /// What has been found so far is kept.
    pub(super) fn pause_examining(&mut self) {
        let cohort = &mut self.state.cohort;
        self.examiners.workers.clear();
        cohort.is_paused = cohort.study.is_none();
        for member in &mut cohort.members {
            if matches!(member.standing, Standing::Running(_)) {
                member.standing = Standing::Waiting;
            }
        }
    }

    pub(super) fn send_errand(&mut self, errand: Errand, request: &Request, blobs: &[Blob]) {
        let Examiners { workers, last_id } = &mut self.examiners;
        if workers.values().all(|(_, errand)| errand.is_some()) {
            *last_id += 1;
            let (id, on_reply, on_death) = (*last_id, self.send.clone(), self.send.clone());
            let worker = WorkerHandle::start(
                move |reply, blobs| on_reply.emit(Message::Examined(id, reply, blobs)),
                move || {
                    on_death.emit(Message::Examined(
                        id,
                        Reply::Failed(Failure::WorkerDied),
                        Vec::new(),
                    ));
                },
            );
            workers.extend(worker.map(|worker| (id, (worker, None))));
        }
        match workers.values_mut().find(|(_, errand)| errand.is_none()) {
            Some((worker, busy)) => {
                worker.send(request, blobs);
                *busy = Some(errand);
            }
            None => self.fail(errand, Failure::WorkerDied),
        }
        self.show_progress();
    }

    fn hand_out(&mut self) {
        while !self.state.cohort.is_paused
            && self.examiners.errands().count() < browser::worker_count(true)
        {
            let cohort = &mut self.state.cohort;
            let Some(member) = cohort
                .members
                .iter_mut()
                .find(|member| matches!(member.standing, Standing::Waiting))
            else {
                break;
            };
            member.standing = Standing::Running(0.0);
            let (name, settings) = (member.name.clone(), cohort.settings.clone());
            let (request, blobs) = match member.samples.clone() {
                Samples::File(chosen) => {
                    let choices = Box::new(chosen.choices().clone());
                    (
                        Request::File(name.clone(), settings, choices),
                        vec![chosen.file.into()],
                    )
                }
                Samples::Takes(takes) => (Request::Takes(name.clone(), settings), takes),
                Samples::Absent => (
                    Request::File(name.clone(), settings, Box::default()),
                    Vec::new(),
                ),
            };
            self.send_errand(Errand::Examine(name), &request, &blobs);
        }
        if let Some(request) = self.pooling_request() {
            self.send_errand(Errand::Pool(0.0), &request, &[]);
        }
        // Only ending a worker gives its memory back.
        self.examiners
            .workers
            .retain(|_, (_, errand)| errand.is_some());
        self.show_progress();
    }

    /// Once everyone has been examined.
    fn pooling_request(&self) -> Option<Request> {
        let cohort = &self.state.cohort;
        let (mut people, mut skipped) = (Vec::new(), Vec::new());
        if cohort.study.is_some() || cohort.is_paused || self.examiners.errands().next().is_some() {
            return None;
        }
        for Member { name, standing, .. } in &cohort.members {
            let name = name.clone();
            match standing {
                Standing::Waiting | Standing::Running(_) => return None,
                Standing::Examined(person) => people.push((**person).clone()),
                Standing::NeedsRate => skipped.push(Skipped {
                    name,
                    cause: NO_RATE.into(),
                }),
                Standing::Skipped(cause) => skipped.push(Skipped {
                    name,
                    cause: cause.clone(),
                }),
            }
        }
        let choices = Box::new((cohort.settings.clone(), (*cohort.pooling).clone()));
        (!people.is_empty()).then_some(Request::Pool(choices, people, skipped))
    }

    fn show_progress(&mut self) {
        let members = &self.state.cohort.members;
        let shares = members.iter().map(|member| match member.standing {
            Standing::Waiting => 0.0,
            Standing::Running(share) => share.min(0.99),
            _ => 1.0,
        });
        let progress = self.examiners.errands().next().map(|errand| match errand {
            Errand::Examine(_) => {
                let done_count = shares.clone().filter(|&share| share == 1.0).count();
                (
                    format!(
                        "Examining the recordings: {done_count} of {} done",
                        members.len()
                    ),
                    Some(shares.sum::<f32>() / members.len() as f32),
                )
            }
            Errand::Pool(share) => ("Putting the findings together".into(), Some(*share)),
            Errand::Table(name) | Errand::Reference(name) => (format!("Reading {name}"), None),
            Errand::Write(_) => ("Saving the recording".into(), None),
        });
        match progress {
            Some((stage, fraction)) => self
                .state
                .jobs
                .insert(JobKind::Studying, Progress { stage, fraction }),
            None => self.state.jobs.remove(&JobKind::Studying),
        };
    }

    pub(super) fn hear_examiner(&mut self, id: u32, reply: Reply, blobs: &[Blob]) {
        let (cohort, workers) = (&mut self.state.cohort, &mut self.examiners.workers);
        let Some(busy) = workers.get_mut(&id).map(|(_, errand)| errand) else {
            return;
        };
        let errand = if matches!(reply, Reply::Progress(_)) {
            busy.clone()
        } else {
            busy.take()
        };
        let mut stand = |name: &str, standing| {
            cohort
                .member(name)
                .into_iter()
                .zip([standing])
                .for_each(|(member, standing)| member.standing = standing);
        };
        match (errand, reply) {
            (Some(Errand::Examine(name)), Reply::Progress(share)) => {
                stand(&name, Standing::Running(share));
            }
            (Some(Errand::Pool(_)), Reply::Progress(share)) => *busy = Some(Errand::Pool(share)),
            (Some(Errand::Examine(name)), Reply::Examined(person)) => {
                stand(&name, Standing::Examined(person.into()));
            }
            (Some(Errand::Examine(name)), Reply::Opened(study)) => {
                cohort.members.retain(|member| member.name != name);
                cohort.open(*study);
                workers.retain(|_, (_, errand)| !matches!(errand, Some(Errand::Examine(_))));
            }
            (_, Reply::Pooled(study)) => cohort.study = Some(study.into()),
            (Some(Errand::Table(name)), Reply::Table(table)) => {
                (Rc::make_mut(&mut cohort.pooling).table, cohort.table_name) =
                    (Some(table), Some(name));
                return self.examine_afresh();
            }
            (Some(Errand::Reference(name)), Reply::Reference(clusters)) => {
                (
                    Rc::make_mut(&mut cohort.pooling).reference,
                    cohort.reference_name,
                ) = (Some(clusters), Some(name));
                return self.examine_afresh();
            }
            (Some(Errand::Write(name)), Reply::Written) => blobs
                .iter()
                .for_each(|file| self.save(&format!("{name}.mat"), file)),
            (errand, Reply::Failed(failure)) => {
                workers.remove(&id);
                errand
                    .into_iter()
                    .zip([failure])
                    .for_each(|(errand, failure)| self.fail(errand, failure));
            }
            _ => {}
        }
        self.hand_out();
    }

    fn fail(&mut self, errand: Errand, failure: Failure) {
        let cause = match &failure {
            Failure::Other(cause) => cause,
            _ => DIED,
        };
        match errand {
            Errand::Examine(name) => {
                if let Some(member) = self.state.cohort.member(&name) {
                    member.standing = match failure {
                        Failure::UnknownRate => Standing::NeedsRate,
                        _ => Standing::Skipped(cause.into()),
                    };
                }
            }
            Errand::Table(name) | Errand::Reference(name) => {
                self.report(&format!("could not use {name}: {cause}"));
            }
            Errand::Pool(_) | Errand::Write(_) => {
                self.state.cohort.is_paused = self.state.cohort.study.is_none();
                self.report(cause);
            }
        }
    }
}
