//! The six motors' angles for a target, and back.
//!
//! The postures lie where the virtual hand has them. In the maker's model of the large hand
//! (psyonicinc/ability-hand-api, `URDF/`), the pads of thumb and index meet at the pinch's angles,
//! and elsewhere the thumb flexes little enough for the fingers to pass.

use crate::Target;

pub(super) const MOTOR_COUNT: usize = 6;
/// The one motor whose angles are negative.
pub(super) const ROTATOR: usize = 5;

/// Degrees of the index, middle, ring and little fingers, the thumb's flexor and its rotator.
pub(super) type Pose = [f32; MOTOR_COUNT];

/// The larger share at each row of the paths.
const KNOTS: [f32; 5] = [0.0, 0.6, 0.7, 0.8, 1.0];
type Path = [Pose; KNOTS.len()];

/// A little short of the end stops.
const OPEN: Pose = [5.0, 5.0, 5.0, 5.0, 5.0, -5.0];
const POINT: Path = [
    OPEN,
    [5.0, 30.0, 50.0, 80.0, 15.0, -10.0],
    [5.0, 50.0, 78.0, 86.0, 20.0, -12.0],
    [5.0, 80.0, 86.0, 88.0, 25.0, -14.0],
    [5.0, 92.0, 92.0, 92.0, 40.0, -15.0],
];
const POWER: Path = [
    OPEN,
    [58.0, 58.0, 58.0, 58.0, 25.0, -64.0],
    [67.0, 67.0, 67.0, 67.0, 29.0, -67.0],
    [76.0, 76.0, 76.0, 76.0, 33.0, -70.0],
    [92.0, 92.0, 92.0, 92.0, 40.0, -75.0],
];
const PINCH: Path = [
    OPEN,
    [56.0, 25.0, 12.0, 8.0, 54.0, -64.0],
    [56.0, 52.0, 25.0, 12.0, 54.0, -64.0],
    [56.0, 56.0, 52.0, 20.0, 55.0, -64.0],
    [57.0, 58.0, 58.0, 45.0, 56.0, -64.0],
];

const FLEXOR: usize = 4;
/// Of each motor here: its place among a target's six, the position at which it has gone as far as
/// it may, and its angle there. The thumb stops at the pinch, short of the middle finger's way.
const FINGERS: [(usize, f32, f32); MOTOR_COUNT] = [
    (1, 1.0, 92.0),
    (2, 1.0, 92.0),
    (3, 1.0, 92.0),
    (4, 1.0, 92.0),
    (0, 0.43, 54.0),
    (5, 0.68, -64.0),
];
/// As the index closes on from the pinch, between these angles, the flexor makes way for it.
const PASSING_INDEX: [f32; 2] = [57.0, 64.0];
const PASSED_FLEXOR: f32 = 40.0;

const GRID_STEPS: u8 = 20;
/// Brings the search's step down to 0.0001.
const HALVINGS: usize = 9;

pub(super) fn of_target(target: Target) -> Pose {
    (target.fingers()).map_or_else(|| of_shares(target.motors()), of_fingers)
}

fn of_fingers(fingers: [f32; MOTOR_COUNT]) -> Pose {
    let mut pose: Pose = core::array::from_fn(|motor| {
        let (place, furthest, degrees) = FINGERS[motor];
        OPEN[motor] + (degrees - OPEN[motor]) * (fingers[place] / furthest).min(1.0)
    });
    let [from, to] = PASSING_INDEX;
    let passed = ((pose[0] - from) / (to - from)).clamp(0.0, 1.0);
    pose[FLEXOR] -= passed * (pose[FLEXOR] - PASSED_FLEXOR).max(0.0);
    pose
}

/// The six positions that give a pose, as far as any do.
pub(super) fn nearest_fingers(pose: &Pose) -> [f32; MOTOR_COUNT] {
    let mut fingers = [0.0; MOTOR_COUNT];
    for (motor, (place, furthest, degrees)) in FINGERS.into_iter().enumerate() {
        fingers[place] = furthest * (pose[motor] - OPEN[motor]) / (degrees - OPEN[motor]);
    }
    fingers
}

/// Blends the power grasp's path with that of the larger share.
fn of_shares([point, pinch]: [f32; 2]) -> Pose {
    let (larger, smaller) = (point.max(pinch), point.min(pinch));
    if larger <= 0.0 {
        return OPEN;
    }
    let side = if point > pinch { &POINT } else { &PINCH };
    blend(
        &along(side, larger),
        &along(&POWER, larger),
        smaller / larger,
    )
}

/// The shares whose pose is nearest, by least squares: the best of a grid, and then of ever finer
/// grids around it.
pub(super) fn nearest_shares(pose: &Pose) -> [f32; 2] {
    let (mut centre, mut reach) = ([0.5; 2], i16::from(GRID_STEPS / 2));
    let mut step = 1.0 / f32::from(GRID_STEPS);
    for _ in 0..=HALVINGS {
        let around = |middle: f32| {
            (-reach..=reach).map(move |index| (middle + f32::from(index) * step).clamp(0.0, 1.0))
        };
        let nearest = around(centre[0])
            .flat_map(|point| around(centre[1]).map(move |pinch| [point, pinch]))
            .map(|shares| (shares, squared_distance(&of_shares(shares), pose)))
            .min_by(|one, other| one.1.total_cmp(&other.1));
        centre = nearest.map_or(centre, |(shares, _)| shares);
        (reach, step) = (4, step / 2.0);
    }
    centre
}

fn along(path: &Path, share: f32) -> Pose {
    let inner = &KNOTS[1..KNOTS.len() - 1];
    let row = inner.partition_point(|&knot| knot < share);
    let weight = (share - KNOTS[row]) / (KNOTS[row + 1] - KNOTS[row]);
    blend(&path[row], &path[row + 1], weight)
}

fn blend(from: &Pose, to: &Pose, weight: f32) -> Pose {
    core::array::from_fn(|motor| from[motor] + (to[motor] - from[motor]) * weight)
}

fn squared_distance(one: &Pose, other: &Pose) -> f32 {
    let squares = one.iter().zip(other).map(|(a, b)| (a - b) * (a - b));
    squares.sum()
}
