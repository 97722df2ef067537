//! Channel names as EDF labels, which are distinct and hold 16 ASCII characters.

use std::collections::BTreeMap;

use crate::{
    Import, Role,
    edf::SIGNAL_WIDTHS,
    interpret::{role_alone, role_of_name},
};

const WIDTH: usize = SIGNAL_WIDTHS[0];
/// An abbreviation keeps so many letters.
const SHORTEST_WORD: usize = 3;
const LONGEST_KIND: usize = 6;
/// Signal types of EDF+ that are neither EMG nor have a role of their own.
const BIOSIGNALS: [&str; 4] = ["ECG", "EKG", "EEG", "EOG"];
/// The letters from U+00C0 to U+00FF without their accents.
const UNACCENTED: &[u8; 64] = b"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty";

/// Header text, which must be printable ASCII. What has no likeness there becomes `_`.
pub(super) fn ascii(text: &str) -> String {
    let letter = |letter: char| match letter {
        'µ' | 'μ' => Some('u'),
        '²' => Some('2'),
        '·' => Some('.'),
        ' '..='~' => Some(letter),
        'À'..='ÿ' => Some(UNACCENTED[letter as usize - 'À' as usize].into()),
        '\u{300}'..='\u{36f}' => None,
        _ => Some('_'),
    };
    let spelt = text.trim().replace('°', "deg");
    spelt.chars().filter_map(letter).collect()
}

/// Whether a field of this width holds the text legibly.
pub(super) fn fits(text: &str, width: usize) -> bool {
    let written = ascii(text);
    written.len() <= width && written.matches('_').count() == text.matches('_').count()
}

/// Runs of letters and of digits: `rawEMG_12` has `raw`, `EMG` and `12`.
fn words(name: &str) -> Vec<String> {
    const MOST_WORDS: usize = 40;
    let (mut words, mut before) = (Vec::<String>::new(), ' ');
    for letter in ascii(name).chars() {
        let goes_on = before.is_ascii_alphanumeric()
            && before.is_ascii_digit() == letter.is_ascii_digit()
            && !(before.is_ascii_lowercase() && letter.is_ascii_uppercase());
        match words.last_mut() {
            _ if !letter.is_ascii_alphanumeric() => {}
            Some(word) if goes_on => word.push(letter),
            _ => words.push(letter.into()),
        }
        before = letter;
    }
    // The end of a long name has the electrode's number.
    words.split_off(words.len().saturating_sub(MOST_WORDS))
}

/// Takes the words that say what kind of signal it is out of a name, and gives one for them. It
/// goes first in the label, where EDF+ has the signal's type.
fn take_kind(words: &mut Vec<String>, role: Option<Role>) -> String {
    words.retain(|word| role_of_name(word) != Some(Role::Emg));
    let tells = |word: &String| match role {
        Some(Role::Force | Role::Motion) => role_of_name(word) == role,
        _ => {
            role_of_name(word) == Some(Role::Auxiliary)
                || BIOSIGNALS.contains(&word.to_ascii_uppercase().as_str())
        }
    };
    let own = words.iter().rposition(tells);
    let own = own.filter(|&at| role != Some(Role::Emg) && words[at].len() <= LONGEST_KIND);
    match (own, role) {
        (Some(at), _) => words.remove(at),
        (None, Some(Role::Emg)) => "EMG".into(),
        (None, Some(Role::Force)) => "Force".into(),
        (None, Some(Role::Motion)) => "Motion".into(),
        (None, _) => "Aux".into(),
    }
}

/// The kind and as much of the words as fits. Those that most channels share go first, and the rest
/// are cut evenly.
fn abbreviated(
    kind: &str,
    words: &[String],
    counts: &BTreeMap<String, usize>,
    width: usize,
) -> String {
    let joined = |words: &[String], longest: usize| {
        let mut label = kind.to_owned();
        for word in words {
            let is_number = word.starts_with(|letter: char| letter.is_ascii_digit());
            label.push(' ');
            label += &word[..word.len().min(if is_number { WIDTH } else { longest })];
        }
        label
    };
    let mut words = words.to_vec();
    while words.len() > 1 && joined(&words, SHORTEST_WORD).len() > width {
        let commonest = (0..words.len() - 1).max_by_key(|&at| counts.get(&words[at]));
        words.remove(commonest.unwrap_or(0));
    }
    let fitting = (SHORTEST_WORD..WIDTH).rfind(|&longest| joined(&words, longest).len() <= width);
    let mut label = joined(&words, fitting.unwrap_or(SHORTEST_WORD));
    label.truncate(width);
    label.trim_end().into()
}

fn counted(texts: impl IntoIterator<Item = String>) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for text in texts {
        *counts.entry(text).or_default() += 1;
    }
    counts
}

/// The labels of the EMG and then the auxiliary channels. A name that can be a label stays as it is.
pub(crate) fn labels(import: &Import) -> Vec<String> {
    let emg = import.recording.montage().channels.iter();
    let others = import.auxiliary.iter().map(|(channel, _)| {
        let role = role_alone(channel).filter(|role| *role != Role::Emg);
        (channel, role)
    });
    let mut parts = Vec::new();
    for (channel, role) in emg.map(|channel| (channel, Some(Role::Emg))).chain(others) {
        let mut words = words(&channel.name);
        parts.push((&channel.name, take_kind(&mut words, role), words));
    }
    let counts = counted(parts.iter().flat_map(|(.., words)| words.clone()));
    let mut labels = Vec::new();
    for (name, kind, words) in &parts {
        let own = ascii(name);
        let is_reserved = own.is_empty() || own.ends_with("DF Annotations") || own == "Status";
        labels.push(match fits(name, WIDTH) && !is_reserved {
            true => own,
            false => abbreviated(kind, words, &counts, WIDTH),
        });
    }
    // Numbered labels differ from each other, but one may meet a name that was like that already.
    loop {
        let uses = counted(labels.clone());
        if uses.len() == labels.len() {
            return labels;
        }
        for (index, (_, kind, words)) in parts.iter().enumerate() {
            if uses[&labels[index]] > 1 {
                let number = format!(" #{}", index + 1);
                labels[index] = abbreviated(kind, words, &counts, WIDTH - number.len()) + &number;
            }
        }
    }
}
