//! How a hand moved, trial by trial.

use glam::Vec3;
use myosyn_hand::{Object, TrailingFingers};
use myosyn_messages::Text;
use serde::{Deserialize, Serialize};

/// The order of every array of five.
pub const DIGITS: [&str; 5] = ["thumb", "index", "middle", "ring", "little"];
/// The order of every array of three.
pub const AXES: [&str; 3] = ["x", "y", "z"];

/// Which hand moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    /// The virtual one-motor hand.
    Virtual,
    /// A real hand, as its encoder told.
    Encoder,
    /// Whichever a file describes.
    Imported,
}

/// One grasp or one cycle, of at least two samples.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub(crate) name: String,
    /// What it shares with the trials that it is pooled with: a controller, a motion or a speed.
    pub(crate) condition: String,
    /// Strictly rising.
    pub(crate) times_s: Vec<f64>,
    /// A share of the range for each time, or nothing.
    pub(crate) motor: Vec<f32>,
    /// For each digit, a position for each time, or nothing.
    pub(crate) tips_mm: [Vec<[f32; 3]>; 5],
}

/// Trials of one hand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trajectories {
    pub(crate) origin: Origin,
    pub(crate) simulated: bool,
    pub(crate) fingertips_modelled: bool,
    pub(crate) trials: Vec<Trial>,
    pub(crate) warnings: Vec<String>,
    #[serde(default)]
    pub(crate) warning_texts: Vec<Text>,
}

/// The closure that a hand with one motor takes from commands for several, as a SoftHand Pro does.
pub fn leading_motor(motors: &[f32]) -> f32 {
    motors.iter().copied().fold(0.0, f32::max)
}

impl Trajectories {
    pub(crate) fn new(origin: Origin, simulated: bool, trials: Vec<Trial>) -> Self {
        Self {
            origin,
            simulated,
            fingertips_modelled: false,
            trials,
            warnings: Vec::new(),
            warning_texts: Vec::new(),
        }
    }

    pub(crate) fn warn(&mut self, warnings: impl IntoIterator<Item = Text>) {
        for warning in warnings {
            self.warnings.push(warning.to_string());
            self.warning_texts.push(warning);
        }
    }

    pub(crate) fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }

    /// Its trials, in order.
    pub fn trials(&self) -> &[Trial] {
        &self.trials
    }

    /// Where only the motor is known, adds the fingertips that the virtual hand would have,
    /// empty or round an object.
    #[must_use]
    pub fn with_fingertips(mut self, object: Option<Object>) -> Self {
        let is_bare = |trial: &Trial| trial.tips_mm.iter().all(Vec::is_empty);
        if self.trials.iter().all(is_bare) {
            self.trials
                .iter_mut()
                .for_each(|trial| trial.model_fingertips(object));
            self.fingertips_modelled = true;
        }
        self
    }

    /// Turns a left hand into a right one. With x towards its thumb and z towards its fingertips,
    /// a left hand's y runs out of the palm.
    #[must_use]
    pub fn mirrored(mut self) -> Self {
        let paths = self.trials.iter_mut().flat_map(|trial| &mut trial.tips_mm);
        paths.flatten().for_each(|[_, y, _]| *y = -*y);
        self
    }
}

impl Trial {
    pub(crate) fn new(name: String, condition: String) -> Self {
        Self {
            name,
            condition,
            ..Self::default()
        }
    }

    /// The motor's position at each sample, from 0 to 1.
    pub fn motor(&self) -> &[f32] {
        &self.motor
    }

    /// Adds a reading. One that is no later than the last takes that one's place.
    pub(crate) fn push(&mut self, time_s: f64, motor: f32) {
        match self.times_s.last().zip(self.motor.last_mut()) {
            Some((&last_s, last)) if time_s <= last_s => *last = motor,
            _ => {
                self.times_s.push(time_s);
                self.motor.push(motor);
            }
        }
    }

    pub(crate) fn model_fingertips(&mut self, object: Option<Object>) {
        let Some((&first, mut before_s)) = self.motor.first().zip(self.times_s.first()) else {
            return;
        };
        let mut fingers = TrailingFingers::resting_at(first);
        for (time_s, &motor) in self.times_s.iter().zip(&self.motor) {
            fingers.follow(motor, (time_s - before_s) as f32);
            before_s = time_s;
            for (path, tip) in self.tips_mm.iter_mut().zip(fingers.tips_mm(object)) {
                path.push([tip.x, -tip.z, tip.y]);
            }
        }
    }

    pub(crate) fn has_all_fingertips(&self) -> bool {
        !self.tips_mm.iter().any(Vec::is_empty)
    }

    /// The moment at this share of the trial's duration.
    pub(crate) fn at_share(&self, share: f64) -> Between {
        let (first_s, last) = (self.times_s[0], self.times_s.len() - 1);
        let time_s = first_s + share * (self.times_s[last] - first_s);
        let next = (self.times_s.partition_point(|&each| each < time_s)).clamp(1, last);
        let [before_s, after_s] = [self.times_s[next - 1], self.times_s[next]];
        Between {
            index: next - 1,
            fraction: ((time_s - before_s) / (after_s - before_s)) as f32,
        }
    }
}

/// A moment between a sample and the next.
#[derive(Clone, Copy)]
pub(crate) struct Between {
    pub index: usize,
    pub fraction: f32,
}

impl Between {
    pub fn value(self, values: &[f32]) -> f32 {
        values[self.index] + (values[self.index + 1] - values[self.index]) * self.fraction
    }

    pub fn position(self, path: &[[f32; 3]]) -> Vec3 {
        let [from, to] = [path[self.index], path[self.index + 1]].map(Vec3::from);
        from + (to - from) * self.fraction
    }
}

/// The items of each condition, in the order in which conditions first appear.
pub(crate) fn by_condition<'a, T>(
    items: &'a [T],
    condition: impl Fn(&'a T) -> &'a str,
) -> Vec<(&'a str, Vec<&'a T>)> {
    let mut places = std::collections::BTreeMap::new();
    let mut groups: Vec<(&str, Vec<&T>)> = Vec::new();
    for item in items {
        let place = *places.entry(condition(item)).or_insert_with(|| {
            groups.push((condition(item), Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(item);
    }
    groups
}
