//! The names of [`Kind::Carry`](crate::Kind::Carry), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct CarryScene;

pub(crate) struct Carry(Tally);

impl Carry {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for Carry {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Carry(CarryScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}
