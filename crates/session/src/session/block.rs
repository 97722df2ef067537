//! A block of an experiment: its controller, and keeping what that does from the person.

use myosyn_messages::english;
use myosyn_training::{
    Input,
    experiment::{BlockRun, BlockSettings, ExperimentError},
};

use super::{Activity, Session, activity::DECODER_IN_CONTROL};
use crate::{Command, Event, Frame};

impl Session {
    pub(super) fn run_block(&mut self, settings: BlockSettings) {
        self.begin(Activity::Free);
        if self.decoder.is_some() {
            return self.events.push(Event::Refused(DECODER_IN_CONTROL.into()));
        }
        let Some(own) = self.calibration().cloned() else {
            let problem = english!("refusal-uncalibrated");
            return self.events.push(Event::Refused(problem.into()));
        };
        let condition = settings.condition;
        match condition.apply_to(&own) {
            Err(error) => return self.events.push(Event::Refused(error.to_string())),
            // Without a change, a real hand that is armed stays so.
            Ok(same) if same == own => {}
            Ok(other) => {
                self.calibrate(&other);
                self.deferred.push(Command::Calibrate(Box::new(own)));
            }
        }
        let pipeline = self.control.as_mut();
        let Some(pipeline) = pipeline.filter(|each| each.method_in_effect() == condition.method)
        else {
            self.begin(Activity::Free);
            let problem = ExperimentError::LacksController;
            return self.events.push(Event::Refused(problem.to_string()));
        };
        pipeline.lock_method(true);
        self.has_new_meaning |= !condition.allows_real_hand();
        self.activity = Activity::Block(Box::new(BlockRun::new(settings)));
        self.squeeze = None;
    }

    /// Gives a packet's step to the block under way, and says whether that has finished.
    pub(super) fn step_block(&mut self, frame: &mut Frame) -> bool {
        let elapsed_s = self.packet_s() as f32;
        let (Activity::Block(run), Some(step)) = (&mut self.activity, &frame.step) else {
            return false;
        };
        let input = Input {
            cursor: step.commands,
            motion: step.motion,
            elapsed_s,
        };
        let (condition, trial) = (
            run.condition(),
            run.step(input, step.stiffness, step.hold.is_some()),
        );
        (self.events).extend(trial.map(|trial| Event::TrialEnded(condition, Box::new(trial))));
        let (status, opens_hand) = (run.status(), run.opens_hand());
        if opens_hand {
            self.resume_from([0.0; 2], None);
        }
        // This disarms a real hand, even one that has been armed since.
        self.has_new_meaning |= !condition.allows_real_hand();
        // No screen, sound, hand or stream can give away a step that never leaves the session.
        frame.step.take_if(|_| !condition.feedback);
        frame.task.insert(status).is_finished()
    }
}
