//! The streaming pipeline: samples in, motor commands out.

use myosyn_decomposition::{Decoder, Discharge};
use myosyn_signal::{Conditioner, Montage};
use ndarray::{Array2, ArrayView2};
use serde::{Deserialize, Serialize};

use crate::{
    Calibration, Map, Method, PipelineError, Posture, Smoother,
    activity::{Lead, lead_signals, pulses},
    model::Reader,
};

/// What one packet of samples gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// The last sample used, counted from the first one pushed.
    pub sample: usize,
    /// The label of the strongest posture; 0 is rest.
    pub motion: u16,
    /// The two motor commands, each from 0 to 1.
    pub commands: [f32; 2],
    /// Where the method moves digits singly, the six motors of a five-finger hand, each from 0
    /// (open) to 1: the thumb, index, middle, ring and little finger, then the thumb's opposition.
    pub fingers: Option<[f32; 6]>,
    /// Where co-contraction sets it, the position gain: from 0, the lowest, to 1, the highest.
    pub stiffness: Option<f32>,
    /// How much of each of the calibration's postures is being made.
    pub amounts: Vec<f32>,
    /// The activation of each synergy of the method in use; about 1 at its calibrated peak.
    pub activations: Vec<f32>,
    /// The discharges that became final, whichever method is in use.
    pub discharges: Vec<Discharge>,
}

/// Applies a [`Calibration`] to a stream. It is causal, and how the stream is cut up has no effect.
#[derive(Clone, Debug)]
pub struct Pipeline {
    montage: Montage,
    method: Method,
    map: Map,
    postures: Vec<Posture>,
    conditioner: Conditioner,
    leads: Vec<Lead>,
    muscles: (Smoother, Reader),
    /// Runs beside the muscles, so that a switch of method takes effect at once.
    motor_neurons: Option<(Decoder, Smoother, Reader)>,
    unit_count: usize,
    packet: Array2<f32>,
    sample_count: usize,
}

impl Pipeline {
    /// Starts on a source.
    ///
    /// # Errors
    /// Where the calibration is damaged, or was made for other channels or another rate.
    pub fn new(calibration: &Calibration, montage: &Montage) -> Result<Self, PipelineError> {
        calibration.check(montage)?;
        let (rate_hz, unit_count) = (montage.sample_rate_hz, calibration.unit_count());
        let muscles = &calibration.muscles;
        let motor_neurons = match &calibration.motor_neurons {
            Some(neurons) => Some((
                Decoder::new(&neurons.decoder)?,
                Smoother::new(rate_hz, unit_count),
                Reader::new(&neurons.model),
            )),
            None => None,
        };
        Ok(Self {
            montage: montage.clone(),
            method: calibration.method,
            map: calibration.map,
            postures: calibration.postures.clone(),
            conditioner: calibration.conditioning.start(calibration.channel_count),
            leads: muscles.leads.clone(),
            muscles: (
                Smoother::new(rate_hz, muscles.leads.len()),
                Reader::new(&muscles.model),
            ),
            motor_neurons,
            unit_count,
            packet: Array2::zeros((montage.packet_samples(), calibration.channel_count)),
            sample_count: 0,
        })
    }

    /// Switches method and map from the next step on. Without motor units, muscles stay in use.
    pub fn choose(&mut self, method: Method, map: Map) {
        (self.method, self.map) = (method, map);
    }

    /// Takes the next unfiltered samples (by channels) and gives a step for each whole packet.
    ///
    /// A sample that is not finite counts as a repeat of the one before it.
    ///
    /// # Panics
    /// Where the number of channels is not the montage's.
    pub fn push(&mut self, samples: ArrayView2<'_, f32>) -> Vec<Step> {
        let (length, channel_count) = self.packet.dim();
        assert_eq!(samples.ncols(), channel_count, "one column per channel");
        let mut steps = Vec::new();
        for sample in samples.rows() {
            let row = self.sample_count % length;
            let previous = (row + length - 1) % length;
            for (channel, &value) in sample.iter().enumerate() {
                self.packet[[row, channel]] = if value.is_finite() {
                    value
                } else {
                    self.packet[[previous, channel]]
                };
            }
            self.sample_count += 1;
            if row + 1 == length {
                steps.push(self.step());
            }
        }
        steps
    }

    fn step(&mut self) -> Step {
        let filtered = self.conditioner.filter(self.packet.view());
        let (smoother, reader) = &mut self.muscles;
        let envelopes = smoother.level(lead_signals(&self.leads, filtered.view()));
        let mut chosen = (&*reader, envelopes);
        let mut discharges = Vec::new();
        if let Some((decoder, smoother, reader)) = &mut self.motor_neurons {
            discharges = decoder.push(filtered.view());
            let first_sample = self.sample_count - filtered.nrows();
            let pulses = pulses(&discharges, first_sample, &self.montage, self.unit_count);
            let rates_hz = smoother.level(pulses);
            if self.method == Method::MotorNeuronSynergy {
                chosen = (reader, rates_hz);
            }
        }
        let reading = chosen.0.read(chosen.1.view(), self.map, &self.postures);
        Step {
            sample: self.sample_count - 1,
            motion: (reading.strongest).map_or(0, |index| self.postures[index].label),
            commands: reading.commands,
            fingers: None,
            stiffness: None,
            amounts: reading.amounts.to_vec(),
            activations: reading.activations.to_vec(),
            discharges,
        }
    }
}
