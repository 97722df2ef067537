//! OpenSignals' HDF5: a group for each device, with `raw/nSeq`, `raw/channel_N` and `digital/digital_N`.

use myosyn_signal::Sort;

use super::{
    is_vector,
    variables::Variables,
    vectors::{self, AS_STORED},
};
use crate::{
    ReadError, Role, column::Column, interpret::Sheet, limits, matrix::Matrix,
    sensors::describe_sensors,
};

/// Each array with its device, and with its place among that device's columns.
fn arrays<'b>(variables: &'b Variables) -> Vec<(&'b str, (u8, u32), &'b str, &'b Matrix)> {
    let array = |(path, matrix): (&'b str, &'b Matrix)| {
        let mut kinds = (0..).zip([".raw.nSeq", ".digital.digital_", ".raw.channel_"]);
        let (kind, (device, number)) =
            kinds.find_map(|(kind, name)| Some((kind, path.split_once(name)?)))?;
        let number = if number.is_empty() {
            0
        } else {
            number.parse().ok()?
        };
        (is_vector(matrix) && matrix.len() > 0).then_some((device, (kind, number), path, matrix))
    };
    let mut arrays: Vec<_> = variables
        .matrices()
        .filter_map(array)
        .take(limits::MOST_COLUMNS + 1)
        .collect();
    arrays.order_by_key(|&(device, place, ..)| (device, place));
    arrays
}

pub(super) fn recognises(variables: &Variables) -> bool {
    arrays(variables)
        .iter()
        .any(|(_, (kind, _), ..)| *kind == 2)
}

pub(super) fn sheet<'a>(variables: &Variables<'a>) -> Result<Sheet<'a>, ReadError> {
    let (mut columns, arrays) = (Vec::new(), arrays(variables));
    for &(_, (kind, number), path, matrix) in &arrays {
        let inside = format!("{path}.");
        let attribute = |name| variables.beside(&inside).strings(name).concat();
        let label = Some(attribute("label")).filter(|label| !label.is_empty());
        let column = match kind {
            0 => Column::new("nSeq", "", 0).with_role(Role::Counter),
            1 => Column::new(format!("Digital {number}"), "", 0).with_role(Role::Annotation),
            _ => Column {
                context: attribute("sensor"),
                ..Column::new(
                    label.unwrap_or(format!("CH{number}")),
                    if matrix.number.width < 8 {
                        "counts"
                    } else {
                        ""
                    },
                    0,
                )
            },
        };
        columns.push(Column {
            sample_count: matrix.len(),
            sample_rate_hz: variables.beside(path).rate_hz("")?,
            ..column
        });
    }
    describe_sensors(&mut columns);
    let channels = columns
        .into_iter()
        .zip(arrays)
        .map(|(column, (.., matrix))| (column, matrix, AS_STORED));
    vectors::sheet("OpenSignals HDF5", variables.source, channels.collect())
}
