//! The cued motions, from a column or from events.

use myosyn_messages::Text;
use myosyn_signal::{Labels, Sort};

use super::{Scan, are_as_long};
use crate::{
    Annotation, ReadError, Role,
    error::Cause,
    table::{key, some_names},
    warning::Warning,
};

const REST_WORDS: [&str; 7] = [
    "rest", "relax", "relaxed", "idle", "neutral", "none", "nomotion",
];

/// How a cue is written in formats that have only events.
pub(crate) fn cue_text(motion: u16, repetition: u16) -> String {
    match repetition {
        0 => format!("motion {motion}"),
        _ => format!("motion {motion} repetition {repetition}"),
    }
}

fn cue_of(annotation: &Annotation) -> Option<(u16, u16)> {
    let numbers = annotation.text.strip_prefix("motion ")?;
    let (motion, repetition) = numbers.split_once(" repetition ").unwrap_or((numbers, "0"));
    annotation.duration_s?;
    Some((motion.parse().ok()?, repetition.parse().ok()?))
}

/// The label of each word, and a sentence that says so. Words are numbered in alphabetical order,
/// so that files which cue the same motions in another order agree.
fn number_words(words: &[String]) -> (Vec<u16>, Option<Text>) {
    let is_rest = |word: &str| REST_WORDS.contains(&key(word).as_str());
    if let Some(numbers) = (words.iter())
        .map(|word| word.parse().ok().or(is_rest(word).then_some(0)))
        .collect()
    {
        return (numbers, None);
    }
    let mut sorted: Vec<&String> = words.iter().filter(|word| !is_rest(word)).collect();
    sorted.order();
    sorted.dedup();
    let label = |word| {
        sorted
            .binary_search(&word)
            .map_or(0, |at| (at + 1).min(65_535) as u16)
    };
    let sentence = Warning::NumberedWords {
        words: some_names(&sorted),
    }
    .into();
    (words.iter().map(label).collect(), Some(sentence))
}

impl Scan {
    pub(super) fn labels(
        &mut self,
        sample_count: usize,
        rate_hz: f64,
        takes_events: bool,
    ) -> Result<Option<Labels>, ReadError> {
        let Some(motions) = self
            .label_column(Role::Label, sample_count)?
            .filter(|_| !takes_events)
        else {
            return self.labels_of_events(sample_count, rate_hz, takes_events);
        };
        let repetitions = self.label_column(Role::Repetition, sample_count)?;
        Ok(Some(Labels::new(motions, repetitions.unwrap_or_default())))
    }

    fn label_column(
        &mut self,
        role: Role,
        sample_count: usize,
    ) -> Result<Option<Vec<u16>>, ReadError> {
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
        let name = self.columns[column].name.clone();
        if all.len() > 1 {
            self.warnings.push(
                Warning::SharedRole {
                    role: role.name(),
                    name: name.clone(),
                }
                .into(),
            );
        }
        let values = self.sink.values(column);
        if !self.sink.column_statistics[column].holds_labels() {
            return Err(ReadError::BadLabels(name));
        }
        let (numbers, sentence) = match self.sink.vocabularies.get(&column) {
            Some(words) => number_words(words),
            None => Default::default(),
        };
        self.warnings.extend(sentence);
        // An empty cell, which is NaN, becomes rest.
        let label = |value: f32| match (value as usize).checked_sub(1) {
            Some(word) if !numbers.is_empty() => numbers.get(word).copied().unwrap_or(0),
            _ => value as u16,
        };
        let at = |index: usize| {
            values
                .get(index)
                .or(values.last())
                .map_or(0, |&value| label(value))
        };
        let labels = match self.positions(column) {
            Some(position) => (0..sample_count)
                .map(|sample| at(position(sample) as usize))
                .collect(),
            None if are_as_long(values.len(), sample_count) => (0..sample_count).map(at).collect(),
            None => return Err(ReadError::BadLabels(name)),
        };
        Ok(Some(labels))
    }

    fn labels_of_events(
        &mut self,
        sample_count: usize,
        rate_hz: f64,
        takes_all: bool,
    ) -> Result<Option<Labels>, ReadError> {
        let annotations = &mut self.description.annotations;
        let mut cues: Vec<Option<(u16, u16)>> = annotations.iter().map(cue_of).collect();
        if takes_all {
            let texts: Vec<String> = annotations.iter().map(|each| each.text.clone()).collect();
            let (numbers, sentence) = number_words(&texts);
            cues = numbers
                .into_iter()
                .map(|motion| Some((motion, 0)))
                .collect();
            self.warnings.extend(sentence);
        }
        if takes_all && cues.is_empty() {
            return Err(ReadError::BadChoice(Cause::NoEvents.to_string()));
        }
        if cues.iter().all(Option::is_none) {
            return Ok(None);
        }
        let mut labels = Labels::new(vec![0; sample_count], vec![0; sample_count]);
        // From the last back, since each one ends where the next begins at the latest.
        let mut next = sample_count;
        for (annotation, cue) in annotations.iter().zip(&cues).rev() {
            if let Some((motion, repetition)) = *cue {
                let start = annotation.sample.min(next);
                let duration_s = annotation.duration_s.filter(|&duration_s| duration_s > 0.0);
                let length =
                    duration_s.map_or(usize::MAX, |time_s| (time_s * rate_hz).round() as usize);
                let samples = start..start.saturating_add(length).min(next);
                labels.motions[samples.clone()].fill(motion);
                labels.repetitions[samples].fill(repetition);
                next = start;
            }
        }
        if labels.repetitions.iter().all(|&repetition| repetition == 0) {
            labels.repetitions.clear();
        }
        annotations.retain(|annotation| cue_of(annotation).is_none());
        Ok(Some(labels))
    }
}
