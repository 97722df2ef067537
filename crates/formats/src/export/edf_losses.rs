//! What writing EDF or BDF changed, in words.

use myosyn_signal::Channel;

use super::edf_labels::{ascii, fits};
use crate::{
    Import,
    edf::{PADDING, SIGNAL_WIDTHS},
    table::some_names,
    warning::Warning,
};

/// A rate that is off by less drifts by under a sample in an hour at 2048 Hz.
const EXACT_RATE_SHARE: f64 = 1e-7;

/// How a recording was written.
pub(super) struct Written<'a> {
    /// The EMG, and then the others.
    pub channels: &'a [&'a Channel],
    pub labels: &'a [String],
    /// For each channel, the most by which a sample was rounded.
    pub errors: &'a [f64],
    pub bits: usize,
    pub padding: usize,
    pub rate_hz: f64,
}

/// Rounded up to two significant digits.
fn bound(error: f64) -> f64 {
    let exponent = error.log10().floor() as i32 - 1;
    let digits = (error / 10_f64.powi(exponent)).ceil();
    // Parsing gives the number that prints in those digits, which multiplying may not.
    format!("{digits}e{exponent}").parse().unwrap_or(error)
}

impl Written<'_> {
    pub fn losses(&self, import: &Import) -> Vec<String> {
        let mut losses = Vec::new();
        losses.extend((self.padding > 0).then_some(Warning::Padding {
            padding: self.padding,
            mark: PADDING,
        }));
        let has_gap = |values: &[f32]| values.iter().any(|value| !value.is_finite());
        let gappy = import.auxiliary.iter().filter(|(_, all)| has_gap(all));
        let gappy: Vec<&String> = gappy.map(|(channel, _)| &channel.name).collect();
        losses.extend((!gappy.is_empty()).then(|| Warning::GapsWritten {
            names: some_names(gappy),
        }));
        losses.extend(self.rounding());
        let (rate_hz, written_hz) = (import.recording.montage().sample_rate_hz, self.rate_hz);
        let is_off = (written_hz / rate_hz - 1.0).abs() > EXACT_RATE_SHARE;
        losses.extend(is_off.then_some(Warning::RateRounded {
            rate_hz,
            written_hz,
        }));
        losses.extend(self.renaming());
        losses.iter().map(Warning::to_string).collect()
    }

    /// For each unit, the channel that suffers most.
    fn rounding(&self) -> Vec<Warning> {
        let mut worst: Vec<usize> = Vec::new();
        for (index, &error) in self.errors.iter().enumerate() {
            let unit = &self.channels[index].unit;
            match (worst.iter_mut()).find(|each| self.channels[**each].unit == *unit) {
                Some(known) if error > self.errors[*known] => *known = index,
                None if error > 0.0 => worst.push(index),
                _ => {}
            }
        }
        let warning = |index: usize| {
            let amount = format!(
                "{} {}",
                bound(self.errors[index]),
                self.channels[index].unit
            );
            Warning::Rounded {
                bits: self.bits,
                amount: amount.trim().into(),
                name: some_names([&self.labels[index]]),
            }
        };
        worst.into_iter().map(warning).collect()
    }

    fn renaming(&self) -> Vec<Warning> {
        let (mut names, mut labels, mut units) = (Vec::new(), Vec::new(), Vec::new());
        for (channel, label) in self.channels.iter().zip(self.labels) {
            if *label != channel.name.trim() {
                names.push(&channel.name);
                labels.push(label);
            }
            if !fits(&channel.unit, SIGNAL_WIDTHS[2]) && !units.contains(&&channel.unit) {
                units.push(&channel.unit);
            }
        }
        let written = |unit: &&String| format!("{:.1$}", ascii(unit), SIGNAL_WIDTHS[2]);
        let renamed = (!names.is_empty()).then(|| Warning::Relabelled {
            names: some_names(names),
            labels: some_names(labels),
        });
        let shortened = (!units.is_empty()).then(|| Warning::UnitsShortened {
            written: some_names(units.iter().map(written)),
            units: some_names(units),
        });
        renamed.into_iter().chain(shortened).collect()
    }
}
