//! Market Day and Tea House, played by the simulated user.

use myosyn_session::{Command, Session};
use myosyn_training::{Kind, LEVEL_COUNT, TaskSettings, games::GameResult};

use crate::support::{SMALL_SOURCES, calibrated, play};

/// About where the steady simulated user settles.
const SETTLED_DIFFICULTY: f32 = 0.65;

/// A round played to its end, and how long it took.
fn round(session: &mut Session, kind: Kind, level: u8, difficulty: f32) -> (GameResult, f32) {
    let mut settings = TaskSettings::new(kind, level.into());
    (settings.level, settings.difficulty) = (level, difficulty);
    let performance = play(session, settings);
    assert!(performance.outcome.summary().is_complete());
    let result = performance.outcome.game().expect("a game");
    (result.clone(), performance.duration_s)
}

fn success_share(rounds: &[GameResult]) -> f32 {
    let trials = || rounds.iter().flat_map(|round| &round.trials);
    trials().filter(|trial| trial.success).count() as f32 / trials().count() as f32
}

/// On each source, a steady player's round at every level, and then two by a clumsy beginner.
fn check(kind: Kind) {
    let (mut clumsy, mut steady) = (Vec::new(), Vec::new());
    for (preset, labels) in SMALL_SOURCES {
        let mut session = calibrated(preset, labels, 1);
        let (mut difficulty, first) = (SETTLED_DIFFICULTY, steady.len());
        for level in 1..=LEVEL_COUNT {
            let (result, duration_s) = round(&mut session, kind, level, difficulty);
            assert!((35.0..80.0).contains(&duration_s), "{duration_s} s");
            difficulty = result.next_difficulty;
            steady.push(result);
        }
        session.handle(Command::Clumsiness(1.0));
        let (hard, _) = round(&mut session, kind, 1, SETTLED_DIFFICULTY);
        assert!(hard.score() < steady[first].score(), "{labels:?}: {hard:?}");
        clumsy.push(round(&mut session, kind, 1, 0.0).0);
    }
    let [clumsy, steady] = [clumsy, steady].map(|rounds| success_share(&rounds));
    assert!(clumsy >= 0.5, "a beginner succeeds in {clumsy}");
    assert!(
        (0.65..=0.85).contains(&steady),
        "success settles at {steady}"
    );
}

#[test]
#[ignore = "long"]
fn market_day_suits_its_player() {
    check(Kind::Carry);
}

#[test]
#[ignore = "long"]
fn tea_house_suits_its_player() {
    check(Kind::Pour);
}
