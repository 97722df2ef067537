//! From columns at their own rates to one recording.

use myosyn_messages::Text;
use myosyn_signal::{Channel, Montage, Recording, RecordingError};

use super::{
    Scan,
    resample::{Sinc, linear},
    sink::Destination,
};
use crate::{
    ChannelKind, Choices, Import, ReadError, Role, gaps, table::some_names, warning::Warning,
};

impl Scan {
    pub fn into_import(mut self, choices: &Choices) -> Result<Import, ReadError> {
        let emg_columns = self.columns_of(Role::Emg);
        let Some(main) = self.timing.main.filter(|_| !emg_columns.is_empty()) else {
            let names = self.columns.iter().map(|column| &column.name);
            return Err(match self.columns.len() {
                0 => RecordingError::Empty.into(),
                _ => ReadError::NoEmg(some_names(names).to_string()),
            });
        };
        let rate_hz = self.timing.rate_hz().ok_or(ReadError::UnknownRate)?;
        Recording::check_rate(rate_hz)?;
        let sample_count = self.sink.column_statistics[main].length;
        let labels = self.labels(sample_count, rate_hz, choices.events_as_labels)?;
        let slots = self.align_emg(&emg_columns, sample_count, rate_hz);
        let auxiliary = self.auxiliary(sample_count);
        let discharges = |column| {
            let values = self.sink.values(column).into_iter().enumerate();
            values
                .filter(|(_, value)| *value > 0.5)
                .map(|(sample, _)| sample)
                .collect()
        };
        let trains =
            (0..self.columns.len()).filter(|&at| self.assignments[at].role == Role::Discharges);
        let stored_units = trains.map(discharges).collect();

        let (mut warnings, column_statistics) = (self.warnings, &self.sink.column_statistics);
        let is_gappy = |&column: &usize| {
            column_statistics[column].missing_count > 0 || column_statistics[column].length == 0
        };
        let mut emg = self.sink.store.into_matrix(&slots, sample_count);
        if emg_columns.iter().any(is_gappy) {
            warnings.extend(gaps::bridge(emg.view_mut(), rate_hz)?);
        }
        let channels: Vec<_> = emg_columns
            .iter()
            .map(|&at| self.columns[at].channel())
            .collect();
        let first_unit = &channels[0].unit;
        if let Some(other) = channels.iter().find(|channel| channel.unit != *first_unit) {
            warnings.push(
                Warning::MixedUnits {
                    units: some_names([first_unit, &other.unit]),
                }
                .into(),
            );
        }
        let montage = Montage::new(rate_hz, channels, self.description.grids);
        let mut recording = Recording::new(montage, emg)?.with_simulated(self.simulated);
        if let Some(labels) = labels {
            let labels = labels.into_labels(&recording, choices.rest.as_deref(), &mut warnings)?;
            recording = recording.with_labels(labels)?;
        }
        Ok(Import {
            recording,
            stored_units,
            auxiliary,
            annotations: self.description.annotations,
            warnings: Text::all_in_english(&warnings),
            warning_texts: warnings,
        })
    }

    /// Where each EMG sample falls among a column's samples, unless they go together.
    pub(super) fn positions(&self, column: usize) -> Option<impl Fn(usize) -> f64 + '_> {
        let main = self.timing.main?;
        let timelines = self.timing.timeline(main).zip(self.timing.timeline(column));
        let timelines = timelines.filter(|(main, own)| main != own);
        let ratio = self.timing.rates_hz[column]? / self.timing.rate_hz()?;
        let position = move |sample: usize| match timelines {
            Some((main, own)) => own.position(main.time(sample)),
            None => sample as f64 * ratio,
        };
        let last = self.sink.column_statistics[main].length.saturating_sub(1);
        let is_apart = |sample: usize| (position(sample) - sample as f64).abs() > 0.5;
        [0, last / 2, last]
            .into_iter()
            .any(is_apart)
            .then_some(position)
    }

    /// Brings every EMG channel into line with the fastest, and gives their slots.
    fn align_emg(&mut self, columns: &[usize], sample_count: usize, rate_hz: f64) -> Vec<usize> {
        let (mut slots, mut sinc) = (Vec::new(), None);
        let (mut resampled, mut fitted) = (Vec::new(), Vec::new());
        for &column in columns {
            let Destination::Slot(slot) = self.sink.destinations[column] else {
                continue;
            };
            slots.push(slot);
            if self.positions(column).is_none()
                && self.sink.column_statistics[column].length >= sample_count
            {
                continue;
            }
            let (values, samples) = (self.sink.values(column), 0..sample_count);
            let name = self.columns[column].name.clone();
            let aligned: Vec<f64> = if let Some(position) = self.positions(column) {
                resampled.push(name);
                let sinc = sinc.get_or_insert_with(Sinc::new);
                samples
                    .map(|sample| sinc.at(&values, position(sample)))
                    .collect()
            } else {
                fitted.push(name);
                samples
                    .map(|sample| linear(&values, sample as f64).into())
                    .collect()
            };
            self.sink.store.write(slot, 0, &aligned);
        }
        if !resampled.is_empty() {
            let names = some_names(resampled);
            self.warnings
                .push(Warning::Resampled { names, rate_hz }.into());
        }
        if !fitted.is_empty() {
            let names = some_names(fitted);
            self.warnings.push(Warning::Held { names }.into());
        }
        slots
    }

    fn auxiliary(&mut self, sample_count: usize) -> Vec<(Channel, Vec<f32>)> {
        let mut channels = Vec::new();
        for column in 0..self.columns.len() {
            if self.assignments[column].role.kind() == Some(ChannelKind::Auxiliary) {
                let mut values = self.sink.values(column);
                if let Some(position) = self.positions(column) {
                    values = (0..sample_count)
                        .map(|at| linear(&values, position(at)))
                        .collect();
                }
                values.resize(sample_count, values.last().copied().unwrap_or(f32::NAN));
                channels.push((self.columns[column].channel(), values));
            }
        }
        channels
    }
}
