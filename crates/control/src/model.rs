//! What is learnt about one kind of source, and its use on a step of activity.

use std::ops::Range;

use myosyn_synergy::{NonNegativeSolver, RankRule};
use ndarray::{Array1, Array2, ArrayView1, ArrayView2};
use serde::{Deserialize, Serialize};

use crate::{
    Map, Posture, Synergies,
    gate::Gate,
    paper_map, posture,
    ramps::LIGHT_STAGE_COUNT,
    repetition::{Repetitions, column_quantiles, map_rows, rows_in},
    synergies::scales,
    unmixing::Unmixing,
};

/// How activity grows with effort.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Growth {
    /// Envelopes: in proportion, from a noisy resting level.
    Linear,
    /// Discharge rates: from silence, and about as the square of effort up to the calibrated one,
    /// since more units fire and each fires faster.
    Recruiting,
}

impl Growth {
    /// The least share of its calibrated amount at which a posture counts as being made.
    fn lowest_threshold(self) -> f32 {
        match self {
            Self::Linear => 0.15,
            Self::Recruiting => 0.03,
        }
    }

    /// Amounts in proportion to effort.
    fn straightened(self, amounts: &Array1<f32>) -> Array1<f32> {
        match self {
            Self::Linear => amounts.clone(),
            Self::Recruiting => amounts / amounts.sum().clamp(f32::MIN_POSITIVE, 1.0).sqrt(),
        }
    }
}

/// Both maps from the activity of some sources to the postures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Model {
    growth: Growth,
    /// The level of each source at rest.
    rest: Array1<f32>,
    pub synergies: Synergies,
    pub unmixing: Unmixing,
    unmixing_gate: Gate,
    /// The paper's K: postures by synergies.
    shares: Array2<f32>,
    /// What K gives for each posture (rows) while it is held.
    held_amounts: Array2<f32>,
    paper_gate: Gate,
}

impl Model {
    /// Learns from `activity` (steps by sources), and light efforts from any `cued` steps.
    pub fn fit(
        activity: ArrayView2<'_, f32>,
        repetitions: &Repetitions,
        cued: &[Vec<Range<usize>>],
        rule: RankRule,
        growth: Growth,
    ) -> Self {
        let posture_count = repetitions.held.len();
        let rest = column_quantiles(rows_in(activity, &repetitions.rests).view(), 0.5);
        let above_rest = &activity - &rest;
        let rectified = above_rest.mapv(|level| level.max(0.0));
        let [synergies] = Synergies::by_rules(rectified.view(), [rule]);
        let activations = synergies.activations(rectified.view());
        let shares = paper_map::fit(activations.view(), repetitions);
        let paper_amounts = activations.dot(&shares.t());
        let mut held_amounts = Array2::zeros((posture_count, posture_count));
        for (mut row, runs) in held_amounts.rows_mut().into_iter().zip(&repetitions.held) {
            let steps = rows_in(paper_amounts.view(), runs);
            row.assign(&column_quantiles(steps.view(), 0.5));
        }

        let scaled = above_rest / &synergies.scales;
        let (unmixing, unmixing_gate) = gated_unmixing(
            scaled.view(),
            &(&rest / &synergies.scales),
            repetitions,
            cued,
            growth,
        );
        Self {
            growth,
            rest,
            synergies,
            unmixing,
            unmixing_gate,
            shares,
            held_amounts,
            paper_gate: Gate::fit(paper_amounts.view(), repetitions, growth.lowest_threshold()),
        }
    }

    pub fn above_rest(&self, activity: &Array1<f32>) -> Array1<f32> {
        activity - &self.rest
    }

    /// The level of each source above rest while each posture is held: postures by sources.
    pub fn held_levels(&self) -> Array2<f32> {
        &self.unmixing.templates * &self.synergies.scales
    }

    /// Whether a stored model has the shapes and values that using it relies on.
    pub fn is_whole(&self, source_count: usize, posture_count: usize) -> bool {
        let synergy_count = self.synergies.weights.nrows();
        let matrices = [
            (&self.synergies.weights, (synergy_count, source_count)),
            (&self.unmixing.templates, (posture_count, source_count)),
            (&self.unmixing.probes, (posture_count, source_count)),
            (&self.shares, (posture_count, synergy_count)),
            (&self.held_amounts, (posture_count, posture_count)),
        ];
        let lighter = self.unmixing.lighter.iter().flatten();
        let lighter = lighter.map(|matrix| (matrix, (posture_count, source_count)));
        let divisors = [
            (&self.synergies.scales, source_count),
            (&self.unmixing.deviations, source_count),
            (&self.unmixing_gate.thresholds, posture_count),
            (&self.paper_gate.thresholds, posture_count),
        ];
        source_count > 0
            && self.rest.len() == source_count
            && [0, LIGHT_STAGE_COUNT].contains(&self.unmixing.lighter.len())
            && matrices.into_iter().chain(lighter).all(|(matrix, shape)| {
                matrix.dim() == shape && matrix.iter().all(|value| value.is_finite())
            })
            && divisors.iter().all(|(values, count)| {
                values.len() == *count && values.iter().all(|&value| value > 0.0)
            })
    }
}

/// Learns the unmixing map alone, without the slow factorisation, and gives the class that it
/// finds in a step of `activity`: 0 for rest, then the postures.
pub(crate) fn unmixing_judge(
    activity: ArrayView2<'_, f32>,
    repetitions: &Repetitions,
    growth: Growth,
) -> impl Fn(usize) -> usize + use<> {
    let rest = column_quantiles(rows_in(activity, &repetitions.rests).view(), 0.5);
    let above_rest = &activity - &rest;
    let scales = scales(above_rest.mapv(|level| level.max(0.0)).view());
    let scaled = above_rest / &scales;
    let (unmixing, gate) =
        gated_unmixing(scaled.view(), &(rest / scales), repetitions, &[], growth);
    let solver = unmixing.solver();
    move |step| {
        let (amounts, evidence) = unmixing.unmix(&solver, scaled.row(step));
        (gate.judge(&amounts, &evidence).1).map_or(0, |posture| posture + 1)
    }
}

fn gated_unmixing(
    scaled: ArrayView2<'_, f32>,
    rest: &Array1<f32>,
    repetitions: &Repetitions,
    cued: &[Vec<Range<usize>>],
    growth: Growth,
) -> (Unmixing, Gate) {
    let unmixing = Unmixing::fit(scaled, rest, repetitions, cued);
    let solver = unmixing.solver();
    let amounts = map_rows(scaled, repetitions.held.len(), |step| {
        unmixing.unmix(&solver, step).0
    });
    let gate = Gate::fit(amounts.view(), repetitions, growth.lowest_threshold());
    (unmixing, gate)
}

/// What one step of activity means.
pub(crate) struct Reading {
    pub activations: Array1<f32>,
    /// Of each posture; 1 is the calibrated effort under the unmixing map.
    pub amounts: Array1<f32>,
    /// The index of the posture being made.
    pub strongest: Option<usize>,
    pub commands: [f32; 2],
}

impl Reading {
    /// Takes this share of what it commands from `other`.
    pub fn blend_in(&mut self, other: &Self, share: f32) {
        self.amounts = &self.amounts + share * (&other.amounts - &self.amounts);
        self.commands = [0, 1].map(|motor| {
            self.commands[motor] + share * (other.commands[motor] - self.commands[motor])
        });
        if share >= 0.5 {
            self.strongest = other.strongest;
        }
    }
}

/// A [`Model`] ready for use.
#[derive(Clone, Debug)]
pub(crate) struct Reader {
    model: Model,
    synergy_solver: NonNegativeSolver,
    posture_solver: NonNegativeSolver,
}

impl Reader {
    pub fn new(model: &Model) -> Self {
        Self {
            model: model.clone(),
            synergy_solver: NonNegativeSolver::new(model.synergies.weights.view()),
            posture_solver: model.unmixing.solver(),
        }
    }

    pub fn read(&self, activity: ArrayView1<'_, f32>, map: Map, postures: &[Posture]) -> Reading {
        let model = &self.model;
        let scaled = (&activity - &model.rest) / &model.synergies.scales;
        let activations = (self.synergy_solver).solve(scaled.mapv(|level| level.max(0.0)).view());
        let (amounts, evidence, gate, gain) = match map {
            Map::Unmixing => {
                let (amounts, evidence) = model.unmixing.unmix(&self.posture_solver, scaled.view());
                (amounts, evidence, &model.unmixing_gate, 1.0)
            }
            Map::Paper => {
                let amounts = model.shares.dot(&activations);
                let gain = self.paper_gain(postures);
                (amounts.clone(), amounts, &model.paper_gate, gain)
            }
        };
        let (opening, strongest) = gate.judge(&amounts, &evidence);
        let amounts = match map {
            Map::Unmixing => model.growth.straightened(&amounts) * opening,
            Map::Paper => amounts * opening,
        };
        Reading {
            commands: posture::commands(postures, &amounts)
                .map(|value| posture::share(gain * value)),
            activations,
            amounts,
            strongest,
        }
    }

    /// R·K·H has no natural scale, since every row of K that shares a synergy adds to it. This
    /// least-squares gain puts the held postures as near to their places as one number can.
    fn paper_gain(&self, postures: &[Posture]) -> f32 {
        let (mut along, mut power) = (0.0, f32::MIN_POSITIVE);
        for (wanted, amounts) in postures.iter().zip(self.model.held_amounts.rows()) {
            let [x, y] = posture::commands(postures, &amounts.to_owned());
            along += x * wanted.place[0] + y * wanted.place[1];
            power += x * x + y * y;
        }
        along / power
    }
}
