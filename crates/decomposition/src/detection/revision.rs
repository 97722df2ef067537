//! Improving all the trains of an excerpt together, starting from what they are.
//!
//! Beginning anew would be slower and worse: a unit's discharges are easiest to tell while it is
//! among the largest that are known, and here they change only for a better explanation.

use std::collections::VecDeque;

use crate::{
    detection::{
        bank::{Bank, Responses},
        remainder::{Pick, Remainder},
        window::Window,
    },
    numeric::{
        layout::{Layout, TICKS},
        linear::{add_column_squares, column_tops},
        peaks::Peak,
    },
};

/// The sources are made, revised and forgotten so many stretches at a time.
const STRETCHES_AT_A_TIME: usize = 4;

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
        on_progress: &mut dyn FnMut(),
    ) -> Self {
        let (layout, width, count) = (&bank.layout, bank.width, bank.unit_count());
        let filters = bank.filter_spectra();
        let mut window = Window::new(Remainder::new(bank, Responses::new(bank, &filters)), layout);
        window
            .remainder
            .extend(&vec![0.0; layout.filter_before() * count]);
        let (mut upcoming, mut settled) = (trains.to_vec(), VecDeque::<Pick>::new());
        let (mut trains, mut tops, mut energies) =
            (vec![Vec::new(); count], Vec::new(), Vec::new());
        let (step, reach) = (
            STRETCHES_AT_A_TIME * filters.stretch_rows() * width,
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
            on_progress();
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
