//! Butterworth filters of any order, for recordings that are already whole.

use ndarray::{Array2, ArrayView2, Axis, s};

use crate::{
    Cascade,
    butterworth::{self, Band, Section},
};

/// A Butterworth filter. Its corner must be under half the rate.
#[derive(Clone, Debug)]
pub struct Butterworth {
    order: usize,
    sections: Vec<Section>,
}

impl Butterworth {
    /// Passes what is slower than the corner.
    pub fn low_pass(order: usize, corner_hz: f64, sample_rate_hz: f64) -> Self {
        let sections = butterworth::of_order(order, Band::Low, corner_hz, sample_rate_hz);
        Self { order, sections }
    }

    /// Passes what is faster than the corner.
    pub fn high_pass(order: usize, corner_hz: f64, sample_rate_hz: f64) -> Self {
        let sections = butterworth::of_order(order, Band::High, corner_hz, sample_rate_hz);
        Self { order, sections }
    }

    /// Filters `samples` (by channels) once, starting from silence, as SciPy's `sosfilt` does.
    pub fn forward(&self, mut samples: Array2<f32>) -> Array2<f32> {
        Cascade::new(self.sections.clone(), samples.ncols()).filter(samples.view_mut());
        samples
    }

    /// Filters `samples` (by channels) forward and backward, with the ends that SciPy's
    /// `sosfiltfilt` gives.
    pub fn zero_lag(&self, samples: ArrayView2<'_, f32>) -> Array2<f32> {
        let Some(last) = samples.nrows().checked_sub(1) else {
            return samples.to_owned();
        };
        let margin = last.min(3 * (self.order + 1));
        let mut padded = Array2::zeros((samples.nrows() + 2 * margin, samples.ncols()));
        padded
            .slice_mut(s![margin..=margin + last, ..])
            .assign(&samples);
        for distance in 1..=margin {
            let mirrored = |end: usize, inner: usize| &samples.row(end) * 2.0 - samples.row(inner);
            (padded.row_mut(margin - distance)).assign(&mirrored(0, distance));
            (padded.row_mut(margin + last + distance)).assign(&mirrored(last, last - distance));
        }
        for _ in 0..2 {
            let mut cascade = Cascade::new(self.sections.clone(), padded.ncols());
            cascade.settle_at(padded.row(0).iter().copied());
            cascade.filter(padded.view_mut());
            padded.invert_axis(Axis(0));
            padded = padded.as_standard_layout().into_owned();
        }
        padded.slice_move(s![margin..=margin + last, ..])
    }
}
