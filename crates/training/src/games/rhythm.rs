//! The names of [`Kind::Rhythm`](crate::Kind::Rhythm), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct RhythmScene;

pub(crate) struct Rhythm(Tally);

impl Rhythm {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for Rhythm {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Rhythm(RhythmScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}
