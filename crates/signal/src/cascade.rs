//! A causal filter that runs on many channels at once.

use ndarray::ArrayViewMut2;

use crate::butterworth::{self, Band, Section};

/// Keeps a silent channel's state from decaying into subnormal numbers, which are slow.
const STATE_FLOOR: f64 = 1e-60;

/// Second-order sections in series, with their state per channel.
///
/// The output does not depend on how the input is cut into packets.
#[derive(Clone, Debug)]
pub struct Cascade {
    sections: Vec<Section>,
    /// Per section, two delays (transposed direct form II) for each channel.
    states: Vec<[Vec<f64>; 2]>,
    row: Vec<f64>,
}

impl Cascade {
    pub(crate) fn new(sections: Vec<Section>, channel_count: usize) -> Self {
        let row = vec![0.0; channel_count];
        Self {
            states: vec![[row.clone(), row.clone()]; sections.len()],
            sections,
            row,
        }
    }

    /// A fourth-order Butterworth low-pass; `corner_hz` must be under half the rate.
    pub fn low_pass(corner_hz: f64, sample_rate_hz: f64, channel_count: usize) -> Self {
        Self::new(
            butterworth::low_pass(corner_hz, sample_rate_hz),
            channel_count,
        )
    }

    /// A second-order Butterworth low-pass; `corner_hz` must be under half the rate.
    pub fn second_order_low_pass(
        corner_hz: f64,
        sample_rate_hz: f64,
        channel_count: usize,
    ) -> Self {
        let sections = butterworth::of_order(2, Band::Low, corner_hz, sample_rate_hz);
        Self::new(sections, channel_count)
    }

    /// Sets the state as if each channel had always stood at its level, so an offset does not ring.
    pub(crate) fn settle_at(&mut self, levels: impl IntoIterator<Item = f32>) {
        for (channel, level) in levels.into_iter().enumerate() {
            let mut input = f64::from(level);
            for (section, [first, second]) in self.sections.iter().zip(&mut self.states) {
                let output = input * section.gain_at_zero_hz();
                first[channel] = output - section.numerator[0] * input;
                second[channel] = section.numerator[2] * input - section.denominator[1] * output;
                input = output;
            }
        }
    }

    /// Filters the next samples (by channels) in place.
    ///
    /// # Panics
    /// Where the number of channels is not the one it was made for.
    pub fn filter(&mut self, mut samples: ArrayViewMut2<'_, f32>) {
        assert_eq!(samples.ncols(), self.row.len(), "one column per channel");
        if let Some(values) = samples.as_slice_mut().filter(|values| !values.is_empty()) {
            // Compiled once more for the widest vectors that the processor has.
            return pulp::Arch::new().dispatch(
                #[inline(always)]
                || {
                    for sample in values.chunks_exact_mut(self.row.len()) {
                        self.step(sample);
                    }
                },
            );
        }
        for mut sample in samples.rows_mut() {
            let mut values = sample.to_vec();
            self.step(&mut values);
            sample.assign(&ndarray::aview1(&values));
        }
    }

    #[inline(always)]
    fn step(&mut self, values: &mut [f32]) {
        for (wide, &value) in self.row.iter_mut().zip(&*values) {
            *wide = f64::from(value);
        }
        for (section, [first, second]) in self.sections.iter().zip(&mut self.states) {
            let Section {
                numerator: [b0, b1, b2],
                denominator: [a1, a2],
            } = *section;
            for ((value, first), second) in self.row.iter_mut().zip(first).zip(second) {
                let input = *value;
                *value = b0 * input + *first;
                *first = b1 * input - a1 * *value + *second;
                *second = b2 * input - a2 * *value + STATE_FLOOR;
            }
        }
        for (value, &wide) in values.iter_mut().zip(&self.row) {
            *value = wide as f32;
        }
    }
}
