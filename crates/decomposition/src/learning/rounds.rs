//! The rounds of searching and refining that learn the units of an excerpt.

use rand_pcg::Pcg32;

use crate::{
    Unit,
    detection::revision::Pass,
    learning::{initial_trains, member::Member, mixture::Mixture},
    scoring::is_regular,
};

pub(crate) const MOST_SEARCHES: usize = 20;
/// So many rounds find most of what a clean recording holds, and two more follow for each regular
/// unit that is missing from this number. In noise units come slowly, and all rounds may be used.
pub(crate) const ROUGH_SEARCHES: usize = 7;
const AMPLE_UNITS: usize = 30;
/// The search ends after so many rounds in a row that each bring less than this part of a unit.
const PATIENCE: usize = 5;
const WORTHWHILE_PROMISE: f32 = 0.3;
const CLOSING_REFINEMENTS: usize = 2;

/// An excerpt's units, from round to round.
pub(crate) struct Learning {
    pub mixture: Mixture,
    random: Pcg32,
    search_count: usize,
    round: usize,
    most_promise: f32,
    idle_rounds: usize,
}

impl Learning {
    /// Starts from any `initial_trains`, and will search at most `search_count` times.
    pub fn new(
        mut mixture: Mixture,
        initial_trains: &[Unit],
        search_count: usize,
        random: Pcg32,
        on_progress: &mut dyn FnMut(),
    ) -> Self {
        if !initial_trains.is_empty() {
            initial_trains::add_to(&mut mixture, initial_trains, on_progress);
        }
        Self {
            mixture,
            random,
            search_count,
            round: 0,
            most_promise: 0.0,
            idle_rounds: 0,
        }
    }

    /// The share of the rounds that is done, `within` one more.
    pub fn fraction(&self) -> impl Fn(f32) -> f32 + use<> {
        let (round, count) = (self.round, self.search_count + CLOSING_REFINEMENTS);
        move |within| (round as f32 + within) / count as f32
    }

    pub fn is_finished(&self) -> bool {
        self.round >= self.search_count + CLOSING_REFINEMENTS
    }

    pub fn run_round(&mut self, on_progress: &mut dyn FnMut()) {
        if self.round < self.search_count {
            self.mixture.grow(&mut self.random, on_progress);
        }
        let takes_time = self.mixture.excerpt.is_noisy() && self.search_count > ROUGH_SEARCHES;
        let pass = if self.round < self.search_count && !takes_time {
            Pass::Rough
        } else if self.round + 1 < self.search_count + CLOSING_REFINEMENTS {
            Pass::Thorough
        } else {
            Pass::Final
        };
        self.mixture.refine(pass, on_progress);
        let promise = self
            .mixture
            .members
            .iter()
            .map(|member| member.evidence.promise())
            .sum();
        let has_gained = promise > self.most_promise + WORTHWHILE_PROMISE;
        self.idle_rounds = if has_gained { 0 } else { self.idle_rounds + 1 };
        self.most_promise = self.most_promise.max(promise);
        self.round += 1;
        let regular = self
            .credible_members()
            .filter(|member| is_regular(&member.ticks));
        let missing = AMPLE_UNITS.saturating_sub(regular.count());
        let is_ample =
            self.round >= ROUGH_SEARCHES + 2 * missing && !self.mixture.excerpt.is_noisy();
        if is_ample || self.idle_rounds >= PATIENCE {
            self.round = self.round.max(self.search_count);
        }
    }

    /// The units so far, with their discharges in the excerpt.
    pub fn credible_units(&self) -> Vec<Unit> {
        self.credible_members()
            .map(|member| self.unit(member))
            .collect()
    }

    pub fn unit(&self, member: &Member) -> Unit {
        let Mixture {
            excerpt, layout, ..
        } = &self.mixture;
        let samples = member
            .ticks
            .iter()
            .map(|&tick| excerpt.sample_at(tick, layout));
        Unit::new(samples.collect(), member.evidence.silhouette)
    }

    fn credible_members(&self) -> impl Iterator<Item = &Member> {
        self.mixture
            .members
            .iter()
            .filter(|member| member.evidence.rejection_reason().is_none())
    }
}
