//! Arithmetic that every stage shares.

pub(crate) mod layout;
pub(crate) mod linear;
pub(crate) mod peaks;
pub(crate) mod spectra;
pub(crate) mod waveform;
