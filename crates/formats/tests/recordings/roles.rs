//! Which columns are EMG, by their names and their values together.

use myosyn_formats::{Description, Role, describe};
use rand::{RngExt, seq::SliceRandom};

use crate::support::{assert_warns, choices, described, random, roles, table};

/// A table of these columns, each with values of the kind after its `=`.
fn text(columns: &str, seed: u64) -> String {
    let columns: Vec<_> = columns
        .split(',')
        .map(|column| column.split_once('=').unwrap_or((column, "emg")))
        .collect();
    let names: Vec<&str> = columns.iter().map(|(name, _)| *name).collect();
    let random = std::cell::RefCell::new(random(seed));
    let header = if names.concat().is_empty() {
        String::new()
    } else {
        names.join(",")
    };
    table(&header, 1200, |row| {
        let cell = |(index, &(_, kind)): (usize, &(&str, &str))| {
            let noise: f64 = random.borrow_mut().random_range(-1.0..1.0);
            let value = match kind {
                "emg" => 40.0 * noise,
                "envelope" => 2.0 + ((row + 90 * index) as f64 / 50.0).sin() + noise / 1000.0,
                "slow" => 30.0 * (row as f64 / 150.0).sin() + noise / 10.0,
                "count" => row as f64,
                "zero" => 0.0,
                "status" => 192.0 + (row / 500 % 2) as f64,
                "sparse" if row % 10 > 0 => return String::new(),
                "sparse" | "tiny" => noise / 100.0,
                "pulse" => -f64::from(row % 97 == 0),
                gravity => gravity.parse::<f64>().expect("a kind") + noise / 50.0,
            };
            format!("{value:.4}")
        };
        columns
            .iter()
            .enumerate()
            .map(cell)
            .collect::<Vec<_>>()
            .join(",")
    })
}

fn found(columns: &str) -> Description {
    described(text(columns, 1))
}

#[test]
fn names_and_values_decide_together_and_say_so_where_they_differ() {
    for (columns, wanted, warning) in [
        (
            "Thumb,Index,Middle",
            "emg emg emg",
            "\"Index\" will be used as EMG",
        ),
        ("Index=count,Thumb,Middle", "counter emg emg", ""),
        ("Semitendinoso,Vasto Medial,EMG Biceps", "emg emg emg", ""),
        (
            "Oben,Unten,EMG links",
            "emg emg emg",
            "\"Oben\", \"Unten\" will be used as EMG too",
        ),
        ("EMG1,EMG2,FDS", "emg emg emg", ""),
        (
            "EMG1,EMG2,Grip",
            "emg emg auxiliary",
            "\"Grip\" could not be placed",
        ),
        (
            "EMG,Other thing=tiny",
            "emg auxiliary",
            "could not be placed",
        ),
        (
            "Left,Handle=slow,Right",
            "emg auxiliary emg",
            "\"Handle\" will be kept as auxiliary",
        ),
        (
            "Left,Mode=status,Gate=pulse,Probe=sparse,Right,Up",
            "emg auxiliary auxiliary auxiliary emg emg",
            "too seldom",
        ),
        (
            "Left,-=zero,Right",
            "emg ignored emg",
            "\"-\" will be left out for never changing",
        ),
        (
            ",,=0.02,=0.4,=0.9",
            "emg emg motion motion motion",
            "show gravity",
        ),
        (
            "P=-0.3,Q=9.7,R=1.1,Left",
            "motion motion motion emg",
            "show gravity",
        ),
        (
            "Left,Right,Wrist X,Wrist Y,Wrist Z",
            "emg emg motion motion motion",
            "axes of one sensor",
        ),
        ("X,Y,Z", "emg emg emg", ""),
        (
            ",,,=slow,=zero,=zero",
            "emg emg emg auxiliary ignored ignored",
            "never changing",
        ),
        // A dead electrode keeps its place, or the others would be renumbered.
        (
            "emg1,emg2=zero,Biceps=zero",
            "emg emg emg",
            "\"emg2\", \"Biceps\" will be used as EMG by name",
        ),
        (",=zero,=slow,,", "emg emg emg emg emg", "by name or place"),
        (
            ",,,,,,,=zero",
            "emg emg emg emg emg emg emg emg",
            "by name or place",
        ),
        (
            "A=envelope,B=envelope,C=envelope,D=envelope,E",
            "emg emg emg emg emg",
            "",
        ),
    ] {
        let description = found(columns);
        assert_eq!(roles(&description), wanted, "{columns}");
        match warning {
            "" => assert_eq!(description.warnings, [""; 0], "{columns}"),
            _ => assert_warns(&description.warnings, warning),
        }
    }
}

#[test]
fn the_electrodes_are_found_in_any_order_among_other_columns() {
    for seed in 0..20 {
        let mut columns = [
            "Index",
            "Ring",
            "Gamma",
            "EMG thumb",
            "Lever=slow",
            "Spare=zero",
            "Gate=pulse",
            "Probe=sparse",
            "Number=count",
        ];
        columns.shuffle(&mut random(seed));
        let description = described(text(&columns.join(","), seed));
        let emg: Vec<&str> = description
            .with_role(Role::Emg)
            .map(|column| &*column.name)
            .collect();
        assert_eq!(
            emg,
            columns
                .into_iter()
                .filter(|column| !column.contains('='))
                .collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_users_word_holds_and_changes_no_other_column() {
    let text = text("Left,Handle=slow,Spare=zero,Right", 1);
    let corrected = choices(|choices| {
        choices.roles = vec![("Handle".into(), Role::Emg), ("1".into(), Role::Force)];
    });
    assert_eq!(
        roles(&describe(&text, &corrected).unwrap()),
        "force emg ignored emg"
    );
}
