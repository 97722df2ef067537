//! How often the hand answers an attempt to grasp.

use serde::{Deserialize, Serialize};

use crate::{Trial, trajectories::by_condition};

/// A trial counts once the motor has reached this share of its range (the paper's Table 1).
pub const ACTIVATION_SHARE: f32 = 0.25;

/// The activation rate, overall and for each condition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Activation {
    /// Of all trials together.
    pub overall: Rate,
    /// Of each condition.
    pub conditions: Vec<Rate>,
    /// Every trial.
    pub trials: Vec<ActivationTrial>,
}

/// The activation rate of some trials.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rate {
    /// What they share, if anything.
    pub condition: String,
    /// Those that began below the threshold. The others would count without any effort.
    pub counted: usize,
    /// Those of them that reached it.
    pub activated: usize,
    /// The one over the other, unless none counted.
    pub rate_percent: Option<f32>,
}

/// What the motor did in one trial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ActivationTrial {
    /// The trial's name.
    pub trial: String,
    /// Its condition.
    pub condition: String,
    /// Whether the motor reached the threshold; nothing if it began there.
    pub activated: Option<bool>,
    /// The furthest that it closed.
    pub peak_percent: f32,
    /// From the trial's start to the threshold.
    pub time_s: Option<f32>,
}

impl Activation {
    /// Nothing where the trials have no motor.
    pub(crate) fn of(trials: &[Trial]) -> Option<Self> {
        let trials = (trials.iter().map(ActivationTrial::of)).collect::<Option<Vec<_>>>()?;
        let groups = by_condition(&trials, |trial| &trial.condition).into_iter();
        Some(Self {
            overall: Rate::of("", &trials),
            conditions: (groups.map(|(condition, trials)| Rate::of(condition, trials))).collect(),
            trials,
        })
    }
}

impl Rate {
    fn of<'a>(condition: &str, trials: impl IntoIterator<Item = &'a ActivationTrial>) -> Self {
        let outcomes: Vec<bool> = (trials.into_iter().filter_map(|each| each.activated)).collect();
        let (counted, activated) = (outcomes.len(), outcomes.iter().filter(|&&is| is).count());
        Self {
            condition: condition.into(),
            counted,
            activated,
            rate_percent: (counted > 0).then(|| 100.0 * activated as f32 / counted as f32),
        }
    }
}

impl ActivationTrial {
    fn of(trial: &Trial) -> Option<Self> {
        let (motor, times_s) = (&trial.motor, &trial.times_s);
        let peak = motor.iter().copied().reduce(f32::max)?;
        let reached = motor.iter().position(|&each| each >= ACTIVATION_SHARE);
        let time_s = reached.filter(|&index| index > 0).map(|index| {
            let excess = (motor[index] - ACTIVATION_SHARE) / (motor[index] - motor[index - 1]);
            let interval_s = (times_s[index] - times_s[index - 1]) as f32;
            (times_s[index] - times_s[0]) as f32 - excess * interval_s
        });
        Some(Self {
            trial: trial.name.clone(),
            condition: trial.condition.clone(),
            activated: (reached != Some(0)).then_some(reached.is_some()),
            peak_percent: 100.0 * peak,
            time_s,
        })
    }
}
