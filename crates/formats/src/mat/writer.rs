//! Writing compressed little-endian MAT v5.

use std::io::{BufWriter, Write};

use flate2::{Compression, write::ZlibEncoder};

use super::{HEADER_BYTES, class, data_type};
use crate::WriteError;

type Body<'a> = Box<dyn FnOnce(&mut dyn Write) -> std::io::Result<()> + 'a>;

/// An array that is yet to be written. Its values are given column by column.
pub(crate) struct Array<'a> {
    class: u32,
    dimensions: [usize; 2],
    /// Of all that follows the name.
    size_bytes: u64,
    body: Body<'a>,
}

fn tag(out: &mut dyn Write, kind: u32, length: u64) -> std::io::Result<()> {
    out.write_all(&(u64::from(kind) | length << 32).to_le_bytes())
}

fn pad(out: &mut dyn Write, length: u64) -> std::io::Result<()> {
    out.write_all(&[0; 8][..(length.next_multiple_of(8) - length) as usize])
}

impl<'a> Array<'a> {
    fn of<const WIDTH: usize>(
        (class, stored_as): (u32, u32),
        dimensions: [usize; 2],
        values: impl Iterator<Item = [u8; WIDTH]> + 'a,
    ) -> Self {
        let length = dimensions[0] as u64 * dimensions[1] as u64 * WIDTH as u64;
        let body = move |out: &mut dyn Write| {
            tag(out, stored_as, length)?;
            let mut out = BufWriter::with_capacity(length.min(1 << 16) as usize, out);
            values
                .into_iter()
                .try_for_each(|value| out.write_all(&value))?;
            // Flushing would end the compressor's block.
            pad(
                out.into_inner().map_err(|error| error.into_error())?,
                length,
            )
        };
        Self {
            class,
            dimensions,
            size_bytes: 8 + length.next_multiple_of(8),
            body: Box::new(body),
        }
    }

    pub fn doubles(dimensions: [usize; 2], values: impl IntoIterator<Item = f64> + 'a) -> Self {
        let bytes = values.into_iter().map(f64::to_le_bytes);
        Self::of((class::DOUBLE, data_type::DOUBLE), dimensions, bytes)
    }

    pub fn singles(dimensions: [usize; 2], values: impl Iterator<Item = f32> + 'a) -> Self {
        Self::of(
            (class::SINGLE, data_type::SINGLE),
            dimensions,
            values.map(f32::to_le_bytes),
        )
    }

    pub fn scalar(value: f64) -> Self {
        Self::doubles([1, 1], [value])
    }

    pub fn column(values: impl ExactSizeIterator<Item = f64> + 'a) -> Self {
        Self::doubles([values.len(), 1], values)
    }

    /// A character matrix with one string per row.
    pub fn strings<'b>(rows: impl IntoIterator<Item = &'b str>) -> Self {
        // SciPy counts a pair of surrogates as one character, and MATLAB as two.
        let unit = |letter: char| u16::try_from(u32::from(letter)).unwrap_or(0xfffd);
        let rows: Vec<Vec<u16>> =
            (rows.into_iter().map(|row| row.chars().map(unit).collect())).collect();
        let (height, width) = (
            rows.len(),
            rows.iter().map(Vec::len).max().unwrap_or(0).max(1),
        );
        let at = move |index: usize| rows[index % height].get(index / height).copied();
        let bytes =
            (0..height * width).map(move |index| at(index).unwrap_or(b' '.into()).to_le_bytes());
        Self::of((class::CHAR, data_type::UTF16), [height, width], bytes)
    }

    /// One row of cells.
    pub fn cells(items: Vec<Self>) -> Self {
        Self::cell_matrix(1, items)
    }

    /// Cells in so many rows, column by column.
    pub fn cell_matrix(row_count: usize, items: Vec<Self>) -> Self {
        Self {
            class: class::CELL,
            dimensions: [row_count, items.len() / row_count.max(1)],
            size_bytes: items.iter().map(|item| 8 + item.length("")).sum(),
            body: Box::new(|out| items.into_iter().try_for_each(|item| item.write("", out))),
        }
    }

    /// One structure, whose fields have names of at most 31 bytes.
    pub fn structure(fields: Vec<(&'static str, Self)>) -> Self {
        const NAME_BYTES: u64 = 32;
        let names_bytes = NAME_BYTES * fields.len() as u64;
        let values_bytes: u64 = fields.iter().map(|(_, value)| 8 + value.length("")).sum();
        let body = move |out: &mut dyn Write| {
            // MATLAB wants this length in the short form, with the tag.
            tag(out, data_type::INT32 | 4 << 16, NAME_BYTES)?;
            tag(out, data_type::INT8, names_bytes)?;
            for (name, _) in &fields {
                write!(out, "{name:\0<32}")?;
            }
            (fields.into_iter()).try_for_each(|(_, value)| value.write("", out))
        };
        Self {
            class: class::STRUCT,
            dimensions: [1, 1],
            size_bytes: 16 + names_bytes + values_bytes,
            body: Box::new(body),
        }
    }

    fn length(&self, name: &str) -> u64 {
        40 + (name.len() as u64).next_multiple_of(8) + self.size_bytes
    }

    fn write(self, name: &str, out: &mut dyn Write) -> std::io::Result<()> {
        tag(out, data_type::MATRIX, self.length(name))?;
        tag(out, data_type::UINT32, 8)?;
        out.write_all(&u64::from(self.class).to_le_bytes())?;
        tag(out, data_type::INT32, 8)?;
        out.write_all(
            self.dimensions
                .map(|length| (length as u32).to_le_bytes())
                .as_flattened(),
        )?;
        tag(out, data_type::INT8, name.len() as u64)?;
        out.write_all(name.as_bytes())?;
        pad(out, name.len() as u64)?;
        (self.body)(out)
    }
}

/// A file being written.
pub(crate) struct Writer<'a>(&'a mut dyn Write);

/// A variable's length comes before it, so it waits here. One growing buffer would need twice the room.
#[derive(Default)]
struct Pieces(Vec<Vec<u8>>);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.push(bytes.into());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut dyn Write) -> Result<Self, WriteError> {
        let mut bytes = b"MATLAB 5.0 MAT-file, written by Myosyn".to_vec();
        bytes.resize(HEADER_BYTES - 12, b' ');
        bytes.extend([0; 8]);
        bytes.extend([0, 1, b'I', b'M']);
        out.write_all(&bytes)?;
        Ok(Self(out))
    }

    pub fn add(&mut self, name: &str, array: Array) -> Result<(), WriteError> {
        let fitting = |length: u64| {
            i32::try_from(length)
                .map(|_| length)
                .or(Err(WriteError::TooLarge))
        };
        fitting(array.length(name))?;
        let mut encoder = ZlibEncoder::new(Pieces::default(), Compression::fast());
        array.write(name, &mut encoder)?;
        let Pieces(pieces) = encoder.finish()?;
        let length = fitting(pieces.iter().map(|piece| piece.len() as u64).sum())?;
        tag(self.0, data_type::COMPRESSED, length)?;
        Ok(pieces
            .into_iter()
            .try_for_each(|piece| self.0.write_all(&piece))?)
    }
}
