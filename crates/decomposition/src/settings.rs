//! What a decomposition is asked to do.

use std::ops::{Range, RangeInclusive};

use myosyn_signal::Conditioning;
use serde::{Deserialize, Serialize};

use crate::numeric::layout::Layout;

pub(crate) const SAMPLE_RATES_HZ: RangeInclusive<f64> = 900.0..=12_000.0;

/// The choices that a decomposition leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// Decides where the search starts. The same seed gives the same units.
    pub seed: u64,
    /// Fewer rounds of searching than the usual most, for a quick look or to follow initial trains
    /// alone. Postures are then not searched one by one.
    #[serde(default)]
    pub most_searches: Option<usize>,
    /// Channels to leave out, beside those that are faulty.
    #[serde(default)]
    pub excluded_channels: Vec<usize>,
    /// Samples in which nothing is learnt or detected.
    #[serde(default)]
    pub excluded_spans: Vec<Range<usize>>,
}

impl Settings {
    /// The default settings with another seed.
    pub fn with_seed(seed: u64) -> Self {
        Self {
            seed,
            ..Self::default()
        }
    }

    /// The default settings with at most so many rounds of searching.
    pub fn with_most_searches(count: usize) -> Self {
        Self {
            most_searches: Some(count),
            ..Self::default()
        }
    }

    /// Whether a sample lies in an excluded span.
    pub fn excludes(&self, sample: usize) -> bool {
        self.excluded_spans
            .iter()
            .any(|span| span.contains(&sample))
    }
}

/// All of a [`Task`](crate::Task) but its samples.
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
