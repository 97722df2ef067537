//! The decomposition of one group of channels, as a piece of work that can be sent anywhere.

use ndarray::Array2;
use serde::{Deserialize, Serialize};

use crate::{
    Candidate, TaskDescription, Unit, learning::initial_trains, online::model::GroupModel,
};

/// One group of channels, ready to be decomposed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Task {
    /// What the samples are.
    pub description: TaskDescription,
    /// The unfiltered samples, by the group's channels.
    pub samples: Array2<f32>,
    #[serde(rename = "leads")]
    pub(crate) initial_trains: Vec<Unit>,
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

    /// All its trains as [initial trains](Task::with_initial_trains) for a longer recording. Those
    /// that were not accepted have a silhouette of 0.
    pub fn into_initial_trains(self) -> impl Iterator<Item = Unit> {
        let candidates = self.candidates.into_iter();
        (self.units.into_iter())
            .chain(candidates.map(|each| initial_trains::marked(each.unit, false)))
    }
}

impl Task {
    /// Puts a task together again after its parts have travelled separately.
    pub fn new(description: TaskDescription, samples: Array2<f32>) -> Self {
        Self {
            description,
            samples,
            initial_trains: Vec::new(),
        }
    }

    /// Starts from those of `initial_trains` that are of its grid. They may come from separate
    /// parts of the samples, and hold one unit several times. One with a silhouette stays accepted
    /// for as long as it can be followed.
    #[must_use]
    pub fn with_initial_trains(mut self, initial_trains: &[Unit]) -> Self {
        let own = initial_trains
            .iter()
            .filter(|train| train.grid == Some(self.description.index));
        self.initial_trains = own.cloned().collect();
        self
    }
}
