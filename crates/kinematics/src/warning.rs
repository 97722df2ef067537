//! What a hand assessment warns of.

use myosyn_messages::{Message, Text};

/// What to know before trusting an assessment.
#[derive(Message)]
#[message(prefix = "assessment-warning")]
pub(crate) enum Warning {
    RunEnded {
        ended: usize,
        count: usize,
    },
    ShortCues {
        short_count: usize,
    },
    UnusedColumns {
        named: Vec<String>,
        has_more: bool,
    },
    Interpolated {
        count: usize,
        longest_s: f64,
    },
    LittleTravel,
    UnseenMarker {
        name: &'static str,
        trial: String,
        others: usize,
    },
    SmallHand,
    TrialsLeftOut {
        left_out: usize,
    },
    NoActivation,
    Unlike,
    SpeedLimit {
        count: usize,
        steps: u16,
        limit: f32,
    },
    ClosingLimit {
        percent: f32,
    },
    SweepEnded {
        ended: usize,
        count: usize,
    },
    AlreadyClosed {
        closed_count: usize,
        count: usize,
    },
    Native {
        warning: Text,
    },
}
