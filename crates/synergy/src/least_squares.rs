//! Non-negative least squares against a few fixed patterns.

use faer::Mat;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2};

/// Makes two equal patterns solvable, without moving the answer for distinct ones.
const RIDGE_SHARE: f64 = 1e-7;

/// Finds the non-negative mix of patterns that comes nearest to an observation.
#[derive(Clone, Debug)]
pub struct NonNegativeSolver {
    /// Patterns by sources: what an observation is correlated with.
    probes: Array2<f32>,
    gram: Array2<f64>,
}

impl NonNegativeSolver {
    /// A solver for `patterns` (patterns by sources), with every source counting alike.
    pub fn new(patterns: ArrayView2<'_, f32>) -> Self {
        Self::weighted(patterns, patterns)
    }

    /// A solver under the metric M, given `probes` = `patterns` · M. With M the inverse covariance
    /// of the noise, this is generalised least squares.
    ///
    /// # Panics
    /// Where the two differ in shape.
    pub fn weighted(patterns: ArrayView2<'_, f32>, probes: ArrayView2<'_, f32>) -> Self {
        assert_eq!(patterns.dim(), probes.dim(), "one probe per pattern");
        let mut gram = probes.mapv(f64::from).dot(&patterns.mapv(f64::from).t());
        gram.diag_mut()
            .mapv_inplace(|value| value * (1.0 + RIDGE_SHARE));
        Self {
            probes: probes.to_owned(),
            gram,
        }
    }

    /// The amount of each pattern, by the active-set method of Lawson and Hanson (1974).
    ///
    /// # Panics
    /// Where `observation` does not have one value per source.
    pub fn solve(&self, observation: ArrayView1<'_, f32>) -> Array1<f32> {
        let wanted = self.probes.dot(&observation).mapv(f64::from);
        let tolerance = 1e-9 * wanted.fold(0.0, |most, value| value.abs().max(most));
        let mut amounts = Array1::<f64>::zeros(wanted.len());
        for _ in 0..3 * wanted.len() {
            let slopes = &wanted - self.gram.dot(&amounts);
            let (mut free, held): (Vec<_>, Vec<_>) =
                (0..wanted.len()).partition(|&index| amounts[index] > 0.0);
            let steepest = (held.into_iter())
                .filter(|&index| slopes[index] > tolerance)
                .max_by(|&a, &b| slopes[a].total_cmp(&slopes[b]));
            let Some(steepest) = steepest else { break };
            free.push(steepest);
            self.descend(&wanted, free, &mut amounts);
        }
        amounts.mapv(|amount| amount as f32)
    }

    /// Moves toward the best mix of the `free` patterns, dropping each that reaches zero.
    fn descend(&self, wanted: &Array1<f64>, mut free: Vec<usize>, amounts: &mut Array1<f64>) {
        while !free.is_empty() {
            let count = free.len();
            let gram = Mat::from_fn(count, count, |a, b| self.gram[[free[a], free[b]]]);
            let wanted = Mat::from_fn(count, 1, |index, _| wanted[free[index]]);
            let Some(best) = crate::dense::solve_positive_definite(&gram, wanted.as_ref()) else {
                return;
            };
            let best = best.col(0);
            let blocker = (free.iter().zip(best.iter()))
                .filter(|(_, best)| **best < 0.0)
                .map(|(&index, best)| (index, amounts[index] / (amounts[index] - best)))
                .min_by(|a, b| a.1.total_cmp(&b.1));
            let share = blocker.map_or(1.0, |(_, share)| share);
            for (&index, best) in free.iter().zip(best.iter()) {
                amounts[index] = (amounts[index] + share * (best - amounts[index])).max(0.0);
            }
            let Some((blocker, _)) = blocker else { return };
            amounts[blocker] = 0.0;
            free.retain(|&index| index != blocker);
        }
    }
}
