//! A recording under analysis, and what its jobs report.

mod editor;
mod measuring;

use std::rc::Rc;

use myosyn_decomposition::{Curation, Measures, SignalMeasures, Unit, scoring::Pair};
use myosyn_formats::{Trains, export::UnitsFormat};
use myosyn_messages::Text;
use myosyn_session::Analysis;
use myosyn_signal::Channel;
use serde::{Deserialize, Serialize};

pub(crate) use self::editor::{act, allows, handle_answer, settle};
pub use self::{
    editor::{Answer, EditorAction, Query, UnitEditor},
    measuring::{MeasureOrder, Measured, Measuring},
};
use crate::{
    AppError, Blob, Effect, Page, State, Unsaved,
    blob::stem,
    files::{ChosenFile, Intent},
    job::{Entry, Job, JobId, Summary},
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
    pub measuring: Measuring,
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
    /// What kept the units few, if they are.
    pub yield_warnings: Vec<Text>,
    pub analysis: Option<Analysis>,
}

/// What a recording holds beside its EMG.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Extras {
    pub auxiliary: Vec<(Channel, Vec<f32>)>,
    pub stored_units: Vec<Vec<usize>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Reply {
    /// An analysis has begun, of a recording or else of saved units.
    Begun(Summary, bool),
    /// The units so far.
    Units(Vec<Unit>),
    /// With whether they have been validated.
    Found(Box<Curation>, bool),
    RecordingRead(Extras),
    /// With a blob that holds the units' file, if there is one.
    Analysed(Box<Findings>),
    /// These two also have what the other file's units are called.
    Compared(Trains, Vec<usize>),
    Tracked(Vec<Pair>, Vec<usize>),
    Answered(Result<Answer, Text>),
    Imported(Trains),
    /// With a blob that holds the units' file.
    Validated,
    Measured(Box<(Measures, Option<SignalMeasures>)>),
    /// With a blob that holds the file.
    Exported(UnitsFormat),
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

pub(crate) fn units_file(state: &State) -> Option<Blob> {
    state.person.analysis.as_ref()?.units_file.clone()
}

fn download(state: &mut State, ending: &str, content: Option<Blob>) {
    if let Some((file, content)) = state.person.analysis.as_ref().zip(content) {
        state.emit(Effect::Download(
            format!("{}-{ending}", file.stem()),
            content,
        ));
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
        measuring: Measuring::default(),
    }));
    let is_outdated = |other: &Entry| match *other.job {
        Job::Open(_, Intent::Analyse) => other.id < entry.id,
        Job::Open(_, Intent::AddToUnits)
        | Job::Inspect(_)
        | Job::CompareUnits
        | Job::ImportEdits
        | Job::MeasureUnits(_)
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
        (Reply::Found(curation, is_validated), editor) => {
            *editor = Some(UnitEditor::new(*curation, is_validated));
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
        (Reply::Imported(trains), Some(editor)) => match editor.curation.edit_from(&trains) {
            Ok(edit) => act(state, EditorAction::Edit(edit)),
            Err(cause) => state.report(AppError::CouldNotUse {
                name,
                cause: cause.into(),
            }),
        },
        (Reply::Validated, Some(editor)) => (file.units_file, editor.is_validated) = (blob, true),
        (Reply::Measured(found), _) => measuring::handle(file, found.0, found.1),
        (Reply::Answered(answer), _) => handle_answer(state, answer, blob),
        (Reply::Exported(format), _) => {
            let kind = if format.needs_recording() {
                format.name()
            } else {
                "units"
            };
            download(state, &format!("{kind}.{}", format.extension()), blob);
        }
        _ => {}
    }
}
