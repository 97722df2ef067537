//! Conduction velocity, by the multichannel maximum-likelihood estimate of Farina et al. 2001.

use std::f64::consts::TAU;

use faer::c64;
use ndarray::ArrayView2;
use serde::{Deserialize, Serialize};

/// Anything faster is taken for a potential that does not travel.
const VELOCITIES_M_PER_S: [f64; 2] = [2.0, 8.0];
const LEAST_CORRELATION: f64 = 0.8;
/// Delays along a run differ by less than this factor, unless it meets the innervation zone or a tendon.
const MOST_DELAY_RATIO: f64 = 1.5;
/// A run's signals have at least this share of the size of the grid's largest.
const LEAST_SIZE_SHARE: f64 = 0.2;
/// The numbers of double differentials in a run, in order of preference.
const RUN_LENGTHS: [usize; 2] = [4, 3];
/// Nothing of an action potential lies above this.
const HIGHEST_HZ: f64 = 1000.0;

/// An action potential that travels along a column of its grid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conduction {
    /// How fast.
    pub velocity_m_per_s: f32,
    /// The channels, from 0, whose double differentials were used, in the direction of travel.
    pub channels: Vec<usize>,
    /// The mean correlation of neighbouring double differentials, once they are aligned.
    pub correlation: f32,
}

/// A double differential.
struct Lead {
    channels: [usize; 3],
    spectrum: Vec<c64>,
    size: f64,
}

impl Conduction {
    /// From a unit's mean `potential`, samples by channels, in the run of a column whose signals are
    /// most alike. `None` where none shows it travelling.
    pub(super) fn of(
        potential: ArrayView2<'_, f32>,
        columns: &[Vec<Option<usize>>],
        spacing_mm: f32,
        sample_rate_hz: f64,
    ) -> Option<Self> {
        let bin_hz = sample_rate_hz / potential.nrows() as f64;
        let bin_count = ((HIGHEST_HZ / bin_hz) as usize).min(potential.nrows() / 2);
        let lead = |run: &[Option<usize>]| {
            Some(Lead::new([run[0]?, run[1]?, run[2]?], potential, bin_count))
        };
        let leads: Vec<Vec<Option<Lead>>> = (columns.iter())
            .map(|column| column.windows(3).map(lead).collect())
            .collect();
        let largest = leads
            .iter()
            .flatten()
            .flatten()
            .map(|lead| lead.size)
            .reduce(f64::max)?;
        // Delays are in turns of the first bin.
        let turns_at = |velocity: f64| f64::from(spacing_mm) / 1000.0 / velocity * bin_hz;
        let [longest, shortest] = VELOCITIES_M_PER_S.map(turns_at);
        let mut runs = Vec::new();
        for column in &leads {
            let link = |pair: &[Option<Lead>]| {
                let pair = [pair[0].as_ref()?, pair[1].as_ref()?];
                let (delay, product) = best_delay(&pair, [-1.2 * longest, 1.2 * longest]);
                let correlation = product / (pair[0].size * pair[1].size);
                let travels = (shortest..longest).contains(&delay.abs())
                    && correlation >= LEAST_CORRELATION
                    && pair[0].size.min(pair[1].size) >= LEAST_SIZE_SHARE * largest;
                travels.then_some((delay, correlation))
            };
            let links: Vec<_> = column.windows(2).map(link).collect();
            for length in RUN_LENGTHS {
                for (run, links) in column.windows(length).zip(links.windows(length - 1)) {
                    let links: Option<Vec<(f64, f64)>> = links.iter().copied().collect();
                    let is_even = |links: &Vec<(f64, f64)>| {
                        links
                            .iter()
                            .all(|a| links.iter().all(|b| a.0 / b.0 > 1.0 / MOST_DELAY_RATIO))
                    };
                    if let Some(links) = links.filter(is_even) {
                        let correlation =
                            links.iter().map(|link| link.1).sum::<f64>() / links.len() as f64;
                        runs.push((run, links[0].0, correlation));
                    }
                }
            }
        }
        let rank =
            |(run, _, correlation): &(&[Option<Lead>], f64, f64)| run.len() as f64 + correlation;
        let (run, delay, correlation) = runs
            .into_iter()
            .max_by(|a, b| rank(a).total_cmp(&rank(b)))?;
        let run: Vec<&Lead> = run.iter().flatten().collect();
        let (delay, _) = best_delay(&run, [delay / MOST_DELAY_RATIO, delay * MOST_DELAY_RATIO]);
        let mut channels = run[0].channels[..2].to_vec();
        channels.extend(run.iter().map(|lead| lead.channels[2]));
        if delay < 0.0 {
            channels.reverse();
        }
        Some(Self {
            velocity_m_per_s: (turns_at(1.0) / delay.abs()) as f32,
            channels,
            correlation: correlation as f32,
        })
    }
}

impl Lead {
    fn new(channels: [usize; 3], potential: ArrayView2<'_, f32>, bin_count: usize) -> Self {
        let [before, middle, after] = channels;
        let bin = |bin: usize| {
            let turn = c64::from_polar(1.0, -TAU * bin as f64 / potential.nrows() as f64);
            (0..potential.nrows()).rev().fold(c64::ZERO, |sum, sample| {
                let at = |channel| f64::from(potential[[sample, channel]]);
                sum * turn + (2.0 * at(middle) - at(before) - at(after))
            })
        };
        let spectrum: Vec<c64> = (1..=bin_count).map(bin).collect();
        Self {
            channels,
            size: spectrum.iter().map(c64::norm_sqr).sum::<f64>().sqrt(),
            spectrum,
        }
    }
}

/// The delay from each lead to the next at which they are most alike, and the sum of their products
/// there. That is also where they differ least from their common waveform.
fn best_delay(run: &[&Lead], [mut from, mut to]: [f64; 2]) -> (f64, f64) {
    const STEPS: u8 = 48;
    let product = |delay: f64| {
        let mut total = 0.0;
        for (index, earlier) in run.iter().enumerate() {
            for (distance, later) in (1..).zip(&run[index + 1..]) {
                let turn = c64::from_polar(1.0, TAU * delay * f64::from(distance));
                let bins = earlier.spectrum.iter().zip(&later.spectrum).rev();
                total += bins
                    .fold(c64::ZERO, |sum, (a, b)| (sum + a.conj() * b) * turn)
                    .re;
            }
        }
        total
    };
    let mut best = (from, f64::NEG_INFINITY);
    for _ in 0..3 {
        let step = (to - from) / f64::from(STEPS);
        for delay in (0..=STEPS).map(|index| from + step * f64::from(index)) {
            let own = product(delay);
            if own > best.1 {
                best = (delay, own);
            }
        }
        (from, to) = (best.0 - step, best.0 + step);
    }
    best
}

#[cfg(test)]
mod tests {
    use ndarray::Array2;

    use super::*;

    /// A wave that leaves an innervation zone both ways, along 13 electrodes 8 mm apart.
    fn measured(velocity_m_per_s: f32, zone: f32) -> Option<Conduction> {
        let potential = Array2::from_shape_fn((83, 13), |(sample, channel)| {
            let distance_mm = 8.0 * (channel as f32 - zone).abs();
            let time_ms = (sample as f32 - 20.0) / 2.048 - distance_mm / velocity_m_per_s;
            time_ms * (-time_ms * time_ms / 4.0).exp()
        });
        Conduction::of(
            potential.view(),
            &[(0..13).map(Some).collect()],
            8.0,
            2048.0,
        )
    }

    #[test]
    fn a_known_velocity_is_found_on_one_side_of_the_innervation_zone() {
        for (velocity, zone) in [(3.0, 4.0), (4.3, 9.0), (6.5, 6.0)] {
            let found = measured(velocity, zone).unwrap();
            assert!(
                (found.velocity_m_per_s / velocity - 1.0).abs() < 0.01,
                "{found:?}"
            );
            let distances = found
                .channels
                .iter()
                .map(|&channel| (channel as f32 - zone).abs());
            assert!(distances.is_sorted(), "{found:?}");
        }
        assert_eq!(measured(100.0, 4.0), None);
    }
}
