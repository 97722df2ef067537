//! How a long call is run and watched.

use std::{
    ops::ControlFlow,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering},
    },
};

use myosyn_messages::Text;

use crate::{Error, Result, Threads, Warning, threads::locked};

type OnProgress<'a> = dyn Fn(f32) -> ControlFlow<()> + Sync + 'a;
type OnWarning<'a> = dyn Fn(&Warning) + Sync + 'a;

/// The threads that calls may use, and who is told of their progress and warnings. The default has
/// a thread for each core, and keeps its [warnings](Self::warnings). One job can serve many calls.
#[derive(Default)]
pub struct Job<'a> {
    threads: Threads,
    on_progress: Option<Box<OnProgress<'a>>>,
    on_warning: Option<Box<OnWarning<'a>>>,
    warnings: Mutex<Vec<Warning>>,
    is_cancelled: AtomicBool,
}

/// What a cancelled call unwinds with.
struct Cancellation;

impl<'a> Job<'a> {
    /// Uses these threads, which it shares with any other job that has a clone of them.
    #[must_use]
    pub fn with_threads(self, threads: Threads) -> Self {
        Self { threads, ..self }
    }

    /// Calls `report`, from any thread, with the share of the present call that is done, from 0 to
    /// 1. Once it breaks, this call and every later one of the job end in [`Error::Cancelled`].
    ///
    /// Under `panic = "abort"` the present call is first worked to its end.
    #[must_use]
    pub fn on_progress(mut self, report: impl Fn(f32) -> ControlFlow<()> + Sync + 'a) -> Self {
        self.on_progress = Some(Box::new(report));
        self
    }

    /// Calls `show` with each warning as it arises.
    #[must_use]
    pub fn on_warning(mut self, show: impl Fn(&Warning) + Sync + 'a) -> Self {
        self.on_warning = Some(Box::new(show));
        self
    }

    /// The warnings of its calls so far.
    pub fn warnings(&self) -> Vec<Warning> {
        locked(&self.warnings).clone()
    }

    pub(crate) fn threads(&self) -> &Threads {
        &self.threads
    }

    pub(crate) fn warn(&self, warning: Warning) {
        self.on_warning.iter().for_each(|show| show(&warning));
        locked(&self.warnings).push(warning);
    }

    pub(crate) fn pass_on(&self, warnings: impl IntoIterator<Item = Text>) {
        (warnings.into_iter()).for_each(|text| self.warn(Warning::Other(text)));
    }

    /// Does `work`, which tells its progress to the function that it is given.
    ///
    /// The algorithms report progress but have no way to be stopped, so a cancellation unwinds out
    /// of them, as in Salsa. That calls no panic hook, and they keep nothing between calls.
    pub(crate) fn watch<T>(
        &self,
        work: impl FnOnce(&(dyn Fn(f32) + Sync)) -> Result<T>,
    ) -> Result<T> {
        let is_cancelled = || self.is_cancelled.load(Ordering::Relaxed);
        let progress = |share: f32| {
            if !is_cancelled() && (self.on_progress.iter()).any(|report| report(share).is_break()) {
                self.is_cancelled.store(true, Ordering::Relaxed);
            }
            if is_cancelled() && cfg!(panic = "unwind") {
                resume_unwind(Box::new(Cancellation));
            }
        };
        if is_cancelled() {
            return Err(Error::Cancelled);
        }
        match catch_unwind(AssertUnwindSafe(|| work(&progress))) {
            Err(panic) if !panic.is::<Cancellation>() => resume_unwind(panic),
            Ok(outcome) if !is_cancelled() => outcome,
            _ => Err(Error::Cancelled),
        }
    }
}
