//! Nothing that an earlier release stored is lost when it is read and written again.

use myosyn_control::{Calibration, Limits, Map, Method};
use myosyn_decomposition::{RejectionReason, SavedUnits};
use myosyn_formats::{
    document::{CALIBRATION, HAND_ASSESSMENT, HAND_LIMITS, LAST_PROFILE, UNITS},
    read_variable,
};
use myosyn_kinematics::Report;
use myosyn_profile::{
    Audio, Side,
    storage::{self, LastProfile},
};
use myosyn_session::Performance;
use myosyn_simulator::Preset;
use myosyn_training::Kind;
use serde_json::{Value, from_value, json};

use crate::support::Folder;

type Record = storage::Value<()>;

fn fixture(package: &str, name: &str) -> String {
    let crates = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let path = format!("{crates}/{package}/tests/fixtures/{name}.json");
    std::fs::read_to_string(path).expect("a fixture")
}

/// The path of the first value of `old` that `new` has lost or changed. Only fields may be added.
fn first_loss(old: &Value, new: &Value) -> Option<String> {
    let within = |step: String, loss: Option<String>| loss.map(|rest| format!("/{step}{rest}"));
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(name, value)| {
            let loss = (new.get(name)).map_or(Some(String::new()), |new| first_loss(value, new));
            within(name.clone(), loss)
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => (0..old.len())
            .find_map(|index| within(index.to_string(), first_loss(&old[index], &new[index]))),
        _ => (old != new).then(|| format!(": {old} became {new}")),
    }
}

#[track_caller]
fn assert_whole(name: &str, old: &str, new: &str) {
    let [mut old, new] = [old, new].map(|text| serde_json::from_str::<Value>(text).expect("JSON"));
    old["version"] = new["version"].clone();
    assert_eq!(first_loss(&old, &new), None, "{name}");
}

#[test]
fn a_loss_is_noticed_and_an_addition_is_not() {
    let old = json!({"units": [{"grid": null, "silhouette": 0.9}]});
    let is_kept = |units: Value| first_loss(&old, &json!({"units": units})).is_none();
    assert!(is_kept(
        json!([{"grid": null, "silhouette": 0.9, "more": 1}])
    ));
    assert!(!is_kept(json!([{"silhouette": 0.9}])));
    assert!(!is_kept(json!([{"grid": null, "silhouette": 0.8}])));
    assert!(!is_kept(json!([])));
}

#[test]
fn units_open_whole() {
    for name in ["units-1", "units-edited-1"] {
        let old = fixture("cli", name);
        let saved: SavedUnits = UNITS.read(old.as_bytes()).unwrap();
        assert_whole(name, &old, &UNITS.write(&saved).unwrap());
    }
}

/// Version 2's synergy map no longer has that gain, which no release had.
fn without_mixing_gain(text: &str) -> String {
    fn remove(value: &mut Value) {
        match value {
            Value::Object(fields) => {
                fields.remove("mixing_gain");
                fields.values_mut().for_each(remove);
            }
            Value::Array(items) => items.iter_mut().for_each(remove),
            _ => {}
        }
    }
    let mut value = serde_json::from_str(text).expect("JSON");
    remove(&mut value);
    value.to_string()
}

/// Only the file of version 2 has `follows_drift`, `lighter` and `noise`, which version 1 came to hold too.
#[test]
fn calibrations_open_whole() {
    for name in ["calibration-1", "calibration-examples-1", "calibration-2"] {
        let old = fixture("cli", name);
        let saved: Calibration = CALIBRATION.read(old.as_bytes()).unwrap();
        let old = without_mixing_gain(&old);
        assert_whole(name, &old, &CALIBRATION.write(&saved).unwrap());
    }
}

#[test]
fn results_open_whole() {
    for name in ["target-test-1", "test-result-1"] {
        let old = fixture("cli", name);
        let saved = Performance::read(old.as_bytes()).unwrap();
        assert_whole(name, &old, &saved.write().unwrap());
    }
    for name in ["grasps-1", "cycles-1"] {
        let old = fixture("kinematics", name);
        let saved: Report = HAND_ASSESSMENT.read(old.as_bytes()).unwrap();
        assert_whole(name, &old, &HAND_ASSESSMENT.write(&saved).unwrap());
    }
}

#[test]
fn the_records_of_a_profile_open_whole() {
    let text = |record: Record| match record {
        Record::Text(text) => text,
        Record::File(()) => panic!("no document"),
    };
    let kinds =
        "accuracy achievement calibration check comparison fitts game motion recording targets";
    for kind in kinds.split(' ') {
        let old = fixture("profile", &format!("entry-{kind}-1"));
        let entry = Record::Text(old.clone()).entry(kind).unwrap();
        assert_whole(kind, &old, &text(Record::of_entry(&entry).unwrap()));
    }
    let old = fixture("profile", "profile-1");
    let profile = Record::Text(old.clone()).profile("first").unwrap();
    let new = text(Record::of_profile(&profile).unwrap());
    assert_whole("profile", &old, &new);
}

#[test]
fn local_storage_opens_whole() {
    let old = fixture("profile", "last-profile-1");
    let last = LastProfile::read(&old).unwrap();
    assert_whole("last profile", &old, &LAST_PROFILE.write(&last).unwrap());

    let old = r#"{"format":"myosyn-hand-limits","version":1,"closure_percent":50,"speed_percent_per_s":200}"#;
    let limits: Limits = HAND_LIMITS.read(old.as_bytes()).unwrap();
    assert_whole("limits", old, &HAND_LIMITS.write(&limits).unwrap());
    assert_eq!(limits.rotation_percent, 100);
}

/// The fixtures hold only some of them.
#[test]
fn every_name_that_version_1_stored_is_still_known() {
    let check = |names: &str, is_known: fn(Value) -> bool| {
        for name in names.split_whitespace() {
            assert!(is_known(name.into()), "{name}");
        }
    };
    let methods = "motor-neuron-synergy muscle-synergy differential first-come \
        first-come-advanced recurrent-mixture combined pattern regression";
    check(methods, |name| from_value::<Method>(name).is_ok());
    check("unmixing paper", |name| from_value::<Map>(name).is_ok());
    let tasks = "carry pour rhythm path targets fitts achievement motion accuracy";
    check(tasks, |name| from_value::<Kind>(name).is_ok());
    let presets = "grids armband two-electrodes";
    check(presets, |name| from_value::<Preset>(name).is_ok());
    let reasons = "rare artefact faint alike irregular duplicate deleted merged";
    check(reasons, |name| from_value::<RejectionReason>(name).is_ok());
    check("left right", |name| from_value::<Side>(name).is_ok());
    let audio = "silent sounds voice";
    check(audio, |name| from_value::<Audio>(name).is_ok());
}

#[test]
fn a_recording_opens_whole() {
    let (folder, old) = (Folder::new(), include_bytes!("../fixtures/recording-1.mat"));
    folder.write("old.mat", old);
    folder.run("convert old.mat --out new.mat");
    let new = folder.read("new.mat");
    // Its texts are checked with the exports, in `crates/formats`.
    let names = "emg frequency restimulus rerepetition simulated grid_spacing_mm grid_1";
    for name in names.split(' ') {
        let [old, new] = [&old[..], &new[..]].map(|file| read_variable(file, name).unwrap());
        assert!(old == new, "{name}");
    }
}
