//! The measures of some trajectories, with where they came from.

use serde::{Deserialize, Serialize};

use crate::{Activation, MeasureError, Native, Origin, Repeatability, Similarity, Trajectories};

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
}

impl Report {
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
            report.warnings.push(format!(
                "the hand was already a quarter closed at the start of {closed_count} of the {} \
                 trials, which are left out; open it between trials",
                hand.trials.len()
            ));
        }
        if let Some(Native::Recorded(native)) = native {
            let about_native = |warning| format!("native hand: {warning}");
            (report.warnings).extend(native.warnings.iter().map(about_native));
        }
        match (native, report.activation.as_ref()) {
            (None, None) => return Err(MeasureError::NothingToMeasure),
            (None, Some(_)) => {}
            (Some(native), activation) => {
                report.similarity = Similarity::of(hand, native, activation, &mut report.warnings)?;
            }
        }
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
        })
    }
}
