//! The file that MUedit's editing panel opens (Avrillon et al. 2024), as its `ImportdataButtonPushed`
//! and `extendfilter` read it.

use std::io::Write;

use super::{MotorUnit, MotorUnits, UnitDetails, WriteError};
use crate::{
    Import,
    mat::{Array, Writer},
};

/// MUedit's `emgtype` for surface EMG.
const SURFACE: f64 = 1.0;

fn row<'a>(values: impl ExactSizeIterator<Item = f64> + 'a) -> Array<'a> {
    Array::doubles([1, values.len()], values)
}

/// MUedit computes in double precision, with a row for each signal.
fn rows<'a>(count: usize, length: usize, at: impl Fn(usize, usize) -> f32 + 'a) -> Array<'a> {
    let values = (0..count * length).map(move |index| at(index % count, index / count).into());
    Array::doubles([count, length], values)
}

fn texts<'a, 'b>(all: impl Iterator<Item = &'b str>) -> Array<'a> {
    Array::cells(all.map(|text| Array::strings([text])).collect())
}

pub(super) fn write(
    all: &MotorUnits,
    details: &UnitDetails,
    import: &Import,
    out: &mut dyn Write,
) -> Result<(), WriteError> {
    let (montage, emg, length) = (
        import.recording.montage(),
        import.recording.emg(),
        all.sample_count,
    );
    // MUedit takes each grid's channels to follow the last one's.
    let groups = montage.groups();
    let channels = groups.concat();
    let of_grid = |grid: usize| -> Vec<&MotorUnit> {
        let is_own = |unit: &&MotorUnit| unit.grid.unwrap_or(0).min(groups.len() - 1) == grid;
        (all.units.iter().filter(is_own))
            .filter(|unit| !unit.discharges.is_empty())
            .collect()
    };
    let units: Vec<_> = (0..groups.len()).map(of_grid).collect();
    let pulse_trains = units.iter().map(|own| {
        rows(own.len(), length, move |unit, sample| {
            let fires = || own[unit].discharges.binary_search(&sample).is_ok().into();
            own[unit].source.get(sample).copied().unwrap_or_else(fires)
        })
    });
    let most = units.iter().map(Vec::len).max().unwrap_or(0);
    let discharges = (0..most * groups.len()).map(|cell| {
        match units[cell % groups.len()].get(cell / groups.len()) {
            Some(unit) => row(unit.discharges.iter().map(|&sample| sample as f64 + 1.0)),
            None => Array::doubles([0, 0], []),
        }
    });
    let is_unused = |channel: &usize| f64::from(details.unused_channels.contains(channel));
    let masks = groups
        .iter()
        .map(|group| Array::column(group.iter().map(is_unused)));
    let grids = || (0..groups.len()).map(|index| montage.grids.get(index));
    let spacings_mm = grids().map(|grid| {
        grid.and_then(|grid| grid.spacing_mm)
            .map_or(f64::NAN, f64::from)
    });
    // MUedit draws the first auxiliary channel as the reference.
    let mut auxiliary: Vec<_> = import.auxiliary.iter().collect();
    if let Some(force) = details.force_in(import) {
        auxiliary[..=force].rotate_right(1);
    }
    let level = |index: usize, sample: usize| {
        let levels = auxiliary
            .get(index)
            .map(|(_, levels)| levels.get(sample).copied());
        levels.map_or(1.0, |level| level.unwrap_or(f32::NAN))
    };
    let value =
        |index: usize, sample: usize| emg.get((sample, channels[index])).copied().unwrap_or(0.0);
    let mut signal = vec![
        ("data", rows(channels.len(), length, value)),
        ("fsamp", Array::scalar(all.sample_rate_hz)),
        ("nChan", Array::scalar(channels.len() as f64)),
        ("ngrid", Array::scalar(groups.len() as f64)),
        (
            "gridname",
            texts(grids().map(|grid| grid.map_or("Unknown", |grid| &grid.name))),
        ),
        ("muscle", texts(grids().map(|_| "Not defined"))),
        ("IED", row(spacings_mm)),
        ("emgtype", row(grids().map(|_| SURFACE))),
        ("EMGmask", Array::cells(masks.collect())),
        ("target", rows(1, length, level)),
        ("path", rows(1, length, level)),
        ("Pulsetrain", Array::cells(pulse_trains.collect())),
        (
            "Dischargetimes",
            Array::cell_matrix(groups.len(), discharges.collect()),
        ),
        ("simulated", Array::scalar(all.simulated.into())),
    ];
    if !auxiliary.is_empty() {
        let names = auxiliary.iter().map(|(channel, _)| channel.name.as_str());
        signal.push(("auxiliary", rows(auxiliary.len(), length, level)));
        signal.push(("auxiliaryname", texts(names)));
    }
    let mut file = Writer::new(out)?;
    file.add("signal", Array::structure(signal))?;
    // MUedit reads nothing of these, but cannot save without them.
    let parameters = vec![
        ("filename", Array::strings([all.name])),
        ("software", Array::strings(["Myosyn"])),
    ];
    file.add("parameters", Array::structure(parameters))
}
