//! What a session gives to other programs.

use myosyn_control::{Contraction, Step};
use myosyn_training::{Advice, Kind, Status};
use serde::{Deserialize, Serialize};

use crate::Exercise;

/// One packet, and all that came of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TappedPacket {
    /// The unfiltered samples, one after another.
    pub values: Vec<f32>,
    /// What the controller made of them.
    pub step: Option<Step>,
    /// The name of that controller.
    pub controller: Option<String>,
    /// Whether the signal is simulated.
    pub simulated: bool,
    /// What the person was being asked for.
    pub cue: Cue,
}

/// What a person is being asked for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cue {
    /// What is going on: `exercise`, `check`, `recording`, `game`, `test` or `experiment`.
    pub activity: Option<String>,
    /// Which game or test.
    pub task: Option<Kind>,
    /// Its trial, from 1.
    pub trial: Option<usize>,
    /// The label of the motion to make; 0 is rest.
    pub motion: Option<u16>,
    /// The two commands to reach.
    pub target: Option<[f32; 2]>,
    /// A task's words on the screen, or an exercise's phase: `rest`, `ramp` or `hold`.
    pub text: Option<String>,
}

impl Cue {
    pub(crate) fn of_motion(activity: &str, label: u16) -> Self {
        Self {
            activity: Some(activity.into()),
            motion: Some(label),
            ..Self::default()
        }
    }

    pub(crate) fn of_exercise(exercise: &Exercise, time_s: f32) -> Self {
        let label = exercise.label_at(time_s);
        let phase = match exercise.wanted_effort(time_s) < exercise.effort {
            _ if label == 0 => "rest",
            true => "ramp",
            false => "hold",
        };
        Self {
            target: Contraction::with_label(label).map(|each| each.motion.place),
            text: Some(phase.into()),
            ..Self::of_motion("exercise", label)
        }
    }

    /// Without a `kind`, it is a block of an experiment.
    pub(crate) fn of_task(kind: Option<Kind>, status: &Status) -> Self {
        let (motion, target) = match status.advice {
            Advice::Make(label) => (Some(label), None),
            Advice::Reach(place) | Advice::ReachUnseen(place) => (None, Some(place)),
            _ => (Some(0), None),
        };
        let activity = match kind {
            Some(kind) if kind.is_game() => "game",
            Some(_) => "test",
            None => "experiment",
        };
        Self {
            activity: Some(activity.into()),
            task: kind,
            trial: Some(status.ended_count + 1),
            motion,
            target,
            text: Some(status.cue.clone()),
        }
    }
}
