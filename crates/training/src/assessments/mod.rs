//! The tests, whose rules are fixed so that results can be compared over days.

pub mod achievement;
pub mod fitts;
pub mod motion;
pub(crate) mod targets;
