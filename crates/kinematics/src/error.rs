//! Why trajectories could not be read or measured. Each message is a cause and a remedy.

#![expect(missing_docs, reason = "the messages say it")]

use myosyn_formats::table::TableError;
use myosyn_messages::Message;

/// Why a file gave no trajectories. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    #[error(transparent)]
    Table(#[from] TableError),
    #[message(first, second)]
    Doubled(String, String),
    #[message(marker)]
    MissingAxis(&'static str),
    NoPalm,
    #[message(line, column)]
    Blank(usize, &'static str),
    #[message(line, column)]
    Backwards(usize, &'static str),
    #[message(line)]
    OneRow(usize),
    #[message(line)]
    NoMotor(usize),
    #[message(line, reading)]
    MotorOutside(usize, f64),
    #[message(column)]
    UnknownRange(String),
    EmptyRange,
    #[message(line)]
    CommandOutside(usize),
    #[message(last, count)]
    OtherRecording(f64, usize),
    NoCues,
    #[message(label)]
    UnknownMotion(u16),
}

/// Why trajectories could not be measured.
#[derive(Clone, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum MeasureError {
    NoTrials,
    NothingToMeasure,
    NoMotor,
    TooFewStrokes,
    #[message(hand)]
    MissingFingertips(&'static str),
    Unpaired,
}
