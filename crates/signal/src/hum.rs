//! Measuring and removing mains hum in a stream, where [`crate::Assessment`] looks at a recording.

use std::{collections::VecDeque, f64::consts::TAU};

use ndarray::{Array1, Array2, ArrayView2, ArrayViewMut2, Axis};

use crate::{Cascade, butterworth};

const MAINS_HZ: [f64; 2] = [50.0, 60.0];
const HARMONICS: [f64; 4] = [1.0, 2.0, 3.0, 5.0];
/// A line that is aliased to less than this does not pass the high-pass filter.
const LOWEST_LINE_HZ: f64 = 15.0;
/// Wide enough for an armband whose clock is off by 1%, and to settle in half a second.
const NOTCH_WIDTH_HZ: f64 = 3.0;
/// Over more packets than this, such a clock lets the phase slip.
const MOST_PACKETS: usize = 6;
/// About how many independent frequencies one packet of EMG holds, at any rate.
const FREQUENCIES_PER_PACKET: f32 = 5.0;
/// A single motor unit can look like a pure tone for one packet.
const GREATEST_SHARE: f32 = 0.95;

/// A harmonic of the mains, at the frequency where sampling puts it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct MainsLine {
    /// 50 or 60.
    pub mains_hz: f64,
    /// At most half the sample rate.
    pub line_hz: f64,
}

impl MainsLine {
    /// Where two harmonics fall together, the lower stands for both.
    fn all(sample_rate_hz: f64) -> Vec<Self> {
        let mut lines: Vec<Self> = Vec::new();
        for (harmonic, mains_hz) in HARMONICS
            .iter()
            .flat_map(|&each| MAINS_HZ.map(|hz| (each, hz)))
        {
            let true_hz = harmonic * mains_hz;
            let line_hz = (true_hz - sample_rate_hz * (true_hz / sample_rate_hz).round()).abs();
            let is_new = lines
                .iter()
                .all(|line| (line.line_hz - line_hz).abs() > 1.0);
            if is_new && line_hz > LOWEST_LINE_HZ {
                lines.push(Self { mains_hz, line_hz });
            }
        }
        lines
    }

    fn is_at_nyquist(self, sample_rate_hz: f64) -> bool {
        sample_rate_hz / 2.0 - self.line_hz < NOTCH_WIDTH_HZ / 2.0
    }
}

/// The line that stands out most in one channel's last few packets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct HumReading {
    /// The line.
    pub line: MainsLine,
    /// About minus the natural logarithm of the chance that EMG would put so much into one line.
    pub evidence: f32,
    /// The line's root mean square, over the packets that show it best.
    pub rms: f32,
    /// The same over the last packet alone.
    pub latest_rms: f32,
}

/// Looks for hum at 50 and 60 Hz, their harmonics and their aliases.
#[derive(Clone, Debug)]
pub struct HumMeter {
    sample_rate_hz: f64,
    lines: Vec<MainsLine>,
    sample_count: u64,
    /// The latest first: the mean products with each line's cosine and sine (by channels), and
    /// each channel's power.
    packets: VecDeque<(Array2<f32>, Array1<f32>)>,
}

impl HumMeter {
    /// For a stream at this rate.
    pub fn new(sample_rate_hz: f64) -> Self {
        Self {
            sample_rate_hz,
            lines: MainsLine::all(sample_rate_hz),
            sample_count: 0,
            packets: VecDeque::new(),
        }
    }

    /// Takes the next high-passed packet (samples by channels), and gives a reading per channel.
    ///
    /// # Panics
    /// Where the number of channels changes.
    pub fn measure(&mut self, packet: ArrayView2<'_, f32>) -> Vec<HumReading> {
        let length = packet.nrows();
        let mut probes = Array2::zeros((2 * self.lines.len(), length));
        for (index, line) in self.lines.iter().enumerate() {
            for sample in 0..length {
                let time_s = (self.sample_count + sample as u64) as f64 / self.sample_rate_hz;
                let phase = (TAU * (line.line_hz * time_s).fract()) as f32;
                (probes[[2 * index, sample]], probes[[2 * index + 1, sample]]) = phase.sin_cos();
            }
        }
        self.sample_count += length as u64;
        self.packets.truncate(MOST_PACKETS - 1);
        self.packets.push_front((
            probes.dot(&packet) / length as f32,
            packet.pow2().sum_axis(Axis(0)) / length as f32,
        ));
        (0..packet.ncols())
            .map(|channel| self.read(channel))
            .collect()
    }

    fn read(&self, channel: usize) -> HumReading {
        let mut best = HumReading::default();
        for (index, &line) in self.lines.iter().enumerate() {
            let weight = if line.is_at_nyquist(self.sample_rate_hz) {
                1.0
            } else {
                2.0
            };
            let (mut sums, mut latest_rms) = ([0.0_f32; 3], None);
            for (count, (products, powers)) in (1_u8..).map(f32::from).zip(&self.packets) {
                sums[0] += products[[2 * index, channel]];
                sums[1] += products[[2 * index + 1, channel]];
                sums[2] += powers[channel];
                let line_power = weight * ((sums[0] / count).powi(2) + (sums[1] / count).powi(2));
                let share = line_power * count / sums[2].max(f32::MIN_POSITIVE);
                let evidence =
                    (1.0 - FREQUENCIES_PER_PACKET * count) * (-share.min(GREATEST_SHARE)).ln_1p();
                let rms = line_power.sqrt();
                let latest_rms = *latest_rms.get_or_insert(rms);
                if evidence > best.evidence {
                    best = HumReading {
                        line,
                        evidence,
                        rms,
                        latest_rms,
                    };
                }
            }
        }
        best
    }
}

/// Notches that are added as hum appears, and then stay.
#[derive(Clone, Debug)]
pub struct HumFilter {
    sample_rate_hz: f64,
    channel_count: usize,
    notches: Vec<(MainsLine, Cascade)>,
}

impl HumFilter {
    /// Starts with no notch, and so changes nothing.
    pub fn new(sample_rate_hz: f64, channel_count: usize) -> Self {
        Self {
            sample_rate_hz,
            channel_count,
            notches: Vec::new(),
        }
    }

    /// Removes `line` from now on.
    pub fn add(&mut self, line: MainsLine) {
        if self.notches.iter().all(|(known, _)| *known != line) {
            let section = if line.is_at_nyquist(self.sample_rate_hz) {
                butterworth::notch_at_nyquist(NOTCH_WIDTH_HZ, self.sample_rate_hz)
            } else {
                butterworth::notch(line.line_hz, NOTCH_WIDTH_HZ, self.sample_rate_hz)
            };
            // One notch leaves a tenth of a line that is 0.15 Hz off, which can outweigh rest.
            self.notches
                .push((line, Cascade::new(vec![section; 2], self.channel_count)));
        }
    }

    /// The mains frequency of the first line that was added.
    pub fn mains_hz(&self) -> Option<f64> {
        self.notches.first().map(|(line, _)| line.mains_hz)
    }

    /// Filters the next samples (by channels) in place.
    ///
    /// # Panics
    /// Where there is a notch, and the number of channels is not the one it was made for.
    pub fn filter(&mut self, mut samples: ArrayViewMut2<'_, f32>) {
        for (_, cascade) in &mut self.notches {
            cascade.filter(samples.view_mut());
        }
    }
}

#[cfg(test)]
mod tests {
    use ndarray::s;

    use super::*;
    use crate::{montage::samples_in, statistics::root_mean_square};

    /// Two seconds of a sine whose root mean square is 1.
    fn tone(frequency_hz: f64, rate_hz: f64) -> Array2<f32> {
        Array2::from_shape_fn((samples_in(2.0, rate_hz), 1), |(sample, _)| {
            (2.0_f64.sqrt() * (TAU * frequency_hz * sample as f64 / rate_hz + 1.0).sin()) as f32
        })
    }

    #[test]
    fn every_harmonic_is_found_and_removed_wherever_it_is_aliased() {
        for rate_hz in [125.0, 200.0, 250.0, 500.0, 1000.0, 2048.0] {
            for true_hz in [49.9, 50.1, 59.9, 60.1, 100.1, 119.9, 150.2, 180.2] {
                let folded_hz: f64 = true_hz % rate_hz;
                let alias_hz = folded_hz.min(rate_hz - folded_hz);
                if alias_hz < LOWEST_LINE_HZ {
                    continue;
                }
                let (mut hum, mut meter) = (tone(true_hz, rate_hz), HumMeter::new(rate_hz));
                let packets = hum.axis_chunks_iter(Axis(0), samples_in(crate::PACKET_S, rate_hz));
                let reading = packets
                    .take(8)
                    .map(|packet| meter.measure(packet)[0])
                    .last()
                    .unwrap();
                let case = format!("{true_hz} Hz at {rate_hz} Hz: {reading:?}");
                assert!((reading.line.line_hz - alias_hz).abs() < 0.3, "{case}");
                assert!(reading.evidence > 50.0, "{case}");
                if !reading.line.is_at_nyquist(rate_hz) {
                    assert!((reading.rms - 1.0).abs() < 0.1, "{case}");
                }
                let mut filter = HumFilter::new(rate_hz, 1);
                filter.add(reading.line);
                filter.filter(hum.view_mut());
                let left = root_mean_square(hum.slice(s![hum.nrows() / 2.., 0]).iter().copied());
                assert!(left < 0.03, "{case}: {left} is left");
            }
        }
    }

    #[test]
    fn a_notch_leaves_the_frequencies_beside_it() {
        let (mut filter, mut beside) = (HumFilter::new(200.0, 1), tone(70.0, 200.0));
        MainsLine::all(200.0)
            .into_iter()
            .for_each(|line| filter.add(line));
        filter.filter(beside.view_mut());
        assert!(root_mean_square(beside.slice(s![200.., 0]).iter().copied()) > 0.93);
    }
}
