//! The course of a guided calibration.

use myosyn_decomposition::Unit;
use myosyn_signal::{Labels, Recording, RecordingError};
use ndarray::Array2;

use crate::{Command, Exercise, Protocol, Verdict};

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
        match channel_count {
            0..=1 => &[4],
            2..=3 => &[3, 5],
            4..=16 => &[3, 4, 5],
            _ => &[1, 2, 3, 4, 5, 6, 7],
        }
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
        index > 0 || !self.protocol.has_meter()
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
        Some(Command::Record {
            exercise: *self.exercises.get(index)?,
            scale: self.verdict(0).map(|verdict| verdict.scale),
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
    join_takes_within(takes, 0)
}

/// The same with room made first for so many values, since growing can take thrice the memory.
///
/// # Errors
/// As [`join_takes`].
pub fn join_takes_within(
    takes: impl IntoIterator<Item = Recording>,
    value_count: usize,
) -> Result<Recording, RecordingError> {
    let mut takes = takes.into_iter().peekable();
    let first = takes.peek().ok_or(RecordingError::Empty)?;
    let (montage, simulated) = (first.montage().clone(), first.is_simulated());
    let mut emg = Array2::zeros((0, montage.channels.len()));
    _ = emg.reserve_rows(value_count / montage.channels.len());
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

/// The leads of takes that were joined in this order, each given with its number of samples.
pub fn join_leads(takes: impl IntoIterator<Item = (usize, Vec<Unit>)>) -> Vec<Unit> {
    let (mut joined, mut start) = (Vec::new(), 0);
    for (sample_count, leads) in takes {
        joined.extend(
            leads
                .iter()
                .map(|lead| lead.moved(|sample| Some(start + sample))),
        );
        start += sample_count;
    }
    joined
}
