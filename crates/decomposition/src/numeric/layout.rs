//! The lengths of filters and waveforms, in samples.

use myosyn_messages::english;
use serde::{Deserialize, Serialize};

use crate::ModelError;

/// Discharges are timed in *ticks*, this many to a working sample. Subtracting a waveform at the
/// nearest whole sample would leave enough of a large unit behind to hide the small ones.
pub(crate) const TICKS: usize = 4;
/// No motor neuron discharges twice within this time, doublets aside.
const REFRACTORY_S: f64 = 0.02;
/// Discharges are looked for in steps of this length however samples arrive, so packets cannot matter.
const HOP_S: f64 = 0.015625;
/// Faster recordings are thinned to between this and twice this; they hold nothing above 500 Hz.
const LOWEST_WORKING_RATE_HZ: f64 = 1800.0;
/// Taps need be no closer than the band demands.
const TAP_RATE_HZ: f64 = 1024.0;
const TAP_COUNT: usize = 20;
/// A search's patterns are means of few discharges, and each further tap would add more noise than signal.
const SEARCH_TAP_COUNT: usize = 16;
const WAVEFORM_BEFORE_S: f64 = 0.018;
/// Longer than the part before, because the causal high-pass leaves a tail.
const WAVEFORM_AFTER_S: f64 = 0.028;
/// Bounds what a stored model may make the decoder allocate.
const LONGEST_WAVEFORM_S: f64 = 0.1;

/// Lengths in working samples, which are every `thinning`th sample of the source.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Layout {
    pub working_rate_hz: f64,
    pub thinning: usize,
    pub tap_count: usize,
    pub tap_spacing: usize,
    /// The row of a waveform at which its discharge lies.
    pub waveform_before: usize,
    pub waveform_length: usize,
}

impl Layout {
    pub fn new(sample_rate_hz: f64) -> Self {
        let thinning = ((sample_rate_hz / LOWEST_WORKING_RATE_HZ) as usize).max(1);
        let working_rate_hz = sample_rate_hz / thinning as f64;
        Self {
            working_rate_hz,
            thinning,
            tap_count: TAP_COUNT,
            tap_spacing: ((working_rate_hz / TAP_RATE_HZ + 0.25) as usize).max(1),
            waveform_before: (WAVEFORM_BEFORE_S * working_rate_hz) as usize,
            waveform_length: ((WAVEFORM_BEFORE_S + WAVEFORM_AFTER_S) * working_rate_hz) as usize,
        }
    }

    /// The same with the shorter filters that a search has.
    pub fn for_search(&self) -> Self {
        Self {
            tap_count: self.tap_count.min(SEARCH_TAP_COUNT),
            ..*self
        }
    }

    pub fn samples_in(&self, duration_s: f64) -> usize {
        (duration_s * self.working_rate_hz).round() as usize
    }

    pub fn hop(&self) -> usize {
        self.samples_in(HOP_S)
    }

    pub fn refractory(&self) -> usize {
        self.samples_in(REFRACTORY_S)
    }

    /// From a filter's first tap to its last.
    pub fn filter_reach(&self) -> usize {
        (self.tap_count - 1) * self.tap_spacing
    }

    /// From a filter's first tap to the discharge.
    pub fn filter_before(&self) -> usize {
        self.tap_count / 2 * self.tap_spacing
    }

    /// From the discharge to a filter's last tap.
    pub fn filter_after(&self) -> usize {
        self.filter_reach() - self.filter_before()
    }

    /// The rows of `samples` that a filter reads for a discharge at `row`.
    pub fn taps<'a>(
        &self,
        samples: &'a [f32],
        width: usize,
        row: usize,
    ) -> impl Iterator<Item = &'a [f32]> + use<'a> {
        let rows = samples[(row - self.filter_before()) * width..].chunks_exact(width);
        rows.step_by(self.tap_spacing).take(self.tap_count)
    }

    /// Whether a discharge at `tick` is a whole waveform away from both ends of so many rows.
    pub fn has_room(&self, tick: usize, row_count: usize) -> bool {
        (self.waveform_length..row_count - self.waveform_length).contains(&(tick / TICKS))
    }

    /// What a filter reads of a waveform: taps by components.
    pub fn pattern(&self, waveform: &[f32]) -> Vec<f32> {
        let taps = self.taps(
            waveform,
            waveform.len() / self.waveform_length,
            self.waveform_before,
        );
        taps.collect::<Vec<_>>().concat()
    }

    /// The row of a response at which its discharge lies.
    pub fn response_centre(&self) -> usize {
        self.waveform_before + self.filter_after()
    }

    /// The rows in which a discharge shows in the sources.
    pub fn response_length(&self) -> usize {
        self.waveform_length + self.filter_reach()
    }

    /// The source's sample nearest to a tick.
    pub fn sample_at(&self, tick: usize) -> usize {
        (tick * self.thinning + TICKS / 2) / TICKS
    }

    pub fn check(&self, sample_rate_hz: f64) -> Result<(), ModelError> {
        let usual = Self::new(sample_rate_hz);
        ModelError::unless(
            self.thinning == usual.thinning
                && (self.working_rate_hz - usual.working_rate_hz).abs() < 1e-6
                && self.waveform_length <= self.samples_in(LONGEST_WAVEFORM_S)
                && self.waveform_before < self.waveform_length
                && (3..self.waveform_length).contains(&self.tap_count)
                && (1..self.waveform_length).contains(&self.tap_spacing)
                && self.filter_before() <= self.waveform_before
                && self.waveform_before + self.filter_after() < self.waveform_length,
            english!("model-damage-filter-length"),
        )
    }
}

/// The working sample nearest to a tick.
pub(crate) fn nearest_row(tick: usize) -> usize {
    (tick + TICKS / 2) / TICKS
}
