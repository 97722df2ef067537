//! From a group's filtered working samples to its discharges.

use crate::{
    detection::{
        bank::{Bank, Responses},
        pursuit::Pursuit,
        remainder::{Pick, Remainder},
        sources::Filters,
    },
    numeric::{
        layout::TICKS,
        linear::{product, rows},
    },
    online::{adaptation::Adaptation, model::GroupModel},
};

/// A trained group under way on a stream.
#[derive(Clone, Debug)]
pub(crate) struct Stream {
    /// Channels by components.
    basis: Vec<f32>,
    bank: Bank,
    spectra: Filters,
    pursuit: Pursuit,
    /// The components under the filters, from the first row that the pursuit keeps.
    recent: Vec<f32>,
    adaptation: Option<Adaptation>,
}

impl Stream {
    /// One that `adapts` must be pushed a hop at a time.
    pub fn new(model: &GroupModel, adapts: bool) -> Self {
        let bank = model.bank();
        let spectra = bank.filter_spectra();
        let background = model.background.as_ref().filter(|_| adapts);
        Self {
            basis: model.basis.clone(),
            pursuit: Pursuit::new(&bank, Responses::new(&bank, &spectra)),
            // As if silence came before, so that every sample pushed completes a row of sources.
            recent: vec![0.0; bank.layout.filter_reach() * bank.width],
            adaptation: background.and_then(|background| Adaptation::new(&bank, background)),
            spectra,
            bank,
        }
    }

    /// The working samples to push at a time for the least delay.
    pub fn hop(&self) -> usize {
        self.pursuit.window.hop()
    }

    /// The most working samples that can follow a discharge before it is returned, when they are
    /// pushed a hop at a time.
    pub fn delay(&self) -> usize {
        self.pursuit.window.length() + self.bank.layout.filter_after()
    }

    pub fn remainder(&self) -> &Remainder {
        &self.pursuit.window.remainder
    }

    /// Takes the next working samples (by the group's channels).
    pub fn push(&mut self, samples: &[f32]) -> Vec<Pick> {
        let (layout, width) = (self.bank.layout, self.bank.width);
        let basis = rows(&self.basis, width);
        let components = product(rows(samples, basis.nrows()), basis);
        let start = self.recent.len() - layout.filter_reach() * width;
        self.recent.extend_from_slice(&components);
        let sources = self.spectra.sources(&self.recent[start..]);
        let first_row = self.pursuit.window.remainder.first_row();
        let picks = self.pursuit.advance(&sources);
        self.recent
            .drain(..(self.pursuit.window.remainder.first_row() - first_row) * width);
        if let Some(adaptation) = &mut self.adaptation {
            adaptation.observe(&self.bank, &components, &picks);
        }
        let initial_train = layout.filter_after() * TICKS;
        let in_stream = |pick: Pick| {
            Some(Pick {
                tick: pick.tick.checked_sub(initial_train)?,
                ..pick
            })
        };
        picks.into_iter().filter_map(in_stream).collect()
    }

    /// Does a small share of the work of adapting, and says whether there was any.
    pub fn adapt(&mut self) -> bool {
        let Some(adaptation) = &mut self.adaptation else {
            return false;
        };
        let is_busy = adaptation.is_due();
        if let Some((bank, spectra, responses)) = adaptation.work(&self.bank) {
            let sources = spectra.sources(&self.recent);
            self.pursuit.take_over(
                Remainder::new(&bank, responses),
                &sources,
                adaptation.recent_picks(),
            );
            (self.bank, self.spectra) = (bank, spectra);
        }
        is_busy
    }
}
