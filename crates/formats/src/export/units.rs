//! Motor units for openhdemg, MATLAB and spreadsheets.

use std::io::Write;

use serde::{Deserialize, Serialize};

use super::{WriteError, mat::add_import, muedit, openhdemg};
use crate::{
    Import,
    error::Cause,
    force_among,
    mat::{Array, Writer},
    table::CsvWriter,
};

/// A form in which other programs load motor units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum UnitsFormat {
    /// The compressed JSON of openhdemg's `emg_from_json`.
    Openhdemg,
    /// MAT v5, with DEMUSE's `MUPulses` and `fsamp`.
    Mat,
    /// A table with a row for each discharge.
    Csv,
    /// The MAT file that MUedit opens for editing.
    Muedit,
}

impl UnitsFormat {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Openhdemg, Self::Mat, Self::Csv, Self::Muedit];

    /// Its spelling in flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Openhdemg => "openhdemg",
            Self::Mat => "mat",
            Self::Csv => "csv",
            Self::Muedit => "muedit",
        }
    }

    /// Its name on screen.
    pub fn title(self) -> &'static str {
        match self {
            Self::Openhdemg => "openhdemg",
            Self::Mat => "MATLAB",
            Self::Csv => "CSV",
            Self::Muedit => "MUedit",
        }
    }

    /// Its usual extension.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Openhdemg => "json",
            Self::Muedit => "mat",
            other => other.name(),
        }
    }

    /// Whether it holds the EMG in any case.
    pub fn needs_recording(self) -> bool {
        matches!(self, Self::Openhdemg | Self::Muedit)
    }
}

/// One unit to be written.
#[derive(Clone, Debug)]
pub struct MotorUnit {
    /// What it is called, from 1.
    pub number: usize,
    /// Ascending samples, from 0.
    pub discharges: Vec<usize>,
    /// With no other unit cancelled. NaN where it is not known.
    pub silhouette: f32,
    /// The index of the grid that it was found in, if known.
    pub grid: Option<usize>,
    /// Its source squared with its sign, with a value for every sample, or nothing.
    pub source: Vec<f32>,
}

/// The units of one recording.
pub struct MotorUnits<'a> {
    /// What to call the recording.
    pub name: &'a str,
    /// The recording's rate.
    pub sample_rate_hz: f64,
    /// The recording's length.
    pub sample_count: usize,
    /// Whether the recording was simulated.
    pub simulated: bool,
    /// The units.
    pub units: Vec<MotorUnit>,
    /// The recording, if it is at hand, which is written with them.
    pub recording: Option<&'a Import>,
}

impl<'a> MotorUnits<'a> {
    /// The units that other software stored in a recording, if there are any.
    pub fn stored_in(import: &'a Import, name: &'a str) -> Option<Self> {
        let unit = |(number, discharges): (usize, &Vec<usize>)| MotorUnit {
            number,
            discharges: discharges.clone(),
            silhouette: f32::NAN,
            grid: None,
            source: Vec::new(),
        };
        (!import.stored_units.is_empty()).then(|| Self {
            name,
            sample_rate_hz: import.recording.montage().sample_rate_hz,
            sample_count: import.recording.emg().nrows(),
            simulated: import.recording.is_simulated(),
            units: (1..).zip(&import.stored_units).map(unit).collect(),
            recording: Some(import),
        })
    }
}

/// What is written with units, by the formats that have a place for it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct UnitDetails {
    /// Further measures, each with its name and a value for every unit.
    pub measures: Vec<(&'static str, Vec<Option<f32>>)>,
    /// The channels that the decomposition left out.
    pub unused_channels: Vec<usize>,
    /// The index of the auxiliary channel that is the force, in place of the likeliest.
    pub force: Option<usize>,
}

impl UnitDetails {
    pub(super) fn force_in(&self, import: &Import) -> Option<usize> {
        let force = self.force.or_else(|| force_among(&import.auxiliary));
        force.filter(|&index| index < import.auxiliary.len())
    }
}

/// Writes motor units.
///
/// # Errors
/// Where the format needs the recording and there is none, or `out` fails.
pub fn write_units(
    units: &MotorUnits,
    format: UnitsFormat,
    out: &mut dyn Write,
) -> Result<(), WriteError> {
    write_units_with(units, &UnitDetails::default(), format, out)
}

/// The same, with more that is known of them.
///
/// # Errors
/// As [`write_units`].
pub fn write_units_with(
    units: &MotorUnits,
    details: &UnitDetails,
    format: UnitsFormat,
    out: &mut dyn Write,
) -> Result<(), WriteError> {
    let import = || {
        let format = format.title().into();
        (units.recording).ok_or_else(|| WriteError::Unfit(Cause::UnitsAlone { format }.to_string()))
    };
    match format {
        UnitsFormat::Openhdemg => openhdemg::write(units, details, import()?, out),
        UnitsFormat::Muedit => muedit::write(units, details, import()?, out),
        UnitsFormat::Mat => write_mat(units, details, &mut Writer::new(out)?),
        UnitsFormat::Csv => Ok(write_csv(units, details, out)?),
    }
}

fn write_mat(all: &MotorUnits, details: &UnitDetails, file: &mut Writer) -> Result<(), WriteError> {
    let units = all.units.iter();
    // MATLAB counts from 1.
    let pulses = units.clone().map(|unit| {
        let samples = unit.discharges.iter().map(|&sample| sample as f64 + 1.0);
        Array::doubles([1, unit.discharges.len()], samples)
    });
    file.add("MUPulses", Array::cells(pulses.collect()))?;
    file.add("fsamp", Array::scalar(all.sample_rate_hz))?;
    file.add("sample_count", Array::scalar(all.sample_count as f64))?;
    file.add(
        "silhouette",
        Array::column(units.clone().map(|unit| unit.silhouette.into())),
    )?;
    for (name, values) in &details.measures {
        let values = values.iter().map(|value| value.map_or(f64::NAN, f64::from));
        file.add(name, Array::column(values))?;
    }
    let numbers = units.clone().map(|unit| unit.number as f64);
    file.add("unit_number", Array::column(numbers))?;
    let grids = units
        .clone()
        .map(|unit| unit.grid.map_or(f64::NAN, |grid| grid as f64 + 1.0));
    file.add("unit_grid", Array::column(grids))?;
    if !all.units.is_empty()
        && units
            .clone()
            .all(|unit| unit.source.len() == all.sample_count)
    {
        let values = (0..all.sample_count)
            .flat_map(|sample| units.clone().map(move |unit| unit.source[sample]));
        file.add(
            "IPTs",
            Array::singles([all.units.len(), all.sample_count], values),
        )?;
    }
    match all.recording {
        Some(import) => add_import(file, import),
        None => file.add("simulated", Array::scalar(all.simulated.into())),
    }
}

fn write_csv(all: &MotorUnits, details: &UnitDetails, out: &mut dyn Write) -> std::io::Result<()> {
    let mut csv = CsvWriter::new();
    csv.headings("unit,sample,time_s,silhouette,simulated");
    for (name, _) in &details.measures {
        csv.text(name);
    }
    csv.end_row();
    for (index, unit) in all.units.iter().enumerate() {
        let silhouette = Some(unit.silhouette).filter(|value| value.is_finite());
        for &sample in &unit.discharges {
            let time_s = sample as f64 / all.sample_rate_hz;
            csv.value(&unit.number).value(&sample).value(&time_s);
            csv.optional(silhouette).flag(all.simulated);
            for (_, values) in &details.measures {
                csv.optional(values.get(index).copied().flatten());
            }
            csv.end_row();
        }
    }
    csv.drain_into(out)?;
    out.flush()
}
