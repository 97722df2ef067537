//! A band that has been turned, flipped, or has other gains.

use myosyn_control::{Calibration, Method};
use ndarray::{Array2, Axis};

use crate::support::{
    File, band, calibrate, mean, open, percent_right, replay, spread, with_method,
};

/// From rest and the first repetition of two motions.
fn recalibrated(calibration: &Calibration, file: &File, motions: &[u16]) -> Calibration {
    let short = file
        .only(|motion, repetition| repetition == 1 && (motion == 0 || motions.contains(&motion)));
    assert!(short.recording.duration_s() <= 15.0);
    calibration
        .recalibrated(&short.recording)
        .expect("a recalibration")
}

fn on_other_repetitions(calibration: &Calibration, file: &File) -> f64 {
    percent_right(
        &replay(calibration, &file.recording),
        file,
        |_, repetition| repetition > 1,
    )
}

fn turn_channels(calibration: &Calibration) -> f32 {
    (calibration
        .adaptation()
        .and_then(|adaptation| adaptation.turn_channels))
    .expect("a ring")
}

#[test]
#[ignore = "long"]
fn two_motions_bring_a_turned_band_back_and_cost_nothing_where_it_has_not_turned() {
    let [
        mut before,
        mut unturned,
        mut lost,
        mut regained,
        mut muscles,
    ] = [const { Vec::new() }; 5];
    for person in 1..=5 {
        let Some(first) = band(person, 1) else {
            return;
        };
        let calibration = calibrate(&first, Method::Pattern);
        let (mut fixed, mut tuning) = (calibration.clone(), calibration.tuning());
        tuning.follows_band = false;
        fixed.set_tuning(tuning).unwrap();
        for day in 2..=4 {
            let (file, places) = (band(person, day).unwrap(), 1 + (3 * person + day) % 7);
            // The app's own choice, and pairs that were not chosen for the purpose.
            let motions = [
                calibration.recalibration_motions(),
                vec![1, 2],
                vec![3, 7],
                vec![4, 5],
            ];
            let motions = &motions[(person + day) % 4];
            let turned = file.turned(places);
            let [same, adapted] =
                [&file, &turned].map(|file| recalibrated(&calibration, file, motions));
            let error = (turn_channels(&adapted) - places as f32 + 4.0).rem_euclid(8.0) - 4.0;
            assert!(error.abs() < 0.75, "person {person}, day {day}: {error}");
            before.push(on_other_repetitions(&calibration, &file));
            unturned.push(on_other_repetitions(&same, &file));
            lost.push(on_other_repetitions(&fixed, &turned));
            regained.push(on_other_repetitions(&adapted, &turned));
            muscles.push(on_other_repetitions(
                &with_method(&adapted, Method::MuscleSynergy),
                &turned,
            ));
        }
    }
    println!(
        "band-placement, unturned: {} before recalibrating, {} after",
        spread(&before),
        spread(&unturned)
    );
    println!(
        "band-placement, turned: {} before, {} after; muscle-synergy {}",
        spread(&lost),
        spread(&regained),
        spread(&muscles)
    );
    assert!(mean(&unturned) >= mean(&before) - 1.0);
    assert!(mean(&lost) < 50.0 && mean(&regained) >= 94.0 && mean(&muscles) >= 80.0);
}

#[test]
#[ignore = "long"]
fn a_fraction_of_a_turn_a_flip_and_a_changed_gain_are_each_found() {
    let Some(file) = band(2, 1) else {
        return;
    };
    let calibration = calibrate(&file.only(|_, repetition| repetition > 1), Method::Pattern);
    let motions = calibration.recalibration_motions();

    // An electrode between two old places is given the geometric mean of their amplitudes.
    let between = file.changed(|emg| {
        for mut trial in emg.axis_chunks_iter_mut(Axis(0), 300) {
            let levels = trial.std_axis(Axis(0), 0.0);
            trial *= &Array2::from_shape_fn((1, 8), |(_, channel)| {
                (levels[(channel + 7) % 8] / levels[channel]).sqrt()
            });
        }
    });
    let found = turn_channels(&recalibrated(&calibration, &between.turned(2), &motions));
    assert!((found - 2.5).abs() <= 0.2, "{found}");

    let flipped = file.channels(&[7, 6, 5, 4, 3, 2, 1, 0]);
    let adapted = recalibrated(&calibration, &flipped, &motions);
    assert!(
        adapted.adaptation().unwrap().flipped && on_other_repetitions(&adapted, &flipped) > 95.0
    );

    let louder = file.changed(|emg| {
        *emg *= 2.5;
        emg.column_mut(3).mapv_inplace(|value| value / 4.0);
    });
    let adapted = recalibrated(&calibration, &louder, &motions);
    for (channel, gain) in adapted.adaptation().unwrap().gains.iter().enumerate() {
        let expected = if channel == 3 { 2.5 / 4.0 } else { 2.5 };
        assert!((gain / expected).ln().abs() < 0.3, "{channel}: {gain}");
    }
    assert!(on_other_repetitions(&adapted, &louder) > 95.0);

    // The next recalibration starts from the first calibration, and not from the last.
    assert_eq!(
        recalibrated(&adapted, &file, &motions),
        recalibrated(&calibration, &file, &motions)
    );
}

#[test]
#[ignore = "long"]
fn a_grid_is_adapted_by_its_gains_alone() {
    let Some((train, next)) =
        open("forearm-grid/train.mat").zip(open("forearm-grid/next-session.mat"))
    else {
        return;
    };
    let weaker = next.changed(|emg| *emg *= 0.3);
    let adapted = recalibrated(&calibrate(&train, Method::Pattern), &weaker, &[1, 4]);
    assert_eq!(adapted.adaptation().unwrap().turn_channels, None);
    assert!(on_other_repetitions(&adapted, &weaker) >= 98.0);
}
