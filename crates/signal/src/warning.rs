//! What an assessment warns of.

use myosyn_messages::{Message, Text};

/// A warning, or a part of one.
#[derive(Message)]
#[message(prefix = "signal-warning")]
pub(crate) enum Warning {
    Artefacts {
        count: usize,
        places: Text,
    },
    ArtefactPlace {
        start_s: f64,
        end_s: f64,
        kind: Text,
        channels: Text,
        during: Option<Text>,
    },
    Tap,
    Pop,
    Clipping,
    During {
        motion: Text,
    },
    MoreArtefacts {
        count: usize,
    },
    Channels {
        count: usize,
        numbers: Text,
    },
    ManyChannels {
        count: usize,
    },
    Flat {
        count: usize,
        numbers: Text,
    },
    Railed {
        count: usize,
        numbers: Text,
    },
    Mains {
        count: usize,
        numbers: Text,
    },
    Noisy {
        count: usize,
        numbers: Text,
    },
    List {
        count: usize,
        others: Vec<Text>,
        last: Option<Text>,
    },
}

/// "1", "1 and 2", "1, 2 and 3".
pub(crate) fn listed(mut others: Vec<Text>) -> Text {
    let (count, last) = (others.len(), others.pop());
    Warning::List {
        count,
        others,
        last,
    }
    .into()
}

/// The numbers of the channels with these indices.
pub(crate) fn numbered(indices: &[usize]) -> Text {
    let number = |index: &usize| Text::verbatim((index + 1).to_string());
    listed(indices.iter().map(number).collect())
}
