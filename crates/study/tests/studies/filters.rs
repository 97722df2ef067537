//! Each recipe's filters against SciPy, and telling envelopes from raw EMG.

use myosyn_study::{Envelopes, Kind, Rule, Signal};
use ndarray::{Array1, Axis};
use serde_json::Value;

use crate::support::{moving, recording, settings, synergies};

fn column(name: &str) -> Array1<f32> {
    let all: Value = serde_json::from_str(include_str!("../fixtures/filters.json")).expect("JSON");
    serde_json::from_value::<Vec<f32>>(all[name].clone())
        .expect("numbers")
        .into()
}

#[test]
fn every_chain_agrees_with_scipy() {
    for (input, rate_hz, rule, expected, signal) in [
        (
            "raw",
            1000.0,
            Rule::CrossValidated,
            "cross-validated",
            Signal::Raw,
        ),
        ("raw", 1000.0, Rule::VafGain, "vaf-gain", Signal::Raw),
        ("raw", 1000.0, Rule::R2, "r2", Signal::Raw),
        (
            "envelope",
            100.0,
            Rule::CrossValidated,
            "smoothed_envelope",
            Signal::Envelope,
        ),
    ] {
        let recording = recording(column(input).insert_axis(Axis(1)), rate_hz);
        let found = Envelopes::of(&recording, &settings(Kind::Synergies, rule)).unwrap();
        assert_eq!((found.signal, found.rate_hz), (signal, 100.0), "{expected}");
        let miss = (&found.values.column(0) - column(expected))
            .fold(0.0_f32, |most, miss| most.max(miss.abs()));
        // The envelopes peak near 200.
        assert!(miss < 2e-3, "{expected}: {miss}");
    }
}

#[test]
fn raw_counts_with_an_offset_and_a_drift_give_the_envelope_of_clean_emg() {
    let (clean, settings) = (
        moving(&synergies(3, 0), &[0, 1, 2], true, 0),
        settings(Kind::Synergies, Rule::CrossValidated),
    );
    let expected = Envelopes::of(&clean, &settings).unwrap();
    assert!(expected.warnings.is_empty(), "{:?}", expected.warnings);
    for (slope, is_warned) in [(0.0, false), (0.05, true)] {
        let mut emg = clean.emg().to_owned();
        emg.indexed_iter_mut()
            .for_each(|((sample, _), value)| *value += 8000.0 + slope * sample as f32);
        let found = Envelopes::of(&recording(emg, 1000.0), &settings).unwrap();
        assert_eq!(
            (found.signal, found.warnings.concat().contains("drifts")),
            (Signal::Raw, is_warned)
        );
        let miss = (&found.values - &expected.values).abs().sum() / expected.values.sum();
        assert!(miss < 0.05, "{slope}: {miss}");
    }
}

#[test]
fn rectified_signals_are_envelopes_even_where_smoothing_has_undershot() {
    let raw = moving(&synergies(3, 0), &[0, 1, 2], true, 0);
    for emg in [
        raw.emg().abs(),
        &moving(&synergies(3, 0), &[0, 1, 2], false, 0).emg() - 1.5,
    ] {
        let found = Envelopes::of(
            &recording(emg, 1000.0),
            &settings(Kind::Synergies, Rule::VafGain),
        )
        .unwrap();
        assert_eq!(found.signal, Signal::Envelope);
    }
}
