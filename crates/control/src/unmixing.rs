//! The unmixing map: activity as a non-negative mix of the postures' own patterns.

use std::ops::Range;

use myosyn_signal::statistics::median;
use myosyn_synergy::NonNegativeSolver;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    algebra::divide,
    ramps,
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
    /// The probes and the templates at each [light stage](ramps), or none if effort only scales them.
    #[serde(default)]
    pub lighter: Vec<[Array2<f32>; 2]>,
}

impl Unmixing {
    /// Learns from `activity` above `rest` (steps by sources). Light efforts are learnt from each
    /// posture's `cued` steps, unless there are none.
    pub fn fit(
        activity: ArrayView2<'_, f32>,
        rest: &Array1<f32>,
        cues: &Repetitions,
        cued: &[Vec<Range<usize>>],
    ) -> Self {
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
        let probes_of = |templates: &Array2<f32>| {
            divide(templates, &shrunk).unwrap_or_else(|| templates / &variances)
        };
        let lighter = ramps::light_patterns(activity, cued, &templates).into_iter();
        Self {
            lighter: lighter
                .map(|patterns| [probes_of(&patterns), patterns])
                .collect(),
            probes: probes_of(&templates),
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
        if !self.lighter.is_empty() {
            let present = self.at_level_of(activity);
            return present.unmix(&present.solver(), activity);
        }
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

    /// With the pattern that each posture has when it is as loud as `activity`.
    fn at_level_of(&self, activity: ArrayView1<'_, f32>) -> Self {
        let weights = ramps::weights_at(activity, &self.templates);
        let blend = |held: &Array2<f32>, part: usize| {
            let stages = self.lighter.iter().map(|stage| &stage[part]).chain([held]);
            let weighted = stages.zip(weights.columns());
            weighted.fold(Array2::zeros(held.dim()), |sum, (stage, weights)| {
                sum + stage * &weights.insert_axis(Axis(1))
            })
        };
        Self {
            templates: blend(&self.templates, 1),
            probes: blend(&self.probes, 0),
            deviations: self.deviations.clone(),
            lighter: Vec::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{array, stack};

    use super::*;

    /// The efforts from which each unit fires. The first posture starts with a unit that is far more
    /// active in the second.
    const THRESHOLDS: [[f32; 5]; 2] = [[0.1, 0.5, 0.6, 2.0, 2.0], [0.4, 2.0, 2.0, 0.1, 2.0]];
    const RATES: [[f32; 5]; 2] = [[0.5, 1.5, 1.5, 0.0, 0.0], [1.0, 0.0, 0.0, 0.4, 0.0]];

    fn rates(posture: usize, effort: f32) -> Array1<f32> {
        let units = THRESHOLDS[posture].iter().zip(RATES[posture]);
        units
            .map(|(&threshold, rate)| rate * f32::from(effort >= threshold))
            .collect()
    }

    /// Each posture has a ramp of 40 steps, then a hold of 20. Only with `has_ramps` is effort graded.
    fn fitted(has_ramps: bool) -> Unmixing {
        let effort = |step: usize| {
            if has_ramps {
                (step as f32 / 40.0).min(1.0)
            } else {
                1.0
            }
        };
        let steps: Vec<_> = (0..120)
            .map(|step| rates(step / 60, effort(step % 60)))
            .collect();
        let views: Vec<_> = steps.iter().map(|step| step.view()).collect();
        let runs = |starts: [usize; 2]| {
            [0, 1].map(|posture| {
                [starts[posture]]
                    .map(|start| start..60 * (posture + 1))
                    .to_vec()
            })
        };
        let cues = Repetitions {
            labels: vec![1, 2],
            held: runs([40, 100]).into(),
            rests: Vec::new(),
        };
        Unmixing::fit(
            stack(Axis(0), &views).unwrap().view(),
            &Array1::zeros(5),
            &cues,
            &runs([0, 60]),
        )
    }

    fn amounts(unmixing: &Unmixing, activity: &Array1<f32>) -> Array1<f32> {
        unmixing.unmix(&unmixing.solver(), activity.view()).0
    }

    #[test]
    fn a_light_effort_is_its_own_postures_share_of_the_held_activity() {
        let (graded, light) = (fitted(true), rates(0, 0.3));
        let found = amounts(&graded, &light);
        assert!(
            (found[0] - 0.5 / 3.5).abs() < 0.02 && found[1] < 0.01,
            "{found}"
        );
        let misread = amounts(&fitted(false), &light);
        assert!(misread[1] > misread[0], "{misread}");
        for (posture, wanted) in [array![1.0, 0.0], array![0.0, 1.0]].iter().enumerate() {
            let found = amounts(&graded, &rates(posture, 1.0));
            assert!((&found - wanted).abs().sum() < 0.02, "{found}");
        }
    }

    #[test]
    fn sudden_cues_leave_the_held_patterns() {
        let sudden = fitted(false);
        assert_eq!(sudden.lighter.len(), ramps::LIGHT_STAGE_COUNT);
        for [_, templates] in &sudden.lighter {
            assert!((templates - &sudden.templates).abs().sum() < 1e-4);
        }
    }
}
