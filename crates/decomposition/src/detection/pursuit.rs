//! Finding discharges in sources that arrive row by row.

use crate::detection::{
    bank::{Bank, Responses},
    remainder::{Pick, Remainder},
    window::Window,
};

/// Picks this near the newest row may be the flank of something still to come, and are made anew.
const TENTATIVE_S: f64 = 0.012;

/// A [`Window`] that keeps up with the newest row.
#[derive(Clone, Debug)]
pub(crate) struct Pursuit {
    pub window: Window,
    tentative: usize,
}

impl Pursuit {
    pub fn new(bank: &Bank, responses: Responses) -> Self {
        Self {
            window: Window::new(Remainder::new(bank, responses), &bank.layout),
            tentative: bank.layout.samples_in(TENTATIVE_S),
        }
    }

    /// Takes the next rows of the sources (by units) and returns the discharges that became final,
    /// in order of time.
    pub fn advance(&mut self, mut sources: &[f32]) -> Vec<Pick> {
        let (mut settled, window) = (Vec::new(), &mut self.window);
        while !sources.is_empty() {
            let due_rows = window.end() + window.hop() - window.remainder.row_count();
            let due = due_rows * window.remainder.unit_count();
            let (now, later) = sources.split_at(due.min(sources.len()));
            window.remainder.extend(now);
            if now.len() == due {
                window.reopen(self.tentative);
                window.step(&mut settled);
            }
            sources = later;
        }
        window.remainder.forget(window.first_needed_row());
        settled
    }

    /// Goes on with other filters and waveforms of the same units. `sources` are theirs for all the
    /// rows that are kept, and `settled` the final picks that still show in those.
    pub fn take_over(&mut self, mut remainder: Remainder, sources: &[f32], settled: &[Pick]) {
        let earlier = &self.window.remainder;
        remainder.take_over(earlier, earlier.first_row());
        remainder.extend(sources);
        for pick in settled.iter().copied().chain(self.window.open_picks()) {
            remainder.add(pick, -1.0);
        }
        self.window.remainder = remainder;
    }
}
