//! Profiles as they are stored and exported.

mod archives;
mod calibrations;
mod records;
