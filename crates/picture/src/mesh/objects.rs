//! The ball and the bottle, with markings that show how they have turned.

use glam::{Vec2, Vec3, vec3};
use myosyn_hand::Object;

use super::sheet::{add_tube, half_circle};
use super::{Detail, Finish, Mesh, OBJECT_BONE};

const SIDES: usize = 24;

pub(super) fn ball(detail: Detail) -> Mesh {
    let radius_mm = Object::Ball.radius_mm();
    let rings = half_circle(detail.facets(16), radius_mm);
    // A saddle cuts the sphere along a tennis ball's seam.
    turned(&rings, detail, |point_mm| {
        let Vec3 { x, y, z } = point_mm / radius_mm;
        let slope = vec3(-2.0 * x, 1.0, 2.0 * z).reject_from_normalized(vec3(x, y, z));
        let off_seam_mm = radius_mm * (y - x * x + z * z) / slope.length().max(0.3);
        Finish {
            accent_mm: off_seam_mm - 1.6,
            pad_mm: Vec2::new(-off_seam_mm - 1.6, 1e2),
            pad_tint: 1.0,
            ..Finish::SHELL
        }
    })
}

pub(super) fn bottle(detail: Detail) -> Mesh {
    const CAP_MM: f32 = 44.0;
    const LABEL_MM: [f32; 2] = [-70.0, -62.0];
    let body_mm = Object::Bottle.radius_mm();
    let base = [
        (-84.0, 0.01),
        (-84.0, body_mm - 7.0),
        (-83.4, body_mm - 3.5),
        (-81.0, body_mm - 1.0),
    ];
    let body = [-77.0, -66.0, -49.0, -32.0, -15.0, 2.0, 18.0].map(|along_mm| (along_mm, body_mm));
    let shoulder = [
        (24.0, 22.0),
        (29.0, 19.6),
        (33.5, 16.0),
        (37.0, 12.4),
        (40.0, 10.4),
        (CAP_MM, 10.0),
    ];
    let cap = [
        (0.2, 11.6),
        (1.2, 12.2),
        (10.0, 12.2),
        (11.5, 11.6),
        (12.0, 10.0),
        (12.0, 0.01),
    ]
    .map(|(along_mm, out_mm)| (CAP_MM + along_mm, out_mm));
    let rings = [&base[..], &body, &shoulder, &cap].concat();
    turned(&rings, detail, |Vec3 { x, .. }| Finish {
        accent_mm: (LABEL_MM[0] - x).max(x - LABEL_MM[1]).min(CAP_MM - x),
        metal_mm: x - CAP_MM + 1.0,
        ..Finish::SHELL
    })
}

/// `rings` are distances along and from the x axis.
fn turned(rings: &[(f32, f32)], detail: Detail, finish: impl Fn(Vec3) -> Finish) -> Mesh {
    let mut mesh = Mesh::default();
    let point = |&(along_mm, out_mm): &(f32, f32), around: Vec2| {
        let point_mm = vec3(along_mm, out_mm * around.y, out_mm * around.x);
        (point_mm, finish(point_mm))
    };
    add_tube(
        &mut mesh,
        Some(OBJECT_BONE),
        rings,
        detail.facets(SIDES),
        point,
    );
    mesh
}
