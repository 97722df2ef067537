//! How many synergies are to steer: the fewest that control about as well as any number.

use myosyn_signal::statistics::mean;
use ndarray::{Array1, Array2, ArrayView1};

use crate::{
    Posture, posture,
    synergy_map::{Encoder, SynergyMap},
    training::Training,
    validation::folds,
};

/// Activity smoothed at 2.5 Hz is redundant, and every rank is tried while the person waits.
pub(crate) const MOST_STEPS: usize = 400;
/// Naming the wrong posture counts as missing its place by this much of the workspace.
const MISTAKE_COST: f32 = 0.5;
/// A rank does about as well as the best if its error is within this share of it, and this much more.
const TOLERATED_SHARE: f32 = 0.03;
const TOLERATED_ERROR: f32 = 0.003;

/// The index of the first of the `encoders` that does about as well as any, on the parts of
/// `training` that its map has not learnt from. `scaled` is its activity as they take it.
pub(crate) fn choose(
    encoders: &[Encoder],
    training: &Training,
    scaled: &Array2<f32>,
    postures: &[Posture],
) -> usize {
    let parts: Vec<[Training; 2]> = folds(&training.cues)
        .map(|fold| fold.map(|cues| training.part(&cues)))
        .collect();
    let error = |encoder: &Encoder| {
        let (courses, solver) = (
            encoder.courses(scaled.view(), training.growth),
            encoder.solver(),
        );
        mean(parts.iter().map(|[learnt, tested]| {
            let map = SynergyMap::fit(courses.view(), learnt);
            let mixed = tested.blends().map(|[(first, one), (second, other)]| {
                let activity = 0.5 * (&scaled.row(one) + &scaled.row(other));
                let activations = encoder.activations(&solver, activity.view(), training.growth);
                let mut wanted = Array1::zeros(postures.len());
                (wanted[first], wanted[second]) = (0.5, 0.5);
                miss(postures, &map.read(activations.view()).0, wanted.view())
            });
            mean(mixed) + alone(&map, &courses, tested, postures)
        }))
    };
    let errors: Vec<f32> = encoders.iter().map(error).collect();
    let least = errors.iter().copied().fold(f32::INFINITY, f32::min);
    let limit = (1.0 + TOLERATED_SHARE) * least + TOLERATED_ERROR;
    errors.iter().position(|&error| error <= limit).unwrap_or(0)
}

/// The error with one posture at a time, rest included.
fn alone(map: &SynergyMap, courses: &Array2<f32>, tested: &Training, postures: &[Posture]) -> f32 {
    let read = |step: usize| map.read(courses.row(step));
    let misses = tested
        .learnt_runs()
        .iter()
        .enumerate()
        .map(|(posture, runs)| {
            let (efforts, mut wanted) = (tested.efforts(posture), Array1::zeros(postures.len()));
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
