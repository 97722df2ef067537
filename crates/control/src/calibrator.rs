//! Making a calibration from a labelled recording.

use myosyn_decomposition::{DecompositionError, GroupResult, Plan, Settings, Task, Unit};
use myosyn_signal::{Assessment, Labels, Recording, statistics::median};
use myosyn_synergy::RankRule;
use serde::{Deserialize, Serialize};

use crate::{
    Calibration, CalibrationError, HandMotion, Map, Method, Posture, Tuning,
    activity::{Lead, discharge_rates_hz},
    calibration::{MotorNeurons, Muscles},
    digest::Digest,
    learned::{Learned, validate_unmixing},
    model::{Growth, Model},
    posture,
    repetition::{Repetitions, rows_in},
    review,
    sensing::{Course, Sensor},
};

/// No motor unit keeps up a slower rate than this.
const FIRING_RATE_HZ: f32 = 3.0;
/// One unit alone is an on-off switch, and may be an artefact.
const FEWEST_UNITS_PER_POSTURE: usize = 2;
const FALLBACK: &str = "Muscle synergies are used instead.";

/// The choices that a calibration leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CalibrationSettings {
    /// Chooses the number of synergies.
    pub rule: RankRule,
    /// The map to start with.
    pub map: Map,
    /// Whether labels mean the [`Contraction`](crate::Contraction)s, of which 1 to 7 are the
    /// paper's postures. In a simulated recording they always do.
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
}

/// A calibration under way. All else is ready at once; motor units can be added.
pub struct Calibrator<'a> {
    recording: &'a Recording,
    assessment: Assessment,
    digest: Digest,
    rule: RankRule,
    calibration: Calibration,
    /// What is weak about the muscle synergies, which matters only while they are in use.
    muscle_warnings: Vec<String>,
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
        let repetitions = Repetitions::of(recording)?;
        let is_recorded = |label: &u16| repetitions.labels.contains(label);
        if let Some(&label) = settings
            .required_motions
            .iter()
            .find(|&label| *label != 0 && !is_recorded(label))
        {
            return Err(CalibrationError::MissingMotion(label));
        }
        let known = settings.paper_postures || recording.is_simulated();
        let postures = posture::postures(&repetitions.labels, known);
        let (recorded, unrecorded): (Vec<_>, Vec<_>) = settings
            .combinations
            .iter()
            .cloned()
            .partition(|(label, _)| is_recorded(label));
        let combinations = posture::combinations(&unrecorded, &postures, known)?;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let leads = Lead::choose(recording.montage(), &assessment);
        let method = settings
            .method
            .filter(|method| !method.uses_synergies())
            .unwrap_or(Method::MuscleSynergy);
        check_needs(method, &leads, &postures)?;
        let mut warnings = assessment.warnings();
        warnings.extend(recorded.iter().map(|(label, _)| {
            format!("Motion {label} is recorded, so it is learnt as it is and not from its parts.")
        }));
        if !combinations.is_empty() && !method.combines() {
            warnings.push(
                "Only the methods combined and recurrent-mixture recognise combinations.".into(),
            );
        }

        let mut sensor = Sensor::new(recording.montage(), &assessment, &leads);
        let (course, envelopes) =
            Course::with_envelopes(recording, assessment.conditioning, &sensor);
        course.settle(&mut sensor, &repetitions);
        let examples = course.examples(&sensor, &repetitions);
        let model = Model::fit(
            envelopes.view(),
            &repetitions,
            &[],
            settings.rule,
            Growth::Linear,
        );
        let muscle_warnings = review::warnings(&model, envelopes.view(), &repetitions, &postures);
        let mut calibration = Calibration {
            method,
            map: settings.map,
            simulated: recording.is_simulated(),
            postures,
            warnings,
            channel_count: recording.emg().ncols(),
            conditioning: assessment.conditioning,
            muscles: Muscles { leads, model },
            motor_neurons: None,
            combinations,
            tuning: Tuning::default(),
            learned: None,
            validations: Vec::new(),
        };
        tie(&mut calibration, settings, known)?;
        let learned = Learned::fit(sensor, examples, None, &calibration.parts(), method);
        calibration.validations = learned.validations(&calibration);
        calibration.learned = Some(Box::new(learned));
        calibration.set_tuning(settings.tuning)?;
        Ok(Self {
            muscle_warnings,
            calibration,
            recording,
            assessment,
            digest: Digest::of(
                recording.montage(),
                recording.labels().map(Labels::cues).unwrap_or_default(),
            ),
            rule: settings.rule,
        })
    }

    /// The calibration without motor units.
    pub fn muscles_only(&self) -> Calibration {
        let mut calibration = self.calibration.clone();
        let weaknesses = match calibration.method {
            Method::MuscleSynergy => self.muscle_warnings.clone(),
            method => calibration.advice(method),
        };
        calibration.warnings.extend(weaknesses);
        calibration
    }

    /// The calibration for a signal that cannot be decomposed, which says why.
    pub fn without_units(&self, cause: &DecompositionError) -> Calibration {
        let cause = match cause {
            DecompositionError::TooFewChannels { .. } => "that takes a dense grid of electrodes",
            DecompositionError::Envelope => "the electrodes have already smoothed it",
            DecompositionError::TooShort { .. } => "the recording is too short",
            _ => "its sample rate does not suit",
        };
        self.falling_back(&format!(
            "This signal cannot be separated into motor units: {cause}."
        ))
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

    /// The same, starting from what was [scouted](crate::scout), in samples of the whole recording.
    ///
    /// # Errors
    /// As [`Self::unit_search`].
    pub fn unit_search_from(
        &self,
        leads: &[Unit],
        settings: &Settings,
    ) -> Result<UnitSearch, DecompositionError> {
        let plan = Plan::new(self.recording, &self.assessment, settings)?;
        let leads: Vec<Unit> = leads
            .iter()
            .map(|lead| lead.moved(|sample| self.digest.place(sample)))
            .collect();
        let tasks = (0..plan.task_count()).map(|index| {
            let mut task = plan.task(index, self.recording);
            task.samples = (self.digest).samples(task.samples.view(), self.recording.montage());
            task.with_leads(&leads)
        });
        Ok(UnitSearch {
            tasks: tasks.collect(),
            plan,
        })
    }

    /// The calibration with the units that a [`UnitSearch`] found, or with a warning if they are
    /// too few to control with.
    pub fn with_units(&self, plan: &Plan, results: Vec<GroupResult>) -> Calibration {
        let (found, montage) = (plan.finish(results), self.recording.montage());
        let repetitions = Repetitions::of_cues(montage, &self.digest.cues).ok();
        let Some(repetitions) = repetitions.filter(|_| !found.units.is_empty()) else {
            return self.falling_back("No credible motor units were found in this signal.");
        };
        let rates_hz = discharge_rates_hz(&found.units, montage, self.digest.sample_count);
        let postures = &self.calibration.postures;
        let firing_count = |runs: &Vec<_>| {
            let steps = rows_in(rates_hz.view(), runs);
            let rates = steps.columns().into_iter();
            rates
                .filter(|rates| median(rates.iter().copied()) >= FIRING_RATE_HZ)
                .count()
        };
        let unseen: Vec<&str> = (postures.iter().zip(&repetitions.held))
            .filter(|(_, runs)| firing_count(runs) < FEWEST_UNITS_PER_POSTURE)
            .map(|(posture, _)| posture.name.as_str())
            .collect();
        let too_few = format!("Too few motor units were found for {}.", unseen.join(", "));
        if 2 * unseen.len() >= postures.len() {
            return self.falling_back(&too_few);
        }
        let mut calibration = self.calibration.clone();
        let cued = repetitions.cued_steps(montage, &self.digest.cues);
        let model = Model::fit(
            rates_hz.view(),
            &repetitions,
            &cued,
            self.rule,
            Growth::Recruiting,
        );
        if !unseen.is_empty() {
            let remedy = "Hold for longer when calibrating, or switch to muscle synergies.";
            calibration.warnings.push(format!("{too_few} {remedy}"));
        }
        let weaknesses = review::warnings(&model, rates_hz.view(), &repetitions, postures);
        calibration.warnings.extend(weaknesses);
        let validation = validate_unmixing(
            Method::MotorNeuronSynergy,
            &rates_hz,
            &repetitions,
            Growth::Recruiting,
        );
        calibration.validations.push(validation);
        calibration.motor_neurons = Some(MotorNeurons {
            decoder: found.model,
            model,
        });
        calibration.method = Method::MotorNeuronSynergy;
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

    fn falling_back(&self, cause: &str) -> Calibration {
        let mut calibration = self.muscles_only();
        calibration
            .warnings
            .insert(0, format!("{cause} {FALLBACK}"));
        calibration
    }
}

fn check_needs(
    method: Method,
    leads: &[Lead],
    postures: &[Posture],
) -> Result<(), CalibrationError> {
    match (leads.len(), postures) {
        (0, _) => Err(CalibrationError::NoChannels),
        (1, _) if method.uses_two_sites() || method == Method::RecurrentMixture => {
            Err(CalibrationError::OneChannel)
        }
        (_, [only]) if method.uses_two_sites() => Err(CalibrationError::OneMotion(only.label)),
        _ => Ok(()),
    }
}

/// Applies the ties asked for. Where labels say nothing and the method steers by speed, the first
/// motion closes the hand and the second opens it, as flexion and extension usually do.
fn tie(
    calibration: &mut Calibration,
    settings: &CalibrationSettings,
    known: bool,
) -> Result<(), CalibrationError> {
    let needs_opening =
        calibration.method.uses_two_sites() || calibration.method == Method::Pattern;
    if let [first, second, ..] = &calibration.postures[..]
        && needs_opening
        && !known
        && settings.ties.is_empty()
    {
        let (closing, opening) = (first.label, second.label);
        calibration.set_place(closing, [1.0; 2])?;
        calibration.tie(opening, HandMotion::OPEN)?;
    }
    (settings.ties.iter()).try_for_each(|&(label, motion)| calibration.tie(label, motion))
}
