//! Moving a hand, and reading it.

use firmware_proto::{Driver, softhand::Model};
use rand::{RngExt, SeedableRng};

use super::firmware::{Form, Hand, PRO, TWO_MOTORS};
use crate::{
    device::Random,
    link::{Report, hex},
};

fn last_position(hand: &mut Hand) -> [f32; 2] {
    hand.run(100);
    let position = |report| match report {
        Report::Feedback { position, .. } => Some(position),
        _ => None,
    };
    let reports = hand.link.take_reports().into_iter();
    reports.rev().find_map(position).expect("feedback")
}

#[test]
fn the_first_target_activates_with_the_references_bytes() {
    let mut hand = Hand::ready(&PRO.replace("16000", "19000"));
    hand.run(1005);
    assert!(!hand.has_been_sent(0x80) && !hand.has_been_sent(0x82));
    assert!(hand.requests.contains(&hex("3A 3A 01 02 88 88")));
    hand.requests.clear();
    hand.aim([0.25, 0.5]);
    let expected = [
        "3A 3A 01 03 80 03 83",
        "3A 3A 01 06 82 25 1B 00 00 BC",
        "3A 3A 01 06 82 25 1C 00 00 BB",
    ];
    assert_eq!(hand.requests[..3], expected.map(hex));
    assert!(hand.link.close().is_empty());
    hand.requests.clear();
    hand.aim([0.0, 0.0]);
    hand.run(500);
    assert!(hand.requests.is_empty() && hand.is_active);
}

#[test]
fn targets_keep_to_the_stored_limits_and_positions_are_their_inverse() {
    let pro_with_two = PRO.replace("SOFTHAND PRO", "SOFTHAND 2 MOTORS");
    let narrow = PRO.replace("0  sup -> 16000", "1000  sup -> 12000");
    let unenforced = PRO
        .replace("active: 1", "active: 0")
        .replace("16000", "30000");
    // With two motors, the maker's formula at closure 1, and at closure 0.5 slid either way.
    for (text, target, ticks, second_sensor) in [
        (&narrow[..], [0.5, 0.5], [6500, 0], 1),
        (&unenforced, [1.0, 1.0], [16_000, 0], 1),
        (TWO_MOTORS, [1.0, 1.0], [9500, 9500], 2),
        (TWO_MOTORS, [0.0, 1.0], [13_500, -4000], 2),
        (TWO_MOTORS, [1.0, 0.0], [-4000, 13_500], 2),
        (&pro_with_two, [0.25, 0.75], [6000, 2000], 1),
    ] {
        let mut hand = Hand::ready(text);
        hand.aim(target);
        hand.run(10);
        assert_eq!(hand.reference, ticks);
        hand.sensors.fill(-77);
        (hand.sensors[0], hand.sensors[second_sensor]) = ticks.into();
        assert_eq!(last_position(&mut hand), target);
    }
}

#[test]
fn a_pro_takes_a_first_target_that_equals_its_last_command() {
    for (share, ticks) in [(0.0, 0), (0.5, 8000), (1.0, 16_000)] {
        for last in [ticks - 1, ticks, ticks + 1] {
            let mut hand = Hand::ready(PRO);
            (hand.sensors[0], hand.last_inputs) = (5000, [last, 0]);
            hand.aim([share, 0.0]);
            hand.run(10);
            assert_eq!(hand.reference, [ticks, 0]);
        }
    }
}

#[test]
fn a_lost_activation_and_target_are_made_up_for() {
    let mut hand = Hand::ready(PRO);
    hand.is_connected = false;
    hand.aim([0.5, 0.0]);
    hand.run(20);
    hand.is_connected = true;
    assert_eq!(hand.news(500), []);
    assert!(hand.is_active && hand.reference == [8000, 0]);
}

#[test]
fn a_power_cycled_hand_is_ready_again_and_waits_for_a_new_target() {
    // The Pro comes back with its motor on, and the other so quickly that only its motors tell.
    for (text, off_ms, comes_back_active) in [(PRO, 500, true), (TWO_MOTORS, 0, false)] {
        let mut hand = Hand::ready(text);
        hand.aim([1.0, 1.0]);
        hand.run(500);
        let closed = hand.reference;
        hand.is_connected = false;
        hand.run(off_ms);
        (hand.is_connected, hand.is_active) = (true, comes_back_active);
        assert!(matches!(hand.news(1500)[..], [Report::Ready { .. }]));
        (hand.reference, hand.last_inputs) = ([0; 2], [0; 2]);
        hand.run(500);
        assert_eq!(
            (hand.reference, hand.is_active),
            ([0; 2], comes_back_active)
        );
        hand.aim([1.0, 1.0]);
        hand.run(10);
        assert_eq!((hand.reference, hand.is_active), (closed, true));
    }
}

#[test]
fn a_stream_of_targets_goes_out_at_once_while_readings_keep_their_rates() {
    let mut random = Random::seed_from_u64(0);
    for gaps_ms in [20..21, 17..30, 40..41] {
        let mut hand = Hand::ready(PRO);
        hand.aim([0.0, 0.0]);
        hand.run(25);
        hand.link.take_reports();
        let (start_ms, mut sample_count) = (hand.link.now_ms, 0);
        let mut feedback_ms = vec![start_ms];
        for step in 1..=500_i16 {
            hand.aim([f32::from(step) / 500.0, 0.0]);
            assert_eq!(hand.reference, [32 * step, 0], "{gaps_ms:?}");
            for _ in 0..random.random_range(gaps_ms.clone()) {
                hand.run(1);
                for report in hand.link.take_reports() {
                    match report {
                        Report::Feedback { .. } => feedback_ms.push(hand.link.now_ms),
                        Report::Sample(_) => sample_count += 1,
                        _ => assert!(gaps_ms.start > 20, "{report:?}"),
                    }
                }
            }
        }
        assert_eq!(hand.collisions, 0);
        let elapsed_ms = hand.link.now_ms - start_ms;
        let longest_ms = feedback_ms.windows(2).map(|pair| pair[1] - pair[0]).max();
        assert!(longest_ms <= Some(100), "{gaps_ms:?}: {longest_ms:?}");
        assert!(sample_count > elapsed_ms / 21, "{gaps_ms:?}");
    }
}

#[test]
fn envelopes_keep_a_steady_clock_and_stale_ones_are_counted_as_lost() {
    let mut hand = Hand::ready(PRO);
    let samples = |hand: &mut Hand, duration_ms| {
        hand.run(duration_ms);
        let mut reports = hand.link.take_reports();
        reports.retain(|report| !matches!(report, Report::Feedback { .. }));
        reports
    };
    for _ in 0..100 {
        assert_eq!(samples(&mut hand, 20), [Report::Sample(vec![612.0, 40.0])]);
    }
    hand.envelopes = None;
    let repeated = samples(&mut hand, 1000).len();
    assert!(repeated <= 5);
    hand.envelopes = Some([1, 2]);
    let after = samples(&mut hand, 200);
    let Report::Lost { samples: lost, .. } = after[0] else {
        panic!("{after:?}");
    };
    assert!(
        after[1..]
            .iter()
            .all(|each| *each == Report::Sample(vec![1.0, 2.0]))
    );
    assert_eq!(repeated + lost as usize + after.len() - 1, 60);
}

#[test]
fn whatever_happens_only_harmless_requests_are_sent_and_none_collides() {
    let mut seen = std::collections::BTreeSet::new();
    for seed in 0..200 {
        let mut random = Random::seed_from_u64(seed);
        let model = [
            None,
            Some(Model::SoftHand),
            Some(Model::Pro),
            Some(Model::TwoMotor),
        ];
        let (text, limits) =
            [(PRO, 0..=16_000), (TWO_MOTORS, -4000..=23_000)][seed as usize % 2].clone();
        let mut hand = Hand::new(model[random.random_range(0..4)], text);
        hand.form = [Form::Bare, Form::Framed, Form::Pieces][random.random_range(0..3)];
        hand.echoes = random.random();
        hand.run(3000);
        let (mut has_target, mut checked) = (false, 0);
        for _ in 0..300 {
            match random.random_range(0..40) {
                0 => hand.is_active = false,
                1 => hand.supply_mv = random.random_range(0..30_000),
                2 => hand.link.feed(&random.random::<[u8; 32]>()),
                3 => hand.sensors.fill(random.random()),
                4..15 => {
                    has_target = true;
                    hand.aim(
                        random
                            .random::<[f32; 2]>()
                            .map(|share| (1.4 * share - 0.2).clamp(0.0, 1.0)),
                    );
                }
                _ => hand.run(random.random_range(0..60)),
            }
            for request in &hand.requests[std::mem::replace(&mut checked, hand.requests.len())..] {
                seen.insert(request[4]);
                let inside = |high, low| limits.contains(&i16::from_be_bytes([high, low]));
                let is_harmless = match request[4..request.len() - 1] {
                    [0x81 | 0x84 | 0x85 | 0x88 | 0xA9] | [0x06 | 0x14, 0, 0] => true,
                    [0x15, _, _, length] => length <= 50,
                    [0x80, 3] => has_target,
                    [0x82, a, b, c, d] => has_target && inside(a, b) && inside(c, d),
                    _ => false,
                };
                assert!(is_harmless, "seed {seed}: {request:02X?}");
                assert_eq!(
                    *request,
                    super::frame(1, request[4], &request[5..request.len() - 1])
                );
            }
        }
        assert_eq!(hand.collisions, 0, "seed {seed}");
    }
    assert_eq!(seen.len(), 10, "some request was never tried");
}

#[test]
fn a_pro_that_lags_is_opened_all_the_way_but_never_urged_to_close_or_after_a_stop() {
    let mut hand = Hand::ready(PRO);
    (hand.sensors[0], hand.speed_ticks_per_ms) = (16_000, 8);
    hand.aim([0.0; 2]);
    hand.run(500);
    hand.link.driver.hold();
    hand.run(200);
    let stopped = hand.sensors[0];
    hand.run(1000);
    assert!(stopped > 10_000 && hand.sensors[0] == stopped);
    hand.aim([0.0; 2]);
    hand.run(2000);
    assert!(hand.sensors[0] <= 100, "{}", hand.sensors[0]);
    hand.aim([1.0; 2]);
    hand.run(2000);
    assert!(
        (300..1000).contains(&hand.sensors[0]),
        "{}",
        hand.sensors[0]
    );
}
