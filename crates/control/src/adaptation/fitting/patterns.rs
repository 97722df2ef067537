//! Where the classes lie among the features, under one measure of distance for all of them.

use myosyn_signal::statistics::median;
use ndarray::{Array1, Array2, ArrayView1, ArrayView2, Axis};

use crate::{
    adaptation::Turn, algebra::whitener, calibration::repetition::map_rows,
    controllers::recognition::Classifier, features::Space,
};

/// From one wearing to the next, the deviation in log amplitude of each source, and of all together.
const GAIN_DEVIATION: f32 = 0.15;
const EFFORT_DEVIATION: f32 = 0.3;
/// Of the way from rest to a usual motion, in log amplitude.
const LOUDEST_REST_SHARE: f32 = 0.25;

#[derive(Clone, Debug)]
pub(super) struct Patterns {
    pub space: Space,
    /// As calibrated: the variants of rest, rest itself, the motions and the combinations.
    pub components: Array2<f32>,
    /// Which of them is rest itself.
    pub rest: usize,
    whitener: Array2<f32>,
}

impl Patterns {
    /// There are none for a damaged classifier.
    pub fn new(classifier: &Classifier, space: Space) -> Option<Self> {
        let all: Vec<usize> = (0..space.size()).collect();
        let covariances: Vec<_> = classifier.covariances(&all).collect();
        let effort = space.identity().insert_axis(Axis(1));
        let mut covariance = EFFORT_DEVIATION.powi(2) * effort.dot(&effort.t())
            + GAIN_DEVIATION.powi(2) * Array2::from_diag(&space.identity());
        for each in &covariances {
            covariance.scaled_add(1.0 / covariances.len() as f32, each);
        }
        Some(Self {
            components: classifier.components(),
            rest: classifier.rest_variant_count(),
            whitener: whitener(&covariance)?.0,
            space,
        })
    }

    /// The components for a band that has turned by this fraction of a channel.
    pub fn turned(&self, channels: f32) -> Array2<f32> {
        let turn = Turn::new(self.space, channels, false);
        let mut turned = map_rows(self.components.view(), self.space.size(), |centre| {
            turn.apply(centre)
        });
        // At rest an electrode gives mostly its own noise, wherever it lies.
        for component in 0..=self.rest {
            turned
                .row_mut(component)
                .assign(&self.components.row(component));
        }
        turned
    }

    /// Rows of features, in units in which [`distances`] are Mahalanobis distances.
    pub fn whitened(&self, rows: ArrayView2<'_, f32>) -> Array2<f32> {
        rows.dot(&self.whitener.t())
    }

    /// The same for one row.
    pub fn whitened_row(&self, row: ArrayView1<'_, f32>) -> Array1<f32> {
        self.whitener.dot(&row)
    }

    /// The squared length of a difference between features.
    pub fn squared_length(&self, gap: &Array1<f32>) -> f32 {
        self.whitener.dot(gap).pow2().sum()
    }

    /// A squared distance that is `per_feature` in each of them.
    pub fn limit(&self, per_feature: f32) -> f32 {
        per_feature * self.space.size() as f32
    }

    /// The loudness up to which rest is learnt. Above it, rest would swallow gentle contractions.
    pub fn loudest_rest(&self) -> f32 {
        let of = |component| self.loudness(self.components.row(component));
        let usual = median((self.rest + 1..self.components.nrows()).map(of));
        of(self.rest) + LOUDEST_REST_SHARE * (usual - of(self.rest))
    }

    /// The mean log amplitude of the sources.
    pub fn loudness(&self, features: ArrayView1<'_, f32>) -> f32 {
        features.iter().take(self.space.source_count).sum::<f32>() / self.space.source_count as f32
    }
}

/// The squared distance from `point` to each row of `centres`.
pub(super) fn distances(centres: &Array2<f32>, point: ArrayView1<'_, f32>) -> Array1<f32> {
    let distance =
        |centre: ArrayView1<'_, f32>| centre.iter().zip(point).map(|(a, b)| (a - b).powi(2)).sum();
    centres.rows().into_iter().map(distance).collect()
}
