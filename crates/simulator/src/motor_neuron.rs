//! Recruitment and rate coding, after Fuglevand et al. 1993.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::random::normal;

/// The last neuron's threshold over the first's, which is the unit of excitation.
const RECRUITMENT_RANGE: f32 = 30.0;
const LOWEST_RATE_HZ: f32 = 8.0;
const RATE_PER_EXCITATION_HZ: f32 = 1.0;
/// Early recruits peak highest.
const FIRST_PEAK_RATE_HZ: f32 = 35.0;
const LAST_PEAK_RATE_HZ: f32 = 25.0;
/// The excitation at which the last neuron reaches its peak rate.
const FULL_EXCITATION: f32 =
    RECRUITMENT_RANGE + (LAST_PEAK_RATE_HZ - LOWEST_RATE_HZ) / RATE_PER_EXCITATION_HZ;
/// Intervals vary most just above threshold.
const THRESHOLD_VARIATION: f32 = 0.28;
const STEADY_VARIATION: f32 = 0.13;
const VARIATION_DECAY_EXCITATION: f32 = 2.5;

#[derive(Clone, Debug)]
pub(crate) struct MotorNeuron {
    threshold: f32,
    peak_rate_hz: f32,
    /// How much is left until the next discharge, in mean intervals.
    remaining: f32,
    /// What `remaining` settles at in silence. It differs so that recruits do not fire together.
    latency: f32,
}

impl MotorNeuron {
    /// A silent neuron whose position in its pool's order of size is `rank`, from 0 to 1.
    pub(crate) fn new(rank: f32, random: &mut Pcg32) -> Self {
        let threshold = RECRUITMENT_RANGE.powf(rank);
        let latency = random.random_range(0.05..0.6);
        Self {
            threshold,
            peak_rate_hz: FIRST_PEAK_RATE_HZ
                - (FIRST_PEAK_RATE_HZ - LAST_PEAK_RATE_HZ) * threshold / RECRUITMENT_RANGE,
            remaining: latency,
            latency,
        }
    }

    /// Runs for a frame, shorter than any interval, under a `drive` from 0 to 1. Returns the share
    /// of the frame after which it discharges, if it does.
    pub(crate) fn advance(&mut self, drive: f32, frame_s: f32, random: &mut Pcg32) -> Option<f32> {
        let excess = drive * FULL_EXCITATION - self.threshold;
        if excess < 0.0 {
            let floor = self.latency.min(self.remaining);
            self.remaining = (self.remaining - LOWEST_RATE_HZ * frame_s).max(floor);
            return None;
        }
        let rate_hz = (LOWEST_RATE_HZ + RATE_PER_EXCITATION_HZ * excess).min(self.peak_rate_hz);
        let progress = rate_hz * frame_s;
        let share = (self.remaining < progress).then(|| self.remaining / progress);
        if share.is_some() {
            let variation = STEADY_VARIATION
                + (THRESHOLD_VARIATION - STEADY_VARIATION)
                    * (-excess / VARIATION_DECAY_EXCITATION).exp();
            self.remaining += (1.0 + normal(random, variation)).max(progress).max(0.4);
        }
        self.remaining -= progress;
        share
    }
}

#[cfg(test)]
mod tests {
    use ndarray::Array1;

    use super::*;
    use crate::random::Stream;

    const FRAME_S: f32 = 0.008;

    fn intervals_s(rank: f32, drive: f32) -> Array1<f32> {
        let random = &mut Stream::Discharges.seeded(1);
        let mut neuron = MotorNeuron::new(rank, random);
        let times_s: Vec<f32> = (0..50_000)
            .filter_map(|frame| Some(frame as f32 + neuron.advance(drive, FRAME_S, random)?))
            .map(|frames| frames * FRAME_S)
            .collect();
        times_s.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }

    #[test]
    fn rates_rise_by_one_hertz_per_unit_of_excitation_from_8_to_their_peak() {
        let cases = [
            (0.0, 1.01, 8.0),
            (0.0, 11.0, 18.0),
            (0.0, 47.0, 35.0 - 1.0 / 3.0),
            (1.0, 32.0, 10.0),
            (1.0, 47.0, 25.0),
        ];
        for (rank, excitation, rate_hz) in cases {
            let measured_hz = 1.0 / intervals_s(rank, excitation / 47.0).mean().unwrap();
            assert!((measured_hz / rate_hz - 1.0).abs() < 0.02, "{measured_hz}");
        }
    }

    #[test]
    fn thresholds_are_exponential_in_rank() {
        for rank in [0.0, 0.5, 1.0] {
            let threshold = 30.0_f32.powf(rank) / 47.0;
            assert!(intervals_s(rank, 0.99 * threshold).is_empty());
            assert!(!intervals_s(rank, 1.01 * threshold).is_empty());
        }
    }

    #[test]
    fn intervals_vary_most_near_threshold() {
        for (drive, variation) in [(1.01 / 47.0, 0.28), (0.5, 0.13)] {
            let intervals_s = intervals_s(0.0, drive);
            let measured = intervals_s.std(1.0) / intervals_s.mean().unwrap();
            assert!((measured - variation).abs() < 0.015, "{measured}");
        }
    }
}
