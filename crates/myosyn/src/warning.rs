//! What to know before believing a result.

use myosyn_control::Hold;
use myosyn_messages::{Message, Text};

/// What to know before believing a result. Each is shown as whole sentences.
#[derive(Clone, Debug, PartialEq, Message)]
#[message(prefix = "library")]
#[non_exhaustive]
pub enum Warning {
    /// A decomposition accepted nothing.
    NoUnits,
    /// Mains hum began during a run.
    Hum {
        /// Its frequency.
        mains_hz: f64,
        /// When.
        first_s: f64,
    },
    /// A run went on without a channel.
    #[message(channel = channel + 1)]
    LeftOut {
        /// Its index.
        channel: usize,
        /// When it was first left out.
        first_s: f64,
        /// For how long in all.
        total_s: f64,
    },
    /// The signal could not be trusted for part of a run.
    #[message(cause = hold.cause().to_string(), remedy = hold.remedy().to_string())]
    Held {
        /// Why.
        hold: Hold,
        /// When the hand first held.
        first_s: f64,
        /// For how long in all.
        total_s: f64,
    },
    /// A run found the band to lie otherwise than it was calibrated.
    Moved {
        /// How, as a sentence.
        placement: String,
        /// When that was found.
        first_s: f64,
    },
    /// One of a reader, the check of the channels, a calibration or a study.
    #[message(transparent)]
    Other(Text),
}
