//! A recording under analysis, and the edits to its units.

use std::rc::Rc;

use gloo::events::EventListener;
use myosyn_decomposition::{Catalogue, Curation, Edit, Portrait, Unit, scoring::Pair};
use myosyn_formats::export::UnitsFormat;
use web_sys::{Blob, File};

use super::{ChosenFile, Controller, JobKind, Message, opening};
use crate::{
    browser,
    pages::Page,
    workers::{
        WorkerHandle,
        inspection::{Answer, Inspection, Question, Request},
        job::{Failure, Purpose, Summary},
        study::{Company, Findings, Reply},
    },
};

#[derive(Clone)]
pub struct Study {
    pub name: String,
    pub summary: Rc<Summary>,
    /// The units so far, until there is a review.
    pub units: Rc<Vec<Unit>>,
    pub findings: Option<Rc<Findings>>,
    pub units_document: Option<Blob>,
    /// Saved units come without it.
    pub recording: Option<ChosenFile>,
    pub company: Rc<Company>,
    pub review: Option<Review>,
}

#[derive(Clone, Default)]
pub struct Review {
    pub curation: Rc<Curation>,
    pub catalogue: Rc<Catalogue>,
    pub selected: Option<usize>,
    pub portrait: Option<Rc<Portrait>>,
    /// What the worker is busy with.
    pub question: Option<Question>,
    /// The edits that the document and the synergies stand for, and those last saved.
    concluded: Rc<Curation>,
    saved: Rc<Curation>,
    pub compared: Option<Rc<Other<Vec<Vec<usize>>>>>,
    pub tracked: Option<Rc<Other<Vec<Pair>>>>,
}

/// What another file gave.
pub struct Other<T> {
    pub name: String,
    /// What its units are called.
    pub numbers: Vec<usize>,
    pub content: T,
}

#[derive(Clone)]
pub enum ReviewAction {
    Select(Option<usize>),
    Edit(Edit),
    Undo,
    Redo,
    Ask(Question),
    Save,
    Export(UnitsFormat),
    Accompany(ChosenFile),
    Compare(File),
    Track(File),
}

#[derive(Default)]
pub struct Desk {
    worker: Option<WorkerHandle<Inspection>>,
    /// The portrait on its way is out of date, or another is wanted.
    wants_portrait: bool,
    /// What waits for the edits to be concluded.
    next: Option<ReviewAction>,
    guard: Option<EventListener>,
}

impl Study {
    /// The start of saved files' names.
    pub fn stem(&self) -> &str {
        let stem = opening::stem(&self.name);
        stem.strip_suffix("-units").unwrap_or(stem)
    }

    pub fn has_unsaved_edits(&self) -> bool {
        self.review
            .as_ref()
            .is_some_and(|review| review.curation.edits() != review.saved.edits())
    }
}

impl Review {
    pub fn has_units(&self) -> bool {
        !self.catalogue.accepted().is_empty()
    }

    pub fn is_concluded(&self) -> bool {
        self.curation.edits() == self.concluded.edits()
    }

    /// Edits wait while the worker is at one, whose outcome would not suit them.
    pub fn is_locked(&self) -> bool {
        self.question
            .is_some_and(|question| !matches!(question, Question::Portrait(_)))
    }
}

impl Controller {
    pub(super) fn hear_study(
        &mut self,
        kind: JobKind,
        reply: Reply,
        file: Option<ChosenFile>,
        blob: Option<Blob>,
    ) {
        let name = file
            .as_ref()
            .map(|chosen| chosen.file.name())
            .unwrap_or_default();
        if let Reply::Begun(summary, is_recording) = reply {
            return self.begin_study(
                kind,
                Study {
                    name,
                    summary: Rc::new(summary),
                    units: Rc::default(),
                    findings: None,
                    units_document: None,
                    recording: file.filter(|_| is_recording),
                    company: Rc::default(),
                    review: None,
                },
            );
        }
        let Some(study) = &mut self.state.study else {
            return;
        };
        match (reply, &mut study.review) {
            (Reply::Units(units), _) => study.units = Rc::new(units),
            (Reply::Found(curation), review) => {
                let curation = Rc::<Curation>::from(curation);
                let catalogue = Rc::new(curation.catalogue().unwrap_or_default());
                *review = Some(Review {
                    concluded: curation.clone(),
                    saved: curation.clone(),
                    curation,
                    catalogue,
                    ..Review::default()
                });
            }
            (Reply::Accompanied(company), _) => {
                (study.company, study.recording) = (Rc::new(company), file);
                self.desk.wants_portrait = true;
                self.go_on_reviewing();
            }
            (Reply::Analysed(findings), _) => {
                (study.findings, study.units_document) = (Some(Rc::from(findings)), blob);
            }
            (Reply::Compared(trains, numbers), Some(review))
                if trains.suits(study.summary.sample_rate_hz) =>
            {
                review.compared = Some(Rc::new(Other {
                    name,
                    numbers,
                    content: trains.discharges,
                }));
            }
            (Reply::Compared(trains, _), _) => {
                let rate_hz = trains.sample_rate_hz;
                self.report(&format!("the units in {name} are timed at {rate_hz} Hz; compare two decompositions of one recording"));
            }
            (Reply::Tracked(mut pairs, numbers), Some(review)) => {
                let trains = review.concluded.catalogue().unwrap_or_default().accepted();
                pairs.retain_mut(|pair| {
                    trains
                        .get(pair.found)
                        .map(|&train| pair.found = train)
                        .is_some()
                });
                review.tracked = Some(Rc::new(Other {
                    name,
                    numbers,
                    content: pairs,
                }));
            }
            (Reply::Begun(..) | Reply::Tracked(..), _) => {}
        }
    }

    fn begin_study(&mut self, kind: JobKind, study: Study) {
        if self
            .state
            .study
            .as_ref()
            .is_some_and(Study::has_unsaved_edits)
            && !gloo::utils::window()
                .confirm_with_message("Your edits to the motor units are not saved. Give them up?")
                .unwrap_or(false)
        {
            return self.cancel(kind);
        }
        (self.state.study, self.desk) = (Some(study), Desk::default());
        for other in [
            JobKind::Analysing,
            JobKind::Accompanying,
            JobKind::Comparing,
        ] {
            if other != kind {
                self.cancel(other);
            }
        }
        self.show(Page::Analyse);
    }

    pub(super) fn review(&mut self, action: ReviewAction) {
        let Some((study, review)) = (self.state.study.as_mut())
            .and_then(|study| Some((study.clone(), study.review.as_mut()?)))
        else {
            return;
        };
        let start = |controller: &mut Self, kind, purpose, chosen: ChosenFile| {
            let blobs: Vec<Blob> = [chosen.file.clone().into()]
                .into_iter()
                .chain(study.units_document.clone())
                .collect();
            controller.start_job(kind, purpose, Some(chosen), &blobs);
        };
        match action {
            ReviewAction::Select(train) => {
                (review.selected, review.portrait) = (train, None);
                self.desk.wants_portrait = true;
            }
            ReviewAction::Accompany(file) => {
                start(self, JobKind::Accompanying, Purpose::Accompany, file);
            }
            ReviewAction::Compare(file) => {
                start(self, JobKind::Comparing, Purpose::Compare, file.into());
            }
            _ if review.is_locked() => {}
            ReviewAction::Edit(edit) => {
                self.change_units(|curation| curation.edit(edit.clone()).ok().map(|()| edit));
            }
            ReviewAction::Undo => self.change_units(|curation| curation.undo().cloned()),
            ReviewAction::Redo => self.change_units(|curation| curation.redo().cloned()),
            ReviewAction::Ask(_) if review.question.is_some() => self.desk.next = Some(action),
            ReviewAction::Ask(question) => self.ask(question),
            ReviewAction::Save | ReviewAction::Export(_) | ReviewAction::Track(_)
                if !review.is_concluded() =>
            {
                let is_free = review.question.is_none();
                self.desk.next = Some(action);
                if is_free {
                    self.ask(Question::Conclude);
                }
            }
            ReviewAction::Save => {
                review.saved = review.curation.clone();
                study
                    .units_document
                    .iter()
                    .for_each(|file| self.save(&format!("{}-units.json", study.stem()), file));
            }
            ReviewAction::Export(format) => self.export_units(&study, format),
            ReviewAction::Track(file) => {
                start(self, JobKind::Comparing, Purpose::Track, file.into());
            }
        }
        self.go_on_reviewing();
    }

    fn export_units(&mut self, study: &Study, format: UnitsFormat) {
        let recording = study
            .recording
            .clone()
            .filter(|_| format != UnitsFormat::Csv);
        let file = recording.as_ref().map(|chosen| chosen.file.clone());
        let name = file.as_ref().map_or_else(|| study.name.clone(), File::name);
        let blobs = (study.units_document.clone().into_iter()).chain(file.map(Blob::from));
        let purpose = Purpose::ExportUnits(format, name);
        self.start_job(
            JobKind::Converting,
            purpose,
            recording,
            &blobs.collect::<Vec<_>>(),
        );
    }

    pub(super) fn save_exported(&mut self, format: UnitsFormat, file: &Blob) {
        let stem = self.state.study.as_ref().map_or("motor", Study::stem);
        let kind = match format {
            UnitsFormat::Openhdemg => format.name(),
            _ => "units",
        };
        self.save(&format!("{stem}-{kind}.{}", format.extension()), file);
    }

    /// `change` gives the edit that it has made, undone or redone.
    fn change_units(&mut self, change: impl FnOnce(&mut Curation) -> Option<Edit>) {
        let Some(review) = self
            .state
            .study
            .as_mut()
            .and_then(|study| study.review.as_mut())
        else {
            return;
        };
        let Some(edit) = change(Rc::make_mut(&mut review.curation)) else {
            return;
        };
        review.catalogue = Rc::new(review.curation.catalogue().unwrap_or_default());
        // A filter stays as it is while single discharges are put right.
        self.desk.wants_portrait |= !matches!(
            edit,
            Edit::Add { .. } | Edit::Remove { .. } | Edit::Accept { .. } | Edit::Delete { .. }
        );
        if edit
            .train()
            .is_some_and(|train| review.selected != Some(train))
        {
            (review.selected, review.portrait, self.desk.wants_portrait) =
                (edit.train(), None, true);
        }
    }

    fn go_on_reviewing(&mut self) {
        let study = self.state.study.as_ref();
        self.desk.guard = study
            .is_some_and(Study::has_unsaved_edits)
            .then(browser::ask_before_leaving);
        let review = study
            .and_then(|study| study.review.as_ref())
            .filter(|review| review.question.is_none());
        if let Some(train) = review.and_then(|review| review.selected)
            && std::mem::take(&mut self.desk.wants_portrait)
        {
            self.ask(Question::Portrait(train));
        }
    }

    fn ask(&mut self, question: Question) {
        let Some(Study {
            recording: Some(chosen),
            review: Some(review),
            ..
        }) = &mut self.state.study
        else {
            self.desk.next = None;
            return;
        };
        let (on_reply, on_death) = (self.send.clone(), self.send.clone());
        self.desk.worker = self.desk.worker.take().or_else(|| {
            WorkerHandle::start(
                move |answer, blobs: Vec<Blob>| {
                    on_reply.emit(Message::Inspected(answer, blobs.into_iter().next()));
                },
                move || on_death.emit(Message::Inspected(Err(Failure::WorkerDied), None)),
            )
        });
        let Some(worker) = &self.desk.worker else {
            return self.hear_inspection(Err(Failure::WorkerDied), None);
        };
        let request = Request {
            question,
            curation: (*review.curation).clone(),
            choices: chosen.choices().clone(),
        };
        worker.send(&request, &[chosen.file.clone().into()]);
        review.question = Some(question);
    }

    pub(super) fn hear_inspection(&mut self, answer: Result<Answer, Failure>, file: Option<Blob>) {
        let Some(Study {
            review: Some(review),
            findings,
            units_document,
            ..
        }) = &mut self.state.study
        else {
            return;
        };
        let (question, mut next) = (review.question.take(), self.desk.next.take());
        match answer {
            Ok(Answer::Portrait(portrait))
                if question == review.selected.map(Question::Portrait) =>
            {
                review.portrait = Some(portrait.into());
            }
            Ok(Answer::Portrait(_)) => {}
            Ok(Answer::Edit(edit)) => self.review(ReviewAction::Edit(edit)),
            Ok(Answer::Concluded(analysis)) => {
                let search_s = findings.as_ref().and_then(|findings| findings.search_s);
                *findings = Some(Rc::new(Findings {
                    search_s,
                    remark: None,
                    analysis: analysis.map(|analysis| *analysis),
                }));
                (*units_document, review.concluded) = (file, review.curation.clone());
            }
            Err(Failure::Other(problem)) => {
                next = None;
                self.report(&problem);
            }
            Err(_) => {
                (next, self.desk.worker) = (None, None);
                self.report("the worker that holds the recording stopped, perhaps for lack of memory; your edits are kept, so close other tabs and try again");
            }
        }
        match next {
            Some(action) => self.review(action),
            None => self.go_on_reviewing(),
        }
    }
}
