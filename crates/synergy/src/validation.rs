//! Fit on steps that the synergies have not seen (McClanahan et al. 2020).

use ndarray::ArrayView2;
use rand::{SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg32;

use crate::{
    Score,
    descent::{Descent, Steps},
    factorisation::{SAMPLED_STEPS, random_weights, roughly_fitted},
};

/// The global VAF must be over this many per cent.
pub const ENOUGH_VAF: f64 = 95.0;
/// And that of every channel over this many.
pub const ENOUGH_CHANNEL_VAF: f64 = 85.0;
/// The best start goes on from its sample to all the steps of its part, and is nearly there.
const LAST_ITERATIONS: usize = 20;

/// The best of many random splits, for one rank.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Validated {
    /// On the quarter of the steps that was held out.
    pub score: Score,
    /// Extracted from the other three quarters: synergies by sources.
    pub weights: ndarray::Array2<f32>,
}

impl Validated {
    /// Extracts `rank` synergies from `activity` (steps by sources) `restarts` times, each time
    /// from a new start and a new split, and keeps the one with the highest held-out VAF.
    pub fn new(activity: ArrayView2<'_, f32>, rank: usize, restarts: usize, seed: u64) -> Self {
        let mut order: Vec<usize> = (0..activity.nrows()).collect();
        let held_count = order.len() / 4;
        let drawn_count = order.len().min(held_count + SAMPLED_STEPS);
        let steps = |rows: &[usize]| Steps::of(activity, rows.iter().copied());
        let score = |rows: &[usize], weights| {
            Score::reached(&Descent::new(&steps(rows), weights).projected())
        };
        let mut random = Pcg32::seed_from_u64(seed);
        let mut best = (
            f64::NEG_INFINITY,
            Vec::new(),
            ndarray::Array2::zeros((rank, activity.ncols())),
        );
        for _ in 0..restarts.max(1) {
            let (drawn, others) = order.partial_shuffle(&mut random, drawn_count);
            let (held, sample) = drawn.split_at(held_count);
            let start = random_weights(rank, activity.ncols(), &mut random);
            let weights = roughly_fitted(&steps(sample), start).weights;
            let vaf = score(held, weights.clone()).vaf;
            if vaf > best.0 {
                best = (vaf, [drawn, others].concat(), weights);
            }
        }
        let (held, extraction) = best.1.split_at(held_count.min(best.1.len()));
        let extraction = steps(extraction);
        let weights = Descent::new(&extraction, best.2)
            .projected()
            .improved(LAST_ITERATIONS, None)
            .weights;
        Self {
            score: score(held, weights.clone()),
            weights,
        }
    }
}

impl Score {
    /// Whether it meets both thresholds of the cross-validated rule.
    pub fn is_enough(&self) -> bool {
        self.vaf > ENOUGH_VAF && self.worst_channel_vaf > ENOUGH_CHANNEL_VAF
    }
}
