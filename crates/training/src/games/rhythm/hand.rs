//! Reading squeezes from noisy commands.

use super::{Sign, Strength, Verdict, chart::Note};
use crate::{Abilities, Input, Motion, abilities::distance};

/// A squeeze begins at this closure, just clear of any dead zone.
const ONSET_CLOSURE: f32 = 0.28;
/// It ends well below where it began, and only after a while, so that noise begins no second one.
const RELEASE_SHARE: f32 = 0.7;
const RELEASE_S: f32 = 0.12;
/// Strength is judged on a closure smoothed over this long.
const SMOOTHING_S: f32 = 0.1;

pub(super) struct Hand {
    motions: Vec<Motion>,
    onset_closure: f32,
    closure: f32,
    smooth_closure: f32,
    motion_index: usize,
    is_squeezing: bool,
    slack_s: f32,
}

fn closure([x, y]: [f32; 2]) -> f32 {
    x.max(y)
}

impl Hand {
    /// The `combinations` come after the recorded motions.
    pub fn new(abilities: &Abilities, combinations: Vec<Motion>) -> Self {
        let motions: Vec<_> = abilities
            .distinct_motions()
            .cloned()
            .chain(combinations)
            .collect();
        // A motion that was placed near the open hand must still be able to begin a squeeze.
        let halves = motions.iter().map(|motion| 0.5 * closure(motion.place));
        Self {
            onset_closure: halves.fold(ONSET_CLOSURE, f32::min),
            motions,
            closure: 0.0,
            smooth_closure: 0.0,
            motion_index: 0,
            is_squeezing: false,
            slack_s: 0.0,
        }
    }

    pub fn motions(&self) -> &[Motion] {
        &self.motions
    }

    pub fn is_relaxed(&self) -> bool {
        !self.is_squeezing
    }

    /// If a squeeze began in this step, gives how long ago. Windows can be shorter than a step.
    pub fn read(&mut self, input: &Input) -> Option<f32> {
        let before = std::mem::replace(&mut self.closure, closure(input.cursor));
        let share = 1.0 - (-input.elapsed_s / SMOOTHING_S).exp();
        self.smooth_closure += share * (self.closure - self.smooth_closure);
        if self.closure < RELEASE_SHARE * self.onset_closure {
            self.slack_s += input.elapsed_s;
            self.is_squeezing &= self.slack_s < RELEASE_S;
            return None;
        }
        (self.slack_s, self.motion_index) = (0.0, self.recognise(input));
        let begins = !self.is_squeezing && self.closure >= self.onset_closure;
        self.is_squeezing |= begins;
        begins.then(|| {
            input.elapsed_s * (self.closure - self.onset_closure) / (self.closure - before)
        })
    }

    /// A motion that no lantern asks for counts as the one in whose direction it moves the cursor.
    fn recognise(&self, input: &Input) -> usize {
        let direction = |place: [f32; 2]| place.map(|value| value / closure(place));
        let gap = |index: &usize| {
            distance(
                direction(self.motions[*index].place),
                direction(input.cursor),
            )
        };
        (self.motions.iter())
            .position(|motion| motion.label == input.motion)
            .or_else(|| (0..self.motions.len()).min_by(|a, b| gap(a).total_cmp(&gap(b))))
            .unwrap_or(0)
    }

    fn strength(&self) -> Strength {
        if self.smooth_closure > Strength::Light.closure().midpoint(Strength::Firm.closure()) {
            Strength::Firm
        } else {
            Strength::Light
        }
    }

    /// What keeps the hand from matching a note just now.
    pub fn fault(&self, note: Note) -> Option<Verdict> {
        if self.slack_s > 0.0 {
            return Some(Verdict::Short);
        }
        if self.motion_index != note.motion_index {
            return Some(Verdict::WrongShape);
        }
        match (note.strength?, self.strength()) {
            (Strength::Light, Strength::Firm) => Some(Verdict::TooFirm),
            (Strength::Firm, Strength::Light) => Some(Verdict::TooLight),
            _ => None,
        }
    }

    pub fn sign(&self, motion_index: usize, strength: Option<Strength>) -> Sign {
        Sign {
            motion: self.motions[motion_index].clone(),
            strength,
        }
    }

    /// What the hand is making, unless it is relaxed.
    pub fn shown(&self, with_strength: bool) -> Option<Sign> {
        let strength = with_strength.then(|| self.strength());
        self.is_squeezing
            .then(|| self.sign(self.motion_index, strength))
    }
}
