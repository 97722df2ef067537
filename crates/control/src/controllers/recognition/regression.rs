//! Ridge regression from the root of the powers to the amount of every motion.

use ndarray::{Array1, Array2, ArrayView1, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    algebra::{are_finite, divide},
    calibration::repetition::{Repetitions, column_quantiles, rows_in},
    features::{Examples, Space, Synthesiser, Variation},
};

const VARIATION: Variation = Variation {
    effort: 0.2,
    source: 0.1,
};
const DRAWS_PER_CLASS: usize = 200;
/// As a share of the features' mean square.
const RIDGE_SHARE: f32 = 0.003;
/// An amount below this is put down to another motion's leak. A noisy rest raises it, up to the second.
const DEAD_ZONES: [f32; 2] = [0.2, 0.5];
/// A lag of about 150 ms.
const SMOOTHING_SHARE: f32 = 0.35;

/// The normal equations, which can be solved for any set of live sources.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Regression {
    rest: Array1<f32>,
    /// Features by features, with the ridge.
    gram: Array2<f32>,
    /// Motions by features.
    moments: Array2<f32>,
    dead_zones: Array1<f32>,
}

impl Regression {
    pub fn fit(examples: &Examples, cues: &Repetitions, space: Space) -> Self {
        let (roots, size) = (examples.roots.view(), space.size());
        let resting = rows_in(roots, &cues.rests);
        let rest = column_quantiles(resting.view(), 0.5);
        let mut synthesiser = Synthesiser::new(roots, space);
        let (mut gram, mut moments) = (
            Array2::zeros((size, size)),
            Array2::zeros((cues.held.len(), size)),
        );
        for (class, runs) in cues.classes().enumerate() {
            let template = column_quantiles(rows_in(roots, runs).view(), 0.5) - &rest;
            let mut features = Array2::zeros((DRAWS_PER_CLASS, size));
            let rows = runs.iter().cloned().flatten().cycle();
            for (mut feature, row) in features.rows_mut().into_iter().zip(rows) {
                feature.assign(&(synthesiser.vary(row, VARIATION) - &rest));
            }
            gram += &features.t().dot(&features);
            if class > 0 {
                // The effort is measured, since a cue does not say how hard it was followed.
                let efforts =
                    features.dot(&template) / template.dot(&template).max(f32::MIN_POSITIVE);
                moments.row_mut(class - 1).assign(&efforts.dot(&features));
            }
        }
        let ridge = RIDGE_SHARE * gram.diag().sum() / size as f32;
        gram.diag_mut()
            .mapv_inplace(|value: f32| value + ridge.max(f32::MIN_POSITIVE));
        let weights = divide(&moments, &gram).unwrap_or_else(|| Array2::zeros(moments.dim()));
        let at_rest = column_quantiles((resting - &rest).dot(&weights.t()).view(), 0.95);
        Self {
            dead_zones: at_rest.mapv(|amount| (1.5 * amount).clamp(DEAD_ZONES[0], DEAD_ZONES[1])),
            rest,
            gram,
            moments,
        }
    }

    pub fn is_valid(&self, space: Space, posture_count: usize) -> bool {
        let size = space.size();
        (self.rest.len(), self.gram.dim(), self.moments.dim())
            == (size, (size, size), (posture_count, size))
            && self.dead_zones.len() == posture_count
            && self
                .dead_zones
                .iter()
                .all(|zone| (0.0..=DEAD_ZONES[1]).contains(zone))
            && are_finite(self.rest.iter().chain(&self.gram).chain(&self.moments))
    }
}

/// A [`Regression`] at work on a stream, on the sources that are alive.
#[derive(Clone, Debug)]
pub(crate) struct OnlineRegression {
    space: Space,
    kept: Vec<usize>,
    rest: Array1<f32>,
    weights: Array2<f32>,
    dead_zones: Array1<f32>,
    smoothed: Option<Array1<f32>>,
}

impl OnlineRegression {
    /// There is none for a damaged regression.
    pub fn new(regression: &Regression, whole: Space, dead: &[bool]) -> Option<Self> {
        let (space, kept) = whole.without(dead);
        let gram = regression
            .gram
            .select(Axis(0), &kept)
            .select(Axis(1), &kept);
        Some(Self {
            rest: regression.rest.select(Axis(0), &kept),
            weights: divide(&regression.moments.select(Axis(1), &kept), &gram)?,
            dead_zones: regression.dead_zones.clone(),
            smoothed: None,
            space,
            kept,
        })
    }

    /// Goes on from where `earlier` had got to.
    pub fn continue_from(&mut self, earlier: &Self) {
        self.smoothed.clone_from(&earlier.smoothed);
    }

    /// Forgets what came before.
    pub fn restart(&mut self) {
        self.smoothed = None;
    }

    /// The amount of each motion, from the next window's powers: 1 is the calibrated effort.
    pub fn amounts(&mut self, powers: ArrayView1<'_, f32>) -> Array1<f32> {
        let root = self
            .space
            .map_positive(powers.select(Axis(0), &self.kept).view(), f32::sqrt);
        let now = self.weights.dot(&(root - &self.rest));
        let before = self
            .smoothed
            .take()
            .filter(|before| are_finite(before))
            .unwrap_or_else(|| now.clone());
        let smoothed = self
            .smoothed
            .insert(SMOOTHING_SHARE * now + (1.0 - SMOOTHING_SHARE) * before);
        ((&*smoothed - &self.dead_zones) / (1.0 - &self.dead_zones)).mapv(|amount| amount.max(0.0))
    }
}
