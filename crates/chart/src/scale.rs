//! Linear scales and their ticks.

use crate::round::{Decimal, TOLERANCE};

const STEPS_FROM_ZERO: f64 = 5.0;
/// However fine a step is asked for.
const MOST_STEPS: f64 = 100.0;

/// A labelled value on a scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    /// Where it is.
    pub value: f64,
    /// Unlike that of any other tick of its scale.
    pub label: String,
}

/// The ends and the ticks of one axis. Values that are not finite have no say in them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    ends: [f64; 2],
    step: Decimal,
    /// The digits of the first tick, which has the step's exponent.
    first: i64,
    tick_count: i64,
}

impl Scale {
    /// From one end to the other, without ticks.
    pub fn new(ends: [f64; 2]) -> Self {
        Self {
            ends,
            step: Decimal {
                digits: 1,
                exponent: 0,
            },
            first: 0,
            tick_count: 0,
        }
    }

    /// Between rising `ends`, with a tick at each multiple of a round step of `least_step` or more.
    pub fn within(ends @ [start, end]: [f64; 2], least_step: f64) -> Self {
        if !(end - start).is_finite() {
            return Self::new(ends);
        }
        // An `f64` cannot tell finer ticks apart.
        let finest = ((end - start) / MOST_STEPS).max(1e-12 * start.abs());
        let step = Decimal::round_step(least_step.max(finest));
        let first = (start / step.value() - TOLERANCE).ceil();
        let last = (end / step.value() + TOLERANCE).floor();
        Self {
            ends,
            step,
            first: first as i64 * step.digits,
            tick_count: (last - first + 1.0) as i64,
        }
    }

    /// Covers `values` from one tick to another, in about `step_count` steps at most. Whole numbers
    /// get whole ticks.
    pub fn covering(values: &[f32], step_count: f32) -> Self {
        let [least, most] = extent(values).unwrap_or_default();
        let is_flat = most - least <= 1e-4 * most.abs();
        let margin = f64::from(is_flat) * (0.1 * most.abs()).max(1.0);
        let is_whole = (values.iter()).all(|value| !value.is_finite() || value.fract() == 0.0);
        let step = (most - least + 2.0 * margin) / f64::from(step_count.max(1.0));
        Self::widened([least - margin, most + margin], step.max(is_whole.into()))
    }

    /// Covers `values` and zero, so that a small change looks small.
    pub fn including_zero(values: &[f32]) -> Self {
        let [least, most] = extent(values).unwrap_or_default();
        let [least, most] = [least.min(0.0), most.max(0.0)];
        let most = if most - least < 1e-3 { 1.0 } else { most };
        Self::widened([least, most], (most - least) / STEPS_FROM_ZERO)
    }

    /// For `count` things at 1, 2 and so on, of which no more than `most_ticks` have a tick.
    pub fn counting(count: usize, most_ticks: usize) -> Self {
        let stride = count.div_ceil(most_ticks.max(1)).max(1);
        let mut scale = Self::new([0.4, count as f64 + 0.6]);
        (scale.first, scale.step.digits) = (1, stride as i64);
        scale.tick_count = count.div_ceil(stride) as i64;
        scale
    }

    /// With its ends moved out to the nearest ticks.
    fn widened([least, most]: [f64; 2], least_step: f64) -> Self {
        let step = Decimal::round_step(least_step.max((most - least) / MOST_STEPS));
        let first = (least / step.value() + TOLERANCE).floor() as i64;
        let last = ((most / step.value() - TOLERANCE).ceil() as i64).max(first + 1);
        let multiple = |index: i64| Decimal {
            digits: index * step.digits,
            ..step
        };
        Self {
            ends: [multiple(first).value(), multiple(last).value()],
            step,
            first: multiple(first).digits,
            tick_count: last - first + 1,
        }
    }

    /// With room beyond its ends, for marks that lie on them.
    #[must_use]
    pub fn padded(self) -> Self {
        let ends = [self.value_at(-0.07), self.value_at(1.07)];
        Self { ends, ..self }
    }

    /// The values at its start and its end.
    pub fn ends(&self) -> [f64; 2] {
        self.ends
    }

    /// Whether `value` lies between its ends.
    pub fn contains(&self, value: f64) -> bool {
        (self.ends[0]..=self.ends[1]).contains(&value)
    }

    /// Where `value` lies along it: 0 at its start and 1 at its end, or half way if they meet.
    #[inline]
    pub fn share(&self, value: f64) -> f64 {
        let [start, end] = self.ends;
        if start == end {
            0.5
        } else {
            (value - start) / (end - start)
        }
    }

    fn value_at(&self, share: f64) -> f64 {
        self.ends[0] + share * (self.ends[1] - self.ends[0])
    }

    /// Rising.
    pub fn ticks(&self) -> Vec<Tick> {
        let tick = |index: i64| {
            let digits = self.first + index * self.step.digits;
            let number = Decimal {
                digits,
                ..self.step
            };
            Tick {
                value: number.value(),
                label: number.label(),
            }
        };
        (0..self.tick_count).map(tick).collect()
    }
}

/// The least and the greatest of the finite `values`.
fn extent(values: &[f32]) -> Option<[f64; 2]> {
    let finite = values.iter().filter(|value| value.is_finite());
    (finite.map(|&value| [f64::from(value); 2])).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}
