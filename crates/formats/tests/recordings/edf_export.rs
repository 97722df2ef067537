//! What EDF and BDF cannot keep is announced, and no more than that is lost.

use std::collections::BTreeSet;

use myosyn_formats::{
    Import,
    export::{RecordingFormat, write_recording},
    open,
};
use myosyn_signal::{Channel, Montage, Recording};
use ndarray::Array2;

use crate::support::{any_import, assert_warns, at_rate, opened, random, written};

/// Channels of whole numbers.
fn named(emg: &[&str], others: &[(&str, &str)]) -> Import {
    let channels = emg.iter().map(|name| Channel::new(*name, "uV"));
    let samples = Array2::from_shape_fn((100, emg.len()), |(sample, _)| (sample % 7) as f32);
    let recording = Recording::new(Montage::new(100.0, channels.collect(), vec![]), samples);
    let mut import = Import::from(recording.expect("the parts fit"));
    let other = |&(name, unit): &(&str, &str)| (Channel::new(name, unit), vec![1.0; 100]);
    import.auxiliary = others.iter().map(other).collect();
    import
}

/// The labels in the header, and the warnings.
fn labels(import: &Import) -> (Vec<String>, Vec<String>) {
    let mut bytes = Vec::new();
    let losses = write_recording(import, RecordingFormat::Edf, &mut bytes).expect("it fits");
    let count = import.recording.emg().ncols() + import.auxiliary.len();
    let label = |field: &[u8]| String::from_utf8_lossy(field).trim().to_owned();
    let labels: Vec<String> = bytes[256..].chunks(16).take(count).map(label).collect();
    assert_eq!(BTreeSet::from_iter(&labels).len(), count, "{labels:?}");
    (labels, losses)
}

#[test]
fn long_names_keep_their_kind_and_what_tells_them_apart() {
    let (found, losses) = labels(&named(
        &[
            "Trigno sensor 1: EMG 1",
            "Trigno sensor 12: EMG 12",
            "EMG Flexor carpi radialis left",
            "EMG Flexor carpi radialis right",
            "Biceps",
        ],
        &[
            ("Trigno EMG sensor 1: ACC X", "g"),
            ("Trigno EMG sensor 1: ACC Y", "g"),
            ("Hand dynamometer, left", "N"),
            ("Chest strap lead two ECG", "mV"),
        ],
    ));
    let ends = [
        ("EMG ", " 1"),
        ("EMG ", " 12"),
        ("EMG Fle", " left"),
        ("EMG Fle", " rig"),
        ("Biceps", ""),
        ("ACC ", " 1 X"),
        ("ACC ", " 1 Y"),
        ("Force ", " left"),
        ("ECG ", ""),
    ];
    for (label, (start, part)) in found.iter().zip(ends) {
        let is_kept = label.starts_with(start) && label.contains(&part[..part.len().min(4)]);
        assert!(is_kept && !label.contains('#'), "{found:?}");
    }
    assert_warns(&losses, &format!("are \"{}\", ", found[0]));
}

#[test]
fn electrodes_keep_their_muscle_and_number() {
    let name = |index: usize| {
        let muscle = ["Lateralis", "Medialis"][index / 64];
        format!(
            "Vastus {muscle} - IN 3 (Channel 1->1) - GR08MM1305 ({})",
            index % 64 + 1
        )
    };
    let names: Vec<String> = (0..128).map(name).collect();
    let (found, _) = labels(&named(
        &Vec::from_iter(names.iter().map(String::as_str)),
        &[],
    ));
    for (index, label) in found.iter().enumerate() {
        let (muscle, number) = (["Lat", "Med"][index / 64], format!(" {}", index % 64 + 1));
        assert!(
            label.contains(muscle) && label.ends_with(&number),
            "{label}"
        );
    }
}

#[test]
fn alike_reserved_and_foreign_names_become_distinct() {
    let names = [
        "EMG #3",
        "",
        "EMG",
        "EMG",
        "Сгибатель",
        "Разгибатель",
        "Status",
        "Fléchisseur",
    ];
    let (found, losses) = labels(&named(&names, &[("Load", "kilonewton")]));
    assert!(
        found[..7].iter().all(|label| label.starts_with("EMG")),
        "{found:?}"
    );
    assert_eq!(found[7..], ["Flechisseur", "Load"]);
    assert_warns(&losses, "for \"kilonewton\" it has \"kilonewt\"");
}

#[test]
fn short_names_and_whole_numbers_lose_nothing() {
    assert_eq!(
        labels(&named(&["EMG 1", "EMG 2"], &[("Force", "N")])).1,
        [""; 0]
    );
}

#[test]
fn the_announced_rounding_is_the_true_one() {
    for seed in 0..20 {
        let import = any_import(&mut random(seed), 3000);
        for format in [RecordingFormat::Edf, RecordingFormat::Bdf] {
            let mut bytes = Vec::new();
            let losses = write_recording(&import, format, &mut bytes).unwrap();
            let amount = |loss: &String| {
                let (amount, _) = loss.split_once("up to ")?.1.split_once(" uV")?;
                amount.parse::<f32>().ok()
            };
            let announced = losses.iter().find_map(amount).expect("a warning");
            let largest = |all: Array2<f32>| all.fold(0.0, |most: f32, each| most.max(each.abs()));
            let error = largest(&opened(bytes).recording.emg() - &import.recording.emg());
            // Reading rounds once more, to 32 bits.
            let slack = largest(import.recording.emg().to_owned()) * f32::EPSILON;
            let is_true = error <= announced + slack && announced <= 1.1 * (error + slack);
            assert!(is_true, "{format:?}, seed {seed}: {error} and {announced}");
        }
    }
}

#[test]
fn a_corrected_rate_keeps_each_cue_on_its_samples() {
    let import = any_import(&mut random(3), 3000);
    let file = written(&import, RecordingFormat::Bdf);
    for factor in [0.5, 2.0] {
        let rate_hz = factor * import.recording.montage().sample_rate_hz;
        let corrected = open(&file, &at_rate(rate_hz)).unwrap();
        let back = opened(written(&corrected, RecordingFormat::Bdf));
        assert_eq!(back.recording.labels(), import.recording.labels());
    }
}
