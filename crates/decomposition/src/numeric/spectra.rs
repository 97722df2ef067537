//! A signal's spectra, from which its covariance and the search's many filters come by overlap-save.
//!
//! The transform uses the frequencies halfway between the usual ones, so that every bin is complex.
//! It is short enough to be a matrix product, which spares all transposing.

use std::{f32::consts::TAU, ops::Range, sync::LazyLock};

use faer::MatRef;

use crate::numeric::{
    layout::Layout,
    linear::{add_product, add_scaled, multiply, product, rows, scale, transposed},
    parallel::{Parallel, piece_length},
};

const BLOCK: usize = 64;
const BINS: usize = BLOCK / 2;
/// A signal is taken this many blocks at a time, so that all that is made of them stays in the cache.
const STRETCH_BLOCKS: usize = 96;
/// The stretches that one thread sums.
const STRETCHES_AT_A_TIME: usize = 4;

static TRANSFORM: LazyLock<Vec<f32>> = LazyLock::new(|| matrix(BLOCK));

/// The transform of a block of an even `length`: bins by (cosine, sine) by samples.
pub(crate) fn matrix(length: usize) -> Vec<f32> {
    let entry = |index: usize| {
        let (row, sample) = (index / length, index % length);
        let half_turns = ((row | 1) * sample) % (2 * length);
        let angle = TAU * half_turns as f32 / (2 * length) as f32;
        if row % 2 == 0 {
            angle.cos()
        } else {
            angle.sin()
        }
    };
    (0..length * length).map(entry).collect()
}

/// Writes the `transform` of every `spacing`th row of `samples`, beyond whose end is silence.
pub(crate) fn transform_taps(
    spectrum: &mut [f32],
    transform: MatRef<'_, f32>,
    samples: &[f32],
    spacing: usize,
) {
    let width = spectrum.len() / transform.nrows();
    let length = samples
        .len()
        .div_ceil(spacing * width)
        .min(transform.ncols());
    let taps = MatRef::from_row_major_slice_with_stride(samples, length, width, spacing * width);
    multiply(spectrum, transform.subcols(0, length), taps);
}

/// The part of the transform that concerns the first `sample_count` samples of a block.
fn transform(sample_count: usize) -> MatRef<'static, f32> {
    rows(&TRANSFORM, BLOCK).subcols(0, sample_count)
}

/// Filters, transformed.
pub(crate) struct FilterSpectra {
    /// Each bin's complex product as a real one: (cosine, sine) by filters, by (cosine, sine) by
    /// components.
    weights: Vec<f32>,
    count: usize,
}

impl FilterSpectra {
    /// `filters` lie one after the other, each taps by components.
    pub fn new(filters: &[f32], width: usize, tap_count: usize) -> Self {
        let responses: Vec<Vec<f32>> = filters
            .chunks_exact(tap_count * width)
            .map(|filter| product(transform(tap_count), rows(filter, width)))
            .collect();
        let mut weights = Vec::with_capacity(2 * BLOCK * width * responses.len());
        for bin in 0..BINS {
            let parts = || {
                responses
                    .iter()
                    .map(|all| &all[bin * 2 * width..][..2 * width])
            };
            parts().for_each(|parts| weights.extend_from_slice(parts));
            for (cosines, sines) in parts().map(|parts| parts.split_at(width)) {
                weights.extend(sines.iter().map(|sine| -sine));
                weights.extend_from_slice(cosines);
            }
        }
        scale(&mut weights, 1.0 / BINS as f32);
        Self {
            weights,
            count: responses.len(),
        }
    }
}

/// The outputs that each block gives.
fn hop(layout: &Layout) -> usize {
    BLOCK + 1 - layout.tap_count
}

/// Adds the transform of some `taps` of each overlapping block to `blocks`: blocks by bins by
/// (cosine, sine) by components. What lies beyond the `samples` is silent.
fn add_blocks(
    blocks: &mut [f32],
    samples: &[f32],
    width: usize,
    layout: &Layout,
    taps: Range<usize>,
) {
    let stride = layout.tap_spacing * width;
    let starts = (taps.start * stride..samples.len()).step_by(hop(layout) * stride);
    for (start, spectrum) in starts.zip(blocks.chunks_exact_mut(BLOCK * width)) {
        let length = (samples.len() - start).div_ceil(stride).min(taps.len());
        let values =
            MatRef::from_row_major_slice_with_stride(&samples[start..], length, width, stride);
        add_product(
            spectrum,
            rows(&TRANSFORM, BLOCK).subcols(taps.start, length),
            values,
        );
    }
}

/// The rows of a signal that lie one tap apart, transformed once for all the filters to come.
pub(crate) struct Spectra {
    /// Each is bins by (cosine, sine) by components by blocks.
    stretches: Vec<Vec<f32>>,
    width: usize,
    hop: usize,
    output_count: usize,
}

impl Spectra {
    /// Also gives the mean product of each component with each one up to a filter's length
    /// earlier: lags by later by earlier components. `samples` must end in silence.
    pub fn with_lagged_products(
        samples: &[f32],
        width: usize,
        layout: &Layout,
        parallel: &Parallel,
    ) -> (Self, Vec<f32>) {
        let (hop, parts) = (hop(layout), 2 * width);
        let tap_rows = (samples.len() / width).div_ceil(layout.tap_spacing);
        let output_count = (tap_rows + 1).saturating_sub(layout.tap_count);
        let stretch = |first: usize, sums: &mut [f32]| {
            let count = (output_count - first).div_ceil(hop).min(STRETCH_BLOCKS);
            let samples = &samples[first * layout.tap_spacing * width..];
            // Without the overlap, each sample counts once and no lag wraps round its block.
            let mut earlier = vec![0.0; count * BLOCK * width];
            add_blocks(&mut earlier, samples, width, layout, 0..hop);
            let mut later = earlier.clone();
            add_blocks(&mut later, samples, width, layout, hop..BLOCK);
            let later = transposed(&later, BLOCK * width);
            let bins = sums
                .chunks_exact_mut(parts * parts)
                .zip(later.chunks_exact(parts * count));
            for (bin, (sums, later)) in bins.enumerate() {
                let earlier = rows(&earlier, BLOCK * width).subcols(bin * parts, parts);
                add_product(sums, rows(later, count), earlier);
            }
            later
        };
        let firsts: Vec<usize> = (0..output_count).step_by(STRETCH_BLOCKS * hop).collect();
        let pieces = firsts.chunks(piece_length(firsts.len(), STRETCHES_AT_A_TIME));
        let (mut sums, mut stretches) = (vec![0.0; BINS * parts * parts], Vec::new());
        for (own, own_sums) in parallel.map(pieces, |firsts| {
            let mut sums = vec![0.0; sums.len()];
            let own: Vec<_> = firsts
                .iter()
                .map(|&first| stretch(first, &mut sums))
                .collect();
            (own, sums)
        }) {
            add_scaled(&mut sums, 1.0, &own_sums);
            stretches.extend(own);
        }

        let mut cross = Vec::with_capacity(BLOCK * width * width);
        for sums in sums.chunks_exact(parts * parts) {
            let (cosines, sines) = sums.split_at(width * parts);
            let pairs = || cosines.chunks_exact(parts).zip(sines.chunks_exact(parts));
            for (cosine, sine) in pairs() {
                cross.extend((0..width).map(|other| cosine[other] + sine[width + other]));
            }
            for (cosine, sine) in pairs() {
                cross.extend((0..width).map(|other| sine[other] - cosine[width + other]));
            }
        }
        let mut lags = product(
            transform(layout.tap_count).transpose(),
            rows(&cross, width * width),
        );
        scale(&mut lags, 1.0 / (BINS * output_count.max(1)) as f32);
        (
            Self {
                stretches,
                width,
                hop,
                output_count,
            },
            lags,
        )
    }

    /// The number of outputs that a filter has.
    pub fn output_count(&self) -> usize {
        self.output_count
    }

    /// The number of outputs that are made at a time.
    pub fn stretch_length(&self) -> usize {
        STRETCH_BLOCKS * self.hop
    }

    /// Hands `take` a filter's index, the number of an output and the outputs from that one on, for
    /// each stretch that begins among the `wanted`. Output `n` has its first tap at the `n`th tap row.
    pub fn apply(
        &self,
        filters: &FilterSpectra,
        wanted: Range<usize>,
        mut take: impl FnMut(usize, usize, &[f32]),
    ) {
        let (parts, count) = (2 * self.width, filters.count);
        let (mut products, mut outputs) = (Vec::new(), Vec::new());
        let stretches = (0..).step_by(self.stretch_length()).zip(&self.stretches);
        for (first, stretch) in stretches.filter(|(first, _)| wanted.contains(first)) {
            let block_count = stretch.len() / (BINS * parts);
            products.resize(BLOCK * count * block_count, 0.0);
            outputs.resize(count * block_count * self.hop, 0.0);
            let factors = filters
                .weights
                .chunks_exact(2 * count * parts)
                .zip(stretch.chunks_exact(parts * block_count));
            for (product, (weights, bin)) in products
                .chunks_exact_mut(2 * count * block_count)
                .zip(factors)
            {
                multiply(product, rows(weights, parts), rows(bin, block_count));
            }
            multiply(
                &mut outputs,
                rows(&products, count * block_count).transpose(),
                transform(self.hop),
            );
            for (filter, output) in outputs.chunks_exact(block_count * self.hop).enumerate() {
                take(
                    filter,
                    first,
                    &output[..output.len().min(self.output_count - first)],
                );
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;
    use rand_pcg::Pcg32;

    use super::*;
    use crate::numeric::linear::dot;

    const WIDTH: usize = 3;

    fn random_values(count: usize, seed: u64) -> Vec<f32> {
        let mut random = Pcg32::new(seed, 0);
        (0..count).map(|_| random.random_range(-1.0..1.0)).collect()
    }

    #[test]
    fn outputs_are_the_direct_sums() {
        let layout = Layout::new(2048.0);
        let size = layout.tap_count * WIDTH;
        let (samples, filters) = (random_values(9600 * WIDTH, 1), random_values(2 * size, 2));
        let (spectra, mut count) = (
            Spectra::with_lagged_products(&samples, WIDTH, &layout, &Parallel::default()).0,
            0,
        );
        spectra.apply(
            &FilterSpectra::new(&filters, WIDTH, layout.tap_count),
            0..usize::MAX,
            |filter, first, outputs| {
                for (index, output) in (first..).zip(outputs) {
                    let taps = layout.taps(
                        &samples,
                        WIDTH,
                        index * layout.tap_spacing + layout.filter_before(),
                    );
                    let direct = dot(
                        &taps.collect::<Vec<_>>().concat(),
                        &filters[filter * size..][..size],
                    );
                    assert!((output - direct).abs() < 1e-4, "{output} {direct}");
                    count += 1;
                }
            },
        );
        assert_eq!(count, 2 * (4800 + 1 - layout.tap_count));
    }

    #[test]
    fn lagged_products_are_the_direct_means() {
        let layout = Layout::new(1000.0);
        let (row_count, tap_count) = (5000, layout.tap_count);
        let mut samples = random_values(row_count * WIDTH, 3);
        samples.resize((row_count + tap_count - 1) * WIDTH, 0.0);
        let (_, lags) =
            Spectra::with_lagged_products(&samples, WIDTH, &layout, &Parallel::default());
        assert_eq!(lags.len(), tap_count * WIDTH * WIDTH);
        for (index, value) in lags.iter().enumerate() {
            let (later, earlier) = (index / WIDTH, index % WIDTH);
            let at = |row: usize| samples[row * WIDTH + later] * samples[row * WIDTH + earlier];
            let direct = (0..row_count).map(at).sum::<f32>() / row_count as f32;
            assert!((value - direct).abs() < 1e-5, "{value} {direct}");
        }
    }
}
