//! Settling which label is rest, and numbering the motions so that rest is 0.

use myosyn_messages::Text;
use myosyn_signal::{LabelLevels, Labels, Meaning, MotionNames, Recording, Sort, name_key};

use super::{
    Cued,
    file_labels::{Entry, FileLabels},
};
use crate::{
    ReadError,
    error::Cause,
    table::{quotation, some_names},
    warning::Warning,
};

impl Cued {
    /// Rest is the label that is `wanted`, or has one of rest's names, or is 0, or is silent.
    pub fn into_labels(
        self,
        recording: &Recording,
        wanted: Option<&str>,
        warnings: &mut Vec<Text>,
    ) -> Result<Labels, ReadError> {
        let FileLabels {
            entries, mut cells, ..
        } = self.motions;
        let mut are_rest = match wanted {
            Some(wanted) => chosen_rest(&entries, wanted)?,
            None => usual_rest(&entries),
        };
        let rest = (1..entries.len()).find(|&index| are_rest[index]);
        // A name outranks the signal, which then only gives a warning.
        let is_stated = rest.is_some_and(|rest| Meaning::is_rest(&entries[rest].name));
        let is_unmarked = rest.is_some_and(|rest| fills_the_gaps(&cells, rest as u16));
        let is_open = wanted.is_none() && !is_stated && !is_unmarked;
        let levels = LabelLevels::of(recording.emg(), recording.montage().sample_rate_hz, &cells);
        let resting = rest.or(cells.contains(&0).then_some(0));
        let silent = match resting {
            Some(resting) => levels.quieter_than(resting as u16),
            None => levels.silent().filter(|_| is_open),
        };
        if let Some(silent) = silent
            .map(usize::from)
            .filter(|&index| index > 0 && !are_rest[index])
        {
            let label = quotation(&entries[silent].spelling());
            if is_open && Meaning::of(&entries[silent].name).is_none() {
                are_rest = (0..entries.len()).map(|index| index == silent).collect();
                warnings.push(Warning::SilentRest { label }.into());
            } else if resting.is_some() {
                warnings.push(Warning::LoudRest { label }.into());
            }
        }
        let numbers = numbers(&entries, &are_rest);
        let names = names(&entries, &numbers);
        warnings.extend(renumbering(&entries, &numbers, &names).map(Text::from));
        for cell in &mut cells {
            *cell = numbers[usize::from(*cell)];
        }
        Ok(Labels::new(cells, self.repetitions).with_names(names))
    }
}

/// Whether a label lies between all the cues of several others. It then stands for the time that is
/// not marked, which is no motion however much happens in it.
fn fills_the_gaps(cells: &[u16], label: u16) -> bool {
    let mut others = cells.iter().filter(|&&cell| cell != label);
    let first = others.next();
    others.any(|other| Some(other) != first)
        && (cells.windows(2)).all(|pair| pair[0] == pair[1] || pair.contains(&label))
}

/// Those with a name of rest's, and 0 unless it has another name or the file numbers rest otherwise.
fn usual_rest(entries: &[Entry]) -> Vec<bool> {
    let mut are_rest: Vec<bool> = (entries.iter())
        .map(|entry| Meaning::is_rest(&entry.name))
        .collect();
    let is_named = are_rest.contains(&true);
    for (is_rest, entry) in are_rest.iter_mut().zip(entries) {
        let may_be_rest =
            || entry.name.is_empty() || !is_named && Meaning::of(&entry.name).is_none();
        *is_rest |= entry.number == Some(0) && may_be_rest();
    }
    are_rest
}

fn chosen_rest(entries: &[Entry], wanted: &str) -> Result<Vec<bool>, ReadError> {
    let (key, number) = (name_key(wanted), wanted.trim().parse::<u16>().ok());
    let tests: [&dyn Fn(&Entry) -> bool; 3] = [
        &|entry| !key.is_empty() && name_key(&entry.name) == key,
        &|entry| number.is_some() && MotionNames::number_in(&entry.name) == number,
        &|entry| number.is_some() && entry.number == number,
    ];
    match tests.into_iter().find(|test| entries.iter().any(test)) {
        Some(test) => Ok(entries.iter().map(test).collect()),
        // That is how to say that a file has no rest.
        None if number == Some(0) => Ok(vec![false; entries.len()]),
        None => {
            let mut labels: Vec<String> = entries[1..].iter().map(Entry::spelling).collect();
            labels.order();
            let (wanted, labels) = (quotation(wanted), some_names(labels));
            Err(ReadError::BadChoice(
                Cause::UnknownRest { wanted, labels }.to_string(),
            ))
        }
    }
}

/// The label of each entry. Words are numbered in alphabetical order, so that files which cue the
/// same motions in another order agree. Numbers are kept, but a motion 0 comes after the highest.
pub(super) fn numbers(entries: &[Entry], are_rest: &[bool]) -> Vec<u16> {
    let mut motions: Vec<usize> = (1..entries.len()).filter(|&at| !are_rest[at]).collect();
    let mut numbers = vec![0; entries.len()];
    if motions.iter().any(|&index| entries[index].is_word()) {
        let keys: Vec<String> = (entries.iter())
            .map(|entry| name_key(&entry.spelling()))
            .collect();
        motions.order_by_key(|&index| &keys[index]);
        for (number, index) in (1..=u16::MAX).zip(motions) {
            numbers[index] = number;
        }
        return numbers;
    }
    let used = || entries.iter().filter_map(|entry| entry.number);
    let spare = used().max().unwrap_or(0).checked_add(1);
    let spare = spare.or_else(|| (1..=u16::MAX).find(|&free| used().all(|each| each != free)));
    for index in motions {
        let own = entries[index].number.filter(|&number| number > 0);
        numbers[index] = own.or(spare).unwrap_or(0);
    }
    numbers
}

fn names(entries: &[Entry], numbers: &[u16]) -> MotionNames {
    let mut names = MotionNames::default();
    for (entry, &label) in entries.iter().zip(numbers) {
        match entry.number {
            _ if names.get(label).is_some() => {}
            Some(number) if entry.name.is_empty() => {
                names.set(label, &MotionNames::of_number(number));
            }
            _ => names.set(label, &entry.name),
        }
    }
    names
}

/// Says which labels are not the file's own numbers.
fn renumbering(entries: &[Entry], numbers: &[u16], names: &MotionNames) -> Option<Warning> {
    let motions = || entries.iter().zip(numbers).filter(|(_, label)| **label > 0);
    if motions().any(|(entry, _)| entry.is_word()) {
        let words = names.iter().filter(|(label, _)| *label > 0);
        let words = some_names(words.map(|(_, name)| name));
        return Some(Warning::NumberedWords { words });
    }
    let (_, &label) = motions().find(|(entry, _)| entry.number == Some(0))?;
    Some(Warning::MovedZero { label })
}
