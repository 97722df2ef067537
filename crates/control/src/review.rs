//! What is weak about a calibration, in plain words.

use myosyn_signal::statistics::median;

use crate::{
    Map, Posture,
    confusion::MISTAKE_SHARE,
    model::{Model, Reader, Reading},
    training::Training,
};

/// A repetition outside these multiples of the posture's usual effort is an odd one.
const USUAL_EFFORTS: [f32; 2] = [0.4, 2.5];

/// Replays the calibration's own `activity`, so it finds only the plainest weaknesses.
pub(crate) fn warnings(model: &Model, training: &Training, postures: &[Posture]) -> Vec<String> {
    let (activity, repetitions) = (&training.activity, &training.cues);
    let reader = Reader::new(model);
    let read = |step| reader.read(activity.row(step), Map::Unmixing, postures);
    let mut warnings = Vec::new();
    for (index, (Posture { name, .. }, runs)) in postures.iter().zip(&repetitions.held).enumerate()
    {
        let readings: Vec<Vec<Reading>> =
            (runs.iter().map(|run| run.clone().map(read).collect())).collect();
        let all = || readings.iter().flatten();
        let often = |taken_for| {
            let count = all().filter(|each| each.strongest == taken_for).count();
            count as f32 > MISTAKE_SHARE * all().count() as f32
        };
        let rival = (0..postures.len()).find(|&other| other != index && often(Some(other)));
        if often(None) {
            warnings.push(format!(
                "{name} is hard to tell from rest: make it more firmly, and relax fully in between."
            ));
        } else if let Some(rival) = rival {
            warnings.push(format!(
                "{name} is often taken for {}: make the two more different, or leave one out.",
                postures[rival].name
            ));
        } else {
            warnings.extend((1..).zip(&readings).filter_map(|(number, readings)| {
                let effort = median(readings.iter().map(|each| each.amounts[index]));
                let oddity = match effort {
                    _ if effort < USUAL_EFFORTS[0] => "much weaker than the others, or unlike them",
                    _ if effort > USUAL_EFFORTS[1] => "much stronger than the others",
                    _ => return None,
                };
                Some(format!(
                    "Repetition {number} of {name} is {oddity}: record it again."
                ))
            }));
        }
    }
    warnings
}
