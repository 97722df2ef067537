//! Finding the header, the units and the first row of samples among a table's first lines.

use myosyn_signal::Sort;

use super::{
    cells::{Content, content},
    dialect::{Dialect, TELLING_LINES, is_comment},
    settings,
};
use crate::{ReadError, interpret::is_unit, limits::MOST_COLUMNS, table::TableError};

/// A header is looked for this many lines above the samples.
const FARTHEST_HEADER: usize = 6;

pub(super) struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    /// The whole line, without the empty cells at its end.
    pub text: String,
    pub is_comment: bool,
    contents: Vec<Content>,
}

impl Row {
    pub fn new(line: usize, bytes: &[u8], dialect: Dialect) -> Self {
        let cells: Vec<String> = dialect.cells(bytes).take(MOST_COLUMNS + 1).collect();
        let padding = [char::from(dialect.delimiter), '"', ' '];
        // Text that has been through a mail program or a web page may have no-break spaces.
        let text = dialect.text(bytes).replace(['\u{a0}', '\u{202f}'], " ");
        Self {
            line,
            text: text.trim_matches(padding).into(),
            is_comment: is_comment(bytes),
            contents: cells.iter().map(|cell| content(cell)).collect(),
            cells,
        }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn content(&self, column: usize) -> Content {
        self.contents.get(column).copied().unwrap_or(Content::Gap)
    }

    pub fn width(&self) -> usize {
        (self.cells.iter().rposition(|cell| !cell.is_empty())).map_or(0, |last| last + 1)
    }

    /// How many of these columns have numbers, and how many have words.
    fn counts(&self, columns: &[usize]) -> (usize, usize) {
        let count = |wanted: &[Content]| {
            columns
                .iter()
                .filter(|&&column| wanted.contains(&self.content(column)))
                .count()
        };
        (
            count(&[Content::Number, Content::Clock]),
            count(&[Content::Words]),
        )
    }

    /// Whether its numbers only count the columns, as pandas and Vicon write them.
    fn is_numbering(&self, columns: &[usize]) -> bool {
        let numbers = columns
            .iter()
            .filter(|&&column| self.content(column) == Content::Number);
        let numbers: Option<Vec<u32>> = numbers
            .map(|&column| self.cell(column).parse().ok())
            .collect();
        let has_corner = self.cell(0).is_empty() || self.counts(columns).1 > 0;
        let least = if has_corner { 2 } else { 3 };
        numbers.is_some_and(|mut numbers| {
            if numbers.first() > numbers.last() {
                numbers.reverse();
            }
            numbers.len() >= least
                && numbers[0] <= 1
                && numbers.iter().zip(numbers[0]..).all(|(a, b)| *a == b)
        })
    }

    /// Whether it starts with a key, as in `Range=` or `Subject:`.
    fn is_setting(&self) -> bool {
        self.cell(0).ends_with([':', '='])
    }

    /// Whether it has a word where the samples start with a number, as `CHANNEL_GAIN 1 1 1` does.
    fn has_key(&self, columns: &[usize]) -> bool {
        let is_word =
            self.content(0) == Content::Words && self.cell(0).starts_with(char::is_alphabetic);
        is_word && columns.first() == Some(&0) && !self.is_numbering(columns)
    }

    fn is_heading(&self, columns: &[usize]) -> bool {
        let (number_count, word_count) = self.counts(columns);
        let named_count = word_count + number_count * usize::from(self.is_numbering(columns));
        // pandas leaves the heading of its index empty.
        let is_index = self.cell(0).is_empty() && columns.first() == Some(&0);
        let fraction_count = (0..self.cells.len())
            .filter(|&at| self.content(at) == Content::Number && self.cell(at).contains(['.', ',']))
            .count();
        2 * (named_count + usize::from(is_index && named_count > 0)) > columns.len()
            && 2 * fraction_count <= self.width()
    }

    /// Whether it gives units, rates or periods.
    fn is_subheading(&self, columns: &[usize]) -> bool {
        let cells = || {
            columns
                .iter()
                .map(|&column| self.cell(column))
                .filter(|cell| !cell.is_empty())
        };
        let is_measure = |cell: &&str| {
            let is_quantity = |(number, unit)| content(number) == Content::Number && is_unit(unit);
            is_unit(cell)
                || cell.starts_with(['[', '(', '-']) && content(cell) != Content::Number
                || cell.split_once(' ').is_some_and(is_quantity)
        };
        2 * cells().filter(is_measure).count() > cells().count()
    }
}

pub(super) struct Layout {
    /// Everything above the header, or above the samples where there is none.
    pub preamble: Vec<Row>,
    pub header: Option<Row>,
    pub subheadings: Vec<Row>,
    /// The first rows of samples.
    pub rows: Vec<Row>,
    pub number_count: usize,
    pub is_numbered: bool,
}

impl Layout {
    pub fn new(lines: &[(usize, Vec<u8>)], dialect: Dialect) -> Result<Self, ReadError> {
        let all = lines
            .iter()
            .map(|(line, bytes)| Row::new(*line, bytes, dialect));
        let mut all: Vec<Row> = all.filter(|row| row.width() > 0).collect();
        let columns = number_columns(&all);
        let mut first = first_samples(&all, &columns)?;
        let nearby = || (first.saturating_sub(FARTHEST_HEADER)..first).rev();
        // Keys may list the names, as `CHANNEL_NAMES` does. A header then has to be a whole line of its own below
        // that list, with no number. If there is no such line, a first column that is called `channel` is no key.
        let lists_names = |row: &Row| {
            settings::lists_names(row) && row.has_key(&columns) && row.width() <= columns.len() + 1
        };
        let is_whole = |row: &Row| row.width() == columns.len() && row.counts(&columns).0 == 0;
        let names_at = all[..first].iter().rposition(lists_names);
        let may_be_header = |at: usize| {
            names_at.is_none_or(|names_at| {
                let is_plain =
                    !all[at].cell(0).contains('_') || (at > names_at && all[at].width() > 2);
                at >= names_at
                    && is_whole(&all[at])
                    && all[at].width() > 1
                    && is_plain
                    && !settings::lists_units(&all[at])
            })
        };
        let is_heading = |&at: &usize| {
            !all[at].is_comment
                && !all[at].is_setting()
                && may_be_header(at)
                && all[at].is_heading(&columns)
        };
        let is_named = |at: &usize| is_heading(at) && !all[*at].is_subheading(&columns);
        let mut header = nearby()
            .find(is_named)
            .or_else(|| nearby().find(is_heading));
        // A matrix that counts upwards goes on counting in its second row.
        let has_words = all[first].counts(&columns).1 > 0;
        let goes_on =
            |next: &Row| next.is_numbering(&columns) || counts_on(&all[first], next, &columns);
        let is_numbered = all[first].is_numbering(&columns)
            && (has_words
                || (header.is_none() && all.get(first + 1).is_some_and(|next| !goes_on(next))));
        if is_numbered {
            header = Some(first);
        } else if header.is_none() {
            header = first
                .checked_sub(1)
                .filter(|&at| uncomment(&mut all[at], dialect, &columns));
        }
        if let Some(header) = header {
            let has_values = |row: &Row| {
                // Columns that end early are not among `columns`, and a row may have nothing but gaps in those.
                let has_number = row
                    .contents
                    .iter()
                    .any(|content| matches!(content, Content::Number | Content::Clock));
                let is_gap = |cell: &String| cell.eq_ignore_ascii_case("nan");
                let has_values = row.counts(&columns).0 > 0
                    || (has_number
                        && (row.counts(&columns).1 == 0 || row.cell(0).contains(char::is_numeric)))
                    || row.cells.iter().all(is_gap);
                !row.is_comment && has_values && !row.is_subheading(&columns) && !row.is_setting()
            };
            let below = all[header + 1..].iter().position(has_values);
            first = header + 1 + below.ok_or(TableError::NoRows)?;
        }
        let mut rows = all.split_off(first);
        rows.retain(|row| !row.is_comment);
        let mut subheadings = all.split_off(header.map_or(first, |header| header + 1));
        subheadings.retain(|row| !row.is_comment && !row.is_setting());
        Ok(Self {
            header: header.and_then(|_| all.pop()),
            preamble: all,
            subheadings,
            rows,
            number_count: columns.len(),
            is_numbered,
        })
    }

    /// How many columns there are.
    pub fn width(&self) -> usize {
        let mut widths: Vec<usize> = self.rows.iter().map(Row::width).collect();
        widths.order();
        let usual = widths[widths.len() * 9 / 10];
        match &self.header {
            Some(header) => header.width().max(usual.min(header.cells.len())),
            None => usual.max(self.rows[0].width()),
        }
    }

    /// What most of a column's cells hold.
    pub fn content(&self, column: usize) -> Content {
        commonest(self.rows.iter(), column)
    }
}

/// The first row that looks like samples, whatever stands above it.
fn first_samples(all: &[Row], columns: &[usize]) -> Result<usize, ReadError> {
    // LabVIEW leaves the first column empty, below keys such as `Writer_Version 2`.
    let is_indented = (all.iter().rev().take(all.len() / 2)).all(|row| row.cell(0).is_empty());
    let is_key = |row: &Row| {
        row.has_key(columns) || (is_indented && all.len() > 1 && row.content(0) == Content::Words)
    };
    let is_data = |row: &Row| {
        let (number_count, word_count) = row.counts(columns);
        !row.is_comment
            && !is_key(row)
            && number_count > word_count
            && 2 * number_count >= columns.len()
    };
    let Some(first) = all.iter().position(is_data) else {
        let is_header = |row: &Row| row.text.contains([',', ';', '\t']) && !row.text.contains(". ");
        let is_table = all.len() < 50 && all.last().is_some_and(is_header);
        return Err(if is_table {
            TableError::NoRows.into()
        } else {
            ReadError::Foreign
        });
    };
    if 2 * all[first..]
        .iter()
        .filter(|row| !row.is_comment && row.counts(columns).0 == 0)
        .count()
        > all.len() - first
    {
        return Err(ReadError::Foreign);
    }
    Ok(first)
}

fn commonest<'a>(rows: impl Iterator<Item = &'a Row> + Clone, column: usize) -> Content {
    let count = |wanted: &Content| {
        rows.clone()
            .filter(|row| row.content(column) == *wanted)
            .count()
    };
    let contents = [Content::Words, Content::Clock, Content::Number].into_iter();
    contents
        .max_by_key(count)
        .filter(|most| count(most) > 0)
        .unwrap_or(Content::Gap)
}

/// The columns that have numbers in the later lines, where no preamble reaches.
fn number_columns(rows: &[Row]) -> Vec<usize> {
    let has_number = |row: &&Row| !row.is_comment && row.contents.contains(&Content::Number);
    let rows = rows.iter().rev().filter(has_number);
    let rows = rows
        .clone()
        .take(rows.count().div_ceil(2).min(TELLING_LINES));
    let width = rows.clone().map(Row::width).max().unwrap_or(0);
    let is_numeric = |&column: &usize| {
        matches!(
            commonest(rows.clone(), column),
            Content::Number | Content::Clock
        )
    };
    (0..width).filter(is_numeric).collect()
}

fn counts_on(row: &Row, next: &Row, columns: &[usize]) -> bool {
    let step = |&column: &usize| {
        Some(next.cell(column).parse::<f64>().ok()? - row.cell(column).parse::<f64>().ok()?)
    };
    let steps: Option<Vec<f64>> = columns.iter().map(step).collect();
    steps.is_some_and(|steps| steps.windows(2).all(|pair| pair[0] == pair[1]))
}

/// NumPy writes its header as a comment. Returns whether this is one, and makes it a header if so.
fn uncomment(row: &mut Row, dialect: Dialect, columns: &[usize]) -> bool {
    let text = row.text.trim_start_matches(['#', '%', '/', ' ']);
    let bare = Row::new(row.line, text.as_bytes(), dialect);
    let is_header = row.is_comment
        && !text.contains(['=', ':'])
        && !text.starts_with("EndOfHeader")
        && columns.last().is_some_and(|last| bare.width() == last + 1)
        && bare.is_heading(columns);
    if is_header {
        *row = bare;
    }
    is_header
}
