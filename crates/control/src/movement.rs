//! From a motion and an effort to where the motors are.

use crate::{
    Posture,
    impedance::{self, Motor},
    posture::share,
    recognition::Decision,
};

/// Stands for the maximum contraction of Eq. 14, as a multiple of the calibrated effort.
const STRONGEST_EFFORT: f32 = 1.25;
/// The share of its travel that a motor covers in a second at the calibrated effort, and at most.
const SPEEDS_PER_S: [f32; 2] = [0.8, 1.6];
/// A classifier sees nothing much weaker, so speed starts from zero here.
const LEAST_MOVING_EFFORT: f32 = 0.25;
/// Two sites move the hand at top speed from this share of the maximum contraction.
const FASTEST_DRIVE: f32 = 0.8;

/// A grasp counts as held after this effort for this long,
const FIRM_EFFORT: f32 = 0.7;
const SETTLING_S: f32 = 1.0;
/// and stays so down to this effort, which is about a third of what starts a motion.
const HOLDING_EFFORT: f32 = 0.1;

/// A change of the commands this large is followed at once, and a smaller one in proportion,
const DELIBERATE_CHANGE: f32 = 0.25;
/// but by at least this share in each step.
const LEAST_FOLLOWING: f32 = 0.25;
/// Commands this near rest have arrived there.
const RESTING_COMMAND: f32 = 0.02;

/// The commands after `previous`, without the small wavering that an envelope has when held steady.
pub(crate) fn steadied(previous: [f32; 2], wanted: [f32; 2]) -> [f32; 2] {
    let change = [0, 1].map(|motor| wanted[motor] - previous[motor]);
    let following = (change[0].hypot(change[1]) / DELIBERATE_CHANGE).clamp(LEAST_FOLLOWING, 1.0);
    let commands = [0, 1].map(|motor| share(previous[motor] + following * change[motor]));
    let has_arrived = wanted == [0.0; 2] && commands[0].max(commands[1]) < RESTING_COMMAND;
    if has_arrived { wanted } else { commands }
}

/// A soft hand's two motors and a five-finger hand's six, which follow the same decisions.
#[derive(Clone, Debug, Default)]
pub(crate) struct Movement {
    soft: [Motor; 2],
    fingers: [Motor; 6],
    /// Time that is too short for a cycle of the impedance model.
    spare_s: f32,
}

impl Movement {
    pub fn at(commands: [f32; 2], fingers: Option<[f32; 6]>) -> Self {
        let fingers = fingers.unwrap_or_else(|| myosyn_hand::fingers_for(commands));
        Self {
            soft: commands.map(share).map(Motor::at),
            fingers: fingers.map(share).map(Motor::at),
            spare_s: 0.0,
        }
    }

    pub fn commands(&self) -> [f32; 2] {
        self.soft.map(|motor| motor.angle)
    }

    pub fn fingers(&self) -> [f32; 6] {
        self.fingers.map(|motor| motor.angle)
    }

    /// Under impedance control: the motors of `posture` get a torque, and the others relax.
    pub fn press(&mut self, posture: Option<&Posture>, effort: f32, elapsed_s: f32) {
        let level = share(effort / STRONGEST_EFFORT);
        let place = posture.map_or([0.0; 2], Posture::furthest_place);
        let fingers = posture.map_or([0.0; 6], Posture::finger_positions);
        self.spare_s += elapsed_s;
        while self.spare_s >= impedance::STEP_S {
            self.spare_s -= impedance::STEP_S;
            let motors = self
                .soft
                .iter_mut()
                .zip(place)
                .chain(self.fingers.iter_mut().zip(fingers));
            motors.for_each(|(motor, part)| motor.step(level, part));
        }
    }

    /// Straight toward `posture`, at a speed in proportion to the effort.
    pub fn approach(&mut self, posture: &Posture, effort: f32, elapsed_s: f32) {
        let drive = (effort - LEAST_MOVING_EFFORT) / (1.0 - LEAST_MOVING_EFFORT);
        let reach = SPEEDS_PER_S[1] * share(drive * SPEEDS_PER_S[0] / SPEEDS_PER_S[1]) * elapsed_s;
        approach(&mut self.soft, posture.furthest_place(), reach);
        approach(&mut self.fingers, posture.finger_positions(), reach);
    }

    /// Closes or opens both soft motors, for a `drive` that is a share of the maximum contraction.
    pub fn travel(&mut self, closes: bool, drive: f32, elapsed_s: f32) {
        let reach = SPEEDS_PER_S[1] * share(drive / FASTEST_DRIVE) * elapsed_s;
        approach(&mut self.soft, [f32::from(closes); 2], reach);
    }
}

fn approach<const N: usize>(motors: &mut [Motor; N], goal: [f32; N], reach: f32) {
    let gaps = motors
        .iter()
        .zip(goal)
        .map(|(motor, goal)| (goal - motor.angle).abs());
    let part = share(reach / gaps.fold(0.0, f32::max));
    for (motor, goal) in motors.iter_mut().zip(goal) {
        *motor = Motor::at(share(motor.angle + part * (goal - motor.angle)));
    }
}

/// Keeps a grasp that has settled while the person barely contracts.
#[derive(Clone, Debug, Default)]
pub(crate) struct EasyHold {
    class: usize,
    firm_s: f32,
    /// The effort at which the grasp is kept.
    kept_effort: f32,
}

impl EasyHold {
    /// The class that is being kept, if any.
    pub fn kept(&self) -> Option<usize> {
        (self.firm_s >= SETTLING_S).then_some(self.class)
    }

    /// Amends `decision`. `lingering` is the effort that the signal shows if read as the kept class.
    pub fn amend(&mut self, decision: &mut Decision, lingering: f32, elapsed_s: f32) {
        let is_firm = decision.class != 0 && decision.effort >= FIRM_EFFORT;
        let turns_away = is_firm && decision.class != self.class;
        if self.kept().is_some() && lingering >= HOLDING_EFFORT && !turns_away {
            decision.effort = self
                .kept_effort
                .max(if is_firm { decision.effort } else { 0.0 });
            decision.class = self.class;
        } else if is_firm && !turns_away {
            self.firm_s += elapsed_s;
            self.kept_effort += (decision.effort - self.kept_effort) * elapsed_s / self.firm_s;
        } else {
            *self = Self {
                class: decision.class,
                ..Self::default()
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_settled_grasp_is_kept_and_relaxing_or_another_motion_ends_it() {
        let mut hold = EasyHold::default();
        let mut run = |class, effort, lingering, step_count| {
            let step = |_| {
                let mut decision = Decision {
                    class,
                    effort,
                    evidence: Vec::new(),
                };
                hold.amend(&mut decision, lingering, 0.0625);
                (decision.class, (10.0 * decision.effort).round())
            };
            (0..step_count).map(step).reduce(|_, last| last).unwrap()
        };
        run(2, 1.0, 1.0, 8);
        assert_eq!(run(0, 0.0, 0.15, 1), (0, 0.0));
        run(2, 1.0, 1.0, 20);
        assert_eq!(run(0, 0.0, 0.15, 200), (2, 10.0));
        assert_eq!(run(1, 0.3, 0.2, 1), (2, 10.0));
        assert_eq!(run(0, 0.0, 0.05, 1), (0, 0.0));
        run(2, 1.0, 1.0, 20);
        assert_eq!(run(1, 0.9, 0.5, 1), (1, 9.0));
    }
}
