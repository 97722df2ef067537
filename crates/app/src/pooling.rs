//! The saved comparisons and experiments that are being pooled.

use std::rc::Rc;

use myosyn_training::{SavedResult, comparison::Pool, experiment::ExperimentPool};

use crate::{File, Page, State, blob::unused_name, job::Job};

/// A file's name, and what it holds or why it could not be read.
pub type Read = (String, Result<SavedResult, String>);

#[derive(Clone, Default)]
pub struct Pooled {
    /// No two have the same name.
    pub files: Vec<Read>,
    pub pool: Rc<Pool>,
    pub experiments: Rc<ExperimentPool>,
}

#[derive(Clone)]
pub enum PoolAction {
    /// The file of this name, or all.
    Remove(Option<String>),
}

impl Pooled {
    fn pool_again(&mut self) {
        let (comparisons, experiments) = SavedResult::pool(self.files.clone());
        (self.pool, self.experiments) = (Rc::new(comparisons), Rc::new(experiments));
    }
}

pub(crate) fn act(state: &mut State, PoolAction::Remove(name): PoolAction) {
    let pooled = &mut *state.person.pooled;
    pooled
        .files
        .retain(|(own, _)| name.as_ref().is_some_and(|name| name != own));
    pooled.pool_again();
}

pub(crate) fn open(state: &mut State, files: Vec<File>) {
    let (names, blobs) = files.into_iter().map(|file| (file.name, file.blob)).unzip();
    state.person.jobs.submit(Job::ReadComparisons(names), blobs);
    state.show(Page::Pool);
}

pub(crate) fn handle_read(state: &mut State, added: Vec<Read>) {
    let pooled = &mut *state.person.pooled;
    for (wanted, read) in added {
        let name = unused_name(&wanted, &|name| {
            pooled.files.iter().any(|(other, _)| other == name)
        });
        pooled.files.push((name, read));
    }
    pooled.pool_again();
}
