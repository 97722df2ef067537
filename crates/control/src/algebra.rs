//! The few decompositions that the controllers need, on ndarray's matrices.

use faer::Mat;
use myosyn_synergy::dense;
use ndarray::{Array1, Array2};

fn widened(matrix: &Array2<f32>) -> Mat<f64> {
    Mat::from_fn(matrix.nrows(), matrix.ncols(), |row, column| {
        matrix[[row, column]].into()
    })
}

/// `rows` times the inverse of a positive definite matrix.
pub(crate) fn divide(rows: &Array2<f32>, by: &Array2<f32>) -> Option<Array2<f32>> {
    let solved = dense::solve_positive_definite(&widened(by), widened(rows).transpose())?;
    Some(Array2::from_shape_fn(rows.dim(), |(row, column)| {
        solved[(column, row)] as f32
    }))
}

/// The matrix that whitens vectors of this covariance, and half the log of its determinant.
pub(crate) fn whitener(covariance: &Array2<f32>) -> Option<(Array2<f32>, f32)> {
    let (inverse, half_log_determinant) = dense::inverse_cholesky_factor(&widened(covariance))?;
    let inverse = Array2::from_shape_fn(covariance.dim(), |place| inverse[place] as f32);
    Some((inverse, half_log_determinant as f32))
}

/// A symmetric matrix with `change` applied to each of its eigenvalues.
pub(crate) fn map_eigenvalues(
    matrix: &Mat<f32>,
    change: impl Fn(f32) -> f32,
) -> Option<impl Fn(usize, usize) -> f32> {
    let wide = Mat::from_fn(matrix.nrows(), matrix.ncols(), |row, column| {
        f64::from(matrix[(row, column)])
    });
    let eigen = dense::symmetric_eigen(&wide)?;
    let values: Vec<f64> = (0..wide.nrows())
        .map(|index| change(eigen.S()[index] as f32).into())
        .collect();
    Some(move |row: usize, column: usize| {
        let terms = values.iter().enumerate();
        terms
            .map(|(index, value)| value * eigen.U()[(row, index)] * eigen.U()[(column, index)])
            .sum::<f64>() as f32
    })
}

/// The index of the greatest value; 0 for none.
pub(crate) fn greatest(values: &Array1<f32>) -> usize {
    (0..values.len())
        .rev()
        .max_by(|&a, &b| values[a].total_cmp(&values[b]))
        .unwrap_or(0)
}

pub(crate) fn are_finite<'a>(values: impl IntoIterator<Item = &'a f32>) -> bool {
    values.into_iter().all(|value| value.is_finite())
}

/// Whether there are so many `values`, all fit to divide by.
pub(crate) fn are_positive(values: &Array1<f32>, count: usize) -> bool {
    values.len() == count && values.iter().all(|&value| value > 0.0)
}
