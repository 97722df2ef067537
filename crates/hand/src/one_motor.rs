//! A soft hand with one motor, inspired by the SoftHand Pro of Fani et al. 2016.

use std::sync::OnceLock;

use glam::Vec3;

use crate::position_loop::SETTLING_S;
use crate::{Object, PositionLoop, SoftHand};

/// How long the fingers trail the motor. The tendon pulls them shut, but only their ligaments open
/// them, which is slower: that is the paper's account of its hand's hysteresis.
const CLOSING_LAG_S: f32 = 0.02;
const OPENING_LAG_S: f32 = 0.06;
/// Short enough for the motor's path to count as straight.
const LONGEST_STEP_S: f32 = 0.01;
/// A smaller change of closure is not worth a new balance, or a new picture.
const UNSEEN: f32 = 2e-4;
const PATH_INTERVALS: usize = 200;

/// The fingertips at evenly spaced closures: of the empty hand, round the ball and round the
/// bottle. A sweep needs tens of thousands of postures, and each balance searches for contact.
static PATHS_MM: [OnceLock<Vec<[Vec3; 5]>>; 3] = [const { OnceLock::new() }; 3];

fn path_mm(object: Option<Object>) -> &'static [[Vec3; 5]] {
    PATHS_MM[object.map_or(0, |object| 1 + object as usize)].get_or_init(|| {
        let mut hand = SoftHand::new();
        hand.set_object(object);
        let at = |index: usize| {
            hand.wind_to(index as f32 / PATH_INTERVALS as f32, f32::INFINITY);
            hand.links().map(|links| links[2].end_mm())
        };
        (0..=PATH_INTERVALS).map(at).collect()
    })
}

/// The fingers of a one-motor hand, as they trail its motor.
#[derive(Clone, Copy, Debug, Default)]
pub struct TrailingFingers {
    motor: f32,
    /// The motor's position less the closure.
    lag: f32,
}

impl TrailingFingers {
    /// Fingers that have caught up with a motor at this position.
    pub fn resting_at(motor: f32) -> Self {
        Self { motor, lag: 0.0 }
    }

    /// Follows a motor that has gone to `motor` at a steady speed during `elapsed_s`.
    pub fn follow(&mut self, motor: f32, elapsed_s: f32) {
        let travel = motor - self.motor;
        let lag_s = if self.lag + travel > 0.0 {
            CLOSING_LAG_S
        } else {
            OPENING_LAG_S
        };
        let lags = (elapsed_s / lag_s).max(f32::EPSILON);
        self.lag = self.lag * (-lags).exp() - travel * (-lags).exp_m1() / lags;
        self.motor = motor;
    }

    /// The centres of the five fingertips round `object`, from the thumb on, in the palm's frame.
    pub fn tips_mm(&self, object: Option<Object>) -> [Vec3; 5] {
        let place = self.closure() * PATH_INTERVALS as f32;
        let index = (place as usize).min(PATH_INTERVALS - 1);
        let [from, to] = [index, index + 1].map(|index| &path_mm(object)[index]);
        std::array::from_fn(|digit| from[digit].lerp(to[digit], place - index as f32))
    }

    fn closure(&self) -> f32 {
        (self.motor - self.lag).clamp(0.0, 1.0)
    }
}

/// A hand whose one motor winds in both ends of the tendon, and the object in it, if any.
#[derive(Clone, Debug, Default)]
pub struct OneMotorHand {
    motor: PositionLoop,
    fingers: TrailingFingers,
    body: SoftHand,
    posed_closure: f32,
}

impl OneMotorHand {
    /// Puts an object in the hand or takes it away.
    pub fn set_object(&mut self, object: Option<Object>) {
        if object != self.body.object() {
            self.body.set_object(object);
            self.motor.set_object(object);
        }
    }

    /// Runs the motor towards `reference` for `elapsed_s`, with the P-gain that `stiffness` sets.
    /// Values are taken as [`PositionLoop`] takes them.
    pub fn advance(&mut self, reference: f32, stiffness: f32, elapsed_s: f32) {
        self.motor.command(reference, stiffness);
        let elapsed_s = elapsed_s.clamp(0.0, SETTLING_S);
        let step_count = (elapsed_s / LONGEST_STEP_S).ceil();
        for _ in 0..step_count as usize {
            self.motor.advance(elapsed_s / step_count);
            (self.fingers).follow(self.motor.position(), elapsed_s / step_count);
        }
        let closure = self.fingers.closure();
        let has_moved = (closure - self.posed_closure).abs() > UNSEEN;
        if elapsed_s > 0.0 && (has_moved || self.body.is_moving()) {
            self.body.wind_to(closure, elapsed_s);
            self.posed_closure = closure;
        }
    }

    /// What the motor's encoder would read, from 0 to 1.
    pub fn motor_position(&self) -> f32 {
        self.motor.position()
    }

    /// How hard it squeezes its object, from 0 to 1, where the motor stalls.
    pub fn squeeze(&self) -> f32 {
        self.motor.load()
    }

    /// Its joints and its object.
    pub fn body(&self) -> &SoftHand {
        &self.body
    }
}
