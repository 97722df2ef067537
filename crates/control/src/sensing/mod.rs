//! What the controllers see: the power of the sources over a short window, live and as examples.

mod contact;
mod dropout;
mod examples;
mod guard;
mod knock;
mod muscle;
mod resting;
mod senses;
mod sensor;
mod space;
mod synthesis;
mod turn;

pub(crate) use dropout::Dropout;
pub(crate) use examples::{Course, Examples, evenly};
use guard::Guard;
pub(crate) use senses::{Glimpse, Senses};
pub(crate) use sensor::{Sensor, Window};
pub(crate) use space::Space;
pub(crate) use synthesis::{Synthesiser, Variation};
pub use turn::Adaptation;
pub(crate) use turn::{Turn, origin};
