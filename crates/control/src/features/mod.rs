//! What the controllers read: the power of the sources over a short window, live and as examples.

pub(crate) mod activity;
mod examples;
pub(crate) mod resting;
mod senses;
mod sensor;
mod space;
mod synthesis;

pub(crate) use examples::{Course, Examples, evenly};
pub(crate) use senses::{Glimpse, Senses};
pub(crate) use sensor::{Sensor, Window};
pub(crate) use space::Space;
pub(crate) use synthesis::{Synthesiser, Variation};
