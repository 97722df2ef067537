//! The released name of a scale that holds zero.

#![expect(deprecated, reason = "it is only an alias")]

use myosyn_chart::Scale;

#[doc(hidden)]
#[deprecated = "use `myosyn_chart::Scale::including_zero`"]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis(Scale);

impl Axis {
    pub fn around(values: impl IntoIterator<Item = f32>) -> Self {
        Self(Scale::including_zero(&Vec::from_iter(values)))
    }

    pub fn ticks(self) -> impl Iterator<Item = f32> {
        self.0.ticks().into_iter().map(|tick| tick.value as f32)
    }

    pub fn share(self, value: f32) -> f32 {
        self.0.share(value.into()) as f32
    }
}
