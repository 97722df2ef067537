//! Cutting a line into cells, and telling what a cell holds.

use super::{decimal::short_decimal, lines::closing_quote};
use crate::table::number;

/// As a delimiter it stands for any run of spaces and tabs.
pub(super) const SPACES: u8 = b' ';

pub(super) struct Cells<'a> {
    rest: Option<&'a [u8]>,
    delimiter: u8,
}

impl<'a> Cells<'a> {
    pub fn new(line: &'a [u8], delimiter: u8) -> Self {
        let line = if delimiter == SPACES {
            line.trim_ascii()
        } else {
            line
        };
        Self {
            rest: Some(line),
            delimiter,
        }
    }

    #[inline]
    fn unpadded(&self) -> Option<&'a [u8]> {
        let mut rest = self.rest?;
        while let [first @ (b' ' | b'\t'), others @ ..] = rest
            && (*first == b' ' || self.delimiter != b'\t')
        {
            rest = others;
        }
        Some(rest)
    }

    /// Takes the next cell if it is a plain number or empty, as nearly all are.
    #[inline(always)]
    pub fn next_plain(&mut self) -> Option<f64> {
        let rest = self.unpadded()?;
        let (value, length) = short_decimal(rest)
            .unwrap_or_else(|| fast_float2::parse_partial(rest).unwrap_or((f64::NAN, 0)));
        self.rest = match &rest[length..] {
            [] => None,
            [first, others @ ..] if *first == self.delimiter => Some(others),
            _ => return None,
        };
        Some(value)
    }
}

impl<'a> Iterator for Cells<'a> {
    /// Without its quotes.
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let rest = self.unpadded()?;
        let quoted =
            (rest.strip_prefix(b"\"")).and_then(|inner| Some(&inner[..closing_quote(inner)?]));
        let from = quoted.map_or(0, |quoted| quoted.len() + 2);
        let end = match self.delimiter {
            SPACES => memchr::memchr2(b' ', b'\t', &rest[from..]),
            delimiter => memchr::memchr(delimiter, &rest[from..]),
        };
        self.rest = end.map(|end| &rest[from + end + 1..]);
        let whole = rest[..end.map_or(rest.len(), |end| from + end)].trim_ascii_end();
        Some(quoted.filter(|_| whole.len() == from).unwrap_or(whole))
    }
}

/// Without the spaces and invisible marks that surround it.
pub(super) fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\0' | '\u{1a}' | '\u{feff}' | '\u{200b}')
    })
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    /// Empty, or a word or spreadsheet error that stands for a missing number.
    Gap,
    Number,
    Clock,
    Words,
}

pub(super) fn content(cell: &str) -> Content {
    match value(cell, '.').or_else(|| value(cell, ',')) {
        Some(value) if value.is_nan() => Content::Gap,
        Some(_) => Content::Number,
        None if clock_s(cell).is_some() => Content::Clock,
        None => Content::Words,
    }
}

/// NaN for a gap, and nothing for words.
pub(super) fn value(cell: &str, decimal_mark: char) -> Option<f64> {
    let is_error = cell.starts_with('#') && cell.ends_with(['!', '?']) && !cell.contains(' ');
    let plain = || (decimal_mark == '.' || !cell.contains('.')).then(|| cell.parse().ok())?;
    (is_error.then_some(f64::NAN))
        .or_else(plain)
        .or_else(|| number::parse(cell, decimal_mark))
}

/// Whether a word may follow a time of day, as `PM`, `+01:00` and `CET` do. Anything else there could be a sample.
pub(super) fn is_zone(word: &str) -> bool {
    let offset = word.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let is_offset = |digits: String| {
        matches!(
            digits.as_bytes(),
            [b'0' | b'1', _] | [b'0' | b'1', _, b'0' | b'3' | b'4', b'0' | b'5']
        ) && digits.parse::<u16>().is_ok()
    };
    offset.is_empty()
        || (offset.strip_prefix(['+', '-'])).is_some_and(|rest| is_offset(rest.replace(':', "")))
}

/// The seconds since midnight in `13:31:53.1`, `13:31:53:100423` or `31:53,1`, after any date.
pub(super) fn clock_s(cell: &str) -> Option<f64> {
    let colon = cell.find(':')?;
    let start = cell[..colon].rfind([' ', 'T', '_']).map_or(0, |at| at + 1);
    let is_of_date = |letter: char| letter.is_ascii_digit() || "-/. T_".contains(letter);
    let time = Some(&cell[start..]).filter(|_| cell[..start].chars().all(is_of_date))?;
    let (time, suffix) = time.split_at(time.find([' ', 'Z', '+', '-']).unwrap_or(time.len()));
    if !suffix.split(' ').all(is_zone) {
        return None;
    }
    let (whole, fraction) = match time.split_once(['.', ',']) {
        None if time.matches(':').count() == 3 => time.rsplit_once(':')?,
        parts => parts.unwrap_or((time, "")),
    };
    let mut seconds = 0.0;
    for part in whole.split(':') {
        seconds = 60.0 * seconds + f64::from(part.parse::<u16>().ok()?);
    }
    if let half @ ("AM" | "PM") = suffix.trim() {
        seconds = seconds % 43_200.0 + if half == "PM" { 43_200.0 } else { 0.0 };
    }
    let digit = |sum: f64, byte: u8| {
        byte.is_ascii_digit()
            .then(|| (sum + f64::from(byte - b'0')) / 10.0)
    };
    Some(seconds + fraction.bytes().rev().try_fold(0.0, digit)?)
}
