//! The one scheduler. Features submit and remove jobs, and workers are started and stopped to match.

use std::{collections::BTreeMap, mem::discriminant, rc::Rc};

use super::{FollowUp, Job, JobStage, Progress};
use crate::{
    Action, Blob, Effect, Environment, State, Tracked, cohort, files::ChosenFile, state::track,
};

/// Later jobs have greater ones, and none is used twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct JobId(pub(crate) u64);

#[derive(Clone, Default)]
pub struct Jobs {
    entries: Tracked<Vec<Entry>>,
    /// Of those that have been started. It is apart, since it changes far more often.
    progress: Tracked<BTreeMap<JobId, Progress>>,
    follow_ups: Vec<(JobId, FollowUp, Vec<Blob>)>,
    last_id: u64,
}

track!(Jobs, [entries, progress], [follow_ups, last_id]);

/// A job, with what it works on.
#[derive(Clone)]
pub struct Entry {
    pub id: JobId,
    pub job: Rc<Job>,
    pub(crate) blobs: Vec<Blob>,
    pub(crate) file: Option<ChosenFile>,
    /// Whether it has given any result.
    has_delivered: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Cores {
    count: usize,
    /// By `?workers=N` in the address.
    asked_for: Option<usize>,
}

impl Cores {
    pub fn new(environment: &Environment) -> Self {
        let mut parameters = environment.query.split(['?', '&']);
        let asked_for = parameters.find_map(|each| each.strip_prefix("workers=")?.parse().ok());
        Self {
            count: environment.core_count,
            asked_for,
        }
    }

    /// One worker computes on each spare core. Two cores get two, unless something is being
    /// recorded, since the signal alone needs only a part of one.
    fn worker_count(self, is_recording: bool) -> usize {
        let usual = if self.count == 2 && !is_recording {
            2
        } else {
            self.count.saturating_sub(1)
        };
        self.asked_for.unwrap_or(usual).max(1)
    }
}

impl Entry {
    pub(crate) fn file_name(&self) -> &str {
        self.file.as_ref().map_or("", |chosen| &chosen.file.name)
    }
}

impl Jobs {
    pub fn iter(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter()
    }

    pub fn has(&self, is_wanted: impl Fn(&Job) -> bool) -> bool {
        self.iter().any(|entry| is_wanted(&entry.job))
    }

    pub fn get(&self, id: JobId) -> Option<&Entry> {
        self.iter().find(|entry| entry.id == id)
    }

    pub(crate) fn progress(&self, id: JobId) -> Option<&Progress> {
        self.progress.get(&id)
    }

    pub(crate) fn submit(&mut self, job: Job, blobs: Vec<Blob>) -> JobId {
        self.add(job, blobs, None)
    }

    /// It takes the place of a like job on the same file that has given nothing yet, as after a
    /// double click.
    pub(crate) fn submit_file(
        &mut self,
        job: Job,
        chosen: ChosenFile,
        other: Option<Blob>,
    ) -> JobId {
        let is_alike = |other: &Job| match (other, &job) {
            (Job::Open(_, other), Job::Open(_, own)) => discriminant(other) == discriminant(own),
            (Job::Convert(_, other, _), Job::Convert(_, own, _)) => other == own,
            _ => false,
        };
        self.remove(|entry| {
            !entry.has_delivered
                && is_alike(&entry.job)
                && entry.blobs.first() == Some(&chosen.file.blob)
        });
        let blobs = [chosen.file.blob.clone()]
            .into_iter()
            .chain(other)
            .collect();
        self.add(job, blobs, Some(chosen))
    }

    fn add(&mut self, job: Job, blobs: Vec<Blob>, file: Option<ChosenFile>) -> JobId {
        self.last_id += 1;
        let id = JobId(self.last_id);
        self.entries.push(Entry {
            id,
            job: Rc::new(job),
            blobs,
            file,
            has_delivered: false,
        });
        id
    }

    pub(crate) fn tell(&mut self, id: JobId, follow_up: FollowUp, blobs: Vec<Blob>) {
        self.follow_ups.push((id, follow_up, blobs));
    }

    /// Their workers are stopped, and whatever these have still to say is ignored.
    pub(crate) fn remove(&mut self, is_unwanted: impl Fn(&Entry) -> bool) {
        let unwanted: Vec<JobId> = self
            .iter()
            .filter(|entry| is_unwanted(entry))
            .map(|entry| entry.id)
            .collect();
        for id in unwanted {
            self.entries.retain(|entry| entry.id != id);
            self.progress.remove(&id);
        }
    }

    pub(super) fn note_progress(&mut self, id: JobId, progress: Progress) {
        self.progress.insert(id, progress);
    }

    pub(super) fn note_delivery(&mut self, id: JobId) {
        let index = self
            .iter()
            .position(|entry| entry.id == id && !entry.has_delivered);
        if let Some(index) = index {
            self.entries[index].has_delivered = true;
        }
    }
}

impl State {
    /// The progress bars, each with what cancels it.
    pub fn progress_bars(&self) -> Vec<(Progress, Action)> {
        let jobs = &self.person.jobs;
        let is_pooling = |job: &Job| matches!(job, Job::Cohort(job) if matches!(**job, cohort::CohortJob::Pool(..)));
        let own = jobs.iter().filter(|entry| {
            !(entry.job.is_queued() || entry.job.waits() || is_pooling(&entry.job))
        });
        let own = own
            .filter_map(|entry| Some((jobs.progress(entry.id)?.clone(), Action::Cancel(entry.id))));
        own.chain(
            cohort::progress(self).map(|progress| (progress, cohort::CohortAction::Pause.into())),
        )
        .collect()
    }
}

fn first_stage(entry: &Entry) -> JobStage {
    match (&*entry.job, &entry.file) {
        (_, Some(chosen)) => JobStage::ReadingFile {
            name: chosen.file.name.clone(),
        },
        (Job::Gather(_) | Job::ReadComparisons(_), _) => JobStage::ReadingFiles,
        (Job::ExportProfile(_), _) => JobStage::ExportingProfile,
        (Job::Cohort(job), _) if matches!(**job, cohort::CohortJob::Pool(..)) => JobStage::Pooling,
        _ => JobStage::ReadingSamples,
    }
}

/// Stops the workers of jobs that have gone, and starts those for which there is room.
pub(crate) fn settle(state: &mut State) {
    let cores = state.runtime.cores;
    let most_queued = cores.worker_count(state.is_recording());
    let (jobs, started, effects) = (
        &mut state.person.jobs,
        &mut state.runtime.told.jobs,
        &mut state.runtime.effects.0,
    );
    effects.extend(
        started
            .extract_if(.., |id| jobs.get(*id).is_none())
            .map(Effect::StopJob),
    );
    let mut queued_count = jobs
        .iter()
        .filter(|entry| entry.job.is_queued() && started.contains(&entry.id))
        .count();
    let waiting: Vec<Entry> = jobs
        .iter()
        .filter(|entry| !started.contains(&entry.id))
        .cloned()
        .collect();
    for entry in waiting {
        queued_count += usize::from(entry.job.is_queued());
        if !entry.job.is_queued() || queued_count <= most_queued {
            started.push(entry.id);
            jobs.note_progress(
                entry.id,
                Progress {
                    stage: first_stage(&entry).into(),
                    fraction: None,
                },
            );
            effects.push(Effect::StartJob {
                id: entry.id,
                job: entry.job,
                blobs: entry.blobs,
                worker_count: cores.worker_count(false),
            });
        }
    }
    let follow_ups = jobs
        .follow_ups
        .drain(..)
        .filter(|(id, ..)| started.contains(id));
    effects.extend(follow_ups.map(|(id, follow_up, blobs)| Effect::TellJob(id, follow_up, blobs)));
}
