//! Improving all the trains of an excerpt together, starting from what they are.
//!
//! Beginning anew would be slower and worse: a unit's discharges are easiest to tell while it is
//! among the largest that are known, and here they change only for a better explanation.

use std::{collections::VecDeque, ops::Range};

use crate::{
    detection::{
        bank::{Bank, Responses},
        remainder::{Pick, Remainder},
        sources::Filters,
        window::Window,
    },
    numeric::{
        layout::{Layout, TICKS},
        linear::{add_column_squares, column_tops},
        parallel::{Parallel, piece_length},
        peaks::{Peak, push_apart},
    },
};

/// Sections of at most this length are revised apart, each with so many refractory periods to either
/// side, in which its thresholds settle and its neighbours show.
const SECTION_S: f64 = 10.0;
const MARGIN_PERIODS: usize = 6;
const RESPONSES_AT_A_TIME: usize = 16;

/// How hard a revision tries.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pass {
    /// Well enough for the next search.
    Rough,
    /// Overlaps that fit badly are tried again.
    Thorough,
    /// The same, and even settled trains are revised.
    Final,
}

/// The new trains, and what they leave in the sources.
pub(crate) struct Revision {
    /// For each unit, its discharges and the height of its source at each.
    pub trains: Vec<Vec<Peak>>,
    /// Refractory periods by units: the highest value that is left, and the sum of the squares.
    pub tops: Vec<f32>,
    pub energies: Vec<f32>,
    /// Has the units' heights and responses.
    pub remainder: Remainder,
}

impl Revision {
    /// `residual` is the excerpt less the bank's waveforms at the ticks of `trains`. `noises` are
    /// the whitened energies of the noise in those waveforms.
    pub fn new(
        bank: &Bank,
        residual: &[f32],
        trains: &[&[usize]],
        noises: &[f32],
        pass: Pass,
        parallel: &Parallel,
    ) -> Self {
        let (layout, width, count) = (&bank.layout, bank.width, bank.unit_count());
        let (filters, length) = (
            bank.filter_spectra(),
            piece_length(count, RESPONSES_AT_A_TIME),
        );
        let responses = parallel.map((0..count).step_by(length), |first| {
            Responses::of(bank, &filters, first..count.min(first + length))
        });
        let mut whole = Self {
            trains: vec![Vec::new(); count],
            tops: Vec::new(),
            energies: Vec::new(),
            remainder: Remainder::new(bank, Responses(responses.into_iter().flatten().collect())),
        };
        let (row_count, period) = (residual.len() / width, layout.refractory());
        let length = piece_length(row_count, layout.samples_in(SECTION_S)).next_multiple_of(period);
        let sections = parallel.map((0..row_count).step_by(length), |start| {
            let first = start.saturating_sub(MARGIN_PERIODS * period);
            let end = row_count.min(start + length + MARGIN_PERIODS * period);
            let within = |train: &&[usize]| -> Vec<usize> {
                let ticks = train
                    .iter()
                    .filter_map(|tick| tick.checked_sub(first * TICKS));
                ticks
                    .filter(|&tick| layout.has_room(tick, end - first))
                    .collect()
            };
            let own: Vec<Vec<usize>> = trains.iter().map(within).collect();
            let residual = &residual[first * width..end * width];
            let mut window = Window::new(whole.remainder.clone(), layout);
            window.untangles = pass != Pass::Rough;
            let section = Self::of_section(bank, &filters, window, residual, &own, noises);
            (section, first, start - first..start - first + length)
        });
        for (section, first, rows) in sections {
            whole.append(section, first, rows, period);
        }
        whole
    }

    /// Takes over some `rows` of a `section` that begins at the `first` row.
    fn append(&mut self, section: Self, first: usize, rows: Range<usize>, period: usize) {
        for (train, own) in self.trains.iter_mut().zip(section.trains) {
            for mut peak in own
                .into_iter()
                .filter(|peak| rows.contains(&(peak.tick / TICKS)))
            {
                peak.tick += first * TICKS;
                // A discharge on the border may have been timed to either side of it.
                push_apart(train, peak, period * TICKS);
            }
        }
        let place = |row: usize| (row / period * self.trains.len()).min(section.tops.len());
        let kept = place(rows.start)..place(rows.end);
        self.tops.extend_from_slice(&section.tops[kept.clone()]);
        self.energies.extend_from_slice(&section.energies[kept]);
    }

    fn of_section(
        bank: &Bank,
        filters: &Filters,
        mut window: Window,
        residual: &[f32],
        trains: &[Vec<usize>],
        noises: &[f32],
    ) -> Self {
        let (layout, width, count) = (&bank.layout, bank.width, bank.unit_count());
        window
            .remainder
            .extend(&vec![0.0; layout.filter_before() * count]);
        let mut upcoming: Vec<&[usize]> = trains.iter().map(Vec::as_slice).collect();
        let mut settled = VecDeque::<Pick>::new();
        let (mut trains, mut tops, mut energies) =
            (vec![Vec::new(); count], Vec::new(), Vec::new());
        let (step, reach) = (
            filters.stretch_rows() * width,
            layout.filter_reach() * width,
        );
        // The window keeps this far from the newest row, and is this far ahead of what is final.
        let margin = window.length() + layout.response_length();
        let stretches = (0..residual.len() - reach).step_by(step).map(|start| {
            filters.sources(&residual[start..residual.len().min(start + step + reach)])
        });
        for sources in stretches.chain([vec![0.0; 3 * margin * count]]) {
            window.remainder.extend(&sources);
            while window.end() + margin <= window.remainder.row_count() {
                admit(&mut window, &mut upcoming, noises, layout);
                window.step(&mut settled);
            }
            let (remainder, period) = (&window.remainder, layout.refractory());
            let final_row = window.end().saturating_sub(margin) / period * period;
            while let Some(pick) = settled.pop_front_if(|pick| pick.tick < final_row * TICKS) {
                let height = remainder.height(pick.unit) + remainder.leftover(pick);
                trains[pick.unit].push(Peak {
                    tick: pick.tick,
                    height,
                });
            }
            for run in remainder.values(0..final_row).chunks_exact(period * count) {
                let start = tops.len();
                tops.resize(start + count, 0.0);
                energies.resize(start + count, 0.0);
                column_tops(&mut tops[start..], run);
                add_column_squares(&mut energies[start..], run);
            }
            window.remainder.forget(final_row);
        }
        Self {
            trains,
            tops,
            energies,
            remainder: window.remainder,
        }
    }
}

/// Moves the ticks of the window's next hop into it. Each would cling to its unit for matching its
/// own noise in that unit's waveform, so that match is taken out of the source.
fn admit(window: &mut Window, upcoming: &mut [&[usize]], noises: &[f32], layout: &Layout) {
    let end_tick = (window.end() + window.hop()) * TICKS;
    for (unit, ticks) in upcoming.iter_mut().enumerate() {
        while let Some((&tick, later)) = ticks.split_first().filter(|(tick, _)| **tick < end_tick) {
            let (pick, bias) = (
                Pick { unit, tick },
                noises[unit] / window.remainder.height(unit),
            );
            window.remainder.lower(pick, bias, layout.tap_spacing);
            window.adopt(pick);
            *ticks = later;
        }
        window.expect(unit, ticks.first().copied());
    }
}
