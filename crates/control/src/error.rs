//! Why there is no calibration, or why one cannot be used.

use myosyn_decomposition::ModelError;

/// Why a recording gives no calibration. A weak calibration is no error: it carries warnings.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CalibrationError {
    /// Nothing says which motion was made when.
    #[error(
        "the recording has no motion labels to calibrate from; save a `restimulus` label for every sample, with 0 for rest"
    )]
    NoMotions,
    /// The resting level is unknown.
    #[error("the recording has no rest to compare motions with; record a few seconds labelled 0")]
    NoRest,
    /// A motion is never held for long enough.
    #[error("motion {0} is never held for half a second; record it again for a few seconds")]
    TooShort(u16),
    /// The labels are probably not motions.
    #[error("the recording has {0} different labels, too many to be motions; check `restimulus`")]
    TooManyMotions(usize),
    /// Every channel has a fault.
    #[error("no channel carries a usable signal; check the electrodes and record again")]
    NoChannels,
    /// A setting names a motion that is not there.
    #[error("motion {0} is not in the calibration; choose one of its labels")]
    UnknownMotion(u16),
    /// A place is outside the workspace.
    #[error("a posture's place is two motor commands; give each from 0 to 1")]
    Place,
    /// A motion that was named is not recorded.
    #[error("motion {0} is missing from the recording; record it, or leave it out")]
    MissingMotion(u16),
    /// A part of a combination is not recorded.
    #[error(
        "motion {part}, a part of combination {label}, is missing from the recording; record it, or leave the combination out"
    )]
    MissingPart {
        /// The combination.
        label: u16,
        /// The part.
        part: u16,
    },
    /// A combination is ill formed.
    #[error(
        "combination {0} cannot be told from the others; give it a label of its own above 0, and two or more different parts that no other has"
    )]
    Combination(u16),
    /// A combination is misspelt.
    #[error("a combination is a new label and the labels of its parts; write it as in 8=1+5")]
    CombinationText,
    /// Only one direction is recorded.
    #[error(
        "two-site control needs a motion that closes the hand and one that opens it, but only motion {0} is recorded; record a second one"
    )]
    OneMotion(u16),
    /// Only one site works.
    #[error(
        "this method needs two working channels and the signal has one; check the electrodes, or use muscle synergies"
    )]
    OneChannel,
    /// The sites asked for cannot be used.
    #[error(
        "the two sites must be different channels that work; choose a pair from the site finder"
    )]
    Sites,
    /// A threshold is out of range.
    #[error("a threshold is a share of the strongest contraction; give it from 1% to 90%")]
    Threshold,
    /// A table of modifying vectors is for other motions.
    #[error(
        "that table of modifying vectors is for {0} single motions and {1} combined, as in the paper; calibrate those, or use tuned vectors"
    )]
    Vectors(usize, usize),
    /// A recording for recalibration shares no motion with the calibration.
    #[error(
        "the recording holds none of the calibration's motions; record rest and two of them, under the same labels"
    )]
    NoSharedMotion,
    /// The calibration does not keep what it was learnt from.
    #[error("this calibration keeps no examples to adapt; calibrate again")]
    NoExamples,
    /// A recording for recalibration is from another kind of source.
    #[error(transparent)]
    Source(#[from] PipelineError),
}

/// Why a calibration cannot control from a source.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PipelineError {
    /// The source has other channels.
    #[error(
        "the calibration is for {calibrated} channels but this signal has {found}; use the same electrodes, or calibrate again"
    )]
    ChannelCount {
        /// The calibration's.
        calibrated: usize,
        /// The source's.
        found: usize,
    },
    /// The source has another rate.
    #[error(
        "the calibration is for {calibrated_hz} Hz but this signal has {found_hz} Hz; record at the same rate, or calibrate again"
    )]
    SampleRate {
        /// The calibration's.
        calibrated_hz: f64,
        /// The source's.
        found_hz: f64,
    },
    /// The stored numbers contradict each other.
    #[error("the calibration is damaged; restore it from a copy, or calibrate again")]
    Damaged,
    /// The stored motor units contradict each other.
    #[error(transparent)]
    Units(#[from] ModelError),
}
