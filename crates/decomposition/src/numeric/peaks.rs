//! The peaks of a source, and which of them are discharges.

use crate::numeric::{
    layout::{Layout, TICKS},
    linear::{mean, vectorised},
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

/// Appends the peaks above `floor` of a filter's outputs from the `first` on, which are at every
/// `tap_spacing`th working sample. The few outputs at either end are not looked at.
pub(crate) fn add_from_output(
    peaks: &mut Vec<Peak>,
    output: &[f32],
    first: usize,
    floor: f32,
    layout: &Layout,
) {
    const RUN: usize = u32::BITS as usize;
    const MARGIN: usize = KERNEL_REACH + 1;
    let (halfway, ticks_per_output) = (kernel(TICKS as isize / 2), layout.tap_spacing * TICKS);
    let mut add = |index: usize| {
        // The output is barely sampled often enough, so a parabola alone would miss the top.
        let near = &output[index - MARGIN..][..2 * MARGIN];
        let [before, after] = [near, &near[1..]].map(|values| {
            let products = halfway
                .iter()
                .zip(values)
                .map(|(weight, value)| weight * value);
            products.sum::<f32>()
        });
        let fine = [
            near[MARGIN - 1],
            before,
            near[MARGIN],
            after,
            near[MARGIN + 1],
        ];
        let top = [1, 3].into_iter().fold(
            2,
            |top, other| if fine[other] > fine[top] { other } else { top },
        );
        let (offset, height) = vertex(fine[top - 1], fine[top], fine[top + 1]);
        let shift = 0.5 * (top as f32 + offset.clamp(-1.0, 1.0)) * ticks_per_output as f32;
        let tick = (first + index - 1) * ticks_per_output
            + layout.filter_before() * TICKS
            + (shift + 0.5) as usize;
        peaks.push(Peak { tick, height });
    };
    vectorised(
        #[inline(always)]
        || {
            let runs = output.windows(RUN + 2 * MARGIN).step_by(RUN);
            for (start, values) in (MARGIN..).step_by(RUN).zip(runs) {
                // As bits, since a branch for each value would often be guessed wrong.
                let mut tops = 0_u32;
                for place in 0..RUN {
                    let [before, value, after] =
                        [0, 1, 2].map(|step| values[MARGIN - 1 + place + step]);
                    tops |=
                        u32::from((value > floor) & (value >= before) & (value > after)) << place;
                }
                while tops != 0 {
                    add(start + tops.trailing_zeros() as usize);
                    tops &= tops - 1;
                }
            }
        },
    );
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
    let (mut sums, mut sum) = (vec![0.0], 0.0);
    sums.extend(heights.iter().map(|height| {
        sum += height.clamp(0.0, ceiling).powi(2);
        sum
    }));
    let mut threshold = 0.7 * ceiling;
    for _ in 0..8 {
        let count = heights.partition_point(|&height| height > threshold);
        let high = sums[count] / count.max(1) as f32;
        let low = (sum - sums[count]) / (heights.len() - count).max(1) as f32;
        threshold = f32::midpoint(high, low).sqrt();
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
