//! The steady part of a contraction.

use std::ops::Range;

use myosyn_signal::statistics::{mean, median, quantile};
use serde::{Deserialize, Serialize};

/// A level is judged in steps of this length, each averaged with so many to either side.
const STEP_S: f64 = 0.05;
const SMOOTHING_STEPS: usize = 10;
/// A day. Only a damaged file of units claims more.
const MOST_STEPS: usize = 1_728_000;
/// The plateau stays this near its level, as a share of that level.
const TOLERANCE: f32 = 0.1;
/// Its ends are where the level is reached to within this share, which leaves the ramps out.
const REACHED: f32 = 0.02;
/// The top of a triangular ramp stays within the tolerance for a while too.
const SHORTEST_FOUND_S: f64 = 3.0;

/// What a plateau was taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PlateauOrigin {
    /// It was found in the force.
    Force,
    /// It was found in the discharge rate of all units together.
    Discharges,
    /// The user gave it.
    Given,
}

/// The part of a recording in which rates, coherence and steadiness are measured.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plateau {
    /// Its samples.
    pub samples: Range<usize>,
    /// What it was taken from.
    pub origin: PlateauOrigin,
}

impl Plateau {
    /// The longest steady stretch at the highest level that the force holds.
    pub(super) fn in_force(force: &[f32], sample_rate_hz: f64) -> Option<Self> {
        let step = step_samples(sample_rate_hz);
        let level = |values: &[f32]| mean(values.iter().copied().filter(|each| each.is_finite()));
        let mut levels: Vec<f32> = force.chunks_exact(step).map(level).collect();
        // A load cell may be mounted either way round.
        let [low, high] = [0.02, 0.98].map(|share| quantile(levels.iter().copied(), share));
        if -low > high {
            levels.iter_mut().for_each(|level| *level = -*level);
        }
        Self::among(&levels, step, PlateauOrigin::Force)
    }

    /// The same for the number of discharges.
    pub(super) fn in_trains(
        trains: &[&[usize]],
        sample_count: usize,
        sample_rate_hz: f64,
    ) -> Option<Self> {
        let step = step_samples(sample_rate_hz);
        let step_count = Some(sample_count / step).filter(|&count| count <= MOST_STEPS)?;
        let mut counts = vec![0.0; step_count];
        for sample in trains.iter().copied().flatten() {
            counts
                .get_mut(sample / step)
                .into_iter()
                .for_each(|count| *count += 1.0);
        }
        Self::among(&counts, step, PlateauOrigin::Discharges)
    }

    fn among(levels: &[f32], step: usize, origin: PlateauOrigin) -> Option<Self> {
        let near = |index: usize| {
            let end = levels.len().min(index + SMOOTHING_STEPS + 1);
            mean(
                levels[index.saturating_sub(SMOOTHING_STEPS)..end]
                    .iter()
                    .copied(),
            )
        };
        let smooth: Vec<f32> = (0..levels.len()).map(near).collect();
        let shortest = (SHORTEST_FOUND_S / STEP_S) as usize;
        // The highest level that is held for so long, whatever brief maxima there are beside it.
        let lowest = |run: &[f32]| run.iter().copied().fold(f32::INFINITY, f32::min);
        let held = smooth.windows(shortest).map(lowest).fold(0.0, f32::max);
        let is_near = |each: f32, level: f32, share: f32| (each - level).abs() < share * level;
        let level =
            median((smooth.iter().copied()).filter(|&each| is_near(each, held, 1.5 * TOLERANCE)));
        let (mut longest, mut start) = (0..0, 0);
        for (index, &each) in smooth.iter().enumerate() {
            if !is_near(each, level, TOLERANCE) {
                start = index + 1;
            } else if index + 1 - start > longest.len() {
                longest = start..index + 1;
            }
        }
        let level = median(smooth[longest.clone()].iter().copied());
        let is_reached = |&index: &usize| is_near(smooth[index], level, REACHED);
        let (first, last) = (
            longest.clone().find(is_reached)?,
            longest.rfind(is_reached)?,
        );
        // A triangle's top falls away to either side, where a plateau's middle is like its ends.
        let run = &smooth[first..=last];
        let third = run.len() / 3;
        let is_flat = run.len() >= shortest
            && [&run[..third], &run[run.len() - third..]]
                .iter()
                .any(|end| {
                    mean(end.iter().copied())
                        > (1.0 - REACHED) * mean(run[third..2 * third].iter().copied())
                });
        is_flat.then(|| Self {
            samples: first * step..(last + 1) * step,
            origin,
        })
    }
}

fn step_samples(sample_rate_hz: f64) -> usize {
    ((STEP_S * sample_rate_hz).round() as usize).max(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The plateau, in seconds, of straight lines between times and levels, with a tremor.
    fn found(corners: &[(f32, f32)]) -> Option<[f32; 2]> {
        let line = |pair: &[(f32, f32)]| {
            let ((start_s, from), (end_s, to)) = (pair[0], pair[1]);
            let count = (1000.0 * (end_s - start_s)) as usize;
            (0..count).map(move |n| from + (to - from) * n as f32 / count as f32)
        };
        let tremor = |(n, level): (usize, f32)| level * (1.0 + 0.03 * (n as f32 / 20.0).sin());
        let force: Vec<f32> = corners
            .windows(2)
            .flat_map(line)
            .enumerate()
            .map(tremor)
            .collect();
        let samples = Plateau::in_force(&force, 1000.0)?.samples;
        Some([samples.start, samples.end].map(|sample| sample as f32 / 1000.0))
    }

    #[test]
    fn a_trapezoid_of_either_sign_gives_its_top_and_not_a_maximum_before_it() {
        for sign in [1.0, -1.0] {
            let corners = [
                (0.0, 0.0),
                (1.0, 100.0),
                (2.0, 0.0),
                (5.0, 0.0),
                (10.0, 30.0),
                (20.0, 30.0),
                (25.0, 0.0),
            ];
            let [start_s, end_s] =
                found(&corners.map(|(time_s, level)| (time_s, sign * level))).unwrap();
            assert!(
                (start_s - 10.0).abs() < 0.2 && (end_s - 20.0).abs() < 0.2,
                "{start_s} {end_s}"
            );
        }
    }

    #[test]
    fn a_steady_recording_is_all_plateau_and_a_triangle_or_silence_has_none() {
        assert_eq!(found(&[(0.0, 20.0), (8.0, 20.0)]), Some([0.0, 8.0]));
        assert_eq!(found(&[(0.0, 0.0), (10.0, 30.0), (20.0, 0.0)]), None);
        assert_eq!(found(&[(0.0, 0.0), (15.0, 30.0), (30.0, 0.0)]), None);
        assert_eq!(found(&[(0.0, 0.0), (8.0, 0.0)]), None);
    }
}
