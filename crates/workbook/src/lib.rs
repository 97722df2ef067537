//! A sheet of an Excel workbook as a table of text, with tabs between its cells.
//!
//! It stands apart from `myosyn-formats` so that the page can leave it out of its first download.

use std::{fmt::Write, io::Cursor};

use calamine::{DataRef, Reader, Xlsx};
use serde::{Deserialize, Serialize};

const DAY_US: f64 = 86_400e6;
/// Excel has no more.
const MOST_ROWS: u32 = 1 << 20;

/// How large a table may become.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Limits {
    /// Of a row.
    pub column_count: usize,
    /// Of the text.
    pub size_bytes: usize,
}

/// One sheet.
#[derive(Default, Serialize, Deserialize)]
pub struct Table {
    /// Each row on the line of its number.
    pub text: String,
    /// Whether some cells are numbers with a fraction, which are written with a point.
    pub has_fractions: bool,
    /// The names of the sheets that could hold samples, its own first.
    pub sheets: Vec<String>,
}

/// Why there is no table.
#[derive(Debug, Serialize, Deserialize)]
pub enum WorkbookError {
    /// The file contradicts the format.
    Damaged,
    /// No sheet has a digit.
    NoNumbers,
    /// The sheet that was asked for is not among these.
    UnknownSheet(Vec<String>),
    /// A row has this many cells.
    TooWide(usize),
    /// The text has reached this many bytes.
    TooLong(usize),
}

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The sheet of this name, or else the first that has at least half as many digits as any other.
///
/// # Errors
/// Where there is none, or it is damaged or too large.
pub fn table(bytes: &[u8], wanted: Option<&str>, limits: Limits) -> Result<Table, WorkbookError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).or(Err(WorkbookError::Damaged))?;
    let is_cells = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    let names = workbook.sheets_metadata().iter().filter(is_cells);
    let mut names: Vec<String> = names.map(|sheet| sheet.name.clone()).collect();
    let mut best: Option<(usize, usize, Table)> = None;
    let mut is_empty = vec![false; names.len()];
    for (index, name) in names.iter().enumerate() {
        if wanted.is_none_or(|wanted| wanted.to_lowercase() == name.to_lowercase()) {
            let table = sheet(&mut workbook, name, limits)?;
            let digit_count = table.text.bytes().filter(u8::is_ascii_digit).count();
            is_empty[index] = digit_count == 0;
            if best
                .as_ref()
                .is_none_or(|(most, ..)| digit_count / 2 > *most)
            {
                best = Some((digit_count, index, table));
            }
        }
    }
    match best {
        None if wanted.is_some() => Err(WorkbookError::UnknownSheet(names)),
        None | Some((0, ..)) => Err(WorkbookError::NoNumbers),
        Some((_, index, table)) => {
            names[..=index].rotate_right(1);
            is_empty[..=index].rotate_right(1);
            let filled = names
                .into_iter()
                .zip(is_empty)
                .filter(|(_, is_empty)| !is_empty);
            Ok(Table {
                sheets: filled.map(|(name, _)| name).collect(),
                ..table
            })
        }
    }
}

fn sheet(workbook: &mut Workbook, name: &str, limits: Limits) -> Result<Table, WorkbookError> {
    let mut cells = (workbook.worksheet_cells_reader(name)).or(Err(WorkbookError::Damaged))?;
    let (mut table, mut place, mut last) = (Table::default(), (0, 0), None);
    let mut last_column = 0;
    while let Some(cell) = cells.next_cell().or(Err(WorkbookError::Damaged))? {
        let (row, column) = cell.get_position();
        if *cell.get_value() == DataRef::Empty {
            continue;
        }
        if last.replace((row, column)) >= Some((row, column)) || row >= MOST_ROWS {
            return Err(WorkbookError::Damaged);
        }
        if column as usize >= limits.column_count {
            return Err(WorkbookError::TooWide(column as usize + 1));
        }
        // A row that ended early would look cut off.
        while place.0 < row {
            table.end_row(&mut place, last_column);
        }
        table.text.extend((place.1..column).map(|_| '\t'));
        (place, last_column) = ((row, column), last_column.max(column));
        table.write(cell.get_value());
        if table.text.len() > limits.size_bytes {
            return Err(WorkbookError::TooLong(table.text.len()));
        }
    }
    table.end_row(&mut place, last_column);
    Ok(table)
}

impl Table {
    fn end_row(&mut self, place: &mut (u32, u32), last_column: u32) {
        let is_empty = self.text.is_empty() || self.text.ends_with('\n');
        self.text.extend(
            (place.1..last_column)
                .filter(|_| !is_empty)
                .map(|_| '\t')
                .chain(['\n']),
        );
        *place = (place.0 + 1, 0);
    }

    fn write(&mut self, value: &DataRef) {
        let text = &mut self.text;
        let mut words = |words: &str| text.write_str(&words.replace(char::is_control, " "));
        _ = match value {
            DataRef::String(own) | DataRef::DateTimeIso(own) | DataRef::DurationIso(own) => {
                words(own)
            }
            DataRef::SharedString(shared) => words(shared),
            DataRef::Int(number) => write!(text, "{number}"),
            DataRef::Float(number) => {
                self.has_fractions |= number.fract() != 0.0;
                write!(text, "{number}")
            }
            DataRef::Bool(is_so) => write!(text, "{}", u8::from(*is_so)),
            DataRef::DateTime(time) => {
                let time_us = (time.as_f64().fract() * DAY_US).round() as u64;
                let (time_s, fraction_us) = (time_us / 1_000_000, time_us % 1_000_000);
                write!(
                    text,
                    "{}:{:02}:{:02}.{fraction_us:06}",
                    time_s / 3600,
                    time_s / 60 % 60,
                    time_s % 60
                )
            }
            DataRef::Error(_) => words("#N/A"),
            DataRef::Empty => Ok(()),
        };
    }
}
