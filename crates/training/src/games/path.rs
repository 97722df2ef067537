//! The names of [`Kind::Path`](crate::Kind::Path), whose rules are not written.
#![allow(missing_docs, unused)]

use crate::{games::Tally, task::Rules, *};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct PathScene;

pub(crate) struct Path(Tally);

impl Path {
    pub fn new(settings: &TaskSettings, _: &Abilities) -> Self {
        Self(Tally::new(settings, 0))
    }
}

impl Rules for Path {
    fn step(&mut self, _: &Input, _: &mut Vec<Sound>) {}
    fn status(&self) -> Status {
        self.0.status("", Advice::Relax, Scene::Path(PathScene))
    }
    fn outcome(&self) -> Outcome {
        self.0.outcome()
    }
}
