//! Labels as a file has them: numbers, words or both.

use std::collections::BTreeMap;

use myosyn_signal::{Meaning, name_key};

use crate::listed_names::ListedNames;

/// One label. With neither a number nor a name it is the blank, which is always rest.
#[derive(Clone, Default)]
pub(super) struct Entry {
    pub number: Option<u16>,
    pub name: String,
    /// Whether it is a number that no label can be, such as a fraction.
    pub is_misfit: bool,
}

pub(super) struct FileLabels {
    /// The blank comes first.
    pub entries: Vec<Entry>,
    /// For each sample, the index of its entry.
    pub cells: Vec<u16>,
    indices: BTreeMap<String, u16>,
}

pub(super) const BLANK: u16 = 0;

impl Entry {
    pub fn spelling(&self) -> String {
        match self.number {
            Some(number) if self.name.is_empty() => number.to_string(),
            _ => self.name.clone(),
        }
    }

    pub fn is_word(&self) -> bool {
        self.number.is_none() && !self.name.is_empty()
    }
}

impl FileLabels {
    pub fn blank(sample_count: usize) -> Self {
        Self {
            entries: vec![Entry::default()],
            cells: vec![BLANK; sample_count],
            indices: BTreeMap::from([(String::new(), BLANK)]),
        }
    }

    /// Where there are `words`, the values count them from 1.
    pub fn of_values(values: &[f32], words: &[String]) -> Self {
        let mut labels = Self::blank(0);
        for run in values.chunk_by(|a, b| a.to_bits() == b.to_bits()) {
            let word = (run[0] as usize)
                .checked_sub(1)
                .and_then(|at| words.get(at));
            let index = match word {
                Some(word) => labels.index_of(word),
                None if run[0].is_nan() => BLANK,
                None => labels.index_of(&run[0].to_string()),
            };
            labels.cells.extend(run.iter().map(|_| index));
        }
        labels
    }

    /// The entry for a cell's text, which all spellings of one name or number share.
    pub fn index_of(&mut self, text: &str) -> u16 {
        let value: Option<f64> = text.trim().replace(',', ".").parse().ok();
        let number = value.and_then(|value| Some(value as u16).filter(|&n| f64::from(n) == value));
        let key = match number {
            _ if value.is_some_and(f64::is_nan) => return BLANK,
            Some(number) => number.to_string(),
            None => name_key(text),
        };
        if let Some(&index) = self.indices.get(&key) {
            return index;
        }
        let Ok(index) = u16::try_from(self.entries.len()) else {
            return BLANK;
        };
        self.indices.insert(key, index);
        self.entries.push(Entry {
            number,
            name: if number.is_some() { "" } else { text }.into(),
            is_misfit: value.is_some() && number.is_none(),
        });
        index
    }

    /// Forgets the entries that no sample has. None can be looked up afterwards.
    pub fn drop_unused(&mut self) {
        let mut moved = vec![BLANK; self.entries.len()];
        let mut kept = vec![Entry::default()];
        for cell in self.cells.iter_mut().filter(|cell| **cell != BLANK) {
            let old = usize::from(*cell);
            if moved[old] == BLANK {
                moved[old] = kept.len() as u16;
                kept.push(std::mem::take(&mut self.entries[old]));
            }
            *cell = moved[old];
        }
        self.entries = kept;
        self.indices.clear();
    }

    fn has_words(&self) -> bool {
        self.entries.iter().any(Entry::is_word)
    }

    /// Joins a column of numbers and one of their names, if that is what the two are.
    pub fn pair_with(&mut self, mut other: Self) -> bool {
        let is_swapped = self.has_words();
        let (numbers, words) = match is_swapped {
            true => (&other, &*self),
            false => (&*self, &other),
        };
        let mut word_of = vec![None; numbers.entries.len()];
        let mut number_of = vec![None; words.entries.len()];
        let agrees = |(&number, &word): (&u16, &u16)| {
            *word_of[usize::from(number)].get_or_insert(word) == word
                && (word == BLANK || *number_of[usize::from(word)].get_or_insert(number) == number)
        };
        if numbers.has_words() || !numbers.cells.iter().zip(&words.cells).all(agrees) {
            return false;
        }
        if is_swapped {
            std::mem::swap(self, &mut other);
        }
        for (entry, word) in self.entries.iter_mut().zip(word_of).skip(1) {
            let name = &other.entries[usize::from(word.unwrap_or(BLANK))].name;
            entry.name.clone_from(name);
        }
        true
    }

    pub fn name_from(&mut self, listed: &ListedNames) {
        let names = listed.for_labels(self.entries.iter().filter_map(|each| each.number).collect());
        for entry in &mut self.entries {
            if let Some(name) = entry.number.and_then(|number| names.get(number)) {
                entry.name = name.into();
            }
        }
    }

    /// The number at each sample, where these are repetitions.
    pub fn into_repetitions(self) -> Vec<u16> {
        let are_rest: Vec<bool> = (self.entries.iter())
            .map(|entry| entry.number == Some(0) || Meaning::is_rest(&entry.name))
            .collect();
        let numbers = super::numbering::numbers(&self.entries, &are_rest);
        let number = |&cell: &u16| numbers[usize::from(cell)];
        self.cells.iter().map(number).collect()
    }
}
