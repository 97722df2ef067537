//! The quasi-static balance of one tendon: `E q = Rᵀ τ + friction + contact` with `R q = σ`.

use glam::Vec2;

use crate::capsule::Capsule;
use crate::contact::close_hand;
use crate::friction::{FIST_DEG, RELAXED_DEG, favoured_angles_deg};
use crate::motors::shortening;
use crate::skeleton::{DIGITS, PerJoint};

/// σ in the power grasp.
pub(crate) const FIST_SHORTENING: f32 = 0.9;

/// The part of σ that each joint takes up between the relaxed hand and the fist, which sets the
/// moment arms R. The paper's commands dictate the proportions: the little finger alone closes at
/// σ = 0.3, and ring and middle finger each follow within another 0.05.
const TENDON_SHARES: PerJoint = [
    [0.18, 0.005, 0.005],
    [0.11, 0.11, 0.06],
    [0.025, 0.025, 0.015],
    [0.025, 0.025, 0.015],
    [0.12, 0.12, 0.06],
];

/// Enough to drive any joint from one of its limits to the other.
const TENSION_RANGE: f32 = 1.5;
const BISECTIONS: usize = 14;
const BALANCED: f32 = 1e-4;

/// `R q`: the tendon that these angles take up, in units of σ.
pub(crate) fn taken_up(angles_deg: &PerJoint) -> f32 {
    (0..5)
        .flat_map(|digit| (0..3).map(move |joint| (digit, joint)))
        .map(|(digit, joint)| {
            let turned_deg = angles_deg[digit][joint] - RELAXED_DEG[digit][joint];
            TENDON_SHARES[digit][joint] * turned_deg / compliance_deg(digit, joint)
        })
        .sum()
}

/// The joint angles at these motor positions.
///
/// Tension rises until the joints take up what the motors have wound in, so the share of a joint
/// that is stopped passes to the others. Once all are stopped, further travel only squeezes.
pub(crate) fn balance(position: Vec2, object: &[Capsule]) -> PerJoint {
    let favoured_deg = favoured_angles_deg(position);
    let trial = |tension: f32| {
        let angles_deg = angles_under(tension, &favoured_deg, object);
        (angles_deg, taken_up(&angles_deg) - shortening(position))
    };
    let (mut angles_deg, mut excess) = trial(0.0);
    let mut near = 0.0_f32;
    let mut far = -TENSION_RANGE.copysign(excess);
    let is_short = excess < 0.0;
    if excess.abs() >= BALANCED {
        let (limit_deg, limit_excess) = trial(far);
        if (limit_excess < 0.0) == is_short {
            return limit_deg;
        }
    }
    for _ in 0..BISECTIONS {
        if excess.abs() < BALANCED {
            break;
        }
        let tension = near.midpoint(far);
        (angles_deg, excess) = trial(tension);
        if (excess < 0.0) == is_short {
            near = tension;
        } else {
            far = tension;
        }
    }
    angles_deg
}

/// `E⁻¹ Rᵀ`: the ligaments are such that a unit of tension turns the relaxed hand into the fist.
fn compliance_deg(digit: usize, joint: usize) -> f32 {
    FIST_DEG[digit][joint] - RELAXED_DEG[digit][joint]
}

/// `tension` is counted from the one at which the favoured angles are in balance.
fn angles_under(tension: f32, favoured_deg: &PerJoint, object: &[Capsule]) -> PerJoint {
    let wanted_deg = |digit: usize| {
        let limits = &DIGITS[digit];
        std::array::from_fn(|joint| {
            (favoured_deg[digit][joint] + tension * compliance_deg(digit, joint))
                .clamp(limits.extended_deg[joint], limits.flexed_deg[joint])
        })
    };
    close_hand(&std::array::from_fn(wanted_deg), object)
}
