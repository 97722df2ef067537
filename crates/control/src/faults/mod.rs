//! Noticing when the signal cannot be trusted, so that the hand holds or a source is left out.

mod contact;
mod detector;
mod discharge_gate;
mod dropout;
pub(crate) mod health;
pub(crate) mod hold;
pub(crate) mod knock;
pub(crate) mod muscle;

pub(crate) use detector::FaultDetector;
pub(crate) use discharge_gate::DischargeGate;
pub(crate) use dropout::Dropout;
