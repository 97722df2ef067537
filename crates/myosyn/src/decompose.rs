//! Finding the motor units of a recording.

use std::ops::Range;

use myosyn_decomposition::{Plan, SavedUnits, Settings};
use myosyn_signal::{Assessment, Recording};

use crate::{Error, Job, Result, Warning, measure::validate_with};

/// The search's part of the work, where validating follows it.
const SEARCH_SHARE: f32 = 0.4;

/// The choices of [`decompose`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DecomposeOptions {
    /// Decides where the search starts. The same seed gives the same units, on any threads.
    pub seed: u64,
    /// The indices of channels to leave out, beside those that are found faulty.
    pub excluded_channels: Vec<usize>,
    /// Times in which nothing is learnt or detected.
    pub excluded_times_s: Vec<Range<f64>>,
    /// Whether to [`validate`](crate::validate) the units too.
    pub validates: bool,
}

impl DecomposeOptions {
    fn settings(&self, recording: &Recording) -> Result<Settings> {
        let (sample_count, count) = recording.emg().dim();
        if let Some(&index) = self.excluded_channels.iter().find(|&&index| index >= count) {
            return Err(Error::NoChannel { index, count });
        }
        let mut settings = Settings::with_seed(self.seed);
        settings.excluded_channels = self.excluded_channels.clone();
        let rate_hz = recording.montage().sample_rate_hz;
        let sample = |time_s: f64| ((time_s * rate_hz).round() as usize).min(sample_count);
        for span in &self.excluded_times_s {
            let (start_s, end_s) = (span.start, span.end);
            if span.is_empty() || start_s < 0.0 {
                return Err(Error::BadSpan { start_s, end_s });
            }
            settings.excluded_spans.push(sample(start_s)..sample(end_s));
        }
        settings.excluded_spans.retain(|span| !span.is_empty());
        Ok(settings)
    }
}

/// Finds the motor units in high-density EMG, on all of the job's threads. Finding few or none is a
/// warning that says why.
///
/// # Errors
/// Where the recording is an envelope, is too short, has too few channels or an unsuitable rate, or
/// lacks what the options name.
pub fn decompose(
    recording: &Recording,
    options: &DecomposeOptions,
    job: &Job<'_>,
) -> Result<SavedUnits> {
    let threads = job.threads();
    job.watch(|progress| {
        let plan = threads.in_turn(|| -> Result<Plan> {
            let assessment = Assessment::of(recording.montage(), recording.emg());
            job.pass_on(assessment.warning_texts());
            let settings = options.settings(recording)?;
            Ok(Plan::new(recording, &assessment, &settings)?)
        })?;
        job.pass_on(plan.warning_text());
        let task = |index| plan.task(index, recording);
        let share = if options.validates { SEARCH_SHARE } else { 1.0 };
        let results = threads.search(plan.task_count(), task, |done| progress(share * done));
        let units = threads.in_turn(|| SavedUnits::new(plan.finish(results), recording));
        let count = units.decomposition.units.len();
        if count == 0 {
            job.warn(Warning::NoUnits);
        }
        job.pass_on(threads.in_turn(|| plan.yield_warnings(recording, count)));
        if count > 0 && options.validates {
            return validate_with(units, recording, job, |done| {
                progress(share + (1.0 - share) * done);
            });
        }
        Ok(units)
    })
}
