//! Reading one line of text.

/// The most numbers that a line may hold.
pub(super) const MOST_COLUMNS: usize = 64;

const SEPARATORS: &[char] = &[
    ',', ';', ' ', '\t', '|', '"', '(', ')', '[', ']', '{', '}', '<', '>',
];
const LABEL_ENDS: [char; 2] = [':', '='];
/// So many words before the first number, and no colon after them, make a sentence.
const SENTENCE_WORDS: usize = 3;

/// What stays the same from one line of samples to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Shape {
    pub(super) column_count: usize,
    /// A hash of the labels and units, and of their places among the numbers.
    words: u32,
}

impl Shape {
    fn add_word(&mut self, word: &str) {
        for byte in word.bytes() {
            let placed = u32::from(byte) | (self.column_count as u32) << 8;
            // The step of the FNV-1a hash.
            self.words = (self.words ^ placed).wrapping_mul(0x0100_0193);
        }
    }
}

pub(super) enum Line {
    /// A blank line, a title or a remark.
    Prose,
    Numbers(Shape),
    Damaged,
}

/// Reads a line without its ending, and puts its numbers in `values`.
pub(super) fn parse(bytes: &[u8], values: &mut [f64; MOST_COLUMNS]) -> Line {
    let is_text = |text: &&str| text.chars().all(|each| each == '\t' || !each.is_control());
    let Some(text) = str::from_utf8(bytes).ok().filter(is_text) else {
        return Line::Damaged;
    };
    let mut shape = Shape::default();
    for piece in text.split_inclusive(LABEL_ENDS) {
        let labelled = piece.strip_suffix(LABEL_ENDS);
        let tokens = labelled.unwrap_or(piece).split(SEPARATORS);
        let mut tokens = tokens.filter(|token| !token.is_empty());
        // What stands before a colon is a label even if it is a number, as in `Sensor 1: 512`.
        let label = labelled.and_then(|_| tokens.next_back());
        let mut word_count = 0;
        for token in tokens {
            let Some((value, unit)) = quantity(token) else {
                shape.add_word(token);
                word_count += 1;
                continue;
            };
            if shape.column_count == 0 && word_count >= SENTENCE_WORDS {
                return Line::Prose;
            }
            let Some(slot) = values.get_mut(shape.column_count) else {
                return Line::Damaged;
            };
            *slot = value;
            shape.column_count += 1;
            shape.add_word(unit);
        }
        shape.add_word(label.unwrap_or_default());
    }
    // Arduino prints these three in place of a float that it cannot.
    let is_failed_number = matches!(text.trim(), "nan" | "inf" | "ovf");
    match shape.column_count {
        0 if is_failed_number || text.contains(|each: char| each.is_ascii_digit()) => Line::Damaged,
        0 => Line::Prose,
        _ => Line::Numbers(shape),
    }
}

/// A number, and any unit that is attached to it.
fn quantity(token: &str) -> Option<(f64, &str)> {
    let number = token.trim_end_matches(|each: char| each.is_alphabetic() || each == '%');
    let value: f64 = number.parse().ok()?;
    (value as f32)
        .is_finite()
        .then(|| (value, &token[number.len()..]))
}
