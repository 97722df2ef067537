//! The part of a recording that units are learnt from, reduced to its principal components.

use std::ops::Range;

use faer::Mat;
use myosyn_signal::statistics::quantile;
use ndarray::{ArrayView2, Axis, s};

use crate::{
    TaskDescription,
    numeric::{
        layout::{Layout, TICKS},
        linear::{add_scaled, every_nth_row, mean, multiply, product, rows, scale},
        parallel::Parallel,
    },
    preprocessing::postures,
};

/// A recording is taken or left in pieces of this length, long enough to show firing intervals.
pub(crate) const PIECE_S: f64 = 1.0;
/// Learning from more costs time and memory in proportion, and finds little more.
pub(crate) const LONGEST_S: f64 = 60.0;
/// A piece is rest if it is both this near the quietest in power, and this far below a loud one.
const REST_POWER_RATIO: f32 = 2.0;
const REST_POWER_SHARE: f32 = 0.05;
pub(crate) const FADE_S: f64 = 0.01;
/// A notch, the slowest of the filters, has settled after so many pieces.
const SETTLING_PIECES: usize = 2;
/// One posture needs no more components than the first number. Several may have muscles of their
/// own, and get up to the second, as far as those stand this far above the weakest of all.
const COMPONENT_COUNTS: [usize; 2] = [40, 56];
const EXTRA_COMPONENT_RATIO: f64 = 3.0;
/// Components weaker than this share of the strongest hold only rounding errors.
const WEAKEST_VARIANCE_SHARE: f64 = 1e-7;
pub(crate) const CLEAN_SIGNAL_TO_NOISE_DB: f32 = 26.0;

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
    /// The channels' mean power over that of the noise that differs from channel to channel, which
    /// is taken to be the variance of the component three quarters of the way to the weakest.
    pub signal_to_noise_db: f32,
    /// Which pieces of the recording it is made of.
    pub piece_indices: Vec<usize>,
    /// For each posture that it holds, the places of its pieces among those.
    pub postures: Vec<Vec<usize>>,
}

impl Excerpt {
    /// At most `longest_s` of `emg` (unfiltered, samples by channels), or without a limit all of
    /// it, rest included. `None` where it is silent or not finite.
    pub fn new(
        emg: ArrayView2<'_, f32>,
        description: &TaskDescription,
        longest_s: Option<f64>,
        parallel: &Parallel,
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
        let active = active_pieces(&powers, is_left_out);
        let chosen = match longest_s {
            Some(longest_s) => choose(&active, powers.len(), longest_s),
            None => vec![true; powers.len()],
        };

        let piece_indices: Vec<usize> = (0..chosen.len()).filter(|&index| chosen[index]).collect();
        let samples = joined(
            &piece_indices,
            channel_count,
            emg.nrows().div_ceil(layout.thinning),
            layout,
            parallel,
            |places| pieces(emg, description, piece_indices[places].iter().copied()),
        );
        let places = (0..piece_indices.len())
            .filter(|&place| active.binary_search(&piece_indices[place]).is_ok());
        Self::reduce(
            &samples,
            channel_count,
            &piece_indices,
            places.collect(),
            layout,
            parallel,
        )
    }

    /// Whether noise, and not the other units, is what hides most units.
    pub fn is_noisy(&self) -> bool {
        self.signal_to_noise_db < CLEAN_SIGNAL_TO_NOISE_DB
    }

    /// One of its postures alone, in components of its own. Its `basis` starts from these components.
    pub fn posture(&self, index: usize, layout: &Layout, parallel: &Parallel) -> Option<Self> {
        // Back to their own sizes, by which the strongest are chosen.
        let deviations: Vec<f32> = self
            .noise_shares
            .iter()
            .map(|share| share.powf(-0.5))
            .collect();
        let piece = |&place: &usize| {
            let values = piece_at(&self.samples, self.width, place, layout).iter();
            (values.zip(deviations.iter().cycle()))
                .map(|(value, deviation)| value * deviation)
                .collect()
        };
        let places = &self.postures[index];
        let indices: Vec<usize> = places
            .iter()
            .map(|&place| self.piece_indices[place])
            .collect();
        let last = *places.last()?;
        let row_count = self.piece_indices[last] * layout.samples_in(PIECE_S)
            + piece_at(&self.samples, self.width, last, layout).len() / self.width;
        let samples = joined(&indices, self.width, row_count, layout, parallel, |own| {
            places[own].iter().map(piece)
        });
        Self::reduce(&samples, self.width, &indices, Vec::new(), layout, parallel)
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

    /// Postures are told apart among the pieces at the `active_places`.
    fn reduce(
        values: &[f32],
        channel_count: usize,
        piece_indices: &[usize],
        active_places: Vec<usize>,
        layout: &Layout,
        parallel: &Parallel,
    ) -> Option<Self> {
        let row_count = values.len() / channel_count;
        let parts = || {
            values
                .chunks(row_count.div_ceil(2) * channel_count)
                .map(|part| rows(part, channel_count))
        };
        let mut sums = vec![0.0; channel_count * channel_count];
        for own in parallel.map(parts(), |part| product(part.transpose(), part)) {
            add_scaled(&mut sums, 1.0, &own);
        }
        if !sums.iter().all(|sum| sum.is_finite()) {
            return None;
        }
        let covariance = Mat::from_fn(channel_count, channel_count, |row, column| {
            f64::from(sums[row * channel_count + column]) / row_count as f64
        });
        let eigen = myosyn_synergy::dense::symmetric_eigen(&covariance)?;
        let variance = |component: usize| eigen.S()[channel_count - 1 - component];
        let count_above = |floor: f64| {
            let floor = floor.max(WEAKEST_VARIANCE_SHARE * variance(0));
            (0..channel_count)
                .take_while(|&component| variance(component) > floor)
                .count()
        };
        let basis_of = |width: usize| -> Vec<f32> {
            let weight = |index: usize| {
                let (channel, component) = (index / width, index % width);
                let weight = eigen.U()[(channel, channel_count - 1 - component)];
                (weight / variance(component).sqrt()) as f32
            };
            (0..channel_count * width).map(weight).collect()
        };
        let mut width =
            Some(count_above(0.0).min(COMPONENT_COUNTS[0])).filter(|&width| width > 0)?;
        let compared_count = width.min(postures::COMPARED_COMPONENTS);
        let compared_basis = basis_of(compared_count);
        let postures = postures::cluster(&active_places, |place| {
            let piece = rows(
                piece_at(values, channel_count, place, layout),
                channel_count,
            );
            let components = product(piece, rows(&compared_basis, compared_count));
            let components = rows(&components, compared_count);
            product(components.transpose(), components)
        });
        if postures.len() > 1 {
            let clear_count = count_above(EXTRA_COMPONENT_RATIO * variance(channel_count - 1));
            width = clear_count.clamp(width, COMPONENT_COUNTS[1]);
        }
        let (weakest, basis) = (variance(width - 1), basis_of(width));
        let mut samples = vec![0.0; row_count * width];
        let places = samples.chunks_mut(row_count.div_ceil(2) * width);
        parallel.map(places.zip(parts()), |(place, part)| {
            multiply(place, part, rows(&basis, width));
        });
        let power = (0..channel_count).map(variance).sum::<f64>() / channel_count as f64;
        let noise = variance(3 * count_above(0.0) / 4);
        Some(Self {
            signal_to_noise_db: 10.0 * (power / noise).log10() as f32,
            samples,
            width,
            basis,
            piece_indices: piece_indices.to_vec(),
            postures,
            noise_shares: (0..width)
                .map(|component| (weakest / variance(component)) as f32)
                .collect(),
        })
    }
}

/// The pieces with these `indices` of a recording of `row_count` rows end to end, faded where they
/// were cut, between silences. `pieces` gives those at some places among the indices.
fn joined<Pieces: Iterator<Item = Vec<f32>>>(
    indices: &[usize],
    width: usize,
    row_count: usize,
    layout: &Layout,
    parallel: &Parallel,
    pieces: impl Fn(Range<usize>) -> Pieces + Sync,
) -> Vec<f32> {
    let (margin, fade_length) = (layout.waveform_length * width, layout.samples_in(FADE_S));
    let (piece_rows, half) = (layout.samples_in(PIECE_S), indices.len().div_ceil(2).max(1));
    let rows_of = |index: &usize| piece_rows.min(row_count - index * piece_rows);
    let size = indices.iter().map(rows_of).sum::<usize>() * width;
    let mut samples = vec![0.0; size + 2 * margin];
    let halves = samples[margin..][..size].chunks_mut(half * piece_rows * width);
    parallel.map((0..).step_by(half).zip(halves), |(first, part)| {
        let places = first..indices.len().min(first + half);
        let filled = part
            .chunks_mut(piece_rows * width)
            .zip(pieces(places.clone()));
        for (place, (piece, values)) in places.zip(filled) {
            piece.copy_from_slice(&values);
            if place == 0 || indices[place - 1] + 1 != indices[place] {
                fade_in(piece.chunks_exact_mut(width), fade_length);
            }
            if indices.get(place + 1) != Some(&(indices[place] + 1)) {
                fade_in(piece.chunks_exact_mut(width).rev(), fade_length);
            }
        }
    });
    samples
}

/// The piece at a place among [`joined`] ones. The last may be short.
fn piece_at<'a>(samples: &'a [f32], width: usize, place: usize, layout: &Layout) -> &'a [f32] {
    let (margin, size) = (
        layout.waveform_length * width,
        layout.samples_in(PIECE_S) * width,
    );
    let start = margin + place * size;
    &samples[start..(start + size).min(samples.len() - margin)]
}

/// The filtered working samples (by channels) of the pieces with these ascending `indices`, one at a
/// time so that no copy of a long recording is made. Excluded spans are silent.
pub(crate) fn pieces<'a>(
    emg: ArrayView2<'a, f32>,
    description: &'a TaskDescription,
    indices: impl Iterator<Item = usize> + 'a,
) -> impl Iterator<Item = Vec<f32>> + 'a {
    let (channel_count, layout) = (emg.ncols(), description.layout());
    let (length, fade_length) = (
        layout.samples_in(PIECE_S) * layout.thinning,
        layout.samples_in(FADE_S) * layout.thinning,
    );
    let start = move || description.conditioning.start(channel_count);
    let piece = move |index: usize| {
        emg.slice_move(s![
            index * length..emg.nrows().min((index + 1) * length),
            ..
        ])
    };
    let (mut conditioner, mut next) = (start(), 0);
    indices.map(move |index| {
        if index > next + SETTLING_PIECES {
            (conditioner, next) = (start(), index - SETTLING_PIECES);
        }
        (next..index).for_each(|skipped| drop(conditioner.filter(piece(skipped))));
        next = index + 1;
        let (mut filtered, _) = conditioner.filter(piece(index)).into_raw_vec_and_offset();
        let is_near = |span: &&std::ops::Range<usize>| {
            span.start < (index + 1) * length + fade_length
                && index * length < span.end.saturating_add(fade_length)
        };
        for span in description.settings.excluded_spans.iter().filter(is_near) {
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

/// The indices of the pieces that are not rest.
fn active_pieces(powers: &[f32], is_left_out: impl Fn(usize) -> bool) -> Vec<usize> {
    let allowed = || (0..powers.len()).filter(|&index| !is_left_out(index));
    let level = |share| quantile(allowed().map(|index| powers[index]), share);
    let rest = (REST_POWER_RATIO * level(0.02)).min(REST_POWER_SHARE * level(0.95));
    allowed().filter(|&index| powers[index] >= rest).collect()
}

/// Leaves out evenly as many of the `active` pieces as do not fit, so that every posture keeps its share.
fn choose(active: &[usize], piece_count: usize, longest_s: f64) -> Vec<bool> {
    let kept_share = (longest_s / PIECE_S / active.len() as f64).min(1.0);
    let (mut chosen, mut credit) = (vec![false; piece_count], 0.5);
    for &index in active {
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
