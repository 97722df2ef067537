//! Reading the rows of samples.

use std::collections::HashMap;

use myosyn_signal::Sort;

use super::{
    cells::{Cells, Content, clock_s, trimmed, value},
    dialect::{Dialect, is_comment},
    lines::Lines,
    remarks::{Headings, split_comment},
    vendors::Vendor,
};
use crate::{
    ReadError, Source,
    interpret::SampleSink,
    table::{TableError, quotation, restored},
    warning::Warning,
};

const BATCH_VALUES: usize = 1 << 15;
const MOST_WORDS: usize = 65_535;
const DAY_S: f64 = 86_400.0;

/// How one column's cells become numbers.
pub(super) struct Field {
    pub heading: String,
    pub content: Content,
    /// Whether it holds dates, among which 0 is none.
    pub is_date: bool,
    /// The number from 1 that stands for each word.
    pub words: HashMap<String, usize>,
    pub last_s: Option<f64>,
}

pub(super) struct Rows<'a> {
    pub source: &'a dyn Source,
    pub dialect: Dialect,
    pub vendor: Vendor,
    pub first_line: usize,
    pub fields: Vec<Field>,
    /// Whether columns may end before the table does, as where they have different rates.
    pub is_ragged: bool,
    /// Whether the last field is for the comments that follow some rows.
    pub has_comments: bool,
    pub header: Vec<String>,
    pub headings: Headings,
}

impl Field {
    pub fn new(heading: String, content: Content) -> Self {
        Self {
            heading,
            content,
            is_date: false,
            words: HashMap::new(),
            last_s: None,
        }
    }

    fn read(&mut self, cell: &str, decimal_mark: char) -> Option<f64> {
        match self.content {
            Content::Words if cell.is_empty() => Some(f64::NAN),
            Content::Words if cell == "0" => Some(0.0),
            Content::Words => {
                let (word, count) = (&restored(cell), self.words.len());
                if count < MOST_WORDS && !self.words.contains_key(word) {
                    self.words.insert(word.into(), count + 1);
                }
                Some(
                    self.words
                        .get(word)
                        .map_or(f64::NAN, |&number| number as f64),
                )
            }
            Content::Clock => {
                let Some(time_s) = clock_s(cell) else {
                    return value(cell, decimal_mark).map(|_| f64::NAN);
                };
                let days = ((self.last_s.unwrap_or(time_s) - time_s) / DAY_S).round();
                Some(*self.last_s.insert(time_s + days * DAY_S))
            }
            _ => value(cell, decimal_mark),
        }
    }

    fn error(&self, line: usize, cell: &str) -> ReadError {
        let (heading, cell) = (quotation(&self.heading), quotation(cell));
        TableError::NotANumber {
            line,
            heading,
            cell,
        }
        .into()
    }
}

/// Reads the cells of lines.
struct Parser {
    dialect: Dialect,
    /// Whether points and commas are exchanged, so that decimal commas take the quick way too.
    swaps: bool,
}

fn swap_marks(bytes: &[u8], swapped: &mut Vec<u8>) {
    swapped.clear();
    swapped.extend(bytes.iter().map(|&byte| match byte {
        b',' => b'.',
        b'.' => b',',
        other => other,
    }));
}

impl Parser {
    fn new(dialect: Dialect) -> Self {
        let swaps = dialect.decimal_mark == ',' && dialect.delimiter != b',';
        Self { dialect, swaps }
    }

    fn cells<'a>(&self, mut line: &'a [u8], scratch: &'a mut Vec<u8>) -> Cells<'a> {
        if self.swaps {
            swap_marks(line, scratch);
            line = scratch;
        }
        Cells::new(line, self.dialect.delimiter)
    }

    /// None at the line's end. The error is the cell.
    #[inline(always)]
    fn next(&self, cells: &mut Cells, field: &mut Field) -> Option<Result<f64, String>> {
        let is_quick =
            field.content == Content::Number && (self.swaps || self.dialect.decimal_mark == '.');
        if is_quick && let Some(value) = cells.next_plain() {
            return Some(Ok(if field.is_date && value == 0.0 {
                f64::NAN
            } else {
                value
            }));
        }
        self.next_unusual(cells, field)
    }

    fn next_unusual(&self, cells: &mut Cells, field: &mut Field) -> Option<Result<f64, String>> {
        let (mut cell, mut restored) = (cells.next()?, Vec::new());
        if self.swaps {
            swap_marks(cell, &mut restored);
            cell = &restored;
        }
        let cell = self.dialect.text(cell);
        let cell = trimmed(&cell);
        Some(
            field
                .read(cell, self.dialect.decimal_mark)
                .ok_or_else(|| cell.into()),
        )
    }
}

/// Rows that wait to be delivered column by column.
struct Batch {
    values: Vec<f64>,
    width: usize,
    first_row: usize,
    /// How many values each column has delivered.
    lengths: Vec<usize>,
    run: Vec<f64>,
}

impl Batch {
    fn new(width: usize) -> Self {
        Self {
            values: Vec::new(),
            width,
            first_row: 0,
            lengths: vec![0; width],
            run: Vec::new(),
        }
    }

    /// In a ragged table, empty cells are held back until something follows them.
    fn deliver(&mut self, sink: &mut SampleSink, is_ragged: bool) {
        for (column, length) in self.lengths.iter_mut().enumerate() {
            self.run.clear();
            (self.run).extend(self.values.chunks_exact(self.width).map(|row| row[column]));
            while is_ragged && self.run.pop_if(|value| value.is_nan()).is_some() {}
            if !self.run.is_empty() {
                if *length < self.first_row {
                    sink.take(column, *length, &vec![f64::NAN; self.first_row - *length]);
                }
                sink.take(column, self.first_row, &self.run);
                *length = self.first_row + self.run.len();
            }
        }
        self.first_row += self.values.len() / self.width;
        self.values.clear();
    }
}

impl Rows<'_> {
    pub fn read_samples(mut self, sink: &mut SampleSink) -> Result<(), ReadError> {
        let (width, parser) = (self.fields.len(), Parser::new(self.dialect));
        let mut batch = Batch::new(width);
        let (mut lines, mut scratch) = (Lines::new(self.source)?, Vec::new());
        // A faulty row is a cut-off record if it is the last, so it waits for the next.
        let (mut fault, mut short_lines, mut last_line) = (None::<ReadError>, Vec::new(), 0);
        let cell_count = width - usize::from(self.has_comments);
        while let Some((number, line)) = lines.next()? {
            if number < self.first_line || is_comment(line) {
                continue;
            }
            let (line, comment) = if self.has_comments {
                split_comment(line)
            } else {
                (line, None)
            };
            if batch.values.len() >= BATCH_VALUES && short_lines.last() != Some(&last_line) {
                batch.deliver(sink, self.is_ragged);
            }
            let (start, mut cells) = (batch.values.len(), parser.cells(line, &mut scratch));
            let mut bad = None;
            for (column, field) in self.fields[..cell_count].iter_mut().enumerate() {
                let value = match parser.next(&mut cells, field) {
                    None => break,
                    // No label is negative, so it is mended with the other strays.
                    Some(Err(_)) if bad.is_none() && sink.takes_stray(column) => -1.0,
                    Some(Err(cell)) if sink.is_wanted(column) => {
                        bad = bad.or_else(|| Some(field.error(number, &cell)));
                        f64::NAN
                    }
                    Some(value) => value.unwrap_or(f64::NAN),
                };
                batch.values.push(value);
            }
            let count = batch.values.len() - start;
            let is_void = batch.values[start..].iter().all(|value| value.is_nan());
            if (is_void || bad.is_some()) && self.is_filler(line) {
                batch.values.truncate(start);
                continue;
            }
            if self.vendor == Vendor::Vicon && bad.is_some() && self.is_section(line) {
                batch.values.truncate(start);
                sink.warnings.push(Warning::Section { number }.into());
                break;
            }
            if bad.is_some()
                && self
                    .headings
                    .passes_over((number, line), last_line, self.dialect)
            {
                batch.values.truncate(start);
                if self.headings.is_at_other_block() {
                    break;
                }
                continue;
            }
            if let Some(fault) = fault {
                return Err(fault);
            }
            // Trigno Discover lists its markers to the right of the samples.
            if self.vendor != Vendor::TrignoDiscover
                && cells.any(|cell| !trimmed(&self.dialect.text(cell)).is_empty())
            {
                return Err(bad.unwrap_or(TableError::LongRow(number).into()));
            }
            if count == cell_count
                && let Some(bad) = bad
            {
                return Err(bad);
            }
            let is_signal_missing =
                (count..cell_count).any(|column| self.fields[column].content == Content::Number);
            if (is_signal_missing && !self.is_ragged) || bad.is_some() {
                short_lines.push(number);
            }
            (fault, last_line) = (bad, number);
            batch.values.resize(start + width, f64::NAN);
            if let Some(comment) = comment {
                batch.values[start + cell_count] = self.fields[cell_count]
                    .read(trimmed(&self.dialect.text(comment)), '.')
                    .unwrap_or(f64::NAN);
            }
        }
        sink.warnings.extend(self.headings.warnings());
        if short_lines.pop_if(|line| *line == last_line).is_some() {
            batch
                .values
                .truncate(batch.values.len().saturating_sub(width));
            sink.warnings.push(Warning::CutLine { last_line }.into());
        }
        batch.deliver(sink, self.is_ragged);
        sink.warnings.extend(short_lines.first().map(|line| {
            Warning::ShortLines {
                count: short_lines.len(),
                line: *line,
            }
            .into()
        }));
        self.deliver_words(sink);
        Ok(())
    }

    fn deliver_words(self, sink: &mut SampleSink) {
        for (column, field) in self
            .fields
            .into_iter()
            .enumerate()
            .filter(|(_, field)| !field.words.is_empty())
        {
            let mut words: Vec<_> = field.words.into_iter().collect();
            words.order_by_key(|(_, number)| *number);
            (sink.vocabularies).insert(column, words.into_iter().map(|(word, _)| word).collect());
        }
    }

    /// Whether a line is empty, or repeats the header as where files have been joined.
    fn is_filler(&self, line: &[u8]) -> bool {
        let cells = || self.dialect.cells(line).filter(|cell| !cell.is_empty());
        cells().next().is_none() || cells().eq(self.header.iter().cloned())
    }

    fn is_section(&self, line: &[u8]) -> bool {
        let title = self.dialect.cells(line).next().unwrap_or_default();
        [
            "Trajectories",
            "Model Outputs",
            "Segments",
            "Joints",
            "Events",
        ]
        .contains(&title.as_str())
    }

    /// For a table with a row for each channel, whose first cells are no samples.
    pub fn read_transposed(
        mut self,
        skipped_cells: usize,
        sink: &mut SampleSink,
    ) -> Result<(), ReadError> {
        let parser = Parser::new(self.dialect);
        let (mut lines, mut scratch, mut run) = (Lines::new(self.source)?, Vec::new(), Vec::new());
        let mut column = 0;
        while let Some((number, line)) = lines.next()? {
            if number < self.first_line || is_comment(line) || self.is_filler(line) {
                continue;
            }
            let field = self.fields.get_mut(column).ok_or(ReadError::Unreadable)?;
            let padding = |byte: &u8| *byte == self.dialect.delimiter || byte.is_ascii_whitespace();
            let length = line.len() - line.iter().rev().take_while(|byte| padding(byte)).count();
            let (mut cells, mut first) = (parser.cells(&line[..length], &mut scratch), 0);
            cells.by_ref().take(skipped_cells).for_each(drop);
            while let Some(value) = parser.next(&mut cells, field) {
                run.push(value.map_err(|cell| field.error(number, &cell))?);
                if run.len() == BATCH_VALUES {
                    sink.take(column, first, &run);
                    first += run.len();
                    run.clear();
                }
            }
            sink.take(column, first, &run);
            run.clear();
            column += 1;
        }
        Ok(())
    }
}
