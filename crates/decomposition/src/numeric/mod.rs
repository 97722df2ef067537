//! Arithmetic that every stage shares.

pub(crate) mod layout;
pub(crate) mod linear;
pub(crate) mod parallel;
pub(crate) mod peaks;
pub(crate) mod spectra;
mod tiles;
pub(crate) mod waveform;
