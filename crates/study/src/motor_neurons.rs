//! Motor-neuron against muscle synergies in one person (Capsi-Morales et al. 2025).

use myosyn_control::discharge_rates_hz;
use myosyn_decomposition::{Plan, Unit};
use myosyn_messages::Text;
use myosyn_signal::{Assessment, Recording, SignalKind};
use myosyn_synergy::{
    Factorisation, Score,
    similarity::{best_matches, cosine, pairwise},
};
use ndarray::{Array2, ArrayView2, Axis, s};
use serde::{Deserialize, Serialize};

use crate::{
    Progress, Rule, Settings, StudyError,
    configurations::{CHOSEN_LAYOUT, configurations},
    count::{Activity, RankSweep},
    rows::{Rows, rows_of},
    warning::Warning,
};

const FEWEST_CHANNELS: usize = 16;
const FEWEST_STEPS: usize = 16;
/// Of the whole examination, decomposing takes about this share.
const DECOMPOSING_SHARE: f32 = 0.85;
/// A reconstruction keeps so many sources, at no more than so many steps.
const SHOWN: (usize, usize) = (4, 240);
/// Two activations count as the same from this scalar product on.
pub(crate) const SIMILAR: f32 = 0.9;

/// How many synergies some sources have.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dimensionality {
    /// What the sources are, as in "48 bipolar".
    pub sources: String,
    /// The fit at each rank from 1.
    pub curve: Vec<Score>,
    /// By the R² rule, if any rank meets it.
    pub r2_count: Option<usize>,
    /// By the MSE rule, if any rank meets it.
    pub mse_count: Option<usize>,
}

/// Both kinds of synergy at some pair of ranks. Motor neurons come first in each pair.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Set {
    /// The two ranks.
    pub ranks: [usize; 2],
    /// The scalar product of each two synergies' weights at unit length; 0 is orthogonal.
    pub scalar_products: [Vec<f32>; 2],
    /// Motor-neuron by muscle synergies: the same of their activations.
    pub similarities: Rows,
}

/// A few sources, evenly picked, beside what the synergies make of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reconstruction {
    pub step_s: f64,
    /// Counted from 1.
    pub sources: Vec<usize>,
    /// Sources by steps, with each source peaking at 1.
    pub measured: Rows,
    pub reconstructed: Rows,
}

/// One person's comparison.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MotorNeurons {
    /// Of the motor units, if any were found.
    pub units: Option<Dimensionality>,
    /// Of the nine configurations. The third goes into the sets.
    pub configurations: Vec<Dimensionality>,
    /// Set I has each kind at its own rank by R², II both at the motor neurons', and III both at
    /// the muscles'. There are none without units.
    pub sets: Vec<Set>,
    /// Of the muscles and then of any units, as in set I.
    pub(crate) reconstructions: Vec<Reconstruction>,
}

impl Set {
    fn of(ladders: [&RankSweep<'_>; 2], ranks: [usize; 2]) -> Self {
        let found = [0, 1].map(|side| ladders[side].at(ranks[side]));
        let products = |found: &Factorisation| {
            let all = pairwise(found.weights.view(), found.weights.view(), cosine);
            all.indexed_iter()
                .filter(|((a, b), _)| a < b)
                .map(|(_, &product)| product)
                .collect()
        };
        Self {
            ranks: found.each_ref().map(|each| each.weights.nrows()),
            scalar_products: found.each_ref().map(products),
            similarities: rows_of(
                pairwise(found[0].activations.t(), found[1].activations.t(), cosine).view(),
            ),
        }
    }

    /// For each motor-neuron synergy, its muscle synergy and their similarity, unless the muscle
    /// synergies had all gone to better matches.
    pub fn matches(&self) -> Vec<Option<(usize, f32)>> {
        let pairs = best_matches(crate::rows::matrix_of(&self.similarities).view());
        let partner = |own| {
            pairs
                .iter()
                .find(|pair| pair.0 == own)
                .map(|pair| (pair.1, pair.2))
        };
        (0..self.similarities.len()).map(partner).collect()
    }

    /// How many of the matches reach 0.9.
    pub(crate) fn shared_count(&self) -> usize {
        self.matches()
            .into_iter()
            .flatten()
            .filter(|(_, similarity)| *similarity >= SIMILAR)
            .count()
    }
}

impl Dimensionality {
    fn of(sources: String, sweep: &RankSweep<'_>) -> Self {
        Self {
            sources,
            curve: sweep.curve.clone(),
            r2_count: sweep.count_by(Rule::R2),
            mse_count: sweep.count_by(Rule::Mse),
        }
    }
}

impl Reconstruction {
    fn of(activity: ArrayView2<'_, f32>, found: &Factorisation, step_s: f64) -> Self {
        let (source_count, stride) = (activity.ncols(), activity.nrows().div_ceil(SHOWN.1));
        let shown_count = source_count.min(SHOWN.0);
        let picked: Vec<usize> = (0..shown_count)
            .map(|place| (2 * place + 1) * source_count / (2 * shown_count))
            .collect();
        let activations = found.activations.slice(s![..;stride, ..]);
        let reconstructed =
            Array2::from_shape_fn((shown_count, activations.nrows()), |(place, step)| {
                (activations
                    .row(step)
                    .iter()
                    .zip(found.weights.column(picked[place])))
                .map(|(a, b)| a * b)
                .sum()
            });
        Self {
            step_s: step_s * stride as f64,
            measured: rows_of(
                activity
                    .slice(s![..;stride, ..])
                    .select(Axis(1), &picked)
                    .t(),
            ),
            reconstructed: rows_of(reconstructed.view()),
            sources: picked.iter().map(|index| index + 1).collect(),
        }
    }
}

impl MotorNeurons {
    pub(crate) fn of(
        recording: &Recording,
        settings: &Settings,
        warnings: &mut Vec<Text>,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        let (montage, sample_count) = (recording.montage(), recording.emg().nrows());
        let chosen = crate::envelope::chosen_channels(recording, &settings.channels)?;
        let assessment = Assessment::of(montage, recording.emg());
        let is_usable = |channel| assessment.is_usable(channel) && chosen.contains(&channel);
        let usable_count = (0..montage.channels.len())
            .filter(|&channel| is_usable(channel))
            .count();
        if usable_count < FEWEST_CHANNELS || assessment.conditioning.kind != SignalKind::Raw {
            return Err(StudyError::NoGrid);
        }
        if sample_count < FEWEST_STEPS * montage.packet_samples() {
            return Err(StudyError::TooShort);
        }
        warnings.extend(assessment.warning_texts());
        if montage.grids.is_empty() {
            warnings.push(Warning::NoLayout.into());
        }
        let mut all = configurations(recording, &assessment, is_usable);
        if all.iter().any(|each| each.envelopes.is_empty()) {
            return Err(StudyError::NoGrid);
        }
        let units = units(
            recording,
            &assessment,
            settings.seed,
            &chosen,
            warnings,
            &mut |share| progress(DECOMPOSING_SHARE * share),
        );
        for each in &mut all {
            each.envelopes = Activity::scaled(std::mem::take(&mut each.envelopes), Rule::R2).values;
        }
        let ladders: Vec<RankSweep<'_>> = all
            .iter()
            .enumerate()
            .map(|(index, each)| {
                progress(
                    DECOMPOSING_SHARE + (1.0 - DECOMPOSING_SHARE) * index as f32 / all.len() as f32,
                );
                RankSweep::swept(each.envelopes.view(), settings, true, &mut |_| {})
            })
            .collect();
        let (muscles, step_s) = (
            &ladders[CHOSEN_LAYOUT],
            montage.packet_samples() as f64 / montage.sample_rate_hz,
        );
        let mut found = Self {
            units: None,
            configurations: (all.iter().zip(&ladders))
                .map(|(each, sweep)| Dimensionality::of(each.name.clone(), sweep))
                .collect(),
            sets: Vec::new(),
            reconstructions: vec![Reconstruction::of(
                all[CHOSEN_LAYOUT].envelopes.view(),
                &muscles.at(muscles.count()),
                step_s,
            )],
        };
        if !units.is_empty() {
            let rates =
                Activity::scaled(discharge_rates_hz(&units, montage, sample_count), Rule::R2)
                    .values;
            let neurons = RankSweep::swept(rates.view(), settings, true, &mut |_| {});
            let (own, theirs) = (neurons.count(), muscles.count());
            found.units = Some(Dimensionality::of(
                format!("{} motor units", units.len()),
                &neurons,
            ));
            found.sets = [[own, theirs], [own, own], [theirs, theirs]]
                .map(|ranks| Set::of([&neurons, muscles], ranks))
                .into();
            found
                .reconstructions
                .push(Reconstruction::of(rates.view(), &neurons.at(own), step_s));
        }
        for unmet in found
            .units
            .iter()
            .chain(found.muscles())
            .filter(|each| each.r2_count.is_none())
        {
            warnings.push(
                Warning::SourcesRuleUnmet {
                    sources: unmet.sources.clone(),
                    most: unmet.curve.len(),
                }
                .into(),
            );
        }
        Ok(found)
    }

    /// The configuration that is compared with the motor neurons.
    pub fn muscles(&self) -> Option<&Dimensionality> {
        self.configurations.get(CHOSEN_LAYOUT)
    }
}

fn units(
    recording: &Recording,
    assessment: &Assessment,
    seed: u64,
    chosen: &[usize],
    warnings: &mut Vec<Text>,
    progress: Progress<'_>,
) -> Vec<Unit> {
    let mut settings = myosyn_decomposition::Settings::with_seed(seed);
    settings.excluded_channels = (0..recording.emg().ncols())
        .filter(|channel| !chosen.contains(channel))
        .collect();
    let units = Plan::new(recording, assessment, &settings).map(|plan| {
        warnings.extend(plan.warning_text());
        let count = plan.task_count();
        let results = (0..count).map(|index| {
            plan.task(index, recording)
                .run(&mut |now| progress((index as f32 + now.fraction) / count as f32))
        });
        plan.finish(results.collect()).units
    });
    warnings.extend(match &units {
        Err(cause) => Some(
            Warning::OnlyMuscles {
                cause: cause.into(),
            }
            .into(),
        ),
        Ok(units) if units.is_empty() => Some(Warning::NoUnits.into()),
        Ok(_) => None,
    });
    units.unwrap_or_default()
}
