//! Uncut recordings, with the faults and the changes of a real day.

use std::sync::LazyLock;

use myosyn_control::{Calibration, Caution, Hold, Method, Pipeline, Step, Tuning};
use myosyn_signal::statistics::median;
use ndarray::{Axis, concatenate, s};

use crate::{
    daily::{FAULT_METHODS, FAULTED_PEOPLE, FIRST_MINUTE_S, Person, scores},
    delay::delays_ms,
    faults::Fault,
    scores::{Scores, decisions, replay_with_cues},
    support::{File, calibrate, mean, open, replay, with_method},
};

/// There are none without the recordings.
static PEOPLE: LazyLock<Vec<Person>> = LazyLock::new(|| (1..=12).map_while(Person::new).collect());

fn over(numbers: &[usize], measure: impl Fn(&Person) -> Scores) -> Option<Scores> {
    let all = numbers
        .iter()
        .map(|number| PEOPLE.get(number - 1).map(&measure));
    Some(Scores::mean(&all.collect::<Option<Vec<_>>>()?))
}

const ALL: [usize; 12] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/// The last two follow their cues seconds late, so that a fifth of their rest and more is a contraction.
const PUNCTUAL: [usize; 10] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

fn tuned(calibration: &Calibration, change: impl FnOnce(&mut Tuning)) -> Calibration {
    let (mut tuned, mut tuning) = (calibration.clone(), calibration.tuning());
    change(&mut tuning);
    tuned.set_tuning(tuning).expect("sound settings");
    tuned
}

#[test]
#[ignore = "long"]
fn pattern_is_right_and_seldom_holds_or_moves_at_rest_in_this_session_and_the_next() {
    let Some((test, next)) =
        over(&PUNCTUAL, Person::on_test).zip(over(&PUNCTUAL, Person::on_next_session))
    else {
        return;
    };
    let cued = over(&PUNCTUAL, |person| person.with_cues(|_, label| label)).unwrap();
    println!("daily-use: test {test:.1?}, next session {next:.1?}, with cues {cued:.1?}");
    assert!(test.right >= 92.0 && next.right >= 80.0 && cued.right >= 92.0);
    assert!(
        [test, next, cued]
            .iter()
            .all(|each| each.rest_moves <= 5.0 && each.held <= 1.0)
    );
}

#[test]
#[ignore = "long"]
fn caution_about_rest_and_taps_does_not_make_motions_late() {
    let delays = PEOPLE.iter().flat_map(|person| {
        let steps = replay(&person.calibration, &person.test.recording);
        delays_ms(&decisions(&steps), &person.test)
    });
    let delay_ms = median(delays);
    // The first release, which had neither, took 175 ms.
    assert!(PEOPLE.is_empty() || delay_ms <= 175.0 + 40.0, "{delay_ms}");
}

#[test]
#[ignore = "long"]
fn no_fault_moves_the_hand_at_rest_and_hum_and_noise_cost_few_motions() {
    let mut lost = [const { Vec::new() }; 2];
    for method in FAULT_METHODS {
        let under = |fault| over(&FAULTED_PEOPLE, |person| person.under(method, fault));
        let Some(clean) = under(None) else {
            return;
        };
        assert!(clean.held <= 1.0, "{method:?}: {clean:?}");
        for fault in [Fault::Hum, Fault::Noise, Fault::Lifting, Fault::Off] {
            let found = under(Some(fault)).unwrap();
            let most = if fault == Fault::Off {
                2.0
            } else {
                clean.rest_moves + 2.0
            };
            assert!(
                found.rest_moves <= most,
                "{method:?}, {fault:?}: {found:?} against {clean:?}"
            );
            match fault {
                Fault::Hum => lost[0].push(clean.right - found.right),
                Fault::Noise => lost[1].push(clean.right - found.right),
                Fault::Lifting if method == Method::Pattern => {
                    assert!(clean.right - found.right <= 15.0);
                }
                _ => {}
            }
        }
    }
    assert!(lost.iter().all(|lost| mean(lost) <= 5.0), "{lost:?}");
}

/// Five seconds of the first motion, which closes the hand, and then `rest` with a fault from its start.
fn closed_then(person: &Person, fault: Fault, seed: u64) -> (File, usize) {
    let closing = person.test.only(|motion, _| motion == 1);
    let rests = person
        .test
        .labels()
        .cues()
        .into_iter()
        .filter(|cue| cue.motion == 0)
        .take(8);
    let resting: Vec<usize> = rests
        .flat_map(|cue| cue.samples.clone().skip(cue.samples.len() / 2).take(400))
        .collect();
    let emg = person.test.recording.emg();
    let start = concatenate![
        Axis(0),
        closing.recording.emg().slice(s![..1800, ..]),
        emg.select(Axis(0), &resting)
    ];
    let added = &fault.added_to(&person.test, seed).recording.emg() - &emg;
    let faulty = fault.added_to(&person.test, seed);
    let file = person.test.changed(|emg| {
        emg.slice_mut(s![..start.nrows(), ..]).assign(&start);
        for ((sample, channel), value) in emg.slice_mut(s![..start.nrows(), ..]).indexed_iter_mut()
        {
            let change = added[[sample, channel]];
            *value = match fault {
                Fault::Lifting | Fault::Off if change != 0.0 => {
                    faulty.recording.emg()[[sample, channel]]
                }
                _ => *value + change,
            };
        }
    });
    (file, start.nrows())
}

#[test]
fn a_closed_hand_stays_closed_through_every_fault() {
    for person in PEOPLE
        .iter()
        .filter(|person| [4, 5, 8, 9].contains(&person.number))
    {
        for (method, fault) in [Method::Differential, Method::Pattern]
            .into_iter()
            .flat_map(|method| Fault::ALL.map(|fault| (method, fault)))
        {
            let (file, end) = closed_then(person, fault, person.number as u64);
            let steps = replay(&with_method(&person.calibration, method), &file.recording);
            let during = || {
                steps
                    .iter()
                    .filter(|step| (2000..end).contains(&step.sample))
            };
            let least = during().map(|step| step.commands[0]).fold(1.0, f32::min);
            assert!(
                least >= 0.8,
                "person {}, {method:?}, {fault:?}: {least}",
                person.number
            );
        }
    }
}

#[test]
fn a_hold_keeps_every_output_still_under_every_method_on_a_band_and_on_a_grid() {
    let Some((person, (train, test))) = PEOPLE
        .get(3)
        .zip(open("forearm-grid/train.mat").zip(open("forearm-grid/test.mat")))
    else {
        return;
    };
    let grid = calibrate(&train, Method::Pattern);
    for (calibration, file) in [(&person.calibration, &person.test), (&grid, &test)] {
        let off = Fault::Off.added_to(file, 3);
        let montage = off.recording.montage();
        for &method in &Method::ALL[1..] {
            let mut pipeline = Pipeline::new(&with_method(calibration, method), montage).unwrap();
            let steps = pipeline.push(
                off.recording
                    .emg()
                    .slice(s![..montage.samples_in(20.0), ..]),
            );
            let outputs = |step: &Step| (step.commands, step.fingers, step.stiffness);
            let after: Vec<_> = steps
                .iter()
                .filter(|step| step.sample > montage.samples_in(10.3))
                .collect();
            assert!(
                after.iter().all(|step| step.hold.is_some()
                    && step.motion == 0
                    && outputs(step) == outputs(after[0])),
                "{method:?}"
            );
            assert_eq!(after.last().unwrap().hold, Some(Hold::NoMuscle));
        }
    }
}

#[test]
#[ignore = "long"]
fn an_unknown_motion_is_refused_as_cautiously_as_is_asked() {
    // Every motion of two people. The benchmark has all twelve, who differ widely.
    let some = PEOPLE
        .iter()
        .filter(|person| [2, 7].contains(&person.number));
    let tried: Vec<_> = some
        .flat_map(|person| (1..=7).map(|motion| person.without(motion)))
        .collect();
    let Some(person) = PEOPLE.get(3) else {
        return;
    };
    let [known, obeyed] =
        [0, 1].map(|part| mean(&tried.iter().map(|each| each[part]).collect::<Vec<_>>()));
    assert!(known >= 91.0 && obeyed <= 30.0, "{known} {obeyed}");

    let calibration = calibrate(&person.train.only(|motion, _| motion < 5), Method::Pattern);
    let refused = Caution::ALL.iter().map(|&caution| {
        let steps = replay(
            &tuned(&calibration, |tuning| tuning.caution = caution),
            &person.test.recording,
        );
        assert!(
            steps
                .iter()
                .all(|step| !step.is_refused || step.motion == 0)
        );
        steps.iter().filter(|step| step.is_refused).count()
    });
    let refused: Vec<_> = refused.collect();
    assert!(
        refused[0] == 0 && refused.is_sorted_by(|less, more| less < more),
        "{refused:?}"
    );
}

#[test]
#[ignore = "long"]
fn a_band_that_turns_after_a_minute_of_good_use_is_found_within_half_a_minute() {
    let found = over(&PUNCTUAL, |person| {
        let turned = person.turned(person.number % 2 == 0).recording;
        let later = s![turned.montage().samples_in(FIRST_MINUTE_S).., ..];
        let file =
            (person.test).changed(|emg| emg.slice_mut(later).assign(&turned.emg().slice(later)));
        scores(&person.calibration, &file, FIRST_MINUTE_S + 30.0)
    });
    assert!(found.is_none_or(|found| found.right >= 85.0), "{found:?}");
}

#[test]
#[ignore = "long"]
fn a_turned_or_reversed_band_is_found_with_no_prompt() {
    for is_reversed in [false, true] {
        let found = over(&ALL, |person| {
            let turned = person.turned(is_reversed);
            let steps = replay(&person.calibration, &turned.recording);
            let placement = steps.last().unwrap().placement;
            let places = if is_reversed {
                person.number + 7
            } else {
                1 + person.number % 7
            };
            assert_eq!(
                (
                    placement.flipped,
                    placement.turn_channels.rem_euclid(8) as usize
                ),
                (is_reversed, places % 8)
            );
            Scores::of_steps(&person.calibration, &steps, &turned, FIRST_MINUTE_S)
        });
        assert!(found.is_none_or(|found| found.right >= 85.0), "{found:?}");
    }
    if let Some(person) = PEOPLE.first() {
        let fixed = tuned(&person.calibration, |tuning| tuning.follows_band = false);
        assert!(scores(&fixed, &person.turned(false), FIRST_MINUTE_S).right < 30.0);
    }
}

#[test]
#[ignore = "long"]
fn wrong_cues_cost_little() {
    let some = [1, 3, 6, 9];
    let Some(without) = over(&some, Person::on_next_session) else {
        return;
    };
    // Every cue names another motion, and which one changes from minute to minute.
    let wrong = |sample: usize, label: u16| {
        if label == 0 {
            0
        } else {
            1 + (label + (sample / 12_000 % 6) as u16) % 7
        }
    };
    let misled = over(&some, |person| person.with_cues(wrong)).unwrap();
    assert!(
        misled.right >= without.right - 5.0 && misled.rest_moves <= without.rest_moves + 2.0,
        "{misled:?} {without:?}"
    );
}

#[test]
#[ignore = "long"]
fn what_is_learnt_from_cues_is_causal_and_can_be_kept_taken_back_frozen_and_switched_off() {
    let Some(Person {
        calibration, next, ..
    }) = PEOPLE.get(8)
    else {
        return;
    };
    let (plain, (cued, pipeline)) = (
        replay(calibration, &next.recording),
        replay_with_cues(calibration, next, |_, label| label),
    );
    let first_end = next.labels().cues()[0].samples.end / 13;
    assert!(cued[..first_end] == plain[..first_end] && cued != plain);

    let mut kept = calibration.clone();
    kept.set_practice(pipeline.practice());
    kept = serde_json::from_str(&serde_json::to_string(&kept).unwrap()).unwrap();
    assert!(kept.practice().unwrap().cue_count() > 30);
    let [before, after] = [calibration, &kept].map(|each| scores(each, next, 0.0).right);
    assert!(after > before + 10.0, "{before} {after}");
    kept.set_practice(None);
    assert_eq!(&kept, calibration);

    let off = tuned(calibration, |tuning| tuning.learns = false);
    let (unlearnt, pipeline) = replay_with_cues(&off, next, |_, label| label);
    assert!(unlearnt == replay(&off, &next.recording) && pipeline.practice().is_none());
    let mut frozen = Pipeline::new(calibration, next.recording.montage()).unwrap();
    frozen.lock_method(true);
    let emg = next.recording.emg();
    let steps = emg
        .axis_chunks_iter(Axis(0), 13)
        .enumerate()
        .flat_map(|(index, packet)| {
            frozen.cue(Some(next.labels().motions[13 * index]));
            frozen.push(packet)
        });
    assert!(steps.eq(unlearnt));
}

#[test]
#[ignore = "long"]
fn a_calibration_that_gains_a_session_does_better_on_both_and_stops_growing() {
    let Some(Person {
        calibration,
        test,
        next,
        ..
    }) = PEOPLE.get(8)
    else {
        return;
    };
    let [earlier, later] =
        [true, false].map(|is_early| next.only(|_, repetition| (repetition <= 2) == is_early));
    let mut gained = calibration.extended(&earlier.recording).unwrap();
    let right = |calibration, file| scores(calibration, file, 0.0).right;
    assert!(
        right(&gained, &later) > right(calibration, &later) + 10.0 && right(&gained, test) > 90.0
    );
    for _ in 0..2 {
        gained = gained.extended(&next.recording).unwrap();
    }
    let size = |calibration| serde_json::to_string(calibration).unwrap().len();
    assert!(gained.recording_count() == 4 && size(&gained) < 2 * size(calibration));
}

#[test]
#[ignore = "long"]
fn the_recommended_method_is_one_that_holds_up_and_a_useless_calibration_has_none() {
    for person in PEOPLE.iter().take(2) {
        let calibration = calibrate(&person.train, Method::MuscleSynergy);
        let next = |method| scores(&with_method(&calibration, method), &person.next, 0.0).right;
        assert!(next(calibration.recommended().unwrap()) > next(Method::MuscleSynergy) + 10.0);
    }
    if let Some(person) = PEOPLE.first() {
        let same = person.train.only(|motion, _| motion == 1).recording;
        let alike = person.train.changed(|emg| {
            for (sample, mut row) in emg
                .rows_mut()
                .into_iter()
                .enumerate()
                .filter(|(sample, _)| person.train.labels().motions[*sample] > 0)
            {
                row.assign(&same.emg().row(sample % same.emg().nrows()));
            }
        });
        assert_eq!(calibrate(&alike, Method::Pattern).recommended(), None);
    }
}

#[test]
fn two_sites_are_the_same_whenever_they_are_chosen_and_a_gentle_recalibration_keeps_their_maxima() {
    let Some(person) = PEOPLE.get(3) else {
        return;
    };
    let beforehand = calibrate(&person.train, Method::Differential);
    let afterwards = with_method(
        &calibrate(&person.train, Method::MuscleSynergy),
        Method::Differential,
    );
    assert_eq!(
        afterwards.sites(Method::Differential),
        beforehand.sites(Method::Differential)
    );

    let gentle = person
        .test
        .changed(|emg| *emg *= 0.5)
        .only(|motion, _| motion <= 2);
    let adapted = beforehand.recalibrated(&gentle.recording).unwrap();
    let [before, after] = [&beforehand, &adapted].map(|calibration| {
        let closing = replay(calibration, &person.test.recording)
            .into_iter()
            .filter(|step| step.motion == 1);
        mean(
            &closing
                .map(|step| f64::from(step.activations[0]))
                .collect::<Vec<_>>(),
        )
    });
    assert!((0.75..1.25).contains(&(after / before)), "{before} {after}");
}
