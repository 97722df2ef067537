//! Filter design: Butterworth and notch filters as second-order sections.

use std::f64::consts::PI;

/// One second-order section, with the denominator's leading 1 left out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Section {
    pub(crate) numerator: [f64; 3],
    pub(crate) denominator: [f64; 2],
}

impl Section {
    /// The bilinear transform of `(a s² + b s + c) / (s² + s/Q + 1)`, warped to match at `corner_hz`.
    fn from_analogue(
        [a, b, c]: [f64; 3],
        quality: f64,
        corner_hz: f64,
        sample_rate_hz: f64,
    ) -> Self {
        let warp = (PI * corner_hz / sample_rate_hz).tan();
        let transform = |a: f64, b: f64, c: f64| {
            let (b, c) = (b * warp, c * warp * warp);
            [a + b + c, 2.0 * (c - a), a - b + c]
        };
        let [leading, first, second] = transform(1.0, 1.0 / quality, 1.0);
        Self {
            numerator: transform(a, b, c).map(|value| value / leading),
            denominator: [first / leading, second / leading],
        }
    }

    pub(crate) fn gain_at_zero_hz(&self) -> f64 {
        self.numerator.iter().sum::<f64>() / (1.0 + self.denominator.iter().sum::<f64>())
    }
}

/// Which side of its corner a filter passes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Band {
    Low,
    High,
}

pub(crate) fn of_order(
    order: usize,
    band: Band,
    corner_hz: f64,
    sample_rate_hz: f64,
) -> Vec<Section> {
    let numerator = match band {
        Band::Low => [0.0, 0.0, 1.0],
        Band::High => [1.0, 0.0, 0.0],
    };
    let pair = |index: usize| {
        let pole_angle = PI * (2 * index + 1 + order % 2) as f64 / (2 * order) as f64;
        Section::from_analogue(numerator, 0.5 / pole_angle.cos(), corner_hz, sample_rate_hz)
    };
    let real_pole = (order % 2 == 1).then(|| {
        let warp = (PI * corner_hz / sample_rate_hz).tan();
        let [first, second] = if band == Band::Low {
            [warp, warp]
        } else {
            [1.0, -1.0]
        };
        Section {
            numerator: [first, second, 0.0].map(|value| value / (warp + 1.0)),
            denominator: [(warp - 1.0) / (warp + 1.0), 0.0],
        }
    });
    real_pole
        .into_iter()
        .chain((0..order / 2).map(pair))
        .collect()
}

pub(crate) fn low_pass(corner_hz: f64, sample_rate_hz: f64) -> Vec<Section> {
    of_order(4, Band::Low, corner_hz, sample_rate_hz)
}

pub(crate) fn high_pass(corner_hz: f64, sample_rate_hz: f64) -> Vec<Section> {
    of_order(4, Band::High, corner_hz, sample_rate_hz)
}

pub(crate) fn notch(centre_hz: f64, width_hz: f64, sample_rate_hz: f64) -> Section {
    let angle = |frequency_hz: f64| PI * frequency_hz / sample_rate_hz;
    let quality = (2.0 * angle(centre_hz)).sin() / (2.0 * angle(width_hz).tan());
    Section::from_analogue([1.0, 0.0, 1.0], quality, centre_hz, sample_rate_hz)
}

/// At half the sample rate a notch has only one side, so its section is of the first order.
pub(crate) fn notch_at_nyquist(width_hz: f64, sample_rate_hz: f64) -> Section {
    of_order(
        1,
        Band::Low,
        (sample_rate_hz - width_hz) / 2.0,
        sample_rate_hz,
    )[0]
}
