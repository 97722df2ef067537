//! A recording under analysis, and the editor of its units.

use std::rc::Rc;

use myosyn_decomposition::{CuratedTrains, Curation, Edit, TrainDetail, Unit, scoring::Pair};
use myosyn_formats::{Trains, export::UnitsFormat};
use myosyn_messages::Text;
use myosyn_session::Analysis;
use myosyn_signal::Channel;
use serde::{Deserialize, Serialize};

use crate::{
    AppError, Blob, Effect, File, Page, State, Unsaved,
    blob::stem,
    files::{self, ChosenFile, Intent},
    job::{Entry, FollowUp, Job, JobId, Summary},
    unsaved::Work,
};

#[derive(Clone)]
pub struct AnalysedFile {
    /// The job that opened it. Every earlier job about units is of another file.
    pub id: JobId,
    pub name: String,
    pub summary: Rc<Summary>,
    /// The units so far, until there is an editor.
    pub units: Rc<Vec<Unit>>,
    pub findings: Option<Rc<Findings>>,
    pub units_file: Option<Blob>,
    /// Saved units come without it.
    pub recording: Option<ChosenFile>,
    pub extras: Rc<Extras>,
    pub editor: Option<UnitEditor>,
}

#[derive(Clone, Default)]
pub struct UnitEditor {
    pub curation: Rc<Curation>,
    pub curated: Rc<CuratedTrains>,
    pub selected: Option<usize>,
    /// Of the selected unit, or why there is none, once it is known.
    pub detail: Option<Result<Rc<TrainDetail>, Text>>,
    /// Whether that is missing or out of date.
    wants_detail: bool,
    /// What the worker is busy with.
    pub query: Option<Query>,
    /// What waits for the worker.
    next: Option<EditorAction>,
    /// The edits that the file and the synergies stand for, and those last saved.
    concluded: Rc<Curation>,
    saved: Rc<Curation>,
    pub compared: Option<Rc<OtherFile<Vec<Vec<usize>>>>>,
    pub tracked: Option<Rc<OtherFile<Vec<Pair>>>>,
}

/// What another file gave.
pub struct OtherFile<T> {
    pub name: String,
    /// What its units are called.
    pub numbers: Vec<usize>,
    pub content: T,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// From samples in memory to units, if they were looked for.
    pub search_s: Option<f64>,
    /// Why there are no units, if there are none.
    pub remark: Option<Text>,
    pub analysis: Option<Analysis>,
}

/// What a recording holds beside its EMG.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Extras {
    pub auxiliary: Vec<(Channel, Vec<f32>)>,
    pub stored_units: Vec<Vec<usize>>,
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

#[derive(Clone, Serialize, Deserialize)]
pub enum Reply {
    /// An analysis has begun, of a recording or else of saved units.
    Begun(Summary, bool),
    /// The units so far.
    Units(Vec<Unit>),
    Found(Box<Curation>),
    RecordingRead(Extras),
    /// With a blob that holds the units' file, if there is one.
    Analysed(Box<Findings>),
    /// These two also have what the other file's units are called.
    Compared(Trains, Vec<usize>),
    Tracked(Vec<Pair>, Vec<usize>),
    Answered(Result<Answer, Text>),
    /// With a blob that holds the file.
    Exported(UnitsFormat),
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
}

impl AnalysedFile {
    /// The start of saved files' names.
    pub fn stem(&self) -> &str {
        let stem = stem(&self.name);
        stem.strip_suffix("-units").unwrap_or(stem)
    }

    pub fn has_unsaved_edits(&self) -> bool {
        self.editor
            .as_ref()
            .is_some_and(|editor| editor.curation.edits() != editor.saved.edits())
    }

    pub(crate) fn work(&self) -> Option<Work> {
        self.editor.as_ref().map(|_| Work {
            id: self.id.0,
            kind: Unsaved::UnitEdits,
            is_saved: !self.has_unsaved_edits(),
        })
    }
}

impl UnitEditor {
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

pub(crate) fn units_file(state: &State) -> Option<Blob> {
    state.person.analysis.as_ref()?.units_file.clone()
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
            !is_exporting && (can_edit || *format != UnitsFormat::Openhdemg)
        }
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
        EditorAction::Ask(_) => editor.next = Some(action),
        _ if !editor.is_concluded() => editor.next = Some(action),
        EditorAction::Save => {
            editor.saved = editor.curation.clone();
            download(state, "units.json", units);
        }
        EditorAction::Export(format) => export(state, format),
        EditorAction::Track(file) => {
            _ = state
                .person
                .jobs
                .submit_file(Job::TrackUnits, file.into(), units);
        }
    }
}

fn download(state: &mut State, ending: &str, content: Option<Blob>) {
    if let Some((file, content)) = state.person.analysis.as_ref().zip(content) {
        state.emit(Effect::Download(
            format!("{}-{ending}", file.stem()),
            content,
        ));
    }
}

fn export(state: &mut State, format: UnitsFormat) {
    let Some(file) = &*state.person.analysis else {
        return;
    };
    let recording = file
        .recording
        .as_ref()
        .filter(|_| format != UnitsFormat::Csv);
    let job = Job::ExportUnits {
        format,
        name: recording
            .map_or(&file.name, |chosen| &chosen.file.name)
            .clone(),
        choices: recording
            .map(|chosen| chosen.choices().clone())
            .unwrap_or_default(),
    };
    let blobs = file
        .units_file
        .iter()
        .chain(recording.map(|chosen| &chosen.file.blob))
        .cloned()
        .collect();
    state.person.jobs.submit(job, blobs);
}

/// Gives the worker that holds the recording its next query, when it is free.
pub(crate) fn settle(state: &mut State) {
    let Some(AnalysedFile {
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
        Vec::new(),
    );
    if let Some(editor) = editor(state) {
        editor.query = Some(query);
        editor.wants_detail &= !matches!(query, Query::Detail(_));
        editor
            .next
            .take_if(|next| matches!(next, EditorAction::Ask(_)));
    }
}

fn begin(state: &mut State, entry: &Entry, summary: Summary, is_recording: bool) {
    state.person.analysis.set(Some(AnalysedFile {
        id: entry.id,
        name: entry.file_name().into(),
        summary: Rc::new(summary),
        units: Rc::default(),
        findings: None,
        units_file: None,
        recording: entry.file.clone().filter(|_| is_recording),
        extras: Rc::default(),
        editor: None,
    }));
    let is_outdated = |other: &Entry| match *other.job {
        Job::Open(_, Intent::Analyse) => other.id < entry.id,
        Job::Open(_, Intent::AddToUnits)
        | Job::Inspect(_)
        | Job::CompareUnits
        | Job::TrackUnits
        | Job::ExportUnits { .. } => true,
        _ => false,
    };
    state.person.jobs.remove(is_outdated);
    // Nor may a preview that is open add its recording to these units.
    state
        .person
        .previewing
        .take_if(|previewing| previewing.intent == Intent::AddToUnits);
    state.show(Page::Analyse);
}

pub(crate) fn handle(state: &mut State, entry: &Entry, reply: Reply, blob: Option<Blob>) {
    if let Reply::Begun(summary, is_recording) = reply {
        return begin(state, entry, summary, is_recording);
    }
    let is_of_other_file = |file: &&mut AnalysedFile| {
        file.id != entry.id
            && matches!(&*entry.job, Job::Open(_, intent) if *intent != Intent::AddToUnits)
    };
    let Some(file) = state
        .person
        .analysis
        .as_mut()
        .filter(|file| !is_of_other_file(file))
    else {
        return;
    };
    let name = entry.file_name().to_owned();
    match (reply, &mut file.editor) {
        (Reply::Units(units), _) => file.units = Rc::new(units),
        (Reply::Found(curation), editor) => {
            let curation = Rc::<Curation>::from(curation);
            let curated = Rc::new(curation.curated().unwrap_or_default());
            *editor = Some(UnitEditor {
                concluded: curation.clone(),
                saved: curation.clone(),
                curation,
                curated,
                ..UnitEditor::default()
            });
        }
        (Reply::RecordingRead(extras), Some(editor)) => {
            (file.extras, file.recording) = (Rc::new(extras), entry.file.clone());
            (editor.query, editor.wants_detail) = (None, true);
            state
                .person
                .jobs
                .remove(|other| matches!(*other.job, Job::Inspect(_)));
        }
        (Reply::Analysed(findings), _) => {
            (file.findings, file.units_file) = (Some(findings.into()), blob);
        }
        (Reply::Compared(trains, numbers), Some(editor))
            if trains.suits(file.summary.sample_rate_hz) =>
        {
            editor.compared = Some(Rc::new(OtherFile {
                name,
                numbers,
                content: trains.discharges,
            }));
        }
        (Reply::Compared(trains, _), _) => state.report(AppError::UnitsAtOtherRate {
            name,
            rate_hz: trains.sample_rate_hz,
        }),
        (Reply::Tracked(mut pairs, numbers), Some(editor)) => {
            let trains = editor.concluded.curated().unwrap_or_default().accepted();
            pairs.retain_mut(|pair| {
                trains
                    .get(pair.found)
                    .map(|&train| pair.found = train)
                    .is_some()
            });
            editor.tracked = Some(Rc::new(OtherFile {
                name,
                numbers,
                content: pairs,
            }));
        }
        (Reply::Answered(answer), _) => handle_answer(state, answer, blob),
        (Reply::Exported(format), _) => {
            let kind = if format == UnitsFormat::Openhdemg {
                format.name()
            } else {
                "units"
            };
            download(state, &format!("{kind}.{}", format.extension()), blob);
        }
        (Reply::Begun(..) | Reply::RecordingRead(_) | Reply::Tracked(..), _) => {}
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
