//! Links open as they were made, or say why not.

use std::io::Write;

use data_encoding::BASE64URL_NOPAD;
use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use myosyn_profile::{Demo, Link, LinkContent, LinkError, Plan, PlanError, Playhead, Replay};
use myosyn_simulator::Preset;
use myosyn_training::{Kind, Outcome};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use crate::support::{STEP_S, hitting, moment, plan, target_test};

/// Made by version 1, and never to be made again: every later release must open them.
const FIXTURES: [&str; 3] = [
    include_str!("../fixtures/link-plan-1.txt"),
    include_str!("../fixtures/link-demo-1.txt"),
    include_str!("../fixtures/link-replay-1.txt"),
];
const REPLAY_JSON: &str = r#"{"replay":{"method":"muscle-synergy","simulated":true,
    "simulated_user":false,"convention":"","target_count":20,"target_radius":0.07,"hit_time_s":1,
    "workspace_area_percent":9,"trials":[
    {"target":[0.5,0.3],"hit":true,"time_s":1,"moves_percent":[[10,40],[10,20]]}]}}"#;

/// A link with a sound checksum round any content.
pub fn wrap(json: &str) -> String {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    let packed = encoder
        .write_all(json.as_bytes())
        .and_then(|()| encoder.finish());
    format!(
        "#link.1.{}",
        BASE64URL_NOPAD.encode(&packed.expect("room in memory"))
    )
}

fn replay(fragment: &str) -> Replay {
    match Link::open(fragment) {
        Ok(Link::Replay(replay)) => replay,
        other => panic!("{other:?} is no replay"),
    }
}

#[test]
fn links_of_version_1_open() {
    let written = plan(&[(Kind::Carry, 2), (Kind::Targets, 1)]);
    assert_eq!(Link::open(FIXTURES[0]), Ok(Link::Plan(written)));
    let demo = Demo {
        preset: Preset::Armband,
        simulated_user: true,
        kind: Kind::Targets,
    };
    assert_eq!(Link::open(FIXTURES[1]), Ok(Link::Demo(demo)));
    let replay = replay(FIXTURES[2]);
    assert!(replay.simulated && replay.simulated_user && replay.trials[0].hit);
    assert_eq!(replay.trials[0].path_until(0.5), [[0.1, 0.05], [0.3, 0.2]]);
    assert_eq!((replay.trials.len(), replay.hit_time_s), (2, Some(1.0)));
}

#[test]
fn links_of_version_1_are_passed_on_whole() {
    let content = |fragment: &str| {
        let body = fragment.trim().strip_prefix("#link.1.").unwrap();
        let packed = BASE64URL_NOPAD.decode(body.as_bytes()).unwrap();
        serde_json::from_reader::<_, serde_json::Value>(GzDecoder::new(&packed[..])).unwrap()
    };
    for fixture in FIXTURES {
        let again = match LinkContent::open(fixture).unwrap() {
            LinkContent::Plan(plan) => plan.to_fragment(),
            LinkContent::Demo(demo) => Link::Demo(demo).to_fragment(),
            LinkContent::Replay(replay) => Link::Replay(replay).to_fragment(),
            other => panic!("{other:?} is not of version 1"),
        };
        assert_eq!(content(&again.unwrap()), content(fixture));
    }
}

#[test]
fn any_plan_within_the_limits_makes_the_round_trip() {
    let mut random = Pcg32::seed_from_u64(1);
    let kinds = [Kind::GAMES, Kind::TESTS].concat();
    for turn in 0..100 {
        let steps: Vec<_> = (0..random.random_range(1..=Plan::MOST_STEPS))
            .map(|_| {
                (
                    *kinds.choose(&mut random).unwrap(),
                    random.random_range(1..=10),
                )
            })
            .collect();
        let mut plan = plan(&steps);
        plan.days_per_week = random.random_range(1..=7);
        // Control codes swell most in JSON, and the whole of Unicode deflates least.
        let last = ['\u{7f}', char::MAX][turn % 2];
        let mut text = |count| {
            (0..count)
                .map(|_| random.random_range('\0'..=last))
                .collect()
        };
        (plan.title, plan.notes) = (text(Plan::LONGEST_TITLE), text(Plan::LONGEST_NOTES));
        let sent = Plan {
            accepted: Some(moment(0)),
            ..plan.clone()
        };
        let fragment = Link::Plan(sent).to_fragment().unwrap();
        assert_eq!(Link::open(&fragment), Ok(Link::Plan(plan)));
    }
}

#[test]
fn a_replay_keeps_every_step_to_half_a_per_cent() {
    let mut random = Pcg32::seed_from_u64(2);
    let performance = target_test(3.0, 20, |status| {
        let share = (3.0 - status.time_left_s).min(1.0);
        (status.target.unwrap()).map(|value| share * value + random.random_range(0.0..0.07))
    });
    let Outcome::Targets(result) = &performance.outcome else {
        panic!("a target test")
    };
    let replay = replay(&Link::replay_fragment(&performance).unwrap());
    assert_eq!(
        (replay.trials.len(), replay.hit_time_s),
        (20, result.hit_time_s)
    );
    for (trial, outcome) in replay.trials.iter().zip(&result.outcomes) {
        assert_eq!((trial.hit, trial.target), (outcome.hit, outcome.target));
        for point in &outcome.path {
            let shown = trial.path_until(point.time_s).pop().unwrap();
            assert!((0..2).all(|axis| (shown[axis] - point.cursor[axis]).abs() < 0.00501));
        }
    }
}

#[test]
fn the_longest_and_wildest_test_is_thinned_until_it_fits() {
    let mut random = Pcg32::seed_from_u64(3);
    let performance = target_test(40.0, 20, |_| [random.random(), random.random()]);
    let fragment = Link::replay_fragment(&performance).unwrap();
    assert!(fragment.len() < 8000);
    let point_count = replay(&fragment).trials[19].path_until(40.0).len();
    assert!((80..640).contains(&point_count), "{point_count}");
    let unplayed = target_test(2.0, 0, hitting(0));
    assert_eq!(
        Link::replay_fragment(&unplayed),
        Err(LinkError::NothingToReplay)
    );
}

#[test]
fn playing_and_stepping_visit_each_trial_and_stop_at_the_ends() {
    let replay = replay(FIXTURES[2]);
    let at = |trial_index, time_s| Playhead {
        trial_index,
        time_s,
    };
    let played: Vec<_> =
        std::iter::successors(Some(at(0, 0.0)), |&at| replay.play(at, STEP_S)).collect();
    assert!(played.contains(&at(0, 1.0)) && played.contains(&at(1, 0.0)));
    assert!(
        played
            .last()
            .is_some_and(|last| last.trial_index == 1 && last.time_s >= 2.0)
    );
    let forward = [at(0, 0.9), at(0, 1.3), at(1, 2.0)].map(|from| replay.step(from, 0.25));
    assert_eq!(forward, [at(0, 1.0), at(1, 0.0), at(1, 2.0)]);
    let back = [at(0, 0.0), at(1, 0.0), at(0, 1.3)].map(|from| replay.step(from, -0.25));
    assert_eq!(back, [at(0, 0.0), at(0, 1.0), at(0, 0.75)]);
}

#[test]
fn a_link_cut_short_anywhere_says_so() {
    for fragment in FIXTURES.map(str::trim) {
        for length in Link::PREFIX.len()..fragment.len() {
            assert_eq!(
                Link::open(&fragment[..length]),
                Err(LinkError::Damaged),
                "{length}"
            );
        }
    }
}

#[test]
fn a_link_that_a_message_wrapped_and_quoted_still_opens() {
    let (start, end) = FIXTURES[0].trim().split_at(60);
    let quoted = format!("<https://example.org/myosyn/{start}\r\n> {end}>.");
    assert_eq!(Link::open(&quoted), Ok(Link::open(FIXTURES[0]).unwrap()));
}

#[test]
fn a_link_opens_whatever_a_message_has_put_round_it_and_into_it() {
    let befores = [
        "",
        "Hi Ana, 100% of it: ",
        "<",
        "(see ",
        "[plan](",
        "> > ",
        "#link.1.cut off\n",
    ];
    let afters = [
        "",
        ".",
        "A",
        " thanks",
        " See you on Monday!",
        ">.",
        ").",
        "\"",
        "%20thanks",
        "&data=05%7C",
        "\n\n-- \nDr. Müller, Klinik_3\nSent from my phone",
        " ¡Hasta el lunes! 😀",
    ];
    let breaks = [
        "", "\n", "\r\n> ", "\n| ", "=\r\n", "%0D%0A", "\n&gt; ", "\u{200b}",
    ];
    let mut random = Pcg32::seed_from_u64(5);
    // Their lengths leave every remainder that base64 can have.
    let plans = (0..6).map(|count| Plan {
        notes: "qwerty"[..count].into(),
        ..plan(&[(Kind::Pour, 1)])
    });
    let fresh = plans.map(|plan| Link::Plan(plan).to_fragment().unwrap());
    for fragment in fresh.chain(FIXTURES.map(|each| each.trim().into())) {
        let original = LinkContent::open(&fragment).unwrap();
        for (before, after) in befores
            .iter()
            .flat_map(|before| afters.map(|after| (before, after)))
        {
            let (start, end) = fragment.split_at(random.random_range(0..fragment.len()));
            let gap = breaks.choose(&mut random).unwrap();
            let message = format!("{before}https://example.org/myosyn/{start}{gap}{end}{after}");
            assert_eq!(
                LinkContent::open(&message).as_ref(),
                Ok(&original),
                "{message}"
            );
        }
        let long_letter = format!(
            "{}{}",
            fragment.replace('#', "%23"),
            " and so on".repeat(2000)
        );
        assert_eq!(LinkContent::open(&long_letter), Ok(original));
        let cut = format!("{} and so on", &fragment[..fragment.len() - 9]);
        assert_eq!(LinkContent::open(&cut), Err(LinkError::Damaged));
    }
}

#[test]
fn a_changed_link_never_opens_as_something_else() {
    let mut random = Pcg32::seed_from_u64(4);
    for fragment in FIXTURES {
        let original = Link::open(fragment).unwrap();
        for _ in 0..3000 {
            let mut letters: Vec<char> = fragment.chars().collect();
            for _ in 0..random.random_range(1..4) {
                let index = random.random_range(0..letters.len());
                match random.random_range(0..3) {
                    0 => _ = letters.remove(index),
                    1 => letters.insert(index, random.random()),
                    _ => letters[index] = random.random_range('-'..='z'),
                }
            }
            let opened = Link::open(&letters.into_iter().collect::<String>());
            assert!(opened.ok().is_none_or(|link| link == original));
        }
    }
}

#[test]
fn a_whole_link_with_senseless_content_is_refused_by_cause() {
    assert_eq!(Link::open("#train"), Err(LinkError::Foreign));
    assert_eq!(Link::open("#link.2.anything"), Err(LinkError::Newer(2)));
    assert_eq!(
        Link::open(&format!("#link.1.{}", "A".repeat(8000))),
        Err(LinkError::TooLarge)
    );
    assert_eq!(
        Link::open(&wrap(&" ".repeat(1_000_000))),
        Err(LinkError::TooLarge)
    );
    assert_eq!(
        Link::open(&wrap(&"[".repeat(60_000))),
        Err(LinkError::Unknown)
    );
    assert_eq!(replay(&wrap(REPLAY_JSON)).trials.len(), 1);
    let changes = [
        ("replay", "arm"),
        ("[10,40]", "[10,91]"),
        ("[10,40]", "[10]"),
        ("\"time_s\":1", "\"time_s\":1e39"),
        ("[0.5,", "[-1,"),
        (":20,", ":0,"),
    ];
    for (from, to) in changes {
        assert_eq!(
            Link::open(&wrap(&REPLAY_JSON.replace(from, to))),
            Err(LinkError::Unknown),
            "{to}"
        );
    }
}

#[test]
fn a_plan_beyond_the_limits_is_neither_sent_nor_opened() {
    let sound = || plan(&[(Kind::Pour, 1)]);
    let cases = [
        (
            Plan {
                title: " ".into(),
                ..sound()
            },
            PlanError::Title,
        ),
        (
            Plan {
                notes: "é".repeat(1001),
                ..sound()
            },
            PlanError::Notes,
        ),
        (
            Plan {
                days_per_week: 8,
                ..sound()
            },
            PlanError::Days,
        ),
        (plan(&[]), PlanError::Steps),
        (plan(&[(Kind::Pour, 0)]), PlanError::Rounds),
    ];
    for (plan, error) in cases {
        let link = Link::Plan(plan);
        assert_eq!(link.to_fragment(), Err(error.into()));
        assert_eq!(
            Link::open(&wrap(&serde_json::to_string(&link).unwrap())),
            Err(error.into())
        );
    }
}
