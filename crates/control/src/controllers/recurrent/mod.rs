//! The controller of Furui et al. 2019: unlearned combinations from a network of single motions.

mod generation;
mod network;

use std::collections::VecDeque;

pub use generation::Vectors;
use myosyn_signal::{
    Sort,
    statistics::{mean, median, quantile},
};
use ndarray::{Array1, Array2, ArrayView1, Axis};
use serde::{Deserialize, Serialize};

use self::{
    generation::{basis_patterns, similarities, tune},
    network::{Network, expand},
};
use crate::{
    algebra::{are_finite, greatest},
    calibration::repetition::{Repetitions, column_quantiles, rows_in},
    controllers::{recognition::Decision, synergy::synergies::scales},
    features::{Space, Synthesiser, Variation, evenly},
};

/// So many windows are as smooth as the paper's 1 Hz filter.
pub(crate) const SMOOTHING_WINDOWS: usize = 5;
/// The paper's number for each motion.
const SEQUENCES_PER_MOTION: usize = 20;
/// The paper does not give these three.
const SEQUENCE_STEPS: usize = 4;
/// The pattern is still forming for so many steps, and a vector would hold on to its first guess.
const ONSET_STEPS: usize = 6;
const STATE_COUNT: usize = 2;
const COMPONENT_COUNT: usize = 1;
/// The network grows with the square of its inputs.
const MOST_INPUTS: usize = 10;
/// The threshold on force lies between these shares of the weakest motion's, clear of rest.
const THRESHOLD_SHARES: [f32; 2] = [0.3, 0.6];
const TUNING_SAMPLES: usize = 40;
const TUNING_VARIATION: Variation = Variation {
    effort: 0.25,
    source: 0.15,
};

/// Eq. 1 to 3: from levels to a pattern and a force.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Normaliser {
    sources: Vec<usize>,
    rest: Array1<f32>,
    /// From rest to the highest calibrated level.
    spans: Array1<f32>,
}

impl Normaliser {
    fn fit(levels: &Array2<f32>, cues: &Repetitions, live: &[usize]) -> Self {
        let rest = column_quantiles(rows_in(levels.view(), &cues.rests).view(), 0.5);
        let above_rest = (levels - &rest).mapv(|level| level.max(0.0));
        let spans = scales(rows_in(above_rest.view(), &cues.held.concat()).view());
        let patterns: Vec<Array1<f32>> = (cues.held.iter())
            .map(|runs| column_quantiles(rows_in(above_rest.view(), runs).view(), 0.5) / &spans)
            .collect();
        let sources = discriminative_sources(&patterns, live);
        Self {
            rest: rest.select(Axis(0), &sources),
            spans: spans.select(Axis(0), &sources),
            sources,
        }
    }

    fn shares(&self, levels: ArrayView1<'_, f32>) -> Array1<f32> {
        ((levels.select(Axis(0), &self.sources) - &self.rest) / &self.spans)
            .mapv(|share| share.max(0.0))
    }
}

/// Of many sources, each motion in turn takes the one in which it most outdoes the others.
fn discriminative_sources(patterns: &[Array1<f32>], live: &[usize]) -> Vec<usize> {
    let (mut left, mut chosen) = (live.to_vec(), Vec::new());
    for own in patterns.iter().cycle().take(MOST_INPUTS.min(live.len())) {
        let lead =
            |&source: &usize| own[source] - mean(patterns.iter().map(|pattern| pattern[source]));
        chosen.push(left.remove(greatest(&left.iter().map(lead).collect())));
    }
    chosen.order();
    chosen
}

fn force(shares: &Array1<f32>) -> f32 {
    mean(shares.iter().copied())
}

/// The pattern, which sums to 1, expanded. It is shifted and scaled first, which changes nothing
/// that the network can express and lets it learn faster.
fn input(shares: &Array1<f32>) -> Array1<f64> {
    expand((shares / force(shares).max(f32::MIN_POSITIVE) - 1.0).view())
}

fn stacked<'a>(rows: impl ExactSizeIterator<Item = &'a Array1<f64>>) -> Array2<f64> {
    let count = rows.len();
    let values: Vec<f64> = rows.flatten().copied().collect();
    Array2::from_shape_vec((count, values.len() / count.max(1)), values).unwrap_or_default()
}

/// What is learnt.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Recurrent {
    normaliser: Normaliser,
    threshold: f32,
    /// The calibrated force of each motion and each combination.
    forces: Vec<f32>,
    network: Network,
    /// The motion under way, rest first, by the next motion.
    tuned: Array2<f32>,
}

impl Recurrent {
    /// Learns from smooth `levels` (windows by sources), of which the `live` ones are read.
    pub fn fit(
        levels: &Array2<f32>,
        cues: &Repetitions,
        live: &[usize],
        combinations: &[Vec<usize>],
    ) -> Self {
        let normaliser = Normaliser::fit(levels, cues, live);
        let shares = crate::calibration::repetition::map_rows(
            levels.view(),
            normaliser.sources.len(),
            |row| normaliser.shares(row),
        );
        let (mut inputs, mut classes) = (Vec::new(), Vec::new());
        for (class, runs) in cues.held.iter().enumerate() {
            let ends: Vec<(usize, usize)> = runs
                .iter()
                .flat_map(|run| run.clone().map(|row| (run.start, row)))
                .collect();
            for (start, end) in evenly(0..ends.len(), SEQUENCES_PER_MOTION).map(|index| ends[index])
            {
                let rows = (0..SEQUENCE_STEPS)
                    .rev()
                    .map(|age| end.saturating_sub(age).max(start));
                inputs.extend(rows.map(|row| input(&shares.row(row).to_owned())));
                classes.push(class);
            }
        }
        let mut network = Network::new(
            shares.ncols(),
            cues.held.len(),
            STATE_COUNT,
            COMPONENT_COUNT,
        );
        network.train(stacked(inputs.iter()).view(), &classes);

        let basis = basis_patterns(cues.held.len(), combinations);
        let space = Space {
            source_count: shares.ncols(),
            is_full: false,
        };
        let mut synthesiser = Synthesiser::new(shares.view(), space);
        let (mut forces, mut samples) = (Vec::new(), Vec::new());
        for parts in basis.rows() {
            let mut draw = |_| {
                let made = parts
                    .iter()
                    .zip(&cues.held)
                    .filter(|(share, _)| **share > 0.0);
                made.fold(Array1::zeros(shares.ncols()), |sum, (share, runs)| {
                    sum + share.sqrt() * synthesiser.draw(runs, TUNING_VARIATION)
                })
            };
            let drawn: Vec<Array1<f32>> = (0..TUNING_SAMPLES).map(&mut draw).collect();
            forces.push(median(drawn.iter().map(force)).max(1e-6));
            let output = |shares| {
                network.probabilities(stacked([&input(shares); SEQUENCE_STEPS].into_iter()).view())
            };
            samples.push(
                drawn
                    .iter()
                    .map(|shares| similarities(&basis, &output(shares).mapv(|value| value as f32)))
                    .collect(),
            );
        }
        let resting = rows_in(shares.view(), &cues.rests).sum_axis(Axis(1)) / shares.ncols() as f32;
        let [lowest, highest] =
            THRESHOLD_SHARES.map(|share| share * forces.iter().copied().fold(f32::MAX, f32::min));
        Self {
            threshold: (1.5 * quantile(resting, 0.95)).max(lowest).min(highest),
            tuned: tune(&samples),
            normaliser,
            forces,
            network,
        }
    }

    pub fn is_valid(&self, source_count: usize, single_count: usize, motion_count: usize) -> bool {
        let Normaliser {
            sources,
            rest,
            spans,
        } = &self.normaliser;
        !sources.is_empty()
            && sources.iter().all(|&source| source < source_count)
            && [rest.len(), spans.len()] == [sources.len(); 2]
            && (self.forces.len(), self.tuned.dim())
                == (motion_count, (motion_count + 1, motion_count))
            && self.network.is_valid(sources.len(), single_count)
            && are_finite(rest.iter().chain(&self.tuned))
            && (spans.iter().chain(&self.forces).chain([&self.threshold])).all(|&value| value > 0.0)
    }
}

/// A [`Recurrent`] at work on a stream.
#[derive(Clone, Debug)]
pub(crate) struct OnlineRecurrent {
    model: Recurrent,
    basis: Array2<f32>,
    vectors: Array2<f32>,
    /// The network starts afresh on the last few, since a class that has died out cannot recover.
    inputs: VecDeque<Array1<f64>>,
    class: usize,
    /// How long the force has been above its threshold.
    step_count: usize,
}

impl OnlineRecurrent {
    /// A table of `vectors` must be for the model's motions.
    pub fn new(model: &Recurrent, combinations: &[Vec<usize>], vectors: Vectors) -> Self {
        Self {
            basis: basis_patterns(model.forces.len() - combinations.len(), combinations),
            vectors: vectors.table().unwrap_or_else(|| model.tuned.clone()),
            model: model.clone(),
            inputs: VecDeque::new(),
            class: 0,
            step_count: 0,
        }
    }

    /// Forgets what came before.
    pub fn restart(&mut self) {
        self.inputs.clear();
        (self.class, self.step_count) = (0, 0);
    }

    /// Takes the next smooth level of every source.
    pub fn decide(&mut self, levels: ArrayView1<'_, f32>) -> Decision {
        let shares = self.model.normaliser.shares(levels);
        let force = force(&shares);
        if !force.is_finite() || force <= self.model.threshold {
            self.restart();
            let evidence = vec![0.0; self.basis.ncols()];
            return Decision {
                evidence,
                ..Decision::default()
            };
        }
        self.inputs.push_back(input(&shares));
        self.inputs
            .drain(..self.inputs.len().saturating_sub(SEQUENCE_STEPS));
        let output = self
            .model
            .network
            .probabilities(stacked(self.inputs.iter()).view())
            .mapv(|value| value as f32);
        self.step_count = self.step_count.saturating_add(1);
        let under_way = if self.step_count > ONSET_STEPS {
            self.class
        } else {
            0
        };
        self.class =
            1 + greatest(&(similarities(&self.basis, &output) * self.vectors.row(under_way)));
        Decision {
            class: self.class,
            effort: force / self.model.forces[self.class - 1],
            evidence: output.to_vec(),
            is_refused: false,
        }
    }
}
