//! A person's history, plan and progress, without a browser or a clock.

pub mod archive;
mod calendar;
mod calibrations;
mod deprecated;
mod entry;
mod link;
mod plan;
mod profile;
mod progress;
pub mod storage;

pub use calendar::Period;
pub use calibrations::{CalibrationNote, calibrations};
#[doc(hidden)]
pub use deprecated::*;
pub use entry::{Content, Day, Entry, Moment, RecordingNote};
pub use link::{Demo, Link, LinkError, Playhead, Replay, ReplayTrial};
pub use plan::{Plan, PlanError, PlanStep};
pub use profile::{Audio, Profile, Side};
pub use progress::{Attempt, History, Player, Series, TaskHistory, Week, WeekSummary};
