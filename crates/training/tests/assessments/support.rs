//! Scripted players.

use myosyn_training::{Abilities, Advice, Input, Kind, Motion, Outcome, Task, TaskSettings};

pub const STEP_S: f32 = 0.0625;

/// One motion gives one degree of freedom; two or three give two.
pub fn abilities(motion_count: usize) -> Abilities {
    let motions = [
        (3, "Point", [0.8, 0.0]),
        (5, "Pinch", [0.0, 0.6]),
        (4, "Grasp", [0.9, 0.9]),
    ];
    let motions = motions.map(|(label, name, place)| Motion {
        label,
        name: name.into(),
        place,
    });
    Abilities::new(motions[3 - motion_count..].to_vec(), 8)
}

/// Plays to the end, and gives the time taken too. The player is told what is asked, and which
/// step this is since that changed, from 1.
pub fn play_with(
    settings: &TaskSettings,
    abilities: &Abilities,
    mut player: impl FnMut(Advice, usize) -> ([f32; 2], u16),
) -> (Outcome, f32) {
    let mut task = Task::new(settings, abilities);
    let (mut previous, mut step) = (Advice::Relax, 0);
    for total in 0..20_000 {
        let status = task.status();
        let sent = postcard::to_stdvec(&status).expect("a status that can be sent");
        assert_eq!(postcard::from_bytes(&sent).as_ref(), Ok(&status));
        if status.is_finished() {
            return (task.outcome(), total as f32 * STEP_S);
        }
        step = if status.advice == previous {
            step + 1
        } else {
            1
        };
        previous = status.advice;
        let (cursor, motion) = player(status.advice, step);
        task.step(Input {
            cursor,
            motion,
            elapsed_s: STEP_S,
        });
    }
    panic!("the test does not end");
}

/// Rests when asked to, and otherwise follows `path`, which is given the target and the step.
pub fn reach(
    kind: Kind,
    motion_count: usize,
    path: impl Fn([f32; 2], usize) -> [f32; 2],
) -> Outcome {
    let player = |advice, step| match advice {
        Advice::Reach(target) => (path(target, step), 0),
        _ => ([0.0; 2], 0),
    };
    play_with(
        &TaskSettings::new(kind, 1),
        &abilities(motion_count),
        player,
    )
    .0
}

pub fn value(outcome: &Outcome, key: &str) -> Option<f32> {
    let mut measures = outcome.summary().measures.into_iter();
    measures
        .find(|measure| measure.key == key)
        .expect("a measure of this test")
        .value
}

#[track_caller]
pub fn assert_near(found: impl Into<Option<f32>>, expected: f32) {
    let found = found.into().expect("a value");
    assert!(
        (found - expected).abs() <= 1e-4 * expected.abs().max(1.0),
        "{found} is not {expected}"
    );
}
