//! Going on by a muscle signal: relax, then squeeze and hold.

const RELAXED_CLOSURE: f32 = 0.15;
const SQUEEZED_CLOSURE: f32 = 0.4;
/// The last trial's grasp, or a glance at the result, must not start the next round.
const RELAX_S: f32 = 1.0;
const HOLD_S: f32 = 1.0;

#[derive(Default)]
pub(crate) struct SqueezeDetector {
    relaxed_s: f32,
    held_s: f32,
}

impl SqueezeDetector {
    /// Whether a squeeze would count now.
    pub fn is_ready(&self) -> bool {
        self.relaxed_s >= RELAX_S
    }

    /// How much of the hold is done: 1 is the signal.
    pub fn step(&mut self, [x, y]: [f32; 2], elapsed_s: f32) -> f32 {
        let advanced = |time_s: f32, goes_on: bool| if goes_on { time_s + elapsed_s } else { 0.0 };
        if !self.is_ready() {
            self.relaxed_s = advanced(self.relaxed_s, x.max(y) < RELAXED_CLOSURE);
        } else {
            self.held_s = advanced(self.held_s, x.max(y) >= SQUEEZED_CLOSURE);
        }
        (self.held_s / HOLD_S).min(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_unbroken_squeeze_after_relaxing_counts() {
        let mut squeeze = SqueezeDetector::default();
        let mut hold = |closure: f32, step_count| {
            (0..step_count)
                .map(|_| squeeze.step([0.0, closure], 0.0625))
                .last()
        };
        assert_eq!(hold(0.9, 64), Some(0.0));
        hold(0.0, 16);
        assert_eq!(hold(0.9, 8), Some(0.5));
        assert_eq!(hold(0.3, 1), Some(0.0));
        assert_eq!(hold(0.5, 16), Some(1.0));
    }
}
