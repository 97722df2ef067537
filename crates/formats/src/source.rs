//! Reading a file piece by piece, so that it never has to fit in memory beside its samples.

use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use flate2::{
    CrcReader,
    bufread::{DeflateDecoder, ZlibDecoder},
};
use myosyn_messages::english;

use crate::{
    ReadError,
    encoding::{self, CodePage, Unicode},
    limits,
};

const BUFFER_BYTES: u64 = 1 << 16;

/// A file's bytes, wherever they are kept.
pub trait Source {
    /// How many there are.
    fn size_bytes(&self) -> u64;

    /// Fills `buffer` with the bytes from `offset` on. It never reaches past the end.
    ///
    /// # Errors
    /// Where the file has gone or changed.
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()>;
}

impl<Bytes: AsRef<[u8]>> Source for Bytes {
    fn size_bytes(&self) -> u64 {
        self.as_ref().len() as u64
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let mut rest = self.as_ref().get(offset as usize..).unwrap_or_default();
        rest.read_exact(buffer)
    }
}

impl dyn Source + '_ {
    pub(crate) fn extent(&self, offset: u64, length: u64) -> Result<Extent, ReadError> {
        let fits = (offset.checked_add(length)).is_some_and(|end| end <= self.size_bytes());
        let extent = Extent {
            offset,
            length,
            packing: Packing::Stored,
            checksum: None,
        };
        fits.then_some(extent).ok_or(ReadError::Truncated)
    }

    pub(crate) fn bytes(&self, offset: u64, length: u64) -> Result<Vec<u8>, ReadError> {
        self.extent(offset, length)?;
        let mut bytes = vec![0; limits::check_piece(length)?];
        (self.read_at(offset, &mut bytes)).map_err(|_| ReadError::Unreadable)?;
        Ok(bytes)
    }

    /// As many of the bytes as there are.
    pub(crate) fn at_most(&self, offset: u64, length: u64) -> Result<Vec<u8>, ReadError> {
        self.bytes(offset, length.min(self.size_bytes().saturating_sub(offset)))
    }

    pub(crate) fn rest(&self, offset: u64) -> Result<Extent, ReadError> {
        self.extent(offset, self.size_bytes().saturating_sub(offset))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Packing {
    Stored,
    Zlib,
    Deflate,
}

/// A stretch that is known to lie inside the file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub offset: u64,
    pub length: u64,
    pub packing: Packing,
    /// The CRC-32 of its unpacked bytes.
    pub checksum: Option<u32>,
}

impl Extent {
    pub fn packed(self, packing: Packing) -> Self {
        Self { packing, ..self }
    }

    pub fn open(self, source: &dyn Source) -> Stream<'_> {
        let raw = Raw {
            source,
            offset: self.offset,
            end: self.offset + self.length,
        };
        let raw = BufReader::with_capacity(self.length.min(BUFFER_BYTES) as usize, raw);
        let reader = match (self.packing, self.checksum) {
            (Packing::Stored, None) => Reader::Stored(raw),
            (Packing::Zlib, _) => Reader::Zlib(Box::new(ZlibDecoder::new(raw))),
            (Packing::Stored, Some(_)) => Reader::Summed(CrcReader::new(Box::new(raw))),
            (Packing::Deflate, _) => {
                Reader::Summed(CrcReader::new(Box::new(DeflateDecoder::new(raw))))
            }
        };
        Stream {
            reader,
            extent: self,
            position: 0,
            skipped: 0,
        }
    }
}

struct Raw<'a> {
    source: &'a dyn Source,
    offset: u64,
    end: u64,
}

impl Read for Raw<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (buffer.len() as u64).min(self.end.saturating_sub(self.offset)) as usize;
        if count > 0 {
            (self.source.read_at(self.offset, &mut buffer[..count]))
                .map_err(|_| ErrorKind::NotFound)?;
        }
        self.offset += count as u64;
        Ok(count)
    }
}

enum Reader<'a> {
    Stored(BufReader<Raw<'a>>),
    Zlib(Box<ZlibDecoder<BufReader<Raw<'a>>>>),
    Summed(CrcReader<Box<dyn Read + 'a>>),
}

/// An extent's unpacked bytes, front to back.
pub(crate) struct Stream<'a> {
    reader: Reader<'a>,
    pub extent: Extent,
    pub position: u64,
    /// Bytes that were passed over are unpacked only if something after them is wanted.
    skipped: u64,
}

fn failure(error: io::Error) -> ReadError {
    match error.kind() {
        ErrorKind::UnexpectedEof => ReadError::Truncated,
        ErrorKind::NotFound => ReadError::Unreadable,
        _ => ReadError::Damaged(english!("damage-compression")),
    }
}

impl Stream<'_> {
    fn reader(&mut self) -> Result<&mut dyn Read, ReadError> {
        let skipped = std::mem::take(&mut self.skipped);
        let reader: &mut dyn Read = match &mut self.reader {
            Reader::Stored(reader) => {
                let buffered = skipped.min(reader.buffer().len() as u64);
                reader.consume(buffered as usize);
                let raw = reader.get_mut();
                raw.offset = raw.offset.saturating_add(skipped - buffered);
                return Ok(reader);
            }
            Reader::Zlib(reader) => reader,
            Reader::Summed(reader) => reader,
        };
        if skipped > 0 {
            io::copy(&mut reader.take(skipped), &mut io::sink()).map_err(failure)?;
        }
        Ok(reader)
    }

    pub fn skip(&mut self, count: u64) {
        self.position = self.position.saturating_add(count);
        self.skipped = self.skipped.saturating_add(count);
    }

    pub fn skip_to(&mut self, position: u64) {
        self.skip(position.saturating_sub(self.position));
    }

    pub fn fill(&mut self, buffer: &mut [u8]) -> Result<(), ReadError> {
        self.position = self.position.saturating_add(buffer.len() as u64);
        self.reader()?.read_exact(buffer).map_err(failure)
    }

    pub fn array<const COUNT: usize>(&mut self) -> Result<[u8; COUNT], ReadError> {
        let mut bytes = [0; COUNT];
        self.fill(&mut bytes).map(|()| bytes)
    }

    /// Memory grows with the bytes that really come, whatever `count` promises.
    pub fn bytes(&mut self, count: u64) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::with_capacity(limits::check_piece(count)?.min(1 << 20));
        (self.reader()?.take(count).read_to_end(&mut bytes)).map_err(failure)?;
        self.position = self.position.saturating_add(count);
        (bytes.len() as u64 == count)
            .then_some(bytes)
            .ok_or(ReadError::Truncated)
    }

    /// Reads on to the end, which is what verifies a checksum. It should come by `end`.
    pub fn finish(mut self, end: u64) -> Result<(), ReadError> {
        const PADDING_BYTES: u64 = 8;
        if matches!(self.reader, Reader::Stored(_)) {
            return Ok(());
        }
        self.skip_to(end);
        let mut rest = self.reader()?.take(PADDING_BYTES);
        if io::copy(&mut rest, &mut io::sink()).map_err(failure)? == PADDING_BYTES {
            return Err(ReadError::Damaged(english!("damage-too-long")));
        }
        match &self.reader {
            Reader::Summed(reader) if Some(reader.crc().sum()) != self.extent.checksum => {
                Err(ReadError::Damaged(english!("damage-checksum")))
            }
            _ => Ok(()),
        }
    }
}

/// The little-endian fields of a header, one after another.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], ReadError> {
        let taken = self.0.split_off(..count);
        taken.ok_or(ReadError::Damaged(english!("damage-short-header")))
    }

    pub fn skip(&mut self, count: usize) -> Result<&mut Self, ReadError> {
        self.take(count).map(|_| self)
    }

    /// An unsigned number of up to eight bytes.
    pub fn whole(&mut self, width: usize) -> Result<u64, ReadError> {
        let bytes = self.take(width)?.iter().rev();
        Ok(bytes.fold(0, |number, &byte| number << 8 | u64::from(byte)))
    }

    pub fn count(&mut self, width: usize) -> Result<usize, ReadError> {
        Ok(usize::try_from(self.whole(width)?).unwrap_or(usize::MAX))
    }

    pub fn double(&mut self) -> Result<f64, ReadError> {
        self.whole(8).map(f64::from_bits)
    }
}

/// Text from a header, which old programs write in the Western code page.
pub(crate) fn words(bytes: &[u8]) -> String {
    let text = CodePage::WESTERN.text(bytes);
    let is_padding = |letter: char| letter.is_whitespace() || matches!(letter, '\0' | '\u{feff}');
    text.trim_matches(is_padding).to_owned()
}

/// The text of a small file, whichever of Unicode's forms it is in.
pub fn text_of(bytes: &[u8]) -> String {
    match Unicode::of(bytes) {
        Some(_) => encoding::unicode(bytes).into(),
        None => words(bytes),
    }
}

/// A file's first bytes, which are enough to tell its kind.
///
/// # Errors
/// Where it cannot be read.
pub fn head(source: &dyn Source) -> Result<Vec<u8>, ReadError> {
    source.at_most(0, 1024)
}
