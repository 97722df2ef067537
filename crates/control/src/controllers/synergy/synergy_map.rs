//! The synergy map: sources become activations, and only those become postures.

use myosyn_synergy::NonNegativeSolver;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2};
use serde::{Deserialize, Serialize};

use super::{
    gate::Gate,
    model::Growth,
    noise::{Noise, solve_robustly},
    training::Training,
    unmixing::Unmixing,
};
use crate::{
    Synergies,
    algebra::{are_finite, are_positive, greatest},
    calibration::repetition::{map_rows, map_rows_in},
};

/// The amounts of a posture, as shares of the held one, at which its growth with effort is learnt.
/// Lower ones would rule a fit of logarithms, and come from units' first discharges, which are often missed.
const RAMP_AMOUNTS: std::ops::Range<f32> = 0.25..0.9;
/// Effort as a power of the summed discharge rates, where there are no ramps to tell: about the
/// root in the first half of recruitment, and in proportion later.
const USUAL_EXPONENT: f32 = 0.75;
const EXPONENTS: [f32; 2] = [0.4, 1.5];
/// A prior counts as much as this sum of squared logarithms: a few steps of a ramp.
const PRIOR_WEIGHT: f32 = 4.0;

/// Synergies, with what solving their activations takes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Encoder {
    pub synergies: Synergies,
    /// The weights times the inverse covariance of the sources' noise.
    probes: Array2<f32>,
    deviations: Array1<f32>,
}

impl Encoder {
    pub fn new(synergies: Synergies, noise: &Noise) -> Self {
        Self {
            probes: noise.probes(&synergies.weights),
            deviations: noise.deviations(),
            synergies,
        }
    }

    pub fn solver(&self) -> NonNegativeSolver {
        NonNegativeSolver::weighted(self.synergies.weights.view(), self.probes.view())
    }

    /// The activations in one step of `scaled` activity above rest.
    pub fn activations(
        &self,
        solver: &NonNegativeSolver,
        scaled: ArrayView1<'_, f32>,
        growth: Growth,
    ) -> Array1<f32> {
        match growth {
            // A unit's rate is bounded, so it has no outliers to cut down.
            Growth::Recruiting => solver.solve(scaled),
            Growth::Linear => {
                solve_robustly(solver, &self.synergies.weights, &self.deviations, scaled).0
            }
        }
    }

    /// The same at every step: steps by synergies.
    pub fn courses(&self, scaled: ArrayView2<'_, f32>, growth: Growth) -> Array2<f32> {
        let solver = self.solver();
        map_rows(scaled, self.synergies.count(), |step| {
            self.activations(&solver, step, growth)
        })
    }

    pub fn is_valid(&self, source_count: usize) -> bool {
        let shape = (self.synergies.count(), source_count);
        shape.0 > 0
            && [&self.synergies.weights, &self.probes]
                .into_iter()
                .all(|each| each.dim() == shape && are_finite(each))
            && are_positive(&self.deviations, source_count)
    }
}

/// From activations to the amount of each posture. It never sees a source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SynergyMap {
    /// The postures' patterns of activation.
    patterns: Unmixing,
    gate: Gate,
    /// For each posture, its effort as a power of its amount, up to the calibrated one.
    exponents: Array1<f32>,
}

impl SynergyMap {
    /// Learns from the `activations` (steps by synergies) of `training`.
    pub fn fit(activations: ArrayView2<'_, f32>, training: &Training) -> Self {
        let Training {
            cues, cued, growth, ..
        } = training;
        let patterns = Unmixing::fit(activations, &Array1::zeros(activations.ncols()), cues, cued);
        let amounts = map_rows_in(
            activations,
            cues.classes().chain(cued),
            cues.held.len(),
            |step| patterns.unmix_sparsely(step).0,
        );
        Self {
            gate: Gate::fit(amounts.view(), cues, growth.lowest_threshold()),
            exponents: exponents(&amounts, training),
            patterns,
        }
    }

    /// The amount of each posture, in proportion to effort, and the one that is being made.
    pub fn read(&self, activations: ArrayView1<'_, f32>) -> (Array1<f32>, Option<usize>) {
        let (amounts, evidence) = self.patterns.unmix_sparsely(activations);
        let (opening, strongest) = self.gate.judge(&amounts, &evidence);
        let total = amounts.sum().max(f32::EPSILON);
        let gains = self
            .exponents
            .mapv(|exponent| opening * total.min(1.0).powf(exponent - 1.0));
        // A posture may be the nearest although two others add up to explain the activations.
        (amounts * gains, strongest.map(|_| greatest(&evidence)))
    }

    pub fn is_valid(&self, synergy_count: usize, posture_count: usize) -> bool {
        self.patterns.is_valid(synergy_count, posture_count)
            && are_positive(&self.gate.thresholds, posture_count)
            && are_positive(&self.exponents, posture_count)
    }
}

/// How summed discharge rates grow with effort differs between muscles, so it is fitted to the
/// envelopes on the ramps: by least squares on logarithms, with each posture drawn toward all.
fn exponents(amounts: &Array2<f32>, training: &Training) -> Array1<f32> {
    if training.growth == Growth::Linear {
        return Array1::ones(amounts.ncols());
    }
    let sums = |posture: usize| {
        let efforts = training.efforts(posture);
        let steps = training.learnt_runs()[posture].iter().cloned().flatten();
        let points = steps.map(|step| (amounts.row(step).sum(), efforts(step)));
        let logarithms = points
            .filter(|(amount, effort)| RAMP_AMOUNTS.contains(amount) && *effort > 0.0)
            .map(|(amount, effort)| (amount.ln(), effort.ln()));
        logarithms.fold([0.0; 2], |[products, squares], (amount, effort)| {
            [products + amount * effort, squares + amount * amount]
        })
    };
    let slope = |[products, squares]: [f32; 2], prior: f32| {
        let slope = (products + PRIOR_WEIGHT * prior) / (squares + PRIOR_WEIGHT);
        if slope.is_finite() {
            slope.clamp(EXPONENTS[0], EXPONENTS[1])
        } else {
            prior
        }
    };
    let each: Vec<[f32; 2]> = (0..amounts.ncols()).map(sums).collect();
    let pooled = slope(
        [0, 1].map(|part| each.iter().map(|sums| sums[part]).sum()),
        USUAL_EXPONENT,
    );
    each.into_iter().map(|sums| slope(sums, pooled)).collect()
}
