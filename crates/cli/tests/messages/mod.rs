//! Messages as values, through files and strings.

use myosyn_control::{Calibration, CalibrationSettings, Calibrator, Method, PipelineError};
use myosyn_decomposition::DecompositionError;
use myosyn_formats::{ReadError, ReadOptions, document, read};
use myosyn_messages::Text;
use serde_json::{Value, json};

use crate::support::Folder;

const RECORDING: &[u8] = include_bytes!("../fixtures/recording-1.mat");

#[test]
fn a_calibration_with_english_warnings_still_loads() {
    let mut stored: Value =
        serde_json::from_str(include_str!("../fixtures/calibration-2.json")).unwrap();
    let warning = "Channel 3 is flat (no signal) and left out: check the cable and the connector.";
    stored["warnings"] = json!([warning]);
    let calibration: Calibration =
        (document::CALIBRATION.read(stored.to_string().as_bytes())).unwrap();
    assert_eq!(calibration.warnings(), [warning]);
    assert_eq!(calibration.warning_texts(), [Text::verbatim(warning)]);
}

#[test]
fn a_calibration_stores_its_warnings_in_english_and_as_values() {
    let recording = read(RECORDING, &ReadOptions::default()).unwrap().recording;
    let calibration = Calibrator::new(&recording, &CalibrationSettings::default())
        .unwrap()
        .without_units(&DecompositionError::Envelope);
    let written = document::CALIBRATION.write(&calibration).unwrap();
    let warning = "This signal cannot be separated into motor units: the electrodes have already \
                   smoothed it. Muscle synergies are used instead.";
    let stored: Value = serde_json::from_str(&written).unwrap();
    assert_eq!(stored["warnings"][0], warning);

    let mut opened: Calibration = document::CALIBRATION.read(written.as_bytes()).unwrap();
    assert_eq!(opened.warning_texts(), calibration.warning_texts());
    assert_ne!(opened.warning_texts()[0], Text::verbatim(warning));
    opened.set_method(Method::Pattern);
    assert!(!Text::all_in_english(&opened.warning_texts()).contains(&warning.into()));
}

#[test]
fn the_english_of_an_error_leads_back_to_it() {
    let [one, many] = [1, 8].map(|calibrated| PipelineError::ChannelCount {
        calibrated,
        found: 2,
    });
    assert!(one.to_string().contains("for 1 channel but"));
    let damaged = ReadError::Damaged("a checksum is wrong");
    for text in [Text::from(one), many.into(), damaged.into()] {
        assert_eq!(Text::from_english(&text.to_string()), text);
    }
}

#[test]
fn one_motion_is_not_worded_as_several() {
    let folder = Folder::new();
    folder.write("recording.mat", RECORDING);
    let (out, err) = folder.run("calibrate recording.mat --method muscle-synergy --out one.json");
    let said = out + &err;
    assert!(
        said.contains("for 1 motion") && !said.contains("1 motions"),
        "{said}"
    );
}
