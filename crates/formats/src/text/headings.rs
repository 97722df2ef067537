//! Columns from a table's header, its units and its title rows.

use myosyn_signal::Sort;

use super::{
    cells::Content,
    layout::{Layout, Row},
    settings::{self, leading_number, stated_rate_hz},
};
use crate::{
    Role,
    column::Column,
    interpret::{is_unit, role_of_name},
    table::restored,
};

/// Splits `EMG 1 (mV)`, `X[s]` or `force_N` into name and unit.
pub(super) fn name_and_unit(heading: &str) -> (String, String) {
    let heading = restored(heading).replace('（', "(").replace('）', ")");
    let heading = heading.replace(char::is_control, " ");
    let inside = |open, close| heading.strip_suffix(close)?.rsplit_once(open);
    let round = inside('(', ')').filter(|(_, unit)| is_unit(unit.trim()));
    let (name, unit) = match inside('[', ']')
        .filter(|(_, unit)| unit.parse::<u32>().is_err())
        .or(round)
    {
        Some(parts) => parts,
        // One letter could as well be a side or an axis.
        None => match heading.rsplit_once(['_', ' ', '/']) {
            Some((_, unit)) if is_unit(unit) && unit.chars().count() > 1 => (&*heading, unit),
            _ => (&*heading, ""),
        },
    };
    (name.trim().into(), spelt(unit.trim()))
}

/// A unit in its usual case, which a spreadsheet's capitals may have lost.
pub(super) fn spelt(unit: &str) -> String {
    let usual = ["V", "mV", "uV", "µV", "s", "ms"];
    let found = usual
        .iter()
        .find(|usual| usual.to_lowercase() == unit.to_lowercase());
    found.map_or(unit, |usual| usual).into()
}

/// The row above the header that names groups of columns, each over the first of its own.
fn groups(layout: &Layout) -> Option<&Row> {
    let is_mode = |row: &&Row| row.text.starts_with("sensor mode");
    let row = layout.preamble.iter().rfind(|row| !is_mode(row))?;
    let is_setting = row.cell(0).ends_with([':', '=']) || row.content(1) == Content::Number;
    let has_modes = layout.preamble.iter().any(|row| is_mode(&row));
    (layout.header.is_some() && !row.is_comment && !is_setting && (row.width() > 1 || has_modes))
        .then_some(row)
}

pub(super) fn columns(layout: &Layout, width: usize) -> Vec<Column> {
    let (groups, mut group, sample_rate_hz) = (groups(layout), "", stated_rate_hz(layout));
    let heading = |index| {
        layout
            .header
            .as_ref()
            .map_or("", |header| header.cell(index))
            .replace('（', "(")
            .replace('）', ")")
    };
    let mut headings: Vec<String> = (0..width).map(heading).collect();
    let own_rates_hz = settings::take_rates_from_names(&mut headings);
    let column = |index: usize| {
        let (name, unit) = name_and_unit(&headings[index]);
        let own_group = groups.map_or("", |groups| groups.cell(index));
        group = if own_group.is_empty() {
            group
        } else {
            own_group
        };
        let mut column = Column {
            context: group.into(),
            sample_rate_hz: own_rates_hz[index].or(sample_rate_hz),
            ..Column::new(name, unit, 0)
        };
        for cell in layout.subheadings.iter().map(|row| row.cell(index)) {
            let unit = cell.trim_matches(['[', ']', '(', ')', '-', ' ']);
            match leading_number(cell) {
                Some(rate_hz) if cell.ends_with("Hz") => column.sample_rate_hz = Some(rate_hz),
                None if column.unit.is_empty() => column.unit = spelt(unit),
                _ => {}
            }
        }
        column
    };
    let mut columns: Vec<Column> = (0..width).map(column).collect();
    settings::name_columns(layout, &mut columns);
    for (index, column) in columns.iter_mut().enumerate() {
        match (layout.content(index), role_of_name(&column.name)) {
            (Content::Clock, _) => (column.role, column.unit) = (Some(Role::Time), "s".into()),
            (Content::Words, Some(Role::Time | Role::Counter)) => column.role = Some(Role::Ignored),
            (Content::Words, None) => column.role = Some(Role::Annotation),
            (Content::Gap, None) if column.name.is_empty() => column.role = Some(Role::Ignored),
            _ => {}
        }
    }
    let mut names: Vec<&String> = columns.iter().map(|column| &column.name).collect();
    names.order();
    if names.windows(2).any(|pair| pair[0] == pair[1]) {
        for column in columns
            .iter_mut()
            .filter(|column| !column.context.is_empty())
        {
            let name = format!("{}: {}", column.context, column.name);
            column.own_name = Some(std::mem::replace(&mut column.name, name));
        }
    }
    columns
}
