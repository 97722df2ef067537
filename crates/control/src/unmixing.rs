//! The unmixing map: activity as a non-negative mix of the postures' own patterns.

use myosyn_signal::statistics::median;
use myosyn_synergy::NonNegativeSolver;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    algebra::divide,
    repetition::{Repetitions, column_quantiles, rows_in},
};

/// How far the noise covariance is drawn toward its diagonal; a calibration has few steps.
const SHRINKAGE: f32 = 0.3;
/// Added to every variance, as a share of a typical one, so that no source is trusted blindly.
const VARIANCE_FLOOR_SHARE: f32 = 0.1;
/// Three standard deviations, in median absolute residuals.
const OUTLIER_LIMIT: f32 = 3.0 * 1.48;
const OUTLIER_PASSES: usize = 2;

/// The postures' patterns, and how much each source is to be believed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Unmixing {
    /// Postures by sources: the median activity above rest.
    pub templates: Array2<f32>,
    /// The templates times the inverse covariance of the noise.
    pub probes: Array2<f32>,
    /// The standard deviation of each source's noise.
    pub deviations: Array1<f32>,
}

impl Unmixing {
    /// Learns from `activity` above `rest` (steps by sources).
    pub fn fit(activity: ArrayView2<'_, f32>, rest: &Array1<f32>, cues: &Repetitions) -> Self {
        let source_count = activity.ncols();
        let mut templates = Array2::zeros((cues.held.len(), source_count));
        let mut covariance = Array2::<f32>::zeros((source_count, source_count));
        for (mut template, runs) in templates.rows_mut().into_iter().zip(&cues.held) {
            let steps = rows_in(activity, runs);
            template.assign(&column_quantiles(steps.view(), 0.5));
            let power = template.dot(&template);
            if power > 0.0 {
                // Effort wavers along the template, which is no noise. The rest grows with the level.
                let efforts = (steps.dot(&template) / power).insert_axis(Axis(1));
                let noise = steps - efforts * &template;
                let level = (&template + rest).pow2().sum().max(power);
                covariance += &(noise.t().dot(&noise) / (level * noise.nrows() as f32));
            }
        }
        let variances = covariance.diag().to_owned();
        let typical = median(variances.iter().copied()).max(0.5 * variances.mean().unwrap_or(0.0));
        let variances = variances + (VARIANCE_FLOOR_SHARE * typical).max(1e-12);
        let shrunk = (1.0 - SHRINKAGE) * covariance + SHRINKAGE * Array2::from_diag(&variances);
        Self {
            probes: divide(&templates, &shrunk).unwrap_or_else(|| &templates / &variances),
            templates,
            deviations: variances.sqrt(),
        }
    }

    pub fn solver(&self) -> NonNegativeSolver {
        NonNegativeSolver::weighted(self.templates.view(), self.probes.view())
    }

    /// The amount of each posture, and how much of the activity each would explain alone.
    ///
    /// The second names the motion: amounts favour weak postures, since a small misfit of a strong
    /// one is a large amount of them.
    pub fn unmix(
        &self,
        solver: &NonNegativeSolver,
        activity: ArrayView1<'_, f32>,
    ) -> (Array1<f32>, Array1<f32>) {
        let mut believed = activity.to_owned();
        let mut amounts = solver.solve(activity);
        // An electrode that lifts off gives a burst, which is cut down to what the others support.
        for _ in 0..OUTLIER_PASSES {
            let fitted = amounts.dot(&self.templates);
            let residuals = (&activity - &fitted) / &self.deviations;
            let limit = (OUTLIER_LIMIT * median(residuals.abs())).max(0.0);
            believed = fitted + residuals.clamp(-limit, limit) * &self.deviations;
            amounts = solver.solve(believed.view());
        }
        let sizes = (&self.templates * &self.probes).sum_axis(Axis(1));
        let sizes = sizes.mapv(|size| size.max(f32::MIN_POSITIVE).sqrt());
        (amounts, self.probes.dot(&believed) / sizes)
    }
}
