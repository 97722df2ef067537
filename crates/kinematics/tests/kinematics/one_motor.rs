use myosyn_hand::{AnyHand, Drive, Object, OneMotorHand, PositionLoop, TrailingFingers};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::assert_near;

/// As `docs/hand.md` gives them.
const TOP_SPEED_PER_S: f32 = 2.5;
const STRETCH_PER_S: f32 = 10.0;
const GAINS_PER_S: [(f32, f32); 3] = [(0.0, 6.0), (0.5, 12.0), (1.0, 18.0)];

#[test]
fn a_step_is_a_ramp_at_the_top_speed_and_then_an_exponential() {
    for (stiffness, gain) in GAINS_PER_S {
        for (from, to) in [(0.0, 0.1), (0.0, 1.0), (0.9, 0.2_f32)] {
            let distance = (to - from).abs();
            let unsaturated = distance.min(TOP_SPEED_PER_S / gain);
            let ramp_s = (distance - unsaturated) / TOP_SPEED_PER_S;
            let mut motor = PositionLoop::resting_at(from);
            motor.command(to, stiffness);
            for frame in 1..=60 {
                let time_s = frame as f32 / 60.0;
                let error = if time_s < ramp_s {
                    distance - TOP_SPEED_PER_S * time_s
                } else {
                    unsaturated * (-gain * (time_s - ramp_s)).exp()
                };
                motor.advance(1.0 / 60.0);
                assert_near(motor.position(), to - error.copysign(to - from), 1e-4);
            }
        }
    }
}

#[test]
fn a_ramp_is_trailed_by_its_speed_over_the_gain() {
    for (stiffness, gain) in GAINS_PER_S {
        let mut motor = PositionLoop::default();
        for step in 0..2000 {
            motor.command(0.4 * (step as f32 + 0.5) / 1000.0, stiffness);
            motor.advance(0.001);
        }
        assert_near(0.8 - motor.position(), 0.4 / gain, 1e-4);
    }
}

#[test]
fn a_stiffer_hand_squeezes_harder_as_two_springs_in_series_do() {
    for object in [Object::Ball, Object::Bottle] {
        let squeeze = |reference: f32, stiffness: f32| {
            let mut hand = OneMotorHand::default();
            hand.set_object(Some(object));
            hand.advance(reference, stiffness, 3.0);
            assert!(hand.squeeze() == 0.0 || hand.body().is_holding());
            (hand.squeeze(), hand.body().closure())
        };
        assert_eq!(squeeze(0.2, 1.0).0, 0.0);
        // The tendon that the stopped joints have taken up; a fist takes 0.9.
        let stop = 0.9 * squeeze(1.0, 1.0).1;
        for (stiffness, gain) in GAINS_PER_S {
            let in_series = gain * STRETCH_PER_S / (gain + STRETCH_PER_S);
            let expected = in_series * 0.2 / TOP_SPEED_PER_S;
            assert_near(squeeze(stop + 0.2, stiffness).0, expected, 0.005);
        }
    }
}

#[test]
fn the_hand_on_show_grips_by_its_stiffness_and_comes_to_rest() {
    let [soft, stiff] = [0.0, 1.0].map(|stiffness| {
        let (reference, ball) = (0.7, Some(Object::Ball));
        let drive = Drive::Closure {
            reference,
            stiffness,
        };
        let mut hand = AnyHand::new(Drive::Synergies([0.0; 2]));
        hand.advance(drive, ball, 2.0);
        let shape = hand.shape();
        hand.advance(drive, ball, 0.02);
        assert_eq!(hand.shape(), shape);
        hand.grip().unwrap()
    });
    assert_near(stiff / soft, (18.0 / 28.0) / (6.0 / 16.0), 1e-3);
}

#[test]
fn fingertips_modelled_from_the_motor_are_those_of_the_whole_hand() {
    let (mut hand, mut fingers) = (OneMotorHand::default(), TrailingFingers::default());
    let mut slipping_count = 0;
    for step in 0..450 {
        let reference = 1.0 - (step as f32 / 200.0 - 1.0).abs();
        hand.advance(reference, 0.5, 0.01);
        fingers.follow(hand.motor_position(), 0.01);
        let tips = hand.body().links().map(|links| links[2].end_mm());
        let apart =
            (tips.iter().zip(fingers.tips_mm(None))).map(|(one, other)| one.distance(other));
        let apart_mm = apart.fold(0.0, f32::max);
        // Near the fist the thumb slips from finger to finger: the model jumps, and the hand glides.
        let may_slip = hand.motor_position() > 0.7;
        assert_near(apart_mm, 0.0, if may_slip { 10.0 } else { 0.3 });
        slipping_count += usize::from(apart_mm > 0.3);
    }
    assert!(slipping_count < 20);
    assert_eq!(hand.squeeze(), 0.0);
}

#[test]
fn modelled_fingertips_stop_on_an_object_where_the_hands_do() {
    for object in [Object::Ball, Object::Bottle] {
        let mut hand = OneMotorHand::default();
        hand.set_object(Some(object));
        // At 0.6 the last joint stops, and interpolation cuts that corner.
        for (reference, tolerance_mm) in [(0.2, 0.01), (0.45, 0.01), (0.6, 2.0), (1.0, 0.01)] {
            hand.advance(reference, 0.5, 3.0);
            let tips = TrailingFingers::resting_at(hand.motor_position()).tips_mm(Some(object));
            for (links, tip) in hand.body().links().iter().zip(tips) {
                assert_near(links[2].end_mm().distance(tip), 0.0, tolerance_mm);
            }
        }
    }
}

#[test]
fn no_command_takes_the_hand_out_of_its_range_or_past_its_speed() {
    let mut random = Pcg32::seed_from_u64(1);
    let mut wild = || match random.random_range(0..12) {
        0 => f32::NAN,
        1 => f32::INFINITY,
        _ => random.random_range(-0.3..1.3),
    };
    let mut hand = OneMotorHand::default();
    for _ in 0..400 {
        let (before, elapsed_s) = (hand.motor_position(), wild() / 10.0);
        hand.advance(wild(), wild(), elapsed_s);
        let reach = TOP_SPEED_PER_S * elapsed_s.max(0.0) + 1e-5;
        assert!((0.0..=1.0).contains(&hand.motor_position()));
        assert_near(hand.motor_position(), before, reach);
        assert!((hand.body().links().iter().flatten()).all(|link| link.end_mm().is_finite()));
    }
}
