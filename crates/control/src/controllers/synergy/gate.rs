//! Telling rest from a weak contraction.

use ndarray::{Array1, ArrayView2};
use serde::{Deserialize, Serialize};

use crate::calibration::repetition::{Repetitions, column_quantiles, rows_in};

const REST_QUANTILE: f32 = 0.9;
const REST_MARGIN: f32 = 1.5;
/// No threshold is above this share of the posture's calibrated amount.
const HIGHEST_SHARE: f32 = 0.5;
/// The output fades in from the threshold up to this many times it, so that the hand never jumps.
const FULLY_OPEN: f32 = 2.0;

/// The amount from which each posture counts as being made.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Gate {
    pub thresholds: Array1<f32>,
}

impl Gate {
    /// Sets the thresholds clear of what rest gave in `amounts` (steps by postures), and at
    /// `lowest_share` of each posture's calibrated amount or more.
    pub fn fit(amounts: ArrayView2<'_, f32>, repetitions: &Repetitions, lowest_share: f32) -> Self {
        let resting = column_quantiles(rows_in(amounts, &repetitions.rests).view(), REST_QUANTILE);
        let threshold = |(posture, runs): (usize, &Vec<_>)| {
            let held = column_quantiles(rows_in(amounts, runs).view(), 0.5)[posture];
            let [lowest, highest] =
                [lowest_share, HIGHEST_SHARE].map(|share| share * held.max(0.1));
            (REST_MARGIN * resting[posture]).max(lowest).min(highest)
        };
        Self {
            thresholds: repetitions.held.iter().enumerate().map(threshold).collect(),
        }
    }

    /// The share of the output that passes, and the posture with the most `evidence` among those
    /// that are being made.
    pub fn judge(&self, amounts: &Array1<f32>, evidence: &Array1<f32>) -> (f32, Option<usize>) {
        let excess = amounts / &self.thresholds;
        let greatest = excess.fold(0.0_f32, |most, &value| most.max(value));
        let strongest = (0..excess.len())
            .filter(|&posture| excess[posture] > 1.0)
            .max_by(|&a, &b| evidence[a].total_cmp(&evidence[b]));
        let opening = ((greatest - 1.0) / (FULLY_OPEN - 1.0)).clamp(0.0, 1.0);
        (opening, strongest)
    }
}
