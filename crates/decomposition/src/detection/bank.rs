//! The filters and waveforms of a group's units, ready to be applied.

use std::ops::Range;

use crate::{
    detection::sources::Filters,
    numeric::{
        layout::{Layout, TICKS},
        linear::{dot, scale},
        waveform::at_each_tick,
    },
    preprocessing::whitening::Whitener,
};

/// Bounds what a stored model may make the decoder allocate; trained models are far below.
pub(crate) const MOST_UNITS_PER_GROUP: usize = 128;

/// Keeps a waveform that is all noise from having no filter.
const LEAST_GAIN: f32 = 0.02;

/// What detecting a set of units takes.
#[derive(Clone, Debug)]
pub(crate) struct Bank {
    pub layout: Layout,
    /// The number of components.
    pub width: usize,
    /// Units by taps by components. A filter's output is its unit's *source*.
    pub filters: Vec<f32>,
    /// For each unit, samples by components.
    pub waveforms: Vec<Vec<f32>>,
    /// The height from which a peak of each source is a discharge.
    pub thresholds: Vec<f32>,
    /// The whitened energy of the noise in each waveform.
    pub noises: Vec<f32>,
}

impl Bank {
    /// The matched filters of `waveforms`, each with its threshold at a share of its height.
    ///
    /// `noises` are the whitened energies of the noise in the waveforms. A tap counts only by the
    /// share of it that is not noise, so a short action potential gets a short filter, and `noises`
    /// are left as much as still counts.
    pub fn matched(
        layout: Layout,
        waveforms: Vec<Vec<f32>>,
        threshold_shares: impl Iterator<Item = f32>,
        noises: &mut [f32],
        whitener: &Whitener,
    ) -> Self {
        let mut filters: Vec<f32> = waveforms
            .iter()
            .flat_map(|each| layout.pattern(each))
            .collect();
        let (size, whole_noises) = (whitener.size(), noises.to_vec());
        whitener.whiten(&mut filters);
        let shrink = |((pattern, noise), share): ((&mut [f32], &mut f32), f32)| {
            let (tap_noise, mut height) = (std::mem::take(noise) / layout.tap_count as f32, 0.0);
            for tap in pattern.chunks_exact_mut(size / layout.tap_count) {
                let energy = dot(tap, tap);
                let gain = (1.0 - tap_noise / energy).max(LEAST_GAIN);
                scale(tap, gain);
                (*noise, height) = (*noise + gain * tap_noise, height + gain * energy);
            }
            let length = dot(pattern, pattern).max(f32::MIN_POSITIVE).sqrt();
            scale(pattern, length.recip());
            share * height / length
        };
        let thresholds: Vec<f32> = filters
            .chunks_exact_mut(size)
            .zip(noises)
            .zip(threshold_shares)
            .map(shrink)
            .collect();
        whitener.finish_filters(&mut filters);
        Self {
            layout,
            width: size / layout.tap_count,
            thresholds,
            filters,
            waveforms,
            noises: whole_noises,
        }
    }

    pub fn unit_count(&self) -> usize {
        self.thresholds.len()
    }

    pub fn filter_spectra(&self) -> Filters {
        Filters::new(&self.filters, self.width, &self.layout)
    }

    /// What one discharge of each of `firing_units` adds to all the sources: firing units by rows by
    /// sources. `spectra` are the [`Self::filter_spectra`].
    pub fn responses(&self, spectra: &Filters, firing_units: Range<usize>) -> Vec<f32> {
        let margin = vec![0.0; self.layout.filter_reach() * self.width];
        let mut samples = margin.clone();
        for waveform in &self.waveforms[firing_units] {
            samples.extend_from_slice(waveform);
            samples.extend_from_slice(&margin);
        }
        spectra.sources(&samples)
    }
}

/// What each unit's discharge adds to all the sources.
#[derive(Clone, Debug, Default)]
pub(crate) struct Responses(pub Vec<[Vec<f32>; TICKS]>);

impl Responses {
    pub fn new(bank: &Bank, spectra: &Filters) -> Self {
        Self(Self::of(bank, spectra, 0..bank.unit_count()))
    }

    /// Works out those of the next `count` units, and says whether all are known now.
    pub fn extend(&mut self, bank: &Bank, spectra: &Filters, count: usize) -> bool {
        let (first, unit_count) = (self.0.len(), bank.unit_count());
        self.0.extend(Self::of(
            bank,
            spectra,
            first..unit_count.min(first + count),
        ));
        self.0.len() == unit_count
    }

    /// Those of some units.
    pub fn of(bank: &Bank, spectra: &Filters, units: Range<usize>) -> Vec<[Vec<f32>; TICKS]> {
        let (values, unit_count) = (bank.responses(spectra, units), bank.unit_count());
        let each = values.chunks_exact(bank.layout.response_length() * unit_count);
        each.map(|response| at_each_tick(response, unit_count))
            .collect()
    }
}
