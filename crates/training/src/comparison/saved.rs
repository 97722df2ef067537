//! A comparison as a file holds it.

use myosyn_messages::english;
use serde::{Deserialize, Serialize};

use super::Comparison;

/// A finished comparison, and what tells it from others. It holds no name of a person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SavedComparison {
    /// The release that saved it.
    pub myosyn_version: String,
    /// The random id of the profile that it was kept in.
    pub profile_id: String,
    /// When it began, since 1970 began in UTC.
    pub began_unix_ms: i64,
    /// The comparison.
    pub comparison: Comparison,
}

impl SavedComparison {
    /// Nothing while it is unfinished, since the file would name the controllers.
    pub fn new(comparison: &Comparison, profile_id: &str, began_unix_ms: i64) -> Option<Self> {
        comparison.need().is_none().then(|| Self {
            myosyn_version: env!("CARGO_PKG_VERSION").into(),
            profile_id: profile_id.into(),
            began_unix_ms,
            comparison: comparison.clone(),
        })
    }

    /// The participant's code, if there is one.
    pub fn participant(&self) -> Option<&str> {
        Some(self.comparison.design.participant.trim()).filter(|code| !code.is_empty())
    }

    /// Why its results cannot be used, with the remedy. A file may have been edited.
    pub fn problem(&self) -> Option<&'static str> {
        let Comparison { turns, design, .. } = &self.comparison;
        let is_stopped = |turn: &super::Turn| {
            !(turn.result.as_ref()).is_some_and(|test| test.is_complete() && test.target_count > 0)
        };
        let answer_counts = turns
            .each_ref()
            .map(|turn| turn.survey_answers().map(<[_]>::len));
        if turns.iter().any(is_stopped) {
            Some(english!("comparison-problem-test"))
        } else if design.survey.0.is_empty() || answer_counts != [Some(design.survey.0.len()); 2] {
            Some(english!("comparison-problem-survey"))
        } else if turns[0].contender.is_same_as(turns[1].contender) {
            Some(english!("comparison-problem-controller"))
        } else {
            None
        }
    }

    /// Whether any part of it was simulated or replayed.
    pub fn is_simulated(&self) -> bool {
        let mut results = self.comparison.turns.iter().flat_map(|turn| &turn.result);
        self.comparison.simulated || results.any(|result| result.simulated)
    }
}
