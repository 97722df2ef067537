//! Why the hand keeps still although samples arrive.

use serde::{Deserialize, Serialize};

/// What makes the signal untrustworthy. Meanwhile the commands stay as they were.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Hold {
    /// Half of the channels or more are flat, stuck or far too loud.
    TooFewChannels,
    /// One of the two sites is.
    SiteLost,
}

impl Hold {
    /// The cause in a few words, without commas.
    pub fn cause(self) -> &'static str {
        match self {
            Self::TooFewChannels => "too few channels work",
            Self::SiteLost => "one of the two sites does not work",
        }
    }
}
