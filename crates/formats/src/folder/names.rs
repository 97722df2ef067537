//! The motion that each file's name gives, as in `R_0_C_2.csv` or `fist/trial 3.txt`.

use std::collections::BTreeMap;

use myosyn_signal::{Meaning, Sort};

use crate::{
    ReadError,
    archive::file_name,
    error::Cause,
    table::{quotation, some_names},
};

const MOTION_KEYS: &str =
    "c class classe g gest gesture m mov move movement motion label pose posture grasp grip";
const REPETITION_KEYS: &str = "r rep repetition t trial take run cycle set block session ses day d";
const PERSON_KEYS: &str = "s sub subj subject p participant person patient user";
const MOTION_FIELD: &str = "{motion}";

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|each| each.eq_ignore_ascii_case(word))
}

fn without_extension(path: &str) -> &str {
    let is_extension =
        |(_, ending): &(&str, &str)| !ending.contains('/') && ending.contains(char::is_alphabetic);
    path.rsplit_once('.')
        .filter(is_extension)
        .map_or(path, |(stem, _)| stem)
}

/// The runs of digits and of letters in a path.
fn tokens(path: &str) -> Vec<String> {
    let (mut spaced, mut was_digit) = (String::new(), false);
    for letter in without_extension(path).chars() {
        // An accent may be stored apart from its letter.
        let is_kept = letter.is_alphanumeric() || !letter.is_ascii();
        if !is_kept || letter.is_ascii_digit() != was_digit {
            spaced.push(' ');
        }
        spaced.extend(is_kept.then_some(letter));
        was_digit = letter.is_ascii_digit();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether a file's name ends by saying that it holds EMG, or that it holds another sensor's signal.
pub(super) fn modality(name: &str) -> Option<bool> {
    let last = tokens(name).pop()?;
    has("emg imu acc accel gyro ppg ecg eda bioz temp", &last).then(|| has("emg", &last))
}

/// What to sort paths by, so that `2.csv` comes before `10.csv`.
pub fn natural_key(path: &str) -> String {
    let padded = |token: String| match token.parse::<u64>() {
        Ok(number) => format!("{number:020} "),
        Err(_) => token + " ",
    };
    tokens(path).into_iter().map(padded).collect()
}

/// What one path says.
#[derive(Default)]
struct Parts {
    motion: Option<u64>,
    person: Option<u64>,
    has_repetition: bool,
    /// Those with no key before them.
    numbers: Vec<u64>,
    words: Vec<String>,
}

impl Parts {
    fn of(path: &str) -> Self {
        let (mut parts, mut follows_word) = (Self::default(), false);
        for token in tokens(path) {
            let Ok(number) = token.parse() else {
                parts.words.push(token);
                follows_word = true;
                continue;
            };
            let is_after_word = std::mem::take(&mut follows_word);
            let mut take_key = |keys| {
                parts
                    .words
                    .pop_if(|word| is_after_word && has(keys, word))
                    .is_some()
            };
            if take_key(MOTION_KEYS) {
                parts.motion = Some(number);
            } else if take_key(PERSON_KEYS) {
                parts.person = Some(number);
            } else if take_key(REPETITION_KEYS) {
                parts.has_repetition = true;
            } else {
                parts.numbers.push(number);
            }
        }
        parts
    }
}

fn varies<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values
        .next()
        .is_some_and(|first| values.any(|other| other != first))
}

/// Each path's words, without those that all have at their start or end.
fn own_words(all: &[Parts]) -> Option<Vec<String>> {
    let mut lists: Vec<&[String]> = all.iter().map(|parts| &parts.words[..]).collect();
    let is_shared = |lists: &[&[String]], end: fn(&[String]) -> Option<&String>| {
        !lists.is_empty()
            && lists.iter().all(|words| words.len() > 1)
            && !varies(lists.iter().map(|words| end(words)))
    };
    while is_shared(&lists, <[_]>::first) {
        lists.iter_mut().for_each(|words| *words = &words[1..]);
    }
    while is_shared(&lists, <[_]>::last) {
        lists
            .iter_mut()
            .for_each(|words| *words = &words[..words.len() - 1]);
    }
    // A file may repeat the name of its folder.
    let name = |words: &&[String]| {
        let (first, second) = words.split_at(words.len() / 2);
        (!words.is_empty()).then(|| if first == second { first } else { words }.join(" "))
    };
    let names: Vec<String> = lists.iter().map(name).collect::<Option<_>>()?;
    Some(names).filter(|names| varies(names.iter()))
}

/// The words of the files' own names, where the folders add only unknown ones, as in `morning/fist_1.csv`.
fn without_sessions(paths: &[&str], whole: &[String]) -> Option<Vec<String>> {
    let own: Vec<Parts> = paths
        .iter()
        .map(|path| Parts::of(file_name(path)))
        .collect();
    let are_known = |names: &[String]| names.iter().any(|name| Meaning::of(name).is_some());
    own_words(&own).filter(|own| are_known(own) && !are_known(whole))
}

/// The motion of each file, a number or a name. None where the paths do not settle it.
fn inferred(paths: &[&str], all: &[Parts]) -> Option<Vec<String>> {
    let numbered = |number: &dyn Fn(&Parts) -> Option<u64>| -> Option<Vec<String>> {
        all.iter()
            .map(|parts| Some(number(parts)?.to_string()))
            .collect()
    };
    // Beside a keyed repetition, the one other number that changes can only be the motion.
    let beside_repetition = || {
        let places = 0..all.first()?.numbers.len();
        let mut changing =
            places.filter(|&place| varies(all.iter().map(|parts| parts.numbers.get(place))));
        let only = changing.next().filter(|_| changing.next().is_none())?;
        numbered(&|parts| {
            parts
                .numbers
                .get(only)
                .copied()
                .filter(|_| parts.has_repetition)
        })
    };
    let keyed = numbered(&|parts| parts.motion).filter(|motions| varies(motions.iter()));
    let named = || own_words(all).map(|whole| without_sessions(paths, &whole).unwrap_or(whole));
    keyed.or_else(named).or_else(beside_repetition)
}

/// What `{motion}` stands for in the end of `text`: the least that fits, or with `takes_words` the most
/// that has no digit. `*` and any other field stand for anything.
fn matched<'a>(
    pattern: &str,
    text: &'a str,
    takes_words: bool,
    steps_left: &mut usize,
) -> Option<Option<&'a str>> {
    *steps_left = steps_left.checked_sub(1)?;
    let Some(start) = pattern.find(['{', '*']) else {
        return (pattern == text).then_some(None);
    };
    let (text, field) = (text.strip_prefix(&pattern[..start])?, &pattern[start..]);
    let length = if field.starts_with('*') {
        1
    } else {
        field.find('}')? + 1
    };
    let ends = text.char_indices().map(|(at, _)| at).chain([text.len()]);
    let mut ends: Vec<usize> = ends
        .skip(usize::from(length > 1))
        .take_while(|&end| !text[..end].contains('/'))
        .collect();
    if takes_words && field.starts_with(MOTION_FIELD) {
        ends.retain(|&end| !text[..end].contains(char::is_numeric));
        ends.reverse();
    }
    ends.into_iter().find_map(|end| {
        let later = matched(&field[length..], &text[end..], takes_words, steps_left)?;
        Some(later.or(field.starts_with(MOTION_FIELD).then(|| &text[..end])))
    })
}

/// The shortest and the longest name that the pattern finds in a path.
fn readings<'a>(pattern: &str, path: &'a str) -> Result<[&'a str; 2], ReadError> {
    const MOST_STEPS: usize = 10_000;
    let depth = pattern.matches('/').count();
    let tail = path
        .rmatch_indices('/')
        .nth(depth)
        .map_or(path, |(at, _)| &path[at + 1..]);
    let find = |takes_words| {
        let mut texts = [without_extension(tail), tail].into_iter();
        texts.find_map(|text| matched(pattern, text, takes_words, &mut { MOST_STEPS })?)
    };
    let (pattern, name) = (quotation(pattern), some_names([path]));
    let shortest = find(false)
        .ok_or_else(|| ReadError::BadChoice(Cause::FileNames { pattern, name }.to_string()))?;
    Ok([shortest, find(true).unwrap_or(shortest)])
}

/// `{motion}_*` finds `fist` in `fist_anna_1`, but must not make one motion of `hand_open_1` and `hand_close_1`.
fn by_pattern(pattern: &str, paths: &[&str]) -> Result<Vec<String>, ReadError> {
    let all: Vec<[&str; 2]> = paths
        .iter()
        .map(|path| readings(pattern, path))
        .collect::<Result<_, _>>()?;
    let (mut first_longest, mut is_split) = (BTreeMap::new(), BTreeMap::new());
    for &[shortest, longest] in &all {
        let first = *first_longest.entry(shortest).or_insert(longest);
        let differs = match Meaning::of(shortest) {
            Some(_) => Meaning::suggested_by(first) != Meaning::suggested_by(longest),
            None => first != longest,
        };
        *is_split.entry(shortest).or_insert(false) |= differs;
    }
    let name = |both: &[&str; 2]| both[usize::from(is_split[both[0]])].into();
    Ok(all.iter().map(name).collect())
}

/// The motion of each file, by the user's pattern or else by what the paths seem to say.
pub(super) fn motions(
    paths: &[&str],
    pattern: Option<&str>,
) -> Result<Option<Vec<String>>, ReadError> {
    if let Some(pattern) = pattern {
        return by_pattern(pattern, paths).map(Some);
    }
    let all: Vec<Parts> = paths.iter().map(|path| Parts::of(path)).collect();
    match inferred(paths, &all) {
        Some(_) if varies(all.iter().filter_map(|parts| parts.person)) => {
            Err(ReadError::SeveralPeople)
        }
        motions => Ok(motions),
    }
}

fn of_recordings(paths: &[String]) -> Vec<&str> {
    paths
        .iter()
        .map(String::as_str)
        .filter(|path| super::may_hold_samples(path))
        .collect()
}

/// Whether these paths are one person's, and each has the number of its motion after a key such as `C` or `gesture`.
pub fn has_motion_numbers(paths: &[String]) -> bool {
    let all: Vec<Parts> = of_recordings(paths).into_iter().map(Parts::of).collect();
    all.iter().all(|parts| parts.motion.is_some())
        && varies(all.iter().map(|parts| parts.motion))
        && !varies(all.iter().map(|parts| parts.person))
}

/// Whether the files at these paths are plainly one person's repetitions of some motions.
pub fn holds_repetitions(paths: &[String]) -> bool {
    let distinct_count = |mut names: Vec<String>| {
        names.order();
        names.dedup();
        names.len()
    };
    let recordings = of_recordings(paths);
    let stems = recordings
        .iter()
        .map(|path| without_extension(path).into())
        .collect();
    let motions = motions(&recordings, None).ok().flatten();
    has_motion_numbers(paths)
        || motions.is_some_and(|motions| distinct_count(stems) >= 2 * distinct_count(motions))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(paths: &str, pattern: Option<&str>) -> Result<String, ReadError> {
        let paths: Vec<&str> = paths.split(' ').collect();
        Ok(motions(&paths, pattern)?.unwrap_or_default().join(","))
    }

    #[test]
    fn the_usual_schemes_give_their_motions_and_unclear_ones_none() {
        for (paths, wanted) in [
            ("R_0_C_3.csv R_1_C_10.csv", "3,10"),
            ("C_3_R_0_emg.csv C_04_R_0_emg.csv", "3,4"),
            (
                "session1_participant2_gesture7_trial1.hea session1_participant2_gesture8_trial1.hea",
                "7,8",
            ),
            (
                "emg_fist_01.txt emg_wrist_flexion_01.txt",
                "fist,wrist flexion",
            ),
            ("fist/1.csv open/1.csv", "fist,open"),
            ("fist/fist_1.csv open/open_1.csv", "fist,open"),
            (
                "power_grip_r1.csv key_grip_r2.csv rest_r1.csv",
                "power grip,key grip,rest",
            ),
            (
                "morning/fist_1.csv morning/rest_1.csv evening/fist_1.csv",
                "fist,rest,fist",
            ),
            (
                "index/flexion_1.csv thumb/flexion_1.csv thumb/extension_1.csv",
                "index flexion,thumb flexion,thumb extension",
            ),
            (
                "fist/anna_1.csv fist/bo_1.csv open/bo_1.csv",
                "fist anna,fist bo,open bo",
            ),
            ("3/trial1.csv 4/trial1.csv 4/trial2.csv", "3,4,4"),
            ("1_1.txt 1_2.txt 2_1.txt", ""),
            ("take1.csv take2.csv", ""),
        ] {
            assert_eq!(found(paths, None).unwrap(), wanted, "{paths}");
        }
        assert_eq!(
            found("S1_C1_R1.csv S2_C2_R1.csv", None),
            Err(ReadError::SeveralPeople)
        );
    }

    #[test]
    fn one_file_or_no_recording_is_no_folder_of_repetitions() {
        for paths in [&[][..], &["units.json".into()], &["R_0_C_1.csv".into()]] {
            assert!(!holds_repetitions(paths));
        }
    }

    #[test]
    fn a_pattern_settles_it() {
        assert_eq!(
            found("a/1_7.txt a/2_8.txt", Some("{repetition}_{motion}")).unwrap(),
            "7,8"
        );
        assert_eq!(
            found("x/up/1.txt x/down/1.txt", Some("{motion}/*.txt")).unwrap(),
            "up,down"
        );
        assert_eq!(
found("mano_abierta_r1.csv mano_cerrada_r1.csv fist_anna_1.csv fist_bo_1.csv rest_take_1.csv", Some("{motion}_*")).unwrap(),
"mano_abierta,mano_cerrada,fist,fist,rest");
        for wrong in ["{motion}-{repetition}", "*", "{motion"] {
            assert!(
                matches!(found("1_7.txt", Some(wrong)), Err(ReadError::BadChoice(_))),
                "{wrong}"
            );
        }
    }
}
