//! The sources of all units, with some discharges cancelled.
//!
//! A discharge shows in every unit's source, in a way known from its waveform and their filters.
//! Cancelling it there uncovers weaker units and keeps them from mistaking it for their own.

use std::{ops::Range, sync::Arc};

use crate::{
    detection::bank::{Bank, MOST_UNITS_PER_GROUP, Responses},
    numeric::{
        layout::TICKS,
        linear::{add_column_squares, add_scaled, column_tops, dot, mean},
        peaks::vertex,
    },
};

/// The log odds against a discharge at any one instant. A unit's threshold may ask for more, but
/// charging that too would hand large units' discharges to smaller ones that look like them.
const PRIOR_COST: f32 = 10.0;
/// No threshold is lower than this many deviations of its source's present background. More effort
/// recruits units that were never learnt, and they would otherwise be explained by the known ones.
const THRESHOLD_DEVIATIONS: f32 = 3.0;
/// The weight of the newest hop in the background's running mean.
const BACKGROUND_SHARE: f32 = 0.1;
/// Its rise in one hop is limited, so that an artefact or a NaN is soon forgotten.
const LARGEST_RISE: f32 = 4.0;
/// A peak between samples is at most about this much higher than they are.
const BETWEEN_SAMPLES: f32 = 1.08;

/// A discharge. Its tick counts from the first row of the sources.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pick {
    pub unit: usize,
    pub tick: usize,
}

/// The levels of one unit's source.
#[derive(Clone, Copy, Debug)]
struct Levels {
    /// The height of its own waveform.
    height: f32,
    /// The learnt threshold, and the one in force.
    learnt_threshold: f32,
    threshold: f32,
    /// The running mean square of what is left in it.
    background_power: f32,
    /// The value at which a discharge would explain nothing.
    break_even: f32,
}

impl Levels {
    /// The log-likelihood ratio of a discharge where the source has this value.
    fn gain(self, value: f32) -> f32 {
        self.height * (value - self.break_even)
    }

    fn follow_background(&mut self) {
        self.threshold =
            (self.learnt_threshold).max(THRESHOLD_DEVIATIONS * self.background_power.sqrt());
    }
}

/// Sources that arrive row by row, less the responses to some picks.
#[derive(Clone, Debug)]
pub(crate) struct Remainder {
    levels: Vec<Levels>,
    /// For each discharging unit and tick within a sample: rows by sources.
    responses: Arc<[[Vec<f32>; TICKS]]>,
    /// The row of a response at which the discharge lies.
    response_centre: usize,
    /// Rows by units. It runs on past the newest row, where only the picks' tails are known yet.
    values: Vec<f32>,
    /// The rows that have arrived and are still kept.
    rows: Range<usize>,
    /// Room for [`Self::best_instead`] to work in.
    nearby: Vec<f32>,
}

impl Remainder {
    pub fn new(bank: &Bank, Responses(responses): Responses) -> Self {
        let (count, response_centre) = (bank.unit_count(), bank.layout.response_centre());
        let levels = bank
            .thresholds
            .iter()
            .enumerate()
            .map(|(unit, &threshold)| {
                let height = responses[unit][0][response_centre * count + unit];
                Levels {
                    height,
                    learnt_threshold: threshold,
                    threshold,
                    background_power: 1.0,
                    break_even: (0.5 * height + PRIOR_COST / height.max(1.0)).min(threshold),
                }
            });
        Self {
            levels: levels.collect(),
            responses: responses.into(),
            response_centre,
            values: Vec::new(),
            rows: 0..0,
            nearby: Vec::new(),
        }
    }

    /// Takes over from another for the same units, with no rows yet from `first_row` on.
    pub fn take_over(&mut self, earlier: &Self, first_row: usize) {
        for (levels, earlier) in self.levels.iter_mut().zip(&earlier.levels) {
            levels.background_power = earlier.background_power;
            levels.follow_background();
        }
        self.rows = first_row..first_row;
    }

    /// The first row that is still kept.
    pub fn first_row(&self) -> usize {
        self.rows.start
    }

    pub fn unit_count(&self) -> usize {
        self.levels.len()
    }

    /// The number of rows that have arrived.
    pub fn row_count(&self) -> usize {
        self.rows.end
    }

    /// The height of a unit's own waveform in its source.
    pub fn height(&self, unit: usize) -> f32 {
        self.levels[unit].height
    }

    /// What a discharge of `firing_unit` adds to all the sources (rows by units).
    pub fn response(&self, firing_unit: usize) -> &[f32] {
        &self.responses[firing_unit][0]
    }

    /// As much of `rows` (by units) as has arrived and is still kept.
    pub fn values(&self, rows: Range<usize>) -> &[f32] {
        let place = |row: usize| self.place(row.clamp(self.rows.start, self.rows.end));
        &self.values[place(rows.start)..place(rows.end)]
    }

    /// Takes the next rows (by units).
    pub fn extend(&mut self, sources: &[f32]) {
        let start = self.place(self.rows.end);
        self.values
            .resize(start + sources.len() + self.responses[0][0].len(), 0.0);
        add_scaled(&mut self.values[start..], 1.0, sources);
        self.rows.end += sources.len() / self.unit_count();
    }

    /// Frees the rows before `row`.
    pub fn forget(&mut self, row: usize) {
        self.values.drain(..self.place(row));
        self.rows.start = row;
    }

    /// Raises or lowers the thresholds after a look at some rows that are settled.
    pub fn follow_background(&mut self, rows: Range<usize>) {
        let mut powers = vec![0.0; self.unit_count()];
        add_column_squares(&mut powers, self.values(rows.clone()));
        for (levels, power) in self.levels.iter_mut().zip(powers) {
            let power = (power / rows.len().max(1) as f32)
                .min(LARGEST_RISE * levels.background_power.max(1.0));
            levels.background_power +=
                BACKGROUND_SHARE * (power.max(f32::EPSILON) - levels.background_power);
            levels.follow_background();
        }
    }

    /// The root mean square of what has lately been left in each source.
    pub fn background_deviations(&self) -> impl Iterator<Item = f32> + '_ {
        self.levels
            .iter()
            .map(|levels| levels.background_power.sqrt())
    }

    /// The root mean square of what has lately been left in all sources.
    pub fn background_deviation(&self) -> f32 {
        mean(self.levels.iter().map(|levels| levels.background_power)).sqrt()
    }

    /// A copy of all that picks within `rows` can change, for [`Self::restore`].
    pub fn save(&self, rows: Range<usize>) -> (usize, Vec<f32>) {
        let first = rows.start.saturating_sub(self.response_centre);
        let end = self.place(rows.end) + self.responses[0][0].len();
        let start = self.place(first.max(self.rows.start));
        (
            start,
            self.values[start..end.min(self.values.len())].to_vec(),
        )
    }

    pub fn restore(&mut self, (start, saved): &(usize, Vec<f32>)) {
        self.values[*start..][..saved.len()].copy_from_slice(saved);
    }

    /// Takes a pick's response out of the sources, and returns how much that explains.
    pub fn cancel(&mut self, pick: Pick) -> f32 {
        self.add(pick, -1.0);
        self.explained_by(pick)
    }

    /// Puts a cancelled pick back, and returns how much it explained.
    pub fn reinstate(&mut self, pick: Pick) -> f32 {
        let explained = self.explained_by(pick);
        self.add(pick, 1.0);
        explained
    }

    /// The root mean square of all sources within `reach` rows of a pick.
    pub fn misfit(&self, pick: Pick, reach: usize) -> f32 {
        let row = pick.tick / TICKS;
        let near = self.values(row.saturating_sub(reach)..row + reach);
        (dot(near, near) / near.len() as f32).sqrt()
    }

    /// The `allowed` discharge within `rows` that explains most.
    pub fn best_within(&self, rows: Range<usize>, allowed: impl Fn(Pick) -> bool) -> Option<Pick> {
        // A peak is known by the rows on either side.
        let start = rows.start.saturating_sub(1).max(self.rows.start);
        self.best(self.values(start..rows.end + 1), start, allowed)
    }

    /// The `allowed` discharge within `reach` rows that would explain most in place of a cancelled
    /// one. Only those rows are worked out, since it is nearly always the same again.
    pub fn best_instead(
        &mut self,
        old: Pick,
        reach: usize,
        allowed: impl Fn(Pick) -> bool,
    ) -> Option<Pick> {
        let row = old.tick / TICKS;
        let start = row.saturating_sub(reach).max(self.rows.start);
        let mut nearby = std::mem::take(&mut self.nearby);
        self.values(start..row + reach + 2).clone_into(&mut nearby);
        let (skipped, offset) = self.overlap(old, start);
        let response = &self.responses[old.unit][old.tick % TICKS][skipped..];
        add_scaled(&mut nearby[offset..], 1.0, response);
        let best = self.best(&nearby, start, allowed);
        self.nearby = nearby;
        best
    }

    /// The `allowed` discharge that explains most of `sources`, which begin at row `start`.
    fn best(&self, sources: &[f32], start: usize, allowed: impl Fn(Pick) -> bool) -> Option<Pick> {
        let mut bounds = [0.0; MOST_UNITS_PER_GROUP];
        let bounds = &mut bounds[..self.unit_count()];
        column_tops(bounds, sources);
        for (bound, levels) in bounds.iter_mut().zip(&self.levels) {
            let top = BETWEEN_SAMPLES * *bound;
            *bound = if top > levels.threshold {
                levels.gain(top)
            } else {
                0.0
            };
        }
        let (mut best, mut best_gain) = (None, 0.0);
        // Units are looked at in order of promise, so that most need no closer look.
        while let Some(unit) = highest_above(bounds, best_gain) {
            bounds[unit] = 0.0;
            let levels = self.levels[unit];
            let floor = (levels.break_even + best_gain / levels.height).max(levels.threshold);
            self.for_each_peak(sources, unit, floor / BETWEEN_SAMPLES, |tick, top| {
                let pick = Pick {
                    unit,
                    tick: start * TICKS + tick,
                };
                if top > floor && levels.gain(top) > best_gain && allowed(pick) {
                    (best, best_gain) = (Some(pick), levels.gain(top));
                }
            });
        }
        best
    }

    /// Hands over the tick and height of each peak of one of the `sources` that passes `floor`.
    fn for_each_peak(
        &self,
        sources: &[f32],
        unit: usize,
        floor: f32,
        mut take: impl FnMut(usize, f32),
    ) {
        let count = self.unit_count();
        let mut place = count + unit;
        while let Some(&value) = sources.get(place) {
            if value > floor {
                let before = sources[place - count];
                // A source still rising in the last row is picked there for the time being.
                let after = *sources.get(place + count).unwrap_or(&before);
                if value >= before && value >= after {
                    let (offset, top) = vertex(before, value, after);
                    let ticks = ((1.0 + offset) * TICKS as f32 + 0.5) as usize;
                    take((place / count - 1) * TICKS + ticks, top);
                }
            }
            place += count;
        }
    }

    /// What a cancelled pick leaves in its own source, which is then flat enough to interpolate.
    pub fn leftover(&self, pick: Pick) -> f32 {
        let place = self.place(pick.tick / TICKS) + pick.unit;
        let (before, after) = (self.values[place], self.values[place + self.unit_count()]);
        before + (after - before) * (pick.tick % TICKS) as f32 / TICKS as f32
    }

    /// Takes a narrow pulse of this `height` out of a pick's own source, `reach` rows to either side.
    pub fn lower(&mut self, pick: Pick, height: f32, reach: usize) {
        for row in pick.tick / TICKS + 1 - reach..=pick.tick / TICKS + reach {
            let distance = (row * TICKS).abs_diff(pick.tick) as f32 / (reach * TICKS) as f32;
            let place = self.place(row) + pick.unit;
            self.values[place] -= height * (1.0 - distance * distance);
        }
    }

    fn explained_by(&self, pick: Pick) -> f32 {
        let levels = self.levels[pick.unit];
        levels.gain(self.leftover(pick) + levels.height)
    }

    /// Adds a multiple of a pick's response, as far as it meets the rows that are kept.
    pub fn add(&mut self, pick: Pick, weight: f32) {
        let (skipped, offset) = self.overlap(pick, self.rows.start);
        let response = self.responses[pick.unit][pick.tick % TICKS].get(skipped..);
        add_scaled(
            &mut self.values[offset..],
            weight,
            response.unwrap_or_default(),
        );
    }

    /// Where a pick's response and the sources from row `start` on first meet, in each of them.
    fn overlap(&self, pick: Pick, start: usize) -> (usize, usize) {
        let (row, centre) = (pick.tick / TICKS, start + self.response_centre);
        let count = self.unit_count();
        (
            centre.saturating_sub(row) * count,
            row.saturating_sub(centre) * count,
        )
    }

    fn place(&self, row: usize) -> usize {
        (row - self.rows.start) * self.unit_count()
    }
}

fn highest_above(values: &[f32], mut floor: f32) -> Option<usize> {
    let mut highest = None;
    for (index, &value) in values.iter().enumerate() {
        if value > floor {
            (highest, floor) = (Some(index), value);
        }
    }
    highest
}
