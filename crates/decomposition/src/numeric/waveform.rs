//! Action potentials placed between samples: shifting, averaging and subtracting them.

use std::{f32::consts::PI, sync::LazyLock};

use crate::numeric::{
    layout::{Layout, TICKS},
    linear::{add_scaled, add_scaled_inline, scale, vectorised},
};

/// Half the length of the interpolating kernel.
pub(crate) const KERNEL_REACH: usize = 3;

type Kernel = [f32; 2 * KERNEL_REACH + 1];

/// Weights for the value so many `ticks` after the `KERNEL_REACH`th of them, less than a sample.
pub(crate) fn kernel(ticks: isize) -> Kernel {
    static KERNELS: LazyLock<[Kernel; 2 * TICKS]> =
        LazyLock::new(|| std::array::from_fn(|index| lanczos(index as f32 / TICKS as f32 - 1.0)));
    KERNELS[TICKS.saturating_add_signed(ticks)]
}

fn lanczos(fraction: f32) -> Kernel {
    let sinc = |x: f32| {
        if x == 0.0 {
            1.0
        } else {
            (PI * x).sin() / (PI * x)
        }
    };
    let mut weights = std::array::from_fn(|index| {
        let distance = index as f32 - KERNEL_REACH as f32 - fraction;
        let inside = distance.abs() < KERNEL_REACH as f32;
        f32::from(inside) * sinc(distance) * sinc(distance / KERNEL_REACH as f32)
    });
    let total: f32 = weights.iter().sum();
    scale(&mut weights, 1.0 / total);
    weights
}

/// `samples` (by `width` columns) later by less than one sample, or earlier where negative.
fn delayed(samples: &[f32], width: usize, ticks: isize) -> Vec<f32> {
    let mut shifted = vec![0.0; samples.len()];
    for (index, weight) in kernel(-ticks).into_iter().enumerate() {
        if weight.abs() > 1e-6 {
            let ahead = index.saturating_sub(KERNEL_REACH) * width;
            let behind = KERNEL_REACH.saturating_sub(index) * width;
            add_scaled(&mut shifted[behind..], weight, &samples[ahead..]);
        }
    }
    shifted
}

/// `samples` as they are for a discharge at each tick of a sample.
pub(crate) fn at_each_tick(samples: &[f32], width: usize) -> [Vec<f32>; TICKS] {
    std::array::from_fn(|tick| delayed(samples, width, tick as isize))
}

/// Stretches of samples added up, apart for each tick of a sample so that each is shifted only once.
#[derive(Clone, Debug)]
pub(crate) struct Sums([Vec<f32>; TICKS]);

impl Sums {
    pub fn new(size: usize) -> Self {
        Self(std::array::from_fn(|_| vec![0.0; size]))
    }

    /// Adds the start of `samples`, which belong to a discharge at `tick`.
    pub fn add(&mut self, tick: usize, samples: &[f32]) {
        add_scaled(&mut self.0[tick % TICKS], 1.0, samples);
    }

    /// Their sum, as for a discharge on a whole sample.
    pub fn total(&self, width: usize) -> Vec<f32> {
        let mut total = self.0[0].clone();
        for (tick, sum) in self.0.iter().enumerate().skip(1) {
            add_scaled(&mut total, 1.0, &delayed(sum, width, -(tick as isize)));
        }
        total
    }

    /// Keeps a share of the sums. With none, even what is not a number goes.
    pub fn shrink(&mut self, share: f32) {
        for sum in &mut self.0 {
            if share > 0.0 {
                scale(sum, share);
            } else {
                sum.fill(0.0);
            }
        }
    }
}

/// The mean of `samples` around `ticks`, all of which leave room for a waveform.
pub(crate) fn average(samples: &[f32], width: usize, layout: &Layout, ticks: &[usize]) -> Vec<f32> {
    let mut sums = Sums::new(layout.waveform_length * width);
    vectorised(
        #[inline(always)]
        || {
            for tick in ticks {
                let start = (tick / TICKS - layout.waveform_before) * width;
                add_scaled_inline(&mut sums.0[tick % TICKS], 1.0, &samples[start..]);
            }
        },
    );
    let mut mean = sums.total(width);
    scale(&mut mean, 1.0 / ticks.len().max(1) as f32);
    mean
}

/// Takes `waveform` away from `samples` at each of `ticks`.
pub(crate) fn subtract(samples: &mut [f32], layout: &Layout, waveform: &[f32], ticks: &[usize]) {
    let width = waveform.len() / layout.waveform_length;
    subtract_shifted(samples, layout, &at_each_tick(waveform, width), ticks);
}

/// The same for a waveform [at each tick](at_each_tick).
pub(crate) fn subtract_shifted(
    samples: &mut [f32],
    layout: &Layout,
    shifted: &[Vec<f32>; TICKS],
    ticks: &[usize],
) {
    let width = shifted[0].len() / layout.waveform_length;
    vectorised(
        #[inline(always)]
        || {
            for tick in ticks {
                let start = (tick / TICKS - layout.waveform_before) * width;
                add_scaled_inline(&mut samples[start..], -1.0, &shifted[tick % TICKS]);
            }
        },
    );
}

/// Moves into `waveform` whatever it has left in the `residual` at `ticks`.
pub(crate) fn refit(residual: &mut [f32], layout: &Layout, waveform: &mut [f32], ticks: &[usize]) {
    let width = waveform.len() / layout.waveform_length;
    let correction = average(residual, width, layout, ticks);
    subtract(residual, layout, &correction, ticks);
    add_scaled(waveform, 1.0, &correction);
}

/// How many rows after the discharge a filter would cover most of the waveform's fast part.
pub(crate) fn centre_offset(waveform: &[f32], layout: &Layout) -> isize {
    let width = waveform.len() / layout.waveform_length;
    let rows = || waveform.chunks_exact(width);
    let change = |(earlier, later): (&[f32], &[f32])| {
        let squares = earlier.iter().zip(later).map(|(a, b)| (a - b).powi(2));
        squares.sum::<f32>()
    };
    let changes: Vec<f32> = rows().zip(rows().skip(2)).map(change).collect();
    let reach = layout.filter_reach();
    let covered = |start: &usize| -> f32 {
        let taper = |offset: usize| (PI * (offset as f32 + 0.5) / reach as f32).sin();
        (0..reach)
            .map(|offset| taper(offset) * changes[start + offset])
            .sum()
    };
    let best = (0..changes.len() - reach).max_by(|a, b| covered(a).total_cmp(&covered(b)));
    best.map_or(0, |start| {
        (start + 1 + layout.filter_before()) as isize - layout.waveform_before as isize
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pulse_between_samples_is_recovered_and_removed() {
        let layout = Layout::new(2048.0);
        let on_progress = |row: usize, centre: f32| (-((row as f32 - centre) / 3.0).powi(2)).exp();
        let ticks = [800, 1601, 2402, 3203];
        let report_count = |row| {
            ticks
                .iter()
                .map(|&tick| on_progress(row, tick as f32 / TICKS as f32))
                .sum()
        };
        let mut samples: Vec<f32> = (0..1000).map(report_count).collect();
        let waveform = average(&samples, 1, &layout, &ticks);
        for (row, value) in waveform.iter().enumerate() {
            assert!((value - on_progress(row, layout.waveform_before as f32)).abs() < 0.01);
        }
        subtract(&mut samples, &layout, &waveform, &ticks);
        // At the nearest whole sample, up to 0.14 would be left.
        assert!(samples.iter().all(|value| value.abs() < 0.015));
    }
}
