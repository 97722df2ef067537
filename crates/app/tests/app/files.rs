//! Files to choose.

use std::{fmt::Write, sync::LazyLock};

use myosyn_app::{Blob, File};
use myosyn_control::{CalibrationSettings, Calibrator};
use myosyn_formats::{document, write_mat};
use myosyn_session::Protocol;
use myosyn_signal::Recording;
use myosyn_simulator::{ForearmSettings, Preset, VirtualForearm, record};

pub const UNITS: &[u8] = include_bytes!("../../../cli/tests/fixtures/units-1.json");
pub const EDITED_UNITS: &[u8] = include_bytes!("../../../cli/tests/fixtures/units-edited-1.json");
/// The recording of those units.
pub const GRID: &[u8] = include_bytes!("../../../cli/tests/fixtures/recording-1.mat");
pub const COMPARISON: &[u8] = include_bytes!("../../../cli/tests/fixtures/comparison-1.json");
pub const TARGET_TEST: &[u8] = include_bytes!("../../../cli/tests/fixtures/target-test-1.json");
pub const GRASPS: &[u8] = include_bytes!("../../../kinematics/tests/fixtures/grasps-1.json");
pub const ARCHIVE: &[u8] = include_bytes!("../../../profile/tests/fixtures/archive-1.myosyn");
pub const PLAN_LINK: &str = include_str!("../../../profile/tests/fixtures/link-plan-1.txt");
pub const LETTER: &[u8] = b"Dear Myosyn";

static ARMBAND_RECORDING: LazyLock<Recording> =
    LazyLock::new(|| recording(Preset::Armband, &[3, 4, 5]));
/// The virtual armband's pointing, grasping and pinching, twice over.
pub static ARMBAND: LazyLock<Vec<u8>> =
    LazyLock::new(|| write_mat(&ARMBAND_RECORDING, &[]).expect("it is small"));
pub static TWO_ELECTRODES: LazyLock<Vec<u8>> = LazyLock::new(|| {
    write_mat(&recording(Preset::TwoElectrodes, &[4, 8]), &[]).expect("it is small")
});
pub static CALIBRATION: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let settings = CalibrationSettings::default();
    let calibration = Calibrator::new(&ARMBAND_RECORDING, &settings)
        .expect("it is labelled")
        .muscles_only();
    document::CALIBRATION
        .write(&calibration)
        .expect("it has a JSON form")
        .into()
});
/// A saved capacity study of p1.mat, p2.mat and p3.mat.
pub static STUDY: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let studies: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../study/tests/fixtures/studies-1.json"))
            .expect("it is JSON");
    let study: myosyn_study::Study = document::STUDY
        .read(studies[0].to_string().as_bytes())
        .expect("it is a study");
    document::STUDY
        .write(&study)
        .expect("it has a JSON form")
        .into()
});
/// The armband's recording as a table that does not state its rate.
pub static TABLE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let mut text = String::from("emg1,emg2,emg3,emg4\n");
    for row in ARMBAND_RECORDING.emg().rows().into_iter().take(3000) {
        _ = writeln!(text, "{},{},{},{}", row[0], row[2], row[4], row[6]);
    }
    text.into()
});

fn recording(preset: Preset, labels: &[u16]) -> Recording {
    let mut exercises = Protocol::Short.exercises(labels).split_off(1);
    exercises
        .iter_mut()
        .for_each(|exercise| exercise.hold_s = 2.0);
    let (each_s, count) = (f64::from(exercises[0].duration_s()), exercises.len());
    let mut forearm = VirtualForearm::new(&ForearmSettings::new(preset, 1));
    let cue = |time_s: f64| {
        let index = (time_s / each_s) as usize;
        let (exercise, within_s) = (exercises[index % count], (time_s % each_s) as f32);
        let label = exercise.label_at(within_s);
        (
            label,
            u16::from(label != 0) * (1 + index / count) as u16,
            exercise.wanted_effort(within_s),
        )
    };
    record(&mut forearm, 2.0 * each_s * count as f64, cue).recording
}

pub fn file(name: &str, bytes: &[u8]) -> File {
    File {
        blob: Blob::of_bytes(bytes),
        name: name.into(),
        folder: String::new(),
        modified_ms: 0,
    }
}
