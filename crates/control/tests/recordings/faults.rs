//! Adding the faults of a real day to a clean recording.

use std::f32::consts::TAU;

use myosyn_signal::statistics::{median, root_mean_square};
use ndarray::Array2;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

use crate::support::File;

pub const FAULT_FROM_S: f64 = 10.0;

/// A is the RMS of a channel during a motion, as the median over the motions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// 50 or 60 Hz, within 0.1 Hz, is added at 0.5 to 1.5 A.
    Hum,
    /// White noise doubles the resting RMS.
    Noise,
    /// Two neighbours give that hum and white noise of A/2, for 0.1 to 0.5 s at a time, a third of the time.
    Lifting,
    /// Every channel does, for good.
    Off,
    /// Every 1 to 3 s, one to three neighbours ring at 3 to 10 A for some tens of milliseconds.
    Taps,
    /// As often, all swing at 3 to 10 Hz and 5 to 20 A, for some tenths of a second.
    Tugs,
}

impl Fault {
    pub const ALL: [Self; 6] = [
        Self::Hum,
        Self::Noise,
        Self::Lifting,
        Self::Off,
        Self::Taps,
        Self::Tugs,
    ];

    pub fn added_to(self, file: &File, seed: u64) -> File {
        let mut random = Pcg32::seed_from_u64(seed);
        let montage = file.recording.montage();
        let (rate_hz, first) = (
            montage.sample_rate_hz as f32,
            montage.samples_in(FAULT_FROM_S),
        );
        let (resting, active) = levels(file);
        let count = resting.len();
        let mains_hz =
            f64::from([50.0, 60.0][seed as usize % 2] + random.random_range(-0.1..0.1_f32));
        let hums: Vec<[f32; 2]> = (0..count)
            .map(|_| {
                [
                    active * random.random_range(0.5..1.5),
                    random.random_range(0.0..TAU),
                ]
            })
            .collect();
        let hum = |sample: usize, channel: usize| {
            let turns = (mains_hz * sample as f64 / montage.sample_rate_hz).fract() as f32;
            2.0_f32.sqrt() * hums[channel][0] * (TAU * turns + hums[channel][1]).sin()
        };
        let lifted = random.random_range(0..count);
        file.changed(|emg| {
            if matches!(self, Self::Taps | Self::Tugs) {
                return self.knock(emg, first, rate_hz, active, &mut random);
            }
            let (mut is_lifted, mut until) = (false, first);
            for sample in first..emg.nrows() {
                if sample == until {
                    is_lifted = !is_lifted;
                    until += (rate_hz
                        * random.random_range(0.1..0.5)
                        * if is_lifted { 1.0 } else { 2.0 }) as usize;
                }
                for channel in 0..count {
                    let (value, noise) = (
                        &mut emg[[sample, channel]],
                        random.sample::<f32, _>(StandardNormal),
                    );
                    match self {
                        Self::Hum => *value += hum(sample, channel),
                        Self::Noise => *value += 3.0_f32.sqrt() * resting[channel] * noise,
                        Self::Lifting if !is_lifted || (channel + count - lifted) % count > 1 => {}
                        _ => *value = hum(sample, channel) + 0.5 * active * noise,
                    }
                }
            }
        })
    }

    fn knock(
        self,
        emg: &mut Array2<f32>,
        mut start: usize,
        rate_hz: f32,
        active: f32,
        random: &mut Pcg32,
    ) {
        let count = emg.ncols();
        while start < emg.nrows() {
            let (width, size, frequency_hz, decay_s) = match self {
                Self::Taps => (
                    random.random_range(1..=3),
                    3.0..10.0,
                    20.0..80.0,
                    0.01..0.04,
                ),
                _ => (count, 5.0..20.0, 3.0..10.0, 0.1..0.3),
            };
            let (frequency_hz, decay_s): (f32, f32) = (
                random.random_range(frequency_hz),
                random.random_range(decay_s),
            );
            let first = random.random_range(0..count);
            for channel in (first..first + width).map(|channel| channel % count) {
                let size = active * random.random_range(size.clone());
                for (age, value) in emg
                    .column_mut(channel)
                    .iter_mut()
                    .skip(start)
                    .take(2 * rate_hz as usize)
                    .enumerate()
                {
                    let age_s = age as f32 / rate_hz;
                    *value += size * (TAU * frequency_hz * age_s).sin() * (-age_s / decay_s).exp();
                }
            }
            start += (rate_hz * random.random_range(1.0..3.0)) as usize;
        }
    }
}

/// Each channel's RMS at rest, and A.
fn levels(file: &File) -> (Vec<f32>, f32) {
    let motions = &file.labels().motions;
    let emg = myosyn_signal::Conditioning::raw(file.recording.montage().sample_rate_hz, None)
        .apply(file.recording.emg());
    // A slow armband has filtered its own signal, and the faults are sized by that.
    let emg = if file.recording.montage().sample_rate_hz < 500.0 {
        file.recording.emg()
    } else {
        emg.view()
    };
    let level = |label: u16, channel: usize| {
        let samples =
            (0..motions.len()).filter(|&sample| file.scored[sample] && motions[sample] == label);
        root_mean_square(samples.map(|sample| emg[[sample, channel]]))
    };
    let last = motions.iter().copied().max().unwrap_or(0);
    let of_motion = |label| root_mean_square((0..emg.ncols()).map(|channel| level(label, channel)));
    // Some people are still busy well into a cue to rest.
    let resting = |channel: usize| {
        let rests = file
            .labels()
            .cues()
            .into_iter()
            .filter(|cue| cue.motion == 0);
        median(rests.map(|cue| {
            root_mean_square(
                cue.samples
                    .clone()
                    .skip(cue.samples.len() * 2 / 3)
                    .map(|sample| emg[[sample, channel]]),
            )
        }))
    };
    (
        (0..emg.ncols()).map(resting).collect(),
        median((1..=last).map(of_motion)),
    )
}
