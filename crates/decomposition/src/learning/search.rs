//! Looking for new units in what the known ones leave unexplained.
//!
//! Each start takes the samples round one instant as its pattern, filters for it, and takes the
//! mean round the highest peaks as its next pattern (convolution kernel compensation). A start that
//! has ended, or repeats another, makes room for a new one.

use myosyn_signal::Sort;
use rand::RngExt;
use rand_pcg::Pcg32;

use crate::{
    learning::{member::Member, similarity::overlap},
    numeric::{
        layout::{Layout, TICKS, nearest_row},
        linear::{add_scaled, dot, every_nth_row, mean, scale},
        peaks::{self, Peak},
        spectra::{FilterSpectra, Spectra},
    },
    preprocessing::whitening::Whitener,
};

/// How many starts are under way at a time.
const PARALLEL_STARTS: usize = 16;
/// A start is the most striking of this many instants near one another.
const DRAWS_PER_START: usize = 24;
/// The steps of a round in which starts are made.
const STARTING_STEPS: usize = 8;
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
    ) -> Self {
        let width = whitener.size() / layout.tap_count;

        let mut innovations = vec![0.0; spectra.output_count() + layout.tap_count - 1];
        let filters = FilterSpectra::new(&whitener.innovation_filters(), width, layout.tap_count);
        spectra.apply(&filters, |_, first, output| {
            for (sum, value) in innovations[first + layout.tap_count - 1..]
                .iter_mut()
                .zip(output)
            {
                *sum += value * value;
            }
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
        let (mut starts, known_count) = (Vec::new(), members.len());
        let mut outputs = Vec::new();
        for step in 0.. {
            if step < STARTING_STEPS {
                starts.resize_with(PARALLEL_STARTS, || self.start(random));
            } else if starts.is_empty() {
                return;
            }
            self.step(&mut starts, &mut outputs);
            starts.retain(Start::is_promising);
            starts.order_by(|a, b| {
                b.step_count
                    .cmp(&a.step_count)
                    .then(b.height.total_cmp(&a.height))
            });
            for start in std::mem::take(&mut starts) {
                let found = members[known_count..].iter().map(|member| &member.ticks);
                let mut others = found.chain(starts.iter().map(|other| &other.ticks));
                if others.any(|ticks| overlap(&start.members, ticks, self.layout)) {
                    continue;
                }
                if !start.has_ended() {
                    starts.push(start);
                } else if start.height >= ACCEPTED_HEIGHT && members.len() < known_count + room {
                    self.admit(start, members);
                }
            }
            on_progress();
        }
    }

    /// Later patterns are then free of it, although the spectra are not.
    fn admit(&mut self, start: Start, members: &mut Vec<Member>) {
        let layout = self.layout;
        if members
            .iter()
            .any(|member| overlap(&member.ticks, &start.ticks, layout))
        {
            return;
        }
        let Some(member) = Member::centred(start.ticks, self.residual, self.width, layout) else {
            return;
        };
        member.subtract_from(self.residual, layout);
        let half = layout.tap_count / 2;
        for &tick in &member.ticks {
            let centre = self.output_at(tick);
            for output in centre.saturating_sub(half)..self.energies.len().min(centre + half + 1) {
                let share = 1.0 - 0.5 * (output.abs_diff(centre) as f32 / half as f32).powi(2);
                self.energies[output] -= share * start.height.powi(2);
            }
        }
        members.push(member);
    }

    fn output_at(&self, tick: usize) -> usize {
        (nearest_row(tick) - self.layout.filter_before()) / self.layout.tap_spacing
    }

    fn start(&self, random: &mut Pcg32) -> Start {
        let (layout, count) = (self.layout, self.energies.len());
        let near = (layout.samples_in(LEVEL_S) / layout.tap_spacing).min(count);
        let louder = |a: usize, b: usize| {
            if self.energies[b] > self.energies[a] {
                b
            } else {
                a
            }
        };
        // The louder of two places, so that fewer starts are spent on rest.
        let [first, second] = [(); 2].map(|()| random.random_range(0..=count - near));
        let place = louder(first, second);
        let draws = (0..DRAWS_PER_START).map(|_| place + random.random_range(0..near));
        let row = draws.fold(place, louder) * layout.tap_spacing + layout.filter_before();
        Start {
            members: vec![row * TICKS],
            ..Start::default()
        }
    }

    /// Moves every start to the highest peaks of its filter. `outputs` is room to work in.
    fn step(&self, starts: &mut [Start], outputs: &mut Vec<f32>) {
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
        let length = self.spectra.output_count();
        outputs.resize(starts.len() * length, 0.0);
        self.spectra.apply(&filters, |index, first, output| {
            outputs[index * length + first..][..output.len()].copy_from_slice(output);
        });
        for ((start, output), gain) in starts
            .iter_mut()
            .zip(outputs.chunks_exact(length))
            .zip(gains)
        {
            // The load on the covariance leaves a source quieter than its filter expects.
            let deviation = (dot(output, output) / length as f32)
                .sqrt()
                .max(f32::MIN_POSITIVE);
            let peaks = peaks::of_output(output, PEAK_FLOOR * deviation, self.layout);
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
        peaks.sort_unstable_by(|a, b| b.height.total_cmp(&a.height));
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
