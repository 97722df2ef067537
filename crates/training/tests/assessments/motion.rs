//! The Motion Test.

use myosyn_training::{Advice, Kind, Outcome, TaskSettings};

use crate::support::{STEP_S, abilities, assert_near, play_with, value};

const WRONG: u16 = 9;

/// Rests when asked to, and otherwise decides by the cued label and the step.
fn decide(decision: impl Fn(u16, usize) -> u16) -> Outcome {
    let player = |advice, step| match advice {
        Advice::Make(label) => ([0.0; 2], decision(label, step)),
        _ => ([0.0; 2], 0),
    };
    play_with(&TaskSettings::new(Kind::Motion, 1), &abilities(3), player).0
}

#[test]
fn the_clock_starts_at_the_onset_and_wrong_decisions_undo_nothing() {
    let outcome = decide(|label, step| match step {
        ..=8 | 25..=26 => 0,
        9..=11 | 22..=24 => WRONG,
        _ => label,
    });
    assert_near(value(&outcome, "reaction_time_s"), 0.5);
    assert_near(value(&outcome, "selection_time_s"), 4.0 * STEP_S);
    assert_near(value(&outcome, "completion_time_s"), 1.5);
    assert_near(value(&outcome, "accuracy_percent"), 100.0 * 16.0 / 24.0);
    assert_near(value(&outcome, "success_percent"), 100.0);
}

#[test]
fn the_limit_runs_from_the_onset() {
    for (wrong_count, percent) in [(64, 100.0), (65, 0.0)] {
        let outcome = decide(|label, step| match step {
            ..=70 => 0,
            _ if step <= 70 + wrong_count => WRONG,
            _ => label,
        });
        assert_near(value(&outcome, "success_percent"), percent);
    }
}

#[test]
fn a_motion_that_is_never_decoded_shows_in_its_own_row() {
    let outcome = decide(|label, _| if label == 5 { 3 } else { label });
    assert_near(value(&outcome, "success_percent"), 200.0 / 3.0);
    assert_near(value(&outcome, "completion_time_s"), 1.0);
    let Outcome::Motion(result) = outcome else {
        panic!("another test")
    };
    let rates =
        (result.motions.iter()).map(|motion| (motion.label, result.measures_of(motion)[0].value));
    assert!(rates.eq([(3, Some(100.0)), (4, Some(100.0)), (5, Some(0.0))]));
}

#[test]
fn a_controller_stuck_on_the_only_motion_completes_nothing() {
    let settings = TaskSettings::new(Kind::Motion, 1);
    let (outcome, _) = play_with(&settings, &abilities(1), |_, _| ([0.9; 2], 4));
    assert_near(value(&outcome, "success_percent"), 0.0);
}
