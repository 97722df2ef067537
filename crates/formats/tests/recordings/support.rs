//! Made-up recordings and tables.

use myosyn_formats::{
    Choices, Description, Import, describe,
    export::{RecordingFormat, write_recording},
    open,
};
use myosyn_signal::{Channel, Labels, Montage, Recording};
use ndarray::Array2;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

pub fn random(seed: u64) -> Pcg32 {
    Pcg32::seed_from_u64(seed)
}

pub fn choices(change: impl FnOnce(&mut Choices)) -> Choices {
    let mut choices = Choices::default();
    change(&mut choices);
    choices
}

pub fn at_rate(rate_hz: f64) -> Choices {
    choices(|choices| choices.sample_rate_hz = Some(rate_hz))
}

pub fn opened(file: impl AsRef<[u8]>) -> Import {
    open(&file, &Choices::default()).expect("a recording")
}

pub fn described(file: impl AsRef<[u8]>) -> Description {
    describe(&file, &Choices::default()).expect("a description")
}

pub fn refusal(file: impl AsRef<[u8]>) -> String {
    let outcome = open(&file, &Choices::default());
    outcome.map(drop).expect_err("a refusal").to_string()
}

pub fn roles(description: &Description) -> String {
    let names = description.columns.iter().map(|column| column.role.name());
    names.collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_warns(warnings: &[String], words: &str) {
    let is_said = warnings.iter().any(|warning| warning.contains(words));
    assert!(is_said, "{words:?} is not in {warnings:?}");
}

/// Like noise, and exact in few digits.
pub fn wobble(sample: usize, channel: usize) -> f32 {
    ((sample * 7919 + channel * 104_729 + sample * sample * 31) % 20_001) as f32 / 4.0 - 2500.0
}

/// A header and a line for each of so many samples.
pub fn table(header: &str, count: usize, row: impl Fn(usize) -> String) -> String {
    let lines = (!header.is_empty()).then(|| header.into()).into_iter();
    lines
        .chain((0..count).map(row))
        .map(|line| line + "\n")
        .collect()
}

/// A recording of any shape, with labels and a force.
pub fn any_import(random: &mut Pcg32, most_samples: usize) -> Import {
    const RATES_HZ: [f64; 7] = [100.0, 200.0, 1000.0, 1259.259, 1925.926, 2048.0, 10_240.0];
    const NAMES: [&str; 6] = [
        "Biceps",
        "=1+1",
        "time",
        "a, \"b\"; c",
        "Flexor digitorum superficialis",
        "-",
    ];
    let (sample_count, channel_count) = (
        random.random_range(20..most_samples),
        random.random_range(1..7),
    );
    let size = 10_f32.powi(random.random_range(-4..5));
    let emg = Array2::from_shape_simple_fn((sample_count, channel_count), || {
        size * random.random_range(-1.0..1.0)
    });
    let channels = NAMES[..channel_count]
        .iter()
        .map(|name| Channel::new(*name, "uV"));
    let montage = Montage::new(
        RATES_HZ[random.random_range(0..RATES_HZ.len())],
        channels.collect(),
        vec![],
    );
    let cue_samples = random.random_range(1..sample_count / 2);
    let motions: Vec<u16> = (0..sample_count)
        .map(|sample| (sample / cue_samples % 3) as u16)
        .collect();
    let repetitions = (0..sample_count).map(|sample| (sample / cue_samples / 3 + 1) as u16);
    let labels = Labels::new(motions, repetitions.collect());
    let recording =
        Recording::new(montage, emg).and_then(|recording| recording.with_labels(labels));
    let mut import = Import::from(
        recording
            .expect("the parts fit")
            .with_simulated(random.random()),
    );
    let force = (0..sample_count).map(|sample| (sample % 50) as f32);
    import
        .auxiliary
        .push((Channel::new("Force", "N"), force.collect()));
    import
}

pub fn written(import: &Import, format: RecordingFormat) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_recording(import, format, &mut bytes).expect("it fits the format");
    bytes
}
