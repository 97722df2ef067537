//! The synergies of each grasp of one person (Scano et al. 2018).

use myosyn_synergy::Factorisation;
use ndarray::{Array2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    Envelopes, Progress, Rule, Settings, StudyError,
    count::{Activity, RankSweep},
    envelope::over_phase,
    rows::{Rows, rows_of},
};

/// Every repetition is stretched to so many points, from 0 to 100% of its time.
pub(crate) const PHASE_POINTS: usize = 101;
/// A shorter run of a label is a slip of the labelling.
const SHORTEST_REPETITION_S: f64 = 0.2;

/// The synergies of all repetitions of one grasp.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grasp {
    /// Its label.
    pub movement: u16,
    /// How many repetitions there were.
    pub repetition_count: usize,
    /// Whether any rank met the rule.
    pub is_rule_met: bool,
    /// In per cent.
    pub vaf: f64,
    /// Synergies by channels, each of length 1. Flat channels are 0.
    pub weights: Rows,
    /// Synergies by per cent of the time: the mean of the repetitions, with the highest peak at 1.
    pub courses: Rows,
}

impl Grasp {
    /// `columns` has, for each channel that was asked for, its place among the envelopes'.
    pub(crate) fn all(
        envelopes: &Envelopes,
        columns: &[Option<usize>],
        settings: &Settings,
        progress: Progress<'_>,
    ) -> Result<Vec<Self>, StudyError> {
        let movements = envelopes.movements();
        if movements.is_empty() {
            return Err(StudyError::NoLabels);
        }
        let fewest_steps = ((SHORTEST_REPETITION_S * envelopes.rate_hz) as usize).max(2);
        let mut grasps = Vec::new();
        for (index, &movement) in movements.iter().enumerate() {
            progress(index as f32 / movements.len() as f32);
            let cues = (envelopes.cues.iter())
                .filter(|cue| cue.motion == movement && cue.samples.len() >= fewest_steps);
            let repetitions: Vec<Array2<f32>> = cues
                .map(|cue| over_phase(envelopes, cue, PHASE_POINTS))
                .collect();
            let views: Vec<_> = repetitions.iter().map(|each| each.view()).collect();
            let Ok(joined) = ndarray::concatenate(Axis(0), &views) else {
                continue;
            };
            let activity = Activity::scaled(joined, Rule::VafGain);
            let sweep = RankSweep::swept(activity.values.view(), settings, false, &mut |_| {});
            let (weights, courses) = components(sweep.at(sweep.count()));
            let spread = |row: Vec<f32>| {
                columns
                    .iter()
                    .map(|place| place.map_or(0.0, |place| row[place]))
                    .collect()
            };
            grasps.push(Self {
                movement,
                repetition_count: repetitions.len(),
                is_rule_met: sweep.count_by(Rule::VafGain).is_some(),
                vaf: sweep.curve[sweep.count() - 1].vaf,
                weights: weights.into_iter().map(spread).collect(),
                courses,
            });
        }
        Some(grasps)
            .filter(|grasps| !grasps.is_empty())
            .ok_or(StudyError::TooShort)
    }
}

fn components(found: Factorisation) -> (Rows, Rows) {
    let lengths = found.weights.map_axis(Axis(1), |row| {
        row.iter().map(|weight| weight * weight).sum::<f32>().sqrt()
    });
    let mut courses = Array2::<f32>::zeros((PHASE_POINTS, lengths.len()));
    for repetition in found.activations.axis_chunks_iter(Axis(0), PHASE_POINTS) {
        courses += &(&repetition * &lengths);
    }
    // People's gains differ, and the strongest must not decide a cluster's mean.
    courses /= courses.fold(f32::MIN_POSITIVE, |peak, &value| peak.max(value));
    (
        rows_of((found.weights / lengths.insert_axis(Axis(1))).view()),
        rows_of(courses.t()),
    )
}
