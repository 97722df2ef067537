//! The job worker: reads a file, analyses, calibrates or saves, and is then stopped.

use myosyn_control::{
    Calibration, CalibrationSettings, Calibrator, Method, PipelineError, UnitSearch,
};
use myosyn_decomposition::{GroupResult, Plan, Settings, Task, Unit};
use myosyn_formats::{
    Import, ReadError, ReadOptions,
    document::{self, DocumentError, Format},
};
use myosyn_profile::CalibrationNote;
use myosyn_session::{Analysis, SavedUnits, Source, Stretch, TestRecord, join_takes};
use myosyn_signal::{Assessment, Recording, RecordingError};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use web_sys::Blob;

use super::{
    Role, archive, assessment,
    port::{self, Port},
    search,
};
use crate::browser::{blob_of, now_ms};

/// Saved units that claim a longer recording would exhaust the memory.
const LONGEST_RECORDING_S: f64 = 14_400.0;
/// A longer recording is saved in parts, each small enough to be written and opened again here.
const LARGEST_PART_BYTES: f64 = 300e6;

pub struct Job;

impl Role for Job {
    const NAME: &'static str = "job";
    type Request = Request;
    type Reply = Reply;
}

/// Comes with the file, the takes or the stretches, as blobs.
#[derive(Serialize, Deserialize)]
pub struct Request {
    pub purpose: Purpose,
    pub options: ReadOptions,
    pub worker_count: usize,
    pub learning: Option<Learning>,
}

/// What a job of calibrating is to make of its samples.
#[derive(Clone, Serialize, Deserialize)]
pub enum Learning {
    Afresh(Box<CalibrationSettings>),
    Adapting(Box<Calibration>),
}

impl Default for Learning {
    fn default() -> Self {
        Self::Afresh(Box::default())
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    Play,
    Analyse,
    CalibrateFromFile,
    CalibrateFromTakes,
    SaveTape,
    Export,
    Import,
    Assess,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    /// With a blob that holds the source.
    Playable(Summary),
    /// An analysis has begun.
    Analysing(Summary),
    Units(Vec<Unit>),
    /// With a blob that holds the units' document, if there is one.
    Analysed(Box<Findings>),
    /// A calibration that can be used at once, while a better one is on its way.
    Provisional(Box<Calibration>),
    Calibrated(Box<Calibration>),
    OpenedCalibration(Box<Calibration>),
    /// Goes ahead of each of those three, with the checksum of its file and a blob that holds it.
    Written(Box<Calibration>, u32),
    OpenedTest(Box<TestRecord>),
    /// With a blob that holds a MAT file: the part of this number, if there are several.
    Saved(Option<usize>),
    /// With a blob that holds the trajectories, if there are any.
    Assessed(Box<myosyn_kinematics::Report>),
    Archive(archive::Reply),
    Ended(Result<(), Failure>),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub stage: String,
    pub fraction: Option<f32>,
}

#[derive(Serialize, Deserialize)]
pub enum Failure {
    UnknownRate,
    WorkerDied,
    /// A sentence with the cause and the remedy.
    Other(String),
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Other(error.to_string())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub channel_count: usize,
    pub sample_rate_hz: f64,
    pub duration_s: f64,
    pub labelled: bool,
    pub simulated: bool,
    pub warnings: Vec<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// From samples in memory to units, if they were looked for.
    pub search_s: Option<f64>,
    /// Why there are no units, if there are none.
    pub remark: Option<String>,
    pub analysis: Option<Analysis>,
}

pub(super) fn serve(port: Port) {
    let replies = port.clone();
    let listener = port.listen(move |request, blobs| {
        let port = replies.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let run = Run { request, port };
            run.reply(&Reply::Ended(run.all(blobs).await));
        });
    });
    listener.forget();
}

struct Run {
    request: Request,
    port: Port,
}

impl Run {
    async fn all(&self, blobs: Vec<Blob>) -> Result<(), Failure> {
        match self.request.purpose {
            Purpose::SaveTape => return self.save_tape(&blobs),
            Purpose::CalibrateFromTakes => {
                return self
                    .calibrate(&join(&blobs, |takes| join_takes(takes))?)
                    .await;
            }
            Purpose::Assess => return assessment::run(&self.port, &blobs),
            Purpose::Export => return archive::export(&self.port, &blobs).await,
            purpose if purpose == Purpose::Import || blobs.iter().any(archive::is_archive) => {
                return archive::import(&self.port, blobs.first()).await;
            }
            _ => {}
        }
        let bytes = blobs.first().and_then(port::bytes_of).ok_or_else(|| {
            let cause = "it is a folder, has been moved or changed, or is too large for memory";
            Failure::Other(format!("{cause}; choose the file again, or a shorter one"))
        })?;
        if Format::is_document(&bytes) {
            return self.open_document(&bytes);
        }
        let import = match myosyn_formats::read(&bytes, &self.request.options) {
            Err(ReadError::UnknownRate) => return Err(Failure::UnknownRate),
            other => other?,
        };
        drop(bytes);
        match self.request.purpose {
            Purpose::Analyse => self.analyse(&import).await,
            Purpose::Play => {
                let recording = &import.recording;
                let assessment = Assessment::of(recording.montage(), recording.emg());
                let reply = Reply::Playable(summary(&import));
                let source = Source::Recording(Box::new(import.recording), assessment);
                self.port.send(&reply, &[port::pack(&source)]);
                Ok(())
            }
            _ => self.calibrate(&import.recording).await,
        }
    }

    fn save_tape(&self, stretches: &[Blob]) -> Result<(), Failure> {
        let stretch_bytes = stretches.iter().map(Blob::size).fold(1.0, f64::max);
        let parts = stretches.chunks((LARGEST_PART_BYTES / stretch_bytes).ceil() as usize);
        let part_count = parts.len();
        for (index, part) in parts.enumerate() {
            self.progress(
                "Saving the recording",
                (index > 0).then(|| index as f32 / part_count as f32),
            );
            let whole = join(part, |stretches| Stretch::join(stretches))?;
            let bytes = myosyn_formats::write_mat(&whole.recording, &whole.gap_variables())?;
            let number = (part_count > 1).then_some(index + 1);
            self.port.send(&Reply::Saved(number), &[blob_of(&bytes)]);
        }
        Ok(())
    }

    fn open_document(&self, bytes: &[u8]) -> Result<(), Failure> {
        fn unless_foreign<T>(read: Result<T, DocumentError>) -> Result<Option<T>, DocumentError> {
            match read {
                Err(DocumentError::Foreign(_)) => Ok(None),
                other => other.map(Some),
            }
        }
        if let Some(calibration) = unless_foreign(document::CALIBRATION.read::<Calibration>(bytes))?
        {
            if !calibration.is_whole() {
                return Err(PipelineError::Damaged.into());
            }
            self.reply(&Reply::OpenedCalibration(Box::new(calibration)));
        } else if let Some(record) = unless_foreign(document::TARGET_TEST.read(bytes))? {
            self.reply(&Reply::OpenedTest(record));
        } else if let Some(report) = unless_foreign(document::HAND_ASSESSMENT.read(bytes))? {
            self.reply(&Reply::Assessed(report));
        } else if let Some(units) = unless_foreign(document::UNITS.read(bytes))? {
            self.show_saved_units(&units, bytes)?;
        } else {
            return Err(ReadError::Foreign.into());
        }
        Ok(())
    }

    fn show_saved_units(&self, document: &SavedUnits, bytes: &[u8]) -> Result<(), Failure> {
        let saved = &document.decomposition;
        Recording::check_rate(saved.sample_rate_hz)?;
        let duration_s = document.sample_count as f64 / saved.sample_rate_hz;
        if duration_s > LONGEST_RECORDING_S {
            return Err(ReadError::TooLarge.into());
        }
        self.reply(&Reply::Analysing(Summary {
            channel_count: saved.model.channel_count(),
            sample_rate_hz: saved.sample_rate_hz,
            duration_s,
            labelled: false,
            simulated: document.simulated,
            warnings: Vec::new(),
        }));
        self.reply(&Reply::Units(saved.units.clone()));
        let findings = Findings {
            search_s: None,
            remark: None,
            analysis: Analysis::of_units(saved, document.sample_count),
        };
        self.port
            .send(&Reply::Analysed(Box::new(findings)), &[blob_of(bytes)]);
        Ok(())
    }

    async fn analyse(&self, import: &Import) -> Result<(), Failure> {
        let recording = &import.recording;
        let start_ms = now_ms();
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let mut summary = summary(import);
        summary.warnings.extend(assessment.warnings());
        self.reply(&Reply::Analysing(summary));
        let mut findings = Findings {
            search_s: None,
            remark: None,
            analysis: None,
        };
        let mut documents = Vec::new();
        match Plan::new(recording, &assessment, &Settings::default()) {
            Err(cause) => findings.remark = Some(cause.to_string()),
            Ok(plan) => {
                let tasks = (0..plan.task_count()).map(|index| plan.task(index, recording));
                let decomposition = plan.finish(self.search(tasks.collect()).await?);
                findings.search_s = Some((now_ms() - start_ms) / 1000.0);
                self.reply(&Reply::Units(decomposition.units.clone()));
                self.progress("Extracting synergies", None);
                findings.analysis = Analysis::of_units(&decomposition, recording.emg().nrows());
                findings.remark = (findings.analysis.is_none())
                    .then(|| "no credible motor units were found in this signal".into());
                let saved = SavedUnits::new(decomposition, recording);
                documents.push(blob_of(document::UNITS.write(&saved)?.as_bytes()));
            }
        }
        if findings.analysis.is_none() {
            self.progress("Extracting muscle synergies", None);
            findings.analysis = Analysis::of_muscles(recording, &assessment);
        }
        self.port
            .send(&Reply::Analysed(Box::new(findings)), &documents);
        Ok(())
    }

    async fn calibrate(&self, recording: &Recording) -> Result<(), Failure> {
        self.progress("Learning your motions", None);
        let settings = match self.request.learning.clone().unwrap_or_default() {
            Learning::Afresh(settings) => settings,
            Learning::Adapting(calibration) => {
                self.reply(&Reply::Calibrated(Box::new(
                    calibration.recalibrated(recording)?,
                )));
                return Ok(());
            }
        };
        let calibrator = Calibrator::new(recording, &settings)?;
        let wants_units = settings
            .method
            .is_none_or(|method| method == Method::MotorNeuronSynergy);
        let calibration = match wants_units.then(|| calibrator.unit_search()) {
            None => calibrator.muscles_only(),
            Some(Err(cause)) => calibrator.without_units(&cause),
            Some(Ok(UnitSearch { plan, tasks })) => {
                self.reply(&Reply::Provisional(Box::new(calibrator.muscles_only())));
                let results = self.search(tasks).await?;
                self.progress("Extracting motor-neuron synergies", None);
                calibrator.with_units(&plan, results)
            }
        };
        self.reply(&Reply::Calibrated(Box::new(calibration)));
        Ok(())
    }

    async fn search(&self, tasks: Vec<Task>) -> Result<Vec<GroupResult>, Failure> {
        self.progress("Looking for motor units", Some(0.0));
        let report = |fraction, units: Vec<Unit>| {
            let stage = format!("Looking for motor units: {} so far", units.len());
            self.progress(&stage, Some(fraction));
            if self.request.purpose == Purpose::Analyse {
                self.reply(&Reply::Units(units));
            }
        };
        let results = search::run(tasks, self.request.worker_count, report).await;
        results.ok_or(Failure::WorkerDied)
    }

    fn progress(&self, stage: &str, fraction: Option<f32>) {
        let stage = stage.into();
        self.reply(&Reply::Progress(Progress { stage, fraction }));
    }

    fn reply(&self, reply: &Reply) {
        if let Reply::Provisional(made) | Reply::Calibrated(made) | Reply::OpenedCalibration(made) =
            reply
            && let Ok((file, checksum)) = calibration_file(made)
        {
            self.port
                .send(&Reply::Written(made.clone(), checksum), &[file]);
        }
        self.port.send(reply, &[]);
    }
}

/// A calibration's file and its checksum. That of a grid runs to megabytes.
pub fn calibration_file(calibration: &Calibration) -> Result<(Blob, u32), DocumentError> {
    let text = document::CALIBRATION.write(calibration)?;
    let checksum = CalibrationNote::checksum_of(text.as_bytes());
    Ok((blob_of(text.as_bytes()), checksum))
}

/// Joins what the blobs hold, reading one at a time.
fn join<T: DeserializeOwned>(
    blobs: &[Blob],
    join: impl FnOnce(&mut dyn Iterator<Item = T>) -> Result<T, RecordingError>,
) -> Result<T, Failure> {
    let mut read_count = 0;
    let joined = join(
        &mut blobs
            .iter()
            .map_while(port::unpack)
            .inspect(|_| read_count += 1),
    );
    if read_count < blobs.len() {
        return Err(ReadError::TooLarge.into());
    }
    Ok(joined?)
}

fn summary(import: &Import) -> Summary {
    let recording = &import.recording;
    let motions = recording.labels().map_or(&[][..], |labels| &labels.motions);
    Summary {
        channel_count: recording.emg().ncols(),
        sample_rate_hz: recording.montage().sample_rate_hz,
        duration_s: recording.duration_s(),
        labelled: motions.iter().any(|&motion| motion != 0),
        simulated: recording.is_simulated(),
        warnings: import.warnings.clone(),
    }
}
