//! Where readers deliver their samples.

use std::collections::BTreeMap;

use myosyn_messages::{Text, english};

use super::{
    labels::MOST_STRAYS,
    roles::RoleAssignment,
    statistics::{ColumnStatistics, Outline, StepPattern},
    store::Store,
    waveform::Waveform,
};
use crate::{ReadError, Role, column::Column, limits};

/// What a file is read for. Only loading keeps its samples.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Describe,
    Preview,
    Load,
}

pub(super) enum Destination {
    Nowhere,
    Slot(usize),
    Apart(Vec<f32>),
}

pub(crate) struct SampleSink {
    pub(super) column_statistics: Vec<ColumnStatistics>,
    pub(super) destinations: Vec<Destination>,
    pub(super) store: Store,
    roles: Vec<Role>,
    /// In place of all else, every value of one of several files that are joined.
    part: Option<Vec<Vec<f64>>>,
    stray_count: usize,
    /// For a column of words, the word that each number from 1 stands for.
    pub(crate) vocabularies: BTreeMap<usize, Vec<String>>,
    pub(crate) warnings: Vec<Text>,
}

impl SampleSink {
    pub(super) fn new(
        columns: &[Column],
        assignments: &[RoleAssignment],
        purpose: Purpose,
    ) -> Result<Self, ReadError> {
        limits::check_values(
            columns
                .iter()
                .map(|column| column.sample_count as u64)
                .sum(),
        )?;
        let all = || columns.iter().zip(assignments);
        let has_role =
            |role| move |(_, assignment): &(&Column, &RoleAssignment)| assignment.role == role;
        // Stamps cost twice what samples do, so no more are kept than the rates need.
        let mut stamps_allowed = match all().find(has_role(Role::Emg)) {
            Some((emg, _)) if emg.sample_rate_hz.is_some() => 1,
            _ => usize::MAX,
        };
        let (mut column_statistics, mut destinations, mut slot_count) = (Vec::new(), Vec::new(), 0);
        for (column, assignment @ &RoleAssignment { role, is_open, .. }) in all() {
            let keeps_stamps = role == Role::Time && stamps_allowed > 0;
            stamps_allowed -= usize::from(keeps_stamps);
            let steps = match role {
                _ if is_open => Some(StepPattern::new(None, true)),
                _ if role.kind().is_some() || role == Role::Ignored => None,
                _ => Some(StepPattern::new(Some(role), keeps_stamps)),
            };
            let outline = (purpose == Purpose::Preview).then(|| Outline::new(column.sample_count));
            column_statistics.push(ColumnStatistics {
                steps,
                outline,
                waveform: Waveform::new(column.sample_count),
                ..ColumnStatistics::default()
            });
            destinations.push(match role {
                _ if purpose != Purpose::Load => Destination::Nowhere,
                _ if assignment.may_be_emg() => {
                    slot_count += 1;
                    Destination::Slot(slot_count - 1)
                }
                Role::Time | Role::Counter | Role::Annotation | Role::Source | Role::Ignored => {
                    Destination::Nowhere
                }
                _ => Destination::Apart(limits::zeros(column.sample_count)?),
            });
        }
        let lengths = all()
            .filter(has_role(Role::Emg))
            .map(|(column, _)| column.sample_count);
        let row_count = lengths.max().unwrap_or(0);
        if purpose == Purpose::Load {
            check_evenness(columns, assignments, row_count)?;
        }
        Ok(Self {
            column_statistics,
            destinations,
            store: Store::new(slot_count, row_count)?,
            roles: assignments
                .iter()
                .map(|assignment| assignment.role)
                .collect(),
            part: None,
            stray_count: 0,
            vocabularies: BTreeMap::new(),
            warnings: Vec::new(),
        })
    }

    /// A sink for one of several files. `order` says which of its columns each of ours is.
    pub(crate) fn for_part(&self, order: &[usize]) -> Self {
        let mut roles = vec![Role::Ignored; order.len()];
        order
            .iter()
            .zip(&self.roles)
            .for_each(|(&own, &role)| roles[own] = role);
        Self {
            column_statistics: Vec::new(),
            destinations: Vec::new(),
            store: Store::default(),
            roles,
            stray_count: 0,
            part: Some(vec![Vec::new(); order.len()]),
            vocabularies: BTreeMap::new(),
            warnings: Vec::new(),
        }
    }

    /// Gives up the values of each column of a sink that [`Self::for_part`] made.
    pub(crate) fn take_part(&mut self) -> Vec<Vec<f64>> {
        self.part.take().unwrap_or_default()
    }

    /// Whether it matters what a column holds.
    pub(crate) fn is_wanted(&self, column: usize) -> bool {
        self.roles[column] != Role::Ignored
    }

    /// Whether a word among a column's numbers may pass for a stray label, as a few do.
    pub(crate) fn takes_stray(&mut self, column: usize) -> bool {
        let holds_labels = matches!(self.roles[column], Role::Label | Role::Repetition);
        self.stray_count += usize::from(holds_labels);
        holds_labels && self.stray_count <= MOST_STRAYS
    }

    /// Takes a column's values from sample `first` on.
    pub(crate) fn take(&mut self, column: usize, first: usize, values: &[f64]) {
        if let Some(part) = &mut self.part {
            let (kept, end) = (&mut part[column], first + values.len());
            kept.resize(kept.len().max(end), f64::NAN);
            return kept[first..end].copy_from_slice(values);
        }
        self.column_statistics[column].take(first, values);
        match &mut self.destinations[column] {
            Destination::Nowhere => {}
            Destination::Slot(slot) => self.store.write(*slot, first, values),
            Destination::Apart(kept) => {
                let pairs = kept.iter_mut().skip(first).zip(values);
                pairs.for_each(|(kept, &value)| *kept = value as f32);
            }
        }
    }

    /// Gives up a column's values.
    pub(super) fn values(&mut self, column: usize) -> Vec<f32> {
        let length = self.column_statistics[column].length;
        match &mut self.destinations[column] {
            Destination::Nowhere => Vec::new(),
            Destination::Slot(slot) => self.store.read(*slot, length),
            Destination::Apart(kept) => {
                kept.truncate(length);
                std::mem::take(kept)
            }
        }
    }
}

/// Every signal is brought to the EMG's length, which must not turn a small file into a huge one.
fn check_evenness(
    columns: &[Column],
    assignments: &[RoleAssignment],
    row_count: usize,
) -> Result<(), ReadError> {
    const GREATEST_GROWTH: u64 = 64;
    let signals = (columns.iter().zip(assignments))
        .filter(|(_, assignment)| assignment.role.kind().is_some());
    let held: u64 = signals
        .clone()
        .map(|(column, _)| column.sample_count as u64)
        .sum();
    let found = signals.count() as u64 * row_count as u64;
    let most = GREATEST_GROWTH * held;
    limits::check_values(found)?;
    (found <= most).then_some(()).ok_or(ReadError::Limit {
        what: english!("limit-resampled"),
        found,
        most,
    })
}
