//! The synergies of some activity, with every source scaled to 1.

use myosyn_synergy::{Extraction, FactorisationSettings, Fit, RankRule, extract, factorise};
use ndarray::{Array1, Array2, ArrayView2, s};
use serde::{Deserialize, Serialize};

use crate::calibration::repetition::column_quantiles;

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
    /// The rule that chose their number, or the least number.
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
        let ranks = Ranks::of(activity);
        rules.map(|rule| ranks.synergies(ranks.count_by(rule), rule))
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.weights.nrows()
    }

    /// How many the rule alone would choose.
    pub fn rule_count(&self) -> usize {
        self.rule.choose(&self.curve)
    }

    /// The activation of each synergy at each step of `activity`: steps by synergies.
    ///
    /// # Panics
    /// Where `activity` has other sources than they were extracted from.
    pub fn activations(&self, activity: ArrayView2<'_, f32>) -> Array2<f32> {
        let solver = myosyn_synergy::NonNegativeSolver::new(self.weights.view());
        let scaled = &activity / &self.scales;
        crate::calibration::repetition::map_rows(scaled.view(), self.weights.nrows(), |step| {
            solver.solve(step)
        })
    }
}

/// The factorisations of some activity at every rank.
pub(crate) struct Ranks {
    pub scales: Array1<f32>,
    /// What was factorised: steps by sources.
    scaled: Array2<f32>,
    extraction: Extraction,
}

impl Ranks {
    /// Of non-negative `activity` (steps by sources).
    pub fn of(activity: ArrayView2<'_, f32>) -> Self {
        let scales = scales(activity);
        let stride = activity.nrows().div_ceil(MOST_STEPS).max(1);
        let scaled = &activity.slice(s![..;stride, ..]) / &scales;
        Self {
            extraction: extract(scaled.view(), &FactorisationSettings::default()),
            scales,
            scaled,
        }
    }

    pub fn highest(&self) -> usize {
        self.extraction.curve().len()
    }

    pub fn count_by(&self, rule: RankRule) -> usize {
        rule.choose(self.extraction.curve())
    }

    /// So many synergies, at least one. Beyond the highest rank they are factorised now.
    pub fn synergies(&self, count: usize, rule: RankRule) -> Synergies {
        let chosen = (self.extraction.factorisations().get(count - 1).cloned())
            .unwrap_or_else(|| factorise(self.scaled.view(), count, &Default::default()));
        let heights = column_quantiles(chosen.activations.view(), PEAK_QUANTILE);
        Synergies {
            rule,
            curve: self.extraction.curve().to_vec(),
            scales: self.scales.clone(),
            weights: &chosen.weights * &heights.insert_axis(ndarray::Axis(1)),
        }
    }
}

/// What to divide each source of non-negative `activity` (steps by sources) by, to make it peak at 1.
pub(crate) fn scales(activity: ArrayView2<'_, f32>) -> Array1<f32> {
    let peaks = column_quantiles(activity, PEAK_QUANTILE);
    let typical = peaks.mean().filter(|&mean| mean > 0.0).unwrap_or(1.0);
    peaks.mapv(|peak| peak.max(SMALLEST_SCALE_SHARE * typical))
}
