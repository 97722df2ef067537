//! DEMUSE's results (Holobar and Zazula 2007), as openhdemg reads them.
//!
//! `SIG` has a cell for each place in the grid, `MUPulses` one for each unit, and `ref_signal` is the force.

use myosyn_messages::english;
use myosyn_signal::Grid;

use super::{
    is_vector,
    variables::{Scope, cell_number},
    vectors::{self, AS_STORED, Decoding},
};
use crate::{ReadError, Role, column::Column, interpret::Sheet, matrix::Matrix};

pub(super) const SIGNALS: &str = "SIG";

/// The cells of an array that are not empty, each with its number from 1.
fn cells<'b>(scope: Scope<'_, 'b>, array: &str) -> Vec<(usize, &'b Matrix)> {
    let numbered = |(name, matrix): (&str, &'b Matrix)| {
        let number = if name == array {
            Some(1)
        } else {
            cell_number(name, array)
        };
        number.filter(|_| matrix.len() > 0).zip(Some(matrix))
    };
    scope.matrices().filter_map(numbered).collect()
}

pub(super) fn recognises(scope: Scope) -> bool {
    let signals = cells(scope, SIGNALS);
    signals.len() > 1 && signals.iter().all(|(_, matrix)| is_vector(matrix))
}

pub(super) fn sheet<'a>(scope: Scope<'a, '_>) -> Result<Sheet<'a>, ReadError> {
    let signals = cells(scope, SIGNALS);
    let sample_count = signals[0].1.len();
    if signals
        .iter()
        .any(|(_, matrix)| matrix.len() != sample_count)
    {
        return Err(ReadError::BadVariable {
            name: SIGNALS,
            expected: english!("expected-signals"),
        });
    }
    let sample_rate_hz = scope.rate_hz("")?;
    let column = |name: String, role| Column {
        sample_rate_hz,
        ..Column::new(name, "", sample_count).with_role(role)
    };
    let emg = signals
        .iter()
        .map(|&(_, matrix)| (column(String::new(), Role::Emg), matrix, AS_STORED));
    let force = scope
        .matrix("ref_signal")
        .filter(|force| is_vector(force) && force.len() == sample_count);
    let force = force.map(|force| (column("ref_signal".into(), Role::Force), force, AS_STORED));
    let units = cells(scope, "MUPulses")
        .into_iter()
        .filter(|(_, pulses)| is_vector(pulses));
    let units = units.map(|(number, pulses)| {
        (
            column(format!("Unit {number}"), Role::Discharges),
            pulses,
            Decoding::Pulses,
        )
    });
    let mut sheet = vectors::sheet(
        "DEMUSE result",
        scope.variables.source,
        emg.chain(force).chain(units).collect(),
    )?;

    if let Some((row_count, cell_count)) = scope.cell_shape(SIGNALS) {
        let channel = |cell: usize| {
            signals
                .binary_search_by_key(&(cell + 1), |(number, _)| *number)
                .ok()
        };
        let places: Vec<Option<usize>> = (0..cell_count).map(channel).collect();
        let spacing_mm = scope
            .scalar("IED")?
            .filter(|spacing_mm| (0.1..100.0).contains(spacing_mm));
        let columns = places.chunks(row_count).map(<[_]>::to_vec).collect();
        sheet.grids.push(Grid::new(
            "Grid 1",
            spacing_mm.map(|spacing_mm| spacing_mm as f32),
            columns,
        ));
    }
    sheet.is_explicit = true;
    Ok(sheet)
}
