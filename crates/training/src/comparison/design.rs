//! What a researcher decides about a comparison before it begins.

use myosyn_messages::Message;
use serde::{Deserialize, Serialize};

use super::Survey;

/// How it is decided which controller comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Order {
    /// By chance, as in the paper.
    #[default]
    Random,
    /// By the participant's number: odd and even ones get opposite orders.
    Counterbalanced,
}

/// The settings of a comparison. The default is how those that were stored without any were run.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Design {
    /// The code by which a study knows the person, such as P07. It may be empty.
    pub participant: String,
    /// How the order is decided.
    pub order: Order,
    /// How long the person is to explore with each controller before its test.
    pub familiarisation_s: u16,
    /// What is asked after each test.
    pub survey: Survey,
}

/// Why a comparison cannot begin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum DesignError {
    NoNumber,
    NoStatements,
}

impl Design {
    /// Whether a comparison can begin with it.
    ///
    /// # Errors
    /// Where it cannot.
    pub fn check(&self) -> Result<(), DesignError> {
        match self.order {
            _ if self.survey.0.is_empty() => Err(DesignError::NoStatements),
            Order::Counterbalanced if self.last_digit().is_none() => Err(DesignError::NoNumber),
            _ => Ok(()),
        }
    }

    /// Of the participant's code.
    pub(super) fn last_digit(&self) -> Option<u32> {
        self.participant.trim().chars().last()?.to_digit(10)
    }
}
