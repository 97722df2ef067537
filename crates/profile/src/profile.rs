//! Who is training.

use serde::{Deserialize, Serialize};

use crate::Plan;

/// Which hand a person controls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    /// The left.
    Left,
    /// The right.
    #[default]
    Right,
}

/// What a person wants to hear.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Audio {
    /// Nothing.
    Silent,
    /// Sounds.
    #[default]
    Sounds,
    /// Sounds, and the cues spoken.
    Voice,
}

/// One person on one browser.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    /// Random, and the same after an export and an import.
    pub id: String,
    /// Whatever the person typed.
    pub name: String,
    /// The hand that is shown.
    pub side: Side,
    /// What they want to hear.
    pub audio: Audio,
    /// What they are to practise.
    pub plan: Option<Plan>,
}
