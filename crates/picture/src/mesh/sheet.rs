//! Surfaces made of rings: everything but the palm.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use super::{Finish, Mesh, Vertex};

/// Adds a tube with one ring of `sides` vertices for each of `rings`.
///
/// `point` is given a ring and a direction on the unit circle. Seen from the tube's last ring,
/// that direction must run clockwise. `bone` is `None` for what is fixed to the palm.
pub(super) fn add_tube<Ring>(
    mesh: &mut Mesh,
    bone: Option<usize>,
    rings: &[Ring],
    sides: usize,
    point: impl Fn(&Ring, Vec2) -> (Vec3, Finish),
) {
    let first_vertex = mesh.vertices.len();
    for ring in rings {
        for side in 0..sides {
            let (position_mm, finish) =
                point(ring, Vec2::from_angle(TAU * side as f32 / sides as f32));
            mesh.vertices.push(Vertex {
                position_mm,
                normal: Vec3::ZERO,
                finish,
                bone: bone.unwrap_or_default(),
                bone_weight: if bone.is_some() { 1.0 } else { 0.0 },
            });
        }
    }

    let index = |ring: usize, side: usize| first_vertex + ring * sides + side % sides;
    for ring in 1..rings.len() {
        for side in 0..sides {
            let corners = [
                index(ring - 1, side),
                index(ring, side),
                index(ring, side + 1),
                index(ring - 1, side + 1),
            ];
            let [a, b, c, d] = corners.map(|corner| mesh.vertices[corner].position_mm);
            // Weighting by area keeps a narrow lip from bending the shading of a broad face.
            let area_normal = (c - a).cross(d - b);
            for corner in corners {
                mesh.vertices[corner].normal += area_normal;
            }
            add_quad(mesh, corners.map(|corner| corner as u32));
        }
    }
    for vertex in &mut mesh.vertices[first_vertex..] {
        vertex.normal = vertex.normal.normalize_or(Vec3::Y);
    }
}

/// The rings of a sphere, as distances along and from its axis.
pub(super) fn half_circle(bands: usize, radius_mm: f32) -> Vec<(f32, f32)> {
    (0..=bands)
        .map(|band| Vec2::from_angle(PI * (1.0 - band as f32 / bands as f32)) * radius_mm)
        .map(|ring| (ring.x, ring.y.max(0.01)))
        .collect()
}

/// Adds two triangles, from corners that run anticlockwise.
pub(super) fn add_quad(mesh: &mut Mesh, [a, b, c, d]: [u32; 4]) {
    mesh.triangles.extend([[a, b, c], [a, c, d]]);
}

/// Pushes a point of the unit circle out towards a rounded square.
pub(super) fn squared_off(direction: Vec2, amount: f32) -> Vec2 {
    direction * (1.0 + amount * (2.0 * direction.x * direction.y).powi(2))
}
