//! Columns from a table's header, its units and its title rows.

use myosyn_signal::Sort;

use super::{
    cells::{Content, value},
    layout::{Layout, Row},
};
use crate::{
    Role,
    column::Column,
    interpret::{is_unit, role_of_name},
    table::restored,
};

const RATE_PHRASES: [&str; 9] = [
    "samplerate",
    "samplingrate",
    "samplefrequency",
    "samplingfrequency",
    "samplingfreq",
    "abtastrate",
    "frequency",
    "rate",
    "fs",
];
/// Those from here on also occur in other settings, and count only at the start of a line.
const FIRST_VAGUE_PHRASE: usize = 6;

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
fn spelt(unit: &str) -> String {
    let usual = ["V", "mV", "uV", "µV", "s", "ms"];
    let found = usual
        .iter()
        .find(|usual| usual.to_lowercase() == unit.to_lowercase());
    found.map_or(unit, |usual| usual).into()
}

/// The number at the start of `text`, in whichever language.
pub(super) fn leading_number(text: &str) -> Option<f64> {
    let text = text.trim_start();
    let end = text.find(|letter: char| !letter.is_ascii_digit() && !".,eE+-".contains(letter));
    let number =
        text[..end.unwrap_or(text.len())].trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let number = value(number, '.').or_else(|| value(number, ','));
    number.filter(|number| number.is_finite() && *number > 0.0)
}

/// The rate in a line such as `%Sample Rate = 250 Hz` or `fs (kHz);2`.
fn rate_hz(row: &Row) -> Option<f64> {
    let lower = row.text.to_lowercase();
    let mut start = 0;
    for (at, _) in lower
        .match_indices(|letter: char| letter.is_ascii_digit())
        .take(64)
    {
        let key = lower[std::mem::replace(&mut start, at)..at]
            .replace(|letter: char| !letter.is_alphabetic(), "");
        let is_kilo = key.ends_with("khz")
            || lower[at..]
                .split_whitespace()
                .take(2)
                .any(|word| word.contains("khz"));
        let key = key
            .trim_end_matches("khz")
            .trim_end_matches("hz")
            .trim_end_matches("in");
        let (sure, vague) = RATE_PHRASES.split_at(FIRST_VAGUE_PHRASE);
        if sure.iter().any(|phrase| key.ends_with(phrase)) || vague.contains(&key) {
            return Some(leading_number(&lower[at..])? * if is_kilo { 1000.0 } else { 1.0 });
        }
    }
    None
}

pub(super) fn stated_rate_hz(layout: &Layout) -> Option<f64> {
    layout.preamble.iter().find_map(rate_hz)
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
    let column = |index: usize| {
        let (name, unit) = name_and_unit(
            layout
                .header
                .as_ref()
                .map_or("", |header| header.cell(index)),
        );
        let own_group = groups.map_or("", |groups| groups.cell(index));
        group = if own_group.is_empty() {
            group
        } else {
            own_group
        };
        let mut column = Column {
            context: group.into(),
            sample_rate_hz,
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
        match (layout.content(index), role_of_name(&column.name)) {
            (Content::Clock, _) => (column.role, column.unit) = (Some(Role::Time), "s".into()),
            (Content::Words, Some(Role::Time | Role::Counter)) => column.role = Some(Role::Ignored),
            (Content::Words, None) => column.role = Some(Role::Annotation),
            (Content::Gap, None) if column.name.is_empty() => column.role = Some(Role::Ignored),
            _ => {}
        }
        column
    };
    let mut columns: Vec<Column> = (0..width).map(column).collect();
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
