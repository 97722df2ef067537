//! Fitts' law.

use myosyn_training::{Kind, Outcome, TaskSettings, assessments::fitts::FittsResult};

use crate::support::{STEP_S, abilities, assert_near, play_with, reach, value};

fn result(outcome: &Outcome) -> &FittsResult {
    let Outcome::Fitts(result) = outcome else {
        panic!("another test")
    };
    result
}

/// The mean of log2(D / W + 1) over 0.4, 0.6 and 0.8 by 0.2, 0.3 and 0.4.
fn mean_difficulty_bits() -> f32 {
    let ratios: [f32; 9] = [3., 4., 5., 7. / 3., 3., 11. / 3., 2., 2.5, 3.];
    ratios.iter().product::<f32>().log2() / 9.0
}

#[test]
fn arriving_after_half_a_second_gives_twice_the_mean_difficulty() {
    for motion_count in [1, 3] {
        let jump = |target, step| if step < 8 { [0.0; 2] } else { target };
        let outcome = reach(Kind::Fitts, motion_count, jump);
        assert_near(
            value(&outcome, "throughput_bit_per_s"),
            2.0 * mean_difficulty_bits(),
        );
        assert_near(value(&outcome, "completion_time_s"), 0.5);
        assert_near(value(&outcome, "path_efficiency_percent"), 100.0);
        assert_near(value(&outcome, "overshoots_per_target"), 0.0);
        assert_near(value(&outcome, "success_percent"), 100.0);

        let mut counted = result(&outcome).clone();
        counted.convention.dwell_counts = true;
        let counted = Outcome::Fitts(counted);
        assert_near(
            value(&counted, "throughput_bit_per_s"),
            mean_difficulty_bits(),
        );
        assert!(!counted.summary().is_comparable_with(&outcome.summary()));
    }
}

#[test]
fn a_steady_speed_arrives_at_the_near_edge() {
    let pace = 0.0137;
    let outcome = reach(Kind::Fitts, 3, |[x, y], step| {
        let share = (pace * step as f32 / x.hypot(y)).min(1.0);
        [share * x, share * y]
    });
    for trial in &result(&outcome).trials {
        let step_count = ((trial.target.distance - trial.target.width / 2.0) / pace).ceil();
        assert_near(trial.reach.arrival_s, step_count * STEP_S);
        assert_near(trial.reach.path_length, step_count * pace);
    }
}

#[test]
fn going_round_a_corner_costs_the_two_sides() {
    // By way of the far corner, which no target touches.
    let outcome = reach(
        Kind::Fitts,
        3,
        |target, step| if step == 1 { [1.0; 2] } else { target },
    );
    for trial in &result(&outcome).trials {
        let [x, y] = trial.target.centre;
        let path_length = 2_f32.sqrt() + (1.0 - x).hypot(1.0 - y);
        assert_near(
            trial.reach.efficiency_percent(),
            100.0 * trial.target.distance / path_length,
        );
    }
}

#[test]
fn leaving_restarts_the_dwell_and_is_an_overshoot() {
    // Eight sightings span one step less than the dwell.
    let outcome = reach(Kind::Fitts, 1, |target, step| match step {
        9 | 18 => [0.0; 2],
        _ => target,
    });
    assert_near(value(&outcome, "overshoots_per_target"), 2.0);
    assert_near(value(&outcome, "completion_time_s"), 19.0 * STEP_S);
    assert_near(value(&outcome, "path_efficiency_percent"), 20.0);
}

#[test]
fn the_dwell_must_end_within_the_limit() {
    for (arrival, percent) in [(152, 100.0), (153, 0.0)] {
        let jump = |target, step| if step < arrival { [0.0; 2] } else { target };
        assert_near(
            value(&reach(Kind::Fitts, 3, jump), "success_percent"),
            percent,
        );
    }
}

#[test]
fn the_regression_recovers_a_players_law() {
    let mut result = result(&reach(Kind::Fitts, 3, |target, _| target)).clone();
    for trial in &mut result.trials {
        trial.reach.arrival_s = Some(0.2 + 0.45 * trial.target.difficulty_bits());
    }
    let line = result.regression().unwrap();
    assert_near(line.intercept, 0.2);
    assert_near(line.slope, 0.45);
    assert_near(line.r_squared, 1.0);
}

#[test]
fn a_cursor_that_sits_in_a_target_earns_no_throughput() {
    let settings = TaskSettings::new(Kind::Fitts, 1);
    let (outcome, _) = play_with(&settings, &abilities(1), |_, _| ([0.62; 2], 4));
    assert_eq!(outcome.summary().success_count, 8);
    assert_eq!(value(&outcome, "throughput_bit_per_s"), None);
}
