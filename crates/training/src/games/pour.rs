//! The names of [`Kind::Pour`](crate::Kind::Pour), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct PourScene;

pub(crate) struct Pour(Tally);

impl Pour {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for Pour {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Pour(PourScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}
