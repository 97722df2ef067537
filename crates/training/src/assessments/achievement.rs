//! The names of [`Kind::Achievement`](crate::Kind::Achievement), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct AchievementScene;

pub(crate) struct AchievementTest(Tally);

impl AchievementTest {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for AchievementTest {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0
            .status("", Advice::Relax, Scene::Achievement(AchievementScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct AchievementResult(games::GameResult);

impl AchievementResult {
    pub(crate) fn summary(&self) -> Summary {
        self.0.summary()
    }
}
