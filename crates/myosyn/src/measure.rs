//! The evidence for motor units, and the numbers that a paper reports of them.

use myosyn_decomposition::{MeasureOptions, Measures, SavedUnits, Validation};
use myosyn_signal::{Channel, Recording};

use crate::{Job, Result};

/// Gives each unit its two-source agreement, by decomposing the odd and the even channels of its
/// recording apart. That takes up to twice as long as [`decompose`](crate::decompose()).
///
/// # Errors
/// Where the units are from another recording.
pub fn validate(units: SavedUnits, recording: &Recording, job: &Job<'_>) -> Result<SavedUnits> {
    job.watch(|progress| validate_with(units, recording, job, progress))
}

pub(crate) fn validate_with(
    units: SavedUnits,
    recording: &Recording,
    job: &Job<'_>,
    progress: impl Fn(f32) + Sync,
) -> Result<SavedUnits> {
    let threads = job.threads();
    let plan = threads.in_turn(|| units.validation_plan(recording))?;
    let task = |index| plan.task(index, recording);
    let results = threads.search(plan.task_count(), task, progress);
    Ok(units.with_validation(Some(Validation::new(results))))
}

/// Measures units in their recording: their quality, rates and action potentials, and with a `force`,
/// which has a value for each sample, their thresholds and its steadiness.
///
/// # Errors
/// Where the units are from another recording, or the plateau that is given does not suit it.
pub fn measure(
    units: &SavedUnits,
    recording: &Recording,
    force: Option<&(Channel, Vec<f32>)>,
    options: &MeasureOptions,
    job: &Job<'_>,
) -> Result<Measures> {
    // First, since the rest takes long.
    options.plateau_samples(units.sample_count, units.decomposition.sample_rate_hz)?;
    job.watch(|progress| {
        let signal = units.measure_signal(recording, &mut |share| progress(share))?;
        let measures = Measures::new(units, Some(&signal), force, options)?;
        job.pass_on(measures.warnings.clone());
        Ok(measures)
    })
}
