//! Where the thumb slips off one finger onto the next, it glides there.

use glam::Vec3;

use crate::capsule::Capsule;
use crate::contact::close_digit;
use crate::skeleton::THUMB;

/// Faster than the motors ever turn it.
const THUMB_DEG_PER_S: f32 = 500.0;

/// The thumb's angles while it has not caught up with where it belongs.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Glide(Option<Vec3>);

impl Glide {
    pub fn is_under_way(self) -> bool {
        self.0.is_some()
    }

    /// The thumb's angles after `elapsed_s` on its way from `before_deg` to `resting_deg`.
    pub fn follow(
        &mut self,
        before_deg: [f32; 3],
        resting_deg: [f32; 3],
        elapsed_s: f32,
        object: &[Capsule],
    ) -> [f32; 3] {
        let from_deg = self.0.unwrap_or(before_deg.into());
        let reach_deg = THUMB_DEG_PER_S * elapsed_s;
        self.0 = (from_deg.distance(resting_deg.into()) > reach_deg)
            .then(|| from_deg.move_towards(resting_deg.into(), reach_deg));
        self.0.map_or(resting_deg, |gliding_deg| {
            close_digit(THUMB, gliding_deg.into(), object)
        })
    }
}
