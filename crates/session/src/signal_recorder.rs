//! Keeping a live signal. It leaves in short stretches, so that a crash loses only the last one.

use myosyn_signal::{Labels, Montage, Recording, RecordingError};
use ndarray::{Array2, ArrayView2};
use serde::{Deserialize, Serialize};

use crate::{Event, join_recordings};

const STRETCH_S: f64 = 1.0;

/// A part of a signal as it came, labelled with the postures that any exercises asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stretch {
    /// The samples that arrived.
    pub recording: Recording,
    /// Those that did not.
    pub gaps: Vec<Gap>,
}

/// Samples that never arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Gap {
    /// The index of the first sample after them.
    pub before_sample: usize,
    /// How many they were, as far as the device or the clock tells.
    pub sample_count: usize,
}

impl Stretch {
    /// Joins stretches end to end. Without any exercise in them, the result has no labels.
    ///
    /// # Errors
    /// Where there are none, or they differ in their channels.
    pub fn join(stretches: impl IntoIterator<Item = Self>) -> Result<Self, RecordingError> {
        let (mut gaps, mut start) = (Vec::new(), 0);
        let recording = join_recordings(stretches.into_iter().map(|stretch| {
            gaps.extend(stretch.gaps.iter().map(|gap| Gap {
                before_sample: start + gap.before_sample,
                ..*gap
            }));
            start += stretch.recording.emg().nrows();
            stretch.recording
        }))?;
        let cued = |labels: &Labels| labels.motions.iter().any(|&motion| motion != 0);
        let recording = if recording.labels().is_some_and(cued) {
            recording
        } else {
            recording.without_labels()
        };
        Ok(Self { recording, gaps })
    }

    /// The gaps as they are saved beside the recording; nothing where there are none.
    pub fn gap_variables(&self) -> Vec<(&'static str, Vec<f64>)> {
        let column = |of: fn(&Gap) -> usize| self.gaps.iter().map(|gap| of(gap) as f64).collect();
        let mut variables = vec![
            ("gap_before_sample", column(|gap| gap.before_sample)),
            ("gap_sample_count", column(|gap| gap.sample_count)),
        ];
        variables.retain(|_| !self.gaps.is_empty());
        variables
    }
}

pub(crate) struct SignalRecorder {
    montage: Montage,
    simulated: bool,
    values: Vec<f32>,
    motions: Vec<u16>,
    gaps: Vec<Gap>,
}

impl SignalRecorder {
    pub fn new(montage: &Montage, simulated: bool) -> Self {
        Self {
            montage: montage.clone(),
            simulated,
            values: Vec::new(),
            motions: Vec::new(),
            gaps: Vec::new(),
        }
    }

    /// `waiting_count` samples have come since the last packet.
    pub fn note_gap(&mut self, waiting_count: usize, sample_count: usize) {
        self.gaps.push(Gap {
            before_sample: self.motions.len() + waiting_count,
            sample_count,
        });
    }

    pub fn push(&mut self, packet: ArrayView2<'_, f32>, label: u16) -> Option<Event> {
        self.values.extend(packet);
        self.motions
            .extend(std::iter::repeat_n(label, packet.nrows()));
        (self.motions.len() >= self.montage.samples_in(STRETCH_S)).then(|| self.cut())?
    }

    /// Gives up what it holds, if anything.
    pub fn cut(&mut self) -> Option<Event> {
        let motions = std::mem::take(&mut self.motions);
        let shape = (motions.len(), self.montage.channels.len());
        let emg = Array2::from_shape_vec(shape, std::mem::take(&mut self.values)).ok()?;
        let recording = Recording::new(self.montage.clone(), emg).ok()?;
        let recording = recording
            .with_labels(Labels::new(motions, Vec::new()))
            .ok()?;
        Some(Event::Taped(Box::new(Stretch {
            recording: recording.with_simulated(self.simulated),
            gaps: std::mem::take(&mut self.gaps),
        })))
    }
}
