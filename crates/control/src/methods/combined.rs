//! The classifier of pattern recognition, with combinations synthesised from their parts.

use super::{Aim, Evidence, MethodSpec, Steering, pattern};
use crate::Contraction;

/// Furui et al. 2019 told five fingers apart with five electrodes.
const FEWEST_FINGER_CHANNELS: usize = 5;

pub(super) const SPEC: MethodSpec = MethodSpec {
    name: "combined",
    title: "Combined motions",
    description: "Recognises motions, and combinations of them that you never had to record.",
    aim: Aim::MOVE_FINGERS,
    combines: true,
    steering: Steering::Level,
    evidence: Evidence::CombinedProbabilities,
    usual_motions: |channel_count| match channel_count {
        FEWEST_FINGER_CHANNELS.. => Contraction::FINGERS,
        _ => Contraction::WRIST,
    },
    ..pattern::SPEC
};
