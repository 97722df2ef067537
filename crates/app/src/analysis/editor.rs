//! Editing the units of a recording, with the worker that holds it.

use std::rc::Rc;

use myosyn_decomposition::{
    CuratedTrains, Curation, Edit, MeasureOptions, TrainDetail, scoring::Pair,
};
use myosyn_formats::export::UnitsFormat;
use myosyn_messages::Text;
use myosyn_session::Analysis;

use serde::{Deserialize, Serialize};

use super::{AnalysedFile, Findings, OtherFile, download, measuring, units_file};
use crate::{
    Blob, File, State,
    files::{self, Intent},
    job::{FollowUp, Job},
};

#[derive(Clone, Default)]
pub struct UnitEditor {
    pub curation: Rc<Curation>,
    pub curated: Rc<CuratedTrains>,
    pub selected: Option<usize>,
    /// Of the selected unit, or why there is none, once it is known.
    pub detail: Option<Result<Rc<TrainDetail>, Text>>,
    /// Whether that is missing or out of date.
    pub(super) wants_detail: bool,
    /// What the worker is busy with.
    pub query: Option<Query>,
    /// What waits for the worker.
    pub(super) next: Option<EditorAction>,
    /// The edits that the file and the synergies stand for, and those last saved.
    pub(super) concluded: Rc<Curation>,
    pub(super) saved: Rc<Curation>,
    pub is_validated: bool,
    /// Whether a job is at work whose outcome would not suit any other edits than the present ones.
    awaits_job: bool,
    pub compared: Option<Rc<OtherFile<Vec<Vec<usize>>>>>,
    pub tracked: Option<Rc<OtherFile<Vec<Pair>>>>,
}

/// What only the worker that holds the recording can do.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Query {
    Detail(usize),
    Refit(usize),
    Merge(usize, usize),
    /// Brings the file and the synergies up to date with the edits.
    Conclude,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Answer {
    Detail(Box<TrainDetail>),
    Edit(Edit),
    /// With a blob that holds the units' file.
    Concluded(Option<Box<Analysis>>),
}

#[derive(Clone)]
pub enum EditorAction {
    Select(Option<usize>),
    Edit(Edit),
    Undo,
    Redo,
    Ask(Query),
    Save,
    Export(UnitsFormat),
    AddRecording(File),
    Compare(File),
    Track(File),
    /// Takes over the edits in another program's file.
    ImportEdits(File),
    Measure,
    /// Also measures.
    Validate,
    /// These two measure again.
    SetOptions(MeasureOptions),
    SetForce(Option<usize>),
}

impl UnitEditor {
    pub(super) fn new(curation: Curation, is_validated: bool) -> Self {
        let curation = Rc::new(curation);
        Self {
            curated: Rc::new(curation.curated().unwrap_or_default()),
            concluded: curation.clone(),
            saved: curation.clone(),
            curation,
            is_validated,
            ..Self::default()
        }
    }

    pub fn has_units(&self) -> bool {
        !self.curated.accepted().is_empty()
    }

    pub fn is_concluded(&self) -> bool {
        self.curation.edits() == self.concluded.edits()
    }

    /// Edits wait while the worker is at one, whose outcome would not suit them.
    pub fn is_locked(&self) -> bool {
        self.query
            .is_some_and(|query| !matches!(query, Query::Detail(_)))
            || self.next.is_some()
            || self.awaits_job
    }

    pub fn ready_detail(&self) -> Option<&Rc<TrainDetail>> {
        self.detail.as_ref()?.as_ref().ok()
    }

    fn select(&mut self, train: Option<usize>) {
        (self.selected, self.detail, self.wants_detail) = (train, None, true);
    }

    /// `change` gives the edit that it has made, undone or redone.
    fn change(&mut self, change: impl FnOnce(&mut Curation) -> Option<Edit>) {
        let Some(edit) = change(Rc::make_mut(&mut self.curation)) else {
            return;
        };
        self.curated = Rc::new(self.curation.curated().unwrap_or_default());
        // Undoing an import takes away the trains that it added.
        self.selected
            .take_if(|train| *train >= self.curated.trains.len());
        // A filter stays as it is while single discharges are put right.
        let keeps_filter = matches!(
            edit,
            Edit::Add { .. } | Edit::Remove { .. } | Edit::Accept { .. } | Edit::Delete { .. }
        );
        self.wants_detail |= !keeps_filter || self.ready_detail().is_none();
        if edit
            .train()
            .is_some_and(|train| self.selected != Some(train))
        {
            self.select(edit.train());
        }
    }
}

fn editor(state: &mut State) -> Option<&mut UnitEditor> {
    state.person.analysis.as_mut()?.editor.as_mut()
}

pub(crate) fn allows(state: &State, action: &EditorAction) -> bool {
    let Some(
        file @ AnalysedFile {
            editor: Some(editor),
            units_file: Some(_),
            ..
        },
    ) = &*state.person.analysis
    else {
        return false;
    };
    // Without the recording, edits could not be carried into the file.
    let can_edit = file.recording.is_some();
    match action {
        EditorAction::Select(train) => {
            train.is_none_or(|train| train < editor.curated.trains.len())
        }
        EditorAction::Compare(_) => true,
        _ if editor.is_locked() => false,
        EditorAction::Edit(Edit::Remove { train, samples }) => {
            let discharges = editor
                .curated
                .trains
                .get(*train)
                .map(|train| &train.unit.discharges);
            can_edit && discharges.is_some_and(|all| all.iter().any(|each| samples.contains(each)))
        }
        EditorAction::Edit(_) | EditorAction::Ask(_) => can_edit,
        EditorAction::Undo => can_edit && !editor.curation.edits().is_empty(),
        EditorAction::Redo => can_edit && editor.curation.can_redo(),
        EditorAction::Export(format) => {
            let is_exporting = state
                .person
                .jobs
                .has(|job| matches!(job, Job::ExportUnits { .. }));
            let passes_none = (file.current_measures())
                .is_some_and(|measured| measured.measures.kept().next().is_none());
            !is_exporting && !passes_none && (can_edit || !format.needs_recording())
        }
        EditorAction::ImportEdits(_) => can_edit,
        EditorAction::Validate => can_edit && editor.has_units() && !editor.is_validated,
        EditorAction::Measure => editor.has_units() && file.current_measures().is_none(),
        EditorAction::SetOptions(_) | EditorAction::SetForce(_) => true,
        EditorAction::Save | EditorAction::AddRecording(_) | EditorAction::Track(_) => true,
    }
}

pub(crate) fn act(state: &mut State, action: EditorAction) {
    let (units, Some(editor)) = (units_file(state), editor(state)) else {
        return;
    };
    match action {
        EditorAction::Select(train) => editor.select(train),
        EditorAction::Edit(edit) => {
            let mut refusal = None;
            editor.change(|curation| {
                curation
                    .edit(edit.clone())
                    .map_err(|error| refusal = Some(error))
                    .ok()
                    .map(|()| edit)
            });
            refusal.into_iter().for_each(|error| state.report(error));
        }
        EditorAction::Undo => editor.change(|curation| curation.undo().cloned()),
        EditorAction::Redo => editor.change(|curation| curation.redo().cloned()),
        EditorAction::AddRecording(file) => files::open(state, file.into(), Intent::AddToUnits),
        EditorAction::Compare(file) => {
            _ = state
                .person
                .jobs
                .submit_file(Job::CompareUnits, file.into(), None);
        }
        EditorAction::ImportEdits(file) => {
            _ = (state.person.jobs).submit_file(Job::ImportEdits, file.into(), None);
        }
        EditorAction::SetOptions(options) => {
            measure_with(state, |measuring| measuring.options = options);
        }
        EditorAction::SetForce(force) => {
            measure_with(state, |measuring| measuring.force = Some(force));
        }
        EditorAction::Ask(_) => editor.next = Some(action),
        _ if !editor.is_concluded() => editor.next = Some(action),
        EditorAction::Save => {
            editor.saved = editor.curation.clone();
            download(state, "units.json", units);
        }
        EditorAction::Export(format) => export(state, format),
        EditorAction::Measure => measuring::start(state, false),
        EditorAction::Validate => measuring::start(state, true),
        EditorAction::Track(file) => {
            _ = state
                .person
                .jobs
                .submit_file(Job::TrackUnits, file.into(), units);
        }
    }
}

fn measure_with(state: &mut State, change: impl FnOnce(&mut measuring::Measuring)) {
    if let Some(file) = state.person.analysis.as_mut() {
        change(&mut file.measuring);
        act(state, EditorAction::Measure);
    }
}

fn export(state: &mut State, format: UnitsFormat) {
    let Some(file) = &*state.person.analysis else {
        return;
    };
    let recording = file.recording.as_ref();
    let job = Job::ExportUnits {
        format,
        name: recording
            .map_or(&file.name, |chosen| &chosen.file.name)
            .clone(),
        choices: recording
            .map(|chosen| chosen.choices().clone())
            .unwrap_or_default(),
        force: file.force(),
        options: file.measuring.options.clone(),
    };
    let blobs = file
        .units_file
        .iter()
        .chain(recording.map(|chosen| &chosen.file.blob))
        .cloned()
        .collect();
    state.person.jobs.submit(job, blobs);
}

/// Locks the edits while a job needs that, and gives the worker that holds the recording its next query, when it is free.
pub(crate) fn settle(state: &mut State) {
    let awaits_job = state.person.jobs.has(|job| match job {
        Job::MeasureUnits(order) => order.validates,
        other => matches!(other, Job::ImportEdits),
    });
    let shown = (state.person.analysis.as_ref()).and_then(|file| file.editor.as_ref());
    // Asked first, since a change of the state redraws its views.
    if shown.is_some_and(|shown| shown.awaits_job != awaits_job)
        && let Some(editor) = editor(state)
    {
        editor.awaits_job = awaits_job;
    }
    let Some(AnalysedFile {
        units_file,
        recording: Some(chosen),
        editor: Some(shown),
        ..
    }) = &*state.person.analysis
    else {
        return;
    };
    let query = match (&shown.next, shown.selected) {
        _ if shown.query.is_some() => return,
        (Some(EditorAction::Ask(query)), _) => *query,
        (Some(_), _) => Query::Conclude,
        (None, Some(train)) if shown.wants_detail => Query::Detail(train),
        (None, _) => return,
    };
    let jobs = &mut state.person.jobs;
    let running = jobs
        .iter()
        .find(|entry| matches!(*entry.job, Job::Inspect(_)))
        .map(|entry| entry.id);
    let id = running.unwrap_or_else(|| {
        jobs.submit_file(Job::Inspect(chosen.choices().clone()), chosen.clone(), None)
    });
    jobs.tell(
        id,
        FollowUp::Query(query, Box::new((*shown.curation).clone())),
        Vec::from_iter(units_file.clone().filter(|_| query == Query::Conclude)),
    );
    if let Some(editor) = editor(state) {
        editor.query = Some(query);
        editor.wants_detail &= !matches!(query, Query::Detail(_));
        editor
            .next
            .take_if(|next| matches!(next, EditorAction::Ask(_)));
    }
}

pub(crate) fn handle_answer(state: &mut State, answer: Result<Answer, Text>, blob: Option<Blob>) {
    let Some(AnalysedFile {
        editor: Some(editor),
        findings,
        units_file,
        ..
    }) = &mut *state.person.analysis
    else {
        return;
    };
    match (editor.query.take(), answer) {
        (Some(Query::Detail(train)), answer) if editor.selected == Some(train) => {
            editor.detail = match answer {
                Ok(Answer::Detail(detail)) => Some(Ok(detail.into())),
                other => other.err().map(Err),
            };
        }
        (None | Some(Query::Detail(_)), _) | (_, Ok(Answer::Detail(_))) => {}
        (_, Ok(Answer::Edit(edit))) => act(state, EditorAction::Edit(edit)),
        (_, Ok(Answer::Concluded(analysis))) => {
            let search_s = findings.as_ref().and_then(|findings| findings.search_s);
            *findings = Some(Rc::new(Findings {
                search_s,
                remark: None,
                yield_warnings: Vec::new(),
                analysis: analysis.map(|analysis| *analysis),
            }));
            (*units_file, editor.concluded) = (blob, editor.curation.clone());
            editor
                .next
                .take()
                .into_iter()
                .for_each(|next| act(state, next));
        }
        (_, Err(problem)) => {
            editor.next = None;
            state.report(problem);
        }
    }
}
