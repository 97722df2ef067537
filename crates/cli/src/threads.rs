//! The flag for threads, and batches of files that share them.

use std::{
    fmt,
    num::NonZeroUsize,
    ops::Deref,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{Mutex, MutexGuard, OnceLock, PoisonError},
};

use anyhow::Result;

#[derive(clap::Args)]
pub struct Threads {
    /// How many grids or files to work on at once [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[arg(skip)]
    shared: OnceLock<myosyn::Threads>,
}

/// A panic, whose details have been printed.
#[derive(Debug)]
pub struct OwnFault;

impl fmt::Display for OwnFault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(
            "Myosyn ran into a fault of its own on this file; please report the details above",
        )
    }
}

impl std::error::Error for OwnFault {}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Deref for Threads {
    type Target = myosyn::Threads;

    fn deref(&self) -> &Self::Target {
        (self.shared).get_or_init(|| self.threads.map(myosyn::Threads::new).unwrap_or_default())
    }
}

impl Threads {
    /// Spreads the files of a batch, which goes on whatever happens to one of them.
    pub fn batch<T: Send>(
        &self,
        count: usize,
        work: impl Fn(usize) -> Result<T> + Sync,
        ended: impl Fn(usize, &Result<T>) + Sync,
    ) -> Vec<Result<T>> {
        self.spread(count, |index| {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(index)))
                .unwrap_or_else(|_| Err(OwnFault.into()));
            ended(index, &outcome);
            outcome
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_in_any_thread_of_one_file_leaves_the_others_done() {
        for count in [1, 2, 3] {
            let threads = Threads {
                threads: NonZeroUsize::new(count),
                shared: OnceLock::new(),
            };
            let work = |file: usize| {
                let grid = |grid| threads.in_turn(|| assert!((file, grid) != (1, 2) && file != 3));
                Ok(threads.spread(3, grid).len())
            };
            let outcomes = threads.batch(5, work, |_, _| {});
            let done: Vec<_> = outcomes.into_iter().map(Result::ok).collect();
            assert_eq!(done, [Some(3), None, Some(3), None, Some(3)]);
        }
    }
}
