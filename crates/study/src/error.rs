//! Why a recording or a table cannot be studied.

use myosyn_formats::table::TableError;
use myosyn_messages::Message;

/// Each message names the cause and the remedy. Channels count from 1 in them.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum StudyError {
    #[message(typed)]
    Numbers(String),
    #[message(typed)]
    Threshold(String),
    NoSuchChannel {
        number: usize,
        count: usize,
    },
    Flat,
    TooShort,
    NoLabels,
    NoMovements,
    Rank {
        rank: usize,
        count: usize,
    },
    Overflow,
    NoGrid,
    NoClusters,
    #[message(name)]
    RepeatedPerson(String),
    #[error(transparent)]
    Table(#[from] TableError),
}
