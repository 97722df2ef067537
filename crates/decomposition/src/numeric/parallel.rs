//! Dividing one grid's work among threads that the caller lends.
//!
//! The pieces of work never depend on the number of threads, so neither does any result.

use std::{
    panic::RefUnwindSafe,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

/// Threads that can take a share of a [`Run`](crate::Run)'s work.
pub trait Helpers: Send + Sync + RefUnwindSafe {
    /// Calls `work` on this thread and on any others that are free, and returns when all have ended.
    fn share(&self, work: &(dyn Fn() + Sync));
}

/// The calling thread, and any helpers.
#[derive(Clone, Default)]
pub(crate) struct Parallel(pub Option<Arc<dyn Helpers>>);

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Parallel {
    pub fn has_helpers(&self) -> bool {
        self.0.is_some()
    }

    /// The outcome of `work` for each of `items`, in their order.
    pub fn map<Item: Send, Outcome: Send>(
        &self,
        items: impl IntoIterator<Item = Item>,
        work: impl Fn(Item) -> Outcome + Sync,
    ) -> Vec<Outcome> {
        let mut places: Vec<_> = items.into_iter().map(|item| (Some(item), None)).collect();
        let helpers = self.0.as_ref().filter(|_| places.len() > 1);
        let waiting = Mutex::new(places.iter_mut());
        let next = || locked(&waiting).next();
        let take_all: &(dyn Fn() + Sync) = &|| {
            while let Some((item, outcome)) = next() {
                *outcome = item.take().map(&work);
            }
        };
        match helpers {
            Some(helpers) => helpers.share(take_all),
            None => take_all(),
        }
        places
            .into_iter()
            .filter_map(|(_, outcome)| outcome)
            .collect()
    }
}

/// The length that divides `count` into an even number of nearly equal pieces of at most `longest`,
/// so that two threads end together.
pub(crate) fn piece_length(count: usize, longest: usize) -> usize {
    count
        .div_ceil(count.div_ceil(2 * longest).max(1) * 2)
        .max(1)
}
