//! The hand as it moves through time.

use glam::Affine3A;

use crate::Object;
use crate::contact::touching_digits;
use crate::friction::RELAXED_DEG;
use crate::glide::Glide;
use crate::motors::{Motors, share, shortening, slide};
use crate::shape::{Build, Shape};
use crate::skeleton::{Link, PerJoint, THUMB, links};
use crate::tendon::{FIST_SHORTENING, balance, taken_up};

/// Contacts are followed in steps no longer than this, so a turn barely depends on frame rate.
const LONGEST_STEP_S: f32 = 0.02;
/// Everything has come to rest by then.
const SETTLING_S: f32 = 1.5;
/// The tendon's slide that pushes a held object as far as it goes.
const FULL_PUSH_SLIDE: f32 = 0.25;
/// A released object goes back to the middle of the palm, ready to be turned either way.
const RETURN_S: f32 = 0.3;

/// A soft hand and the object in it, if any.
#[derive(Clone, Debug)]
pub struct SoftHand {
    motors: Motors,
    angles_deg: PerJoint,
    glide: Glide,
    object: Option<Object>,
    is_holding: bool,
    /// How far the object has been pushed, from -1 by the thumb's side to 1 by the other.
    push: f32,
}

impl Default for SoftHand {
    fn default() -> Self {
        Self::new()
    }
}

impl SoftHand {
    /// A relaxed, empty hand.
    pub fn new() -> Self {
        Self {
            motors: Motors::default(),
            angles_deg: RELAXED_DEG,
            glide: Glide::default(),
            object: None,
            is_holding: false,
            push: 0.0,
        }
    }

    /// Puts an object in the hand or takes it away; the fingers fit themselves to it at once.
    /// Naming the object that is already there changes nothing.
    pub fn set_object(&mut self, object: Option<Object>) {
        if object != self.object {
            *self = Self {
                motors: self.motors,
                object,
                ..Self::new()
            };
            self.rebalance(f32::INFINITY);
        }
    }

    /// Runs the motors towards `commands`, the paper's `[x1, x2]`, for `elapsed_s`.
    ///
    /// Commands are clamped to 0..=1, and a NaN leaves that motor's last command in force.
    /// A negative or NaN time counts as none.
    pub fn advance(&mut self, commands: [f32; 2], elapsed_s: f32) {
        self.motors.command(commands);
        let mut remaining_s = elapsed_s.clamp(0.0, SETTLING_S);
        // Only an object's turn depends on the way, and each step costs a balance.
        let step_s = self.object.map_or(SETTLING_S, |_| LONGEST_STEP_S);
        while remaining_s > 0.0 && self.is_moving() {
            self.step(remaining_s.min(step_s));
            remaining_s -= step_s;
        }
    }

    /// Goes straight to where [`advance`](Self::advance) would come to rest.
    pub fn jump_to(&mut self, commands: [f32; 2]) {
        if self.object.is_some() {
            // An object's turn depends on the way there.
            self.advance(commands, SETTLING_S);
        } else {
            self.motors.command(commands);
            self.motors.arrive();
            self.rebalance(f32::INFINITY);
        }
    }

    /// Whether advancing with the same commands would change anything.
    pub fn is_moving(&self) -> bool {
        self.motors.are_moving()
            || self.glide.is_under_way()
            || (!self.is_holding && self.push != 0.0)
    }

    /// Whether at least two digits press the object against the palm.
    pub fn is_holding(&self) -> bool {
        self.is_holding
    }

    /// How firmly it holds its object, if it does: the share of the tendon left at contact that
    /// the motors have wound in, from 0 to 1.
    pub fn grip(&self) -> Option<f32> {
        let (wound, closure) = (shortening(self.motors.position), self.closure());
        (self.is_holding).then(|| share((wound / FIST_SHORTENING - closure) / (1.0 - closure)))
    }

    /// All that there is to see of it.
    pub fn shape(&self) -> Shape {
        let held = self.object.zip(self.object_frame());
        Shape::new(Build::Soft, &self.angles_deg, held)
    }

    /// The object in the hand, held or not.
    pub fn object(&self) -> Option<Object> {
        self.object
    }

    /// How far the object is turned from where it rests, about the palm's normal. Raising x1
    /// against x2 while it is held makes it grow.
    pub fn object_turn_rad(&self) -> f32 {
        self.object.map_or(0.0, |object| object.turn_rad(self.push))
    }

    /// The tendon that the joints have taken up: 0 relaxed, 1 in a fist, less round an object.
    pub fn closure(&self) -> f32 {
        (taken_up(&self.angles_deg) / FIST_SHORTENING).clamp(0.0, 1.0)
    }

    /// The links of the five digits, from the thumb to the little finger and from base to tip.
    pub fn links(&self) -> [[Link; 3]; 5] {
        std::array::from_fn(|digit| links(digit, self.angles_deg[digit]))
    }

    /// From the object's frame, whose x axis is its own, to the palm's.
    pub fn object_frame(&self) -> Option<Affine3A> {
        self.object.map(|object| object.frame(self.push))
    }

    /// Puts both motors at `closure`, for a hand whose one motor has a loop of its own.
    pub(crate) fn wind_to(&mut self, closure: f32, elapsed_s: f32) {
        self.motors.command([closure; 2]);
        self.motors.arrive();
        self.rebalance(elapsed_s);
    }

    fn step(&mut self, elapsed_s: f32) {
        let before = self.motors.position;
        self.motors.advance(elapsed_s);
        if self.is_holding {
            let slid = slide(self.motors.position - before);
            self.push = (self.push + slid / FULL_PUSH_SLIDE).clamp(-1.0, 1.0);
        } else {
            let reach = elapsed_s / RETURN_S;
            self.push -= self.push.clamp(-reach, reach);
        }
        self.rebalance(elapsed_s);
    }

    fn rebalance(&mut self, elapsed_s: f32) {
        let object = (self.object.map(|object| object.capsules(self.push))).unwrap_or_default();
        let before_deg = self.angles_deg[THUMB];
        self.angles_deg = balance(self.motors.position, &object);
        self.angles_deg[THUMB] =
            (self.glide).follow(before_deg, self.angles_deg[THUMB], elapsed_s, &object);
        // The palm is the third support, so two digits are enough.
        self.is_holding =
            (object.first()).is_some_and(|body| touching_digits(&self.angles_deg, body) >= 2);
    }
}
