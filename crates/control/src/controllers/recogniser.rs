//! What a method that learns from a calibration's examples has to do, live and in validation.

use std::{
    borrow::Cow,
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use ndarray::{Array1, Array2};

use super::recognition::Decision;
use crate::{
    Calibration, Method,
    algebra::greatest,
    calibration::{learned::Learned, repetition::Repetitions},
    features::Features,
    methods::Algorithm,
};

/// A fitted method at work on a stream. Its bounds are those of the pipeline that holds it.
pub(crate) trait Recogniser:
    BoxedClone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe
{
    /// What it makes of the next step.
    fn estimate(&mut self, features: &Features) -> Estimate;

    /// Forgets all steps so far, before a run that has nothing to do with them.
    fn reset(&mut self) {}

    /// Forgets the contraction under way, after a step that could not be trusted.
    fn interrupt(&mut self) {}

    /// Goes on without the sources that are now dead, or gives none if it cannot. Those sources'
    /// slow levels are filled in from the others in any case.
    fn leave_out(&mut self, _data: &TrainingData<'_>) -> Option<()> {
        Some(())
    }

    /// Moves a classifier's components from where they were calibrated.
    fn shift(&mut self, _offsets: &Array2<f32>) {}
}

pub(crate) trait BoxedClone {
    fn boxed_clone(&self) -> Box<dyn Recogniser>;
}

impl<T: Recogniser + Clone + 'static> BoxedClone for T {
    fn boxed_clone(&self) -> Box<dyn Recogniser> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Recogniser> {
    fn clone(&self) -> Self {
        self.boxed_clone()
    }
}

pub(crate) enum Estimate {
    /// One motion at a time.
    Motion(Decision),
    /// Of each recorded motion, where 1 is the calibrated effort.
    Amounts(Array1<f32>),
}

impl Estimate {
    /// 0 is rest; then come the recorded motions, and then the combinations.
    pub fn class(&self) -> usize {
        match self {
            Self::Motion(decision) => decision.class,
            Self::Amounts(amounts) => {
                let strongest = greatest(amounts);
                usize::from(amounts[strongest] > 0.0) * (strongest + 1)
            }
        }
    }
}

/// What a recogniser is started from.
pub(crate) struct TrainingData<'a> {
    pub method: Method,
    pub calibration: &'a Calibration,
    pub learned: &'a Learned,
    /// For each source, whether it has to be left out.
    pub dead: &'a [bool],
    /// In cross-validation, the only repetitions that it may learn from.
    pub fold: Option<&'a Repetitions>,
}

impl<'a> TrainingData<'a> {
    /// For use on a stream, with the sources that worked when calibrating.
    pub fn new(method: Method, calibration: &'a Calibration, learned: &'a Learned) -> Self {
        Self {
            method,
            calibration,
            learned,
            dead: &learned.sensor.dead,
            fold: None,
        }
    }

    /// There is none for a method of another kind, or a damaged calibration.
    pub fn recogniser(&self) -> Option<Box<dyn Recogniser>> {
        match self.method.spec().algorithm {
            Algorithm::Recogniser { start, .. } => start(self),
            _ => None,
        }
    }

    /// The repetitions to learn from, as rows of the examples.
    pub fn cues(&self) -> &'a Repetitions {
        self.fold.unwrap_or(&self.learned.examples().cues)
    }

    /// The parts of each combination that the method is to recognise.
    pub fn combinations(&self) -> Vec<Vec<usize>> {
        match self.method.combines() {
            true => self.calibration.parts(),
            false => Vec::new(),
        }
    }

    /// The `stored` model, or in cross-validation the one that `fit` makes of the fold.
    pub fn model<M: Clone>(&self, stored: &'a M, fit: impl Fn(&Repetitions) -> M) -> Cow<'a, M> {
        (self.fold).map_or(Cow::Borrowed(stored), |cues| Cow::Owned(fit(cues)))
    }
}
