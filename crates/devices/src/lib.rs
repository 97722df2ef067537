//! Real devices, without a browser or a clock.
//!
//! A [`Rig`] is told of links and what arrives on them, and gives [`Order`]s for those links. It
//! recognises each device by handshake, runs a session on the chosen source and moves the chosen
//! hand, through [`myosyn_control::Safety`] alone. `docs/devices.md` describes its behaviour.

mod device;
mod flow;
mod grip;
mod hearing;
mod link;
mod message;
mod protocol;
mod rig;
mod search;
mod signal;

pub use link::{DeviceId, Link, LinkFault, Order, Report};
pub use message::{DeviceStatus, HandReading, HandStatus, News, Problem, Request, Status};
pub use protocol::{Protocol, Setup};
pub use rig::{Procedure, Rig, Stage};
