//! Every export of motor units is read back.

use myosyn_formats::{
    Import, TrainsError,
    export::{MotorUnit, MotorUnits, UnitsFormat, write_units},
    read_trains,
};
use rand::RngExt;

use crate::support::{any_import, random};

/// The units are numbered 2, 4, 6 and so on.
fn exported(
    import: &Import,
    trains: &[Vec<usize>],
    format: UnitsFormat,
    is_alone: bool,
) -> Vec<u8> {
    let unit = |(index, train): (usize, &Vec<usize>)| MotorUnit {
        number: 2 * index + 2,
        discharges: train.clone(),
        silhouette: 0.9,
        grid: None,
        source: Vec::new(),
    };
    let units = MotorUnits {
        name: r#"a "FSAMP" "MUPULSES": name"#,
        sample_rate_hz: import.recording.montage().sample_rate_hz,
        sample_count: import.recording.emg().nrows(),
        simulated: false,
        units: trains.iter().enumerate().map(unit).collect(),
        recording: (!is_alone || format.needs_recording()).then_some(import),
    };
    let mut bytes = Vec::new();
    write_units(&units, format, &mut bytes).expect("they fit the format");
    bytes
}

#[test]
fn any_units_survive_every_format() {
    let cases = [
        vec![vec![0, 7, 19], vec![3], vec![1, 2]],
        vec![vec![5, 11]],
        vec![vec![4], vec![]],
        vec![vec![], vec![]],
        vec![vec![]],
        vec![],
    ];
    for (seed, trains) in (0..24).zip(cases.iter().cycle()) {
        let import = any_import(&mut random(seed), 100);
        let rate_hz = import.recording.montage().sample_rate_hz;
        for &format in UnitsFormat::ALL {
            // MUedit can open no unit without discharges, and no file without units.
            let is_muedit = format == UnitsFormat::Muedit;
            if is_muedit && trains.iter().all(Vec::is_empty) {
                continue;
            }
            let place = format!("{format:?}, {trains:?}");
            let back = read_trains(&exported(&import, trains, format, seed < 12)).expect(&place);
            let mut wanted = trains.clone();
            wanted.retain(|train| (format != UnitsFormat::Csv && !is_muedit) || !train.is_empty());
            assert_eq!(back.discharges, wanted, "{place}");
            let is_untimed = format == UnitsFormat::Csv && wanted.is_empty();
            assert!(
                back.suits(rate_hz) && (is_untimed || back.sample_rate_hz == rate_hz),
                "{place}"
            );
            let numbers = (1..=wanted.len()).map(|place| 2 * place).collect();
            assert_eq!(back.numbers, (!format.needs_recording()).then_some(numbers));
        }
    }
}

#[test]
fn a_table_may_have_been_through_a_spreadsheet() {
    let text = "\u{feff}sample;time_s;unit\r\n100;0,05;7\r\n50;0,025;3\r\n20;0,01;7\r\n";
    let trains = read_trains(text.as_bytes()).unwrap();
    assert_eq!(trains.discharges, [vec![20, 100], vec![50]]);
    assert_eq!(
        (trains.sample_rate_hz, trains.numbers),
        (2000.0, Some(vec![7, 3]))
    );
    let faulty = read_trains(b"unit,sample,time_s\n1,-4,0.1\n");
    assert_eq!(faulty, Err(TrainsError::BadDischarges));
}

#[test]
fn damage_makes_no_panic_and_no_other_units_from_gzip() {
    let (random, trains) = (&mut random(1), [vec![1, 5], vec![9]]);
    let import = any_import(random, 40);
    for &format in UnitsFormat::ALL {
        let whole = exported(&import, &trains, format, true);
        for _ in 0..500 {
            let mut bytes = whole.clone();
            bytes[random.random_range(0..whole.len())] = random.random();
            bytes.truncate(random.random_range(0..3 * whole.len()));
            if let (Ok(back), UnitsFormat::Openhdemg) = (read_trains(&bytes), format) {
                assert_eq!(back.discharges, trains);
            }
        }
    }
}
