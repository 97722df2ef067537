//! What a column's values look like, from stretches that are spread over it.

/// About so many values are looked at, so that this costs a long recording next to nothing.
const LOOKED_AT: usize = 8192;
const STRETCH_SAMPLES: usize = 256;
/// Fewer show nothing.
const FEWEST_TELLING: usize = 64;
/// Mains hum alone has 0.012 at 2 kHz, and EMG far more.
const HIGHEST_SLOW_ROUGHNESS: f64 = 0.005;
/// A slow signal is also this much smoother than the EMG, which may itself be an envelope.
const SLOW_SHARE: f64 = 0.02;

#[derive(Clone, Default)]
pub(super) struct Waveform {
    /// One stretch in so many is looked at.
    stride: usize,
    origin: Option<f64>,
    /// Of neighbouring pairs, of which the rest is known.
    count: usize,
    sum: f64,
    squares: f64,
    step_squares: f64,
    repeat_count: usize,
}

/// How a column differs from EMG.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Oddity {
    Constant,
    /// Mostly empty, or the same from one sample to the next, as a status or a slower sensor is.
    Sparse,
    Slow,
}

impl Waveform {
    pub fn new(sample_count: usize) -> Self {
        Self {
            stride: sample_count / LOOKED_AT + 1,
            ..Self::default()
        }
    }

    pub fn take(&mut self, mut first: usize, mut values: &[f64]) {
        while !values.is_empty() {
            let (stretch, rest) =
                values.split_at(values.len().min(STRETCH_SAMPLES - first % STRETCH_SAMPLES));
            if (first / STRETCH_SAMPLES).is_multiple_of(self.stride) {
                for pair in stretch
                    .windows(2)
                    .filter(|pair| (pair[1] - pair[0]).is_finite())
                {
                    // An offset far above the signal would leave the squares no digits for it.
                    let value = pair[1] - *self.origin.get_or_insert(pair[0]);
                    self.count += 1;
                    self.sum += value;
                    self.squares += value * value;
                    self.step_squares += (pair[1] - pair[0]).powi(2);
                    self.repeat_count += usize::from(pair[0] == pair[1]);
                }
            }
            (first, values) = (first + stretch.len(), rest);
        }
    }

    pub fn mean(&self) -> f64 {
        self.origin.unwrap_or(0.0) + self.sum / self.count as f64
    }

    pub fn deviation(&self) -> f64 {
        let count = self.count as f64;
        (self.squares / count - (self.sum / count).powi(2))
            .max(0.0)
            .sqrt()
    }

    fn repeat_share(&self) -> f64 {
        self.repeat_count as f64 / self.count as f64
    }

    /// One minus the correlation of neighbouring samples: 1 for white noise, and 0 for a ramp.
    /// None unless the values change as often as an electrode's do.
    pub fn roughness(&self) -> Option<f64> {
        let is_lively = self.count >= FEWEST_TELLING && self.repeat_share() < 0.6;
        is_lively.then(|| self.step_squares / self.count as f64 / 2.0 / self.deviation().powi(2))
    }

    /// `missing_share` of its cells are empty, and the file's EMG is as rough as `emg_roughness`.
    pub fn oddity(&self, missing_share: f64, emg_roughness: f64) -> Option<Oddity> {
        let roughness = self.step_squares / self.count as f64 / 2.0 / self.deviation().powi(2);
        if missing_share > 0.5 {
            Some(Oddity::Sparse)
        } else if self.count < FEWEST_TELLING {
            None
        } else if self.squares == 0.0 {
            Some(Oddity::Constant)
        } else if self.repeat_share() > 0.85 {
            Some(Oddity::Sparse)
        } else {
            (roughness < HIGHEST_SLOW_ROUGHNESS.min(SLOW_SHARE * emg_roughness))
                .then_some(Oddity::Slow)
        }
    }
}

/// Whether three columns together show gravity, in g or in m/s².
pub(super) fn show_gravity(axes: [&Waveform; 3]) -> bool {
    let size =
        |of: fn(&Waveform) -> f64| axes.iter().map(|axis| of(axis).powi(2)).sum::<f64>().sqrt();
    let (mean, deviation) = (size(Waveform::mean), size(Waveform::deviation));
    // Sensors on one supply share their offset.
    let differ = axes
        .iter()
        .any(|axis| (axis.mean() - axes[0].mean()).abs() > 0.1 * mean);
    let is_gravity = [1.0, 9.81]
        .iter()
        .any(|gravity| (mean.hypot(deviation) / gravity - 1.0).abs() < 0.1);
    is_gravity && differ && deviation < 0.6 * mean
}
