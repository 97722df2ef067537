//! Surface nets: a mesh of the zero level of a signed distance field.

use glam::{USizeVec3, Vec3};

use super::sheet::add_quad;
use super::{Mesh, Vertex};

const AXES: [USizeVec3; 3] = USizeVec3::AXES;

/// Meshes a surface that lies wholly between the two corners.
/// `vertex` is given each position and its normal.
pub(super) fn add_isosurface(
    mesh: &mut Mesh,
    [low_mm, high_mm]: [Vec3; 2],
    spacing_mm: f32,
    distance_mm: impl Fn(Vec3) -> f32,
    vertex: impl Fn(Vec3, Vec3) -> Vertex,
) {
    let size = ((high_mm - low_mm) / spacing_mm).ceil().as_usizevec3() + 1;
    let index = |node: USizeVec3| node.x + size.x * (node.y + size.y * node.z);
    let nodes = (0..size.element_product()).map(|index| {
        USizeVec3::new(
            index % size.x,
            index / size.x % size.y,
            index / (size.x * size.y),
        )
    });
    let position = |node: USizeVec3| low_mm + node.as_vec3() * spacing_mm;
    let distances: Vec<f32> = nodes
        .clone()
        .map(|node| distance_mm(position(node)))
        .collect();

    // Each grid edge that the surface crosses becomes a quad joining the four cells round it.
    let mut cell_vertices = vec![None; distances.len()];
    for node in nodes.filter(|&node| node.min_element() > 0 && (node + 1).cmplt(size).all()) {
        for axis in 0..3 {
            let is_inside = distances[index(node)] < 0.0;
            if is_inside == (distances[index(node + AXES[axis])] < 0.0) {
                continue;
            }
            let (first, second) = (AXES[(axis + 1) % 3], AXES[(axis + 2) % 3]);
            let mut corners =
                [node - first - second, node - second, node, node - first].map(|cell| {
                    *cell_vertices[index(cell)].get_or_insert_with(|| {
                        let (position_mm, normal) =
                            project(position(cell) + spacing_mm / 2.0, &distance_mm);
                        mesh.vertices.push(vertex(position_mm, normal));
                        mesh.vertices.len() as u32 - 1
                    })
                });
            if !is_inside {
                corners.reverse();
            }
            add_quad(mesh, corners);
        }
    }
}

/// The nearest point of the surface, and the normal there.
fn project(mut point_mm: Vec3, distance_mm: &impl Fn(Vec3) -> f32) -> (Vec3, Vec3) {
    let mut normal = Vec3::ZERO;
    for _ in 0..3 {
        // A wide stencil smooths the shading over detail that the mesh is too coarse to hold.
        let slopes =
            Vec3::AXES.map(|axis| distance_mm(point_mm + axis) - distance_mm(point_mm - axis));
        normal = Vec3::from(slopes).normalize_or(Vec3::Z);
        point_mm -= normal * distance_mm(point_mm);
    }
    (point_mm, normal)
}
