//! Matrix products for WebAssembly, in tiles that fit its registers.
//!
//! faer's tiles need more registers than browsers have to give, and run at two thirds of this speed.

use faer::{Accum, MatRef};

const ROWS: usize = 4;
const COLUMNS: usize = 8;
/// Deeper products would not stay in the cache.
const MOST_DEPTH: usize = 1024;

type Tile = [[f32; COLUMNS]; ROWS];

/// Writes or adds `left * right` to `product`, row by row. `None`, with nothing done, for shapes
/// that it is not meant for.
pub(crate) fn accumulate(
    product: &mut [f32],
    how: Accum,
    left: MatRef<'_, f32>,
    right: MatRef<'_, f32>,
) -> Option<()> {
    let (height, depth, width) = (left.nrows(), left.ncols(), right.ncols());
    let right = rows_of(right).filter(|_| depth <= MOST_DEPTH && height > 0)?;
    let (left_rows, mut panels) = (rows_of(left), Vec::<[f32; ROWS]>::new());
    if left_rows.is_none() {
        let columns = rows_of(left.transpose())?;
        for first in (0..height).step_by(ROWS) {
            panels.extend(columns.iter().map(|column| padded(&column[first..])));
        }
    }
    let mut strip: Vec<[f32; COLUMNS]> = Vec::with_capacity(depth);
    for column in (0..width).step_by(COLUMNS) {
        strip.clear();
        strip.extend(right.iter().map(|row| padded(&row[column..])));
        for first in (0..height).step_by(ROWS) {
            let sums = match &left_rows {
                Some(rows) => {
                    let [a, b, c, d] = [0, 1, 2, 3].map(|row| rows[(first + row).min(height - 1)]);
                    let weights = a.iter().zip(b).zip(c).zip(d);
                    tile(weights.map(|(((a, b), c), d)| [*a, *b, *c, *d]), &strip)
                }
                None => tile(panels[first / ROWS * depth..].iter().copied(), &strip),
            };
            for (row, sums) in (first..height).zip(&sums) {
                let places = &mut product[row * width + column..(row + 1) * width];
                match places.first_chunk_mut::<COLUMNS>() {
                    Some(places) => store(places, how, sums),
                    None => store(places, how, sums),
                }
            }
        }
    }
    Some(())
}

fn rows_of(matrix: MatRef<'_, f32>) -> Option<Vec<&[f32]>> {
    let row = |index| Some(matrix.row(index).try_as_row_major()?.as_slice());
    (0..matrix.nrows()).map(row).collect()
}

#[inline(always)]
fn padded<const LENGTH: usize>(values: &[f32]) -> [f32; LENGTH] {
    match values.first_chunk() {
        Some(values) => *values,
        None => std::array::from_fn(|index| values.get(index).copied().unwrap_or(0.0)),
    }
}

#[inline(always)]
fn tile(weights: impl Iterator<Item = [f32; ROWS]>, strip: &[[f32; COLUMNS]]) -> Tile {
    let mut sums = Tile::default();
    for (weights, values) in weights.zip(strip) {
        for (sums, weight) in sums.iter_mut().zip(weights) {
            for (sum, value) in sums.iter_mut().zip(values) {
                *sum += weight * value;
            }
        }
    }
    sums
}

#[inline(always)]
fn store(places: &mut [f32], how: Accum, sums: &[f32; COLUMNS]) {
    let pairs = places.iter_mut().zip(sums);
    match how {
        Accum::Replace => pairs.for_each(|(place, sum)| *place = *sum),
        Accum::Add => pairs.for_each(|(place, sum)| *place += sum),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::linear::{product, rows};

    #[test]
    fn products_of_any_shape_are_faers() {
        // Small whole numbers, whose sums are exact in any order.
        let values = |count: usize| -> Vec<f32> {
            (0..count)
                .map(|index| (index * index % 13) as f32 - 6.0)
                .collect()
        };
        for (height, depth, width) in [(1, 1, 1), (4, 7, 8), (5, 3, 9), (17, 36, 45), (3, 20, 16)] {
            let (first, second) = (values(height * depth), values(depth * width));
            let right = rows(&second, width);
            for left in [rows(&first, depth), rows(&first, height).transpose()] {
                let (wanted, mut found) = (product(left, right), values(height * width));
                accumulate(&mut found, Accum::Replace, left, right).unwrap();
                assert_eq!(found, wanted);
                accumulate(&mut found, Accum::Add, left, right).unwrap();
                assert!(
                    found
                        .iter()
                        .zip(wanted)
                        .all(|(found, wanted)| *found == 2.0 * wanted)
                );
            }
        }
    }
}
