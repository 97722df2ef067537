//! What holds for all three tests.

use myosyn_training::{Kind, Outcome, TaskSettings};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::{abilities, assert_near, play_with};

/// Each with its trials, and the usual limit for one.
const TESTS: [(Kind, f32, f32); 3] = [
    (Kind::Fitts, 18.0, 10.0),
    (Kind::Achievement, 12.0, 15.0),
    (Kind::Motion, 12.0, 5.0),
];

#[test]
fn doing_nothing_takes_every_limit_and_double_time_doubles_them() {
    for (kind, trial_count, limit_s) in TESTS {
        let [usual, double] = [1.0, 2.0].map(|factor| {
            let mut settings = TaskSettings::new(kind, 1);
            settings.double_time = factor > 1.0;
            let (outcome, time_s) = play_with(&settings, &abilities(3), |_, _| ([0.0; 2], 0));
            assert_near(time_s, trial_count * (0.75 + factor * limit_s));
            outcome.summary()
        });
        assert_eq!(usual.success_count, 0);
        assert!(usual.is_comparable_with(&usual) && !usual.is_comparable_with(&double));
    }
}

#[test]
fn noise_ends_each_with_a_result_that_can_be_stored() {
    let mut random = Pcg32::seed_from_u64(1);
    for (kind, ..) in TESTS {
        let [one, two, _] = [1, 2, 3].map(|motion_count| {
            let noise = |_, _| {
                (
                    [(); 2].map(|()| random.random_range(-1.0..2.0)),
                    random.random_range(0..6),
                )
            };
            let (outcome, time_s) =
                play_with(&TaskSettings::new(kind, 1), &abilities(motion_count), noise);
            assert!(time_s < 260.0);
            let text = serde_json::to_string(&outcome).unwrap();
            assert_eq!(serde_json::from_str::<Outcome>(&text).unwrap(), outcome);
            let bytes = postcard::to_stdvec(&outcome).unwrap();
            assert_eq!(postcard::from_bytes::<Outcome>(&bytes).unwrap(), outcome);
            outcome.summary()
        });
        assert!(!one.is_comparable_with(&two));
    }
}

#[test]
fn the_seed_chooses_the_order() {
    for (kind, ..) in TESTS {
        let [first, again, other] = [1, 1, 2].map(|seed| {
            let mut asked = Vec::new();
            play_with(
                &TaskSettings::new(kind, seed),
                &abilities(3),
                |advice, step| {
                    asked.extend((step == 1).then_some(advice));
                    ([0.0; 2], 0)
                },
            );
            asked
        });
        assert!(first == again && first != other);
    }
}
