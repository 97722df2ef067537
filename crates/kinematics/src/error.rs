//! Why trajectories could not be read or measured. Each message is a cause and a remedy.

#![expect(missing_docs, reason = "the messages say it")]

use myosyn_formats::table::TableError;

/// Why a file gave no trajectories. Lines count from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    #[error(transparent)]
    Table(#[from] TableError),
    #[error("the columns {0} and {1} stand for the same thing; remove or rename one")]
    Doubled(String, String),
    #[error("{0} lacks one of its x, y and z columns; add it, or remove the others")]
    MissingAxis(&'static str),
    #[error(
        "the palm's frame needs palm_thumb, palm_little and palm_top, seen in every trial and not \
         in one line; correct these markers, or remove them and give fingertips in the palm's frame"
    )]
    NoPalm,
    #[error("line {0} has no {1}; fill it in, or remove the line")]
    Blank(usize, &'static str),
    #[error(
        "the {1} on line {0} is not later than the one before it; put the rows in order, and tell \
         trials apart in a column named trial"
    )]
    Backwards(usize, &'static str),
    #[error(
        "the trial on line {0} has only that row; give it at least two, all with the same trial \
         and condition"
    )]
    OneRow(usize),
    #[error("the trial from line {0} on has no motor position; fill it in, or remove the trial")]
    NoMotor(usize),
    #[error(
        "the motor on line {0} reads {1}, which is outside its range; give its readings when open \
         and when closed as the motor range"
    )]
    MotorOutside(usize, f64),
    #[error(
        "the column {0} does not say how far the motor can go; give its readings when open and \
         when closed as the motor range"
    )]
    UnknownRange(String),
    #[error("a motor's range needs two different numbers; give its readings when open and closed")]
    EmptyRange,
    #[error("the command on line {0} is not from 0 to 1; replay the recording again")]
    CommandOutside(usize),
    #[error(
        "the commands end at sample {0} but the recording has {1} samples; give the recording that \
         was replayed"
    )]
    OtherRecording(f64, usize),
    #[error("the recording cues no motion; give one with restimulus labels")]
    NoCues,
    #[error("the recording never cues motion {0}; choose among its labels")]
    UnknownMotion(u16),
}

/// Why trajectories could not be measured.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MeasureError {
    #[error("no trial was finished; let at least one run to its end")]
    NoTrials,
    #[error(
        "there is neither a motor position nor a native hand to compare with; add a motor column, \
         or give the native hand's file"
    )]
    NothingToMeasure,
    #[error("repeatability is measured against the motor's position; add a motor column")]
    NoMotor,
    #[error(
        "the motor does not both close and open twice over the same tenth of its range; record at \
         least two whole cycles, and check that the hand moves"
    )]
    TooFewStrokes,
    #[error(
        "no trial of the {0} hand has all five fingertips; give x, y and z for thumb, index, \
         middle, ring and little"
    )]
    MissingFingertips(&'static str),
    #[error(
        "no trial has a namesake in the native hand's file; name the trials alike, or give one \
         native trial for all of them"
    )]
    Unpaired,
}
