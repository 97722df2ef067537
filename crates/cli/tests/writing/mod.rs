//! No result takes the place of something that the user did not mean to lose.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use serde_json::Value;

use crate::support::Folder;

const BIDS: &str = "convert grid.mat --to bids --task a --out set";
const PLAIN: &str = "convert plain.csv --rate 100 --to bids --task a --out set";
const STEM: &str = "set/sub-01/emg/sub-01_task-a";

/// With a recording that has a grid and cues, one that has neither, and the first one's units.
fn prepared() -> (Folder, PathBuf) {
    let folder = Folder::new();
    folder.write("grid.mat", include_bytes!("../fixtures/recording-1.mat"));
    folder.write("units.json", include_bytes!("../fixtures/units-1.json"));
    folder.write(
        "plain.csv",
        format!("a,b\n{}", "1,-2\n-3,5\n".repeat(50)).as_bytes(),
    );
    let root = folder.command("").get_current_dir().map(PathBuf::from);
    (folder, root.expect("its own folder"))
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut all = BTreeMap::new();
    for path in fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|each| each.path())
    {
        all.extend(files(&path));
        all.extend(fs::read(&path).map(|bytes| (path, bytes)));
    }
    all
}

#[track_caller]
fn assert_refused((folder, root): &(Folder, PathBuf), line: &str, cause: &str) {
    let before = files(root);
    let (_, error) = folder.ends_with(1, line);
    assert!(error.contains(cause), "{line}: {error}");
    assert!(files(root) == before, "{line} changed a file");
}

#[test]
fn a_second_recording_becomes_a_run_and_shares_no_sidecar() {
    let place @ (folder, root) = &prepared();
    let info = |name: &str| folder.run(&format!("info {STEM}_{name}emg.bdf --json")).0;
    folder.run(BIDS);
    let (first, before) = (info(""), files(root));
    assert_refused(place, PLAIN, "give --run 2");
    assert_refused(place, &format!("{PLAIN} --run 1"), "is there already");

    let (_, told) = folder.run(&format!("{PLAIN} --run 2"));
    assert!(told.contains("now run 1"), "{told}");
    let after = files(root);
    assert!(
        before
            .values()
            .all(|old| after.values().any(|new| new == old))
    );
    assert_eq!(info("run-1_"), first);
    let second: Value = serde_json::from_str(&info("run-2_")).unwrap();
    assert_eq!(
        [&second["grids"], &second["annotations"]],
        [&Value::Array(vec![]); 2]
    );

    folder.run(BIDS);
    assert_eq!(info("run-3_"), first);
    assert!(
        after
            .iter()
            .all(|(path, old)| fs::read(path).is_ok_and(|new| new == *old))
    );
    assert_refused(place, &format!("{BIDS} --run 2"), "is there already");
}

#[test]
fn a_data_set_is_left_alone_where_sidecars_would_be_shared() {
    for (other, line, cause) in [
        ("set/task-a_events.tsv", PLAIN, "describe this recording"),
        (
            "set/sub-01/emg/sub-01_electrodes.tsv",
            BIDS,
            "describe this recording",
        ),
        (
            "set/sub-01/emg/sub-01_task-a_channels.tsv",
            BIDS,
            "describe this recording",
        ),
        (
            "set/sub-01/emg/sub-01_task-a_acq-b_emg.edf",
            BIDS,
            "sidecars would be taken",
        ),
        (
            "set/sub-01/emg/sub-01_task-a_emg.edf",
            BIDS,
            "is there already",
        ),
        ("set.zip", &format!("{BIDS}.zip"), "is there already"),
    ] {
        let place = prepared();
        fs::create_dir_all(place.1.join("set/sub-01/emg")).unwrap();
        place.0.write(other, b"kept");
        assert_refused(&place, line, cause);
    }
    let place = prepared();
    place.0.run(PLAIN);
    (place.0).write(
        "set/sub-01/sub-01_scans.tsv",
        b"filename\nemg/sub-01_task-a_emg.bdf\n",
    );
    assert_refused(&place, &format!("{PLAIN} --run 2"), "depend on its name");
}

#[test]
fn no_command_replaces_a_read_only_file() {
    let place @ (folder, root) = &prepared();
    folder.write("kept.csv", b"kept");
    let mut permissions = fs::metadata(root.join("kept.csv")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(root.join("kept.csv"), permissions).unwrap();
    for start in [
        "convert grid.mat --out",
        "export units.json --out",
        "decompose grid.mat --out",
        "decode units.json grid.mat --out",
        "edit units.json grid.mat --out",
        "calibrate grid.mat --method pattern --out",
        "recalibrate hand.json grid.mat --out",
        "replay hand.json grid.mat --out",
        "simulate --out",
        "assess sweep --table",
    ] {
        assert_refused(place, &format!("{start} kept.csv"), "read-only");
    }
}

#[test]
fn what_is_read_with_an_input_is_not_replaced() {
    let place @ (folder, _) = &prepared();
    folder.run(PLAIN);
    folder.write("r.hea", b"r 1 100\nsamples.dat 16\n");
    folder.write("samples.dat", b"kept");
    folder.write("r.dat", b"kept");
    let recording = &*format!("{STEM}_emg.bdf");
    for (input, out, cause) in [
        (recording, &*format!("{STEM}_emg.json"), "belongs to"),
        (recording, &format!("{STEM}_channels.tsv"), "belongs to"),
        (recording, "set/task-a_events.tsv", "belongs to"),
        (recording, "set/dataset_description.json", "belongs to"),
        ("set", recording, "input folder"),
        ("set", &format!("{STEM}_emg.json"), "input folder"),
        ("r.hea", "samples.dat", "belongs to"),
        ("r.dat", "r.hea", "belongs to"),
    ] {
        assert_refused(
            place,
            &format!("convert {input} --to csv --out {out}"),
            cause,
        );
        assert_refused(place, &format!("decompose {input} --out {out}"), cause);
    }
    // Any other file may be written beside them, and again.
    for _ in 0..2 {
        folder.run(&format!("convert {recording} --out {STEM}.csv"));
    }
}

#[cfg(unix)]
#[test]
fn links_lead_to_no_input_either() {
    use std::os::unix::fs::symlink;

    let place @ (folder, root) = &prepared();
    folder.run(PLAIN);
    let sidecar = root.join(format!("{STEM}_channels.tsv"));
    symlink(&sidecar, root.join("soft.csv")).unwrap();
    fs::hard_link(&sidecar, root.join("hard.csv")).unwrap();
    fs::hard_link(root.join("grid.mat"), root.join("twin.mat")).unwrap();
    symlink("../plain.csv", root.join("set/annexed.csv")).unwrap();
    symlink("..", root.join("set/sub-01/loop")).unwrap();
    symlink("new.csv", root.join("ahead.csv")).unwrap();
    for out in ["soft.csv", "hard.csv"] {
        assert_refused(
            place,
            &format!("convert {STEM}_emg.bdf --out {out}"),
            "belongs to",
        );
    }
    assert_refused(place, "convert grid.mat --out twin.mat", "is an input");
    assert_refused(place, "convert set --out plain.csv", "input folder");
    assert_refused(
        place,
        "assess sweep --out ahead.csv --table ./new.csv",
        "one file",
    );
    folder.run("convert set --out ahead.csv");
    assert!(root.join("ahead.csv").is_symlink() && root.join("new.csv").is_file());
}

#[test]
fn every_export_of_units_compares_as_the_units_do() {
    let (folder, _) = prepared();
    // The second unit then keeps its number, and is the first in the list.
    folder.run(r#"edit units.json grid.mat --edit {"delete":{"train":0}} --out edited.json"#);
    folder.write("units.json", &folder.read("edited.json"));
    let compared =
        |name: &str, flag: &str| folder.run(&format!("compare {name} units.json{flag}")).0;
    for (inputs, name) in [
        ("units.json", "out.csv"),
        ("units.json", "out.mat"),
        ("units.json grid.mat", "out.mat"),
        ("units.json grid.mat", "out.json"),
    ] {
        folder.run(&format!("export {inputs} --out {name}"));
        // openhdemg has no place for the units' numbers, which only the table shows.
        let flag = if name == "out.json" { " --json" } else { "" };
        assert_eq!(compared(name, flag), compared("units.json", flag), "{name}");
    }
}
