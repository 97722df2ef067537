//! Lantern Beat and Firefly Trail, played by the simulated user.

use myosyn_session::{Command, Session};
use myosyn_simulator::Preset;
use myosyn_training::{
    Kind, TaskSettings,
    games::{GameProgress, GameResult},
};

use crate::support::{SMALL_SOURCES, calibrated, play};

const GAMES: [Kind; 2] = [Kind::Rhythm, Kind::Path];

fn round(session: &mut Session, settings: TaskSettings) -> GameResult {
    let performance = play(session, settings);
    assert!((45.0..=75.0).contains(&performance.duration_s));
    let result = performance.outcome.game().expect("a game").clone();
    assert_eq!(result.trials.len(), result.trial_count);
    result
}

#[test]
#[ignore = "long"]
fn every_source_plays_to_the_end_and_a_clumsy_user_scores_lower() {
    for ((preset, labels), level) in SMALL_SOURCES.into_iter().zip([3, 1, 5]) {
        let mut session = calibrated(preset, labels, 1);
        for kind in GAMES {
            let [deft, clumsy] = [0.0, 1.0].map(|clumsiness| {
                session.handle(Command::Clumsiness(clumsiness));
                let mut settings = TaskSettings::new(kind, 1);
                settings.level = level;
                round(&mut session, settings)
            });
            let scores = [deft.score(), clumsy.score()];
            assert!(deft.stars() >= 2, "{kind:?} with {labels:?}: {deft:?}");
            assert!(
                scores[1] < scores[0],
                "{kind:?} with {labels:?}: {scores:?}"
            );
        }
    }
}

#[test]
#[ignore = "long"]
fn success_settles_near_three_in_four_for_the_deft_and_the_clumsy() {
    const SETTLING_ROUNDS: usize = 4;
    let mut session = calibrated(Preset::Armband, &[3, 4, 5], 1);
    for kind in GAMES {
        for clumsiness in [0.0, 1.0] {
            session.handle(Command::Clumsiness(clumsiness));
            let mut rounds = Vec::new();
            for seed in 0..10 {
                let settings = GameProgress::of(kind, &rounds).next_round(1, seed);
                rounds.push(round(&mut session, settings));
            }
            let trials = || {
                rounds[SETTLING_ROUNDS..]
                    .iter()
                    .flat_map(|each| &each.trials)
            };
            let successes = trials().filter(|trial| trial.success);
            let percent = 100 * successes.count() / trials().count();
            let difficulty = GameProgress::of(kind, &rounds).next_round(1, 0).difficulty;
            println!("{kind:?}, clumsiness {clumsiness}: {percent}% at {difficulty:.2}");
            assert!((65..=85).contains(&percent));
        }
    }
}
