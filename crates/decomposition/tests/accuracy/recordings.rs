//! Public recordings, and muscles simulated by MyoGen.

use myosyn_decomposition::{SavedUnits, Validation, scoring, track};
use myosyn_formats::{Import, ReadOptions, read, read_variable};
use myosyn_signal::{Montage, Recording};
use ndarray::s;

use crate::{Trains, accurate_count, decode, trains_of, units_of};

const RATE_HZ: f64 = 2048.0;

fn import(name: &str) -> Option<Import> {
    let bytes = myosyn_test_data::bytes(name)?;
    Some(read(&bytes, &ReadOptions::default()).expect("it is readable"))
}

/// The recording and its five reference units.
pub fn vastus_lateralis() -> Option<(Recording, Trains)> {
    import("motor-units/vastus-lateralis.mat").map(|import| (import.recording, import.stored_units))
}

fn simulated(name: &str) -> Option<(Recording, Trains)> {
    let name = format!("motor-units/simulated-{name}.mat");
    let bytes = myosyn_test_data::bytes(&name)?;
    let [units, samples] = ["truth_unit", "truth_sample"]
        .map(|variable| read_variable(&bytes, variable).expect("it holds the truth"));
    let mut truth = vec![Vec::new(); units.fold(0.0, |a, &b| b.max(a)) as usize + 1];
    for (&unit, &sample) in units.iter().zip(&samples) {
        truth[unit as usize].push(sample as usize);
    }
    truth.iter_mut().for_each(|train| train.sort_unstable());
    Some((import(&name)?.recording, truth))
}

/// The number of the `reference` units that were found, and their mean agreement.
fn matched(found: &Trains, reference: &Trains) -> (usize, f64) {
    let pairs = scoring::pair(found, reference, RATE_HZ);
    let total: f64 = pairs.iter().map(|pair| pair.agreement).sum();
    (pairs.len(), total / reference.len() as f64)
}

fn regular_count(trains: &[Vec<usize>]) -> usize {
    trains
        .iter()
        .filter(|train| scoring::is_regular(train))
        .count()
}

#[test]
fn the_vastus_lateralis_gives_its_reference_units_with_or_without_geometry() {
    let Some((recording, stored_units)) = vastus_lateralis() else {
        return;
    };
    let montage = Montage::new(RATE_HZ, recording.montage().channels.clone(), Vec::new());
    let bare = Recording::new(montage, recording.emg().to_owned()).unwrap();
    for recording in [recording, bare] {
        let found = trains_of(&units_of(&recording));
        let regular = regular_count(&found);
        let (count, agreement) = matched(&found, &stored_units);
        println!(
            "vastus: {} units, {regular} regular, {count} reference at {agreement:.3}",
            found.len()
        );
        assert!(regular >= 30 && count == 5 && agreement >= 0.92);
    }
}

#[test]
#[ignore = "long"]
fn simulated_units_that_both_halves_agree_on_are_accurate() {
    for name in ["weak", "strong", "strong-again"] {
        let Some((recording, truth)) = simulated(name) else {
            return;
        };
        let saved = SavedUnits::new(units_of(&recording), &recording);
        let plan = saved.validation_plan(&recording).unwrap();
        let results =
            (0..plan.task_count()).map(|task| plan.task(task, &recording).run(&mut |_| {}));
        let mut validated = saved.with_validation(Some(Validation::new(results.collect())));
        (validated.decomposition.units).retain(|unit| unit.two_source_agreement >= Some(0.9));
        let agreed = trains_of(&validated.decomposition);
        let accurate = accurate_count(&agreed, &truth, RATE_HZ);
        println!(
            "{name}: {accurate} accurate of the {} that reach 0.9",
            agreed.len()
        );
        assert!(agreed.len() >= 10 && 20 * accurate >= 19 * agreed.len());
    }
}

#[test]
fn electrode_pops_are_left_out_and_cost_few_units() {
    let Some(((_, stored_units), popped)) =
        vastus_lateralis().zip(import("motor-units/vastus-with-pops.mat"))
    else {
        return;
    };
    let decomposition = units_of(&popped.recording);
    let found = trains_of(&decomposition);
    let regular = regular_count(&found);
    let (count, agreement) = matched(&found, &stored_units);
    println!(
        "vastus with pops: {regular} regular, {count} reference at {agreement:.3}, {} artefacts",
        decomposition.artefacts.len()
    );
    assert!(regular >= 27 && count == 5 && agreement >= 0.9 && decomposition.artefacts.len() >= 4);
    let (count, agreement) = matched(
        &decode(&decomposition.model, popped.recording.emg(), 128),
        &stored_units,
    );
    assert!(
        count == 5 && agreement >= 0.9,
        "online: {count} at {agreement}"
    );
}

#[test]
#[ignore = "long"]
fn the_units_of_two_muscles_survive_being_in_one_file() {
    let Some(Import { recording, .. }) = import("two-muscles/train.mat") else {
        return;
    };
    let found = trains_of(&units_of(&recording));
    let is_distinct = |index: &usize| {
        (found[..*index].iter())
            .all(|other| scoring::rate_of_agreement(other, &found[*index], RATE_HZ) < 0.3)
    };
    let count = (0..found.len()).filter(is_distinct).count();
    println!("two-muscles: {count} distinct units of {}", found.len());
    assert!(count >= 45 && count == found.len());
}

#[test]
fn the_decoder_follows_real_units_beyond_what_it_learnt_from() {
    let Some((recording, stored_units)) = vastus_lateralis() else {
        return;
    };
    let cut = recording.montage().samples_in(18.0);
    let first_part = recording.emg().slice(s![..cut, ..]).to_owned();
    let model = units_of(&Recording::new(recording.montage().clone(), first_part).unwrap()).model;
    let unseen = |mut trains: Trains| {
        trains
            .iter_mut()
            .for_each(|train| train.retain(|&sample| sample >= cut));
        trains
    };
    let found = unseen(decode(&model, recording.emg(), 128));
    let (count, agreement) = matched(&found, &unseen(stored_units));
    println!("vastus online: {count} reference at {agreement:.3}");
    assert!(count == 5 && agreement >= 0.9);
}

#[test]
fn simulated_muscles_give_accurate_units_offline_and_online() {
    let [Some(weak), Some(strong), Some(again)] = ["weak", "strong", "strong-again"].map(simulated)
    else {
        return;
    };
    let [_, model] = [(&weak, 22), (&strong, 33)].map(|((recording, truth), wanted)| {
        let decomposition = units_of(recording);
        let (accurate, count) = (
            accurate_count(&trains_of(&decomposition), truth, RATE_HZ),
            decomposition.units.len(),
        );
        println!("MyoGen: {accurate} accurate of {count}");
        assert!(accurate >= wanted && 10 * accurate >= 9 * count);
        decomposition.model
    });
    let accurate = accurate_count(&decode(&model, again.0.emg(), 128), &again.1, RATE_HZ);
    println!("MyoGen online: {accurate} accurate");
    assert!(accurate >= 25);
}

#[test]
fn units_are_recognised_in_a_second_take_by_their_action_potentials() {
    let [Some(first), Some(second)] = ["strong", "strong-again"].map(simulated) else {
        return;
    };
    let [(first, first_truth), (second, second_truth)] =
        [first, second].map(|(recording, truth)| {
            let decomposition = units_of(&recording);
            (
                decomposition.model.clone(),
                scoring::pair(&trains_of(&decomposition), &truth, RATE_HZ),
            )
        });
    let true_unit = |pairs: &[scoring::Pair], found| {
        pairs
            .iter()
            .find(|pair| pair.found == found)
            .map(|pair| pair.truth)
    };
    let pairs = track(&first, &second).unwrap();
    let right = pairs
        .iter()
        .filter(|pair| true_unit(&first_truth, pair.found) == true_unit(&second_truth, pair.truth))
        .count();
    println!("MyoGen tracking: {right} right of {}", pairs.len());
    assert!(right >= 30 && right + 2 >= pairs.len());
}

#[test]
#[ignore = "long"]
fn a_grid_without_credible_units_gives_none() {
    for name in ["train", "test", "next-session"] {
        if let Some(import) = import(&format!("forearm-grid/{name}.mat")) {
            assert_eq!(units_of(&import.recording).units, [], "{name}");
        }
    }
}
