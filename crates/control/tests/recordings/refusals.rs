//! What is refused, and what is only warned of.

use myosyn_control::{Calibration, CalibrationError, Method, Pipeline, PipelineError, Vectors};
use myosyn_signal::Labels;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::Value;

use crate::support::{band, calibrate, try_calibrate};

#[test]
fn what_is_missing_is_named() {
    let Some(file) = band(1, 1) else {
        return;
    };
    let few = file.only(|motion, _| motion <= 3);
    let combine = |combinations: &[(u16, &[u16])]| {
        let combinations = combinations
            .iter()
            .map(|(label, parts)| (*label, parts.to_vec()))
            .collect();
        try_calibrate(&few, Method::Combined, |settings| {
            settings.combinations = combinations;
        })
        .err()
    };
    assert_eq!(
        combine(&[(8, &[1, 5])]),
        Some(CalibrationError::MissingPart { label: 8, part: 5 })
    );
    assert_eq!(
        combine(&[(8, &[1, 1])]),
        Some(CalibrationError::Combination(8))
    );
    assert_eq!(
        combine(&[(8, &[1, 2]), (9, &[2, 1])]),
        Some(CalibrationError::Combination(9))
    );
    let required = try_calibrate(&few, Method::Pattern, |settings| {
        settings.required_motions = vec![1, 4];
    });
    assert_eq!(required.err(), Some(CalibrationError::MissingMotion(4)));
    let refusal = |file: &_, method| try_calibrate(file, method, |_| {}).err();
    assert_eq!(
        refusal(&file.only(|motion, _| motion > 0), Method::Pattern),
        Some(CalibrationError::NoRest)
    );
    assert_eq!(
        refusal(&file.only(|motion, _| motion <= 1), Method::FirstCome),
        Some(CalibrationError::OneMotion(1))
    );
    assert_eq!(
        refusal(&few.channels(&[0]), Method::Differential),
        Some(CalibrationError::OneChannel)
    );

    let mut calibration = calibrate(&few, Method::Pattern);
    let (before, mut tuning) = (calibration.clone(), calibration.tuning());
    tuning.vectors = Vectors::TableS5;
    assert_eq!(
        calibration.set_tuning(tuning),
        Err(CalibrationError::Vectors(4, 1))
    );
    tuning.sites = Some([2, 8]);
    assert_eq!(calibration.set_tuning(tuning), Err(CalibrationError::Sites));
    assert_eq!(calibration, before);

    let refusal = |file: crate::support::File| calibration.recalibrated(&file.recording).err();
    assert_eq!(
        refusal(file.only(|motion, _| motion > 0)),
        Some(CalibrationError::NoRest)
    );
    assert_eq!(
        refusal(file.only(|motion, _| motion == 0 || motion > 3)),
        Some(CalibrationError::NoSharedMotion)
    );
    let too_few = PipelineError::ChannelCount {
        calibrated: 8,
        found: 2,
    };
    assert_eq!(refusal(file.channels(&[0, 1])), Some(too_few.into()));
}

#[test]
fn motions_that_are_the_same_are_named_and_the_calibration_is_still_made() {
    let Some(mut file) = band(2, 1).map(|file| file.only(|motion, _| motion <= 3)) else {
        return;
    };
    for method in [
        Method::Pattern,
        Method::Regression,
        Method::RecurrentMixture,
    ] {
        assert_eq!(calibrate(&file, method).warnings(), [""; 0]);
    }
    let Labels {
        motions,
        repetitions,
        ..
    } = file.recording.labels().unwrap().clone();
    let twin = |(motion, &repetition): (u16, &u16)| {
        if motion == 3 && repetition % 2 == 0 {
            9
        } else {
            motion
        }
    };
    let labels = Labels::new(
        motions.into_iter().zip(&repetitions).map(twin).collect(),
        repetitions,
    );
    file.recording = file.recording.with_labels(labels).unwrap();
    for method in [
        Method::Pattern,
        Method::Combined,
        Method::Regression,
        Method::RecurrentMixture,
    ] {
        let calibration = calibrate(&file, method);
        let [warning] = calibration.warnings() else {
            panic!("{method:?}: {:?}", calibration.warnings());
        };
        assert!(
            warning.contains("Motion 3") && warning.contains("Motion 9"),
            "{warning}"
        );
    }
}

/// Changes something that a random walk from the root leads to.
fn damage(value: &mut Value, random: &mut Pcg32) {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            let index = random.random_range(0..fields.len());
            fields
                .values_mut()
                .skip(index)
                .take(1)
                .for_each(|field| damage(field, random));
        }
        Value::Array(items) if random.random_bool(0.3) => items.truncate(items.len() / 2),
        Value::Array(items) if !items.is_empty() => {
            let index = random.random_range(0..items.len());
            damage(&mut items[index], random);
        }
        Value::Bool(flag) => *flag = !*flag,
        _ => {
            *value = [
                Value::Null,
                0.into(),
                9.into(),
                (-1e30).into(),
                u32::MAX.into(),
            ][random.random_range(0..5)]
            .clone();
        }
    }
}

#[test]
fn a_damaged_calibration_is_refused_or_gives_sound_commands() {
    let Some(file) = band(1, 1).map(|file| {
        file.only(|motion, repetition| motion <= 3 && repetition <= 2)
            .channels(&[0, 2, 4, 6])
    }) else {
        return;
    };
    let calibration = try_calibrate(&file, Method::Combined, |settings| {
        settings.combinations = vec![(8, vec![1, 3])];
    });
    let stored = serde_json::to_value(calibration.unwrap()).unwrap();
    let (mut random, mut refused_count) = (Pcg32::seed_from_u64(3), 0);
    let short = file
        .only(|motion, repetition| motion <= 1 && repetition == 1)
        .recording;
    for attempt in 0..600 {
        let mut value = stored.clone();
        value["method"] = Method::ALL[1 + attempt % 8].name().into();
        damage(
            &mut value[[
                "learned",
                "learned",
                "learned",
                "combinations",
                "validations",
                "tuning",
                "muscles",
                "map_validations",
            ][random.random_range(0..8)]],
            &mut random,
        );
        let Ok(calibration) = serde_json::from_value::<Calibration>(value) else {
            continue;
        };
        let Ok(mut pipeline) = Pipeline::new(&calibration, short.montage()) else {
            refused_count += 1;
            continue;
        };
        let steps = pipeline.push(short.emg());
        assert!(
            steps
                .iter()
                .flat_map(|step| step.commands)
                .all(|command| (0.0..=1.0).contains(&command))
        );
        _ = (
            calibration.recommended(),
            calibration.advice(calibration.method()),
            calibration.advice(Method::MuscleSynergy),
            calibration.recalibration_motions(),
        );
        if attempt % 10 == 0 {
            _ = calibration.recalibrated(&short);
        }
    }
    assert!(refused_count > 50, "{refused_count}");
}
