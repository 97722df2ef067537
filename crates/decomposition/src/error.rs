//! Why a recording cannot be decomposed, or a stored model cannot be used.

use myosyn_messages::{Message, Text};

/// Why a recording cannot be decomposed. Finding no units is not an error.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum DecompositionError {
    /// No grid has enough working electrodes.
    TooFewChannels {
        /// The number of working channels in the largest group.
        usable: usize,
        /// The fewest that will do.
        needed: usize,
    },
    /// Action potentials are not resolved at this rate.
    RateTooLow {
        /// The recording's rate.
        sample_rate_hz: f64,
        /// The lowest that will do.
        needed_hz: f64,
    },
    /// Filters and waveforms would be too long to fit.
    RateTooHigh {
        /// The recording's rate.
        sample_rate_hz: f64,
        /// The highest that will do.
        limit_hz: f64,
    },
    /// The electrodes have already rectified and smoothed the signal.
    Envelope,
    /// There are too few discharges to learn from.
    TooShort {
        /// How long it lasts.
        duration_s: f64,
        /// The shortest that will do.
        needed_s: f64,
    },
}

/// A stored [`DecoderModel`](crate::DecoderModel) contradicts itself.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[message(problem = Text::from_english(problem))]
pub struct ModelError {
    problem: &'static str,
}

impl ModelError {
    pub(crate) fn unless(holds: bool, problem: &'static str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self { problem }) }
    }
}
