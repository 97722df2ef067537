//! The palm, sculpted as a smooth union of tapered capsules.

use glam::{Vec3, vec2, vec3};
use myosyn_hand::Build;

use super::isosurface::add_isosurface;
use super::{Detail, Finish, Mesh, SCULPTED_LINKS, THENAR_BONE, THUMB, Vertex, smooth_step};

const BOUNDS_MM: [Vec3; 2] = [vec3(-54.0, -14.0, -30.0), vec3(66.0, 114.0, 62.0)];
const CELLS_ACROSS: usize = 26;
/// Below this the wrist coupling covers the palm.
const COUPLING_MM: f32 = 2.0;

pub(super) fn add_to(mesh: &mut Mesh, build: Build, detail: Detail) {
    let palm = Palm::new();
    let first = mesh.triangles.len();
    add_isosurface(
        mesh,
        BOUNDS_MM,
        (BOUNDS_MM[1].x - BOUNDS_MM[0].x) / detail.facets(CELLS_ACROSS) as f32,
        |point| palm.distance_mm(point),
        |point, normal| palm.vertex(build, point, normal),
    );
    mesh.drop_buried(first, |point_mm| point_mm.y < COUPLING_MM);
}

/// A capsule whose radius changes along its length.
struct Lobe {
    start_mm: Vec3,
    radius_mm: f32,
    end_mm: Vec3,
    end_radius_mm: f32,
}

impl Lobe {
    const fn new(start_mm: Vec3, radius_mm: f32, end_mm: Vec3, end_radius_mm: f32) -> Self {
        Self {
            start_mm,
            radius_mm,
            end_mm,
            end_radius_mm,
        }
    }

    fn distance_mm(&self, point_mm: Vec3) -> f32 {
        let axis_mm = self.end_mm - self.start_mm;
        let along =
            ((point_mm - self.start_mm).dot(axis_mm) / axis_mm.length_squared()).clamp(0.0, 1.0);
        let radius_mm = self.radius_mm + (self.end_radius_mm - self.radius_mm) * along;
        point_mm.distance(self.start_mm + axis_mm * along) - radius_mm
    }
}

const HYPOTHENAR: Lobe = Lobe::new(vec3(-17.0, 27.0, 6.0), 14.5, vec3(-29.0, 62.0, 5.0), 10.0);
const WRIST: Lobe = Lobe::new(vec3(-9.0, 8.0, 0.0), 15.0, vec3(9.0, 8.0, 0.0), 15.0);

struct Palm {
    metacarpals: [Lobe; 4],
    thumb: Lobe,
    thenar: Lobe,
}

impl Palm {
    fn new() -> Self {
        let links = *SCULPTED_LINKS;
        let on_thumb = |x, y, z| links[THUMB][0].frame.transform_point3(vec3(x, y, z));
        let thumb_mm = links[THUMB][0].length_mm;
        Self {
            metacarpals: std::array::from_fn(|finger| {
                let shape = &links[finger + 1][0];
                let base_mm = Vec3::from(shape.frame.translation);
                let start_mm = vec3(0.4 * base_mm.x, 18.0, -2.0);
                Lobe::new(
                    start_mm,
                    12.0,
                    base_mm - Vec3::Y * 7.0,
                    shape.radii_mm[0] + 0.6,
                )
            }),
            thumb: Lobe::new(
                on_thumb(0.0, 2.0, 2.0),
                14.0,
                on_thumb(0.0, thumb_mm - 5.0, 0.0),
                12.2,
            ),
            thenar: Lobe::new(vec3(9.0, 27.0, 9.0), 14.0, on_thumb(0.0, 24.0, 5.0), 13.5),
        }
    }

    fn body_mm(&self, point_mm: Vec3) -> f32 {
        let plate_mm = self.metacarpals.iter().fold(1e3, |distance_mm, lobe| {
            smooth_union(distance_mm, lobe.distance_mm(point_mm), 12.0)
        });
        let heel_mm = smooth_union(
            HYPOTHENAR.distance_mm(point_mm),
            WRIST.distance_mm(point_mm),
            8.0,
        );
        smooth_union(plate_mm, heel_mm, 8.0)
    }

    fn thumb_mm(&self, point_mm: Vec3) -> f32 {
        smooth_union(
            self.thumb.distance_mm(point_mm),
            self.thenar.distance_mm(point_mm),
            6.0,
        )
    }

    fn distance_mm(&self, point_mm: Vec3) -> f32 {
        smooth_union(self.body_mm(point_mm), self.thumb_mm(point_mm), 10.0)
    }

    fn vertex(&self, build: Build, position_mm: Vec3, normal: Vec3) -> Vertex {
        let nearer_thumb_mm = self.body_mm(position_mm) - self.thumb.distance_mm(position_mm);
        Vertex {
            position_mm,
            normal,
            finish: Finish {
                pad_mm: vec2(self.pad_mm(position_mm), 1e2),
                metal_mm: socket_mm(position_mm),
                accent_mm: match build {
                    Build::Soft => Finish::SHELL.accent_mm,
                    Build::FiveFinger => motor_cover_mm(position_mm),
                },
                ..Finish::SHELL
            },
            bone: THENAR_BONE,
            bone_weight: smooth_step(-12.0, 16.0, nearer_thumb_mm),
        }
    }

    /// One pad over the hollow of the palm, clear of the ball of the thumb.
    fn pad_mm(&self, point_mm: Vec3) -> f32 {
        let edges_mm = [
            point_mm.z - 2.0,
            below_knuckles_mm(point_mm) - 8.0,
            point_mm.y - 17.0,
            point_mm.x + 19.5 + 0.19 * point_mm.y,
            37.0 - point_mm.x,
            self.thumb_mm(point_mm) - 2.5,
        ];
        edges_mm.into_iter().fold(1e3, |inside_mm, edge_mm| {
            smooth_union(inside_mm, edge_mm, 8.0)
        })
    }
}

/// The cover of the motors, on the back of the hand.
fn motor_cover_mm(point_mm: Vec3) -> f32 {
    let from_middle_mm = vec2(point_mm.x - 1.0, 0.7 * (point_mm.y - 54.0)).length();
    (17.0 - from_middle_mm).min(-point_mm.z)
}

/// The arch through the four knuckles.
fn below_knuckles_mm(point_mm: Vec3) -> f32 {
    97.0 - 0.0068 * (point_mm.x - 10.0).powi(2) - point_mm.y
}

/// The palm ends in dark sockets, which hide the lines along which the knuckles cut it.
fn socket_mm(point_mm: Vec3) -> f32 {
    let [first, second, _] = SCULPTED_LINKS[THUMB];
    let offset_mm = point_mm - Vec3::from(second.frame.translation);
    let along_mm = offset_mm.dot(first.frame.y_axis.into());
    let round_thumb_mm = (along_mm + 3.5).min(2.0 * (22.0 - offset_mm.length()));
    round_thumb_mm.max(4.0 - below_knuckles_mm(point_mm))
}

/// The smaller of two distances, with a fillet where they are within `fillet_mm` of each other.
fn smooth_union(first_mm: f32, second_mm: f32, fillet_mm: f32) -> f32 {
    let overlap = (1.0 - (first_mm - second_mm).abs() / (1.5 * fillet_mm)).max(0.0);
    first_mm.min(second_mm) - overlap.powi(3) * fillet_mm / 4.0
}
