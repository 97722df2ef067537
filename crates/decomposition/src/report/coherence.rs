//! The coherence between the pooled spike trains of two groups of units (Negro and Farina 2012).

use std::{f64::consts::TAU, ops::Range};

use faer::c64;
use myosyn_signal::statistics::mean;
use rand::{SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use crate::measures::meets;

/// With segments of 1 s, also the number of frequencies.
const HIGHEST_HZ: usize = 50;
pub(super) const SPLIT_COUNT: usize = 100;
const FEWEST_SEGMENTS: usize = 3;
/// A unit takes part if it fires in this share of the segments.
const LEAST_ACTIVE_SHARE: f64 = 0.9;

/// Magnitude-squared coherence by Welch's method, averaged over random splits of the units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Coherence {
    /// The frequencies, about 1 Hz apart.
    pub frequencies_hz: Vec<f32>,
    /// The coherence at each.
    pub values: Vec<f32>,
    /// What 95% of the values of unrelated trains stay under (Rosenberg et al. 1989).
    pub confidence_limit: f32,
    /// The mean from 1 to 5 Hz.
    pub delta: f32,
    /// The mean from 6 to 15 Hz.
    pub alpha: f32,
    /// The mean from 16 to 35 Hz.
    pub beta: f32,
    /// The number of segments of 1 s.
    pub segment_count: usize,
    /// The number of units in each group. Coherence grows with it.
    pub group_size: usize,
    /// For each split, the numbers of the units in one group and then of those in the other.
    pub splits: Vec<Vec<usize>>,
}

impl Coherence {
    /// Of `trains` with their numbers. `None` where the span is under 3 s, or too few fire throughout it.
    pub(super) fn of(
        trains: &[(usize, &[usize])],
        samples: &Range<usize>,
        gaps: &[Range<usize>],
        group_size: Option<usize>,
        sample_rate_hz: f64,
    ) -> Option<Self> {
        let length = (sample_rate_hz.round() as usize).max(1);
        // A gap silences all units at once, which would pass for a common input.
        let starts = (0..samples.len() / length).map(|index| samples.start + index * length);
        let starts: Vec<usize> = starts
            .filter(|&start| !meets(gaps, start..start + length))
            .collect();
        let segment_count = Some(starts.len()).filter(|&count| count >= FEWEST_SEGMENTS)?;
        let spectra_of = |&(number, train): &(usize, &[usize])| {
            let segments = starts.iter().map(|&start| {
                let [first, end] =
                    [start, start + length].map(|edge| train.partition_point(|&each| each < edge));
                (start, &train[first..end])
            });
            let active_count = segments.clone().filter(|(_, own)| !own.is_empty()).count();
            (active_count as f64 >= LEAST_ACTIVE_SHARE * segment_count as f64).then(|| {
                let spectra = segments.flat_map(|(start, own)| spectrum(own, start, length));
                (number, spectra.collect::<Vec<c64>>())
            })
        };
        let mut units: Vec<_> = trains.iter().filter_map(spectra_of).collect();
        let group_size = group_size.unwrap_or(units.len() / 2);
        (1..=units.len() / 2).contains(&group_size).then_some(())?;
        let (mut values, mut splits) = (vec![0.0; HIGHEST_HZ], Vec::new());
        let mut random = Pcg32::seed_from_u64(0);
        for _ in 0..SPLIT_COUNT {
            units.shuffle(&mut random);
            let chosen = &units[..2 * group_size];
            splits.push(chosen.iter().map(|(number, _)| *number).collect());
            for (bin, value) in values.iter_mut().enumerate() {
                let (mut cross, mut powers) = (c64::ZERO, [0.0; 2]);
                for at in (0..segment_count).map(|segment| segment * HIGHEST_HZ + bin) {
                    let [first, second] = [&chosen[..group_size], &chosen[group_size..]]
                        .map(|group| group.iter().map(|(_, spectra)| spectra[at]).sum::<c64>());
                    cross += first * second.conj();
                    powers = [powers[0] + first.norm_sqr(), powers[1] + second.norm_sqr()];
                }
                let coherence = cross.norm_sqr() / (powers[0] * powers[1]).max(f64::MIN_POSITIVE);
                *value += (coherence / SPLIT_COUNT as f64) as f32;
            }
        }
        let [delta, alpha, beta] =
            [0..5, 5..15, 15..35].map(|band| mean(values[band].iter().copied()));
        let frequency_hz = |bin: usize| (bin as f64 * sample_rate_hz / length as f64) as f32;
        Some(Self {
            frequencies_hz: (1..=HIGHEST_HZ).map(frequency_hz).collect(),
            values,
            confidence_limit: 1.0 - 0.05_f32.powf(1.0 / (segment_count - 1) as f32),
            delta,
            alpha,
            beta,
            segment_count,
            group_size,
            splits,
        })
    }
}

/// The transform, from the first bin up, of one segment of a spike train less its mean, under a Hann
/// window. A segment has so few discharges that summing over them is quicker than an FFT.
fn spectrum(discharges: &[usize], start: usize, length: usize) -> impl Iterator<Item = c64> {
    (1..=HIGHEST_HZ).map(move |bin| {
        let term = |&sample: &usize| {
            let angle = TAU * (sample - start) as f64 / length as f64;
            c64::from_polar(0.5 - 0.5 * angle.cos(), -angle * bin as f64)
        };
        // Under this window the mean reaches the first bin alone, with a quarter of its sum.
        let mean_part = if bin == 1 {
            -0.25 * discharges.len() as f64
        } else {
            0.0
        };
        discharges.iter().map(term).sum::<c64>() - mean_part
    })
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;

    #[test]
    fn a_common_input_shows_at_its_frequency_and_little_else_passes_the_limit() {
        let mut random = Pcg32::seed_from_u64(1);
        let mut train = || -> Vec<usize> {
            let chance = |sample: usize| 0.02 * (1.0 + 0.5 * (TAU * 0.02 * sample as f64).sin());
            (0..60_000)
                .filter(|&sample| random.random_bool(chance(sample)))
                .collect()
        };
        let trains: Vec<Vec<usize>> = (0..10).map(|_| train()).collect();
        let numbered: Vec<_> = (1..).zip(trains.iter().map(Vec::as_slice)).collect();
        let found = Coherence::of(&numbered, &(0..60_000), &[], None, 1000.0).unwrap();
        // The line's power is (0.5 * 100 / 2)² / 1.5 against a floor of 100, in each group.
        let expected = (416.7_f32 / 516.7).powi(2);
        assert!((found.values[19] - expected).abs() < 0.1, "{found:?}");
        let over = (found.values.iter()).filter(|&&value| value > found.confidence_limit);
        assert!(over.count() <= 5 && found.group_size == 5);
        assert_eq!(
            Coherence::of(&numbered, &(0..60_000), &[], Some(6), 1000.0),
            None
        );
    }
}
