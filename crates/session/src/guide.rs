//! The course of a guided calibration.

use myosyn_control::{ActivityPattern, ArmPosition, Excerpt, Method};
use myosyn_decomposition::Unit;
use myosyn_signal::{Labels, Recording, RecordingError};
use ndarray::Array2;

use crate::{Command, Exercise, Programme, Protocol, Verdict};

/// From so many channels on, a calibration keeps only a share of a long protocol's contractions.
const GRID_CHANNELS: usize = 64;

/// The exercises of a protocol and how each went. The samples are kept by the caller.
#[derive(Clone, Debug, PartialEq)]
pub struct Guide {
    protocol: Protocol,
    exercises: Vec<Exercise>,
    verdicts: Vec<Option<Verdict>>,
}

impl Guide {
    /// A calibration of the postures with these labels, with nothing recorded yet.
    pub fn new(protocol: Protocol, labels: &[u16]) -> Self {
        Self::with_exercises(protocol, protocol.exercises(labels))
    }

    /// The same for a programme, with its efforts and its positions of the arm.
    pub fn of(programme: &Programme) -> Self {
        Self::with_exercises(programme.protocol, programme.exercises())
    }

    fn with_exercises(protocol: Protocol, exercises: Vec<Exercise>) -> Self {
        Self {
            protocol,
            verdicts: vec![None; exercises.len()],
            exercises,
        }
    }

    /// The postures that so many channels can be expected to tell apart.
    pub fn usual_labels(channel_count: usize) -> &'static [u16] {
        (Method::DEFAULT.spec().usual_motions)(channel_count)
    }

    /// The protocol that it follows.
    pub fn protocol(&self) -> Protocol {
        self.protocol
    }

    /// The exercises in order.
    pub fn exercises(&self) -> &[Exercise] {
        &self.exercises
    }

    /// Whether an exercise is to be learnt from.
    pub fn teaches(&self, index: usize) -> bool {
        !(self.exercises.get(index)).is_some_and(|exercise| exercise.sets_scale)
    }

    /// The position of the arm in each exercise that is to be learnt from.
    pub fn arm_positions(&self) -> Vec<ArmPosition> {
        let teaching = self.exercises.iter().filter(|each| !each.sets_scale);
        teaching.map(|exercise| exercise.position).collect()
    }

    /// Whether any exercise has the arm elsewhere than in front.
    pub fn moves_arm(&self) -> bool {
        (self.exercises.iter()).any(|exercise| exercise.position != ArmPosition::Front)
    }

    /// The label of each motion that has been recorded well, and the pattern of its last such repetition.
    pub fn patterns(&self) -> Vec<(u16, ActivityPattern)> {
        let mut patterns: Vec<(u16, ActivityPattern)> = Vec::new();
        for (exercise, verdict) in self.exercises.iter().zip(&self.verdicts) {
            let Some(verdict) = verdict.filter(|each| each.flaw.is_none() && !exercise.sets_scale)
            else {
                continue;
            };
            match patterns.iter_mut().find(|each| each.0 == exercise.label) {
                Some((_, pattern)) => *pattern = verdict.pattern,
                None => patterns.push((exercise.label, verdict.pattern)),
            }
        }
        patterns
    }

    /// How an exercise went, once it is recorded.
    pub fn verdict(&self, index: usize) -> Option<Verdict> {
        *self.verdicts.get(index)?
    }

    /// The first exercise that is not recorded.
    pub fn next_index(&self) -> Option<usize> {
        self.verdicts.iter().position(Option::is_none)
    }

    /// The command that records an exercise, for the first time or again.
    pub fn command(&self, index: usize) -> Option<Command> {
        let exercise = *self.exercises.get(index)?;
        let sets_scale =
            |other: &Exercise| !exercise.has_own_scale || other.label == exercise.label;
        let maximum = self.exercises.iter().position(sets_scale)?;
        Some(Command::Record {
            exercise,
            scale: self.verdict(maximum).map(|verdict| verdict.scale),
            hurried: self.protocol == Protocol::Hurried,
        })
    }

    /// Notes how an exercise went, in place of any earlier try.
    pub fn note(&mut self, index: usize, verdict: Verdict) {
        if let Some(slot) = self.verdicts.get_mut(index) {
            *slot = Some(verdict);
        }
    }
}

/// Joins labelled recordings from one source end to end. Only one is held at a time.
///
/// # Errors
/// Where there are none, or they differ in their channels.
pub fn join_recordings(
    parts: impl IntoIterator<Item = Recording>,
) -> Result<Recording, RecordingError> {
    let mut parts = parts.into_iter().peekable();
    let first = parts.peek().ok_or(RecordingError::Empty)?;
    let (montage, simulated) = (first.montage().clone(), first.is_simulated());
    let first_length = first.emg().nrows();
    let mut emg = Array2::zeros((0, montage.channels.len()));
    // Growing instead can take thrice the memory.
    _ = emg.reserve_rows(first_length.saturating_mul(parts.size_hint().1.unwrap_or(0)));
    let mut motions = Vec::new();
    for part in parts {
        emg.append(ndarray::Axis(0), part.emg())
            .map_err(|_| RecordingError::Layout(part.emg().ncols()))?;
        motions.extend(part.labels().iter().flat_map(|labels| &labels.motions));
    }
    Recording::new(montage, emg)?
        .with_simulated(simulated)
        .with_labels(Labels::new(motions, Vec::new()))
}

/// What a calibration needs of a repetition. Of a long one from grids that is a part, since all
/// together would be half a gigabyte.
pub struct TrimmedRepetition(Recording, Option<Excerpt>);

impl TrimmedRepetition {
    /// Keeps as much as the protocol calls for.
    pub fn of(repetition: Recording, protocol: Protocol) -> Self {
        // Either is 8 s a posture.
        let share = match protocol {
            Protocol::Full => Some(0.2),
            Protocol::Offline => Some(0.16),
            _ => None,
        };
        let labels = repetition
            .labels()
            .filter(|_| repetition.emg().ncols() >= GRID_CHANNELS);
        let excerpt = (labels.zip(share))
            .map(|(labels, share)| Excerpt::with_share(repetition.montage(), labels.cues(), share));
        let part =
            excerpt.and_then(|excerpt| Some(Self(excerpt.recording(&repetition)?, Some(excerpt))));
        part.unwrap_or(Self(repetition, None))
    }
}

/// The repetitions of a protocol, joined to be calibrated from.
pub struct JoinedRepetitions {
    /// What was kept of them.
    pub recording: Recording,
    /// For each repetition, its length there and what was kept of it, unless all was.
    parts: Vec<(usize, Option<Excerpt>)>,
}

impl JoinedRepetitions {
    /// Joins them in order.
    ///
    /// # Errors
    /// As [`join_recordings`].
    pub fn of(repetitions: Vec<TrimmedRepetition>) -> Result<Self, RecordingError> {
        Self::one_by_one(repetitions.into_iter())
    }

    /// The same, holding only one at a time.
    ///
    /// # Errors
    /// As [`join_recordings`].
    pub fn one_by_one(
        repetitions: impl Iterator<Item = TrimmedRepetition>,
    ) -> Result<Self, RecordingError> {
        let mut parts = Vec::new();
        let recording =
            join_recordings(repetitions.map(|TrimmedRepetition(repetition, excerpt)| {
                parts.push((repetition.emg().nrows(), excerpt));
                repetition
            }))?;
        Ok(Self { recording, parts })
    }

    /// The sample at which each repetition starts, with its one of the `positions`.
    pub fn arm_positions(&self, positions: &[ArmPosition]) -> Vec<(usize, ArmPosition)> {
        let mut end = 0;
        let place = |((length, _), &position): (&(usize, _), _)| {
            end += length;
            (end - length, position)
        };
        self.parts.iter().zip(positions).map(place).collect()
    }

    /// The initial spike trains of each repetition, in samples of the joined recording. `None` unless
    /// every repetition has some list.
    pub fn initial_trains(&self, of_repetitions: &[Vec<Unit>]) -> Option<Vec<Unit>> {
        let (mut joined, mut start) = (Vec::new(), 0);
        for ((length, excerpt), initial_trains) in self.parts.iter().zip(of_repetitions) {
            let place = |sample| {
                Some(
                    start
                        + excerpt
                            .as_ref()
                            .map_or(Some(sample), |excerpt| excerpt.index_of(sample))?,
                )
            };
            joined.extend(initial_trains.iter().map(|train| train.moved(place)));
            start += length;
        }
        (of_repetitions.len() == self.parts.len()).then_some(joined)
    }
}
