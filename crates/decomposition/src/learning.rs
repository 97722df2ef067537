//! The rounds of searching and refining that learn one group's units.

use rand_pcg::Pcg32;

use crate::{
    Task, Unit,
    excerpt::{Excerpt, LONGEST_S},
    leads,
    member::Member,
    mixture::Mixture,
};

const MOST_SEARCHES: usize = 10;
/// The search ends after so many rounds in a row that each bring less than this part of a unit.
const PATIENCE: usize = 3;
const WORTHWHILE_PROMISE: f32 = 0.3;
const CLOSING_REFINEMENTS: usize = 2;

/// One group's units, from round to round.
pub(crate) struct Learning {
    pub mixture: Mixture,
    random: Pcg32,
    search_count: usize,
    round: usize,
    most_promise: f32,
    idle_rounds: usize,
}

impl Learning {
    /// `None` where the samples are silent, not finite or not of the described channels.
    pub fn new(task: &Task, pulse: &mut dyn FnMut()) -> Option<Self> {
        let description = &task.description;
        if task.samples.is_empty() || task.samples.ncols() != description.channels.len() {
            return None;
        }
        let excerpt = Excerpt::new(task.samples.view(), description, Some(LONGEST_S), pulse)?;
        let mut mixture = Mixture::new(excerpt, description.layout());
        if !task.leads.is_empty() {
            leads::take_in(&mut mixture, &task.leads, pulse);
        }
        Some(Self {
            mixture,
            random: Pcg32::new(description.settings.seed, description.index as u64),
            search_count: description.settings.most_searches.unwrap_or(MOST_SEARCHES),
            round: 0,
            most_promise: 0.0,
            idle_rounds: 0,
        })
    }

    /// The share of the rounds that is done, `within` one more.
    pub fn fraction(&self) -> impl Fn(f32) -> f32 + use<> {
        let (round, count) = (self.round, self.search_count + CLOSING_REFINEMENTS);
        move |within| (round as f32 + within) / count as f32
    }

    pub fn is_finished(&self) -> bool {
        self.round >= self.search_count + CLOSING_REFINEMENTS
    }

    pub fn run_round(&mut self, pulse: &mut dyn FnMut()) {
        if self.round < self.search_count {
            self.mixture.grow(&mut self.random, pulse);
        }
        self.mixture.refine(pulse);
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
        if self.idle_rounds >= PATIENCE {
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
            .filter(|member| member.evidence.objection().is_none())
    }
}
