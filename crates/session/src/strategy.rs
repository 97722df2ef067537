//! How the virtual forearm's owner works a controller that takes one motion at a time.

use std::collections::BTreeMap;

use myosyn_control::{Calibration, Contraction, Posture, Steering};
use myosyn_simulator::{Intent, SteeringMotion};

use crate::CALIBRATION_EFFORT;

/// Two sites are scaled by the calibrated contractions, and move briskly at this share of them.
const TWO_SITE_SHARE: f32 = 0.45;
/// Long enough for both sites to fall below their thresholds.
const RELAXING_S: f32 = 0.45;

/// A contraction, or a combination of the app's own.
pub(crate) fn intent(label: u16, effort: f32) -> Intent {
    let parts = Contraction::with_label(label).map_or(&[][..], |each| each.parts);
    (parts.iter()).fold(Intent::posture(label, effort), |sum, &part| {
        sum + Intent::posture(part, effort)
    })
}

pub(crate) struct Strategy {
    pub steering: Steering,
    motions: Vec<Posture>,
    /// For each motion.
    pub levers: Vec<SteeringMotion>,
}

impl Strategy {
    /// There is none where the paper's postures are simply blended. `efforts` are those with which
    /// the contractions were calibrated, where that is known.
    pub fn of(calibration: &Calibration, efforts: &BTreeMap<u16, f32>) -> Option<Self> {
        let (steering, motions) = (calibration.steering(), calibration.repertoire());
        if steering == Steering::Blend && motions.iter().any(|motion| motion.label <= 7) {
            return None;
        }
        let share = if calibration.method().uses_two_sites() {
            TWO_SITE_SHARE
        } else {
            1.0
        };
        let single = |label: u16| {
            Intent::posture(
                label,
                share * efforts.get(&label).unwrap_or(&CALIBRATION_EFFORT),
            )
        };
        let lever = |motion: &Posture| {
            let combination = calibration
                .combinations()
                .iter()
                .find(|each| each.posture.label == motion.label);
            SteeringMotion {
                intent: match combination {
                    Some(combination) => combination
                        .parts
                        .iter()
                        .fold(Intent::REST, |sum, &part| sum + single(part)),
                    None => single(motion.label),
                },
                goal: motion.furthest_position(),
                pause_s: if calibration.method().needs_rest_between_motions() {
                    RELAXING_S
                } else {
                    0.0
                },
            }
        };
        Some(Self {
            levers: motions.iter().map(lever).collect(),
            steering,
            motions,
        })
    }

    /// The motion with this label, at its usual effort.
    pub fn make(&self, label: u16) -> Option<Intent> {
        Some(
            self.levers[self
                .motions
                .iter()
                .position(|motion| motion.label == label)?]
            .intent,
        )
    }

    /// The motion whose target position lies most nearly toward `target`, with the effort to get as far as `aim`.
    pub fn toward(&self, target: [f32; 2], aim: [f32; 2]) -> Intent {
        let dot = |a: [f32; 2], b: [f32; 2]| a[0] * b[0] + a[1] * b[1];
        let likeness =
            |motion: &Posture| dot(motion.place, target) / dot(motion.place, motion.place).sqrt();
        let closing = self
            .motions
            .iter()
            .zip(&self.levers)
            .filter(|(motion, _)| !motion.opens());
        // Of motions that lie in one direction, the first is a single one.
        let nearest = closing
            .rev()
            .max_by(|a, b| likeness(a.0).total_cmp(&likeness(b.0)));
        nearest.map_or(Intent::REST, |(motion, lever)| {
            lever
                .intent
                .scaled(dot(aim, motion.place) / dot(motion.place, motion.place))
        })
    }

    /// Each closing motion in turn, with the hand opened in between.
    pub fn tour(&self) -> Vec<u16> {
        let opening = self
            .motions
            .iter()
            .find(|motion| motion.opens())
            .filter(|_| self.steering == Steering::Speed);
        let closing = self.motions.iter().filter(|motion| !motion.opens());
        closing
            .flat_map(|motion| [motion.label, opening.map_or(0, |opening| opening.label)])
            .collect()
    }
}
