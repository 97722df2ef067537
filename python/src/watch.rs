//! Long calls, which leave the interpreter free and end at Ctrl-C.

use std::{
    num::NonZeroUsize,
    ops::ControlFlow,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use myosyn::{Job, Threads};
use pyo3::{exceptions::PyRuntimeError, prelude::*, types::PyList};

use crate::error::{raised, worded};

/// How often Python is asked for signals and told of progress.
const POLL: Duration = Duration::from_millis(50);
/// How long cancelled work is waited for. A stage that reports no progress then ends by itself.
const GRACE: Duration = Duration::from_millis(500);
/// As much as the command's main thread has.
const STACK_BYTES: usize = 8 << 20;

/// `myosyn._watch.Watch`
#[derive(FromPyObject)]
pub struct Watch<'py> {
    threads: Option<NonZeroUsize>,
    progress: Option<Bound<'py, PyAny>>,
    warnings: Bound<'py, PyList>,
}

#[derive(Default)]
struct Shared {
    share: Mutex<f32>,
    warnings: Mutex<Vec<String>>,
    is_cancelled: AtomicBool,
}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Shared {
    fn job(&self, threads: Option<NonZeroUsize>) -> Job<'_> {
        Job::default()
            .with_threads(threads.map(Threads::new).unwrap_or_default())
            .on_warning(|warning| locked(&self.warnings).push(worded(warning)))
            .on_progress(|share| {
                let mut furthest = locked(&self.share);
                *furthest = furthest.max(share);
                match self.is_cancelled.load(Ordering::Relaxed) {
                    true => ControlFlow::Break(()),
                    false => ControlFlow::Continue(()),
                }
            })
    }
}

impl Watch<'_> {
    /// Does `work` on another thread, which never touches Python. This one waits without the GIL,
    /// and wakes to run signal handlers and the callback; an exception from either cancels the work.
    pub fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Job) -> myosyn::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let (py, threads, shared) = (self.warnings.py(), self.threads, Arc::<Shared>::default());
        let (own, (sender, receiver)) = (Arc::clone(&shared), mpsc::channel());
        self.report(0.0)?;
        (thread::Builder::new().stack_size(STACK_BYTES))
            .spawn(move || _ = sender.send(work(&own.job(threads))))?;
        let receiver = Mutex::new(receiver);
        let wait = |time| py.detach(|| locked(&receiver).recv_timeout(time));
        let mut shown = 0.0;
        let outcome = loop {
            match wait(POLL) {
                Ok(outcome) => break outcome,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Err(own_fault()),
            }
            let share = *locked(&shared.share);
            let is_news = shown < share && share < 1.0;
            shown = share;
            let attended = (py.check_signals())
                .and_then(|()| if is_news { self.report(share) } else { Ok(()) });
            if let Err(error) = attended {
                shared.is_cancelled.store(true, Ordering::Relaxed);
                _ = wait(GRACE);
                return Err(error);
            }
        };
        (locked(&shared.warnings).iter()).try_for_each(|warning| self.warnings.append(warning))?;
        let result = outcome.map_err(raised)?;
        self.report(1.0).map(|()| result)
    }

    fn report(&self, share: f32) -> PyResult<()> {
        (self.progress.iter()).try_for_each(|progress| progress.call1((share,)).map(drop))
    }
}

/// An ordinary exception, so that a loop over files can go on after a panic.
fn own_fault() -> PyErr {
    PyRuntimeError::new_err(
        "Myosyn ran into a fault of its own; please report the details on standard error",
    )
}
