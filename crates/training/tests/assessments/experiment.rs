//! The experiments in blocks, against closed forms, the papers' tables and SciPy.

use std::collections::BTreeMap;

use myosyn_training::{
    Advice, Input, Status,
    experiment::{
        BlockRun, Design, Experiment, ExperimentError, ExperimentPool, Observed, Protocol, Trial,
        TrialMeasure, order_count, williams_row,
    },
};
use serde_json::{Value, json};

use crate::support::{STEP_S, assert_near};

/// Table 1 of Fani et al. 2016, as each person's activations in 30 grasps: the differential, first-come
/// and advanced controllers, each without and with gain modulation.
const ACTIVATIONS: [[usize; 6]; 14] = [
    [29, 30, 3, 6, 8, 16],
    [20, 21, 0, 0, 1, 0],
    [26, 27, 14, 11, 10, 8],
    [2, 1, 0, 0, 7, 0],
    [24, 28, 0, 0, 0, 2],
    [11, 5, 1, 0, 2, 0],
    [30, 30, 3, 3, 0, 3],
    [5, 0, 3, 0, 8, 5],
    [0, 0, 3, 0, 0, 3],
    [0, 0, 0, 2, 1, 1],
    [25, 28, 13, 11, 15, 18],
    [27, 28, 1, 1, 4, 5],
    [19, 16, 1, 1, 4, 5],
    [30, 30, 5, 3, 0, 0],
];

fn motions() -> Value {
    json!([
        {"label": 4, "name": "Grasp", "place": [1, 1]},
        {"label": 9, "name": "Peace", "place": [0, 0]},
    ])
}

fn design(protocol: Protocol, code: &str) -> Design {
    let mut design = Design::new(protocol);
    design.participant = code.into();
    design
}

/// A finished experiment. `observe` is given the index of the condition, that of the trial, and its cue.
fn taken(design: &Design, observe: impl Fn(usize, usize, u16) -> Value) -> (String, Experiment) {
    let cues: Vec<u16> = match design.protocol {
        Protocol::Accuracy => [4, 9].repeat(design.trial_count),
        _ => vec![1; design.trial_count],
    };
    let block = |condition| {
        let mut all = design.possible_conditions().into_iter();
        let index = all.position(|each| each == condition).expect("one of them");
        let trial = |(number, &cue)| json!({"cue": cue, "ended_unix_ms": 0, "fault_percent": 0, "observed": observe(index, number, cue)});
        let trials: Vec<Value> = cues.iter().enumerate().map(trial).collect();
        json!({"condition": condition, "cues": cues, "trials": trials, "discarded": [], "starts": []})
    };
    let blocks: Vec<Value> = design
        .order()
        .expect("an order")
        .into_iter()
        .map(block)
        .collect();
    let whole = json!({
        "myosyn_version": "", "began_unix_ms": 0, "simulated": false, "design": design,
        "motions": motions(), "combined_labels": [9], "blocks": blocks,
    });
    (
        design.participant.clone(),
        serde_json::from_value(whole).expect("an experiment"),
    )
}

fn grasps(code: &str, activations: [usize; 6]) -> (String, Experiment) {
    taken(&design(Protocol::Grasps, code), |condition, trial, _| {
        let activation_s = (trial < activations[condition]).then_some(1.0);
        json!({"grasp": {"activation_s": activation_s, "mean_gain": 0.5, "step_s": STEP_S, "motor": []}})
    })
}

/// Runs two trials. The player is given what is asked and the step since that changed, from 1, and
/// gives the closure and the motion.
fn run(
    protocol: Protocol,
    stiffness: f32,
    player: impl Fn(Advice, usize) -> (f32, u16),
) -> (Vec<Trial>, Vec<Status>) {
    let cues = if protocol == Protocol::Accuracy {
        [4, 9]
    } else {
        [2, 0]
    };
    let settings = json!({
        "protocol": protocol, "condition": Design::new(protocol).conditions[0],
        "cues": cues, "ended_count": 0, "motions": motions(),
    });
    let mut run = BlockRun::new(serde_json::from_value(settings).expect("settings"));
    let (mut trials, mut shown) = (Vec::new(), Vec::<Status>::new());
    while !run.status().is_finished() {
        shown.push(run.status());
        let advice = run.status().advice;
        let step = shown
            .iter()
            .rev()
            .take_while(|each| each.advice == advice)
            .count();
        let (closure, motion) = player(advice, step);
        let input = Input {
            cursor: [closure; 2],
            motion,
            elapsed_s: STEP_S,
        };
        trials.extend(run.step(input, Some(stiffness), motion == 0));
    }
    (trials, shown)
}

#[test]
fn any_run_of_successive_rows_is_balanced_for_place_and_for_what_came_before() {
    for count in 1..=12 {
        let row_count = order_count(count);
        assert!(row_count <= 2 * count && (count % 2 == 1 || row_count == count));
        for first in 0..2 * row_count {
            let (mut places, mut pairs) = (BTreeMap::new(), BTreeMap::new());
            for row in (first..first + row_count).map(|row| williams_row(count, row)) {
                assert!(row.len() == count && (0..count).all(|each| row.contains(&each)));
                for (place, &condition) in row.iter().enumerate() {
                    *places.entry((place, condition)).or_insert(0) += 1;
                }
                for pair in row.windows(2) {
                    *pairs.entry((pair[0], pair[1])).or_insert(0) += 1;
                }
            }
            assert_eq!(
                (places.len(), pairs.len()),
                (count * count, count * (count - 1))
            );
            assert!(
                places
                    .values()
                    .chain(pairs.values())
                    .all(|&times| times == row_count / count)
            );
        }
    }
}

#[test]
fn the_number_that_ends_a_code_picks_the_row_or_the_group() {
    let all = Design::new(Protocol::Grasps).conditions;
    for (code, row) in [
        ("P01", [0, 1, 5, 2, 4, 3]),
        ("site 2, é13 ", [0, 1, 5, 2, 4, 3]),
        ("12", [5, 0, 4, 1, 3, 2]),
        ("P0", [5, 0, 4, 1, 3, 2]),
    ] {
        let order = design(Protocol::Grasps, code).order();
        assert_eq!(order, Ok(row.map(|index| all[index]).into()), "{code}");
    }
    for code in ["", "7a", "P99999999999999999999999"] {
        assert_eq!(
            design(Protocol::Grasps, code).order(),
            Err(ExperimentError::NoNumber)
        );
    }
    for (code, feedback) in [("P1", false), ("P2", true), ("P3", false)] {
        let mut groups = design(Protocol::Accuracy, code);
        groups.between_groups = true;
        assert!(matches!(groups.order().unwrap()[..], [only] if only.feedback == feedback));
        groups.trial_count = 0;
        assert!(matches!(
            groups.order(),
            Err(ExperimentError::TrialCount { .. })
        ));
    }
}

#[test]
fn nothing_that_is_shown_and_no_timing_depends_on_the_controller() {
    for (protocol, trial_s) in [(Protocol::Accuracy, 10.0), (Protocol::Grasps, 5.0)] {
        let (_, still) = run(protocol, 0.5, |_, _| (0.0, 0));
        let (_, stuck) = run(protocol, 1.0, |_, _| (1.0, 4));
        assert!(still == stuck);
        assert_near(still.len() as f32 * STEP_S, 2.0 * (3.0 + trial_s));
    }
}

#[test]
fn accuracy_is_the_share_of_the_last_five_seconds() {
    // Sixteen steps a second: all is wrong for 5 s, and the combination is lost for the last 2 s.
    let (trials, _) = run(Protocol::Accuracy, 0.5, |advice, step| match advice {
        Advice::Make(9) if step > 144 => (0.0, 0),
        Advice::Make(9) if step > 128 => (0.0, 4),
        Advice::Make(label) if step > 80 => (0.0, label),
        _ => (0.0, 0),
    });
    let values = |measure: TrialMeasure| [0, 1].map(|index| measure.of(&trials[index], &[9]));
    assert_eq!(values(TrialMeasure::Accuracy), [Some(100.0), Some(60.0)]);
    assert_eq!(values(TrialMeasure::SingleAccuracy), [Some(100.0), None]);
    assert_eq!(values(TrialMeasure::CombinedAccuracy), [None, Some(60.0)]);
    assert_eq!(values(TrialMeasure::Faults), [Some(0.0), Some(20.0)]);
    assert_eq!(
        [0, 4].map(|label| trials[1].percent_as(label)),
        [Some(20.0); 2]
    );
}

#[test]
fn the_gain_sets_the_time_to_activation_and_only_activated_grasps_have_a_similarity() {
    let grasp = |stiffness, closure: &dyn Fn(Advice, usize) -> f32| {
        let (mut trials, _) = run(Protocol::Grasps, stiffness, |advice, step| {
            (closure(advice, step), 4)
        });
        match trials.remove(1).observed {
            Observed::Grasp(grasp) => grasp,
            _ => panic!("no grasp"),
        }
    };
    // The motor nears 0.3 at 6 or 12 times its error a second, and at no more than 2.5 a second.
    let unsaturated = 2.5_f32 / 12.0;
    let fixed_s = (0.3 - unsaturated) / 2.5 + (unsaturated / 0.05).ln() / 12.0;
    for (stiffness, time_s) in [(0.0, (0.3_f32 / 0.05).ln() / 6.0), (0.5, fixed_s)] {
        let found = grasp(stiffness, &|_, _| 0.3);
        assert!(
            (found.activation_s.unwrap() - STEP_S - time_s).abs() < 0.01,
            "{found:?}"
        );
        assert_eq!(found.mean_gain, stiffness);
    }
    let weak = grasp(0.5, &|_, _| 0.24);
    assert_eq!((weak.activation_s, weak.similarity), (None, None));

    // The model's own path, early by half a step and by the motor's lag.
    let like = grasp(1.0, &|advice, step| {
        let share = (((step as f32 + 0.5) * STEP_S + 1.0 / 18.0 - 0.3) / 1.2).clamp(0.0, 1.0);
        let moved = share.powi(3) * (10.0 - 15.0 * share + 6.0 * share * share);
        0.6 * if advice == Advice::Make(4) {
            moved
        } else {
            1.0 - moved
        }
    });
    let unlike = grasp(1.0, &|_, _| 1.0);
    assert!(
        like.similarity > Some(0.999) && unlike.similarity < Some(0.99),
        "{like:?} {unlike:?}"
    );
}

#[test]
fn the_papers_table_of_activations_gives_its_means_and_scipys_tests() {
    let people = (1..)
        .zip(ACTIVATIONS)
        .map(|(number, row)| grasps(&format!("P{number}"), row));
    let pool = ExperimentPool::new(people.collect());
    for (condition, percent) in pool
        .conditions()
        .into_iter()
        .zip([59.05, 58.09, 11.19, 9.05, 14.29, 15.72])
    {
        let sample = pool.sample(TrialMeasure::Activation, condition);
        assert!((sample.iter().sum::<f32>() / 14.0 - percent).abs() < 0.01);
    }
    // The difference, and ttest_rel and wilcoxon of SciPy 1.14.1. The ranks are tied, so that is with
    // its normal approximation.
    let expected = [
        (
            "Differential less first come",
            [48.452_38, 4.884_562, 0.000_298_184, 0.002_844_243],
        ),
        (
            "Differential less first come, advanced",
            [43.571_43, 4.124_574, 0.001_196_79, 0.007_615_498],
        ),
        (
            "First come less first come, advanced",
            [-4.880_952, -1.668_16, 0.119_177, 0.124_484_7],
        ),
        (
            "Modulated less fixed gain",
            [-0.555_556, -0.301_813, 0.767_568_7, 0.843_865_8],
        ),
    ];
    let effects = pool.effects();
    assert_eq!(effects.len(), expected.len());
    for (index, (effect, (title, values))) in effects.iter().zip(expected).enumerate() {
        let (test, ranks) = (effect.t_test().unwrap(), effect.rank_test().unwrap());
        assert_eq!((&*effect.title, effect.is_paired), (title, true));
        let found = [effect.difference().into(), test.t, test.p, ranks.p];
        for (found, value) in found.into_iter().zip::<[f64; 4]>(values) {
            assert!(
                (found / value - 1.0).abs() < 1e-3,
                "{index}: {found} is not {value}"
            );
        }
    }
    let warnings = pool.warnings();
    assert!(matches!(&warnings[..], [only] if only.to_string().contains("its 6 orders")));
}

#[test]
fn groups_are_compared_as_independent_samples() {
    // Of 80 decisions: odd numbers have no feedback.
    let person = |(number, right): (usize, u32)| {
        let mut design = design(Protocol::Accuracy, &number.to_string());
        design.between_groups = true;
        taken(
            &design,
            |_, _, cue| json!({"decisions": [[cue, right], [0, 80 - right]]}),
        )
    };
    let pool = ExperimentPool::new((1..).zip([72, 76, 74, 79, 75, 80]).map(person).collect());
    let effect = &pool.effects()[0];
    assert!(!effect.is_paired && pool.warnings().is_empty());
    assert_eq!(effect.samples, [[95.0, 98.75, 100.0], [90.0, 92.5, 93.75]]);
    // SciPy's ttest_ind and mannwhitneyu.
    assert_near(effect.t_test().unwrap().p as f32, 0.035_168_45);
    assert_near(effect.rank_test().unwrap().p as f32, 0.1);
}

#[test]
fn files_that_do_not_belong_are_named_and_half_a_block_does_not_count() {
    let changed = |name: &str, code, change: fn(&mut Experiment)| {
        let (_, mut experiment) = grasps(code, [30; 6]);
        change(&mut experiment);
        (name.to_owned(), experiment)
    };
    let pool = ExperimentPool::new(vec![
        changed("early save", "P1", |each| each.blocks[5].trials.clear()),
        changed("whole", "p1", |_| {}),
        changed("withdrew", "P2", |each| each.blocks[5].trials.truncate(29)),
        changed("simulated", "P3", |each| each.simulated = true),
        changed("swapped", "P4", |each| each.blocks.swap(0, 1)),
        changed("no cues", "P5", |each| each.blocks[0].cues.clear()),
        changed("empty", "P6", |each| {
            each.blocks
                .iter_mut()
                .for_each(|block| block.trials.clear());
        }),
        taken(
            &design(Protocol::Accuracy, "P7"),
            |_, _, _| json!({"decisions": []}),
        ),
    ]);
    let skipped: BTreeMap<_, _> = pool.skipped.iter().cloned().collect();
    assert_eq!((skipped.len(), pool.people.len()), (6, 2));
    for (name, words) in [
        ("early save", "already counted from whole"),
        ("simulated", "it is simulated"),
        ("swapped", "do not match its design"),
        ("no cues", "do not match its design"),
        ("empty", "no whole block"),
        ("P7", "another experiment"),
    ] {
        assert!(skipped[name].contains(words), "{name}: {}", skipped[name]);
    }
    let sizes = pool
        .conditions()
        .into_iter()
        .map(|each| pool.sample(TrialMeasure::Activation, each).len());
    assert!(sizes.eq([2, 2, 2, 2, 1, 2]));
    assert!(
        pool.warnings()[0]
            .to_string()
            .contains("not finished by P2")
    );
}
