//! Explaining a short stretch of the sources by discharges, strongest first (matching pursuit).

use std::ops::Range;

use crate::{
    detection::remainder::{Pick, Remainder},
    numeric::layout::{Layout, TICKS},
};

/// How many later hops are seen before a discharge is final.
const LOOK_AHEAD_HOPS: usize = 2;
/// How often the picks are reconsidered, each with the others cancelled.
const REVISIONS: usize = 3;
/// Discharges this near each other can be taken for one another.
const NEIGHBOUR_S: f64 = 0.005;
/// A change is no reason to reconsider what lies further off than this.
const INFLUENCE_S: f64 = 0.01;
/// A pick that leaves the sources this far above their usual level is tried again, with its neighbours.
const MISFIT: f32 = 1.25;
const RETRIES_PER_HOP: usize = 2;
/// What a new explanation must gain in log-likelihood, so that rounding cannot prefer it.
const RETRY_MARGIN: f32 = 1.0;

/// The picks that may still change, and what bars others.
#[derive(Clone, Debug)]
struct Open {
    /// Each with whether it has been reconsidered since the last change near it.
    picks: Vec<(Pick, bool)>,
    refractory_ticks: usize,
    /// For each unit, the ticks that its discharges outside the window leave free.
    free_ticks: Vec<Range<usize>>,
}

impl Open {
    /// Whether no discharge outside the window bars it.
    fn admits(&self, pick: Pick, rows: &Range<usize>) -> bool {
        rows.contains(&(pick.tick / TICKS)) && self.free_ticks[pick.unit].contains(&pick.tick)
    }

    /// The places of the open picks that bar it.
    fn obstacles(&self, pick: Pick) -> impl Iterator<Item = usize> + '_ {
        let bars = move |(other, _): &(Pick, bool)| {
            other.unit == pick.unit && other.tick.abs_diff(pick.tick) < self.refractory_ticks
        };
        (0..self.picks.len()).filter(move |&index| bars(&self.picks[index]))
    }

    fn allows(&self, pick: Pick, rows: &Range<usize>) -> bool {
        self.admits(pick, rows) && self.obstacles(pick).next().is_none()
    }
}

/// Successive cancellation over a window that moves by one hop at a time.
#[derive(Clone, Debug)]
pub(crate) struct Window {
    pub remainder: Remainder,
    /// Whether overlaps that fit badly are tried again, which is over half of the work.
    pub untangles: bool,
    hop: usize,
    neighbour_reach: usize,
    influence: usize,
    /// The row before which the window ends.
    end: usize,
    /// The rows in which a discharge may have been uncovered since they were last looked at.
    unscanned: Range<usize>,
    open: Open,
}

impl Window {
    pub fn new(remainder: Remainder, layout: &Layout) -> Self {
        Self {
            untangles: true,
            hop: layout.hop(),
            neighbour_reach: layout.samples_in(NEIGHBOUR_S),
            influence: layout.samples_in(INFLUENCE_S),
            end: 0,
            unscanned: 0..0,
            open: Open {
                picks: Vec::new(),
                refractory_ticks: layout.refractory() * TICKS,
                free_ticks: vec![0..usize::MAX; remainder.unit_count()],
            },
            remainder,
        }
    }

    /// How many rows it moves at a time.
    pub fn hop(&self) -> usize {
        self.hop
    }

    /// How many rows it spans, which is the most that can follow a discharge before it is final.
    pub fn length(&self) -> usize {
        (LOOK_AHEAD_HOPS + 1) * self.hop
    }

    pub fn end(&self) -> usize {
        self.end
    }

    /// The first row that the next step can read.
    pub fn first_needed_row(&self) -> usize {
        self.rows_ago(self.length() + 2 * self.neighbour_reach)
    }

    pub fn open_picks(&self) -> impl Iterator<Item = Pick> + '_ {
        self.open.picks.iter().map(|(pick, _)| *pick)
    }

    /// Takes in a pick that is already cancelled.
    pub fn adopt(&mut self, pick: Pick) {
        self.open.picks.push((pick, false));
    }

    /// Says when a unit's next pick beyond the window is, if it has one.
    pub fn expect(&mut self, unit: usize, tick: Option<usize>) {
        let refractory_ticks = self.open.refractory_ticks;
        self.open.free_ticks[unit].end =
            tick.map_or(usize::MAX, |tick| tick.saturating_sub(refractory_ticks));
    }

    /// Gives up the picks of the last so many rows.
    pub fn reopen(&mut self, row_count: usize) {
        let first_tick = self.rows_ago(row_count) * TICKS;
        while let Some((pick, _)) = self.open.picks.pop_if(|(pick, _)| pick.tick >= first_tick) {
            self.remainder.reinstate(pick);
            self.note_change(pick);
        }
        self.unscan(self.rows_ago(row_count)..self.end);
    }

    /// Moves on by a hop, and hands over the picks that become final, in order of time.
    pub fn step(&mut self, settled: &mut impl Extend<Pick>) {
        self.end += self.hop;
        self.unscan(self.rows_ago(self.hop + 1)..self.end);
        self.converge();
        self.unbar();
        if self.untangles {
            self.untangle();
        }
        let final_rows = self.rows_ago(self.length())..self.rows_ago(LOOK_AHEAD_HOPS * self.hop);
        let Open {
            picks,
            refractory_ticks,
            free_ticks,
        } = &mut self.open;
        picks.sort_by_key(|(pick, _)| pick.tick);
        let final_count = picks.partition_point(|(pick, _)| pick.tick < final_rows.end * TICKS);
        settled.extend(picks.drain(..final_count).map(|(pick, _)| {
            free_ticks[pick.unit].start = pick.tick + *refractory_ticks;
            pick
        }));
        self.remainder.follow_background(final_rows);
    }

    fn rows_ago(&self, age: usize) -> usize {
        self.end.saturating_sub(age)
    }

    /// Where picks may be made. One near the end may move a little beyond it.
    fn rows(&self) -> Range<usize> {
        self.rows_ago(self.length())..self.end + self.neighbour_reach
    }

    fn unscan(&mut self, rows: Range<usize>) {
        self.unscanned = if self.unscanned.is_empty() {
            rows
        } else {
            self.unscanned.start.min(rows.start)..self.unscanned.end.max(rows.end)
        };
    }

    fn note_change(&mut self, changed: Pick) {
        for (pick, is_checked) in &mut self.open.picks {
            *is_checked &= pick.tick.abs_diff(changed.tick) > self.influence * TICKS;
        }
        let row = changed.tick / TICKS;
        self.unscan(row.saturating_sub(self.influence)..row + self.influence);
    }

    /// Like the other changes, it returns how much more is explained.
    fn pick(&mut self, pick: Pick) -> f32 {
        self.note_change(pick);
        self.open.picks.push((pick, true));
        self.remainder.cancel(pick)
    }

    /// Picks and revises until little changes.
    fn converge(&mut self) -> f32 {
        let mut explained = self.pick_greedily();
        for _ in 0..REVISIONS {
            explained += self.revise();
            if self.unscanned.is_empty() {
                break;
            }
            explained += self.pick_greedily();
        }
        explained
    }

    fn pick_greedily(&mut self) -> f32 {
        let mut explained = 0.0;
        // Ends because each pick makes its unit refractory for a part of the window.
        while let Some(pick) = self.best_unscanned() {
            explained += self.pick(pick);
        }
        self.unscanned = 0..0;
        explained
    }

    fn best_unscanned(&self) -> Option<Pick> {
        let rows = self.rows();
        let scanned = Some(self.unscanned.start.max(rows.start)..self.unscanned.end.min(self.end));
        (self.remainder).best_within(scanned.filter(|rows| !rows.is_empty())?, |pick| {
            self.open.allows(pick, &rows)
        })
    }

    /// Lets each unchecked pick give way to a better one nearby, or to none.
    fn revise(&mut self) -> f32 {
        let (mut explained, rows) = (0.0, self.rows());
        // Backwards, so that what is pushed or swapped in has had its turn.
        for index in (0..self.open.picks.len()).rev() {
            if self
                .open
                .picks
                .get(index)
                .is_none_or(|(_, is_checked)| *is_checked)
            {
                continue;
            }
            let (old, _) = self.open.picks.swap_remove(index);
            let mut new = (self.remainder).best_instead(old, self.neighbour_reach, |pick| {
                self.open.admits(pick, &rows)
            });
            if let Some(barred) = new.filter(|&new| !self.open.allows(new, &rows)) {
                if let Some(gained) = self.force(barred, Some(old)) {
                    explained += gained;
                    continue;
                }
                new = self.best_allowed_instead(old);
            }
            explained += self.replace(old, new);
            if new.is_none_or(|new| new.unit != old.unit || new.tick.abs_diff(old.tick) > 1) {
                self.note_change(old);
            }
            self.open.picks.extend(new.map(|new| (new, true)));
        }
        explained
    }

    fn best_allowed_instead(&mut self, old: Pick) -> Option<Pick> {
        let rows = self.rows();
        (self.remainder).best_instead(old, self.neighbour_reach, |pick| {
            self.open.allows(pick, &rows)
        })
    }

    /// Changes the sources alone.
    fn replace(&mut self, old: Pick, new: Option<Pick>) -> f32 {
        if new == Some(old) {
            return 0.0;
        }
        let lost = self.remainder.reinstate(old);
        new.map_or(0.0, |new| self.remainder.cancel(new)) - lost
    }

    /// Makes a pick that one of its own unit bars, in place of any `old` one, if that is better
    /// once the other has given way. Two similar units that have swapped discharges are put right so.
    fn force(&mut self, barred: Pick, old: Option<Pick>) -> Option<f32> {
        let [index] = self.open.obstacles(barred).collect::<Vec<_>>()[..] else {
            return None;
        };
        let obstacle = std::mem::replace(&mut self.open.picks[index].0, barred);
        let gained =
            self.remainder.cancel(barred) - old.map_or(0.0, |old| self.remainder.reinstate(old));
        let heir = self.best_allowed_instead(obstacle);
        let gained = gained + self.replace(obstacle, heir);
        if gained > RETRY_MARGIN {
            self.open.picks.extend(heir.map(|heir| (heir, true)));
            self.note_change(barred);
            self.note_change(obstacle);
            return Some(gained);
        }
        self.open.picks[index].0 = obstacle;
        for (made, undone) in [(Some(obstacle), heir), (old, Some(barred))] {
            made.inspect(|&pick| self.remainder.add(pick, -1.0));
            undone.inspect(|&pick| self.remainder.add(pick, 1.0));
        }
        None
    }

    /// Gives the best peak that a pick of its own unit bars, in the hop that is final next, a chance.
    fn unbar(&mut self) {
        let (rows, start) = (self.rows(), self.rows_ago(LOOK_AHEAD_HOPS * self.hop));
        let is_barred = |pick| self.open.admits(pick, &rows) && !self.open.allows(pick, &rows);
        let barred = self
            .remainder
            .best_within(start..start + self.hop, is_barred);
        if barred.and_then(|barred| self.force(barred, None)).is_some() {
            self.converge();
        }
    }

    /// Overlapping discharges can add up to look like another unit's, which no change of a single
    /// pick undoes. So the worst fits of the hop that is final next are explained anew.
    fn untangle(&mut self) {
        let start = self.rows_ago(LOOK_AHEAD_HOPS * self.hop);
        let limit = MISFIT * self.remainder.background_deviation();
        let hop_ticks = start * TICKS..(start + self.hop) * TICKS;
        let picks = self
            .open_picks()
            .filter(|pick| hop_ticks.contains(&pick.tick));
        let misfits = picks
            .map(|pick| (self.misfit(pick), pick))
            .filter(|(misfit, _)| *misfit > limit);
        let weighed =
            misfits.map(|(misfit, pick)| (misfit * self.remainder.height(pick.unit), pick));
        let mut suspects: Vec<(f32, Pick)> = weighed.collect();
        suspects.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, suspect) in suspects.into_iter().take(RETRIES_PER_HOP) {
            if self.open_picks().any(|pick| pick == suspect) && self.misfit(suspect) > limit {
                self.retry(suspect);
            }
        }
    }

    fn misfit(&self, pick: Pick) -> f32 {
        self.remainder.misfit(pick, self.neighbour_reach)
    }

    /// Gives up a pick and its neighbours, begins with another unit, and keeps the better outcome.
    fn retry(&mut self, suspect: Pick) {
        let (picks, saved) = (self.open.picks.clone(), self.remainder.save(self.rows()));
        let reach_ticks = self.neighbour_reach * TICKS;
        let near = |(pick, _): &mut (Pick, bool)| pick.tick.abs_diff(suspect.tick) <= reach_ticks;
        let given_up = self.open.picks.extract_if(.., near);
        let lost: f32 = given_up
            .map(|(pick, _)| self.remainder.reinstate(pick))
            .sum();
        self.note_change(suspect);
        // Open but not cancelled, it bars its own unit from the first pick.
        self.open.picks.push((suspect, true));
        let first = self.best_unscanned();
        self.open.picks.pop();
        if !first.is_some_and(|first| self.pick(first) + self.converge() > lost + RETRY_MARGIN) {
            self.remainder.restore(&saved);
            (self.open.picks, self.unscanned) = (picks, 0..0);
        }
    }
}
