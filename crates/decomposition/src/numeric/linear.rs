//! Matrix products on plain slices, through faer's SIMD kernels.

use faer::{Accum, MatMut, MatRef, Par};

use crate::numeric::tiles;

/// Views `values` as rows of `width`.
pub(crate) fn rows(values: &[f32], width: usize) -> MatRef<'_, f32> {
    MatRef::from_row_major_slice(values, values.len() / width, width)
}

/// Writes `left * right` into `product`, row by row.
pub(crate) fn multiply(product: &mut [f32], left: MatRef<'_, f32>, right: MatRef<'_, f32>) {
    accumulate(product, Accum::Replace, left, right);
}

/// Adds `left * right` to `sums`, row by row.
pub(crate) fn add_product(sums: &mut [f32], left: MatRef<'_, f32>, right: MatRef<'_, f32>) {
    accumulate(sums, Accum::Add, left, right);
}

fn accumulate(product: &mut [f32], how: Accum, left: MatRef<'_, f32>, right: MatRef<'_, f32>) {
    if cfg!(target_family = "wasm") && tiles::accumulate(product, how, left, right).is_some() {
        return;
    }
    // Transposed, because the kernels are written for results stored column by column.
    let product = MatMut::from_column_major_slice_mut(product, right.ncols(), left.nrows());
    let (left, right) = (left.transpose(), right.transpose());
    faer::linalg::matmul::matmul(product, how, right, left, 1.0, Par::Seq);
}

/// `left * right`, row by row.
pub(crate) fn product(left: MatRef<'_, f32>, right: MatRef<'_, f32>) -> Vec<f32> {
    let mut values = vec![0.0; left.nrows() * right.ncols()];
    multiply(&mut values, left, right);
    values
}

/// Runs a loop compiled for the widest vectors that this processor has. `work` must be marked
/// `#[inline(always)]` for that.
#[inline(always)]
pub(crate) fn vectorised(work: impl FnOnce()) {
    pulp::Arch::new().dispatch(work);
}

/// Adds `weight * values` to `sums`, as far as both go.
pub(crate) fn add_scaled(sums: &mut [f32], weight: f32, values: &[f32]) {
    vectorised(
        #[inline(always)]
        move || add_scaled_inline(sums, weight, values),
    );
}

/// The same, for a loop that is [`vectorised`] as a whole.
#[inline(always)]
pub(crate) fn add_scaled_inline(sums: &mut [f32], weight: f32, values: &[f32]) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += weight * value;
    }
}

/// Writes the highest value of each column of `values` into `tops`.
pub(crate) fn column_tops(tops: &mut [f32], values: &[f32]) {
    const LANES: usize = 16;
    let width = tops.len();
    vectorised(
        #[inline(always)]
        move || {
            for (block, tops) in tops.chunks_mut(LANES).enumerate() {
                // Lanes past the last column read into the next row, and are not used.
                let mut lanes = [f32::MIN; LANES];
                let raise = |lanes: &mut [f32; LANES], row: &[f32]| {
                    for (top, &value) in lanes.iter_mut().zip(row) {
                        *top = if *top > value { *top } else { value };
                    }
                };
                let mut start = block * LANES;
                while let Some(row) = values.get(start..start + LANES) {
                    raise(&mut lanes, row);
                    start += width;
                }
                let mut last_lanes = [f32::MIN; LANES];
                for start in (start..values.len()).step_by(width) {
                    raise(&mut last_lanes, &values[start..]);
                }
                raise(&mut lanes, &last_lanes);
                tops.copy_from_slice(&lanes[..tops.len()]);
            }
        },
    );
}

/// Adds the square of each value to the sum of its column.
pub(crate) fn add_column_squares(sums: &mut [f32], values: &[f32]) {
    vectorised(
        #[inline(always)]
        move || {
            for row in values.chunks_exact(sums.len()) {
                for (sum, value) in sums.iter_mut().zip(row) {
                    *sum += value * value;
                }
            }
        },
    );
}

/// The scalar product, summed in lanes so that it vectorises.
pub(crate) fn dot(first: &[f32], second: &[f32]) -> f32 {
    let ((first, first_rest), (second, second_rest)) =
        (first.as_chunks::<16>(), second.as_chunks::<16>());
    let mut sums = [0.0; 16];
    for (first, second) in first.iter().zip(second) {
        for lane in 0..16 {
            sums[lane] += first[lane] * second[lane];
        }
    }
    let rest = first_rest.iter().zip(second_rest).map(|(a, b)| a * b);
    sums.iter().sum::<f32>() + rest.sum::<f32>()
}

/// Every `step`th row of `samples`.
pub(crate) fn every_nth_row(samples: &[f32], width: usize, step: usize) -> Vec<f32> {
    let mut kept = Vec::with_capacity(samples.len() / step + width);
    for row in samples.chunks_exact(width).step_by(step) {
        kept.extend_from_slice(row);
    }
    kept
}

/// Multiplies every value by `factor`.
pub(crate) fn scale(values: &mut [f32], factor: f32) {
    values.iter_mut().for_each(|value| *value *= factor);
}

/// The mean, or 0 of nothing.
pub(crate) fn mean(values: impl IntoIterator<Item = f32>) -> f32 {
    let add = |(sum, count), value| (sum + f64::from(value), count + 1_usize);
    let (sum, count) = values.into_iter().fold((0.0, 0), add);
    (sum / count.max(1) as f64) as f32
}

/// The columns of `values` (rows of `width`), one after the other.
pub(crate) fn transposed(values: &[f32], width: usize) -> Vec<f32> {
    let row_count = values.len() / width;
    let mut columns = vec![0.0; values.len()];
    // Four rows at a time, so that each column is written a whole vector at once.
    let quartets = values.chunks_exact(4 * width);
    let (done, rest) = (4 * quartets.len(), quartets.remainder());
    for (index, quartet) in quartets.enumerate() {
        let [a, b, c, d] = std::array::from_fn(|row| &quartet[row * width..][..width]);
        let places = columns[4 * index..].chunks_mut(row_count);
        for (column, places) in (0..width).zip(places) {
            places[..4].copy_from_slice(&[a[column], b[column], c[column], d[column]]);
        }
    }
    for (index, &value) in rest.iter().enumerate() {
        columns[index % width * row_count + done + index / width] = value;
    }
    columns
}
