//! Learning where each motion lies among the logarithms of the powers, and how it spreads.

use myosyn_signal::Sort;
use ndarray::{Array1, Array2, Axis, concatenate};
use serde::{Deserialize, Serialize};

use crate::{
    algebra::are_finite,
    calibration::repetition::{Repetitions, map_rows, rows_in},
    features::{Examples, Space, Synthesiser, Variation},
};

/// How far each covariance is drawn toward a sphere.
const SHRINKAGE: f32 = 0.35;
/// How much of a class's covariance is its own; the rest is that of all classes.
const OWN_SHARE: f32 = 0.4;
/// Beyond these, the classes share one covariance: a calibration could not tell theirs apart, and
/// its file would grow large.
const MOST_OWN_FEATURES: usize = 80;
const MOST_OWN_VALUES: usize = 80_000;
const VARIANCE_FLOOR: f32 = 1e-4;
/// An arm rests in more than one way: limp, held up, or not yet quite relaxed after a motion.
const REST_VARIANT_COUNT: usize = 3;

const REST: Variation = Variation {
    effort: 0.3,
    source: 0.15,
};
const ALONE: Variation = Variation {
    effort: 0.3,
    source: 0.1,
};
/// Where there are combinations, a louder single motion is more likely one of them.
const BESIDE_COMBINATIONS: Variation = Variation {
    effort: 0.12,
    source: 0.1,
};
/// People make a part of a combination differently, and more gently, than they make it alone.
const AS_PART: Variation = Variation {
    effort: 0.35,
    source: 0.25,
};
const PART_EFFORT: f32 = 0.55;

/// A centre and a covariance for rest, for each motion and for each combination.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Classifier {
    /// Classes by the packed logarithm of the root of the powers.
    pub centres: Array2<f32>,
    /// The lower triangle of each class's covariance, or of one for all.
    spreads: Vec<Vec<f32>>,
    /// Further centres of rest, which share its covariance. The first release kept none.
    #[serde(default)]
    rest_variants: Vec<Array1<f32>>,
}

impl Classifier {
    /// Learns from `draw_count` windows of each class, varied from those in `cues`. A combination
    /// lists its parts by their indices among the motions; its windows are sums of theirs.
    pub fn fit(
        examples: &Examples,
        cues: &Repetitions,
        space: Space,
        combinations: &[Vec<usize>],
        draw_count: usize,
    ) -> Self {
        let mut synthesiser = Synthesiser::new(examples.roots.view(), space);
        let single = if combinations.is_empty() {
            ALONE
        } else {
            BESIDE_COMBINATIONS
        };
        let recipes = [(vec![&cues.rests], REST, 1.0)]
            .into_iter()
            .chain(cues.held.iter().map(|runs| (vec![runs], single, 1.0)))
            .chain(combinations.iter().map(|parts| {
                (
                    parts.iter().map(|&part| &cues.held[part]).collect(),
                    AS_PART,
                    PART_EFFORT,
                )
            }));
        let (size, class_count) = (space.size(), 1 + cues.held.len() + combinations.len());
        let keeps_own =
            size <= MOST_OWN_FEATURES && class_count * size * size <= 2 * MOST_OWN_VALUES;
        let mut centres = Array2::zeros((class_count, size));
        let (mut shared, mut own) = (Array2::<f32>::zeros((size, size)), Vec::new());
        for (mut centre, (parts, variation, effort)) in centres.rows_mut().into_iter().zip(recipes)
        {
            let mut features = Array2::zeros((draw_count, size));
            for mut row in features.rows_mut() {
                let root = (parts.iter()).fold(Array1::zeros(size), |sum, runs| {
                    sum + synthesiser.draw(runs, variation)
                });
                row.assign(&space.map_positive((root * effort).view(), f32::ln));
            }
            centre.assign(&(features.sum_axis(Axis(0)) / draw_count as f32));
            features -= &centre;
            let covariance = features.t().dot(&features) / draw_count as f32;
            shared.scaled_add(1.0 / class_count as f32, &covariance);
            own.extend(keeps_own.then_some(covariance));
        }
        let sphere = Array2::eye(size) * (shared.diag().sum() / size as f32).max(VARIANCE_FLOOR);
        let spread = |own: &Array2<f32>| {
            let blend = OWN_SHARE * own + (1.0 - OWN_SHARE) * &shared;
            let shrunk = (1.0 - SHRINKAGE) * blend + SHRINKAGE * &sphere;
            (0..size)
                .flat_map(|row| (0..=row).map(move |column| (row, column)))
                .map(|place| shrunk[place])
                .collect()
        };
        let spreads = if keeps_own {
            own.iter().map(spread).collect()
        } else {
            vec![spread(&shared)]
        };
        Self {
            centres,
            spreads,
            rest_variants: rest_variants(examples, cues, space),
        }
    }

    /// How many of the [components](Self::components) come before the classes.
    pub fn rest_variant_count(&self) -> usize {
        self.rest_variants.len()
    }

    /// Every centre: the variants of rest, and then the classes.
    pub fn components(&self) -> Array2<f32> {
        let shape = (self.rest_variants.len(), self.centres.ncols());
        let variants =
            Array2::from_shape_fn(shape, |(row, column)| self.rest_variants[row][column]);
        concatenate![Axis(0), variants, self.centres]
    }

    /// Each class's covariance among the `kept` features, or one for all.
    pub fn covariances(&self, kept: &[usize]) -> impl Iterator<Item = Array2<f32>> {
        self.spreads.iter().map(move |triangle| {
            Array2::from_shape_fn((kept.len(), kept.len()), |(a, b)| {
                let (row, column) = (kept[a.max(b)], kept[a.min(b)]);
                triangle[row * (row + 1) / 2 + column]
            })
        })
    }

    pub fn is_valid(&self, space: Space, class_count: usize) -> bool {
        let size = space.size();
        self.centres.dim() == (class_count, size)
            && [1, class_count].contains(&self.spreads.len())
            && self
                .spreads
                .iter()
                .all(|triangle| triangle.len() == size * (size + 1) / 2)
            && are_finite(self.centres.iter().chain(self.spreads.iter().flatten()))
            && (self.rest_variants.iter()).all(|centre| centre.len() == size && are_finite(centre))
    }
}

/// The centres of equal parts of the resting windows, cut across the direction in which they vary most.
fn rest_variants(examples: &Examples, cues: &Repetitions, space: Space) -> Vec<Array1<f32>> {
    let roots = rows_in(examples.roots.view(), &cues.rests);
    let features = map_rows(roots.view(), space.size(), |root| {
        space.map_positive(root, f32::ln)
    });
    let count = features.nrows();
    let centred = &features - features.sum_axis(Axis(0)) / count as f32;
    let mut direction = space.identity();
    for _ in 0..20 {
        direction = centred.dot(&direction).dot(&centred);
        direction /= direction.dot(&direction).sqrt().max(f32::MIN_POSITIVE);
    }
    let (places, mut order) = (centred.dot(&direction), (0..count).collect::<Vec<_>>());
    order.order_by(|&a, &b| places[a].total_cmp(&places[b]));
    let part = |index: usize| {
        let start = index * count / REST_VARIANT_COUNT;
        let rows = &order[start..((index + 1) * count / REST_VARIANT_COUNT).max(start + 1)];
        features.select(Axis(0), rows).sum_axis(Axis(0)) / rows.len() as f32
    };
    (0..REST_VARIANT_COUNT).map(part).collect()
}
