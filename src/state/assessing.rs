//! The hand assessments: running one, and having it measured. Results are not kept in the profile.

use std::rc::Rc;

use myosyn_devices::{Procedure, Request, Stage};
use myosyn_kinematics::{MeasureError, MotorRange, Report, Trajectories};
use web_sys::{Blob, File};

use super::{ChosenFile, Controller, JobKind};
use crate::{
    pages::Page,
    workers::{
        assessment::{Measure, Options, Subject},
        job::Purpose,
    },
};

#[derive(Clone, Default)]
pub struct Assessing {
    /// The one on show.
    pub measure: Measure,
    pub running: Option<Stage>,
    pub options: Options,
    /// For each measure, what was last sent off, so that new options can be applied to it.
    subjects: [Option<Subject>; 2],
    sent: Measure,
    outcomes: [Option<Rc<Assessed>>; 2],
}

pub struct Assessed {
    pub report: Report,
    pub file_name: Option<String>,
    /// As CSV. A reopened result has none.
    pub trajectories: Option<Blob>,
}

#[derive(Clone)]
pub enum AssessAction {
    Show(Measure),
    Measure(Subject),
    Native(Option<File>),
    Mirror(bool),
    MotorRange(Option<MotorRange>),
}

impl Assessing {
    pub fn outcome(&self) -> Option<&Rc<Assessed>> {
        self.outcomes[self.measure as usize].as_ref()
    }

    pub fn is_sweeping(&self) -> bool {
        (self.running).is_some_and(|stage| matches!(stage.procedure, Procedure::Sweep { .. }))
    }
}

impl Controller {
    pub(super) fn assess(&mut self, action: AssessAction) {
        let assessing = &mut self.state.assessing;
        let kept = &mut assessing.subjects[assessing.measure as usize];
        match action {
            _ if assessing.running.is_some() => return,
            AssessAction::Show(measure) => return assessing.measure = measure,
            AssessAction::Measure(subject) => *kept = Some(subject),
            AssessAction::Native(native) => assessing.options.native = native,
            AssessAction::Mirror(mirror) => assessing.options.mirror = mirror,
            AssessAction::MotorRange(range) => assessing.options.motor_range = range,
        }
        if let Some(subject) = kept {
            let blobs = subject.blobs(assessing.measure, &assessing.options);
            // Or else a failure would leave a result on show that the options no longer describe.
            assessing.outcomes[assessing.measure as usize] = None;
            assessing.sent = assessing.measure;
            self.start_job(JobKind::Assessing, Purpose::Assess, None, &blobs);
        }
    }

    pub(super) fn assess_file(&mut self, file: File) {
        self.assess(AssessAction::Measure(Subject::File(file)));
    }

    pub(super) fn hear_trajectories(&mut self, trajectories: &Trajectories) {
        self.state.assessing.running = None;
        if !trajectories.trials().is_empty() {
            self.assess(AssessAction::Measure(Subject::seen(trajectories)));
        } else if self.state.page == Page::Assessments {
            self.report(&MeasureError::NoTrials.to_string());
        }
    }

    /// `opened` is a saved result that was chosen on another page.
    pub(super) fn hear_assessment(
        &mut self,
        report: Report,
        trajectories: Option<Blob>,
        opened: Option<ChosenFile>,
    ) {
        let assessing = &mut self.state.assessing;
        let subject = match &opened {
            Some(chosen) => Some(Subject::File(chosen.file.clone())),
            None => assessing.subjects[assessing.sent as usize].take(),
        };
        // A saved result may be of either measure.
        let measure = match report.repeatability {
            Some(_) => Measure::Cycles,
            None => Measure::Grasps,
        };
        assessing.outcomes[measure as usize] = Some(Rc::new(Assessed {
            report,
            file_name: subject.as_ref().and_then(Subject::file_name),
            trajectories,
        }));
        assessing.subjects[measure as usize] = subject;
        if assessing.running.is_none() {
            assessing.measure = measure;
        }
        if opened.is_some() {
            self.show(Page::Assessments);
        }
    }

    /// Nobody can follow cues that are off the screen. A sweep needs nobody but the stop button.
    pub(super) fn leave_assessment(&mut self) {
        let assessing = &self.state.assessing;
        if assessing.running.is_some() && !assessing.is_sweeping() {
            self.request(Request::EndAssessment);
        }
    }
}
