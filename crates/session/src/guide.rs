//! The course of a guided calibration.

use myosyn_control::{Digest, Method};
use myosyn_decomposition::Unit;
use myosyn_signal::{Labels, Recording, RecordingError};
use ndarray::Array2;

use crate::{Command, Exercise, Protocol, Verdict};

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
        let exercises = protocol.exercises(labels);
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
        !(self.protocol.has_meter() && self.exercises.get(index).is_some_and(Exercise::is_maximum))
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

/// Joins labelled takes from one source end to end. Only one take is held at a time.
///
/// # Errors
/// Where there are none, or they differ in their channels.
pub fn join_takes(takes: impl IntoIterator<Item = Recording>) -> Result<Recording, RecordingError> {
    let mut takes = takes.into_iter().peekable();
    let first = takes.peek().ok_or(RecordingError::Empty)?;
    let (montage, simulated) = (first.montage().clone(), first.is_simulated());
    let first_length = first.emg().nrows();
    let mut emg = Array2::zeros((0, montage.channels.len()));
    // Growing instead can take thrice the memory.
    _ = emg.reserve_rows(first_length.saturating_mul(takes.size_hint().1.unwrap_or(0)));
    let mut motions = Vec::new();
    for take in takes {
        emg.append(ndarray::Axis(0), take.emg())
            .map_err(|_| RecordingError::Layout(take.emg().ncols()))?;
        motions.extend(take.labels().iter().flat_map(|labels| &labels.motions));
    }
    Recording::new(montage, emg)?
        .with_simulated(simulated)
        .with_labels(Labels::new(motions, Vec::new()))
}

/// What a calibration needs of a take. Of a long one from grids that is a part, since all together
/// would be half a gigabyte.
pub struct Kept(Recording, Option<Digest>);

impl Kept {
    /// Keeps as much as the protocol calls for.
    pub fn of(take: Recording, protocol: Protocol) -> Self {
        // Either is 8 s a posture.
        let share = match protocol {
            Protocol::Full => Some(0.2),
            Protocol::Offline => Some(0.16),
            _ => None,
        };
        let labels = take
            .labels()
            .filter(|_| take.emg().ncols() >= GRID_CHANNELS);
        let digest = (labels.zip(share))
            .map(|(labels, share)| Digest::with_share(take.montage(), labels.cues(), share));
        let part = digest.and_then(|digest| Some(Self(digest.recording(&take)?, Some(digest))));
        part.unwrap_or(Self(take, None))
    }
}

/// The takes of a protocol, joined to be calibrated from.
pub struct Joined {
    /// What was kept of them.
    pub recording: Recording,
    /// For each take, its length there and what was kept of it, unless all was.
    parts: Vec<(usize, Option<Digest>)>,
}

impl Joined {
    /// Joins them in order.
    ///
    /// # Errors
    /// As [`join_takes`].
    pub fn of(takes: Vec<Kept>) -> Result<Self, RecordingError> {
        let mut parts = Vec::new();
        let recording = join_takes(takes.into_iter().map(|Kept(take, digest)| {
            parts.push((take.emg().nrows(), digest));
            take
        }))?;
        Ok(Self { recording, parts })
    }

    /// The leads of each take, in samples of the joined recording. `None` unless every take has some list.
    pub fn leads(&self, of_takes: &[Vec<Unit>]) -> Option<Vec<Unit>> {
        let (mut joined, mut start) = (Vec::new(), 0);
        for ((length, digest), leads) in self.parts.iter().zip(of_takes) {
            let place = |sample| {
                Some(
                    start
                        + digest
                            .as_ref()
                            .map_or(Some(sample), |digest| digest.place(sample))?,
                )
            };
            joined.extend(leads.iter().map(|lead| lead.moved(place)));
            start += length;
        }
        (of_takes.len() == self.parts.len()).then_some(joined)
    }
}
