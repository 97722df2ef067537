//! The files that can be pooled over people.

use myosyn_formats::document::{COMPARISON, DocumentError, EXPERIMENT};
use serde::{Deserialize, Serialize};

use crate::{
    comparison::{Pool, SavedComparison},
    experiment::{Experiment, ExperimentPool},
};

/// What one person's file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum SavedResult {
    /// Two controllers, compared.
    Comparison(Box<SavedComparison>),
    /// An experiment in blocks.
    Experiment(Box<Experiment>),
}

impl SavedResult {
    /// Opens either kind of document.
    ///
    /// # Errors
    /// Where it is of another kind, newer or damaged.
    pub fn read(bytes: &[u8]) -> Result<Self, DocumentError> {
        match EXPERIMENT.read(bytes) {
            Err(DocumentError::Foreign(_)) => COMPARISON.read(bytes).map(Self::Comparison),
            other => other.map(Self::Experiment),
        }
    }

    /// Pools each kind by itself. Each file has its name, and what it holds or why it could not be
    /// read. The comparisons' pool lists those that could not.
    pub fn pool(files: Vec<(String, Result<Self, String>)>) -> (Pool, ExperimentPool) {
        let (mut comparisons, mut experiments) = (Vec::new(), Vec::new());
        for (name, read) in files {
            match read {
                Ok(Self::Experiment(experiment)) => experiments.push((name, *experiment)),
                Ok(Self::Comparison(saved)) => comparisons.push((name, Ok(*saved))),
                Err(cause) => comparisons.push((name, Err(cause))),
            }
        }
        (Pool::new(comparisons), ExperimentPool::new(experiments))
    }
}
