//! What a therapist asks a person to practise.

use myosyn_training::{Kind, Summary};
use serde::{Deserialize, Serialize};

use crate::Moment;

/// One day's practice, to be done on so many days of the week.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// What to call it.
    pub title: String,
    /// Whatever the therapist wrote.
    pub notes: String,
    /// From 1 to 7.
    pub days_per_week: u8,
    /// The games and tests, in order.
    pub steps: Vec<PlanStep>,
    /// When the person took it on. Earlier days are not held against it.
    #[serde(default)]
    pub accepted: Option<Moment>,
}

/// One game or test of a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlanStep {
    /// Which.
    pub kind: Kind,
    /// How often it is to be played to its end.
    pub rounds: u8,
}

impl Plan {
    /// How many rounds of each step are done, given all of one day's results.
    pub fn rounds_done(&self, results: impl IntoIterator<Item = Summary>) -> Vec<u8> {
        let mut done = vec![0; self.steps.len()];
        for result in results.into_iter().filter(Summary::is_complete) {
            let mut steps = self.steps.iter().zip(&mut done);
            if let Some((_, count)) =
                steps.find(|(step, count)| step.kind == result.kind && **count < step.rounds)
            {
                *count += 1;
            }
        }
        done
    }
}
