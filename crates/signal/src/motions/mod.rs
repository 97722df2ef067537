//! What a recording's motions are called, what those names mean, and which motion is rest.

mod key;
mod meaning;
mod names;
mod rest;

pub use key::name_key;
pub use meaning::Meaning;
pub use names::MotionNames;
pub use rest::LabelLevels;
