//! A person's history, plan and progress, without a browser or a clock.

mod calendar;
mod entry;
mod link;
mod plan;
mod profile;
mod progress;

pub use calendar::Period;
pub use entry::{Content, Day, Entry, Moment};
pub use link::{Demo, Link, LinkError, Playhead, Replay, ReplayTrial};
pub use plan::{Plan, PlanError, PlanStep};
pub use profile::{Audio, Profile, Side};
pub use progress::{Attempt, Axis, Course, Glance, History, Player, Series, Week};
