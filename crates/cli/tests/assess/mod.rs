//! `myosyn assess`

use myosyn_formats::read_variable;
use serde_json::Value;

use crate::support::Folder;

fn printed(folder: &Folder, line: &str) -> Value {
    serde_json::from_str(&folder.run(line).0).expect("JSON")
}

#[test]
fn a_sweep_is_saved_and_measured_again() {
    let folder = Folder::new();
    folder.run("assess sweep --speeds short --out r.json --table r.csv --trajectories t.csv");
    let (swept, read) = (
        folder.json("r.json"),
        printed(&folder, "assess cycles t.csv"),
    );
    assert!(swept["hand"] == "virtual" && read["hand"] == "imported" && read["simulated"] == true);
    let [before, after] = [swept, read].map(|report| {
        assert_eq!(report["repeatability"]["opening"]["stroke_count"], 12);
        (report["repeatability"]["opening"]["largest_rmsd_mm"][1][2].as_f64()).unwrap()
    });
    assert!(before > 1.0 && (before - after).abs() < 1e-3);
    let table = String::from_utf8(folder.read("r.csv")).unwrap();
    assert!(table.contains(&format!("largest_rmsd_mm,,,opening,index,z,{before},1,1\n")));

    let index = |flag: &str| {
        let report = printed(
            &folder,
            &format!("assess grasps t.csv --native t.csv{flag}"),
        );
        report["similarity"]["index"].as_f64().unwrap()
    };
    assert!(index("") > 0.9999 && index(" --mirror") < 0.95);
    let (_, error) = folder.ends_with(1, "assess cycles t.csv --trajectories t.csv");
    assert!(error.contains("would be overwritten"));
}

#[test]
fn a_motor_in_ticks_needs_its_range() {
    let folder = Folder::new();
    folder.write("t.csv", b"time,motor\n0,-4000\n1,0");
    let (_, error) = folder.ends_with(1, "assess grasps t.csv");
    assert!(error.contains("t.csv") && error.contains("line 2") && error.contains("--motor-range"));
    let report = printed(&folder, "assess grasps t.csv --motor-range -4000,6000");
    assert_eq!(report["activation"]["trials"][0]["peak_percent"], 40.0);
}

#[test]
fn replayed_commands_are_scored_cue_by_cue() {
    let folder = Folder::new();
    folder.run("simulate --preset armband --postures 4,5 --repetitions 2 --out take.mat");
    let labels = read_variable(&folder.read("take.mat"), "restimulus").unwrap();
    // Motion 4 closes the second motor past the threshold, and motion 5 stays short of it.
    let mut commands = String::from("sample,motion,motor_1,motor_2\n");
    for sample in (12..labels.nrows()).step_by(13) {
        let closure = [0.0, 0.3, 0.2][(labels[[sample, 0]] as usize).saturating_sub(3)];
        commands += &format!("{sample},0,0.0,{closure}\n");
    }
    folder.write("commands.csv", commands.as_bytes());
    let report = printed(&folder, "assess commands commands.csv take.mat");
    let activation = &report["activation"];
    assert!(report["simulated"] == true && activation["overall"]["counted"] == 4);
    assert_eq!(activation["conditions"][0]["rate_percent"], 100.0);
    assert_eq!(activation["conditions"][1]["rate_percent"], 0.0);
    let chosen = printed(&folder, "assess commands commands.csv take.mat --motions 5");
    assert_eq!(chosen["trial_count"], 2);
    let (_, error) = folder.ends_with(1, "assess commands commands.csv take.mat --motions 6");
    assert!(error.contains("never cues motion 6"));

    folder.run("calibrate take.mat --method muscle-synergy --out calibration.json");
    folder.run("replay calibration.json take.mat --out replayed.csv");
    let report = printed(&folder, "assess commands replayed.csv take.mat");
    assert_eq!(report["activation"]["overall"]["activated"], 4);
    folder.write(
        "cut.csv",
        b"sample,motion,motor_1,motor_2\n12,0,0,0\n25,0,0,0\n",
    );
    let (_, error) = folder.ends_with(1, "assess commands cut.csv take.mat");
    assert!(error.contains("give the recording that was replayed"));
}
