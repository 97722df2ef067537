//! The part of a recording that units are learnt from, reduced to its principal components.

use faer::{Mat, Side};
use myosyn_signal::statistics::quantile;
use ndarray::{ArrayView2, Axis};

use crate::{
    TaskDescription,
    layout::{Layout, TICKS},
    linear::{every_nth_row, mean, product, rows, scale},
};

/// A recording is taken or left in pieces of this length, long enough to show firing intervals.
pub(crate) const PIECE_S: f64 = 1.0;
/// Learning from more costs time and memory in proportion, and finds little more.
pub(crate) const LONGEST_S: f64 = 60.0;
/// A piece is rest if it is both this near the quietest in power, and this far below a loud one.
const REST_POWER_RATIO: f32 = 2.0;
const REST_POWER_SHARE: f32 = 0.05;
pub(crate) const FADE_S: f64 = 0.01;
const MOST_COMPONENTS: usize = 40;
/// Components weaker than this share of the strongest hold only rounding errors.
const WEAKEST_VARIANCE_SHARE: f64 = 1e-7;

/// Filtered working samples, with silence at both ends so that any waveform fits.
pub(crate) struct Excerpt {
    /// Samples by components, each of unit variance.
    pub samples: Vec<f32>,
    /// The number of components.
    pub width: usize,
    /// Channels by components.
    pub basis: Vec<f32>,
    /// The weakest component's variance over each one's: how much of it is at most sensor noise.
    pub noise_shares: Vec<f32>,
    /// Which pieces of the recording it is made of.
    pub piece_indices: Vec<usize>,
}

impl Excerpt {
    /// At most `longest_s` of `emg` (unfiltered, samples by channels), or without a limit all of
    /// it, rest included. `None` where it is silent or not finite.
    pub fn new(
        emg: ArrayView2<'_, f32>,
        description: &TaskDescription,
        longest_s: Option<f64>,
        pulse: &mut dyn FnMut(),
    ) -> Option<Self> {
        let layout = &description.layout();
        let channel_count = emg.ncols();
        // Differences are rid of offset and drift without the cost of filtering twice.
        let power = |piece: ArrayView2<'_, f32>| {
            let samples = || piece.axis_iter(Axis(0));
            let pairs = samples().zip(samples().skip(layout.thinning)).step_by(4);
            mean(pairs.map(|(earlier, later)| {
                earlier
                    .iter()
                    .zip(later)
                    .map(|(a, b)| (a - b).powi(2))
                    .sum()
            }))
        };
        let piece_length = layout.samples_in(PIECE_S) * layout.thinning;
        let powers: Vec<f32> = emg
            .axis_chunks_iter(Axis(0), piece_length)
            .map(power)
            .collect();
        let is_left_out = |index: usize| {
            let spans = &description.settings.excluded_spans;
            spans.iter().any(|span| {
                span.start <= index * piece_length
                    && emg.nrows().min((index + 1) * piece_length) <= span.end
            })
        };
        let chosen = match longest_s {
            Some(longest_s) => choose(&powers, is_left_out, longest_s),
            None => vec![true; powers.len()],
        };

        let margin = layout.waveform_length * channel_count;
        let piece_indices: Vec<usize> = (0..chosen.len()).filter(|&index| chosen[index]).collect();
        let mut samples = Vec::with_capacity(
            2 * margin + piece_indices.len() * layout.samples_in(PIECE_S) * channel_count,
        );
        samples.resize(margin, 0.0);
        for (index, mut piece) in pieces(emg, description)
            .enumerate()
            .filter(|(index, _)| chosen[*index])
        {
            let fade_length = layout.samples_in(FADE_S);
            if index == 0 || !chosen[index - 1] {
                fade_in(piece.chunks_exact_mut(channel_count), fade_length);
            }
            if chosen.get(index + 1) != Some(&true) {
                fade_in(piece.chunks_exact_mut(channel_count).rev(), fade_length);
            }
            samples.extend(piece);
            pulse();
        }
        samples.resize(samples.len() + margin, 0.0);
        Self::reduce(&samples, channel_count, piece_indices)
    }

    /// The recording's sample at a tick of the excerpt that lies between its silent ends.
    pub fn sample_at(&self, tick: usize, layout: &Layout) -> usize {
        let piece_ticks = layout.samples_in(PIECE_S) * TICKS;
        let tick = tick - layout.waveform_length * TICKS;
        layout.sample_at(self.piece_indices[tick / piece_ticks] * piece_ticks + tick % piece_ticks)
    }

    /// The ticks of those of a recording's `samples` that lie in the excerpt.
    pub fn ticks_of(&self, samples: &[usize], layout: &Layout) -> Vec<usize> {
        let piece_ticks = layout.samples_in(PIECE_S) * TICKS;
        let tick_of = |sample: &usize| {
            let tick = sample.checked_mul(TICKS)? / layout.thinning;
            let place = self
                .piece_indices
                .binary_search(&(tick / piece_ticks))
                .ok()?;
            Some(layout.waveform_length * TICKS + place * piece_ticks + tick % piece_ticks)
        };
        samples.iter().filter_map(tick_of).collect()
    }

    fn reduce(samples: &[f32], channel_count: usize, piece_indices: Vec<usize>) -> Option<Self> {
        let samples = rows(samples, channel_count);
        let sums = product(samples.transpose(), samples);
        if !sums.iter().all(|sum| sum.is_finite()) {
            return None;
        }
        let covariance = Mat::from_fn(channel_count, channel_count, |row, column| {
            f64::from(sums[row * channel_count + column]) / samples.nrows() as f64
        });
        let eigen = covariance.self_adjoint_eigen(Side::Lower).ok()?;
        let variance = |component: usize| eigen.S()[channel_count - 1 - component];
        let width = (0..channel_count.min(MOST_COMPONENTS))
            .take_while(|&component| variance(component) > WEAKEST_VARIANCE_SHARE * variance(0))
            .count();
        let weakest = variance(width.checked_sub(1)?);
        let weight = |index: usize| {
            let (channel, component) = (index / width, index % width);
            (eigen.U()[(channel, channel_count - 1 - component)] / variance(component).sqrt())
                as f32
        };
        let basis: Vec<f32> = (0..channel_count * width).map(weight).collect();
        Some(Self {
            samples: product(samples, rows(&basis, width)),
            width,
            basis,
            piece_indices,
            noise_shares: (0..width)
                .map(|component| (weakest / variance(component)) as f32)
                .collect(),
        })
    }
}

/// The filtered working samples (by channels), a piece at a time so that no copy of a long
/// recording is made. Excluded spans are silent.
pub(crate) fn pieces<'a>(
    emg: ArrayView2<'a, f32>,
    description: &'a TaskDescription,
) -> impl Iterator<Item = Vec<f32>> + 'a {
    let (channel_count, layout) = (emg.ncols(), description.layout());
    let (length, fade_length) = (
        layout.samples_in(PIECE_S) * layout.thinning,
        layout.samples_in(FADE_S) * layout.thinning,
    );
    let mut conditioner = description.conditioning.start(channel_count);
    let pieces = emg.into_axis_chunks_iter(Axis(0), length).enumerate();
    pieces.map(move |(index, piece)| {
        let (mut filtered, _) = conditioner.filter(piece).into_raw_vec_and_offset();
        for span in &description.settings.excluded_spans {
            for (sample, values) in (index * length..).zip(filtered.chunks_exact_mut(channel_count))
            {
                let distance = span
                    .start
                    .saturating_sub(sample)
                    .max((sample + 1).saturating_sub(span.end));
                if distance < fade_length {
                    scale(values, faded(distance, fade_length));
                }
            }
        }
        if layout.thinning == 1 {
            filtered
        } else {
            every_nth_row(&filtered, channel_count, layout.thinning)
        }
    })
}

/// Leaves out rest, and then evenly as much as does not fit, so that every posture keeps its share.
fn choose(powers: &[f32], is_left_out: impl Fn(usize) -> bool, longest_s: f64) -> Vec<bool> {
    let allowed = || (0..powers.len()).filter(|&index| !is_left_out(index));
    let level = |share| quantile(allowed().map(|index| powers[index]), share);
    let rest = (REST_POWER_RATIO * level(0.02)).min(REST_POWER_SHARE * level(0.95));
    let active: Vec<usize> = allowed().filter(|&index| powers[index] >= rest).collect();
    let kept_share = (longest_s / PIECE_S / active.len() as f64).min(1.0);
    let (mut chosen, mut credit) = (vec![false; powers.len()], 0.5);
    for index in active {
        credit += kept_share;
        chosen[index] = credit >= 1.0;
        credit -= f64::from(chosen[index]);
    }
    chosen
}

fn faded(distance: usize, length: usize) -> f32 {
    let share = distance as f32 / length as f32;
    share * share * (3.0 - 2.0 * share)
}

/// A cut would otherwise look like a sharp action potential on every channel.
fn fade_in<'a>(samples: impl Iterator<Item = &'a mut [f32]>, length: usize) {
    for (index, sample) in samples.take(length).enumerate() {
        scale(sample, faded(index, length));
    }
}
