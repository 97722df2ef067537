//! Samples that arrive in any order, and leave as a matrix of samples by channels in the same memory.
//!
//! Until then each block of rows is held channel by channel, so that every run is written in one
//! piece and every block can be turned round inside the processor's cache.

use ndarray::Array2;

use crate::{ReadError, limits};

/// No power of two, or a block's channels would all compete for the same lines of the cache.
const BLOCK_ROWS: usize = 496;

#[derive(Default)]
pub(super) struct Store {
    values: Vec<f32>,
    slot_count: usize,
    row_count: usize,
}

impl Store {
    pub fn new(slot_count: usize, row_count: usize) -> Result<Self, ReadError> {
        limits::check_values(slot_count as u64 * row_count as u64)?;
        Ok(Self {
            values: limits::zeros(slot_count * row_count.next_multiple_of(BLOCK_ROWS))?,
            slot_count,
            row_count,
        })
    }

    fn place(&self, slot: usize, row: usize) -> usize {
        (row / BLOCK_ROWS * self.slot_count + slot) * BLOCK_ROWS + row % BLOCK_ROWS
    }

    pub fn write(&mut self, slot: usize, mut row: usize, values: &[f64]) {
        let mut values = &values[..values.len().min(self.row_count.saturating_sub(row))];
        while !values.is_empty() {
            let (piece, rest) = values.split_at(values.len().min(BLOCK_ROWS - row % BLOCK_ROWS));
            let place = self.place(slot, row);
            let pairs = self.values[place..].iter_mut().zip(piece);
            pairs.for_each(|(stored, &value)| *stored = value as f32);
            (row, values) = (row + piece.len(), rest);
        }
    }

    pub fn read(&self, slot: usize, row_count: usize) -> Vec<f32> {
        let rows = 0..row_count.min(self.row_count);
        rows.map(|row| self.values[self.place(slot, row)]).collect()
    }

    /// The first rows of some slots, in ascending order.
    pub fn into_matrix(mut self, slots: &[usize], row_count: usize) -> Array2<f32> {
        let row_count = row_count.min(self.row_count);
        let mut runs = vec![[0.0; BLOCK_ROWS]; slots.len()];
        for first in (0..row_count).step_by(BLOCK_ROWS) {
            for (run, &slot) in runs.iter_mut().zip(slots) {
                run.copy_from_slice(&self.values[self.place(slot, first)..][..BLOCK_ROWS]);
            }
            let rows = self.values[first * slots.len()..].chunks_exact_mut(slots.len());
            for (within, row) in (0..BLOCK_ROWS).zip(rows) {
                (row.iter_mut().zip(&runs)).for_each(|(value, run)| *value = run[within]);
            }
        }
        self.values.truncate(row_count * slots.len());
        Array2::from_shape_vec((row_count, slots.len()), self.values).unwrap_or_default()
    }
}
