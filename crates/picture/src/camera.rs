//! Where the hand is seen from.

use glam::{Mat4, Vec3, vec3};

/// From the thumb's side of the palm: a pinch shows its ring, and all five digits show.
const BEST_TURN_RAD: f32 = -0.82;
const LEAN_RAD: f32 = 0.1;
const LOOK_DOWN_RAD: f32 = 0.1;
const CENTRE_MM: Vec3 = vec3(8.0, 76.0, 18.0);
const DISTANCE_MM: f32 = 700.0;
/// Half of what must stay in view in every posture and at every turn.
const HALF_WIDTH_MM: f32 = 104.0;
const HALF_HEIGHT_MM: f32 = 126.0;
const HALF_DEPTH_MM: f32 = 200.0;

pub(super) struct Camera {
    /// From the palm's frame to the eye's, in which the lights are fixed.
    pub view: Mat4,
    pub projection: Mat4,
    /// What the picture spans at the hand's distance.
    pub height_mm: f32,
}

impl Camera {
    /// `aspect` is width over height.
    pub fn new(aspect: f32, turn_rad: f32) -> Self {
        let turn_rad = if turn_rad.is_finite() { turn_rad } else { 0.0 };
        let half_height_mm = HALF_HEIGHT_MM.max(HALF_WIDTH_MM / aspect);
        Self {
            height_mm: 2.0 * half_height_mm,
            view: Mat4::from_translation(Vec3::NEG_Z * DISTANCE_MM)
                * Mat4::from_rotation_z(LEAN_RAD)
                * Mat4::from_rotation_x(LOOK_DOWN_RAD)
                * Mat4::from_rotation_y(BEST_TURN_RAD + turn_rad)
                * Mat4::from_translation(-CENTRE_MM),
            projection: glam::camera::rh::proj::opengl::perspective(
                2.0 * (half_height_mm / DISTANCE_MM).atan(),
                aspect,
                DISTANCE_MM - HALF_DEPTH_MM,
                DISTANCE_MM + HALF_DEPTH_MM,
            ),
        }
    }
}
