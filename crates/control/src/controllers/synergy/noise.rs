//! How much each source is to be believed, and fitting patterns accordingly.

use myosyn_signal::statistics::median;
use myosyn_synergy::NonNegativeSolver;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2, Axis};

use crate::{
    algebra::divide,
    calibration::repetition::{Repetitions, column_quantiles, rows_in},
};

/// How far the covariance is drawn toward its diagonal; a calibration has few steps.
const SHRINKAGE: f32 = 0.3;
/// Added to every variance, as a share of a typical one, so that no source is trusted blindly.
const VARIANCE_FLOOR_SHARE: f32 = 0.1;
/// A unit that is steady in every posture still starts and stops in the blends between them. So its
/// variance is raised by so many typical ones, and this share of its covariances is kept.
const RECRUITMENT_VARIANCE: f32 = 2.0;
const RECRUITMENT_KEPT_SHARE: f32 = 0.6;
/// Three standard deviations, in median absolute residuals.
const OUTLIER_LIMIT: f32 = 3.0 * 1.48;
const OUTLIER_PASSES: usize = 2;

/// How the sources scatter while a posture is held.
pub(crate) struct Noise {
    covariance: Array2<f32>,
    variances: Array1<f32>,
}

impl Noise {
    /// The median of `activity` above `rest` (steps by sources) in each posture, and the scatter about those.
    pub fn about_templates(
        activity: ArrayView2<'_, f32>,
        rest: &Array1<f32>,
        cues: &Repetitions,
    ) -> (Array2<f32>, Self) {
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
        let covariance = (1.0 - SHRINKAGE) * covariance + SHRINKAGE * Array2::from_diag(&variances);
        (
            templates,
            Self {
                covariance,
                variances,
            },
        )
    }

    /// The same for motor units while they are being recruited.
    pub fn with_recruitment(self) -> Self {
        let typical = median(self.variances.iter().copied());
        let variances = self.variances + RECRUITMENT_VARIANCE * typical;
        let diagonal = (1.0 - RECRUITMENT_KEPT_SHARE) * Array2::from_diag(&variances);
        Self {
            covariance: RECRUITMENT_KEPT_SHARE * self.covariance + diagonal,
            variances,
        }
    }

    /// `patterns` (by sources) times the inverse covariance.
    pub fn probes(&self, patterns: &Array2<f32>) -> Array2<f32> {
        divide(patterns, &self.covariance).unwrap_or_else(|| patterns / &self.variances)
    }

    pub fn deviations(&self) -> Array1<f32> {
        self.variances.sqrt()
    }
}

/// The amount of each of the `solver`'s `patterns`, and the activity as far as it was believed. An
/// electrode that lifts off gives a burst, which is cut down to what the others support.
pub(crate) fn solve_robustly(
    solver: &NonNegativeSolver,
    patterns: &Array2<f32>,
    deviations: &Array1<f32>,
    activity: ArrayView1<'_, f32>,
) -> (Array1<f32>, Array1<f32>) {
    let mut believed = activity.to_owned();
    let mut amounts = solver.solve(activity);
    for _ in 0..OUTLIER_PASSES {
        let fitted = amounts.dot(patterns);
        let residuals = (&activity - &fitted) / deviations;
        let limit = (OUTLIER_LIMIT * median(residuals.abs())).max(0.0);
        believed = fitted + residuals.clamp(-limit, limit) * deviations;
        amounts = solver.solve(believed.view());
    }
    (amounts, believed)
}
