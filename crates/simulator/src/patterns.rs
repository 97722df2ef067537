//! Potentials as weights of spatial patterns in place of channels.
//!
//! Tissue blurs: on a grid that is not right over it, a unit needs only the few smoothest
//! patterns. Leaving out the rest is what makes a thousand units fast enough.

use myosyn_signal::Sort;
use ndarray::{Array1, Array2, ArrayView2, Axis, linalg::general_mat_mul};

/// An orthonormal basis that is applied to each group of channels in turn.
#[derive(Clone)]
pub(crate) struct Patterns {
    /// Patterns, smoothest first, by a group's channels.
    basis: Array2<f32>,
}

impl Patterns {
    /// Each channel is its own pattern.
    pub(crate) fn of_channels(channel_count: usize) -> Self {
        Self {
            basis: Array2::eye(channel_count),
        }
    }

    /// Products of polynomials across and along a square grid.
    pub(crate) fn of_grid(side: usize) -> Self {
        let polynomials = orthonormal_polynomials(side);
        let mut degrees: Vec<_> = ndarray::indices((side, side)).into_iter().collect();
        degrees.order_by_key(|(across, along)| across + along);
        let basis = Array2::from_shape_fn((side * side, side * side), |(pattern, channel)| {
            let (across, along) = degrees[pattern];
            polynomials[across][channel / side] * polynomials[along][channel % side]
        });
        Self { basis }
    }

    /// From rows of channels to rows of weights.
    pub(crate) fn weights(&self, channels: ArrayView2<'_, f32>) -> Array2<f32> {
        by_group(channels, self.basis.t())
    }

    /// From rows of weights to rows of channels.
    pub(crate) fn channels(&self, weights: ArrayView2<'_, f32>) -> Array2<f32> {
        by_group(weights, self.basis.view())
    }
}

fn by_group(rows: ArrayView2<'_, f32>, matrix: ArrayView2<'_, f32>) -> Array2<f32> {
    let mut product = Array2::zeros(rows.dim());
    let groups = rows.axis_chunks_iter(Axis(1), matrix.nrows());
    for (group, mut part) in groups.zip(product.axis_chunks_iter_mut(Axis(1), matrix.nrows())) {
        general_mat_mul(1.0, &group, &matrix, 0.0, &mut part);
    }
    product
}

/// Gram-Schmidt over equally spaced points, by rising degree.
fn orthonormal_polynomials(count: usize) -> Vec<Array1<f32>> {
    let positions = Array1::from_shape_fn(count, |index| index as f32 - 0.5 * (count - 1) as f32);
    let mut polynomials: Vec<Array1<f32>> = Vec::new();
    for _ in 0..count {
        let mut next =
            (polynomials.last()).map_or_else(|| Array1::ones(count), |last| last * &positions);
        for lower in &polynomials {
            let overlap = next.dot(lower);
            next.scaled_add(-overlap, lower);
        }
        polynomials.push(&next / next.dot(&next).sqrt());
    }
    polynomials
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grid_patterns_are_orthonormal() {
        let basis = Patterns::of_grid(8).basis;
        let error = basis.dot(&basis.t()) - Array2::<f32>::eye(64);
        assert!(error.iter().all(|value| value.abs() < 1e-5));
    }
}
