//! Keeping a calibration valid after the electrodes or the motions have changed.

pub(crate) mod fitting;
mod matching;
mod recalibration;
mod turn;

pub use turn::Adaptation;
pub(crate) use turn::{Turn, origin};
