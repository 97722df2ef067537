//! Saved comparisons and experiments: exporting one, and pooling many.

use myosyn_formats::table::Table;
use serde_json::{Value, json};

use crate::support::Folder;

const SAVED: &[u8] = include_bytes!("../fixtures/comparison-1.json");
const ACCURACY: &[u8] = include_bytes!("../fixtures/experiment-accuracy-1.json");
const GRASPS: &[u8] = include_bytes!("../fixtures/experiment-grasps-1.json");

/// The rows of a table whose first heading is this, as text.
fn rows(bytes: &[u8], first_heading: &str) -> Vec<Vec<String>> {
    let is_header =
        |headings: &[String]| headings.first().is_some_and(|each| each == first_heading);
    let table = Table::read(bytes, is_header, "").expect("a table");
    let mut rows = vec![Vec::new(); table.lines().len()];
    for column in 0..table.headings().len() {
        (rows.iter_mut().zip(table.texts(column))).for_each(|(row, cell)| row.push(cell.into()));
    }
    rows
}

#[test]
fn a_comparison_of_version_1_becomes_a_table_with_its_answers() {
    let folder = Folder::new();
    folder.write("one.json", SAVED);
    folder.run("export one.json --out one.csv");
    let bytes = folder.read("one.csv");
    assert!(String::from_utf8_lossy(&bytes).contains(r#","'=1+1, or ""sûr"" <b>","#));
    let rows = rows(&bytes, "participant");
    let values = |part: &str, measure: &str| -> Vec<&str> {
        let wanted = rows
            .iter()
            .filter(|row| row[4] == part && row[7] == measure);
        wanted.map(|row| &*row[8]).collect()
    };
    assert_eq!(
        values("answer", "agreement"),
        ["4", "2", "4", "2", "5", "3"]
    );
    assert_eq!(values("survey", "score_percent"), ["75", "25"]);
    assert_eq!(values("familiarisation", "duration_s"), ["60", "60"]);
    assert_eq!(values("target", "hit"), ["1"; 40]);
    assert!(rows.iter().all(|row| row[0] == "P01" && row[9] == "1"));

    folder.write("two.json", SAVED);
    let (_, error) = folder.ends_with(1, "export one.json two.json --out both.csv");
    assert!(error.contains("myosyn pool"), "{error}");
    let (out, _) = folder.run("pool one.json");
    assert!(out.contains("No test was possible"), "{out}");
}

#[test]
fn bad_files_are_named_and_the_rest_are_pooled() {
    let folder = Folder::new();
    for (code, hit_percent) in [("P01", 90), ("P02", 80), ("@P03", 70)] {
        let mut saved: Value = serde_json::from_slice(SAVED).unwrap();
        saved["profile_id"] = json!(code);
        saved["comparison"]["design"]["participant"] = json!(code);
        saved["comparison"]["turns"][1]["result"]["hit_percent"] = json!(hit_percent);
        folder.write(&format!("{code}.json"), saved.to_string().as_bytes());
    }
    folder.write("again.json", &folder.read("P02.json"));
    folder.write("cut.json", &SAVED[..500]);
    folder.write(
        "newer.json",
        br#"{"format": "myosyn-comparison", "version": 2}"#,
    );
    folder.write("take.mat", b"MATLAB 5.0");
    let (out, warnings) = folder.run("pool . take.mat absent.json --out pooled");
    for words in [
        "again.json was skipped: it is the same comparison as",
        "cut.json was skipped: the myosyn-comparison file is damaged",
        "newer.json was skipped: the file was written by a newer Myosyn",
        "take.mat was skipped: this is not a myosyn-comparison file",
        "absent.json was skipped: cannot read",
    ] {
        assert!(warnings.contains(words), "{words}: {warnings}");
    }
    assert!(
        out.contains("simulated") && out.contains("people 3"),
        "{out}"
    );

    // The differences are 10, 20 and 30, so t is the root of 12, and p is 1 - t / sqrt(t² + 2).
    let hits = &rows(&folder.read("pooled/tests.csv"), "Measure")[0];
    assert_eq!(
        hits[..5],
        ["Targets hit (%)", "3", "100.0 ± 0.0", "80.0 ± 10.0", "20"]
    );
    let [t, p] = [7, 8].map(|column| hits[column].parse::<f64>().unwrap());
    assert!((t - 12_f64.sqrt()).abs() < 1e-6 && (p - 1.0 + (6.0_f64 / 7.0).sqrt()).abs() < 1e-9);
    let text = |name| String::from_utf8(folder.read(name)).unwrap();
    assert!(text("pooled/people.csv").contains("\n'@P03,"));
    for figure in ["pooled/workspace.svg", "pooled/measure-13.svg"] {
        assert!(text(figure).contains(">Simulated<") && !text(figure).contains("NaN"));
    }

    let (_, error) = folder.ends_with(1, "pool take.mat");
    assert!(
        error.contains("none of the files could be pooled"),
        "{error}"
    );
}

#[test]
fn an_accuracy_experiment_of_version_1_becomes_a_table_and_is_pooled() {
    let folder = Folder::new();
    // Even numbers begin with feedback. In the other block, so many of 80 decisions are rest.
    for (code, wrong) in [("P02", 8), ("P04", 16), ("=P06", 24)] {
        let mut saved: Value = serde_json::from_slice(ACCURACY).unwrap();
        saved["design"]["participant"] = json!(code);
        for (block, wrong) in [(0, 0), (1, wrong)] {
            for trial in saved["blocks"][block]["trials"].as_array_mut().unwrap() {
                trial["observed"]["decisions"] = json!([[trial["cue"], 80 - wrong], [0, wrong]]);
            }
        }
        folder.write(&format!("{wrong}.json"), saved.to_string().as_bytes());
    }
    folder.run("export 24.json --out one.csv");
    let trials = rows(&folder.read("one.csv"), "participant");
    assert_eq!(trials.len(), 6);
    assert!(String::from_utf8_lossy(&folder.read("one.csv")).contains("\n'=P06,"));
    assert_eq!(
        trials[0][..8],
        ["=P06", "1", "1", "recurrent-mixture", "", "1", "1", "1"]
    );
    assert_eq!(
        [&trials[0][11], &trials[5][5], &trials[5][11]],
        ["100", "0", "70"]
    );

    let (out, warnings) = folder.run("pool . --out pooled");
    assert!(
        out.contains("simulated") && warnings.contains("unbalanced"),
        "{out}{warnings}"
    );
    // The differences are 10, 20 and 30, so t is the root of 12.
    let test = &rows(&folder.read("pooled/tests.csv"), "Comparison")[0];
    assert_eq!(
        test[..4],
        [
            "With less without feedback",
            "Accuracy (%)",
            "3 paired",
            "20"
        ]
    );
    assert!((test[4].parse::<f64>().unwrap() - 12_f64.sqrt()).abs() < 1e-6);
    let confusions = rows(
        &folder.read("pooled/confusion-without-feedback.csv"),
        "Cued",
    );
    assert_eq!(confusions[1][1..5], ["20", "0", "80", "0"]);

    folder.write("comparison.json", SAVED);
    let (_, error) = folder.ends_with(1, "pool .");
    assert!(error.contains("pool each kind by itself"), "{error}");
    folder.write("cut.json", &ACCURACY[..500]);
    let (_, error) = folder.ends_with(1, "export cut.json --out cut.csv");
    assert!(
        error.contains("the myosyn-experiment file is damaged"),
        "{error}"
    );
    let edited = String::from_utf8_lossy(ACCURACY).replace("P02", "P03");
    folder.write("edited.json", edited.as_bytes());
    let (_, error) = folder.ends_with(1, "export edited.json --out edited.csv");
    assert!(error.contains("do not match its design"), "{error}");
}

#[test]
fn grasps_of_version_1_give_paths_that_the_hand_assessment_measures_alike() {
    let folder = Folder::new();
    folder.write("one.json", GRASPS);
    folder.run("export one.json --out one.csv");
    let trials = rows(&folder.read("one.csv"), "participant");
    folder.run("pool one.json --out report");
    folder.run("assess grasps report/trajectories.csv --model-path --out assessed.json");
    let assessed = folder.json("assessed.json");
    assert!(trials.len() == 12 && assessed["simulated"] == true);
    for (index, row) in trials.iter().enumerate() {
        for (column, part, field) in [(12, "similarity", "index"), (13, "activation", "time_s")] {
            let again = assessed[part]["trials"][index][field].as_f64().unwrap();
            assert!(
                (row[column].parse::<f64>().unwrap() - again).abs() < 1e-4,
                "{row:?}"
            );
        }
    }
}
