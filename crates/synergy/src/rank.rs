//! Choosing the number of synergies.

use ndarray::ArrayView2;
use serde::{Deserialize, Serialize};

use crate::{Factorisation, FactorisationSettings, Score, factorise};

/// The highest rank that Capsi-Morales et al. 2025 try.
pub const HIGHEST_RANK: usize = 9;
/// The threshold of [`RankRule::RSquared`].
pub const ENOUGH_R_SQUARED: f64 = 0.8;
/// The threshold of [`RankRule::MeanSquaredError`].
pub const SMALL_MEAN_SQUARED_ERROR: f64 = 5e-4;
/// The VAF that Scano et al. 2018 require, in per cent.
pub const LEAST_VAF: f64 = 90.0;
/// The points of VAF for which they add a further synergy.
const WORTHWHILE_GAIN: f64 = 5.0;

/// When there are enough synergies (Capsi-Morales et al. 2025).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RankRule {
    /// The first rank whose R² reaches 0.8.
    #[default]
    #[serde(rename = "r2")]
    RSquared,
    /// The first rank at which a straight line fits the rest of the R² curve with a mean squared
    /// error under 5e-4 (Cheung et al. 2005).
    #[serde(rename = "mse")]
    MeanSquaredError,
}

impl RankRule {
    /// Every rule.
    pub const ALL: &[Self] = &[Self::RSquared, Self::MeanSquaredError];

    /// Its spelling on the command line and in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::RSquared => "r2",
            Self::MeanSquaredError => "mse",
        }
    }

    /// The rank that it chooses on a curve of rising ranks; the last, if none satisfies it.
    pub fn choose(self, curve: &[Fit]) -> usize {
        (self.first_met(curve).or(curve.last().map(|fit| fit.rank))).unwrap_or(0)
    }

    /// The first rank of a curve that satisfies it.
    pub fn first_met(self, curve: &[Fit]) -> Option<usize> {
        let satisfied = |&start: &usize| match self {
            Self::RSquared => curve[start].r_squared >= ENOUGH_R_SQUARED,
            Self::MeanSquaredError => line_error(&curve[start..]) < SMALL_MEAN_SQUARED_ERROR,
        };
        (0..curve.len())
            .find(satisfied)
            .map(|index| curve[index].rank)
    }
}

/// The first rank with a VAF of 90%, and then each next one that adds five points (Scano et al. 2018).
pub fn rank_by_vaf_gain(curve: &[Score]) -> Option<usize> {
    let enough = &curve[curve.iter().position(|score| score.vaf >= LEAST_VAF)?..];
    let gains = enough
        .windows(2)
        .take_while(|pair| pair[1].vaf - pair[0].vaf >= WORTHWHILE_GAIN);
    Some(enough[gains.count()].rank)
}

/// How well one number of synergies fits.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fit {
    /// The number of synergies.
    pub rank: usize,
    /// The share of the variance about the grand mean that they explain.
    pub r_squared: f64,
}

/// The factorisations of every rank from 1 to 9, or to the number of sources if that is less.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Extraction {
    curve: Vec<Fit>,
    factorisations: Vec<Factorisation>,
}

impl Extraction {
    /// The fit of each rank.
    pub fn curve(&self) -> &[Fit] {
        &self.curve
    }

    /// The factorisation of every rank, from 1 up.
    pub fn factorisations(&self) -> &[Factorisation] {
        &self.factorisations
    }

    /// The factorisation that `rule` chooses.
    pub fn chosen(&self, rule: RankRule) -> &Factorisation {
        &self.factorisations[rule.choose(&self.curve) - 1]
    }
}

/// Factorises finite `activity` (steps by sources) at every rank.
pub fn extract(activity: ArrayView2<'_, f32>, settings: &FactorisationSettings) -> Extraction {
    let values = activity.mapv(f64::from);
    let variance = (&values - values.mean().unwrap_or(0.0)).pow2().sum();
    let (curve, factorisations) = (1..=activity.ncols().clamp(1, HIGHEST_RANK))
        .map(|rank| {
            let factorisation = factorise(activity, rank, settings);
            let r_squared = if variance > 0.0 {
                1.0 - factorisation.squared_error(activity) / variance
            } else {
                1.0
            };
            (Fit { rank, r_squared }, factorisation)
        })
        .unzip();
    Extraction {
        curve,
        factorisations,
    }
}

/// The mean squared residual of the least-squares line through `fits`.
pub fn line_error(fits: &[Fit]) -> f64 {
    let mean = |of: &dyn Fn(&Fit) -> f64| fits.iter().map(of).sum::<f64>() / fits.len() as f64;
    let (middle_rank, middle_fit) = (mean(&|fit| fit.rank as f64), mean(&|fit| fit.r_squared));
    let across = |fit: &Fit| fit.rank as f64 - middle_rank;
    let spread = mean(&|fit| across(fit).powi(2)).max(f64::MIN_POSITIVE);
    let slope = mean(&|fit| across(fit) * (fit.r_squared - middle_fit)) / spread;
    mean(&|fit| (fit.r_squared - middle_fit - slope * across(fit)).powi(2))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn curve(values: &[f64]) -> Vec<Fit> {
        let fits = (1..).zip(values);
        fits.map(|(rank, &r_squared)| Fit { rank, r_squared })
            .collect()
    }

    #[test]
    fn the_rules_stop_at_the_threshold_and_at_the_knee() {
        let kneed = curve(&[0.3, 0.6, 0.81, 0.95, 0.96, 0.97, 0.98]);
        assert_eq!(RankRule::RSquared.choose(&kneed), 3);
        assert_eq!(RankRule::MeanSquaredError.choose(&kneed), 4);
        assert_eq!(RankRule::RSquared.choose(&curve(&[0.1, 0.2])), 2);
    }

    #[test]
    fn a_synergy_beyond_ninety_per_cent_must_add_five_points() {
        let rank = |values: &[f64]| {
            let score = |(rank, &vaf)| Score {
                rank,
                vaf,
                worst_channel_vaf: 0.0,
                r_squared: 0.0,
            };
            rank_by_vaf_gain(&(1..).zip(values).map(score).collect::<Vec<_>>())
        };
        assert_eq!(rank(&[70.0, 91.0, 95.9, 99.0]), Some(2));
        assert_eq!(rank(&[90.0, 95.5, 99.0]), Some(2));
        assert_eq!(rank(&[50.0, 89.9]), None);
    }

    #[test]
    fn the_line_error_is_the_closed_form() {
        // The line through (1, 0), (2, 1), (3, 0) is flat at 1/3, leaving -1/3, 2/3, -1/3.
        assert!((line_error(&curve(&[0.0, 1.0, 0.0])) - 2.0 / 9.0).abs() < 1e-12);
    }
}
