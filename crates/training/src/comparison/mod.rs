//! The comparison of Capsi-Morales et al. 2025: the target test and a survey, with each of two
//! controllers in random order.

mod contrast;
mod survey;

use std::cmp::Ordering;

use myosyn_control::{Calibration, Map, Method};
use rand::{SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

pub use contrast::Contrast;
pub use survey::{Agreement, Answers, STATEMENTS, Statement};

use crate::TestResult;

/// A controller that can be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Contender {
    /// What it reads.
    pub method: Method,
    /// How that becomes postures.
    pub map: Map,
}

impl Contender {
    /// Those that a calibration holds. There are at least two, and the first two are the paper's
    /// pair where there are motor units: the two synergy methods, under one map.
    pub fn all_in(calibration: &Calibration) -> Vec<Self> {
        let with_map = |&map: &Map| Method::ALL.iter().map(move |&method| Self { method, map });
        let mut all: Vec<Self> = (Map::ALL.iter().flat_map(with_map))
            .filter(|each| {
                calibration.holds(each.method)
                    && (each.method.uses_synergies() || each.map == Map::default())
            })
            .collect();
        all.sort_by_key(|each| !each.method.uses_synergies());
        all
    }
}

/// One controller's part in a comparison.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Turn {
    /// The controller.
    pub contender: Contender,
    /// Its target test, once that has been taken to its end.
    pub result: Option<TestResult>,
    /// What was thought of it.
    pub answers: Option<Answers>,
}

/// What a comparison needs next. An index is that of a [`Turn`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// The target test.
    Test(usize),
    /// The survey.
    Survey(usize),
}

/// Two controllers compared by one person, as far as that has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Whether the signal of either test was simulated or replayed.
    pub simulated: bool,
    /// Whether both tests allow twice the usual time.
    pub double_time: bool,
    /// In the order taken.
    pub turns: [Turn; 2],
}

impl Comparison {
    /// Puts the two in the order that `seed` chooses.
    pub fn new(mut pair: [Contender; 2], seed: u64, double_time: bool, simulated: bool) -> Self {
        pair.shuffle(&mut Pcg32::seed_from_u64(seed));
        Self {
            simulated,
            double_time,
            turns: pair.map(|contender| Turn {
                contender,
                result: None,
                answers: None,
            }),
        }
    }

    /// Nothing once it is finished, which is when the controllers may be named.
    pub fn need(&self) -> Option<Need> {
        (self.turns.iter().enumerate()).find_map(|(index, turn)| match turn {
            Turn { result: None, .. } => Some(Need::Test(index)),
            Turn { answers: None, .. } => Some(Need::Survey(index)),
            _ => None,
        })
    }

    /// Takes a test, and says so, if it is whole and is the one needed. Half a test would be
    /// compared on other targets than its rival, and so has to be taken again.
    pub fn add_test(&mut self, contender: Contender, result: &TestResult) -> bool {
        let Some(Need::Test(index)) = self.need() else {
            return false;
        };
        let is_taken = result.is_complete() && self.turns[index].contender == contender;
        if is_taken {
            self.simulated |= result.simulated;
            self.turns[index].result = Some(result.clone());
        }
        is_taken
    }

    /// Which hit more targets and which was liked better, in plain words, once it is finished.
    pub fn in_words(&self) -> Option<String> {
        let scores = |turn: &Turn| {
            let liking = turn.answers?.score_percent();
            Some((turn.result.as_ref()?.hit_count, liking))
        };
        let (first, second) = (scores(&self.turns[0])?, scores(&self.turns[1])?);
        let hits = match first.0.cmp(&second.0) {
            Ordering::Greater => "The first controller hit more targets",
            Ordering::Less => "The second controller hit more targets",
            Ordering::Equal => "Both controllers hit as many targets",
        };
        let liking = match first.1.total_cmp(&second.1) {
            Ordering::Greater => "You rated the first higher",
            Ordering::Less => "You rated the second higher",
            Ordering::Equal => "You rated them alike",
        };
        Some(format!("{hits}. {liking}."))
    }

    /// Takes a survey, if one is needed.
    pub fn add_answers(&mut self, answers: Answers) {
        if let Some(Need::Survey(index)) = self.need() {
            self.turns[index].answers = Some(answers);
        }
    }
}
