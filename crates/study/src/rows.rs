//! Matrices as lists of rows, which is how other programs expect them in JSON.

use myosyn_signal::Sort;
use ndarray::{Array2, ArrayView2};

pub(crate) type Rows = Vec<Vec<f32>>;

pub(crate) fn rows_of(matrix: ArrayView2<'_, f32>) -> Rows {
    matrix.rows().into_iter().map(|row| row.to_vec()).collect()
}

/// As wide as the first row. A saved study may have been edited, so short rows are filled with 0.
pub(crate) fn matrix_of(rows: &[Vec<f32>]) -> Array2<f32> {
    let shape = (rows.len(), rows.first().map_or(0, Vec::len));
    Array2::from_shape_fn(shape, |(row, column)| {
        rows[row].get(column).copied().unwrap_or(0.0)
    })
}

/// The mean and the sample standard deviation, which is 0 for fewer than two values.
pub(crate) fn mean_and_deviation(values: &[f32]) -> [f32; 2] {
    let mean = myosyn_signal::statistics::mean(values.iter().copied());
    let squares: f64 = values
        .iter()
        .map(|value| f64::from(value - mean).powi(2))
        .sum();
    [
        mean,
        (squares / (values.len().max(2) - 1) as f64).sqrt() as f32,
    ]
}

/// In standard deviations from their mean; all 0 where they are equal.
pub(crate) fn standardised(values: &[f32]) -> Vec<f32> {
    let [mean, deviation] = mean_and_deviation(values);
    let score = |value: &f32| {
        if deviation > 0.0 {
            (value - mean) / deviation
        } else {
            0.0
        }
    };
    values.iter().map(score).collect()
}

/// The places of `values`, from the greatest down.
pub(crate) fn descending(values: &[f32]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.order_by(|&a, &b| values[b].total_cmp(&values[a]));
    order
}

/// The rows of `samples` at these places, which may lie between two of them.
pub(crate) fn interpolated(
    samples: ArrayView2<'_, f32>,
    count: usize,
    place: impl Fn(usize) -> f64,
) -> Array2<f32> {
    let (mut picked, last) = (
        Array2::zeros((count, samples.ncols())),
        samples.nrows().saturating_sub(1),
    );
    for (index, mut row) in picked.rows_mut().into_iter().enumerate() {
        let place = place(index);
        let before = last.min(place as usize);
        let share = (place - before as f64) as f32;
        ndarray::Zip::from(&mut row)
            .and(samples.row(before))
            .and(samples.row(last.min(before + 1)))
            .for_each(|value, &first, &second| *value = first + share * (second - first));
    }
    picked
}
