//! Tables of text, such as CSV, however a spreadsheet or a script saved them.

mod cell;
pub(crate) mod number;
mod record;
mod writer;

use myosyn_messages::{Message, Text};

pub use cell::{BYTE_ORDER_MARK, text};
pub(crate) use cell::{guarded, restored};
use number::Evidence;
use record::{Record, records};
pub use writer::CsvWriter;

use crate::{
    encoding::{self, CodePage, Unicode},
    warning::Warning,
};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// Titles and a recorder's settings may come before the header.
const MOST_LEADING_LINES: usize = 200;
const LONGEST_QUOTATION: usize = 40;
/// One of these, and no number, marks a row of units under the header.
const UNITS: [&str; 6] = ["s", "ms", "mm", "cm", "m", "percent"];

/// Why a table could not be read. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum TableError {
    NotText,
    #[message(remedy, remedy = Text::from_english(remedy))]
    NoHeader(&'static str),
    NoRows,
    #[message(line)]
    OpenQuote(usize),
    #[message(line)]
    LongRow(usize),
    #[message(line)]
    ShortRow(usize),
    NotANumber {
        line: usize,
        heading: String,
        cell: String,
    },
    Ambiguous {
        line: usize,
        cell: String,
    },
    #[message(point_line, comma_line)]
    MixedMarks(usize, usize),
}

/// A header and the rows under it, without blank rows, comments and repeats of the header.
pub struct Table {
    headings: Vec<String>,
    rows: Vec<Record>,
    delimiter: u8,
    is_legacy: bool,
    /// The lines of the comments that have several cells, and so could have been meant as rows.
    doubtful_comments: Vec<usize>,
}

/// A heading without its case, spaces and punctuation: "Time (s)" and `time_s` are both `times`.
pub fn key(heading: &str) -> String {
    let spelt = heading.to_lowercase().replace('%', "percent");
    spelt.replace(|letter: char| !letter.is_alphanumeric(), "")
}

impl Table {
    /// Reads from the first line that `is_header` accepts, which also settles the delimiter.
    /// `remedy` ends the message if there is none.
    ///
    /// # Errors
    /// Where it is no such table, or its rows do not fit its header.
    pub fn read(
        bytes: &[u8],
        is_header: impl Fn(&[String]) -> bool,
        remedy: &'static str,
    ) -> Result<Self, TableError> {
        let (text, is_legacy) = decode(bytes)?;
        let mut offset = 0;
        for (index, line) in (text.split_inclusive('\n').take(MOST_LEADING_LINES)).enumerate() {
            offset += line.len();
            for delimiter in DELIMITERS {
                let record = records(line, delimiter, index).next().unwrap_or_default();
                let headings: Vec<String> = record.cells().map(String::from).collect();
                if is_header(&headings) {
                    let mut table = Self {
                        headings,
                        rows: Vec::new(),
                        delimiter,
                        is_legacy,
                        doubtful_comments: Vec::new(),
                    };
                    table.take_rows(&text[offset..], index + 1)?;
                    let is_whole = is_header(&table.headings);
                    return is_whole
                        .then_some(table)
                        .ok_or(TableError::NoHeader(remedy));
                }
            }
        }
        Err(TableError::NoHeader(remedy))
    }

    /// The header's cells.
    pub fn headings(&self) -> &[String] {
        &self.headings
    }

    /// What to know of how it was read.
    pub fn warning(&self) -> Option<String> {
        self.warning_text().map(|text| text.to_string())
    }

    /// The same, to be worded in any language.
    pub fn warning_text(&self) -> Option<Text> {
        self.is_legacy.then(|| Warning::LegacyTable.into())
    }

    /// The line of each row.
    pub fn lines(&self) -> Vec<usize> {
        self.rows.iter().map(|row| row.line).collect()
    }

    /// A column as text.
    pub fn texts(&self, column: usize) -> impl Iterator<Item = &str> {
        self.cells(column).map(|(_, cell)| cell::unguarded(cell))
    }

    /// A column of people's own sentences, with their quotation marks and without any guard of [`text`].
    pub fn sentences(&self, column: usize) -> impl Iterator<Item = String> {
        (self.rows.iter()).map(move |row| restored(row.sentence(column)))
    }

    /// The lines that were passed over for beginning with `#`, though they have several cells.
    pub fn doubtful_comments(&self) -> &[usize] {
        &self.doubtful_comments
    }

    /// These columns as numbers, with NaN in empty cells and for words such as NA. They are read
    /// together because one of them may show which decimal mark all of them have.
    ///
    /// # Errors
    /// Where a cell is no number, or could be two different ones.
    pub fn numbers(&self, columns: &[usize]) -> Result<Vec<Vec<f64>>, TableError> {
        let mark = self.decimal_mark(columns)?;
        let read = |&column: &usize| {
            let parse = |(line, cell)| {
                number::parse(cell, mark).ok_or_else(|| TableError::NotANumber {
                    line,
                    heading: quotation(self.headings.get(column).map_or("", String::as_str)),
                    cell: quotation(cell),
                })
            };
            self.cells(column).map(parse).collect()
        };
        columns.iter().map(read).collect()
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = (usize, &str)> {
        (self.rows.iter()).map(move |row| (row.line, row.cell(column)))
    }

    fn take_rows(&mut self, text: &str, header_line: usize) -> Result<(), TableError> {
        let named = |cell: &String| !cell.is_empty();
        let width = self.headings.iter().rposition(named).map_or(0, |at| at + 1);
        for row in records(text, self.delimiter, header_line) {
            if row.is_open {
                return Err(TableError::OpenQuote(row.line));
            }
            let is_number = |cell| number::parse(cell, '.').is_some_and(f64::is_finite);
            let is_comment = row.cell(0).starts_with('#') && !row.cells().any(is_number);
            if is_comment && !row.cell(1).is_empty() && !row.cells().eq(&self.headings) {
                self.doubtful_comments.push(row.line);
            }
            if is_comment || row.cells().all(str::is_empty) || row.cells().eq(&self.headings) {
                continue;
            }
            if row.cells().skip(width).any(|cell| !cell.is_empty()) {
                return Err(TableError::LongRow(row.line));
            }
            let has_unit = || row.cells().any(|cell| UNITS.contains(&&*key(cell)));
            let has_digit = || row.cells().any(|cell| cell.contains(char::is_numeric));
            if self.rows.is_empty() && has_unit() && !has_digit() {
                self.take_units(&row);
            } else {
                self.rows.push(row);
            }
        }
        let (last, others) = self.rows.split_last().ok_or(TableError::NoRows)?;
        // Some writers leave off empty cells, but then the last row is seldom the only short one.
        if last.len() < width && others.iter().all(|row| row.len() >= width) {
            return Err(TableError::ShortRow(last.line));
        }
        Ok(())
    }

    /// Adds each unit to its heading, unless that ends in it already.
    fn take_units(&mut self, row: &Record) {
        for (heading, unit) in self.headings.iter_mut().zip(row.cells()) {
            let last_word = heading.rsplit([' ', '_', '(', '[']).next().unwrap_or("");
            if !key(unit).is_empty() && key(last_word) != key(unit) {
                *heading += &format!(" {unit}");
            }
        }
    }

    fn decimal_mark(&self, columns: &[usize]) -> Result<char, TableError> {
        let (mut point, mut comma, mut doubt) = (None, None, None);
        for (line, cell) in columns.iter().flat_map(|&column| self.cells(column)) {
            match number::evidence(cell) {
                // Words are for `numbers` to report.
                Evidence::Decimal('.') if point.is_none() => {
                    point = number::parse(cell, '.').map(|_| line);
                }
                Evidence::Decimal(',') if comma.is_none() => {
                    comma = number::parse(cell, ',').map(|_| line);
                }
                // Where points set off thousands, cells are not separated by commas.
                Evidence::Either(mark) if mark == ',' || self.delimiter != b',' => {
                    doubt = doubt.or(Some((line, cell)));
                }
                _ => {}
            }
        }
        match (point, comma, doubt) {
            (Some(point), Some(comma), _) => Err(TableError::MixedMarks(point, comma)),
            (None, Some(_), _) => Ok(','),
            (None, None, Some((line, cell))) => Err(TableError::Ambiguous {
                line,
                cell: quotation(cell),
            }),
            _ => Ok('.'),
        }
    }
}

/// The text, with every line ended by one line feed, and whether it was not Unicode.
fn decode(bytes: &[u8]) -> Result<(String, bool), TableError> {
    let is_legacy = Unicode::of(bytes).is_none() && str::from_utf8(bytes).is_err();
    // Numbers and headings are the same in every code page, so only names can come out wrong.
    let text = if is_legacy {
        CodePage::WESTERN.text(bytes)
    } else {
        encoding::unicode(bytes)
    };
    let text = text.trim_end_matches('\u{1a}');
    if text.contains('\0') {
        return Err(TableError::NotText);
    }
    Ok((
        text.replace("\r\n", "\n").replace('\r', "\n") + "\n",
        is_legacy,
    ))
}

/// A file's own words, fit for a one-line message.
pub fn quotation(cell: &str) -> String {
    let shown = cell.chars().take(LONGEST_QUOTATION);
    shown.filter(|letter| !letter.is_control()).collect()
}

/// A few of a file's own names, fit for a message.
pub(crate) fn some_names<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>) -> Text {
    const SHOWN_COUNT: usize = 6;
    let mut names = names.into_iter();
    let quoted = |name: Name| format!("\"{}\"", quotation(name.as_ref()));
    let shown: Vec<String> = names.by_ref().take(SHOWN_COUNT).map(quoted).collect();
    match names.count() {
        0 if shown.is_empty() => Names::Nothing,
        0 => Names::All { shown },
        more => Names::First { shown, more },
    }
    .into()
}

/// A few of a file's own names, in quotation marks.
#[derive(Message)]
enum Names {
    Nothing,
    All { shown: Vec<String> },
    First { shown: Vec<String>, more: usize },
}
