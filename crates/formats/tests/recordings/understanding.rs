//! Roles, rates, gaps, labels and the user's corrections.

use myosyn_formats::{ReadError, Role, export::RecordingFormat, open, write_mat};

use crate::support::{
    any_import, assert_warns, choices, described, opened, random, refusal, roles, table, wobble,
    written,
};

fn timed(heading: &str, stamp: impl Fn(usize) -> String) -> String {
    table(&format!("{heading},ch1"), 4000, |row| {
        format!("{},{}", stamp(row), wobble(row, 0))
    })
}

#[test]
fn the_rate_comes_from_stamps_in_any_unit_or_is_asked_for() {
    let rate_hz = |text: String| described(text).sample_rate_hz;
    let seconds = |row: usize| row as f64 / 2048.0;
    assert_eq!(
        rate_hz(timed("time", |row| format!("{:.3}", seconds(row)))),
        Some(2048.0)
    );
    assert_eq!(
        rate_hz(timed("t", |row| format!("{:.0}", 1000.0 * seconds(row)))),
        Some(2048.0)
    );
    assert_eq!(
        rate_hz(timed("time_us", |row| (500 * row).to_string())),
        Some(2000.0)
    );
    assert_eq!(
        rate_hz(timed("timestamp", |row| (1_700_000_000_000
            + row as u64 / 10 * 50)
            .to_string())),
        Some(200.0)
    );
    let past_midnight = |row: usize| {
        let time_ms = (86_399_000 + 2 * row) % 86_400_000;
        format!(
            "2026-01-02T{:02}:{:02}:{:02}.{:03}Z",
            time_ms / 3_600_000,
            time_ms / 60_000 % 60,
            time_ms / 1000 % 60,
            time_ms % 1000
        )
    };
    let description = described(timed("when", past_midnight));
    assert_eq!(
        (description.sample_rate_hz, description.warnings),
        (Some(500.0), vec![])
    );
    assert_eq!(
        rate_hz(format!(
            "Sampling rate (kHz):,1.5\n{}",
            timed("sample", |row| row.to_string())
        )),
        Some(1500.0)
    );

    // A counter is no clock, and steps of 0.1 are 10 Hz or 10 kHz.
    assert_eq!(rate_hz(timed("sample", |row| row.to_string())), None);
    let unclear = timed("time", |row| format!("{:.1}", row as f64 / 10.0));
    assert!(refusal(&unclear).contains("sample rate"));
    let in_ms = choices(|choices| choices.units.push(("time".into(), "ms".into())));
    assert_eq!(
        open(&unclear, &in_ms)
            .unwrap()
            .recording
            .montage()
            .sample_rate_hz,
        10_000.0
    );
}

#[test]
fn gaps_and_restarts_are_reported_with_their_place() {
    let skipping = |row: usize| row + if row >= 1500 { 25 } else { 0 };
    let import = opened(timed("time", |row| {
        (skipping(row) as f64 / 500.0).to_string()
    }));
    assert_eq!(import.recording.montage().sample_rate_hz, 500.0);
    assert_warns(&import.warnings, "0.0500 s before sample 1500");
    let counted = described(timed("counter", |row| (skipping(row) % 256).to_string()));
    assert_warns(&counted.warnings, "missing: 25 before sample 1500.");
    let trials = described(timed("time", |row| {
        ((row % 2000) as f64 / 500.0).to_string()
    }));
    assert_eq!(trials.sample_rate_hz, Some(500.0));
    assert_warns(&trials.warnings, "goes back at sample 2000");
}

#[test]
fn a_discontinuous_edf_has_its_gap_and_a_cut_one_its_whole_records() {
    let text = table("time,ch1,event", 400, |row| {
        format!(
            "{},{},{}",
            row as f64 / 100.0,
            wobble(row, 0),
            if row == 350 { "go" } else { "" }
        )
    });
    let bytes = written(&opened(text), RecordingFormat::Edf);
    let cut = opened(&bytes[..bytes.len() - 5]);
    assert_eq!(cut.recording.emg().nrows(), 300);
    assert_warns(&cut.warnings, "truncated at 3.000 s");

    let mut gappy = bytes;
    for (old, new) in [
        ("EDF+C", "EDF+D"),
        ("+3\x14\x14", "+8\x14\x14"),
        ("+3.5\x14", "+8.5\x14"),
    ] {
        let at = gappy
            .windows(old.len())
            .position(|window| window == old.as_bytes())
            .unwrap();
        gappy[at..][..new.len()].copy_from_slice(new.as_bytes());
    }
    let import = opened(gappy);
    assert_warns(&import.warnings, "5.0000 s before sample 300");
    assert_eq!(
        (import.annotations[0].onset_s, import.annotations[0].sample),
        (8.5, 350)
    );
}

#[test]
fn roles_units_and_grids_can_be_corrected() {
    let header = "Zeit,EMG1,EMG2,EMG3,EMG4,Grip,Torque [Nm],gyro_x,hand";
    let text = table(header, 300, |row| {
        let values: Vec<String> = (0..7)
            .map(|channel| wobble(row, channel).to_string())
            .collect();
        format!(
            "{},{},{}",
            row as f64 / 500.0,
            values.join(","),
            ["rest", "open", "fist"][row / 100]
        )
    });
    let description = described(&text);
    assert_eq!(
        roles(&description),
        "time emg emg emg emg auxiliary force motion annotation"
    );
    assert_warns(&description.warnings, "\"Grip\" could not be placed");

    let corrected = choices(|choices| {
        choices.roles = vec![
            ("2-3".into(), Role::Ignored),
            ("grip".into(), Role::Emg),
            ("3".into(), Role::Emg),
            ("9".into(), Role::Label),
        ];
        (choices.units, choices.grids) =
            (vec![(String::new(), "mV".into())], vec!["2x2:10".into()]);
    });
    let recording = open(&text, &corrected).unwrap().recording;
    assert_eq!(
        recording.emg().row(7).to_vec(),
        [1, 2, 3, 4].map(|channel| wobble(7, channel))
    );
    assert_eq!(recording.montage().channels[3].unit, "mV");
    assert_eq!(
        recording.montage().grids[0].columns,
        [[Some(0), Some(1)], [Some(2), Some(3)]]
    );
    let motions = |recording: &myosyn_signal::Recording| {
        [50, 150, 250].map(|row| recording.labels().unwrap().motions[row])
    };
    assert_eq!(motions(&recording), [0, 2, 1]);
    let by_events = open(&text, &choices(|choices| choices.events_as_labels = true)).unwrap();
    assert_eq!(motions(&by_events.recording), [0, 2, 1]);

    for (wrong, cause) in [
        (
            choices(|choices| choices.roles.push(("10".into(), Role::Emg))),
            "no column \"10\"",
        ),
        (
            choices(|choices| choices.grids.push("GR08MM1305".into())),
            "64 electrodes",
        ),
        (
            choices(|choices| choices.roles.push(("Grip".into(), Role::Label))),
            "`Grip` should be one whole number",
        ),
    ] {
        assert!(
            open(&text, &wrong).unwrap_err().to_string().contains(cause),
            "{cause}"
        );
    }
}

#[test]
fn labels_may_be_a_few_samples_off_and_no_more() {
    let recording = any_import(&mut random(3), 3000).recording.without_labels();
    let count = recording.emg().nrows();
    let with_labels =
        |length: usize| write_mat(&recording, &[("restimulus", vec![2.0; length])]).unwrap();
    for length in [count - 3, count + 1] {
        let import = opened(with_labels(length));
        assert_eq!(import.recording.labels().unwrap().motions, vec![2; count]);
        assert_warns(
            &import.warnings,
            &format!("{length} values for {count} samples"),
        );
    }
    let error = open(&with_labels(count + 100), &Default::default()).unwrap_err();
    assert_eq!(error, ReadError::BadLabels("restimulus".into()));
}
