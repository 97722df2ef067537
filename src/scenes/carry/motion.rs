//! Where the hand and its load are.

use myosyn_training::games::carry::{CarryScene, Ending, Stage};

use super::goods::radii;
use crate::scenes::handling::{ease, mix};

pub const COUNTER_Y: f32 = 131.0;
pub const BASKET_X: f32 = 246.0;
const STALL_X: f32 = 62.0;
/// The arm passes over this much of the basket.
const PASSAGE_X: [f32; 2] = [228.0, 266.0];
const CARRYING_Y: f32 = 86.0;
const WAITING_Y: f32 = 84.0;
/// How much higher it swings over the crates.
const SWING: f32 = 22.0;
/// How far the load slides before it falls.
const SLIDE: f32 = 9.0;
const FALL_S: f32 = 0.35;

pub struct Positions {
    pub hand: [f32; 2],
    pub load: [f32; 2],
    /// Whether the load is between the fingers.
    pub is_enclosed: bool,
    /// Whether it has fallen all the way.
    pub has_landed: bool,
}

/// Where the arm is across the picture, at a share of the journey.
pub fn journey_x(journey: f32) -> f32 {
    mix(STALL_X, PASSAGE_X[0], journey)
}

pub fn positions(scene: &CarryScene) -> Positions {
    let (errand, journey, since_s) = (scene.errand, scene.journey, scene.stage_s);
    let resting_y = COUNTER_Y - radii(errand.good)[1];
    let swing = f32::from(errand.over_crates) * SWING * errand.burden(journey);
    let x = journey_x(journey) + (PASSAGE_X[1] - PASSAGE_X[0]) * scene.passage;
    let y = mix(resting_y, CARRYING_Y, ease(journey / 0.18)) - swing;
    let held_y = (y + SLIDE * scene.slip).min(resting_y);
    let fall = (since_s / FALL_S).min(1.0).powi(2);
    let withdrawn = [x, mix(y, y.min(WAITING_Y) - 12.0, ease(since_s / 0.8))];
    let (hand, load, is_enclosed) = match scene.stage {
        Stage::Opening => ([x, WAITING_Y * ease(since_s / 0.6)], [x, held_y], false),
        Stage::Ended(Ending::Blocked) => ([x, WAITING_Y], [x, held_y], false),
        Stage::Grasping => (
            [x, mix(WAITING_Y, y, ease(since_s / 0.35))],
            [x, held_y],
            true,
        ),
        Stage::Carrying | Stage::Releasing | Stage::Ended(Ending::Kept) => {
            ([x, y], [x, held_y], true)
        }
        Stage::Ended(Ending::Left) => (withdrawn, [x, held_y], false),
        Stage::Ended(Ending::Delivered) => (withdrawn, [x, mix(held_y, 110.0, fall)], false),
        Stage::Ended(Ending::Dropped | Ending::Crushed) => {
            (withdrawn, [x, mix(held_y, resting_y, fall)], false)
        }
    };
    Positions {
        hand,
        load,
        is_enclosed,
        has_landed: since_s >= FALL_S,
    }
}
