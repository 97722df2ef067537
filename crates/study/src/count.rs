//! The number of synergies in some envelopes, by one rule.

use std::sync::OnceLock;

use myosyn_messages::Text;
use myosyn_synergy::{
    Factorisation, FactorisationSettings, Fit, HIGHEST_RANK, RankRule, Score, Validated, factorise,
    rank_by_vaf_gain,
};
use ndarray::{Array1, Array2, ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    Envelopes, Kind, Progress, Rule, Settings, Signal, StudyError,
    rows::{Rows, mean_and_deviation, rows_of},
    warning::Warning,
};

/// With up to so many channels a curve has every rank. With more it ends just past the count, or
/// at the second number.
const RANK_LIMITS: [usize; 2] = [16, 24];

/// Threads that a caller lends, to try several ranks at once. They change no result.
#[derive(Clone, Copy)]
pub struct ThreadPool<'a> {
    /// How many there are.
    pub count: usize,
    /// Does the work for every index below a number, and returns when all is done.
    pub spread: &'a dyn Fn(usize, Work<'_>),
}

type Work<'a> = &'a (dyn Fn(usize) + Sync);

impl ThreadPool<'_> {
    pub(crate) const NONE: Self = Self {
        count: 1,
        spread: &|count, work| (0..count).for_each(work),
    };
}

/// The synergies of a recording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Count {
    /// How many there are: the rank that was asked for, else the rule's, else the highest tried.
    pub count: usize,
    /// The rank that meets the rule, if any does.
    pub rule_count: Option<usize>,
    /// The fit at each rank from 1.
    pub curve: Vec<Score>,
    /// Synergies by channels, after the channels' scaling. Each synergy's largest weight is 1.
    pub weights: Rows,
    /// What each channel's envelope was divided by.
    pub scales: Vec<f32>,
}

/// What is factorised: steps by sources, with the scale that each source was divided by.
pub(crate) struct Activity {
    pub values: Array2<f32>,
    pub scales: Array1<f32>,
}

impl Activity {
    /// Only Capsi-Morales et al. keep the rest.
    pub fn of(envelopes: &Envelopes, settings: &Settings) -> Self {
        let keeps_rest =
            matches!(settings.recipe(), Rule::R2 | Rule::Mse) && settings.movements.is_empty();
        let values = if keeps_rest {
            envelopes.values.clone()
        } else {
            envelopes.values.select(Axis(0), &envelopes.moving_steps())
        };
        let is_ready = envelopes.signal == Signal::Ready;
        Self::scaled(
            values,
            if is_ready {
                Rule::VafGain
            } else {
                settings.recipe()
            },
        )
    }

    /// Scano et al. leave the channels' sizes alone; one common scale changes no result, and keeps
    /// volts from vanishing in the arithmetic.
    pub fn scaled(mut values: Array2<f32>, rule: Rule) -> Self {
        let peak = |largest: f32, &value: &f32| largest.max(value);
        let scales = match rule {
            Rule::R2 | Rule::Mse => values.map_axis(Axis(0), |source| source.fold(0.0, peak)),
            Rule::CrossValidated => {
                values.map_axis(Axis(0), |source| mean_and_deviation(&source.to_vec())[1])
            }
            Rule::VafGain => Array1::from_elem(values.ncols(), values.fold(0.0, peak)),
        };
        let scales = scales.mapv(|scale| if scale.is_normal() { scale } else { 1.0 });
        values /= &scales;
        Self { values, scales }
    }
}

/// The factorisations of one activity, rank after rank.
pub(crate) struct RankSweep<'a> {
    activity: ArrayView2<'a, f32>,
    settings: &'a Settings,
    pub curve: Vec<Score>,
    weights: Vec<Array2<f32>>,
}

impl<'a> RankSweep<'a> {
    /// Raises the rank until the rule is decided, or with `is_whole` as far as a curve is shown.
    pub fn swept(
        activity: ArrayView2<'a, f32>,
        settings: &'a Settings,
        is_whole: bool,
        progress: Progress<'_>,
    ) -> Self {
        Self::swept_with(ThreadPool::NONE, activity, settings, is_whole, progress)
    }

    fn swept_with(
        pool: ThreadPool<'_>,
        activity: ArrayView2<'a, f32>,
        settings: &'a Settings,
        is_whole: bool,
        progress: Progress<'_>,
    ) -> Self {
        let mut sweep = Self {
            activity,
            settings,
            curve: Vec::new(),
            weights: Vec::new(),
        };
        let (source_count, asked) = (activity.ncols(), sweep.asked_rank().unwrap_or(0));
        let is_fixed = matches!(settings.recipe(), Rule::R2 | Rule::Mse);
        let highest = source_count
            .min(if is_fixed {
                HIGHEST_RANK
            } else {
                RANK_LIMITS[1]
            })
            .max(asked);
        let needs_all = is_whole && (is_fixed || source_count <= RANK_LIMITS[0]);
        for first in (1..=highest).step_by(pool.count.max(1)) {
            let rungs = vec![OnceLock::new(); pool.count.clamp(1, highest + 1 - first)];
            (pool.spread)(rungs.len(), &|index| {
                _ = rungs[index].set(sweep.factorisation_at(first + index));
            });
            for (rank, factorisation_at) in (first..).zip(rungs) {
                let (score, weights) = factorisation_at
                    .into_inner()
                    .unwrap_or_else(|| sweep.factorisation_at(rank));
                sweep.curve.push(score);
                sweep.weights.push(weights);
                // Later ranks take longer.
                progress((rank as f32 / highest as f32).powi(2));
                if !needs_all
                    && rank >= asked
                    && sweep.rule_count().is_some_and(|count| count < rank)
                {
                    return sweep;
                }
            }
        }
        sweep
    }

    fn asked_rank(&self) -> Option<usize> {
        self.settings
            .rank
            .filter(|_| self.settings.kind == Kind::Synergies)
    }

    fn factorisation_at(&self, rank: usize) -> (Score, Array2<f32>) {
        let (restarts, seed) = (self.settings.restart_count(), self.settings.seed);
        if self.settings.recipe() == Rule::CrossValidated {
            let validated = Validated::new(self.activity, rank, restarts, seed);
            (validated.score, validated.weights)
        } else {
            let weights = factorise(
                self.activity,
                rank,
                &FactorisationSettings::until_settled(restarts, seed),
            )
            .weights;
            (Score::of(self.activity, weights.view()), weights)
        }
    }

    fn rule_count(&self) -> Option<usize> {
        self.count_by(self.settings.recipe())
    }

    pub fn count_by(&self, rule: Rule) -> Option<usize> {
        let fits: Vec<Fit> = self.curve.iter().copied().map(Fit::from).collect();
        match rule {
            Rule::R2 => RankRule::RSquared.first_met(&fits),
            // A line fits the last two points of any curve, which means something only at its true end.
            Rule::Mse => (RankRule::MeanSquaredError.first_met(&fits))
                .filter(|rank| rank + 2 <= fits.len() || fits.len() == self.activity.ncols()),
            Rule::CrossValidated => self
                .curve
                .iter()
                .find(|score| score.is_enough())
                .map(|score| score.rank),
            Rule::VafGain => rank_by_vaf_gain(&self.curve),
        }
    }

    pub fn count(&self) -> usize {
        self.asked_rank()
            .or(self.rule_count())
            .unwrap_or(self.curve.len())
    }

    /// The synergies of a rank that has been climbed, or else of the highest.
    pub fn at(&self, rank: usize) -> Factorisation {
        Factorisation::with_weights(
            self.activity,
            self.weights[rank.clamp(1, self.weights.len()) - 1].view(),
        )
    }

    pub fn to_count(&self, chosen: &Factorisation, scales: &Array1<f32>) -> Count {
        Count {
            count: self.count(),
            rule_count: self.rule_count(),
            curve: self.curve.clone(),
            weights: rows_of(chosen.weights.view()),
            scales: scales.to_vec(),
        }
    }
}

impl Count {
    pub(crate) fn of(
        envelopes: &Envelopes,
        settings: &Settings,
        pool: ThreadPool<'_>,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        let count = envelopes.channels.len();
        if let Some(rank) = settings.rank.filter(|&rank| rank == 0 || rank > count) {
            return Err(StudyError::Rank { rank, count });
        }
        let activity = Activity::of(envelopes, settings);
        let sweep = RankSweep::swept_with(pool, activity.values.view(), settings, true, progress);
        Ok(sweep.to_count(&sweep.at(sweep.count()), &activity.scales))
    }

    /// The fit of the synergies that it holds.
    pub fn score(&self) -> Option<&Score> {
        self.curve.get(self.count.checked_sub(1)?)
    }

    /// What to know before believing it.
    pub(crate) fn warning(&self, rule: Rule) -> Option<Text> {
        match self.rule_count {
            None => Some(
                Warning::RuleUnmet {
                    most: self.curve.len(),
                    criterion: rule.criterion().into(),
                    count: self.count,
                }
                .into(),
            ),
            Some(count) if count == self.scales.len() => Some(Warning::FullRank.into()),
            Some(_) => None,
        }
    }
}
