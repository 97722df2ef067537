//! Dimensions, joint limits and forward kinematics.

use std::sync::LazyLock;

use glam::{Affine3A, Quat, Vec3, vec3};

use crate::capsule::Capsule;

/// One value for each joint: thumb, index, middle, ring, little; within a digit, base to tip.
/// The thumb's first joint swings it across the palm; the other 14 flex.
pub(crate) type PerJoint = [[f32; 3]; 5];

pub(crate) const THUMB: usize = 0;

/// One rigid segment of a digit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// From the link's frame to the palm's. Its joint is the origin, y runs along the link and z
    /// out of its pad.
    pub frame: Affine3A,
    /// To the next joint, or to the centre of the rounded tip.
    pub length_mm: f32,
    /// At its joint and at its far end.
    pub radii_mm: [f32; 2],
}

impl Link {
    /// The next joint, or the centre of the rounded tip, in the palm's frame.
    pub fn end_mm(&self) -> Vec3 {
        self.frame.transform_point3(Vec3::Y * self.length_mm)
    }
}

pub(crate) struct Digit {
    pub base_mm: Vec3,
    /// The lean towards the thumb's side, in the plane of the palm.
    splay_deg: f32,
    /// The turn about the digit's own length, which aims its flexion.
    twist_deg: f32,
    /// From joint to joint; the last ends at the centre of the rounded tip.
    pub lengths_mm: [f32; 3],
    /// At the three joints and at the tip.
    pub radii_mm: [f32; 4],
    pub extended_deg: [f32; 3],
    pub flexed_deg: [f32; 3],
}

pub(crate) const DIGITS: [Digit; 5] = [
    Digit {
        base_mm: vec3(17.0, 20.0, 9.0),
        splay_deg: 49.0,
        twist_deg: -42.0,
        lengths_mm: [46.0, 32.0, 21.0],
        radii_mm: [13.0, 11.8, 10.4, 9.0],
        extended_deg: [0.0, -22.0, -15.0],
        flexed_deg: [95.0, 50.0, 65.0],
    },
    finger(vec3(31.0, 94.0, 0.0), 6.0, -3.5, [41.0, 25.0, 16.5], 1.0),
    finger(vec3(9.5, 98.0, -2.0), 0.5, 0.0, [44.0, 27.0, 17.5], 1.02),
    finger(vec3(-11.5, 94.0, -0.5), -5.0, 2.0, [41.0, 26.0, 17.0], 0.97),
    finger(vec3(-31.0, 85.5, 2.5), -12.0, 2.0, [33.0, 20.5, 15.5], 0.89),
];

const fn finger(
    base_mm: Vec3,
    splay_deg: f32,
    twist_deg: f32,
    lengths_mm: [f32; 3],
    girth: f32,
) -> Digit {
    Digit {
        base_mm,
        splay_deg,
        twist_deg,
        lengths_mm,
        radii_mm: [10.3 * girth, 9.4 * girth, 8.4 * girth, 7.4 * girth],
        extended_deg: [-8.0, 0.0, 0.0],
        flexed_deg: [84.0, 98.0, 58.0],
    }
}

/// How each digit is turned on the palm.
static MOUNTINGS: LazyLock<[Quat; 5]> = LazyLock::new(|| {
    DIGITS.map(|shape| {
        Quat::from_rotation_z(-shape.splay_deg.to_radians())
            * Quat::from_rotation_y(shape.twist_deg.to_radians())
    })
});

/// Each link's frame in the palm's frame.
pub(crate) fn link_frames(digit: usize, angles_deg: [f32; 3]) -> [Affine3A; 3] {
    let shape = &DIGITS[digit];
    let [first, second, third] = angles_deg.map(f32::to_radians);
    let mounting = MOUNTINGS[digit];
    let rotation = if digit == THUMB {
        Quat::from_rotation_y(-first) * mounting
    } else {
        mounting * Quat::from_rotation_x(first)
    };
    let hinge = |length_mm: f32, angle_rad: f32| {
        Affine3A::from_translation(Vec3::Y * length_mm) * Affine3A::from_rotation_x(angle_rad)
    };
    let base = Affine3A::from_rotation_translation(rotation, shape.base_mm);
    let middle = base * hinge(shape.lengths_mm[0], second);
    [base, middle, middle * hinge(shape.lengths_mm[1], third)]
}

pub(crate) fn links(digit: usize, angles_deg: [f32; 3]) -> [Link; 3] {
    let shape = &DIGITS[digit];
    let frames = link_frames(digit, angles_deg);
    std::array::from_fn(|link| Link {
        frame: frames[link],
        length_mm: shape.lengths_mm[link],
        radii_mm: [shape.radii_mm[link], shape.radii_mm[link + 1]],
    })
}

/// Each link's collision shape, with the mean radius of its two ends.
pub(crate) fn link_capsules(digit: usize, angles_deg: [f32; 3]) -> [Capsule; 3] {
    links(digit, angles_deg).map(|link| {
        let [base_mm, end_mm] = link.radii_mm;
        Capsule::new(
            link.frame.translation.into(),
            link.end_mm(),
            base_mm.midpoint(end_mm),
        )
    })
}
