//! Looking for motor units in one posture while the next is being recorded.

use myosyn_decomposition::{Plan, Settings, Unit};
use myosyn_signal::{Assessment, Recording};

/// The trains in one take, as leads for [`Calibrator::unit_search_from`](crate::Calibrator::unit_search_from).
/// There are none where it cannot be decomposed.
pub fn scout(take: &Recording, settings: &Settings) -> Vec<Unit> {
    let assessment = Assessment::of(take.montage(), take.emg());
    let Ok(plan) = Plan::new(take, &assessment, settings) else {
        return Vec::new();
    };
    let results = (0..plan.task_count()).map(|index| plan.task(index, take).run(&mut |_| {}));
    results
        .flat_map(|result| result.into_initial_trains())
        .collect()
}
