//! Why a call gave no result.

use std::{io, path::Path};

use myosyn_control::{CalibrationError, PipelineError};
use myosyn_decomposition::{DecompositionError, EditingError, MeasureError, ModelError};
use myosyn_formats::{ReadError, WriteError, document::DocumentError};
use myosyn_messages::Message;
use myosyn_signal::RecordingError;
use myosyn_study::StudyError;

/// A result, or why there is none.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call gave no result. Each message names the cause and the remedy.
#[derive(Debug, Message, thiserror::Error)]
#[message(prefix = "library")]
#[non_exhaustive]
pub enum Error {
    /// The [job](crate::Job::on_progress) was cancelled.
    Cancelled,
    /// A file or folder could not be opened.
    #[message(cause = cause.to_string())]
    Unreadable {
        /// Its path.
        path: String,
        /// What the system said.
        cause: io::Error,
    },
    /// Something is wrong with what a file holds.
    InFile {
        /// Its path.
        path: String,
        /// What is wrong.
        cause: Box<Error>,
    },
    /// The list of files to read is empty.
    NoFiles,
    /// Nothing in this folder is a recording.
    #[message(path)]
    EmptyFolder(String),
    /// A folder has more files than any one recording.
    LargeFolder {
        /// Its path.
        path: String,
        /// How many are allowed.
        most: usize,
    },
    /// A BIDS data set has several recordings.
    SeveralRecordings {
        /// Its path.
        path: String,
        /// How many.
        count: usize,
    },
    /// An array seems to be channels by samples.
    Transposed {
        /// Its rows.
        rows: usize,
        /// Its columns.
        columns: usize,
    },
    /// A channel to be left out does not exist.
    NoChannel {
        /// The index that was given.
        index: usize,
        /// How many channels there are.
        count: usize,
    },
    /// A time to be left out does not run forwards from 0 or later.
    BadSpan {
        /// Its start.
        start_s: f64,
        /// Its end.
        end_s: f64,
    },
    /// The list of units is not that of their decoder.
    AlteredUnits,
    /// The units are from other electrodes than the recording.
    OtherElectrodes {
        /// The units' channels.
        wanted: usize,
        /// Their rate.
        wanted_hz: f64,
        /// The recording's channels.
        found: usize,
        /// Its rate.
        found_hz: f64,
    },
    /// A packet has other channels than its stream.
    PacketWidth {
        /// The stream's channels.
        wanted: usize,
        /// The packet's columns.
        found: usize,
    },
    /// There are no cues to learn from.
    NoCues,
    /// The calibration's method does not learn from cues.
    CannotLearn,
    /// The calibration has learning switched off.
    LearningOff,
    /// A file is no recording that can be read.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The samples do not make a recording, or it lacks a motion that was named.
    #[error(transparent)]
    Recording(#[from] RecordingError),
    /// A file is not the document that was wanted.
    #[error(transparent)]
    Document(#[from] DocumentError),
    /// The recording cannot be decomposed.
    #[error(transparent)]
    Decomposition(#[from] DecompositionError),
    /// The units' decoder is damaged.
    #[error(transparent)]
    Model(#[from] ModelError),
    /// The units are not of this recording.
    #[error(transparent)]
    Editing(#[from] EditingError),
    /// The units cannot be measured as asked.
    #[error(transparent)]
    Measure(#[from] MeasureError),
    /// The recording lacks what the analysis of synergies needs.
    #[error(transparent)]
    Study(#[from] StudyError),
    /// The recording lacks what the calibration needs.
    #[error(transparent)]
    Calibration(#[from] CalibrationError),
    /// The calibration does not suit the signal.
    #[error(transparent)]
    Pipeline(#[from] PipelineError),
    /// The result cannot be written in this format.
    #[error(transparent)]
    Write(#[from] WriteError),
}

impl Error {
    /// The error of a path that could not be opened.
    pub fn unreadable(path: &Path, cause: io::Error) -> Self {
        let path = path.display().to_string();
        Self::Unreadable { path, cause }
    }

    pub(crate) fn in_file(self, path: &Path) -> Self {
        let (path, cause) = (path.display().to_string(), Box::new(self));
        Self::InFile { path, cause }
    }
}
