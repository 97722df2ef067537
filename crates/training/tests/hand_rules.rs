//! The rules of Market Day and Tea House, without a simulated body.

use myosyn_training::{
    Abilities, Advice, Input, Kind, LEVEL_COUNT, Motion, Scene, Sound, Status, Task, TaskSettings,
    games::{
        GameResult,
        carry::{self, CarryScene, Good},
        pour::{self, PourScene},
    },
};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const STEP_S: f32 = 0.0625;
const PINCH: [f32; 2] = [0.0, 0.6];
const POINT: [f32; 2] = [0.6, 0.0];

fn abilities(two_freedoms: bool) -> Abilities {
    let motions = [(5, "Pinch", PINCH), (3, "Point", POINT)].map(|(label, name, place)| Motion {
        label,
        name: name.into(),
        place,
    });
    Abilities::new(if two_freedoms { motions.into() } else { vec![] }, 8)
}

fn start(kind: Kind, level: u8, difficulty: f32, two_freedoms: bool) -> Task {
    let mut settings = TaskSettings::new(kind, 7);
    (settings.level, settings.difficulty) = (level, difficulty);
    Task::new(&settings, &abilities(two_freedoms))
}

/// Every game and level, with one and with two degrees of freedom.
fn every_round(difficulty: f32) -> impl Iterator<Item = Task> {
    let levels = (1..=LEVEL_COUNT).flat_map(|level| [(level, false), (level, true)]);
    levels.flat_map(move |(level, two_freedoms)| {
        [Kind::Carry, Kind::Pour].map(|kind| start(kind, level, difficulty, two_freedoms))
    })
}

fn step(task: &mut Task, cursor: [f32; 2]) -> Vec<Sound> {
    task.step(Input {
        cursor,
        motion: 0,
        elapsed_s: STEP_S,
    })
}

/// Plays until `is_done`, and gives the time that took.
fn play_until(
    task: &mut Task,
    mut player: impl FnMut(&Status) -> [f32; 2],
    is_done: impl Fn(&Status) -> bool,
) -> f32 {
    let step_count = (0..3000).position(|_| {
        let status = task.status();
        is_done(&status) || {
            step(task, player(&status));
            false
        }
    });
    step_count.expect("it happens within three minutes") as f32 * STEP_S
}

fn advised(status: &Status) -> [f32; 2] {
    match status.advice {
        Advice::Reach(place) | Advice::ReachUnseen(place) => place,
        _ => [0.0; 2],
    }
}

fn result(task: &Task) -> GameResult {
    task.outcome().game().expect("a game").clone()
}

fn first_remark(mut task: Task, player: impl FnMut(&Status) -> [f32; 2]) -> String {
    play_until(&mut task, player, |status| status.ended_count == 1);
    result(&task).trials[0].remark.clone()
}

fn market(status: &Status) -> &CarryScene {
    match &status.scene {
        Scene::Carry(scene) => scene,
        other => panic!("{other:?} is no market"),
    }
}

fn tea_house(status: &Status) -> &PourScene {
    match &status.scene {
        Scene::Pour(scene) => scene,
        other => panic!("{other:?} is no tea house"),
    }
}

#[test]
fn following_the_advice_wins_every_trial_in_about_a_minute() {
    for mut task in every_round(0.3) {
        let duration_s = play_until(&mut task, advised, Status::is_finished);
        let result = result(&task);
        assert!(
            result.trials.iter().all(|trial| trial.success),
            "{result:?}"
        );
        assert!(
            (45.0..75.0).contains(&duration_s),
            "{duration_s} s: {result:?}"
        );
    }
}

#[test]
fn no_fixed_grip_scores_and_each_ends_the_round() {
    for cursor in [[0.0; 2], [0.5; 2], [1.0; 2], PINCH, POINT] {
        for mut task in every_round(0.0) {
            play_until(&mut task, |_| cursor, Status::is_finished);
            assert_eq!(result(&task).score(), 0, "{cursor:?}: {:?}", result(&task));
        }
    }
}

#[test]
fn random_input_ends_alike_twice_and_every_status_survives_postcard() {
    let twins = every_round(0.5).zip(every_round(0.5));
    for (seed, (mut task, mut twin)) in (0..).zip(twins) {
        let mut random = Pcg32::seed_from_u64(seed);
        let (mut offset, mut duration_s) = ([0.0; 2], 0.0);
        while !task.status().is_finished() {
            if random.random_bool(0.05) {
                offset = [(); 2].map(|()| random.random_range(-1.0_f32..1.0).powi(3));
            }
            let place = advised(&task.status());
            let input = Input {
                cursor: [0, 1].map(|axis| place[axis] + offset[axis]),
                motion: 0,
                elapsed_s: random.random_range(0.001..0.25),
            };
            assert_eq!(task.step(input), twin.step(input));
            // A value that is not a number would differ from itself.
            let bytes = postcard::to_stdvec(&task.status()).unwrap();
            assert_eq!(postcard::from_bytes(&bytes), Ok(twin.status()));
            duration_s += input.elapsed_s;
            assert!(duration_s < 160.0, "seed {seed}");
        }
        assert_eq!(task.outcome(), twin.outcome());
    }
}

#[test]
fn the_hold_limits_are_ratios_of_the_best_grip() {
    let mut task = start(Kind::Carry, 1, 1.0, false);
    let is_apple = |status: &Status| market(status).errand.good == Good::Apple;
    play_until(&mut task, advised, is_apple);
    let [loosest, tightest] = market(&task.status()).hold.limits;
    assert!((loosest - 0.52 / 1.035).abs() < 1e-5, "{loosest}");
    assert!((tightest - 0.52 * 1.035).abs() < 1e-5, "{tightest}");
}

#[test]
fn a_grip_just_inside_a_limit_delivers_and_one_just_outside_does_not() {
    let cases = [
        (0, -0.01, "Too loose"),
        (0, 0.01, "In the basket"),
        (1, -0.01, "In the basket"),
        (1, 0.01, "Too tight"),
    ];
    for (side, offset, remark) in cases {
        let player = |status: &Status| match status.advice {
            Advice::Relax => [0.0; 2],
            _ => [market(status).hold.limits[side] + offset; 2],
        };
        assert_eq!(
            first_remark(start(Kind::Carry, 1, 0.5, false), player),
            remark
        );
    }
}

#[test]
fn the_basket_needs_letting_go_neither_early_nor_late() {
    let remark = |journey: f32| {
        first_remark(start(Kind::Carry, 1, 0.0, true), |status| {
            let scene = market(status);
            let holds = scene.stage != carry::Stage::Opening && scene.journey < journey;
            [0.5 * f32::from(holds); 2]
        })
    };
    let remarks = ["Too loose", "In the basket", "Held too long"];
    assert_eq!([0.5, 1.0, 2.0].map(remark), remarks);
}

#[test]
fn crates_and_a_filling_bag_need_a_firmer_grip() {
    for level in [3, 4] {
        let mut task = start(Kind::Carry, level, 0.7, false);
        let is_loaded = |status: &Status| {
            let scene = market(status);
            scene.stage == carry::Stage::Carrying && scene.errand.burden(0.5) > 0.0
        };
        play_until(&mut task, advised, is_loaded);
        let grip = advised(&task.status());
        let has_ended = |status: &Status| market(status).stage != carry::Stage::Carrying;
        play_until(&mut task, |_| grip, has_ended);
        assert_eq!(task.status().cue, "Too loose");
    }
}

#[test]
fn carrying_by_feel_shows_the_grip_only_afterwards() {
    let mut task = start(Kind::Carry, 5, 0.2, true);
    play_until(&mut task, advised, |status| market(status).journey > 0.5);
    assert!(task.status().hides_cursor() && market(&task.status()).trace.is_empty());
    play_until(&mut task, advised, |status| status.cue == "In the basket");
    assert!(!task.status().hides_cursor());
    assert_eq!(market(&task.status()).trace.len(), 25);
}

#[test]
fn the_poured_volume_is_the_flow_times_the_time() {
    // Each cursor asks for a tilt of 0.65, which is half of the full flow of 0.26 cups a second.
    let across = 0.15 + 0.65 * 0.85;
    let cases = [
        (false, [0.48 + 0.65 * 0.52; 2]),
        (true, [0.6, 0.6 * (2.0 - 2.0 * across)]),
    ];
    for (two_freedoms, cursor) in cases {
        let mut task = start(Kind::Pour, 1, 0.0, two_freedoms);
        let is_pouring = |status: &Status| tea_house(status).stage == pour::Stage::Pouring;
        play_until(&mut task, advised, is_pouring);
        // The line is passed during the third stretch, and above it a beginner gets 30% of the flow.
        let fills = [40, 24, 32, 16].map(|step_count| {
            (0..step_count).for_each(|_| _ = step(&mut task, cursor));
            tea_house(&task.status()).cups[0].fill
        });
        assert!((fills[1] - fills[0] - 1.5 * 0.13).abs() < 5e-4, "{fills:?}");
        assert!((fills[3] - fills[2] - 0.3 * 0.13).abs() < 5e-4, "{fills:?}");
    }
}

/// Pours at full tilt until the tea stands at `share` of the way to the line, then holds `after`.
fn pour_to(level: u8, share: f32, after: [f32; 2]) -> String {
    first_remark(start(Kind::Pour, level, 0.2, true), |status| {
        let scene = tea_house(status);
        let cup = scene.cups[scene.cup_index];
        match scene.stage {
            pour::Stage::Pouring if cup.fill < share * cup.line => POINT,
            pour::Stage::Pouring => after,
            _ => PINCH,
        }
    })
}

#[test]
fn a_cup_is_judged_by_its_line_and_the_pot_must_stay_held() {
    assert_eq!(pour_to(1, 0.5, PINCH), "Too little");
    assert_eq!(pour_to(1, 0.9, PINCH), "Just right");
    assert_eq!(pour_to(1, 1.3, PINCH), "Too much");
    assert_eq!(pour_to(1, 0.7, [0.0; 2]), "The pot slipped");
    assert_eq!(pour_to(3, 0.9, PINCH), "Too fast");
    assert_eq!(pour_to(4, 0.9, PINCH), "Just right");
}

#[test]
fn pouring_between_two_cups_spills() {
    let player = |status: &Status| match tea_house(status).stage {
        pour::Stage::Changing => POINT,
        _ => advised(status),
    };
    let remark = first_remark(start(Kind::Pour, 4, 0.3, true), player);
    assert_eq!(remark, "Poured too soon");
}

#[test]
fn a_cup_sounds_its_way_to_the_line_unless_steam_hides_it() {
    for (level, notes) in [(1, &[2, 4, 7, 9, 12][..]), (5, &[2, 4])] {
        let mut task = start(Kind::Pour, level, 0.2, true);
        play_until(&mut task, advised, |status| tea_house(status).lift == 1.0);
        let heard: Vec<_> = (0..80)
            .flat_map(|_| step(&mut task, POINT))
            .filter_map(|sound| match sound {
                Sound::Note(note) => Some(note),
                _ => None,
            })
            .collect();
        assert_eq!(heard, notes);
    }
}
