//! The friction law, which is ours: where along the tendon the motors' travel ends up.
//!
//! Friction is stored as the joint angles at which it balances the ligaments, along three lines
//! of the workspace, and interpolated between them. The lines pass through the seven postures of
//! Capsi-Morales et al. 2025. Each entry takes up very nearly the tendon that its motors wind in;
//! `tendon` removes what is left of the difference.

use glam::Vec2;

use crate::skeleton::PerJoint;

pub(crate) const RELAXED_DEG: PerJoint = [
    [8.0, 4.0, 8.0],
    [5.0, 9.0, 6.0],
    [6.0, 11.0, 7.0],
    [6.0, 12.0, 7.0],
    [6.0, 12.0, 8.0],
];
pub(crate) const FIST_DEG: PerJoint = [[70.0, 24.0, 60.0], CURLED, CURLED, CURLED, CURLED];

/// The leading command at which the first posture of every line is complete.
pub(crate) const FIRST_POSTURE: f32 = 0.6;

const CURLED: [f32; 3] = [84.0, 98.0, 58.0];
const STRAIGHT: [f32; 3] = [0.0, 2.0, 2.0];

/// The leading motor's position, and the angles there.
type Line = [(f32, PerJoint)];

#[rustfmt::skip]
const FIRST_MOTOR_ALONE: &Line = &[
    (0.0, RELAXED_DEG),
    (FIRST_POSTURE, [[8.0, 4.0, 8.0], [4.0, 7.0, 5.0], [5.0, 9.0, 6.0], [10.0, 16.0, 8.0], CURLED]),
    (0.7, [[7.0, 4.0, 8.0], [2.0, 5.0, 4.0], [9.0, 14.0, 8.0], CURLED, CURLED]),
    (0.8, [[4.5, 8.0, 14.0], STRAIGHT, CURLED, CURLED, CURLED]),
    (1.0, [[36.0, 28.0, 45.0], STRAIGHT, CURLED, CURLED, CURLED]),
];

#[rustfmt::skip]
const SECOND_MOTOR_ALONE: &Line = &[
    (0.0, RELAXED_DEG),
    (FIRST_POSTURE, [[61.0, 14.0, 25.0], [52.0, 49.0, 27.0], [10.0, 14.0, 8.0], [6.0, 12.0, 7.0], [6.0, 12.0, 8.0]]),
    (0.7, [[75.0, 14.0, 23.0], [51.0, 47.0, 26.0], [57.0, 50.0, 27.0], [9.0, 14.0, 8.0], [2.0, 7.0, 5.0]]),
    (0.8, [[82.0, 14.0, 23.0], [53.0, 47.0, 26.0], [53.0, 51.0, 28.0], [56.0, 47.0, 26.0], [1.0, 6.0, 4.0]]),
    (1.0, [[82.0, 14.0, 23.0], [53.0, 47.0, 26.0], [53.0, 51.0, 28.0], [56.0, 47.0, 26.0], [32.0, 34.0, 18.0]]),
];

/// The thumb swings over first and flexes last, so that it ends outside the fingers.
#[rustfmt::skip]
const BOTH_MOTORS: &Line = &[
    (0.0, RELAXED_DEG),
    (FIRST_POSTURE, [[66.0, 0.0, 10.0], [54.0, 64.0, 38.0], [54.0, 64.0, 38.0], [54.0, 64.0, 38.0], [54.0, 64.0, 38.0]]),
    (0.9, FIST_DEG),
    (1.0, FIST_DEG),
];

/// The joint angles that friction favours at these motor positions.
pub(crate) fn favoured_angles_deg(position: Vec2) -> PerJoint {
    let leading = position.max_element();
    let alone = if position.x > position.y {
        FIRST_MOTOR_ALONE
    } else {
        SECOND_MOTOR_ALONE
    };
    // With this weight the blend takes up exactly the mean of the two motors' travels.
    let together = position.min_element() / leading.max(f32::EPSILON);
    blend(
        &along(alone, leading),
        &along(BOTH_MOTORS, leading),
        together,
    )
}

fn along(line: &Line, leading: f32) -> PerJoint {
    let next = line
        .partition_point(|entry| entry.0 < leading)
        .clamp(1, line.len() - 1);
    let ((from, before), (to, after)) = (&line[next - 1], &line[next]);
    blend(before, after, (leading - from) / (to - from))
}

fn blend(from: &PerJoint, to: &PerJoint, fraction: f32) -> PerJoint {
    std::array::from_fn(|digit| {
        std::array::from_fn(|joint| {
            from[digit][joint] + (to[digit][joint] - from[digit][joint]) * fraction
        })
    })
}
