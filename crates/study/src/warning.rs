//! What a study warns of.

use myosyn_messages::{Message, Text};

/// What to know before believing a finding.
#[derive(Message)]
#[message(prefix = "study-warning")]
pub(crate) enum Warning {
    NoLabels,
    NoController {
        cause: Text,
    },
    NoRow {
        name: String,
    },
    SharedRow {
        name: String,
    },
    Untested {
        variable: String,
    },
    RuleUnmet {
        most: usize,
        criterion: String,
        count: usize,
    },
    FullRank,
    Unclean,
    Negative,
    FlatChannels {
        numbers: String,
    },
    FaultyChannels {
        numbers: String,
    },
    NoLayout,
    OnlyMuscles {
        cause: Text,
    },
    NoUnits,
    SourcesRuleUnmet {
        sources: String,
        most: usize,
    },
    NamesDiffer {
        label: u16,
        one: String,
        other: String,
    },
    SimulatedPooled,
    NotClustered,
    OddMontage {
        count: usize,
        usual: usize,
    },
}
