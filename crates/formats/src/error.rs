//! Why a file could not be read or written.

use myosyn_messages::{Message, Text};
use myosyn_signal::RecordingError;

use crate::table::TableError;

/// Why a file could not be read. Each message names the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file has no bytes.
    Empty,
    /// The file is of a kind that is not read.
    Foreign,
    /// The file uses a part of HDF5 that MATLAB does not.
    Version73,
    /// The file ends in the middle of its data.
    Truncated,
    /// The bytes contradict the format.
    #[message(cause, cause = Text::from_english(cause))]
    Damaged(&'static str),
    /// The data does not fit in memory.
    TooLarge,
    /// A variable that is needed is not there.
    #[message(found = Text::from_english(found))]
    MissingVariable {
        /// The name looked for.
        wanted: String,
        /// The names that are there.
        found: String,
    },
    /// A variable is there but cannot be what its name says.
    #[message(expected = Text::from_english(expected))]
    BadVariable {
        /// Its name.
        name: &'static str,
        /// What it should hold.
        expected: &'static str,
    },
    /// Neither the file nor the caller gives the rate.
    UnknownRate,
    /// None of the file's channels is EMG.
    #[message(names, names = Text::from_english(names))]
    NoEmg(String),
    /// Too little is left to bridge the gaps.
    MostlyMissing,
    /// A later release wrote the file.
    #[message(version)]
    Newer(f64),
    /// The file is of a known kind that is not read.
    #[message(kind = Text::from_english(kind), remedy = Text::from_english(remedy))]
    Unsupported {
        /// What it is.
        kind: &'static str,
        /// What to do instead.
        remedy: &'static str,
    },
    /// The file is an archive of these names, and no recording itself.
    #[message(names, names = Text::from_english(names))]
    Archive(String),
    /// The bytes could not be had.
    Unreadable,
    /// The file asks for more than is allowed.
    #[message(what = Text::from_english(what))]
    Limit {
        /// What there is too much of.
        what: &'static str,
        /// How much the file has or claims.
        found: u64,
        /// How much is allowed.
        most: u64,
    },
    /// The file is sound, but nothing in it is a signal.
    #[message(found, found = Text::from_english(found))]
    NoRecording(String),
    /// Several variables could be the recording.
    #[message(names)]
    WhichVariable(Vec<String>),
    /// A choice does not suit the file. The clause has the cause and the remedy.
    #[message(cause, cause = Text::from_english(cause))]
    BadChoice(String),
    /// There are far more or fewer labels than samples, or they are no labels.
    #[message(name)]
    BadLabels(String),
    /// It is a header, and the file of this name that holds its samples did not come with it.
    #[message(name, name = Text::from_english(name))]
    MissingCompanion(String),
    /// It seems to hold samples that only another file describes.
    MissingHeader,
    /// These two of the files that are to be joined differ in their columns, units or rates.
    #[message(names = Text::from_english(names))]
    UnlikeFiles {
        /// Their names.
        names: String,
        /// The first column that only one of them has.
        column: String,
    },
    /// Its time stamps give another rate than those of the files that it is joined to.
    UnlikeRate,
    /// The names of the files that are to be joined say that they are of several people.
    SeveralPeople,
    /// The page could not download its reader of workbooks.
    NoWorkbookReader,
    /// One of several files could not be read.
    #[message(name = Text::from_english(name))]
    InFile {
        /// Which.
        name: String,
        /// Why.
        cause: Box<ReadError>,
    },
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
        if let Self::InFile { cause, .. } = self {
            return cause.is_open_to_choice();
        }
        matches!(
            self,
            Self::UnknownRate
                | Self::NoEmg(_)
                | Self::MostlyMissing
                | Self::WhichVariable(_)
                | Self::BadChoice(_)
                | Self::BadLabels(_)
                | Self::SeveralPeople
                | Self::Table(Ambiguous { .. } | MixedMarks(..))
                | Self::Recording(RecordingError::SampleRate(_))
        )
    }
}

/// Why something could not be written.
#[derive(Clone, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// MAT v5 holds at most 2 GB per variable.
    TooLarge,
    /// The format cannot hold it. The clause has the cause and the remedy.
    #[message(cause, cause = Text::from_english(cause))]
    Unfit(String),
    /// The bytes were not taken.
    #[message(cause)]
    Output(String),
}

impl From<std::io::Error> for WriteError {
    fn from(error: std::io::Error) -> Self {
        Self::Output(error.to_string())
    }
}

/// What [`ReadError`] and [`WriteError`] hold as strings.
#[derive(Message)]
pub(crate) enum Cause {
    ManyAxes {
        name: String,
    },
    BidsName {
        name: String,
    },
    EdfDigits {
        names: Text,
    },
    EdfChannels,
    UnitsAlone {
        format: String,
    },
    ZipSize,
    UnknownGrid {
        code: String,
        known: String,
    },
    LargeGrids {
        electrode_count: usize,
        channel_count: usize,
    },
    UnknownSignal {
        names: Text,
    },
    UnknownSheet {
        names: Text,
    },
    FileNames {
        pattern: String,
        name: Text,
    },
    UnknownEncoding {
        label: String,
    },
    UnknownRest {
        wanted: String,
        labels: Text,
    },
    NoEvents,
    UnknownColumn {
        wanted: String,
        count: usize,
    },
    EmptyStreams {
        names: Text,
    },
}
