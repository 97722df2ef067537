//! What a job's worker does. All that it needs from the browser is a [`Host`].

mod archive;
mod assessment;
mod calibrating;
mod cohort;
mod files;
mod gathering;
mod packing;
mod units;

use std::{cell::Cell, io::Write};

use myosyn_decomposition::{GroupResult, Task, Unit};
use myosyn_formats::{ReadError, Source};
use myosyn_profile::archive::Files;
use myosyn_signal::{Recording, RecordingError};
use serde::de::DeserializeOwned;

pub use self::packing::{pack, pack_repetition, pack_task, unpack_task};
use crate::{
    AppError, Blob,
    job::{Failure, FollowUp, Job, JobStage, Progress, Reply},
    storage::{Database, Value},
};

/// Each report draws the progress bar again.
const PROGRESS_PERIOD_MS: f64 = 200.0;

#[expect(async_fn_in_trait, reason = "a worker has one thread")]
pub trait Host: Files<File = Blob> {
    type Database: Database;

    fn database(&self) -> &Self::Database;
    fn send(&self, reply: Reply, blobs: Vec<Blob>);
    /// The next thing that the page has to add, unless it has gone.
    async fn follow_up(&self) -> Option<(FollowUp, Vec<Blob>)>;
    /// A steady clock.
    fn now_ms(&self) -> f64;
    /// A file to be read piece by piece, unless it is a folder. `progress` is told how far in.
    fn source<'a>(&self, file: &Blob, progress: &'a dyn Fn(f32)) -> Option<Box<dyn Source + 'a>>;
    /// Makes a file piece by piece, so that it need not fit in memory.
    fn write(
        &self,
        write: &mut dyn FnMut(&mut dyn Write) -> Result<(), Failure>,
    ) -> Result<Blob, Failure>;
    fn concatenate(&self, pieces: Vec<Value>) -> Option<Blob>;
    /// A recording as the live worker takes it.
    fn pack_recording(&self, recording: &Recording) -> Vec<Blob>;
    /// Runs every task, on as many cores as the job may use, and reports the share done and the
    /// units so far.
    async fn search(
        &self,
        tasks: &mut dyn ExactSizeIterator<Item = Task>,
        report: &mut dyn FnMut(f32, Vec<Unit>),
    ) -> Vec<GroupResult>;
}

/// Does a job. Its last reply is [`Reply::Ended`].
pub async fn run(host: &impl Host, job: &Job, blobs: &[Blob]) {
    let worker = Worker {
        host,
        reported_ms: Cell::new(host.now_ms()),
    };
    let file = blobs.first();
    let outcome = match job {
        Job::Open(reading, intent) => worker.open(blobs, reading, intent).await,
        Job::Preview(reading) => worker.preview(file, reading, None),
        Job::Convert(reading, target, names) => worker.convert(file, reading, *target, names),
        Job::Gather(order) => worker.gather(order, blobs),
        Job::CalibrateFromRepetitions(protocol, learning, positions) => {
            worker
                .calibrate_from_repetitions(blobs, *protocol, learning, positions)
                .await
        }
        Job::SearchRepetition(settings) => worker.search_repetition(file, settings),
        Job::Inspect(choices) => worker.inspect(file, choices).await,
        Job::CompareUnits => worker.compare_units(file),
        Job::ImportEdits => worker.import_edits(file),
        Job::MeasureUnits(order) => worker.measure_units(order, blobs).await,
        Job::TrackUnits => worker.track_units(file, blobs.get(1)),
        Job::ExportUnits {
            format,
            name,
            choices,
            force,
            options,
        } => worker.export_units(blobs, *format, name, choices, *force, options),
        Job::Assess(order) => worker.assess(order, blobs),
        Job::Cohort(job) => worker.study(job, blobs),
        Job::ReadSurvey => worker.read_survey(file),
        Job::ReadComparisons(names) => worker.read_comparisons(names, blobs),
        Job::SaveRecording(_) => worker.save_recording(blobs),
        Job::ExportProfile(order) => worker.export_profile(order, blobs).await,
    };
    host.send(Reply::Ended(outcome), Vec::new());
}

struct Worker<'a, H> {
    host: &'a H,
    reported_ms: Cell<f64>,
}

impl<H: Host> Worker<'_, H> {
    fn reply(&self, reply: Reply) {
        self.host.send(reply, Vec::new());
    }

    fn progress(&self, stage: JobStage, fraction: Option<f32>) {
        self.reported_ms.set(self.host.now_ms());
        self.reply(Reply::Progress(Progress {
            stage: stage.into(),
            fraction,
        }));
    }

    /// The same, unless there has just been a report.
    fn progress_within(&self, stage: &JobStage, fraction: f32) {
        if self.host.now_ms() - self.reported_ms.get() > PROGRESS_PERIOD_MS {
            self.progress(stage.clone(), Some(fraction));
        }
    }

    fn bytes(&self, file: Option<&Blob>) -> Result<Vec<u8>, AppError> {
        file.and_then(|file| self.host.read(file))
            .ok_or(AppError::FileGone)
    }

    /// The value that [`pack`] was given.
    fn unpack<T: DeserializeOwned>(&self, blob: &Blob) -> Option<T> {
        postcard::from_bytes(&self.host.read(blob)?).ok()
    }

    fn read<T>(
        &self,
        file: Option<&Blob>,
        read: impl FnOnce(&dyn Source) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        let progress = |fraction| self.progress_within(&JobStage::ReadingSamples, fraction);
        let source = file.and_then(|file| self.host.source(file, &progress));
        read(&*source.ok_or(ReadError::Unreadable)?)
    }

    /// Makes a file, and gives whatever else came of that.
    fn write<T: Default>(
        &self,
        write: impl Fn(&mut dyn Write) -> Result<T, Failure>,
    ) -> Result<(Blob, T), Failure> {
        let mut remarks = T::default();
        let file = self
            .host
            .write(&mut |out| write(out).map(|own| remarks = own))?;
        Ok((file, remarks))
    }

    /// Joins what the blobs hold, reading one at a time.
    fn join<T, Whole>(
        &self,
        blobs: &[Blob],
        unpack: fn(&[u8]) -> Option<T>,
        join: impl FnOnce(&mut dyn Iterator<Item = T>) -> Result<Whole, RecordingError>,
    ) -> Result<Whole, Failure> {
        let mut read_count = 0;
        let joined = join(
            &mut blobs
                .iter()
                .map_while(|blob| unpack(&self.host.read(blob)?))
                .inspect(|_| read_count += 1),
        );
        if read_count < blobs.len() {
            return Err(ReadError::TooLarge.into());
        }
        Ok(joined?)
    }

    async fn search(
        &self,
        mut tasks: impl ExactSizeIterator<Item = Task>,
        show: impl Fn(Vec<Unit>),
    ) -> Vec<GroupResult> {
        self.progress(JobStage::Searching, Some(0.0));
        let mut report = |fraction, units: Vec<Unit>| {
            self.progress(JobStage::SearchingOn { count: units.len() }, Some(fraction));
            show(units);
        };
        self.host.search(&mut tasks, &mut report).await
    }
}
