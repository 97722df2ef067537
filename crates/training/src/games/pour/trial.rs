//! One order, from taking the pot to the verdict.

use rand_pcg::Pcg32;

use super::{Cup, Ending, HOLD, LIP, Stage};
use crate::games::{
    handling::{graded, hurt},
    tally::help,
};

/// The arm lifts after this long in an upright grip, or else after the longest wait.
const SURE_S: f32 = 0.6;
const LONGEST_WAIT_S: f32 = 6.0;
const LIFT_S: f32 = 0.7;
/// The time for one cup, at the easiest and the hardest.
const POURING_S: [f32; 2] = [12.0, 8.0];
/// A cup is judged once no tea has run for this long.
const SETTLE_S: f32 = 0.9;
/// How long the next cup takes to slide under the spout.
pub const CHANGE_S: f32 = 1.0;
/// How long a loose grip is borne, and a stray stream.
const SLIP_S: [f32; 2] = [4.0, 0.5];
const MESS_S: [f32; 2] = [1.6, 0.5];
/// A pot that has all but slipped is back in a good grip after this long.
const REGRIP_S: f32 = 2.0;
/// The tilt beyond which flower tea splashes.
const SPLASH_TILT: [f32; 2] = [0.9, 0.5];
/// The share of the stream that full help holds back above the line, for a hand slow to stop.
const HELD_BACK: f32 = 0.7;
/// Steam hides the tea from this share of the way to the line.
const VEIL_SHARE: f32 = 0.5;

pub(super) struct Trial {
    pub stage: Stage,
    pub stage_s: f32,
    pub cups: Vec<Cup>,
    pub cup_index: usize,
    pub lift: f32,
    pub slip: f32,
    pub flow: f32,
    pub mess: f32,
    pub splash_tilt: Option<f32>,
    steams: bool,
    difficulty: f32,
    /// How long the pot has been held upright.
    upright_s: f32,
}

impl Trial {
    pub fn new(level: u8, cup_count: usize, difficulty: f32, random: &mut Pcg32) -> Self {
        Self {
            stage: Stage::Taking,
            stage_s: 0.0,
            cups: (0..cup_count)
                .map(|_| Cup::ordered(level, difficulty, random))
                .collect(),
            cup_index: 0,
            lift: 0.0,
            slip: 0.0,
            flow: 0.0,
            mess: 0.0,
            splash_tilt: (level == 3).then(|| graded(SPLASH_TILT, difficulty)),
            steams: level == 5,
            difficulty,
            upright_s: 0.0,
        }
    }

    pub fn cup(&self) -> Cup {
        self.cups[self.cup_index]
    }

    pub fn rise_per_s(&self) -> f32 {
        self.cup().rise_per_s(self.difficulty)
    }

    pub fn harm(&self) -> f32 {
        self.slip.max(self.mess)
    }

    pub fn is_veiled(&self) -> bool {
        let cup = self.cup();
        self.steams && self.stage == Stage::Pouring && cup.fill >= VEIL_SHARE * cup.line
    }

    pub fn time_left(&self) -> Option<f32> {
        let share = 1.0 - self.stage_s / graded(POURING_S, self.difficulty);
        (self.stage == Stage::Pouring).then_some(share.max(0.0))
    }

    /// Moves on, and gives the new stage if there is one.
    pub fn step(&mut self, closure: f32, tilt: f32, elapsed_s: f32) -> Option<Stage> {
        self.stage_s += elapsed_s;
        let is_upright = closure >= HOLD && tilt <= LIP;
        self.upright_s = f32::from(is_upright) * (self.upright_s + elapsed_s);
        let stage = match self.stage {
            Stage::Taking => match (self.stage_s >= LONGEST_WAIT_S, closure >= HOLD) {
                (true, false) => Some(Stage::Ended(Ending::Left)),
                (is_late, _) => (is_late || self.upright_s >= SURE_S).then_some(Stage::Lifting),
            },
            Stage::Ended(_) => None,
            _ => self.hold(closure, tilt, elapsed_s),
        }?;
        (self.stage, self.stage_s, self.flow) = (stage, 0.0, 0.0);
        self.cup_index += usize::from(stage == Stage::Changing);
        Some(stage)
    }

    fn hold(&mut self, closure: f32, tilt: f32, elapsed_s: f32) -> Option<Stage> {
        let [slip_share, mess_share] =
            [SLIP_S, MESS_S].map(|borne_s| elapsed_s / graded(borne_s, self.difficulty));
        hurt(&mut self.slip, HOLD - closure, slip_share);
        if self.slip >= 1.0 {
            return Some(Stage::Ended(Ending::Dropped));
        }
        self.slip = (self.slip - f32::from(closure >= HOLD) * elapsed_s / REGRIP_S).max(0.0);
        if self.stage == Stage::Lifting {
            self.lift = (self.stage_s / LIFT_S).min(1.0);
            return (self.lift >= 1.0).then_some(Stage::Pouring);
        }
        self.flow = ((tilt - LIP) / (1.0 - LIP)).max(0.0);
        if self.stage == Stage::Changing {
            hurt(&mut self.mess, tilt - LIP, mess_share);
            if self.mess >= 1.0 {
                return Some(Stage::Ended(Ending::Spilled));
            }
            return (self.stage_s >= CHANGE_S).then_some(Stage::Pouring);
        }
        if self.cup().error() > 0.0 {
            self.flow *= 1.0 - HELD_BACK * help(self.difficulty);
        }
        let fill = self.cup().fill + self.flow * self.rise_per_s() * elapsed_s;
        self.cups[self.cup_index].fill = fill.min(1.0);
        if let Some(limit) = self.splash_tilt {
            hurt(&mut self.mess, tilt - limit, mess_share);
        }
        self.verdict()
    }

    /// A cup that is seen to be short may be topped up while there is time.
    fn verdict(&self) -> Option<Stage> {
        let cup = self.cup();
        let is_settled = self.upright_s >= SETTLE_S && (cup.error() >= -1.0 || self.is_veiled());
        let is_over = is_settled || cup.fill >= 1.0 || self.time_left() == Some(0.0);
        Some(Stage::Ended(match cup.error() {
            _ if self.mess >= 1.0 => Ending::Splashed,
            _ if !is_over => return None,
            ..-1.0 => Ending::Short,
            ..=1.0 if self.flow > 0.0 => Ending::Late,
            ..=1.0 if self.cup_index + 1 < self.cups.len() => return Some(Stage::Changing),
            ..=1.0 => Ending::Served,
            _ => Ending::Over,
        }))
    }
}
