//! Making a calibration from a labelled recording.

use std::ops::Range;

use myosyn_decomposition::{DecompositionError, GroupResult, Plan, Settings, Task, Unit};
use myosyn_messages::Text;
use myosyn_signal::{
    Artefact, Assessment, Cue, LabelLevels, Labels, Montage, Recording, statistics::median,
};
use myosyn_synergy::RankRule;
use ndarray::Array1;
use serde::{Deserialize, Serialize};

use super::{
    MotorNeurons, Muscles,
    arm::ArmTimeline,
    excerpt::Excerpt,
    learned::Learned,
    mapping::Mapping,
    repetition::{Repetitions, column_quantiles, rows_in, without},
    review,
};
use crate::{
    ArmPosition, Calibration, CalibrationError, Effort, HandMotion, Map, Method, Posture, Tuning,
    controllers::synergy::{
        model::{Growth, Model},
        training::Training,
    },
    features::{
        FeatureSeries, Sensor,
        activity::{BipolarChannel, discharge_rates_hz},
    },
    warning::Warning,
};

/// No motor unit keeps up a slower rate than this.
const FIRING_RATE_HZ: f32 = 3.0;
/// One unit alone is an on-off switch, and may be an artefact.
const FEWEST_UNITS_PER_POSTURE: usize = 2;
/// A contraction that is let go as a recording starts has died away after this long.
const TAIL_S: f64 = 0.6;
/// An artefact shows in smoothed activity for this long afterwards.
const SMOOTHING_S: f64 = 0.4;

/// The choices that a calibration leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CalibrationSettings {
    /// Chooses the number of synergies.
    pub rule: RankRule,
    /// The number of synergies, in place of the rule's and of any more that control needs.
    #[serde(default)]
    pub rank: Option<usize>,
    /// The map to start with.
    pub map: Map,
    /// Whether labels mean the [`Contraction`](crate::Contraction)s, of which 1 to 7 are the
    /// paper's postures. In a simulated recording they always do. Where the recording names its
    /// motions, they never do.
    pub paper_postures: bool,
    /// The method to start with, unless it is a synergy method.
    pub method: Option<Method>,
    /// Motions that the recording must hold.
    pub required_motions: Vec<u16>,
    /// Each is the label of a motion that is not recorded, and the labels of its parts.
    pub combinations: Vec<(u16, Vec<u16>)>,
    /// Motions that are to make the hand do something other than by default.
    #[serde(skip)]
    pub ties: Vec<(u16, HandMotion)>,
    /// The settings of the controllers.
    pub tuning: Tuning,
    /// How hard the motions were made.
    #[serde(default)]
    pub effort: Effort,
    /// The samples from which the arm was in each position, if it was not in front throughout.
    #[serde(default)]
    pub arm_positions: Vec<(usize, ArmPosition)>,
}

/// A calibration under way. All else is ready at once; motor units can be added.
pub struct Calibrator<'a> {
    recording: &'a Recording,
    assessment: Assessment,
    excerpt: Excerpt,
    settings: CalibrationSettings,
    /// The sum of the envelopes above rest, at each step.
    loudness: Array1<f32>,
    calibration: Calibration,
    /// What is weak about the muscle synergies, which matters only while they are in use.
    muscle_warnings: Vec<Text>,
}

/// The search for a calibration's motor units, as tasks that may run on any thread.
pub struct UnitSearch {
    /// Joins the tasks' results.
    pub plan: Plan,
    /// One for each grid.
    pub tasks: Vec<Task>,
}

impl<'a> Calibrator<'a> {
    /// Assesses the channels, and fits and validates every method but motor-neuron synergies.
    ///
    /// # Errors
    /// Where the recording lacks labels, rest, working channels or what `settings` need.
    pub fn new(
        recording: &'a Recording,
        settings: &CalibrationSettings,
    ) -> Result<Self, CalibrationError> {
        let repetitions = Repetitions::of(recording)?
            .with_positions(recording.montage(), &settings.arm_positions);
        let is_recorded = |label: &u16| repetitions.labels.contains(label);
        if let Some(&label) = settings
            .required_motions
            .iter()
            .find(|&label| *label != 0 && !is_recorded(label))
        {
            return Err(CalibrationError::MissingMotion(label));
        }
        let names = recording
            .labels()
            .map(|labels| labels.names.clone())
            .unwrap_or_default();
        let method = settings
            .method
            .filter(|method| !method.uses_synergies())
            .unwrap_or(Method::MuscleSynergy);
        let mut mapping = Mapping::new(
            &repetitions.labels,
            &names,
            settings,
            method,
            recording.is_simulated(),
        )?;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let bipolar_channels = BipolarChannel::choose(recording.montage(), &assessment);
        let postures = std::mem::take(&mut mapping.postures);
        check_needs(method, &bipolar_channels, &postures).map_err(|error| error.named(&names))?;
        let mut warnings = assessment.warning_texts();
        warnings.extend(artefact_warning(recording, &assessment, &postures));
        let spoilt = spoilt_steps(&assessment.artefacts, recording.montage());
        let repetitions = repetitions.clear_of(&spoilt);
        warnings.append(&mut mapping.warnings);

        let mut sensor = Sensor::new(recording.montage(), &assessment, &bipolar_channels);
        let (course, envelopes) =
            FeatureSeries::with_envelopes(recording, assessment.conditioning, &sensor);
        course.settle(&mut sensor, &repetitions);
        let examples = course.examples(&sensor, &repetitions);
        let training = Training::of_muscles(envelopes, repetitions, spoilt);
        warnings.extend(loud_rest_warning(&training, &postures));
        let model = Model::fit(&training, settings.rule, settings.rank, &postures);
        let mut muscle_warnings = review::warnings(&model, &training, &postures);
        let count = bipolar_channels.len();
        let rank = settings.rank.filter(|&rank| rank > count);
        muscle_warnings.extend(rank.map(|rank| Warning::RankAboveChannels { count, rank }.into()));
        let mut calibration = Calibration {
            map_validations: model.validations(Method::MuscleSynergy, &training, &postures),
            rank: settings.rank,
            site_motions: None,
            added_count: 0,
            guessed: mapping.guessed,
            method,
            map: settings.map,
            simulated: recording.is_simulated(),
            postures,
            warnings: Text::all_in_english(&warnings),
            warning_texts: warnings,
            channel_count: recording.emg().ncols(),
            conditioning: assessment.conditioning,
            muscles: Muscles {
                bipolar_channels,
                model,
            },
            motor_neurons: None,
            combinations: mapping.combinations,
            tuning: settings.tuning,
            learned: None,
            validations: Vec::new(),
        };
        let mut learned = Learned::fit(sensor, examples, None, &calibration.parts(), method);
        learned.effort = settings.effort;
        calibration.learned = Some(Box::new(learned));
        calibration.site_motions = calibration.choose_site_motions(mapping.order.as_deref());
        calibration.note_forced_opening(&names);
        calibration.check_tuning(&settings.tuning)?;
        calibration.revalidate(true);
        Ok(Self {
            muscle_warnings,
            loudness: training.loudness,
            calibration,
            recording,
            assessment,
            excerpt: Excerpt::of(
                recording.montage(),
                recording.labels().map(Labels::cues).unwrap_or_default(),
            ),
            settings: settings.clone(),
        })
    }

    /// The calibration without motor units.
    pub fn muscles_only(&self) -> Calibration {
        let mut calibration = self.calibration.clone();
        if calibration.method.uses_synergies() {
            calibration.warn(self.muscle_warnings.clone());
        }
        calibration.advise();
        calibration
    }

    /// The calibration for a signal that cannot be decomposed, which says why.
    pub fn without_units(&self, cause: &DecompositionError) -> Calibration {
        let cause = match cause {
            DecompositionError::TooFewChannels { .. } => Warning::NoGrid,
            DecompositionError::Envelope => Warning::Smoothed,
            DecompositionError::TooShort { .. } => Warning::Short,
            _ => Warning::Rate,
        };
        self.falling_back(Warning::Inseparable {
            cause: cause.into(),
        })
    }

    /// Checks that motor units can be looked for.
    ///
    /// # Errors
    /// As [`Self::unit_search`].
    pub fn check_units(&self) -> Result<(), DecompositionError> {
        Plan::new(self.recording, &self.assessment, &Settings::default()).map(drop)
    }

    /// Plans the search for motor units, in about a minute that is taken evenly from all the cues.
    ///
    /// # Errors
    /// Where the signal cannot be decomposed; go on with [`Self::without_units`].
    pub(crate) fn unit_search(&self) -> Result<UnitSearch, DecompositionError> {
        self.unit_search_from(&[], &Settings::default())
    }

    /// The same, starting from [initial trains](crate::find_initial_trains), in samples of the whole recording.
    ///
    /// # Errors
    /// As [`Self::unit_search`].
    pub fn unit_search_from(
        &self,
        trains: &[Unit],
        settings: &Settings,
    ) -> Result<UnitSearch, DecompositionError> {
        let plan = self.unit_plan(settings)?;
        let tasks = (0..plan.task_count()).map(|index| self.unit_task(&plan, index, trains));
        Ok(UnitSearch {
            tasks: tasks.collect(),
            plan,
        })
    }

    /// The plan of such a search, for a caller that cannot hold all its tasks at once.
    ///
    /// # Errors
    /// As [`Self::unit_search`].
    pub fn unit_plan(&self, settings: &Settings) -> Result<Plan, DecompositionError> {
        let mut assessment = self.assessment.clone();
        assessment.artefacts = self.artefacts_in_excerpt();
        Plan::new(self.recording, &assessment, settings)
    }

    /// One task of that plan.
    ///
    /// # Panics
    /// Where the plan has no such task.
    pub fn unit_task(&self, plan: &Plan, index: usize, trains: &[Unit]) -> Task {
        let trains: Vec<Unit> = trains
            .iter()
            .map(|train| train.moved(|sample| self.excerpt.index_of(sample)))
            .collect();
        let mut task = plan.task(index, self.recording);
        task.samples = (self.excerpt).samples(task.samples.view(), self.recording.montage());
        task.with_initial_trains(&trains)
    }

    /// The calibration with the units that a [`UnitSearch`] found, or with a warning if they are
    /// too few to control with.
    pub fn with_units(&self, plan: &Plan, results: Vec<GroupResult>) -> Calibration {
        let (found, montage) = (plan.finish(results), self.recording.montage());
        let repetitions = Repetitions::of_cues(montage, &self.excerpt.cues).ok();
        let without_units = |cause| {
            let mut calibration = self.falling_back(cause);
            calibration.warn(plan.yield_warnings(self.recording, found.units.len()));
            calibration
        };
        let Some(repetitions) = repetitions.filter(|_| !found.units.is_empty()) else {
            return without_units(Warning::NoUnits);
        };
        let spoilt = spoilt_steps(&self.artefacts_in_excerpt(), montage);
        let repetitions = repetitions
            .clear_of(&spoilt)
            .with_positions(montage, &self.positions_in_excerpt());
        let rates_hz = discharge_rates_hz(&found.units, montage, self.excerpt.sample_count);
        let postures = &self.calibration.postures;
        let firing_count = |runs: &Vec<_>| {
            let steps = rows_in(rates_hz.view(), runs);
            let rates = steps.columns().into_iter();
            rates
                .filter(|rates| median(rates.iter().copied()) >= FIRING_RATE_HZ)
                .count()
        };
        let unseen: Vec<String> = (postures.iter().zip(&repetitions.held))
            .filter(|(_, runs)| firing_count(runs) < FEWEST_UNITS_PER_POSTURE)
            .map(|(posture, _)| posture.name.clone())
            .collect();
        let too_few = Warning::FewUnits {
            postures: unseen.clone(),
        };
        if 2 * unseen.len() >= postures.len() {
            return without_units(too_few);
        }
        let mut calibration = self.calibration.clone();
        let clear = |runs: Vec<Range<usize>>| {
            runs.into_iter()
                .flat_map(|run| without(run, &spoilt))
                .collect()
        };
        let cued = repetitions.cued_steps(montage, &self.excerpt.cues);
        let loudness = |step: usize| {
            let length = montage.packet_samples();
            let origin = self.excerpt.origin(step * length + length / 2) / length;
            self.loudness[origin.min(self.loudness.len() - 1)]
        };
        let training = Training {
            loudness: (0..rates_hz.nrows()).map(loudness).collect(),
            activity: rates_hz,
            growth: Growth::Recruiting,
            cued: cued.into_iter().map(clear).collect(),
            cues: repetitions,
            spoilt,
        };
        let model = Model::fit(&training, self.settings.rule, calibration.rank, postures);
        let count = found.units.len();
        let rank = calibration.rank.filter(|&rank| rank > count);
        calibration.warn(rank.map(|rank| Warning::RankAboveUnits { count, rank }.into()));
        if !unseen.is_empty() {
            let cause = too_few.into();
            calibration.warn([Warning::HoldLonger { cause }.into()]);
        }
        calibration.warn(review::warnings(&model, &training, postures));
        let validations = model.validations(Method::MotorNeuronSynergy, &training, postures);
        calibration.map_validations.extend(validations);
        calibration.validate_map();
        calibration.motor_neurons = Some(MotorNeurons {
            decoder: found.model,
            model,
        });
        calibration.method = Method::MotorNeuronSynergy;
        calibration.advise();
        calibration
    }

    /// Searches for motor units with `run`, which gives the result of every task, and returns the
    /// best calibration that the signal allows.
    pub fn with_search(&self, run: impl FnOnce(Vec<Task>) -> Vec<GroupResult>) -> Calibration {
        match self.unit_search() {
            Ok(UnitSearch { plan, tasks }) => self.with_units(&plan, run(tasks)),
            Err(cause) => self.without_units(&cause),
        }
    }

    fn positions_in_excerpt(&self) -> Vec<(usize, ArmPosition)> {
        let recorded = ArmTimeline::new(self.settings.arm_positions.clone());
        let of_cue = |cue: &Cue| {
            let origin = self
                .excerpt
                .origin(cue.samples.start.midpoint(cue.samples.end));
            (cue.samples.start, recorded.during(&(origin..origin)))
        };
        self.excerpt.cues.iter().map(of_cue).collect()
    }

    fn artefacts_in_excerpt(&self) -> Vec<Artefact> {
        let moved = |artefact: &Artefact| {
            let mut moved = artefact.clone();
            moved.samples = (self.excerpt).span(moved.samples, self.recording.montage())?;
            Some(moved)
        };
        self.assessment.artefacts.iter().filter_map(moved).collect()
    }

    fn falling_back(&self, cause: Warning) -> Calibration {
        let mut calibration = self.muscles_only();
        let cause = cause.into();
        let warning = if calibration.map.steers_by_synergies() {
            Warning::SynergiesInstead { cause }
        } else {
            Warning::EnvelopesInstead { cause }
        };
        calibration.warnings.insert(0, warning.to_string());
        calibration.warning_texts.push(warning.into());
        calibration
    }
}

fn spoilt_steps(artefacts: &[Artefact], montage: &Montage) -> Vec<Range<usize>> {
    let (length, tail) = (montage.packet_samples(), montage.samples_in(SMOOTHING_S));
    let steps = |Artefact { samples, .. }: &Artefact| {
        samples.start / length..(samples.end + tail).div_ceil(length)
    };
    artefacts.iter().map(steps).collect()
}

fn artefact_warning(
    recording: &Recording,
    assessment: &Assessment,
    postures: &[Posture],
) -> Option<Text> {
    // Nothing is learnt from the start, which holds the end of whatever the person did before.
    let tail_end = recording.montage().samples_in(TAIL_S);
    let tail_count = (assessment.artefacts).partition_point(|each| each.samples.end <= tail_end);
    Artefact::warning_text(
        &assessment.artefacts[tail_count..],
        recording.montage().sample_rate_hz,
        |sample| {
            let label = *recording.labels()?.motions.get(sample)?;
            let posture = postures.iter().find(|each| each.label == label);
            Some(posture.map_or(Warning::Rest.into(), |posture| {
                Text::verbatim(&posture.name)
            }))
        },
    )
}

fn check_needs(
    method: Method,
    bipolar_channels: &[BipolarChannel],
    postures: &[Posture],
) -> Result<(), CalibrationError> {
    let spec = method.spec();
    match (bipolar_channels.len(), postures) {
        (0, _) => Err(CalibrationError::NoChannels),
        (count, _) if count < spec.fewest_channels => Err(CalibrationError::OneChannel),
        (_, [only]) if spec.fewest_motions > 1 => Err(CalibrationError::OneMotion(only.label)),
        _ => Ok(()),
    }
}

/// A classifier tells a mislabelled rest from the motions as well as a true one, so no accuracy
/// would show this.
fn loud_rest_warning(training: &Training, postures: &[Posture]) -> Option<Text> {
    let labels = [0]
        .into_iter()
        .chain(postures.iter().map(|each| each.label));
    let usual = |runs: &Vec<_>| {
        column_quantiles(rows_in(training.activity.view(), runs).view(), 0.5).to_vec()
    };
    let levels = LabelLevels::new(labels.zip(training.cues.classes().map(usual)).collect());
    let label = levels.quieter_than(0)?;
    let name = postures
        .iter()
        .find(|each| each.label == label)?
        .name
        .clone();
    Some(Warning::LoudRest { name }.into())
}
