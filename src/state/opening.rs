//! Files that are chosen, and the preview in which the person corrects how one is read.

use std::rc::Rc;

use myosyn_formats::{
    Choices, Preview,
    bids::{self, BidsNames},
    export::Target,
};
use web_sys::{Blob, File};

use super::{Action, CohortAction, Controller, JobKind, Message, Notice, PoolAction};
use crate::{
    browser,
    pages::Page,
    workers::{
        job::Purpose,
        reading::{Reading, Sight},
    },
};

#[derive(Clone, PartialEq)]
pub struct ChosenFile {
    pub file: File,
    pub reading: Rc<Reading>,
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
    pub fn with(&self, choices: Choices) -> Self {
        let reading = Rc::new(Reading {
            choices,
            is_confirmed: true,
        });
        Self {
            file: self.file.clone(),
            reading,
        }
    }

    pub fn choices(&self) -> &Choices {
        &self.reading.choices
    }
}

/// What a previewed file is wanted for.
#[derive(Clone, PartialEq)]
pub enum Intent {
    Job(JobKind),
    /// The member of a study with this name.
    Member(String),
}

#[derive(Clone)]
pub struct Previewing {
    pub chosen: ChosenFile,
    pub intent: Intent,
    /// The latest that there was, which stays while a correction is tried or refused.
    pub preview: Option<Rc<Preview>>,
    pub problem: Option<String>,
    pub variables: Vec<String>,
    /// What the last conversion could not keep.
    pub losses: Vec<String>,
    back: Page,
}

#[derive(Clone)]
pub enum FileAction {
    Preview(ChosenFile, Intent),
    Correct(Rc<dyn Fn(&mut Choices)>),
    Confirm,
    /// For every member of the study.
    ConfirmForAll,
    Leave,
    Convert(Target, BidsNames),
}

/// A file's name without its extension.
pub fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// The name that is wanted, with a number if it is taken.
pub fn unused_name(wanted: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{wanted} ({number})"));
    let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

async fn with_sidecars(files: Vec<File>) -> Action {
    let names: Vec<String> = files.iter().map(File::name).collect();
    let mut all = Vec::new();
    for (own, sidecars) in bids::sort_out(&names) {
        let mut chosen = ChosenFile::from(files[own].clone());
        for index in sidecars {
            let name = &names[index];
            let Some(bytes) = browser::read(&files[index]).await else {
                return Action::Report(format!("{name} cannot be read; choose the files again"));
            };
            let sidecar = (name.clone(), myosyn_formats::text_of(&bytes));
            Rc::make_mut(&mut chosen.reading)
                .choices
                .sidecars
                .push(sidecar);
        }
        all.push(chosen);
    }
    Action::Choose(all)
}

impl Controller {
    pub(super) fn sort_out(&mut self, files: Vec<File>) {
        // Here a JSON file is never a recording's sidecar.
        if self.state.page == Page::Pool {
            return self.pool(PoolAction::Open(files));
        }
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            send.emit(Message::Person(with_sidecars(files).await));
        });
    }

    fn page_behind_preview(&self) -> Page {
        match (self.state.page, &self.state.previewing) {
            (Page::File, Some(previewing)) => previewing.back,
            (Page::File, None) => Page::Connect,
            (page, _) => page,
        }
    }

    pub(super) fn choose(&mut self, files: Vec<ChosenFile>) {
        let page = self.page_behind_preview();
        self.show(page);
        match (page, &files[..]) {
            (_, []) => {}
            (Page::Studies, _) => self.change_cohort(CohortAction::Add(files)),
            (_, [_, _, ..]) => self.state.notice = Some(Notice::WhichFile(files)),
            (Page::Assessments, [only]) => self.assess_file(only.file.clone()),
            (Page::Analyse, [only]) => self.open(only.clone(), JobKind::Analysing),
            (Page::Profiles, [only]) => self.open(only.clone(), JobKind::Importing),
            (_, [only]) => self.open(only.clone(), JobKind::Opening),
        }
    }

    fn begin_preview(&mut self, chosen: &ChosenFile, intent: Intent) {
        let back = self.page_behind_preview();
        self.cancel(JobKind::Previewing);
        self.state.previewing = Some(Previewing {
            chosen: chosen.with(chosen.choices().clone()),
            intent,
            preview: None,
            problem: None,
            variables: Vec::new(),
            losses: Vec::new(),
            back,
        });
        self.show(Page::File);
    }

    fn start_on_preview(&mut self, kind: JobKind, purpose: Purpose) {
        if let Some(chosen) = self
            .state
            .previewing
            .as_ref()
            .map(|each| each.chosen.clone())
        {
            let file = Blob::from(chosen.file.clone());
            self.start_job(kind, purpose, Some(chosen), &[file]);
        }
    }

    pub(super) fn act_on_file(&mut self, action: FileAction) {
        if let FileAction::Preview(chosen, intent) = &action {
            self.begin_preview(chosen, intent.clone());
        }
        let Some(previewing) = &mut self.state.previewing else {
            return;
        };
        let (chosen, intent, back) = (
            previewing.chosen.clone(),
            previewing.intent.clone(),
            previewing.back,
        );
        match action {
            FileAction::Preview(..) => {
                return self.start_on_preview(JobKind::Previewing, Purpose::Preview);
            }
            FileAction::Correct(correct) => {
                correct(&mut Rc::make_mut(&mut previewing.chosen.reading).choices);
                return self.start_on_preview(JobKind::Previewing, Purpose::Preview);
            }
            FileAction::Convert(target, names) => {
                previewing.losses.clear();
                return self.start_on_preview(JobKind::Converting, Purpose::Convert(target, names));
            }
            FileAction::Confirm | FileAction::ConfirmForAll | FileAction::Leave => {}
        }
        self.cancel(JobKind::Previewing);
        self.show(back);
        match (action, intent) {
            (FileAction::Confirm, Intent::Job(kind)) => self.open(chosen, kind),
            (FileAction::Confirm, Intent::Member(name)) => {
                self.change_cohort(CohortAction::Reread(Some(name), chosen));
            }
            (FileAction::ConfirmForAll, _) => {
                self.change_cohort(CohortAction::Reread(None, chosen));
            }
            _ => {}
        }
    }

    pub(super) fn hear_sight(&mut self, kind: JobKind, chosen: &ChosenFile, sight: Sight) {
        if !matches!(kind, JobKind::Previewing | JobKind::Converting) {
            self.begin_preview(chosen, Intent::Job(kind));
        }
        let is_own = |previewing: &&mut Previewing| previewing.chosen.file == chosen.file;
        let Some(previewing) = self.state.previewing.as_mut().filter(is_own) else {
            return;
        };
        previewing.problem = sight.problem;
        if let Some(preview) = sight.preview {
            previewing
                .variables
                .clone_from(&preview.description.variables);
            previewing.preview = Some(Rc::new(preview));
        } else if !sight.variables.is_empty() {
            (previewing.variables, previewing.preview) = (sight.variables, None);
        }
    }

    pub(super) fn save_converted(
        &mut self,
        name: &str,
        ending: &str,
        losses: Vec<String>,
        file: &Blob,
    ) {
        self.save(&format!("{}{ending}", stem(name)), file);
        if let Some(previewing) = &mut self.state.previewing {
            previewing.losses = losses;
        }
    }
}
