//! A file's lines, whatever its line ends, with UTF-16 turned into UTF-8.

use crate::{ReadError, Source, encoding::Unicode, limits};

const BLOCK_BYTES: u64 = 1 << 18;
/// A quotation mark that is not closed within this is taken as it stands.
const LONGEST_QUOTED_BYTES: usize = 1024;

pub(super) struct Lines<'a> {
    source: &'a dyn Source,
    offset: u64,
    form: Unicode,
    buffer: Vec<u8>,
    start: usize,
    /// Of the line that comes next, from 1.
    number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a dyn Source) -> Result<Self, ReadError> {
        let head = source.at_most(0, 4)?;
        let (form, mark_bytes) = Unicode::of(&head).unwrap_or((Unicode::Utf8, 0));
        Ok(Self {
            source,
            offset: mark_bytes as u64,
            form,
            buffer: Vec::new(),
            start: 0,
            number: 1,
        })
    }

    /// Returns whether there was more.
    fn refill(&mut self) -> Result<bool, ReadError> {
        let mut block = self.source.at_most(self.offset, BLOCK_BYTES)?;
        if block.len() as u64 == BLOCK_BYTES && self.form.is_cut(&block) {
            block.truncate(block.len() - 2);
        }
        self.offset += block.len() as u64;
        self.buffer.drain(..std::mem::take(&mut self.start));
        limits::check_piece(self.buffer.len() as u64)?;
        match self.form {
            Unicode::Utf8 => self.buffer.extend_from_slice(&block),
            form => self
                .buffer
                .extend_from_slice(form.decode(&block).as_bytes()),
        }
        Ok(!block.is_empty())
    }

    /// The first bytes, to tell text from anything else.
    pub fn peek(&mut self) -> Result<&[u8], ReadError> {
        self.refill().map(|_| &self.buffer[..])
    }

    /// The next line that is not empty, and its number. A quoted cell may hold line breaks.
    pub fn next(&mut self) -> Result<Option<(usize, &[u8])>, ReadError> {
        let (mut length, mut break_count, mut has_more) = (0, 0, true);
        loop {
            let rest = &self.buffer[self.start..];
            let found = memchr::memchr3(b'\n', b'\r', b'"', &rest[length..]).map(|at| length + at);
            let at = found.unwrap_or(rest.len());
            if has_more && at + LONGEST_QUOTED_BYTES > rest.len() {
                (length, has_more) = (at, self.refill()?);
            } else if rest.get(at) == Some(&b'"') {
                let opens = at == 0 || b",;\t|".contains(&rest[at - 1]);
                let quoted = &rest[at + 1..rest.len().min(at + LONGEST_QUOTED_BYTES)];
                let end = opens.then(|| closing_quote(quoted)).flatten();
                break_count += memchr::memchr_iter(b'\n', &quoted[..end.unwrap_or(0)]).count();
                length = at + 1 + end.map_or(0, |end| end + 1);
            } else if rest.is_empty() {
                return Ok(None);
            } else {
                let (start, number) = (self.start, self.number);
                let end_bytes = if rest[at..].starts_with(b"\r\n") {
                    2
                } else {
                    1
                };
                self.start += rest.len().min(at + end_bytes);
                self.number += 1 + break_count;
                if at > 0 {
                    return Ok(Some((number, &self.buffer[start..start + at])));
                }
            }
        }
    }
}

/// Where a quoted cell ends, given what follows its opening quote. Doubled quotes are its own.
pub(super) fn closing_quote(text: &[u8]) -> Option<usize> {
    let mut quotes = memchr::memchr_iter(b'"', text);
    loop {
        let at = quotes.next()?;
        match text.get(at + 1) {
            Some(b'"') => _ = quotes.next(),
            None | Some(b',' | b';' | b'\t' | b'|' | b' ' | b'\r' | b'\n') => return Some(at),
            Some(_) => return None,
        }
    }
}
