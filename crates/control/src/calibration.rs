//! A controller fitted to one person and one placing of the electrodes.

use myosyn_decomposition::DecoderModel;
use myosyn_signal::{Conditioning, Montage};
use serde::{Deserialize, Serialize};

use crate::{
    CalibrationError, Map, Method, PipelineError, Posture, Synergies, activity::Lead, model::Model,
};

/// Everything that a [`Pipeline`](crate::Pipeline) needs.
///
/// It always holds muscle synergies, and motor-neuron synergies where units were found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calibration {
    pub(crate) method: Method,
    pub(crate) map: Map,
    pub(crate) simulated: bool,
    pub(crate) postures: Vec<Posture>,
    pub(crate) warnings: Vec<String>,
    pub(crate) channel_count: usize,
    pub(crate) conditioning: Conditioning,
    pub(crate) muscles: Muscles,
    pub(crate) motor_neurons: Option<MotorNeurons>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Muscles {
    pub leads: Vec<Lead>,
    pub model: Model,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MotorNeurons {
    pub decoder: DecoderModel,
    pub model: Model,
}

impl Calibration {
    /// The method in use.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Uses `method` from now on, if the calibration holds it.
    pub fn set_method(&mut self, method: Method) {
        if self.synergies(method).is_some() {
            self.method = method;
        }
    }

    /// The map in use.
    pub fn map(&self) -> Map {
        self.map
    }

    /// Uses `map` from now on.
    pub fn set_map(&mut self, map: Map) {
        self.map = map;
    }

    /// The calibrated motions, by ascending label.
    pub fn postures(&self) -> &[Posture] {
        &self.postures
    }

    /// Ties a motion to other motor commands.
    ///
    /// # Errors
    /// Where there is no such motion, or a command is not within 0 to 1.
    pub fn set_place(&mut self, label: u16, place: [f32; 2]) -> Result<(), CalibrationError> {
        if !is_in_workspace(place) {
            return Err(CalibrationError::Place);
        }
        let posture = self.postures.iter_mut().find(|each| each.label == label);
        posture.ok_or(CalibrationError::UnknownMotion(label))?.place = place;
        Ok(())
    }

    /// The synergies of `method`, if the calibration holds it.
    pub fn synergies(&self, method: Method) -> Option<&Synergies> {
        match method {
            Method::MuscleSynergy => Some(&self.muscles.model.synergies),
            Method::MotorNeuronSynergy => Some(&self.motor_neurons.as_ref()?.model.synergies),
        }
    }

    /// How many motor units it follows.
    pub fn unit_count(&self) -> usize {
        (self.motor_neurons.as_ref()).map_or(0, |neurons| neurons.decoder.unit_count())
    }

    /// The channels of the signal that it was made for.
    pub fn channel_count(&self) -> usize {
        self.channel_count
    }

    /// The rate of the signal that it was made for.
    pub fn sample_rate_hz(&self) -> f64 {
        self.conditioning.sample_rate_hz
    }

    /// Whether it was made from a simulated signal.
    pub fn is_simulated(&self) -> bool {
        self.simulated
    }

    /// What was left out or came out weak, a sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Checks that it is whole and was made for a source like this one.
    ///
    /// # Errors
    /// Where it is not.
    pub fn check(&self, montage: &Montage) -> Result<(), PipelineError> {
        let (calibrated_hz, found_hz) = (self.conditioning.sample_rate_hz, montage.sample_rate_hz);
        if !self.is_whole() {
            Err(PipelineError::Damaged)
        } else if montage.channels.len() != self.channel_count {
            Err(PipelineError::ChannelCount {
                calibrated: self.channel_count,
                found: montage.channels.len(),
            })
        } else if montage.runs_at(calibrated_hz) {
            Ok(())
        } else {
            Err(PipelineError::SampleRate {
                calibrated_hz,
                found_hz,
            })
        }
    }

    /// Whether its stored numbers agree with each other.
    pub fn is_whole(&self) -> bool {
        let (Muscles { leads, model }, posture_count) = (&self.muscles, self.postures.len());
        let neurons_whole = |MotorNeurons { decoder, model }: &MotorNeurons| {
            decoder.channel_count() == self.channel_count
                && model.is_whole(decoder.unit_count(), posture_count)
        };
        leads.iter().all(|lead| lead.fits(self.channel_count))
            && model.is_whole(leads.len(), posture_count)
            && self.motor_neurons.as_ref().is_none_or(neurons_whole)
            && self.synergies(self.method).is_some()
            && self.postures.iter().all(|each| is_in_workspace(each.place))
    }
}

fn is_in_workspace(place: [f32; 2]) -> bool {
    place.iter().all(|command| (0.0..=1.0).contains(command))
}
