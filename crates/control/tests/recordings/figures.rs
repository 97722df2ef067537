//! Every method on every set of recordings.

use myosyn_control::{Calibration, Method};

use crate::{
    daily::{combining, learnt_combinations_percent},
    support::{
        File, accuracy_percent, band, calibrate, mean, open, percent_right, replay, spread,
        with_method,
    },
};

/// Prints every method's accuracy, and gives the mean of each. Two sites are scored on rest and
/// the first two motions.
fn report(name: &str, cases: &[(Calibration, Vec<File>)]) -> impl Fn(Method) -> f64 + use<> {
    let score = |&method: &Method| {
        let of_case = |(calibration, files): &(Calibration, Vec<File>)| {
            let mut calibration = with_method(calibration, method);
            for (label, place) in [(1, [1.0; 2]), (2, [0.0; 2])] {
                calibration
                    .set_target_position(label, place)
                    .expect("two motions");
            }
            mean(
                &files
                    .iter()
                    .map(|file| accuracy_percent(&calibration, file))
                    .collect::<Vec<_>>(),
            )
        };
        let scores: Vec<f64> = cases.iter().map(of_case).collect();
        let validated = |(calibration, _): &(Calibration, _)| {
            100.0
                * f64::from(
                    calibration
                        .validation(method)
                        .expect("a validation")
                        .confusion
                        .accuracy(),
                )
        };
        let validated: Vec<f64> = cases.iter().map(validated).collect();
        println!(
            "{name}, {}: {}, validated at {:.1}%",
            method.name(),
            spread(&scores),
            mean(&validated)
        );
        (method, mean(&scores))
    };
    let means: Vec<_> = Method::ALL[1..].iter().map(score).collect();
    move |wanted| {
        means
            .iter()
            .find(|(method, _)| *method == wanted)
            .expect("a method")
            .1
    }
}

#[test]
#[ignore = "long"]
fn combinations_that_were_never_recorded_are_recognised() {
    let mut cases = Vec::new();
    for person in 1..=12 {
        let Some((calibration, test)) = combining(person) else {
            return;
        };
        cases.push((calibration, vec![test]));
    }
    let singles = report("combined-motions, single motions", &cases);
    let [combined, recurrent] = [Method::Combined, Method::RecurrentMixture].map(|method| {
        let score = |(calibration, files): &(Calibration, Vec<File>)| {
            percent_right(
                &replay(&with_method(calibration, method), &files[0].recording),
                &files[0],
                |label, _| label > 7,
            )
        };
        let scores: Vec<f64> = cases.iter().map(score).collect();
        println!(
            "combined-motions, combinations, {}: {}",
            method.name(),
            spread(&scores)
        );
        mean(&scores)
    });
    let learnt: Vec<f64> = cases
        .iter()
        .map(|(calibration, files)| learnt_combinations_percent(calibration, &files[0]))
        .collect();
    assert!(mean(&learnt) >= 78.0, "{learnt:?}");
    assert!(combined >= 50.0 && singles(Method::Combined) >= 90.0);
    assert!(singles(Method::MuscleSynergy) >= 90.0 && singles(Method::Pattern) >= 90.0);
    // Twice the chance of guessing one of 21 motions.
    assert!(recurrent > 200.0 / 21.0);
}

#[test]
#[ignore = "long"]
fn the_first_days_patterns_are_recognised_on_later_days() {
    let case = |person| {
        Some((
            calibrate(&band(person, 1)?, Method::Pattern),
            (2..=4)
                .map(|day| band(person, day))
                .collect::<Option<_>>()?,
        ))
    };
    let Some(cases) = (1..=5).map(case).collect::<Option<Vec<_>>>() else {
        return;
    };
    assert!(report("band-placement", &cases)(Method::Pattern) >= 96.0);
}

#[test]
#[ignore = "long"]
fn a_grids_patterns_are_recognised_on_another_wearing() {
    let Some((train, next)) =
        open("forearm-grid/train.mat").zip(open("forearm-grid/next-session.mat"))
    else {
        return;
    };
    let cases = [(calibrate(&train, Method::Pattern), vec![next])];
    assert!(report("forearm-grid, next session", &cases)(Method::Pattern) >= 98.0);
}
