//! Keeping a settled grasp going with little effort.

use ndarray::{Array1, ArrayView1};

use super::{recogniser::TrainingData, recognition::Decision};
use crate::{
    Steering,
    calibration::repetition::{column_quantiles, rows_in},
};

/// A grasp counts as held after this effort for this long,
const FIRM_EFFORT: f32 = 0.7;
const SETTLING_S: f32 = 1.0;
/// and stays so down to this effort, which is about a third of what starts a motion.
const HOLDING_EFFORT: f32 = 0.1;

/// Amends a classifier's decisions.
#[derive(Clone, Debug)]
pub(crate) struct EasyHold {
    rest: Array1<f32>,
    /// The usual levels above rest of each motion, and then of each combination.
    templates: Vec<Array1<f32>>,
    grasp: Grasp,
}

impl EasyHold {
    /// There is none unless the calibration's settings give the method one.
    pub fn new(data: &TrainingData<'_>) -> Option<Self> {
        let (calibration, method) = (data.calibration, data.method);
        let (learned, cues) = (data.learned, data.cues());
        if !calibration.tuning.holds_easily || calibration.steering_under(method) != Steering::Level
        {
            return None;
        }
        let levels = learned.examples().levels(&learned.sensor);
        let usual = |runs| column_quantiles(rows_in(levels.view(), runs).view(), 0.5);
        let rest = usual(&cues.rests);
        let mut templates: Vec<_> = cues.held.iter().map(|runs| usual(runs) - &rest).collect();
        for parts in calibration.parts() {
            let sum = (parts.iter()).fold(Array1::zeros(rest.len()), |sum, &part| {
                sum + &templates[part]
            });
            templates.push(sum / parts.len() as f32);
        }
        Some(Self {
            rest,
            templates,
            grasp: Grasp::default(),
        })
    }

    /// `levels` are the sources' after the slow filter.
    pub fn amend(&mut self, decision: &mut Decision, levels: ArrayView1<'_, f32>, elapsed_s: f32) {
        let kept = self
            .grasp
            .kept()
            .and_then(|class| self.templates.get(class.checked_sub(1)?));
        let lingering = kept.map_or(0.0, |template| {
            (&levels - &self.rest).dot(template) / template.dot(template)
        });
        self.grasp.amend(decision, lingering, elapsed_s);
    }
}

#[derive(Clone, Debug, Default)]
struct Grasp {
    class: usize,
    firm_s: f32,
    /// The effort at which the grasp is kept.
    kept_effort: f32,
}

impl Grasp {
    /// The class that is being kept, if any.
    fn kept(&self) -> Option<usize> {
        (self.firm_s >= SETTLING_S).then_some(self.class)
    }

    /// Amends `decision`. `lingering` is the effort that the signal shows if read as the kept class.
    fn amend(&mut self, decision: &mut Decision, lingering: f32, elapsed_s: f32) {
        let is_firm = decision.class != 0 && decision.effort >= FIRM_EFFORT;
        let turns_away = is_firm && decision.class != self.class;
        if self.kept().is_some() && lingering >= HOLDING_EFFORT && !turns_away {
            decision.effort = self
                .kept_effort
                .max(if is_firm { decision.effort } else { 0.0 });
            decision.class = self.class;
        } else if is_firm && !turns_away {
            self.firm_s += elapsed_s;
            self.kept_effort += (decision.effort - self.kept_effort) * elapsed_s / self.firm_s;
        } else {
            *self = Self {
                class: decision.class,
                ..Self::default()
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_settled_grasp_is_kept_and_relaxing_or_another_motion_ends_it() {
        let mut hold = Grasp::default();
        let mut run = |class, effort, lingering, step_count| {
            let step = |_| {
                let mut decision = Decision {
                    class,
                    effort,
                    ..Decision::default()
                };
                hold.amend(&mut decision, lingering, 0.0625);
                (decision.class, (10.0 * decision.effort).round())
            };
            (0..step_count).map(step).reduce(|_, last| last).unwrap()
        };
        run(2, 1.0, 1.0, 8);
        assert_eq!(run(0, 0.0, 0.15, 1), (0, 0.0));
        run(2, 1.0, 1.0, 20);
        assert_eq!(run(0, 0.0, 0.15, 200), (2, 10.0));
        assert_eq!(run(1, 0.3, 0.2, 1), (2, 10.0));
        assert_eq!(run(0, 0.0, 0.05, 1), (0, 0.0));
        run(2, 1.0, 1.0, 20);
        assert_eq!(run(1, 0.9, 0.5, 1), (1, 9.0));
    }
}
