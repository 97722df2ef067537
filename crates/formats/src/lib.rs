//! Readers and writers of recordings, and the versioned envelope of our own JSON documents.
//!
//! Everything works on bytes; opening files is the caller's job.

pub mod capture;
pub mod document;
mod error;
mod gaps;
mod import;
mod labelled;
mod mat;
mod otb_export;
pub mod table;
mod trains;

pub use error::ReadError;
pub use import::{ChannelKind, ChannelSummary, Import, ReadOptions, inspect, read, read_variable};
pub use labelled::{WriteError, write_mat};
pub use trains::{Trains, TrainsError, read_trains};
