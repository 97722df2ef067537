//! What the games that handle objects share.

/// An object answers the hand this slowly, which evens out the jitter of EMG.
const INERTIA_S: f32 = 0.3;
/// Straying this far outside a limit does harm at the full rate.
const FULL_STRAY: f32 = 0.15;
/// The share of that rate for only just straying, so that a limit is a limit.
const LEAST_HARM: f32 = 0.4;
/// The harm at which a warning sounds.
pub(super) const WARNING_HARM: f32 = 0.4;
/// How long the result of a trial is shown, which is also a rest.
pub(super) const RESULT_S: f32 = 2.4;

/// Moves `value` after `wanted` as a first-order lag.
pub(super) fn follow(value: &mut f32, wanted: f32, elapsed_s: f32) {
    *value += (wanted - *value) * (1.0 - (-elapsed_s / INERTIA_S).exp());
}

/// A positive setting at a difficulty. Equal steps of difficulty change it by equal ratios.
pub(super) fn graded([easiest, hardest]: [f32; 2], difficulty: f32) -> f32 {
    easiest * (hardest / easiest).powf(difficulty)
}

/// Adds to `harm`, which is complete at 1, for being `stray` beyond a limit for `share` of the
/// time that the object bears.
pub(super) fn hurt(harm: &mut f32, stray: f32, share: f32) {
    if stray > 0.0 {
        *harm = (*harm + share * (LEAST_HARM + stray / FULL_STRAY)).min(1.0);
    }
}
