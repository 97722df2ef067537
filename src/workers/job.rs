//! The job worker: reads a file, analyses, calibrates or saves, and is then stopped.

use std::cell::Cell;

use futures::channel::oneshot;
use gloo::timers::future::TimeoutFuture;
use myosyn_control::{
    Calibration, CalibrationSettings, Calibrator, Method, PipelineError, UnitSearch,
};
use myosyn_decomposition::{GroupResult, Settings, Task, Unit};
use myosyn_formats::{
    Import, ReadError,
    bids::BidsNames,
    document::{self, DocumentError},
    export::{Target, UnitsFormat},
};
use myosyn_profile::CalibrationNote;
use myosyn_session::{Joined, Kept, Performance, Protocol, Stretch};
use myosyn_signal::{Recording, RecordingError};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use web_sys::Blob;

use super::{
    Role, archive, assessment, blobs, packed_source,
    port::{self, Port},
    reading::{self, Reading, Sight},
    search, study,
};
use crate::browser::blob_of;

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
    pub reading: Reading,
    pub worker_count: usize,
    pub learning: Option<Learning>,
}

/// What a job of calibrating is to make of its samples.
#[derive(Clone, Serialize, Deserialize)]
pub enum Learning {
    Afresh(Box<CalibrationSettings>),
    Adapting(Box<Calibration>),
    Extending(Box<Calibration>),
}

impl Default for Learning {
    fn default() -> Self {
        Self::Afresh(Box::default())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    Preview,
    Convert(Target, BidsNames),
    /// With the recording's name.
    ExportUnits(UnitsFormat, String),
    Play,
    Analyse,
    CalibrateFromFile,
    /// These three come with the other file, and then with the document of the units on show.
    Accompany,
    Compare,
    Track,
    CalibrateFromTakes(Protocol),
    /// No job of its own: it follows that one, with the leads of each take, or with none.
    Leads,
    SaveTape,
    Export,
    Import,
    Assess,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    Previewed(Box<Sight>),
    /// These two come with the file. This one has its name's ending, and what it lacks.
    Converted(String, Vec<String>),
    ExportedUnits(UnitsFormat),
    /// With the blobs of a packed source.
    Playable(Summary),
    Study(study::Reply),
    /// A calibration that can be used at once, while a better one is on its way.
    Provisional(Box<Calibration>),
    Calibrated(Box<Calibration>),
    OpenedCalibration(Box<Calibration>),
    /// Goes ahead of each of those three, with the checksum of its file and a blob that holds it.
    Written(Box<Calibration>, u32),
    OpenedTest(Box<Performance>),
    /// The file is a synergy study, which its own workers open.
    IsStudy,
    /// The file is a comparison, which the page opens.
    IsComparison,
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

pub(super) fn serve(port: Port) {
    let (replies, mut awaiting) = (port.clone(), None::<oneshot::Sender<Vec<Blob>>>);
    let listener = port.listen(move |request: Request, blobs| {
        if request.purpose == Purpose::Leads {
            return drop(awaiting.take().map(|job| job.send(blobs)));
        }
        let (port, (sender, leads)) = (replies.clone(), oneshot::channel());
        awaiting = Some(sender);
        wasm_bindgen_futures::spawn_local(async move {
            let run = Run {
                request,
                port,
                leads: Cell::new(Some(leads)),
            };
            run.reply(&Reply::Ended(run.all(blobs).await));
        });
    });
    listener.forget();
}

pub(super) struct Run {
    pub request: Request,
    pub port: Port,
    leads: Cell<Option<oneshot::Receiver<Vec<Blob>>>>,
}

/// The bytes of a file that was chosen.
pub(super) fn content(file: Option<&Blob>) -> Result<Vec<u8>, Failure> {
    file.and_then(blobs::bytes_of).ok_or_else(|| {
        let cause = "it is a folder, has been moved or changed, or is too large for memory";
        Failure::Other(format!("{cause}; choose the file again, or a shorter one"))
    })
}

impl Run {
    async fn all(&self, blobs: Vec<Blob>) -> Result<(), Failure> {
        let (purpose, file) = (&self.request.purpose, blobs.first());
        match *purpose {
            Purpose::Preview => return self.preview(file, None),
            Purpose::ExportUnits(format, ref name) => {
                return self.export_units(&blobs, format, name);
            }
            Purpose::SaveTape => return self.save_tape(&blobs),
            Purpose::CalibrateFromTakes(protocol) => {
                let joined = join_kept(&blobs, protocol).await?;
                return self.calibrate(&joined.recording, Some(&joined)).await;
            }
            Purpose::Compare => return self.compare(&content(blobs.first())?),
            Purpose::Track => return self.track(&content(blobs.first())?, blobs.get(1)),
            Purpose::Assess => return assessment::run(&self.port, &blobs),
            Purpose::Export => return archive::export(&self.port, &blobs).await,
            _ if *purpose == Purpose::Import || blobs.iter().any(archive::is_archive) => {
                return archive::import(&self.port, blobs.first()).await;
            }
            _ => {}
        }
        if reading::is_document(file)? && *purpose != Purpose::Accompany {
            return self.open_document(&content(file)?);
        }
        let Some(import) = self.load(file)? else {
            return Ok(());
        };
        match purpose {
            Purpose::Convert(target, names) => self.convert(&import, *target, names),
            Purpose::Analyse => self.analyse(import).await,
            Purpose::Accompany => self.accompany(import, blobs.get(1)),
            Purpose::Play => {
                self.progress("Checking the channels", None);
                let source = packed_source::of_recording(&import.recording);
                self.port.send(&Reply::Playable(summary(&import)), &source);
                Ok(())
            }
            _ => match &self.request.learning {
                Some(Learning::Afresh(settings)) if !settings.required_motions.is_empty() => {
                    self.calibrate(
                        &import.recording.with_only(&settings.required_motions)?,
                        None,
                    )
                    .await
                }
                _ => self.calibrate(&import.recording, None).await,
            },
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
        } else if let Some(performance) = unless_foreign(Performance::read(bytes))? {
            self.reply(&Reply::OpenedTest(Box::new(performance)));
        } else if let Some(report) = unless_foreign(document::HAND_ASSESSMENT.read(bytes))? {
            self.reply(&Reply::Assessed(report));
        } else if unless_foreign(document::STUDY.read::<serde::de::IgnoredAny>(bytes))?.is_some() {
            self.reply(&Reply::IsStudy);
        } else if unless_foreign(document::COMPARISON.read::<serde::de::IgnoredAny>(bytes))?
            .is_some()
        {
            self.reply(&Reply::IsComparison);
        } else if let Some(units) = unless_foreign(document::UNITS.read(bytes))? {
            self.show_saved_units(&units, bytes)?;
        } else {
            return Err(ReadError::Foreign.into());
        }
        Ok(())
    }

    async fn calibrate(
        &self,
        recording: &Recording,
        joined: Option<&Joined>,
    ) -> Result<(), Failure> {
        self.progress("Learning your motions", None);
        let settings = match self.request.learning.clone().unwrap_or_default() {
            Learning::Afresh(settings) => settings,
            Learning::Adapting(calibration) => {
                self.reply(&Reply::Calibrated(Box::new(
                    calibration.recalibrated(recording)?,
                )));
                return Ok(());
            }
            Learning::Extending(calibration) => {
                self.reply(&Reply::Calibrated(Box::new(
                    calibration.extended(recording)?,
                )));
                return Ok(());
            }
        };
        let calibrator = Calibrator::new(recording, &settings)?;
        let wants_units = settings
            .method
            .is_none_or(|method| method == Method::MotorNeuronSynergy);
        let calibration = match wants_units.then(|| calibrator.check_units()) {
            None => calibrator.muscles_only(),
            Some(Err(cause)) => calibrator.without_units(&cause),
            Some(Ok(())) => {
                self.reply(&Reply::Provisional(Box::new(calibrator.muscles_only())));
                self.progress("Looking for motor units", Some(0.0));
                let (leads, settings) = self.leads(joined).await.unwrap_or_default();
                let UnitSearch { plan, tasks } = calibrator.unit_search_from(&leads, &settings)?;
                let results = self.search(tasks.into_iter()).await;
                self.progress("Extracting motor-neuron synergies", None);
                calibrator.with_units(&plan, results)
            }
        };
        self.reply(&Reply::Calibrated(Box::new(calibration)));
        Ok(())
    }

    /// Waits for what was scouted in the takes. `None` unless all of them were.
    async fn leads(&self, joined: Option<&Joined>) -> Option<(Vec<Unit>, Settings)> {
        let Purpose::CalibrateFromTakes(protocol) = self.request.purpose else {
            return None;
        };
        if protocol.scouting().is_none() {
            return Some((Vec::new(), protocol.last_search()));
        }
        let blobs = self.leads.take()?.await.ok()?;
        let leads: Vec<Vec<Unit>> = blobs.iter().map(port::unpack).collect::<Option<_>>()?;
        Some((joined?.leads(&leads)?, protocol.last_search()))
    }

    pub async fn search(&self, tasks: impl ExactSizeIterator<Item = Task>) -> Vec<GroupResult> {
        self.progress("Looking for motor units", Some(0.0));
        let report = |fraction, units: Vec<Unit>| {
            let stage = format!("Looking for motor units: {} so far", units.len());
            self.progress(&stage, Some(fraction));
            if self.request.purpose == Purpose::Analyse {
                self.tell_units(units);
            }
        };
        search::run(tasks, self.request.worker_count, report).await
    }

    pub fn progress(&self, stage: &str, fraction: Option<f32>) {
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

async fn join_kept(takes: &[Blob], protocol: Protocol) -> Result<Joined, Failure> {
    let mut kept = Vec::new();
    for take in takes {
        kept.push(Kept::of(
            port::unpack(take).ok_or(ReadError::TooLarge)?,
            protocol,
        ));
        // The browser frees what was read only between tasks.
        TimeoutFuture::new(0).await;
    }
    Ok(Joined::of(kept)?)
}

/// Joins what the blobs hold, reading one at a time.
pub(super) fn join<T: DeserializeOwned, Whole>(
    blobs: &[Blob],
    join: impl FnOnce(&mut dyn Iterator<Item = T>) -> Result<Whole, RecordingError>,
) -> Result<Whole, Failure> {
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

pub(super) fn summary(import: &Import) -> Summary {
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
