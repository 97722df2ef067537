//! An array of numbers that is left in its file until its values are wanted.

use std::{fmt::Debug, rc::Rc};

use crate::{
    ReadError, Source,
    interpret::SampleSink,
    limits,
    number::Number,
    source::{Extent, Stream},
};

/// Small enough to stay in the processor's cache while it is taken apart.
const TILE_VALUES: usize = 1 << 15;

#[derive(Clone, Debug)]
pub(crate) enum Storage {
    Inline(Vec<u8>),
    /// So many unpacked bytes into an extent, which ends after so many.
    Run(Extent, u64, u64),
    Chunks(Rc<dyn Chunked>),
}

/// Storage in blocks that only its format knows how to find and unpack.
pub(crate) trait Chunked: Debug {
    fn visit(
        &self,
        matrix: &Matrix,
        source: &dyn Source,
        take: &mut dyn FnMut(Tile),
    ) -> Result<(), ReadError>;
}

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    /// At least two, the one along which stored values run first.
    pub dimensions: Vec<usize>,
    /// Whether the user sees the dimensions in the opposite order, as in C.
    pub is_row_major: bool,
    pub number: Number,
    storage: Storage,
}

/// Neighbouring pieces of some lines, where a line runs along the first dimension.
pub(crate) struct Tile<'a> {
    pub first_line: usize,
    pub first_place: usize,
    /// How many values of each line count.
    pub length: usize,
    /// How far apart the lines start in `values`.
    pub stride: usize,
    pub values: &'a [f64],
}

impl Matrix {
    /// `size_bytes` is what the file has room for.
    pub fn new(
        mut dimensions: Vec<usize>,
        number: Number,
        storage: Storage,
        size_bytes: u64,
    ) -> Result<Self, ReadError> {
        // An empty array may claim any length on its other axes.
        if dimensions.contains(&0) {
            dimensions = vec![0, 0];
        }
        dimensions.resize(dimensions.len().max(2), 1);
        let count = (dimensions.iter()).fold(1_u64, |count, &n| count.saturating_mul(n as u64));
        if count.saturating_mul(number.width as u64) > size_bytes {
            return Err(ReadError::Truncated);
        }
        limits::check_values(count)?;
        Ok(Self {
            dimensions,
            is_row_major: false,
            number,
            storage,
        })
    }

    pub fn len(&self) -> usize {
        self.dimensions.iter().product()
    }

    /// The length of a line and the number of lines, unless further axes count.
    pub fn shape(&self) -> Option<(usize, usize)> {
        let later_count = self.dimensions[1..].iter().filter(|&&n| n > 1).count();
        let length = self.dimensions[0];
        (later_count <= 1).then(|| (length, self.len() / length.max(1)))
    }

    /// Its values in stored order.
    pub fn values(&self, source: &dyn Source) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::new();
        (values.try_reserve_exact(self.len())).map_err(|_| ReadError::TooLarge)?;
        let mut streams = Streams::new(source);
        self.visit(&mut streams, &mut |tile| {
            for (line, piece) in (tile.first_line..).zip(tile.values.chunks(tile.stride)) {
                let start = line * self.dimensions[0] + tile.first_place;
                values.resize(values.len().max(start + tile.length), 0.0);
                values[start..][..tile.length].copy_from_slice(&piece[..tile.length]);
            }
        })?;
        streams.finish().map(|()| values)
    }

    /// Gives a vector's values in runs, each with the index of its first.
    pub fn runs(
        &self,
        streams: &mut Streams,
        take: &mut dyn FnMut(usize, &[f64]),
    ) -> Result<(), ReadError> {
        let mut run = Vec::new();
        self.visit(streams, &mut |tile| {
            if self.dimensions[0] > 1 {
                return take(tile.first_place, &tile.values[..tile.length]);
            }
            run.clear();
            run.extend(tile.values.iter().step_by(tile.stride));
            take(tile.first_line, &run);
        })
    }

    fn visit(&self, streams: &mut Streams, take: &mut dyn FnMut(Tile)) -> Result<(), ReadError> {
        if self.len() == 0 {
            return Ok(());
        }
        let stream = match &self.storage {
            Storage::Chunks(chunks) => return chunks.visit(self, streams.source, take),
            Storage::Inline(bytes) => {
                return self.decode(&mut (bytes as &dyn Source).rest(0)?.open(bytes), take);
            }
            Storage::Run(extent, start, end) => streams.at(*extent, *start, *end)?,
        };
        self.decode(stream, take)
    }

    fn decode(&self, stream: &mut Stream, take: &mut dyn FnMut(Tile)) -> Result<(), ReadError> {
        let (count, line_length) = (self.len(), self.dimensions[0]);
        let (mut bytes, mut values, mut done) = (Vec::new(), Vec::new(), 0);
        while done < count {
            let first_place = done % line_length;
            let length = (line_length - first_place).min(TILE_VALUES);
            let line_count = if length == line_length {
                (TILE_VALUES / length).min((count - done) / length)
            } else {
                1
            };
            bytes.resize(length * line_count * self.number.width, 0);
            stream.fill(&mut bytes)?;
            values.clear();
            self.number.decode(&bytes, &mut values);
            take(Tile {
                first_line: done / line_length,
                first_place,
                length,
                stride: length,
                values: &values,
            });
            done += values.len();
        }
        Ok(())
    }
}

/// Keeps its place in a compressed variable, whose cells would else each be unpacked from its start.
pub(crate) struct Streams<'a> {
    source: &'a dyn Source,
    /// With where it should end.
    open: Option<(Stream<'a>, u64)>,
}

impl<'a> Streams<'a> {
    pub fn new(source: &'a dyn Source) -> Self {
        Self { source, open: None }
    }

    fn at(&mut self, extent: Extent, start: u64, end: u64) -> Result<&mut Stream<'a>, ReadError> {
        let is_other = |(stream, _): &mut (Stream, u64)| {
            stream.extent.offset != extent.offset || stream.position > start
        };
        if let Some((stream, end)) = self.open.take_if(is_other) {
            stream.finish(end)?;
        }
        let (stream, _) = self
            .open
            .get_or_insert_with(|| (extent.open(self.source), end));
        stream.skip_to(start);
        Ok(stream)
    }

    /// Verifies the checksum of what was read last.
    pub fn finish(self) -> Result<(), ReadError> {
        self.open.map_or(Ok(()), |(stream, end)| stream.finish(end))
    }
}

/// A matrix whose channels are some of a sheet's columns.
pub(crate) struct Part {
    pub matrix: Matrix,
    /// Whether a line holds one sample of every channel, and not the samples of one.
    pub is_interleaved: bool,
    /// For each channel its column, if any, and what its values are multiplied by.
    pub targets: Vec<Option<(usize, f64)>>,
}

impl Part {
    pub fn new(matrix: &Matrix, is_interleaved: bool, columns: std::ops::Range<usize>) -> Self {
        Self {
            matrix: matrix.clone(),
            is_interleaved,
            targets: columns.map(|column| Some((column, 1.0))).collect(),
        }
    }

    /// Lines beyond the last channel carry on from the first, as further trials.
    fn read_samples(&self, streams: &mut Streams, sink: &mut SampleSink) -> Result<(), ReadError> {
        if self.targets.is_empty() {
            return Ok(());
        }
        let mut run = Vec::new();
        self.matrix.visit(streams, &mut |tile| {
            if self.is_interleaved {
                let targets = self.targets.iter().skip(tile.first_place).take(tile.length);
                for (place, target) in targets.enumerate() {
                    if let &Some((column, scale)) = target {
                        let lines = tile.values.chunks_exact(tile.stride);
                        run.clear();
                        run.extend(lines.map(|line| line[place] * scale));
                        sink.take(column, tile.first_line, &run);
                    }
                }
                return;
            }
            for (line, piece) in (tile.first_line..).zip(tile.values.chunks(tile.stride)) {
                let (trial, channel) = (line / self.targets.len(), line % self.targets.len());
                if let Some((column, _)) = self.targets[channel] {
                    let first = trial * self.matrix.dimensions[0] + tile.first_place;
                    sink.take(column, first, &piece[..tile.length]);
                }
            }
        })
    }
}

/// What reads the samples of a sheet that is made of matrices.
pub(crate) fn read_samples(
    source: &dyn Source,
    parts: Vec<Part>,
) -> impl FnOnce(&mut SampleSink) -> Result<(), ReadError> + '_ {
    move |sink| {
        let mut streams = Streams::new(source);
        parts
            .iter()
            .try_for_each(|part| part.read_samples(&mut streams, sink))?;
        streams.finish()
    }
}
