//! Keeping a calibration fitted during use: to how the band lies, and to how the motions are made
//! today.

mod cue;
mod offsets;
mod patterns;
mod placement;
mod practice;

use std::collections::VecDeque;

use myosyn_signal::statistics::mean;
use ndarray::{Array1, Array2, ArrayView1, Axis, s};
pub use placement::Placement;
pub use practice::Practice;

use self::{
    cue::{CuedExample, OpenCue},
    offsets::{Cued, OffsetModel},
    patterns::{Patterns, distances},
    placement::PlacementSearch,
};
use crate::{Calibration, algebra::greatest};

/// Half a second makes a stretch, if its halves are within this squared distance per feature,
/// and this far apart in log amplitude.
const STRETCH_STEPS: usize = 8;
const STEADY_DISTANCE: f32 = 0.5;
const STEADY_LOUDNESS: f32 = 0.3;
/// Of contraction, and as many of rest, so that a long rest does not crowd the motions out.
const MOST_STRETCHES: usize = 150;
const MOST_CUES_PER_CLASS: usize = 4;
/// Earlier cues of a class are dropped if they cost this share of the steps of a new one.
const MISLEADING_LOSS: f32 = 0.2;
/// A cue was not followed if what was done is this many times as far from it as from another class.
const MISTAKE_RATIO: f32 = 6.0;
/// Up to this many times as far, it may well have been.
const PLAUSIBLE_RATIO: f32 = 2.0;
/// The share of the cues' margin and agreement that is kept at each new one.
const KEPT_SHARE: f32 = 0.88;
/// Cues are used unless their margin is below this, which is less than one step in a cue.
const LEAST_MARGIN: f32 = -0.05;
/// Nor are they if fewer than this share are followed: anything beats a calibration on wrong cues.
const LEAST_AGREEMENT: f32 = 0.6;

impl Calibration {
    /// Whether its electrodes could be a band that turns. With motor units they cannot, since those
    /// belong to the electrodes as they lay.
    pub fn can_follow_band(&self) -> bool {
        self.motor_neurons.is_none()
            && self
                .learned
                .as_ref()
                .is_some_and(|learned| learned.sensor.is_ring())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct OnlineAdapter {
    patterns: Patterns,
    model: OffsetModel,
    /// Only for a band that is followed.
    search: Option<PlacementSearch>,
    /// What the calibration had learnt before: an offset for every component, and from how many cues.
    practised: (Array2<f32>, usize),
    learns: bool,
    /// While frozen it learns nothing, and only the band's placement is followed.
    pub is_frozen: bool,
    /// Whether the last window was nearest to rest.
    pub is_resting: bool,
    /// All of these are by electrode, so that they still hold if the band turns out to be turned.
    steps: VecDeque<Array1<f32>>,
    stretches: [VecDeque<Array1<f32>>; 2],
    open_cue: Option<OpenCue>,
    examples: Vec<CuedExample>,
    cue_count: usize,
    /// By how much the fit with cues has beaten the one without, on each cue before learning it.
    margin: f32,
    /// The share of recent motions that may well have been the one that was cued.
    agreement: f32,
    offsets: Array2<f32>,
    whitened: Array2<f32>,
    has_changed: bool,
}

impl OnlineAdapter {
    /// There is none for a calibration without examples, or a damaged one.
    pub fn new(calibration: &Calibration) -> Option<Self> {
        let (learned, tuning) = (calibration.learned.as_ref()?, calibration.tuning);
        let classifier = learned.combined.as_ref().unwrap_or(&learned.pattern);
        let mut patterns = Patterns::new(classifier, learned.sensor.space())?;
        let mut offsets = Array2::zeros(patterns.components.dim());
        if let Some(practice) = &learned.practice {
            offsets
                .slice_mut(s![patterns.rest + 1.., ..])
                .assign(&practice.offsets);
            patterns.components += &offsets;
        }
        let parts: Vec<_> = (1..classifier.centres.nrows())
            .map(|class| calibration.parts_of(class))
            .collect();
        Some(Self {
            model: OffsetModel::new(&patterns, &parts),
            search: (calibration.can_follow_band() && tuning.follows_band)
                .then(|| PlacementSearch::new(&patterns)),
            practised: (
                offsets.clone(),
                learned.practice.as_ref().map_or(0, Practice::cue_count),
            ),
            learns: tuning.learns,
            is_frozen: false,
            is_resting: true,
            steps: VecDeque::new(),
            stretches: Default::default(),
            open_cue: None,
            examples: Vec::new(),
            cue_count: 0,
            margin: 0.0,
            agreement: 1.0,
            has_changed: true,
            whitened: patterns.whitened(patterns.components.view()),
            offsets,
            patterns,
        })
    }

    /// Keeps what `earlier`, on the same examples, had found of the band.
    pub fn continue_from(&mut self, earlier: Self) {
        if self.search.is_some() && earlier.search.is_some() {
            self.search = earlier.search;
        }
    }

    pub fn placement(&self) -> Placement {
        self.search
            .as_ref()
            .map_or(Placement::default(), PlacementSearch::placement)
    }

    pub fn is_placement_clear(&self) -> bool {
        self.search.as_ref().is_none_or(PlacementSearch::is_clear)
    }

    pub fn is_placement_confirmed(&self) -> bool {
        self.search
            .as_ref()
            .is_none_or(PlacementSearch::is_confirmed)
    }

    pub fn confirm_placement(&mut self) {
        self.search.iter_mut().for_each(PlacementSearch::confirm);
    }

    /// For a band that has been off the arm, and may have been put on differently.
    pub fn forget_wearing(&mut self) {
        self.search.iter_mut().for_each(PlacementSearch::forget);
        self.stretches = Default::default();
    }

    /// For each of the classifier's components, how far it lies from where it was calibrated.
    pub fn offsets(&self) -> &Array2<f32> {
        &self.offsets
    }

    /// Those that it would have for a band that has turned by this fraction of a channel.
    pub fn turned_offsets(&self, channels: f32) -> Array2<f32> {
        self.patterns.turned(channels) - &self.patterns.components + &self.practised.0
    }

    /// Whether the offsets have changed since this was last asked.
    pub fn take_change(&mut self) -> bool {
        std::mem::take(&mut self.has_changed)
    }

    /// Takes the next window's powers by electrode, unless the signal cannot be trusted. They are
    /// learnt from only if `is_complete`, which says that no source had to be stood in for.
    pub fn observe(&mut self, powers: Option<Array1<f32>>, is_complete: bool) {
        let features = powers.map(|powers| self.patterns.space.features(powers.view()));
        let features = features.filter(|features| features.iter().all(|value| value.is_finite()));
        let is_rest = |features: &Array1<f32>| {
            greatest(&-self.distances(&self.whitened, features.view())) <= self.patterns.rest
        };
        self.is_resting = features.as_ref().is_some_and(is_rest);
        let learns = self.is_learning() && is_complete;
        if let Some(cue) = &mut self.open_cue {
            cue.push(features.as_ref().filter(|_| learns));
        }
        let Some(stretch) = self.steady_stretch(features) else {
            return;
        };
        let before = self.placement();
        if let Some(search) = &mut self.search {
            search.observe(&self.patterns, stretch.view(), is_complete);
        }
        if self.placement() != before {
            (self.margin, self.agreement) = (0.0, 1.0);
        }
        if learns {
            let kept = &mut self.stretches[usize::from(!self.is_resting)];
            kept.truncate(MOST_STRETCHES - 1);
            kept.push_front(stretch);
        }
        if learns || self.placement() != before {
            self.refit();
        }
    }

    /// Says which motion's class the person is asked for from now on. A cue is learnt when it ends.
    pub fn cue(&mut self, class: Option<usize>) {
        let class = class.filter(|class| self.patterns.rest + class < self.offsets.nrows());
        if self.open_cue.as_ref().map(|cue| cue.class) != class {
            let ended = std::mem::replace(&mut self.open_cue, class.map(OpenCue::new));
            if let Some(example) = ended
                .and_then(|cue| cue.finish(&self.patterns))
                .filter(|_| self.is_learning())
            {
                self.learn(example);
            }
        }
    }

    /// All that has been learnt from cues, if any of these has added to it and has held up.
    pub fn practice(&self) -> Option<Practice> {
        if self.cue_count == 0 || !self.do_cues_help() {
            return None;
        }
        let none = Array2::zeros((0, self.offsets.ncols()));
        let offsets = self.model.fit(
            &self.patterns,
            &self.centres(),
            &self.cued(&self.examples),
            none.view(),
        );
        Some(Practice {
            offsets: (offsets + &self.practised.0)
                .slice_move(s![self.patterns.rest + 1.., ..])
                .to_owned(),
            cue_count: self.practised.1 + self.cue_count,
        })
    }

    fn do_cues_help(&self) -> bool {
        self.margin >= LEAST_MARGIN && self.agreement >= LEAST_AGREEMENT
    }

    fn is_learning(&self) -> bool {
        self.learns && !self.is_frozen
    }

    fn steady_stretch(&mut self, features: Option<Array1<f32>>) -> Option<Array1<f32>> {
        match features {
            Some(features) => self.steps.push_back(features),
            None => self.steps.clear(),
        }
        if self.steps.len() < STRETCH_STEPS {
            return None;
        }
        let [earlier, later] = [0, STRETCH_STEPS / 2].map(|first| {
            let half = self.steps.iter().skip(first).take(STRETCH_STEPS / 2);
            half.fold(Array1::zeros(self.offsets.ncols()), |sum, step| sum + step)
                / (STRETCH_STEPS / 2) as f32
        });
        let gap = &later - &earlier;
        let is_steady = self.patterns.squared_length(&gap) < self.patterns.limit(STEADY_DISTANCE)
            && self.patterns.loudness(gap.view()).abs() < STEADY_LOUDNESS;
        self.steps
            .drain(..if is_steady { STRETCH_STEPS } else { 1 });
        is_steady.then(|| 0.5 * (earlier + later))
    }

    /// Tries the fit on a cue that it has not learnt from, and only then learns from it.
    fn learn(&mut self, example: CuedExample) {
        let with_cues = self.whitened(&self.fit(&self.examples));
        let distances = self.distances(&with_cues, example.features.view());
        let own = distances[self.patterns.rest + example.class];
        let ratio = own / distances[greatest(&-&distances)].max(f32::MIN_POSITIVE);
        self.agreement +=
            (1.0 - KEPT_SHARE) * (f32::from(ratio < PLAUSIBLE_RATIO) - self.agreement);
        if ratio > MISTAKE_RATIO {
            return self.refit();
        }
        let score = self.score(&with_cues, &example);
        self.margin =
            KEPT_SHARE * self.margin + score - self.score(&self.whitened(&self.fit(&[])), &example);
        let (same, mut others): (Vec<_>, Vec<_>) = self
            .examples
            .drain(..)
            .partition(|each| each.class == example.class);
        // Those that mislead were mistakes, or are outdated.
        if !same.is_empty()
            && score >= self.score(&self.whitened(&self.fit(&others)), &example) - MISLEADING_LOSS
        {
            let surplus = (same.len() + 1).saturating_sub(MOST_CUES_PER_CLASS);
            others.extend(same.into_iter().skip(surplus));
        }
        self.cue_count += 1;
        others.push(example);
        self.examples = others;
        self.refit();
    }

    fn refit(&mut self) {
        let examples = if self.do_cues_help() {
            &self.examples
        } else {
            &[][..]
        };
        (self.offsets, self.has_changed) = (self.fit(examples), true);
        self.whitened = self.whitened(&self.offsets);
    }

    /// The offsets that these examples and the stretches give.
    fn fit(&self, examples: &[CuedExample]) -> Array2<f32> {
        let mut uncued = Array2::zeros((
            self.stretches[0].len() + self.stretches[1].len(),
            self.offsets.ncols(),
        ));
        for (mut row, stretch) in uncued
            .rows_mut()
            .into_iter()
            .zip(self.stretches.iter().flatten())
        {
            row.assign(&self.arranged(stretch.view()));
        }
        let centres = self.centres();
        let fitted = self.model.fit(
            &self.patterns,
            &centres,
            &self.cued(examples),
            uncued.view(),
        );
        fitted + centres - &self.patterns.components + &self.practised.0
    }

    /// The components as the band now lies.
    fn centres(&self) -> Array2<f32> {
        self.patterns
            .turned(self.search.as_ref().map_or(0.0, PlacementSearch::fraction))
    }

    fn cued(&self, examples: &[CuedExample]) -> Vec<Cued> {
        let of_example = |example: &CuedExample| Cued {
            component: self.patterns.rest + example.class,
            features: self.arranged(example.features.view()),
            step_count: example.step_count,
        };
        examples.iter().map(of_example).collect()
    }

    /// How much of an example's steps these whitened centres put down to its class, from 0 to 1.
    fn score(&self, centres: &Array2<f32>, example: &CuedExample) -> f32 {
        let share = |step| {
            let scores = -0.5 * self.distances(centres, step);
            let weights = (&scores - scores[greatest(&scores)]).exp();
            weights[self.patterns.rest + example.class] / weights.sum()
        };
        mean(example.steps.rows().into_iter().map(share))
    }

    /// The components, moved by `offsets` and whitened.
    fn whitened(&self, offsets: &Array2<f32>) -> Array2<f32> {
        self.patterns
            .whitened((&self.patterns.components - &self.practised.0 + offsets).view())
    }

    /// From features by electrode to each of the whitened `centres`.
    fn distances(&self, centres: &Array2<f32>, features: ArrayView1<'_, f32>) -> Array1<f32> {
        distances(
            centres,
            self.patterns
                .whitened_row(self.arranged(features).view())
                .view(),
        )
    }

    fn arranged(&self, features: ArrayView1<'_, f32>) -> Array1<f32> {
        match &self.search {
            Some(search) => features.select(Axis(0), search.order()),
            None => features.to_owned(),
        }
    }
}
