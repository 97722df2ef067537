//! All that a study keeps of one recording.

use myosyn_messages::Text;
use myosyn_signal::{MotionNames, Recording};
use serde::{Deserialize, Serialize};

use crate::{
    Capacity, Count, Envelopes, Grasp, Kind, MotorNeurons, Names, Progress, Settings, Signal,
    StudyError, ThreadPool, envelope::chosen_channels,
};

/// What was found, by the kind of study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is that of its `Kind`")]
pub enum Finding {
    Capacity(Box<Capacity>),
    Grasps(Vec<Grasp>),
    MotorNeurons(Box<MotorNeurons>),
    Synergies(Count),
}

/// One recording, analysed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Person {
    /// The name of the recording.
    pub name: String,
    /// Whether the samples came from a model.
    pub simulated: bool,
    /// Whether its labels are those of Myosyn's guided recordings.
    pub is_guided: bool,
    /// What the recording calls its movements.
    #[serde(default)]
    pub motion_names: MotionNames,
    /// The recording's rate.
    pub sample_rate_hz: f64,
    /// Its length.
    pub sample_count: usize,
    /// What its samples were taken for.
    pub signal: Signal,
    /// The names of the channels that weights are given for.
    pub channels: Vec<String>,
    /// What to know before believing the finding, a sentence each.
    pub warnings: Vec<String>,
    #[serde(default)]
    pub(crate) warning_texts: Vec<Text>,
    /// What was found.
    pub finding: Finding,
}

impl Person {
    /// Its warnings, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }

    /// Analyses a recording. The same settings give the same numbers on any thread or worker.
    ///
    /// # Errors
    /// Where the recording lacks what the settings ask for.
    pub fn analyse(
        name: &str,
        recording: &Recording,
        settings: &Settings,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        Self::analyse_with(ThreadPool::NONE, name, recording, settings, progress)
    }

    /// The same, with threads for the ranks of a [`Kind::Synergies`].
    ///
    /// # Errors
    /// As [`Self::analyse`].
    pub fn analyse_with(
        pool: ThreadPool<'_>,
        name: &str,
        recording: &Recording,
        settings: &Settings,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        let (mut warnings, mut signal) = (Vec::new(), Signal::Raw);
        let mut channels = chosen_channels(recording, &settings.channels)?;
        let finding = if settings.kind == Kind::MotorNeurons {
            Finding::MotorNeurons(Box::new(MotorNeurons::of(
                recording,
                settings,
                &mut warnings,
                progress,
            )?))
        } else {
            let envelopes = Envelopes::of(recording, settings)?;
            (warnings, signal) = (envelopes.warning_texts(), envelopes.signal);
            let place =
                |channel: &usize| envelopes.channels.iter().position(|each| each == channel);
            let columns: Vec<_> = channels.iter().map(place).collect();
            // People's grasps are pooled channel by channel, so those keep a place for flat ones.
            channels.retain(|channel| settings.kind == Kind::Grasps || place(channel).is_some());
            match settings.kind {
                Kind::Grasps => {
                    Finding::Grasps(Grasp::all(&envelopes, &columns, settings, progress)?)
                }
                Kind::Capacity => Finding::Capacity(Box::new(Capacity::of(
                    recording,
                    &envelopes,
                    settings,
                    &mut warnings,
                    progress,
                )?)),
                _ => Finding::Synergies(Count::of(&envelopes, settings, pool, progress)?),
            }
        };
        let montage = recording.montage();
        let mut person = Self {
            name: name.into(),
            simulated: recording.is_simulated(),
            is_guided: recording.is_simulated(),
            motion_names: (recording.labels().map(|labels| labels.names.clone()))
                .unwrap_or_default(),
            sample_rate_hz: montage.sample_rate_hz,
            sample_count: recording.emg().nrows(),
            channels: channels
                .iter()
                .map(|&index| montage.channels[index].name.clone())
                .collect(),
            signal,
            warnings: Vec::new(),
            warning_texts: Vec::new(),
            finding,
        };
        warnings.extend(
            person
                .count()
                .and_then(|count| count.warning(settings.recipe())),
        );
        person.warn_first(warnings);
        Ok(person)
    }

    /// Puts warnings before its own, such as those of reading the recording.
    pub fn warn_first(&mut self, warnings: Vec<Text>) {
        self.warnings.splice(0..0, Text::all_in_english(&warnings));
        self.warning_texts.splice(0..0, warnings);
    }

    /// The synergies of the recording as a whole, where the study finds those.
    pub fn count(&self) -> Option<&Count> {
        match &self.finding {
            Finding::Synergies(count) => Some(count),
            _ => Some(&self.capacity()?.synergies),
        }
    }

    /// The finding of a capacity study.
    pub fn capacity(&self) -> Option<&Capacity> {
        match &self.finding {
            Finding::Capacity(capacity) => Some(capacity),
            _ => None,
        }
    }

    /// The finding of a study of grasps.
    pub fn grasps(&self) -> Option<&[Grasp]> {
        match &self.finding {
            Finding::Grasps(grasps) => Some(grasps),
            _ => None,
        }
    }

    /// The finding of a study of motor neurons.
    pub fn motor_neurons(&self) -> Option<&MotorNeurons> {
        match &self.finding {
            Finding::MotorNeurons(found) => Some(found),
            _ => None,
        }
    }

    /// Its name without the extension, fit to be part of a file's name.
    pub fn stem(&self) -> String {
        let stem = self
            .name
            .rsplit_once('.')
            .map_or(&*self.name, |(stem, _)| stem);
        let safe = |letter: char| {
            if letter.is_alphanumeric() || letter == '_' {
                letter
            } else {
                '-'
            }
        };
        stem.chars().map(safe).take(60).collect()
    }

    /// How its movements are named, where other recordings have these names.
    pub fn names(&self, others: Names) -> Names {
        if self.is_guided {
            Names::Myosyn
        } else {
            others
        }
    }
}
