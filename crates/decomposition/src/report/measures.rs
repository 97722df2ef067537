//! All the measures of a recording's units, with the plateau and the filter that they depend on.

use std::ops::Range;

use myosyn_messages::{Message, Text};
use myosyn_signal::{Channel, statistics::mean};
use serde::{Deserialize, Serialize};

use super::{
    delta_f, mean_and_deviation,
    measure::{EMG_UNIT, FORCE_UNIT},
};
use crate::{
    Coherence, Firing, Limit, Measure, MeasureError, Plateau, PlateauOrigin, SavedUnits,
    SignalMeasures, UnitMeasures,
    measures::{LONGEST_INTERVAL_S, meets},
    scoring,
};

/// The rate at recruitment or derecruitment is that of so many discharges.
const END_DISCHARGES: usize = 4;
const SHORTEST_PLATEAU_S: f64 = 1.0;

/// The choices that measuring leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MeasureOptions {
    /// The start and the end of the plateau, in place of the one that is found.
    pub plateau_s: Option<[f64; 2]>,
    /// The filter. Exports, delta-F and coherence take only the units that pass it.
    pub limits: Vec<Limit>,
    /// Whether meeting one of the limits is enough.
    pub passes_any: bool,
    /// The units in each group of the coherence, in place of half of all that fire on the plateau.
    pub coherence_group_size: Option<usize>,
}

impl MeasureOptions {
    /// The samples of the plateau that is given, if one is.
    ///
    /// # Errors
    /// Where it is under 1 s long, or not within the recording.
    pub fn plateau_samples(
        &self,
        sample_count: usize,
        sample_rate_hz: f64,
    ) -> Result<Option<Range<usize>>, MeasureError> {
        let Some([start_s, end_s]) = self.plateau_s else {
            return Ok(None);
        };
        let duration_s = sample_count as f64 / sample_rate_hz;
        // A length is shown to a tenth of a second, and may be typed back so.
        let fits =
            start_s >= 0.0 && end_s - start_s >= SHORTEST_PLATEAU_S && end_s <= duration_s + 0.05;
        let sample = |time_s: f64| ((time_s * sample_rate_hz).round() as usize).min(sample_count);
        fits.then(|| Some(sample(start_s)..sample(end_s)))
            .ok_or(MeasureError::BadPlateau { duration_s })
    }

    /// Limits on the measure that is `unknown` so far are passed over.
    fn keeps(&self, unit: &UnitMeasures, unknown: Option<Measure>) -> bool {
        let limits = self
            .limits
            .iter()
            .filter(|limit| Some(limit.measure) != unknown);
        let mut outcomes = limits.map(|limit| limit.passes(unit)).peekable();
        match self.passes_any && outcomes.peek().is_some() {
            true => outcomes.any(|passes| passes),
            false => outcomes.all(|passes| passes),
        }
    }
}

/// The force on the plateau.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Steadiness {
    /// In the force's unit.
    pub mean: f32,
    /// In the force's unit.
    pub standard_deviation: f32,
    /// The coefficient of variation.
    pub variation_percent: f32,
}

/// The numbers that a paper reports of one recording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Measures {
    /// Every unit, kept or not, in the order of the decomposition.
    pub units: Vec<UnitMeasures>,
    /// The steady part, if there is one.
    pub plateau: Option<Plateau>,
    /// `None` without a force or a plateau.
    pub steadiness: Option<Steadiness>,
    /// Among the kept units, on the plateau.
    pub coherence: Option<Coherence>,
    /// A paragraph that says how all this was obtained.
    pub methods: String,
    /// What could not be measured, and why.
    pub warnings: Vec<Text>,
    pub(super) force: Option<Channel>,
    pub(super) emg_unit: String,
    pub(super) sample_rate_hz: f64,
    pub(super) simulated: bool,
}

#[derive(Message)]
enum MeasureWarning {
    NoPlateau,
    NoCoherence,
    NoGrid,
    NoValues { name: String },
    NotValidated,
}

impl Measures {
    /// Measures `saved`. Without its `signal` or a `force`, what needs them has no value.
    ///
    /// # Errors
    /// Where the plateau that is given does not suit.
    pub fn new(
        saved: &SavedUnits,
        signal: Option<&SignalMeasures>,
        force: Option<&(Channel, Vec<f32>)>,
        options: &MeasureOptions,
    ) -> Result<Self, MeasureError> {
        let rate_hz = saved.decomposition.sample_rate_hz;
        let trains = saved.trains();
        let trains: Vec<&[usize]> = trains.iter().map(Vec::as_slice).collect();
        let (levels, gaps) = (force.map(|(_, levels)| &levels[..]), saved.gaps());
        let plateau = match (
            options.plateau_samples(saved.sample_count, rate_hz)?,
            levels,
        ) {
            (Some(samples), _) => Some(Plateau {
                samples,
                origin: PlateauOrigin::Given,
            }),
            (None, Some(levels)) => Plateau::in_force(levels, rate_hz),
            (None, None) => Plateau::in_trains(&trains, saved.sample_count, rate_hz),
        };
        let steady = plateau.as_ref().map(|plateau| &plateau.samples);
        let mut units = match signal.filter(|signal| signal.units.len() == trains.len()) {
            Some(signal) => signal.units.clone(),
            None => saved
                .unit_numbers()
                .into_iter()
                .map(UnitMeasures::new)
                .collect(),
        };
        for ((unit, train), stored) in units
            .iter_mut()
            .zip(&trains)
            .zip(&saved.decomposition.units)
        {
            unit.set_firing(train, steady, &gaps, levels, rate_hz);
            unit.set(Measure::Grid, stored.grid.map(|grid| grid as f32 + 1.0));
            unit.clear_unseen_ends(train, &gaps, saved);
            let validation = saved.validation.as_ref();
            let agreement = validation.and_then(|halves| halves.agreement(train, rate_hz));
            unit.set(Measure::TwoSourceAgreement, agreement);
            if signal.is_none() {
                unit.set(Measure::IsolatedSilhouette, Some(stored.silhouette));
            }
        }
        let (mut paired, paired_trains): (Vec<&mut UnitMeasures>, Vec<&[usize]>) = (units
            .iter_mut())
        .zip(trains.iter().copied())
        .filter(|(unit, _)| options.keeps(unit, Some(Measure::DeltaF)))
        .unzip();
        for (unit, value) in paired
            .iter_mut()
            .zip(delta_f::of_each(&paired_trains, rate_hz))
        {
            unit.set(Measure::DeltaF, value);
        }
        let mut kept = Vec::new();
        for (unit, train) in units.iter_mut().zip(trains) {
            unit.clear_unseen_ends(train, &gaps, saved);
            unit.is_kept = options.keeps(unit, None);
            kept.extend(unit.is_kept.then_some((unit.number, train)));
        }
        let mut measures = Self {
            steadiness: levels
                .zip(steady)
                .and_then(|(levels, samples)| Steadiness::of(levels.get(samples.clone())?)),
            coherence: steady.and_then(|samples| {
                Coherence::of(&kept, samples, &gaps, options.coherence_group_size, rate_hz)
            }),
            units,
            plateau,
            methods: String::new(),
            warnings: Vec::new(),
            force: force.map(|(channel, _)| channel.clone()),
            emg_unit: signal
                .map(|signal| signal.emg_unit.clone())
                .unwrap_or_default(),
            sample_rate_hz: rate_hz,
            simulated: saved.simulated,
        };
        measures.warnings = measures.shortfalls(saved, options);
        measures.methods = super::methods::paragraph(&measures, saved, signal, options);
        Ok(measures)
    }

    fn shortfalls(&self, saved: &SavedUnits, options: &MeasureOptions) -> Vec<Text> {
        let mut warnings = Vec::from_iter(match (&self.plateau, &self.coherence) {
            (None, _) => Some(MeasureWarning::NoPlateau),
            (_, None) => Some(MeasureWarning::NoCoherence),
            _ => None,
        });
        let lacks_grid =
            self.has(Measure::MonopolarAmplitude) && !self.has(Measure::DifferentialAmplitude);
        warnings.extend(lacks_grid.then_some(MeasureWarning::NoGrid));
        let unmet = options
            .limits
            .iter()
            .filter(|limit| !self.has(limit.measure));
        warnings.extend(unmet.map(|limit| match limit.measure {
            Measure::TwoSourceAgreement if saved.validation.is_none() => {
                MeasureWarning::NotValidated
            }
            other => MeasureWarning::NoValues {
                name: other.title().into(),
            },
        }));
        warnings.into_iter().map(Text::from).collect()
    }

    /// The units that pass the filter.
    pub fn kept(&self) -> impl Iterator<Item = &UnitMeasures> {
        self.units.iter().filter(|unit| unit.is_kept)
    }

    /// Whether any unit has a value of a measure.
    pub fn has(&self, measure: Measure) -> bool {
        self.units.iter().any(|unit| unit.get(measure).is_some())
    }

    /// The unit of a measure's values, if they have one.
    pub fn unit_of(&self, measure: Measure) -> &str {
        match measure.unit() {
            FORCE_UNIT => self.force.as_ref().map_or("", |force| &force.unit),
            EMG_UNIT => &self.emg_unit,
            other => other,
        }
    }

    /// A measure's name with its unit.
    pub fn heading(&self, measure: Measure) -> String {
        match self.unit_of(measure) {
            "" => measure.title().into(),
            unit if unit.contains('(') => format!("{}, {unit}", measure.title()),
            unit => format!("{} ({unit})", measure.title()),
        }
    }

    /// The start and the end of the plateau.
    pub fn plateau_s(&self) -> Option<[f64; 2]> {
        let samples = &self.plateau.as_ref()?.samples;
        Some([samples.start, samples.end].map(|sample| sample as f64 / self.sample_rate_hz))
    }
}

impl Steadiness {
    fn of(levels: &[f32]) -> Option<Self> {
        let known: Vec<f32> = levels
            .iter()
            .copied()
            .filter(|level| level.is_finite())
            .collect();
        let (mean, standard_deviation) =
            mean_and_deviation(&known).filter(|(mean, _)| *mean != 0.0)?;
        Some(Self {
            mean,
            standard_deviation,
            variation_percent: 100.0 * standard_deviation / mean.abs(),
        })
    }
}

impl UnitMeasures {
    /// A unit that fires right after a gap, or as the recording begins, was recruited at an unknown time.
    /// The same holds for its derecruitment.
    fn clear_unseen_ends(&mut self, train: &[usize], gaps: &[Range<usize>], saved: &SavedUnits) {
        use Measure::{
            DeltaF, DerecruitmentRate, DerecruitmentThreshold, RecruitmentRate,
            RecruitmentThreshold, SustainedFiringOffset, SustainedFiringOnset,
        };
        let reach = (LONGEST_INTERVAL_S * saved.decomposition.sample_rate_hz) as usize;
        let is_unseen = |&sample: &usize| {
            sample < reach
                || saved.sample_count - sample <= reach
                || meets(gaps, sample - reach..sample.saturating_add(reach))
        };
        for (end, measures) in [
            (
                train.first(),
                [
                    RecruitmentThreshold,
                    SustainedFiringOnset,
                    RecruitmentRate,
                    DeltaF,
                ],
            ),
            (
                train.last(),
                [
                    DerecruitmentThreshold,
                    SustainedFiringOffset,
                    DerecruitmentRate,
                    DeltaF,
                ],
            ),
        ] {
            if end.is_some_and(is_unseen) {
                measures
                    .into_iter()
                    .for_each(|measure| self.set(measure, None));
            }
        }
    }

    fn set_firing(
        &mut self,
        train: &[usize],
        plateau: Option<&Range<usize>>,
        gaps: &[Range<usize>],
        force: Option<&[f32]>,
        rate_hz: f64,
    ) {
        self.set(Measure::DischargeCount, Some(train.len() as f32));
        self.set(
            Measure::IntervalSpread,
            scoring::interval_spread(train).map(|spread| spread as f32),
        );
        let steady = plateau.map_or(&[][..], |samples| {
            let [first, end] =
                [samples.start, samples.end].map(|edge| train.partition_point(|&each| each < edge));
            &train[first..end]
        });
        let firing = Firing::outside(gaps, train, rate_hz);
        for (firing, rate, variation) in [
            (firing, Measure::MeanRate, Measure::IntervalVariation),
            (
                Firing::outside(gaps, steady, rate_hz),
                Measure::PlateauRate,
                Measure::PlateauIntervalVariation,
            ),
        ] {
            self.set(rate, firing.map(|firing| firing.rate_hz));
            self.set(
                variation,
                firing.map(|firing| 100.0 * firing.interval_variation),
            );
        }
        let mean_rate = |ends: &[usize; END_DISCHARGES]| {
            mean(
                ends.windows(2)
                    .map(|pair| (rate_hz / (pair[1] - pair[0]) as f64) as f32),
            )
        };
        self.set(Measure::RecruitmentRate, train.first_chunk().map(mean_rate));
        self.set(
            Measure::DerecruitmentRate,
            train.last_chunk().map(mean_rate),
        );
        let force_at = |sample: Option<&usize>| force?.get(*sample?).copied();
        self.set(Measure::RecruitmentThreshold, force_at(train.first()));
        self.set(Measure::DerecruitmentThreshold, force_at(train.last()));
        let sustained = firing
            .zip(force)
            .map(|(firing, force)| firing.thresholds(force, rate_hz));
        self.set(
            Measure::SustainedFiringOnset,
            sustained.map(|[onset, _]| onset),
        );
        self.set(
            Measure::SustainedFiringOffset,
            sustained.map(|[_, offset]| offset),
        );
    }
}

impl SavedUnits {
    /// The times in which no discharge was looked for.
    pub(super) fn gaps(&self) -> Vec<Range<usize>> {
        let all = &self.decomposition;
        let artefacts = all.artefacts.iter().map(|artefact| &artefact.samples);
        all.settings
            .excluded_spans
            .iter()
            .chain(artefacts)
            .cloned()
            .collect()
    }

    /// Each unit's discharges, ascending and within the recording whatever the file says.
    fn trains(&self) -> Vec<Vec<usize>> {
        let tidy = |unit: &crate::Unit| {
            let mut train = unit.discharges.clone();
            train.retain(|&sample| sample < self.sample_count);
            train.sort_unstable();
            train.dedup();
            train
        };
        self.decomposition.units.iter().map(tidy).collect()
    }
}
