//! A file that has been read.

use myosyn_messages::Text;
use myosyn_signal::{Channel, Recording};

use crate::Annotation;

/// A file that has been read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// Its EMG channels and labels.
    pub recording: Recording,
    /// The discharge samples of each unit that other software stored in it.
    pub stored_units: Vec<Vec<usize>>,
    /// Its force and other auxiliary channels, each with one value for every sample.
    pub auxiliary: Vec<(Channel, Vec<f32>)>,
    /// The events that it marks.
    pub annotations: Vec<Annotation>,
    /// What had to be mended or assumed, a sentence each.
    pub warnings: Vec<String>,
    pub(crate) warning_texts: Vec<Text>,
}

impl Import {
    /// Its warnings, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }
}

impl From<Recording> for Import {
    fn from(recording: Recording) -> Self {
        Self {
            recording,
            stored_units: Vec::new(),
            auxiliary: Vec::new(),
            annotations: Vec::new(),
            warnings: Vec::new(),
            warning_texts: Vec::new(),
        }
    }
}
