//! What a unit's source says about it once every other unit is cancelled.

use myosyn_signal::statistics::median;

use crate::{
    detection::revision::Revision,
    measures::odd_intervals,
    numeric::{
        layout::{Layout, TICKS},
        linear::mean,
        peaks,
    },
    unit::RejectionReason,
};

/// A shorter train is not kept, even as a candidate.
pub(crate) const FEWEST_DISCHARGES: usize = 12;
/// The lowest threshold, in deviations of the background.
const LOWEST_THRESHOLD: f32 = 3.0;
/// The background is measured within this many refractory periods of the unit's discharges.
const NEAR_PERIODS: usize = 8;
/// Peaks within this share of the way from the threshold to the unit's height could go either way.
const AMBIGUITY_BAND: f32 = 0.3;
const KEPT_SEPARATION: f32 = 4.0;
const SHORT_TRAIN_SEPARATION: f32 = 10.0;
const KEPT_AMBIGUITY: f32 = 1.0;
/// A faint train with more odd intervals is bits of several units, and keeps them from being found.
const KEPT_ODD_SHARE: f32 = 0.36;
const FOLLOWED_ODD_SHARE: f32 = 0.15;
const CLEAR_SEPARATION: f32 = 14.0;
const SETTLED_ODD_SHARE: f32 = 0.05;
const SETTLED_SEPARATION: f32 = 12.0;
const SETTLED_DISTINCTNESS: f32 = 8.0;
const CREDIBLE_SEPARATION: f32 = 6.0;
const CREDIBLE_DISCHARGES: usize = 20;
/// Nearer units trade discharges, however well both stand out from the background.
const CREDIBLE_DISTINCTNESS: f32 = 4.5;
/// Errors show as odd intervals and as ambiguity, a short train can hide some by chance, and a smooth
/// waveform adds mistimed discharges. A train is credible while the sum of those four, with these
/// weights on the last three, is under the limit.
const AMBIGUITY_WEIGHT: f32 = 0.25;
const CHANCE_WEIGHT: f32 = 0.6;
const JITTER_WEIGHT_PER_SQUARE_MS: f32 = 1.5;
const CREDIBLE_ERRORS: f32 = 0.15;
/// Discharges that are swapped with a similar unit show less, so odd intervals count for this much
/// more, over the square of the distance.
const RIVAL_WEIGHT: f32 = 6.0;
const CREDIBLE_CV2: f32 = 0.35;
/// For a unit this distinct, some variability can be put down to the neuron itself: so much, and
/// so much more for each deviation of its height, up to a limit.
const CLEAR_DISTINCTNESS: f32 = 10.0;
/// Among many discharges, a few chance overlaps have a mean that looks distinct too. So more is asked
/// of a train with less than this share of the usual number.
const RARE_SHARE: f32 = 0.25;
const RARE_DISTINCTNESS: f32 = 15.0;
const ALLOWANCE: f32 = 0.17;
const ALLOWANCE_PER_DEVIATION: f32 = 0.015;
const LARGEST_ALLOWANCE: f32 = 0.48;
/// More odd intervals than this are errors, unless the unit is clear of the background too.
const FAINT_ODD_SHARE: f32 = 0.1;
/// Mains and stimulators are steadier than any neuron, and hearts are slower.
const LEAST_CV2: f32 = 0.02;
const LONGEST_INTERVAL_S: f32 = 0.3;

/// How well a unit is told from everything else.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Evidence {
    /// The mean height of its discharges, in deviations of the background near them.
    pub separation: f32,
    /// The number of peaks near the threshold, for each discharge.
    pub ambiguity_ratio: f32,
    pub silhouette: f32,
    /// Where discharges part from other peaks, as a share of the height of the unit's waveform.
    pub threshold_share: f32,
    /// The median change from one interval to the next, over their mean (CV2). It is
    /// about 0.2 for a motor neuron whatever its rate does, and 1 for random events.
    pub cv2: f32,
    /// The share of intervals that look like a missed or a false discharge, beside those near them.
    pub odd_interval_share: f32,
    pub median_interval_s: f32,
    pub discharge_count: usize,
    /// The deviation with which the background lets a discharge be timed.
    pub jitter_ms: f32,
    /// The distance to the most similar unit, in deviations of the background.
    pub distinctness: f32,
    /// Whether it has far fewer discharges than most units of its excerpt.
    pub is_rare: bool,
    /// Whether it was credible in a posture searched alone, which other postures cannot undo.
    pub is_clear_in_a_posture: bool,
}

/// One unit's source after a revision.
pub(crate) struct RevisedSource<'a> {
    pub revision: &'a Revision,
    pub unit: usize,
    /// How far its waveform is from the most similar one, on the scale of its height.
    pub nearest_distance: f32,
    /// The median number of discharges of all the units.
    pub usual_count: f32,
}

impl RevisedSource<'_> {
    /// Evaluates the unit, and returns with that the discharges that pass its new threshold.
    pub fn evaluate(&self, layout: &Layout) -> (Evidence, Vec<usize>) {
        let own = &self.revision.trains[self.unit];
        let (mut heights, deviation) = self.background(layout);
        let height = mean(own.iter().map(|peak| peak.height));
        let threshold =
            f32::midpoint(height, mean(heights.iter().copied())).max(LOWEST_THRESHOLD * deviation);

        heights.extend(own.iter().map(|peak| peak.height));
        let band = AMBIGUITY_BAND * (height - threshold).abs();
        let ambiguous = heights
            .iter()
            .filter(|&&other| (other - threshold).abs() < band);
        let (high, low): (Vec<f32>, Vec<f32>) =
            heights.iter().partition(|&&other| other >= threshold);

        let standing = own.iter().filter(|peak| peak.height >= threshold);
        let ticks: Vec<usize> = standing.map(|peak| peak.tick).collect();
        let mut evidence = Evidence {
            separation: height / deviation.max(f32::MIN_POSITIVE),
            ambiguity_ratio: ambiguous.count() as f32 / ticks.len().max(1) as f32,
            silhouette: peaks::silhouette(&high, &low),
            threshold_share: threshold / self.revision.remainder.height(self.unit),
            distinctness: self.nearest_distance / deviation.max(f32::MIN_POSITIVE),
            jitter_ms: self.peak_width_ms(layout) * deviation / height.max(f32::MIN_POSITIVE),
            is_rare: (ticks.len() as f32) < RARE_SHARE * self.usual_count,
            ..Evidence::default()
        };
        evidence.note_train(&ticks, layout);
        (evidence, ticks)
    }

    /// The root of its own response's height over its curvature at the top.
    fn peak_width_ms(&self, layout: &Layout) -> f32 {
        let (remainder, centre) = (&self.revision.remainder, layout.response_centre());
        let at =
            |row: usize| remainder.response(self.unit)[row * remainder.unit_count() + self.unit];
        let curvature = (2.0 * at(centre) - at(centre - 1) - at(centre + 1)).max(f32::MIN_POSITIVE);
        (at(centre) / curvature).sqrt() * 1000.0 / layout.working_rate_hz as f32
    }

    /// The highest value in each refractory period, and the deviation, while the unit is active.
    fn background(&self, layout: &Layout) -> (Vec<f32>, f32) {
        let period = layout.refractory();
        let (mut tops, mut powers) = (Vec::new(), Vec::new());
        let Revision {
            trains,
            tops: all_tops,
            energies,
            ..
        } = self.revision;
        let mut upcoming = trains[self.unit]
            .iter()
            .map(|peak| peak.tick / TICKS / period)
            .peekable();
        for (index, place) in (self.unit..energies.len())
            .step_by(trains.len())
            .enumerate()
        {
            while upcoming
                .next_if(|&own| own + NEAR_PERIODS < index)
                .is_some()
            {}
            if upcoming
                .peek()
                .is_some_and(|&own| own <= index + NEAR_PERIODS)
            {
                tops.push(all_tops[place].max(0.0));
                powers.push(energies[place] / period as f32);
            }
        }
        (tops, mean(powers).sqrt())
    }
}

/// The share of a train's intervals that are odd.
pub(crate) fn odd_interval_share(ticks: &[usize]) -> f32 {
    odd_intervals(ticks).count() as f32 / ticks.len().saturating_sub(1).max(1) as f32
}

impl Evidence {
    /// Takes in what the timing of its discharges says.
    pub fn note_train(&mut self, ticks: &[usize], layout: &Layout) {
        let intervals: Vec<f32> = ticks
            .windows(2)
            .map(|pair| (pair[1] - pair[0]) as f32)
            .collect();
        let change = |pair: &[f32]| (pair[1] - pair[0]).abs() / f32::midpoint(pair[0], pair[1]);
        self.cv2 = median(intervals.windows(2).map(change));
        self.odd_interval_share = odd_interval_share(ticks);
        self.median_interval_s = median(intervals) / (TICKS as f32 * layout.working_rate_hz as f32);
        self.discharge_count = ticks.len();
    }

    /// From 0 to 1, how far it has come toward being credible.
    pub fn promise(&self) -> f32 {
        self.rejection_reason().map_or(1.0, |_| {
            (1.0 - self.odd_interval_share / KEPT_ODD_SHARE).max(0.0)
        })
    }

    /// Whether it is so clear that finding further units would hardly change its train.
    pub fn is_settled(&self) -> bool {
        self.rejection_reason().is_none()
            && self.odd_interval_share <= SETTLED_ODD_SHARE
            && self.separation >= SETTLED_SEPARATION
            && self.distinctness >= SETTLED_DISTINCTNESS
    }

    /// Whether cancelling it does more good than harm. A short, faint train is nearly always noise
    /// that the search has matched to itself.
    pub fn is_worth_keeping(&self) -> bool {
        self.discharge_count >= FEWEST_DISCHARGES
            && self.separation >= KEPT_SEPARATION
            && self.ambiguity_ratio <= KEPT_AMBIGUITY
            && (self.discharge_count >= CREDIBLE_DISCHARGES
                || self.separation >= SHORT_TRAIN_SEPARATION)
            && (self.odd_interval_share <= KEPT_ODD_SHARE || self.separation >= CLEAR_SEPARATION)
    }

    /// Whether a decoder gains enough by cancelling it to be worth the time.
    pub fn is_worth_following(&self) -> bool {
        self.rejection_reason().is_none()
            || self.odd_interval_share <= FOLLOWED_ODD_SHARE
            || self.separation >= CLEAR_SEPARATION
    }

    /// Why it cannot be reported as a motor unit, if it cannot.
    pub fn rejection_reason(&self) -> Option<RejectionReason> {
        let allowance =
            (ALLOWANCE + ALLOWANCE_PER_DEVIATION * self.separation).min(LARGEST_ALLOWANCE);
        let is_neuron = self.cv2 >= LEAST_CV2 && self.median_interval_s <= LONGEST_INTERVAL_S;
        let chance = CHANCE_WEIGHT / (self.discharge_count as f32).sqrt();
        let errors = self.odd_interval_share * (1.0 + RIVAL_WEIGHT / self.distinctness.powi(2))
            + AMBIGUITY_WEIGHT * self.ambiguity_ratio
            + chance
            + JITTER_WEIGHT_PER_SQUARE_MS * self.jitter_ms.powi(2);
        let is_steady = errors <= CREDIBLE_ERRORS && self.cv2 <= CREDIBLE_CV2;
        let needed = if self.is_rare {
            RARE_DISTINCTNESS
        } else {
            CLEAR_DISTINCTNESS
        };
        let is_clear = self.distinctness >= needed
            && self.ambiguity_ratio + self.cv2 <= allowance
            && (self.odd_interval_share <= FAINT_ODD_SHARE || self.separation >= CLEAR_SEPARATION);
        let conditions = [
            (
                self.discharge_count >= CREDIBLE_DISCHARGES,
                RejectionReason::Rare,
            ),
            (is_neuron, RejectionReason::Artefact),
            (
                self.separation >= CREDIBLE_SEPARATION,
                RejectionReason::Faint,
            ),
            (
                self.distinctness >= CREDIBLE_DISTINCTNESS,
                RejectionReason::Alike,
            ),
            (is_steady || is_clear, RejectionReason::Irregular),
        ];
        conditions
            .into_iter()
            .find(|(holds, _)| !holds && !self.is_clear_in_a_posture)
            .map(|(_, reason)| reason)
    }
}
