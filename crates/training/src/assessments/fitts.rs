//! The names of [`Kind::Fitts`](crate::Kind::Fitts), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct FittsScene;

pub(crate) struct FittsTest(Tally);

impl FittsTest {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for FittsTest {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Fitts(FittsScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct FittsResult(games::GameResult);

impl FittsResult {
    pub(crate) fn summary(&self) -> Summary {
        self.0.summary()
    }
}
