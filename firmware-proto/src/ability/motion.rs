//! Following targets from whatever pose the hand was found in.

use super::pose::{self, Pose, ROTATOR};
use crate::Target;

/// About a tenth of what the fingers can do.
const BLEND_DEGREES_PER_MS: f32 = 0.045;
/// A delay is not made up for with a jump.
const LONGEST_STEP_MS: u64 = 50;
const RANGE_DEGREES: f32 = 100.0;

#[derive(Clone, Debug)]
pub(super) struct Motion {
    aim: Pose,
    /// What is left of the difference between the pose found and that of the first target, or of the
    /// first since targets changed between two commands and six.
    offset: Pose,
    has_fingers: bool,
    advanced_ms: u64,
    is_unsent: bool,
    is_held: bool,
}

impl Motion {
    pub fn new(found: &Pose, target: Target, now_ms: u64) -> Self {
        let aim = pose::of_target(target);
        Self {
            aim,
            offset: core::array::from_fn(|motor| found[motor] - aim[motor]),
            has_fingers: target.fingers().is_some(),
            advanced_ms: now_ms,
            is_unsent: true,
            is_held: false,
        }
    }

    pub fn aim(&mut self, target: Target) {
        let (aim, has_fingers) = (pose::of_target(target), target.fingers().is_some());
        if has_fingers != self.has_fingers {
            self.offset =
                core::array::from_fn(|motor| self.aim[motor] + self.offset[motor] - aim[motor]);
        }
        (self.aim, self.has_fingers) = (aim, has_fingers);
        (self.is_unsent, self.is_held) = (true, false);
    }

    pub fn hold(&mut self) {
        self.is_held = true;
    }

    pub fn is_unsent(&self) -> bool {
        self.is_unsent
    }

    /// The pose to send now.
    pub fn advance(&mut self, now_ms: u64) -> Pose {
        let elapsed_ms = now_ms.saturating_sub(self.advanced_ms).min(LONGEST_STEP_MS);
        let step_degrees =
            BLEND_DEGREES_PER_MS * if self.is_held { 0.0 } else { elapsed_ms as f32 };
        let largest = self
            .offset
            .iter()
            .map(|each| each.abs())
            .fold(0.0, f32::max);
        // All digits arrive together, so they move in a straight line.
        let kept = if largest > step_degrees {
            1.0 - step_degrees / largest
        } else {
            0.0
        };
        self.offset = self.offset.map(|degrees| degrees * kept);
        self.advanced_ms = now_ms;
        self.is_unsent = false;
        core::array::from_fn(|motor| {
            let degrees = self.aim[motor] + self.offset[motor];
            match motor {
                ROTATOR => degrees.clamp(-RANGE_DEGREES, 0.0),
                _ => degrees.clamp(0.0, RANGE_DEGREES),
            }
        })
    }
}
