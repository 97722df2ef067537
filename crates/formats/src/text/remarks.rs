//! Lines and ends of lines among the samples that are no samples.

use myosyn_messages::Text;

use super::{
    cells::Content,
    dialect::Dialect,
    layout::{Layout, Row},
    settings,
};
use crate::warning::Warning;

/// Splits off a comment that follows a line's numbers, as LabChart's `#* squeeze` or `#2 start` does.
pub(super) fn split_comment(line: &[u8]) -> (&[u8], Option<&[u8]>) {
    let split = || {
        let (numbers, comment) = line.split_at(memchr::memchr(b'#', line)?);
        let is_numeric = |byte: &u8| !byte.is_ascii_alphabetic() || b"eENaInf".contains(byte);
        let after_mark = comment[1..]
            .iter()
            .position(|byte| !b"*0123456789".contains(byte))?;
        let text = comment[1 + after_mark..].strip_prefix(b" ")?;
        let numbers = numbers.strip_suffix(b"\"").unwrap_or(numbers);
        let (_, numbers) = numbers
            .split_last()
            .filter(|(last, _)| b" \t,;|".contains(last))?;
        let padding = text
            .iter()
            .rev()
            .take_while(|byte| b" \t,;|\"".contains(byte))
            .count();
        (numbers.iter().all(is_numeric) && numbers.iter().any(u8::is_ascii_digit))
            .then_some((numbers, Some(&text[..text.len() - padding])))
    };
    split().unwrap_or((line, None))
}

/// What a line among the samples is, where it is not a faulty row of them.
enum Interruption {
    /// One of the lines above the table again, as where blocks follow each other.
    Heading { starts_block: bool },
    /// The same, but it gives other channels, units or another rate.
    OtherHeading,
    /// Words of its own.
    Remark,
}

/// The lines above a table, by which later ones are known, and what has been passed over.
#[derive(Default)]
pub(super) struct Headings {
    /// Each line's first words without digits, and its cells if the samples depend on them.
    lines: Vec<(String, Option<Vec<String>>)>,
    number_count: usize,
    /// Where later blocks start, and where remarks are.
    block_lines: Vec<usize>,
    remark_lines: Vec<usize>,
    other_block_line: Option<usize>,
}

fn first_words(row: &Row) -> String {
    let first = row
        .cells
        .iter()
        .find(|cell| cell.contains(char::is_alphabetic));
    first.map_or(String::new(), |cell| {
        cell.replace(|letter: char| !letter.is_alphabetic(), "")
    })
}

fn filled(row: &Row) -> Vec<String> {
    row.cells
        .iter()
        .filter(|cell| !cell.is_empty())
        .cloned()
        .collect()
}

impl Headings {
    pub fn of(layout: &Layout) -> Self {
        let preamble = layout
            .preamble
            .iter()
            .filter(|row| !row.is_comment)
            .map(|row| (row, settings::defines_samples(row)));
        let own = layout
            .header
            .iter()
            .chain(&layout.subheadings)
            .map(|row| (row, true));
        let line =
            |(row, is_binding): (&Row, bool)| (first_words(row), is_binding.then(|| filled(row)));
        Self {
            lines: preamble
                .chain(own)
                .map(line)
                .filter(|(words, _)| !words.is_empty())
                .collect(),
            number_count: layout.number_count,
            ..Self::default()
        }
    }

    /// Whether a line that has faulty cells is no row of samples at all. `last_line` is the last that was.
    pub fn passes_over(
        &mut self,
        (number, line): (usize, &[u8]),
        last_line: usize,
        dialect: Dialect,
    ) -> bool {
        match self.interruption(line, dialect) {
            Some(Interruption::Heading { starts_block }) => {
                self.block_lines.extend(starts_block.then_some(number));
            }
            Some(Interruption::Remark) => self.remark_lines.push(number),
            Some(Interruption::OtherHeading) => {
                self.other_block_line = self
                    .block_lines
                    .pop_if(|line| *line > last_line)
                    .or(Some(number));
            }
            None => return false,
        }
        true
    }

    /// Whether a block of another kind has begun, which ends the table.
    pub fn is_at_other_block(&self) -> bool {
        self.other_block_line.is_some()
    }

    pub fn warnings(&self) -> impl Iterator<Item = Text> {
        let blocks = self.block_lines.first().map(|&line| Warning::Blocks {
            count: self.block_lines.len() + 1,
            line,
        });
        let remarks = self.remark_lines.first().map(|&line| Warning::Remarks {
            count: self.remark_lines.len(),
            line,
        });
        let other = self
            .other_block_line
            .map(|line| Warning::OtherBlock { line });
        [blocks, remarks, other]
            .into_iter()
            .flatten()
            .map(Text::from)
    }

    fn interruption(&self, line: &[u8], dialect: Dialect) -> Option<Interruption> {
        let row = Row::new(0, line, dialect);
        let (words, cells) = (first_words(&row), filled(&row));
        let is_opened_by_words = row
            .cells
            .iter()
            .position(|cell| !cell.is_empty())
            .is_some_and(|at| row.content(at) == Content::Words);
        let mut alike = self
            .lines
            .iter()
            .enumerate()
            .filter(|(_, (own, _))| *own == words && is_opened_by_words)
            .peekable();
        if alike.peek().is_some() {
            let same = alike.find(|(_, (_, own))| own.as_ref().is_none_or(|own| *own == cells));
            return Some(same.map_or(Interruption::OtherHeading, |(index, _)| {
                Interruption::Heading {
                    starts_block: index == 0,
                }
            }));
        }
        // As many words as there are columns would be a row of faulty cells, or another table's header.
        let has_numbers = (0..row.cells.len())
            .any(|at| matches!(row.content(at), Content::Number | Content::Clock));
        (is_opened_by_words && !has_numbers && cells.len() < self.number_count)
            .then_some(Interruption::Remark)
    }
}
