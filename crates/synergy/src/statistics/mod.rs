//! A regression, significance tests and a density, for the few dozen values that a test or a study
//! gives.

mod ranks;

use std::f64::consts::{FRAC_2_PI, TAU};

pub use ranks::RankTest;
use serde::{Deserialize, Serialize};

/// Values that differ by less than this share of their size differ only by rounding.
const ROUNDING: f64 = 1e-6;

struct Moments {
    count: f64,
    mean: f64,
    /// The sum of the squared deviations from the mean.
    squares: f64,
}

impl Moments {
    fn of(values: impl Iterator<Item = f32> + Clone) -> Self {
        let values = values.map(f64::from);
        let count = values.clone().count() as f64;
        let mean = values.clone().sum::<f64>() / count;
        Self {
            count,
            mean,
            squares: values.map(|value| (value - mean).powi(2)).sum(),
        }
    }

    fn has_spread(&self) -> bool {
        self.squares > self.count * (ROUNDING * self.mean).powi(2)
    }

    fn standard_error(&self) -> f64 {
        (self.squares / (self.count - 1.0) / self.count).sqrt()
    }
}

/// A least-squares line.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    /// Its height at 0.
    pub intercept: f32,
    /// Its rise for each unit.
    pub slope: f32,
    /// The share of the variance that it explains; 0 where there is none.
    pub r_squared: f32,
}

impl Line {
    /// Fits `[x, y]` points. Nothing for fewer than three, or where all have the same x.
    pub fn through(points: &[[f32; 2]]) -> Option<Self> {
        let [x, y] = [0, 1].map(|axis| Moments::of(points.iter().map(|point| point[axis])));
        let product =
            |point: &[f32; 2]| (f64::from(point[0]) - x.mean) * (f64::from(point[1]) - y.mean);
        let products: f64 = points.iter().map(product).sum();
        let slope = products / x.squares;
        let explained = y.has_spread().then(|| slope * products / y.squares);
        (points.len() > 2 && x.has_spread() && slope.is_finite()).then(|| Self {
            intercept: (y.mean - slope * x.mean) as f32,
            slope: slope as f32,
            r_squared: explained.unwrap_or(0.0) as f32,
        })
    }
}

/// Student's t-test.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TTest {
    /// Positive where the first sample has the greater mean.
    pub t: f64,
    /// The degrees of freedom.
    pub freedom_count: usize,
    /// Two-sided.
    pub p: f64,
}

impl TTest {
    /// Of two independent samples, with pooled variance. Nothing where a sample has fewer than two values, or neither has any spread.
    pub fn between(first: &[f32], second: &[f32]) -> Option<Self> {
        let [a, b] = [first, second].map(|sample| Moments::of(sample.iter().copied()));
        if first.len() < 2 || second.len() < 2 || !(a.has_spread() || b.has_spread()) {
            return None;
        }
        let freedom_count = first.len() + second.len() - 2;
        let variance = (a.squares + b.squares) / freedom_count as f64;
        let t = (a.mean - b.mean) / (variance * (1.0 / a.count + 1.0 / b.count)).sqrt();
        Self::of(t, freedom_count)
    }

    /// The paired test, of each pair's first value less its second. Nothing for fewer than two
    /// pairs, or where all differ alike.
    pub fn paired(differences: &[f32]) -> Option<Self> {
        let moments = Some(Moments::of(differences.iter().copied())).filter(Moments::has_spread)?;
        Self::of(
            moments.mean / moments.standard_error(),
            differences.len() - 1,
        )
    }

    fn of(t: f64, freedom_count: usize) -> Option<Self> {
        t.is_finite().then(|| Self {
            t,
            freedom_count,
            p: (1.0 - probability_within(t.abs(), freedom_count)).max(0.0),
        })
    }
}

/// The 95% confidence interval of a mean, by Student's distribution. Nothing where the values have
/// no spread.
pub fn confidence_interval(values: &[f32]) -> Option<[f32; 2]> {
    let moments = Some(Moments::of(values.iter().copied())).filter(Moments::has_spread)?;
    // The quantile is 12.7 for one degree of freedom, and less for more.
    let (mut below, mut above) = (0.0, 13.0);
    while above - below > 1e-9 {
        let t = (below + above) / 2.0;
        if probability_within(t, values.len() - 1) < 0.95 {
            below = t;
        } else {
            above = t;
        }
    }
    Some([-above, above].map(|t| (moments.mean + t * moments.standard_error()) as f32))
}

/// One p of a `family` of tests, which includes it, adjusted by the method of Holm 1979.
pub fn holm(p: f64, family: &[f64]) -> f64 {
    let remaining = |least: f64| family.iter().filter(|&&other| other >= least).count() as f64;
    let steps = family.iter().filter(|&&other| other <= p);
    (steps
        .map(|&other| other * remaining(other))
        .fold(p, f64::max))
    .min(1.0)
}

/// The share of Student's distribution within ±`t`, by the finite series that whole degrees of
/// freedom allow.
fn probability_within(t: f64, freedom_count: usize) -> f64 {
    let angle = t.atan2((freedom_count as f64).sqrt());
    let (sine, cosine) = angle.sin_cos();
    let is_odd = freedom_count % 2 == 1;
    let (mut term, mut sum) = (if is_odd { cosine } else { 1.0 }, 0.0);
    for power in (usize::from(is_odd)..freedom_count - 1).step_by(2) {
        sum += term;
        term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
    }
    if is_odd {
        FRAC_2_PI * (angle + sine * sum)
    } else {
        sine * sum
    }
}

/// The outline of a violin: `[value, density]` at `point_count` even steps from the least value to
/// the greatest, by a Gaussian kernel of Scott's width. Empty where the values have no spread.
pub fn density(values: &[f32], point_count: usize) -> Vec<[f32; 2]> {
    let moments = Moments::of(values.iter().copied());
    if !moments.has_spread() || point_count < 2 {
        return Vec::new();
    }
    let width = (moments.squares / (moments.count - 1.0)).sqrt() * moments.count.powf(-0.2);
    let least = values.iter().copied().fold(f32::INFINITY, f32::min);
    let greatest = values.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    let point = |index: usize| {
        let place = least + (greatest - least) * index as f32 / (point_count - 1) as f32;
        let kernel = |value: &f32| (-0.5 * (f64::from(place - value) / width).powi(2)).exp();
        let sum: f64 = values.iter().map(kernel).sum();
        [place, (sum / (moments.count * width * TAU.sqrt())) as f32]
    };
    (0..point_count).map(point).collect()
}
