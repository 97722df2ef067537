//! Closing one digit until it meets something.

use std::ops::Range;

use crate::capsule::Capsule;
use crate::skeleton::{DIGITS, PerJoint, THUMB, link_capsules};

/// Few enough to be cheap, and enough that a fingertip cannot step over a finger.
const SEARCH_STEPS: usize = 12;
const REFINEMENTS: usize = 10;
/// The pads are soft, so a link this near to an object presses on it.
const TOUCH_MM: f32 = 1.0;

/// How many digits press on `body`.
pub(crate) fn touching_digits(angles_deg: &PerJoint, body: &Capsule) -> usize {
    (0..angles_deg.len())
        .filter(|&digit| touches(digit, angles_deg[digit], body))
        .count()
}

/// Whether a digit presses on `body`.
pub(crate) fn touches(digit: usize, angles_deg: [f32; 3], body: &Capsule) -> bool {
    (link_capsules(digit, angles_deg).iter()).any(|link| link.gap_mm(body) < TOUCH_MM)
}

/// Whether the thumb overlaps any finger.
pub(crate) fn is_thumb_in_a_finger(angles_deg: &PerJoint) -> bool {
    let thumb = link_capsules(THUMB, angles_deg[THUMB]);
    (THUMB + 1..angles_deg.len())
        .flat_map(|finger| link_capsules(finger, angles_deg[finger]))
        .any(|link| thumb.iter().any(|own| own.overlaps(&link)))
}

/// The angles that the digits reach on their way to `wanted_deg`. The fingers have right of way,
/// and the thumb comes to rest on them.
pub(crate) fn close_hand(wanted_deg: &PerJoint, object: &[Capsule]) -> PerJoint {
    let mut angles_deg = PerJoint::default();
    let mut in_thumbs_way = object.to_vec();
    for (finger, finger_deg) in angles_deg.iter_mut().enumerate().skip(THUMB + 1) {
        *finger_deg = close_digit(finger, wanted_deg[finger], object);
        in_thumbs_way.extend(link_capsules(finger, *finger_deg));
    }
    angles_deg[THUMB] = close_digit(THUMB, wanted_deg[THUMB], &in_thumbs_way);
    angles_deg
}

/// The angles that a digit reaches on its way from fully extended to `wanted_deg`.
///
/// A link that meets an obstacle fixes every joint between it and the palm; the joints beyond it
/// go on, which is what wraps a finger round an object.
pub(crate) fn close_digit(digit: usize, wanted_deg: [f32; 3], obstacles: &[Capsule]) -> [f32; 3] {
    if obstacles.is_empty() {
        return wanted_deg;
    }
    let mut angles_deg = DIGITS[digit].extended_deg;
    let mut first_free = 0;
    if digit == THUMB {
        // Swinging while still extended takes the thumb round an obstacle, not into its side.
        (angles_deg, _) = sweep(digit, 0..1, angles_deg, wanted_deg, obstacles);
        first_free = 1;
    }
    while first_free < 3 {
        let (reached_deg, touching_link) =
            sweep(digit, first_free..3, angles_deg, wanted_deg, obstacles);
        angles_deg = reached_deg;
        first_free = touching_link.map_or(3, |link| link + 1);
    }
    angles_deg
}

/// Turns `joints` together up to the first touch. Returns the angles and the link that touched.
fn sweep(
    digit: usize,
    joints: Range<usize>,
    from_deg: [f32; 3],
    to_deg: [f32; 3],
    obstacles: &[Capsule],
) -> ([f32; 3], Option<usize>) {
    let angles_at = |fraction: f32| {
        let mut angles_deg = from_deg;
        for joint in joints.clone() {
            angles_deg[joint] += (to_deg[joint] - from_deg[joint]) * fraction;
        }
        angles_deg
    };
    let overlapping_link = |fraction: f32| {
        let links = link_capsules(digit, angles_at(fraction));
        (joints.start..3).rfind(|&link| {
            obstacles
                .iter()
                .any(|obstacle| links[link].overlaps(obstacle))
        })
    };

    let step = 1.0 / SEARCH_STEPS as f32;
    let first_overlap = (1..=SEARCH_STEPS)
        .map(|count| count as f32 * step)
        .find_map(|fraction| Some((fraction, overlapping_link(fraction)?)));
    let Some((mut blocked, mut touching_link)) = first_overlap else {
        return (angles_at(1.0), None);
    };
    let mut clear = blocked - step;
    for _ in 0..REFINEMENTS {
        let middle = clear.midpoint(blocked);
        match overlapping_link(middle) {
            Some(link) => (blocked, touching_link) = (middle, link),
            None => clear = middle,
        }
    }
    (angles_at(clear), Some(touching_link))
}
