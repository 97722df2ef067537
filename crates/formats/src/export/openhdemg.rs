//! The file of openhdemg's `save_json_emgfile` (Valli et al. 2024).
//!
//! It is gzipped JSON, each of whose values is JSON again, as a string. Tables are in pandas's
//! `split` form.

use std::io::{self, BufWriter, Write};

use flate2::{Compression, write::GzEncoder};
use serde_json::{Value, json};

use super::{MotorUnits, UnitDetails, WriteError};
use crate::Import;

fn field(out: &mut impl Write, name: &str, value: &Value) -> io::Result<()> {
    write!(out, ",\"{name}\":{}", Value::from(value.to_string()))
}

/// `headings` is a list in JSON.
fn table(
    out: &mut impl Write,
    (name, headings): (&str, Value),
    row_count: usize,
    value: impl Fn(usize, usize) -> f32,
) -> io::Result<()> {
    let column_count = headings.as_array().map_or(0, Vec::len);
    let row_count = if column_count == 0 { 0 } else { row_count };
    let headings = Value::from(headings.to_string()).to_string();
    let separator = |index: usize| if index == 0 { "" } else { "," };
    let headings = &headings[1..headings.len() - 1];
    write!(out, r#","{name}":"{{\"columns\":{headings},\"index\":["#)?;
    (0..row_count).try_for_each(|row| write!(out, "{}{row}", separator(row)))?;
    write!(out, r#"],\"data\":["#)?;
    for row in 0..row_count {
        write!(out, "{}[", separator(row))?;
        for column in 0..column_count {
            match value(row, column) {
                value if value.is_finite() => write!(out, "{}{value}", separator(column))?,
                _ => write!(out, "{}null", separator(column))?,
            }
        }
        write!(out, "]")?;
    }
    write!(out, "]}}\"")
}

pub(super) fn write(
    all: &MotorUnits,
    details: &UnitDetails,
    import: &Import,
    out: &mut dyn Write,
) -> Result<(), WriteError> {
    let (emg, units, count) = (import.recording.emg(), &all.units, all.sample_count);
    let numbered = |name, count: usize| (name, Value::from_iter(0..count));
    let at = |values: &[f32], sample: usize| values.get(sample).copied().unwrap_or(f32::NAN);
    let mut others: Vec<_> = import.auxiliary.iter().collect();
    let reference = details
        .force_in(import)
        .map(|index| &others.remove(index).1);
    let fires = |sample: usize, unit: usize| {
        f32::from(units[unit].discharges.binary_search(&sample).is_ok())
    };
    let spacing_mm = (import.recording.montage().grids.first()).and_then(|grid| grid.spacing_mm);
    let name = format!(
        "{}{}",
        all.name,
        if all.simulated { " (simulated)" } else { "" }
    );

    let mut out = BufWriter::with_capacity(1 << 16, GzEncoder::new(out, Compression::fast()));
    write!(out, r#"{{"SOURCE":"\"CUSTOMCSV\"""#)?;
    field(&mut out, "FILENAME", &json!(name))?;
    field(&mut out, "FSAMP", &json!(all.sample_rate_hz))?;
    // Python reads NaN, which JSON lacks.
    write!(out, r#","IED":"{}""#, spacing_mm.unwrap_or(f32::NAN))?;
    field(&mut out, "EMG_LENGTH", &json!(count))?;
    field(&mut out, "NUMBER_OF_MUS", &json!(units.len()))?;
    let pulses = units.iter().map(|unit| json!(unit.discharges));
    field(&mut out, "MUPULSES", &pulses.collect())?;
    let raw = |sample, channel| emg.get((sample, channel)).copied().unwrap_or(f32::NAN);
    table(&mut out, numbered("RAW_SIGNAL", emg.ncols()), count, raw)?;
    // Its analyses need a reference signal, even one that says nothing.
    let force = |sample, _| reference.map_or(0.0, |values| at(values, sample));
    table(&mut out, numbered("REF_SIGNAL", 1), count, force)?;
    table(&mut out, numbered("ACCURACY", 1), units.len(), |unit, _| {
        units[unit].silhouette
    })?;
    let source = |sample, unit: usize| {
        units[unit]
            .source
            .get(sample)
            .copied()
            .unwrap_or_else(|| fires(sample, unit))
    };
    table(&mut out, numbered("IPTS", units.len()), count, source)?;
    table(
        &mut out,
        numbered("BINARY_MUS_FIRING", units.len()),
        count,
        fires,
    )?;
    let names = others.iter().map(|(channel, _)| channel.name.as_str());
    table(
        &mut out,
        ("EXTRAS", names.collect()),
        count,
        |sample, index| at(&others[index].1, sample),
    )?;
    write!(out, "}}")?;
    out.into_inner()
        .map_err(|error| error.into_error())?
        .finish()?;
    Ok(())
}
