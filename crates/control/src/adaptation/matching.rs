//! Finding a calibration's motions in another recording, whose labels may be other numbers.

use myosyn_messages::Text;
use myosyn_signal::{Labels, Meaning, MotionNames, name_key};

use crate::{Calibration, Contraction, Posture, warning::Warning};

/// Whether a recording's label is this motion of a calibration.
type Test<'a> = &'a dyn Fn(u16, &Posture) -> bool;

impl Calibration {
    /// Whether any of its motions is called by a word, and not by a number.
    fn has_names(&self) -> bool {
        let is_named = |posture: &Posture| MotionNames::number_in(&posture.name).is_none();
        self.postures.iter().any(is_named)
    }

    /// Each label of a recording, with this calibration's label for that motion if it has one.
    ///
    /// Motions are matched by name, then by what their names mean, and by number only where either
    /// side has no names.
    pub fn match_labels(&self, labels: &Labels) -> Vec<(u16, Option<u16>)> {
        let (names, has_names) = (&labels.names, self.has_names());
        let tests: [Test; 3] = [
            &|label, own| name_key(&names.title(label)) == name_key(&own.name),
            &|label, own| {
                let meaning = names.word(label).and_then(Meaning::of);
                meaning.is_some() && meaning == Meaning::of(&own.name)
            },
            &|label, own| {
                let is_renumbered = MotionNames::number_in(&own.name).is_some_and(|n| n != label);
                let is_numbered = names.get(label).is_none();
                own.label == label
                    && !is_renumbered
                    && (is_numbered || names.word(label).is_some() && !has_names)
            },
        ];
        let mut matches: Vec<_> =
            (labels.distinct().into_iter().map(|each| (each, None))).collect();
        for test in tests {
            for index in 0..matches.len() {
                let (label, found) = matches[index];
                let is_free = |own: &&Posture| matches.iter().all(|each| each.1 != Some(own.label));
                let mut fitting = self
                    .motions()
                    .filter(|own| test(label, own))
                    .filter(is_free);
                if let (None, Some(only), None) = (found, fitting.next(), fitting.next()) {
                    drop(fitting);
                    matches[index].1 = Some(only.label);
                }
            }
        }
        matches.insert(0, (0, Some(0)));
        matches
    }

    /// Words are numbered in each file anew, so a match between a word and a mere number may be wrong.
    pub fn numbering_warning(&self, labels: &Labels) -> Option<Text> {
        let doubtful = |(label, own): (u16, Option<u16>)| {
            let own = self.name(own.filter(|&own| own > 0)?);
            let is_numbered = MotionNames::number_in(own).is_some();
            // The guide's contractions have the same numbers in every recording.
            let is_guided = Contraction::with_label(label).is_some_and(|each| each.name == own);
            let name = match labels.names.word(label) {
                Some(word) => is_numbered.then_some(word),
                None => (!is_numbered && !is_guided).then_some(own),
            };
            Some((name?.to_owned(), label))
        };
        let matches = self.match_labels(labels).into_iter();
        let (names, labels): (Vec<_>, _) = matches.filter_map(doubtful).unzip();
        (!names.is_empty()).then(|| Warning::MatchedByNumber { names, labels }.into())
    }

    /// What its motions are called, for a recording that is cued with them.
    pub fn motion_names(&self) -> MotionNames {
        let mut names = MotionNames::default();
        self.motions()
            .for_each(|motion| names.set(motion.label, &motion.name));
        names
    }
}
