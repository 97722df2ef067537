//! Reading back what [`crate::export::write_units`] writes.

use std::io::{BufRead, BufReader, ErrorKind, Read};

use flate2::bufread::GzDecoder;
use myosyn_messages::english;

use myosyn_signal::Sort;

use super::{Index, Trains, TrainsError};
use crate::{
    ReadError,
    arrays::Variables,
    limits, recognise,
    table::{Table, TableError, key},
};

/// The units, if the file is in one of those formats.
pub(super) fn read(bytes: &[u8]) -> Result<Option<Trains>, TrainsError> {
    if bytes.starts_with(b"\x1f\x8b") {
        openhdemg(bytes)
    } else if is_table(&crate::head(&bytes)?) {
        table(bytes).map(Some)
    } else {
        mat(bytes)
    }
}

fn index(value: f64) -> Result<Index, TrainsError> {
    Index::try_from(value).or(Err(TrainsError::BadDischarges))
}

/// `MUPulses` and `fsamp`, as DEMUSE has them too.
fn mat(bytes: &[u8]) -> Result<Option<Trains>, TrainsError> {
    let Some(variables) = recognise::variables(&bytes)? else {
        return Ok(None);
    };
    let values = |name: &str| {
        let found = variables.require(name).ok();
        found.map(|(_, matrix)| matrix.values(&bytes)).transpose()
    };
    if let Some(&[rate_hz]) = values("signal.fsamp")?.as_deref() {
        return muedit(&variables, rate_hz);
    }
    let (Some(&[rate_hz]), numbers) = (values("fsamp")?.as_deref(), values("unit_number")?) else {
        return Ok(None);
    };
    // A cell array of one is laid out as its content.
    let mut pulses = Vec::from_iter(values("MUPulses")?);
    while let Some(next) = values(&format!("MUPulses{{{}}}", pulses.len() + 1))? {
        pulses.push(next);
    }
    match &numbers {
        // Cells that are all empty are laid out as text.
        Some(numbers) if pulses.is_empty() => {
            limits::check_items(numbers.len())?;
            pulses.resize(numbers.len(), Vec::new());
        }
        None if pulses.is_empty() => return Ok(None),
        _ => {}
    }
    // MATLAB counts from 1.
    let from_zero = |train: Vec<f64>| train.into_iter().map(|at| index(at - 1.0)).collect();
    let units: Result<_, _> = pulses.into_iter().map(from_zero).collect();
    let mut trains = Trains::new(rate_hz, units?)?;
    let numbers = numbers.filter(|numbers| numbers.len() == trains.discharges.len());
    trains.numbers = numbers.map(|all| all.iter().map(|&number| number as usize).collect());
    Ok(Some(trains))
}

/// MUedit keeps the units as they were beside the edited ones. Both have a row of cells for each grid,
/// which empty cells fill up.
fn muedit(variables: &Variables, rate_hz: f64) -> Result<Option<Trains>, TrainsError> {
    let path = match variables.has_structure("edition") {
        true => "edition.Dischargetimes",
        false => "signal.Dischargetimes",
    };
    let mut cells: Vec<_> = (variables.cells(path))
        .filter(|(_, matrix)| matrix.len() > 0)
        .collect();
    cells.order_by_key(|(grid, _)| *grid);
    let from_zero = |(_, matrix): &(usize, &crate::matrix::Matrix)| {
        let samples = matrix.values(variables.source)?.into_iter();
        samples.map(|at| index(at - 1.0)).collect()
    };
    let units: Result<_, _> = cells.iter().map(from_zero).collect();
    let mut trains = Trains::new(rate_hz, units?)?;
    trains.grids = cells.iter().map(|(grid, _)| *grid).collect();
    Some(Some(trains))
        .filter(|_| !cells.is_empty())
        .ok_or(TrainsError::NoUnits)
}

fn columns(headings: &[String]) -> Option<[usize; 3]> {
    let place = |wanted| headings.iter().position(|each| key(each) == wanted);
    Some([place("unit")?, place("sample")?, place("times")?])
}

fn is_table(head: &[u8]) -> bool {
    let text = crate::text_of(head);
    let header = text.lines().next().unwrap_or_default();
    let headings: Vec<String> = header.split([',', ';', '\t']).map(String::from).collect();
    columns(&headings).is_some()
}

/// A row for each discharge. Only their times tell the rate.
fn table(bytes: &[u8]) -> Result<Trains, TrainsError> {
    let is_header = |headings: &[String]| columns(headings).is_some();
    let cells = match Table::read(bytes, is_header, english!("document-remedy-units")) {
        Err(TableError::NoRows) => Ok(vec![Vec::new(); 3]),
        other => other.and_then(|all| all.numbers(&columns(all.headings()).unwrap_or_default())),
    };
    let cells = cells.map_err(ReadError::from)?;
    let (mut numbers, mut units, mut last) = (Vec::new(), Vec::new(), (0.0, 0.0));
    for ((&number, &sample), &time_s) in cells[0].iter().zip(&cells[1]).zip(&cells[2]) {
        let number = index(number)?.0 as usize;
        let known = numbers.iter().rposition(|&each| each == number);
        let unit = known.unwrap_or(numbers.len());
        if known.is_none() {
            limits::check_items(unit)?;
            numbers.push(number);
            units.push(Vec::new());
        }
        units[unit].push(index(sample)?);
        if sample > last.0 {
            last = (sample, time_s);
        }
    }
    // A millionth of a hertz is finer than any stated rate, and coarser than the division's error.
    let rate_hz = (last.0 > 0.0).then(|| (last.0 / last.1 * 1e6).round() / 1e6);
    let mut trains = match rate_hz {
        Some(rate_hz) => Trains::new(rate_hz, units)?,
        None => Trains::unchecked(f64::NAN, units),
    };
    trains.numbers = Some(numbers);
    Ok(trains)
}

/// Picks two values out of the stream, since the EMG beside them may not fit in memory. Each is
/// JSON in a string, and a quotation mark inside any string has a backslash before it.
fn openhdemg(bytes: &[u8]) -> Result<Option<Trains>, TrainsError> {
    const KEYS: [&[u8]; 2] = [b"FSAMP\"", b"MUPULSES\""];
    const LONGEST_KEY_BYTES: u64 = 16;
    let mut stream = BufReader::new(GzDecoder::new(bytes));
    let mut through_quote = |most_bytes: u64| {
        let mut piece = Vec::new();
        let read = (&mut stream).take(most_bytes).read_until(b'"', &mut piece);
        let skipped = read.and_then(|_| match piece.last() {
            Some(b'"') => Ok(0),
            _ => stream.skip_until(b'"'),
        });
        skipped.map(|_| piece).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => ReadError::Truncated,
            _ => ReadError::Damaged(english!("damage-compression")),
        })
    };
    if !through_quote(LONGEST_KEY_BYTES)?.starts_with(b"{") {
        return Ok(None);
    }
    let mut values = [None, None];
    // Reading on to the end is what verifies the checksum.
    loop {
        let piece = through_quote(LONGEST_KEY_BYTES)?;
        if piece.is_empty() {
            break;
        }
        if let Some(at) = KEYS.iter().position(|&key| key == piece) {
            through_quote(LONGEST_KEY_BYTES)?;
            values[at] = String::from_utf8(through_quote(limits::LARGEST_PIECE_BYTES)?).ok();
        }
    }
    let [Some(rate), Some(pulses)] = &values else {
        return Ok(None);
    };
    let [rate, pulses] = [rate, pulses].map(|text| text.trim_end_matches('"'));
    let units = serde_json::from_str(pulses).or(Err(TrainsError::BadDischarges))?;
    Trains::new(rate.parse().unwrap_or(f64::NAN), units).map(Some)
}
