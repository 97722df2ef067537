//! Decompositions in double precision. They are all compiled here, since each crate that called
//! faer's own would add a copy to the site's download.

use faer::{
    Mat, MatRef, Side,
    linalg::solvers::{SelfAdjointEigen, Solve},
};

/// The solution for each column of `wanted`, unless `matrix` is not positive definite.
#[inline(never)]
pub fn solve_positive_definite(matrix: &Mat<f64>, wanted: MatRef<'_, f64>) -> Option<Mat<f64>> {
    Some(matrix.llt(Side::Lower).ok()?.solve(wanted))
}

/// The inverse of the lower Cholesky factor, and the log of that factor's determinant.
#[inline(never)]
pub fn inverse_cholesky_factor(matrix: &Mat<f64>) -> Option<(Mat<f64>, f64)> {
    let factor = matrix.llt(Side::Lower).ok()?;
    let (lower, size) = (factor.L(), matrix.nrows());
    let mut inverse = Mat::identity(size, size);
    lower.solve_lower_triangular_in_place(&mut inverse);
    Some((
        inverse,
        (0..size).map(|index| lower[(index, index)].ln()).sum(),
    ))
}

/// The eigenvalues, ascending, and their vectors.
#[inline(never)]
pub fn symmetric_eigen(matrix: &Mat<f64>) -> Option<SelfAdjointEigen<f64>> {
    matrix.self_adjoint_eigen(Side::Lower).ok()
}
