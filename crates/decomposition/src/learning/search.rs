//! Looking for new units in what the known ones leave unexplained.
//!
//! Each start takes the samples round one instant as its pattern, filters for it, and takes the
//! mean round the highest peaks as its next pattern (convolution kernel compensation). The first
//! steps need only a few peaks, and look for them in a part of the excerpt.

use std::ops::Range;

use myosyn_signal::Sort;
use rand::RngExt;
use rand_pcg::Pcg32;

use crate::{
    learning::{
        evidence::FEWEST_DISCHARGES,
        member::{self, Member},
        similarity::overlap,
    },
    numeric::{
        layout::{Layout, TICKS, nearest_row},
        linear::{add_scaled, dot, every_nth_row, mean, scale},
        parallel::{Parallel, piece_length},
        peaks::{self, Peak},
        spectra::{FilterSpectra, Spectra},
    },
    preprocessing::whitening::Whitener,
};

/// How many starts are filtered for together, and how many such batches are begun at each step.
const BATCH_STARTS: usize = 16;
const BATCHES_PER_STEP: usize = 2;
/// A start is the most striking of this many instants near one another.
const DRAWS_PER_START: usize = 8;
/// The steps of a round in which starts are made.
const STARTING_STEPS: usize = 2;
/// A start takes so many steps within so many stretches of the spectra.
const LOCAL_STEPS: usize = 3;
const LOCAL_STRETCHES: usize = 2;
/// A pattern grows slowly from its best matches, which keeps it from blending similar units.
const FIRST_MEMBER_COUNT: usize = 4;
const MEMBER_GROWTH: f32 = 2.2;
/// A start ends after so many steps if it is this high by then, and otherwise after the most.
const FEWEST_STEPS: usize = 4;
const CLEAR_HEIGHT: f32 = 6.0;
const MOST_STEPS: usize = 6;
/// Lower peaks of a source, in its standard deviations, are not looked at.
const PEAK_FLOOR: f32 = 2.0;
/// A start that is lower than this after so many steps is dropped.
const PROMISING_HEIGHT: f32 = 3.5;
const PROMISING_STEPS: usize = 3;
const ACCEPTED_HEIGHT: f32 = 4.0;
/// The time over which the background's level is taken to be steady.
const LEVEL_S: f64 = 0.25;

/// A train that may be a unit.
#[derive(Default)]
struct Start {
    /// The peaks that its next pattern is the mean of.
    members: Vec<usize>,
    /// All the peaks that stand out.
    ticks: Vec<usize>,
    /// The mean height of the members, in standard deviations of the source.
    height: f32,
    step_count: usize,
}

/// One round of the search.
pub(crate) struct Search<'a> {
    residual: &'a mut [f32],
    width: usize,
    layout: &'a Layout,
    whitener: &'a Whitener,
    spectra: &'a Spectra,
    parallel: &'a Parallel,
    /// The whitened energy under a filter, for each of its outputs.
    energies: Vec<f32>,
    /// For each output, what discounts peaks where the background is louder than on average.
    discounts: Vec<f32>,
}

impl<'a> Search<'a> {
    /// `spectra` are those of `residual`.
    pub fn new(
        residual: &'a mut [f32],
        spectra: &'a Spectra,
        layout: &'a Layout,
        whitener: &'a Whitener,
        parallel: &'a Parallel,
    ) -> Self {
        let width = whitener.size() / layout.tap_count;

        let filters = FilterSpectra::new(&whitener.innovation_filters(), width, layout.tap_count);
        let mut innovations = vec![0.0; spectra.output_count() + layout.tap_count - 1];
        let length = LOCAL_STRETCHES * spectra.stretch_length();
        let parts = innovations[layout.tap_count - 1..].chunks_mut(length);
        parallel.map((0..).step_by(length).zip(parts), |(start, sums)| {
            spectra.apply(&filters, start..start + length, |_, first, output| {
                for (sum, value) in sums[first - start..].iter_mut().zip(output) {
                    *sum += value * value;
                }
            });
        });
        let windows = innovations.windows(layout.tap_count);
        let energies: Vec<f32> = windows.map(|window| window.iter().sum()).collect();
        let usual = mean(energies.iter().copied());
        let discounts = energies
            .chunks(layout.samples_in(LEVEL_S) / layout.tap_spacing)
            .flat_map(|run| {
                let discount = (usual / mean(run.iter().copied())).min(1.0).sqrt();
                std::iter::repeat_n(discount, run.len())
            })
            .collect();
        Self {
            residual,
            width,
            layout,
            whitener,
            spectra,
            parallel,
            energies,
            discounts,
        }
    }

    /// Adds at most `room` new units to `members`, and takes them out of the residual.
    /// `on_progress` is called after every step.
    pub fn run(
        &mut self,
        members: &mut Vec<Member>,
        room: usize,
        random: &mut Pcg32,
        on_progress: &mut dyn FnMut(),
    ) {
        let (mut starts, known_count) = (Vec::<Start>::new(), members.len());
        for step in 0.. {
            let mut batches = Vec::new();
            let length = piece_length(starts.len(), BATCH_STARTS);
            while !starts.is_empty() {
                let batch = starts.split_off(starts.len().saturating_sub(length));
                batches.push((batch, 0..self.energies.len(), 1));
            }
            for batch in (0..BATCHES_PER_STEP).filter(|_| step < STARTING_STEPS) {
                // Evenly, so that no posture is passed over.
                let place = (batch * STARTING_STEPS + step) as f32 + random.random::<f32>();
                let part = self.part(place / (BATCHES_PER_STEP * STARTING_STEPS) as f32);
                let batch = (0..BATCH_STARTS).map(|_| self.start(&part, random));
                batches.push((batch.collect(), part, LOCAL_STEPS));
            }
            if batches.is_empty() {
                return;
            }
            let stepped = self.parallel.map(batches, |(mut batch, part, step_count)| {
                for _ in 0..step_count {
                    self.step(&mut batch, part.clone());
                    batch.retain(Start::is_promising);
                }
                batch
            });
            starts.extend(stepped.into_iter().flatten());
            starts.order_by(|a, b| {
                b.step_count
                    .cmp(&a.step_count)
                    .then(b.height.total_cmp(&a.height))
            });
            let mut ended: Vec<Start> = Vec::new();
            for start in std::mem::take(&mut starts) {
                let found = members[known_count..].iter().map(|member| &member.ticks);
                let mut others = found.chain(ended.iter().chain(&starts).map(|other| &other.ticks));
                if others.any(|ticks| overlap(&start.members, ticks, self.layout)) {
                    continue;
                }
                if !start.has_ended() {
                    starts.push(start);
                } else if start.height >= ACCEPTED_HEIGHT {
                    ended.push(start);
                }
            }
            let new = self.parallel.map(ended, |start| {
                let is_known = |member: &Member| overlap(&member.ticks, &start.ticks, self.layout);
                (!members.iter().any(is_known)).then(|| {
                    (
                        member::centred(&start.ticks, self.residual, self.width, self.layout),
                        start.height,
                    )
                })
            });
            for (ticks, height) in new.into_iter().flatten() {
                let member = Member::new(ticks, self.residual, self.width, self.layout);
                let repeats = |other: &Member| overlap(&other.ticks, &member.ticks, self.layout);
                if member.ticks.len() >= FEWEST_DISCHARGES
                    && members.len() < known_count + room
                    && !members[known_count..].iter().any(repeats)
                {
                    self.cancel(&member, height);
                    members.push(member);
                }
            }
            on_progress();
        }
    }

    /// Later patterns are then free of it, although the spectra are not.
    fn cancel(&mut self, member: &Member, height: f32) {
        let layout = self.layout;
        member.subtract_from(self.residual, layout);
        let half = layout.tap_count / 2;
        for &tick in &member.ticks {
            let centre = self.output_at(tick);
            for output in centre.saturating_sub(half)..self.energies.len().min(centre + half + 1) {
                let share = 1.0 - 0.5 * (output.abs_diff(centre) as f32 / half as f32).powi(2);
                self.energies[output] -= share * height.powi(2);
            }
        }
    }

    fn output_at(&self, tick: usize) -> usize {
        (nearest_row(tick) - self.layout.filter_before()) / self.layout.tap_spacing
    }

    /// The outputs of the part that lies this `share` of the way through the excerpt.
    fn part(&self, share: f32) -> Range<usize> {
        let (count, stretch) = (self.energies.len(), self.spectra.stretch_length());
        let choices = (count.div_ceil(stretch) + 1)
            .saturating_sub(LOCAL_STRETCHES)
            .max(1);
        let start = ((share * choices as f32) as usize).min(choices - 1) * stretch;
        start..count.min(start + LOCAL_STRETCHES * stretch)
    }

    fn start(&self, part: &Range<usize>, random: &mut Pcg32) -> Start {
        let (layout, count) = (self.layout, part.len());
        let near = (layout.samples_in(LEVEL_S) / layout.tap_spacing).min(count);
        let louder = |a: usize, b: usize| {
            if self.energies[b] > self.energies[a] {
                b
            } else {
                a
            }
        };
        // The louder of two places, so that fewer starts are spent on rest.
        let [first, second] = [(); 2].map(|()| part.start + random.random_range(0..=count - near));
        let place = louder(first, second);
        let draws = (0..DRAWS_PER_START).map(|_| place + random.random_range(0..near));
        let row = draws.fold(place, louder) * layout.tap_spacing + layout.filter_before();
        Start {
            members: vec![row * TICKS],
            ..Start::default()
        }
    }

    /// Moves every start to the highest peaks of its filter among a `part` of the outputs.
    fn step(&self, starts: &mut [Start], part: Range<usize>) {
        if starts.is_empty() {
            return;
        }
        let size = self.whitener.size();
        let mut patterns = vec![0.0; starts.len() * size];
        for (pattern, start) in patterns.chunks_exact_mut(size).zip(&*starts) {
            let mut span = vec![0.0; (self.layout.filter_reach() + 1) * self.width];
            for &tick in &start.members {
                let first = (nearest_row(tick) - self.layout.filter_before()) * self.width;
                add_scaled(&mut span, 1.0, &self.residual[first..]);
            }
            pattern.copy_from_slice(&every_nth_row(&span, self.width, self.layout.tap_spacing));
        }
        let mut filters = self.whitener.filters(&patterns);
        let mut gains = Vec::new();
        for (filter, pattern) in filters
            .chunks_exact_mut(size)
            .zip(patterns.chunks_exact(size))
        {
            let gain = dot(filter, pattern).max(f32::MIN_POSITIVE).sqrt().recip();
            scale(filter, gain);
            gains.push(gain);
        }
        let filters = FilterSpectra::new(&filters, self.width, self.layout.tap_count);
        let mut found = vec![(Vec::new(), 0.0); starts.len()];
        self.spectra
            .apply(&filters, part.clone(), |index, first, output| {
                let ((peaks, sum), energy) = (&mut found[index], dot(output, output));
                let floor = PEAK_FLOOR * (energy / output.len() as f32).sqrt();
                peaks::add_from_output(peaks, output, first, floor, self.layout);
                *sum += energy;
            });
        for ((start, (mut peaks, energy)), gain) in starts.iter_mut().zip(found).zip(gains) {
            // The load on the covariance leaves a source quieter than its filter expects.
            let deviation = (energy / part.len() as f32).sqrt().max(f32::MIN_POSITIVE);
            peaks.retain(|peak| peak.height > PEAK_FLOOR * deviation);
            let mut peaks = self.unbiased(peaks, &start.members, gain);
            peaks.iter_mut().for_each(|peak| peak.height /= deviation);
            start.move_to(peaks);
        }
    }

    /// A member of a pattern matches its own share of it, enough to make noise look like a unit.
    /// This takes that share away, and keeps the peaks a refractory period apart.
    fn unbiased(&self, peaks: Vec<Peak>, members: &[usize], gain: f32) -> Vec<Peak> {
        let layout = self.layout;
        let tolerance = layout.tap_spacing * TICKS;
        let restored = members.len() as f32 / (members.len() as f32 - 1.0);
        let mut upcoming = members.iter().peekable();
        let mut kept = Vec::with_capacity(peaks.len());
        for mut peak in peaks {
            let output = self.output_at(peak.tick);
            while upcoming
                .next_if(|&&member| member + tolerance < peak.tick)
                .is_some()
            {}
            if upcoming
                .peek()
                .is_some_and(|&&member| member <= peak.tick + tolerance)
            {
                if members.len() == 1 {
                    continue;
                }
                peak.height = (peak.height - gain * self.energies[output]) * restored.sqrt();
            }
            peak.height *= self.discounts[output];
            peaks::push_apart(&mut kept, peak, layout.refractory() * TICKS);
        }
        kept
    }
}

impl Start {
    fn move_to(&mut self, mut peaks: Vec<Peak>) {
        peaks.retain(|peak| peak.height > 0.0);
        // Positive numbers are in the order of their bits, which are quicker to compare.
        peaks.sort_unstable_by_key(|peak| !peak.height.to_bits());
        let heights: Vec<f32> = peaks.iter().map(|peak| peak.height).collect();
        let threshold = peaks::split(&heights);
        let count = heights.partition_point(|&height| height >= threshold);
        let limit = FIRST_MEMBER_COUNT as f32 * MEMBER_GROWTH.powi(self.step_count as i32);
        let member_count = count.min(limit as usize);
        [self.members, self.ticks] = [member_count, count].map(|count| {
            let mut ticks: Vec<usize> = peaks[..count].iter().map(|peak| peak.tick).collect();
            ticks.sort_unstable();
            ticks
        });
        self.height = mean(heights[..member_count].iter().copied());
        self.step_count += 1;
    }

    fn is_promising(&self) -> bool {
        !self.members.is_empty()
            && (self.step_count < PROMISING_STEPS || self.height >= PROMISING_HEIGHT)
    }

    fn has_ended(&self) -> bool {
        self.step_count
            >= if self.height >= CLEAR_HEIGHT {
                FEWEST_STEPS
            } else {
                MOST_STEPS
            }
    }
}
