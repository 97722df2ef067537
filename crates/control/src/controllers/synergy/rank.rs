//! How many synergies are to steer: the fewest that control about as well as any number.

use myosyn_signal::statistics::{mean, root_mean_square};
use ndarray::{Array1, Array2, ArrayView1, Axis};

use super::{
    synergy_map::{Encoder, SynergyMap},
    training::Training,
};
use crate::{
    Posture,
    calibration::{posture, repetition::map_rows},
    validation::folds,
};

/// Activity smoothed at 2.5 Hz is redundant, and every rank is tried while the person waits.
pub(crate) const MOST_STEPS: usize = 400;
/// Naming the wrong posture counts as missing its target position by this much of the workspace.
const MISTAKE_COST: f32 = 0.5;
/// Sight corrects an offset but not wavering, which therefore counts so many times.
const WAVERING_COST: f32 = 2.0;
/// A rank does about as well as the best if its error is within this share of it, and this much more.
const TOLERATED_SHARE: f32 = 0.03;
const TOLERATED_ERROR: f32 = 0.003;

/// The index of the first of the `encoders` that does about as well as any, on the parts of
/// `training` that its map has not learnt from. Its activity is scaled as they take it.
pub(crate) fn choose(encoders: &[Encoder], training: &Training, postures: &[Posture]) -> usize {
    let parts: Vec<_> = folds(&training.cues)
        .map(|fold| {
            let [learnt, tested] = fold.map(|cues| training.part(&cues));
            (tested.probes(&learnt), learnt, tested)
        })
        .collect();
    let error = |encoder: &Encoder| {
        let courses = encoder.courses(training.activity.view(), training.growth);
        mean(parts.iter().map(|(probes, learnt, tested)| {
            let map = SynergyMap::fit(courses.view(), learnt);
            let probed = probes.iter().map(|probe| {
                let courses = encoder.courses(probe.activity.view(), training.growth);
                (&probe.meant, courses)
            });
            held(&map, probed, postures) + alone(&map, &courses, [learnt, tested], postures)
        }))
    };
    let errors: Vec<f32> = encoders.iter().map(error).collect();
    let least = errors.iter().copied().fold(f32::INFINITY, f32::min);
    let limit = (1.0 + TOLERATED_SHARE) * least + TOLERATED_ERROR;
    errors.iter().position(|&error| error <= limit).unwrap_or(0)
}

/// The error while postures and blends are held. Each comes as the amounts that are meant, and the
/// activations at its steps.
fn held<'a>(
    map: &SynergyMap,
    probed: impl Iterator<Item = (&'a Array1<f32>, Array2<f32>)>,
    postures: &[Posture],
) -> f32 {
    let errors = |(meant, courses): (&Array1<f32>, Array2<f32>)| {
        let amounts = map_rows(courses.view(), postures.len(), |step| map.read(step).0);
        let usual = amounts.sum_axis(Axis(0)) / amounts.nrows() as f32;
        let wavering = (amounts.rows().into_iter()).map(|step| miss(postures, &usual, step));
        (
            miss(postures, &usual, meant.view()),
            root_mean_square(wavering),
        )
    };
    let (offsets, waverings): (Vec<f32>, Vec<f32>) = probed.map(errors).unzip();
    root_mean_square(offsets) + WAVERING_COST * root_mean_square(waverings)
}

/// The error with one posture at a time, its ramps and rest included.
fn alone(
    map: &SynergyMap,
    courses: &Array2<f32>,
    [learnt, tested]: [&Training; 2],
    postures: &[Posture],
) -> f32 {
    let read = |step: usize| map.read(courses.row(step));
    let misses = tested
        .learnt_runs()
        .iter()
        .enumerate()
        .map(|(posture, runs)| {
            let (efforts, mut wanted) = (learnt.efforts(posture), Array1::zeros(postures.len()));
            mean(runs.iter().cloned().flatten().map(|step| {
                wanted[posture] = efforts(step);
                miss(postures, &read(step).0, wanted.view())
            }))
        });
    let mistakes = tested.cues.classes().enumerate().map(|(class, runs)| {
        let steps = runs.iter().cloned().flatten();
        mean(steps.map(|step| f32::from(read(step).1 != class.checked_sub(1))))
    });
    mean(misses) + MISTAKE_COST * mean(mistakes)
}

/// How far apart the commands of two sets of amounts are.
fn miss(postures: &[Posture], amounts: &Array1<f32>, wanted: ArrayView1<'_, f32>) -> f32 {
    let [x, y] = posture::commands(postures, &(amounts - &wanted));
    x.hypot(y)
}
