//! What the page shows, and the one place where it changes.

mod assessing;
mod calibrating;
mod cohort;
mod comparing;
mod connecting;
mod controller;
mod devices;
mod examining;
mod jobs;
mod opening;
mod pooling;
mod profiles;
mod restoring;
mod scouting;
mod sharing;
mod shelf;
mod studying;
mod taping;
mod training;

use std::{collections::BTreeMap, rc::Rc};

use myosyn_control::{Calibration, HandMotion, Limits, Map, Method, Mode, Tuning};
use myosyn_devices::{DeviceId, Report, Request, Status};
use myosyn_hand::Object;
use myosyn_profile::Audio;
use myosyn_session::{Command, Guide, Programme, Protocol};
use myosyn_signal::{Assessment, Montage};
use myosyn_simulator::{Disturbance, Preset};
use myosyn_training::comparison::{Contender, Design};
use web_sys::{Blob, File};

pub use assessing::{AssessAction, Assessed, Assessing};
pub use cohort::{Cohort, CohortAction, Member, Samples, Standing};
pub use comparing::{CompareAction, Comparing};
pub use controller::Controller;
pub use opening::{ChosenFile, FileAction, Intent, Previewing};
pub use pooling::{PoolAction, Pooled};
pub use profiles::ProfileAction;
pub use sharing::{Sharing, SharingAction};
pub use shelf::Shelf;
pub use studying::{Other, Review, ReviewAction, Study};
pub use training::{Check, Round, Stage, Training, TrainingAction};

pub use crate::workers::job::Learning;
use crate::{
    links::{Api, bluetooth::Armband},
    pages::Page,
    workers::{
        inspection::Answer,
        job::{self, Failure, Progress, Summary},
        live::{self, Load},
    },
};

#[derive(Clone, Default)]
pub struct State {
    pub page: Page,
    pub connection: Option<Connection>,
    pub devices: Rc<Status>,
    pub limits: Limits,
    /// Whether the hand was last armed to go on following while the page is hidden.
    follows_hidden: bool,
    is_hidden: bool,
    /// The latest recording of the live signal.
    pub tape: Option<Tape>,
    pub simulated_user: bool,
    pub guided: Option<Guided>,
    /// What the next job of calibrating is to do.
    learning: Learning,
    pub calibration: Option<Rc<Calibration>>,
    pub object: Option<Object>,
    pub training: Training,
    pub comparing: Comparing,
    /// For the next comparison, once changed. It outlasts a change of profile, as a study does.
    design: Option<Rc<Design>>,
    /// The controllers that were last compared, for the same reason.
    pub compared: Option<[Contender; 2]>,
    pub pooled: Pooled,
    pub assessing: Assessing,
    pub shelf: Rc<Shelf>,
    pub sharing: Sharing,
    pub storage: shelf::Storage,
    pub previewing: Option<Previewing>,
    pub study: Option<Study>,
    pub cohort: Cohort,
    pub jobs: BTreeMap<JobKind, Progress>,
    pub notice: Option<Notice>,
}

#[derive(Clone)]
pub struct Connection {
    pub origin: Origin,
    /// What the live worker plays; a device has none.
    source: Vec<Blob>,
    pub montage: Option<Rc<Montage>>,
    pub quality: Option<Rc<Assessment>>,
    /// The channels whose traces are shown.
    pub watched: Vec<usize>,
    pub paused: bool,
    /// What is being done to the virtual forearm's electrodes.
    pub disturbance: Option<Disturbance>,
    pub load: Option<Load>,
}

#[derive(Clone)]
pub enum Origin {
    Forearm,
    File(ChosenFile, Rc<Summary>),
    /// A device of this name.
    Device(String),
}

#[derive(Clone, Copy)]
pub struct Tape {
    pub running: bool,
    pub duration_s: f64,
}

/// A guided calibration.
#[derive(Clone)]
pub struct Guided {
    pub guide: Guide,
    takes: BTreeMap<usize, Blob>,
    /// The exercise being recorded, or else the one that was recorded last.
    pub index: usize,
    pub recording: bool,
    /// Whether the takes as they stand have been sent off to be calibrated from.
    pub used: bool,
    /// Whether they are for a synergy study instead.
    pub is_for_study: bool,
}

/// One job of each kind can run at a time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum JobKind {
    Opening,
    Previewing,
    /// Writing a recording or its units for another program.
    Converting,
    Calibrating,
    Analysing,
    Saving,
    Exporting,
    Importing,
    Assessing,
    /// Reading the recording of saved units.
    Accompanying,
    Comparing,
    /// A synergy study, which has workers of its own.
    Studying,
}

#[derive(Clone)]
pub enum Notice {
    Problem(String),
    /// These came together, and only one can be opened.
    WhichFile(Vec<ChosenFile>),
}

#[derive(Clone)]
pub enum Action {
    Show(Page),
    Dismiss,
    Demonstrate,
    ConnectForearm(Preset),
    AddDevice(Api),
    /// With the address that `myosyn serve` printed.
    AddBridge(String),
    Forget(DeviceId),
    /// Goes straight to the live worker, which answers with what came of it.
    Request(Request),
    Arm {
        artificial_confirmed: bool,
        follows_hidden: bool,
    },
    /// The page has been hidden or the screen locked, or it can be seen again.
    Hidden(bool),
    Limit(Limits),
    StartTape,
    SaveTape,
    /// Files were dropped or picked; the page on show decides what for.
    Drop(Vec<File>),
    /// The same, once they have been sorted into recordings and sidecars.
    Choose(Vec<ChosenFile>),
    File(FileAction),
    Open(ChosenFile, JobKind),
    Cancel(JobKind),
    Pause(bool),
    Watch(Option<usize>),
    Simulate(bool),
    /// The person works the virtual forearm, and so takes it from the simulated user.
    Drive(Command),
    Disturb(Option<Disturbance>),
    Guide(Programme),
    /// Calibrates from a file.
    Learn(ChosenFile, Learning),
    /// Adapts the calibration to a band that has moved.
    Adapt,
    /// Adds a session's repetitions to it.
    Extend,
    /// Takes back all that it has learnt from play.
    Unlearn,
    Record(usize),
    /// Goes on to the next exercise, or calibrates after the last.
    Proceed,
    Stop,
    DropGuide,
    Control(Method, Map),
    Tie(u16, HandMotion),
    Tune(Tuning),
    Hold(Option<Object>),
    Train(TrainingAction),
    Compare(CompareAction),
    Pool(PoolAction),
    Assess(AssessAction),
    Review(ReviewAction),
    Cohort(CohortAction),
    Share(SharingAction),
    Hear(Audio),
    Profiles(ProfileAction),
    Save(String, Blob),
    Report(String),
}

/// Everything that can change the state.
pub enum Message {
    Person(Action),
    Live(live::Reply, Vec<Blob>),
    LiveDied,
    /// The person has picked a device in the browser's chooser.
    Granted,
    Armband(Armband),
    Relayed(DeviceId, Report),
    Storage(shelf::StorageEvent),
    Job(JobKind, job::Reply, Vec<Blob>),
    /// From the scout with this id.
    Scouted(u32, Option<Blob>),
    /// From the worker of a synergy study with this id.
    Examined(u32, crate::workers::cohort::Reply, Vec<Blob>),
    Inspected(Result<Answer, Failure>, Option<Blob>),
}

impl State {
    pub fn montage(&self) -> Option<&Rc<Montage>> {
        self.connection.as_ref()?.montage.as_ref()
    }

    pub fn origin(&self) -> Option<&Origin> {
        Some(&self.connection.as_ref()?.origin)
    }

    pub fn has_forearm(&self) -> bool {
        matches!(self.origin(), Some(Origin::Forearm))
    }

    /// Whether loading the page again would interrupt nothing.
    pub fn can_reload(&self) -> bool {
        let is_calibrating = self.guided.as_ref().is_some_and(|guided| !guided.used);
        let is_taping = self.tape.is_some_and(|tape| tape.running);
        let is_idle = self.jobs.is_empty() && self.assessing.running.is_none();
        let is_editing = self.study.as_ref().is_some_and(Study::has_unsaved_edits)
            || !self.cohort.members.is_empty()
            || self.design.is_some()
            || !self.pooled.files.is_empty();
        is_idle
            && !is_editing
            && !(self.is_playing() || is_calibrating || is_taping || self.is_armed())
    }

    fn is_armed(&self) -> bool {
        (self.devices.hand.as_ref()).is_some_and(|hand| !matches!(hand.mode, Mode::Disarmed(_)))
    }

    pub fn is_recording(&self) -> bool {
        self.guided.as_ref().is_some_and(|guided| guided.recording)
    }

    /// Whether the person is watching the screen without touching it.
    fn needs_screen(&self) -> bool {
        let is_busy = self.is_recording() || self.is_playing() || self.assessing.running.is_some();
        !self.is_hidden && (self.is_armed() || is_busy)
    }

    /// Whether the calibration in hand was made on a simulated forearm, and the signal is a person's.
    pub fn is_calibration_foreign(&self) -> bool {
        matches!(self.origin(), Some(Origin::Device(_)))
            && self
                .calibration
                .as_ref()
                .is_some_and(|each| each.is_simulated())
    }

    /// The calibration, if it suits the signal that is connected.
    pub fn active_calibration(&self) -> Option<&Rc<Calibration>> {
        let montage = self.montage()?;
        (self.calibration.as_ref()).filter(|calibration| {
            !self.is_calibration_foreign() && calibration.check(montage).is_ok()
        })
    }

    /// The calibration that the first button started, until it has given control.
    pub fn demonstration(&self) -> Option<&Guided> {
        let hurried = |guided: &&Guided| guided.guide.protocol() == Protocol::Hurried;
        self.guided.as_ref().filter(hurried)
    }
}

impl Origin {
    pub fn is_simulated(&self) -> bool {
        match self {
            Self::Forearm => true,
            Self::File(_, summary) => summary.simulated,
            Self::Device(_) => false,
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Forearm => "Virtual forearm".into(),
            Self::File(chosen, _) => chosen.file.name(),
            Self::Device(name) => name.clone(),
        }
    }
}
