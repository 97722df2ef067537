//! Motor units as they are saved.

use myosyn_formats::document;
use myosyn_messages::Message;
use myosyn_signal::{Assessment, Recording};
use serde::{Deserialize, Serialize};

use crate::{Curation, Decomposition, EditError, InspectionError, Inspector, Plan, Validation};

/// A decomposition, with what must be known of its recording to show it again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SavedUnits {
    /// The units and their decoder.
    #[serde(flatten)]
    pub decomposition: Decomposition,
    /// The length of the recording.
    pub sample_count: usize,
    /// Whether the recording was simulated.
    pub simulated: bool,
    /// Where the units have been edited: the automatic result and the edits.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curation: Option<Curation>,
    /// Where the units have been validated: what each half of the channels gave.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub validation: Option<Validation>,
    /// How the discharges were found.
    #[serde(default, skip_serializing_if = "FoundBy::is_decomposition")]
    pub found_by: FoundBy,
}

/// How the discharges of [`SavedUnits`] were found, before any edits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FoundBy {
    /// By decomposing this recording.
    #[default]
    Decomposition,
    /// By the online decoder, from an earlier decomposition.
    Decoder,
    /// By another program.
    OtherSoftware,
}

impl FoundBy {
    fn is_decomposition(&self) -> bool {
        *self == Self::Decomposition
    }
}

impl SavedUnits {
    /// The units whose discharges are in `recording`.
    pub fn new(decomposition: Decomposition, recording: &Recording) -> Self {
        Self {
            decomposition,
            sample_count: recording.emg().nrows(),
            simulated: recording.is_simulated(),
            curation: None,
            validation: None,
            found_by: FoundBy::default(),
        }
    }

    /// The plan whose tasks give these units' [`Validation`], with their exclusions and their grids.
    ///
    /// # Errors
    /// Where they are from another recording, or too little of it is left.
    pub fn validation_plan(&self, recording: &Recording) -> Result<Plan, EditingError> {
        self.check_origin(recording)?;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let plan = Plan::new(recording, &assessment, &self.decomposition.settings);
        let mut plan = plan.map_err(InspectionError::from)?;
        plan.regroup(recording, &self.to_curation().groups);
        Ok(plan.halves())
    }

    /// These [edited](Self::edited) units with the origin and the validation of the `earlier` ones.
    #[must_use]
    pub fn following(self, earlier: Self) -> Self {
        let found_by = earlier.found_by;
        Self { found_by, ..self }.with_validation(earlier.validation)
    }

    /// The same units, each with its two-source agreement, or without a validation with none.
    #[must_use]
    pub fn with_validation(mut self, validation: Option<Validation>) -> Self {
        let Decomposition {
            units,
            candidates,
            sample_rate_hz,
            ..
        } = &mut self.decomposition;
        for unit in units
            .iter_mut()
            .chain(candidates.iter_mut().map(|each| &mut each.unit))
        {
            unit.two_source_agreement = (validation.as_ref())
                .and_then(|halves| halves.agreement(&unit.discharges, *sample_rate_hz));
        }
        Self { validation, ..self }
    }

    /// The units as a `curation` leaves them, with a decoder learnt from those.
    ///
    /// # Errors
    /// Where the edits do not suit the recording.
    pub fn edited(
        curation: Curation,
        inspector: &mut Inspector<'_>,
        recording: &Recording,
    ) -> Result<Self, EditingError> {
        Self::check_recording(&curation, recording)?;
        let decomposition = inspector.decomposition(&curation.curated()?)?;
        Ok(Self {
            curation: Some(curation),
            ..Self::new(decomposition, recording)
        })
    }

    /// Checks that a recording has the shape that a `curation` is for. One that a user names needs
    /// [`Self::check_origin`].
    ///
    /// # Errors
    /// Where it has another length, or other channels.
    pub fn check_recording(curation: &Curation, recording: &Recording) -> Result<(), EditingError> {
        let (wanted, found) = (curation.shape(), recording.emg().dim());
        (wanted == found)
            .then_some(())
            .ok_or(EditingError::OtherRecording { wanted, found })
    }

    /// What each unit is called, from 1. A unit keeps its number when others are deleted or accepted.
    pub fn unit_numbers(&self) -> Vec<usize> {
        let count = self.decomposition.units.len();
        let curated = self
            .curation
            .as_ref()
            .and_then(|curation| curation.curated().ok());
        let trains = curated
            .map(|curated| curated.accepted())
            .filter(|trains| trains.len() == count);
        let trains = trains.unwrap_or_else(|| (0..count).collect());
        trains.into_iter().map(|train| train + 1).collect()
    }

    /// The [numbers](Self::unit_numbers) of the `count` units in a file. Those of another program
    /// are numbered in order.
    pub fn unit_numbers_in(file: &[u8], count: usize) -> Vec<usize> {
        let saved =
            document::Format::is_document(file).then(|| document::UNITS.read::<Self>(file).ok());
        let numbers = saved
            .flatten()
            .map(|saved| saved.unit_numbers())
            .filter(|numbers| numbers.len() == count);
        numbers.unwrap_or_else(|| (1..=count).collect())
    }

    /// Its edits, to go on from.
    pub fn to_curation(&self) -> Curation {
        let mut curation = (self.curation.clone())
            .unwrap_or_else(|| Curation::new(&self.decomposition, self.sample_count));
        // Not every release stored them.
        if curation.groups.is_empty() {
            curation.groups = self.decomposition.groups();
        }
        curation
    }
}

/// Why edits cannot be carried out.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum EditingError {
    /// The units are from another recording.
    #[message(wanted_samples = wanted.0, wanted_channels = wanted.1, found_samples = found.0, found_channels = found.1)]
    OtherRecording {
        /// The samples and channels that were decomposed.
        wanted: (usize, usize),
        /// Those of the recording.
        found: (usize, usize),
    },
    /// The units are timed at another sample rate.
    OtherRate {
        /// The rate that was decomposed.
        wanted_hz: f64,
        /// That of the recording.
        found_hz: f64,
    },
    /// The recording has the right shape and rate, but not the units at their discharges.
    OtherSignal,
    /// Trains from another program are not of this recording.
    OtherTrains,
    /// An edit names something that is not there.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// Too little is left of a unit or its grid.
    #[error(transparent)]
    Inspection(#[from] InspectionError),
}
