//! A classifier at work on a stream.

use ndarray::{Array1, Array2, ArrayView1, Axis, s};

use super::{Classifier, Decision};
use crate::{
    algebra::{greatest, whitener},
    repetition::map_rows,
    sensing::Space,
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

/// A [`Classifier`] on the sources that are alive.
#[derive(Clone, Debug)]
pub(crate) struct Decider {
    space: Space,
    kept: Vec<usize>,
    /// With half the log of the covariance's determinant: one for each class, or one for all.
    whiteners: Vec<(Array2<f32>, f32)>,
    /// Classes by whitened features.
    centres: Array2<f32>,
    /// Classes by sources.
    levels: Array2<f32>,
    beliefs: Array1<f32>,
    rejects: bool,
    /// The last sure class, and the steps since.
    sure: (usize, usize),
}

impl Decider {
    /// If it `rejects`, an unsure decision counts as rest. There is none for a damaged classifier.
    pub fn new(
        classifier: &Classifier,
        whole: Space,
        dead: &[bool],
        rejects: bool,
    ) -> Option<Self> {
        let (space, kept) = whole.without(dead);
        let whiteners: Vec<_> = classifier
            .covariances(&kept)
            .map(|each| whitener(&each))
            .collect::<Option<_>>()?;
        // The logarithm of a part of a matrix is not that part of its logarithm.
        let powers = map_rows(classifier.centres.view(), kept.len(), |centre| {
            whole
                .map(centre, |value| (2.0 * value).exp())
                .select(Axis(0), &kept)
        });
        let mut centres = map_rows(powers.view(), kept.len(), |powers| features(space, powers));
        for (mut centre, (whitener, _)) in
            centres.rows_mut().into_iter().zip(whiteners.iter().cycle())
        {
            let whitened = whitener.dot(&centre);
            centre.assign(&whitened);
        }
        Some(Self {
            levels: powers.slice(s![.., ..space.source_count]).sqrt(),
            beliefs: Array1::zeros(centres.nrows()),
            sure: (0, 0),
            space,
            kept,
            whiteners,
            centres,
            rejects,
        })
    }

    /// Goes on from where `earlier` had got to.
    pub fn succeed(&mut self, earlier: &Self) {
        (self.beliefs, self.sure) = (earlier.beliefs.clone(), earlier.sure);
    }

    /// Forgets what came before.
    pub fn restart(&mut self) {
        self.beliefs.fill(0.0);
        self.sure = (0, 0);
    }

    /// Takes the next window's powers, of all sources and with the floor.
    pub fn decide(&mut self, powers: ArrayView1<'_, f32>) -> Decision {
        let powers = powers.select(Axis(0), &self.kept);
        let scores = self.log_likelihoods(&features(self.space, powers.view()));
        let best = scores[greatest(&scores)];
        let prior = (1.0 - CHANGE_CHANCE) * &self.beliefs + CHANGE_CHANCE / scores.len() as f32;
        let weights = prior * (EVIDENCE_SHARE * (scores - best)).exp();
        if !weights.sum().is_normal() {
            self.restart();
            return Decision::default();
        }
        self.beliefs = &weights / weights.sum();
        let likeliest = greatest(&self.beliefs);
        self.sure = match self.rejects && self.beliefs[likeliest] < SURE_BELIEF {
            true => (self.sure.0, self.sure.1 + 1),
            false => (likeliest, 0),
        };
        let class = if self.sure.1 > PATIENT_STEPS {
            0
        } else {
            self.sure.0
        };
        Decision {
            class,
            effort: self.effort(powers.view(), class),
            evidence: self.beliefs.iter().skip(1).copied().collect(),
        }
    }

    fn log_likelihoods(&self, features: &Array1<f32>) -> Array1<f32> {
        let whitened: Vec<_> = (self.whiteners.iter())
            .map(|(whitener, spread)| (whitener.dot(features), spread))
            .collect();
        let exponent = 0.5 * (FREEDOM_DEGREES + features.len() as f32);
        let score = |(centre, (point, spread)): (ArrayView1<'_, f32>, &(Array1<f32>, &f32))| {
            -exponent * ((point - &centre).pow2().sum() / FREEDOM_DEGREES).ln_1p() - *spread
        };
        self.centres
            .rows()
            .into_iter()
            .zip(whitened.iter().cycle())
            .map(score)
            .collect()
    }

    /// How far the levels have come from rest toward those of `class`.
    fn effort(&self, powers: ArrayView1<'_, f32>, class: usize) -> f32 {
        let above_rest = powers.slice(s![..self.space.source_count]).sqrt() - self.levels.row(0);
        let template = &self.levels.row(class) - &self.levels.row(0);
        (above_rest.dot(&template) / template.dot(&template).max(f32::MIN_POSITIVE)).max(0.0)
    }
}

fn features(space: Space, powers: ArrayView1<'_, f32>) -> Array1<f32> {
    0.5 * space.map_positive(powers, f32::ln)
}
