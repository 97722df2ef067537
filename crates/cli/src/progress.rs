//! How far some work has come, on standard error.

use std::{
    io::{self, IsTerminal},
    ops::ControlFlow,
    sync::Mutex,
    time::{Duration, Instant},
};

use myosyn::Job;

use crate::{flags, threads::locked};

const WIDTH: usize = 24;
const QUARTERS: [usize; 3] = [25, 50, 75];
/// Quicker work shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// A bar on a terminal, and elsewhere a line for each quarter.
pub struct Bar {
    title: &'static str,
    /// The share of each part that is done, and the percentage on show.
    state: Mutex<(Vec<f32>, usize)>,
    is_terminal: bool,
    start: Instant,
}

impl Bar {
    pub fn new(part_count: usize) -> Self {
        Self::titled("Looking for motor units", part_count)
    }

    pub fn titled(title: &'static str, part_count: usize) -> Self {
        Self {
            title,
            state: Mutex::new((vec![0.0; part_count], 0)),
            is_terminal: io::stderr().is_terminal(),
            start: Instant::now(),
        }
    }

    /// For work that may yet fail, whose one sentence must stand alone in a log.
    pub fn on_terminal(title: &'static str) -> Option<Self> {
        Some(Self::titled(title, 1)).filter(|bar| bar.is_terminal)
    }

    /// A job that shows its progress on the bar, if there is one, until the job is dropped.
    pub fn job(bar: Option<Self>) -> Job<'static> {
        Job::default().on_progress(move |share| {
            bar.iter().for_each(|bar| bar.set(0, share));
            ControlFlow::Continue(())
        })
    }

    pub fn set(&self, part: usize, fraction: f32) {
        let (fractions, shown) = &mut *locked(&self.state);
        fractions[part] = fraction;
        let title = self.title;
        let percent = (100.0 * fractions.iter().sum::<f32>() / fractions.len() as f32) as usize;
        if self.start.elapsed() < PATIENCE {
            return;
        }
        if self.is_terminal && percent > *shown {
            eprint!(
                "{title} [{:<WIDTH$}] {percent}%\r",
                "#".repeat(percent * WIDTH / 100)
            );
        } else if !self.is_terminal {
            // The quarters themselves, so that a log does not depend on how threads interleave.
            let passed = QUARTERS.iter().filter(|&&at| *shown < at && at <= percent);
            passed.for_each(|at| eprintln!("{title}: {at}%"));
        }
        *shown = percent.max(*shown);
    }

    /// Takes the bar away, and then prints the warnings of its job.
    pub fn end(job: Job) {
        let warnings: Vec<_> = job.warnings().iter().map(flags::warning).collect();
        drop(job);
        crate::warn(&warnings);
    }

    /// Prints something in the bar's place.
    pub fn interrupt(&self, print: impl FnOnce()) {
        let _state = locked(&self.state);
        if self.is_terminal {
            eprint!("{:1$}\r", "", self.title.len() + WIDTH + 8);
        }
        print();
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.interrupt(|| {});
    }
}
