//! How many independent commands a limb gives (McClanahan et al. 2020).

use std::collections::BTreeMap;

use myosyn_control::Confusion;
use myosyn_messages::Text;
use myosyn_signal::{Recording, statistics::mean};
use myosyn_synergy::{Factorisation, Validated};
use ndarray::{ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    Count, Envelopes, Progress, Settings, StudyError, Suggestion,
    count::{Activity, RankSweep},
    rows::{Rows, descending},
    suggestion,
    warning::Warning,
};

const MOST_FOLDS: usize = 6;
/// A movement drives a synergy if it lies this far along from the weakest movement to the strongest.
const DRIVING_SHARE: f32 = 0.65;
const MOST_DRIVERS: usize = 4;

/// One person's capacity.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Capacity {
    /// By the cross-validated rule.
    pub synergies: Count,
    /// The count with each repetition of the movements left out in turn, or without repetitions,
    /// each sixth of the time.
    pub recounts: Vec<usize>,
    /// Whether it was repetitions that were left out.
    pub recounts_by_repetition: bool,
    /// The count on the other channels of the settings.
    pub other_count: Option<usize>,
    /// The labels of the movements.
    pub movements: Vec<u16>,
    /// Synergies by movements: the mean activation.
    pub features: Rows,
    /// What pattern recognition made of repetitions that it had not learnt from.
    pub confusion: Option<Confusion>,
    /// What to try first, if any movement stands out from rest.
    pub suggestion: Option<Suggestion>,
}

impl Capacity {
    pub(crate) fn of(
        recording: &Recording,
        envelopes: &Envelopes,
        settings: &Settings,
        warnings: &mut Vec<Text>,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        let activity = Activity::of(envelopes, settings);
        let sweep = RankSweep::swept(activity.values.view(), settings, true, &mut |share| {
            progress(0.45 * share);
        });
        let (count, movements) = (sweep.count(), envelopes.movements());
        let chosen = sweep.at(count);
        let (folds, recounts_by_repetition) = folds(envelopes);
        let fold_count = folds.iter().max().map_or(0, |last| last + 1);
        let recounts = (0..fold_count).map(|fold| {
            progress(0.45 + 0.45 * fold as f32 / fold_count as f32);
            let kept: Vec<usize> = (0..folds.len())
                .filter(|&step| folds[step] != fold)
                .collect();
            recount(
                activity.values.select(Axis(0), &kept).view(),
                count,
                sweep.curve.len(),
                settings,
            )
        });
        let mut capacity = Self {
            recounts: recounts.collect(),
            recounts_by_repetition,
            other_count: other_count(recording, settings)?,
            features: features(envelopes, &movements, &chosen),
            synergies: sweep.to_count(&chosen, &activity.scales),
            movements,
            confusion: None,
            suggestion: None,
        };
        if capacity.movements.is_empty() {
            warnings.push(Warning::NoLabels.into());
        } else if let Err(cause) = suggestion::advise(&mut capacity, recording, &envelopes.channels)
        {
            warnings.push(Warning::NoController { cause }.into());
        }
        Ok(capacity)
    }

    /// How many of the recounts gave the same count.
    pub(crate) fn agreeing_count(&self) -> usize {
        self.recounts
            .iter()
            .filter(|&&recount| recount == self.synergies.count)
            .count()
    }

    /// Synergies by these movements, unless one of them was not made.
    pub(crate) fn features_for(&self, movements: &[u16]) -> Option<Rows> {
        let place = |movement| self.movements.iter().position(|each| each == movement);
        let places: Vec<usize> = movements.iter().map(place).collect::<Option<_>>()?;
        let row = |row: &Vec<f32>| {
            places
                .iter()
                .map(|&place| row.get(place).copied())
                .collect()
        };
        self.features.iter().map(row).collect()
    }

    /// For each synergy, the movements that activate it most, the strongest first.
    pub fn drivers(&self) -> Vec<Vec<u16>> {
        let drivers = |features: &Vec<f32>| {
            let [least, most] = [f32::min, f32::max]
                .map(|pick| features.iter().copied().reduce(pick).unwrap_or(0.0));
            let drives = |&index: &usize| features[index] - least >= DRIVING_SHARE * (most - least);
            let strong = descending(features)
                .into_iter()
                .take(MOST_DRIVERS)
                .filter(drives);
            strong
                .filter_map(|index| self.movements.get(index).copied())
                .collect()
        };
        self.features.iter().map(drivers).collect()
    }
}

/// The fold of each moving step, and whether those are repetitions.
fn folds(envelopes: &Envelopes) -> (Vec<usize>, bool) {
    let mut seen: BTreeMap<u16, usize> = BTreeMap::new();
    let mut by_repetition = Vec::new();
    for cue in &envelopes.cues {
        let repetition = seen.entry(cue.motion).or_default();
        by_repetition.extend(cue.samples.clone().map(|_| *repetition % MOST_FOLDS));
        *repetition += 1;
    }
    if seen.values().min().is_some_and(|&fewest| fewest > 1) {
        return (by_repetition, true);
    }
    // Of each cue, so that no movement goes missing.
    let mut lengths: Vec<usize> = envelopes.cues.iter().map(|cue| cue.samples.len()).collect();
    lengths.extend(lengths.is_empty().then_some(envelopes.values.nrows()));
    let sixths = |length: usize| (0..length).map(move |step| step * MOST_FOLDS / length);
    (lengths.into_iter().flat_map(sixths).collect(), false)
}

/// The count of a part of the activity, searched for from that of the whole.
fn recount(part: ArrayView2<'_, f32>, count: usize, highest: usize, settings: &Settings) -> usize {
    let is_enough = |&rank: &usize| {
        Validated::new(part, rank, settings.restart_count(), settings.seed)
            .score
            .is_enough()
    };
    let lower = (1..count).rev().take_while(is_enough).last();
    lower
        .or_else(|| (count..=highest).find(is_enough))
        .unwrap_or(highest)
}

fn other_count(recording: &Recording, settings: &Settings) -> Result<Option<usize>, StudyError> {
    if settings.other_channels.is_empty() {
        return Ok(None);
    }
    let settings = Settings {
        channels: settings.other_channels.clone(),
        ..settings.clone()
    };
    let activity = Activity::of(&Envelopes::of(recording, &settings)?, &settings);
    Ok(Some(
        RankSweep::swept(activity.values.view(), &settings, false, &mut |_| {}).count(),
    ))
}

fn features(envelopes: &Envelopes, movements: &[u16], chosen: &Factorisation) -> Rows {
    let labels: Vec<u16> = (envelopes.cues.iter())
        .flat_map(|cue| cue.samples.clone().map(|_| cue.motion))
        .collect();
    let feature = |course: ndarray::ArrayView1<'_, f32>| {
        let during = |movement| {
            mean(
                course
                    .iter()
                    .zip(&labels)
                    .filter(|(_, label)| *label == movement)
                    .map(|(value, _)| *value),
            )
        };
        movements.iter().map(during).collect()
    };
    chosen
        .activations
        .columns()
        .into_iter()
        .map(feature)
        .collect()
}
