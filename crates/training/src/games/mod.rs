//! The games. A round is a handful of trials, whose difficulty follows the player.

pub mod carry;
mod handling;
pub mod path;
pub mod pour;
mod progress;
pub mod rhythm;
mod tally;

pub use progress::{GameProgress, LEVEL_COUNT};
pub(crate) use tally::Tally;
pub use tally::{GameResult, GameTrial};

#[doc(hidden)]
#[deprecated = "renamed to `GameProgress`"]
pub type Standing = GameProgress;
