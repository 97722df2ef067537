//! What a file's header says of one column.

use myosyn_signal::Channel;

use crate::{Role, listed_names::ListedNames};

#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    /// Empty where the file gives none.
    pub name: String,
    /// The part of the name that tells what it is, where the rest is a stream's or a sensor's.
    pub own_name: Option<String>,
    pub unit: String,
    /// Further words that tell what it is, such as its sensor's type.
    pub context: String,
    /// Where the format settles it.
    pub role: Option<Role>,
    /// Where the file states it.
    pub sample_rate_hz: Option<f64>,
    /// For text, no more than a bound.
    pub sample_count: usize,
    /// How many samples the header says there should be.
    pub promised_count: Option<usize>,
    /// The time of each sample, as an index into the sheet's `clocks`.
    pub clock: Option<usize>,
    /// What its numbers stand for, should it hold labels.
    pub listed_names: ListedNames,
}

impl Column {
    pub fn new(name: impl Into<String>, unit: impl Into<String>, sample_count: usize) -> Self {
        Self {
            name: name.into(),
            unit: unit.into(),
            sample_count,
            ..Self::default()
        }
    }

    pub fn with_role(self, role: Role) -> Self {
        Self {
            role: Some(role),
            ..self
        }
    }

    pub fn channel(&self) -> Channel {
        Channel::new(&self.name, &self.unit)
    }
}
