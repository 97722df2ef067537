//! The two ends of the games' difficulty.

use myosyn_session::{Command, Session};
use myosyn_training::{Kind, TaskSettings};

use crate::support::{SMALL_SOURCES, calibrated, play};

/// Over rounds that each start at this difficulty, and the trials that had not moved far from it.
fn success_percent(session: &mut Session, kind: Kind, difficulty: f32, round_count: u64) -> usize {
    let mut trials = Vec::new();
    for seed in 0..round_count {
        let mut settings = TaskSettings::new(kind, seed);
        settings.difficulty = difficulty;
        let outcome = play(session, settings).outcome;
        trials.extend_from_slice(&outcome.game().expect("a game").trials);
    }
    trials.retain(|trial| (trial.difficulty - difficulty).abs() < 0.15);
    100 * trials.iter().filter(|trial| trial.success).count() / trials.len()
}

#[test]
#[ignore = "long"]
fn the_easiest_suits_a_clumsy_player_and_the_hardest_is_beyond_a_steady_one() {
    for kind in [Kind::Pour, Kind::Path] {
        for (preset, labels) in SMALL_SOURCES {
            let mut session = calibrated(preset, labels, 1);
            session.handle(Command::Clumsiness(1.0));
            let easiest = success_percent(&mut session, kind, 0.0, 6);
            session.handle(Command::Clumsiness(0.0));
            let hardest = success_percent(&mut session, kind, 1.0, 4);
            println!("{kind:?} with {labels:?}: {easiest}% and {hardest}%");
            // Difficulty settles where 65 to 85% succeed, which must lie between the two ends.
            assert!(easiest >= 75 && hardest < 65, "{kind:?} with {labels:?}");
        }
    }
}
