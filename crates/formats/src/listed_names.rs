//! The names that a file lists for its numbered labels.

use myosyn_signal::{Meaning, MotionNames, Sort};

/// The names that a file lists apart from its numbered labels.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ListedNames {
    pub names: Vec<String>,
    /// The label of each name. It is empty where the file does not say.
    pub numbers: Vec<u16>,
}

impl ListedNames {
    /// The names in a file that uses these labels.
    pub fn for_labels(&self, mut used: Vec<u16>) -> MotionNames {
        used.order();
        used.dedup();
        let numbers = match self.numbers.is_empty() {
            true => numbers_of_list(&self.names, used),
            false => self.numbers.clone(),
        };
        let mut names = MotionNames::default();
        for (number, name) in numbers.into_iter().zip(&self.names) {
            names.set(number, name);
        }
        names
    }
}

/// The labels that a bare list of names is for, given the `used` ones, ascending. Python's lists
/// count from 0 and MATLAB's from 1, and either may leave rest out.
fn numbers_of_list(names: &[String], mut used: Vec<u16>) -> Vec<u16> {
    let (count, highest) = (
        names.len(),
        used.last().map_or(0, |&last| usize::from(last)),
    );
    let has_zero = used.first() == Some(&0);
    if count == used.len() {
        return used;
    }
    used.retain(|&number| number != 0);
    let lists_rest = names.iter().any(|name| Meaning::is_rest(name));
    match highest {
        _ if has_zero && lists_rest && highest < count => (0..=u16::MAX).take(count).collect(),
        _ if highest <= count => (1..=u16::MAX).take(count).collect(),
        _ if count == used.len() => used,
        _ => Vec::new(),
    }
}
