//! The names of [`Kind::Motion`](crate::Kind::Motion), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct MotionScene;

pub(crate) struct MotionTest(Tally);

impl MotionTest {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for MotionTest {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Motion(MotionScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct MotionResult(games::GameResult);

impl MotionResult {
    pub(crate) fn summary(&self) -> Summary {
        self.0.summary()
    }
}
