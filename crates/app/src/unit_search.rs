//! Searching each repetition for motor units while the next is being recorded.

use myosyn_decomposition::Unit;
use myosyn_session::Protocol;

use crate::{
    Blob, State,
    job::{FollowUp, Job, JobId},
    worker::pack,
};

#[derive(Clone, Default)]
pub(crate) struct Searched {
    /// Each repetition that has been searched, with its initial spike trains unless that failed.
    found: Vec<(Blob, Option<Blob>)>,
    /// The latest job of calibrating that has been given them.
    served: Option<JobId>,
}

impl Searched {
    fn of(&self, repetition: &Blob) -> Option<&Option<Blob>> {
        self.found
            .iter()
            .find(|(other, _)| other == repetition)
            .map(|(_, trains)| trains)
    }

    /// Without `trains` the search has failed, and the calibration will search for itself.
    pub fn note(&mut self, repetition: &Blob, trains: Option<Blob>) {
        if self.of(repetition).is_none() {
            self.found.push((repetition.clone(), trains));
        }
    }
}

/// Submits the searches that are still to be done. When none is left, a calibration that waits
/// for them gets their results.
pub(crate) fn settle(state: &mut State) {
    let (has_grid, person) = (state.has_grid(), &mut state.person);
    let waiting = person.jobs.iter().find_map(|entry| match &*entry.job {
        Job::CalibrateFromRepetitions(protocol, learning, _)
            if Some(entry.id) > person.searched.served =>
        {
            Some((
                Some(entry.id),
                *protocol,
                learning.wants_units(),
                entry.blobs.clone(),
            ))
        }
        _ => None,
    });
    let recorded = person.guided.as_ref().and_then(|guided| {
        Some((
            None,
            guided.guide.protocol(),
            guided.learning.as_ref()?.wants_units(),
            guided.repetitions(),
        ))
    });
    let Some((waiting, protocol, wants_units, repetitions)) = waiting.or(recorded) else {
        person.searched.found.clear();
        return person
            .jobs
            .remove(|entry| matches!(*entry.job, Job::SearchRepetition(_)));
    };
    let is_search = |job: &Job| matches!(job, Job::SearchRepetition(_));
    person
        .searched
        .found
        .retain(|(repetition, _)| repetitions.contains(repetition));
    person
        .jobs
        .remove(|entry| is_search(&entry.job) && !repetitions.contains(&entry.blobs[0]));
    let settings = protocol
        .repetition_search()
        .filter(|_| has_grid && wants_units);
    // The person would have to wait for it, and its posture has been searched in the first pass.
    if let Some(last) = repetitions
        .last()
        .filter(|_| waiting.is_some() && protocol == Protocol::Full)
    {
        person.searched.note(last, Some(pack(&Vec::<Unit>::new())));
    }
    for (repetition, settings) in repetitions.iter().zip(settings.iter().cycle()) {
        let is_submitted = person
            .jobs
            .iter()
            .any(|entry| is_search(&entry.job) && entry.blobs[0] == *repetition);
        if !is_submitted && person.searched.of(repetition).is_none() {
            person.jobs.submit(
                Job::SearchRepetition(settings.clone()),
                vec![repetition.clone()],
            );
        }
    }
    if let Some(id) = waiting.filter(|_| !person.jobs.has(is_search)) {
        let trains: Option<Vec<Blob>> = repetitions
            .iter()
            .map(|each| person.searched.of(each)?.clone())
            .collect();
        person
            .jobs
            .tell(id, FollowUp::InitialTrains, trains.unwrap_or_default());
        person.searched.served = Some(id);
    }
}
