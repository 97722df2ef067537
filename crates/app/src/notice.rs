//! The notice at the foot of the page. It lasts until the person's next action, or until its cause
//! is over.

use myosyn_messages::Text;

use crate::{State, files::ChosenFile};

#[derive(Clone)]
pub enum Notice {
    Problem(Text),
    /// Something has to wait until the round or the exercise is over.
    Occupied(Text),
    /// These came together, and only one can be opened.
    WhichFile(Vec<ChosenFile>),
}

impl State {
    pub(crate) fn report(&mut self, problem: impl Into<Text>) {
        self.person
            .notice
            .set(Some(Notice::Problem(problem.into())));
    }

    /// Whether leaving the page would spoil what the person is doing.
    pub(crate) fn is_occupied(&self) -> bool {
        self.is_playing() || self.is_recording()
    }

    pub(crate) fn report_occupied(&mut self, problem: impl Into<Text>) {
        self.person
            .notice
            .set(Some(Notice::Occupied(problem.into())));
    }
}

pub(crate) fn settle(state: &mut State) {
    if matches!(*state.person.notice, Some(Notice::Occupied(_))) && !state.is_occupied() {
        state.person.notice.clear();
    }
}
