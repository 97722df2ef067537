//! Why a file could not be read or written.

use myosyn_signal::RecordingError;

use crate::table::TableError;

/// Why a file could not be read. Each message names the cause and the remedy.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file has no bytes.
    #[error("the file is empty; copy or export it again")]
    Empty,
    /// The file is of a kind that is not read.
    #[error(
        "this is not a recording in a known format; export it as MAT, EDF, BDF, XDF, NumPy or CSV"
    )]
    Foreign,
    /// The file uses a part of HDF5 that MATLAB does not.
    #[error(
        "the file uses a part of HDF5 that cannot be read; save it again in MATLAB with save(..., '-v7'), or with NumPy"
    )]
    Version73,
    /// The file ends in the middle of its data.
    #[error("the file is truncated, ending in the middle of its data; copy or export it again")]
    Truncated,
    /// The bytes contradict the format.
    #[error("the file is damaged ({0}); copy or export it again")]
    Damaged(&'static str),
    /// The data does not fit in memory.
    #[error("the recording is too large for the memory at hand; export a shorter part of it")]
    TooLarge,
    /// A variable that is needed is not there.
    #[error(
        "the file has no numeric variable `{wanted}` (it holds: {found}); save the data under that name"
    )]
    MissingVariable {
        /// The name looked for.
        wanted: String,
        /// The names that are there.
        found: String,
    },
    /// A variable is there but cannot be what its name says.
    #[error("`{name}` should be {expected}; correct it and save the file again")]
    BadVariable {
        /// Its name.
        name: &'static str,
        /// What it should hold.
        expected: &'static str,
    },
    /// Neither the file nor the caller gives the rate.
    #[error("the file does not state its sample rate; give the rate in Hz")]
    UnknownRate,
    /// None of the file's channels is EMG.
    #[error(
        "the file has too few EMG channels: none, only {0}; export it again with the electrode grid's channels included"
    )]
    NoEmg(String),
    /// Too little is left to bridge the gaps.
    #[error(
        "most EMG samples are NaN or infinite; export the recording again, or cut out the gaps"
    )]
    MostlyMissing,
    /// A later release wrote the file.
    #[error("the file was written by a newer Myosyn (format {0}); update Myosyn to open it")]
    Newer(f64),
    /// The file is of a known kind that is not read.
    #[error("this is {kind}, which cannot be read; {remedy}")]
    Unsupported {
        /// What it is.
        kind: &'static str,
        /// What to do instead.
        remedy: &'static str,
    },
    /// The file is an archive of these names, and no recording itself.
    #[error("this is an archive of {0}; unpack it, and open the recording itself")]
    Archive(String),
    /// The bytes could not be had.
    #[error("the file is a folder, or was moved or changed while it was read; choose it again")]
    Unreadable,
    /// The file asks for more than is allowed.
    #[error("the file has {found} {what}, and the limit is {most}; export a smaller part of it")]
    Limit {
        /// What there is too much of.
        what: &'static str,
        /// How much the file has or claims.
        found: u64,
        /// How much is allowed.
        most: u64,
    },
    /// The file is sound, but nothing in it is a signal.
    #[error("the file holds no recording, only {0}; save a matrix of samples by channels")]
    NoRecording(String),
    /// Several variables could be the recording.
    #[error("the file holds several recordings ({}); choose one", .0.join(", "))]
    WhichVariable(Vec<String>),
    /// A choice does not suit the file. The clause has the cause and the remedy.
    #[error("{0}")]
    BadChoice(String),
    /// There are far more or fewer labels than samples, or they are no labels.
    #[error(
        "`{0}` should be one whole number from 0 to 65535 for each EMG sample; correct it, or have it ignored"
    )]
    BadLabels(String),
    /// A table of text is faulty.
    #[error(transparent)]
    Table(#[from] TableError),
    /// The samples do not make a recording.
    #[error(transparent)]
    Recording(#[from] RecordingError),
}

impl ReadError {
    /// Whether other [`crate::Choices`] could get past it.
    pub fn is_open_to_choice(&self) -> bool {
        use TableError::{Ambiguous, MixedMarks};
        matches!(
            self,
            Self::UnknownRate
                | Self::NoEmg(_)
                | Self::MostlyMissing
                | Self::WhichVariable(_)
                | Self::BadChoice(_)
                | Self::BadLabels(_)
                | Self::Table(Ambiguous { .. } | MixedMarks(..))
                | Self::Recording(RecordingError::SampleRate(_))
        )
    }
}

/// Why something could not be written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// MAT v5 holds at most 2 GB per variable.
    #[error("the recording is too long for a MAT v5 file; make it shorter, or write it as BDF")]
    TooLarge,
    /// The format cannot hold it. The clause has the cause and the remedy.
    #[error("{0}")]
    Unfit(String),
    /// The bytes were not taken.
    #[error("{0}")]
    Output(String),
}

impl From<std::io::Error> for WriteError {
    fn from(error: std::io::Error) -> Self {
        Self::Output(error.to_string())
    }
}
