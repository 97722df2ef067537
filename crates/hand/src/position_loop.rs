//! The proportional position loop of a hand with one motor.

use glam::Vec2;

use crate::Object;
use crate::tendon::{balance, taken_up};

/// Full travel in 0.4 s, with the drive saturated and nothing in the way.
const TOP_SPEED_PER_S: f32 = 2.5;
/// The P-gain at a stiffness of 0 and of 1, as speed over error.
const GAINS_PER_S: [f32; 2] = [6.0, 18.0];
/// The speed lost to the tendon's stretch, which stalls the motor a quarter of its range past the
/// point where the fingers stopped.
const STRETCH_PER_S: f32 = 10.0;
/// Each step is solved exactly, so only the moments of saturation and contact depend on this.
const LONGEST_STEP_S: f32 = 0.002;
/// Everything has come to rest by then.
pub(crate) const SETTLING_S: f32 = 3.0;

/// A geared motor whose inertia is negligible, so that its speed is its drive less its load:
/// `x' = clamp(K (r - x), ±v) - c max(x - stop, 0)`. Positions run from 0, open, to 1.
#[derive(Clone, Copy, Debug)]
pub struct PositionLoop {
    position: f32,
    reference: f32,
    gain_per_s: f32,
    /// Where an object stops the fingers.
    stop: f32,
}

impl Default for PositionLoop {
    fn default() -> Self {
        Self::resting_at(0.0)
    }
}

impl PositionLoop {
    /// The stiffness for a controller that sets none.
    pub const MIDDLE_STIFFNESS: f32 = 0.5;

    /// An unloaded motor that has arrived at `position`.
    pub fn resting_at(position: f32) -> Self {
        let position = share_or(position, 0.0);
        Self {
            position,
            reference: position,
            gain_per_s: gain_per_s(Self::MIDDLE_STIFFNESS),
            stop: 1.0,
        }
    }

    /// Puts an object in the fingers' way, or takes it away.
    pub fn set_object(&mut self, object: Option<Object>) {
        // What the joints take up once all of them are stopped. Further travel only squeezes.
        let stop = |object: Object| taken_up(&balance(Vec2::ONE, &object.capsules(0.0)));
        self.stop = object.map_or(1.0, stop);
    }

    /// Sets the reference position and the stiffness, each clamped to 0..=1. A NaN leaves the last
    /// value in force.
    pub fn command(&mut self, reference: f32, stiffness: f32) {
        self.reference = share_or(reference, self.reference);
        if !stiffness.is_nan() {
            self.gain_per_s = gain_per_s(stiffness.clamp(0.0, 1.0));
        }
    }

    /// Lets time pass. A negative or NaN time counts as none.
    pub fn advance(&mut self, elapsed_s: f32) {
        let elapsed_s = elapsed_s.clamp(0.0, SETTLING_S);
        let step_count = (elapsed_s / LONGEST_STEP_S).ceil();
        for _ in 0..step_count as usize {
            self.step(elapsed_s / step_count);
        }
    }

    /// What the motor's encoder would read.
    pub fn position(&self) -> f32 {
        self.position
    }

    /// The load on the motor, from 0 to 1, where it stalls.
    pub(crate) fn load(&self) -> f32 {
        (STRETCH_PER_S * (self.position - self.stop) / TOP_SPEED_PER_S).clamp(0.0, 1.0)
    }

    fn step(&mut self, elapsed_s: f32) {
        let drive = self.gain_per_s * (self.reference - self.position);
        let mut speed = drive.clamp(-TOP_SPEED_PER_S, TOP_SPEED_PER_S);
        let mut decay_per_s = if speed == drive { self.gain_per_s } else { 0.0 };
        if self.position > self.stop {
            speed -= STRETCH_PER_S * (self.position - self.stop);
            decay_per_s += STRETCH_PER_S;
        }
        self.position += if decay_per_s > 0.0 {
            -speed * (-decay_per_s * elapsed_s).exp_m1() / decay_per_s
        } else {
            speed * elapsed_s
        };
    }
}

fn gain_per_s(stiffness: f32) -> f32 {
    let [lowest, highest] = GAINS_PER_S;
    lowest + (highest - lowest) * stiffness
}

fn share_or(value: f32, otherwise: f32) -> f32 {
    if value.is_nan() {
        otherwise
    } else {
        value.clamp(0.0, 1.0)
    }
}
