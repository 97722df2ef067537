//! How far a player has come in a game.

use super::GameResult;
use crate::{Kind, TaskSettings};

/// How many levels each game has.
pub const LEVEL_COUNT: u8 = 5;
/// The stars at a level, over any number of rounds, that open the next.
const STARS_TO_GO_ON: usize = 6;
/// A new level brings a new demand, so it starts easier than the last one ended.
const NEW_LEVEL_EASING: f32 = 0.6;

/// A player's rounds of one game, summed up.
#[derive(Clone, Debug, PartialEq)]
pub struct GameProgress {
    kind: Kind,
    /// The stars won and the latest difficulty at each level.
    levels: [(usize, Option<f32>); LEVEL_COUNT as usize],
    best_score: Option<u32>,
}

impl GameProgress {
    /// Sums up the rounds of `kind` among `rounds`, which come oldest first.
    pub fn of<'a>(kind: Kind, rounds: impl IntoIterator<Item = &'a GameResult>) -> Self {
        let mut standing = Self {
            kind,
            levels: Default::default(),
            best_score: None,
        };
        for round in rounds.into_iter().filter(|round| round.kind == kind) {
            let (stars, difficulty) = &mut standing.levels[index(round.level)];
            (*stars, *difficulty) = (*stars + round.stars(), Some(round.next_difficulty));
            standing.best_score = standing.best_score.max(Some(round.score()));
        }
        standing
    }

    /// The highest level that is open.
    pub fn level(&self) -> u8 {
        let passed = self
            .levels
            .iter()
            .take_while(|(stars, _)| *stars >= STARS_TO_GO_ON);
        (1 + passed.count() as u8).min(LEVEL_COUNT)
    }

    /// How many more stars open the next level, unless all are open.
    pub fn stars_needed(&self) -> Option<usize> {
        let (stars, _) = self.levels[index(self.level())];
        (self.level() < LEVEL_COUNT).then(|| STARS_TO_GO_ON - stars)
    }

    /// All the stars won.
    pub fn stars(&self) -> usize {
        self.levels.iter().map(|(stars, _)| stars).sum()
    }

    /// The best round's points.
    pub fn best_score(&self) -> Option<u32> {
        self.best_score
    }

    /// The next round at a level, as hard as the player left it.
    pub fn next_round(&self, level: u8, seed: u64) -> TaskSettings {
        let mut settings = TaskSettings::new(self.kind, seed);
        let mut lower = self.levels[..index(level)].iter().rev();
        let eased = lower.find_map(|(_, difficulty)| Some(NEW_LEVEL_EASING * (*difficulty)?));
        settings.level = level;
        settings.difficulty = self.levels[index(level)]
            .1
            .or(eased)
            .unwrap_or(settings.difficulty);
        settings
    }
}

fn index(level: u8) -> usize {
    usize::from(level.clamp(1, LEVEL_COUNT) - 1)
}
