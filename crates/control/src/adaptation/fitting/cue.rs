//! Making an example of what a person did during a cue.

use std::collections::VecDeque;

use myosyn_signal::statistics::quantile;
use ndarray::{Array1, Array2, Axis};

use super::patterns::{Patterns, distances};
use crate::{calibration::repetition::column_quantiles, features::evenly};

/// Reacting takes up to a second. Of a short cue only the first half is put down to it.
const REACTION_STEPS: usize = 16;
/// People let go early when they know that a cue is about to end.
const RELEASE_STEPS: usize = 3;
const FEWEST_STEPS: usize = 3;
/// Of a longer cue, the last 10 s are used.
const MOST_STEPS: usize = 160;
/// A step that is this much quieter, in log amplitude, than the loud ones of its cue is a pause.
const PAUSE_DEPTH: f32 = 1.0;
/// This share of the steps, those nearest to the median, makes the example.
const TYPICAL_SHARE: f32 = 0.8;
/// A cue of fewer steps is little but onset, so only those this near its peak are used, and only if
/// they come this share of the way from rest to the motion.
const BRIEF_STEPS: usize = 20;
const BRIEF_DEPTH: f32 = 0.4;
const BRIEF_SHARE: f32 = 0.7;
const TRIED_STEPS: usize = 12;

/// A cue that has not ended.
#[derive(Clone, Debug)]
pub(super) struct OpenCue {
    pub class: usize,
    step_count: usize,
    /// The features of its trusted steps, by electrode, each with its number in the cue.
    steps: VecDeque<(usize, Array1<f32>)>,
}

/// What was done during a cue, by electrode.
#[derive(Clone, Debug)]
pub(super) struct CuedExample {
    pub class: usize,
    pub features: Array1<f32>,
    /// How many steps they are the mean of.
    pub step_count: usize,
    /// Single steps, on which to try a fit.
    pub steps: Array2<f32>,
}

impl OpenCue {
    pub fn new(class: usize) -> Self {
        Self {
            class,
            step_count: 0,
            steps: VecDeque::new(),
        }
    }

    /// Takes the next step, which has no features if it cannot be trusted.
    pub fn push(&mut self, features: Option<&Array1<f32>>) {
        if self.steps.len() == MOST_STEPS {
            self.steps.pop_front();
        }
        self.steps
            .extend(features.map(|features| (self.step_count, features.clone())));
        self.step_count += 1;
    }

    /// There is none if too little of it was steady.
    pub fn finish(self, patterns: &Patterns) -> Option<CuedExample> {
        let start = REACTION_STEPS.min(self.step_count / 2);
        let used = start
            ..self
                .step_count
                .saturating_sub(RELEASE_STEPS.min(self.step_count / 8));
        let mut steps: Vec<_> = (self.steps.iter())
            .filter(|(number, _)| used.contains(number))
            .map(|(_, features)| features.view())
            .collect();
        let loud = |share| {
            quantile(
                steps.iter().map(|step| patterns.loudness(step.view())),
                share,
            )
        };
        let [rest, usual] = [0, self.class]
            .map(|class| patterns.loudness(patterns.components.row(patterns.rest + class)));
        let least = match self.step_count < BRIEF_STEPS {
            true => (loud(1.0) - BRIEF_DEPTH).max(rest + BRIEF_SHARE * (usual - rest)),
            false => loud(0.75) - PAUSE_DEPTH,
        };
        steps.retain(|step| patterns.loudness(step.view()) > least);
        let steps = ndarray::stack(Axis(0), &steps)
            .ok()
            .filter(|steps| steps.nrows() >= FEWEST_STEPS)?;
        let middle = patterns.whitened_row(column_quantiles(steps.view(), 0.5).view());
        let distances = distances(&patterns.whitened(steps.view()), middle.view());
        let most = quantile(distances.iter().copied(), TYPICAL_SHARE);
        let typical: Vec<usize> = (0..steps.nrows())
            .filter(|&step| distances[step] <= most)
            .collect();
        Some(CuedExample {
            class: self.class,
            features: steps.select(Axis(0), &typical).mean_axis(Axis(0))?,
            step_count: typical.len(),
            steps: steps.select(
                Axis(0),
                &evenly(0..steps.nrows(), TRIED_STEPS).collect::<Vec<_>>(),
            ),
        })
    }
}
