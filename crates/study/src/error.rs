//! Why a recording or a table cannot be studied.

use myosyn_formats::table::TableError;

/// Each message names the cause and the remedy. Channels count from 1 in them.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum StudyError {
    #[error("\"{0}\" is no list of numbers from 1; write it as in 1-8, 10")]
    Numbers(String),
    #[error("\"{0}\" is no threshold; give a number between 0 and 1, such as 0.05")]
    Threshold(String),
    #[error("there is no channel {number}; choose channels from 1 to {count}")]
    NoSuchChannel { number: usize, count: usize },
    #[error("every chosen channel is flat; check the electrodes, or choose other channels")]
    Flat,
    #[error("there is less than half a second of movement to study; use a longer recording")]
    TooShort,
    #[error(
        "this study needs to know which movement was made when; use a recording with a label for every sample"
    )]
    NoLabels,
    #[error(
        "none of the chosen movements is in the recording; choose among its labels, or leave the choice empty"
    )]
    NoMovements,
    #[error("{rank} synergies cannot come from {count} channels; ask for {count} or fewer")]
    Rank { rank: usize, count: usize },
    #[error(
        "the samples are too large to compute with; save them in microvolts, millivolts or volts"
    )]
    Overflow,
    #[error(
        "comparing motor neurons with muscles takes raw EMG from a grid of at least 16 electrodes; choose another study for this recording"
    )]
    NoGrid,
    #[error("that study has no clusters of movements; use a capacity study of two people or more")]
    NoClusters,
    #[error("two rows of the table are for \"{0}\"; keep one row for each person")]
    RepeatedPerson(String),
    #[error(transparent)]
    Table(#[from] TableError),
}
