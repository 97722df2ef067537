//! What the guests order.

use rand::{RngExt, seq::IndexedRandom};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use crate::games::handling::graded;

/// How far from the line the tea may stand, as a share of the cup, at the easiest and the hardest.
const TOLERANCE: [f32; 2] = [0.24, 0.012];
/// The share of a middling cup that the fullest stream fills in a second.
const FULL_FLOW_PER_S: [f32; 2] = [0.26, 0.6];

/// A cup's shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    /// Middling.
    Cup,
    /// Narrow, and quick to fill.
    Glass,
    /// Wide, and slow to fill.
    Bowl,
}

/// A cup and its tea. Amounts are shares of its height.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cup {
    /// Its shape.
    pub shape: Shape,
    /// How much is ordered.
    pub line: f32,
    /// How far from that is still right.
    pub tolerance: f32,
    /// How much it holds now.
    pub fill: f32,
}

impl Cup {
    /// An empty cup for a level.
    pub(super) fn ordered(level: u8, difficulty: f32, random: &mut Pcg32) -> Self {
        let (shapes, lines): (&[Shape], _) = match level {
            1 => (&[Shape::Cup], 0.55..0.7),
            2 => (&[Shape::Glass, Shape::Bowl], 0.4..0.72),
            3 => (&[Shape::Cup, Shape::Glass], 0.45..0.65),
            4 => (&[Shape::Cup, Shape::Glass], 0.4..0.65),
            _ => (&[Shape::Cup], 0.55..0.72),
        };
        Self {
            shape: *shapes.choose(random).unwrap_or(&Shape::Cup),
            line: random.random_range(lines),
            tolerance: graded(TOLERANCE, difficulty),
            fill: 0.0,
        }
    }

    /// How fast the fullest stream raises the tea.
    pub(super) fn rise_per_s(self, difficulty: f32) -> f32 {
        let narrowness = match self.shape {
            Shape::Cup => 1.0,
            Shape::Glass => 1.25,
            Shape::Bowl => 0.8,
        };
        narrowness * graded(FULL_FLOW_PER_S, difficulty)
    }

    /// How far the tea is from the line, in tolerances: from -1 to 1 is right.
    pub fn error(self) -> f32 {
        (self.fill - self.line) / self.tolerance
    }
}
