//! The jobs of Analyse: decomposing a recording, opening its units, and comparing them with others.

use myosyn_decomposition::{Curation, Plan, Settings, Unit, scoring::Pair, track};
use myosyn_formats::{Import, ReadError, Trains, document, read_trains};
use myosyn_session::{Analysis, SavedUnits};
use myosyn_signal::{Assessment, Channel, Recording};
use serde::{Deserialize, Serialize};
use web_sys::Blob;

use super::job::{self, Failure, Run, Summary};
use crate::browser::{blob_of, now_ms};

/// Saved units that claim a longer recording would exhaust the memory.
const LONGEST_RECORDING_S: f64 = 14_400.0;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// An analysis has begun, of a recording or else of saved units.
    Begun(Summary, bool),
    /// The units so far.
    Units(Vec<Unit>),
    Found(Box<Curation>),
    Accompanied(Company),
    /// With a blob that holds the units' document, if there is one.
    Analysed(Box<Findings>),
    /// These two also have what the other file's units are called.
    Compared(Trains, Vec<usize>),
    Tracked(Vec<Pair>, Vec<usize>),
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// From samples in memory to units, if they were looked for.
    pub search_s: Option<f64>,
    /// Why there are no units, if there are none.
    pub remark: Option<String>,
    pub analysis: Option<Analysis>,
}

/// What a recording holds beside its EMG.
#[derive(Default, Serialize, Deserialize)]
pub struct Company {
    pub auxiliary: Vec<(Channel, Vec<f32>)>,
    pub stored_units: Vec<Vec<usize>>,
}

impl Run {
    fn tell(&self, reply: Reply, blobs: &[Blob]) {
        self.port.send(&job::Reply::Study(reply), blobs);
    }

    pub(super) fn tell_units(&self, units: Vec<Unit>) {
        self.tell(Reply::Units(units), &[]);
    }

    pub(super) fn show_saved_units(
        &self,
        document: &SavedUnits,
        bytes: &[u8],
    ) -> Result<(), Failure> {
        let saved = &document.decomposition;
        Recording::check_rate(saved.sample_rate_hz)?;
        let duration_s = document.sample_count as f64 / saved.sample_rate_hz;
        if duration_s > LONGEST_RECORDING_S {
            return Err(ReadError::TooLarge.into());
        }
        let curation = document.to_curation();
        curation.catalogue()?;
        let summary = Summary {
            channel_count: saved.model.channel_count(),
            sample_rate_hz: saved.sample_rate_hz,
            duration_s,
            labelled: false,
            simulated: document.simulated,
            warnings: Vec::new(),
        };
        self.tell(Reply::Begun(summary, false), &[]);
        self.tell(Reply::Found(Box::new(curation)), &[]);
        let analysis = Analysis::of_units(document);
        self.tell(
            Reply::Analysed(Box::new(Findings {
                analysis,
                ..Findings::default()
            })),
            &[blob_of(bytes)],
        );
        Ok(())
    }

    pub(super) async fn analyse(&self, import: Import) -> Result<(), Failure> {
        let (start_ms, mut summary) = (now_ms(), job::summary(&import));
        let Import {
            recording,
            auxiliary,
            stored_units,
            ..
        } = import;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        summary.warnings.extend(assessment.warnings());
        let plan = Plan::new(&recording, &assessment, &Settings::default());
        summary.warnings.extend(plan.iter().flat_map(Plan::warning));
        self.tell(Reply::Begun(summary, true), &[]);
        let (mut findings, mut file) = (Findings::default(), None);
        match plan {
            Err(cause) => findings.remark = Some(cause.to_string()),
            Ok(plan) => {
                let tasks = (0..plan.task_count()).map(|index| plan.task(index, &recording));
                let saved = SavedUnits::new(plan.finish(self.search(tasks).await), &recording);
                findings.search_s = Some((now_ms() - start_ms) / 1000.0);
                self.tell(Reply::Found(Box::new(saved.to_curation())), &[]);
                self.tell(
                    Reply::Accompanied(Company {
                        auxiliary,
                        stored_units,
                    }),
                    &[],
                );
                self.progress("Extracting synergies", None);
                findings.analysis = Analysis::of_units(&saved);
                findings.remark = (findings.analysis.is_none())
                    .then(|| "no credible motor units were found in this signal".into());
                file = Some(blob_of(document::UNITS.write(&saved)?.as_bytes()));
            }
        }
        if findings.analysis.is_none() {
            self.progress("Extracting muscle synergies", None);
            findings.analysis = Analysis::of_muscles(&recording, &assessment);
        }
        self.tell(Reply::Analysed(Box::new(findings)), file.as_slice());
        Ok(())
    }

    /// Reads the recording of the saved units in `units`.
    pub(super) fn accompany(&self, import: Import, units: Option<&Blob>) -> Result<(), Failure> {
        let saved: SavedUnits = document::UNITS.read(&job::content(units)?)?;
        SavedUnits::check_recording(&saved.to_curation(), &import.recording)?;
        let Import {
            auxiliary,
            stored_units,
            ..
        } = import;
        self.tell(
            Reply::Accompanied(Company {
                auxiliary,
                stored_units,
            }),
            &[],
        );
        Ok(())
    }

    pub(super) fn compare(&self, other: &[u8]) -> Result<(), Failure> {
        let trains = read_trains(other)?;
        let numbers = SavedUnits::unit_numbers_in(other, trains.discharges.len());
        self.tell(Reply::Compared(trains, numbers), &[]);
        Ok(())
    }

    pub(super) fn track(&self, other: &[u8], units: Option<&Blob>) -> Result<(), Failure> {
        let own: SavedUnits = document::UNITS.read(&job::content(units)?)?;
        let other: SavedUnits = document::UNITS.read(other)?;
        let pairs = track(&own.decomposition.model, &other.decomposition.model)?;
        self.tell(Reply::Tracked(pairs, other.unit_numbers()), &[]);
        Ok(())
    }
}
