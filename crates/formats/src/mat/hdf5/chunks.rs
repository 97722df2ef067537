//! A dataset that is stored as separately compressed blocks.

use flate2::{Decompress, FlushDecompress, Status};
use myosyn_messages::english;

use super::object::{File, Object, TANGLED, UNDEFINED, message};
use crate::{
    ReadError, Source, limits,
    matrix::{Chunked, Matrix, Tile},
};

const DEFLATE: u64 = 1;
const SHUFFLE: u64 = 2;
const FLETCHER: u64 = 3;
const UNWRITTEN: ReadError = ReadError::Damaged(english!("damage-unwritten"));

#[derive(Debug)]
struct Chunk {
    offset: u64,
    length: u64,
    /// A bit for each filter that was not applied.
    skipped_filters: u64,
}

#[derive(Debug)]
pub(super) struct Chunks {
    /// Like the matrix's dimensions, the fastest first.
    shape: Vec<usize>,
    filters: Vec<u64>,
    /// All of them, in the order of the matrix's values.
    chunks: Vec<Chunk>,
}

/// Where the chunk or line of this number starts along each axis, given their extent on each.
fn place(mut number: usize, counts: impl Iterator<Item = usize>) -> impl Iterator<Item = usize> {
    counts.map(move |count| {
        let index = number % count;
        number /= count;
        index
    })
}

fn origin(number: usize, shape: &[usize], dimensions: &[usize]) -> Vec<usize> {
    let counts = (dimensions.iter().zip(shape)).map(|(length, size)| length.div_ceil(*size));
    let indices = place(number, counts).zip(shape);
    indices.map(|(index, size)| index * size).collect()
}

fn product(lengths: impl Iterator<Item = usize>) -> u64 {
    lengths.fold(1, |product, length| product.saturating_mul(length as u64))
}

impl Chunks {
    pub(super) fn index(
        file: &File,
        object: &Object,
        tree: u64,
        shape: Vec<usize>,
        dimensions: &[usize],
        width: usize,
    ) -> Result<Self, ReadError> {
        if shape.is_empty() || shape.contains(&0) {
            return Err(TANGLED);
        }
        limits::check_values(product(dimensions.iter().copied()))?;
        let chunk_bytes = limits::check_piece(product(shape.iter().copied().chain([width])))?;
        if tree == UNDEFINED {
            return Err(UNWRITTEN);
        }
        let (mut chunks, mut packed_bytes) = (Vec::new(), 0);
        file.leaves(tree, 16 + 8 * shape.len(), 0, &mut |mut key, address| {
            let (length, skipped_filters) = (key.whole(4)?, key.whole(4)?);
            for &start in origin(chunks.len(), &shape, dimensions).iter().rev() {
                if key.count(8)? != start {
                    return Err(UNWRITTEN);
                }
            }
            let extent = (file.source).extent(address.saturating_add(file.base), length)?;
            packed_bytes += length;
            chunks.push(Chunk {
                offset: extent.offset,
                length,
                skipped_filters,
            });
            Ok(())
        })?;
        let counts = (dimensions.iter().zip(&shape)).map(|(length, size)| length.div_ceil(*size));
        if chunks.len() as u64 != product(counts) {
            return Err(UNWRITTEN);
        }
        let packed_bytes = packed_bytes.min(file.source.size_bytes());
        limits::check_expansion(packed_bytes, chunks.len() as u64 * chunk_bytes as u64)?;
        Ok(Self {
            shape,
            filters: filters(object)?,
            chunks,
        })
    }

    fn unpack(
        &self,
        chunk: &Chunk,
        source: &dyn Source,
        width: usize,
        inflater: &mut Decompress,
    ) -> Result<Vec<u8>, ReadError> {
        const BROKEN: ReadError = ReadError::Damaged(english!("damage-compression"));
        let count: usize = self.shape.iter().product();
        let mut bytes = source.bytes(chunk.offset, chunk.length)?;
        for (index, &filter) in self.filters.iter().enumerate().rev() {
            match filter {
                _ if chunk.skipped_filters >> index & 1 == 1 => {}
                DEFLATE => {
                    let mut unpacked = Vec::with_capacity(count * width + 8);
                    inflater.reset(true);
                    match inflater.decompress_vec(&bytes, &mut unpacked, FlushDecompress::Finish) {
                        Ok(Status::StreamEnd) => bytes = unpacked,
                        _ => return Err(BROKEN),
                    }
                }
                SHUFFLE => {
                    let (mut ordered, count) = (bytes.clone(), bytes.len() / width);
                    for (place, plane) in bytes.chunks(count.max(1)).take(width).enumerate() {
                        let numbers = ordered.chunks_exact_mut(width).zip(plane);
                        numbers.for_each(|(number, &byte)| number[place] = byte);
                    }
                    bytes = ordered;
                }
                _ => {
                    let (body, stored) = bytes.split_last_chunk::<4>().ok_or(BROKEN)?;
                    let [low, high] = fletcher(body);
                    let half =
                        |at: usize| u16::from_le_bytes([stored[at], stored[at + 1]]) % 0xffff;
                    if [half(0), half(2)] != [low, high] {
                        return Err(ReadError::Damaged(english!("damage-checksum")));
                    }
                    bytes.truncate(bytes.len() - 4);
                }
            }
        }
        (bytes.len() == count * width)
            .then_some(bytes)
            .ok_or(BROKEN)
    }
}

impl Chunked for Chunks {
    fn visit(
        &self,
        matrix: &Matrix,
        source: &dyn Source,
        take: &mut dyn FnMut(Tile),
    ) -> Result<(), ReadError> {
        let (dimensions, width) = (&matrix.dimensions, matrix.number.width);
        let mut shape = self.shape.clone();
        shape.resize(dimensions.len(), 1);
        let (mut values, mut inflater) = (Vec::new(), Decompress::new(true));
        let (line_bytes, plane_bytes) = (shape[0] * width, shape[0] * shape[1] * width);
        for (number, chunk) in self.chunks.iter().enumerate() {
            let bytes = self.unpack(chunk, source, width, &mut inflater)?;
            let origin = origin(number, &shape, dimensions);
            // Chunks at the edges reach beyond the matrix.
            let inside = |axis: usize| shape[axis].min(dimensions[axis] - origin[axis]);
            for (plane, bytes) in bytes.chunks(plane_bytes).enumerate() {
                let indices = (2..).zip(place(plane, shape[2..].iter().copied()));
                let (mut first_line, mut stride, mut is_inside) = (origin[1], dimensions[1], true);
                for (axis, index) in indices {
                    is_inside &= index < inside(axis);
                    first_line += (origin[axis] + index.min(inside(axis) - 1)) * stride;
                    stride *= dimensions[axis];
                }
                if is_inside {
                    values.clear();
                    (matrix.number).decode(&bytes[..inside(1) * line_bytes], &mut values);
                    take(Tile {
                        first_line,
                        first_place: origin[0],
                        length: inside(0),
                        stride: shape[0],
                        values: &values,
                    });
                }
            }
        }
        Ok(())
    }
}

/// Fletcher's two sums over big-endian words.
fn fletcher(bytes: &[u8]) -> [u16; 2] {
    let (mut low, mut high) = (0_u64, 0_u64);
    for block in bytes.chunks(1 << 16) {
        for word in block.chunks(2) {
            low += u64::from(word[0]) << 8 | u64::from(word.get(1).copied().unwrap_or(0));
            high += low;
        }
        (low, high) = (low % 0xffff, high % 0xffff);
    }
    [low as u16, high as u16]
}

fn filters(object: &Object) -> Result<Vec<u64>, ReadError> {
    let Some(mut fields) = object.messages(message::FILTERS).next() else {
        return Ok(Vec::new());
    };
    let (is_old, count) = (fields.whole(1)? == 1, fields.count(1)?);
    fields.skip(if is_old { 6 } else { 0 })?;
    let filter = |_| {
        let filter = fields.whole(2)?;
        if ![DEFLATE, SHUFFLE, FLETCHER].contains(&filter) || count > 3 {
            return Err(ReadError::Version73);
        }
        let name_bytes = fields.count(if is_old { 2 } else { 0 })?;
        let setting_count = fields.skip(2)?.count(2)?;
        let padding = if is_old { setting_count % 2 } else { 0 };
        fields.skip(name_bytes + 4 * (setting_count + padding))?;
        Ok(filter)
    };
    (0..count).map(filter).collect()
}
