//! Telling muscle from noise that is as loud.
//!
//! Neighbouring electrodes share a muscle's signal and do not share noise. And where the rate is
//! high enough to show it, a muscle's signal is smoother than white noise.

use myosyn_signal::{Conditioning, statistics::median};
use ndarray::{Array1, Array2, ArrayView1, ArrayView2, s};

use crate::{
    calibration::repetition::rows_in,
    features::{Examples, Sensor},
};

/// About how many independent samples a packet of EMG holds.
const PACKET_SAMPLES: f32 = 8.0;
/// Neighbours are asked for this share of their calibrated correlation, as postures differ.
const CORRELATION_SHARE: f32 = 0.65;
/// Roughness says nothing unless that of white noise is this many times that of muscle.
const DISTINCT_ROUGHNESS_RATIO: f32 = 1.8;
/// The deviation of the logarithm of a packet's roughness.
const ROUGHNESS_DEVIATION: f32 = 0.4;
/// The sources of a grid see the same muscles, so together they count as no more than this many.
const MOST_INDEPENDENT_SOURCES: f32 = 8.0;

/// The power of a signal's changes from sample to sample, as a share of its own.
pub(crate) fn roughness(signals: ArrayView2<'_, f32>) -> f32 {
    let changes = &signals.slice(s![1.., ..]) - &signals.slice(s![..-1, ..]);
    changes.pow2().sum() / signals.pow2().sum().max(f32::MIN_POSITIVE)
}

#[derive(Clone, Debug)]
pub(crate) struct MuscleTest {
    /// Of each source with the next round the band. There are none for a grid.
    correlations: Vec<f32>,
    /// Of muscle and of white noise, if they differ enough.
    roughnesses: Option<[f32; 2]>,
}

impl MuscleTest {
    pub fn new(sensor: &Sensor, examples: &Examples, conditioning: &Conditioning) -> Self {
        let mut impulse = Array2::zeros((conditioning.sample_rate_hz as usize / 4 + 2, 1));
        impulse[[1, 0]] = 1.0;
        let of_noise = roughness(conditioning.apply(impulse.view()).view());
        let of_muscle =
            (sensor.roughness).filter(|each| DISTINCT_ROUGHNESS_RATIO * each < of_noise);
        Self {
            correlations: neighbour_correlations(sensor, examples),
            roughnesses: of_muscle.map(|of_muscle| [of_muscle, of_noise]),
        }
    }

    /// For each source, the logarithm of how much likelier a packet of `signals` is if the second
    /// of the `shares` of their power comes from the body, than if only the first does. A source that
    /// is not used says nothing of its neighbours.
    pub fn evidence(
        &self,
        signals: ArrayView2<'_, f32>,
        shares: [Array1<f32>; 2],
        is_used: impl Fn(usize) -> bool,
    ) -> Array1<f32> {
        let count = signals.ncols();
        let mut evidence = Array1::zeros(count);
        for (source, usual) in self.correlations.iter().enumerate() {
            let next = (source + 1) % count;
            if !is_used(source) || !is_used(next) {
                continue;
            }
            let [low, high] = shares
                .each_ref()
                .map(|shares| CORRELATION_SHARE * usual * (shares[source] * shares[next]).sqrt());
            let found = correlation(signals.column(source), signals.column(next));
            let half = 0.5 * PACKET_SAMPLES * (high - low) * (found - low.midpoint(high));
            evidence[source] += half;
            evidence[next] += half;
        }
        if let Some([of_muscle, of_noise]) = self.roughnesses {
            let weight = (MOST_INDEPENDENT_SOURCES / count as f32).min(1.0);
            for (source, share) in (&shares[1] - &shares[0]).iter().enumerate() {
                let found = roughness(signals.slice(s![.., source..=source])).max(f32::EPSILON);
                let misfit =
                    |expected: f32| 0.5 * ((found / expected).ln() / ROUGHNESS_DEVIATION).powi(2);
                let mixed = share * of_muscle + (1.0 - share) * of_noise;
                evidence[source] += weight * (misfit(of_noise) - misfit(mixed)).clamp(-1.0, 1.0);
            }
        }
        evidence
    }
}

fn correlation(first: ArrayView1<'_, f32>, second: ArrayView1<'_, f32>) -> f32 {
    let scale = first.dot(&first).sqrt() * second.dot(&second).sqrt();
    first.dot(&second) / scale.max(f32::MIN_POSITIVE)
}

/// None is above the median of all, since a band may be turned without that being known yet.
fn neighbour_correlations(sensor: &Sensor, examples: &Examples) -> Vec<f32> {
    let (space, count) = (sensor.space(), sensor.bipolar_channels.len());
    if !space.is_full || !sensor.is_ring() {
        return Vec::new();
    }
    let held = rows_in(examples.roots.view(), &examples.cues.held.concat());
    let powers: Vec<_> = (held.rows().into_iter())
        .map(|root| space.map(root, |value| value * value))
        .collect();
    let usual = |source: usize| {
        let pair = (source, (source + 1) % count);
        median(
            powers
                .iter()
                .map(|powers| space.correlation(powers.view(), pair)),
        )
    };
    let usual: Vec<f32> = (0..count).map(usual).collect();
    let most = median(usual.iter().copied()).max(0.0);
    usual
        .into_iter()
        .map(|each| each.max(0.0).min(most))
        .collect()
}
