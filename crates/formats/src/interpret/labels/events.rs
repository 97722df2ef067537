//! Labels in formats that have only events.

use super::{Cued, file_labels::FileLabels};
use crate::{Annotation, ReadError, error::Cause};

/// How a cue is written as an event: `motion 4 repetition 2: fist`.
pub(crate) fn cue_text(motion: u16, repetition: u16, name: Option<&str>) -> String {
    let mut text = format!("motion {motion}");
    text.extend((repetition > 0).then(|| format!(" repetition {repetition}")));
    text.extend(name.map(|name| format!(": {name}")));
    text
}

/// The motion, the repetition and the name.
fn cue_of(annotation: &Annotation) -> Option<(u16, u16, &str)> {
    let text = annotation.text.strip_prefix("motion ")?;
    let (numbers, name) = text.split_once(": ").unwrap_or((text, ""));
    let (motion, repetition) = numbers.split_once(" repetition ").unwrap_or((numbers, "0"));
    annotation.duration_s?;
    Some((motion.parse().ok()?, repetition.parse().ok()?, name))
}

/// Takes the cues out of the events. With `takes_all`, every event is one.
pub(super) fn cued(
    annotations: &mut Vec<Annotation>,
    sample_count: usize,
    rate_hz: f64,
    takes_all: bool,
) -> Result<Option<Cued>, ReadError> {
    if takes_all && annotations.is_empty() {
        return Err(ReadError::BadChoice(Cause::NoEvents.to_string()));
    }
    let cue_count = annotations.iter().filter_map(cue_of).count();
    if cue_count == 0 && !takes_all {
        return Ok(None);
    }
    let takes_texts = takes_all && cue_count < annotations.len();
    let (mut motions, mut repetitions) = (FileLabels::blank(sample_count), vec![0; sample_count]);
    // From the last back, since each one ends where the next begins at the latest.
    let mut next = sample_count;
    for annotation in annotations.iter().rev() {
        let (index, repetition) = match cue_of(annotation) {
            _ if takes_texts => (motions.index_of(&annotation.text), 0),
            Some((motion, repetition, name)) => {
                let index = motions.index_of(&motion.to_string());
                if index > 0 {
                    motions.entries[usize::from(index)].name = name.into();
                }
                (index, repetition)
            }
            None => continue,
        };
        let start = annotation.sample.min(next);
        let duration_s = annotation.duration_s.filter(|&duration_s| duration_s > 0.0);
        let length = duration_s.map_or(usize::MAX, |time_s| (time_s * rate_hz).round() as usize);
        let samples = start..start.saturating_add(length).min(next);
        motions.cells[samples.clone()].fill(index);
        repetitions[samples].fill(repetition);
        next = start;
    }
    if repetitions.iter().all(|&repetition| repetition == 0) {
        repetitions.clear();
    }
    motions.drop_unused();
    annotations.retain(|annotation| cue_of(annotation).is_none());
    Ok(Some(Cued {
        motions,
        repetitions,
    }))
}
