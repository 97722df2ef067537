//! Comparing names, however they were typed or saved.
//!
//! Unicode's own tables would add some 60 kB to the site, so these cover only the letters of
//! living languages that have two encodings.

/// From the first code on, the letter under each accented one. A point stands for none.
const LATIN: [(u32, &str); 4] = [
    (
        0xe0,
        "aaaaaa.ceeeeiiii.nooooo..uuuuy.yaaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiiii...jjkk.\
         llllll....nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz",
    ),
    (0x1a0, "oo.............uu"),
    (0x218, "sstt"),
    (
        0x1ea0,
        "aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeeeeeeeeeeeiiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy",
    ),
];
const GREEK_AND_CYRILLIC: [&str; 2] = ["άέήίϊΐόύϋΰώςйёїўѓќ", "αεηιιιουυυωσиеіугк"];

fn without_accent(letter: char) -> char {
    let latin = LATIN.iter().find_map(|(first, bases)| {
        let index = u32::from(letter).checked_sub(*first)?;
        bases
            .as_bytes()
            .get(index as usize)
            .map(|&base| base.into())
    });
    let [accented, plain] = GREEK_AND_CYRILLIC.map(str::chars);
    let other = || Some(accented.zip(plain).find(|(each, _)| *each == letter)?.1);
    (latin.filter(|&base| base != '.').or_else(other)).unwrap_or(letter)
}

/// The one character for a kana and its mark, or for the parts of a Hangul syllable.
fn composed(before: char, next: char) -> Option<char> {
    let (before, next) = (u32::from(before), u32::from(next));
    char::from_u32(match (before, next) {
        (0x304b..=0x30db, 0x3099..=0x309a) => before + next - 0x3098,
        (0x1100..=0x1112, 0x1161..=0x1175) => {
            0xac00 + ((before - 0x1100) * 21 + next - 0x1161) * 28
        }
        (0xac00..=0xd788, 0x11a8..=0x11c2) => before + next - 0x11a7,
        _ => return None,
    })
}

/// In lower case and without accents.
pub(super) fn folded(name: &str) -> String {
    let mut folded = String::new();
    for letter in name.chars().flat_map(char::to_lowercase) {
        let last = folded.chars().next_back();
        match (letter, last.and_then(|last| composed(last, letter))) {
            (_, Some(whole)) => {
                folded.pop();
                folded.push(whole);
            }
            ('\u{300}'..='\u{36f}', _) => {}
            ('ß', _) => folded += "ss",
            _ => folded.push(without_accent(letter)),
        }
    }
    folded
}

/// What two spellings of one name share: it has no case, accents or marks between its words.
pub fn name_key(name: &str) -> String {
    let folded = folded(name.trim());
    let last = folded.len().saturating_sub(1);
    // At either end a hyphen is a sign, as in `wrist-` beside `wrist+`.
    let is_kept = |&(index, letter): &(usize, char)| match letter {
        '-' => index == 0 || index == last,
        _ => letter != '_' && !letter.is_whitespace(),
    };
    let kept = folded.char_indices().filter(is_kept);
    kept.map(|(_, letter)| letter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_name_share_a_key() {
        for (one, other) in [
            ("Puño", "pun\u{303}o"),
            ("Hand ÖFFNEN", "hand_o\u{308}ffnen"),
            ("schließen", "SCHLIESSEN"),
            ("hand-close", " HandClose "),
            ("pěst", "pe\u{30c}st"),
            ("nghỉ", "nghi\u{309}"),
            ("покой", "покои\u{306}"),
            ("γροθιά", "γροθια\u{301}"),
            ("グー", "ク\u{3099}ー"),
            ("パー", "ハ\u{309a}ー"),
            ("주먹", "\u{110c}\u{116e}\u{1106}\u{1165}\u{11a8}"),
        ] {
            assert_eq!(name_key(one), name_key(other));
        }
        for (one, other) in [("wrist+", "wrist-"), ("-1", "1"), ("1.5", "15")] {
            assert_ne!(name_key(one), name_key(other));
        }
    }
}
