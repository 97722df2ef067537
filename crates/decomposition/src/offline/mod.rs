//! A whole recording, taken through the three stages grid by grid.

pub(crate) mod following;
pub(crate) mod plan;
pub(crate) mod run;
pub(crate) mod task;
pub(crate) mod validation;
mod yield_limits;
