//! Cutting text into records. The `csv` crate's own layer over this parser brings nothing we use.

use csv_core::{ReadRecordResult, ReaderBuilder};

/// The cells of one row.
#[derive(Default)]
pub(super) struct Record {
    /// Where it starts, counting from 1.
    pub line: usize,
    /// Whether the text ended inside its quotes.
    pub is_open: bool,
    text: String,
    ends: Vec<usize>,
}

impl Record {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Without the spaces around it, or the quotes that a space before them has left in.
    pub fn cell(&self, column: usize) -> &str {
        (self.whole_cell(column)).trim_matches(|letter| is_blank(letter) || letter == '"')
    }

    /// The same, but with any quotation marks that belong to its words.
    pub fn sentence(&self, column: usize) -> &str {
        let whole = self.whole_cell(column);
        let cell = whole.trim_matches(is_blank);
        let inside = cell
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        inside
            .filter(|_| whole.starts_with(is_blank))
            .unwrap_or(cell)
    }

    fn whole_cell(&self, column: usize) -> &str {
        let end = |column: usize| self.ends.get(column).copied();
        let range = column.checked_sub(1).map_or(Some(0), end).zip(end(column));
        (range.and_then(|(start, end)| self.text.get(start..end))).unwrap_or("")
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|column| self.cell(column))
    }
}

fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
}

/// The records of a text that ends with a line feed and has so many lines before it.
pub(super) fn records(text: &str, delimiter: u8, before: usize) -> impl Iterator<Item = Record> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut input, mut cells, mut ends) = (text.as_bytes(), vec![0; 256], vec![0; 32]);
    std::iter::from_fn(move || {
        let blank_count = input.iter().take_while(|&&byte| byte == b'\n').count();
        let line = before + reader.line() as usize + blank_count;
        let (mut length, mut count) = (0, 0);
        loop {
            let is_open = input.is_empty();
            let (result, read, written, ended) =
                reader.read_record(input, &mut cells[length..], &mut ends[count..]);
            (input, length, count) = (&input[read..], length + written, count + ended);
            match result {
                ReadRecordResult::InputEmpty => {}
                ReadRecordResult::OutputFull => cells.resize(2 * cells.len(), 0),
                ReadRecordResult::OutputEndsFull => ends.resize(2 * ends.len(), 0),
                ReadRecordResult::End => return None,
                ReadRecordResult::Record => {
                    return Some(Record {
                        line,
                        is_open,
                        text: String::from_utf8_lossy(&cells[..length]).into(),
                        ends: ends[..count].into(),
                    });
                }
            }
        }
    })
}
