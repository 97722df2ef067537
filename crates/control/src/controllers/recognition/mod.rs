//! Recognising motions in the powers of a window.

mod classifier;
mod online;
mod refusal;
mod regression;

pub(crate) use classifier::Classifier;
pub(crate) use online::OnlineClassifier;
pub use refusal::Caution;
pub(crate) use regression::{OnlineRegression, Regression};

/// What a controller makes of one step.
#[derive(Clone, Debug, Default)]
pub(crate) struct Decision {
    /// 0 is rest; then come the recorded motions, and then the combinations.
    pub class: usize,
    /// 0 at rest, and 1 as calibrated.
    pub effort: f32,
    /// What the decision was made from, for showing.
    pub evidence: Vec<f32>,
    /// Whether it is rest because a contraction resembles no motion.
    pub is_refused: bool,
}
