//! Letting waveforms, filters and thresholds follow action potentials that drift.
//!
//! What a unit's discharges leave in the signal, with all units subtracted, is on average the error
//! of its waveform. The waveform moves by as much of that mean as stands out from the mean's own
//! noise (James and Stein 1961), so a unit that has not changed is left alone. The next bank is
//! built beside the one in use, a little at a time, so that no packet takes long.

use std::collections::VecDeque;

use crate::{
    detection::{
        bank::{Bank, Responses},
        remainder::Pick,
        sources::Filters,
    },
    numeric::{
        layout::{Layout, TICKS},
        linear::{add_scaled, dot, scale},
        waveform::{self, Sums},
    },
    preprocessing::whitening::{Covariance, Whitener},
};

/// A waveform is reconsidered after so many discharges, and a stale mean is halved after so many.
const FEWEST_DISCHARGES: usize = 16;
const MOST_DISCHARGES: usize = 400;
/// A mean must have this many times the energy of its noise, which chance does not give.
const SIGNIFICANCE: f32 = 1.3;
/// No update moves a waveform by more than this share of its size.
const LARGEST_STEP: f32 = 0.3;
/// Only discharges whose interval is within this share of the one before are learnt from, since
/// false ones seldom are.
const STEADY_CHANGE: f32 = 0.35;
/// A discharge this near a larger unit's may be an echo of it.
const ECHO_S: f64 = 0.008;
/// The least time between two banks.
const PERIOD_S: f64 = 1.0;
/// The units that one share of the work deals with.
const JUDGED_AT_A_TIME: usize = 2;
const RESPONSES_AT_A_TIME: usize = 4;

/// Tells the discharges that come at a neuron's regular intervals.
#[derive(Clone, Copy, Debug, Default)]
pub struct RegularityFilter {
    last: usize,
    interval: usize,
}

impl RegularityFilter {
    /// Notes a unit's next discharge, and says whether its interval is much like the one before.
    pub fn accepts(&mut self, time: usize) -> bool {
        let (interval, earlier) = (time.saturating_sub(self.last), self.interval);
        *self = Self {
            last: time,
            interval,
        };
        (interval.abs_diff(earlier) as f32)
            < STEADY_CHANGE * f32::midpoint(interval as f32, earlier as f32)
    }
}

/// What one unit's discharges have left since its waveform last changed.
#[derive(Clone, Debug)]
struct Residuals {
    /// Alternate discharges go to either half, whose difference is noise alone.
    halves: [Sums; 2],
    count: usize,
    judged_count: usize,
    regularity: RegularityFilter,
    /// The larger units that discharged near its last discharge, each with its place in ticks.
    hosts: Vec<(usize, usize)>,
}

#[derive(Clone, Debug)]
enum Work {
    Waiting,
    /// The next bank, the next unit to judge, and those that have changed.
    Judging(Bank, usize, Vec<usize>),
    Responding(Bank, Filters, Responses, Vec<usize>),
}

/// The adapting of one group.
#[derive(Clone, Debug)]
pub(crate) struct Adaptation {
    layout: Layout,
    whitener: Whitener,
    /// Each unit's waveform at each tick of a sample.
    waveforms: Vec<[Vec<f32>; TICKS]>,
    /// The components less the final picks, from `first_row` on, in rows of the sources.
    residual: Vec<f32>,
    first_row: isize,
    /// The latest final picks, of which the first so many have been dealt with.
    picks: Vec<Pick>,
    handled_count: usize,
    /// Those that have been subtracted and are still to be learnt from.
    subtracted: VecDeque<Pick>,
    residuals: Vec<Residuals>,
    idle_rows: usize,
    work: Work,
}

impl Adaptation {
    /// `None` where the stored `background` is no covariance.
    pub fn new(bank: &Bank, background: &Covariance) -> Option<Self> {
        let layout = bank.layout;
        let residuals = Residuals {
            halves: std::array::from_fn(|_| Sums::new(layout.waveform_length * bank.width)),
            count: 0,
            judged_count: 0,
            regularity: RegularityFilter::default(),
            hosts: Vec::new(),
        };
        // Room for the waveform of a discharge at the very start.
        let silence = layout.response_centre();
        Some(Self {
            layout,
            whitener: background.whitener()?,
            waveforms: bank
                .waveforms
                .iter()
                .map(|each| waveform::at_each_tick(each, bank.width))
                .collect(),
            residual: vec![0.0; silence * bank.width],
            first_row: layout.filter_after() as isize - silence as isize,
            picks: Vec::new(),
            handled_count: 0,
            subtracted: VecDeque::new(),
            residuals: vec![residuals; bank.unit_count()],
            idle_rows: 0,
            work: Work::Waiting,
        })
    }

    /// The final picks that may still show in the sources.
    pub fn recent_picks(&self) -> &[Pick] {
        &self.picks
    }

    /// Takes the next rows of the components, and the picks that became final with them.
    pub fn observe(&mut self, bank: &Bank, components: &[f32], picks: &[Pick]) {
        let (layout, width) = (self.layout, bank.width);
        self.residual.extend_from_slice(components);
        self.picks.extend_from_slice(picks);
        self.idle_rows += components.len() / width;
        let (size, first_row) = (layout.waveform_length * width, self.first_row);
        let place = |pick: &Pick| {
            ((pick.tick / TICKS) as isize - layout.waveform_before as isize - first_row) as usize
                * width
        };
        // By then its neighbours on both sides are final.
        while let Some(&pick) = self.picks.get(self.handled_count)
            && place(&pick) + 2 * size <= self.residual.len()
        {
            let reach = layout.samples_in(ECHO_S) * TICKS;
            let larger = self.picks.iter().filter(|other| {
                other.tick.abs_diff(pick.tick) <= reach
                    && bank.thresholds[other.unit] > bank.thresholds[pick.unit]
            });
            let hosts = larger
                .map(|host| (host.unit, host.tick + reach - pick.tick))
                .collect();
            if !self.residuals[pick.unit].is_echo_of(hosts) {
                let waveform = &self.waveforms[pick.unit][pick.tick % TICKS];
                add_scaled(&mut self.residual[place(&pick)..], -1.0, waveform);
                self.subtracted.push_back(pick);
            }
            self.handled_count += 1;
        }
        // By then every discharge that overlaps a pick has been subtracted too.
        let settling = 3 * size;
        while let Some(pick) = self
            .subtracted
            .pop_front_if(|pick| place(pick) + settling <= self.residual.len())
        {
            self.residuals[pick.unit].add(pick.tick, &self.residual[place(&pick)..][..size]);
        }
        let spent = self.residual.len().saturating_sub(settling + size);
        let spent_count = self.picks.partition_point(|pick| place(pick) < spent);
        self.picks.drain(..spent_count);
        self.residual.drain(..spent);
        self.first_row += (spent / width) as isize;
        self.handled_count -= spent_count;
    }

    pub fn is_due(&self) -> bool {
        self.idle_rows >= self.layout.samples_in(PERIOD_S)
    }

    /// Does one share of the work, the last of which gives the bank that is to follow `bank`.
    pub fn work(&mut self, bank: &Bank) -> Option<(Bank, Filters, Responses)> {
        self.work = match std::mem::replace(&mut self.work, Work::Waiting) {
            Work::Waiting if self.is_due() => Work::Judging(bank.clone(), 0, Vec::new()),
            Work::Waiting => Work::Waiting,
            Work::Judging(mut next, first, mut changed) if first < bank.unit_count() => {
                let ready =
                    (first..bank.unit_count()).filter(|&unit| self.residuals[unit].is_ready());
                let units: Vec<usize> = ready.take(JUDGED_AT_A_TIME).collect();
                changed.extend(self.judge(&mut next, &units));
                Work::Judging(
                    next,
                    units.last().map_or(bank.unit_count(), |last| last + 1),
                    changed,
                )
            }
            Work::Judging(_, _, changed) if changed.is_empty() => {
                self.idle_rows = 0;
                Work::Waiting
            }
            Work::Judging(next, _, changed) => {
                let spectra = next.filter_spectra();
                Work::Responding(next, spectra, Responses::default(), changed)
            }
            Work::Responding(next, spectra, responses, changed)
                if responses.0.len() == bank.unit_count() =>
            {
                for unit in changed {
                    self.waveforms[unit] =
                        waveform::at_each_tick(&next.waveforms[unit], bank.width);
                    self.residuals[unit].shrink(0.0);
                }
                self.idle_rows = 0;
                return Some((next, spectra, responses));
            }
            Work::Responding(next, spectra, mut responses, changed) => {
                responses.extend(&next, &spectra, RESPONSES_AT_A_TIME);
                Work::Responding(next, spectra, responses, changed)
            }
        };
        None
    }

    /// Moves the waveforms of those of `units` that have drifted, and returns which they are.
    fn judge(&mut self, next: &mut Bank, units: &[usize]) -> Vec<usize> {
        let (layout, size) = (self.layout, self.whitener.size());
        let errors: Vec<[Vec<f32>; 2]> = units
            .iter()
            .map(|&unit| self.residuals[unit].mean_and_noise(next.width))
            .collect();
        let mut patterns: Vec<f32> = errors
            .iter()
            .flatten()
            .flat_map(|each| layout.pattern(each))
            .collect();
        self.whitener.whiten(&mut patterns);
        let (mut changed, mut shares) = (Vec::new(), Vec::new());
        for ((&unit, [mean, _]), pair) in units
            .iter()
            .zip(&errors)
            .zip(patterns.chunks_exact(2 * size))
        {
            let [drift, noise] =
                [&pair[..size], &pair[size..]].map(|pattern| dot(pattern, pattern));
            let height = dot(
                &next.filters[unit * size..][..size],
                &layout.pattern(&next.waveforms[unit]),
            );
            if !(drift.is_finite() && noise.is_finite() && height > 0.0) {
                self.residuals[unit].shrink(0.0);
            } else if drift > SIGNIFICANCE * noise {
                let gain = (1.0 - noise / drift).min(LARGEST_STEP * height / drift.sqrt());
                add_scaled(&mut next.waveforms[unit], gain, mean);
                next.noises[unit] = (1.0 - gain).powi(2) * next.noises[unit] + gain * gain * noise;
                changed.push(unit);
                shares.push(next.thresholds[unit] / height);
            } else if self.residuals[unit].count > MOST_DISCHARGES {
                self.residuals[unit].shrink(0.5);
            }
        }
        let waveforms = changed
            .iter()
            .map(|&unit| next.waveforms[unit].clone())
            .collect();
        let mut noises: Vec<f32> = changed.iter().map(|&unit| next.noises[unit]).collect();
        let fitted = Bank::matched(
            layout,
            waveforms,
            shares.into_iter(),
            &mut noises,
            &self.whitener,
        );
        for ((&unit, filter), threshold) in changed
            .iter()
            .zip(fitted.filters.chunks_exact(size))
            .zip(&fitted.thresholds)
        {
            next.filters[unit * size..][..size].copy_from_slice(filter);
            next.thresholds[unit] = *threshold;
        }
        changed
    }
}

impl Residuals {
    /// Whether a discharge has one of its `hosts` where the last had it. Such an echo is what a
    /// larger unit's drift has left, and must be left to that unit to learn.
    fn is_echo_of(&mut self, hosts: Vec<(usize, usize)>) -> bool {
        let earlier = std::mem::replace(&mut self.hosts, hosts);
        let is_repeated = |(unit, place): &(usize, usize)| {
            (earlier.iter()).any(|other| other.0 == *unit && other.1.abs_diff(*place) <= TICKS)
        };
        self.hosts.iter().any(is_repeated)
    }

    fn add(&mut self, tick: usize, samples: &[f32]) {
        if self.regularity.accepts(tick) {
            self.halves[self.count % 2].add(tick, samples);
            self.count += 1;
        }
    }

    fn is_ready(&self) -> bool {
        self.count >= self.judged_count + FEWEST_DISCHARGES
    }

    /// The mean, and something of the size of the noise in it.
    fn mean_and_noise(&mut self, width: usize) -> [Vec<f32>; 2] {
        self.judged_count = self.count;
        let [mut mean, second] = self.halves.each_ref().map(|half| half.total(width));
        let mut noise = mean.clone();
        add_scaled(&mut mean, 1.0, &second);
        add_scaled(&mut noise, -1.0, &second);
        [mean, noise].map(|mut sum| {
            scale(&mut sum, 1.0 / self.count as f32);
            sum
        })
    }

    fn shrink(&mut self, share: f32) {
        self.halves.iter_mut().for_each(|half| half.shrink(share));
        self.count = (share * self.count as f32) as usize;
        self.judged_count = self.count;
    }
}
