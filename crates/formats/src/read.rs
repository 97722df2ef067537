//! The ways into a file: describing it, previewing it and loading it.

use ndarray::{Array2, ShapeBuilder};

use crate::{
    ChannelSummary, Choices, Description, Import, LabelPreview, Preview, ReadError, ReadOptions,
    Source,
    interpret::{Purpose, Scan},
    recognise,
};

fn scan(source: &dyn Source, choices: &Choices, purpose: Purpose) -> Result<Scan, ReadError> {
    Scan::new(recognise::sheet(source, choices)?, choices, purpose)
}

/// Loads a recording in any known format.
///
/// Gaps of NaN are bridged, and signals at other rates are brought to that of the fastest EMG.
///
/// # Errors
/// Where the file is foreign, damaged, too large, without EMG or of unknown rate.
pub fn open(source: &dyn Source, choices: &Choices) -> Result<Import, ReadError> {
    scan(source, choices, Purpose::Load)?.into_import(choices)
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
    Ok(scan(source, choices, Purpose::Describe)?
        .into_preview()
        .description)
}

/// [`describe`], with the outline of every column.
///
/// # Errors
/// As there.
pub fn preview(source: &dyn Source, choices: &Choices) -> Result<Preview, ReadError> {
    let mut preview = scan(source, choices, Purpose::Preview)?.into_preview();
    preview.labels = LabelPreview::of(&preview.description, || open(source, choices).ok());
    Ok(preview)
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
