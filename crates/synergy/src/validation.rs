//! Fit on steps that the synergies have not seen (McClanahan et al. 2020).

use ndarray::{Array2, ArrayView2};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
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
    pub weights: Array2<f32>,
}

impl Validated {
    /// Extracts `rank` synergies from `activity` (steps by sources) `restarts` times, each time
    /// from a new start and a new split, and keeps the one with the highest held-out VAF.
    pub fn new(activity: ArrayView2<'_, f32>, rank: usize, restarts: usize, seed: u64) -> Self {
        let steps = |rows: &[usize]| Steps::of(activity, rows.iter().copied());
        let score = |rows: &[usize], weights| {
            Score::reached(&Descent::new(&steps(rows), weights).projected())
        };
        let mut random = Pcg32::seed_from_u64(seed);
        let mut best = (
            f64::NEG_INFINITY,
            Default::default(),
            Array2::zeros((rank, activity.ncols())),
        );
        for _ in 0..restarts.max(1) {
            let [held, extraction] = split(activity.nrows(), &mut random);
            // Evenly spread too, so that every movement has its share.
            let runs = extraction.chunks(extraction.len().div_ceil(SAMPLED_STEPS).max(1));
            let sample: Vec<usize> = runs
                .filter_map(|run| run.choose(&mut random).copied())
                .collect();
            let start = random_weights(rank, activity.ncols(), &mut random);
            let weights = roughly_fitted(&steps(&sample), start).weights;
            let vaf = score(&held, weights.clone()).vaf;
            if vaf > best.0 {
                best = (vaf, [held, extraction], weights);
            }
        }
        let (_, [held, extraction], weights) = best;
        let extraction = steps(&extraction);
        let weights = Descent::new(&extraction, weights)
            .projected()
            .improved(LAST_ITERATIONS, None)
            .weights;
        Self {
            score: score(&held, weights.clone()),
            weights,
        }
    }
}

/// Holds out one step of every four, at random. A quarter drawn from anywhere would by luck hold
/// more or less of the strongest contractions, and the best of many splits would be the luckiest.
fn split(step_count: usize, random: &mut Pcg32) -> [Vec<usize>; 2] {
    let [mut held, mut extraction] =
        [1, 3].map(|share| Vec::with_capacity(share * step_count.div_ceil(4)));
    for first in (0..step_count).step_by(4) {
        let picked = first + (random.random::<u32>() % 4) as usize;
        for step in first..step_count.min(first + 4) {
            if step == picked {
                &mut held
            } else {
                &mut extraction
            }
            .push(step);
        }
    }
    [held, extraction]
}

impl Score {
    /// Whether it meets both thresholds of the cross-validated rule.
    pub fn is_enough(&self) -> bool {
        self.vaf > ENOUGH_VAF && self.worst_channel_vaf > ENOUGH_CHANNEL_VAF
    }
}
