use std::collections::VecDeque;

use myosyn_training::{
    Advice, Scene,
    games::path::{PathScene, Stage},
};

use super::*;

fn scene(status: &Status) -> &PathScene {
    match &status.scene {
        Scene::Path(scene) => scene,
        other => panic!("{other:?}"),
    }
}

fn advised(status: &Status) -> [f32; 2] {
    match status.advice {
        Advice::Reach(place) | Advice::ReachUnseen(place) => place,
        _ => [0.0; 2],
    }
}

/// Takes the advice half a second late, and distorts it.
fn player(mut distort: impl FnMut(f32) -> f32) -> impl FnMut(&Status) -> Input {
    let mut delayed = VecDeque::from([[0.0; 2]; 8]);
    move |status| {
        delayed.push_back(advised(status));
        at(delayed.pop_front().expect("a place").map(&mut distort))
    }
}

#[test]
fn following_the_ring_opens_every_flower_despite_lag_noise_and_a_dead_zone() {
    for (level, abilities) in cases() {
        let mut random = Pcg32::seed_from_u64(1);
        let mut noisy = player(|value| value * random.random_range(0.85..1.15));
        let round = Round::play(&settings(Kind::Path, level, 0.2), &abilities, |status| {
            let cursor = noisy(status).cursor;
            at(cursor.map(|value| value * f32::from(cursor[0].max(cursor[1]) >= 0.25)))
        });
        for trial in &round.result.trials {
            assert_eq!(
                trial.remark, "10 of 10 flowers opened",
                "{level} {abilities:?}"
            );
        }
    }
}

#[test]
fn a_steady_error_passes_only_within_the_radius() {
    // Halfway, the radius is the geometric mean of 0.38 and 0.02, which is 0.087.
    let first_flight = |error: f32| {
        let settings = settings(Kind::Path, 1, 0.5);
        let round = Round::play(
            &settings,
            &abilities(&[GRASP]),
            player(|value| value + error),
        );
        round.result.trials[0].success
    };
    assert_eq!(
        [-0.13, -0.06, 0.06, 0.13].map(first_flight),
        [false, true, true, false]
    );
}

#[test]
fn trails_stay_within_reach() {
    for (level, abilities) in cases() {
        let round = Round::play(
            &settings(Kind::Path, level, 1.0),
            &abilities,
            player(|value| value),
        );
        for (status, _) in round
            .steps
            .iter()
            .filter(|(status, _)| status.advice != Advice::Relax)
        {
            let grip = abilities.grip(advised(status));
            assert!((0.33..0.83).contains(&grip.closure) && (0.04..0.96).contains(&grip.across));
            assert_eq!(scene(status).trail.scrolls(), !abilities.has_two_freedoms());
        }
    }
}

#[test]
fn nothing_gives_a_hidden_cursor_away_until_the_review() {
    for (level, abilities) in cases() {
        let play = |tries_unseen: bool| {
            let mut exact = player(|value| value);
            Round::play(&settings(Kind::Path, level, 0.2), &abilities, |status| {
                let input = exact(status);
                if status.hides_cursor() && !tries_unseen {
                    at([0.0; 2])
                } else {
                    input
                }
            })
        };
        let (trying, idle) = (play(true), play(false));
        let start = trying
            .steps
            .iter()
            .position(|(status, _)| status.hides_cursor())
            .unwrap();
        let end = start
            + trying.steps[start..]
                .iter()
                .take_while(|(status, _)| status.hides_cursor())
                .count();
        assert!(trying.steps[start..end] == idle.steps[start..end]);
        let (review, idle_review) = (scene(&trying.steps[end].0), scene(&idle.steps[end].0));
        assert_eq!((review.stage, review.flown.len()), (Stage::Review, 80));
        assert_eq!(
            (&review.flowers[..], &idle_review.flowers[..]),
            (&[true; 10][..], &[false; 10][..])
        );
        let unseen = trying.result.trials.iter().filter(|trial| trial.unseen);
        assert_eq!(unseen.count(), if level == LEVEL_COUNT { 3 } else { 2 });
    }
}

#[test]
fn hovering_comes_at_the_third_level_and_narrows_at_the_fourth() {
    for (level, abilities) in cases() {
        let status = Task::new(&settings(Kind::Path, level, 0.2), &abilities).status();
        let trail = scene(&status).trail;
        let is_still = |step: u8| {
            let [from, to] = [step, step + 1].map(|step| trail.point(f32::from(step) / 100.0));
            (from[1] - to[1]).abs() < 1e-6
        };
        assert_eq!(
            (0..100).filter(|&step| is_still(step)).count() >= 24,
            level >= 3
        );
        assert_eq!(trail.radius(0.5) < 0.6 * trail.radius(0.0), level >= 4);
    }
}
