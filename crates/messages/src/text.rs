//! A message that has not been worded yet.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Argument, ToArgument, catalogue};

/// A message with its arguments, or words that are shown as they are. `Display` words it in English.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Text(pub(crate) Content);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Content {
    Verbatim(String),
    Message {
        id: String,
        arguments: Vec<(String, Argument)>,
    },
}

impl Text {
    /// Words that no catalogue changes, such as a user's own or a warning that was stored in English.
    pub fn verbatim(words: impl Into<String>) -> Self {
        Self(Content::Verbatim(words.into()))
    }

    /// For the derive, which has checked the id and the arguments against the catalogue.
    #[doc(hidden)]
    pub fn from_parts(id: &str, arguments: &[(&str, &dyn ToArgument)]) -> Self {
        let mut owned = Vec::with_capacity(arguments.len());
        for &(name, value) in arguments {
            owned.push((name.into(), value.to_argument()));
        }
        Self(Content::Message {
            id: id.into(),
            arguments: owned,
        })
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Self {
        text.clone()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&catalogue::ENGLISH.word(self))
    }
}
