//! Round numbers for a chart's scale.

const MOST_STEPS: f64 = 5.0;

/// A scale that holds zero, so that a small change looks small.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    step: f64,
    /// Its ends, in steps.
    ends: [i32; 2],
}

impl Axis {
    /// The finest with steps of 1, 2 or 5 times a power of ten that holds the finite `values`.
    pub fn around(values: impl IntoIterator<Item = f32>) -> Self {
        let values = values.into_iter().filter(|value| value.is_finite());
        let (low, high) = values
            .map(f64::from)
            .fold((0.0, 0.0), |(low, high), value| {
                (value.min(low), value.max(high))
            });
        let high = if high - low < 1e-3 { 1.0 } else { high };
        let least_step = (high - low) / MOST_STEPS;
        let power = 10_f64.powi(least_step.log10().floor() as i32);
        let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power);
        let step = steps
            .find(|&step| step >= least_step)
            .unwrap_or(10.0 * power);
        Self {
            step,
            ends: [(low / step).floor() as i32, (high / step).ceil() as i32],
        }
    }

    /// The values to name, rising.
    pub fn ticks(self) -> impl Iterator<Item = f32> {
        (self.ends[0]..=self.ends[1]).map(move |index| (f64::from(index) * self.step) as f32)
    }

    /// Where a value lies along it, from 0 to 1.
    pub fn share(self, value: f32) -> f32 {
        let [low, high] = self.ends.map(f64::from);
        ((f64::from(value) / self.step - low) / (high - low)) as f32
    }
}
