//! The command, as a script would use it.

mod assess;
mod controllers;
mod messages;
mod names;
mod pool;
mod serving;
mod stored;
mod studies;
mod support;
mod units;
mod writing;

use myosyn_decomposition::scoring;
use myosyn_formats::{document, read_variable};
use myosyn_session::TestRecord;
use serde_json::Value;
use support::Folder;

fn trains(document: &Value) -> Vec<Vec<usize>> {
    let units = document["units"].as_array().expect("a list of units");
    let train = |unit: &Value| serde_json::from_value(unit["discharges"].clone()).expect("indices");
    units.iter().map(train).collect()
}

/// The `sample` and `motion` of each row.
fn decisions(csv: &[u8]) -> Vec<(usize, f64)> {
    let text = String::from_utf8_lossy(csv);
    assert!(text.starts_with("sample,motion,motor_1,motor_2\n"));
    let row = |line: &str| {
        let mut fields = line.split(',').map(|field| field.parse::<u32>().ok());
        Some((fields.next()?? as usize, fields.next()??.into()))
    };
    let rows = text.lines().skip(1);
    rows.map(|line| row(line).expect("two integers")).collect()
}

/// The share of `counted` rows whose motion is the file's label.
fn agreement(csv: &[u8], file: &[u8], counted: impl Fn(usize) -> bool) -> f64 {
    let labels = read_variable(file, "restimulus").expect("labels");
    let mut rows = decisions(csv);
    rows.retain(|&(sample, _)| counted(sample));
    let right = rows
        .iter()
        .filter(|&&(sample, motion)| labels[[sample, 0]] == motion);
    right.count() as f64 / rows.len() as f64
}

#[test]
fn a_real_recording_is_listed_decomposed_and_decoded() {
    let folder = Folder::new();
    if !folder.fetch("motor-units/vastus-lateralis.mat", "leg.mat") {
        return;
    }
    let info: Value = serde_json::from_str(&folder.run("info leg.mat --json").0).unwrap();
    let data = read_variable(&folder.read("leg.mat"), "SamplingFrequency").unwrap();
    assert_eq!(info["channels"][0]["sample_rate_hz"], data[[0, 0]]);
    assert_eq!(info["channels"].as_array().unwrap().len(), 75);

    folder.run("decompose leg.mat --threads 2 --out units.json");
    folder.run("decode units.json leg.mat --out decoded.json");
    let import = myosyn_formats::read(&folder.read("leg.mat"), &Default::default()).unwrap();
    for name in ["units.json", "decoded.json"] {
        let found = trains(&folder.json(name));
        let best = |reference: &Vec<usize>| {
            let agreements = found
                .iter()
                .map(|train| scoring::rate_of_agreement(train, reference, 2048.0));
            agreements.fold(0.0, f64::max)
        };
        let mean = import.stored_units.iter().map(best).sum::<f64>() / 5.0;
        assert!(mean >= 0.9, "{name}: {mean}");
    }
}

#[test]
fn a_real_forearm_is_calibrated_and_replayed() {
    let folder = Folder::new();
    if !(folder.fetch("forearm-grid/train.mat", "train.mat")
        && folder.fetch("forearm-grid/test.mat", "test.mat"))
    {
        return;
    }
    folder.run("calibrate train.mat --method muscle-synergy --place 4=0,0 --out hand.json");
    assert_eq!(folder.json("hand.json")["postures"][3]["place"][1], 0.0);
    folder.run("replay hand.json test.mat --out commands.csv");
    let file = folder.read("test.mat");
    let scored = read_variable(&file, "scored").unwrap();
    let share = agreement(&folder.read("commands.csv"), &file, |sample| {
        scored[[sample, 0]] > 0.0
    });
    assert!(share >= 0.97, "{share}");
}

#[test]
fn the_map_and_the_rank_are_as_asked_and_the_summary_is_about_them() {
    let folder = Folder::new();
    folder.run("simulate --preset armband --postures 3,4,5 --repetitions 2 --out band.mat");
    let calibrate = |flags: &str| {
        folder
            .run(&format!(
                "calibrate band.mat --method muscle-synergy{flags} --out hand.json"
            ))
            .1
    };
    let said = calibrate("");
    assert_eq!(folder.json("hand.json")["map"], "synergy");
    assert!(
        said.contains("the rule r2 gives")
            && said.contains("with the fitted synergy map")
            && !said.contains("warning"),
        "{said}"
    );
    let said = calibrate(" --map unmixing");
    assert!(!said.to_lowercase().contains("synerg"), "{said}");
    let said = calibrate(" --rank 1");
    assert!(
        said.contains("will not reach all the targets between grips")
            && said.contains("synergies was set to 1")
            && !said.contains("100% correct"),
        "{said}"
    );

    calibrate(" --rank 4");
    folder.run("replay hand.json band.mat --out plain.csv");
    folder.run("replay hand.json band.mat --details --out details.csv");
    let [plain, details] =
        ["plain.csv", "details.csv"].map(|name| String::from_utf8(folder.read(name)).unwrap());
    assert!(details.starts_with(
        "sample,motion,motor_1,motor_2,state,activation_1,activation_2,activation_3,activation_4\n"
    ));
    for (plain, details) in plain.lines().zip(details.lines()).skip(1) {
        let activations = details
            .strip_prefix(&format!("{plain},following,"))
            .unwrap();
        assert_eq!(
            activations
                .split(',')
                .filter(|each| each.parse::<f32>().unwrap() >= 0.0)
                .count(),
            4
        );
    }
    folder.ends_with(
        2,
        "calibrate band.mat --method muscle-synergy --rank 0 --out hand.json",
    );
}

#[test]
fn a_simulated_armband_falls_back_with_a_warning_and_works_on_another_take() {
    let folder = Folder::new();
    folder.run("simulate --preset armband --postures 3,4 --repetitions 2 --out first.mat");
    folder.run("simulate --preset armband --postures 3,4 --take 2 --out second.mat");
    let file = folder.read("second.mat");
    assert!(read_variable(&file, "truth_sample").unwrap().len() > 1000);
    let (_, said) = folder.run("calibrate first.mat --method motor-neuron-synergy --out hand.json");
    assert!(said.contains("Muscle synergies are used instead"), "{said}");
    folder.run("replay hand.json second.mat --out commands.csv");
    let on_plateau = |sample| (900..1450).contains(&(sample % 2200));
    assert!(agreement(&folder.read("commands.csv"), &file, on_plateau) > 0.95);
}

#[test]
fn failures_are_one_sentence_and_spoil_no_file() {
    let folder = Folder::new();
    folder.run("simulate --preset armband --postures 4 --out band.mat");
    folder.run("simulate --preset two-electrodes --postures 4 --out two.mat");
    folder.run("calibrate band.mat --method muscle-synergy --out hand.json");
    let band = folder.read("band.mat");
    folder.write("cut.mat", &band[..band.len() / 3]);
    folder.write("out", b"kept");
    for (line, cause) in [
        ("info missing.mat", "cannot read missing.mat"),
        ("info hand.json", "not a recording in a known format"),
        ("decompose cut.mat --out out", "truncated"),
        ("decompose band.mat --out out", "too few EMG channels"),
        (
            "decompose band.mat --rate 0 --out out",
            "not a plausible sample rate",
        ),
        (
            "decompose band.mat --out ./band.mat",
            "would be overwritten",
        ),
        ("decompose band.mat --out nowhere/out", "folder that exists"),
        (
            "decode hand.json band.mat --out out",
            "not a myosyn-units file",
        ),
        (
            "replay hand.json two.mat --out out",
            "for 8 channels but this signal has 2",
        ),
        (
            "calibrate band.mat --method muscle-synergy --place 9=0,0 --out out",
            "motion 9",
        ),
        ("simulate --hold NaN --out out", "--hold"),
        ("serve --site .", "no built site"),
    ] {
        let (_, said) = folder.ends_with(1, line);
        let whole = said.contains(cause) && said.contains("; ") && said.lines().count() == 1;
        assert!(whole, "{line}: {said}");
    }
    assert_eq!(
        (folder.read("out"), folder.read("band.mat")),
        (b"kept".into(), band)
    );
}

/// The files in `fixtures` stand for what users have stored. They are never written again.
#[test]
fn every_version_of_every_stored_format_still_opens() {
    let folder = Folder::new();
    let recording = include_bytes!("fixtures/recording-1.mat");
    folder.write("recording.mat", recording);
    folder.write("units.json", include_bytes!("fixtures/units-1.json"));
    folder.write(
        "calibration.json",
        include_bytes!("fixtures/calibration-1.json"),
    );

    folder.run("decode units.json recording.mat --out decoded.json");
    let [stored, decoded] = ["units.json", "decoded.json"].map(|name| trains(&folder.json(name)));
    assert!(!stored.is_empty());
    for (stored, decoded) in stored.iter().zip(&decoded) {
        assert!(scoring::rate_of_agreement(stored, decoded, 2048.0) > 0.7);
    }

    assert_eq!(
        folder.json("calibration.json")["method"],
        "motor-neuron-synergy"
    );
    let review = |name: &str| {
        serde_json::from_str::<Value>(&folder.run(&format!("review {name} --json")).0).unwrap()
    };
    assert_eq!(review("calibration.json")["map"], "unmixing");
    folder.run("replay calibration.json recording.mat --out commands.csv");
    let on_plateau = |sample| (5_000..10_000).contains(&sample);
    assert!(agreement(&folder.read("commands.csv"), recording, on_plateau) > 0.95);

    folder.write("second.json", include_bytes!("fixtures/calibration-2.json"));
    assert_eq!(review("second.json")["map"], "synergy");
    folder.run("replay second.json recording.mat --out commands.csv");
    assert!(agreement(&folder.read("commands.csv"), recording, on_plateau) > 0.95);

    let test: TestRecord =
        (document::TARGET_TEST.read(include_bytes!("fixtures/target-test-1.json"))).unwrap();
    assert_eq!(test.result.outcomes.len(), 20);
    assert!(
        test.result
            .outcomes
            .iter()
            .all(|outcome| !outcome.path.is_empty())
    );
}
