//! Target Achievement Control.

use myosyn_training::{Kind, Outcome, assessments::achievement::AchievementTrial};

use crate::support::{STEP_S, assert_near, reach, value};

fn trials(outcome: &Outcome) -> &[AchievementTrial] {
    let Outcome::Achievement(result) = outcome else {
        panic!("another test")
    };
    &result.trials
}

/// A joint covers all but the last 0.75 at a speed of 1. That gap then decays to the tolerance.
fn travel_s(gap: f32) -> f32 {
    let time_s = (gap - 0.75).max(0.0) + 0.75 * (gap.min(0.75) / 0.05).ln();
    (time_s / STEP_S).ceil() * STEP_S
}

/// The steps in which what is left of the last posture dies away.
const SETTLING: usize = 144;

#[test]
fn a_step_in_the_command_arrives_as_the_joints_law_says() {
    for motion_count in [1, 3] {
        let jump = |target, step| if step <= SETTLING { [0.0; 2] } else { target };
        let outcome = reach(Kind::Achievement, motion_count, jump);
        for AchievementTrial { target, reach, .. } in trials(&outcome) {
            assert_near(reach.arrival_s, 9.0 + travel_s(target[0].max(target[1])));
        }
        let mean_s = [0.3, 0.45, 0.6, 0.75].map(travel_s).iter().sum::<f32>() / 4.0;
        assert_near(value(&outcome, "completion_time_s"), 9.0 + mean_s);
        assert_near(value(&outcome, "success_percent"), 100.0);
    }
}

#[test]
fn a_wrong_movement_has_to_be_undone() {
    // All the way past the target, and back.
    let outcome = reach(Kind::Achievement, 1, |target, step| {
        if step <= SETTLING { [1.0; 2] } else { target }
    });
    for trial in trials(&outcome) {
        assert_near(trial.reach.arrival_s, 9.0 + travel_s(1.0 - trial.target[0]));
    }
    assert_near(value(&outcome, "overshoots_per_target"), 1.0);
    let first = trials(&outcome)[0];
    let gap = 1.0 - first.target[0];
    let arrival = first.target[0] + gap * (-travel_s(gap) / 0.75).exp();
    assert_near(
        first.reach.efficiency_percent(),
        100.0 * arrival / (2.0 - arrival),
    );
}

#[test]
fn every_joint_must_be_within_its_tolerance() {
    // Both joints nearly at the limit is further than any circle of that radius allows.
    for (errors, percent) in [
        ([0.049, 0.049], 100.0),
        ([0.0, 0.051], 0.0),
        ([0.051, 0.0], 0.0),
    ] {
        let outcome = reach(Kind::Achievement, 3, |[x, y], step| {
            // From above, so that the hand closes in on its place without crossing the target.
            if step <= 48 {
                [1.0; 2]
            } else {
                [x + errors[0], y + errors[1]]
            }
        });
        assert_near(value(&outcome, "success_percent"), percent);
    }
}
