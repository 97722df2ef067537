//! The hand from outside: its postures, its motion and what it does with an object.

mod support;

use glam::Vec3;
use myosyn_hand::{Object, SoftHand, describe};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use support::{gap_mm, object_gaps_mm};

const FRAME_S: f32 = 1.0 / 60.0;
const OBJECTS: [Object; 2] = [Object::Ball, Object::Bottle];

/// The columns of R in Capsi-Morales et al. 2025, and the fingers that each posture bends.
const POSTURES: [([f32; 2], &str, &[usize]); 8] = [
    ([0.0, 0.0], "Open", &[]),
    ([0.6, 0.0], "Little finger", &[4]),
    ([0.7, 0.0], "Little and ring fingers", &[3, 4]),
    ([0.8, 0.0], "Point", &[2, 3, 4]),
    ([0.9, 0.9], "Power grasp", &[1, 2, 3, 4]),
    ([0.0, 0.6], "Pinch", &[1]),
    ([0.0, 0.7], "Tripod", &[1, 2]),
    ([0.0, 0.8], "Thumb to three fingers", &[1, 2, 3]),
];

fn hand_at(commands: [f32; 2], object: Option<Object>) -> SoftHand {
    let mut hand = SoftHand::new();
    hand.set_object(object);
    hand.jump_to(commands);
    hand
}

fn workspace() -> impl Iterator<Item = [f32; 2]> {
    (0..21 * 21).map(|index| [index % 21, index / 21].map(|step| step as f32 / 20.0))
}

fn tips_mm(hand: &SoftHand) -> [Vec3; 5] {
    hand.links().map(|links| links[2].end_mm())
}

#[test]
fn each_of_the_papers_postures_bends_its_fingers_and_no_others() {
    for (commands, name, bent) in POSTURES {
        assert_eq!(describe(commands), name);
        for (finger, links) in hand_at(commands, None).links().iter().enumerate().skip(1) {
            // The cosine of the three joints' sum.
            let upright = links[2].frame.y_axis.y;
            let is_right = if bent.contains(&finger) {
                upright < -0.4
            } else {
                upright > 0.8
            };
            assert!(is_right, "{name}, finger {finger}: {upright}");
        }
    }
}

#[test]
fn precision_grips_bring_the_fingertips_to_the_thumb() {
    for (second, touching) in [(0.6, &[1][..]), (0.7, &[1, 2]), (0.8, &[2])] {
        let links = hand_at([0.0, second], None).links();
        for &finger in touching {
            let gap_mm = gap_mm(&links[0][2..], &links[finger][2..]);
            assert!(
                (-0.5..2.0).contains(&gap_mm),
                "{second}, {finger}: {gap_mm}"
            );
        }
    }
}

#[test]
fn the_thumb_rests_on_the_outside_of_a_fist() {
    let hand = hand_at([0.9, 0.9], None);
    let links = hand.links();
    assert!(gap_mm(&links[0], links[1..].as_flattened()).abs() < 1.5);
    assert!(tips_mm(&hand)[0].z > links[1][1].end_mm().z + 15.0);
}

#[test]
fn the_joints_take_up_the_tendon_that_the_motors_wind_in() {
    // Nearer the fist, digits are stopped and further travel only squeezes.
    for [first, second] in workspace().filter(|[first, second]| first + second <= 1.5) {
        let shortening = 0.9 * hand_at([first, second], None).closure();
        assert!(
            (shortening - first.midpoint(second)).abs() < 1e-3,
            "{first} {second}"
        );
    }
}

#[test]
fn links_stay_joined_and_digits_stay_out_of_each_other() {
    for commands in workspace() {
        let digits = hand_at(commands, None).links();
        for (digit, links) in digits.iter().enumerate() {
            for pair in links.windows(2) {
                assert!(pair[0].end_mm().distance(pair[1].frame.translation.into()) < 1e-3);
            }
            let gap_mm = gap_mm(links, digits[digit + 1..].as_flattened());
            assert!(gap_mm > -2.0, "{commands:?}, digit {digit}: {gap_mm}");
        }
    }
}

#[test]
fn the_hand_comes_to_the_same_rest_at_any_frame_rate() {
    for (commands, ..) in POSTURES {
        for step_s in [0.004, FRAME_S, 0.25] {
            let mut hand = hand_at([1.0, 0.3], None);
            (0..(1.0 / step_s) as usize).for_each(|_| hand.advance(commands, step_s));
            assert!(!hand.is_moving());
            assert_eq!(hand.links(), hand_at(commands, None).links());
        }
    }
}

#[test]
fn senseless_commands_and_times_are_harmless() {
    let mut hand = hand_at([0.0, 0.6], None);
    let pinch = hand.links();
    hand.advance([f32::NAN; 2], f32::INFINITY);
    hand.advance([1.0; 2], f32::NAN);
    hand.advance([1.0; 2], -1.0);
    assert_eq!(hand.links(), pinch);
    hand.advance([f32::INFINITY, -7.0], f32::INFINITY);
    assert_eq!(hand.links(), hand_at([1.0, 0.0], None).links());
    assert_eq!(describe([f32::NAN; 2]), "Open");
}

#[test]
fn all_five_digits_close_on_an_object_and_let_it_go() {
    for object in OBJECTS {
        let mut hand = hand_at([0.9, 0.9], Some(object));
        let gaps_mm = object_gaps_mm(&hand.shape());
        assert!(
            gaps_mm.iter().all(|gap_mm| gap_mm.abs() < 1.0),
            "{gaps_mm:?}"
        );
        assert!(hand.is_holding() && hand.closure() < 0.85);
        hand.jump_to([0.0, 0.0]);
        assert!(!hand.is_holding());
        assert_eq!(hand.links(), SoftHand::new().links());
    }
}

#[test]
fn sliding_the_tendon_turns_a_held_object_either_way_without_dropping_it() {
    for (object, furthest_deg) in [(Object::Ball, 34.4), (Object::Bottle, 15.5)] {
        let mut hand = hand_at([0.75, 0.75], Some(object));
        let resting_axis = hand.object_frame().unwrap().x_axis;
        for (commands, sign) in [([1.0, 0.5], 1.0), ([0.5, 1.0], -1.0), ([0.75; 2], 0.0)] {
            for _ in 0..60 {
                hand.advance(commands, FRAME_S);
                assert!(hand.is_holding());
            }
            let drawn_rad = resting_axis
                .cross(hand.object_frame().unwrap().x_axis)
                .z
                .asin();
            assert!((drawn_rad - hand.object_turn_rad()).abs() < 1e-4);
            assert!((drawn_rad.to_degrees() - sign * furthest_deg).abs() < 0.1);
        }
    }
}

#[test]
fn an_object_that_is_not_held_lies_still_or_goes_back() {
    let mut hand = hand_at([0.3, 0.0], Some(Object::Bottle));
    assert_eq!(hand.object_turn_rad(), 0.0);
    for commands in [[0.75; 2], [1.0, 0.5], [0.0; 2]] {
        hand.jump_to(commands);
    }
    assert_eq!((hand.object_turn_rad(), hand.is_moving()), (0.0, false));
}

#[test]
fn under_random_commands_no_digit_enters_the_object() {
    let mut random = Pcg32::seed_from_u64(1);
    for object in OBJECTS {
        let mut hand = hand_at([0.0; 2], Some(object));
        for _ in 0..100 {
            let commands = [(); 2].map(|()| random.random_range(-0.2..1.2));
            for _ in 0..random.random_range(1..30) {
                hand.advance(commands, FRAME_S);
                let gaps_mm = object_gaps_mm(&hand.shape());
                assert!(
                    gaps_mm.iter().all(|&gap_mm| gap_mm > -1.0),
                    "{object:?} {gaps_mm:?}"
                );
            }
        }
    }
}

#[test]
fn the_thumb_never_jumps() {
    let mut random = Pcg32::seed_from_u64(2);
    for object in [None, Some(Object::Ball), Some(Object::Bottle)] {
        let mut hand = hand_at([0.0; 2], object);
        for _ in 0..40 {
            let commands = [(); 2].map(|()| random.random_range(-0.2..1.2));
            for _ in 0..60 {
                let before_mm = tips_mm(&hand)[0];
                hand.advance(commands, 0.005);
                let moved_mm = tips_mm(&hand)[0].distance(before_mm);
                assert!(moved_mm < 6.0, "{object:?} to {commands:?}: {moved_mm}");
            }
        }
    }
}
