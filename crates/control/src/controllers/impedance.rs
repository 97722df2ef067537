//! A motor that moves like a joint with muscles: Eq. 11 to 15 and table S3 of Furui et al. 2019.

/// The paper's control cycle.
pub(crate) const STEP_S: f32 = 0.005;
const INERTIA: f32 = 0.001;
/// Each is a factor, a power of the contraction level, and a constant.
const VISCOSITY: [f32; 3] = [0.08, 0.2, 0.09];
const STIFFNESS: [f32; 3] = [0.9, 0.6, 0.3];
/// The paper gives no greatest torque. This one makes a full contraction settle at an angle of 1.
const GREATEST_TORQUE: f32 = STIFFNESS[0] + STIFFNESS[2];

fn at_level([factor, power, constant]: [f32; 3], level: f32) -> f32 {
    factor * level.powf(power) + constant
}

/// Its equilibrium is the open hand, at 0, and its end stop is at 1.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Motor {
    pub angle: f32,
    speed_per_s: f32,
}

impl Motor {
    pub fn at(angle: f32) -> Self {
        Self {
            angle,
            speed_per_s: 0.0,
        }
    }

    /// Moves on by one cycle at a contraction `level` from 0 to 1. `share` is how far this motor is
    /// part of the motion: the angle at which a full contraction leaves it.
    pub fn step(&mut self, level: f32, share: f32) {
        let (viscosity, stiffness) = (at_level(VISCOSITY, level), at_level(STIFFNESS, level));
        let torque = level * share * GREATEST_TORQUE;
        // The trapezoidal rule, which stays accurate though the speed settles within two cycles.
        let half_s = STEP_S / 2.0;
        let mean_speed_per_s = (INERTIA * self.speed_per_s
            + half_s * (torque - stiffness * self.angle))
            / (INERTIA + half_s * (viscosity + half_s * stiffness));
        self.angle = (self.angle + STEP_S * mean_speed_per_s).clamp(0.0, 1.0);
        self.speed_per_s = 2.0 * mean_speed_per_s - self.speed_per_s;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The overdamped solution of I θ″ + B θ′ + K θ = τ, from standing still at `from`.
    fn analytic(level: f64, torque: f64, from: f64, time_s: f64) -> f64 {
        let (inertia, viscosity, stiffness) = (
            0.001,
            0.08 * level.powf(0.2) + 0.09,
            0.9 * level.powf(0.6) + 0.3,
        );
        let root = (viscosity * viscosity - 4.0 * inertia * stiffness).sqrt();
        let [slow, fast] = [root, -root].map(|root| (root - viscosity) / (2.0 * inertia));
        let left = (fast * (slow * time_s).exp() - slow * (fast * time_s).exp()) / (fast - slow);
        torque / stiffness + (from - torque / stiffness) * left
    }

    #[test]
    fn it_follows_the_analytic_step_response_at_every_level() {
        for (level, from) in [(0.05, 0.0), (0.3, 0.0), (0.7, 0.2), (1.0, 0.0), (0.0, 0.9)] {
            let mut motor = Motor::at(from as f32);
            for cycle in 1..=400 {
                motor.step(level as f32, 1.0);
                let expected = analytic(level, 1.2 * level, from, 0.005 * f64::from(cycle));
                assert!(
                    (f64::from(motor.angle) - expected).abs() < 1.5e-3,
                    "{level} {cycle}"
                );
            }
        }
    }
}
