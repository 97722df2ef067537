//! How closely the fingertips keep to one path, cycle after cycle.

use std::ops::RangeInclusive;

use glam::Vec3;
use myosyn_signal::statistics::{mean, root_mean_square};
use serde::{Deserialize, Serialize};

use crate::{
    MeasureError, Trial,
    trajectories::{Between, by_condition},
};

/// Strokes are compared at the middle of each hundredth of the motor's range, so that a slow stroke
/// weighs no more than a fast one, and the pauses at either end weigh nothing.
const POSITION_COUNT: usize = 100;
/// The motor has turned round once it has gone back by this share of its range.
const SHORTEST_STROKE: f32 = 0.1;
const MOMENT_COUNT: usize = 200;

/// The paper's RMSD between each stroke and the mean of all, against the motor's position.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Repeatability {
    /// While the hand closes.
    pub closing: Strokes,
    /// While it opens.
    pub opening: Strokes,
    /// For each digit, the RMS distance between its mean closing and opening paths.
    pub hysteresis_mm: [Option<f32>; 5],
    /// The motor's own repeatability, in each condition that has several trials.
    pub motor: Vec<MotorSpread>,
}

/// The strokes in one direction. Arrays are digits by axes, with nothing for a digit not tracked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Strokes {
    /// How many there were.
    pub stroke_count: usize,
    /// The RMSD of the worst stroke, which is what the paper quotes.
    pub largest_rmsd_mm: [Option<[f32; 3]>; 5],
    /// The mean of the strokes' RMSDs.
    pub mean_rmsd_mm: [Option<[f32; 3]>; 5],
    /// Each digit's mean path, wherever at least two strokes passed.
    pub paths: [Vec<PathPoint>; 5],
}

/// Where a fingertip is at one position of the motor.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PathPoint {
    /// The motor's position.
    pub motor_percent: f32,
    /// The mean over strokes.
    pub mean_mm: [f32; 3],
    /// Their RMS deviation from it.
    pub deviation_mm: [f32; 3],
}

/// How the motor's course differs between the trials of one condition, each stretched to the same
/// duration. It is all that an encoder alone can measure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MotorSpread {
    /// The condition, such as a speed.
    pub condition: String,
    /// Its trials.
    pub trial_count: usize,
    /// How far they closed, on average.
    pub peak_percent: f32,
    /// The RMSD of the worst from their mean, in per cent of the range.
    pub largest_rmsd_percent: f32,
}

/// When a stroke first passes each of the positions.
struct Stroke<'a> {
    trial: &'a Trial,
    passes: Vec<Option<Between>>,
}

impl Repeatability {
    pub(crate) fn of(trials: &[Trial]) -> Result<Self, MeasureError> {
        if trials.iter().any(|trial| trial.motor.is_empty()) {
            return Err(MeasureError::NoMotor);
        }
        let (mut closing, mut opening) = (Vec::new(), Vec::new());
        for trial in trials {
            for pair in turning_points(&trial.motor).windows(2) {
                let closes = trial.motor[pair[1]] > trial.motor[pair[0]];
                let strokes = if closes { &mut closing } else { &mut opening };
                strokes.push(Stroke::new(trial, pair[0]..=pair[1], closes));
            }
        }
        let [closing, opening] = [closing, opening].map(|strokes| Strokes::of(&strokes));
        if closing.worst().is_none() || opening.worst().is_none() {
            return Err(MeasureError::TooFewStrokes);
        }
        let groups = by_condition(trials, |trial| &trial.condition).into_iter();
        Ok(Self {
            hysteresis_mm: std::array::from_fn(|digit| {
                distance_mm(&closing.paths[digit], &opening.paths[digit])
            }),
            closing,
            opening,
            motor: (groups.filter(|(_, trials)| trials.len() > 1))
                .map(|(condition, trials)| MotorSpread::of(condition, &trials))
                .collect(),
        })
    }
}

impl Strokes {
    /// The largest RMSD of all, with its digit and its axis.
    pub fn worst(&self) -> Option<(f32, usize, usize)> {
        let digits = self.largest_rmsd_mm.iter().enumerate();
        (digits.filter_map(|(digit, axes)| Some((digit, (*axes)?))))
            .flat_map(|(digit, axes)| [0, 1, 2].map(|axis| (axes[axis], digit, axis)))
            .max_by(|one, other| one.0.total_cmp(&other.0))
    }

    fn of(strokes: &[Stroke<'_>]) -> Self {
        let mut all = Self {
            stroke_count: strokes.len(),
            largest_rmsd_mm: [None; 5],
            mean_rmsd_mm: [None; 5],
            paths: Default::default(),
        };
        for digit in 0..all.paths.len() {
            let points: Vec<_> = (0..POSITION_COUNT)
                .map(|position| PathPoint::of(strokes, digit, position))
                .collect();
            let rmsds_mm: Vec<Vec3> = (strokes
                .iter()
                .filter_map(|each| each.rmsd_mm(digit, &points)))
            .collect();
            all.largest_rmsd_mm[digit] = rmsds_mm.iter().copied().reduce(Vec3::max).map(Into::into);
            all.mean_rmsd_mm[digit] = (!rmsds_mm.is_empty()).then(|| centre(&rmsds_mm).into());
            all.paths[digit] = points.into_iter().flatten().collect();
        }
        all
    }
}

impl<'a> Stroke<'a> {
    fn new(trial: &'a Trial, samples: RangeInclusive<usize>, closes: bool) -> Self {
        let (motor, sign) = (&trial.motor, if closes { 1.0 } else { -1.0 });
        let (mut next, end) = (*samples.start(), *samples.end());
        let mut passes = vec![None; POSITION_COUNT];
        for count in 0..POSITION_COUNT {
            let position = if closes {
                count
            } else {
                POSITION_COUNT - 1 - count
            };
            let wanted = percent_at(position) / 100.0;
            while next <= end && sign * motor[next] < sign * wanted {
                next += 1;
            }
            passes[position] = (next > *samples.start() && next <= end).then(|| Between {
                index: next - 1,
                fraction: (wanted - motor[next - 1]) / (motor[next] - motor[next - 1]),
            });
        }
        Self { trial, passes }
    }

    fn fingertip_mm(&self, digit: usize, position: usize) -> Option<Vec3> {
        let path = &self.trial.tips_mm[digit];
        (self.passes[position].filter(|_| !path.is_empty())).map(|pass| pass.position(path))
    }

    fn rmsd_mm(&self, digit: usize, points: &[Option<PathPoint>]) -> Option<Vec3> {
        let difference = |(position, point): (usize, &Option<PathPoint>)| {
            Some(self.fingertip_mm(digit, position)? - Vec3::from((*point)?.mean_mm))
        };
        let differences: Vec<Vec3> = points.iter().enumerate().filter_map(difference).collect();
        (!differences.is_empty()).then(|| spread(&differences, Vec3::ZERO))
    }
}

impl PathPoint {
    fn of(strokes: &[Stroke<'_>], digit: usize, position: usize) -> Option<Self> {
        let points: Vec<Vec3> = (strokes
            .iter()
            .filter_map(|each| each.fingertip_mm(digit, position)))
        .collect();
        let mean_mm = centre(&points);
        (points.len() > 1).then(|| Self {
            motor_percent: percent_at(position),
            mean_mm: mean_mm.into(),
            deviation_mm: spread(&points, mean_mm).into(),
        })
    }
}

impl MotorSpread {
    fn of(condition: &str, trials: &[&Trial]) -> Self {
        let at = |trial: &Trial, moment: usize| {
            let share = (moment as f64 + 0.5) / MOMENT_COUNT as f64;
            100.0 * trial.at_share(share).value(&trial.motor)
        };
        let means: Vec<f32> = (0..MOMENT_COUNT)
            .map(|moment| mean(trials.iter().map(|trial| at(trial, moment))))
            .collect();
        let rmsd = |trial: &&Trial| {
            root_mean_square((0..MOMENT_COUNT).map(|moment| at(trial, moment) - means[moment]))
        };
        let peak = |trial: &&Trial| 100.0 * trial.motor.iter().copied().fold(0.0, f32::max);
        Self {
            condition: condition.into(),
            trial_count: trials.len(),
            peak_percent: mean(trials.iter().map(peak)),
            largest_rmsd_percent: trials.iter().map(rmsd).fold(0.0, f32::max),
        }
    }
}

fn percent_at(position: usize) -> f32 {
    100.0 * (position as f32 + 0.5) / POSITION_COUNT as f32
}

/// The samples at which strokes begin and end, so that a trial may hold any number of cycles.
fn turning_points(motor: &[f32]) -> Vec<usize> {
    let mut points = Vec::new();
    // The extremes since the last turn, and whether the motor has been closing since.
    let (mut lowest, mut highest, mut closes) = (0, 0, None);
    for (index, &position) in motor.iter().enumerate() {
        if position < motor[lowest] {
            lowest = index;
        }
        if position > motor[highest] {
            highest = index;
        }
        if closes != Some(true) && position - motor[lowest] >= SHORTEST_STROKE {
            points.push(lowest);
            (highest, closes) = (index, Some(true));
        } else if closes != Some(false) && motor[highest] - position >= SHORTEST_STROKE {
            points.push(highest);
            (lowest, closes) = (index, Some(false));
        }
    }
    points.extend(closes.map(|closes| if closes { highest } else { lowest }));
    points
}

fn centre(points: &[Vec3]) -> Vec3 {
    Vec3::from([0, 1, 2].map(|axis| mean(points.iter().map(|place| place[axis]))))
}

fn spread(points: &[Vec3], about: Vec3) -> Vec3 {
    let along = |axis: usize| root_mean_square(points.iter().map(|each| each[axis] - about[axis]));
    Vec3::from([0, 1, 2].map(along))
}

fn distance_mm(one: &[PathPoint], other: &[PathPoint]) -> Option<f32> {
    let apart = |point: &PathPoint| {
        let twin = (other.iter()).find(|each| each.motor_percent == point.motor_percent)?;
        Some(Vec3::from(point.mean_mm).distance(twin.mean_mm.into()))
    };
    let distances: Vec<f32> = one.iter().filter_map(apart).collect();
    (!distances.is_empty()).then(|| root_mean_square(distances))
}
