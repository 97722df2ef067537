//! The decomposition of one group of channels, as a piece of work that can be sent anywhere.

use myosyn_signal::Conditioning;
use ndarray::Array2;
use serde::{Deserialize, Serialize};

use crate::{
    Candidate, Settings, Unit, following, layout::Layout, learning::Learning, mixture::Mixture,
    model::GroupModel,
};

/// The share of the work that is learning, before the rest of the recording is decoded.
const LEARNING_SHARE: f32 = 0.9;
/// About how many times a round reports.
const PULSES_PER_ROUND: f32 = 20.0;

/// All of a [`Task`] but its samples.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskDescription {
    /// Which of the montage's groups it is.
    pub(crate) index: usize,
    pub(crate) channels: Vec<usize>,
    pub(crate) conditioning: Conditioning,
    pub(crate) settings: Settings,
}

impl TaskDescription {
    pub(crate) fn layout(&self) -> Layout {
        Layout::new(self.conditioning.sample_rate_hz)
    }
}

/// One group of channels, ready to be decomposed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Task {
    /// What the samples are.
    pub description: TaskDescription,
    /// The unfiltered samples, by the group's channels.
    pub samples: Array2<f32>,
    pub(crate) leads: Vec<Unit>,
}

/// How far a [`Task`] has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// From 0 to 1, never falling.
    pub fraction: f32,
    /// The units so far. Later reports may correct or withdraw some.
    pub units: &'a [Unit],
}

/// What a [`Task`] found, for [`Plan::finish`](crate::Plan::finish).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct GroupResult {
    pub(crate) index: usize,
    /// One for each reported unit of the model, in its order.
    pub(crate) units: Vec<Unit>,
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) model: Option<GroupModel>,
}

impl GroupResult {
    /// The group's units, some of which other groups may have found too.
    pub fn units(&self) -> &[Unit] {
        &self.units
    }

    /// All its trains, accepted or not, as [leads](Task::with_leads) for a longer recording.
    pub fn into_leads(self) -> impl Iterator<Item = Unit> {
        self.units
            .into_iter()
            .chain(self.candidates.into_iter().map(|candidate| candidate.unit))
    }
}

impl Task {
    /// Puts a task together again after its parts have travelled separately.
    pub fn new(description: TaskDescription, samples: Array2<f32>) -> Self {
        Self {
            description,
            samples,
            leads: Vec::new(),
        }
    }

    /// Starts from those of `leads` that are of its grid. They may come from separate parts of the
    /// samples, and hold one unit several times.
    #[must_use]
    pub fn with_leads(mut self, leads: &[Unit]) -> Self {
        let own = leads
            .iter()
            .filter(|lead| lead.grid == Some(self.description.index));
        self.leads = own.cloned().collect();
        self
    }

    /// Finds the group's motor units, calling `progress` several times a second.
    ///
    /// Samples that are silent, not finite or not of the described channels hold no units.
    pub fn run(&self, progress: &mut dyn FnMut(Progress<'_>)) -> GroupResult {
        let mut run = Run::default();
        loop {
            if let Some(result) = run.step(self, progress) {
                return result;
            }
        }
    }
}

/// A [`Task`] under way, for a caller that has to interleave it with other work.
#[derive(Default)]
pub struct Run {
    learning: Option<Learning>,
    units: Vec<Unit>,
}

impl Run {
    /// Does the next part of `task`, which must be the same at every call. The last gives the result.
    pub fn step(
        &mut self,
        task: &Task,
        progress: &mut dyn FnMut(Progress<'_>),
    ) -> Option<GroupResult> {
        let mut report = |fraction, units: &[Unit]| progress(Progress { fraction, units });
        let result = match self.learning.take() {
            None => {
                self.learning = Learning::new(task, &mut || report(0.0, &[]));
                self.learning.is_none().then(GroupResult::default)?
            }
            Some(mut learning) if !learning.is_finished() => {
                let (fraction, mut pulses) = (learning.fraction(), 0.0_f32);
                learning.run_round(&mut || {
                    pulses += 1.0;
                    report(
                        LEARNING_SHARE * fraction((pulses / PULSES_PER_ROUND).min(1.0)),
                        &self.units,
                    );
                });
                self.units = learning.credible_units();
                self.learning = Some(learning);
                return None;
            }
            Some(learning) => conclude(task, learning, &mut |share| {
                report(LEARNING_SHARE + (1.0 - LEARNING_SHARE) * share, &self.units);
            }),
        };
        report(1.0, &result.units);
        Some(GroupResult {
            index: task.description.index,
            ..result
        })
    }
}

fn conclude(task: &Task, mut learning: Learning, progress: &mut dyn FnMut(f32)) -> GroupResult {
    let model_of = |mixture: &Mixture| {
        let reported = mixture
            .members
            .iter()
            .map(|member| member.evidence.objection().is_none());
        GroupModel::new(&task.description.channels, mixture, reported)
    };
    let Some(whole_model) = model_of(&learning.mixture) else {
        return GroupResult::default();
    };
    let members = &learning.mixture.members;
    let doubts: Vec<_> = members
        .iter()
        .map(|member| member.evidence.objection())
        .collect();
    let mut units: Vec<Unit> = members.iter().map(|member| learning.unit(member)).collect();
    let mixture = &mut learning.mixture;
    mixture
        .members
        .retain(|member| member.evidence.is_worth_following());
    mixture.refit();
    let mut result = GroupResult {
        model: model_of(mixture),
        ..GroupResult::default()
    };
    let learnt = std::mem::take(&mut mixture.excerpt.piece_indices);
    drop(learning);
    following::complete(task, &whole_model, &learnt, &mut units, progress);
    for (unit, doubt) in units.iter().zip(doubts) {
        let allows = |sample: &usize| {
            *sample < task.samples.nrows() && !task.description.settings.excludes(*sample)
        };
        let unit = Unit {
            grid: Some(task.description.index),
            ..unit.moved(|sample| Some(sample).filter(allows))
        };
        match doubt {
            None => result.units.push(unit),
            Some(doubt) => result.candidates.push(Candidate { unit, doubt }),
        }
    }
    result
}
