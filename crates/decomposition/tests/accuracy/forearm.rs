//! Calibration and control on the virtual forearm.

use myosyn_decomposition::{Decoder, Decomposition, scoring, track};
use myosyn_simulator::{Discharge, Drift, ForearmSettings, Intent, Preset, VirtualForearm, record};

use crate::{Trains, accurate_count, decode, drifting::Trial, trains_of, units_of};

const RATE_HZ: f64 = 2048.0;
const POSTURE_COUNT: usize = 7;

fn by_unit(discharges: &[Discharge], forearm: &VirtualForearm) -> Trains {
    let mut trains = vec![Vec::new(); forearm.unit_count()];
    for discharge in discharges {
        trains[discharge.unit].push(discharge.sample as usize);
    }
    trains
}

/// Decomposes seven postures at 30% effort, checks the units, and returns them with the truth.
fn calibrate(forearm: &mut VirtualForearm, rest_s: f64, hold_s: f64) -> (Decomposition, Trains) {
    let turn_s = rest_s + hold_s;
    let trial = record(forearm, POSTURE_COUNT as f64 * turn_s, |time_s| {
        if time_s % turn_s < rest_s {
            (0, 1, 0.0)
        } else {
            ((time_s / turn_s) as u16 + 1, 1, 0.3)
        }
    });
    let decomposition = units_of(&trial.recording);
    let (found, truth) = (trains_of(&decomposition), by_unit(&trial.truth, forearm));
    let active_counts: [usize; POSTURE_COUNT] = std::array::from_fn(|posture| {
        let during = |sample: &&usize| (**sample as f64 / RATE_HZ / turn_s) as usize == posture;
        let active =
            |train: &&Vec<usize>| train.iter().filter(during).count() as f64 >= 5.0 * hold_s;
        found.iter().filter(active).count()
    });
    let accurate = accurate_count(&found, &truth, RATE_HZ);
    println!(
        "7 x {hold_s} s: {accurate} accurate of {}; by posture {active_counts:?}",
        found.len()
    );
    assert!(active_counts.iter().all(|&count| count >= 5));
    assert!(accurate >= 30 && 10 * accurate >= 9 * found.len());
    assert_eq!(
        scoring::pair(&found, &truth, RATE_HZ).len(),
        found.len(),
        "each is another true unit"
    );
    (decomposition, truth)
}

#[test]
#[ignore = "long"]
fn a_short_calibration_serves_for_other_efforts_and_mixed_postures() {
    let forearm = &mut VirtualForearm::new(&ForearmSettings::new(Preset::Grids, 11));
    let (decomposition, truth) = calibrate(forearm, 0.5, 4.0);
    let pairs = scoring::pair(&trains_of(&decomposition), &truth, RATE_HZ);
    let model = &decomposition.model;
    assert!(Decoder::new(model).unwrap().delay_samples() as f64 <= 0.06 * RATE_HZ);

    forearm.keep_discharges(true);
    let mut take_seed = 100;
    // The decoded and the true train of each unit.
    let mut hold = |intent: Intent| -> Vec<[Vec<usize>; 2]> {
        take_seed += 1;
        forearm.restart(take_seed);
        let found = decode(model, forearm.generate(&intent, 4096).view(), 128);
        let truth = by_unit(&forearm.take_discharges(), forearm);
        let both = |pair: &scoring::Pair| [found[pair.found].clone(), truth[pair.truth].clone()];
        pairs.iter().map(both).collect()
    };
    assert!(hold(Intent::REST).iter().all(|[found, _]| found.is_empty()));

    let postures = |effort| {
        (1..=7)
            .map(|label| Intent::posture(label, effort))
            .collect()
    };
    let mixes = [[0.9, 0.5], [0.4, 0.8], [0.7, 0.6]]
        .map(Intent::toward)
        .to_vec();
    let cases: [(&str, Vec<Intent>, f64); 5] = [
        ("10%", postures(0.1), 0.9),
        ("30%", postures(0.3), 0.9),
        ("45%", postures(0.45), 0.6),
        ("60%", postures(0.6), 0.35),
        ("mixes", mixes, 0.9),
    ];
    for (name, intents, wanted) in cases {
        let trains: Vec<_> = intents.into_iter().flat_map(&mut hold).collect();
        let (agreement, similarity) = (pooled_agreement(&trains), count_similarity(&trains));
        println!("{name}: agreement {agreement:.2}, similarity of counts {similarity:.2}");
        assert!(agreement >= wanted && similarity >= 0.9);
    }
}

/// The rate of agreement over all discharges of pairs of trains.
fn pooled_agreement(trains: &[[Vec<usize>; 2]]) -> f64 {
    let (mut common, mut total) = (0.0, 0.0);
    for [found, truth] in trains {
        let agreement = scoring::rate_of_agreement(found, truth, RATE_HZ);
        let count = (found.len() + truth.len()) as f64;
        common += count * agreement / (1.0 + agreement);
        total += count;
    }
    common / (total - common)
}

/// The cosine between the decoded and the true discharge counts, which is what control goes by.
fn count_similarity(trains: &[[Vec<usize>; 2]]) -> f64 {
    let product = |a: usize, b: usize| {
        trains
            .iter()
            .map(|pair| pair[a].len() * pair[b].len())
            .sum::<usize>() as f64
    };
    product(0, 1) / (product(0, 0) * product(1, 1)).sqrt()
}

#[test]
#[ignore = "long"]
fn the_full_calibration_is_decomposed_from_end_to_end() {
    let forearm = &mut VirtualForearm::new(&ForearmSettings::new(Preset::Grids, 12));
    calibrate(forearm, 5.0, 20.0);
}

#[test]
fn a_resting_arm_gives_no_units() {
    let forearm = &mut VirtualForearm::new(&ForearmSettings::new(Preset::Grids, 13));
    let trial = record(forearm, 10.0, |_| (0, 1, 0.0));
    assert_eq!(units_of(&trial.recording).units, []);
}

#[test]
#[ignore = "long"]
fn other_people_with_other_noise_give_accurate_units_that_are_not_each_others() {
    let people = [(31, 2.0, 4), (32, 5.0, 5), (33, 10.0, 3), (34, 20.0, 4)].map(
        |(seed, noise_rms_uv, posture)| {
            let mut settings = ForearmSettings::new(Preset::Grids, seed);
            settings.noise_rms_uv = noise_rms_uv;
            let forearm = &mut VirtualForearm::new(&settings);
            let trial = record(forearm, 10.0, |_| (posture, 1, 0.3));
            let decomposition = units_of(&trial.recording);
            let (found, truth) = (trains_of(&decomposition), by_unit(&trial.truth, forearm));
            let accurate = accurate_count(&found, &truth, RATE_HZ);
            println!(
                "person {seed}, {noise_rms_uv} uV: {accurate} accurate of {}",
                found.len()
            );
            assert!(accurate >= 5 && 10 * accurate >= 9 * found.len());
            decomposition.model
        },
    );
    let strangers = track(&people[0], &people[1]).unwrap().len();
    println!("matched between two people: {strangers}");
    assert!(10 * strangers <= people[1].unit_count());
}

#[test]
#[ignore = "long"]
fn adapting_follows_a_slipping_grid_and_does_no_harm_without_one() {
    let trial = Trial::new(14, &[4]);
    let last = |goal| trial.run(goal, 15.0, 4)[3].map(|tally| tally.agreement());
    let [fixed, adapting] = last(Drift::default());
    println!(
        "no drift, {} units: {fixed:.3} fixed, {adapting:.3} adapting",
        trial.pairs.len()
    );
    assert!(adapting >= fixed - 0.005);
    let [fixed, adapting] = last(Drift {
        slip_along_mm: 2.5,
        slip_across_mm: 2.5,
        ..Drift::default()
    });
    println!("slip: {fixed:.3} fixed, {adapting:.3} adapting");
    assert!(adapting >= 0.9 && adapting >= fixed + 0.05);
}
