//! One figure over days.

use std::collections::BTreeMap;

use myosyn_signal::statistics::median;

use crate::Day;

/// Finite values, by day. A day without any is absent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Series(BTreeMap<Day, Vec<f32>>);

impl Series {
    pub(crate) fn new(values: impl IntoIterator<Item = (Day, f32)>) -> Self {
        let mut days = BTreeMap::<_, Vec<_>>::new();
        for (day, value) in values.into_iter().filter(|(_, value)| value.is_finite()) {
            days.entry(day).or_default().push(value);
        }
        Self(days)
    }

    /// Every value, day by day.
    pub fn values(&self) -> impl Iterator<Item = (Day, f32)> {
        (self.0.iter()).flat_map(|(&day, values)| values.iter().map(move |&value| (day, value)))
    }

    /// Each day with its median, which one lucky or unlucky round does not move.
    pub fn medians(&self) -> Vec<(Day, f32)> {
        let days = self.0.iter();
        days.map(|(&day, values)| (day, median(values.iter().copied())))
            .collect()
    }

    /// How many values a day has.
    pub fn count_on(&self, day: Day) -> usize {
        self.0.get(&day).map_or(0, Vec::len)
    }

    /// How many days have a value.
    pub fn day_count(&self) -> usize {
        self.0.len()
    }

    /// Of all values.
    pub fn sum(&self) -> f32 {
        self.values().fold(0.0, |sum, (_, value)| sum + value)
    }
}
