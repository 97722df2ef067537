//! The three definitions of fit, side by side so that none is taken for another.

use ndarray::ArrayView2;
use serde::{Deserialize, Serialize};

use crate::{
    Fit,
    descent::{Descent, Steps},
};

/// How well some synergies reconstruct an activity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Score {
    /// The number of synergies.
    pub rank: usize,
    /// Variance accounted for, in per cent of the uncentred sum of squares.
    pub vaf: f64,
    /// The same for the source that is reconstructed worst.
    pub worst_channel_vaf: f64,
    /// The share of the variance about the grand mean that is explained.
    pub r_squared: f64,
}

impl Score {
    /// Scores `weights` (synergies by sources) on `activity` (steps by sources), with the best
    /// non-negative activations.
    pub fn of(activity: ArrayView2<'_, f32>, weights: ArrayView2<'_, f32>) -> Self {
        Self::reached(&Descent::new(&Steps::all(activity), weights.to_owned()).projected())
    }

    pub(crate) fn reached(descent: &Descent<'_>) -> Self {
        let share = |error: f64, whole: f64| {
            if whole > 0.0 {
                1.0 - error / whole
            } else {
                1.0
            }
        };
        let (steps, error) = (descent.steps(), descent.error());
        let sources = descent.source_errors().zip(&steps.powers);
        let worst = sources.fold(1.0, |worst, (error, &power)| share(error, power).min(worst));
        Self {
            rank: descent.weights.nrows(),
            vaf: 100.0 * share(error, steps.powers.iter().sum()),
            worst_channel_vaf: 100.0 * worst,
            r_squared: share(error, steps.variation),
        }
    }
}

impl From<Score> for Fit {
    fn from(
        Score {
            rank, r_squared, ..
        }: Score,
    ) -> Self {
        Self { rank, r_squared }
    }
}
