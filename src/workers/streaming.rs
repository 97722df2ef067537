//! Reading and writing blobs piece by piece, so that no file has to fit in memory. For workers only.

use std::{
    cell::RefCell,
    collections::VecDeque,
    io::{self, Write},
};

use js_sys::{Array, ArrayBuffer, Function, Reflect, Uint8Array};
use myosyn_formats::Source;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, FileReaderSync};

/// Every read is a call to another process, so none is smaller than this.
const PIECE_BYTES: usize = 1 << 22;
/// Some formats are read in a few places by turns.
const KEPT_PIECE_COUNT: usize = 4;

/// The bytes from `start` on, unless the blob has gone or changed.
fn piece(blob: &Blob, start: u64) -> Option<Uint8Array> {
    let (start, end) = (
        start as f64,
        blob.size().min(start as f64 + PIECE_BYTES as f64),
    );
    let part = blob.slice_with_f64_and_f64(start, end).ok()?;
    let buffer = FileReaderSync::new()
        .ok()?
        .read_as_array_buffer(&part)
        .ok()?;
    let bytes = Uint8Array::new(&buffer);
    (f64::from(bytes.length()) == end - start).then_some(bytes)
}

/// Gives a buffer's memory back at once, where the browser can. Garbage is collected only between tasks.
fn free(buffer: &ArrayBuffer) {
    if let Ok(transfer) =
        Reflect::get(buffer, &"transfer".into()).and_then(JsCast::dyn_into::<Function>)
    {
        _ = transfer.call1(buffer, &0.into());
    }
}

fn pieces(blob: &Blob) -> impl Iterator<Item = Option<Uint8Array>> {
    ((0..blob.size() as u64).step_by(PIECE_BYTES)).map(|start| piece(blob, start))
}

/// A folder has no size either, but cannot be read.
pub fn is_folder(blob: &Blob) -> bool {
    let read = |reader: FileReaderSync| reader.read_as_array_buffer(blob);
    blob.size() == 0.0 && FileReaderSync::new().and_then(read).is_err()
}

/// Whether the browser had room for a blob, which only reading it shows. In a private window
/// Chromium keeps about 2 GB of them.
pub fn is_kept(blob: &Blob) -> bool {
    piece(blob, (blob.size() as u64).saturating_sub(1)).is_some()
}

/// The content of a blob or file, unless it has gone or is too large.
pub fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(blob.size() as usize).ok()?;
    bytes.resize(blob.size() as usize, 0);
    for (place, piece) in bytes.chunks_mut(PIECE_BYTES).zip(pieces(blob)) {
        let piece = piece?;
        piece.copy_to(place);
        free(&piece.buffer());
    }
    (!is_folder(blob)).then_some(bytes)
}

fn blob_of(bytes: &[u8]) -> Blob {
    gloo::file::Blob::new(bytes).into()
}

fn joined(parts: &Array) -> Blob {
    Blob::new_with_blob_sequence(parts).expect_throw("blobs can be joined")
}

/// Samples as they lie in memory.
pub fn of_samples(samples: &[f32]) -> Blob {
    let part = |part: &[f32]| joined(&Array::of1(&js_sys::Float32Array::from(part)));
    joined(
        &samples
            .chunks(PIECE_BYTES / size_of::<f32>())
            .map(part)
            .collect(),
    )
}

/// What [`of_samples`] was given.
pub fn samples_of(blob: &Blob) -> Option<Vec<f32>> {
    let (mut samples, count) = (Vec::new(), blob.size() as usize / size_of::<f32>());
    samples.try_reserve_exact(count).ok()?;
    // Filled as it comes, which gives the worker that made the blob time to give up its memory.
    for piece in pieces(blob) {
        let (piece, start) = (js_sys::Float32Array::new(&piece?.buffer()), samples.len());
        samples.resize(start + piece.length() as usize, 0.0);
        piece.copy_to(&mut samples[start..]);
        free(&piece.buffer());
    }
    Some(samples)
}

pub struct BlobSource<'a> {
    blob: Blob,
    /// By their starts, the latest used first.
    kept: RefCell<VecDeque<(u64, Uint8Array)>>,
    /// Is told how far into the blob each piece is.
    progress: &'a dyn Fn(f32),
}

impl<'a> BlobSource<'a> {
    pub fn new(blob: Blob, progress: &'a dyn Fn(f32)) -> Self {
        Self {
            blob,
            kept: RefCell::default(),
            progress,
        }
    }

    fn piece_from(&self, start: u64) -> Option<Uint8Array> {
        let mut kept = self.kept.borrow_mut();
        let place = kept.iter().position(|(own, _)| *own == start);
        let bytes = match place.and_then(|place| kept.remove(place)) {
            Some((_, bytes)) => bytes,
            None => {
                (self.progress)((start as f64 / self.blob.size()) as f32);
                piece(&self.blob, start)?
            }
        };
        kept.truncate(KEPT_PIECE_COUNT - 1);
        kept.push_front((start, bytes.clone()));
        Some(bytes)
    }
}

impl Source for BlobSource<'_> {
    fn size_bytes(&self) -> u64 {
        self.blob.size() as u64
    }

    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        while !buffer.is_empty() {
            let within = (offset % PIECE_BYTES as u64) as u32;
            let piece = self.piece_from(offset - u64::from(within));
            let piece = piece.filter(|piece| piece.length() > within);
            let piece = piece.ok_or(io::ErrorKind::NotFound)?;
            let count = buffer.len().min((piece.length() - within) as usize);
            let (place, rest) = buffer.split_at_mut(count);
            piece.subarray(within, within + count as u32).copy_to(place);
            (offset, buffer) = (offset + count as u64, rest);
        }
        Ok(())
    }
}

#[derive(Default)]
pub struct BlobWriter {
    parts: Array,
    waiting: Vec<u8>,
}

impl BlobWriter {
    pub fn finish(self) -> Blob {
        self.parts.push(&blob_of(&self.waiting));
        joined(&self.parts)
    }
}

impl Write for BlobWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = bytes.len().min(PIECE_BYTES - self.waiting.len());
        self.waiting.extend_from_slice(&bytes[..count]);
        if self.waiting.len() == PIECE_BYTES {
            self.parts.push(&blob_of(&self.waiting));
            self.waiting.clear();
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
