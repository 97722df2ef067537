//! Every controller that learns from a calibration's examples.

use std::ops::Range;

use myosyn_signal::PACKET_S;
use ndarray::{Array1, Array2, Axis};
use serde::{Deserialize, Serialize};

use super::repetition::Repetitions;
use crate::{
    Adaptation, Calibration, Method, Practice, Tuning, Validation,
    algebra::{are_positive, greatest},
    controllers::{
        easy_hold::EasyHold,
        recognition::{Classifier, Decider, Decision, Estimator, Regression},
        recurrent::{Determiner, Recurrent, SMOOTHING_WINDOWS},
        two_site::{Arbiter, Survey},
    },
    features::{Examples, Sensor},
};

/// The windows that a classifier draws for each class: to be used, and to be validated.
const DRAW_COUNTS: [usize; 2] = [300, 80];
/// With more motions the recurrent network takes seconds, so it is trained only if asked for.
const MOST_UNASKED_MOTIONS: usize = 12;
/// So many windows are as smooth as the envelopes of muscle synergies.
const ENVELOPE_WINDOWS: usize = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Learned {
    pub sensor: Sensor,
    /// As first recorded. Every recalibration starts from these, so that its errors do not add up.
    pub original: Examples,
    pub adapted: Option<(Examples, Adaptation)>,
    pub pattern: Classifier,
    /// Only where there are combinations.
    pub combined: Option<Classifier>,
    pub regression: Regression,
    pub recurrent: Option<Recurrent>,
    /// Kept apart from the classifiers, so that they can always be restored.
    #[serde(default)]
    pub practice: Option<Practice>,
}

impl Learned {
    /// A combination lists its parts by their places among the motions.
    pub fn fit(
        sensor: Sensor,
        original: Examples,
        adapted: Option<(Examples, Adaptation)>,
        combinations: &[Vec<usize>],
        asked: Method,
    ) -> Self {
        let examples = adapted.as_ref().map_or(&original, |(examples, _)| examples);
        let (cues, space, live) = (&examples.cues, sensor.space(), sensor.live());
        let classifier =
            |combinations| Classifier::fit(examples, cues, space, combinations, DRAW_COUNTS[0]);
        // One source has no pattern.
        let is_recurrent = live.len() > 1
            && (cues.held.len() <= MOST_UNASKED_MOTIONS || asked == Method::RecurrentMixture);
        Self {
            pattern: classifier(&[]),
            combined: (!combinations.is_empty()).then(|| classifier(combinations)),
            regression: Regression::fit(examples, cues, space),
            recurrent: is_recurrent.then(|| {
                Recurrent::fit(
                    &examples.smooth_levels(&sensor, SMOOTHING_WINDOWS),
                    cues,
                    &live,
                    combinations,
                )
            }),
            sensor,
            original,
            adapted,
            practice: None,
        }
    }

    /// The examples as the electrodes now give them.
    pub fn examples(&self) -> &Examples {
        self.adapted
            .as_ref()
            .map_or(&self.original, |(examples, _)| examples)
    }

    /// The examples as the envelopes of muscle synergies would show them: windows by live sources.
    pub fn envelopes(&self) -> Array2<f32> {
        let levels = self
            .examples()
            .smooth_levels(&self.sensor, ENVELOPE_WINDOWS);
        levels.select(Axis(1), &self.sensor.live()) * self.sensor.rectified_share
    }

    /// How the sources answer a closing and an opening motion, given by their places in `cues`.
    pub fn survey(&self, cues: &Repetitions, motions: [usize; 2]) -> Survey {
        let live = self
            .sensor
            .live()
            .into_iter()
            .map(|source| (source, self.sensor.leads[source].channel()));
        let mut survey = Survey::new(
            &self.examples().levels(&self.sensor),
            cues,
            motions,
            live.collect(),
        );
        // A recalibration asks for a comfortable effort, which must not pass for a lower maximum.
        if let Some((_, adaptation)) = &self.adapted {
            survey.undo_losses(&adaptation.gains);
        }
        survey
    }

    /// Of every method but those that use two sites or synergies.
    pub fn validations(&self, calibration: &Calibration) -> Vec<Validation> {
        let (examples, space, dead) = (self.examples(), self.sensor.space(), &self.sensor.dead);
        let (cues, parts) = (&examples.cues, calibration.parts());
        let labels: Vec<u16> = calibration.motions().map(|motion| motion.label).collect();
        let powers: Vec<Array1<f32>> = (examples.roots.rows().into_iter())
            .map(|root| space.map(root, |value| value * value))
            .collect();
        let (powers, levels) = (
            &powers,
            &examples.smooth_levels(&self.sensor, SMOOTHING_WINDOWS),
        );
        let easy_hold = |method, learnt: &_| EasyHold::new(calibration, method, self, learnt);
        let classify = |method, labels, parts| {
            Validation::of(method, cues, labels, |learnt| {
                let classifier = Classifier::fit(examples, learnt, space, parts, DRAW_COUNTS[1]);
                let mut decider = Decider::new(
                    &classifier,
                    (space, dead),
                    (method, calibration.tuning.caution),
                    cues.held.len(),
                )?;
                let easy_hold = easy_hold(method, learnt);
                Some(move |run: Range<usize>| {
                    decider.restart();
                    classes(run, levels, easy_hold.clone(), |step| {
                        decider.decide(powers[step].view())
                    })
                })
            })
        };
        let regression = Validation::of(Method::Regression, cues, &cues.labels, |learnt| {
            let mut estimator =
                Estimator::new(&Regression::fit(examples, learnt, space), space, dead)?;
            Some(move |run: Range<usize>| {
                estimator.restart();
                run.map(|step| strongest_class(&estimator.amounts(powers[step].view())))
                    .collect()
            })
        });
        let mut validations = vec![
            classify(Method::Pattern, &cues.labels, &[]),
            classify(Method::Combined, &labels, &parts),
            regression,
        ];
        if self.recurrent.is_some() {
            let live = self.sensor.live();
            validations.push(Validation::of(
                Method::RecurrentMixture,
                cues,
                &labels,
                |learnt| {
                    let mut determiner = Determiner::new(
                        &Recurrent::fit(levels, learnt, &live, &parts),
                        &parts,
                        calibration.tuning.vectors,
                    );
                    let easy_hold = easy_hold(Method::RecurrentMixture, learnt);
                    Some(move |run: Range<usize>| {
                        determiner.restart();
                        classes(run, levels, easy_hold.clone(), |step| {
                            determiner.decide(levels.row(step))
                        })
                    })
                },
            ));
        }
        validations
    }

    /// Over rest and the closing and the opening motion alone.
    pub fn validate_two_sites(
        &self,
        method: Method,
        motions: [usize; 2],
        tuning: &Tuning,
    ) -> Validation {
        let (all, levels) = (&self.examples().cues, &self.examples().levels(&self.sensor));
        let cues = Repetitions {
            labels: motions.map(|motion| all.labels[motion]).into(),
            held: motions.map(|motion| all.held[motion].clone()).into(),
            rests: all.rests.clone(),
        };
        Validation::of(method, &cues, &cues.labels, |learnt| {
            let sites =
                self.survey(learnt, [0, 1])
                    .sites(method, tuning.sites, tuning.thresholds)?;
            let mut arbiter = Arbiter::new(sites, method, false);
            Some(move |run: Range<usize>| {
                arbiter.restart();
                run.map(|step| {
                    arbiter
                        .demand(levels.row(step))
                        .lead
                        .map_or(0, |(site, _)| site + 1)
                })
                .collect()
            })
        })
    }

    pub fn is_whole(
        &self,
        channel_count: usize,
        posture_count: usize,
        combination_count: usize,
    ) -> bool {
        let (space, motion_count) = (self.sensor.space(), posture_count + combination_count);
        self.sensor.is_whole(channel_count)
            && [&self.original, self.examples()]
                .iter()
                .all(|each| each.is_whole(&self.sensor, posture_count))
            && (self.adapted.iter())
                .all(|(_, each)| are_positive(&each.gains.clone().into(), space.source_count))
            && self.pattern.is_whole(space, 1 + posture_count)
            && (self.combined.as_ref()).map_or(combination_count == 0, |each| {
                each.is_whole(space, 1 + motion_count)
                    && each.rest_variant_count() == self.pattern.rest_variant_count()
            })
            && (self.practice.as_ref()).is_none_or(|each| each.is_whole(motion_count, space.size()))
            && self.regression.is_whole(space, posture_count)
            && (self.recurrent.as_ref())
                .is_none_or(|each| each.is_whole(space.source_count, posture_count, motion_count))
    }
}

/// What is decided at each window of a `run`, with the slow `levels` (windows by sources).
fn classes(
    run: Range<usize>,
    levels: &Array2<f32>,
    mut easy_hold: Option<EasyHold>,
    mut decide: impl FnMut(usize) -> Decision,
) -> Vec<usize> {
    let class = |step| {
        let mut decision = decide(step);
        if let Some(easy_hold) = &mut easy_hold {
            easy_hold.amend(&mut decision, levels.row(step), PACKET_S as f32);
        }
        decision.class
    };
    run.map(class).collect()
}

/// The class of the greatest amount, or rest where there is none.
pub(crate) fn strongest_class(amounts: &Array1<f32>) -> usize {
    let strongest = greatest(amounts);
    if amounts[strongest] > 0.0 {
        strongest + 1
    } else {
        0
    }
}
