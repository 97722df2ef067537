//! The covariance of a filter's taps, and the filters that follow from it.

use faer::{Mat, MatMut, Side, linalg::solvers::Llt, prelude::Solve};
use serde::{Deserialize, Serialize};

use crate::numeric::{
    layout::Layout,
    linear::{add_scaled, scale},
    parallel::Parallel,
    spectra::Spectra,
};

/// The load on the diagonal that rounding needs, as a share of each component's variance.
const VARIANCE_LOAD: f32 = 0.0001;

/// A block Toeplitz covariance, held as its first block column: lags by components by components.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Covariance {
    lags: Vec<f32>,
    width: usize,
}

impl Covariance {
    /// The covariance of `samples`, which are silent at either end, and their spectra.
    pub fn of(
        samples: &[f32],
        width: usize,
        layout: &Layout,
        parallel: &Parallel,
    ) -> (Self, Spectra) {
        let (spectra, lags) = Spectra::with_lagged_products(samples, width, layout, parallel);
        (Self { lags, width }, spectra)
    }

    /// That of the first `tap_count` taps.
    pub fn shortened(&self, tap_count: usize) -> Self {
        Self {
            lags: self.lags[..tap_count * self.width * self.width].to_vec(),
            width: self.width,
        }
    }

    /// Moves a `share` of the way toward another.
    pub fn blended(&self, other: &Self, share: f32) -> Self {
        let mut blend = self.clone();
        scale(&mut blend.lags, 1.0 - share);
        add_scaled(&mut blend.lags, share, &other.lags);
        blend
    }

    /// With white noise added: `load` times each component's share of sensor noise.
    pub fn loaded(mut self, noise_shares: &[f32], load: f32) -> Self {
        let variances = self.lags.iter_mut().step_by(self.width + 1);
        for (variance, share) in variances.zip(noise_shares) {
            *variance += load * share + VARIANCE_LOAD;
        }
        self
    }

    /// Whether a stored one suits filters of this shape.
    pub fn fits(&self, width: usize, layout: &Layout) -> bool {
        self.width == width
            && self.lags.len() == layout.tap_count * width * width
            && self.lags.iter().all(|value| value.is_finite())
    }

    /// `None` where rounding has left it indefinite in spite of the load.
    pub fn whitener(&self) -> Option<Whitener> {
        let width = self.width;
        let size = self.lags.len() / width;
        let mut matrix = Mat::zeros(size, size);
        for column in 0..size {
            let (first_row, component) = (column / width * width, column % width);
            let values = self.lags[component..].iter().step_by(width);
            for (entry, value) in matrix.col_as_slice_mut(column)[first_row..]
                .iter_mut()
                .zip(values)
            {
                *entry = *value;
            }
        }
        let factor = matrix.llt(Side::Lower).ok()?;
        Some(Whitener { factor, width })
    }
}

/// The inverse of a [`Covariance`]. The samples themselves are never whitened.
#[derive(Clone, Debug)]
pub(crate) struct Whitener {
    factor: Llt<f32>,
    width: usize,
}

impl Whitener {
    /// The length of a filter: taps times components.
    pub fn size(&self) -> usize {
        self.factor.L().nrows()
    }

    /// The matched filter of each of `patterns`, which lie one after the other.
    pub fn filters(&self, patterns: &[f32]) -> Vec<f32> {
        let mut filters = patterns.to_vec();
        self.factor.solve_in_place(self.columns(&mut filters));
        filters
    }

    /// Transforms `patterns` so that the background would be white with unit variance.
    pub fn whiten(&self, patterns: &mut [f32]) {
        let factor = self.factor.L();
        factor.solve_lower_triangular_in_place(self.columns(patterns));
    }

    /// One filter per component, giving what the earlier taps do not predict of the last.
    pub fn innovation_filters(&self) -> Vec<f32> {
        let (size, width) = (self.size(), self.width);
        let mut filters = vec![0.0; size * width];
        for (component, filter) in filters.chunks_exact_mut(size).enumerate() {
            filter[size - width + component] = 1.0;
        }
        self.finish_filters(&mut filters);
        filters
    }

    /// Turns filters for a whitened signal into filters for the signal itself.
    pub fn finish_filters(&self, filters: &mut [f32]) {
        let factor = self.factor.L().transpose();
        factor.solve_upper_triangular_in_place(self.columns(filters));
    }

    fn columns<'a>(&self, values: &'a mut [f32]) -> MatMut<'a, f32> {
        let count = values.len() / self.size();
        MatMut::from_column_major_slice_mut(values, self.size(), count)
    }
}
