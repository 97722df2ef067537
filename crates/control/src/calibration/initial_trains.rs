//! Looking for motor units in one posture while the next is being recorded.

use myosyn_decomposition::{Plan, Settings, Unit};
use myosyn_signal::{Assessment, Recording};

/// The spike trains in one repetition, to start
/// [`Calibrator::unit_search_from`](crate::Calibrator::unit_search_from) with.
/// There are none where it cannot be decomposed.
pub fn find_initial_trains(repetition: &Recording, settings: &Settings) -> Vec<Unit> {
    let assessment = Assessment::of(repetition.montage(), repetition.emg());
    let Ok(plan) = Plan::new(repetition, &assessment, settings) else {
        return Vec::new();
    };
    let results = (0..plan.task_count()).map(|index| plan.task(index, repetition).run(&mut |_| {}));
    results
        .flat_map(|result| result.into_initial_trains())
        .collect()
}
