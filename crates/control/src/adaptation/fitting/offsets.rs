//! How far each class has moved from where it was calibrated.
//!
//! The offsets are those of a Gaussian process: a part that all motions share, a part that a
//! combination shares with its motions, and a part of each one's own. So a motion that has not been
//! seen yet already gains from the others. They are always fitted anew from the calibration and
//! shrunk toward it, so they cannot wander off as repeated self-training does.

use ndarray::{Array1, Array2, ArrayView2, Axis, s};

use super::patterns::{Patterns, distances};
use crate::algebra::{divide, greatest};

/// The prior variances of the first two parts, on a scale on which the last two add up to 1.
const SHARED_VARIANCE: f32 = 0.25;
const PART_VARIANCE: f32 = 0.5;
/// A combination was only ever synthesised, so it may lie much further off.
const COMBINATION_VARIANCE: f32 = 4.0;
/// And an arm rests differently from minute to minute.
const REST_VARIANCE: f32 = 4.0;
/// On the same scale, the variance of one cue about its motion's centre: a part that every cue has,
/// and one that averages out over its steps.
const CUE_VARIANCES: [f32; 2] = [0.1, 10.0];
/// That of stretches without a cue: one part that does not average out, since they are told apart
/// by the very centres that they move, and one that does.
const UNCUED_VARIANCES: [f32; 2] = [0.45, 3.0];
/// A stretch beyond this squared distance per feature from every class belongs to none.
const OUTLIER_DISTANCE: f32 = 0.85;
const ASSIGNMENT_SHARPNESS: f32 = 0.5;
/// A cue lowers a motion's log amplitude by no more than this, since games ask for any effort. Without
/// a cue it is not moved at all, or it would slide into rest, drawn by every release.
const MOST_CUED_EFFORT: f32 = 0.3;
const PASS_COUNT: usize = 3;

/// The mean features of so many steps, which a cue puts down to a component.
pub(super) struct Cued {
    pub component: usize,
    pub features: Array1<f32>,
    pub step_count: usize,
}

/// The weighted gaps between what was seen and each component.
#[derive(Clone)]
struct Tally {
    sums: Array2<f32>,
    precisions: Array1<f32>,
}

#[derive(Clone, Debug)]
pub(super) struct OffsetModel {
    /// The prior covariance between the components' offsets.
    prior: Array2<f32>,
    /// How many components move without cues. With combinations those are only rest's, since a
    /// combination and its part would each settle on a way of making the other.
    uncued_count: usize,
}

impl OffsetModel {
    /// `parts` lists the motions of each class after rest.
    pub fn new(patterns: &Patterns, parts: &[Vec<usize>]) -> Self {
        let count = patterns.components.nrows();
        let parts_of = |component: usize| Some(&parts[component.checked_sub(patterns.rest + 1)?]);
        let covariance =
            |(first, second): (usize, usize)| match parts_of(first).zip(parts_of(second)) {
                Some((ours, theirs)) => {
                    let common = ours.iter().filter(|part| theirs.contains(part)).count() as f32;
                    let overlap = common / ((ours.len() * theirs.len()) as f32).sqrt();
                    let own = if ours.len() > 1 {
                        COMBINATION_VARIANCE
                    } else {
                        1.0 - PART_VARIANCE
                    };
                    SHARED_VARIANCE + PART_VARIANCE * overlap + f32::from(first == second) * own
                }
                // Rest itself is the anchor. Only its variants move.
                None => f32::from(first == second && first < patterns.rest) * REST_VARIANCE,
            };
        Self {
            prior: Array2::from_shape_fn((count, count), covariance),
            uncued_count: if parts.iter().any(|parts| parts.len() > 1) {
                patterns.rest
            } else {
                count
            },
        }
    }

    /// The offsets from `centres` that explain the `cued` features, and the `uncued` ones
    /// (stretches by features).
    pub fn fit(
        &self,
        patterns: &Patterns,
        centres: &Array2<f32>,
        cued: &[Cued],
        uncued: ArrayView2<'_, f32>,
    ) -> Array2<f32> {
        let mut known = Tally {
            sums: Array2::zeros(centres.dim()),
            precisions: Array1::zeros(centres.nrows()),
        };
        for cue in cued {
            let gap = &cue.features - &centres.row(cue.component);
            let gap = limit_effort(patterns, gap, cue.component, MOST_CUED_EFFORT);
            let precision = 1.0 / (CUE_VARIANCES[0] + CUE_VARIANCES[1] / cue.step_count as f32);
            known
                .sums
                .row_mut(cue.component)
                .scaled_add(precision, &gap);
            known.precisions[cue.component] += precision;
        }
        let mut offsets = self.solve(&known);
        let (points, loudest_rest) = (patterns.whitened(uncued), patterns.loudest_rest());
        for _ in (0..PASS_COUNT).filter(|_| !uncued.is_empty()) {
            let mut shares = assign(
                patterns,
                &patterns.whitened((centres + &offsets).view()),
                &points,
            );
            for (mut shares, stretch) in shares.rows_mut().into_iter().zip(uncued.rows()) {
                if patterns.loudness(stretch) > loudest_rest {
                    shares.slice_mut(s![..patterns.rest]).fill(0.0);
                }
            }
            let (counts, sums, mut all) = (
                shares.sum_axis(Axis(0)),
                shares.t().dot(&uncued),
                known.clone(),
            );
            for component in (0..self.uncued_count).filter(|&component| counts[component] > 1e-3) {
                let gap = &sums.row(component) / counts[component] - centres.row(component);
                let gap = limit_effort(patterns, gap, component, 0.0);
                let precision =
                    1.0 / (UNCUED_VARIANCES[0] + UNCUED_VARIANCES[1] / counts[component]);
                all.sums.row_mut(component).scaled_add(precision, &gap);
                all.precisions[component] += precision;
            }
            offsets = self.solve(&all);
        }
        offsets
    }

    fn solve(&self, tally: &Tally) -> Array2<f32> {
        let variances = tally.precisions.mapv(|precision| 1.0 / precision.max(1e-6));
        let means = &tally.sums * &variances.view().insert_axis(Axis(1));
        let gain = divide(&self.prior, &(&self.prior + &Array2::from_diag(&variances)));
        gain.map_or(Array2::zeros(means.dim()), |gain| gain.dot(&means))
    }
}

/// The share of each of the whitened `points` that belongs to each component.
fn assign(patterns: &Patterns, centres: &Array2<f32>, points: &Array2<f32>) -> Array2<f32> {
    let mut shares = Array2::zeros((points.nrows(), centres.nrows()));
    for (mut shares, point) in shares.rows_mut().into_iter().zip(points.rows()) {
        let scores = -0.5 * ASSIGNMENT_SHARPNESS * distances(centres, point);
        let of_outlier = -0.5 * ASSIGNMENT_SHARPNESS * patterns.limit(OUTLIER_DISTANCE);
        let best = scores[greatest(&scores)].max(of_outlier);
        let weights = (scores - best).exp();
        shares.assign(&(&weights / (weights.sum() + (of_outlier - best).exp())));
    }
    shares
}

/// The `gap` from a component, lowering a motion's effort by at most so much. It is never raised,
/// which would make gentle contractions harder to recognise.
fn limit_effort(patterns: &Patterns, gap: Array1<f32>, component: usize, most: f32) -> Array1<f32> {
    let effort = patterns.loudness(gap.view()) * f32::from(component > patterns.rest);
    gap - (effort - effort.clamp(-most, 0.0)) * patterns.space.identity()
}
