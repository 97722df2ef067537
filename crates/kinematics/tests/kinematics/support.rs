use std::fmt::Write;

use glam::{Vec3, vec3};
use myosyn_kinematics::{AXES, DIGITS, Native, Repeatability, Report, Similarity, Trajectories};

/// A time, the motor's position and the fingertips.
pub type Sample = (f64, f32, [Vec3; 5]);

/// A hand whose fingertips go in straight lines, which interpolation follows exactly.
pub fn tips(motor: f32) -> [Vec3; 5] {
    std::array::from_fn(|digit| match digit {
        0 => vec3(70.0 - 40.0 * motor, -30.0, 60.0 + 20.0 * motor),
        _ => vec3(
            50.0 - 20.0 * digit as f32,
            -70.0 * motor,
            180.0 - 90.0 * motor,
        ),
    })
}

/// Closes and opens at a steady speed in an even number of intervals.
pub fn cycle(
    duration_s: f64,
    intervals: usize,
    mut hand: impl FnMut(f32) -> [Vec3; 5],
) -> Vec<Sample> {
    let sample = |index: usize| {
        let share = index as f64 / intervals as f64;
        let motor = (1.0 - (2.0 * share - 1.0).abs()) as f32;
        (share * duration_s, motor, hand(motor))
    };
    (0..=intervals).map(sample).collect()
}

pub fn csv(trials: &[Vec<Sample>]) -> String {
    let mut text = String::from("trial,time_s,motor");
    for digit in DIGITS {
        text.extend(AXES.map(|axis| format!(",{digit}_{axis}_mm")));
    }
    for (number, samples) in (1..).zip(trials) {
        for (time_s, motor, tips) in samples {
            _ = write!(text, "\n{number},{time_s},{motor}");
            text.extend(tips.map(|tip| format!(",{},{},{}", tip.x, tip.y, tip.z)));
        }
    }
    text
}

pub fn read(text: &str) -> Trajectories {
    Trajectories::from_csv(text.as_bytes(), None).expect("trajectories")
}

pub fn similarity(hand: &Trajectories, native: &Trajectories) -> Similarity {
    let report = Report::of_grasps(hand, Some(Native::Recorded(native))).expect("a report");
    report.similarity.expect("a similarity")
}

pub fn repeatability(hand: &Trajectories) -> Repeatability {
    let report = Report::of_cycles(hand).expect("a report");
    report.repeatability.expect("a repeatability")
}

#[track_caller]
pub fn assert_near(found: f32, expected: f32, tolerance: f32) {
    let is_near = (found - expected).abs() <= tolerance;
    assert!(is_near, "{found} is not within {tolerance} of {expected}");
}
