//! Public files against what pyedflib, pyxdf, SciPy, NumPy and pandas make of them.

use myosyn_formats::{
    Choices, Description, ReadError, Role, bids, describe, open, preview, read_variable,
};
use serde_json::Value;

use crate::support::{assert_warns, at_rate, choices, described, opened, roles};

fn file(name: &str) -> Option<Vec<u8>> {
    myosyn_test_data::bytes(&format!("formats/{name}"))
}

fn expected() -> Vec<(String, Value)> {
    let parse = |bytes: Vec<u8>| serde_json::from_slice::<Value>(&bytes).expect("JSON");
    let files = file("expected.json").and_then(|bytes| parse(bytes)["files"].as_object().cloned());
    files.into_iter().flatten().collect()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or(f64::NAN)
}

/// Each expected channel with its rate, which may be its own, its stream's or its file's.
fn expected_channels(entry: &Value) -> Vec<(&Value, f64)> {
    let holders = list(&entry["streams"]).iter().chain([entry]);
    let channels = holders.flat_map(|holder| {
        list(&holder["channels"]).iter().map(move |channel| {
            let rates = [&channel["fs"], &holder["fs"], &holder["fs_from_timestamps"]];
            (
                channel,
                rates
                    .into_iter()
                    .find_map(Value::as_f64)
                    .unwrap_or(f64::NAN),
            )
        })
    });
    channels
        .filter(|(channel, _)| channel["name"] != "class")
        .collect()
}

fn check_description(name: &str, entry: &Value, description: &Description) {
    let (found, wanted) = (
        description.channels().expect("a rate"),
        expected_channels(entry),
    );
    // The expectation for OpenBCI leaves out the accelerometer and the analogue inputs.
    let is_beyond = |channel: &&myosyn_formats::ChannelSummary| {
        ["Accel C", "Analog C"]
            .iter()
            .any(|start| channel.name.starts_with(start))
    };
    assert_eq!(
        found.len() - found.iter().filter(is_beyond).count(),
        wanted.len(),
        "{name}"
    );
    for (found, (wanted, rate_hz)) in found.iter().zip(wanted) {
        let place = format!("{name}, {}", found.name);
        // The expected rate of stamps is from the first and last alone.
        let tolerance = if entry["fs_from_timestamps"].is_null() {
            1e-12
        } else {
            0.005
        };
        assert!(
            (found.sample_rate_hz / rate_hz - 1.0).abs() < tolerance,
            "{place}"
        );
        assert_eq!(wanted["samples"], found.samples, "{place}");
        let error = (found.sum - number(&wanted["sum"])).abs();
        assert!(error <= 1e-9 * number(&wanted["sum_abs"]), "{place}");
        if !["numpy", "pyxdf"].contains(&entry["reader"].as_str().unwrap_or_default()) {
            assert_eq!(wanted["name"], found.name, "{place}");
        }
        assert!(
            wanted["unit"].is_null() || wanted["unit"] == found.unit,
            "{place}"
        );
    }
}

fn check_samples(
    name: &str,
    entry: &Value,
    bytes: &[u8],
    choices: &Choices,
    description: &Description,
) -> usize {
    let import = match open(&bytes, choices) {
        // Ten samples at 1 Hz are listed, but are no EMG.
        Err(ReadError::Recording(_)) if description.sample_rate_hz == Some(1.0) => return 0,
        outcome => outcome.unwrap_or_else(|error| panic!("{name}: {error}")),
    };
    let mut emg = import
        .recording
        .emg()
        .reversed_axes()
        .into_outer_iter()
        .map(|channel| channel.to_vec());
    let (mut auxiliary, mut checked_count) = (import.auxiliary.iter(), 0);
    let columns = description
        .columns
        .iter()
        .filter(|column| column.role.kind().is_some());
    for (column, (wanted, _)) in columns.zip(expected_channels(entry)) {
        let values = match column.role {
            Role::Emg => emg.next(),
            _ => auxiliary.next().map(|(_, values)| values.clone()),
        };
        let values = values.expect("every channel is loaded");
        assert_eq!(values.len(), import.recording.emg().nrows());
        if column.sample_rate_hz == description.sample_rate_hz {
            let ends = values
                .iter()
                .zip(list(&wanted["first"]))
                .chain(values.last().zip(list(&wanted["last"]).first()));
            for (&found, wanted) in ends {
                let error = (f64::from(found) - number(wanted)).abs();
                assert!(
                    error <= 1e-6 * number(wanted).abs() + 1e-9,
                    "{name}, {}",
                    column.name
                );
            }
            checked_count += 1;
        }
    }
    checked_count
}

fn check_events(name: &str, entry: &Value, description: &Description) {
    if let Some(wanted) = entry["annotations"].as_array() {
        assert_eq!(description.annotations.len(), wanted.len(), "{name}");
        for (found, wanted) in description.annotations.iter().zip(wanted) {
            assert!(
                (found.onset_s - number(&wanted[0])).abs() < 1e-6,
                "{name}: {found:?}"
            );
            assert_eq!(found.duration_s.unwrap_or(-1.0), wanted[1], "{name}");
            assert_eq!(found.text, wanted[2], "{name}");
        }
    }
    let streams = || {
        list(&entry["streams"])
            .iter()
            .filter(|stream| stream["samples"] != 0)
    };
    let (markers, signal) = (
        streams().find(|each| each["format"] == "string"),
        streams().find(|each| each["format"] != "string"),
    );
    if let Some((markers, signal)) = markers.zip(signal) {
        let found = &description.annotations;
        assert_eq!(markers["samples"], found.len(), "{name}");
        assert_eq!(markers["first"][0][0], found[0].text, "{name}");
        let time_s = |stream: &Value, end: usize| number(&stream["synced_dejittered_time"][end]);
        let (first_s, last_s) = (found[0].onset_s, found[found.len() - 1].onset_s);
        // Across a restart of the sender's clock, in one of the files.
        assert!(
            (last_s - first_s - (time_s(markers, 1) - time_s(markers, 0))).abs() < 1e-3,
            "{name}"
        );
        // Where stamps are uneven, a line through them depends on where it is cut.
        let tolerance_s = if description
            .warnings
            .iter()
            .any(|each| each.contains("stamps"))
        {
            0.1
        } else {
            1e-3
        };
        assert!(
            (first_s - (time_s(markers, 0) - time_s(signal, 0))).abs() < tolerance_s,
            "{name}: {first_s}"
        );
    }
}

#[test]
fn every_recording_is_read_as_other_readers_read_it() {
    let mut checked_count = 0;
    for (name, entry) in expected()
        .iter()
        .filter(|(_, entry)| entry["variables"].is_null())
    {
        let (bytes, mut choices) = (file(name).unwrap(), Choices::default());
        if entry["fs_in_file"] == false {
            assert_eq!(open(&bytes, &choices).err(), Some(ReadError::UnknownRate));
            choices = at_rate(number(&entry["fs"]));
        }
        let shown = preview(&bytes, &choices).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(shown.outlines.len(), shown.description.columns.len());
        check_description(name, entry, &shown.description);
        check_events(name, entry, &shown.description);
        checked_count += check_samples(name, entry, &bytes, &choices, &shown.description);
    }
    assert!(
        checked_count > 150 || expected().is_empty(),
        "{checked_count}"
    );
}

/// The real arrays in a description of a variable, each under its path.
fn arrays(path: String, value: &Value) -> Vec<(String, &Value)> {
    let items = value.as_array().or(value["items"].as_array());
    let is_real = value["dtype"]
        .as_str()
        .is_some_and(|kind| !kind.contains("complex"));
    match (items, value.as_object()) {
        _ if is_real => vec![(path, value)],
        // MAT v7.3 stores an array of structures as a structure of cells.
        (Some(items), _)
            if items
                .iter()
                .all(|item| item.get("f1").or(item.get("color")).is_none()) =>
        {
            let item = |(index, item)| arrays(format!("{path}{{{}}}", index + 1), item);
            items.iter().enumerate().flat_map(item).collect()
        }
        _ if value["first"].is_object() => arrays(path, &value["first"]),
        (None, Some(fields)) => (fields.iter())
            .flat_map(|(name, field)| arrays(format!("{path}.{name}"), field))
            .collect(),
        _ => Vec::new(),
    }
}

#[test]
fn mat_files_without_a_recording_are_refused_and_their_variables_are_right() {
    for (name, entry) in expected()
        .iter()
        .filter(|(_, entry)| entry["variables"].is_object())
    {
        let bytes = file(name).unwrap();
        let error = describe(&bytes, &Choices::default()).unwrap_err();
        assert!(
            matches!(error, ReadError::NoRecording(_)),
            "{name}: {error}"
        );
        let variables = entry["variables"].as_object().unwrap().iter();
        let all: Vec<_> = variables
            .flat_map(|(path, value)| arrays(path.clone(), value))
            .collect();
        assert!(!all.is_empty(), "{name}");
        for (path, wanted) in all {
            let found =
                read_variable(&bytes, &path).unwrap_or_else(|error| panic!("{name}: {error}"));
            let count: f64 = list(&wanted["shape"]).iter().map(number).product();
            assert_eq!(found.len() as f64, count, "{name}: {path}");
            for (found, wanted) in found.t().iter().zip(list(&wanted["first_column_major"])) {
                assert_eq!(
                    found.to_string(),
                    number(wanted).to_string(),
                    "{name}: {path}"
                );
            }
            let sum: f64 = found.iter().filter(|value| value.is_finite()).sum();
            assert!(
                (sum - number(&wanted["sum"])).abs() < 1e-9,
                "{name}: {path}"
            );
        }
    }
}

#[test]
fn vendors_columns_have_their_roles_and_faults_are_named() {
    let Some(myo) = file("uci_myo/1_raw_data_head.txt") else {
        return;
    };
    assert_eq!(
        roles(&described(&myo)),
        format!("time {}label", "emg ".repeat(8))
    );
    let import = opened(&myo);
    assert_warns(&import.warnings, "uneven");
    assert_eq!(import.recording.labels().unwrap().motions[0], 1);

    let armband = described(file("npg_armband/flexion_trial2_head.csv").unwrap());
    assert_eq!(
        roles(&armband),
        "time counter emg emg emg motion motion motion"
    );
    assert_eq!(
        (armband.sample_rate_hz, &armband.warnings[..]),
        (Some(500.0), &[][..])
    );

    let trigno = opened(file("delsys/truncated_trigno_sample.csv").unwrap());
    assert_eq!(
        (trigno.recording.emg().dim(), trigno.auxiliary.len()),
        ((2519, 2), 12)
    );
    assert_warns(&trigno.warnings, "2519 of the 81141");
    assert_warns(
        &opened(file("xdf/clock_resets.xdf").unwrap()).warnings,
        "s before sample 12876",
    );
}

#[test]
fn bids_sidecars_give_grids_only_where_the_electrodes_make_one() {
    let grids = |set: &str, task: &str| {
        let folder = myosyn_test_data::path(&format!("formats/bids/{set}/sub-01/emg"))?;
        let own = format!("sub-01_task-{task}_emg.edf");
        let sidecars = std::fs::read_dir(&folder)
            .ok()?
            .flatten()
            .filter_map(|entry| {
                let name = entry.file_name().into_string().ok()?;
                bids::sidecar_applies(&name, &own)
                    .then_some((name, std::fs::read_to_string(entry.path()).ok()?))
            });
        let choices = choices(|choices| choices.sidecars = sidecars.collect());
        let import = open(&std::fs::read(folder.join(own)).ok()?, &choices).unwrap();
        assert_warns(&import.warnings, "the unit V where the recording has uV");
        Some(import.recording.montage().grids.clone())
    };
    let Some(two) = grids("emg_TwoHDsEMG", "isometric") else {
        return;
    };
    // Electrode 9 of the second grid is at x = 8 mm, y = 56 mm.
    assert_eq!(
        (two.len(), two[1].spacing_mm, two[1].columns[1][7]),
        (2, Some(8.0), Some(72))
    );
    assert_eq!(grids("emg_TwoWristbands", "typing"), Some(vec![]));
}
