//! Symmetric matrices over the sources, packed into vectors.

use std::f32::consts::SQRT_2;

use faer::Mat;
use ndarray::{Array1, ArrayView1, ArrayView2, Axis, s};
use serde::{Deserialize, Serialize};

use crate::algebra::map_eigenvalues;

/// Relative to the largest, an eigenvalue below this is rounding error.
const SMALLEST_SHARE: f32 = 1e-7;

/// A packed matrix holds its diagonal first. A full one goes on with the entries above that, each
/// times √2, so that the vector's length is the matrix's norm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Space {
    pub source_count: usize,
    pub is_full: bool,
}

impl Space {
    /// The length of a packed matrix.
    pub fn size(self) -> usize {
        match self.is_full {
            true => self.source_count * (self.source_count + 1) / 2,
            false => self.source_count,
        }
    }

    /// The row and column of each entry.
    pub fn pairs(self) -> impl Iterator<Item = (usize, usize)> {
        let count = self.source_count;
        let rows = 0..if self.is_full { count } else { 0 };
        (0..count)
            .map(|source| (source, source))
            .chain(rows.flat_map(move |row| (row + 1..count).map(move |column| (row, column))))
    }

    /// The mean products of `signals` (samples by sources).
    pub fn powers(self, signals: ArrayView2<'_, f32>) -> Array1<f32> {
        let count = signals.nrows() as f32;
        if !self.is_full {
            return signals.pow2().sum_axis(Axis(0)) / count;
        }
        let products = signals.t().dot(&signals);
        self.pairs()
            .map(|pair| weight(pair) * products[pair] / count)
            .collect()
    }

    /// A function of a matrix, such as its root or its logarithm.
    pub fn map(self, packed: ArrayView1<'_, f32>, change: impl Fn(f32) -> f32) -> Array1<f32> {
        if self.is_full {
            let mut matrix = Mat::zeros(self.source_count, self.source_count);
            for ((row, column), value) in self.pairs().zip(packed) {
                matrix[(column, row)] = value / weight((row, column));
            }
            if let Some(entry) = map_eigenvalues(&matrix, &change) {
                return self
                    .pairs()
                    .map(|pair| weight(pair) * entry(pair.0, pair.1))
                    .collect();
            }
        }
        let entry = |(index, &value)| {
            if index < self.source_count {
                change(value)
            } else {
                0.0
            }
        };
        packed.iter().enumerate().map(entry).collect()
    }

    /// The same, for a matrix that is positive definite but for rounding.
    pub fn map_positive(self, packed: ArrayView1<'_, f32>, change: fn(f32) -> f32) -> Array1<f32> {
        let largest = packed.fold(0.0_f32, |most, &value| most.max(value));
        let smallest = (SMALLEST_SHARE * largest).max(f32::MIN_POSITIVE);
        self.map(packed, |value| change(value.max(smallest)))
    }

    /// The matrix with each source's row and column multiplied by its factor.
    pub fn scaled(self, packed: ArrayView1<'_, f32>, factors: &[f32]) -> Array1<f32> {
        let entries = self.pairs().zip(packed);
        entries
            .map(|((row, column), value)| value * factors[row] * factors[column])
            .collect()
    }

    /// The diagonal of the square of `root`.
    pub fn squared_diagonal(self, root: ArrayView1<'_, f32>) -> Array1<f32> {
        let mut diagonal = root.slice(s![..self.source_count]).pow2();
        for ((row, column), value) in self.pairs().zip(root).skip(self.source_count) {
            diagonal[row] += 0.5 * value * value;
            diagonal[column] += 0.5 * value * value;
        }
        diagonal
    }

    /// The space of the sources that are not `dead`, and where its entries lie in this one.
    pub fn without(self, dead: &[bool]) -> (Self, Vec<usize>) {
        let is_kept = |(_, (row, column)): &(usize, (usize, usize))| !dead[*row] && !dead[*column];
        let source_count = dead.iter().filter(|&&is_dead| !is_dead).count();
        let kept = self
            .pairs()
            .enumerate()
            .filter(is_kept)
            .map(|(index, _)| index);
        (
            Self {
                source_count,
                ..self
            },
            kept.collect(),
        )
    }

    /// Gives each `dead` source the power of the nearest live one on either side, and ties it to none.
    pub fn patched(self, mut powers: Array1<f32>, dead: &[bool]) -> Array1<f32> {
        let count = self.source_count;
        for (index, (row, column)) in self.pairs().enumerate() {
            if row == column && dead[row] {
                let nearest = |stride: usize| {
                    (1..count)
                        .map(move |places| (row + places * stride) % count)
                        .find(|&other| !dead[other])
                };
                let roots = [1, count - 1]
                    .into_iter()
                    .filter_map(nearest)
                    .map(|other| powers[other].sqrt());
                powers[index] = roots.product();
            } else if dead[row] || dead[column] {
                powers[index] = 0.0;
            }
        }
        powers
    }

    /// Of two different sources, in a full matrix of `powers`.
    pub fn correlation(self, powers: ArrayView1<'_, f32>, pair: (usize, usize)) -> f32 {
        powers[self.index(pair)] / (SQRT_2 * powers[pair.0].sqrt() * powers[pair.1].sqrt())
    }

    /// The identity matrix. Among logarithms, it is the direction in which effort moves a window.
    pub fn identity(self) -> Array1<f32> {
        (0..self.size())
            .map(|index| f32::from(index < self.source_count))
            .collect()
    }

    /// The logarithm of the root of `powers`, in which motions are recognised.
    pub fn features(self, powers: ArrayView1<'_, f32>) -> Array1<f32> {
        0.5 * self.map_positive(powers, f32::ln)
    }

    /// For each entry, the one that comes to lie there when each source takes over from `origin`.
    pub fn permutation(self, origin: impl Fn(usize) -> usize) -> Vec<usize> {
        let index = |(row, column)| self.index((origin(row), origin(column)));
        self.pairs().map(index).collect()
    }

    fn index(self, (first, second): (usize, usize)) -> usize {
        let (row, column, count) = (first.min(second), first.max(second), self.source_count);
        match row == column {
            true => row,
            false => count + row * (2 * count - row - 1) / 2 + column - row - 1,
        }
    }
}

fn weight((row, column): (usize, usize)) -> f32 {
    if row == column { 1.0 } else { SQRT_2 }
}

#[cfg(test)]
mod tests {
    use ndarray::{Array2, array};
    use rand::{RngExt, SeedableRng};
    use rand_pcg::Pcg32;

    use super::*;

    fn full(source_count: usize) -> Space {
        Space {
            source_count,
            is_full: true,
        }
    }

    fn assert_near(found: &Array1<f32>, expected: &Array1<f32>) {
        assert!(
            (found - expected).iter().all(|gap| gap.abs() < 1e-4),
            "{found} {expected}"
        );
    }

    #[test]
    fn the_logarithm_of_a_two_by_two_matrix_has_its_closed_form() {
        // [[2, 1], [1, 2]] has the eigenvalues 3 and 1, along the diagonals.
        let logarithm = full(2).map_positive(array![2.0, 2.0, SQRT_2].view(), f32::ln);
        assert_near(&logarithm, &(array![1.0, 1.0, SQRT_2] * 3.0_f32.ln() / 2.0));
    }

    #[test]
    fn operations_on_the_matrix_match_those_on_the_signals() {
        let mut random = Pcg32::seed_from_u64(1);
        for count in 1..=9 {
            let (space, signals) = (
                full(count),
                Array2::from_shape_fn((40, count), |_| random.random_range(-1.0..1.0)),
            );
            let powers = space.powers(signals.view());
            let root = space.map_positive(powers.view(), f32::sqrt);
            assert_near(
                &space.squared_diagonal(root.view()),
                &powers.slice(s![..count]).to_owned(),
            );

            let gains: Array1<f32> = (0..count).map(|_| random.random_range(0.5..2.0)).collect();
            assert_near(
                &space.scaled(powers.view(), &gains.to_vec()),
                &space.powers((&signals * &gains).view()),
            );

            let origins: Vec<usize> = (0..count).map(|source| (source + 2) % count).collect();
            let moved = powers.select(Axis(0), &space.permutation(|source| origins[source]));
            assert_near(
                &moved,
                &space.powers(signals.select(Axis(1), &origins).view()),
            );

            let dead: Vec<bool> = (0..count).map(|source| source % 3 == 1).collect();
            let live: Vec<usize> = (0..count).filter(|&source| !dead[source]).collect();
            let (smaller, kept) = space.without(&dead);
            assert_near(
                &powers.select(Axis(0), &kept),
                &smaller.powers(signals.select(Axis(1), &live).view()),
            );
        }
    }
}
