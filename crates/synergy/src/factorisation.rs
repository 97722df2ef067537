//! Non-negative matrix factorisation from many starts.

use ndarray::{Array2, ArrayView2, Axis};
use rand::{RngExt, SeedableRng, seq::index};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use crate::descent::{Descent, FLOOR, Steps};

/// Smoothed activity is very redundant, so this many steps are enough to rank the restarts of a
/// calibration, and this many those of a study.
const MOST_STEPS_PER_RESTART: usize = 300;
pub(crate) const SAMPLED_STEPS: usize = 1024;
/// A start is ranked once an iteration removes less than this share of its error, and the best
/// one is finished at this share.
const TOLERANCES: [f64; 2] = [2e-4, 1e-5];
const MOST_ROUGH_ITERATIONS: usize = 200;
/// No more starts are tried once so many have come within this share of the best error.
const CONFIRMATIONS: (usize, f64) = (20, 2e-3);

/// How hard to look for the best factorisation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FactorisationSettings {
    /// Updates of both factors from each start.
    pub iterations: usize,
    /// Random starts, of which the best is kept.
    pub restarts: usize,
    /// Decides the starts.
    pub seed: u64,
    /// Whether `iterations` and `restarts` are only limits, and the search ends when it has settled.
    #[serde(default)]
    settles: bool,
}

impl FactorisationSettings {
    /// Each start runs until it stops improving, and starts are tried until twenty have reached
    /// the best fit or `most_restarts` are used.
    pub fn until_settled(most_restarts: usize, seed: u64) -> Self {
        Self {
            iterations: 500,
            restarts: most_restarts,
            seed,
            settles: true,
        }
    }
}

impl Default for FactorisationSettings {
    /// The settings of Capsi-Morales et al. 2025: 100 iterations, best of 10.
    fn default() -> Self {
        Self {
            iterations: 100,
            restarts: 10,
            seed: 0,
            settles: false,
        }
    }
}

/// Synergies, in the order in which their activity comes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Factorisation {
    /// Synergies by sources. Each synergy's largest weight is 1.
    pub weights: Array2<f32>,
    /// Steps by synergies.
    pub activations: Array2<f32>,
}

/// Finds `rank` synergies in finite `activity` (steps by sources).
pub fn factorise(
    activity: ArrayView2<'_, f32>,
    rank: usize,
    settings: &FactorisationSettings,
) -> Factorisation {
    let mut random = Pcg32::seed_from_u64(settings.seed);
    let step_count = activity.nrows();
    let sample = if settings.settles {
        let rows = index::sample(&mut random, step_count, step_count.min(SAMPLED_STEPS));
        Steps::of(activity, rows.into_iter())
    } else {
        Steps::of(
            activity,
            (0..step_count).step_by(step_count.div_ceil(MOST_STEPS_PER_RESTART).max(1)),
        )
    };
    let mut best = (f64::INFINITY, Array2::zeros((rank, activity.ncols())));
    let mut errors = Vec::new();
    for _ in 0..settings.restarts.max(1) {
        let start = random_weights(rank, activity.ncols(), &mut random);
        let found = if settings.settles {
            roughly_fitted(&sample, start)
        } else {
            Descent::new(&sample, start).improved(settings.iterations, None)
        };
        let error = found.error();
        errors.push(error);
        if error < best.0 {
            best = (error, found.weights);
        }
        let confirms = |error: &&f64| **error <= best.0 * (1.0 + CONFIRMATIONS.1);
        if settings.settles && errors.iter().filter(confirms).count() >= CONFIRMATIONS.0 {
            break;
        }
    }
    let steps = Steps::all(activity);
    let last = Descent::new(&steps, best.1);
    Factorisation::of(&if settings.settles {
        last.projected()
            .improved(settings.iterations, Some(TOLERANCES[1]))
    } else {
        last.improved(settings.iterations, None)
    })
    .tidied()
}

pub(crate) fn random_weights(rank: usize, source_count: usize, random: &mut Pcg32) -> Array2<f32> {
    Array2::from_shape_simple_fn((rank, source_count), || random.random::<f32>())
}

/// Far enough to tell a good start from a poor one.
pub(crate) fn roughly_fitted(steps: &Steps, start: Array2<f32>) -> Descent<'_> {
    Descent::new(steps, start).improved(MOST_ROUGH_ITERATIONS, Some(TOLERANCES[0]))
}

impl Factorisation {
    /// These `weights` (synergies by sources), with their best activations in `activity`.
    pub fn with_weights(activity: ArrayView2<'_, f32>, weights: ArrayView2<'_, f32>) -> Self {
        Self::of(&Descent::new(&Steps::all(activity), weights.to_owned()).projected()).tidied()
    }

    fn of(descent: &Descent<'_>) -> Self {
        Self {
            weights: descent.weights.clone(),
            activations: descent.activations(),
        }
    }

    pub(crate) fn squared_error(&self, activity: ArrayView2<'_, f32>) -> f64 {
        let residual = self.activations.dot(&self.weights) - activity;
        residual.iter().map(|&value| f64::from(value).powi(2)).sum()
    }

    /// Fixes the scale and the order, which the product leaves open.
    fn tidied(mut self) -> Self {
        let mut centres = Vec::new();
        let courses = self.activations.columns_mut();
        for (mut weights, mut course) in self.weights.rows_mut().into_iter().zip(courses) {
            let largest = weights.fold(FLOOR, |largest, &weight| largest.max(weight));
            weights /= largest;
            course *= largest;
            let power = course.pow2();
            let moment: f32 = (power.iter().enumerate())
                .map(|(step, power)| step as f32 * power)
                .sum();
            centres.push(moment / power.sum().max(FLOOR));
        }
        let mut order: Vec<usize> = (0..centres.len()).collect();
        order.sort_by(|&a, &b| centres[a].total_cmp(&centres[b]));
        Self {
            weights: self.weights.select(Axis(0), &order),
            activations: self.activations.select(Axis(1), &order),
        }
    }
}
