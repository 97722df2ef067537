//! Live streams, in and out: what the page and `myosyn serve` say to each other about them.
//!
//! The command does all that needs Lab Streaming Layer. `docs/streams.md` describes the behaviour.

mod lag;
mod link;
mod problem;
mod wire;

pub(crate) use link::{Arrival, StreamLink};
pub use problem::StreamProblem;
use serde::{Deserialize, Serialize};
pub use wire::{FromPage, Offer, ToPage};

use crate::DeviceId;

/// The state of the streams.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StreamStatus {
    /// The link's name.
    pub id: DeviceId,
    /// What the command last said.
    pub offer: Offer,
    /// Whether the command answers, and so whether anything is being published.
    pub is_connected: bool,
    /// Why it does not.
    pub problem: Option<StreamProblem>,
    /// Whether its EMG stream can be used now.
    pub has_signal: bool,
    /// Whether that is the source.
    pub is_source: bool,
    /// How many of its samples were not numbers, or were dropped for a slow page.
    pub lost_samples: u64,
    /// Whether the decoder is in control.
    pub uses_decoder: bool,
}
