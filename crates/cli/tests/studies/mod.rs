//! `synergies` and `cohort`.

use serde_json::Value;

use crate::support::Folder;

fn simulate(folder: &Folder, name: &str, seed: u64) {
    folder.run(&format!("simulate --preset armband --postures 4,8,21,22 --repetitions 2 --hold 1 --seed {seed} --out {name}"));
}

#[test]
fn synergies_prints_the_promised_fields_for_every_rule_and_asks_for_a_missing_rate() {
    let folder = Folder::new();
    if !folder.fetch("ninapro/S2_A1_E1.mat", "s2.mat") {
        return;
    }
    assert!(
        folder
            .ends_with(1, "synergies s2.mat --rule r2 --json")
            .1
            .contains("--rate")
    );
    for rule in ["r2", "mse", "cross-validated", "vaf-gain"] {
        let line = format!(
            "synergies s2.mat --rule {rule} --rate 100 --restarts 2 --channels 1-8 --movements 1-4 --threads 1 --json"
        );
        let (out, _) = folder.run(&line);
        assert_eq!(
            folder.run(&line.replace("--threads 1", "--threads 3")).0,
            out
        );
        let result: Value = serde_json::from_str(&out).unwrap();
        let [curve, weights] = ["curve", "weights"].map(|field| result[field].as_array().unwrap());
        assert_eq!(
            (curve.len(), result["count"].as_u64()),
            (8, Some(weights.len() as u64))
        );
        assert!(
            curve[7]["rank"] == 8 && curve[7]["vaf"].as_f64().unwrap() > 99.9,
            "{rule}: {}",
            curve[7]
        );
        assert_eq!(weights[0].as_array().unwrap().len(), 8);
        assert!(result["signal"] == "envelope" && result["settings"]["restarts"] == 2);
    }
}

#[test]
#[ignore = "long"]
fn a_cohort_skips_a_bad_file_and_does_not_depend_on_threads_or_order() {
    let folder = Folder::new();
    (1..=3).for_each(|seed| simulate(&folder, &format!("p{seed}.mat"), seed));
    folder.write("bad.mat", &folder.read("p1.mat")[..300]);
    folder.write("people.csv", b"person,age\np1,30\np2,41\np3,52\n");
    let flags = "--restarts 3 --table people.csv --other-channels 1,3,5";
    let (out, error) = folder.run(&format!(
        "cohort capacity p1.mat bad.mat p2.mat p3.mat {flags} --threads 1 --out one"
    ));
    assert!(
        error.contains("bad.mat was skipped")
            && out.contains("Spearman")
            && out.contains("Wilcoxon"),
        "{out}{error}"
    );
    folder.run(&format!(
        "cohort capacity p3.mat p2.mat bad.mat p1.mat {flags} --threads 2 --out two"
    ));
    for file in [
        "study.json",
        "silhouettes.svg",
        "tests.csv",
        "2-p2/fit.svg",
        "2-p2/weights.csv",
    ] {
        assert!(
            folder.read(&format!("one/{file}")) == folder.read(&format!("two/{file}")),
            "{file}"
        );
    }

    let (out, _) =
        folder.run("cohort capacity p1.mat --restarts 3 --reference one/study.json --out again");
    let count =
        &folder.json("one/study.json")["people"][0]["finding"]["capacity"]["synergies"]["count"];
    assert!(
        out.contains(&format!("fit a cluster: {count} of {count}")),
        "a member fits its own cohort: {out}"
    );
    assert!(
        folder
            .ends_with(1, "cohort grasps bad.mat --out none")
            .1
            .contains("none of the recordings")
    );
    assert!(
        folder
            .ends_with(1, "cohort grasps p1.mat --table people.csv --out none")
            .1
            .contains("--table has no part")
    );
}

#[test]
fn a_calibration_can_keep_to_the_suggested_motions() {
    let folder = Folder::new();
    simulate(&folder, "p.mat", 1);
    folder.run("calibrate p.mat --method pattern --motions 4,22 --only --out two.json");
    let postures = folder.json("two.json")["postures"].clone();
    assert!(
        postures
            .as_array()
            .unwrap()
            .iter()
            .map(|posture| posture["label"].as_u64())
            .eq([Some(4), Some(22)])
    );
}
