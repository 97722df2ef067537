//! The simulated user's target test with every map of both synergy methods, as lines of JSON.
//!
//! `MYOSYN_FIRST_FOREARM` chooses other forearms.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/tasks/support.rs"]
mod support;

use std::{
    env,
    sync::atomic::{AtomicU64, Ordering},
    thread,
};

use myosyn_control::{Map, Method, PAPER_POSTURES, Reach};
use myosyn_session::{Command, Guide, Protocol};
use myosyn_simulator::Preset;
use serde_json::json;

/// No constant was chosen on these forearms.
const FIRST_SEED: u64 = 201;
const FOREARM_COUNT: u64 = 18;
const METHODS: [Method; 2] = [Method::MotorNeuronSynergy, Method::MuscleSynergy];

fn controllers() -> impl Iterator<Item = (Method, Map)> {
    (METHODS.into_iter()).flat_map(|method| Map::ALL.iter().map(move |&map| (method, map)))
}

/// For each controller, its hits and whether the calibration had warned of misses.
fn try_forearm(seed: u64) -> Vec<(usize, bool)> {
    let protocol = if seed.is_multiple_of(3) {
        Protocol::Short
    } else {
        Protocol::Hurried
    };
    let mut session = support::connect(Preset::Grids, seed);
    let mut guide = Guide::new(protocol, &PAPER_POSTURES.map(|posture| posture.label));
    let mut repetitions: Vec<_> = (0..guide.exercises().len())
        .map(|index| support::record(&mut session, &mut guide, index))
        .collect();
    let mut calibration = support::calibrate_repetitions(repetitions.split_off(1), protocol);
    session.handle(Command::Calibrate(Box::new(calibration.clone())));
    let test = |(method, map): (Method, Map)| {
        calibration.set_map(map);
        // Without the method, another would be tested in its name.
        let result = calibration.holds(method).then(|| {
            session.handle(Command::Choose(method, map));
            support::take_target_test(&mut session, seed)
        });
        let (hit_count, reach) = (
            result.as_ref().map_or(0, |each| each.hit_count),
            calibration.reach(method),
        );
        let is_warned = reach.is_some_and(Reach::falls_short);
        let line = json!({
            "benchmark": "targets",
            "forearm": seed,
            "method": method.name(),
            "map": map.name(),
            "units": calibration.unit_count(),
            "synergies": calibration.synergies(method).map(|each| [each.count(), each.rule_count()]),
            "hits": hit_count,
            "hit_time_s": result.and_then(|each| each.hit_time_s),
            "reach": reach.map(|reach| [reach.share, reach.wavering]),
            "warned": is_warned,
        });
        println!("{line}");
        (hit_count, is_warned)
    };
    controllers().map(test).collect()
}

fn main() {
    let asked = env::var("MYOSYN_FIRST_FOREARM").map(|text| text.parse().expect("a whole number"));
    let (first_seed, taken) = (asked.unwrap_or(FIRST_SEED), AtomicU64::new(0));
    let work = || {
        let indices = std::iter::repeat_with(|| taken.fetch_add(1, Ordering::Relaxed));
        let seeds = indices
            .take_while(|&index| index < FOREARM_COUNT)
            .map(|index| first_seed + index);
        seeds.map(try_forearm).collect::<Vec<_>>()
    };
    let forearms: Vec<_> = thread::scope(|scope| {
        let count = thread::available_parallelism()
            .map_or(1, usize::from)
            .min(8);
        let workers: Vec<_> = (0..count).map(|_| scope.spawn(work)).collect();
        let results = workers
            .into_iter()
            .map(|worker| worker.join().expect("no panic"));
        results.flatten().collect()
    });
    for (index, (method, map)) in controllers().enumerate() {
        let hits = || forearms.iter().map(|tests| tests[index].0);
        let line = json!({
            "benchmark": "targets",
            "forearms": forearms.len(),
            "method": method.name(),
            "map": map.name(),
            "mean_hits": hits().sum::<usize>() as f64 / forearms.len() as f64,
            "fewest_hits": hits().min(),
            "warned": forearms.iter().filter(|tests| tests[index].1).count(),
        });
        println!("{line}");
    }
}
