//! The trails, and the plane in which they are drawn and judged.

use std::f32::consts::{PI, TAU};

use rand::RngExt;
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use crate::{Grip, games::Tally};

/// With two degrees of freedom the plane is a fan about the open hand, this wide. It keeps a step
/// across about as long as it is in motor commands.
const FAN_RADIANS: f32 = 2.2;
/// With one, a trail scrolls past, and is this long.
const SCROLL_LENGTH: f32 = 1.7;
/// Trails wave about this closure, and so keep clear of both a dead zone and full effort.
const MIDDLE_CLOSURE: f32 = 0.58;
/// These are at the easiest and the hardest.
const CLOSURE_SWING: [f32; 2] = [0.15, 0.24];
const ACROSS_SWING: [f32; 2] = [0.27, 0.45];
const RADIUS: [f32; 2] = [0.38, 0.02];
/// An error can lie in two directions on the fan, and cannot be corrected unseen.
const FAN_WIDENING: f32 = 1.2;
const UNSEEN_WIDENING: f32 = 1.4;
const WIDEST_RADIUS: f32 = 0.5;
/// The share of a flight spent hovering, and of the radius that the narrows take away.
const HOVER_SHARE: f32 = 0.25;
const NARROWING: f32 = 0.45;
const WINDING_LEVEL: u8 = 2;
const HOVER_LEVEL: u8 = 3;
const NARROWS_LEVEL: u8 = 4;

/// The way of the ring through one flight. *Progress* runs from 0 to 1 at a steady pace. A *point*
/// is to the right of and above the open hand, in units of closure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trail {
    scrolls: bool,
    is_loop: bool,
    /// Signed, to mirror the trail.
    closure_swing: f32,
    across_swing: f32,
    phase_radians: f32,
    turn_radians: f32,
    hover_progress: Option<f32>,
    has_narrows: bool,
    radius: f32,
}

impl Trail {
    pub(super) fn new(tally: &Tally, scrolls: bool, random: &mut Pcg32) -> Self {
        let level = tally.level();
        let mut mirrored = |swing: f32| if random.random() { swing } else { -swing };
        let closure_swing = mirrored(tally.scaled(CLOSURE_SWING));
        let across_swing = mirrored(tally.scaled(ACROSS_SWING));
        let is_loop = level >= WINDING_LEVEL && !scrolls && random.random_ratio(1, 3);
        Self {
            scrolls,
            is_loop,
            closure_swing,
            across_swing,
            phase_radians: random.random_range(0.0..PI),
            turn_radians: match (is_loop, level >= WINDING_LEVEL) {
                (true, _) => 0.8 * TAU,
                (false, true) => random.random_range(1.0..1.3) * TAU,
                (false, false) => 0.6 * TAU,
            },
            hover_progress: (level >= HOVER_LEVEL).then(|| random.random_range(0.25..0.5)),
            has_narrows: level >= NARROWS_LEVEL,
            radius: 0.0,
        }
        .sized(tally, false)
    }

    /// The same way, with the ring that the difficulty now calls for.
    pub(super) fn sized(self, tally: &Tally, is_unseen: bool) -> Self {
        let fan = if self.scrolls { 1.0 } else { FAN_WIDENING };
        let unseen = if is_unseen { UNSEEN_WIDENING } else { 1.0 };
        let radius = (tally.scaled(RADIUS) * fan * unseen).min(WIDEST_RADIUS);
        Self { radius, ..self }
    }

    /// Whether it scrolls past, with closure as its height, for want of a second degree of freedom.
    pub fn scrolls(&self) -> bool {
        self.scrolls
    }

    /// Where the ring's centre is.
    pub fn point(&self, progress: f32) -> [f32; 2] {
        self.plot(self.grip(progress), progress)
    }

    /// The ring's radius.
    pub fn radius(&self, progress: f32) -> f32 {
        let depth = (PI * progress.clamp(0.0, 1.0)).sin().powi(4);
        self.radius * (1.0 - f32::from(self.has_narrows) * NARROWING * depth)
    }

    /// Where the ring stops for a while, if it does.
    pub fn hover_point(&self) -> Option<[f32; 2]> {
        Some(self.point(self.hover_progress? + HOVER_SHARE / 2.0))
    }

    pub(super) fn grip(&self, progress: f32) -> Grip {
        let progress = progress.clamp(0.0, 1.0);
        let travelled = self.hover_progress.map_or(progress, |start| {
            (progress - (progress - start).clamp(0.0, HOVER_SHARE)) / (1.0 - HOVER_SHARE)
        });
        let (sine, cosine) = (self.phase_radians + self.turn_radians * travelled).sin_cos();
        let side = if self.is_loop {
            cosine
        } else {
            2.0 * travelled - 1.0
        };
        Grip {
            closure: MIDDLE_CLOSURE + self.closure_swing * sine,
            across: 0.5 + self.across_swing * side,
        }
    }

    pub(super) fn plot(&self, grip: Grip, progress: f32) -> [f32; 2] {
        if self.scrolls {
            return [SCROLL_LENGTH * progress, grip.closure];
        }
        let (sine, cosine) = (FAN_RADIANS * (grip.across - 0.5)).sin_cos();
        [grip.closure * sine, grip.closure * cosine]
    }
}
