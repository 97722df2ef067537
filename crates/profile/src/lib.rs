//! A person's history, plan and progress, without a browser or a clock.

mod entry;
mod plan;
mod profile;

pub use entry::{Content, Day, Entry, Moment};
pub use plan::{Plan, PlanStep};
pub use profile::{Audio, Profile, Side};
