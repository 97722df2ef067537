//! What researchers judge a unit by.

use std::ops::Range;

use myosyn_signal::{
    Sort,
    statistics::{mean, median},
};
use serde::{Deserialize, Serialize};

use crate::numeric::{
    layout::Layout,
    peaks::{self, Peak},
};

/// A longer interval is a pause, and says nothing of the rate.
pub(crate) const LONGEST_INTERVAL_S: f64 = 0.25;
/// Working samples this near a discharge are not noise, as in openhdemg.
const PULSE_REACH: usize = 3;
/// Force is averaged over this time to either side of a discharge.
const FORCE_REACH_S: f64 = 0.025;
/// Lower peaks, as a share of the discharges' height, are not offered as discharges.
const OFFERED_SHARE: f32 = 0.3;

/// How a train fires. Pauses of over 250 ms are left out.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Firing {
    /// The mean of the instantaneous rates.
    pub rate_hz: f32,
    /// The intervals' standard deviation over their mean.
    pub interval_variation: f32,
    /// The first and the last discharge that have another near them.
    pub active_samples: [usize; 2],
}

impl Firing {
    /// `None` with fewer than two intervals.
    pub fn of(discharges: &[usize], sample_rate_hz: f64) -> Option<Self> {
        Self::outside(&[], discharges, sample_rate_hz)
    }

    /// The same without the intervals that reach into `gaps`, where discharges could not be seen.
    pub(crate) fn outside(
        gaps: &[Range<usize>],
        discharges: &[usize],
        sample_rate_hz: f64,
    ) -> Option<Self> {
        let interval_s = |pair: &[usize]| pair[1].abs_diff(pair[0]) as f64 / sample_rate_hz;
        let pairs: Vec<&[usize]> = discharges
            .windows(2)
            .filter(|pair| interval_s(pair) <= LONGEST_INTERVAL_S && !meets(gaps, pair[0]..pair[1]))
            .collect();
        let [first, .., last] = pairs[..] else {
            return None;
        };
        let intervals_s = || pairs.iter().map(|pair| interval_s(pair) as f32);
        let mean_s = mean(intervals_s());
        let squares: f32 = intervals_s().map(|each| (each - mean_s).powi(2)).sum();
        Some(Self {
            rate_hz: mean(intervals_s().map(f32::recip)),
            interval_variation: (squares / (pairs.len() - 1) as f32).sqrt() / mean_s,
            active_samples: [first[0], last[1]],
        })
    }

    /// The level of `force` at recruitment and at derecruitment.
    pub fn thresholds(&self, force: &[f32], sample_rate_hz: f64) -> [f32; 2] {
        let reach = (FORCE_REACH_S * sample_rate_hz) as usize;
        self.active_samples.map(|sample| {
            let near = force
                .iter()
                .take(sample + reach + 1)
                .skip(sample.saturating_sub(reach));
            mean(near.copied().filter(|level| level.is_finite()))
        })
    }
}

/// Whether some `samples` reach into any of the `gaps`.
pub(crate) fn meets(gaps: &[Range<usize>], samples: Range<usize>) -> bool {
    (gaps.iter()).any(|gap| gap.start < samples.end && samples.start < gap.end)
}

/// The middles of the intervals that look like a missed or a false discharge.
pub fn odd_intervals(discharges: &[usize]) -> impl Iterator<Item = usize> + '_ {
    const NEAR: usize = 5;
    let interval = |pair: &[usize]| pair[1].abs_diff(pair[0]) as f32;
    discharges
        .windows(2)
        .enumerate()
        .filter_map(move |(index, pair)| {
            let near =
                &discharges[index.saturating_sub(NEAR)..discharges.len().min(index + NEAR + 2)];
            let ratio = interval(pair) / median(near.windows(2).map(interval));
            // A miss doubles an interval, and a false one cuts one short. Longer ones are pauses.
            (ratio < 0.55 || (1.6..3.5).contains(&ratio)).then(|| pair[0].midpoint(pair[1]))
        })
}

/// The output of a unit's filter through a recording, scaled so that a typical discharge gives 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    values: Vec<f32>,
    layout: Layout,
}

impl Source {
    /// One value for each working sample, scaled here by its height at `discharges`.
    pub(crate) fn new(values: Vec<f32>, layout: Layout, discharges: &[usize]) -> Self {
        let mut source = Self { values, layout };
        let height = median(discharges.iter().map(|&sample| source.height_at(sample)));
        crate::numeric::linear::scale(&mut source.values, 1.0 / height.max(f32::EPSILON));
        source
    }

    /// Each value with its sample of the recording, within a span of those.
    pub fn within(&self, samples: Range<usize>) -> impl Iterator<Item = (usize, f32)> + '_ {
        let thinning = self.layout.thinning;
        let rows =
            samples.start.div_ceil(thinning)..samples.end.div_ceil(thinning).min(self.values.len());
        rows.map(move |row| (row * thinning, self.values[row]))
    }

    /// Its highest value at or beside a sample.
    pub fn height_at(&self, sample: usize) -> f32 {
        let near = self
            .values
            .iter()
            .skip((sample / self.layout.thinning).saturating_sub(1))
            .take(3);
        near.copied().reduce(f32::max).unwrap_or(0.0)
    }

    /// The samples that could be discharges, and `discharges` themselves, ascending.
    pub fn peaks(&self, discharges: &[usize]) -> Vec<usize> {
        let others = self
            .other_peaks(discharges)
            .filter(|peak| peak.height >= OFFERED_SHARE);
        let mut samples: Vec<usize> = others
            .map(|peak| peak.tick)
            .chain(discharges.iter().copied())
            .collect();
        samples.sort_unstable();
        samples
    }

    /// How much nearer the squared heights of the discharges are to their own mean than to that of
    /// the other peaks (Negro et al. 2016).
    pub fn silhouette(&self, discharges: &[usize]) -> f32 {
        let own: Vec<f32> = discharges
            .iter()
            .map(|&sample| self.height_at(sample))
            .collect();
        let others: Vec<f32> = self
            .other_peaks(discharges)
            .map(|peak| peak.height)
            .collect();
        peaks::silhouette(&own, &others)
    }

    /// The source squared with its sign, which the field calls the pulse train, at a sample of the
    /// recording. A fast recording's source has fewer samples, and runs straight between them.
    pub fn pulse_at(&self, sample: usize) -> f32 {
        let thinning = self.layout.thinning;
        let at = |row: usize| self.values.get(row).copied().unwrap_or(0.0);
        let (row, share) = (
            sample / thinning,
            (sample % thinning) as f32 / thinning as f32,
        );
        let value = at(row) + share * (at(row + 1) - at(row));
        value * value.abs()
    }

    /// openhdemg's form of the silhouette, whose other class is every other sample and not the peaks.
    pub(crate) fn silhouette_of_samples(&self, discharges: &[usize]) -> f32 {
        let own = || discharges.iter().map(|&sample| self.pulse_at(sample));
        let others = (0..self.values.len() * self.layout.thinning)
            .filter(|sample| discharges.binary_search(sample).is_err());
        let [within, between] = [
            mean(own()),
            mean(others.map(|sample| self.pulse_at(sample))),
        ]
        .map(|centre| mean(own().map(|pulse| (pulse - centre).powi(2))));
        (between - within) / between.max(within).max(f32::MIN_POSITIVE)
    }

    /// The power of the [pulse train](Self::pulse_at) at the discharges over that between them, where
    /// it is positive (Holobar et al. 2014). `None` with nothing in between.
    pub fn pulse_to_noise_db(&self, discharges: &[usize]) -> Option<f32> {
        let reach = PULSE_REACH * self.layout.thinning;
        let between = (discharges.windows(2))
            .flat_map(|pair| pair[0] + reach + 1..pair[1].saturating_sub(reach));
        let pulses = between.map(|sample| self.pulse_at(sample));
        let noise = mean(
            pulses
                .filter(|pulse| *pulse >= 0.0)
                .map(|pulse| pulse * pulse),
        );
        let power = mean(
            discharges
                .iter()
                .map(|&sample| self.pulse_at(sample).powi(2)),
        );
        (noise > 0.0).then(|| 10.0 * (power / noise).log10())
    }

    /// The peaks above the midpoint between the heights of `discharges` and of the other peaks
    /// while the unit is active.
    pub(crate) fn detect(&self, discharges: &[usize]) -> Vec<usize> {
        let active = *discharges.first().unwrap_or(&0)..*discharges.last().unwrap_or(&0);
        let others = self
            .other_peaks(discharges)
            .filter(|peak| active.contains(&peak.tick));
        let threshold = f32::midpoint(1.0, mean(others.map(|peak| peak.height)));
        let peaks = self.maxima(self.layout.refractory()).into_iter();
        peaks
            .filter(|peak| peak.height >= threshold)
            .map(|peak| peak.tick)
            .collect()
    }

    fn other_peaks<'a>(&self, discharges: &'a [usize]) -> impl Iterator<Item = Peak> + use<'a> {
        let gap = self.layout.refractory() / 2;
        let reach = gap * self.layout.thinning;
        self.maxima(gap).into_iter().filter(move |peak| {
            let next = discharges.get(discharges.partition_point(|&own| own + reach <= peak.tick));
            next.is_none_or(|next| next.abs_diff(peak.tick) >= reach)
        })
    }

    /// The positive maxima at least `gap` rows apart, timed in samples of the recording. The highest
    /// are taken first, as by the `findpeaks` of other decomposers.
    fn maxima(&self, gap: usize) -> Vec<Peak> {
        let (mut maxima, thinning) = (Vec::new(), self.layout.thinning);
        for (row, run) in (1..).zip(self.values.windows(3)) {
            if run[1] > 0.0 && run[1] >= run[0] && run[1] > run[2] {
                let (offset, _) = peaks::vertex(run[0], run[1], run[2]);
                let tick = (row * thinning)
                    .saturating_add_signed((offset * thinning as f32).round() as isize);
                maxima.push(Peak {
                    tick,
                    height: run[1],
                });
            }
        }
        let mut order: Vec<usize> = (0..maxima.len()).collect();
        order.order_by(|&a, &b| maxima[b].height.total_cmp(&maxima[a].height));
        let mut is_kept = vec![true; maxima.len()];
        for index in order {
            if is_kept[index] {
                let is_near = |&other: &usize| {
                    maxima[other].tick.abs_diff(maxima[index].tick) < gap * thinning
                };
                let (earlier, later) = ((0..index).rev(), index + 1..maxima.len());
                (earlier.take_while(is_near).chain(later.take_while(is_near)))
                    .for_each(|other| is_kept[other] = false);
            }
        }
        (maxima.into_iter().zip(is_kept))
            .filter_map(|(peak, is_kept)| is_kept.then_some(peak))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn firing_leaves_out_pauses_and_stray_discharges() {
        // Intervals of 100, 100 and 50 ms, between two strays.
        let firing = Firing::of(&[0, 1000, 1100, 1200, 1250, 3000], 1000.0).unwrap();
        assert!((firing.rate_hz - 40.0 / 3.0).abs() < 1e-4);
        assert!((firing.interval_variation - 0.12_f32.sqrt()).abs() < 1e-5);
        let ramp: Vec<f32> = (0..4000).map(|sample| sample as f32 / 100.0).collect();
        let [recruitment, derecruitment] = firing.thresholds(&ramp, 1000.0);
        assert!((recruitment - 10.0).abs() < 1e-4 && (derecruitment - 12.5).abs() < 1e-4);
        assert_eq!(Firing::of(&[0, 100, 900], 1000.0), None);
    }

    #[test]
    fn a_missed_and_a_false_discharge_give_odd_intervals() {
        let train = [
            0, 100, 200, 300, 500, 600, 700, 730, 800, 900, 1000, 5000, 5100,
        ];
        assert!(odd_intervals(&train).eq([400, 715]));
    }

    #[test]
    fn pulses_over_a_tenth_of_their_height_have_forty_decibels() {
        let discharges = [100, 300, 500];
        let value = |row| {
            if discharges.contains(&row) {
                5.0
            } else if row % 2 == 0 {
                0.5
            } else {
                -2.0
            }
        };
        let source = Source::new(
            (0..600).map(value).collect(),
            Layout::new(2048.0),
            &discharges,
        );
        assert!((source.pulse_to_noise_db(&discharges).unwrap() - 40.0).abs() < 1e-3);
        assert_eq!(source.silhouette(&discharges), 1.0);
        assert_eq!(source.detect(&discharges[..2]), discharges);
    }
}
