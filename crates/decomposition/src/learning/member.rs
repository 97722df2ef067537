//! A unit while it is being learnt.

use crate::{
    learning::evidence::Evidence,
    numeric::{
        layout::{Layout, TICKS},
        waveform,
    },
};

/// The threshold of a unit not yet evaluated, as a share of its height.
pub(crate) const FIRST_THRESHOLD_SHARE: f32 = 0.65;
/// So many discharges show well enough where a waveform lies.
const CENTRING_DISCHARGES: usize = 80;

/// A train in an excerpt, and its waveform.
pub(crate) struct Member {
    pub ticks: Vec<usize>,
    /// Samples by components.
    pub waveform: Vec<f32>,
    pub evidence: Evidence,
}

impl Member {
    /// Takes the mean of `samples` at those of `ticks` that leave room for a waveform.
    pub fn new(mut ticks: Vec<usize>, samples: &[f32], width: usize, layout: &Layout) -> Self {
        ticks.retain(|&tick| layout.has_room(tick, samples.len() / width));
        Self {
            waveform: waveform::average(samples, width, layout, &ticks),
            ticks,
            evidence: Evidence {
                threshold_share: FIRST_THRESHOLD_SHARE,
                ..Evidence::default()
            },
        }
    }

    pub fn moved(&self, shift: isize) -> impl Iterator<Item = usize> + '_ {
        self.ticks
            .iter()
            .map(move |tick| tick.saturating_add_signed(shift))
    }

    pub fn subtract_from(&self, samples: &mut [f32], layout: &Layout) {
        waveform::subtract(samples, layout, &self.waveform, &self.ticks);
    }

    /// Moves into its waveform whatever it has left in the `residual`.
    pub fn refit(&mut self, residual: &mut [f32], layout: &Layout) {
        waveform::refit(residual, layout, &mut self.waveform, &self.ticks);
    }

    /// Takes in more discharges. Of two within a refractory period the earlier stays.
    pub fn absorb(&mut self, ticks: Vec<usize>, layout: &Layout, row_count: usize) {
        self.ticks.extend(
            ticks
                .into_iter()
                .filter(|&tick| layout.has_room(tick, row_count)),
        );
        self.ticks.sort_unstable();
        self.ticks
            .dedup_by(|later, earlier| *later < *earlier + layout.refractory() * TICKS);
        self.evidence.note_train(&self.ticks, layout);
    }
}

/// `ticks`, moved to where a filter would see most of the waveform that they have in `samples`.
pub(crate) fn centred(
    ticks: &[usize],
    samples: &[f32],
    width: usize,
    layout: &Layout,
) -> Vec<usize> {
    let some = ticks
        .iter()
        .step_by(ticks.len().div_ceil(CENTRING_DISCHARGES).max(1));
    let rough = Member::new(some.copied().collect(), samples, width, layout);
    let shift = waveform::centre_offset(&rough.waveform, layout) * TICKS as isize;
    ticks
        .iter()
        .map(|tick| tick.saturating_add_signed(shift))
        .collect()
}
