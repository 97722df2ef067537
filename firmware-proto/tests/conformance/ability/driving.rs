//! Moving the hand.

use firmware_proto::{Driver, Target, ability::AbilityHand};
use rand::{RngExt, SeedableRng};

use super::{COUNTS_PER_DEGREE, OPEN, POWER, READ_ONLY, geometry, position_of, resting};
use crate::device::Random;
use crate::link::{Link, Report, hex};

/// A hand whose fingers are at once where they are told to be.
struct Hand {
    link: Link<AbilityHand>,
    degrees: [f32; 6],
    is_heard: bool,
    /// The time of each request, and the pose that it asked for.
    requests: Vec<(u64, Option<[f32; 6]>)>,
}

impl Hand {
    fn ready(degrees: [f32; 6]) -> Self {
        let mut hand = Self {
            link: Link::new(AbilityHand::new()),
            degrees,
            is_heard: true,
            requests: Vec::new(),
        };
        hand.run(100);
        let reports = hand.link.take_reports();
        assert!(matches!(
            reports[..],
            [Report::Recognised, Report::Ready { .. }, _, ..]
        ));
        assert!(!hand.was_moved());
        hand
    }

    fn run(&mut self, duration_ms: u64) {
        for _ in 0..duration_ms / 10 {
            self.link.wait(10);
            self.answer();
        }
    }

    fn aim(&mut self, motors: [f32; 2]) {
        self.send(Target::new(motors).expect("a target"));
    }

    fn aim_fingers(&mut self, fingers: [f32; 6]) {
        self.send(Target::with_fingers([1.0; 2], Some(fingers)).expect("a target"));
    }

    fn send(&mut self, target: Target) {
        (self.link.driver).handle_target(target, self.link.now_ms, &mut self.link.log);
        self.answer();
    }

    fn answer(&mut self) {
        for request in self.link.take_sent() {
            let pose = (request != hex(READ_ONLY)).then(|| pose_in(&request));
            self.degrees = pose.unwrap_or(self.degrees);
            self.requests.push((self.link.now_ms, pose));
            if self.is_heard {
                self.link.feed(&resting(self.degrees));
            }
        }
    }

    /// Whether any request since the last call asked for a pose.
    fn was_moved(&mut self) -> bool {
        self.requests.drain(..).any(|(_, pose)| pose.is_some())
    }
}

fn pose_in(request: &[u8]) -> [f32; 6] {
    let [0x7E, stuffed @ .., 0x7E] = request else {
        panic!("{request:02X?}");
    };
    assert!(!stuffed.contains(&0x7E));
    let mut runs = stuffed.split(|&byte| byte == 0x7D);
    let mut plain = runs.next().expect("a first run").to_vec();
    for run in runs {
        plain.push(run[0] ^ 0x20);
        plain.extend(&run[1..]);
    }
    let sum: u32 = plain.iter().copied().map(u32::from).sum();
    assert_eq!(
        (&plain[..2], plain.len(), sum % 256),
        (&[0x50, 0x10][..], 15, 0)
    );
    let count = |motor: usize| i16::from_le_bytes([plain[2 + 2 * motor], plain[3 + 2 * motor]]);
    std::array::from_fn(|motor| f32::from(count(motor)) / COUNTS_PER_DEGREE)
}

fn largest_difference(one: [f32; 6], other: [f32; 6]) -> f32 {
    (0..6).fold(0.0, |most, motor| {
        (one[motor] - other[motor]).abs().max(most)
    })
}

/// The pose for each target of a grid with 51 steps a side.
fn surface() -> Vec<([f32; 2], [f32; 6])> {
    let mut hand = Hand::ready(OPEN);
    let shares = || (0..=50_u8).map(|step| f32::from(step) / 50.0);
    let targets = shares().flat_map(|point| shares().map(move |pinch| [point, pinch]));
    let visit = |target| {
        hand.run(20);
        hand.aim(target);
        hand.run(10);
        (target, hand.degrees)
    };
    targets.map(visit).collect()
}

#[test]
fn the_first_request_asks_for_the_pose_found() {
    let mut hand = Hand::ready([30.0, 30.0, 30.0, 30.0, 30.0, -30.0]);
    let link = &mut hand.link;
    let target = Target::new([1.0, 1.0]).unwrap();
    link.driver
        .handle_target(target, link.now_ms, &mut link.log);
    let expected = hex("7E 50 10 99 19 99 19 99 19 99 19 99 19 67 E6 D9 7E");
    assert_eq!(link.take_sent(), [expected]);
}

#[test]
fn a_hand_found_in_a_strange_pose_blends_in_gently() {
    let found = [0.0, 100.0, 0.0, 100.0, 70.0, 0.0];
    let mut hand = Hand::ready(found);
    hand.aim([1.0, 1.0]);
    hand.run(2200);
    let mut before = (hand.requests[0].0, found);
    for &(now_ms, pose) in &hand.requests {
        let pose = pose.unwrap();
        let allowed_degrees = 0.045 * (now_ms - before.0) as f32 + 0.02;
        assert!(largest_difference(pose, before.1) <= allowed_degrees);
        before = (now_ms, pose);
    }
    assert!(largest_difference(hand.degrees, POWER) < 0.01);
}

#[test]
fn a_hold_ends_the_blending_and_not_the_keep_alives() {
    let mut hand = Hand::ready([0.0, 100.0, 0.0, 100.0, 70.0, 0.0]);
    hand.aim([1.0, 1.0]);
    hand.run(300);
    hand.link.driver.hold();
    let held = hand.degrees;
    hand.requests.clear();
    hand.run(1000);
    assert!(hand.requests.len() > 20 && hand.requests.iter().all(|(_, pose)| *pose == Some(held)));
    hand.aim([1.0, 1.0]);
    hand.run(2000);
    assert!(largest_difference(hand.degrees, POWER) < 0.01);
}

#[test]
fn the_mapping_is_continuous_within_range_and_undone_by_the_position() {
    let surface = surface();
    for (index, &(target, pose)) in surface.iter().enumerate() {
        assert!(pose[..5].iter().all(|angle| (4.9..=92.1).contains(angle)));
        assert!((-75.1..=-4.9).contains(&pose[5]));
        for (other, neighbour) in [1, 51].iter().filter_map(|step| surface.get(index + step)) {
            assert!(other[1] < target[1] || largest_difference(pose, *neighbour) < 8.0);
        }
        let position = position_of(pose);
        let is_close = |axis: usize| (position[axis] - target[axis]).abs() < 0.002;
        assert!(
            is_close(0) && is_close(1),
            "{target:?} came back as {position:?}"
        );
    }
}

#[test]
fn the_thumb_meets_the_index_in_the_pinch_and_otherwise_lets_the_fingers_pass() {
    for ([point, pinch], pose) in surface() {
        let [index_mm, middle_mm] = geometry::clearances_mm(pose);
        let is_pinching = pinch > 0.5 && point < 0.7 * pinch;
        assert!(middle_mm > 16.0, "{point}, {pinch}: {middle_mm}");
        assert!(
            index_mm > if is_pinching { 5.0 } else { 16.0 },
            "{point}, {pinch}: {index_mm}"
        );
        if point == 0.0 && pinch >= 0.6 {
            assert!(geometry::pad_distance_mm(pose) < 4.0);
        }
        if pinch == 0.0 && point >= 0.8 {
            assert!(pose[0] < 6.0 && pose[1..4].iter().all(|&angle| angle > 79.0));
        }
    }
}

#[test]
fn each_of_six_positions_moves_its_own_motor_and_is_reported_back() {
    assert_eq!(Target::with_fingers([0.0; 2], Some([1.01; 6])), None);
    // The hand's order is index, middle, ring, little, flexor, rotator.
    for (place, motor) in [4, 0, 1, 2, 3, 5].into_iter().enumerate() {
        let mut hand = Hand::ready(OPEN);
        let mut fingers = [0.0; 6];
        hand.aim_fingers(fingers);
        fingers[place] = 0.4;
        hand.aim_fingers(fingers);
        hand.run(50);
        for (other, degrees) in hand.degrees.into_iter().enumerate() {
            let turned = (degrees - OPEN[other]).abs();
            assert!(if other == motor {
                turned > 30.0
            } else {
                turned < 0.01
            });
        }
        assert!(largest_difference(hand.link.log.fingers.unwrap(), fingers) < 1e-3);
    }
}

#[test]
fn with_six_positions_too_the_thumb_meets_the_index_only_in_a_pinch() {
    let mut hand = Hand::ready(OPEN);
    hand.aim_fingers([0.0; 6]);
    let mut pose_at = |fingers| {
        hand.aim_fingers(fingers);
        hand.run(30);
        hand.degrees
    };
    for pinch in [5, 7].map(|motion| myosyn_hand::FINGER_MOTIONS[motion].fingers) {
        assert!(geometry::pad_distance_mm(pose_at(pinch)) < 4.0);
    }
    let mut random = Random::seed_from_u64(1);
    for _ in 0..2000 {
        let fingers: [f32; 6] = random.random();
        let [index_mm, middle_mm] = geometry::clearances_mm(pose_at(fingers));
        let is_pinching = (0.44..0.68).contains(&fingers[1]);
        assert!(middle_mm > 16.0, "{fingers:?}: {middle_mm}");
        assert!(
            index_mm > if is_pinching { 5.0 } else { 16.0 },
            "{fingers:?}: {index_mm}"
        );
    }
}

#[test]
fn a_change_between_two_commands_and_six_blends_in_gently() {
    let mut hand = Hand::ready(POWER);
    hand.aim([1.0; 2]);
    hand.aim_fingers([0.0; 6]);
    hand.run(2000);
    assert!(largest_difference(hand.degrees, OPEN) < 0.01);
    hand.aim([1.0; 2]);
    hand.run(2000);
    assert!(largest_difference(hand.degrees, POWER) < 0.01);
    for pair in hand.requests.windows(2) {
        let allowed_degrees = 0.045 * (pair[1].0 - pair[0].0) as f32 + 0.02;
        assert!(largest_difference(pair[0].1.unwrap(), pair[1].1.unwrap()) <= allowed_degrees);
    }
}

#[test]
fn a_stream_of_targets_goes_out_at_once_and_keep_alives_follow_it() {
    let mut hand = Hand::ready(OPEN);
    for step in 0..100_u8 {
        hand.aim([f32::from(step) / 100.0, 0.0]);
        assert_eq!(hand.requests.len(), usize::from(step) + 1);
        hand.run(30 - 10 * u64::from(step % 2));
    }
    let held = hand.degrees;
    hand.run(10_000);
    let gaps_ms = hand.requests.windows(2).map(|pair| pair[1].0 - pair[0].0);
    assert!(gaps_ms.clone().all(|gap_ms| (4..=50).contains(&gap_ms)) && gaps_ms.count() > 500);
    assert!(
        hand.requests[100..]
            .iter()
            .all(|(_, pose)| *pose == Some(held))
    );
    assert!(hand.link.close().is_empty());
    hand.was_moved();
    hand.aim([0.0, 0.0]);
    hand.run(100);
    assert!(hand.requests.is_empty());
}

#[test]
fn after_silence_or_a_missed_watchdog_the_target_is_forgotten() {
    let interruptions: [fn(&mut Hand); 2] = [
        |hand| hand.link.now_ms += 300,
        |hand| {
            hand.is_heard = false;
            hand.run(500);
            let mut gaps = hand.requests.windows(2);
            assert!(gaps.all(|pair| pair[1].0 - pair[0].0 <= 50));
            hand.is_heard = true;
        },
    ];
    for interrupt in interruptions {
        let mut hand = Hand::ready(POWER);
        hand.aim([1.0, 1.0]);
        interrupt(&mut hand);
        hand.link.take_reports();
        hand.was_moved();
        hand.degrees = OPEN;
        hand.run(500);
        assert!(matches!(hand.link.take_reports()[0], Report::Ready { .. }));
        assert!(!hand.was_moved());
        hand.aim([1.0, 1.0]);
        hand.run(10);
        assert!(hand.was_moved() && largest_difference(hand.degrees, OPEN) < 1.0);
    }
}
