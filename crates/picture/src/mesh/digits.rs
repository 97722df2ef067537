//! Fingers and thumb: tapered shells with soft pads, on dark knuckles.

use std::f32::consts::FRAC_PI_2;

use glam::{Vec2, Vec3, vec2, vec3};
use myosyn_hand::Build;

use super::sheet::{add_tube, half_circle, squared_off};
use super::{Detail, Finish, Mesh, SCULPTED_LINKS, THUMB, smooth_step};

pub(super) fn add_to(mesh: &mut Mesh, build: Build, detail: Detail) {
    let sides = match build {
        Build::Soft => 14,
        // A corner needs a vertex on it.
        Build::FiveFinger => 16,
    };
    for (digit, links) in SCULPTED_LINKS.iter().enumerate() {
        // The thumb's first link is part of the palm's surface.
        for (link, shape) in links.iter().enumerate().skip(usize::from(digit == THUMB)) {
            let phalanx = Phalanx {
                length_mm: shape.length_mm,
                base_radius_mm: shape.radii_mm[0],
                end_radius_mm: shape.radii_mm[1],
                is_tip: link == 2,
                build,
            };
            let bone = Some(3 * digit + link);
            add_tube(
                mesh,
                bone,
                &phalanx.rings(detail),
                detail.facets(sides),
                |ring, around| phalanx.point(ring, around),
            );
            add_knuckle(mesh, bone, phalanx.base_radius_mm, detail);
        }
    }
}

struct Phalanx {
    length_mm: f32,
    base_radius_mm: f32,
    end_radius_mm: f32,
    is_tip: bool,
    build: Build,
}

struct Ring {
    /// From 0 at the shell's near edge to 1 at its far edge, or where the tip starts to round.
    along: f32,
    /// A further shift along the link.
    beyond_mm: f32,
    /// The fraction of the full radius.
    girth: f32,
}

impl Phalanx {
    fn rings(&self, detail: Detail) -> Vec<Ring> {
        let ring = |along, beyond_mm, girth| Ring {
            along,
            beyond_mm,
            girth,
        };
        let mut rings = vec![ring(0.0, -0.9, 0.84), ring(0.0, 0.7, 1.0)];
        // Shadows are found at the vertices, so a long link needs more of them.
        let bands = detail.facets(if self.length_mm > 30.0 { 3 } else { 2 });
        rings.extend((1..bands).map(|band| ring(band as f32 / bands as f32, 0.0, 1.0)));
        if self.is_tip {
            let bands = detail.facets(4);
            rings.extend((0..=bands).map(|band| {
                let (sine, cosine) = (FRAC_PI_2 * band as f32 / bands as f32).sin_cos();
                ring(1.0, self.end_radius_mm * sine, cosine.max(1e-3))
            }));
        } else {
            rings.extend([ring(1.0, -0.7, 1.0), ring(1.0, 0.9, 0.84)]);
        }
        rings
    }

    fn point(&self, ring: &Ring, around: Vec2) -> (Vec3, Finish) {
        // The shell nearly covers a knuckle's back, and is cut away where the joint folds.
        let cut_back = 0.14 + 0.24 * smooth_step(-1.1, 0.0, around.y);
        let near_mm = cut_back * self.base_radius_mm;
        let far_mm = self.length_mm
            - if self.is_tip {
                0.0
            } else {
                cut_back * self.end_radius_mm
            };
        let shell_mm = (far_mm - near_mm) * ring.along + ring.beyond_mm;

        let taper_mm =
            self.base_radius_mm + (self.end_radius_mm - self.base_radius_mm) * ring.along;
        let swell = 4.0 * ring.along * (1.0 - ring.along);
        let section_mm = ring.girth
            * match self.build {
                Build::Soft => {
                    let swell_mm = swell * (0.7 * around.y.max(0.0).powi(2) - 0.15);
                    squared_off(around, 0.06) * (taper_mm + swell_mm)
                }
                Build::FiveFinger => squared_off(around, 0.2) * 0.94 * taper_mm,
            };

        let from_edge_mm = if self.is_tip {
            shell_mm
        } else {
            shell_mm.min(far_mm - near_mm - shell_mm)
        };
        // The pad climbs over the fingertip, where a pinch lands.
        let climb = f32::from(self.is_tip) * smooth_step(0.2 * far_mm, far_mm + taper_mm, shell_mm);
        let from_side_mm = section_mm.y - (0.36 - 0.85 * climb) * taper_mm;
        let finish = Finish {
            pad_mm: vec2(from_side_mm, from_edge_mm - 1.0),
            pad_tint: f32::from(self.is_tip),
            // A dark lip hides the ragged line along which shell and knuckle cut each other.
            metal_mm: 0.2 - from_edge_mm,
            accent_mm: match self.build {
                Build::Soft => Finish::SHELL.accent_mm,
                // The wire that pulls the digit, along its back.
                Build::FiveFinger => (1.1 - section_mm.x.abs()).min(-section_mm.y),
            },
            ..Finish::SHELL
        };
        (vec3(section_mm.x, near_mm + shell_mm, section_mm.y), finish)
    }
}

/// A ball on the joint's axis, with an accent-coloured pin at each end.
fn add_knuckle(mesh: &mut Mesh, bone: Option<usize>, radius_mm: f32, detail: Detail) {
    let first = mesh.triangles.len();
    let rings = half_circle(detail.facets(6), 0.94 * radius_mm);
    add_tube(
        mesh,
        bone,
        &rings,
        detail.facets(11),
        |&(across_mm, out_mm), around| {
            let finish = Finish {
                metal_mm: 3.0,
                accent_mm: 0.22 * radius_mm - out_mm,
                ..Finish::SHELL
            };
            (
                vec3(across_mm, out_mm * around.y, out_mm * around.x),
                finish,
            )
        },
    );
    mesh.drop_buried(first, |point_mm| point_mm.y > 0.4 * radius_mm);
}
