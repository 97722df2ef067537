//! The outputs of all units' filters at every working sample, by overlap-save.
//!
//! A block just covers a hop of the decoder. That takes a quarter of the work of the direct sums,
//! and adds no delay.

use crate::numeric::{
    layout::Layout,
    linear::{multiply, product, rows, scale},
    spectra::{self, transform_taps},
};

/// Blocks are taken so many at a time, so that all that is made of them stays in the cache.
const STRETCH_BLOCKS: usize = 96;
/// Products are quickest where the number of filters is a multiple of this.
const LANES: usize = 4;

/// Filters, transformed.
#[derive(Clone, Debug)]
pub(crate) struct Filters {
    layout: Layout,
    /// The taps in a block, and the matrix that transforms them.
    block: usize,
    transform: Vec<f32>,
    /// Bins by (cosine, sine) by components by filters, some of which may be padding.
    weights: Vec<f32>,
    width: usize,
    count: usize,
}

impl Filters {
    /// `filters` lie one after the other, each taps by components.
    pub fn new(filters: &[f32], width: usize, layout: &Layout) -> Self {
        let block =
            (layout.hop().div_ceil(layout.tap_spacing) + layout.tap_count - 1).next_multiple_of(2);
        let (transform, size) = (spectra::matrix(block), layout.tap_count * width);
        let count = filters.len() / size;
        let padded = count.next_multiple_of(LANES);
        let mut taps = vec![0.0; size * padded];
        for (index, filter) in filters.chunks_exact(size).enumerate() {
            taps[index..]
                .iter_mut()
                .step_by(padded)
                .zip(filter)
                .for_each(|(tap, weight)| *tap = *weight);
        }
        let mut weights = product(
            rows(&transform, block).subcols(0, layout.tap_count),
            rows(&taps, width * padded),
        );
        scale(&mut weights, 2.0 / block as f32);
        Self {
            layout: *layout,
            block,
            transform,
            weights,
            width,
            count,
        }
    }

    /// The outputs that each block gives.
    fn hop(&self) -> usize {
        self.block + 1 - self.layout.tap_count
    }

    /// The number of rows that are best asked for at a time.
    pub fn stretch_rows(&self) -> usize {
        STRETCH_BLOCKS / self.layout.tap_spacing * self.hop() * self.layout.tap_spacing
    }

    /// The outputs (rows by filters) wherever the filters lie wholly within `samples`.
    pub fn sources(&self, samples: &[f32]) -> Vec<f32> {
        let (count, width, spacing, hop) =
            (self.count, self.width, self.layout.tap_spacing, self.hop());
        let (padded, transform) = (
            count.next_multiple_of(LANES),
            rows(&self.transform, self.block),
        );
        let row_count = (samples.len() / width).saturating_sub(self.layout.filter_reach());
        let mut sources = vec![0.0; row_count * count];
        let [mut spectra, mut products, mut outputs] = [(); 3].map(|()| Vec::new());
        for (index, stretch) in sources.chunks_mut(self.stretch_rows() * count).enumerate() {
            // Each place between two taps has blocks of its own.
            let block_count = (stretch.len() / count).div_ceil(hop * spacing) * spacing;
            self.transform_blocks(
                &samples[index * self.stretch_rows() * width..],
                block_count,
                &mut spectra,
            );
            let size = block_count * padded;
            products.resize(self.block * size, 0.0);
            let factors = spectra
                .chunks_exact(4 * block_count * width)
                .zip(self.weights.chunks_exact(2 * width * padded));
            for (product, (spectra, weights)) in products.chunks_exact_mut(2 * size).zip(factors) {
                multiply(product, rows(spectra, 2 * width), rows(weights, padded));
            }
            outputs.resize(hop * size, 0.0);
            multiply(
                &mut outputs,
                transform.subcols(0, hop).transpose(),
                rows(&products, size),
            );
            for (row, place) in stretch.chunks_exact_mut(count).enumerate() {
                let (output, first) = (row / spacing, row % spacing);
                place.copy_from_slice(
                    &outputs[output % hop * size + (output / hop * spacing + first) * padded..]
                        [..count],
                );
            }
        }
        sources
    }

    /// Fills `spectra` so that each bin's complex product is a real one: bins by (cosine, sine) of
    /// the product, by blocks, by (cosine, sine) of the filters by components.
    fn transform_blocks(&self, samples: &[f32], block_count: usize, spectra: &mut Vec<f32>) {
        let (width, spacing) = (self.width, self.layout.tap_spacing);
        spectra.resize(self.block * block_count * 2 * width, 0.0);
        let mut spectrum = vec![0.0; self.block * width];
        for block in 0..block_count {
            let start = (block / spacing * self.hop() * spacing + block % spacing) * width;
            transform_taps(
                &mut spectrum,
                rows(&self.transform, self.block),
                &samples[start..],
                spacing,
            );
            for (bin, parts) in spectra
                .chunks_exact_mut(4 * block_count * width)
                .zip(spectrum.chunks_exact(2 * width))
            {
                bin[block * 2 * width..][..2 * width].copy_from_slice(parts);
                let (first, second) =
                    bin[(block_count + block) * 2 * width..][..2 * width].split_at_mut(width);
                first.copy_from_slice(&parts[width..]);
                second
                    .iter_mut()
                    .zip(parts)
                    .for_each(|(place, cosine)| *place = -cosine);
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

    #[test]
    fn sources_are_the_direct_sums() {
        const WIDTH: usize = 3;
        let mut random = Pcg32::new(1, 0);
        for (rate_hz, row_count) in [
            (1000.0, 21),
            (1500.0, 90),
            (2048.0, 2000),
            (3000.0, 59),
            (3000.0, 3500),
        ] {
            let layout = Layout::new(rate_hz);
            let size = layout.tap_count * WIDTH;
            let [samples, filters] = [row_count * WIDTH, 2 * size].map(|count| {
                (0..count)
                    .map(|_| random.random_range(-1.0..1.0))
                    .collect::<Vec<f32>>()
            });
            let sources = Filters::new(&filters, WIDTH, &layout).sources(&samples);
            assert_eq!(sources.len(), 2 * (row_count - layout.filter_reach()));
            for (index, source) in sources.iter().enumerate() {
                let taps = layout.taps(&samples, WIDTH, index / 2 + layout.filter_before());
                let weights = filters[index % 2 * size..].chunks(WIDTH);
                let direct: f32 = taps
                    .zip(weights)
                    .map(|(tap, weights)| dot(tap, weights))
                    .sum();
                assert!((source - direct).abs() < 1e-4, "{source} {direct}");
            }
        }
    }
}
