//! From any supported layout to a [`Recording`].

use myosyn_signal::{Channel, Grid, Labels, Montage, Recording};
use ndarray::{Array2, ShapeBuilder};
use serde::{Deserialize, Serialize};

use crate::{
    ReadError, gaps, labelled,
    mat::{Container, Numeric},
    otb_export,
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
    /// What had to be mended or assumed, a sentence each.
    pub warnings: Vec<String>,
}

/// What a layout makes of a file, before any sample is converted.
pub(crate) struct Sheet<'a> {
    pub(crate) table: Table<'a>,
    pub(crate) columns: Vec<(Channel, ChannelKind)>,
    pub(crate) stated_rate_hz: Option<f64>,
    /// With indices that count EMG columns only.
    pub(crate) grids: Vec<Grid>,
    pub(crate) labels: Option<Labels>,
    pub(crate) simulated: bool,
    pub(crate) warnings: Vec<String>,
}

/// A matrix of samples, stored either way round.
pub(crate) struct Table<'a> {
    pub(crate) numbers: &'a Numeric<'a>,
    pub(crate) sample_count: usize,
    pub(crate) channel_count: usize,
    pub(crate) channels_are_rows: bool,
}

impl Table<'_> {
    fn column(&self, index: usize) -> impl Iterator<Item = f64> + '_ {
        let (first, stride) = if self.channels_are_rows {
            (index, self.channel_count)
        } else {
            (index * self.sample_count, 1)
        };
        self.numbers.run(first, stride, self.sample_count)
    }
}

impl Sheet<'_> {
    fn indices_of(&self, wanted: ChannelKind) -> impl Iterator<Item = usize> + '_ {
        (0..self.columns.len()).filter(move |&index| self.columns[index].1 == wanted)
    }

    fn emg(&self) -> Result<Array2<f32>, ReadError> {
        let indices: Vec<usize> = self.indices_of(ChannelKind::Emg).collect();
        if indices.is_empty() && !self.columns.is_empty() {
            let names: Vec<String> = self
                .columns
                .iter()
                .take(4)
                .map(|(channel, _)| format!("\"{}\"", channel.name))
                .collect();
            return Err(ReadError::NoEmg(names.join(" and ")));
        }
        let shape = (self.table.sample_count, indices.len());
        let mut values = Vec::new();
        values
            .try_reserve_exact(shape.0 * shape.1)
            .map_err(|_| ReadError::TooLarge)?;
        let mut columns: Vec<_> = indices
            .iter()
            .map(|&index| self.table.column(index))
            .collect();
        for _ in 0..shape.0 {
            values.extend(
                columns
                    .iter_mut()
                    .filter_map(Iterator::next)
                    .map(|value| value as f32),
            );
        }
        Array2::from_shape_vec(shape, values).map_err(|_| ReadError::Truncated)
    }
}

/// Calls `use_sheet` with the file's layout and rate.
fn with_sheet<T>(
    bytes: &[u8],
    options: &ReadOptions,
    use_sheet: impl FnOnce(Sheet<'_>, f64) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let container = Container::open(bytes)?;
    let variables = container.variables()?;
    let mut sheet = if otb_export::recognises(&variables) {
        otb_export::sheet(&variables)?
    } else {
        labelled::sheet(&variables)?
    };
    let sample_rate_hz = options
        .sample_rate_hz
        .or(sheet.stated_rate_hz)
        .ok_or(ReadError::UnknownRate)?;
    Recording::check_rate(sample_rate_hz)?;
    if let Some(stated_hz) = sheet
        .stated_rate_hz
        .filter(|&stated_hz| stated_hz != sample_rate_hz)
    {
        sheet.warnings.push(format!(
            "The file states {stated_hz} Hz; the {sample_rate_hz} Hz that you gave is used."
        ));
    }
    use_sheet(sheet, sample_rate_hz)
}

/// Reads a recording: an OTBioLab+ export or the labelled layout, in MAT v5.
///
/// Gaps of NaN are bridged, with a warning that gives their place.
///
/// # Errors
/// Where the file is foreign, damaged, without EMG or of unknown rate.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import, ReadError> {
    with_sheet(bytes, options, |mut sheet, sample_rate_hz| {
        let mut emg = sheet.emg()?;
        sheet
            .warnings
            .extend(gaps::bridge(emg.view_mut(), sample_rate_hz)?);
        let channels = sheet
            .indices_of(ChannelKind::Emg)
            .map(|index| sheet.columns[index].0.clone())
            .collect();
        let discharges = |index| {
            (0..)
                .zip(sheet.table.column(index))
                .filter(|(_, value)| *value > 0.5)
                .map(|(sample, _)| sample)
                .collect()
        };
        let stored_units = sheet
            .indices_of(ChannelKind::Discharges)
            .map(discharges)
            .collect();
        let auxiliary = sheet.indices_of(ChannelKind::Auxiliary).map(|index| {
            let values = sheet.table.column(index).map(|value| value as f32);
            (sheet.columns[index].0.clone(), values.collect())
        });
        let auxiliary = auxiliary.collect();
        let mut recording =
            Recording::new(Montage::new(sample_rate_hz, channels, sheet.grids), emg)?
                .with_simulated(sheet.simulated);
        if let Some(labels) = sheet.labels {
            recording = recording.with_labels(labels)?;
        }
        Ok(Import {
            recording,
            stored_units,
            auxiliary,
            warnings: sheet.warnings,
        })
    })
}

/// Lists a file's channels, EMG or not, in its own order and units.
///
/// # Errors
/// Where the file is foreign, damaged or of unknown rate.
pub fn inspect(bytes: &[u8], options: &ReadOptions) -> Result<Vec<ChannelSummary>, ReadError> {
    with_sheet(
        bytes,
        options,
        |Sheet { table, columns, .. }, sample_rate_hz| {
            let summarise = |(index, (channel, kind)): (usize, (Channel, ChannelKind))| {
                let finite = table.column(index).filter(|value| value.is_finite());
                let (sum, count) =
                    finite.fold((0.0, 0), |(sum, count), value| (sum + value, count + 1));
                let samples = table.sample_count;
                ChannelSummary {
                    name: channel.name,
                    unit: channel.unit,
                    kind,
                    sample_rate_hz,
                    samples,
                    sum,
                    missing_samples: samples - count,
                }
            };
            Ok(columns.into_iter().enumerate().map(summarise).collect())
        },
    )
}

/// Reads one numeric variable of a MAT v5 file, with any further axes laid along the columns.
///
/// # Errors
/// Where the file is foreign or damaged, or has no such variable.
pub fn read_variable(bytes: &[u8], name: &str) -> Result<Array2<f64>, ReadError> {
    let container = Container::open(bytes)?;
    let variables = container.variables()?;
    let numbers = variables.require(name)?;
    let rows = numbers.dimensions[0];
    Array2::from_shape_vec(
        (rows, numbers.len() / rows.max(1)).f(),
        numbers.values().collect(),
    )
    .map_err(|_| ReadError::Truncated)
}
