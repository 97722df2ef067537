//! Files that are chosen, and the preview in which the person corrects how one is read.

use std::rc::Rc;

use myosyn_formats::{Choices, Preview, bids::BidsNames, export::Target};
use myosyn_messages::Text;
use serde::{Deserialize, Serialize};

use crate::{
    Blob, Effect, File, Notice, Page, State, analysis,
    assessing::{self, Subject},
    blob::stem,
    calibration::{self, Learning},
    cohort, gathering,
    job::Job,
    typed,
};

#[derive(Clone, PartialEq)]
pub struct ChosenFile {
    pub file: File,
    pub reading: Rc<Reading>,
}

/// How a file is to be read.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub choices: Choices,
    /// Whether the person has seen what is made of it.
    pub is_confirmed: bool,
}

/// What a file is wanted for.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Intent {
    Play,
    Analyse,
    Import,
    Calibrate(Learning),
    /// It is the recording of the units on show.
    AddToUnits,
    /// It is the member of a study with this name.
    Member(String),
}

/// What there is to show of a file. It has a preview, a problem or both.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Previewed {
    pub preview: Option<Preview>,
    pub problem: Option<Text>,
    /// Those to choose from, where there is no preview for lack of that choice.
    pub variables: Vec<String>,
}

#[derive(Clone)]
pub struct Previewing {
    pub chosen: ChosenFile,
    pub intent: Intent,
    /// Differs from that of every other preview.
    pub id: u64,
    /// The latest that there was, which stays while a correction is tried or refused.
    pub preview: Option<Rc<Preview>>,
    pub problem: Option<Text>,
    pub variables: Vec<String>,
    /// What the last conversion could not keep.
    pub losses: Vec<String>,
    /// The file is not opened past a rate that was typed and not understood.
    pub bad_rate: Option<(String, Text)>,
    back: Page,
}

#[derive(Clone)]
pub enum FileAction {
    /// Files were dropped or picked; the page on show decides what for.
    Drop(Vec<File>),
    /// One of several that came together.
    Pick(ChosenFile),
    /// Files that came together are one recording.
    Join(Vec<File>),
    Open(ChosenFile, Intent),
    Preview(ChosenFile, Intent),
    Correct(Choices),
    /// As it was typed.
    CorrectRate(String),
    Confirm,
    /// For every member of the study.
    ConfirmForAll,
    Leave,
    Convert(Target, BidsNames),
}

impl From<File> for ChosenFile {
    fn from(file: File) -> Self {
        Self {
            file,
            reading: Rc::default(),
        }
    }
}

impl ChosenFile {
    /// The same file, to be read like this without further questions.
    pub(crate) fn with(&self, choices: Choices) -> Self {
        Self {
            file: self.file.clone(),
            reading: Rc::new(Reading {
                choices,
                is_confirmed: true,
            }),
        }
    }

    pub fn choices(&self) -> &Choices {
        &self.reading.choices
    }
}

pub(crate) fn allows(state: &State, action: &FileAction) -> bool {
    let previewing = state.person.previewing.as_ref();
    match action {
        FileAction::Drop(files) | FileAction::Join(files) => !files.is_empty(),
        FileAction::Pick(_) | FileAction::Open(..) | FileAction::Preview(..) => true,
        FileAction::Correct(_) | FileAction::CorrectRate(_) | FileAction::Leave => {
            previewing.is_some()
        }
        FileAction::Confirm | FileAction::ConfirmForAll | FileAction::Convert(..) => {
            previewing.is_some_and(|each| each.bad_rate.is_none())
        }
    }
}

pub(crate) fn act(state: &mut State, action: FileAction) {
    match action {
        FileAction::Drop(files) => gathering::sort(state, files),
        FileAction::Join(files) => gathering::join(state, &files),
        FileAction::Pick(file) => choose(state, page_behind_preview(state), vec![file]),
        FileAction::Open(file, intent) => open(state, file, intent),
        FileAction::Preview(file, intent) => {
            begin_preview(state, &file, intent);
            correct(state, |_| {});
        }
        FileAction::Correct(corrected) => correct(state, |choices| *choices = corrected),
        FileAction::CorrectRate(text) => {
            let rate_hz = typed::rate_hz(&text);
            state.person.previewing.iter_mut().for_each(|previewing| {
                previewing.bad_rate = rate_hz.clone().err().map(|problem| (text.clone(), problem));
            });
            if let Ok(rate_hz) = rate_hz {
                correct(state, |choices| choices.sample_rate_hz = rate_hz);
            }
        }
        FileAction::Convert(target, names) => {
            if let Some(previewing) = &mut *state.person.previewing {
                previewing.losses.clear();
                let job = Job::Convert((*previewing.chosen.reading).clone(), target, names);
                state
                    .person
                    .jobs
                    .submit_file(job, previewing.chosen.clone(), None);
            }
        }
        FileAction::Confirm | FileAction::ConfirmForAll | FileAction::Leave => {
            let Some(Previewing {
                chosen,
                intent,
                back,
                ..
            }) = state.person.previewing.take()
            else {
                return;
            };
            cancel_preview(state);
            state.show(back);
            match action {
                FileAction::Confirm => open(state, chosen, intent),
                FileAction::ConfirmForAll => cohort::reread(state, None, &chosen),
                _ => {}
            }
        }
    }
}

pub(crate) fn page_behind_preview(state: &State) -> Page {
    match (*state.page, &*state.person.previewing) {
        (Page::File, Some(previewing)) => previewing.back,
        (Page::File, None) => Page::Connect,
        (page, _) => page,
    }
}

pub(crate) fn choose(state: &mut State, page: Page, files: Vec<ChosenFile>) {
    state.show(page);
    match (page, &files[..]) {
        (_, []) => {}
        (Page::Studies, _) => cohort::add(state, files),
        (_, [_, _, ..]) => state.person.notice.set(Some(Notice::WhichFile(files))),
        (Page::Assessments, [only]) => assessing::measure(state, Subject::File(only.file.clone())),
        (Page::Analyse, [only]) => open(state, only.clone(), Intent::Analyse),
        (Page::Profiles, [only]) => open(state, only.clone(), Intent::Import),
        (_, [only]) => open(state, only.clone(), Intent::Play),
    }
}

/// Whatever is going on goes on until the file has proved to be good.
pub(crate) fn open(state: &mut State, chosen: ChosenFile, intent: Intent) {
    let units = match &intent {
        Intent::Member(name) => return cohort::reread(state, Some(name), &chosen),
        Intent::AddToUnits => analysis::units_file(state),
        _ => None,
    };
    if intent == Intent::Analyse {
        state.show(Page::Analyse);
    }
    let job = Job::Open((*chosen.reading).clone(), intent);
    let calibrates = job.calibrates();
    let id = state.person.jobs.submit_file(job, chosen, units);
    if calibrates {
        calibration::begin_attempt(state, id, None);
    }
}

fn cancel_preview(state: &mut State) {
    state
        .person
        .jobs
        .remove(|entry| matches!(*entry.job, Job::Preview(_)));
}

fn begin_preview(state: &mut State, chosen: &ChosenFile, intent: Intent) {
    let previewing = Previewing {
        chosen: chosen.with(chosen.choices().clone()),
        intent,
        id: state.new_number(),
        preview: None,
        problem: None,
        variables: Vec::new(),
        losses: Vec::new(),
        bad_rate: None,
        back: page_behind_preview(state),
    };
    cancel_preview(state);
    state.person.previewing.set(Some(previewing));
    state.show(Page::File);
}

fn correct(state: &mut State, change: impl FnOnce(&mut Choices)) {
    cancel_preview(state);
    if let Some(Previewing { chosen, .. }) = &mut *state.person.previewing {
        change(&mut Rc::make_mut(&mut chosen.reading).choices);
        state.person.jobs.submit_file(
            Job::Preview((*chosen.reading).clone()),
            chosen.clone(),
            None,
        );
    }
}

pub(crate) fn handle_previewed(state: &mut State, job: &Job, chosen: &ChosenFile, seen: Previewed) {
    if let Job::Open(_, intent) = job {
        begin_preview(state, chosen, intent.clone());
    }
    let Some(previewing) = state
        .person
        .previewing
        .as_mut()
        .filter(|each| each.chosen.file == chosen.file)
    else {
        return;
    };
    previewing.problem = seen.problem;
    if let Some(preview) = seen.preview {
        previewing
            .variables
            .clone_from(&preview.description.variables);
        previewing.preview = Some(Rc::new(preview));
    } else if !seen.variables.is_empty() {
        (previewing.variables, previewing.preview) = (seen.variables, None);
    }
}

pub(crate) fn handle_converted(
    state: &mut State,
    chosen: &ChosenFile,
    extension: &str,
    losses: Vec<String>,
    content: Blob,
) {
    state.emit(Effect::Download(
        format!("{}.{extension}", stem(&chosen.file.name)),
        content,
    ));
    if let Some(previewing) = state
        .person
        .previewing
        .as_mut()
        .filter(|each| each.chosen.file == chosen.file)
    {
        previewing.losses = losses;
    }
}
