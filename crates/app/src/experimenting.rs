//! The course of an experiment in blocks.
//!
//! It is stored in the profile after every trial, so an interruption loses only the trial under way.

use myosyn_profile::{Content, Entry};
use myosyn_session::Command;
use myosyn_training::experiment::{
    Condition, Design, Experiment, ExperimentError, Protocol, Trial,
};

use crate::{
    Page, State,
    source::{self, SourceAction},
    storage, training,
};

#[derive(Clone, Default)]
pub struct Experimenting {
    /// The participant's code, for their next experiment.
    participant: String,
    /// The entry of the one on show.
    open_id: Option<String>,
    /// The condition of the block that the session is running.
    pub running: Option<Condition>,
}

#[derive(Clone)]
pub enum ExperimentAction {
    /// Shows the experiment in this entry, or else the way to a new one.
    Open(Option<String>),
    /// For the next experiment.
    Design(Design),
    Begin,
    /// Starts the block that is due, or goes on with it.
    Start,
    RepeatTrial,
    RepeatBlock,
}

impl State {
    /// The paper's design, with the person's own controller if their calibration lacks the paper's.
    pub fn usual_design(&self, protocol: Protocol) -> Design {
        let mut design = Design::new(protocol);
        design
            .participant
            .clone_from(&self.person.experimenting.participant);
        if let Some(own) = self
            .active_calibration()
            .filter(|_| protocol == Protocol::Accuracy)
        {
            for condition in design
                .conditions
                .iter_mut()
                .filter(|each| !own.holds(each.method))
            {
                condition.method = own.method();
            }
        }
        design
    }

    /// Of the next experiment.
    pub fn experiment_design(&self) -> Design {
        let Some(mut design) = self.study_design.experiment.clone() else {
            return self.usual_design(Protocol::Accuracy);
        };
        design
            .participant
            .clone_from(&self.person.experimenting.participant);
        design
    }

    /// The profile's experiments, newest first.
    pub fn experiments(&self) -> impl Iterator<Item = (&Entry, &Experiment)> {
        let entries = self.person.records.entries.iter().rev();
        entries.filter_map(|entry| match &entry.content {
            Content::Experiment(experiment) => Some((&**entry, &**experiment)),
            _ => None,
        })
    }

    pub fn open_experiment(&self) -> Option<(&Entry, &Experiment)> {
        let id = self.person.experimenting.open_id.as_ref()?;
        self.experiments().find(|(entry, _)| entry.id == *id)
    }

    /// Why an experiment cannot go on with the signal and the calibration in use.
    pub fn check_experiment(&self, experiment: &Experiment) -> Result<(), ExperimentError> {
        let calibration = self
            .active_calibration()
            .ok_or(ExperimentError::LacksController)?;
        if !self.is_live() {
            return Err(ExperimentError::Recording);
        }
        experiment.check(calibration, self.is_artificial())
    }
}

pub(crate) fn allows(state: &State, action: &ExperimentAction) -> bool {
    let open = state.open_experiment().map(|(_, open)| open);
    match action {
        _ if state.is_playing() => false,
        ExperimentAction::Open(_) | ExperimentAction::Design(_) => true,
        ExperimentAction::Begin => state.active_calibration().is_some(),
        ExperimentAction::Start => {
            open.is_some_and(|open| open.due().is_some() && state.check_experiment(open).is_ok())
                && state.demonstration().is_none()
        }
        ExperimentAction::RepeatTrial | ExperimentAction::RepeatBlock => {
            open.is_some_and(|open| open.repeatable().is_some())
        }
    }
}

pub(crate) fn act(state: &mut State, action: ExperimentAction) {
    match action {
        ExperimentAction::Open(open_id) => open(state, open_id),
        ExperimentAction::Design(mut design) => {
            state.person.experimenting.participant = std::mem::take(&mut design.participant);
            state.study_design.experiment = Some(design);
        }
        ExperimentAction::Begin => begin(state),
        ExperimentAction::Start => start(state),
        ExperimentAction::RepeatTrial => _ = change(state, |open| open.take_back(1)),
        ExperimentAction::RepeatBlock => _ = change(state, |open| open.take_back(usize::MAX)),
    }
}

fn open(state: &mut State, open_id: Option<String>) {
    state.person.experimenting.open_id = open_id;
    state.show(Page::Experiment);
}

fn begin(state: &mut State) {
    let (Some(calibration), time) = (state.active_calibration(), state.runtime.now) else {
        return;
    };
    let design = state.experiment_design();
    let made = Experiment::new(design, calibration, time.unix_ms, state.is_artificial());
    match made.and_then(|made| state.check_experiment(&made).map(|()| made)) {
        Err(error) => state.report(error),
        Ok(experiment) => {
            // The next person must not inherit the code.
            state.person.experimenting.participant.clear();
            let (id, content) = (state.new_id(), Content::Experiment(Box::new(experiment)));
            open(state, Some(id.clone()));
            storage::keep(state, Entry { id, time, content });
        }
    }
}

/// Stores the open experiment again, once it has been changed.
fn change<T>(state: &mut State, change: impl FnOnce(&mut Experiment) -> T) -> Option<T> {
    let mut entry = state.open_experiment()?.0.clone();
    let Content::Experiment(experiment) = &mut entry.content else {
        return None;
    };
    let outcome = change(experiment);
    storage::keep(state, entry);
    Some(outcome)
}

fn start(state: &mut State) {
    let (Some(own), Some(id)) = (state.calibration().cloned(), state.calibration_id()) else {
        return;
    };
    let (id, unix_ms) = (id.to_owned(), state.runtime.now.unix_ms);
    let Some(settings) = change(state, |open| open.start(&own, &id, unix_ms)).flatten() else {
        return;
    };
    training::prepare(state, Page::Experiment);
    // Nobody can steer the virtual forearm by a cursor that is hidden.
    if state.has_forearm() {
        source::act(state, SourceAction::Simulate(true));
    }
    state.person.experimenting.running = Some(settings.condition);
    // Only the session is told of the controller, so the person's own settings stay as they are
    // stored, however the block ends.
    state.command(Command::RunBlock(Box::new(settings)));
}

pub(crate) fn handle_trial(state: &mut State, condition: Condition, trial: Trial) {
    if state.person.experimenting.running.is_some() {
        let unix_ms = state.runtime.now.unix_ms;
        change(state, |open| open.add_trial(condition, trial, unix_ms));
    }
}

/// The session has stopped, or is gone.
pub(crate) fn end_block(state: &mut State) {
    if state.person.experimenting.running.is_some() {
        state.person.experimenting.running = None;
    }
}
