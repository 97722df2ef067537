//! Noticing taps on an electrode and tugs at its cable.
//!
//! A tap starts as suddenly as a brisk contraction, and only the next packet shows that it dies
//! away. A tug is slower than any muscle's signal.

use std::f32::consts::PI;

use ndarray::{ArrayView1, Axis, s};

use super::muscle::roughness;

/// A burst is sudden at this many times the power before it,
const SUDDEN_RATIO: f32 = 20.0;
/// if it also has this share of the power of a calibrated contraction, or so many times that of
/// rest, or is new hum.
const LEAST_SHARE: f32 = 0.3;
const LEAST_RATIO: f32 = 100.0;
/// It is a contraction once the end of a packet still has this share of its peak, unless it is hum.
const SUSTAINED_SHARE: f32 = 0.2;
/// One that dies away is a knock if it peaked at this many times the power of a contraction.
const KNOCK_RATIO: f32 = 3.0;
/// One that is down to this many times the power before it has passed. None lasts longer than this.
const PASSED_RATIO: f32 = 4.0;
const MOST_PACKETS: usize = 6;
/// Even a tired muscle's root-mean-square frequency is well above this.
const SLOWEST_MUSCLE_HZ: f32 = 25.0;
/// A slow swing counts from this many times the resting power.
const SWING_RATIO: f32 = 9.0;
/// It goes on down to this many times that, and up to this many times the roughness.
const DYING_RATIO: f32 = 2.0;
/// How much of the recent power is forgotten in a step.
const FORGETTING_SHARE: f32 = 0.35;

/// What a packet is, from the least to the most worrying.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Burst {
    #[default]
    None,
    /// Sudden. The next packet will tell why.
    Undecided,
    /// It dies away, but is so small that it may as well be a twitch. It is only passed over.
    Blip,
    Knock,
}

#[derive(Clone, Debug)]
pub(crate) struct KnockDetector {
    pub contraction_power: f32,
    is_swinging: bool,
    slowest_roughness: f32,
    /// There is none before the first packet.
    recent_power: Option<f32>,
    /// The same a packet earlier, since a tap that starts late in one hardly shows until the next.
    earlier_power: f32,
    /// The peak power of a burst that is under way, and its packets so far.
    burst: Option<(f32, usize)>,
}

impl KnockDetector {
    pub fn new(contraction_power: f32, sample_rate_hz: f64) -> Self {
        Self {
            contraction_power,
            slowest_roughness: (2.0 * (PI * SLOWEST_MUSCLE_HZ / sample_rate_hz as f32).sin())
                .powi(2),
            is_swinging: false,
            recent_power: None,
            earlier_power: f32::MAX,
            burst: None,
        }
    }

    /// Takes one source's next packet after and before the notches, and whether it is mostly new hum.
    pub fn watch(
        &mut self,
        [packet, unnotched]: [ArrayView1<'_, f32>; 2],
        resting_power: f32,
        is_hum: bool,
    ) -> Burst {
        let power_of = |part: ArrayView1<'_, f32>| part.dot(&part) / part.len() as f32;
        let (power, end_power) = (
            power_of(packet),
            power_of(packet.slice(s![packet.len() / 2..])),
        );
        let before = self
            .recent_power
            .unwrap_or(power)
            .min(self.earlier_power)
            .max(resting_power);
        let least_power = (LEAST_SHARE * self.contraction_power).min(LEAST_RATIO * resting_power);
        let mut found = Burst::None;
        if let Some((peak, count)) = self.burst.take() {
            let peak = peak.max(2.0 * power - end_power);
            // A tap can set the notches ringing for far longer than it lasts itself.
            let lasting_power = end_power.min(power_of(unnotched.slice(s![packet.len() / 2..])));
            let is_sustained = lasting_power > SUSTAINED_SHARE * peak && !is_hum;
            if !is_sustained && count < MOST_PACKETS {
                let is_large = peak > KNOCK_RATIO * self.contraction_power;
                // What follows a tap may be a contraction that is weaker than the tap was.
                let peak = peak.min(4.0 * end_power.max(power));
                self.burst = (end_power > PASSED_RATIO * before).then_some((peak, count + 1));
                return if is_large || count > 1 {
                    Burst::Knock
                } else {
                    Burst::Blip
                };
            }
            self.recent_power = Some(power);
        } else if power > SUDDEN_RATIO * before && (is_hum || power > least_power) {
            (self.burst, found) = (Some((power, 1)), Burst::Undecided);
        }
        let (least_power, slowest) = match self.is_swinging {
            true => (
                DYING_RATIO * resting_power,
                DYING_RATIO * self.slowest_roughness,
            ),
            false => (
                (SWING_RATIO * resting_power).max(least_power),
                self.slowest_roughness,
            ),
        };
        self.is_swinging = power > least_power && roughness(packet.insert_axis(Axis(1))) < slowest;
        if self.is_swinging {
            return Burst::Knock;
        }
        if found == Burst::None {
            let recent = self.recent_power.get_or_insert(power);
            self.earlier_power = *recent;
            *recent += FORGETTING_SHARE * (power - *recent);
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use ndarray::Array1;

    use super::*;

    /// What each packet of 60 samples is, for a 150 Hz signal with this amplitude at each millisecond.
    fn bursts(amplitude: impl Fn(f32) -> f32) -> Vec<Burst> {
        let signal = Array1::from_shape_fn(360, |ms| {
            amplitude(ms as f32) * (0.3 * PI * ms as f32).sin()
        });
        let mut watch = KnockDetector::new(100.0, 1000.0);
        (signal.exact_chunks(60).into_iter())
            .map(|packet| watch.watch([packet; 2], 0.5, false))
            .collect()
    }

    #[test]
    fn a_tap_is_told_from_a_contraction_that_starts_as_suddenly() {
        use Burst::*;
        let tap = |ms: f32| {
            if ms < 170.0 {
                1.0
            } else {
                1.0 + 80.0 * ((170.0 - ms) / 15.0).exp()
            }
        };
        assert_eq!(bursts(tap), [None, None, Undecided, Knock, Knock, None]);
        let contraction = |ms: f32| if ms < 170.0 { 1.0 } else { 30.0 };
        assert_eq!(
            bursts(contraction),
            [None, None, Undecided, None, None, None]
        );
    }
}
