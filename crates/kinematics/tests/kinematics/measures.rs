use glam::{Quat, Vec3, vec3};
use myosyn_kinematics::{MeasureError, Native, Report};
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

use crate::support::{assert_near, csv, cycle, read, repeatability, similarity, tips};

/// Each subject's activated trials of 30 under the differential controller, from the paper's
/// Table 1: without and with gain modulation.
const TABLE_1: [(&str, [usize; 14]); 2] = [
    (
        "without",
        [29, 20, 26, 2, 24, 11, 30, 5, 0, 0, 25, 27, 19, 30],
    ),
    ("with", [30, 21, 27, 1, 28, 5, 30, 0, 0, 0, 28, 28, 16, 30]),
];

#[test]
fn activation_gives_the_means_of_the_papers_table() {
    let mut text = String::from("condition,trial,time,motor\n");
    for (condition, subjects) in TABLE_1 {
        for (subject, activated) in subjects.into_iter().enumerate() {
            for trial in 0..30 {
                // Reaching the threshold counts, and so does a hand that opens again.
                let peak = if trial < activated { 0.25 } else { 0.2499 };
                for (time_s, motor) in [0.0, peak, 0.0].into_iter().enumerate() {
                    text += &format!("{condition},{subject}-{trial},{time_s},{motor}\n");
                }
            }
        }
    }
    let activation = Report::of_grasps(&read(&text), None)
        .unwrap()
        .activation
        .unwrap();
    let [without, with] = &activation.conditions[..] else {
        panic!("two conditions");
    };
    for (rate, printed) in [
        (&activation.overall, 58.57),
        (without, 59.05),
        (with, 58.09),
    ] {
        assert_near(rate.rate_percent.unwrap(), printed, 0.01);
    }
}

#[test]
fn a_hand_that_begins_closed_is_left_out_and_the_crossing_is_timed() {
    let hand = read("trial,time,motor\na,10,0.05\na,12,0.85\nb,0,0.3\nb,1,0.9\nc,0,0\nc,1,0.1");
    let report = Report::of_grasps(&hand, None).unwrap();
    let activation = report.activation.unwrap();
    assert_eq!(activation.overall.rate_percent, Some(50.0));
    assert_near(activation.trials[0].time_s.unwrap(), 0.5, 1e-6);
    assert!(activation.trials[1].activated.is_none() && report.warnings[0].contains("1 of the 3"));
}

#[test]
fn similarity_is_blind_to_size_place_rate_and_duration() {
    let hand = read(&csv(&[cycle(2.0, 40, tips)]));
    let mut random = Pcg32::seed_from_u64(2);
    for _ in 0..20 {
        let (scale, shift) = (
            random.random_range(0.5..2.0_f32),
            Vec3::from(random.random::<[f32; 3]>()),
        );
        let (duration_s, intervals) = (random.random_range(0.5..9.0), random.random_range(1..90));
        let moved = |motor| tips(motor).map(|tip| scale * tip + 300.0 * shift);
        let native = read(&csv(&[cycle(duration_s, 2 * intervals, moved)]));
        assert_near(similarity(&hand, &native).index, 1.0, 1e-6);
    }
}

#[test]
fn a_turn_in_the_plane_of_the_fingertips_gives_its_cosine() {
    let flat = |motor| tips(motor).map(|tip| tip.with_y(0.0));
    let hand = read(&csv(&[cycle(2.0, 40, flat)]));
    for turn_rad in [0.3_f32, 1.0, 2.5] {
        let turn = Quat::from_rotation_y(turn_rad);
        let all = |motor| flat(motor).map(|tip| turn * tip);
        let found = similarity(&hand, &read(&csv(&[cycle(3.0, 90, all)])));
        for index in found.course.into_iter().chain([found.index]) {
            assert_near(index, turn_rad.cos(), 1e-5);
        }
        let ring_alone = |motor| {
            let mut tips = flat(motor);
            tips[3] = tips[0] + turn * (tips[3] - tips[0]);
            tips
        };
        let found = similarity(&hand, &read(&csv(&[cycle(3.0, 90, ring_alone)])));
        assert_near(found.fingers[2], turn_rad.cos(), 1e-5);
        assert_near(found.index, (3.0 + turn_rad.cos()) / 4.0, 1e-5);
    }
}

#[test]
fn a_left_hand_is_like_a_right_one_once_mirrored() {
    let hand = read(&csv(&[cycle(2.0, 40, tips)]));
    let left = read(&csv(&[cycle(2.0, 40, |motor| {
        tips(motor).map(|tip| tip.with_y(-tip.y))
    })]));
    assert!(similarity(&hand, &left).index < 0.95);
    assert_near(similarity(&hand, &left.mirrored()).index, 1.0, 1e-6);
}

#[test]
fn trials_are_paired_by_name_and_only_activated_ones_count() {
    let inverted = |motor| tips(motor).map(|tip| -tip);
    let mut idle = cycle(2.0, 4, tips);
    idle.iter_mut().for_each(|sample| sample.1 *= 0.2);
    let hand = read(&csv(&[
        cycle(2.0, 4, tips),
        idle,
        cycle(2.0, 4, inverted),
        cycle(2.0, 4, tips),
    ]));
    let natives = csv(&[
        cycle(1.0, 8, tips),
        cycle(1.0, 8, inverted),
        cycle(1.0, 8, inverted),
    ]);
    let report = Report::of_grasps(&hand, Some(Native::Recorded(&read(&natives)))).unwrap();
    let found = report.similarity.unwrap();
    assert_eq!(
        found
            .trials
            .iter()
            .map(|each| &each.trial)
            .collect::<Vec<_>>(),
        ["1", "3"]
    );
    assert_near(found.index, 1.0, 1e-6);
    assert!(report.warnings[0].contains("leaves out 1"));

    let strangers = read(&natives.replace('\n', "\nother "));
    let unpaired = Report::of_grasps(&hand, Some(Native::Recorded(&strangers)));
    assert_eq!(unpaired, Err(MeasureError::Unpaired));
}

#[test]
fn known_offsets_give_their_rmsd_whatever_the_speed() {
    let offset = |by_mm: f32| {
        move |motor| {
            let mut tips = tips(motor);
            tips[2] += vec3(by_mm, 0.0, -2.0 * by_mm);
            tips
        }
    };
    let trials = [
        cycle(1.0, 6, offset(0.0)),
        cycle(9.0, 500, offset(1.0)),
        cycle(4.0, 34, offset(5.0)),
    ];
    let found = repeatability(&read(&csv(&trials)));
    // The three lie 2, 1 and 3 from their mean.
    for strokes in [&found.closing, &found.opening] {
        for digit in 0..5 {
            for (axis, factor) in [1.0, 0.0, 2.0].into_iter().enumerate() {
                let factor = if digit == 2 { factor } else { 0.0 };
                assert_near(
                    strokes.largest_rmsd_mm[digit].unwrap()[axis],
                    3.0 * factor,
                    1e-3,
                );
                assert_near(
                    strokes.mean_rmsd_mm[digit].unwrap()[axis],
                    2.0 * factor,
                    1e-3,
                );
            }
        }
        assert_near(
            strokes.paths[2][40].deviation_mm[0],
            (14.0_f32 / 3.0).sqrt(),
            1e-3,
        );
        assert_eq!(
            strokes.worst().map(|(_, digit, axis)| (digit, axis)),
            Some((2, 2))
        );
    }
}

#[test]
fn hysteresis_is_no_lack_of_repeatability_and_one_trial_may_hold_many_cycles() {
    let mut samples = Vec::new();
    for index in 0..=4000 {
        let phase = (index % 1000) as f32 / 500.0;
        // The motor shivers, which must not count as turning round.
        let motor = 1.0 - (phase - 1.0).abs() + 0.003 * (index % 2) as f32;
        let lag = if phase > 1.0 {
            vec3(3.0, 4.0, 0.0)
        } else {
            Vec3::ZERO
        };
        samples.push((f64::from(index), motor, tips(motor).map(|tip| tip + lag)));
    }
    let found = repeatability(&read(&csv(&[samples])));
    assert_eq!(
        (found.closing.stroke_count, found.opening.stroke_count),
        (4, 4)
    );
    assert_near(found.closing.worst().unwrap().0, 0.0, 1e-3);
    assert_near(found.opening.worst().unwrap().0, 0.0, 1e-3);
    assert_near(found.hysteresis_mm[1].unwrap(), 5.0, 1e-3);
}

#[test]
fn marker_noise_is_recovered() {
    let mut random = Pcg32::seed_from_u64(3);
    let mut noisy = |motor| {
        tips(motor)
            .map(|tip| tip + 0.5 * Vec3::from([(); 3].map(|()| random.sample(StandardNormal))))
    };
    // A sample falls on each of the positions compared, so interpolation takes none of it away.
    let trials: Vec<_> = (0..20).map(|_| cycle(2.0, 400, &mut noisy)).collect();
    let found = repeatability(&read(&csv(&trials)));
    for rmsd_mm in found.closing.mean_rmsd_mm.into_iter().flatten().flatten() {
        assert_near(rmsd_mm, 0.5 * (19.0_f32 / 20.0).sqrt(), 0.03);
    }
}

#[test]
fn the_motors_own_spread_is_that_of_its_course() {
    let mut short = cycle(3.0, 10, tips);
    short.iter_mut().for_each(|sample| sample.1 *= 0.8);
    let motor = &repeatability(&read(&csv(&[cycle(2.0, 40, tips), short]))).motor[0];
    // Each differs from the mean by a triangle 10% high.
    assert_near(motor.largest_rmsd_percent, 10.0 / 3_f32.sqrt(), 1e-3);
    assert_near(motor.peak_percent, 90.0, 1e-3);
}

#[test]
fn what_cannot_be_measured_is_refused() {
    let once = read(&csv(&[cycle(2.0, 40, tips)]));
    assert_eq!(Report::of_cycles(&once), Err(MeasureError::TooFewStrokes));
    let index = read("time,index_x,index_y,index_z\n0,30,0,180\n1,30,-70,90");
    assert_eq!(Report::of_cycles(&index), Err(MeasureError::NoMotor));
    assert_eq!(
        Report::of_grasps(&index, None),
        Err(MeasureError::NothingToMeasure)
    );
    let partial = Report::of_grasps(&once, Some(Native::Recorded(&index)));
    assert_eq!(partial, Err(MeasureError::MissingFingertips("native")));
}
