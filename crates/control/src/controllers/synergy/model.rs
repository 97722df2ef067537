//! What is learnt about one kind of source, and its use on a step of activity.

use std::ops::Range;

use myosyn_synergy::{NonNegativeSolver, RankRule};
use ndarray::{Array1, Array2, ArrayView1};
use serde::{Deserialize, Serialize};

use super::{
    gate::Gate,
    noise::Noise,
    paper_map, rank,
    synergies::Ranks,
    synergy_map::{Encoder, SynergyMap},
    training::{Probe, Training},
    unmixing::Unmixing,
};
use crate::{
    Map, Method, Posture, Synergies, Validation,
    algebra::{are_finite, are_positive},
    calibration::{
        posture,
        repetition::{Repetitions, column_quantiles, map_rows, map_rows_in, rows_in},
    },
    validation::{folds, reach::Response},
};

/// A longer recording is validated on every second step or fewer, which say much the same.
const VALIDATED_STEPS: usize = 700;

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
    pub fn lowest_threshold(self) -> f32 {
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

/// Every map from the activity of some sources to the postures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Model {
    growth: Growth,
    /// The level of each source at rest.
    rest: Array1<f32>,
    /// Those of the paper's map.
    pub synergies: Synergies,
    pub unmixing: Unmixing,
    unmixing_gate: Gate,
    /// The paper's K: postures by synergies.
    shares: Array2<f32>,
    /// What K gives for each posture (rows) while it is held.
    held_amounts: Array2<f32>,
    paper_gate: Gate,
    /// A calibration from before there was this map has none.
    #[serde(default)]
    synergy_map: Option<(Encoder, SynergyMap)>,
}

impl Model {
    /// With so many synergies, if a `rank` is given and there are as many sources. Otherwise the
    /// paper's map gets the `rule`'s number, and the synergy map as many more as it needs.
    pub fn fit(
        training: &Training,
        rule: RankRule,
        rank: Option<usize>,
        postures: &[Posture],
    ) -> Self {
        let (ranks, rest) = (Ranks::of(training.rectified().view()), training.rest());
        let scaled = |training: &Training| (&training.activity - &rest) / &ranks.scales;
        let (_, noise) = Noise::about_templates(
            scaled(training).view(),
            &(&rest / &ranks.scales),
            &training.cues,
        );
        let noise = match training.growth {
            Growth::Linear => noise,
            Growth::Recruiting => noise.with_recruitment(),
        };
        let counts = match rank.map(|rank| rank.clamp(1, rest.len().max(1))) {
            Some(count) => count..=count,
            None => ranks.count_by(rule)..=ranks.highest(),
        };
        let mut encoders: Vec<Encoder> = counts
            .map(|count| Encoder::new(ranks.synergies(count, rule), &noise))
            .collect();
        let (synergies, mut few) = (
            encoders[0].synergies.clone(),
            training.thinned(rank::MOST_STEPS),
        );
        few.activity = scaled(&few);
        let chosen = match encoders.len() {
            1 => 0,
            _ => rank::choose(&encoders, &few, postures),
        };
        Self::with_synergies(training, synergies, encoders.swap_remove(chosen))
    }

    /// Fits the maps. The paper's gets the `synergies`, and the synergy map the `encoder`'s.
    fn with_synergies(training: &Training, synergies: Synergies, encoder: Encoder) -> Self {
        let Training {
            cues, cued, growth, ..
        } = training;
        let (rest, posture_count) = (training.rest(), cues.held.len());
        let above_rest = &training.activity - &rest;
        let activations = synergies.activations(above_rest.mapv(|level| level.max(0.0)).view());
        let shares = paper_map::fit(activations.view(), cues);
        let paper_amounts = activations.dot(&shares.t());
        let mut held_amounts = Array2::zeros((posture_count, posture_count));
        for (mut row, runs) in held_amounts.rows_mut().into_iter().zip(&cues.held) {
            let steps = rows_in(paper_amounts.view(), runs);
            row.assign(&column_quantiles(steps.view(), 0.5));
        }

        let scaled = above_rest / &synergies.scales;
        let unmixing = Unmixing::fit(scaled.view(), &(&rest / &synergies.scales), cues, cued);
        let solver = unmixing.solver();
        let amounts = map_rows_in(scaled.view(), cues.classes(), posture_count, |step| {
            unmixing.unmix(&solver, step).0
        });
        let synergy_map = SynergyMap::fit(encoder.courses(scaled.view(), *growth).view(), training);
        Self {
            growth: *growth,
            rest,
            synergies,
            unmixing,
            unmixing_gate: Gate::fit(amounts.view(), cues, growth.lowest_threshold()),
            shares,
            held_amounts,
            paper_gate: Gate::fit(paper_amounts.view(), cues, growth.lowest_threshold()),
            synergy_map: Some((encoder, synergy_map)),
        }
    }

    /// How each map does when it is fitted to a part of the `training` that this was fitted to, and
    /// tried on the rest. The synergies stay as they are: they were found without labels.
    pub fn validations(
        &self,
        method: Method,
        training: &Training,
        postures: &[Posture],
    ) -> Vec<Validation> {
        let Some((encoder, _)) = &self.synergy_map else {
            return Vec::new();
        };
        let training = training.thinned(VALIDATED_STEPS);
        let fold = |[learnt, tested]: [Repetitions; 2]| {
            let learnt = training.part(&learnt);
            let model = Self::with_synergies(&learnt, self.synergies.clone(), encoder.clone());
            (
                MapDecoder::new(&model),
                training.part(&tested).probes(&learnt),
            )
        };
        let folds: Vec<_> = folds(&training.cues).map(fold).collect();
        let of_map = |&map: &Map| {
            let (mut readers, activity) = (folds.iter(), &training.activity);
            let validation = Validation::of(method, &training.cues, &training.cues.labels, |_| {
                let (reader, _) = readers.next()?;
                let class = move |step| reader.read(activity.row(step), map, postures).class();
                Some(move |run: Range<usize>| run.map(class).collect())
            });
            let answers = folds.iter().flat_map(|(reader, probes)| {
                probes.iter().map(move |Probe { meant, activity }| {
                    let read = |step: ArrayView1<'_, f32>| reader.read(step, map, postures).amounts;
                    (meant.clone(), map_rows(activity.view(), meant.len(), read))
                })
            });
            Validation {
                map: Some(map),
                response: Response::fit(&answers.collect::<Vec<_>>()),
                ..validation
            }
        };
        Map::ALL.iter().map(of_map).collect()
    }

    pub fn holds(&self, map: Map) -> bool {
        map != Map::Synergy || self.synergy_map.is_some()
    }

    /// Those whose activations a reading has under a map.
    pub fn synergies_under(&self, map: Map) -> &Synergies {
        match &self.synergy_map {
            Some((encoder, _)) if map == Map::Synergy => &encoder.synergies,
            _ => &self.synergies,
        }
    }

    /// What the commands are multiplied by. R·K·H has no natural scale, since every row of K that
    /// shares a synergy adds to it, so a least-squares gain puts the held postures near their positions.
    pub fn gain(&self, map: Map, postures: &[Posture]) -> f32 {
        if map != Map::Paper {
            return 1.0;
        }
        let (mut along, mut power) = (0.0, f32::MIN_POSITIVE);
        for (wanted, amounts) in postures.iter().zip(self.held_amounts.rows()) {
            let [x, y] = posture::commands(postures, &amounts.to_owned());
            along += x * wanted.place[0] + y * wanted.place[1];
            power += x * x + y * y;
        }
        along / power
    }

    pub fn above_rest(&self, activity: &Array1<f32>) -> Array1<f32> {
        activity - &self.rest
    }

    /// The level of each source above rest while each posture is held: postures by sources.
    pub fn held_levels(&self) -> Array2<f32> {
        &self.unmixing.templates * &self.synergies.scales
    }

    /// Whether a stored model has the shapes and values that using it relies on.
    pub fn is_valid(&self, source_count: usize, posture_count: usize) -> bool {
        let synergy_count = self.synergies.count();
        let matrices = [
            (&self.synergies.weights, (synergy_count, source_count)),
            (&self.shares, (posture_count, synergy_count)),
            (&self.held_amounts, (posture_count, posture_count)),
        ];
        source_count > 0
            && self.rest.len() == source_count
            && self.unmixing.is_valid(source_count, posture_count)
            && (matrices.into_iter())
                .all(|(matrix, shape)| matrix.dim() == shape && are_finite(matrix))
            && are_positive(&self.synergies.scales, source_count)
            && are_positive(&self.unmixing_gate.thresholds, posture_count)
            && are_positive(&self.paper_gate.thresholds, posture_count)
            && self.synergy_map.as_ref().is_none_or(|(encoder, map)| {
                encoder.is_valid(source_count)
                    && map.is_valid(encoder.synergies.count(), posture_count)
            })
    }
}

/// What one step of activity means.
pub(crate) struct Reading {
    pub activations: Array1<f32>,
    /// Of each posture; 1 is the calibrated effort, except under the paper's map.
    pub amounts: Array1<f32>,
    /// The index of the posture being made.
    pub strongest: Option<usize>,
    pub commands: [f32; 2],
}

impl Reading {
    /// 0 for rest, and then the postures.
    pub fn class(&self) -> usize {
        self.strongest.map_or(0, |posture| posture + 1)
    }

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
pub(crate) struct MapDecoder {
    model: Model,
    synergy_solver: NonNegativeSolver,
    posture_solver: NonNegativeSolver,
    encoder_solver: Option<NonNegativeSolver>,
}

impl MapDecoder {
    pub fn new(model: &Model) -> Self {
        Self {
            model: model.clone(),
            synergy_solver: NonNegativeSolver::new(model.synergies.weights.view()),
            posture_solver: model.unmixing.solver(),
            encoder_solver: model
                .synergy_map
                .as_ref()
                .map(|(encoder, _)| encoder.solver()),
        }
    }

    pub fn read(&self, activity: ArrayView1<'_, f32>, map: Map, postures: &[Posture]) -> Reading {
        let model = &self.model;
        let scaled = (&activity - &model.rest) / &model.synergies.scales;
        let by_rule = || (self.synergy_solver).solve(scaled.mapv(|level| level.max(0.0)).view());
        let fitted = model.synergy_map.as_ref().zip(self.encoder_solver.as_ref());
        let (activations, (amounts, strongest)) = match (map, fitted) {
            (Map::Synergy, Some(((encoder, map), solver))) => {
                let activations = encoder.activations(solver, scaled.view(), model.growth);
                let read = map.read(activations.view());
                (activations, read)
            }
            (Map::Paper, _) => {
                let activations = by_rule();
                let amounts = model.shares.dot(&activations);
                let (opening, strongest) = model.paper_gate.judge(&amounts, &amounts);
                (activations, (amounts * opening, strongest))
            }
            _ => {
                let (amounts, evidence) = model.unmixing.unmix(&self.posture_solver, scaled.view());
                let (opening, strongest) = model.unmixing_gate.judge(&amounts, &evidence);
                (
                    by_rule(),
                    (model.growth.straightened(&amounts) * opening, strongest),
                )
            }
        };
        let gain = model.gain(map, postures);
        Reading {
            commands: posture::commands(postures, &amounts)
                .map(|value| posture::share(gain * value)),
            activations,
            amounts,
            strongest,
        }
    }
}
