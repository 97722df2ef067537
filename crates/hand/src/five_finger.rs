//! A hand with a motor for each digit and a sixth that turns the thumb, after Furui et al. 2019.

use glam::Vec2;

use crate::Object;
use crate::capsule::Capsule;
use crate::contact::{close_hand, is_thumb_in_a_finger, touches};
use crate::friction::{FIRST_POSTURE, favoured_angles_deg};
use crate::glide::Glide;
use crate::motors::{share, travel};
use crate::shape::{Build, Shape};
use crate::skeleton::{PerJoint, THUMB};

/// The motor that swings the thumb across the palm. Those before it bend the five digits.
pub(crate) const OPPOSITION: usize = 5;

/// Each joint's angle at the two ends of its motor's travel.
const FINGER_DEG: [[f32; 2]; 3] = [[2.0, 84.0], [4.0, 98.0], [3.0, 58.0]];
const THUMB_DEG: [[f32; 2]; 3] = [[0.0, 90.0], [-8.0, 45.0], [-6.0, 65.0]];

/// A finger that meets the gliding thumb shoves it on, by so much of its glide at a time.
const SHOVE_S: f32 = 0.003;

/// A five-finger hand and the object in it, if any.
///
/// Its six positions each run from 0 (open) to 1: the flexion of the thumb, index, middle, ring
/// and little finger, then the thumb's opposition.
#[derive(Clone, Debug)]
pub struct FiveFingerHand {
    commands: [f32; 6],
    positions: [f32; 6],
    angles_deg: PerJoint,
    glide: Glide,
    object: Option<Object>,
}

impl Default for FiveFingerHand {
    fn default() -> Self {
        Self::new()
    }
}

impl FiveFingerHand {
    /// An open, empty hand.
    pub fn new() -> Self {
        Self {
            commands: [0.0; 6],
            positions: [0.0; 6],
            angles_deg: free_angles_deg([0.0; 6]),
            glide: Glide::default(),
            object: None,
        }
    }

    /// Puts an object in the hand or takes it away; the fingers fit themselves to it at once.
    pub fn set_object(&mut self, object: Option<Object>) {
        if object != self.object {
            self.object = object;
            self.fit(f32::INFINITY);
        }
    }

    /// Runs each motor by itself towards its command, for `elapsed_s`.
    ///
    /// Commands are clamped to 0..=1, and a NaN leaves that motor's last command in force.
    /// A negative or NaN time counts as none.
    pub fn advance(&mut self, commands: [f32; 6], elapsed_s: f32) {
        for (kept, command) in self.commands.iter_mut().zip(commands) {
            if !command.is_nan() {
                *kept = share(command);
            }
        }
        if elapsed_s > 0.0 && self.is_moving() {
            for (position, command) in self.positions.iter_mut().zip(self.commands) {
                let error = command - *position;
                *position = travel(error.abs(), elapsed_s)
                    .map_or(command, |way| *position + way.copysign(error));
            }
            self.fit(elapsed_s);
        }
    }

    /// Goes straight to where [`advance`](Self::advance) would come to rest.
    pub fn jump_to(&mut self, commands: [f32; 6]) {
        self.advance(commands, f32::INFINITY);
    }

    /// Whether advancing with the same commands would change anything.
    pub fn is_moving(&self) -> bool {
        self.positions != self.commands || self.glide.is_under_way()
    }

    /// How firmly it holds its object, once two digits press that against the palm: the share of
    /// their travel beyond contact that their motors have made, from 0 to 1.
    pub fn grip(&self) -> Option<f32> {
        let body = *self.obstacles().first()?;
        let [wanted_deg, fullest_deg] = [self.positions, [1.0; 6]].map(free_angles_deg);
        let (mut count, mut beyond_deg, mut left_deg) = (0, 0.0, 0.0);
        for digit in (0..5).filter(|&digit| touches(digit, self.angles_deg[digit], &body)) {
            count += 1;
            for joint in usize::from(digit == THUMB)..3 {
                let reached_deg = self.angles_deg[digit][joint];
                beyond_deg += wanted_deg[digit][joint] - reached_deg;
                left_deg += fullest_deg[digit][joint] - reached_deg;
            }
        }
        (count >= 2).then(|| share(beyond_deg / left_deg))
    }

    /// All that there is to see of it.
    pub fn shape(&self) -> Shape {
        let held = self.object.map(|object| (object, object.frame(0.0)));
        Shape::new(Build::FiveFinger, &self.angles_deg, held)
    }

    fn obstacles(&self) -> Vec<Capsule> {
        (self.object.map(|object| object.capsules(0.0))).unwrap_or_default()
    }

    fn fit(&mut self, elapsed_s: f32) {
        let (object, before_deg) = (self.obstacles(), self.angles_deg[THUMB]);
        self.angles_deg = close_hand(&free_angles_deg(self.positions), &object);
        let (resting_deg, mut step_s) = (self.angles_deg[THUMB], elapsed_s);
        loop {
            self.angles_deg[THUMB] = self.glide.follow(before_deg, resting_deg, step_s, &object);
            if !(self.glide.is_under_way() && is_thumb_in_a_finger(&self.angles_deg)) {
                break;
            }
            step_s = SHOVE_S;
        }
    }
}

/// The angles with nothing in the way. A finger's wire bends the knuckle first and curls the tip
/// last, so that half-way the pad faces the thumb.
fn free_angles_deg(positions: [f32; 6]) -> PerJoint {
    std::array::from_fn(|digit| {
        let flexion = positions[digit];
        let curl = flexion * flexion.sqrt();
        let (ranges_deg, shares) = match digit {
            THUMB => (THUMB_DEG, [positions[OPPOSITION], flexion, flexion]),
            _ => (FINGER_DEG, [flexion, curl, curl]),
        };
        std::array::from_fn(|joint| {
            let [open_deg, closed_deg] = ranges_deg[joint];
            open_deg + (closed_deg - open_deg) * shares[joint]
        })
    })
}

/// The six positions that copy the posture which two `commands` give the soft hand.
///
/// Commands are clamped to 0..=1, and a NaN counts as 0.
pub fn fingers_for(commands: [f32; 2]) -> [f32; 6] {
    let commands = Vec2::from(commands.map(share));
    // The soft hand relaxes a little short of open, so up to its first postures they are scaled.
    let scale = (commands.max_element() / FIRST_POSTURE).min(1.0);
    let angles_deg = favoured_angles_deg(commands / scale.max(f32::MIN_POSITIVE));
    let along = |[open_deg, closed_deg]: [f32; 2], angle_deg: f32| {
        scale * share((angle_deg - open_deg) / (closed_deg - open_deg))
    };
    let thumb = [0, 1, 2].map(|joint| along(THUMB_DEG[joint], angles_deg[THUMB][joint]));
    std::array::from_fn(|motor| match motor {
        THUMB => thumb[1].midpoint(thumb[2]),
        OPPOSITION => thumb[0],
        finger => along(FINGER_DEG[0], angles_deg[finger][0]),
    })
}
