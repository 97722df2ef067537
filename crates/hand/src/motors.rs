//! The two motors, one on each end of the tendon.

use glam::Vec2;

/// Full travel in 0.4 s.
const TOP_SPEED_PER_S: f32 = 2.5;
/// A little longer than the 62.5 ms between commands, which hides their steps.
const TIME_CONSTANT_S: f32 = 0.07;
/// Closer than this to its command, a motor has arrived.
const ARRIVED: f32 = 5e-4;

/// Positions and commands, each from 0 to 1.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Motors {
    pub position: Vec2,
    command: Vec2,
}

impl Motors {
    /// A command that is not a number leaves that motor's last command in force.
    pub fn command(&mut self, commands: [f32; 2]) {
        let commands = Vec2::from(commands);
        self.command = Vec2::select(commands.is_nan_mask(), self.command, commands)
            .clamp(Vec2::ZERO, Vec2::ONE);
    }

    /// Both motors slow down together, so the hand takes the straight way through the workspace.
    pub fn advance(&mut self, elapsed_s: f32) {
        let error = self.command - self.position;
        let distance = error.abs().max_element();
        match travel(distance, elapsed_s) {
            Some(way) => self.position += error * (way / distance),
            None => self.arrive(),
        }
    }

    pub fn arrive(&mut self) {
        self.position = self.command;
    }

    pub fn are_moving(&self) -> bool {
        self.position != self.command
    }
}

/// How far a motor that is `distance` from its command gets in `elapsed_s`, unless it arrives.
/// It runs at its top speed until the lag is slower, so how time is cut up has no effect.
pub(crate) fn travel(distance: f32, elapsed_s: f32) -> Option<f32> {
    let flat_out_s = (distance / TOP_SPEED_PER_S - TIME_CONSTANT_S).clamp(0.0, elapsed_s);
    let left = (distance - TOP_SPEED_PER_S * flat_out_s)
        * ((flat_out_s - elapsed_s) / TIME_CONSTANT_S).exp();
    (left >= ARRIVED).then_some(distance - left)
}

/// `value` within 0 to 1, where a NaN counts as 0.
pub(crate) fn share(value: f32) -> f32 {
    if value.is_nan() {
        0.0
    } else {
        value.clamp(0.0, 1.0)
    }
}

/// σ: how much of the tendon the motors have wound in.
pub(crate) fn shortening(position: Vec2) -> f32 {
    position.x.midpoint(position.y)
}

/// s: how far the tendon has slid towards the little finger's end.
pub(crate) fn slide(position: Vec2) -> f32 {
    (position.x - position.y) / 2.0
}
