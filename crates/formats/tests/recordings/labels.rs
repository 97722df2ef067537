//! The names of motions, which label is rest, and stray labels.

use myosyn_formats::{
    Choices, Import,
    bids::{BidsFiles, BidsNames},
    export::RecordingFormat,
    open, preview,
};
use myosyn_signal::Labels;
use rand::{RngExt, seq::SliceRandom};

use crate::support::{assert_warns, choices, opened, random, refusal, table, written};

const CUE_ROWS: usize = 250;
const CHANNELS: usize = 4;

/// A table at 200 Hz. Each cue is its label and the channel that it works, if any.
fn cued(seed: u64, cues: &[(&str, Option<usize>)]) -> String {
    let mut random = random(seed);
    let noise: Vec<f32> = (0..cues.len() * CUE_ROWS * CHANNELS)
        .map(|_| random.random_range(-1.0..1.0))
        .collect();
    table(
        "time,emg1,emg2,emg3,emg4,label",
        noise.len() / CHANNELS,
        |row| {
            let (label, active) = cues[row / CUE_ROWS];
            let cell = |channel: usize| {
                let size = if active == Some(channel) { 12.0 } else { 2.0 };
                format!("{:.2}", 512.0 + size * noise[row * CHANNELS + channel])
            };
            let cells: Vec<String> = (0..CHANNELS).map(cell).collect();
            format!("{},{},{label}", row as f64 / 200.0, cells.join(","))
        },
    )
}

fn labels(import: &Import) -> &Labels {
    import.recording.labels().expect("labels")
}

/// The label of each cue, with its spelling.
fn read_cues(import: &Import) -> Vec<String> {
    let Labels { motions, names, .. } = labels(import);
    let cue = |&label: &u16| format!("{label} {}", names.spelling(label));
    motions.iter().step_by(CUE_ROWS).map(cue).collect()
}

fn with_rest(label: &str) -> Choices {
    choices(|choices| choices.rest = Some(label.into()))
}

fn with_label(text: &str, row: usize, label: &str) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    let (samples, _) = lines[row + 1].rsplit_once(',').expect("cells");
    lines[row + 1] = format!("{samples},{label}");
    lines.join("\n")
}

#[test]
fn words_are_kept_and_their_spellings_are_one_motion() {
    let cues = [
        ("Reposo", None),
        ("Puño", Some(0)),
        ("abrir mano", Some(1)),
        ("pun\u{303}o", Some(0)),
        ("ABRIR_MANO", Some(1)),
    ];
    let import = opened(cued(1, &cues));
    assert_eq!(
        read_cues(&import),
        [
            "0 Reposo",
            "2 Puño",
            "1 abrir mano",
            "2 Puño",
            "1 abrir mano"
        ]
    );
    assert_warns(&import.warnings, "\"abrir mano\", \"Puño\"");
}

#[test]
fn rest_is_the_silent_label_unless_it_is_named_or_chosen() {
    let text = cued(
        2,
        &[("0", Some(0)), ("1", Some(1)), ("2", None), ("3", Some(2))],
    );
    let import = opened(&text);
    assert_eq!(read_cues(&import), ["4 0", "1 1", "0 2", "3 3"]);
    assert_warns(&import.warnings, "\"2\" is taken for rest");
    assert_warns(&import.warnings, "motion 0 is numbered 4");
    let shown = preview(&text, &Choices::default()).unwrap().labels.unwrap();
    assert_eq!((shown.rest, shown.motions.len()), (Some("2".into()), 3));
    assert_eq!(shown.warnings, import.warning_texts());

    let forced = open(&text, &with_rest("0")).unwrap();
    assert_eq!(read_cues(&forced), ["0 0", "1 1", "2 2", "3 3"]);
    assert_warns(&forced.warnings, "silent under \"2\"");
    let error = open(&text, &with_rest("calm")).unwrap_err().to_string();
    assert!(
        error.contains("among \"0\", \"1\", \"2\", \"3\""),
        "{error}"
    );

    let text = cued(3, &[("lepo", None), ("nyrkki", Some(0)), ("auki", Some(1))]);
    for choices in [Choices::default(), with_rest("LEPO")] {
        let import = open(&text, &choices).unwrap();
        assert_eq!(read_cues(&import), ["0 lepo", "2 nyrkki", "1 auki"]);
    }
    let swapped = opened(cued(4, &[("rest", Some(0)), ("fist", None)]));
    assert_eq!(read_cues(&swapped), ["0 rest", "1 fist"]);
    assert_warns(&swapped.warnings, "clear contraction");
    let unmarked = opened(cued(
        4,
        &[("1", None), ("0", Some(0)), ("2", Some(1)), ("0", Some(0))],
    ));
    assert_eq!(read_cues(&unmarked), ["1 1", "0 0", "2 2", "0 0"]);
    assert_warns(&unmarked.warnings, "silent under \"1\"");
}

#[test]
fn a_recording_without_rest_is_given_none() {
    let import = opened(cued(5, &[("1", Some(0)), ("2", Some(1)), ("3", Some(2))]));
    assert_eq!(read_cues(&import), ["1 1", "2 2", "3 3"]);
    assert_eq!(import.warnings, [""; 0]);
}

#[test]
fn a_stray_cell_is_a_warning_and_many_are_not_passed_over() {
    for spellings in [["0", "1", "2"], ["rest", "fist", "open"]] {
        let cues = [0, 1, 0, 2].map(|at: usize| (spellings[at], at.checked_sub(1)));
        let text = cued(6, &cues);
        let clean = opened(&text);
        // The first rows decide whether a column holds words.
        for row in [0, 300, 900, 999] {
            for cell in ["fsit", "1.5", "-1", "7", "70000"] {
                let import = opened(with_label(&text, row, cell));
                assert_eq!(labels(&import), labels(&clean), "{cell} in row {row}");
                assert_warns(&import.warnings, &format!("stray cell at sample {row}"));
            }
        }
    }
    let numbers = cued(
        6,
        &[("0", None), ("1", Some(0)), ("0", None), ("2", Some(1))],
    );
    let wordy = (900..920).fold(numbers, |text, row| with_label(&text, row, "oops"));
    assert!(refusal(wordy).contains("oops"));
}

#[test]
fn events_give_names_and_triggers_are_no_strays() {
    let mut text = cued(7, &[("", None), ("", Some(0)), ("", None), ("", Some(1))]);
    let mut triggers = text.clone();
    for (cue, word) in ["Ruhe", "Faust", "Ruhe", "offen"].into_iter().enumerate() {
        text = with_label(&text, cue * CUE_ROWS + 1, word);
        triggers = with_label(&triggers, cue * CUE_ROWS, &cue.to_string());
    }
    let by_events = choices(|choices| choices.events_as_labels = true);
    let import = open(&text.replacen("label", "event", 1), &by_events).unwrap();
    let names: Vec<_> = labels(&import).names.iter().collect();
    assert_eq!(names, [(0, "Ruhe"), (1, "Faust"), (2, "offen")]);
    assert_eq!(labels(&opened(triggers)).distinct(), [1, 2, 3]);
}

/// MAT 4, in which a list of names is a matrix of padded rows.
fn mat_file(variables: &[(&str, usize, Vec<f64>)], lists: &[(&str, &[&str])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut add = |name: &str, is_text: bool, rows: usize, values: &[f64]| {
        for field in [is_text.into(), rows, values.len() / rows, 0, name.len() + 1] {
            bytes.extend((field as u32).to_le_bytes());
        }
        bytes.extend(name.bytes().chain([0]));
        bytes.extend(values.iter().flat_map(|value| value.to_le_bytes()));
    };
    for (name, rows, values) in variables {
        add(name, false, *rows, values);
    }
    for (name, words) in lists {
        let letter = |word: &str, at| f64::from(*word.as_bytes().get(at).unwrap_or(&b' '));
        let column = |at| words.iter().map(move |word| letter(word, at));
        add(
            name,
            true,
            words.len(),
            &(0..12).flat_map(column).collect::<Vec<_>>(),
        );
    }
    bytes
}

#[test]
fn a_list_of_names_may_count_from_0_or_1_and_leave_rest_out() {
    let mut random = random(8);
    let emg: Vec<f64> = (0..3 * CUE_ROWS)
        .map(|_| random.random_range(-1.0..1.0))
        .collect();
    let cases: [([u16; 3], &[&str], [&str; 3]); 5] = [
        (
            [0, 1, 2],
            &["rest", "open", "fist"],
            ["0 rest", "1 open", "2 fist"],
        ),
        ([0, 1, 2], &["open", "fist"], ["0 0", "1 open", "2 fist"]),
        (
            [1, 2, 3],
            &["open", "rest", "fist"],
            ["1 open", "0 rest", "3 fist"],
        ),
        (
            [0, 1, 2],
            &["fist", "open", "No Motion", "pinch"],
            ["3 fist", "1 open", "0 No Motion"],
        ),
        ([0, 5, 9], &["open", "fist"], ["0 0", "5 open", "9 fist"]),
    ];
    for (numbers, names, wanted) in cases {
        let column = numbers
            .iter()
            .flat_map(|&number| [f64::from(number); CUE_ROWS]);
        let variables = [
            ("emg", emg.len(), emg.clone()),
            ("fs", 1, vec![200.0]),
            ("labels", emg.len(), column.collect()),
        ];
        let import = opened(mat_file(&variables, &[("gesture_names", names)]));
        assert_eq!(read_cues(&import), wanted);
    }
}

fn through_bids(import: &Import) -> Import {
    let names = BidsNames {
        subject: "1".into(),
        task: "a".into(),
    };
    let (files, mut bytes) = (BidsFiles::new(import, &names).expect("it fits"), Vec::new());
    BidsFiles::write_samples(import, &mut bytes).expect("it fits");
    let events = (files.sidecars.into_iter()).filter(|(name, _)| name.ends_with("events.tsv"));
    open(
        &bytes,
        &choices(|choices| choices.sidecars = events.collect()),
    )
    .expect("a recording")
}

#[test]
fn whatever_the_labels_the_silent_one_is_rest_and_names_survive_every_export() {
    const SETS: [[&str; 4]; 4] = [
        ["0", "1", "2", "3"],
        ["1", "2", "5", "9"],
        ["a: b", "=ä", "motion 7", "чил"],
        ["Class 0", "Class 1", "Class 2", "Class 3"],
    ];
    for seed in 0..24 {
        let (mut random, mut set) = (random(seed), SETS[seed as usize % SETS.len()]);
        set.shuffle(&mut random);
        let mut classes = [0, 1, 2, 3, 0, 1, 2, 3];
        classes.shuffle(&mut random);
        let cues = classes.map(|class: usize| (set[class], class.checked_sub(1)));
        let import = opened(cued(seed, &cues));
        let Labels { motions, names, .. } = labels(&import);
        for (&label, class) in motions.iter().step_by(CUE_ROWS).zip(classes) {
            assert_eq!(label == 0, class == 0, "seed {seed}");
            assert_eq!(names.spelling(label), set[class], "seed {seed}");
            assert_eq!(names.label_of(set[class]), Ok(label), "seed {seed}");
        }
        let copies = RecordingFormat::ALL.iter();
        for copy in
            (copies.map(|&format| opened(written(&import, format)))).chain([through_bids(&import)])
        {
            assert_eq!(labels(&copy), labels(&import), "seed {seed}");
            assert_eq!(copy.warnings, [""; 0], "seed {seed}");
        }
    }
}
