//! The MAT export of OTBioLab+: `Data`, `Description` and `SamplingFrequency`.

use myosyn_messages::english;
use myosyn_signal::Grid;

use super::variables::Scope;
use crate::{
    ReadError, Role,
    column::Column,
    grids::Pattern,
    interpret::{Sheet, role_of_name},
    limits,
    matrix::{self, Matrix, Part},
};

pub(super) fn recognises(scope: Scope) -> bool {
    // One line of prose describes anybody's `data`.
    let lines = scope.strings("Description");
    lines.len() > 1 || lines.iter().any(|line| line.trim_end().ends_with(']'))
}

pub(super) fn sheet<'a>(scope: Scope<'a, '_>, data: &Matrix) -> Result<Sheet<'a>, ReadError> {
    let lines = scope.strings("Description");
    limits::check_columns(lines.len())?;
    let (sample_count, is_interleaved) = match data.shape() {
        Some((rows, count)) if count == lines.len() => (rows, false),
        Some((count, samples)) if count == lines.len() => (samples, true),
        _ => {
            return Err(ReadError::BadVariable {
                name: "Description",
                expected: english!("expected-description"),
            });
        }
    };
    let sample_rate_hz = scope.scalar("SamplingFrequency")?;
    let column = |line: &String| Column {
        sample_rate_hz,
        sample_count,
        ..describe(line)
    };
    let columns: Vec<Column> = lines.iter().map(column).collect();
    let grids = grids(&columns);
    let part = Part::new(data, is_interleaved, 0..lines.len());
    let read_samples = matrix::read_samples(scope.variables.source, vec![part]);
    let mut sheet = Sheet::new("OTBioLab+ export", columns, read_samples);
    (sheet.grids, sheet.is_explicit) = (grids, true);
    Ok(sheet)
}

/// Reads a line such as `Muscle - IN 1 (Channel 1->1) - GR08MM1305 (7)[uV]`.
fn describe(text: &str) -> Column {
    let (name, unit) = text
        .trim()
        .strip_suffix(']')
        .and_then(|text| text.rsplit_once('['))
        .unwrap_or((text, ""));
    let (name, unit) = (name.trim(), unit.trim());
    let (lower, is_grid) = (name.to_lowercase(), Pattern::of_product(name).is_some());
    let is_voltage = ["uV", "µV", "μV", "mV"].contains(&unit) || (unit == "V" && is_grid);
    let role = match role_of_name(name) {
        _ if lower.contains("source for decomposition") => Role::Source,
        _ if lower.contains("decomposition of") => Role::Discharges,
        _ if lower.contains("acquired data") || lower.contains("performed path") => Role::Force,
        Some(role @ (Role::Force | Role::Motion | Role::Auxiliary)) if !is_grid => role,
        _ if is_voltage => Role::Emg,
        _ => Role::Auxiliary,
    };
    Column::new(name, unit, 0).with_role(role)
}

/// Splits `… GR08MM1305 (7)` into the array's name and the electrode's number.
fn electrode(name: &str) -> Option<(&str, usize)> {
    let (array, number) = name.strip_suffix(')')?.rsplit_once('(')?;
    Some((array.trim(), number.parse().ok()?))
}

/// The grids of known shape. An export may leave some of a grid's electrodes out.
pub(crate) fn grids(columns: &[Column]) -> Vec<Grid> {
    let electrodes: Vec<_> = (columns.iter().enumerate())
        .filter(|(_, column)| column.role.is_none_or(|role| role == Role::Emg))
        .filter_map(|(index, column)| Some((index, electrode(&column.name)?)))
        .collect();
    electrodes
        .chunk_by(|(_, before), (_, after)| before.0 == after.0 && before.1 < after.1)
        .filter_map(|members| {
            let array = members[0].1.0;
            let channel = |wanted: usize| {
                let member = members.iter().find(|(_, (_, number))| *number == wanted);
                member.map(|(index, _)| *index)
            };
            let name = array.split(" - ").next().unwrap_or(array);
            let grid = Pattern::of_product(array)?.grid(name, channel);
            (grid.channels().count() == members.len()).then_some(grid)
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_grids_of_one_name_are_told_apart_by_their_numbering() {
        let columns: Vec<Column> = (0..128)
            .map(|index| describe(&format!("Flexors - GR10MM0808 ({})[uV]", index % 64 + 1)))
            .collect();
        let grids = grids(&columns);
        assert_eq!(grids.len(), 2);
        assert_eq!(
            (grids[1].columns[1][0], grids[1].spacing_mm),
            (Some(79), Some(10.0))
        );
    }
}
