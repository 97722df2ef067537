//! A target test, small enough for a link, and a position in it.

use myosyn_control::Method;
use myosyn_session::Performance;
use myosyn_training::{Outcome, TargetOutcome};
use serde::{Deserialize, Serialize};

const MOST_TRIALS: usize = 100;
const LONGEST_TRIAL_S: f32 = 600.0;
/// How long a trial's end stays on show before the next begins.
const LINGER_S: f32 = 0.6;

/// A target test as its sender saw it. Nothing proves that its figures were earned.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replay {
    /// What was in control.
    pub method: Method,
    /// Whether the signal was simulated or replayed.
    pub simulated: bool,
    /// Whether the simulated user steered.
    pub simulated_user: bool,
    /// The rules that it was scored by.
    pub convention: String,
    /// How many targets the whole test has.
    pub target_count: usize,
    /// The radius of every target.
    pub target_radius: f32,
    /// The median time of the hits.
    pub hit_time_s: Option<f32>,
    /// The share of the quadrant that the cursor covered.
    pub workspace_area_percent: f32,
    /// The targets tried, in order.
    pub trials: Vec<ReplayTrial>,
}

/// One target of a [`Replay`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReplayTrial {
    /// Its centre.
    pub target: [f32; 2],
    /// Whether it was hit.
    pub hit: bool,
    /// How long it was on show.
    pub time_s: f32,
    /// For each axis, the cursor's moves from the origin on, evenly spaced over the time. Moves
    /// are small and alike, so they deflate far better than positions.
    moves_percent: [Vec<i8>; 2],
}

/// A moment of a [`Replay`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Playhead {
    /// The trial on show.
    pub trial_index: usize,
    /// The time since its target appeared.
    pub time_s: f32,
}

impl Replay {
    pub(super) fn of(performance: &Performance, most_points: usize) -> Option<Self> {
        let Outcome::Targets(result) = &performance.outcome else {
            return None;
        };
        let trials = result.outcomes.iter();
        Some(Self {
            method: performance.method,
            simulated: performance.simulated || result.simulated,
            simulated_user: performance.simulated_user,
            convention: performance.outcome.summary().convention,
            target_count: result.target_count,
            target_radius: result.target_radius,
            hit_time_s: result.hit_time_s,
            workspace_area_percent: result.workspace_area_percent,
            trials: trials
                .map(|trial| ReplayTrial::of(trial, most_points))
                .collect(),
        })
    }

    pub(super) fn is_sound(&self) -> bool {
        (1..=MOST_TRIALS.min(self.target_count)).contains(&self.trials.len())
            && (0.0..=1.0).contains(&self.target_radius)
            && (0.0..=100.0).contains(&self.workspace_area_percent)
            && (self.hit_time_s).is_none_or(|time_s| (0.0..=LONGEST_TRIAL_S).contains(&time_s))
            && self.trials.iter().all(ReplayTrial::is_sound)
    }

    /// Where playing on for a while leads, unless that is beyond the end.
    pub fn play(&self, from: Playhead, elapsed_s: f32) -> Option<Playhead> {
        let time_s = from.time_s + elapsed_s;
        if time_s < self.trials.get(from.trial_index)?.time_s + LINGER_S {
            Some(Playhead { time_s, ..from })
        } else {
            self.start_of(from.trial_index + 1)
        }
    }

    /// Where a step forward or back leads. It stops at both ends of every trial.
    pub fn step(&self, from: Playhead, by_s: f32) -> Playhead {
        let end_s = self
            .trials
            .get(from.trial_index)
            .map_or(0.0, |trial| trial.time_s);
        let time_s = from.time_s.min(end_s);
        let neighbour = match (by_s > 0.0, from.trial_index.checked_sub(1)) {
            (true, _) if time_s >= end_s => self.start_of(from.trial_index + 1),
            (false, Some(previous)) if time_s <= 0.0 => self.end_of(previous),
            _ => None,
        };
        neighbour.unwrap_or(Playhead {
            time_s: (time_s + by_s).min(end_s).max(0.0),
            ..from
        })
    }

    /// The end of a trial, if there is such a one.
    pub fn end_of(&self, trial_index: usize) -> Option<Playhead> {
        Some(Playhead {
            trial_index,
            time_s: self.trials.get(trial_index)?.time_s,
        })
    }

    fn start_of(&self, trial_index: usize) -> Option<Playhead> {
        let time_s = 0.0;
        (self.end_of(trial_index)).map(|end| Playhead { time_s, ..end })
    }
}

impl ReplayTrial {
    fn of(outcome: &TargetOutcome, most_points: usize) -> Self {
        let path = &outcome.path;
        let count = path.len().min(most_points);
        let point = |number: usize| {
            // Less a millisecond, so that rounding does not pass over the point that is meant.
            let time_s = outcome.time_s * number as f32 / count as f32 - 1e-3;
            path[path
                .partition_point(|point| point.time_s < time_s)
                .min(path.len() - 1)]
        };
        let moves = |axis: usize| {
            let positions = (1..=count).map(|number| point(number).cursor[axis].clamp(0.0, 1.0));
            let percents = positions.map(|position| (100.0 * position).round() as i8);
            let moves = percents.scan(0, |last, next| Some(next - std::mem::replace(last, next)));
            moves.collect()
        };
        Self {
            target: outcome.target,
            hit: outcome.hit,
            time_s: outcome.time_s,
            moves_percent: [0, 1].map(moves),
        }
    }

    fn is_sound(&self) -> bool {
        let mut positions = self.positions().chain([self.target]).flatten();
        (0.0..=LONGEST_TRIAL_S).contains(&self.time_s)
            && self.moves_percent[0].len() == self.moves_percent[1].len()
            && positions.all(|value| (0.0..=1.0).contains(&value))
    }

    fn positions(&self) -> impl Iterator<Item = [f32; 2]> {
        let [xs, ys] = &self.moves_percent;
        xs.iter()
            .zip(ys)
            .scan([0.0; 2], |percent: &mut [f32; 2], (&x, &y)| {
                *percent = [percent[0] + f32::from(x), percent[1] + f32::from(y)];
                Some(percent.map(|value| value / 100.0))
            })
    }

    /// The cursor's path up to a time. Its last position is where the cursor then was.
    pub fn path_until(&self, time_s: f32) -> Vec<[f32; 2]> {
        let count = self.moves_percent[0].len() as f32 * time_s / self.time_s;
        self.positions()
            .take((count.round() as usize).max(1))
            .collect()
    }
}
