//! The games. A round is a handful of trials, whose difficulty follows the player.

pub mod carry;
mod handling;
pub mod path;
pub mod pour;
pub mod rhythm;
mod standing;
mod tally;

pub use standing::{LEVEL_COUNT, Standing};
pub(crate) use tally::Tally;
pub use tally::{GameResult, GameTrial};
