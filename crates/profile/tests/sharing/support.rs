//! Results whose figures are known beforehand.

use myosyn_control::{Map, Method};
use myosyn_profile::{Content, Day, Entry, Moment, Plan, PlanStep};
use myosyn_session::{Performance, SignalQuality};
use myosyn_training::{Kind, Outcome, TargetTest, TargetTestSettings, TestStatus};

pub const STEP_S: f32 = 0.0625;
/// 9 March 2026.
pub const MONDAY: Day = Day(20_521);

/// A person's target test of two minutes, stopped after so many targets.
pub fn target_test(
    time_limit_s: f32,
    target_count: usize,
    mut steer: impl FnMut(&TestStatus) -> [f32; 2],
) -> Performance {
    let mut settings = TargetTestSettings::new(1);
    settings.time_limit_s = time_limit_s;
    let mut test = TargetTest::new(&settings);
    while test.status().target_number <= target_count && test.status().time_left_s > 0.0 {
        let status = test.status();
        test.step(status.target.map_or([0.0; 2], |_| steer(&status)), STEP_S);
    }
    Performance {
        method: Method::MuscleSynergy,
        map: Map::Unmixing,
        simulated: false,
        simulated_user: false,
        duration_s: 120.0,
        signal: SignalQuality {
            channel_count: 8,
            good_channel_count: 6,
            signal_to_rest_db: Some(-1.5),
        },
        outcome: Outcome::Targets(test.result()),
    }
}

/// Goes straight to so many targets, and then gives up.
pub fn hitting(hit_count: usize) -> impl FnMut(&TestStatus) -> [f32; 2] {
    move |status| {
        let target = status.target.filter(|_| status.hit_count < hit_count);
        target.unwrap_or([0.0; 2])
    }
}

/// Half past midnight, two hours east of Greenwich, where it is still the day before.
pub fn moment(days_from_monday: i64) -> Moment {
    Moment {
        unix_ms: (MONDAY.0 + days_from_monday) * 86_400_000 - 90 * 60_000,
        utc_offset_min: 120,
    }
}

pub fn entry(days_from_monday: i64, performance: Performance) -> Entry {
    Entry {
        id: days_from_monday.to_string(),
        time: moment(days_from_monday),
        content: Content::Performance(Box::new(performance)),
    }
}

pub fn plan(steps: &[(Kind, u8)]) -> Plan {
    let steps = steps
        .iter()
        .map(|&(kind, rounds)| PlanStep { kind, rounds });
    Plan {
        title: "Première semaine".into(),
        notes: "Rest when it aches.\n<b>Gently</b>".into(),
        days_per_week: 3,
        steps: steps.collect(),
        accepted: None,
    }
}
