//! Searching each take for motor units while the next is being recorded.

use std::collections::BTreeMap;

use myosyn_control::Method;
use web_sys::Blob;

use super::{Controller, JobKind, Learning, Message};
use crate::{
    browser,
    workers::{
        WorkerHandle,
        search::{Reply, Request, Search},
    },
};

/// The workers by their ids, each with any take that it is busy with.
#[derive(Default)]
pub struct Scouts {
    workers: BTreeMap<u32, (WorkerHandle<Search>, Option<Blob>)>,
    last_id: u32,
    /// Each take that has been searched, with its leads unless that failed.
    found: Vec<(Blob, Option<Blob>)>,
}

impl Controller {
    /// Hands out the takes that are still to be searched. When none is left and a calibration waits
    /// for them, it gets the leads.
    pub(super) fn scout(&mut self) {
        let is_grid = self.state.has_grid();
        let wants_units = matches!(&self.state.learning, Learning::Afresh(settings)
            if settings.method.is_none_or(|method| method == Method::MotorNeuronSynergy));
        let awaited = self
            .jobs
            .get(&JobKind::Calibrating)
            .and_then(|running| running.awaited.clone());
        let guided = self
            .state
            .guided
            .as_ref()
            .filter(|guided| !guided.is_for_study)
            .map(|guided| {
                (
                    guided.guide.protocol(),
                    guided.takes.values().cloned().collect(),
                )
            });
        let (is_awaited, Some((protocol, takes))) = (awaited.is_some(), awaited.or(guided)) else {
            return self.scouts = Scouts::default();
        };
        let Scouts {
            workers,
            last_id,
            found,
        } = &mut self.scouts;
        found.retain(|(take, _)| takes.contains(take));
        workers.retain(|_, (_, take)| take.as_ref().is_none_or(|take| takes.contains(take)));
        let settings = protocol.scouting().filter(|_| is_grid && wants_units);
        for (take, settings) in takes.iter().zip(settings.iter().cycle()) {
            let mut taken = found
                .iter()
                .map(|(take, _)| take)
                .chain(workers.values().flat_map(|(_, take)| take));
            if taken.any(|other| other == take) {
                continue;
            }
            if workers.len() < browser::worker_count(is_awaited)
                && workers.values().all(|(_, take)| take.is_some())
            {
                *last_id += 1;
                let (id, on_reply, on_death) = (*last_id, self.send.clone(), self.send.clone());
                let worker = WorkerHandle::start(
                    move |_: Reply, blobs| {
                        on_reply.emit(Message::Scouted(id, blobs.into_iter().next()));
                    },
                    move || on_death.emit(Message::Scouted(id, None)),
                );
                workers.extend(worker.map(|worker| (id, (worker, None))));
            }
            if let Some((worker, busy)) = workers.values_mut().find(|(_, take)| take.is_none()) {
                worker.send(
                    &Request::Scout(settings.clone()),
                    std::slice::from_ref(take),
                );
                *busy = Some(take.clone());
            }
        }
        if is_awaited && workers.values().all(|(_, take)| take.is_none()) {
            workers.clear();
            let leads_of = |take: &Blob| found.iter().find(|(other, _)| other == take)?.1.clone();
            let leads: Option<Vec<Blob>> = takes.iter().map(leads_of).collect();
            self.send_leads(&leads.unwrap_or_default());
        }
    }

    /// Without `leads` the worker has failed, and the calibration will search for itself.
    pub(super) fn hear_scout(&mut self, id: u32, leads: Option<Blob>) {
        let Scouts { workers, found, .. } = &mut self.scouts;
        let take = workers.get_mut(&id).and_then(|(_, take)| take.take());
        if leads.is_none() {
            workers.remove(&id);
        }
        found.extend(take.map(|take| (take, leads)));
        self.scout();
    }
}
