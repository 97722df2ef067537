//! Finding 50 or 60 Hz hum.

use std::f64::consts::TAU;

use ndarray::{Array1, Array2, Array3, ArrayView2, Axis, s};

use crate::{montage::samples_in, statistics::median};

/// Long enough to resolve 2 Hz, short enough to tolerate the supply's drift.
const WINDOW_S: f64 = 0.5;
const MOST_WINDOWS: usize = 60;
/// Where the spectrum beside a line is read, clear of the Hann window's main lobe.
const SIDE_OFFSETS_HZ: [f64; 4] = [-6.0, -4.0, 4.0, 6.0];
/// A line's power over that of the spectrum beside it, from which it counts as hum.
const PROMINENCE: f32 = 3.0;
const MAINS_HZ: [f64; 2] = [50.0, 60.0];
/// A line and the frequencies beside it.
const LINE_PROBES: usize = 1 + SIDE_OFFSETS_HZ.len();
const HARMONICS: [f64; 3] = [1.0, 2.0, 3.0];

/// The hum in a recording.
pub(crate) struct Hum {
    pub(crate) frequency_hz: f64,
    /// Its amplitude on each channel, harmonics included.
    pub(crate) rms: Vec<f32>,
}

/// The stronger of 50 and 60 Hz, where it stands out on any channel.
pub(crate) fn detect(emg: ArrayView2<'_, f32>, sample_rate_hz: f64) -> Option<Hum> {
    let window_count = (emg.nrows() / samples_in(WINDOW_S, sample_rate_hz)).min(MOST_WINDOWS);
    if window_count == 0 {
        return None;
    }
    let powers = powers_round_lines(emg, sample_rate_hz, window_count);
    (MAINS_HZ
        .into_iter()
        .zip(powers.axis_chunks_iter(Axis(0), HARMONICS.len() * LINE_PROBES)))
    .filter_map(|(frequency_hz, powers)| {
        measure(powers, frequency_hz, sample_rate_hz, window_count)
    })
    .max_by(|a, b| a.0.total_cmp(&b.0))
    .map(|(_, hum)| hum)
}

fn measure(
    powers: ArrayView2<'_, f32>,
    frequency_hz: f64,
    sample_rate_hz: f64,
    window_count: usize,
) -> Option<(f32, Hum)> {
    // With few windows, chance alone lifts a line above its neighbours.
    let needed = PROMINENCE + 16.0 / window_count as f32;
    let mut power = Array1::<f32>::zeros(powers.ncols());
    let mut evidence = 0.0;
    for (harmonic, powers) in HARMONICS
        .iter()
        .zip(powers.axis_chunks_iter(Axis(0), LINE_PROBES))
    {
        if harmonic * frequency_hz + SIDE_OFFSETS_HZ[3] >= sample_rate_hz / 2.0 {
            break;
        }
        let beside = powers.slice(s![1.., ..]).sum_axis(Axis(0)) / SIDE_OFFSETS_HZ.len() as f32;
        for ((total, &line), beside) in power.iter_mut().zip(powers.row(0)).zip(beside) {
            if line > needed * beside {
                *total += line - beside;
                evidence += (line / beside.max(line * 1e-6)).ln();
            }
        }
    }
    (evidence > 0.0).then(|| {
        (
            evidence,
            Hum {
                frequency_hz,
                rms: power.sqrt().to_vec(),
            },
        )
    })
}

/// The power at each line and then at each offset from it, by channels: the median of windows spread
/// over the recording, so that contractions and artefacts do not bury a steady line.
fn powers_round_lines(
    emg: ArrayView2<'_, f32>,
    sample_rate_hz: f64,
    window_count: usize,
) -> Array2<f32> {
    let mut frequencies_hz = Vec::new();
    for line_hz in MAINS_HZ
        .iter()
        .flat_map(|mains_hz| HARMONICS.map(|harmonic| harmonic * mains_hz))
    {
        frequencies_hz.push(line_hz);
        frequencies_hz.extend(SIDE_OFFSETS_HZ.map(|offset_hz| line_hz + offset_hz));
    }
    let (length, count) = (samples_in(WINDOW_S, sample_rate_hz), frequencies_hz.len());
    let probes = Array2::from_shape_fn((2 * count, length), |(row, index)| {
        let frequency_hz = frequencies_hz[row / 2];
        let hann = 1.0 - (TAU * index as f64 / length as f64).cos();
        let phase = TAU * (frequency_hz * index as f64 / sample_rate_hz + (row % 2) as f64 / 4.0);
        (hann * phase.cos() * 2.0_f64.sqrt() / length as f64) as f32
    });
    let mut powers = Array3::zeros((window_count, count, emg.ncols()));
    for (window, mut power) in powers.outer_iter_mut().enumerate() {
        let start = window * (emg.nrows() / window_count);
        let squares = probes.dot(&emg.slice(s![start..start + length, ..])).pow2();
        power.assign(&(&squares.slice(s![..;2, ..]) + &squares.slice(s![1..;2, ..])));
    }
    powers.map_axis(Axis(0), |windows| median(windows.iter().copied()))
}
