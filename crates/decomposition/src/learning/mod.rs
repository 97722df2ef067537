//! Stage 2: searching an excerpt for units, and refitting them together.

pub(crate) mod evidence;
pub(crate) mod initial_trains;
pub(crate) mod member;
pub(crate) mod mixture;
pub(crate) mod refitting;
pub(crate) mod rounds;
pub(crate) mod search;
pub(crate) mod similarity;
pub(crate) mod splitting;
