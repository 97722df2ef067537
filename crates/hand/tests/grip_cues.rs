//! What a person is told of their grip.

use myosyn_hand::{GripCue, GripCues};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

/// The cues for a grip that is a function of milliseconds, every 50 ms.
fn cues(duration_ms: u64, mut grip: impl FnMut(u64) -> Option<f32>) -> Vec<(u64, GripCue)> {
    let mut cues = GripCues::default();
    (0..=duration_ms)
        .step_by(50)
        .map(|now_ms| (now_ms, cues.step(grip(now_ms), now_ms)))
        .collect()
}

fn times_ms(cues: &[(u64, GripCue)], has: fn(&GripCue) -> bool) -> Vec<u64> {
    (cues
        .iter()
        .filter(|(_, cue)| has(cue))
        .map(|(at_ms, _)| *at_ms))
    .collect()
}

#[test]
fn a_slow_squeeze_pulses_at_contact_and_each_level_and_letting_go_never_does() {
    let cues = cues(12_000, |now_ms| {
        let grip = (5000.0 - (now_ms as f32 - 6000.0).abs()) / 5000.0;
        (grip >= 0.0).then_some(grip)
    });
    assert_eq!(times_ms(&cues, |cue| cue.pulse), [1000, 2000, 3500, 5000]);
    let ticks: Vec<i8> = cues.iter().filter_map(|(_, cue)| cue.tick).collect();
    let (up, down) = ticks.split_at(11);
    assert_eq!(up, [0, 2, 4, 7, 9, 12, 14, 16, 19, 21, 24]);
    assert!(down.iter().rev().eq(&up[..10]));
    let mut levels: Vec<_> = cues
        .iter()
        .map(|(_, cue)| cue.level.unwrap_or("-"))
        .collect();
    levels.dedup();
    assert_eq!(
        levels.join(" "),
        "- Touching Light Firm Hard Firm Light Touching -"
    );
}

#[test]
fn a_quick_squeeze_gives_a_second_pulse_when_its_turn_comes() {
    let cues = cues(3000, |now_ms| Some(now_ms as f32 / 200.0));
    assert_eq!(times_ms(&cues, |cue| cue.pulse), [0, 600]);
}

#[test]
fn a_tremor_across_a_threshold_is_a_steady_grip() {
    let cues = cues(4000, |now_ms| {
        Some(if now_ms % 100 == 0 { 0.53 } else { 0.47 })
    });
    assert_eq!(times_ms(&cues, |cue| cue.pulse), [0]);
    assert_eq!(times_ms(&cues, |cue| cue.tick.is_some()), [0, 1500, 3000]);
    assert!(cues.iter().all(|(_, cue)| cue.level == Some("Firm")));
}

#[test]
fn no_grip_however_wild_crowds_the_cues() {
    let mut random = Pcg32::seed_from_u64(4);
    let cues = cues(200_000, |_| match random.random_range(0..10) {
        0..3 => None,
        3 => Some(f32::NAN),
        _ => Some(random.random_range(-0.5..1.5)),
    });
    let pulses_ms = times_ms(&cues, |cue| cue.pulse);
    for (times_ms, gap_ms) in [
        (pulses_ms, 600),
        (times_ms(&cues, |cue| cue.tick.is_some()), 120),
    ] {
        assert!(
            times_ms.len() > 200 && times_ms.windows(2).all(|pair| pair[1] - pair[0] >= gap_ms)
        );
    }
}
