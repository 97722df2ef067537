//! What was understood of a file.

use std::ops::Range;

use myosyn_messages::Text;
use myosyn_signal::Grid;
use serde::{Deserialize, Serialize};

use crate::{ChannelKind, ChannelsIn, ReadError, Role, table::some_names};

/// One column of a file, as stored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChannelSummary {
    /// Its name.
    pub name: String,
    /// Its unit, or empty where the file does not say.
    pub unit: String,
    /// What it holds.
    pub kind: ChannelKind,
    /// Its rate.
    pub sample_rate_hz: f64,
    /// How many samples it has.
    pub samples: usize,
    /// The sum of its finite samples, in its unit.
    pub sum: f64,
    /// How many samples are NaN or infinite.
    pub missing_samples: usize,
}

/// One column of a file, whatever it is for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ColumnSummary {
    /// Its name.
    pub name: String,
    /// Its unit, or empty where the file does not say.
    pub unit: String,
    /// What it is taken for.
    pub role: Role,
    /// Its rate, if known.
    pub sample_rate_hz: Option<f64>,
    /// How many samples it has.
    pub samples: usize,
    /// The sum of its finite samples, in its unit.
    pub sum: f64,
    /// How many samples are NaN or infinite.
    pub missing_samples: usize,
}

/// An event that the file marks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Annotation {
    /// The time since the first EMG sample, by the file's clock, which runs on during gaps.
    pub onset_s: f64,
    /// The EMG sample nearest to it.
    pub sample: usize,
    /// How long it lasts, if stated.
    pub duration_s: Option<f64>,
    /// What it says.
    pub text: String,
}

/// A file as it would be opened.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Description {
    /// The format, in words.
    pub format: String,
    /// Every column, in the file's order.
    pub columns: Vec<ColumnSummary>,
    /// The rate of the EMG, if known.
    pub sample_rate_hz: Option<f64>,
    /// Where the rate comes from, as a phrase.
    pub rate_origin: String,
    /// With indices that count EMG columns only.
    pub grids: Vec<Grid>,
    /// The file's events.
    pub annotations: Vec<Annotation>,
    /// The variables that could hold the samples, the one in use first.
    pub variables: Vec<String>,
    /// Which way round it was read, where the format leaves that open.
    pub channels_in: Option<ChannelsIn>,
    /// Whether it is text, which has a decimal mark and an encoding.
    pub is_text: bool,
    /// Whether it is several files, end to end.
    #[serde(default)]
    pub is_joined: bool,
    /// What had to be mended or assumed, a sentence each.
    pub warnings: Vec<String>,
    #[serde(default)]
    pub(crate) warning_texts: Vec<Text>,
}

impl Description {
    /// Its warnings, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }

    /// The columns that have a role.
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = &ColumnSummary> {
        self.columns.iter().filter(move |each| each.role == role)
    }

    /// How long the EMG lasts, if its rate is known.
    pub fn duration_s(&self) -> Option<f64> {
        let lasting = |each: &ColumnSummary| Some(each.samples as f64 / each.sample_rate_hz?);
        self.with_role(Role::Emg)
            .filter_map(lasting)
            .reduce(f64::max)
    }

    /// What must be settled before the file can be opened.
    pub fn blocking_error(&self) -> Option<ReadError> {
        if self.with_role(Role::Emg).next().is_none() {
            let names = self.columns.iter().map(|column| &column.name);
            return Some(ReadError::NoEmg(some_names(names).to_string()));
        }
        self.sample_rate_hz
            .is_none()
            .then_some(ReadError::UnknownRate)
    }

    /// The indices of the columns, in stretches that share a role and a unit.
    pub fn runs(&self) -> Vec<Range<usize>> {
        let runs =
            (self.columns).chunk_by(|one, next| (one.role, &one.unit) == (next.role, &next.unit));
        let place = |end: &mut usize, run: &[ColumnSummary]| {
            *end += run.len();
            Some(*end - run.len()..*end)
        };
        runs.scan(0, place).collect()
    }

    /// The columns that are signals.
    ///
    /// # Errors
    /// Where their rate is not known.
    pub fn channels(&self) -> Result<Vec<ChannelSummary>, ReadError> {
        let channel = |column: &ColumnSummary| {
            let kind = column.role.kind()?;
            let summary = column.sample_rate_hz.map(|sample_rate_hz| ChannelSummary {
                name: column.name.clone(),
                unit: column.unit.clone(),
                kind,
                sample_rate_hz,
                samples: column.samples,
                sum: column.sum,
                missing_samples: column.missing_samples,
            });
            Some(summary.ok_or(ReadError::UnknownRate))
        };
        self.columns.iter().filter_map(channel).collect()
    }
}

/// A file's labels as they would be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LabelPreview {
    /// The label that is taken for rest, as the file spells it.
    pub rest: Option<String>,
    /// The others.
    pub motions: Vec<String>,
    /// The warnings that loading adds to those of the description.
    pub warnings: Vec<Text>,
}

/// A description with something to draw.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// What was understood.
    pub description: Description,
    /// For each column, the lowest and highest value in each of some even stretches of it, counted
    /// from its first value. A stretch without values has its lowest above its highest.
    pub outlines: Vec<Vec<[f32; 2]>>,
    /// Its labels, if it has any and is small enough to be loaded for a look at them.
    #[serde(default)]
    pub labels: Option<LabelPreview>,
}

impl Description {
    #[doc(hidden)]
    #[deprecated = "renamed to `blocking_error`"]
    pub fn obstacle(&self) -> Option<ReadError> {
        self.blocking_error()
    }
}
