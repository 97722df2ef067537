//! The paper's third experiment: cued trials of reaching, grasping and letting go.

use myosyn_hand::{Object, PositionLoop};
use serde::{Deserialize, Serialize};

use crate::{Origin, Trajectories, Trial, warning::Warning};

/// What the virtual hand closes on in a grasp, as the paper's closed on a can.
pub const GRASPED: Object = Object::Bottle;

const GRASP_S: f64 = 3.0;
const TRIAL_S: f64 = 5.0;
/// A trial waits for an open hand, within these bounds.
const WAIT_S: [f64; 2] = [1.5, 6.0];
const OPEN_SHARE: f32 = 0.1;
/// The model hand starts to move this long after a cue, and closes or opens in the second time.
const MODEL_TIMES_S: [f64; 2] = [0.3, 1.2];
/// Far enough to have wrapped the bottle.
const MODEL_CLOSURE: f64 = 0.6;
const MODEL_RATE_HZ: f64 = 50.0;

/// What the person is asked to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GraspCue {
    /// Have the hand open, for the next trial.
    Ready,
    /// Reach for an object and grasp it.
    Grasp,
    /// Let it go.
    Release,
}

/// A run of cued trials, and what has been seen of the motor so far.
#[derive(Clone, Debug)]
pub struct Grasps {
    count: usize,
    condition: String,
    /// Since the trial, or the wait for it, began.
    time_s: f64,
    current: Option<Trial>,
    finished: Vec<Trial>,
}

impl Grasps {
    /// From a trial's cue to grasp until its end.
    pub const TRIAL_S: f64 = TRIAL_S;

    /// So many trials of one condition, such as the controller in use.
    pub fn new(count: usize, condition: &str) -> Self {
        Self {
            count,
            condition: condition.into(),
            time_s: 0.0,
            current: None,
            finished: Vec::new(),
        }
    }

    /// The virtual hand's motor, open and with [`GRASPED`] before it.
    pub fn virtual_motor() -> PositionLoop {
        let mut motor = PositionLoop::default();
        motor.set_object(Some(GRASPED));
        motor
    }

    /// The trials that have ended, and all of them.
    pub fn counts(&self) -> [usize; 2] {
        [self.finished.len(), self.count]
    }

    /// What to do now, until the last trial has ended.
    pub fn cue(&self) -> Option<GraspCue> {
        (self.finished.len() < self.count).then_some(match self.current {
            None => GraspCue::Ready,
            Some(_) if self.time_s < GRASP_S => GraspCue::Grasp,
            Some(_) => GraspCue::Release,
        })
    }

    /// Notes where the motor is, so long after it was last seen.
    pub fn observe(&mut self, elapsed_s: f64, motor: f32) {
        self.time_s += elapsed_s;
        let wait_s = WAIT_S[usize::from(motor > OPEN_SHARE)];
        if self.cue() == Some(GraspCue::Ready) && self.time_s >= wait_s {
            let name = (self.finished.len() + 1).to_string();
            (self.current, self.time_s) = (Some(Trial::new(name, self.condition.clone())), 0.0);
        }
        if let Some(trial) = &mut self.current {
            trial.push(self.time_s, motor);
        }
        if let Some(trial) = self.current.take_if(|_| self.time_s >= TRIAL_S) {
            self.finished.push(trial);
            self.time_s = 0.0;
        }
    }

    /// Drops the trial under way, to be asked for again.
    pub fn repeat(&mut self) {
        (self.current, self.time_s) = (None, 0.0);
    }

    /// The whole trials, of this hand under a signal that may have been simulated.
    pub fn finish(self, origin: Origin, simulated: bool) -> Trajectories {
        let [ended, count] = self.counts();
        let mut trajectories = Trajectories::new(origin, simulated, self.finished);
        let cut_short = Warning::RunEnded { ended, count }.into();
        trajectories.warn((ended < count).then_some(cut_short));
        trajectories
    }
}

/// A hand that follows the cues with minimum jerk.
pub(crate) fn model_trial() -> Trial {
    let [reaction_s, movement_s] = MODEL_TIMES_S;
    let moved = |since_cue_s: f64| {
        let share = ((since_cue_s - reaction_s) / movement_s).clamp(0.0, 1.0);
        share.powi(3) * (10.0 - 15.0 * share + 6.0 * share * share)
    };
    let mut trial = Trial::default();
    for index in 0..=(TRIAL_S * MODEL_RATE_HZ) as usize {
        let time_s = index as f64 / MODEL_RATE_HZ;
        let closure = MODEL_CLOSURE * (moved(time_s) - moved(time_s - GRASP_S));
        trial.push(time_s, closure as f32);
    }
    trial.model_fingertips(Some(GRASPED));
    trial
}
