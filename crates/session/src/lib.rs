//! What the app does, without a browser or a clock.
//!
//! A [`Session`] takes [`Command`]s and, each time it is advanced by a packet, gives [`Event`]s.
//! A [`Guide`] keeps the course of a guided calibration, and an [`Analysis`] holds what is shown of
//! a recording.

mod analysis;
mod check;
mod exercise;
mod go_on;
mod guide;
mod habit;
mod intention;
mod message;
mod monitor;
mod performance;
mod person;
mod play;
mod programme;
mod recorder;
mod session;
mod source;
mod stamina;
mod tape;
mod tracking;
mod verdict;

pub use analysis::{Analysis, SynergyCourse};
pub use check::CheckProgress;
pub use exercise::{CALIBRATION_EFFORT, EffortScale, Exercise, Protocol};
pub use guide::{Guide, Joined, Kept, join_takes};
pub use message::{Command, Event, ExerciseProgress, Frame, Playback, Source};
pub use performance::{Fit, Performance, SignalQuality, TestRecord};
pub use play::abilities;
pub use programme::Programme;
pub use session::Session;
pub use stamina::Rest;
pub use tape::{Gap, Stretch};
pub use verdict::{Flaw, Verdict};

#[doc(hidden)]
#[deprecated = "moved to `myosyn_decomposition`"]
pub type EditingError = myosyn_decomposition::EditingError;

#[doc(hidden)]
#[deprecated = "moved to `myosyn_decomposition`"]
pub type SavedUnits = myosyn_decomposition::SavedUnits;
