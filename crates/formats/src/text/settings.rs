//! What the lines above a table say of it: its rate, and its channels' names and units.

use super::{
    cells::value,
    headings::{name_and_unit, spelt},
    layout::{Layout, Row},
};
use crate::{
    arrays::rate_of_interval,
    column::Column,
    interpret::{is_unit, seconds_in},
    table::key,
};

const RATE_PHRASES: [&str; 6] = [
    "samplerate",
    "samplingrate",
    "samplefrequency",
    "samplingfrequency",
    "samplingfreq",
    "abtastrate",
];
const INTERVAL_PHRASES: [&str; 5] = [
    "sampleinterval",
    "samplinginterval",
    "sampleperiod",
    "samplingperiod",
    "timestep",
];
/// These also occur in other settings, and count only at the start of a line.
const VAGUE_RATE_PHRASES: [&str; 3] = ["frequency", "rate", "fs"];
const VAGUE_INTERVAL_PHRASES: [&str; 4] = ["interval", "dt", "deltax", "deltat"];
const NAME_KEYS: &str = "channeltitle channeltitles channelname channelnames channellabels channels channel \
    signalnames signals names labels columns columnnames";
/// The later ones give way to the earlier.
const UNIT_KEYS: [&str; 2] = [
    "unitname unit units channelunit channelunits yunitlabel",
    "range",
];

/// The number at the start of `text`, in whichever language, and what follows it.
fn quantity(text: &str) -> Option<(f64, &str)> {
    let text = text.trim_start();
    let end = text.find(|letter: char| !letter.is_ascii_digit() && !".,eE+-".contains(letter));
    let number =
        text[..end.unwrap_or(text.len())].trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let size = value(number, '.').or_else(|| value(number, ','));
    Some((
        size.filter(|size| size.is_finite() && *size > 0.0)?,
        text[number.len()..].trim_start(),
    ))
}

pub(super) fn leading_number(text: &str) -> Option<f64> {
    quantity(text).map(|(size, _)| size)
}

fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
}

/// The rate in a line such as `%Sample Rate = 250 Hz`, `fs (kHz);2`, `Interval= 0.5 ms` or `0.5 msec/sample`.
fn rate_hz(row: &Row) -> Option<f64> {
    let lower = row.text.to_lowercase();
    let mut start = 0;
    for (at, _) in lower
        .match_indices(|letter: char| letter.is_ascii_digit())
        .take(64)
    {
        let before = &lower[std::mem::replace(&mut start, at)..at];
        let is_whole_number = !before.starts_with(|letter: char| letter.is_ascii_digit())
            || before.contains(char::is_alphabetic);
        let Some((size, rest)) = quantity(&lower[at..]).filter(|_| is_whole_number) else {
            continue;
        };
        let (mut before, after): (Vec<&str>, Vec<&str>) =
            (words(before).collect(), words(rest).take(2).collect());
        let own_unit = before.pop_if(|word| is_unit(word) || *word == "khz");
        before.pop_if(|word| *word == "in");
        let (key, unit) = (
            before.concat().replace("khz", ""),
            own_unit.or(after.first().copied()).unwrap_or_default(),
        );
        let says = |sure: &[&str], vague: &[&str], key: &str| {
            sure.iter().any(|phrase| key.ends_with(phrase)) || vague.contains(&key)
        };
        let is_kilo = unit == "khz" || before.concat().ends_with("khz");
        match after[..] {
            _ if says(
                &RATE_PHRASES,
                &VAGUE_RATE_PHRASES,
                key.trim_end_matches("hz").trim_end_matches("in"),
            ) =>
            {
                return Some(size * if is_kilo { 1000.0 } else { 1.0 });
            }
            ["samples", "s" | "sec" | "second"] if rest.contains('/') => return Some(size),
            [unit, "sample"] if seconds_in(unit).is_some() => {
                return Some(rate_of_interval(size * seconds_in(unit)?));
            }
            _ if says(&INTERVAL_PHRASES, &VAGUE_INTERVAL_PHRASES, &key) => {
                // Without a unit, only seconds make a fortieth or less a likely interval.
                let unit_s = seconds_in(unit).or((size <= 0.025).then_some(1.0))?;
                return Some(rate_of_interval(size * unit_s)).filter(|rate_hz| *rate_hz >= 1.0);
            }
            _ => {}
        }
    }
    None
}

pub(super) fn stated_rate_hz(layout: &Layout) -> Option<f64> {
    layout.preamble.iter().find_map(rate_hz)
}

fn is_among(cell: &str, keys: &str) -> bool {
    let own = key(cell);
    keys.split(' ').any(|each| each == own)
}

fn has_key(row: &Row, keys: &str) -> bool {
    is_among(row.cell(0), keys)
}

pub(super) fn is_names_key(cell: &str) -> bool {
    is_among(cell, NAME_KEYS)
}

/// Whether a row lists the names of a table's channels after a key, as in `CHANNEL_NAMES`.
pub(super) fn lists_names(row: &Row) -> bool {
    has_key(row, NAME_KEYS)
        && row.cells[1..]
            .iter()
            .any(|cell| cell.contains(char::is_alphabetic))
}

pub(super) fn lists_units(row: &Row) -> bool {
    has_key(row, UNIT_KEYS[0])
}

/// Whether the samples below would mean something else if this row were another.
pub(super) fn defines_samples(row: &Row) -> bool {
    lists_names(row) || rate_hz(row).is_some() || lists_units(row)
}

/// Takes names and units from rows that list them. Any columns that they leave over come first, as times do.
pub(super) fn name_columns(layout: &Layout, columns: &mut [Column]) {
    let Some(names) = layout
        .preamble
        .iter()
        .rfind(|row| lists_names(row))
        .filter(|_| layout.header.is_none())
    else {
        return;
    };
    let Some(first) = columns.len().checked_sub(names.width() - 1) else {
        return;
    };
    for (cell, column) in (1..).zip(&mut columns[first..]) {
        (column.name, column.unit) = name_and_unit(names.cell(cell));
        for row in UNIT_KEYS
            .iter()
            .filter_map(|keys| layout.preamble.iter().rfind(|row| has_key(row, keys)))
        {
            let unit = quantity(row.cell(cell)).map_or(row.cell(cell), |(_, unit)| unit);
            if column.unit.is_empty() && unit != "*" {
                column.unit = spelt(unit);
            }
        }
    }
}

/// Takes the rates out of headings such as `EMG 1 (1925.926)` or `Biceps [2000 Hz]`.
pub(super) fn take_rates_from_names(headings: &mut [String]) -> Vec<Option<f64>> {
    let split = |heading: &String| {
        let (name, inside) = heading
            .strip_suffix([')', ']'])
            .and_then(|rest| rest.rsplit_once(['(', '[']))
            .or_else(|| {
                let (rest, _) = heading
                    .split_at_checked(heading.len().checked_sub(2)?)
                    .filter(|(_, unit)| unit.eq_ignore_ascii_case("hz"))?;
                let start = rest.trim_end().rfind([' ', '_', '@'])?;
                Some((&heading[..start], &heading[start + 1..]))
            })?;
        // The channel's unit may share the brackets, as in `Biceps (mV, 2000 Hz)`.
        let (own_unit, inside) = match inside.split_once([',', ';', '@']) {
            Some((unit, rate)) if is_unit(unit.trim()) => (format!(" ({})", unit.trim()), rate),
            _ => (String::new(), inside),
        };
        let (size, unit) = quantity(inside)?;
        let factor = ["", "hz", "khz"]
            .iter()
            .position(|each| each.eq_ignore_ascii_case(unit))?;
        Some((
            name.trim_end_matches([' ', '@']).to_owned() + &own_unit,
            size * [1.0, 1.0, 1000.0][factor],
        ))
    };
    let found: Vec<Option<(String, f64)>> = headings.iter().map(split).collect();
    // Bare numbers may as well count electrodes, and a filter's frequency may stand in one name.
    let rates_hz: Vec<f64> = found
        .iter()
        .flatten()
        .map(|(_, rate_hz)| *rate_hz)
        .collect();
    let is_counting = rates_hz
        .windows(2)
        .any(|pair| (pair[1] - pair[0]).abs() == 1.0);
    let are_rates = rates_hz.iter().any(|rate_hz| *rate_hz >= 100.0)
        && 2 * rates_hz.len()
            >= headings
                .iter()
                .filter(|heading| !heading.is_empty())
                .count()
        && !is_counting
        && !headings.iter().any(|heading| {
            ["pass", "filter", "notch"]
                .iter()
                .any(|word| key(heading).contains(word))
        });
    let take = |(heading, found): (&mut String, Option<(String, f64)>)| {
        let (name, rate_hz) = found.filter(|_| are_rates)?;
        *heading = name;
        Some(rate_hz)
    };
    headings.iter_mut().zip(found).map(take).collect()
}
