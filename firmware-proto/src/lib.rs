//! Wire protocols of prosthetic hands and EMG devices.
//!
//! Nothing here allocates, reads a clock or touches a port. A [`Driver`] is given bytes and the
//! time, and puts [`Event`]s and bytes into an [`Output`].

#![cfg_attr(not(test), no_std)]

mod driver;
pub mod emager;
mod event;
pub mod otb;
mod window;

pub use driver::{Driver, Output, Target};
pub use event::{EmgFormat, Event, Feedback, HandFormat, Identity, Trouble};
