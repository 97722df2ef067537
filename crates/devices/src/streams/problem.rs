//! What can be wrong with a stream.

use myosyn_messages::{Message, Text};
use serde::{Deserialize, Serialize};

/// Something wrong with a stream, or with the link that carries it. It is displayed as a cause
/// and a remedy. `name` is always the stream's.
#[derive(Clone, Debug, PartialEq, Message, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are the messages' variables")]
pub enum StreamProblem {
    /// No stream has the name.
    NotFound { name: String },
    /// Several have.
    Ambiguous { name: String },
    /// It was found, but does not answer.
    Unreachable { name: String },
    /// Its sender has closed it.
    Ended { name: String },
    /// It is there, but nothing comes.
    Silent { name: String },
    /// It has come back with other channels or another rate, and is used as it now is.
    Changed { name: String },
    /// Its values are strings.
    Strings { name: String },
    /// It has no nominal rate.
    Irregular { name: String },
    /// Its nominal rate is no rate of EMG.
    Rate { name: String, rate_hz: f64 },
    /// Its samples come at another rate than it claims.
    WrongRate {
        name: String,
        rate_hz: f64,
        measured_hz: f64,
    },
    /// Nothing says that it holds EMG.
    NotEmg { name: String, kind: String },
    /// Its samples are not numbers.
    NotNumbers { name: String },
    /// It has too few or too many channels for commands.
    NotCommands { name: String, count: usize },
    /// Its header is damaged, or a flag does not fit it.
    #[message(cause = Text::from_english(cause))]
    Unusable { name: String, cause: String },
    /// The command does not answer.
    NoCommand,
    /// Another page has taken the streams.
    TakenOver,
    /// The command and the page are of different versions.
    Version,
}
