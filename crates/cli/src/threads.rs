//! Sharing a number of threads among files and their grids.

use std::{
    fmt,
    num::NonZeroUsize,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError},
    thread,
};

use anyhow::Result;
use myosyn_decomposition::{GroupResult, Run, Task};

use crate::progress::Bar;

#[derive(clap::Args)]
pub struct Threads {
    /// How many grids or files to work on at once [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[arg(skip)]
    count: OnceLock<usize>,
    /// How many turns have been asked for, and how many have ended.
    #[arg(skip)]
    turns: (Mutex<[usize; 2]>, Condvar),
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

/// Ends a turn, even in a panic, which would otherwise leave the other threads waiting.
struct Turn<'a>(&'a (Mutex<[usize; 2]>, Condvar));

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        locked(&self.0.0)[1] += 1;
        self.0.1.notify_all();
    }
}

impl Threads {
    pub fn count(&self) -> usize {
        *self.count.get_or_init(|| {
            (self.threads.or(thread::available_parallelism().ok())).map_or(1, NonZeroUsize::get)
        })
    }

    /// Does `work` once it is among the oldest that wait, as many as there are threads.
    pub fn in_turn<T>(&self, work: impl FnOnce() -> T) -> T {
        let mut turns = locked(&self.turns.0);
        let number = turns[0];
        turns[0] += 1;
        drop(
            self.turns
                .1
                .wait_while(turns, |[_, ended]| number >= *ended + self.count()),
        );
        let _turn = Turn(&self.turns);
        work()
    }

    /// The outcome of `work` for each index below `count`, in order. It must compute only
    /// [in turn](Self::in_turn). More are begun than there are threads, so that three grids keep
    /// two threads busy to the end.
    pub fn spread<T: Send>(&self, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let (waiting, done) = (Mutex::new(0..count), Mutex::new(Vec::new()));
        let next = || locked(&waiting).next();
        let take_all = || {
            while let Some(index) = next() {
                let outcome = work(index);
                locked(&done).push((index, outcome));
            }
        };
        let uneven = if count > self.count() {
            count % self.count()
        } else {
            0
        };
        thread::scope(|scope| {
            for _ in 1..count.min(self.count() + uneven) {
                scope.spawn(take_all);
            }
            take_all();
        });
        let mut done = std::mem::take(&mut *locked(&done));
        done.sort_by_key(|(index, _)| *index);
        done.into_iter().map(|(_, outcome)| outcome).collect()
    }

    /// The same for the files of a batch, which goes on whatever happens to one of them.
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

    /// Runs the tasks that `make` gives, and hands `progress` the share of them that is done.
    pub fn search<T: std::borrow::Borrow<Task>>(
        &self,
        count: usize,
        make: impl Fn(usize) -> T + Sync,
        progress: impl Fn(f32) + Sync,
    ) -> Vec<GroupResult> {
        let fractions = Mutex::new(vec![0.0; count]);
        self.spread(count, |index| {
            let (task, mut run) = (self.in_turn(|| make(index)), Run::default());
            let mut step = || {
                run.step(task.borrow(), &mut |now| {
                    let mut fractions = locked(&fractions);
                    fractions[index] = now.fraction;
                    progress(fractions.iter().sum::<f32>() / count as f32);
                })
            };
            loop {
                if let Some(result) = self.in_turn(&mut step) {
                    return result;
                }
            }
        })
    }

    /// Runs every task, showing progress.
    pub fn run(&self, tasks: &[Task]) -> Vec<GroupResult> {
        let bar = Bar::new(1);
        self.search(
            tasks.len(),
            |index| &tasks[index],
            |fraction| bar.set(0, fraction),
        )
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
                count: OnceLock::new(),
                turns: Default::default(),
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
