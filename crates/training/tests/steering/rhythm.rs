use myosyn_training::{
    Scene,
    games::rhythm::{Lantern, RhythmScene, Sign, Strength, Verdict},
};

use super::*;

fn scene(status: &Status) -> &RhythmScene {
    match &status.scene {
        Scene::Rhythm(scene) => scene,
        other => panic!("{other:?}"),
    }
}

fn asked(sign: &Sign) -> [f32; 2] {
    let place = sign.motion.place;
    let closure = match sign.strength {
        Some(Strength::Light) => 0.45,
        _ => 0.9,
    };
    place.map(|value| value * closure / place[0].max(place[1]))
}

/// Goes by the scene alone: squeezes from `late_beats` after each lantern's beat until its verdict.
fn player(
    late_beats: f32,
    make: impl Fn(&Lantern, &Sign) -> [f32; 2],
) -> impl Fn(&Status) -> Input {
    move |status| {
        let mut lanterns = scene(status).lanterns.iter();
        let due = lanterns.find(|each| each.verdict.is_none() && each.away_beats <= -late_beats);
        let cursor = due.and_then(|due| Some(make(due, due.sign.as_ref()?)));
        at(cursor.unwrap_or_default())
    }
}

fn verdicts(
    level: u8,
    difficulty: f32,
    hand: &[(u16, [f32; 2])],
    player: impl FnMut(&Status) -> Input,
) -> Vec<Verdict> {
    let round = Round::play(
        &settings(Kind::Rhythm, level, difficulty),
        &abilities(hand),
        player,
    );
    scene(&round.steps.last().expect("a step").0)
        .verdicts
        .clone()
}

#[test]
fn playing_on_the_beat_lights_every_lantern_with_a_note_each_despite_noise() {
    for (level, abilities) in cases() {
        let mut random = Pcg32::seed_from_u64(1);
        let exact = player(0.1, |_, sign| asked(sign));
        let round = Round::play(&settings(Kind::Rhythm, level, 0.2), &abilities, |status| {
            at(exact(status)
                .cursor
                .map(|value| value * random.random_range(0.85..1.15)))
        });
        assert_eq!(round.success_share(), 1.0, "{level} {abilities:?}");
        assert_eq!(round.note_count(), round.result.trial_count);
    }
}

#[test]
fn the_easiest_beat_is_heard_every_1150_ms() {
    let round = Round::play(
        &settings(Kind::Rhythm, 1, 0.0),
        &abilities(&[GRASP]),
        |_| at([0.0; 2]),
    );
    let beats = round
        .steps
        .iter()
        .filter(|(_, sounds)| sounds.contains(&Sound::Beat));
    assert_eq!(beats.count(), (round.duration_s / 1.15) as usize);
}

#[test]
fn a_hand_that_never_relaxes_lights_nothing() {
    let verdicts = verdicts(1, 0.0, &[GRASP], |_| at(GRASP.1));
    assert!(verdicts.iter().all(|&verdict| verdict == Verdict::Tense));
}

#[test]
fn the_squeeze_that_started_the_round_is_no_attempt() {
    let starting = |status: &Status| at([f32::from(scene(status).beats < 0.5); 2]);
    assert_eq!(verdicts(1, 0.0, &[GRASP], starting)[0], Verdict::Missed);
}

#[test]
fn the_window_narrows_with_difficulty() {
    let first = |difficulty, late_beats| {
        verdicts(
            1,
            difficulty,
            &[GRASP],
            player(late_beats, |_, sign| asked(sign)),
        )[0]
    };
    assert_eq!([first(0.0, -0.4), first(0.0, 0.6)], [Verdict::Good; 2]);
    assert_eq!(
        [first(0.7, -0.4), first(0.7, 0.6)],
        [Verdict::Early, Verdict::Late]
    );
}

#[test]
fn a_controllers_steady_lag_is_learned_but_a_whole_beat_is_not() {
    let play = |late_beats| verdicts(1, 0.6, &[GRASP], player(late_beats, |_, sign| asked(sign)));
    let lagging = play(0.53);
    assert!(!lagging[0].is_lit() && lagging[4..12].iter().all(|verdict| verdict.is_lit()));
    assert!(!play(1.1)[..4].iter().any(|verdict| verdict.is_lit()));
}

#[test]
fn the_wrong_shape_or_strength_is_named() {
    let swapped = player(0.0, |_, sign| [sign.motion.place[1], sign.motion.place[0]]);
    let shapes = verdicts(2, 0.0, &[POINT, PINCH], swapped);
    assert!(shapes.iter().all(|&verdict| verdict == Verdict::WrongShape));
    for (closure, fault) in [(0.45, Verdict::TooLight), (0.9, Verdict::TooFirm)] {
        let strengths = verdicts(2, 0.0, &[GRASP], player(0.0, |_, _| [closure; 2]));
        assert!(strengths.contains(&fault));
        assert!(
            strengths
                .iter()
                .all(|&verdict| verdict == fault || verdict.is_lit())
        );
    }
}

#[test]
fn a_lantern_with_a_tail_must_be_held() {
    let tapping = player(0.0, |lantern, sign| {
        asked(sign).map(|value| value * f32::from(lantern.away_beats > -0.6))
    });
    for (index, verdict) in verdicts(3, 0.0, &[POINT, PINCH], tapping)
        .into_iter()
        .enumerate()
    {
        assert_eq!(verdict == Verdict::Short, index % 3 == 2);
    }
}

#[test]
fn mist_hides_far_signs_at_the_last_level_only() {
    for (level, abilities) in cases() {
        let status = Task::new(&settings(Kind::Rhythm, level, 0.0), &abilities).status();
        assert_eq!(
            scene(&status).lanterns[0].sign.is_none(),
            level == LEVEL_COUNT
        );
    }
}
