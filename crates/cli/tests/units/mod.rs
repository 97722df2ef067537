//! Decomposing many files, and comparing, matching and editing their units.

use serde_json::{Value, json};

use crate::support::Folder;

fn units(document: &Value) -> &Vec<Value> {
    document["units"].as_array().expect("a list of units")
}

#[test]
#[ignore = "long"]
fn many_files_are_decomposed_past_a_bad_one_and_their_units_matched() {
    let folder = Folder::new();
    for take in [1, 2] {
        folder.run(&format!(
            "simulate --postures 4 --hold 4 --take {take} --out take{take}.mat"
        ));
    }
    folder.write("bad.mat", b"not a recording");
    let (_, told) = folder.ends_with(
        1,
        "decompose take1.mat bad.mat take2.mat --threads 2 --out all",
    );
    assert!(
        told.contains("error: bad.mat") && told.contains("1 of 3") && told.contains("50%"),
        "{told}"
    );
    assert!(told.contains("take2.mat: Motor units"), "{told}");
    folder.run("decompose take2.mat --threads 1 --out alone.json");
    assert_eq!(
        folder.read("alone.json"),
        folder.read("all/take2-units.json")
    );

    let (printed, _) = folder.run("match all/take1-units.json alone.json --json");
    let matched: Value = serde_json::from_str(&printed).unwrap();
    let pairs = matched["pairs"].as_array().unwrap();
    assert!(
        2 * pairs.len() >= units(&folder.json("alone.json")).len(),
        "{printed}"
    );
    // The first take's filters, run on the second, must find the discharges of the matched unit.
    folder.run("decode all/take1-units.json take2.mat --out decoded.json");
    let scored: Value =
        serde_json::from_str(&folder.run("compare decoded.json alone.json --json").0).unwrap();
    let is_confirmed = |pair: &&Value| {
        (scored["pairs"].as_array().unwrap().iter())
            .any(|other| other["first"] == pair["first"] && other["second"] == pair["second"])
    };
    assert!(
        10 * pairs.iter().filter(is_confirmed).count() >= 9 * pairs.len(),
        "{printed} {scored}"
    );

    for (line, cause) in [
        (
            "decompose take1.mat take2.mat --out one.json",
            "give --out a folder",
        ),
        ("decompose take1.mat ./take1.mat --out all", "rename one"),
        (
            "decompose take1.mat --exclude-channels 193 --out one.json",
            "no channel 193",
        ),
        ("compare alone.json take1.mat", "holds no motor units"),
    ] {
        assert!(folder.ends_with(1, line).1.contains(cause), "{line}");
    }
}

#[test]
fn another_programs_units_are_scored_by_the_published_rule() {
    let folder = Folder::new();
    let write = |name, rate_hz: u32, trains: &[&[u32]]| {
        let units: Vec<Value> = trains
            .iter()
            .map(|train| json!({"discharges": train}))
            .collect();
        folder.write(
            name,
            json!({"sample_rate_hz": rate_hz, "units": units})
                .to_string()
                .as_bytes(),
        );
    };
    write("a.json", 1000, &[&[5000, 9000], &[100, 300, 500, 700]]);
    write("b.json", 1000, &[&[900, 119, 320, 521, 723]]);
    write("c.json", 2048, &[]);
    let scored: Value =
        serde_json::from_str(&folder.run("compare a.json b.json --json").0).unwrap();
    let pair = json!({"first": 1, "second": 0, "agreement": 0.5, "common": 3, "only_first": 1, "only_second": 2, "lag_samples": 20});
    assert_eq!(scored["pairs"], json!([pair]));
    assert!(
        folder
            .run("compare a.json b.json")
            .0
            .starts_with("Of 2 and 1 units, 1 are in both.")
    );
    assert!(
        folder
            .ends_with(1, "compare a.json c.json")
            .1
            .contains("1000 and at 2048 Hz")
    );
}

#[test]
fn real_units_are_scored_against_those_in_their_file_and_edits_replay() {
    let folder = Folder::new();
    if !folder.fetch("motor-units/vastus-lateralis.mat", "leg.mat") {
        return;
    }
    folder.run("decompose leg.mat --out units.json");
    let scored: Value =
        serde_json::from_str(&folder.run("compare units.json leg.mat --json").0).unwrap();
    assert!(
        scored["pairs"].as_array().unwrap().len() == 5
            && scored["mean_agreement"].as_f64() >= Some(0.92)
    );

    let edits = r#"--edit {"delete":{"train":1}} --edit {"remove":{"train":0,"samples":{"start":0,"end":30000}}}"#;
    folder.run(&format!(
        "edit units.json leg.mat {edits} --refit 0 --out edited.json"
    ));
    let (automatic, edited) = (folder.json("units.json"), folder.json("edited.json"));
    assert_eq!(units(&edited).len() + 1, units(&automatic).len());
    assert_eq!(edited["curation"]["units"], automatic["units"]);
    let scored: Value =
        serde_json::from_str(&folder.run("compare edited.json units.json --json").0).unwrap();
    assert_eq!(scored["accurate_count"], units(&edited).len());
    let table = folder.run("compare edited.json units.json").0;
    let pairs: Vec<Vec<&str>> = (table.lines().skip(2))
        .map(|line| line.split_whitespace().take(2).collect())
        .collect();
    assert!(
        pairs.len() == units(&edited).len() && pairs.iter().all(|pair| pair[0] == pair[1]),
        "{table}"
    );
    folder.run("export edited.json --out edited.csv");
    let rows = String::from_utf8(folder.read("edited.csv")).unwrap();
    assert!(rows.contains("\n3,") && !rows.contains("\n2,"));
    folder.run("edit edited.json leg.mat --out again.json");
    assert_eq!(folder.read("again.json"), folder.read("edited.json"));

    folder.run("decode edited.json leg.mat --out decoded.json");
    let scored: Value =
        serde_json::from_str(&folder.run("compare decoded.json edited.json --json").0).unwrap();
    assert!(scored["accurate_count"].as_u64() >= Some(20), "{scored}");
    let unknown = r#"edit units.json leg.mat --edit {"delete":{"train":999}} --out x.json"#;
    assert!(folder.ends_with(1, unknown).1.contains("edit 1 names"));
}

#[test]
fn edited_units_of_version_one_still_open() {
    let folder = Folder::new();
    folder.write(
        "edited.json",
        include_bytes!("../fixtures/units-edited-1.json"),
    );
    let saved: myosyn_decomposition::SavedUnits = myosyn_formats::document::UNITS
        .read(&folder.read("edited.json"))
        .unwrap();
    let curated = saved.to_curation().curated().unwrap();
    let replayed = curated
        .accepted()
        .into_iter()
        .map(|train| &curated.trains[train].unit.discharges);
    assert!(
        replayed.eq(saved
            .decomposition
            .units
            .iter()
            .map(|unit| &unit.discharges))
    );
    assert_eq!(saved.to_curation().edits().len(), 8);
    assert!(
        !folder
            .run("match edited.json edited.json")
            .0
            .contains(" 0 have")
    );
}
