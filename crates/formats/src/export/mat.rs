//! A recording in the labelled layout, with Ninapro's variable names.

use std::io::Write;

use myosyn_signal::{Channel, Grid, Recording};

use super::{WriteError, onset_s};
use crate::{
    Import,
    arrays::{FORMAT_VERSION, motion_names},
    mat::{Array, Writer},
};

/// Writes a recording in the labelled layout, as compressed MAT v5, with `extras` as further
/// column vectors.
///
/// # Errors
/// Where a variable would exceed the format's 2 GB.
pub fn write_mat(
    recording: &Recording,
    extras: &[(&str, Vec<f64>)],
) -> Result<Vec<u8>, WriteError> {
    let mut bytes = Vec::new();
    let mut file = Writer::new(&mut bytes)?;
    add_recording(&mut file, recording)?;
    for (name, column) in extras {
        file.add(name, Array::column(column.iter().copied()))?;
    }
    Ok(bytes)
}

pub(super) fn write(import: &Import, out: &mut dyn Write) -> Result<(), WriteError> {
    add_import(&mut Writer::new(out)?, import)
}

pub(super) fn add_import(file: &mut Writer, import: &Import) -> Result<(), WriteError> {
    let Import {
        recording,
        auxiliary,
        annotations,
        ..
    } = import;
    add_recording(file, recording)?;
    if !auxiliary.is_empty() {
        let sample_count = recording.emg().nrows();
        let values = auxiliary.iter().flat_map(|(_, values)| {
            (0..sample_count).map(|sample| values.get(sample).copied().unwrap_or(f32::NAN))
        });
        file.add(
            "auxiliary",
            Array::singles([sample_count, auxiliary.len()], values),
        )?;
        add_channels(
            file,
            "auxiliary",
            auxiliary.iter().map(|(channel, _)| channel),
        )?;
    }
    if !annotations.is_empty() {
        let (events, rate_hz) = (annotations.iter(), recording.montage().sample_rate_hz);
        let onsets_s = events.clone().map(|event| onset_s(event, rate_hz));
        let durations_s = events
            .clone()
            .map(|event| event.duration_s.unwrap_or(f64::NAN));
        file.add("event_onset_s", Array::column(onsets_s))?;
        file.add("event_duration_s", Array::column(durations_s))?;
        file.add(
            "event_text",
            Array::strings(events.map(|event| event.text.as_str())),
        )?;
    }
    Ok(())
}

fn add_channels<'a>(
    file: &mut Writer,
    prefix: &str,
    channels: impl Iterator<Item = &'a Channel> + Clone,
) -> Result<(), WriteError> {
    let names = channels.clone().map(|channel| channel.name.as_str());
    file.add(&format!("{prefix}_names"), Array::strings(names))?;
    let units = channels.map(|channel| channel.unit.as_str());
    file.add(&format!("{prefix}_units"), Array::strings(units))
}

fn add_recording(file: &mut Writer, recording: &Recording) -> Result<(), WriteError> {
    let (montage, emg) = (recording.montage(), recording.emg());
    let values = emg.reversed_axes().into_iter().copied();
    file.add("emg", Array::singles(emg.dim().into(), values))?;
    file.add("frequency", Array::scalar(montage.sample_rate_hz))?;
    if let Some(labels) = recording.labels() {
        for (name, column) in [
            ("restimulus", &labels.motions),
            ("rerepetition", &labels.repetitions),
        ] {
            file.add(
                name,
                Array::column(column.iter().map(|&label| f64::from(label))),
            )?;
        }
        if !labels.names.is_empty() {
            let named = labels.names.iter();
            let numbers = named.clone().map(|(label, _)| f64::from(label));
            file.add(motion_names::NUMBERS, Array::column(numbers))?;
            file.add(
                motion_names::NAMES,
                Array::strings(named.map(|(_, name)| name)),
            )?;
        }
    }
    file.add("myosyn_format", Array::scalar(FORMAT_VERSION))?;
    file.add("simulated", Array::scalar(recording.is_simulated().into()))?;
    add_channels(file, "channel", montage.channels.iter())?;
    add_grids(file, &montage.grids)
}

fn add_grids(file: &mut Writer, grids: &[Grid]) -> Result<(), WriteError> {
    if grids.is_empty() {
        return Ok(());
    }
    file.add(
        "grid_names",
        Array::strings(grids.iter().map(|grid| grid.name.as_str())),
    )?;
    let spacings_mm = grids
        .iter()
        .map(|grid| f64::from(grid.spacing_mm.unwrap_or(0.0)));
    file.add("grid_spacing_mm", Array::column(spacings_mm))?;
    for (number, grid) in (1..).zip(grids) {
        let places = (grid.columns.iter())
            .flat_map(|column| (0..grid.row_count()).map(|row| column.get(row).copied().flatten()));
        let numbers = places.map(|channel| channel.map_or(0.0, |index| (index + 1) as f64));
        let dimensions = [grid.row_count(), grid.columns.len()];
        file.add(
            &format!("grid_{number}"),
            Array::doubles(dimensions, numbers),
        )?;
    }
    Ok(())
}
