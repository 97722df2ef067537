//! Market Day and Tea House, played by the simulated user.

use myosyn_session::{Command, Session};
use myosyn_training::{Kind, LEVEL_COUNT, TaskSettings, games::GameResult};

use crate::support::{SMALL_SOURCES, calibrated, play};

fn round(session: &mut Session, kind: Kind, level: u8, difficulty: f32) -> GameResult {
    let mut settings = TaskSettings::new(kind, level.into());
    (settings.level, settings.difficulty) = (level, difficulty);
    let performance = play(session, settings);
    assert!(performance.outcome.summary().is_complete());
    let duration_s = performance.duration_s;
    assert!((35.0..80.0).contains(&duration_s), "{duration_s} s");
    performance.outcome.game().expect("a game").clone()
}

fn success_share(rounds: &[GameResult]) -> f32 {
    let trials = || rounds.iter().flat_map(|round| &round.trials);
    trials().filter(|trial| trial.success).count() as f32 / trials().count() as f32
}

/// On each source, a clumsy beginner's round, and then a steady player's round at every level.
fn check(kind: Kind) {
    let (mut clumsy, mut steady) = (Vec::new(), Vec::new());
    for (preset, labels) in SMALL_SOURCES {
        let mut session = calibrated(preset, labels, 1);
        let easy = round(&mut session, kind, 1, 0.0);
        let mut difficulty = 0.65;
        for level in 1..=LEVEL_COUNT {
            let result = round(&mut session, kind, level, difficulty);
            difficulty = result.next_difficulty;
            steady.push(result);
        }
        session.handle(Command::Clumsiness(1.0));
        let result = round(&mut session, kind, 1, 0.0);
        assert!(result.score() < easy.score(), "{labels:?}: {result:?}");
        clumsy.push(result);
    }
    let [clumsy, steady] = [clumsy, steady].map(|rounds| success_share(&rounds));
    assert!(clumsy >= 0.5, "a beginner succeeds in {clumsy}");
    assert!(
        (0.65..=0.85).contains(&steady),
        "success settles at {steady}"
    );
}

#[test]
fn market_day_suits_its_player() {
    check(Kind::Carry);
}

#[test]
fn tea_house_suits_its_player() {
    check(Kind::Pour);
}
