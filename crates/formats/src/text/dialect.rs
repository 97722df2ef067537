//! How a table is written: its encoding, its delimiter and its decimal mark.

use std::borrow::Cow;

use myosyn_messages::Text;

use super::{
    cells::{Cells, Content, SPACES, content, trimmed},
    settings::is_names_key,
};
use crate::{
    Choices, ReadError,
    encoding::CodePage,
    error::Cause,
    table::{
        TableError,
        number::{Evidence, evidence},
        quotation,
    },
    warning::Warning,
};

/// A comma comes late, since it may be a decimal mark.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', SPACES];
/// Of the first lines, this many of the last stand for the table.
pub(super) const TELLING_LINES: usize = 60;

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    /// Of whatever is not UTF-8.
    pub code_page: CodePage,
    pub delimiter: u8,
    pub decimal_mark: char,
}

impl Dialect {
    /// Its decimal mark is yet to be settled.
    pub fn new(lines: &[(usize, Vec<u8>)], choices: &Choices) -> Result<Self, ReadError> {
        let code_page = match &choices.encoding {
            None => CodePage::WESTERN,
            Some(label) => CodePage::named(label).ok_or_else(|| {
                ReadError::BadChoice(
                    Cause::UnknownEncoding {
                        label: quotation(label),
                    }
                    .to_string(),
                )
            })?,
        };
        let with = |delimiter| Self {
            code_page,
            delimiter,
            decimal_mark: '.',
        };
        let has_digit = |line: &&[u8]| line.iter().any(u8::is_ascii_digit) && !is_comment(line);
        let rows = lines
            .iter()
            .rev()
            .map(|(_, line)| &line[..])
            .filter(has_digit);
        let count = rows.clone().count().div_ceil(2).min(TELLING_LINES);
        let rows: Vec<&[u8]> = rows.take(count).collect();
        let splits = |dialect: &Self| {
            let split_count = rows.iter().filter(|row| dialect.splits(row)).count();
            2 * split_count > rows.len()
        };
        Ok(match DELIMITERS.into_iter().map(with).find(splits) {
            Some(dialect) if !dialect.splits_decimals(lines, choices) => dialect,
            Some(_) => with(b';'),
            // One column shows no delimiter, but a line above it that lists its name may.
            None => {
                let lists_name = |dialect: &Self| {
                    lines.iter().any(|(_, line)| {
                        dialect.cells(line).next().is_some_and(|first| {
                            is_names_key(&first) && dialect.cells(line).count() > 1
                        })
                    })
                };
                [b'\t', b',']
                    .into_iter()
                    .map(with)
                    .find(lists_name)
                    .unwrap_or(with(b';'))
            }
        })
    }

    /// Whether the delimiter cuts the line into cells, some of which are numbers.
    fn splits(self, line: &[u8]) -> bool {
        let cells: Vec<String> = self.cells(line).take(64).collect();
        let is_number = |cell: &String| matches!(content(cell), Content::Number | Content::Clock);
        let is_unsplit = |cell: &&String| cell.ends_with([',', ';']);
        cells.len() > 1
            && cells.iter().any(is_number)
            && 2 * cells.iter().filter(is_unsplit).count() < cells.len()
    }

    /// Whether what looks like two columns of whole numbers is one column with decimal commas.
    fn splits_decimals(self, lines: &[(usize, Vec<u8>)], choices: &Choices) -> bool {
        let (mut is_shown, mut has_numbers) = (choices.decimal_mark == Some(','), false);
        for (_, line) in lines.iter().filter(|(_, line)| !is_comment(line)) {
            let line = self.text(line);
            let parts = trimmed(&line).split_once(',');
            let is_digits = |part: &str| part.bytes().all(|byte| b"0123456789eE-".contains(&byte));
            match parts {
                Some((whole, fraction))
                    if is_digits(whole) && is_digits(fraction) && !fraction.starts_with('-') =>
                {
                    is_shown |= whole == "-0" || (fraction.starts_with('0') && fraction.len() > 1);
                    has_numbers = true;
                }
                Some(_) => return false,
                // A heading for one column, or a whole number among the others.
                None => is_shown |= !has_numbers && !trimmed(&line).contains(' '),
            }
        }
        self.delimiter == b',' && is_shown && choices.decimal_mark != Some('.')
    }

    pub fn text(self, bytes: &[u8]) -> Cow<'_, str> {
        self.code_page.text(bytes)
    }

    pub fn cells(self, line: &[u8]) -> impl Iterator<Item = String> {
        let cells = Cells::new(line, self.delimiter);
        cells.map(move |cell| trimmed(&self.text(cell)).replace("\"\"", "\""))
    }
}

/// A remark, or the fence of a table that was copied from a web page.
pub(super) fn is_comment(line: &[u8]) -> bool {
    let line = line.strip_prefix(b"\"").unwrap_or(line);
    let errors: [&[u8]; 6] = [
        b"#N/A", b"#DIV/0!", b"#VALUE!", b"#REF!", b"#NUM!", b"#NAME?",
    ];
    match line {
        [b'#', ..] => !errors.iter().any(|error| line.starts_with(error)),
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', ..] | [b's', b'e', b'p', b'=', ..] => true,
        _ => false,
    }
}

/// What the numbers so far show of the decimal mark.
#[derive(Default)]
pub(super) struct Marks {
    point_line: Option<usize>,
    comma_line: Option<usize>,
    doubt: Option<(usize, String, char)>,
}

impl Marks {
    pub fn note(&mut self, line: usize, cell: &str) {
        match evidence(cell) {
            Evidence::Nothing => {}
            _ if content(cell) != Content::Number => {}
            Evidence::Decimal('.') => _ = self.point_line.get_or_insert(line),
            Evidence::Decimal(_) => _ = self.comma_line.get_or_insert(line),
            Evidence::Either(mark) => _ = self.doubt.get_or_insert((line, quotation(cell), mark)),
        }
    }

    pub fn is_settled(&self) -> bool {
        self.point_line.or(self.comma_line).is_some()
    }

    pub fn decimal_mark(self, delimiter: u8, warnings: &mut Vec<Text>) -> Result<char, TableError> {
        match (self.point_line, self.comma_line, self.doubt) {
            (Some(point), Some(comma), _) => Err(TableError::MixedMarks(point, comma)),
            (None, Some(_), _) => Ok(','),
            // Where points set off thousands, cells are not separated by commas.
            (None, None, Some((_, _, '.'))) if delimiter == b',' => Ok('.'),
            (None, None, Some((line, cell, '.'))) if delimiter != b';' => {
                warnings.push(Warning::DecimalPoint { cell, line }.into());
                Ok('.')
            }
            (None, None, Some((line, cell, _))) => Err(TableError::Ambiguous { line, cell }),
            _ => Ok('.'),
        }
    }
}
