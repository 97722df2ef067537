//! How alike synergies are, within a set and between two.

use ndarray::{Array2, ArrayView1, ArrayView2};

/// The scalar product of two vectors at unit length; 0 where one has no length.
pub fn cosine(first: ArrayView1<'_, f32>, second: ArrayView1<'_, f32>) -> f32 {
    let product = |a: ArrayView1<'_, f32>, b: ArrayView1<'_, f32>| -> f64 {
        (a.iter().zip(b).map(|(&a, &b)| f64::from(a) * f64::from(b))).sum()
    };
    let lengths = (product(first, first) * product(second, second)).sqrt();
    if lengths > 0.0 {
        (product(first, second) / lengths) as f32
    } else {
        0.0
    }
}

/// `measure` of every row of `first` with every row of `second`.
pub fn pairwise(
    first: ArrayView2<'_, f32>,
    second: ArrayView2<'_, f32>,
    measure: impl Fn(ArrayView1<'_, f32>, ArrayView1<'_, f32>) -> f32,
) -> Array2<f32> {
    Array2::from_shape_fn((first.nrows(), second.nrows()), |(a, b)| {
        measure(first.row(a), second.row(b))
    })
}

/// Pairs rows with columns one to one: the most alike, then the most alike of the rest, and so on
/// (Cheung et al. 2005). Each pair is its row, its column and its likeness.
pub fn best_matches(likenesses: ArrayView2<'_, f32>) -> Vec<(usize, usize, f32)> {
    let mut cells: Vec<_> = likenesses.indexed_iter().collect();
    cells.sort_by(|a, b| b.1.total_cmp(a.1));
    let mut pairs: Vec<(usize, usize, f32)> = Vec::new();
    for ((row, column), &likeness) in cells {
        if pairs.iter().all(|pair| pair.0 != row && pair.1 != column) {
            pairs.push((row, column, likeness));
        }
    }
    pairs
}
