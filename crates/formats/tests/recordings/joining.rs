//! Several files as one recording.

use myosyn_formats::{Choices, ReadError, folder::Folder, open};

use crate::support::{assert_warns, at_rate, table, wobble};

fn folder(files: impl IntoIterator<Item = (&'static str, String)>) -> Folder<'static> {
    let mut folder = Folder::default();
    files
        .into_iter()
        .for_each(|(path, text)| folder.add(path, Box::new(text)));
    folder
}

/// 100 samples from `first` on, of which the second half has this label.
fn take(header: &str, first: usize, rate_hz: f64, label: &str) -> String {
    table(header, 100, |row| {
        let cell = |name| match name {
            "time" => (row as f64 / rate_hz).to_string(),
            "label" => if row < 50 { "rest" } else { label }.into(),
            "trial" => "1".into(),
            _ => wobble(first + row, usize::from(name == "right")).to_string(),
        };
        header.split(',').map(cell).collect::<Vec<_>>().join(",")
    })
}

#[test]
fn columns_meet_by_name_and_words_keep_their_meaning() {
    let files = folder([
        (
            "one.csv",
            take("time,left,right,label,trial", 0, 200.0, "pinch"),
        ),
        (
            "two.csv",
            take("time,right,left,trial,label", 100, 200.0, "fist"),
        ),
        (
            "three.csv",
            take("time,left,right,label,trial", 200, 200.0, "pinch"),
        ),
    ]);
    let import = open(&files, &Choices::default()).unwrap();
    let (emg, labels) = (import.recording.emg(), import.recording.labels().unwrap());
    assert_eq!(
        (emg.dim(), import.recording.montage().sample_rate_hz),
        ((300, 2), 200.0)
    );
    assert!(
        emg.indexed_iter()
            .all(|((row, channel), &value)| value == wobble(row, channel))
    );
    assert_eq!(
        [25, 75, 125, 175, 275].map(|row| labels.motions[row]),
        [0, 2, 0, 1, 2]
    );
    assert_eq!([75, 175, 275].map(|row| labels.repetitions[row]), [1, 2, 3]);
    assert!(
        !import.warnings.concat().contains("goes back"),
        "{:?}",
        import.warnings
    );
}

#[test]
fn names_give_motions_and_repetitions_in_the_order_of_the_cues() {
    let paths = [
        "open/10.csv",
        "open/9.csv",
        "rest/9.csv",
        "rest/10.csv",
        ".hidden/1.csv",
        "open/notes.txt",
    ];
    let text = |index: usize| {
        if index < 5 {
            take("left,right", 100 * index, 200.0, "")
        } else {
            "Tired.".into()
        }
    };
    let import = open(
        &folder((0..6).map(|index| (paths[index], text(index)))),
        &at_rate(200.0),
    )
    .unwrap();
    let (emg, labels) = (import.recording.emg(), import.recording.labels().unwrap());
    let starts = [0, 100, 200, 300];
    assert_eq!(
        starts.map(|row| emg[(row, 0)]),
        [100, 200, 0, 300].map(|first| wobble(first, 0))
    );
    assert_eq!(starts.map(|row| labels.motions[row]), [1, 0, 1, 0]);
    assert_eq!([0, 200].map(|row| labels.repetitions[row]), [1, 2]);
    assert_warns(
        &import.warnings,
        "4 files are joined as repetitions of 2 motions",
    );
    assert_warns(&import.warnings, "\"open/notes.txt\" will be left out");
}

#[test]
fn libemg_names_its_classes_apart_and_has_a_file_for_each_sensor() {
    let details = r#"{"num_reps": 1, "class_map": {"0": "Hand_Close", "1": "No_Motion"}}"#;
    let files = folder([
        ("C_0_R_0_emg.csv", take("left,right", 0, 200.0, "")),
        ("C_0_R_0_imu.csv", take("a,b,c", 0, 50.0, "")),
        ("C_1_R_0_emg.csv", take("left,right", 100, 200.0, "")),
        ("C_1_R_0_imu.csv", take("a,b,c", 0, 50.0, "")),
        ("collection_details.json", details.into()),
    ]);
    let import = open(&files, &at_rate(200.0)).unwrap();
    let labels = import.recording.labels().unwrap();
    assert_eq!(
        (labels.names.get(labels.motions[0]), labels.motions[100]),
        (Some("Hand_Close"), 0)
    );
    assert_eq!(import.recording.emg().dim(), (200, 2));
}

#[test]
fn files_that_do_not_fit_are_refused_by_name() {
    let first = take("time,left,right", 0, 200.0, "");
    for (second, cause) in [
        (
            take("time,left", 0, 200.0, ""),
            "\"1.csv\", \"2.csv\" differ",
        ),
        (
            take("time,left,other", 0, 200.0, ""),
            "differ in their columns, units or rates, first at column \"right\"",
        ),
        (
            take("time,left,right", 0, 500.0, ""),
            "in \"2.csv\", its time stamps give another rate",
        ),
        (
            first.replacen("\n0.1,", "\n0.1,x", 1),
            "in \"2.csv\", line 22",
        ),
    ] {
        let error: ReadError = open(
            &folder([("1.csv", first.clone()), ("2.csv", second)]),
            &Choices::default(),
        )
        .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
