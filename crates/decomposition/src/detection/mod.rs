//! Finding the discharges of known units, by matching pursuit in their filters' outputs.
//!
//! Learning and online decoding both use it.

pub(crate) mod bank;
pub(crate) mod pursuit;
pub(crate) mod remainder;
pub(crate) mod revision;
pub(crate) mod sources;
pub(crate) mod window;
