//! The tests, whose rules are fixed so that results can be compared over days.
//!
//! `docs/tests.md` gives the rules and where they depart from the papers.

pub mod accuracy;
pub mod achievement;
pub mod fitts;
pub mod motion;
mod reach;
pub(crate) mod sequence;
pub(crate) mod targets;

pub use reach::{Reach, ReachConvention};
