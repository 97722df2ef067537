//! A classifier at work on a stream.

use ndarray::{Array1, Array2, ArrayView1, Axis, s};

use super::{Classifier, Decision, refusal::Refusal};
use crate::{
    algebra::{greatest, whitener},
    calibration::repetition::map_rows,
    controllers::recogniser::{Estimate, Recogniser, TrainingData},
    features::{Features, Space},
};

/// Of Student's t. A motion on another day lies further out than a Gaussian would allow.
const FREEDOM_DEGREES: f32 = 20.0;
/// Windows overlap, so each brings less news than it seems to.
const EVIDENCE_SHARE: f32 = 0.67;
/// The chance, at each step, that the person turns to any motion at random.
const CHANGE_CHANCE: f32 = 0.1;
/// A motion that is believed less than this is not made.
const SURE_BELIEF: f32 = 0.6;
/// A doubt that lasts no longer than this does not interrupt the motion under way.
const PATIENT_STEPS: usize = 2;
/// Starting unasked is worse than starting late, so rest gets this much more log-likelihood, and
/// this much during a motion, which people let fade as they hold it.
const REST_PREFERENCES: [f32; 2] = [8.0, 4.5];
/// It gets no more than this share of a motion's margin over it, or a faint motion could not be made.
const MARGIN_SHARE: f32 = 0.2;
/// What is left of a contraction falls, and a new one rises. A rise in log amplitude from one step to
/// the next counts beyond the first of these, and by the second has taken all of rest's preference.
const RISES: [f32; 2] = [0.1, 0.3];
/// A window lags behind an onset, so it is taken to be louder by this many times its rise, up to so much.
const ANTICIPATION: f32 = 2.0;
const MOST_ANTICIPATED: f32 = 0.7;
/// Among logarithms, a muscle that has not quite relaxed looks like its motion however faint it
/// is. So a motion needs this share of its usual effort to start, and this to go on.
const LEAST_EFFORTS: [f32; 2] = [0.2, 0.1];
/// Combinations were never recorded, and nor was anything with a source left out. Where there are
/// either, a contraction may lie this many times as far from its class.
const UNSURE_LEEWAY: f32 = 2.5;
/// A recalibration records two motions and only infers the others, so then it may lie this many.
const ADAPTED_LEEWAY: f32 = 1.5;
/// A sudden burst is acted on at once within this squared distance per feature from a motion.
const SUDDEN_LIMIT: f32 = 2.0;
/// The windows that are drawn for each class of a classifier that is only validated.
const VALIDATION_DRAWS: usize = 80;

/// One class's covariance, or that of all.
#[derive(Clone, Debug)]
struct Spread {
    whitener: Array2<f32>,
    half_log_determinant: f32,
    /// The whitened direction in which effort moves a window, of length 1.
    effort: Array1<f32>,
}

/// A [`Classifier`] on the sources that are alive.
#[derive(Clone, Debug)]
pub(crate) struct OnlineClassifier {
    /// Of all sources, and of those that are alive.
    whole: Space,
    space: Space,
    kept: Vec<usize>,
    spreads: Vec<Spread>,
    /// As calibrated, on all sources.
    components: Array2<f32>,
    rest_variant_count: usize,
    /// Components by whitened features.
    centres: Array2<f32>,
    /// Classes by sources: as calibrated, and as the components now lie.
    levels: Array2<f32>,
    shifted_levels: Array2<f32>,
    /// For each motion, by how much its log-likelihood at its own centre is above that of rest.
    margins: Vec<f32>,
    /// How many times the usual distance from its motion a contraction may lie.
    leeway: f32,
    beliefs: Array1<f32>,
    /// The last window's mean log amplitude.
    loudness: Option<f32>,
    is_moving: bool,
    waits: bool,
    /// The last sure class, and the steps since.
    sure: (usize, usize),
    refusal: Refusal,
}

impl Recogniser for OnlineClassifier {
    fn estimate(&mut self, features: &Features) -> Estimate {
        let early = (features.early_powers.as_ref()).filter(|powers| self.knows(powers.view()));
        Estimate::Motion(self.decide(early.unwrap_or(&features.powers).view()))
    }

    fn reset(&mut self) {
        self.beliefs.fill(0.0);
        (self.sure, self.is_moving) = ((0, 0), false);
        self.refusal.rest();
    }

    fn leave_out(&mut self, data: &TrainingData<'_>) -> Option<()> {
        let earlier = std::mem::replace(self, Self::start(data)?);
        (self.beliefs, self.sure) = (earlier.beliefs, earlier.sure);
        (self.refusal, self.is_moving) = (earlier.refusal, earlier.is_moving);
        Some(())
    }

    fn shift(&mut self, offsets: &Array2<f32>) {
        self.move_components(offsets);
    }
}

impl OnlineClassifier {
    /// There is none for a damaged classifier.
    pub fn start(data: &TrainingData<'_>) -> Option<Self> {
        let (learned, calibration, dead) = (data.learned, data.calibration, data.dead);
        let (whole, combines) = (learned.sensor.space(), data.method.combines());
        let stored = learned.combined.as_ref().filter(|_| combines);
        let classifier = data.model(stored.unwrap_or(&learned.pattern), |cues| {
            let parts = data.combinations();
            Classifier::fit(learned.examples(), cues, whole, &parts, VALIDATION_DRAWS)
        });
        let is_unsure =
            classifier.centres.nrows() > 1 + calibration.postures.len() || dead.contains(&true);
        let (space, kept) = whole.without(dead);
        let spread = |covariance| {
            let (whitener, half_log_determinant) = whitener(&covariance)?;
            let effort = whitener.dot(&space.identity());
            let effort = &effort / effort.dot(&effort).sqrt();
            Some(Spread {
                whitener,
                half_log_determinant,
                effort,
            })
        };
        let mut online = Self {
            spreads: classifier
                .covariances(&kept)
                .map(spread)
                .collect::<Option<_>>()?,
            components: classifier.components(),
            rest_variant_count: classifier.rest_variant_count(),
            centres: Array2::zeros((0, 0)),
            levels: Array2::zeros((0, 0)),
            shifted_levels: Array2::zeros((0, 0)),
            margins: Vec::new(),
            leeway: if is_unsure {
                UNSURE_LEEWAY
            } else if data.fold.is_none() && calibration.adaptation().is_some() {
                ADAPTED_LEEWAY
            } else {
                1.0
            },
            beliefs: Array1::zeros(classifier.centres.nrows()),
            // A combination passes through its parts, so waiting would be too frequent.
            waits: !combines,
            loudness: None,
            is_moving: false,
            sure: (0, 0),
            refusal: Refusal::new(calibration.tuning.caution),
            whole,
            space,
            kept,
        };
        let powers = online.live_powers(&classifier.centres);
        online.levels = powers.slice(s![.., ..space.source_count]).sqrt();
        online.move_components(&Array2::zeros(online.components.dim()));
        Some(online)
    }

    /// Moves each component from where it was calibrated by its row of `offsets`. Efforts keep
    /// their calibrated scale, or the hand would get ever faster for someone who goes gently.
    fn move_components(&mut self, offsets: &Array2<f32>) {
        let moved = &self.components + &offsets.slice(s![..self.components.nrows(), ..]);
        let powers = self.live_powers(&moved);
        self.shifted_levels = powers
            .slice(s![self.rest_variant_count.., ..self.space.source_count])
            .sqrt();
        let features: Vec<_> = powers
            .rows()
            .into_iter()
            .map(|powers| self.space.features(powers))
            .collect();
        self.centres = Array2::zeros(powers.dim());
        for (component, features) in features.iter().enumerate() {
            let whitened = self.spreads[self.spread_index(component)]
                .whitener
                .dot(features);
            self.centres.row_mut(component).assign(&whitened);
        }
        let margin = |class: usize| {
            let scores =
                self.log_likelihoods(&self.gaps(&features[self.rest_variant_count + class]));
            scores[class] - scores[0]
        };
        self.margins = (1..self.beliefs.len()).map(margin).collect();
    }

    /// The logarithm of a part of a matrix is not that part of its logarithm.
    fn live_powers(&self, centres: &Array2<f32>) -> Array2<f32> {
        map_rows(centres.view(), self.kept.len(), |centre| {
            (self.whole.map(centre, |value| (2.0 * value).exp())).select(Axis(0), &self.kept)
        })
    }

    fn spread_index(&self, component: usize) -> usize {
        component.saturating_sub(self.rest_variant_count) % self.spreads.len()
    }

    /// Whether a window with a sudden burst is so like a motion that the burst is no tap.
    fn knows(&self, powers: ArrayView1<'_, f32>) -> bool {
        let gaps = self.gaps(
            &self
                .space
                .features(powers.select(Axis(0), &self.kept).view()),
        );
        (1..self.beliefs.len()).any(|class| self.distance(&gaps, class) < SUDDEN_LIMIT)
    }

    /// Takes the next window's powers, of all sources and with the floor.
    fn decide(&mut self, powers: ArrayView1<'_, f32>) -> Decision {
        let powers = powers.select(Axis(0), &self.kept);
        let mut features = self.space.features(powers.view());
        let rise = self.rise(&features);
        if !self.is_moving {
            let anticipated = (ANTICIPATION * rise).min(MOST_ANTICIPATED);
            features.scaled_add(anticipated, &self.space.identity());
        }
        let gaps = self.gaps(&features);
        let mut scores = self.log_likelihoods(&gaps);
        scores[0] += self.rest_preference(&scores) * (1.0 - rise / (RISES[1] - RISES[0])).max(0.0);
        let best = scores[greatest(&scores)];
        let prior = (1.0 - CHANGE_CHANCE) * &self.beliefs + CHANGE_CHANCE / scores.len() as f32;
        let weights = prior * (EVIDENCE_SHARE * (scores - best)).exp();
        if !weights.sum().is_normal() {
            self.reset();
            return Decision::default();
        }
        self.beliefs = &weights / weights.sum();
        let likeliest = greatest(&self.beliefs);
        self.sure = match self.waits && self.beliefs[likeliest] < SURE_BELIEF {
            true => (self.sure.0, self.sure.1 + 1),
            false => (likeliest, 0),
        };
        let is_made = |&class: &usize| {
            class > 0
                && self.sure.1 <= PATIENT_STEPS
                && effort(powers.view(), &self.shifted_levels, class)
                    >= LEAST_EFFORTS[usize::from(self.is_moving)]
        };
        let made = Some(self.sure.0).filter(is_made);
        let is_refused = made.is_some_and(|class| {
            let others = (1..self.beliefs.len()).filter(|&other| other != class);
            let next = others
                .map(|other| self.distance(&gaps, other))
                .fold(f32::MAX, f32::min);
            self.refusal
                .refuses(self.distance(&gaps, class) / self.leeway, next)
        });
        if likeliest == 0 {
            self.refusal.rest();
        }
        self.is_moving = made.is_some();
        let class = made.filter(|_| !is_refused).unwrap_or(0);
        Decision {
            class,
            effort: effort(powers.view(), &self.levels, class),
            evidence: self.beliefs.iter().skip(1).copied().collect(),
            is_refused,
        }
    }

    /// Takes the next `features`, and says how much louder they are than wavering would make them.
    fn rise(&mut self, features: &Array1<f32>) -> f32 {
        let loudness = features.dot(&self.space.identity()) / self.space.source_count as f32;
        (self.loudness.replace(loudness))
            .map_or(0.0, |before| (loudness - before - RISES[0]).max(0.0))
    }

    /// From each component's centre to `features`, whitened.
    fn gaps(&self, features: &Array1<f32>) -> Array2<f32> {
        let points: Vec<_> = self
            .spreads
            .iter()
            .map(|spread| spread.whitener.dot(features))
            .collect();
        Array2::from_shape_fn(self.centres.dim(), |(component, feature)| {
            points[self.spread_index(component)][feature] - self.centres[[component, feature]]
        })
    }

    /// Of each class. Rest has that of its likeliest component.
    fn log_likelihoods(&self, gaps: &Array2<f32>) -> Array1<f32> {
        let exponent = 0.5 * (FREEDOM_DEGREES + gaps.ncols() as f32);
        let mut scores = Array1::from_elem(self.beliefs.len(), f32::NEG_INFINITY);
        for (component, gap) in gaps.rows().into_iter().enumerate() {
            let score = -exponent * (gap.dot(&gap) / FREEDOM_DEGREES).ln_1p()
                - self.spreads[self.spread_index(component)].half_log_determinant;
            let class = component.saturating_sub(self.rest_variant_count);
            scores[class] = scores[class].max(score);
        }
        scores
    }

    /// How much is added to rest's log-likelihood among these `scores`.
    fn rest_preference(&self, scores: &Array1<f32>) -> f32 {
        let rival = greatest(&scores.slice(s![1..]).to_owned());
        let most = REST_PREFERENCES[usize::from(self.is_moving)];
        (MARGIN_SHARE * self.margins[rival]).min(most).max(0.0)
    }

    /// The squared Mahalanobis distance per feature from a class, at whatever effort suits best.
    fn distance(&self, gaps: &Array2<f32>, class: usize) -> f32 {
        let component = self.rest_variant_count + class;
        let (gap, spread) = (
            gaps.row(component),
            &self.spreads[self.spread_index(component)],
        );
        (gap.dot(&gap) - gap.dot(&spread.effort).powi(2)) / gap.len() as f32
    }
}

/// How far the sources have come from rest toward `class`, among `levels` (classes by sources).
fn effort(powers: ArrayView1<'_, f32>, levels: &Array2<f32>, class: usize) -> f32 {
    let above_rest = powers.slice(s![..levels.ncols()]).sqrt() - levels.row(0);
    let template = &levels.row(class) - &levels.row(0);
    (above_rest.dot(&template) / template.dot(&template).max(f32::MIN_POSITIVE)).max(0.0)
}
