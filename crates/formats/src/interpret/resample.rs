//! A signal's values between its samples.

use std::f64::consts::PI;

/// Lanczos's kernel with so many lobes is flat to 1% up to 0.4 of the rate.
const LOBES: usize = 8;
const PHASE_COUNT: usize = 1024;

/// By straight lines, with the ends held. It suits slow signals, and never overshoots a step.
pub(super) fn linear(values: &[f32], position: f64) -> f32 {
    let at = |index: usize| {
        values
            .get(index)
            .or(values.last())
            .copied()
            .unwrap_or(f32::NAN)
    };
    let (before, share) = (position as usize, position.max(0.0).fract() as f32);
    if share == 0.0 {
        return at(before);
    }
    at(before) * (1.0 - share) + at(before.saturating_add(1)) * share
}

/// By a windowed sinc, since straight lines would take much of EMG's upper band away.
pub(super) struct Sinc(Vec<[f64; 2 * LOBES]>);

impl Sinc {
    pub fn new() -> Self {
        let sinc = |x: f64| {
            if x == 0.0 {
                1.0
            } else {
                (PI * x).sin() / (PI * x)
            }
        };
        let weights = |phase: usize| {
            let weights: [f64; 2 * LOBES] = std::array::from_fn(|tap| {
                let distance = (tap + 1) as f64 - LOBES as f64 - phase as f64 / PHASE_COUNT as f64;
                sinc(distance) * sinc(distance / LOBES as f64)
            });
            let sum: f64 = weights.iter().sum();
            weights.map(|weight| weight / sum)
        };
        Self((0..=PHASE_COUNT).map(weights).collect())
    }

    pub fn at(&self, values: &[f32], position: f64) -> f64 {
        let Some(last) = values.len().checked_sub(1) else {
            return f64::NAN;
        };
        let position = position.clamp(0.0, last as f64);
        let weights = &self.0[(position.fract() * PHASE_COUNT as f64).round() as usize];
        let value = |tap: usize| {
            values[(position as usize + tap + 1)
                .saturating_sub(LOBES)
                .min(last)]
        };
        (0..)
            .zip(weights)
            .map(|(tap, weight)| weight * f64::from(value(tap)))
            .sum()
    }
}
