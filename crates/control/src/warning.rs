//! What a calibration warns of.

use myosyn_messages::{Message, Text};

/// What was left out or came out weak, or a part of a sentence that says so.
#[derive(Message)]
#[message(prefix = "calibration-warning")]
pub(crate) enum Warning {
    RecordedCombination {
        label: u16,
    },
    RecordedName {
        label: u16,
        name: String,
    },
    CombinationsUnused,
    Inseparable {
        cause: Text,
    },
    NoGrid,
    Smoothed,
    Short,
    Rate,
    NoUnits,
    FewUnits {
        postures: Vec<String>,
    },
    HoldLonger {
        cause: Text,
    },
    SynergiesInstead {
        cause: Text,
    },
    EnvelopesInstead {
        cause: Text,
    },
    RankAboveChannels {
        count: usize,
        rank: usize,
    },
    RankAboveUnits {
        count: usize,
        rank: usize,
    },
    Rest,
    LoudRest {
        name: String,
    },
    WeakRepetition {
        number: usize,
        name: String,
    },
    StrongRepetition {
        number: usize,
        name: String,
    },
    LikeRest {
        other: Text,
    },
    Alike {
        one: Text,
        other: Text,
    },
    Mistaken {
        one: Text,
        other: Text,
    },
    SmallReach {
        percent: f32,
    },
    Wavering {
        percent: f32,
    },
    Unreached {
        fault: Text,
        remedy: Text,
    },
    BetterWith {
        title: String,
    },
    DistinctPostures,
    RankWasSet {
        rank: usize,
    },
    UnitsLeftOut,
    UnknownMotions {
        labels: Vec<String>,
    },
    MatchedByNumber {
        names: Vec<String>,
        labels: Vec<u16>,
    },
    OneMotion,
}
