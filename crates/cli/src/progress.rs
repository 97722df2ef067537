//! How far some work has come, on standard error.

use std::{
    io::{self, IsTerminal},
    sync::Mutex,
};

use crate::threads::locked;

const WIDTH: usize = 24;

/// A bar on a terminal, and elsewhere a line for each quarter.
pub struct Bar {
    title: &'static str,
    /// The share of each part that is done, and the percentage on show.
    state: Mutex<(Vec<f32>, usize)>,
    is_terminal: bool,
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
        }
    }

    pub fn set(&self, part: usize, fraction: f32) {
        let (fractions, shown) = &mut *locked(&self.state);
        fractions[part] = fraction;
        let title = self.title;
        let percent = (100.0 * fractions.iter().sum::<f32>() / fractions.len() as f32) as usize;
        if self.is_terminal && percent > *shown {
            eprint!(
                "{title} [{:<WIDTH$}] {percent}%\r",
                "#".repeat(percent * WIDTH / 100)
            );
        } else if percent / 25 > *shown / 25 && percent < 100 {
            eprintln!("{title}: {percent}%");
        }
        *shown = percent;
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
