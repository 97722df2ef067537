//! More windows than were recorded: other efforts, other gains, and motions made together.

use std::ops::Range;

use ndarray::{Array1, ArrayView2};
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

use super::Space;

/// How a motion varies from one day to the next. Each is the deviation of a log amplitude.
#[derive(Clone, Copy)]
pub(crate) struct Variation {
    pub effort: f32,
    /// Of each source by itself.
    pub source: f32,
}

/// Draws from windows that are packed roots, or levels. It always gives the same sequence.
pub(crate) struct Synthesiser<'a> {
    windows: ArrayView2<'a, f32>,
    space: Space,
    random: Pcg32,
}

impl<'a> Synthesiser<'a> {
    pub fn new(windows: ArrayView2<'a, f32>, space: Space) -> Self {
        Self {
            windows,
            space,
            random: Pcg32::seed_from_u64(1),
        }
    }

    /// A varied window from `runs`, of which each is as likely.
    pub fn draw(&mut self, runs: &[Range<usize>], variation: Variation) -> Array1<f32> {
        let run = runs[self.random.random_range(0..runs.len())].clone();
        let row = self.random.random_range(run);
        self.vary(row, variation)
    }

    /// The window in `row`, varied.
    pub fn vary(&mut self, row: usize, variation: Variation) -> Array1<f32> {
        let mut factor =
            |deviation: f32| (deviation * self.random.sample::<f32, _>(StandardNormal)).exp();
        let effort = factor(variation.effort);
        // A factor acts on a source's row and on its column, so each gets half.
        let factors: Vec<f32> = (0..self.space.source_count)
            .map(|_| (effort * factor(variation.source)).sqrt())
            .collect();
        self.space.scaled(self.windows.row(row), &factors)
    }
}
