//! The synergies of some activity, with every source scaled to 1.

use myosyn_synergy::{FactorisationSettings, Fit, RankRule, extract};
use ndarray::{Array1, Array2, ArrayView2, s};
use serde::{Deserialize, Serialize};

use crate::repetition::column_quantiles;

/// Stands for a maximum, without being set by one artefact.
pub(crate) const PEAK_QUANTILE: f32 = 0.99;
/// A source that hardly ever moves must not be blown up to the size of the others.
const SMALLEST_SCALE_SHARE: f32 = 0.1;
/// Activity smoothed at 2.5 Hz is factorised at no more than this many steps.
const MOST_STEPS: usize = 1200;

/// Synergies found by non-negative matrix factorisation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Synergies {
    /// The rule that chose their number.
    pub rule: RankRule,
    /// The fit at every rank tried.
    pub curve: Vec<Fit>,
    /// What each source is divided by first.
    pub scales: Array1<f32>,
    /// Synergies by sources, scaled so that each activation peaks at about 1.
    pub weights: Array2<f32>,
}

impl Synergies {
    /// Extracts them from non-negative `activity` (steps by sources), once for each of `rules`.
    pub fn by_rules<const N: usize>(
        activity: ArrayView2<'_, f32>,
        rules: [RankRule; N],
    ) -> [Self; N] {
        let scales = scales(activity);
        let stride = activity.nrows().div_ceil(MOST_STEPS).max(1);
        let scaled = &activity.slice(s![..;stride, ..]) / &scales;
        let extraction = extract(scaled.view(), &FactorisationSettings::default());
        rules.map(|rule| {
            let chosen = extraction.chosen(rule);
            let heights = column_quantiles(chosen.activations.view(), PEAK_QUANTILE);
            Self {
                rule,
                curve: extraction.curve().to_vec(),
                scales: scales.clone(),
                weights: &chosen.weights * &heights.insert_axis(ndarray::Axis(1)),
            }
        })
    }

    /// The activation of each synergy at each step of `activity`: steps by synergies.
    ///
    /// # Panics
    /// Where `activity` has other sources than they were extracted from.
    pub fn activations(&self, activity: ArrayView2<'_, f32>) -> Array2<f32> {
        let solver = myosyn_synergy::NonNegativeSolver::new(self.weights.view());
        let scaled = &activity / &self.scales;
        crate::repetition::map_rows(scaled.view(), self.weights.nrows(), |step| {
            solver.solve(step)
        })
    }
}

/// What to divide each source of non-negative `activity` (steps by sources) by, to make it peak at 1.
pub(crate) fn scales(activity: ArrayView2<'_, f32>) -> Array1<f32> {
    let peaks = column_quantiles(activity, PEAK_QUANTILE);
    let typical = peaks.mean().filter(|&mean| mean > 0.0).unwrap_or(1.0);
    peaks.mapv(|peak| peak.max(SMALLEST_SCALE_SHARE * typical))
}
