//! Repetitions that stand out from the others of their posture.

use myosyn_messages::Text;
use myosyn_signal::statistics::median;

use crate::{
    Map, Posture,
    controllers::synergy::{
        model::{MapDecoder, Model},
        training::Training,
    },
    warning::Warning,
};

/// A repetition outside these multiples of the posture's usual effort is an odd one.
const USUAL_EFFORTS: [f32; 2] = [0.4, 2.5];

/// A sentence for each. It is about the recording and not about a map, so it reads the sources directly.
pub(crate) fn warnings(model: &Model, training: &Training, postures: &[Posture]) -> Vec<Text> {
    let reader = MapDecoder::new(model);
    let read = |step| reader.read(training.activity.row(step), Map::Unmixing, postures);
    let mut warnings = Vec::new();
    for (index, (Posture { name, .. }, runs)) in
        postures.iter().zip(&training.cues.held).enumerate()
    {
        let efforts: Vec<f32> = (runs.iter())
            .map(|run| median(run.clone().map(|step| read(step).amounts[index])))
            .collect();
        // A posture that is seldom found is a matter for the validation.
        if runs.len() < 2 || median(efforts.iter().copied()) < USUAL_EFFORTS[0] {
            continue;
        }
        for (number, effort) in (1..).zip(efforts) {
            let name = name.clone();
            warnings.push(Text::from(match effort {
                _ if effort < USUAL_EFFORTS[0] => Warning::WeakRepetition { number, name },
                _ if effort > USUAL_EFFORTS[1] => Warning::StrongRepetition { number, name },
                _ => continue,
            }));
        }
    }
    warnings
}
