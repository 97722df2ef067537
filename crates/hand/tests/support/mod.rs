//! Distances between the parts of a hand.

use glam::Vec3;
use myosyn_hand::{Link, Shape};

/// Spheres along the links, independent of the crate's own capsules.
fn spheres(links: &[Link]) -> impl Iterator<Item = (Vec3, f32)> {
    links.iter().flat_map(|link| {
        let [base_mm, end_mm] = link.radii_mm;
        (0..=10).map(move |step| {
            let share = step as f32 / 10.0;
            let centre_mm = Vec3::from(link.frame.translation).lerp(link.end_mm(), share);
            (centre_mm, base_mm + (end_mm - base_mm) * share)
        })
    })
}

pub fn gap_mm(first: &[Link], second: &[Link]) -> f32 {
    spheres(first)
        .flat_map(|own| spheres(second).map(move |other| own.0.distance(other.0) - own.1 - other.1))
        .fold(f32::MAX, f32::min)
}

/// From each digit to the object's main body.
pub fn object_gaps_mm(hand: &Shape) -> [f32; 5] {
    let (object, frame) = hand.object.expect("it has an object");
    let [from_mm, to_mm] = object.axis_mm();
    let gap_mm = |(centre_mm, radius_mm): (Vec3, f32)| {
        let point_mm = frame.inverse().transform_point3(centre_mm);
        point_mm.distance(Vec3::X * point_mm.x.clamp(from_mm, to_mm))
            - radius_mm
            - object.radius_mm()
    };
    hand.links
        .map(|links| spheres(&links).map(gap_mm).fold(f32::MAX, f32::min))
}
