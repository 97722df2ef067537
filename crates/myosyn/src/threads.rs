//! Sharing a number of threads among recordings and their grids.

use std::{
    borrow::Borrow,
    num::NonZeroUsize,
    panic::{AssertUnwindSafe, resume_unwind},
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    thread,
};

use myosyn_decomposition::{GroupResult, Helpers, Run, Task};
use rayon_core::{ThreadPool, ThreadPoolBuilder};

/// A limit on how many threads compute at once, which its clones share. It changes no result, and
/// no thread outlives the call that started it. The default is one for each core.
#[derive(Clone, Debug)]
pub struct Threads {
    count: usize,
    turns: Arc<Turns>,
}

#[derive(Debug, Default)]
struct Turns {
    /// How many have been asked for, and how many have ended.
    counts: Mutex<[usize; 2]>,
    ended: Condvar,
}

/// Ends a turn, even in a panic, which would otherwise leave the other threads waiting.
struct Turn<'a>(&'a Turns);

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        locked(&self.0.counts)[1] += 1;
        self.0.ended.notify_all();
    }
}

/// One grid's work has no more pieces than this at a time.
const MOST_HELPERS: usize = 7;

/// Threads that help with a grid's search whenever a turn is free.
struct SpareThreads {
    threads: Threads,
    pool: AssertUnwindSafe<ThreadPool>,
}

impl Helpers for SpareThreads {
    fn share(&self, work: &(dyn Fn() + Sync)) {
        self.pool.in_place_scope(|scope| {
            let turns = std::iter::from_fn(|| self.threads.free_turn());
            for turn in turns.take(self.pool.current_num_threads()) {
                scope.spawn(move |_| {
                    work();
                    drop(turn);
                });
            }
            work();
        });
    }
}

pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Default for Threads {
    fn default() -> Self {
        Self::new(thread::available_parallelism().unwrap_or(NonZeroUsize::MIN))
    }
}

impl Threads {
    /// At most so many at once.
    pub fn new(count: NonZeroUsize) -> Self {
        Self {
            count: count.get(),
            turns: Arc::default(),
        }
    }

    /// How many compute at once.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Does `work` once it is among the oldest that wait, as many as there are threads. It must
    /// not itself wait for a turn, as a call with a [job](crate::Job) on these threads does.
    pub fn in_turn<T>(&self, work: impl FnOnce() -> T) -> T {
        let mut turns = locked(&self.turns.counts);
        let number = turns[0];
        turns[0] += 1;
        drop(self.turns.ended.wait_while(turns, |[_, ended]| {
            number >= ended.saturating_add(self.count)
        }));
        let _turn = Turn(&self.turns);
        work()
    }

    /// A turn, if one can be had at once.
    fn free_turn(&self) -> Option<Turn<'_>> {
        let [asked, ended] = &mut *locked(&self.turns.counts);
        (*asked < ended.saturating_add(self.count)).then(|| {
            *asked += 1;
            Turn(&self.turns)
        })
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
            let others = 1..count.min(self.count() + uneven);
            let others: Vec<_> = others.map(|_| scope.spawn(take_all)).collect();
            take_all();
            // Left to the scope, a cancellation would become a panic.
            for other in others {
                other.join().unwrap_or_else(|cause| resume_unwind(cause));
            }
        });
        let mut done = std::mem::take(&mut *locked(&done));
        done.sort_by_key(|(index, _)| *index);
        done.into_iter().map(|(_, outcome)| outcome).collect()
    }

    /// Runs the tasks that `make` gives, and hands `progress` the share of them that is done.
    pub(crate) fn search<T: Borrow<Task>>(
        &self,
        count: usize,
        make: impl Fn(usize) -> T + Sync,
        progress: impl Fn(f32) + Sync,
    ) -> Vec<GroupResult> {
        let fractions = Mutex::new(vec![0.0; count]);
        let search_all = |helpers: Option<Arc<dyn Helpers>>| {
            self.spread(count, |index| {
                let task = self.in_turn(|| make(index));
                let mut run = helpers.clone().map_or_else(Run::default, Run::with_helpers);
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
        };
        let spare_count = self.count.saturating_sub(count).min(count * MOST_HELPERS);
        if spare_count == 0 {
            return search_all(None);
        }
        // The pool's threads end when it is dropped, and the scope waits for them.
        thread::scope(|scope| {
            let pool = ThreadPoolBuilder::new()
                .num_threads(spare_count)
                .spawn_handler(|thread| {
                    thread::Builder::new()
                        .spawn_scoped(scope, || thread.run())
                        .map(drop)
                });
            search_all(pool.build().ok().map(|pool| {
                let (threads, pool) = (self.clone(), AssertUnwindSafe(pool));
                Arc::new(SpareThreads { threads, pool }) as _
            }))
        })
    }
}
