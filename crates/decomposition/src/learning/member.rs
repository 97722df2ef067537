//! A unit while it is being learnt.

use crate::{
    learning::evidence::{Evidence, FEWEST_DISCHARGES},
    numeric::{
        layout::{Layout, TICKS},
        linear::add_scaled,
        waveform,
    },
};

/// The threshold of a unit not yet evaluated, as a share of its height.
pub(crate) const FIRST_THRESHOLD_SHARE: f32 = 0.65;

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

    /// The same with the ticks moved to where a filter sees most. `None` where they are too few.
    pub fn centred(
        ticks: Vec<usize>,
        samples: &[f32],
        width: usize,
        layout: &Layout,
    ) -> Option<Self> {
        let rough = Self::new(ticks, samples, width, layout);
        let shift = waveform::centre_offset(&rough.waveform, layout) * TICKS as isize;
        let member = Self::new(rough.moved(shift).collect(), samples, width, layout);
        (member.ticks.len() >= FEWEST_DISCHARGES).then_some(member)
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
        let width = self.waveform.len() / layout.waveform_length;
        let correction = waveform::average(residual, width, layout, &self.ticks);
        waveform::subtract(residual, layout, &correction, &self.ticks);
        add_scaled(&mut self.waveform, 1.0, &correction);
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
