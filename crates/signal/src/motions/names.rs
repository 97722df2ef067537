//! The names that a file gives its motions.

use serde::{Deserialize, Serialize};

use super::name_key;
use crate::RecordingError;

const NUMBERED: &str = "Motion ";
const LONGEST_NAME: usize = 100;

/// The names of those labels that have one.
///
/// A label that differs from the file's own number, because rest has to be 0, is named after that
/// number: `Motion 0`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct MotionNames(Vec<(u16, String)>);

impl MotionNames {
    /// What a motion that has only a number is called.
    pub fn of_number(number: u16) -> String {
        format!("{NUMBERED}{number}")
    }

    /// The number in a name that [`Self::of_number`] gave.
    pub fn number_in(name: &str) -> Option<u16> {
        name.strip_prefix(NUMBERED)?.parse().ok()
    }

    /// Names a label. A name that is empty, or only repeats the label, is none.
    pub fn set(&mut self, label: u16, name: &str) {
        let name: String = name.chars().take(LONGEST_NAME).collect();
        let name = name.replace(char::is_control, " ").trim().to_owned();
        let index = self.0.partition_point(|(each, _)| *each < label);
        if self.get(label).is_some() {
            self.0.remove(index);
        }
        if !name.is_empty() && Self::number_in(&name) != Some(label) {
            self.0.insert(index, (label, name));
        }
    }

    /// Keeps the names of only some labels.
    pub fn retain(&mut self, is_kept: impl Fn(u16) -> bool) {
        self.0.retain(|(label, _)| is_kept(*label));
    }

    /// Whether no label has a name.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Each label that has a name, ascending, with that name.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (u16, &str)> + Clone {
        self.0.iter().map(|(label, name)| (*label, name.as_str()))
    }

    /// A label's name, if it has one.
    pub fn get(&self, label: u16) -> Option<&str> {
        let index = self.0.partition_point(|(each, _)| *each < label);
        let (found, name) = self.0.get(index)?;
        (*found == label).then_some(name)
    }

    /// The same, unless that name is only a number.
    pub fn word(&self, label: u16) -> Option<&str> {
        self.get(label)
            .filter(|name| Self::number_in(name).is_none())
    }

    /// What to call a motion: its name, or else `Motion 3`.
    pub fn title(&self, label: u16) -> String {
        self.get(label)
            .map_or_else(|| Self::of_number(label), String::from)
    }

    /// The number that the file has for a label.
    pub fn number_in_file(&self, label: u16) -> u16 {
        self.get(label).and_then(Self::number_in).unwrap_or(label)
    }

    /// A label as the file has it: a word or a number.
    pub fn spelling(&self, label: u16) -> String {
        self.word(label)
            .map_or_else(|| self.number_in_file(label).to_string(), String::from)
    }

    /// The label that a person means by a name, or by a number of the file's.
    ///
    /// # Errors
    /// Where it is neither a number nor one of the names.
    pub fn label_of(&self, wanted: &str) -> Result<u16, RecordingError> {
        let (key, number) = (name_key(wanted), wanted.trim().parse().ok());
        let is_meant = |&(_, name): &(u16, &str)| {
            name_key(name) == key || (number.is_some() && Self::number_in(name) == number)
        };
        let named = self.iter().find(is_meant).map(|(label, _)| label);
        named.or(number).ok_or_else(|| {
            let words = self.iter().filter_map(|(label, _)| self.word(label));
            let names: Vec<String> = words.map(String::from).collect();
            let wanted = wanted.into();
            match names.is_empty() {
                true => RecordingError::NoNames { wanted },
                false => RecordingError::UnknownName { wanted, names },
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_is_found_by_its_name_or_by_the_number_in_its_file() {
        let mut names = MotionNames::default();
        for (label, name) in [
            (4, "Motion 0"),
            (0, "Motion 2"),
            (1, "Puño"),
            (3, "Motion 3"),
        ] {
            names.set(label, name);
        }
        assert_eq!(names.iter().count(), 3);
        assert_eq!(
            ["0", "2", "3", "PUNO"].map(|wanted| names.label_of(wanted).unwrap()),
            [4, 0, 3, 1]
        );
        let error = names.label_of("fist").unwrap_err().to_string();
        assert!(
            error.contains("\"fist\"") && error.contains("Puño"),
            "{error}"
        );
    }
}
