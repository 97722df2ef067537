//! Recordings, filters, envelopes, channel quality and artefacts.
//!
//! Samples are `f32` arrays with time on the first axis and channels on the second, stored sample
//! by sample. A *packet* is any run of consecutive rows.

mod artefacts;
mod butterworth;
mod cascade;
mod conditioning;
mod hum;
mod mains;
mod montage;
mod motions;
mod offline;
mod quality;
mod recording;
mod sorting;
pub mod statistics;
mod warning;

pub use artefacts::{Artefact, ArtefactKind};
pub use cascade::Cascade;
pub use conditioning::{Assessment, Conditioner, Conditioning, SignalKind};
pub use hum::{HumFilter, HumMeter, HumReading, MainsLine};
pub use montage::{Channel, Grid, Montage};
pub use motions::{LabelLevels, Meaning, MotionNames, name_key};
pub use offline::Butterworth;
pub use quality::{ChannelFault, ChannelQuality};
pub use recording::{Cue, Labels, Recording, RecordingError};
#[doc(hidden)]
pub use sorting::Sort;

/// How long one packet lasts: 128 samples at 2048 Hz, as in Capsi-Morales et al. 2025.
pub const PACKET_S: f64 = 0.0625;
