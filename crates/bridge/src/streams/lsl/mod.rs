//! liblsl, loaded when it is asked for, so that the command builds and runs without it.

mod bindings;
mod search;

pub(super) use bindings::{Format, Inlet, Lost, Lsl, Outlet, OutletSpec};
pub(super) use search::load;
