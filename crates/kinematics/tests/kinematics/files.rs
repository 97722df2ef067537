use glam::{Affine3A, Quat, Vec3, vec3};
use myosyn_formats::document::HAND_ASSESSMENT;
use myosyn_kinematics::{MotorRange, Native, Report, Speeds, Sweep, Trajectories};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::{assert_near, csv, cycle, read, repeatability, similarity, tips};

const PLAIN: &str = "trial,time_s,motor,index_x_mm,index_y_mm,index_z_mm\n\
    é,0,0,30,-0.5,180.125\né,0.5,0.25,31,-20,1160\né,1.5,1,32,-70,90\n";

fn problem(text: &str) -> String {
    let read = Trajectories::from_csv(text.as_bytes(), None);
    read.expect_err(text).to_string()
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let continental = PLAIN.replace(',', ";").replace('.', ",");
    let texts = [
        format!("\u{feff}{}", PLAIN.replace('\n', "\r\n")),
        PLAIN.replace('\n', "\r"),
        PLAIN.replace(',', "\t"),
        PLAIN.replace(',', " , ").replace('-', "−"),
        PLAIN.replace('\n', ",,\n\n,,,\n# note\n"),
        PLAIN.replace("1160", "\"1,160\""),
        format!("Session 4, time of day 10:30\n\n{PLAIN}"),
        format!("sep=;\n{}", continental.replace("1160", "1.160")),
        PLAIN.replace("_z_mm\n", "_z\n,[s],-,mm,mm,(mm)\n"),
        continental.replace(';', "\t"),
        "Index Z (cm),Index Y (m),IndexTipX,Motor position (%),Time [ms],TRIAL\n\
         18.0125,-5e-4,30,0,0,é\n116,-0.02,31,25,500,é\n9,-0.07,32,100,1500,é"
            .into(),
    ];
    let wide =
        |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect();
    let encoded: [Vec<u8>; 3] = [
        wide(u16::to_le_bytes, &texts[0]),
        wide(u16::to_be_bytes, &texts[0]),
        wide(u16::to_le_bytes, PLAIN),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let shown = String::from_utf8_lossy(&bytes);
        assert_eq!(
            Trajectories::from_csv(&bytes, None),
            Ok(read(PLAIN)),
            "{shown}"
        );
    }
    assert!(
        read(PLAIN)
            .to_csv()
            .contains("\né,,0.5,0.25,31.000,-20.000,1160.000,0,0\n")
    );
}

#[test]
fn a_code_page_is_guessed_aloud() {
    let bytes: Vec<u8> = PLAIN.chars().map(|letter| letter as u8).collect();
    let hand = Trajectories::from_csv(&bytes, None).unwrap();
    assert_eq!(hand.trials(), read(PLAIN).trials());
    assert!(Report::of_grasps(&hand, None).unwrap().warnings[0].contains("UTF-8"));
}

#[test]
fn bad_files_are_refused_with_the_place_and_the_cause() {
    for (text, expected) in [
        ("", "the header needs time_s"),
        ("PK\u{3}\u{4}\0\0", "save it as CSV"),
        ("time,motor\nmin,%\n0,0\n1,1", "the header needs time_s"),
        ("time,motor\n", "no rows"),
        (
            "time,motor\n0,0\n\n\n1,open",
            "line 5 has \"open\" under motor",
        ),
        ("time,motor\n0,0\n1,inf", "line 3 has \"inf\""),
        ("time,motor\n0,0\n0,5,0,25", "line 3 has more cells"),
        ("time,motor\n0,0\n1,1\n2", "line 4 has fewer cells"),
        ("time,motor,note\n0,0,\"a\n1,1,b", "line 2 is never closed"),
        (
            "time;motor\n0;0.5\n1;0,5",
            "line 2 has a decimal point and line 3",
        ),
        ("time;motor\n0;0\n1,250;1", "\"1,250\" on line 3"),
        ("time,motor\n0,0\n1,1\n0,0", "time on line 4 is not later"),
        ("time,motor\n0,0\n,1", "line 3 has no time"),
        ("trial,time,motor\n1,0,0\n,1,1", "line 3 has no trial"),
        ("trial,time,motor\n1,0,0\n2,1,1", "line 2 has only that row"),
        ("time,motor\n0,\n1,NaN", "no motor position"),
        ("time,motor\n0,0\n1,4000", "line 3 reads 4000"),
        ("time,motor_ticks\n0,0\n1,1", "motor_ticks does not say"),
        ("time,time_ms,motor\n0,0,0", "time and time_ms"),
        ("time,ring_x,ring_y\n0,0,0", "ring lacks"),
        (
            "time,motor,palm_top_x,palm_top_y,palm_top_z\n0,0,1,1,1\n1,1,1,1,1",
            "palm's frame needs",
        ),
    ] {
        assert!(problem(text).contains(expected), "{}", problem(text));
    }
}

#[test]
fn a_motor_in_other_units_is_read_by_its_range() {
    let text = b"time,motor_ticks\n0,19000\n1,15000\n2,3000";
    let read = |open, closed| Trajectories::from_csv(text, Some(MotorRange(open, closed)));
    assert_eq!(
        read(19e3, 3e3).unwrap().trials()[0].motor(),
        [0.0, 0.25, 1.0]
    );
    let warnings = |closed| {
        Report::of_grasps(&read(0.0, closed).unwrap(), None)
            .unwrap()
            .warnings
    };
    assert!(warnings(2e6)[0].contains("hardly") && warnings(2e5).is_empty());
    assert!(read(5.0, 5.0).is_err() && read(0.0, f64::NAN).is_err());
}

#[test]
fn gaps_are_bridged_in_time_and_reported() {
    let hand = read(
        "time,motor,ring_x,ring_y,ring_z,colour\n0,0,,,,red\n1,NA,10,20,30,red\n2,0.2,0,0,0,red\n\
         4,0.4,7,NaN,7,red\n5,0.5,50,20,-10,red",
    );
    let rows = [
        "0,0,10.000,20.000,30.000",
        "1,0.1,10.000,20.000,30.000",
        "2,0.2,20.000,20.000,20.000",
        "4,0.4,40.000,20.000,0.000",
    ];
    assert!(
        rows.iter().all(|row| hand.to_csv().contains(row)),
        "{}",
        hand.to_csv()
    );
    let warnings = Report::of_grasps(&hand, None).unwrap().warnings;
    assert!(
        warnings[0].ends_with("colour") && warnings[1].contains("10 in all, over at most 4.00 s")
    );
}

#[test]
fn markers_on_the_palm_take_out_the_arms_movement() {
    let palm = [
        vec3(25.0, 0.0, 0.0),
        vec3(-25.0, 0.0, 0.0),
        vec3(6.0, 0.0, 40.0),
    ];
    let arm = |time_s: f64| {
        let turn = Quat::from_scaled_axis(vec3(0.4, -1.0, 0.7) * time_s as f32);
        Affine3A::from_rotation_translation(turn, Vec3::splat(200.0 * time_s as f32))
    };
    let mut samples = cycle(2.0, 20, tips);
    for (time_s, _, tips) in &mut samples {
        *tips = tips.map(|tip| arm(*time_s).transform_point3(tip));
    }
    let in_the_room = csv(std::slice::from_ref(&samples));
    let mut lines: Vec<String> = in_the_room.lines().map(String::from).collect();
    for (name, marker) in ["thumb", "little", "top"].into_iter().zip(palm) {
        lines[0] += &format!(",palm_{name}_x,palm_{name}_y,palm_{name}_z");
        for (line, (time_s, ..)) in lines[1..].iter_mut().zip(&samples) {
            let Vec3 { x, y, z } = arm(*time_s).transform_point3(marker);
            *line += &format!(",{x},{y},{z}");
        }
    }
    let (still, moving) = (read(&csv(&[cycle(2.0, 20, tips)])), read(&lines.join("\n")));
    assert!(similarity(&still, &read(&in_the_room)).index < 0.7);
    assert_near(similarity(&still, &moving).index, 1.0, 1e-5);
    assert!(moving.to_csv().contains(",1,1,30.000,-30.000,80.000,"));
}

#[test]
fn exported_trajectories_measure_the_same_and_keep_their_marks() {
    let swept = Sweep::new(Speeds::Short, 1.0, f32::INFINITY).on_virtual_hand(0.5);
    let again = read(&swept.to_csv()).with_fingertips(None);
    let report = Report::of_cycles(&again).unwrap();
    assert!(report.simulated && report.fingertips_modelled && report.warnings.is_empty());
    let [before, after] = [&swept, &again].map(|hand| repeatability(hand).opening.worst().unwrap());
    assert_near(after.0, before.0, 1e-3);
}

#[test]
fn names_never_become_formulas() {
    let hand = read("trial,condition,time,motor\n=1+1,@x;-y,0,0\n=1+1,@x;-y,1,1");
    for table in [
        hand.to_csv(),
        Report::of_grasps(&hand, None).unwrap().to_csv(),
    ] {
        assert!(table.contains("'=1+1") && table.contains("\"'@x;'-y\""));
        assert!(
            !table
                .split([',', ';', '\n'])
                .any(|cell| cell.starts_with(['=', '@']))
        );
    }
    assert!(read(&hand.to_csv()).to_csv().contains("\n'=1+1,"));
}

#[test]
fn damaged_files_give_an_error_or_a_result_that_reopens() {
    let whole = csv(&[
        cycle(2.0, 6, tips),
        cycle(1.0, 4, tips),
        cycle(3.0, 2, tips),
    ])
    .into_bytes();
    let (mut random, mut measured_count) = (Pcg32::seed_from_u64(4), 0);
    let letters = b",,\n\n\"0019e-.;\t \xff";
    for _ in 0..1500 {
        let mut bytes = whole.clone();
        for _ in 0..random.random_range(1..4) {
            let at = random.random_range(0..bytes.len());
            bytes[at] = letters[random.random_range(0..letters.len())];
        }
        let Ok(hand) = Trajectories::from_csv(&bytes, None) else {
            continue;
        };
        let reports = [
            Report::of_cycles(&hand),
            Report::of_grasps(&hand, Some(Native::Model)),
        ];
        for report in reports.into_iter().flatten() {
            // A NaN would come back as an error or as nothing.
            let text = HAND_ASSESSMENT.write(&report).unwrap();
            assert_eq!(HAND_ASSESSMENT.read(text.as_bytes()), Ok(report));
            measured_count += 1;
        }
    }
    assert!(measured_count > 200);
}

#[test]
fn trajectories_that_version_1_saved_open_whole() {
    let saved = include_str!("../fixtures/trajectories-1.csv");
    assert_eq!(read(saved).to_csv(), saved);
}

/// The fixtures stand for what users have stored. They are never written again.
#[test]
fn version_1_of_a_result_still_opens() {
    let open = |bytes| HAND_ASSESSMENT.read::<Report>(bytes).unwrap();
    let grasps = open(include_bytes!("../fixtures/grasps-1.json"));
    assert_eq!(grasps.activation.unwrap().overall.rate_percent, Some(50.0));
    assert!(grasps.similarity.unwrap().native_modelled);
    let cycles = open(include_bytes!("../fixtures/cycles-1.json"));
    assert_near(
        cycles.repeatability.unwrap().closing.worst().unwrap().0,
        1.0,
        1e-3,
    );
}
