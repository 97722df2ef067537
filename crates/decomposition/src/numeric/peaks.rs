//! The peaks of a source, and which of them are discharges.

use crate::numeric::{
    layout::{Layout, TICKS},
    linear::{dot, mean},
    waveform::{KERNEL_REACH, kernel},
};

/// A local maximum of a source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Peak {
    pub tick: usize,
    pub height: f32,
}

/// The top of the parabola through three values whose middle one is highest: its distance from
/// that one in samples, and its height.
pub(crate) fn vertex(before: f32, middle: f32, after: f32) -> (f32, f32) {
    let curvature = 2.0 * middle - before - after;
    let offset = if curvature > 0.0 {
        0.5 * (after - before) / curvature
    } else {
        0.0
    };
    (offset, middle + 0.25 * (after - before) * offset)
}

/// Appends a peak, unless it lies within `gap` ticks of the last: then the higher one stays.
pub(crate) fn push_apart(peaks: &mut Vec<Peak>, peak: Peak, gap: usize) {
    match peaks.last_mut() {
        Some(last) if peak.tick < last.tick + gap => {
            if peak.height > last.height {
                *last = peak;
            }
        }
        _ => peaks.push(peak),
    }
}

/// The peaks above `floor` of a filter's output at every `tap_spacing`th working sample.
pub(crate) fn of_output(output: &[f32], floor: f32, layout: &Layout) -> Vec<Peak> {
    const RUN: usize = 8;
    let halfway = kernel(0.5);
    let mut peaks = Vec::new();
    let runs = output.as_chunks::<RUN>().0;
    for (run, values) in runs
        .iter()
        .enumerate()
        .take(runs.len().saturating_sub(1))
        .skip(1)
    {
        if !values
            .iter()
            .fold(false, |any, &value| any | (value > floor))
        {
            continue;
        }
        for (index, &value) in (run * RUN..).zip(values) {
            if value <= floor || value < output[index - 1] || value <= output[index + 1] {
                continue;
            }
            // The output is barely sampled often enough, so a parabola alone would miss the top.
            let after =
                |index: usize| dot(&halfway, &output[index - KERNEL_REACH..][..halfway.len()]);
            let fine = [
                output[index - 1],
                after(index - 1),
                value,
                after(index),
                output[index + 1],
            ];
            let top = (1..4).fold(
                2,
                |top, other| if fine[other] > fine[top] { other } else { top },
            );
            let (offset, height) = vertex(fine[top - 1], fine[top], fine[top + 1]);
            let ticks_per_output = layout.tap_spacing * TICKS;
            let shift = 0.5 * (top as f32 + offset.clamp(-1.0, 1.0)) * ticks_per_output as f32;
            let tick = (index - 1) * ticks_per_output
                + layout.filter_before() * TICKS
                + (shift + 0.5) as usize;
            peaks.push(Peak { tick, height });
        }
    }
    peaks
}

/// The height that parts discharges from the other peaks: two-means on the squared heights.
/// `heights` descend. The highest few are clipped, so that artefacts cannot form a class.
pub(crate) fn split(heights: &[f32]) -> f32 {
    const CLIPPED: usize = 8;
    let Some(&ceiling) = heights.get(CLIPPED).or(heights.last()) else {
        return f32::MAX;
    };
    // Peaks that only matched their own noise are left with no height at all.
    if ceiling.is_nan() || ceiling <= 0.0 {
        return f32::MAX;
    }
    let power = |heights: &[f32]| {
        mean(
            heights
                .iter()
                .map(|height| height.clamp(0.0, ceiling).powi(2)),
        )
    };
    let mut threshold = 0.7 * ceiling;
    for _ in 0..8 {
        let (high, low) = heights.split_at(heights.partition_point(|&height| height > threshold));
        threshold = f32::midpoint(power(high), power(low)).sqrt();
    }
    threshold
}

/// How much nearer the squared heights of the discharges are
/// to their own mean than to that of the other peaks.
pub(crate) fn silhouette(discharges: &[f32], others: &[f32]) -> f32 {
    let power = |height: &f32| height * height.abs();
    let distance_to = |class: &[f32]| {
        let centre = mean(class.iter().map(power));
        mean(
            discharges
                .iter()
                .map(|height| (power(height) - centre).powi(2)),
        )
    };
    let (within, between) = (distance_to(discharges), distance_to(others));
    (between - within) / between.max(within).max(f32::MIN_POSITIVE)
}
