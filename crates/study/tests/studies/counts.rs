//! One person's synergies, against published values and planted ones.

use myosyn_formats::ReadOptions;
use myosyn_study::{Kind, Rule, Signal, StudyError};
use ndarray::{Array2, aview1};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::Value;

use crate::support::{analyse, likenesses, matrix, moving, recording, settings, synergies};

fn json(name: &str) -> Option<serde_json::Map<String, Value>> {
    serde_json::from_slice(&myosyn_test_data::bytes(name)?).expect("JSON")
}

#[test]
fn ninapro_curves_are_within_a_point_of_scikit_learns() {
    let Some(expected) = json("ninapro/expected.json") else {
        return;
    };
    assert_eq!(expected.len(), 4);
    for (name, theirs) in expected {
        let bytes = myosyn_test_data::bytes(&format!("ninapro/{name}_A1_E1.mat")).unwrap();
        let import = myosyn_formats::read(&bytes, &ReadOptions::with_rate(Some(100.0))).unwrap();
        let person = analyse(
            &import.recording,
            &settings(Kind::Synergies, Rule::CrossValidated),
        )
        .unwrap();
        let ours = person.count().unwrap();
        let misses = ours
            .curve
            .iter()
            .map(|score| score.vaf - theirs["curve"][score.rank - 1]["vaf"].as_f64().unwrap());
        let worst = misses.fold(0.0, |most, miss| miss.abs().max(most));
        println!(
            "{name}: {} synergies against {}, VAF within {worst:.2}",
            ours.count, theirs["count"]
        );
        assert_eq!((person.signal, ours.curve.len()), (Signal::Envelope, 10));
        assert!(
            worst < 1.0
                && ours
                    .count
                    .abs_diff(theirs["count"].as_u64().unwrap() as usize)
                    <= 1
        );
    }
}

#[test]
fn published_walking_synergies_are_matched() {
    let Some(trials) = json("walking-synergies/SYNS.json") else {
        return;
    };
    let (mut cosines, mut worst) = (Vec::new(), f64::INFINITY);
    for trial in trials.values() {
        let [activity, published] = ["V", "M"].map(|name| {
            matrix(&serde_json::from_value::<Vec<_>>(trial[name].clone()).unwrap()).reversed_axes()
        });
        let mut settings = myosyn_study::Settings::new(Kind::Synergies);
        (settings.rule, settings.rank, settings.signal) =
            (Rule::R2, Some(published.nrows()), Some(Signal::Ready));
        let person = analyse(&recording(activity, 200.0), &settings).unwrap();
        let found = person.count().unwrap();
        worst = worst.min(found.score().unwrap().r_squared - trial["R2"][0].as_f64().unwrap());
        cosines.extend(likenesses(&published, &matrix(&found.weights)));
    }
    let mean = cosines.iter().sum::<f32>() / cosines.len() as f32;
    println!("R² less the published one, at worst: {worst:+.4}; mean cosine {mean:.4}");
    assert!(trials.len() == 15 && worst > -0.002 && mean >= 0.98);
}

#[test]
fn planted_synergies_are_counted_and_recovered_from_envelopes_and_raw_emg() {
    for (seed, count) in (0..).zip([2, 3, 4, 6]) {
        let weights = synergies(count, seed);
        let recording = moving(
            &weights,
            &Vec::from_iter(0..count),
            count % 2 == 1 || count == 4,
            seed,
        );
        for rule in [Rule::CrossValidated, Rule::VafGain, Rule::Mse] {
            let person = analyse(&recording, &settings(Kind::Synergies, rule)).unwrap();
            let found = person.count().unwrap();
            assert_eq!(
                (found.count, found.rule_count),
                (count, Some(count)),
                "{rule:?}: {:?}",
                found.curve
            );
            let likenesses =
                likenesses(&weights, &(matrix(&found.weights) * aview1(&found.scales)));
            assert!(
                likenesses.iter().all(|&likeness| likeness > 0.98),
                "{rule:?}: {likenesses:?}"
            );
        }
    }
}

#[test]
fn neither_the_unit_nor_a_flat_channel_changes_the_count() {
    let moving = moving(&synergies(3, 0), &[0, 1, 2], false, 0);
    for &rule in Rule::ALL {
        let mut emg = &moving.emg() * 1e-7;
        emg.push_column(aview1(&vec![2.0; emg.nrows()])).unwrap();
        let small = recording(emg, 100.0)
            .with_labels(moving.labels().unwrap().clone())
            .unwrap();
        let [usual, small] =
            [&moving, &small].map(|each| analyse(each, &settings(Kind::Synergies, rule)).unwrap());
        assert!(
            small
                .warnings
                .concat()
                .contains("Flat channels were left out: 13")
        );
        let [usual, small] = [usual, small].map(|person| *person.count().unwrap().score().unwrap());
        assert!(
            usual.rank == small.rank && (usual.vaf - small.vaf).abs() < 0.01,
            "{usual:?} {small:?}"
        );
    }
}

#[test]
fn a_rule_that_no_rank_meets_says_so() {
    let mut random = Pcg32::seed_from_u64(0);
    let independent = Array2::from_shape_simple_fn((600, 40), || random.random::<f32>().powi(8));
    let mut settings = settings(Kind::Synergies, Rule::R2);
    settings.signal = Some(Signal::Ready);
    let person = analyse(&recording(independent, 100.0), &settings).unwrap();
    assert_eq!(
        (
            person.count().unwrap().rule_count,
            person.count().unwrap().count
        ),
        (None, 9)
    );
    assert!(person.warnings.concat().contains("the rule is not met"));
}

#[test]
fn capacity_names_the_drivers_and_the_twins_and_suggests_one_movement_for_each_synergy() {
    // Movements 2 and 5 are the same contraction.
    let recording = moving(&synergies(4, 1), &[0, 1, 2, 3, 1], true, 1);
    let mut settings = settings(Kind::Capacity, Rule::default());
    settings.other_channels = vec![1, 2, 5, 6];
    let person = analyse(&recording, &settings).unwrap();
    let capacity = person.capacity().unwrap();
    assert_eq!(
        (
            capacity.synergies.count,
            &capacity.recounts[..],
            capacity.other_count
        ),
        (4, &[4; 3][..], Some(2))
    );
    let mut drivers = capacity.drivers();
    drivers.iter_mut().for_each(|each| each.sort_unstable());
    drivers.sort();
    assert_eq!(drivers, [vec![1], vec![2, 5], vec![3], vec![4]]);
    let confusion = capacity.confusion.as_ref().unwrap();
    let pairs = (1..=5).flat_map(|first| (0..first).map(move |second| (second, first)));
    assert!(
        pairs
            .filter(|&(a, b)| confusion.confuses(a, b))
            .eq([(2, 5)])
    );
    let suggestion = capacity.suggestion.as_ref().unwrap();
    assert!(
        [[1, 2, 3, 4], [1, 3, 4, 5]]
            .iter()
            .any(|set| suggestion.movements == set)
            && suggestion.accuracy > 0.9,
        "{suggestion:?}"
    );
}

#[test]
fn a_limb_that_does_not_move_gets_no_suggestion() {
    let person = analyse(
        &moving(&Array2::zeros((1, 8)), &[0; 3], true, 0),
        &settings(Kind::Capacity, Rule::default()),
    )
    .unwrap();
    let capacity = person.capacity().unwrap();
    assert_eq!((capacity.synergies.count, &capacity.suggestion), (1, &None));
}

#[test]
fn what_cannot_be_studied_is_refused_with_its_cause() {
    let labelled = moving(&synergies(2, 0), &[0, 1], false, 0);
    let refusal = |recording, kind, edit: fn(&mut myosyn_study::Settings)| {
        let mut settings = settings(kind, Rule::R2);
        edit(&mut settings);
        analyse(recording, &settings).unwrap_err()
    };
    assert_eq!(
        refusal(&labelled, Kind::Capacity, |each| each.channels = vec![13]),
        StudyError::NoSuchChannel {
            number: 13,
            count: 12
        }
    );
    assert_eq!(
        refusal(&labelled, Kind::Capacity, |each| each.movements = vec![9]),
        StudyError::NoMovements
    );
    assert_eq!(
        refusal(&labelled, Kind::Synergies, |each| each.rank = Some(13)),
        StudyError::Rank {
            rank: 13,
            count: 12
        }
    );
    assert_eq!(
        refusal(&labelled, Kind::MotorNeurons, |_| {}),
        StudyError::NoGrid
    );
    let (unlabelled, flat) = (
        labelled.clone().without_labels(),
        recording(Array2::ones((500, 3)), 100.0),
    );
    assert_eq!(
        refusal(&unlabelled, Kind::Grasps, |_| {}),
        StudyError::NoLabels
    );
    assert_eq!(refusal(&flat, Kind::Synergies, |_| {}), StudyError::Flat);
    let huge = recording(&labelled.emg() * 1e30, 100.0);
    assert_eq!(
        refusal(&huge, Kind::Synergies, |_| {}),
        StudyError::Overflow
    );
}

#[test]
fn no_small_odd_recording_causes_a_panic_or_a_number_that_json_cannot_hold() {
    let mut random = Pcg32::seed_from_u64(3);
    let mut examined_count = 0;
    for _ in 0..300 {
        let (shape, floor) = (
            (random.random_range(1..200), random.random_range(1..5)),
            random.random_range(-1..1),
        );
        let emg = Array2::from_shape_simple_fn(shape, || random.random_range(3 * floor..3) as f32);
        let run = random.random_range(1..60);
        let labels = myosyn_signal::Labels::new(
            (0..shape.0)
                .map(|sample| (sample / run % 4) as u16)
                .collect(),
            Vec::new(),
        );
        let recording = recording(emg, [10.0, 25.0, 100.0, 130.0][random.random_range(0..4)])
            .with_labels(labels)
            .unwrap();
        let settings = settings(
            Kind::ALL[random.random_range(0..4)],
            Rule::ALL[random.random_range(0..4)],
        );
        if let Ok(person) = analyse(&recording, &settings) {
            let again: myosyn_study::Person =
                serde_json::from_str(&serde_json::to_string(&person).unwrap()).unwrap();
            assert_eq!(again, person);
            examined_count += 1;
        }
    }
    assert!(examined_count > 100, "{examined_count}");
}
