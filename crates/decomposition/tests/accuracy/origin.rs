//! Saved units take the recording that they are from, and no other.

use myosyn_decomposition::{Edit, EditingError, Inspector, SavedUnits};
use myosyn_formats::{
    Import, ReadOptions, document,
    export::{RecordingFormat, UnitsFormat, write_recording},
    read,
};
use myosyn_signal::{Assessment, Montage, Recording};
use ndarray::{Array2, Axis};

use crate::{decode, synthetic::muscle, units_of};

/// Units of the first release, and their recording.
fn fixture() -> (SavedUnits, Recording) {
    let units = include_bytes!("../../../cli/tests/fixtures/units-1.json");
    let recording = include_bytes!("../../../cli/tests/fixtures/recording-1.mat");
    let import = read(recording, &ReadOptions::default()).expect("it is readable");
    let saved = document::UNITS.read(units).expect("they are readable");
    (saved, import.recording)
}

fn with_emg(recording: &Recording, emg: &Array2<f32>) -> Recording {
    let emg = emg.as_standard_layout().into_owned();
    Recording::new(recording.montage().clone(), emg).expect("the samples are finite")
}

/// With each sample or channel taken from the place that `source` gives, wrapping round.
fn reordered(recording: &Recording, axis: Axis, source: impl Fn(usize) -> usize) -> Recording {
    let count = recording.emg().len_of(axis);
    let order: Vec<usize> = (0..count).map(|index| source(index) % count).collect();
    with_emg(recording, &recording.emg().select(axis, &order))
}

fn shifted(recording: &Recording, samples: usize) -> Recording {
    reordered(recording, Axis(0), |sample| sample + samples)
}

#[track_caller]
fn assert_takes_only(saved: &SavedUnits, own: &Recording, other: &Recording) {
    assert_eq!(saved.check_origin(own), Ok(()));
    assert_eq!(saved.check_origin(other), Err(EditingError::OtherSignal));
}

#[test]
fn the_recording_is_taken_in_any_format_and_unit() {
    let (saved, recording) = fixture();
    for &format in RecordingFormat::ALL {
        let mut bytes = Vec::new();
        write_recording(&Import::from(recording.clone()), format, &mut bytes).unwrap();
        let converted = read(&bytes, &ReadOptions::default()).unwrap().recording;
        assert_eq!(saved.check_origin(&converted), Ok(()), "{format:?}");
    }
    for factor in [1e-6, 1e-3, 1e3] {
        let scaled = with_emg(&recording, &(&recording.emg() * factor));
        assert_eq!(saved.check_origin(&scaled), Ok(()), "times {factor}");
    }
}

#[test]
fn another_rate_is_refused_with_both_rates() {
    let (saved, recording) = fixture();
    let montage = Montage::new(2000.0, recording.montage().channels.clone(), Vec::new());
    let slower = Recording::new(montage, recording.emg().to_owned()).unwrap();
    let message = saved.check_origin(&slower).unwrap_err().to_string();
    assert!(message.contains("2048 Hz") && message.contains("2000 Hz"));
}

#[test]
fn shifted_reordered_and_silent_recordings_are_refused_and_not_exported() {
    let (saved, recording) = fixture();
    let last = recording.emg().ncols() - 1;
    for other in [
        shifted(&recording, 1),
        shifted(&recording, 200),
        reordered(&recording, Axis(1), |channel| last - channel),
        reordered(&recording, Axis(1), |channel| channel + 1),
        reordered(&recording, Axis(1), |channel| match channel {
            3 | 4 => 7 - channel,
            _ => channel,
        }),
        with_emg(&recording, &Array2::zeros(recording.emg().dim())),
    ] {
        assert_takes_only(&saved, &recording, &other);
        let import = Import::from(other);
        let exported = saved.for_export("other", Some(&import), UnitsFormat::Csv);
        assert_eq!(exported.err(), Some(EditingError::OtherSignal));
    }
}

#[test]
fn decoded_units_belong_to_the_recording_that_was_decoded() {
    let (saved, first) = fixture();
    // The same units on the same electrodes, discharging at other times.
    let second = shifted(&first, 3000);
    let mut decoded = saved.clone();
    let trains = decode(&saved.decomposition.model, second.emg(), 64);
    for (unit, train) in decoded.decomposition.units.iter_mut().zip(trains) {
        unit.discharges = train;
    }
    assert_takes_only(&decoded, &second, &first);
}

#[test]
fn edited_units_keep_their_recording_even_when_none_is_left() {
    let (saved, recording) = fixture();
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let mut inspector = Inspector::new(&recording, &assessment);
    let (mut curation, other) = (saved.to_curation(), shifted(&recording, 3000));
    for train in 0..saved.decomposition.units.len() {
        curation.edit(Edit::Delete { train }).unwrap();
        let edited = SavedUnits::edited(curation.clone(), &mut inspector, &recording).unwrap();
        assert_takes_only(&edited, &recording, &other);
    }
}

#[test]
fn a_file_without_any_train_takes_its_recording() {
    let (mut saved, recording) = fixture();
    saved.decomposition.units.clear();
    assert_eq!(saved.check_origin(&recording), Ok(()));
}

#[test]
fn units_know_their_recording_at_any_rate() {
    for rate_hz in [1000.0, 3000.0, 10_240.0] {
        let [own, other] = [1, 2].map(|seed| muscle(rate_hz, seed).0);
        let saved = SavedUnits::new(units_of(&own), &own);
        assert_takes_only(&saved, &own, &other);
        assert_takes_only(
            &saved,
            &own,
            &shifted(&own, own.montage().samples_in(0.001)),
        );
    }
}
