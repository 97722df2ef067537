//! The ways into a file: describing it, previewing it and loading it.

use myosyn_signal::{Channel, Recording};
use ndarray::{Array2, ShapeBuilder};
use serde::{Deserialize, Serialize};

use crate::{
    Annotation, Choices, Description, Preview, ReadError, Source, recognise,
    understand::{Purpose, Survey},
};

/// What the user can say about a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The rate, for a file that does not state it or states it wrongly.
    pub sample_rate_hz: Option<f64>,
}

impl ReadOptions {
    /// Options that give the rate, or leave it to the file.
    pub fn with_rate(sample_rate_hz: Option<f64>) -> Self {
        Self { sample_rate_hz }
    }
}

/// What a column of a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ChannelKind {
    /// An electrode.
    Emg,
    /// The discharges of a unit that other software found.
    Discharges,
    /// The source signal of such a unit.
    Source,
    /// Force or anything else.
    Auxiliary,
}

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
}

impl From<Recording> for Import {
    fn from(recording: Recording) -> Self {
        Self {
            recording,
            stored_units: Vec::new(),
            auxiliary: Vec::new(),
            annotations: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

fn survey(source: &dyn Source, choices: &Choices, purpose: Purpose) -> Result<Survey, ReadError> {
    Survey::new(recognise::sheet(source, choices)?, choices, purpose)
}

/// Loads a recording in any known format.
///
/// Gaps of NaN are bridged, and signals at other rates are brought to that of the fastest EMG.
///
/// # Errors
/// Where the file is foreign, damaged, too large, without EMG or of unknown rate.
pub fn open(source: &dyn Source, choices: &Choices) -> Result<Import, ReadError> {
    survey(source, choices, Purpose::Load)?.into_import(choices)
}

/// [`open`], with a rate for the case that neither the file nor the choices give one.
///
/// # Errors
/// As there.
pub fn open_or_at(
    source: &dyn Source,
    choices: &Choices,
    fallback_rate_hz: Option<f64>,
) -> Result<Import, ReadError> {
    match open(source, choices) {
        Err(ReadError::UnknownRate) if fallback_rate_hz.is_some() => {
            let mut choices = choices.clone();
            choices.sample_rate_hz = fallback_rate_hz;
            open(source, &choices)
        }
        outcome => outcome,
    }
}

/// Reads a file through without keeping its samples. Its rate need not be known.
///
/// # Errors
/// Where the file is foreign, damaged or too large.
pub fn describe(source: &dyn Source, choices: &Choices) -> Result<Description, ReadError> {
    Ok(survey(source, choices, Purpose::Describe)?.description)
}

/// [`describe`], with the outline of every column.
///
/// # Errors
/// As there.
pub fn preview(source: &dyn Source, choices: &Choices) -> Result<Preview, ReadError> {
    Ok(survey(source, choices, Purpose::Preview)?.into_preview())
}

/// Whether a file's layout says what everything in it is, so that there is nothing to confirm.
///
/// # Errors
/// Where its header is foreign or damaged, or leaves a choice open.
pub fn is_self_explanatory(source: &dyn Source, choices: &Choices) -> Result<bool, ReadError> {
    let sheet = recognise::sheet(source, choices)?;
    let has_rate = (sheet.columns.iter()).all(|column| column.sample_rate_hz.is_some());
    Ok(sheet.is_explicit && sheet.warnings.is_empty() && has_rate)
}

/// [`open`], for a file in memory.
///
/// # Errors
/// As there.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import, ReadError> {
    open(&bytes, &options.into())
}

/// Lists a file's channels, EMG or not, in its own order and units.
///
/// # Errors
/// Where the file is foreign, damaged or of unknown rate.
pub fn inspect(bytes: &[u8], options: &ReadOptions) -> Result<Vec<ChannelSummary>, ReadError> {
    describe(&bytes, &options.into())?.channels()
}

/// Reads one numeric variable of a MAT file, with any further axes laid along the columns. One
/// inside a structure or cell is named as in `session.trials{2}`.
///
/// # Errors
/// Where the file is foreign or damaged, or has no such variable.
pub fn read_variable(bytes: &[u8], name: &str) -> Result<Array2<f64>, ReadError> {
    let variables = recognise::variables(&bytes)?.ok_or(ReadError::Foreign)?;
    let (_, matrix) = variables.require(name)?;
    let shape = (
        matrix.dimensions[0],
        matrix.len() / matrix.dimensions[0].max(1),
    );
    let array = Array2::from_shape_vec(shape.f(), matrix.values(&bytes)?);
    let array = array.map_err(|_| ReadError::Truncated)?;
    Ok(if matrix.is_row_major {
        array.reversed_axes()
    } else {
        array
    })
}
