//! The patterns of postures at light efforts, learnt on the ramps of their cues.
//!
//! Motor units are recruited in turn, so a light effort is no small copy of the held one: only the
//! first few units fire, and they may weigh more in the held pattern of another posture.

use std::ops::Range;

use ndarray::{Array1, Array2, ArrayView1, ArrayView2, Axis};

use crate::calibration::{posture, repetition::rows_in};

/// The shares of a posture's held activity at which it has a pattern. The last is the held one.
const STAGE_SHARES: [f32; 4] = [0.1, 0.25, 0.55, 1.0];
pub(crate) const LIGHT_STAGE_COUNT: usize = STAGE_SHARES.len() - 1;
/// Each stage also counts so many steps of the held pattern, which is all that a sudden cue leaves.
const HELD_STEPS: f32 = 1.0;

/// For each light stage, postures by sources, scaled up to the sum of the `held` patterns.
/// `cued` has each posture's steps in `activity`, from the start of its cues to their end.
/// Without that there are no stages.
pub(crate) fn light_patterns(
    activity: ArrayView2<'_, f32>,
    cued: &[Vec<Range<usize>>],
    held: &Array2<f32>,
) -> Vec<Array2<f32>> {
    if cued.is_empty() {
        return Vec::new();
    }
    let mut stages = vec![held.clone(); LIGHT_STAGE_COUNT];
    for (posture, (runs, held)) in cued.iter().zip(held.rows()).enumerate() {
        if held.sum() <= 0.0 {
            continue;
        }
        let steps = rows_in(activity, runs).mapv(|level| level.max(0.0));
        let shares = steps.sum_axis(Axis(1)) / held.sum();
        for (stage, patterns) in stages.iter_mut().enumerate() {
            let weights = shares.mapv(|share| stage_weights(share)[stage]);
            let prior = HELD_STEPS * STAGE_SHARES[stage];
            let pattern = (weights.dot(&steps) + prior * &held) / (weights.dot(&shares) + prior);
            patterns.row_mut(posture).assign(&pattern);
        }
    }
    stages
}

/// Postures by stages: how much each stage counts when all sources together are as active as now.
pub(crate) fn weights_at(activity: ArrayView1<'_, f32>, held: &Array2<f32>) -> Array2<f32> {
    let total = activity.fold(0.0, |sum, level| sum + level.max(0.0));
    let sums: Array1<f32> = held.sum_axis(Axis(1));
    let weights = sums.iter().map(|sum| stage_weights(total / sum));
    weights.collect::<Vec<_>>().into()
}

/// Shared between the two stages on either side of `share`. Beyond the ends, the nearest has all.
fn stage_weights(share: f32) -> [f32; STAGE_SHARES.len()] {
    let above = STAGE_SHARES[1..LIGHT_STAGE_COUNT].partition_point(|&stage| stage < share) + 1;
    let [low, high] = [STAGE_SHARES[above - 1], STAGE_SHARES[above]];
    let along = posture::share((share - low) / (high - low));
    let mut weights = [0.0; STAGE_SHARES.len()];
    (weights[above - 1], weights[above]) = (1.0 - along, along);
    weights
}
