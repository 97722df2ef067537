//! Earlier names, kept so that code written for them still compiles.

use myosyn_control::Method;
use myosyn_decomposition::{Settings, Unit};
use myosyn_signal::{Recording, RecordingError};

use crate::{JoinedRepetitions, Programme, Protocol, TrimmedRepetition};

#[doc(hidden)]
#[deprecated = "moved to `myosyn_decomposition`"]
pub type EditingError = myosyn_decomposition::EditingError;

#[doc(hidden)]
#[deprecated = "moved to `myosyn_decomposition`"]
pub type SavedUnits = myosyn_decomposition::SavedUnits;

#[doc(hidden)]
#[deprecated = "renamed to `TrimmedRepetition`"]
pub type Kept = TrimmedRepetition;

#[doc(hidden)]
#[deprecated = "renamed to `JoinedRepetitions`"]
pub type Joined = JoinedRepetitions;

#[doc(hidden)]
#[deprecated = "renamed to `join_recordings`"]
pub fn join_takes(
    recordings: impl IntoIterator<Item = Recording>,
) -> Result<Recording, RecordingError> {
    crate::join_recordings(recordings)
}

impl JoinedRepetitions {
    #[doc(hidden)]
    #[deprecated = "renamed to `initial_trains`"]
    pub fn leads(&self, of_repetitions: &[Vec<Unit>]) -> Option<Vec<Unit>> {
        self.initial_trains(of_repetitions)
    }
}

impl Programme {
    #[doc(hidden)]
    #[deprecated = "renamed to `set_method`"]
    pub fn turn_to(&mut self, method: Method, channel_count: usize) {
        self.set_method(method, channel_count);
    }
}

impl Protocol {
    #[doc(hidden)]
    #[deprecated = "renamed to `repetition_search`"]
    pub fn scouting(self) -> Option<Settings> {
        self.repetition_search()
    }
}
