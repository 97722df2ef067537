//! A stretch of EMG held in memory, with the motions that were cued during it.

use std::ops::Range;

use myosyn_messages::Message;
use ndarray::{Array2, ArrayView2};
use serde::{Deserialize, Serialize};

use crate::{Montage, MotionNames};

/// Below this even an envelope cannot follow a movement; above it no EMG amplifier runs.
const SAMPLE_RATES_HZ: std::ops::RangeInclusive<f64> = 10.0..=1e6;

/// Why samples do not make a recording.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum RecordingError {
    /// The rate is not one that EMG is sampled at.
    #[message(rate_hz)]
    SampleRate(f64),
    /// There are no samples or no channels.
    Empty,
    /// The montage names other channels than the samples have.
    #[message(count)]
    Layout(usize),
    /// A sample is NaN or infinite.
    #[message(channel = channel + 1)]
    NotFinite {
        /// The index of the first such sample.
        sample: usize,
        /// The index of its channel.
        channel: usize,
    },
    /// Labels and samples differ in length.
    LabelCount {
        /// How many labels there are.
        labels: usize,
        /// How many samples there are.
        samples: usize,
    },
    /// A motion was asked for by a name that none has.
    UnknownName {
        /// What was asked for.
        wanted: String,
        /// The names that there are.
        names: Vec<String>,
    },
    /// A motion was asked for by name, and they have only numbers.
    NoNames {
        /// What was asked for.
        wanted: String,
    },
}

/// The motion cued at every sample; 0 is rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Labels {
    /// One motion per sample.
    pub motions: Vec<u16>,
    /// One repetition number per sample, or none at all.
    pub repetitions: Vec<u16>,
    /// What the file calls the motions.
    #[serde(default)]
    pub names: MotionNames,
}

/// One unbroken run of a label.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cue {
    /// The motion; 0 is rest.
    pub motion: u16,
    /// The samples that it covers.
    pub samples: Range<usize>,
}

impl Labels {
    /// Labels per sample; `repetitions` may be empty.
    pub fn new(motions: Vec<u16>, repetitions: Vec<u16>) -> Self {
        Self {
            motions,
            repetitions,
            names: MotionNames::default(),
        }
    }

    /// Names the motions.
    #[must_use]
    pub fn with_names(self, names: MotionNames) -> Self {
        Self { names, ..self }
    }

    /// The motions that are cued, ascending and without rest.
    pub fn distinct(&self) -> Vec<u16> {
        let mut are_cued = vec![false; 1 << u16::BITS];
        for &motion in &self.motions {
            are_cued[usize::from(motion)] = true;
        }
        let all = 1..=u16::MAX;
        all.filter(|&motion| are_cued[usize::from(motion)])
            .collect()
    }

    /// The runs over which neither motion nor repetition changes, in order.
    pub fn cues(&self) -> Vec<Cue> {
        let mut cues: Vec<Cue> = Vec::new();
        for (index, &motion) in self.motions.iter().enumerate() {
            match cues.last_mut() {
                Some(cue)
                    if cue.motion == motion
                        && self.repetitions.get(index)
                            == self.repetitions.get(cue.samples.start) =>
                {
                    cue.samples.end = index + 1;
                }
                _ => cues.push(Cue {
                    motion,
                    samples: index..index + 1,
                }),
            }
        }
        cues
    }
}

/// EMG that is known to be finite, not empty and consistent with its montage and labels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Recording {
    montage: Montage,
    emg: Array2<f32>,
    labels: Option<Labels>,
    simulated: bool,
}

#[derive(Deserialize)]
struct Unchecked {
    montage: Montage,
    emg: Array2<f32>,
    labels: Option<Labels>,
    simulated: bool,
}

impl TryFrom<Unchecked> for Recording {
    type Error = RecordingError;

    fn try_from(parts: Unchecked) -> Result<Self, RecordingError> {
        let recording = Self::new(parts.montage, parts.emg)?.with_simulated(parts.simulated);
        match parts.labels {
            Some(labels) => recording.with_labels(labels),
            None => Ok(recording),
        }
    }
}

impl Recording {
    /// Checks `emg` (samples by channels) against `montage`.
    ///
    /// # Errors
    /// Where the rate is implausible, the shapes disagree or a sample is not finite.
    pub fn new(montage: Montage, emg: Array2<f32>) -> Result<Self, RecordingError> {
        Self::check_rate(montage.sample_rate_hz)?;
        if emg.is_empty() {
            return Err(RecordingError::Empty);
        }
        let channel_count = emg.ncols();
        let outside = montage
            .grids
            .iter()
            .flat_map(|grid| grid.channels())
            .any(|index| index >= channel_count);
        if montage.channels.len() != channel_count || outside {
            return Err(RecordingError::Layout(channel_count));
        }
        let emg = if emg.is_standard_layout() {
            emg
        } else {
            emg.as_standard_layout().into_owned()
        };
        // Without an early exit, the first pass takes many values at once.
        if !emg.fold(true, |is_so, value| is_so & value.is_finite())
            && let Some(place) = emg.iter().position(|value| !value.is_finite())
        {
            return Err(RecordingError::NotFinite {
                sample: place / channel_count,
                channel: place % channel_count,
            });
        }
        Ok(Self {
            montage,
            emg,
            labels: None,
            simulated: false,
        })
    }

    /// Checks that EMG could have been sampled at this rate.
    ///
    /// # Errors
    /// Where it could not.
    pub fn check_rate(sample_rate_hz: f64) -> Result<(), RecordingError> {
        if SAMPLE_RATES_HZ.contains(&sample_rate_hz) {
            Ok(())
        } else {
            Err(RecordingError::SampleRate(sample_rate_hz))
        }
    }

    /// Adds the cued motions.
    ///
    /// # Errors
    /// Where there is not one label per sample.
    pub fn with_labels(mut self, labels: Labels) -> Result<Self, RecordingError> {
        let samples = self.emg.nrows();
        let repetitions = Some(labels.repetitions.len()).filter(|&count| count > 0);
        if let Some(count) = [Some(labels.motions.len()), repetitions]
            .into_iter()
            .flatten()
            .find(|&count| count != samples)
        {
            return Err(RecordingError::LabelCount {
                labels: count,
                samples,
            });
        }
        self.labels = Some(labels);
        Ok(self)
    }

    /// Drops the cued motions.
    #[must_use]
    pub fn without_labels(mut self) -> Self {
        self.labels = None;
        self
    }

    /// The rest and these motions, joined end to end. Without labels it stays whole.
    ///
    /// # Errors
    /// Where nothing is left.
    pub fn with_only(&self, motions: &[u16]) -> Result<Self, RecordingError> {
        let Some(labels) = &self.labels else {
            return Ok(self.clone());
        };
        let is_kept = |&sample: &usize| {
            labels.motions[sample] == 0 || motions.contains(&labels.motions[sample])
        };
        let kept: Vec<usize> = (0..self.emg.nrows()).filter(is_kept).collect();
        let pick = |all: &[u16]| {
            kept.iter()
                .filter_map(|&sample| all.get(sample).copied())
                .collect()
        };
        let mut names = labels.names.clone();
        names.retain(|label| label == 0 || motions.contains(&label));
        Self::new(
            self.montage.clone(),
            self.emg.select(ndarray::Axis(0), &kept),
        )?
        .with_simulated(self.simulated)
        .with_labels(
            Labels::new(pick(&labels.motions), pick(&labels.repetitions)).with_names(names),
        )
    }

    /// Says whether the samples came from a model and not from a person.
    #[must_use]
    pub fn with_simulated(mut self, simulated: bool) -> Self {
        self.simulated = simulated;
        self
    }

    /// The channels, grids and rate.
    pub fn montage(&self) -> &Montage {
        &self.montage
    }

    /// The unfiltered samples, by channels, stored sample by sample.
    pub fn emg(&self) -> ArrayView2<'_, f32> {
        self.emg.view()
    }

    /// The cued motions, if any.
    pub fn labels(&self) -> Option<&Labels> {
        self.labels.as_ref()
    }

    /// Whether the samples came from a model and not from a person.
    pub fn is_simulated(&self) -> bool {
        self.simulated
    }

    /// How long it lasts.
    pub fn duration_s(&self) -> f64 {
        self.emg.nrows() as f64 / self.montage.sample_rate_hz
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Channel;

    fn montage(sample_rate_hz: f64) -> Montage {
        Montage::new(sample_rate_hz, Channel::numbered(2, ""), vec![])
    }

    #[test]
    fn bad_samples_are_refused_with_their_cause() {
        let mut emg = Array2::zeros((5, 2));
        assert_eq!(
            Recording::new(montage(0.0), emg.clone()),
            Err(RecordingError::SampleRate(0.0))
        );
        assert_eq!(
            Recording::new(montage(200.0), Array2::zeros((5, 3))),
            Err(RecordingError::Layout(3))
        );
        emg[[3, 1]] = f32::NAN;
        assert_eq!(
            Recording::new(montage(200.0), emg),
            Err(RecordingError::NotFinite {
                sample: 3,
                channel: 1
            })
        );
    }

    #[test]
    fn a_new_repetition_starts_a_new_cue() {
        let cues = Labels::new(vec![0, 2, 2, 2, 2], vec![0, 1, 1, 2, 2]).cues();
        let runs: Vec<_> = cues
            .into_iter()
            .map(|cue| (cue.motion, cue.samples))
            .collect();
        assert_eq!(runs, [(0, 0..1), (2, 1..3), (2, 3..5)]);
    }
}
