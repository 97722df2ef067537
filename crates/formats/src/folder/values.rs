//! Appending one file's values to those of the files before it.

use std::collections::BTreeMap;

use myosyn_messages::Text;
use myosyn_signal::Sort;

use super::files::Files;
use crate::{
    ReadError, Role,
    column::Column,
    interpret::{SampleSink, rate_of_stamps, role_by_name},
    listed_names::ListedNames,
    warning::Warning,
};

/// Clocks that disagree by less run at one rate.
const RATE_TOLERANCE_SHARE: f64 = 0.05;

/// One of the recordings.
pub(super) struct Part {
    pub member: usize,
    /// For each joined column, which of its own that is.
    pub order: Vec<usize>,
    pub motion: String,
    pub repetition: usize,
}

pub(super) fn is_same_rate(one: Option<f64>, other: Option<f64>) -> bool {
    one.zip(other)
        .is_none_or(|(one, other)| (one / other - 1.0).abs() <= RATE_TOLERANCE_SHARE)
}

/// A column, as far as it has been joined.
#[derive(Default)]
struct Joined {
    role: Option<Role>,
    sample_rate_hz: Option<f64>,
    length: usize,
    /// Each file numbers its words anew. Here the numbers count from 1 over all of them.
    words: BTreeMap<String, usize>,
    /// The names that all the files list alike. Where they differ, each file's numbers become its names.
    listed_names: ListedNames,
    /// The rate that the first file's stamps give, in their own unit.
    stamp_rate: Option<f64>,
    /// What a time, a counter or a repetition goes on from.
    next_value: Option<f64>,
}

impl Joined {
    fn new(column: &Column) -> Self {
        Self {
            role: role_by_name(column),
            listed_names: column.listed_names.clone(),
            sample_rate_hz: column.sample_rate_hz,
            ..Self::default()
        }
    }

    fn number_of(&mut self, word: &str) -> f64 {
        let next = self.words.len() + 1;
        *self.words.entry(word.into()).or_insert(next) as f64
    }

    /// Makes a file's values fit those before them.
    fn adapt(
        &mut self,
        values: &mut [f64],
        words: Option<&Vec<String>>,
        listed: &ListedNames,
    ) -> Result<(), ReadError> {
        let highest = |values: &[f64]| {
            values
                .iter()
                .copied()
                .filter(|value| value.is_finite())
                .reduce(f64::max)
        };
        if words.is_some() || self.role == Some(Role::Label) {
            let used = values
                .chunk_by(|one, next| one == next)
                .filter(|run| run[0].is_finite());
            let names = (*listed != self.listed_names)
                .then(|| listed.for_labels(used.map(|run| run[0] as u16).collect()));
            let mut last = (f64::NAN, f64::NAN);
            for value in values.iter_mut().filter(|value| value.is_finite()) {
                if *value != last.0 {
                    let word = words.and_then(|words| words.get((*value as usize).checked_sub(1)?));
                    let name = names.as_ref().and_then(|names| names.get(*value as u16));
                    last = (
                        *value,
                        match word.map(String::as_str).or(name) {
                            Some(word) => self.number_of(word),
                            None if *value == 0.0 => 0.0,
                            None => self.number_of(&value.to_string()),
                        },
                    );
                }
                *value = last.1;
            }
        } else if self.role == Some(Role::Repetition) {
            let used = self.next_value.unwrap_or(0.0);
            if values.iter().any(|&value| value > 0.0 && value <= used) {
                values
                    .iter_mut()
                    .filter(|value| **value > 0.0)
                    .for_each(|value| *value += used);
            }
            self.next_value = highest(values).map(|own| own.max(used));
        } else if let Some(rate) = rate_of_stamps(values, self.role) {
            if !is_same_rate(Some(*self.stamp_rate.get_or_insert(rate)), Some(rate)) {
                return Err(ReadError::UnlikeRate);
            }
            let shift = self
                .next_value
                .zip(values.iter().find(|value| value.is_finite()))
                .map_or(0.0, |(next, first)| next - first);
            values.iter_mut().for_each(|value| *value += shift);
            self.next_value = values.iter().find(|value| value.is_finite()).map(|first| {
                (first + values.len() as f64 / rate).max(highest(values).unwrap_or(*first))
            });
        }
        Ok(())
    }

    fn append(&mut self, column: usize, values: &[f64], sink: &mut SampleSink) {
        sink.take(column, self.length, values);
        self.length += values.len();
    }
}

pub(super) struct Joiner {
    columns: Vec<Joined>,
    /// How many of them the files have. Any others come from the files' names.
    own_count: usize,
}

impl Joiner {
    pub fn new(columns: &[Column], own_count: usize) -> Self {
        Self {
            columns: columns.iter().map(Joined::new).collect(),
            own_count,
        }
    }

    /// Returns what the file warns of.
    pub fn add(
        &mut self,
        files: &Files,
        part: &Part,
        sink: &mut SampleSink,
    ) -> Result<Vec<Text>, ReadError> {
        let sheet = files.sheet(part.member)?;
        if sheet.columns.len() != self.own_count {
            return Err(ReadError::Unreadable);
        }
        let mut own = sink.for_part(&part.order);
        (sheet.read_samples)(&mut own)?;
        let mut all = own.take_part();
        let lengths: Vec<usize> = part.order.iter().map(|&index| all[index].len()).collect();
        let rates_hz: Vec<Option<f64>> = self
            .columns
            .iter()
            .map(|column| column.sample_rate_hz)
            .collect();
        let length_at = |rate_hz| {
            let alike = lengths
                .iter()
                .zip(&rates_hz)
                .filter(|(_, own_hz)| **own_hz == rate_hz);
            alike.map(|(length, _)| *length).max().unwrap_or(0)
        };
        for (index, column) in self.columns.iter_mut().enumerate() {
            let length = length_at(column.sample_rate_hz);
            let values = match part.order.get(index) {
                Some(&own_index) => {
                    let mut values = std::mem::take(&mut all[own_index]);
                    column.adapt(
                        &mut values,
                        own.vocabularies.get(&own_index),
                        &sheet.columns[own_index].listed_names,
                    )?;
                    // Or a column that ends early would run ahead of the others from here on.
                    let is_cue = matches!(column.role, Some(Role::Label | Role::Repetition));
                    values.resize(
                        length,
                        values
                            .last()
                            .copied()
                            .filter(|_| is_cue)
                            .unwrap_or(f64::NAN),
                    );
                    values
                }
                None if index == self.own_count => vec![column.number_of(&part.motion); length],
                None => vec![part.repetition as f64; length],
            };
            column.append(index, &values, sink);
        }
        let is_short = |(column, length): (&Column, &usize)| {
            column.promised_count.is_some_and(|count| count > *length)
        };
        if part
            .order
            .iter()
            .map(|&index| &sheet.columns[index])
            .zip(&lengths)
            .any(is_short)
        {
            own.warnings.push(Warning::CutFile.into());
        }
        Ok(own.warnings)
    }

    pub fn finish(self, sink: &mut SampleSink) {
        for (index, column) in self
            .columns
            .into_iter()
            .enumerate()
            .filter(|(_, column)| !column.words.is_empty())
        {
            let mut words: Vec<_> = column.words.into_iter().collect();
            words.order_by_key(|(_, number)| *number);
            sink.vocabularies
                .insert(index, words.into_iter().map(|(word, _)| word).collect());
        }
    }
}
