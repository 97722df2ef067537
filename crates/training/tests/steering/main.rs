//! The rules of Lantern Beat and Firefly Trail, against scripted players.

mod path;
mod rhythm;

use myosyn_training::{
    Abilities, Input, Kind, LEVEL_COUNT, Motion, Sound, Status, Task, TaskSettings,
    games::GameResult,
};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const STEP_S: f32 = 0.0625;
const POINT: (u16, [f32; 2]) = (3, [0.8, 0.0]);
const GRASP: (u16, [f32; 2]) = (4, [0.9, 0.9]);
const PINCH: (u16, [f32; 2]) = (5, [0.0, 0.6]);
const HANDS: [&[(u16, [f32; 2])]; 4] =
    [&[GRASP], &[PINCH], &[POINT, GRASP], &[POINT, GRASP, PINCH]];

fn abilities(motions: &[(u16, [f32; 2])]) -> Abilities {
    let motions = motions.iter().map(|&(label, place)| Motion {
        label,
        name: format!("Motion {label}"),
        place,
    });
    Abilities::new(motions.collect(), 8)
}

fn settings(kind: Kind, level: u8, difficulty: f32) -> TaskSettings {
    let mut settings = TaskSettings::new(kind, u64::from(level));
    (settings.level, settings.difficulty) = (level, difficulty);
    settings
}

/// Every level with every hand.
fn cases() -> impl Iterator<Item = (u8, Abilities)> {
    (1..=LEVEL_COUNT).flat_map(|level| HANDS.map(|hand| (level, abilities(hand))))
}

fn at(cursor: [f32; 2]) -> Input {
    Input {
        cursor,
        motion: 0,
        elapsed_s: STEP_S,
    }
}

#[derive(Debug, PartialEq)]
struct Round {
    result: GameResult,
    duration_s: f32,
    /// What each step gave.
    steps: Vec<(Status, Vec<Sound>)>,
}

impl Round {
    fn play(
        settings: &TaskSettings,
        abilities: &Abilities,
        mut player: impl FnMut(&Status) -> Input,
    ) -> Self {
        let mut task = Task::new(settings, abilities);
        let (mut duration_s, mut steps) = (0.0, Vec::new());
        while !task.status().is_finished() {
            let input = player(&task.status());
            let sounds = task.step(input);
            steps.push((task.status(), sounds));
            duration_s += input.elapsed_s;
            assert!(duration_s <= 75.0, "{settings:?} goes on too long");
        }
        Self {
            result: task.outcome().game().expect("a game").clone(),
            duration_s,
            steps,
        }
    }

    fn success_share(&self) -> f32 {
        let successes = self.result.trials.iter().filter(|trial| trial.success);
        successes.count() as f32 / self.result.trial_count as f32
    }

    fn note_count(&self) -> usize {
        let sounds = self.steps.iter().flat_map(|(_, sounds)| sounds);
        sounds
            .filter(|sound| matches!(sound, Sound::Note(_)))
            .count()
    }
}

#[test]
fn doing_nothing_earns_nothing_and_takes_about_a_minute() {
    for kind in [Kind::Rhythm, Kind::Path] {
        for (level, abilities) in cases() {
            for difficulty in [0.0, 1.0] {
                let settings = settings(kind, level, difficulty);
                let round = Round::play(&settings, &abilities, |_| at([0.0; 2]));
                assert_eq!((round.result.score(), round.note_count()), (0, 0));
                assert!(round.duration_s >= 45.0, "{settings:?}");
            }
        }
    }
}

#[test]
fn random_input_ends_repeats_and_gives_scenes_that_survive_postcard() {
    for kind in [Kind::Rhythm, Kind::Path] {
        for (seed, (level, abilities)) in (0..).zip(cases()) {
            let play = || {
                let mut random = Pcg32::seed_from_u64(seed);
                let settings = settings(kind, level, random.random());
                let mut cursor = [0.0; 2];
                Round::play(&settings, &abilities, |_| {
                    if random.random_ratio(1, 4) {
                        cursor = [(); 2].map(|()| random.random_range(-1.0..1.5));
                    }
                    Input {
                        cursor,
                        motion: random.random_range(0..9),
                        elapsed_s: random.random_range(0.001..0.25),
                    }
                })
            };
            let round = play();
            assert!(round == play(), "{kind:?} {seed}");
            for (status, _) in round.steps {
                let bytes = postcard::to_stdvec(&status).unwrap();
                assert_eq!(postcard::from_bytes::<Status>(&bytes).unwrap(), status);
            }
        }
    }
}
