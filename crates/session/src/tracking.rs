//! How the simulated user stays on a line that it has not practised: by watching the meter.

use crate::{Exercise, ExerciseProgress, verdict::LAG_S};

/// Slow enough not to swing, though each correction shows only after the lag.
const CORRECTION_PER_S: f32 = 0.6;
const GAIN_BOUNDS: [f32; 2] = [0.2, 5.0];

pub(crate) struct Tracking {
    gain: f32,
}

impl Tracking {
    pub fn new() -> Self {
        Self { gain: 1.0 }
    }

    /// Its practice was with the pinch's scale, so only other scales need correcting.
    pub fn watch(&mut self, exercise: &Exercise, shown: ExerciseProgress, elapsed_s: f32) {
        let wanted = exercise.wanted_effort(shown.time_s - LAG_S);
        if exercise.has_own_scale && exercise.has_line && wanted > 0.0 {
            let shortfall = (wanted - shown.effort) / exercise.effort;
            let gain = self.gain * (CORRECTION_PER_S * elapsed_s * shortfall).exp();
            self.gain = gain.clamp(GAIN_BOUNDS[0], GAIN_BOUNDS[1]);
        }
    }

    /// The exercise with the effort that it tries for.
    pub fn attempt(&self, exercise: Exercise) -> Exercise {
        Exercise {
            effort: self.gain * exercise.effort,
            ..exercise
        }
    }
}
