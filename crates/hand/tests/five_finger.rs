//! The five-finger hand from outside.

mod support;

use myosyn_hand::{
    AnyHand, Build, Drive, FINGER_MOTIONS, FiveFingerHand, Object, Shape, SoftHand,
    describe_fingers, fingers_for,
};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use support::{gap_mm, object_gaps_mm};

const FRAME_S: f32 = 1.0 / 60.0;
const OBJECTS: [Object; 2] = [Object::Ball, Object::Bottle];
const GRASP: [f32; 6] = FINGER_MOTIONS[4].fingers;

/// The digits that each motion of table S1 in Furui et al. 2019 bends.
const TABLE_S1: [&[usize]; 10] = [
    &[0],
    &[1],
    &[2],
    &[3, 4],
    &[0, 1, 2, 3, 4],
    &[0, 1],
    &[0, 3, 4],
    &[0, 1, 2],
    &[0, 2, 3, 4],
    &[1, 2, 3, 4],
];

fn hand_at(positions: [f32; 6], object: Option<Object>) -> FiveFingerHand {
    let mut hand = FiveFingerHand::new();
    hand.set_object(object);
    hand.jump_to(positions);
    hand
}

/// How far each fingertip of one hand is from that of the other.
fn tips_apart_mm(first: &Shape, second: &Shape) -> [f32; 5] {
    std::array::from_fn(|digit| {
        (first.links[digit][2].end_mm()).distance(second.links[digit][2].end_mm())
    })
}

fn least_gap_mm(Shape { links, .. }: &Shape) -> f32 {
    (0..4)
        .map(|digit| gap_mm(&links[digit], links[digit + 1..].as_flattened()))
        .fold(f32::MAX, f32::min)
}

#[test]
fn each_motion_bends_the_papers_digits_and_no_others_and_is_named() {
    let open = FiveFingerHand::new().shape();
    for (motion, bent) in FINGER_MOTIONS.iter().zip(TABLE_S1) {
        let moved_mm = tips_apart_mm(&open, &hand_at(motion.fingers, None).shape());
        for (digit, moved_mm) in moved_mm.into_iter().enumerate() {
            let range_mm = if bent.contains(&digit) {
                50.0..200.0
            } else {
                0.0..0.01
            };
            assert!(
                range_mm.contains(&moved_mm),
                "{motion:?} {digit}: {moved_mm}"
            );
        }
        for effort in [0.4, 1.0] {
            let positions = motion.fingers.map(|position| effort * position);
            assert_eq!(describe_fingers(positions), motion.name);
        }
    }
    for (positions, words) in [
        ([f32::NAN, 0.1, 0.0, -3.0, 0.0, 0.0], "Open"),
        ([0.0, 0.0, 0.0, 0.0, 0.0, 1.0], "Open, thumb turned in"),
        // As an Ability Hand reports it.
        ([0.31, 1.0, 1.0, 1.0, 1.0, 0.68], "Grasp"),
        ([0.0, 0.0, 0.0, 0.7, 0.0, 0.0], "Bent: ring"),
        (
            [1.0, 1.0, 0.1, 0.0, 9.0, 0.0],
            "Bent: thumb, index and little finger",
        ),
    ] {
        assert_eq!(describe_fingers(positions), words);
    }
}

#[test]
fn pinches_meet_at_the_tips() {
    for (motion, fingers) in [(5, &[1][..]), (7, &[1, 2])] {
        let links = hand_at(FINGER_MOTIONS[motion].fingers, None).shape().links;
        for &finger in fingers {
            let [thumb, other] = [links[0][2], links[finger][2]];
            let gap_mm =
                thumb.end_mm().distance(other.end_mm()) - thumb.radii_mm[1] - other.radii_mm[1];
            assert!((0.0..2.5).contains(&gap_mm), "{motion}, {finger}: {gap_mm}");
        }
    }
}

#[test]
fn no_digit_enters_another_on_the_way_into_a_motion_or_out_of_it() {
    // At once, and as slowly as a gentle contraction would.
    for (motion, ramp_frames) in FINGER_MOTIONS
        .iter()
        .flat_map(|each| [(each, 1.0), (each, 50.0)])
    {
        let mut hand = FiveFingerHand::new();
        for frame in 0..160_u8 {
            let ramp = |from: u8| (f32::from(frame.saturating_sub(from)) / ramp_frames).min(1.0);
            hand.advance(
                motion.fingers.map(|end| end * (ramp(0) - ramp(80))),
                FRAME_S,
            );
            let gap_mm = least_gap_mm(&hand.shape());
            assert!(
                gap_mm > -2.0,
                "{motion:?} {ramp_frames} at {frame}: {gap_mm}"
            );
        }
    }
}

#[test]
fn from_any_motion_to_any_other_the_thumb_goes_round_the_fingers() {
    for (from, to) in (0..100).map(|pair| (FINGER_MOTIONS[pair / 10], FINGER_MOTIONS[pair % 10])) {
        let mut hand = hand_at(from.fingers, None);
        for frame in 0..35 {
            hand.advance(to.fingers, FRAME_S);
            let gap_mm = least_gap_mm(&hand.shape());
            assert!(gap_mm > -2.0, "{from:?} to {to:?} at {frame}: {gap_mm}");
        }
    }
}

/// The index's knuckle turns 82° over its motor's travel.
#[test]
fn a_motor_runs_at_its_top_speed_and_then_lags_at_any_frame_rate() {
    let knuckle = |hand: &FiveFingerHand| hand.shape().links[1][0].frame.y_axis;
    let open = knuckle(&FiveFingerHand::new());
    // 2.5 a second until 0.175 are left, at 0.33 s, and from there a lag of 70 ms.
    for (time_s, expected) in [(0.2, 0.5), (0.4, 1.0 - 0.175 * (-1.0_f32).exp())] {
        for step_count in [1, 7, 100] {
            let mut hand = FiveFingerHand::new();
            for _ in 0..step_count {
                hand.advance([0.0, 1.0, 0.3, 0.0, 0.0, 0.0], time_s / step_count as f32);
            }
            let position = open.angle_between(knuckle(&hand)).to_degrees() / 82.0;
            assert!(
                (position - expected).abs() < 1e-3,
                "{step_count}: {position}"
            );
        }
    }
}

#[test]
fn senseless_commands_and_times_are_harmless() {
    let mut hand = hand_at(GRASP, None);
    let fist = hand.shape();
    hand.advance([f32::NAN; 6], f32::INFINITY);
    hand.advance([0.0; 6], f32::NAN);
    hand.advance([0.0; 6], -1.0);
    assert_eq!(hand.shape(), fist);
    hand.jump_to([f32::NEG_INFINITY; 6]);
    assert_eq!(hand.shape(), FiveFingerHand::new().shape());
    assert!(!hand.is_moving());
}

#[test]
fn every_digit_stops_on_an_object_and_none_enters_it_under_random_commands() {
    let mut random = Pcg32::seed_from_u64(3);
    for object in OBJECTS {
        let mut hand = hand_at(GRASP, Some(object));
        let gaps_mm = object_gaps_mm(&hand.shape());
        assert!(
            gaps_mm.iter().all(|gap_mm| gap_mm.abs() < 1.0),
            "{object:?} {gaps_mm:?}"
        );
        for _ in 0..100 {
            let commands = [(); 6].map(|()| random.random_range(-0.2..1.2));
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
fn two_commands_give_the_soft_hands_posture() {
    assert_eq!(fingers_for([0.0, f32::NAN]), [0.0; 6]);
    for commands in [
        [0.6, 0.0],
        [0.7, 0.0],
        [0.8, 0.0],
        [0.9, 0.9],
        [0.0, 0.6],
        [0.0, 0.7],
        [0.0, 0.8],
    ] {
        let mut soft = SoftHand::new();
        soft.jump_to(commands);
        let apart_mm = tips_apart_mm(&soft.shape(), &hand_at(fingers_for(commands), None).shape());
        assert!(
            apart_mm.iter().all(|&mm| mm < 10.0),
            "{commands:?}: {apart_mm:?}"
        );
    }
    assert_eq!(
        describe_fingers(fingers_for([0.0, 0.3])),
        "Two-finger pinch"
    );
}

#[test]
fn the_grip_of_either_hand_grows_from_contact_to_full_closure() {
    let drives: [fn(f32) -> Drive; 2] = [
        |closure| Drive::Synergies([closure; 2]),
        |closure| Drive::Fingers([closure, closure, closure, closure, closure, 0.8]),
    ];
    for (drive, object) in drives
        .into_iter()
        .flat_map(|drive| OBJECTS.map(|each| (drive, each)))
    {
        let mut hand = AnyHand::new(drive(0.0));
        let grips: Vec<_> = (0..=50_u8)
            .map(|step| {
                hand.advance(drive(f32::from(step) / 50.0), Some(object), 2.0);
                hand.grip()
            })
            .skip_while(Option::is_none)
            .map(|grip| grip.expect("it does not let go"))
            .collect();
        assert!(
            (10..45).contains(&grips.len()) && grips[0] < 0.1,
            "{grips:?}"
        );
        assert!(
            grips.windows(2).all(|pair| pair[1] > pair[0] - 0.02),
            "{grips:?}"
        );
        assert!(grips[grips.len() - 1] > 0.999, "{grips:?}");
        hand.advance(drive(1.0), None, 2.0);
        assert_eq!(hand.grip(), None);
    }
}

#[test]
fn commands_of_another_kind_bring_their_own_hand() {
    let mut hand = AnyHand::new(Drive::Synergies([0.0; 2]));
    assert_eq!(hand.shape().build, Build::Soft);
    hand.advance(Drive::Fingers(GRASP), Some(Object::Ball), 2.0);
    assert_eq!(hand.shape(), hand_at(GRASP, Some(Object::Ball)).shape());
}
