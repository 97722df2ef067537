//! How like a native hand's the fingertips move.

use std::collections::BTreeMap;

use glam::Vec3;
use myosyn_messages::Text;
use myosyn_signal::statistics::mean;
use serde::{Deserialize, Serialize};

use crate::{
    Activation, MeasureError, Trajectories, Trial, grasps, trajectories::by_condition,
    warning::Warning,
};

/// Both hands are sampled at this many moments, evenly spread over their own trials.
const MOMENT_COUNT: usize = 200;
/// The paper's lowest index is 0.64.
const SUSPECT_INDEX: f32 = 0.5;

/// The native hand to compare with.
#[derive(Clone, Copy)]
pub enum Native<'a> {
    /// A smooth grasp and release on the virtual hand's own geometry, timed like cued [`Grasps`].
    ///
    /// [`Grasps`]: crate::Grasps
    Model,
    /// A trial for each of the hand's, by name, or one for all.
    Recorded(&'a Trajectories),
}

/// The mean dot product of the two hands' unit vectors from the thumb to each finger: 1 where they
/// are always parallel. Only trials that activated the hand count.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Similarity {
    /// The mean over trials.
    pub index: f32,
    /// Whether the native hand's path is a model.
    pub native_modelled: bool,
    /// The same for each finger alone, from the index finger on.
    pub fingers: [f32; 4],
    /// The same at evenly spread moments from the trials' start to their end.
    pub course: Vec<f32>,
    /// The same for each condition.
    pub conditions: Vec<ConditionIndex>,
    /// Every trial that counts.
    pub trials: Vec<SimilarityTrial>,
}

/// The similarity in one condition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ConditionIndex {
    /// The condition.
    pub condition: String,
    /// The mean over its trials.
    pub index: f32,
}

/// The similarity in one trial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SimilarityTrial {
    /// The trial's name.
    pub trial: String,
    /// Its condition.
    pub condition: String,
    /// The mean over its moments and fingers.
    pub index: f32,
}

/// Moments by fingers. A fingertip that lies on the thumb's has no direction.
type Products = Vec<[Option<f32>; 4]>;

impl Similarity {
    /// Nothing where no trial counts.
    pub(crate) fn of(
        hand: &Trajectories,
        native: Native<'_>,
        activation: Option<&Activation>,
        warnings: &mut Vec<Text>,
    ) -> Result<Option<Self>, MeasureError> {
        let (natives, native_modelled) = match native {
            Native::Model => (&[grasps::model_trial()][..], true),
            Native::Recorded(each) => (&each.trials[..], each.fingertips_modelled),
        };
        for (trials, which) in [(&hand.trials[..], "artificial"), (natives, "native")] {
            if !trials.iter().any(Trial::has_all_fingertips) {
                return Err(MeasureError::MissingFingertips(which));
            }
        }
        let partners = partners(&hand.trials, natives);
        if partners.iter().all(Option::is_none) {
            return Err(MeasureError::Unpaired);
        }
        let is_activated =
            |index: usize| activation.is_none_or(|each| each.trials[index].activated == Some(true));
        let wanted = (0..hand.trials.len()).filter(|&index| is_activated(index));
        let compare = |index: usize| {
            let trial = &hand.trials[index];
            Some((trial, products(trial, partners[index]?)?))
        };
        let compared: Vec<_> = wanted.clone().filter_map(compare).collect();
        let left_out = wanted.count() - compared.len();
        if left_out > 0 {
            warnings.push(Warning::TrialsLeftOut { left_out }.into());
        } else if compared.is_empty() {
            warnings.push(Warning::NoActivation.into());
        }
        let similarity = (!compared.is_empty()).then(|| Self::pool(&compared, native_modelled));
        if !native_modelled && similarity.iter().any(|each| each.index < SUSPECT_INDEX) {
            warnings.push(Warning::Unlike.into());
        }
        Ok(similarity)
    }

    fn pool(compared: &[(&Trial, Products)], native_modelled: bool) -> Self {
        let all = || compared.iter().map(|(_, products)| products);
        let trials: Vec<_> = (compared.iter())
            .map(|(trial, products)| SimilarityTrial {
                trial: trial.name.clone(),
                condition: trial.condition.clone(),
                index: mean(products.iter().flatten().flatten().copied()),
            })
            .collect();
        let groups = by_condition(&trials, |trial| &trial.condition).into_iter();
        let conditions = groups.map(|(condition, trials)| ConditionIndex {
            condition: condition.into(),
            index: mean(trials.iter().map(|trial| trial.index)),
        });
        Self {
            index: mean(trials.iter().map(|trial| trial.index)),
            native_modelled,
            fingers: [0, 1, 2, 3].map(|finger| mean(all().flatten().filter_map(|at| at[finger]))),
            course: (0..MOMENT_COUNT)
                .map(|moment| mean(all().flat_map(|products| products[moment]).flatten()))
                .collect(),
            conditions: conditions.collect(),
            trials,
        }
    }
}

/// For each trial the only native one, or that of its name and condition, or of its name alone.
fn partners<'a>(trials: &[Trial], natives: &'a [Trial]) -> Vec<Option<&'a Trial>> {
    let mut namesakes = BTreeMap::<&str, Vec<&Trial>>::new();
    for native in natives {
        namesakes.entry(&native.name).or_default().push(native);
    }
    let partner = |trial: &Trial| match natives {
        [only] => Some(only),
        _ => (namesakes.get(&*trial.name)?.iter().copied())
            .find(|native| native.condition == trial.condition)
            .or_else(|| match namesakes[&*trial.name][..] {
                [only] if only.condition.is_empty() || trial.condition.is_empty() => Some(only),
                _ => None,
            }),
    };
    trials.iter().map(partner).collect()
}

fn products(trial: &Trial, native: &Trial) -> Option<Products> {
    if !(trial.has_all_fingertips() && native.has_all_fingertips()) {
        return None;
    }
    let at = |moment: usize| {
        let share = (moment as f64 + 0.5) / MOMENT_COUNT as f64;
        let [own, others] = [trial, native].map(|trial| directions(trial, share));
        [0, 1, 2, 3].map(|finger| Some(own[finger]?.dot(others[finger]?).clamp(-1.0, 1.0)))
    };
    let products: Products = (0..MOMENT_COUNT).map(at).collect();
    (products.iter().flatten().any(Option::is_some)).then_some(products)
}

fn directions(trial: &Trial, share: f64) -> [Option<Vec3>; 4] {
    let moment = trial.at_share(share);
    let [thumb, fingers @ ..] = trial.tips_mm.each_ref().map(|path| moment.position(path));
    fingers.map(|finger| (finger - thumb).try_normalize())
}
