//! Which calibration a returning person goes on with.

use myosyn_profile::{Content, Day, Moment, calibrations};
use myosyn_signal::{Channel, Montage};

use crate::records::entry;

const HOUR_MS: i64 = 3_600_000;

fn at(hour: i64, utc_offset_min: i16) -> Moment {
    Moment {
        unix_ms: hour * HOUR_MS,
        utc_offset_min,
    }
}

#[test]
fn a_calibration_suits_only_its_own_kind_of_signal() {
    let mut note = entry("calibration").calibration().unwrap().clone();
    let montage = |count, rate_hz| Montage::new(rate_hz, Channel::numbered(count, "uV"), vec![]);
    assert!(note.suits(&montage(8, 200.5), false));
    assert!(!note.suits(&montage(8, 250.0), false));
    assert!(!note.suits(&montage(6, 200.0), false));
    assert!(!note.suits(&montage(8, 200.0), true));
    note.simulated = true;
    assert!(!note.suits(&montage(8, 200.0), false));
}

#[test]
fn a_check_is_due_after_the_persons_own_midnight() {
    let mut note = entry("calibration").calibration().unwrap().clone();
    note.fitted = Some(at(23, 120));
    assert!(!note.needs_check(at(45, 120).day()));
    assert!(note.needs_check(at(46, 120).day()));
    note.fitted = None;
    assert!(note.needs_check(Day(1)));
}

#[test]
fn an_old_calibration_that_was_picked_comes_before_a_newer_one() {
    let calibration = |made_hour, chosen_hour| {
        let mut entry = entry("calibration");
        entry.time = at(made_hour, 0);
        if let Content::Calibration(note) = &mut entry.content {
            note.chosen = at(chosen_hour, 0);
        }
        entry
    };
    let entries = [
        calibration(1, 1),
        calibration(2, 9),
        entry("check"),
        calibration(3, 3),
    ];
    let order: Vec<_> = calibrations(&entries)
        .iter()
        .map(|(entry, _)| entry.time)
        .collect();
    assert_eq!(order, [2, 3, 1].map(|hour| at(hour, 0)));
}
