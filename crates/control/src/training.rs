//! What the synergy methods learn from.

use std::ops::Range;

use myosyn_signal::statistics::median;
use ndarray::{Array1, Array2, Axis, s};

use crate::{
    model::Growth,
    repetition::{Repetitions, column_quantiles, rows_in, without},
};

/// Targets lie between the postures, so about so many blends of two are tried too.
const BLEND_COUNT: usize = 48;

/// Some sources' activity, and what the person was doing at each step.
#[derive(Clone)]
pub(crate) struct Training {
    /// Steps by sources.
    pub activity: Array2<f32>,
    pub growth: Growth,
    /// At each step, the sum of the envelopes above rest, which stands for effort.
    pub loudness: Array1<f32>,
    pub cues: Repetitions,
    /// For each posture, all the steps of its cues, ramps included. There are none where effort
    /// only scales a pattern.
    pub cued: Vec<Vec<Range<usize>>>,
    /// The steps that artefacts have spoilt, which the runs above leave out.
    pub spoilt: Vec<Range<usize>>,
}

impl Training {
    /// Of envelopes, whose `cues` are clear of the `spoilt` steps.
    pub fn of_muscles(
        envelopes: Array2<f32>,
        cues: Repetitions,
        spoilt: Vec<Range<usize>>,
    ) -> Self {
        let mut training = Self {
            activity: envelopes,
            growth: Growth::Linear,
            loudness: Array1::zeros(0),
            cues,
            cued: Vec::new(),
            spoilt,
        };
        training.loudness = (&training.activity - &training.rest()).sum_axis(Axis(1));
        training
    }

    /// The level of each source at rest.
    pub fn rest(&self) -> Array1<f32> {
        column_quantiles(rows_in(self.activity.view(), &self.cues.rests).view(), 0.5)
    }

    /// The activity above rest, and never below it, at the steps that are not spoilt.
    pub fn rectified(&self) -> Array2<f32> {
        let clear = without(0..self.activity.nrows(), &self.spoilt);
        let runs: Vec<_> = if clear.is_empty() {
            self.cues.classes().flatten().cloned().collect()
        } else {
            clear
        };
        (rows_in(self.activity.view(), &runs) - self.rest()).mapv(|level| level.max(0.0))
    }

    /// The runs of each posture that are learnt from: with their ramps, if those are.
    pub fn learnt_runs(&self) -> &[Vec<Range<usize>>] {
        if self.cued.is_empty() {
            &self.cues.held
        } else {
            &self.cued
        }
    }

    /// The effort at a step, as a share of that with which a posture is held.
    pub fn efforts(&self, posture: usize) -> impl Fn(usize) -> f32 {
        let steps = self.cues.held[posture].iter().cloned().flatten();
        let held = median(steps.map(|step| self.loudness[step])).max(f32::MIN_POSITIVE);
        move |step| self.loudness[step] / held
    }

    /// Held steps of every two postures, each with its posture. Half of each makes a blend.
    pub fn blends(&self) -> impl Iterator<Item = [(usize, usize); 2]> {
        let steps: Vec<Vec<usize>> = (self.cues.held.iter())
            .map(|runs| runs.iter().cloned().flatten().collect())
            .collect();
        let pairs: Vec<[usize; 2]> = (0..steps.len())
            .flat_map(|second| (0..second).map(move |first| [first, second]))
            .collect();
        let count =
            BLEND_COUNT.next_multiple_of(pairs.len().max(1)) * usize::from(!pairs.is_empty());
        (0..count).map(move |index| {
            pairs[index % pairs.len()].map(|posture| {
                (
                    posture,
                    steps[posture][index * steps[posture].len() / count],
                )
            })
        })
    }

    /// Blends, and about as many steps of single postures with their ramps: each as the amounts
    /// that were meant, and the activity.
    pub fn probes(&self) -> Vec<[Array1<f32>; 2]> {
        let count = self.cues.held.len();
        let meant = |parts: &[(usize, f32)]| {
            let mut amounts = Array1::zeros(count);
            parts
                .iter()
                .for_each(|&(posture, amount)| amounts[posture] = amount);
            amounts
        };
        let blends = self.blends().map(|[(first, one), (second, other)]| {
            let efforts = [(first, one), (second, other)]
                .map(|(posture, step)| (posture, 0.5 * self.efforts(posture)(step)));
            [
                meant(&efforts),
                0.5 * (&self.activity.row(one) + &self.activity.row(other)),
            ]
        });
        let singles = self
            .learnt_runs()
            .iter()
            .enumerate()
            .flat_map(|(posture, runs)| {
                let (steps, efforts): (Vec<usize>, _) = (
                    runs.iter().cloned().flatten().collect(),
                    self.efforts(posture),
                );
                let stride = steps.len().div_ceil(BLEND_COUNT.div_ceil(count)).max(1);
                (steps.into_iter().step_by(stride)).map(move |step| {
                    [
                        meant(&[(posture, efforts(step))]),
                        self.activity.row(step).to_owned(),
                    ]
                })
            });
        blends.chain(singles).collect()
    }

    /// Only a `part` of its cues, each run with the ramps that adjoin it.
    pub fn part(&self, part: &Repetitions) -> Self {
        let containing = |runs: &[Range<usize>], step: usize| {
            runs.iter().find(|run| run.contains(&step)).cloned()
        };
        let of_posture = |(posture, cued): (usize, &Vec<Range<usize>>)| {
            let with_ramps = |run: &Range<usize>| {
                let held = containing(&self.cues.held[posture], run.start)?;
                let cue = containing(cued, run.start)?;
                let start = if run.start == held.start {
                    cue.start
                } else {
                    run.start
                };
                Some(
                    start..if run.end == held.end {
                        cue.end
                    } else {
                        run.end
                    },
                )
            };
            part.held[posture]
                .iter()
                .map(|run| with_ramps(run).unwrap_or(run.clone()))
                .collect()
        };
        Self {
            cues: part.clone(),
            cued: self.cued.iter().enumerate().map(of_posture).collect(),
            ..self.clone()
        }
    }

    /// With about so many steps at most, as far as every run can spare them.
    pub fn thinned(&self, most_steps: usize) -> Self {
        let shortest = self
            .cues
            .classes()
            .flatten()
            .map(Range::len)
            .min()
            .unwrap_or(1);
        let stride = self
            .activity
            .nrows()
            .div_ceil(most_steps)
            .clamp(1, (shortest / 2).max(1));
        let thin = |runs: &[Range<usize>]| {
            runs.iter()
                .map(|run| run.start.div_ceil(stride)..run.end.div_ceil(stride))
                .collect()
        };
        Self {
            activity: self.activity.slice(s![..;stride, ..]).to_owned(),
            growth: self.growth,
            loudness: self.loudness.slice(s![..;stride]).to_owned(),
            cues: self.cues.map(|_, runs| thin(runs)),
            cued: self.cued.iter().map(|runs| thin(runs)).collect(),
            spoilt: thin(&self.spoilt),
        }
    }
}
