//! The site finder, and the scale of each chosen site.

use myosyn_signal::{Sort, statistics::root_mean_square};
use ndarray::{Array1, Array2, Axis};

use crate::calibration::repetition::{Repetitions, column_quantiles, rows_in};

const HIGHEST_DEFAULT_THRESHOLD: f32 = 0.5;
/// Stands for the maximum, without being set by one window.
const MAXIMUM_QUANTILE: f32 = 0.9;
const REST_QUANTILE: f32 = 0.95;
const REST_MARGIN: f32 = 1.5;
/// An envelope may rest at exactly zero.
const HIGHEST_SNR_DB: f32 = 30.0;

/// Two channels that could close and open the hand. Each array gives the closing one first.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SitePair {
    /// Their indices.
    pub channels: [usize; 2],
    /// During each one's own motion, as the paper defines it: 10 log₁₀ of the RMS over that at rest.
    pub snr_db: [f32; 2],
    /// One less the share of its own level with which a site answers the other's motion, on average.
    pub independence: f32,
}

impl SitePair {
    /// What pairs are ranked by: the lower signal-to-noise ratio, times the independence.
    pub fn score(&self) -> f32 {
        self.snr_db[0].min(self.snr_db[1]).max(0.0) * self.independence
    }
}

/// The two sites in use. Each array gives the closing one first.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sites {
    /// The labels of the motions.
    pub labels: [u16; 2],
    /// The channels, and how good they are.
    pub pair: SitePair,
    /// From what share of its maximum each site counts.
    pub thresholds: [f32; 2],
    pub(super) sources: [usize; 2],
    pub(super) rest: [f32; 2],
    pub(super) spans: [f32; 2],
}

impl Sites {
    pub(crate) fn sources(&self) -> [usize; 2] {
        self.sources
    }
}

/// How every source answers a closing and an opening motion.
pub(crate) struct SiteResponses {
    labels: [u16; 2],
    /// Each live source, and its channel.
    live: Vec<(usize, usize)>,
    rest: Array1<f32>,
    highest_rest: Array1<f32>,
    snr_db: [Array1<f32>; 2],
    /// The usual and the maximum level above rest.
    usual: [Array1<f32>; 2],
    maxima: [Array1<f32>; 2],
}

impl SiteResponses {
    /// `motions` are indices among those of `cues`; `levels` are windows by sources.
    pub fn new(
        levels: &Array2<f32>,
        cues: &Repetitions,
        motions: [usize; 2],
        live: Vec<(usize, usize)>,
    ) -> Self {
        let resting = rows_in(levels.view(), &cues.rests);
        let held = motions.map(|motion| rows_in(levels.view(), &cues.held[motion]));
        let rest = column_quantiles(resting.view(), 0.5);
        let above_rest = |rows: &Array2<f32>, share| {
            (column_quantiles(rows.view(), share) - &rest).mapv(|level| level.max(0.0))
        };
        let rms = |rows: &Array2<f32>| {
            rows.map_axis(Axis(0), |levels| {
                root_mean_square(levels.iter().copied()).max(1e-30)
            })
        };
        Self {
            labels: motions.map(|motion| cues.labels[motion]),
            highest_rest: above_rest(&resting, REST_QUANTILE),
            snr_db: held.each_ref().map(|rows| {
                (rms(rows) / rms(&resting)).mapv(|ratio| (10.0 * ratio.log10()).min(HIGHEST_SNR_DB))
            }),
            usual: held.each_ref().map(|rows| above_rest(rows, 0.5)),
            maxima: held
                .each_ref()
                .map(|rows| above_rest(rows, MAXIMUM_QUANTILE)),
            live,
            rest,
        }
    }

    /// Puts back what `gains` under 1 have taken from the maxima of the sources.
    pub fn undo_losses(&mut self, gains: &[f32]) {
        for maxima in &mut self.maxima {
            maxima
                .iter_mut()
                .zip(gains)
                .for_each(|(maximum, gain)| *maximum /= gain.min(1.0));
        }
    }

    /// Every pair, the best first.
    pub fn ranking(&self) -> Vec<SitePair> {
        let with = |&closing: &(usize, usize)| {
            let others = self.live.iter().filter(move |&&opening| opening != closing);
            others.map(move |&opening| self.pair([closing, opening]))
        };
        let mut pairs: Vec<SitePair> = self.live.iter().flat_map(with).collect();
        pairs.order_by(|a, b| {
            b.score()
                .total_cmp(&a.score())
                .then(b.independence.total_cmp(&a.independence))
        });
        pairs
    }

    /// The `channels` asked for or else the best, with the `thresholds` asked for or else the `usual` ones.
    pub fn sites(
        &self,
        usual: [f32; 2],
        channels: Option<[usize; 2]>,
        thresholds: Option<[f32; 2]>,
    ) -> Option<Sites> {
        let channels = channels.or_else(|| Some(self.ranking().first()?.channels))?;
        let find = |channel| self.live.iter().copied().find(|&(_, each)| each == channel);
        let chosen = [
            find(channels[0])?,
            find(channels[1]).filter(|_| channels[0] != channels[1])?,
        ];
        let sources = chosen.map(|(source, _)| source);
        let spans = [0, 1].map(|site| self.maxima[site][sources[site]].max(1e-30));
        // After a gentle calibration, the usual thresholds could lie within the noise.
        let clear_of_rest = |site: usize| {
            let noise = REST_MARGIN * self.highest_rest[sources[site]] / spans[site];
            noise.max(usual[site]).min(HIGHEST_DEFAULT_THRESHOLD)
        };
        Some(Sites {
            labels: self.labels,
            pair: self.pair(chosen),
            thresholds: thresholds.unwrap_or([0, 1].map(clear_of_rest)),
            rest: sources.map(|source| self.rest[source]),
            sources,
            spans,
        })
    }

    fn pair(&self, sites: [(usize, usize); 2]) -> SitePair {
        let sources = sites.map(|(source, _)| source);
        let crosstalk = |site: usize| {
            self.usual[1 - site][sources[site]] / self.usual[site][sources[site]].max(1e-30)
        };
        SitePair {
            channels: sites.map(|(_, channel)| channel),
            snr_db: [0, 1].map(|site| self.snr_db[site][sources[site]]),
            independence: (1.0 - crosstalk(0).midpoint(crosstalk(1))).max(0.0),
        }
    }
}
