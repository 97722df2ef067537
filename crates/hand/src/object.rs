//! The things that the hand can hold, and where they lie in it.

use glam::{Affine3A, Vec3, vec3};

use crate::capsule::Capsule;

/// Something to hold. It rests against the palm and does not fall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Object {
    /// A ball 58 mm across.
    Ball,
    /// A bottle 46 mm across, lying across the palm with its cap on the thumb's side.
    Bottle,
}

impl Object {
    /// The radius of its main body.
    pub const fn radius_mm(self) -> f32 {
        match self {
            Self::Ball => 29.0,
            Self::Bottle => 23.0,
        }
    }

    /// The turn about the palm's normal under a `push` from -1, the thumb's side, to 1.
    pub(crate) fn turn_rad(self, push: f32) -> f32 {
        self.placement().furthest_turn_rad * push
    }

    /// The tighter side draws its end of the object towards the wrist, so it turns. It also rolls
    /// along the palm without slipping: down under the fingers, up under the thumb.
    pub(crate) fn frame(self, push: f32) -> Affine3A {
        let placement = self.placement();
        let rolled_mm = placement.furthest_roll_mm * push;
        Affine3A::from_translation(placement.pivot_mm - Vec3::Y * rolled_mm)
            * Affine3A::from_rotation_z(placement.slant_rad + self.turn_rad(push))
            * Affine3A::from_rotation_x(rolled_mm / self.radius_mm())
    }

    const fn placement(self) -> Placement {
        match self {
            Self::Ball => Placement {
                pivot_mm: vec3(4.0, 88.0, 42.5),
                slant_rad: 0.0,
                furthest_turn_rad: 0.6,
                furthest_roll_mm: 6.0,
            },
            // A power grip runs from the heel of the hand up to the index finger.
            Self::Bottle => Placement {
                pivot_mm: vec3(14.0, 92.0, 37.0),
                slant_rad: 0.26,
                furthest_turn_rad: 0.27,
                furthest_roll_mm: 2.0,
            },
        }
    }

    /// Where its main body, a capsule, starts and ends along the x axis of its frame.
    pub const fn axis_mm(self) -> [f32; 2] {
        match self {
            Self::Ball => [0.0; 2],
            Self::Bottle => [-76.0, 18.0],
        }
    }

    /// The collision shapes, the main body first.
    pub(crate) fn capsules(self, push: f32) -> Vec<Capsule> {
        let frame = self.frame(push);
        let along_axis = |axis_mm: [f32; 2], radius_mm| {
            let [start, end] = axis_mm.map(|x| frame.transform_point3(Vec3::X * x));
            Capsule::new(start, end, radius_mm)
        };
        let mut capsules = vec![along_axis(self.axis_mm(), self.radius_mm())];
        if self == Self::Bottle {
            capsules.push(along_axis([18.0, 50.0], 13.0));
        }
        capsules
    }
}

/// Where an object lies in the hand, and how far it can be moved either way.
struct Placement {
    pivot_mm: Vec3,
    slant_rad: f32,
    furthest_turn_rad: f32,
    furthest_roll_mm: f32,
}
