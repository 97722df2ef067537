//! Fitting a controller to a labelled recording.

use myosyn_control::{
    Calibration, CalibrationSettings, Calibrator, Combination, HandMotion, Map, Method, Tuning,
};
use myosyn_signal::Recording;
use myosyn_synergy::RankRule;

use crate::{Job, Result};

/// The choices of [`calibrate`]. A motion is given by its name in the recording, or by its number.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct CalibrateOptions {
    /// Motions that the recording must hold.
    pub motions: Vec<String>,
    /// Whether to learn only those, and pass over the recording's others.
    pub only: bool,
    /// Motions that were not recorded, with their parts, as in `8=1+5` or `8=fist+flexion`.
    pub combinations: Vec<String>,
    /// Motions that are to make the hand do something other than by default.
    pub assignments: Vec<(String, HandMotion)>,
    /// For the synergy methods, how activity becomes postures.
    pub map: Map,
    /// For those, how the least number of synergies is chosen.
    pub rule: RankRule,
    /// For those, the number of synergies, in place of the fewest that control as well as any.
    pub rank: Option<usize>,
    /// The settings of the controllers.
    pub tuning: Tuning,
}

impl CalibrateOptions {
    fn settings(&self, method: Method, recording: &Recording) -> Result<CalibrationSettings> {
        let names = (recording.labels().map(|labels| labels.names.clone())).unwrap_or_default();
        let mut settings = CalibrationSettings::default();
        (settings.method, settings.tuning) = (Some(method), self.tuning);
        (settings.map, settings.rule, settings.rank) = (self.map, self.rule, self.rank);
        for motion in &self.motions {
            settings.required_motions.push(names.label_of(motion)?);
        }
        for text in &self.combinations {
            (settings.combinations).push(Combination::parse_with(text, &names)?);
        }
        for (motion, action) in &self.assignments {
            settings.ties.push((names.label_of(motion)?, *action));
        }
        Ok(settings)
    }
}

/// The name of a [`HandMotion`] as it is typed, such as `peace-sign`.
pub fn spelt(name: &str) -> String {
    name.to_lowercase().replace(' ', "-")
}

/// Fits `method` to a recording with [labels](crate::Labels). Confusable motions are a warning, and
/// so is falling back on muscle synergies where motor units cannot be found.
///
/// Only the search for motor units reports progress.
///
/// # Errors
/// Where the recording lacks labels, rest, working channels or what the options name.
pub fn calibrate(
    recording: &Recording,
    method: Method,
    options: &CalibrateOptions,
    job: &Job<'_>,
) -> Result<Calibration> {
    let settings = options.settings(method, recording)?;
    let chosen = (options.only).then(|| recording.with_only(&settings.required_motions));
    let chosen = chosen.transpose()?;
    let calibration = job.watch(|progress| {
        let calibrator = Calibrator::new(chosen.as_ref().unwrap_or(recording), &settings)?;
        Ok(match method.uses_motor_units() {
            true => calibrator.with_search(|tasks| {
                (job.threads()).search(tasks.len(), |index| &tasks[index], progress)
            }),
            false => calibrator.muscles_only(),
        })
    })?;
    job.pass_on(calibration.warning_texts());
    Ok(calibration)
}
