//! The wrist coupling and the end of the socket.

use glam::vec3;

use super::sheet::{add_tube, squared_off};
use super::{Detail, Finish, Mesh};

/// Height and half-width of each ring, from the forearm up.
const PROFILE_MM: [(f32, f32); 10] = [
    (-47.0, 30.5),
    (-30.0, 28.9),
    (-13.8, 27.9),
    (-12.4, 26.8),
    (-11.6, 25.7),
    (-4.0, 25.4),
    (-2.6, 26.8),
    (2.0, 27.0),
    (3.8, 25.8),
    (4.5, 18.0),
];
const DEPTH_TO_WIDTH: f32 = 0.72;

pub(super) fn add_to(mesh: &mut Mesh, detail: Detail) {
    add_tube(
        mesh,
        None,
        &PROFILE_MM,
        detail.facets(28),
        |&(height_mm, half_width_mm), around| {
            let section_mm = squared_off(around, 0.04) * half_width_mm;
            let finish = Finish {
                metal_mm: height_mm + 12.5,
                accent_mm: (height_mm + 9.5).min(-height_mm - 3.0),
                ..Finish::SHELL
            };
            (
                vec3(section_mm.x, height_mm, section_mm.y * DEPTH_TO_WIDTH),
                finish,
            )
        },
    );
}
