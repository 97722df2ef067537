//! A game or a test, on the pipeline's steps.

use myosyn_control::{Calibration, Method, Posture, Steering, Step};
use myosyn_signal::Assessment;
use myosyn_training::{Abilities, Input, Kind, Sound, Status, Task, TaskSettings};

use crate::{Performance, intention::intention, performance::Levels};

/// What a calibration lets a person do with a source's electrodes.
pub fn abilities(calibration: &Calibration, channel_count: usize) -> Abilities {
    Abilities::of(calibration, channel_count)
}

pub(crate) struct Play {
    kind: Kind,
    task: Task,
    pub status: Status,
    levels: Levels,
    performance: Performance,
    repertoire: Vec<Posture>,
    steering: Steering,
}

impl Play {
    pub fn new(
        settings: &TaskSettings,
        calibration: &Calibration,
        method: Method,
        channel_count: usize,
    ) -> Self {
        let task = Task::new(settings, &abilities(calibration, channel_count));
        let levels = Levels::default();
        Self {
            status: task.status(),
            performance: Performance {
                method,
                map: calibration.map(),
                simulated: settings.simulated,
                simulated_user: false,
                duration_s: 0.0,
                signal: levels.quality(channel_count, None),
                outcome: task.outcome(),
            },
            kind: settings.kind,
            repertoire: calibration.repertoire(),
            steering: calibration.steering(),
            levels,
            task,
        }
    }

    /// Gives what is to be heard, and whether a trial has ended.
    pub fn step(
        &mut self,
        step: &Step,
        meter: f32,
        simulated_user: bool,
        elapsed_s: f32,
    ) -> (Vec<Sound>, bool) {
        let sounds = self.task.step(Input {
            cursor: if self.kind.reads_drive() {
                step.drive
            } else {
                step.commands
            },
            motion: step.motion,
            elapsed_s,
        });
        self.levels.note(step, meter);
        self.performance.duration_s += elapsed_s;
        self.performance.simulated_user |= simulated_user;
        let before = std::mem::replace(&mut self.status, self.task.status());
        (sounds, self.status.ended_count > before.ended_count)
    }

    /// The label of the motion that a game asks for after a `step`, if that is clear.
    pub fn intention(&self, step: &Step) -> Option<u16> {
        let cursor = (!self.kind.reads_drive()).then_some(step.commands);
        intention(self.status.advice, &self.repertoire, self.steering, cursor)
            .filter(|_| self.kind.is_game())
    }

    pub fn performance(&self, assessment: Option<&Assessment>) -> Box<Performance> {
        Box::new(Performance {
            signal: self
                .levels
                .quality(self.performance.signal.channel_count, assessment),
            outcome: self.task.outcome(),
            ..self.performance
        })
    }
}
