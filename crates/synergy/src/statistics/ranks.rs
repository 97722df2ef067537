//! Tests on ranks. Each is two-sided, and takes its p as SciPy does by default.

use std::f64::consts::FRAC_1_SQRT_2;

use serde::{Deserialize, Serialize};

use super::probability_within;

/// Mann and Whitney's p is exact if a sample is no larger than this, and nothing is tied.
const LARGEST_EXACT_SAMPLE: usize = 8;
/// Wilcoxon's is exact for so many pairs without ties and zeros, and for so many with them.
const MOST_EXACT_PAIRS: [usize; 2] = [50, 13];

/// The outcome of a test on ranks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RankTest {
    /// Spearman's ρ, the first sample's U, or the smaller of Wilcoxon's two sums.
    pub statistic: f64,
    /// Two-sided.
    pub p: f64,
}

impl RankTest {
    /// Spearman's correlation of finite `pairs`. Nothing for fewer than three, or where one side
    /// is constant.
    pub fn spearman(pairs: &[[f64; 2]]) -> Option<Self> {
        let freedom_count = pairs.len().checked_sub(2).filter(|&count| count > 0)?;
        let middle = (pairs.len() + 1) as f64 / 2.0;
        let [x, y] = [0, 1].map(|side| Ranks::of(pairs.iter().map(|pair| pair[side])).ranks);
        let product = |a: &[f64], b: &[f64]| -> f64 {
            (a.iter().zip(b).map(|(a, b)| (a - middle) * (b - middle))).sum()
        };
        let rho = product(&x, &y) / (product(&x, &x) * product(&y, &y)).sqrt();
        let t = rho.abs() * (freedom_count as f64 / (1.0 - rho * rho).max(0.0)).sqrt();
        rho.is_finite().then(|| Self {
            statistic: rho,
            p: (1.0 - probability_within(t, freedom_count)).max(0.0),
        })
    }

    /// Mann and Whitney's test of two independent, finite samples. Nothing where one is empty.
    pub fn mann_whitney(first: &[f64], second: &[f64]) -> Option<Self> {
        let smaller_count = Some(first.len().min(second.len())).filter(|&count| count > 0)?;
        let Ranks { ranks, ties } = Ranks::of(first.iter().chain(second).copied());
        let [m, n] = [first, second].map(|sample| sample.len() as f64);
        let u = ranks[..first.len()].iter().sum::<f64>() - m * (m + 1.0) / 2.0;
        let p = if ties == 0.0 && smaller_count <= LARGEST_EXACT_SAMPLE {
            2.0 * share_of_orders(smaller_count, ranks.len(), u.min(m * n - u) as usize)
        } else {
            let variance = m * n / 12.0 * (m + n + 1.0 - ties / ((m + n) * (m + n - 1.0)));
            normal_tails(((u - m * n / 2.0).abs() - 0.5) / variance.sqrt())
        };
        Some(Self {
            statistic: u,
            p: p.min(1.0),
        })
    }

    /// Wilcoxon's signed-rank test of finite `pairs`, without those that are equal. Nothing where
    /// all are.
    pub fn wilcoxon(pairs: &[[f64; 2]]) -> Option<Self> {
        let differences = || pairs.iter().map(|[a, b]| a - b).filter(|&each| each != 0.0);
        let Ranks { ranks, ties } = Ranks::of(differences().map(f64::abs));
        let n = Some(ranks.len() as f64).filter(|&count| count > 0.0)?;
        let rising = ranks
            .iter()
            .zip(differences())
            .filter(|(_, each)| *each > 0.0);
        let (rising, total) = (
            rising.fold(0.0, |sum, (rank, _)| sum + rank),
            n * (n + 1.0) / 2.0,
        );
        let statistic = rising.min(total - rising);
        let is_tied = ties > 0.0 || ranks.len() < pairs.len();
        let p = if pairs.len() <= MOST_EXACT_PAIRS[usize::from(is_tied)] {
            2.0 * share_of_signs(&ranks, statistic)
        } else {
            let variance = (n * (n + 1.0) * (2.0 * n + 1.0) - ties / 2.0) / 24.0;
            normal_tails((total / 2.0 - statistic) / variance.sqrt())
        };
        Some(Self {
            statistic,
            p: p.min(1.0),
        })
    }
}

struct Ranks {
    /// From 1. Equal values share the mean of theirs.
    ranks: Vec<f64>,
    /// The sum of t³ - t over the groups of t equal values.
    ties: f64,
}

impl Ranks {
    fn of(values: impl Iterator<Item = f64>) -> Self {
        let mut sorted: Vec<(usize, f64)> = values.enumerate().collect();
        sorted.sort_by(|a, b| a.1.total_cmp(&b.1));
        let (mut ranks, mut ties, mut below) = (vec![0.0; sorted.len()], 0.0, 0.0);
        for group in sorted.chunk_by(|a, b| a.1 == b.1) {
            let size = group.len() as f64;
            group
                .iter()
                .for_each(|&(index, _)| ranks[index] = below + (size + 1.0) / 2.0);
            (ties, below) = (ties + size.powi(3) - size, below + size);
        }
        Self { ranks, ties }
    }
}

fn normal_tails(z: f64) -> f64 {
    libm::erfc(z * FRAC_1_SQRT_2)
}

/// Of all ways to pick `picked_count` of `count` ranks, the share whose U is at most `u`. The ways
/// are the coefficients of a Gaussian binomial.
fn share_of_orders(picked_count: usize, count: usize, u: usize) -> f64 {
    let mut shares = vec![0.0; u + 1];
    shares[0] = 1.0;
    for step in 1..=picked_count {
        let rise = count - picked_count + step;
        (rise..=u)
            .rev()
            .for_each(|sum| shares[sum] -= shares[sum - rise]);
        (step..=u).for_each(|sum| shares[sum] += shares[sum - step]);
        shares
            .iter_mut()
            .for_each(|share| *share *= step as f64 / rise as f64);
    }
    shares.iter().sum()
}

/// Of all ways to give `ranks` a sign, the share whose positive ones add up to at most `sum`.
fn share_of_signs(ranks: &[f64], sum: f64) -> f64 {
    // In halves, which tied ranks can have.
    let mut shares = vec![0.0; (2.0 * sum) as usize + 1];
    shares[0] = 1.0;
    for halves in ranks.iter().map(|rank| (2.0 * rank) as usize) {
        for total in (0..shares.len()).rev() {
            let with = total.checked_sub(halves).map_or(0.0, |rest| shares[rest]);
            shares[total] = (shares[total] + with) / 2.0;
        }
    }
    shares.iter().sum()
}
