//! Round numbers: 1, 2 or 5 times a power of ten.

/// A share of a step that counts as rounding noise. As an `f32`, 0.3 is a little over three tenths.
pub(crate) const TOLERANCE: f64 = 1e-3;

/// `digits` times ten to the power of `exponent`. Multiples of it gather no rounding error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// The least round number that reaches `value`.
    pub fn round_step(value: f64) -> Self {
        // Unlike `clamp`, this also replaces NaN.
        let value = 1e300_f64.min(value.max(1e-300)) * (1.0 - TOLERANCE);
        let exponent = value.log10().floor() as i32;
        let steps = [1, 2, 5].map(|digits| Self { digits, exponent });
        (steps.into_iter().find(|step| step.value() >= value)).unwrap_or(Self {
            digits: 1,
            exponent: exponent + 1,
        })
    }

    pub fn value(self) -> f64 {
        // Powers of ten are exact and their reciprocals are not.
        let power = 10_f64.powi(self.exponent.abs());
        match self.exponent {
            ..0 => self.digits as f64 / power,
            0.. => self.digits as f64 * power,
        }
    }

    /// With the decimals that its exponent calls for, so that a scale's labels line up.
    pub fn label(self) -> String {
        match self.exponent {
            -6..=6 => format!("{:.*}", (-self.exponent).max(0) as usize, self.value()),
            _ if self.digits == 0 => "0".into(),
            exponent => format!("{}e{exponent}", self.digits),
        }
    }
}

/// The least of 1, 2, 5, 10 and so on, or of their fractions, that reaches `value`.
pub fn round_step(value: f64) -> f64 {
    Decimal::round_step(value).value()
}

/// A positive number of two digits at most that holds `peak` with little room to spare.
pub fn round_limit(peak: f64) -> f64 {
    let mut limit = Decimal::round_step(peak.max(1e-12));
    limit.exponent -= 1;
    limit.digits *= ((peak / limit.value() - TOLERANCE).ceil() as i64).clamp(1, 11);
    limit.value()
}
