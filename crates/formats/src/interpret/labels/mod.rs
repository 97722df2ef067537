//! The cued motions, from a column or from events.

mod events;
mod file_labels;
mod numbering;
mod strays;

pub(crate) use events::cue_text;
use file_labels::FileLabels;
pub(crate) use strays::MOST_STRAYS;

use super::{Scan, are_as_long};
use crate::{ReadError, Role, table::key, warning::Warning};

/// A file's labels, before it is known which of them is rest.
pub(super) struct Cued {
    motions: FileLabels,
    repetitions: Vec<u16>,
}

impl Scan {
    pub(super) fn labels(
        &mut self,
        sample_count: usize,
        rate_hz: f64,
        takes_events: bool,
    ) -> Result<Option<Cued>, ReadError> {
        let Some(motions) = self
            .label_column(Role::Label, sample_count)?
            .filter(|_| !takes_events)
        else {
            let annotations = &mut self.description.annotations;
            return events::cued(annotations, sample_count, rate_hz, takes_events);
        };
        let repetitions = self.label_column(Role::Repetition, sample_count)?;
        Ok(Some(Cued {
            motions,
            repetitions: repetitions.map_or(Vec::new(), |each| each.into_repetitions()),
        }))
    }

    fn label_column(
        &mut self,
        role: Role,
        sample_count: usize,
    ) -> Result<Option<FileLabels>, ReadError> {
        let all = self.columns_of(role);
        // The corrected one of Ninapro's two, or else the one that is stated to be it.
        let rank = |&&column: &&usize| {
            (
                !self.assignments[column].is_stated,
                !key(&self.columns[column].name).starts_with("rest"),
            )
        };
        let Some(&column) = all.iter().min_by_key(rank) else {
            return Ok(None);
        };
        let mut labels = self.read_labels(column, sample_count)?;
        let has_words = |column| self.sink.vocabularies.contains_key(column);
        let partner = (all.iter().find(|&&other| other != column))
            .filter(|&other| all.len() == 2 && (has_words(other) || has_words(&column)));
        let partner = partner.and_then(|&other| self.read_labels(other, sample_count).ok());
        let is_paired = partner.is_some_and(|partner| labels.pair_with(partner));
        if all.len() > 1 && !is_paired {
            let (role, name) = (role.name(), self.columns[column].name.clone());
            self.warnings
                .push(Warning::SharedRole { role, name }.into());
        }
        Ok(Some(labels))
    }

    fn read_labels(&mut self, column: usize, sample_count: usize) -> Result<FileLabels, ReadError> {
        let name = self.columns[column].name.clone();
        let values = self.sink.values(column);
        if !self.sink.column_statistics[column].holds_labels() {
            return Err(ReadError::BadLabels(name));
        }
        let words = self.sink.vocabularies.get(&column);
        let mut labels = FileLabels::of_values(&values, words.map_or(&[], Vec::as_slice));
        let is_of_motions = self.assignments[column].role == Role::Label;
        let strays = strays::mend(&mut labels, is_of_motions);
        if let Some(&sample) = strays.first() {
            let (name, count) = (name.clone(), strays.len());
            let warning = Warning::StrayLabels {
                name,
                count,
                sample,
            };
            self.warnings.push(warning.into());
        }
        let cells = std::mem::take(&mut labels.cells);
        let at = |index: usize| cells.get(index).or(cells.last()).copied().unwrap_or(0);
        labels.cells = match self.positions(column) {
            Some(position) => (0..sample_count)
                .map(|sample| at(position(sample) as usize))
                .collect(),
            None if are_as_long(cells.len(), sample_count) => (0..sample_count).map(at).collect(),
            None => return Err(ReadError::BadLabels(name)),
        };
        labels.drop_unused();
        labels.name_from(&self.columns[column].listed_names);
        Ok(labels)
    }
}
