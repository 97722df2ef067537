//! The one collision shape: everything within a radius of a line segment.

use glam::{Vec3, Vec3A};

/// A segment with a radius. Equal ends make a sphere.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Capsule {
    /// One end of the axis.
    pub start_mm: Vec3,
    /// The other end of the axis.
    pub end_mm: Vec3,
    /// The distance from the axis to the surface.
    pub radius_mm: f32,
}

impl Capsule {
    pub const fn new(start_mm: Vec3, end_mm: Vec3, radius_mm: f32) -> Self {
        Self {
            start_mm,
            end_mm,
            radius_mm,
        }
    }

    /// The distance between the two surfaces, negative where they overlap.
    pub fn gap_mm(&self, other: &Self) -> f32 {
        let (own, others) = self.nearest_axis_points(other);
        own.distance(others) - self.radius_mm - other.radius_mm
    }

    /// Whether the two overlap. Most pairs are told apart by their bounding boxes.
    pub fn overlaps(&self, other: &Self) -> bool {
        let ([low, high], [other_low, other_high]) = (self.corners_mm(), other.corners_mm());
        (low.cmplt(other_high) & other_low.cmplt(high)).all() && self.gap_mm(other) < 0.0
    }

    fn corners_mm(&self) -> [Vec3A; 2] {
        let (start_mm, end_mm) = (Vec3A::from(self.start_mm), Vec3A::from(self.end_mm));
        [
            start_mm.min(end_mm) - self.radius_mm,
            start_mm.max(end_mm) + self.radius_mm,
        ]
    }

    /// How far along the axis, from 0 to 1, the point nearest to `point_mm` lies.
    fn fraction_nearest(&self, point_mm: Vec3) -> f32 {
        let axis = self.end_mm - self.start_mm;
        ((point_mm - self.start_mm).dot(axis) / axis.length_squared().max(1e-6)).clamp(0.0, 1.0)
    }

    fn axis_point(&self, fraction: f32) -> Vec3 {
        self.start_mm.lerp(self.end_mm, fraction)
    }

    /// Solves for the two infinite lines, then clamps to each segment in turn.
    fn nearest_axis_points(&self, other: &Self) -> (Vec3, Vec3) {
        let axis = self.end_mm - self.start_mm;
        let across = (other.end_mm - other.start_mm).normalize_or_zero();
        let skew = axis - across * axis.dot(across);
        let fraction = (other.start_mm - self.start_mm).dot(skew) / skew.length_squared().max(1e-6);
        let guess = self.axis_point(fraction.clamp(0.0, 1.0));
        let others = other.axis_point(other.fraction_nearest(guess));
        (self.axis_point(self.fraction_nearest(others)), others)
    }
}

#[cfg(test)]
mod tests {
    use glam::vec3;

    use super::*;

    #[test]
    fn gaps_match_closed_forms() {
        let rod = Capsule::new(Vec3::ZERO, 10.0 * Vec3::X, 1.0);
        for (start_mm, end_mm, between_axes_mm) in [
            (vec3(5.0, -9.0, 4.0), vec3(5.0, 9.0, 4.0), 4.0),
            (vec3(8.0, 2.0, 0.0), vec3(20.0, 2.0, 0.0), 2.0),
            (vec3(13.0, 4.0, 0.0), vec3(13.0, 4.0, 0.0), 5.0),
            (vec3(-3.0, 4.0, 0.0), vec3(-30.0, 9.0, 0.0), 5.0),
            (vec3(2.0, -1.0, 0.0), vec3(4.0, 1.0, 0.0), 0.0),
        ] {
            let other = Capsule::new(start_mm, end_mm, 2.0);
            assert_eq!(rod.overlaps(&other), between_axes_mm < 3.0);
            for gap_mm in [rod.gap_mm(&other), other.gap_mm(&rod)] {
                assert!((gap_mm - (between_axes_mm - 3.0)).abs() < 1e-4, "{other:?}");
            }
        }
    }
}
