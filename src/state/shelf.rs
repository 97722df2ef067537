//! The profile in use, and its history.

use std::rc::Rc;

use myosyn_profile::{Entry, Profile};

use super::Controller;

#[derive(Clone, Default)]
pub struct Shelf {
    pub profile: Profile,
    /// Oldest first.
    pub entries: Vec<Rc<Entry>>,
}

impl Controller {
    /// Adds an entry to the profile in use, in place of any with its id.
    pub(super) fn keep(&mut self, entry: Entry) {
        let entries = &mut Rc::make_mut(&mut self.state.shelf).entries;
        match entries.iter_mut().find(|known| known.id == entry.id) {
            Some(known) => *known = Rc::new(entry),
            None => entries.push(Rc::new(entry)),
        }
    }

    pub(super) fn change_profile(&mut self, change: impl FnOnce(&mut Profile)) {
        change(&mut Rc::make_mut(&mut self.state.shelf).profile);
    }
}
