//! The measures of some trajectories, with where they came from.

use myosyn_messages::Text;
use serde::{Deserialize, Serialize};

use crate::{
    Activation, MeasureError, Native, Origin, Repeatability, Similarity, Trajectories,
    warning::Warning,
};

/// The content of a `myosyn-hand-assessment` document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Which hand moved.
    pub hand: Origin,
    /// Whether the signal was simulated, or in a sweep the hand.
    pub simulated: bool,
    /// Whether the fingertips were computed from the motor's position, and not tracked.
    pub fingertips_modelled: bool,
    /// The grasps or cycles.
    pub trial_count: usize,
    /// Of grasps with a motor position.
    pub activation: Option<Activation>,
    /// Of grasps with a native hand.
    pub similarity: Option<Similarity>,
    /// Of cycles.
    pub repeatability: Option<Repeatability>,
    /// What to know before trusting it.
    pub warnings: Vec<String>,
    #[serde(default)]
    pub(crate) warning_texts: Vec<Text>,
}

impl Report {
    /// Its warnings, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }

    /// The activation rate of reach-to-grasp trials, and their similarity to a native hand's.
    ///
    /// # Errors
    /// Where neither can be measured, or the hands cannot be compared.
    pub fn of_grasps(
        hand: &Trajectories,
        native: Option<Native<'_>>,
    ) -> Result<Self, MeasureError> {
        let mut report = Self::about(hand)?;
        report.activation = Activation::of(&hand.trials);
        let closed_count =
            (report.activation.as_ref()).map_or(0, |each| hand.trials.len() - each.overall.counted);
        if closed_count > 0 {
            report.warning_texts.push(
                Warning::AlreadyClosed {
                    closed_count,
                    count: hand.trials.len(),
                }
                .into(),
            );
        }
        if let Some(Native::Recorded(native)) = native {
            let about_native = |warning| {
                Warning::Native {
                    warning: Text::clone(warning),
                }
                .into()
            };
            (report.warning_texts).extend(native.warning_texts().iter().map(about_native));
        }
        match (native, report.activation.as_ref()) {
            (None, None) => return Err(MeasureError::NothingToMeasure),
            (None, Some(_)) => {}
            (Some(native), activation) => {
                report.similarity =
                    Similarity::of(hand, native, activation, &mut report.warning_texts)?;
            }
        }
        report.warnings = Text::all_in_english(&report.warning_texts);
        Ok(report)
    }

    /// The repeatability of closing and opening cycles.
    ///
    /// # Errors
    /// Where there is no motor position, or too little movement.
    pub fn of_cycles(hand: &Trajectories) -> Result<Self, MeasureError> {
        let mut report = Self::about(hand)?;
        report.repeatability = Some(Repeatability::of(&hand.trials)?);
        Ok(report)
    }

    fn about(hand: &Trajectories) -> Result<Self, MeasureError> {
        if hand.trials.is_empty() {
            return Err(MeasureError::NoTrials);
        }
        Ok(Self {
            hand: hand.origin,
            simulated: hand.simulated,
            fingertips_modelled: hand.fingertips_modelled,
            trial_count: hand.trials.len(),
            activation: None,
            similarity: None,
            repeatability: None,
            warnings: hand.warnings.clone(),
            warning_texts: hand.warning_texts(),
        })
    }
}
