//! When to rest: after some minutes of play, or sooner if the muscles tire.
//!
//! A tiring muscle's fibres conduct more slowly, which squeezes its spectrum towards low frequencies.
//! The spectrum's spread about zero is had without a transform, from the power of the signal and of
//! its first difference. Motions differ in it, so each is compared with its own beginning.

use std::collections::BTreeMap;

use myosyn_control::Step;
use ndarray::{ArrayView2, s};
use serde::{Deserialize, Serialize};

const LONGEST_BOUT_S: f32 = 300.0;
const REST_S: f32 = 45.0;
/// A lighter effort is too near the noise, whose spectrum is another.
const LEAST_CLOSURE: f32 = 0.35;
/// How much of a motion makes its beginning, and over how much its present is averaged.
const AVERAGED_S: f32 = 6.0;
const TIRED_FALL: f32 = 0.1;

/// A rest that is due.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rest {
    /// Whether the signal shows fatigue; otherwise it is just time.
    pub is_for_fatigue: bool,
    /// How much longer it should last.
    pub left_s: f32,
}

/// A motion's frequency in radians per sample: at first and lately.
#[derive(Default)]
struct Trend {
    time_s: f32,
    first: f32,
    lately: f32,
}

#[derive(Default)]
pub(crate) struct FatigueMonitor {
    played_s: f32,
    idle_s: f32,
    is_tired: bool,
    trends: BTreeMap<u16, Trend>,
}

impl FatigueMonitor {
    /// Takes a packet of play. `raw` holds its filtered samples, unless they are an envelope.
    pub fn play(&mut self, raw: Option<ArrayView2<'_, f32>>, step: &Step, elapsed_s: f32) {
        (self.played_s, self.idle_s) = (self.played_s + elapsed_s, 0.0);
        let is_working = step.motion != 0 && step.drive[0].max(step.drive[1]) >= LEAST_CLOSURE;
        let Some(frequency) = raw.filter(|_| is_working).and_then(frequency) else {
            return;
        };
        let trend = self.trends.entry(step.motion).or_default();
        trend.time_s += elapsed_s;
        trend.lately += (frequency - trend.lately) * elapsed_s / trend.time_s.min(AVERAGED_S);
        if trend.time_s <= AVERAGED_S {
            trend.first = trend.lately;
        }
        self.is_tired |= trend.lately < (1.0 - TIRED_FALL) * trend.first;
    }

    /// Takes a packet between rounds.
    pub fn idle(&mut self, elapsed_s: f32) -> Option<Rest> {
        self.idle_s += elapsed_s;
        if self.idle_s >= REST_S {
            *self = Self::default();
        }
        (self.is_tired || self.played_s >= LONGEST_BOUT_S).then_some(Rest {
            is_for_fatigue: self.is_tired,
            left_s: REST_S - self.idle_s,
        })
    }
}

/// The frequency of the sine that has the same ratio of its difference's power to its own.
fn frequency(samples: ArrayView2<'_, f32>) -> Option<f32> {
    let (later, earlier) = (samples.slice(s![1.., ..]), samples.slice(s![..-1, ..]));
    let power = later.pow2().sum() + earlier.pow2().sum();
    let share = (&later - &earlier).pow2().sum() / (2.0 * power);
    share
        .is_finite()
        .then(|| 2.0 * share.sqrt().min(1.0).asin())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sine_has_its_own_frequency() {
        let sine =
            ndarray::Array2::from_shape_fn((2001, 1), |(sample, _)| (0.3 * sample as f32).sin());
        assert!((frequency(sine.view()).unwrap() - 0.3).abs() < 0.001);
    }
}
