//! The choices of controller.

use serde::{Deserialize, Serialize};

/// What the hand is controlled by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The discharge rates of motor units.
    MotorNeuronSynergy,
    /// The envelopes of EMG channels.
    MuscleSynergy,
    /// Two sites, whose difference sets the hand's speed (Fani et al. 2016).
    Differential,
    /// Two sites, of which the first to pass its threshold leads until it falls below it.
    FirstCome,
    /// The same, but the lead changes only after both have relaxed.
    FirstComeAdvanced,
    /// A recurrent network and a model of how motions follow each other (Furui et al. 2019).
    RecurrentMixture,
    /// A classifier that also knows combinations, from signals synthesised of their parts.
    Combined,
    /// A classifier of the recorded motions, with proportional speed.
    Pattern,
    /// A linear estimate of how much of every motion is being made.
    Regression,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[
        Self::MotorNeuronSynergy,
        Self::MuscleSynergy,
        Self::Differential,
        Self::FirstCome,
        Self::FirstComeAdvanced,
        Self::RecurrentMixture,
        Self::Combined,
        Self::Pattern,
        Self::Regression,
    ];

    /// Its spelling on the command line and in files.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// What to call it on screen.
    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    /// The same under a map. Unmixing uses a synergy method's sources, and not their synergies.
    pub fn title_under(self, map: Map) -> &'static str {
        match self {
            Self::MotorNeuronSynergy if !map.steers_by_synergies() => "Motor neurons, unmixed",
            Self::MuscleSynergy if !map.steers_by_synergies() => "Muscles, unmixed",
            _ => self.title(),
        }
    }

    /// What to call it where its map is not known.
    pub fn title_under_any_map(self) -> &'static str {
        match self {
            Self::MotorNeuronSynergy => "Motor neurons",
            Self::MuscleSynergy => "Muscles",
            _ => self.title(),
        }
    }

    /// What using it is like, in a plain sentence.
    pub fn description(self) -> &'static str {
        self.words()[2]
    }

    /// Whether it blends postures through a [`Map`].
    pub fn uses_synergies(self) -> bool {
        matches!(self, Self::MotorNeuronSynergy | Self::MuscleSynergy)
    }

    /// Whether one site closes the hand and another opens it.
    pub fn uses_two_sites(self) -> bool {
        matches!(
            self,
            Self::Differential | Self::FirstCome | Self::FirstComeAdvanced
        )
    }

    /// Whether it recognises [combinations](crate::Combination).
    pub fn combines(self) -> bool {
        matches!(self, Self::RecurrentMixture | Self::Combined)
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::MotorNeuronSynergy => [
                "motor-neuron-synergy",
                "Motor-neuron synergies",
                "Follows single nerve cells, and blends your postures.",
            ],
            Self::MuscleSynergy => [
                "muscle-synergy",
                "Muscle synergies",
                "Follows how hard the muscles work, and blends your postures.",
            ],
            Self::Differential => [
                "differential",
                "Two sites, differential",
                "One muscle closes the hand and another opens it. The stronger one wins, and the hand stays put when you relax.",
            ],
            Self::FirstCome => [
                "first-come",
                "Two sites, first come",
                "One muscle closes the hand and another opens it. The one that starts first leads until it relaxes.",
            ],
            Self::FirstComeAdvanced => [
                "first-come-advanced",
                "Two sites, first come, advanced",
                "One muscle closes the hand and another opens it. To change direction, relax both first.",
            ],
            Self::RecurrentMixture => [
                "recurrent-mixture",
                "Recurrent mixture",
                "Recognises motions, and combinations that you build up one part at a time.",
            ],
            Self::Combined => [
                "combined",
                "Combined motions",
                "Recognises motions, and combinations of them that you never had to record.",
            ],
            Self::Pattern => [
                "pattern",
                "Pattern recognition",
                "Recognises one motion at a time. More effort moves the hand faster.",
            ],
            Self::Regression => [
                "regression",
                "Regression",
                "Estimates how much of every motion you make, all at once.",
            ],
        }
    }
}

/// How a controller's commands follow the person.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Steering {
    /// They are a blend of the postures' places, and rest opens the hand.
    #[default]
    Blend,
    /// They lie toward one motion's place at a time, as far as the effort goes, and rest opens the hand.
    Level,
    /// Effort sets how fast they move toward a motion's place, and rest leaves them where they are.
    Speed,
}

/// How activity becomes an amount of each posture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Map {
    /// The non-negative mix of the postures' own patterns that best explains the activity. No
    /// synergy has a part in it.
    Unmixing,
    /// The matrix K of Capsi-Morales et al. 2025, which leaks where postures share synergies.
    Paper,
    /// The synergies' activations alone, through a map that is fitted to the postures.
    // Last, since links hold a map by its place in this list.
    #[default]
    Synergy,
}

impl Map {
    /// Every map.
    pub const ALL: &[Self] = &[Self::Synergy, Self::Unmixing, Self::Paper];

    /// Its spelling on the command line and in files.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// What to call it within a sentence.
    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    /// How it works, in a plain sentence.
    pub fn description(self) -> &'static str {
        self.words()[2]
    }

    /// Whether the synergies' activations move the hand.
    pub fn steers_by_synergies(self) -> bool {
        self != Self::Unmixing
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Synergy => [
                "synergy",
                "the fitted synergy map",
                "The synergies' activations move the hand, through a map that is fitted to your postures.",
            ],
            Self::Unmixing => [
                "unmixing",
                "unmixing",
                "The blend of your postures that best explains the signal moves the hand. Synergies play no part.",
            ],
            Self::Paper => [
                "paper",
                "the paper's K and R",
                "The synergies' activations are added up as in Capsi-Morales et al. 2025, which leaks where postures share synergies.",
            ],
        }
    }
}
