//! The accuracy test, against a player whose slips are known.

use myosyn_training::{Advice, Kind, Outcome, TaskSettings};

use crate::support::{abilities, assert_near, play_with};

#[test]
fn only_the_second_half_of_each_cue_counts_and_slips_land_in_their_column() {
    let abilities = abilities(3);
    let [first, second, third] = [0, 1, 2].map(|index| abilities.motions()[index].label);
    // Sixteen steps a second, counted from 1: all is wrong for 5 s, and the first motion slips for the last 2 s.
    let player = |advice, step| match advice {
        Advice::Make(_) if step <= 80 => ([0.0; 2], 0),
        Advice::Make(label) if label == first && step > 128 => ([0.0; 2], second),
        Advice::Make(label) => ([0.0; 2], label),
        _ => ([0.0; 2], 0),
    };
    let (outcome, time_s) = play_with(&TaskSettings::new(Kind::Accuracy, 1), &abilities, player);
    assert_near(time_s, 6.0 * 10.75);
    let summary = outcome.summary();
    assert_eq!((summary.success_count, summary.trial_count), (4, 6));
    assert_near(summary.measures[0].value.unwrap(), (60.0 + 200.0) / 3.0);
    let Outcome::Accuracy(result) = &outcome else {
        panic!("another test");
    };
    let row =
        |made| [0, first, second, third].map(|recognised| result.confusion.share(made, recognised));
    assert_eq!(row(first), [0.0, 0.6, 0.4, 0.0].map(Some));
    assert_eq!(row(third), [0.0, 0.0, 0.0, 1.0].map(Some));
    let stored = serde_json::to_string(&outcome).unwrap();
    assert_eq!(serde_json::from_str::<Outcome>(&stored).unwrap(), outcome);
}
