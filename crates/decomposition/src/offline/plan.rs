//! Splitting a recording into tasks and joining their results.

use myosyn_messages::Text;
use myosyn_signal::{Artefact, Assessment, Conditioning, Recording, SignalKind, Sort};
use ndarray::Array2;
use serde::{Deserialize, Serialize};

use crate::{
    Candidate, DecoderModel, DecompositionError, GroupResult, RejectionReason, Settings, Task,
    TaskDescription, Unit, online::model::GroupModel, scoring, settings::SAMPLE_RATES_HZ,
};

const FEWEST_CHANNELS: usize = 16;
const SHORTEST_S: f64 = 3.0;

/// The motor units of a recording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Decomposition {
    /// The recording's rate.
    pub sample_rate_hz: f64,
    /// The accepted units, grid by grid, without duplicates.
    pub units: Vec<Unit>,
    /// What a [`Decoder`](crate::Decoder) needs to follow these units, in this order.
    pub model: DecoderModel,
    /// The trains that were found but not accepted.
    #[serde(default)]
    pub candidates: Vec<Candidate>,
    /// What it was made with.
    #[serde(default)]
    pub settings: Settings,
    /// Where nothing was learnt or detected, in the grids that have any of their channels.
    #[serde(default)]
    pub artefacts: Vec<Artefact>,
}

impl Decomposition {
    /// The channels of each group that has units, with the index that those have as their `grid`.
    pub(crate) fn groups(&self) -> Vec<(usize, Vec<usize>)> {
        let (mut groups, mut first) = (Vec::new(), 0);
        for group in &self.model.groups {
            let count = group.units.iter().filter(|unit| unit.reported).count();
            let unit = self.units.get(first).filter(|_| count > 0);
            groups.extend(unit.map(|unit| (unit.grid.unwrap_or(0), group.channels.clone())));
            first += count;
        }
        groups
    }
}

/// Which channels of a recording are decomposed together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    conditioning: Conditioning,
    channel_count: usize,
    /// Each with its index among the montage's.
    groups: Vec<(usize, Vec<usize>)>,
    settings: Settings,
    #[serde(default)]
    artefacts: Vec<Artefact>,
}

impl Plan {
    /// Plans one task for each group of the montage that has enough working channels.
    ///
    /// # Errors
    /// Where the recording is an envelope, has too few channels or an unsuitable rate, or is too
    /// short.
    pub fn new(
        recording: &Recording,
        assessment: &Assessment,
        settings: &Settings,
    ) -> Result<Self, DecompositionError> {
        if assessment.conditioning.kind != SignalKind::Raw {
            return Err(DecompositionError::Envelope);
        }
        let mut groups: Vec<_> = recording
            .montage()
            .groups()
            .into_iter()
            .enumerate()
            .collect();
        for (_, group) in &mut groups {
            group.retain(|channel| {
                assessment.is_usable(*channel) && !settings.excluded_channels.contains(channel)
            });
        }
        let usable = groups
            .iter()
            .map(|(_, group)| group.len())
            .max()
            .unwrap_or(0);
        groups.retain(|(_, group)| group.len() >= FEWEST_CHANNELS);
        let sample_rate_hz = recording.montage().sample_rate_hz;
        if groups.is_empty() {
            Err(DecompositionError::TooFewChannels {
                usable,
                needed: FEWEST_CHANNELS,
            })
        } else if sample_rate_hz < *SAMPLE_RATES_HZ.start() {
            Err(DecompositionError::RateTooLow {
                sample_rate_hz,
                needed_hz: *SAMPLE_RATES_HZ.start(),
            })
        } else if sample_rate_hz > *SAMPLE_RATES_HZ.end() {
            Err(DecompositionError::RateTooHigh {
                sample_rate_hz,
                limit_hz: *SAMPLE_RATES_HZ.end(),
            })
        } else if recording.duration_s() < SHORTEST_S {
            Err(DecompositionError::TooShort {
                duration_s: recording.duration_s(),
                needed_s: SHORTEST_S,
            })
        } else {
            let is_met =
                |artefact: &&Artefact| groups.iter().any(|(_, group)| touches(artefact, group));
            Ok(Self {
                artefacts: assessment
                    .artefacts
                    .iter()
                    .filter(is_met)
                    .cloned()
                    .collect(),
                conditioning: assessment.conditioning,
                channel_count: recording.emg().ncols(),
                groups,
                settings: settings.clone(),
            })
        }
    }

    /// A sentence that says where artefacts are left out, if any are.
    pub fn warning(&self) -> Option<String> {
        self.warning_text().map(|text| text.to_string())
    }

    /// The same, to be worded in any language.
    pub fn warning_text(&self) -> Option<Text> {
        Artefact::warning_text(&self.artefacts, self.conditioning.sample_rate_hz, |_| None)
    }

    /// The number of tasks, at least one.
    pub fn task_count(&self) -> usize {
        self.groups.len()
    }

    /// Copies out what one task needs.
    ///
    /// # Panics
    /// Where there is no such task, or `recording` lacks channels of the one that was planned.
    pub fn task(&self, index: usize, recording: &Recording) -> Task {
        let ((index, channels), emg) = (&self.groups[index], recording.emg());
        let mut values = Vec::with_capacity(emg.nrows() * channels.len());
        for sample in emg.rows().into_iter().filter_map(|row| row.to_slice()) {
            values.extend(channels.iter().map(|&channel| sample[channel]));
        }
        let samples =
            Array2::from_shape_vec((emg.nrows(), channels.len()), values).unwrap_or_default();
        let mut settings = self.settings.clone();
        let artefacts = self.artefacts.iter().filter(|each| touches(each, channels));
        (settings.excluded_spans).extend(artefacts.map(|each| each.samples.clone()));
        let description = TaskDescription {
            index: *index,
            channels: channels.clone(),
            conditioning: self.conditioning,
            settings,
        };
        Task::new(description, samples)
    }

    /// The plan for a [`Validation`](crate::Validation), with a task for the odd and one for the even
    /// channels of each group.
    #[must_use]
    pub fn halves(&self) -> Self {
        let halves = self.groups.iter().flat_map(|(index, channels)| {
            [0, 1].map(|half| {
                let own = channels.iter().copied().skip(half).step_by(2);
                (2 * index + half, own.collect())
            })
        });
        Self {
            groups: halves.collect(),
            ..self.clone()
        }
    }

    /// Joins the tasks' results, given in any order. A unit that several grids saw is reported
    /// once, from the grid that saw it best.
    pub fn finish(&self, mut results: Vec<GroupResult>) -> Decomposition {
        let sample_rate_hz = self.conditioning.sample_rate_hz;
        results.order_by_key(|result| result.index);
        let found: Vec<&Unit> = results.iter().flat_map(GroupResult::units).collect();
        let kept = distinct(&found, sample_rate_hz);
        let mut candidates: Vec<_> = results
            .iter()
            .flat_map(|result| result.candidates.clone())
            .collect();
        let mut units = Vec::new();
        for (unit, &kept) in found.into_iter().cloned().zip(&kept) {
            if kept {
                units.push(unit);
            } else {
                candidates.push(Candidate {
                    unit,
                    doubt: RejectionReason::Duplicate,
                });
            }
        }

        let mut groups: Vec<_> = results
            .into_iter()
            .filter_map(|result| result.model)
            .collect();
        let models = groups.iter_mut().flat_map(|group| &mut group.units);
        for (model, kept) in models.filter(|model| model.reported).zip(kept) {
            model.reported = kept;
        }
        self.decomposition(units, candidates, groups)
    }

    /// `units` are the reported ones of `groups`, in their order.
    pub(crate) fn decomposition(
        &self,
        units: Vec<Unit>,
        candidates: Vec<Candidate>,
        mut groups: Vec<GroupModel>,
    ) -> Decomposition {
        groups.retain(|group| group.units.iter().any(|unit| unit.reported));
        Decomposition {
            sample_rate_hz: self.conditioning.sample_rate_hz,
            units,
            model: DecoderModel {
                conditioning: self.conditioning,
                channel_count: self.channel_count,
                groups,
            },
            candidates,
            settings: self.settings.clone(),
            artefacts: self.artefacts.clone(),
        }
    }

    /// Goes back to the channels in which units were found wherever the recording is now divided
    /// otherwise, as when it is opened with other grids.
    pub(crate) fn regroup(&mut self, recording: &Recording, found: &[(usize, Vec<usize>)]) {
        let present = recording.montage().groups();
        for (index, channels) in found {
            let is_within = |group: &Vec<usize>| channels.iter().all(|each| group.contains(each));
            if present.get(*index).is_some_and(is_within) {
                continue;
            }
            let mut channels = channels.clone();
            channels.retain(|channel| {
                *channel < self.channel_count && !self.settings.excluded_channels.contains(channel)
            });
            self.groups.retain(|(each, _)| each != index);
            (self.groups).extend((channels.len() >= FEWEST_CHANNELS).then_some((*index, channels)));
        }
    }

    /// For each task, which of the montage's groups it is.
    pub(crate) fn grids(&self) -> impl Iterator<Item = usize> + '_ {
        self.groups.iter().map(|(grid, _)| *grid)
    }
}

fn touches(artefact: &Artefact, channels: &[usize]) -> bool {
    (artefact.channels.iter()).any(|channel| channels.contains(channel))
}

/// Which units remain when each gives way to a clearer duplicate.
fn distinct(units: &[&Unit], sample_rate_hz: f64) -> Vec<bool> {
    let mut order: Vec<usize> = (0..units.len()).collect();
    order.order_by(|&a, &b| units[b].silhouette.total_cmp(&units[a].silhouette));
    let mut kept = vec![false; units.len()];
    for index in order {
        let train = &units[index].discharges;
        kept[index] = !units.iter().zip(&kept).any(|(other, &kept)| {
            kept && scoring::are_duplicates(train, &other.discharges, sample_rate_hz)
        });
    }
    kept
}

/// Plans, runs and finishes a decomposition on the calling thread.
///
/// # Errors
/// As [`Plan::new`].
pub fn decompose(
    recording: &Recording,
    assessment: &Assessment,
    settings: &Settings,
) -> Result<Decomposition, DecompositionError> {
    let plan = Plan::new(recording, assessment, settings)?;
    let results = (0..plan.task_count()).map(|index| plan.task(index, recording).run(&mut |_| {}));
    Ok(plan.finish(results.collect()))
}
