//! What follows a decomposition: inspecting, editing, tracking and saving its units.

pub(crate) mod curation;
pub(crate) mod importing;
pub(crate) mod inspection;
pub(crate) mod origin;
pub(crate) mod saved;
pub(crate) mod tracking;
