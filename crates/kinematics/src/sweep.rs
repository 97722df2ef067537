//! The paper's first experiment: closing and opening at rising speeds, by artificial commands.

use myosyn_hand::PositionLoop;
use myosyn_messages::Text;
use serde::{Deserialize, Serialize};

use crate::{Origin, Trajectories, Trial, warning::Warning};

const UPDATE_S: f64 = 0.125;
const CYCLES_PER_SPEED: usize = 3;
/// The paper gives speeds in motor steps but not the range. This is the SoftHand Pro firmware's.
const RANGE_STEPS: f32 = 16_000.0;
/// A pause at either end of a stroke, in which the motor catches up.
const PAUSE_UPDATES: f64 = 4.0;
/// The virtual hand is sampled more often in a fast stroke, which would otherwise have few samples.
const STEPS_PER_SAMPLE: u16 = 64;

/// Which of the paper's speeds to use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Speeds {
    /// All 21: 10 to 200 steps per update in tens, and 1,000.
    Paper,
    /// 100, 150, 200 and 1,000.
    Short,
    /// 1,000 alone.
    Fastest,
}

impl Speeds {
    /// Every choice.
    pub const ALL: &[Self] = &[Self::Paper, Self::Short, Self::Fastest];

    /// Its spelling on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Short => "short",
            Self::Fastest => "fastest",
        }
    }

    fn steps_per_update(self) -> Vec<u16> {
        match self {
            Self::Paper => (10..=200).step_by(10).chain([1000]).collect(),
            Self::Short => vec![100, 150, 200, 1000],
            Self::Fastest => vec![1000],
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Cycle {
    steps_per_update: u16,
    /// The share of the range that each update adds, within the speed limit.
    stride: f32,
    /// A stroke and the pause after it.
    half_updates: f64,
}

impl Cycle {
    fn duration_s(self) -> f64 {
        2.0 * self.half_updates * UPDATE_S
    }

    fn is_capped(self) -> bool {
        self.stride < f32::from(self.steps_per_update) / RANGE_STEPS
    }
}

/// A sweep, and what has been seen of the motor so far. The caller keeps the time.
#[derive(Clone, Debug)]
pub struct Sweep {
    cycles: Vec<Cycle>,
    top: f32,
    /// Within the present cycle. It starts below 0, which leaves the hand time to open.
    time_s: f64,
    motor: f32,
    current: Trial,
    finished: Vec<Trial>,
}

impl Sweep {
    /// A sweep that closes as far as `top`, and no faster than `top_speed_per_s`. Both are shares of
    /// the motor's range, and count as at least a hundredth.
    pub fn new(speeds: Speeds, top: f32, top_speed_per_s: f32) -> Self {
        let (top, top_speed_per_s) = (1_f32.min(top).max(0.01), top_speed_per_s.max(0.01));
        let cycle = |steps_per_update: u16| {
            let wanted = f32::from(steps_per_update) / RANGE_STEPS;
            let stride = wanted.min(top_speed_per_s * UPDATE_S as f32);
            // Rounding must not add an update to a stroke that comes out even.
            let stroke_updates = (f64::from(top) / f64::from(stride) - 1e-3).ceil();
            let cycle = Cycle {
                steps_per_update,
                stride,
                half_updates: stroke_updates + PAUSE_UPDATES,
            };
            [cycle; CYCLES_PER_SPEED]
        };
        let opening_updates = (f64::from(top_speed_per_s.recip()) / UPDATE_S).ceil();
        Self {
            cycles: (speeds.steps_per_update().into_iter().flat_map(cycle)).collect(),
            top,
            time_s: -(opening_updates + PAUSE_UPDATES) * UPDATE_S,
            motor: 0.0,
            current: Trial::default(),
            finished: Vec::new(),
        }
    }

    /// The cycles that have ended, and all of them.
    pub fn counts(&self) -> [usize; 2] {
        [self.finished.len(), self.cycles.len()]
    }

    /// How long the rest of it takes.
    pub fn left_s(&self) -> f64 {
        let left = self.cycles.iter().skip(self.finished.len());
        (left.map(|cycle| cycle.duration_s()).sum::<f64>() - self.time_s).max(0.0)
    }

    /// How the limits make it differ from the paper's.
    pub fn departures(&self) -> Vec<String> {
        Text::all_in_english(&self.departure_texts())
    }

    /// The same, to be worded in any language.
    pub fn departure_texts(&self) -> Vec<Text> {
        let speeds = self.cycles.iter().step_by(CYCLES_PER_SPEED);
        let capped: Vec<&Cycle> = speeds.filter(|cycle| cycle.is_capped()).collect();
        let slowed = capped.first().map(|cycle| {
            Warning::SpeedLimit {
                count: capped.len(),
                steps: cycle.steps_per_update,
                limit: cycle.stride * RANGE_STEPS,
            }
            .into()
        });
        let percent = 100.0 * self.top;
        let shortened = (self.top < 1.0).then(|| Warning::ClosingLimit { percent }.into());
        slowed.into_iter().chain(shortened).collect()
    }

    /// Where the motor is told to be, until the sweep has ended.
    pub fn reference(&self) -> Option<f32> {
        let cycle = self.cycles.get(self.finished.len())?;
        let updates = ((self.time_s / UPDATE_S).floor() + 1.0).max(0.0);
        let travel = |updates: f64| (updates as f32 * cycle.stride).clamp(0.0, self.top);
        Some(travel(updates) - travel(updates - cycle.half_updates))
    }

    /// Lets time pass.
    pub fn advance(&mut self, elapsed_s: f64) {
        self.time_s += elapsed_s;
        while let Some(&cycle) = self.cycles.get(self.finished.len())
            && self.time_s >= cycle.duration_s()
        {
            // The motor rests between cycles, so all of one speed can be given the same ends.
            self.record(cycle.duration_s(), self.motor);
            self.finished.push(Trial {
                name: (self.finished.len() + 1).to_string(),
                condition: format!("{} steps", cycle.steps_per_update),
                ..std::mem::take(&mut self.current)
            });
            self.time_s -= cycle.duration_s();
        }
    }

    /// Notes where the motor is now.
    pub fn observe(&mut self, motor: f32) {
        if self.time_s > 0.0 {
            self.record(self.time_s, motor);
        }
        self.motor = motor;
    }

    fn record(&mut self, time_s: f64, motor: f32) {
        if self.current.times_s.is_empty() {
            self.current.push(0.0, self.motor);
        }
        self.current.push(time_s, motor);
    }

    /// The whole cycles that a real hand's encoder has shown.
    pub fn finish(self) -> Trajectories {
        let (mut warnings, [ended, count]) = (self.departure_texts(), self.counts());
        if ended < count {
            warnings.push(Warning::SweepEnded { ended, count }.into());
        }
        let mut trajectories = Trajectories::new(Origin::Encoder, false, self.finished);
        trajectories.warn(warnings);
        trajectories
    }

    /// Runs all of it on the virtual one-motor hand, at this stiffness.
    pub fn on_virtual_hand(mut self, stiffness: f32) -> Trajectories {
        let mut motor = PositionLoop::default();
        while let Some(reference) = self.reference() {
            let steps = self.cycles[self.finished.len()].steps_per_update;
            // Halving keeps the times exact.
            let elapsed_s =
                UPDATE_S / f64::from(steps.div_ceil(STEPS_PER_SAMPLE).next_power_of_two());
            motor.command(reference, stiffness);
            motor.advance(elapsed_s as f32);
            self.advance(elapsed_s);
            self.observe(motor.position());
        }
        let trajectories = Trajectories {
            origin: Origin::Virtual,
            simulated: true,
            ..self.finish()
        };
        trajectories.with_fingertips(None)
    }
}
