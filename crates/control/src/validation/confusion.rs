//! Which motions were taken for which.

use myosyn_messages::Text;
use myosyn_signal::statistics::mean;
use serde::{Deserialize, Serialize};

use crate::warning::Warning;

/// A mistake made for more than this share of a motion's time is worth a warning.
const MISTAKE_SHARE: f32 = 0.2;

/// Counts of what was recognised while each motion was made.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Confusion {
    labels: Vec<u16>,
    /// What was made by what was recognised.
    counts: Vec<Vec<u32>>,
}

impl Confusion {
    /// Nothing counted yet, for rest (0) and the motions with these labels.
    pub fn new(labels: impl IntoIterator<Item = u16>) -> Self {
        let labels: Vec<u16> = [0].into_iter().chain(labels).collect();
        Self {
            counts: vec![vec![0; labels.len()]; labels.len()],
            labels,
        }
    }

    /// Counts one decision. A label that it does not know counts as rest.
    pub fn note(&mut self, made: u16, recognised: u16) {
        let [row, column] = [made, recognised].map(|label| self.index(label).unwrap_or(0));
        if let Some(count) = self
            .counts
            .get_mut(row)
            .and_then(|counts| counts.get_mut(column))
        {
            *count = count.saturating_add(1);
        }
    }

    /// Gives each motion another label.
    pub fn relabel(&mut self, new_label: impl Fn(u16) -> u16) {
        for label in &mut self.labels {
            *label = new_label(*label);
        }
    }

    /// What could be recognised, rest first.
    pub fn labels(&self) -> &[u16] {
        &self.labels
    }

    /// Those that were made.
    pub fn made(&self) -> impl Iterator<Item = u16> {
        self.labels
            .iter()
            .copied()
            .filter(|&label| self.share(label, label).is_some())
    }

    /// For what share of its time `made` was taken for `recognised`, if it was made at all.
    pub fn share(&self, made: u16, recognised: u16) -> Option<f32> {
        let counts = self.counts.get(self.index(made)?)?;
        let total: f32 = counts.iter().map(|&count| count as f32).sum();
        (total > 0.0).then_some(*counts.get(self.index(recognised)?)? as f32 / total)
    }

    /// The share of right decisions, with each motion that was made counting the same.
    pub fn accuracy(&self) -> f32 {
        mean(self.made().filter_map(|label| self.share(label, label)))
    }

    /// Whether either of two motions is often taken for the other.
    pub fn confuses(&self, first: u16, second: u16) -> bool {
        self.is_common(first, second) || self.is_common(second, first)
    }

    fn is_common(&self, made: u16, recognised: u16) -> bool {
        (self.share(made, recognised)).is_some_and(|share| share > MISTAKE_SHARE)
    }

    /// A sentence for each common mistake, which names the motions and says what to do.
    pub fn advice(&self, name: impl Fn(u16) -> String) -> Vec<String> {
        Text::all_in_english(&self.advice_texts(|label| Text::verbatim(name(label))))
    }

    /// The same, to be worded in any language.
    pub fn advice_texts(&self, name: impl Fn(u16) -> Text) -> Vec<Text> {
        let is_common = |made, recognised| self.is_common(made, recognised);
        let is_confused = |label: u16| {
            (self.labels.iter())
                .any(|&other| other != 0 && other != label && self.confuses(label, other))
        };
        let mut sentences = Vec::new();
        for (index, &first) in self.labels.iter().enumerate() {
            for &second in &self.labels[index + 1..] {
                let [one, other] = [first, second].map(&name);

                sentences.push(Text::from(
                    match (is_common(first, second), is_common(second, first)) {
                        (false, false) => continue,
                        // A method that cannot choose between two motions gives rest, through no fault of rest.
                        (false, true) if first == 0 && is_confused(second) => continue,
                        _ if first == 0 => Warning::LikeRest { other },
                        (true, true) => Warning::Alike { one, other },
                        (true, false) => Warning::Mistaken { one, other },
                        (false, true) => Warning::Mistaken {
                            one: other,
                            other: one,
                        },
                    },
                ));
            }
        }
        sentences
    }

    fn index(&self, label: u16) -> Option<usize> {
        self.labels.iter().position(|&each| each == label)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_motion_counts_the_same_and_common_mistakes_are_named() {
        let mut confusion = Confusion::new([4, 7, 9]);
        for (made, recognised, count) in [(0, 0, 100), (4, 4, 6), (4, 7, 4), (7, 7, 9), (7, 0, 1)] {
            (0..count).for_each(|_| confusion.note(made, recognised));
        }
        assert!((confusion.accuracy() - (1.0 + 0.6 + 0.9) / 3.0).abs() < 1e-6);
        assert_eq!(confusion.made().collect::<Vec<_>>(), [0, 4, 7]);
        let advice = confusion.advice(|label| format!("M{label}"));
        assert_eq!(
            advice,
            ["M4 is often taken for M7: make the two more different, or leave one out."]
        );
    }
}
