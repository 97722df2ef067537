//! Writing CSV.

use std::{
    fmt::{Display, Write as _},
    io,
};

use super::cell::{BYTE_ORDER_MARK, quoted, text};

/// Builds a table cell by cell, with commas between them and the quotes of RFC 4180.
#[derive(Clone, Debug, Default)]
pub struct CsvWriter {
    csv: String,
    is_in_row: bool,
    has_crlf: bool,
}

impl CsvWriter {
    /// Plain UTF-8, for scripts. Rows end with a line feed.
    pub fn new() -> Self {
        Self::default()
    }

    /// Starts with a byte-order mark, which Excel needs for any letter beyond ASCII.
    pub fn with_byte_order_mark() -> Self {
        Self {
            csv: BYTE_ORDER_MARK.into(),
            ..Self::default()
        }
    }

    /// Rows end with a carriage return and a line feed.
    #[must_use]
    pub fn crlf(self) -> Self {
        Self {
            has_crlf: true,
            ..self
        }
    }

    /// Words that may come from a person or a file. A spreadsheet never takes them for a formula.
    pub fn text(&mut self, words: &str) -> &mut Self {
        self.start_cell().push_str(&text(words));
        self
    }

    /// A cell of [`text`](Self::text) for each.
    pub fn texts(&mut self, cells: &[&str]) -> &mut Self {
        cells.iter().fold(self, |csv, words| csv.text(words))
    }

    /// A cell for each of the `names`, which have commas between them.
    pub fn headings(&mut self, names: &str) -> &mut Self {
        names.split(',').fold(self, Self::text)
    }

    /// A number, or the program's own words. A leading minus sign stays as it is.
    pub fn value(&mut self, value: &dyn Display) -> &mut Self {
        let start = self.start_cell().len();
        _ = write!(self.csv, "{value}");
        if self.csv[start..].contains([',', '"', '\r', '\n']) {
            let cell = self.csv.split_off(start);
            self.csv += &quoted(&cell);
        }
        self
    }

    /// A number, or an empty cell.
    pub fn optional(&mut self, value: Option<f32>) -> &mut Self {
        match value {
            Some(value) => self.value(&value),
            None => self.text(""),
        }
    }

    /// 1 or 0.
    pub fn flag(&mut self, is_set: bool) -> &mut Self {
        self.value(&u8::from(is_set))
    }

    /// The next cell starts a new row.
    pub fn end_row(&mut self) {
        self.csv += if self.has_crlf { "\r\n" } else { "\n" };
        self.is_in_row = false;
    }

    /// The table.
    pub fn finish(self) -> String {
        self.csv
    }

    /// Hands over what is written so far, so that a long table is never held whole.
    pub(crate) fn drain_into(&mut self, out: &mut dyn io::Write) -> io::Result<()> {
        out.write_all(self.csv.as_bytes())?;
        self.csv.clear();
        Ok(())
    }

    fn start_cell(&mut self) -> &mut String {
        if self.is_in_row {
            self.csv.push(',');
        }
        self.is_in_row = true;
        &mut self.csv
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_guarded_and_numbers_are_not() {
        let mut csv = CsvWriter::new();
        csv.texts(&["", "-1", "=A1", "a;@b"]).end_row();
        csv.value(&-1.5).optional(None).flag(true);
        csv.value(&"a; b").end_row();
        assert_eq!(csv.finish(), ",'-1,'=A1,\"a;'@b\"\n-1.5,,1,a; b\n");
    }

    #[test]
    fn no_cell_breaks_its_row() {
        for (words, cell) in [
            ("a,b", "\"a,b\""),
            ("a\nb", "\"a\nb\""),
            ("a\rb", "\"a\rb\""),
            ("µ \"b\"", "\"µ \"\"b\"\"\""),
        ] {
            let mut csv = CsvWriter::with_byte_order_mark().crlf();
            csv.headings("x,y").end_row();
            csv.text(words).value(&words).end_row();
            assert_eq!(csv.finish(), format!("\u{feff}x,y\r\n{cell},{cell}\r\n"));
        }
    }
}
