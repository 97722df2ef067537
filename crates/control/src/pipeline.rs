//! The streaming pipeline: samples in, motor commands out.

use myosyn_decomposition::{Decoder, Discharge};
use myosyn_signal::{Conditioner, Montage};
use ndarray::{Array1, Array2, ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    Calibration, Health, Hold, Map, Method, PipelineError, Smoother, Steering,
    activity::{lead_signals, pulses},
    controller::{Controller, Glimpse, Output},
    health::Watch,
    model::{Reader, Reading},
    movement::{Movement, Steadying},
    sensing::{Dropout, Window},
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
    /// Where the effort of this moment points. That is the commands, except under
    /// [speed](Steering::Speed) steering: there it is zero at rest, wherever the hand has got to.
    pub drive: [f32; 2],
    /// Where the method moves digits singly, the six motors of a five-finger hand, each from 0
    /// (open) to 1: the thumb, index, middle, ring and little finger, then the thumb's opposition.
    pub fingers: Option<[f32; 6]>,
    /// Where co-contraction sets it, the position gain: from 0, the lowest, to 1, the highest.
    pub stiffness: Option<f32>,
    /// How much of each of the calibration's postures is being made.
    pub amounts: Vec<f32>,
    /// What the method decides from: the activation of each synergy, about 1 at its calibrated peak;
    /// the closing and the opening site's share of its maximum; or the evidence for each motion.
    pub activations: Vec<f32>,
    /// The discharges that became final, whichever method is in use.
    pub discharges: Vec<Discharge>,
    /// Where the calibration has motor units, how well they are being followed.
    pub health: Option<Health>,
    /// The channels that have died since the calibration, and that the method does without.
    pub dropped_channels: Vec<usize>,
    /// Why the commands stay as they were, if the signal cannot be trusted. The motion is then rest.
    #[serde(default)]
    pub hold: Option<Hold>,
}

/// Applies a [`Calibration`] to a stream. It is causal, and how the stream is cut up has no effect.
#[derive(Clone, Debug)]
pub struct Pipeline {
    montage: Montage,
    calibration: Calibration,
    conditioner: Conditioner,
    /// Both kinds of synergy run all the time, so that a switch of method takes effect at once.
    muscles: (Smoother, Reader),
    motor_neurons: Option<(Decoder, Smoother, Reader, Watch)>,
    /// Where the calibration keeps examples: the window, the slow filter and the watch on the sources.
    senses: Option<(Window, Smoother, Dropout)>,
    /// Unless a synergy method is in use.
    controller: Option<Controller>,
    /// Where the last step left the motors.
    movement: Movement,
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
        let (rate_hz, muscles) = (montage.sample_rate_hz, &calibration.muscles);
        let motor_neurons = match &calibration.motor_neurons {
            Some(neurons) => Some((
                if calibration.tuning.follows_drift {
                    Decoder::adapting(&neurons.decoder)?
                } else {
                    Decoder::new(&neurons.decoder)?
                },
                Smoother::new(rate_hz, calibration.unit_count()),
                Reader::new(&neurons.model),
                Watch::new(neurons.model.held_levels(), &muscles.model.held_levels()),
            )),
            None => None,
        };
        let senses = calibration.learned.as_ref().map(|learned| {
            let sensor = &learned.sensor;
            (
                Window::new(sensor),
                Smoother::slow(rate_hz, sensor.leads.len()),
                Dropout::new(sensor, learned.examples()),
            )
        });
        let controller = Controller::new(calibration);
        if controller.is_none() && !calibration.method.uses_synergies() {
            return Err(PipelineError::Damaged);
        }
        let source_count = (calibration.learned.as_ref())
            .map_or(muscles.leads.len(), |learned| learned.sensor.leads.len());
        Ok(Self {
            montage: montage.clone(),
            calibration: calibration.clone(),
            conditioner: calibration.conditioning.start(calibration.channel_count),
            muscles: (
                Smoother::new(rate_hz, source_count),
                Reader::new(&muscles.model),
            ),
            motor_neurons,
            senses,
            controller,
            movement: Movement::default(),
            packet: Array2::zeros((montage.packet_samples(), calibration.channel_count)),
            sample_count: 0,
        })
    }

    /// The calibration, with the method and the map in use.
    pub fn calibration(&self) -> &Calibration {
        &self.calibration
    }

    /// Switches method and map from the next step on. A method that the calibration does not hold
    /// leaves the present one in use.
    pub fn choose(&mut self, method: Method, map: Map) {
        let earlier = self.calibration.method;
        self.calibration.set_map(map);
        self.calibration.set_method(method);
        if self.calibration.method != earlier {
            match Controller::new(&self.calibration) {
                None if !method.uses_synergies() => self.calibration.set_method(earlier),
                controller => self.controller = controller,
            }
        }
    }

    /// The method that moves the hand: that of muscles where it has taken over from motor
    /// units that faded.
    pub fn method_in_effect(&self) -> Method {
        let has_faded = (self.motor_neurons.iter()).any(|(.., watch)| watch.wants_muscles());
        match self.calibration.method {
            Method::MotorNeuronSynergy if has_faded => Method::MuscleSynergy,
            method => method,
        }
    }

    /// While locked, the [method in effect](Self::method_in_effect) stays as it is.
    pub fn lock_method(&mut self, is_locked: bool) {
        (self.motor_neurons.iter_mut()).for_each(|(.., watch)| watch.is_locked = is_locked);
    }

    /// Under [speed](Steering::Speed) steering, goes on from these motor positions: those of a hand
    /// that has not been following.
    pub fn resume_from(&mut self, commands: [f32; 2], fingers: Option<[f32; 6]>) {
        if self.calibration.steering() == Steering::Speed {
            self.movement = Movement::at(commands, fingers);
        }
    }

    /// The channels on which the commands now depend, ascending.
    pub fn channels_in_use(&self) -> Vec<usize> {
        let mut channels = self.calibration.channels_in_use();
        if let Some((learned, sources)) = (self.calibration.learned.as_ref())
            .zip(self.controller.as_ref().and_then(Controller::two_sources))
        {
            channels.retain(|channel| {
                sources.iter().any(|&source| {
                    learned.sensor.leads[source]
                        .channels()
                        .any(|each| each == *channel)
                })
            });
        }
        let dropped = self.dropped_channels();
        channels.retain(|channel| !dropped.contains(channel));
        channels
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
            if sample.fold(true, |all, value| all & value.is_finite()) {
                self.packet.row_mut(row).assign(&sample);
            } else {
                let mut mended = self.packet.row((row + length - 1) % length).to_owned();
                mended.zip_mut_with(&sample, |kept, &value| {
                    *kept = if value.is_finite() { value } else { *kept }
                });
                self.packet.row_mut(row).assign(&mended);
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
        let before = self.movement.clone();
        let (envelopes, controlled) = self.sense(filtered.view());
        let (reading, discharges, health) = self.follow_units(filtered.view(), &envelopes);
        let mut output = controlled.unwrap_or_else(|| {
            let (map, postures) = (self.calibration.map, &self.calibration.postures);
            let reading =
                reading.unwrap_or_else(|| self.muscles.1.read(envelopes.view(), map, postures));
            let previous = self.movement.commands();
            let commands = match map {
                Map::Paper => reading.commands,
                Map::Unmixing => Steadying::LIGHT.follow(previous, reading.commands),
                Map::Synergy => Steadying::FIRM.follow(previous, reading.commands),
            };
            Output {
                motion: (reading.strongest).map_or(0, |index| postures[index].label),
                commands,
                drive: commands,
                amounts: reading.amounts.to_vec(),
                activations: reading.activations.to_vec(),
                hold: (self.senses.iter())
                    .any(|(.., dropout)| !dropout.has_enough())
                    .then_some(Hold::TooFewChannels),
                ..Output::default()
            }
        });
        if output.hold.is_some() {
            self.movement = before;
            output.keep(&self.movement, self.calibration.steering());
        } else if self.calibration.steering() == Steering::Blend {
            self.movement = Movement::at(output.commands, None);
        }
        Step {
            sample: self.sample_count - 1,
            motion: output.motion,
            commands: output.commands,
            drive: output.drive,
            fingers: output.fingers,
            stiffness: output.stiffness,
            amounts: output.amounts,
            activations: output.activations,
            discharges,
            health,
            dropped_channels: self.dropped_channels(),
            hold: output.hold,
        }
    }

    /// Decodes a packet, where there are motor units. There is a reading if their method is in use.
    fn follow_units(
        &mut self,
        filtered: ArrayView2<'_, f32>,
        envelopes: &Array1<f32>,
    ) -> (Option<Reading>, Vec<Discharge>, Option<Health>) {
        let Some((decoder, smoother, reader, watch)) = &mut self.motor_neurons else {
            return (None, Vec::new(), None);
        };
        let Calibration {
            method,
            map,
            postures,
            ..
        } = &self.calibration;
        let discharges = decoder.push(filtered);
        let first_sample = self.sample_count - filtered.nrows();
        let rates_hz = smoother.level(pulses(
            &discharges,
            first_sample,
            &self.montage,
            self.calibration.unit_count(),
        ));
        let by_muscles = |map| self.muscles.1.read(envelopes.view(), map, postures);
        let elapsed_s = (filtered.nrows() as f64 / self.montage.sample_rate_hz) as f32;
        let loudness = self.calibration.muscles.model.above_rest(envelopes).sum();
        let health = watch.step(
            &discharges,
            &decoder.backgrounds(),
            &by_muscles(Map::Unmixing).amounts,
            loudness,
            elapsed_s,
        );
        let reading = (*method == Method::MotorNeuronSynergy).then(|| {
            let mut reading = reader.read(rates_hz.view(), *map, postures);
            if health.muscle_share > 0.0 {
                reading.blend_in(&by_muscles(*map), health.muscle_share);
            }
            reading
        });
        (reading, discharges, Some(health))
    }

    /// The envelopes of muscle synergies, and what any other method in use makes of the packet.
    fn sense(&mut self, filtered: ArrayView2<'_, f32>) -> (Array1<f32>, Option<Output>) {
        let smoother = &mut self.muscles.0;
        let Some((learned, (window, slow, dropout))) =
            self.calibration.learned.as_ref().zip(self.senses.as_mut())
        else {
            return (
                smoother.level(lead_signals(&self.calibration.muscles.leads, filtered)),
                None,
            );
        };
        let sensor = &learned.sensor;
        let signals = lead_signals(&sensor.leads, filtered);
        let latest = window.push(signals.view()).to_owned();
        let mut powers = window.powers();
        sensor.add_floor(&mut powers);
        dropout.watch(
            self.packet.view(),
            latest.view(),
            &sensor.levels(powers.view()),
        );
        let glimpse = Glimpse {
            powers: powers.view(),
            slow_levels: slow.level(signals.clone()) / sensor.rectified_share,
            dropout,
        };
        let elapsed_s = (filtered.nrows() as f64 / self.montage.sample_rate_hz) as f32;
        let output = (self.controller.as_mut()).map(|controller| {
            controller.step(
                &self.calibration,
                learned,
                glimpse,
                &mut self.movement,
                elapsed_s,
            )
        });
        let mut envelopes = smoother.level(signals);
        if output.is_none() {
            dropout.fill(&mut envelopes);
        }
        (envelopes.select(Axis(0), &sensor.live()), output)
    }

    /// None while too few are left, or the method cannot do without any.
    fn dropped_channels(&self) -> Vec<usize> {
        let method = self.calibration.method;
        let can_drop = method != Method::MotorNeuronSynergy && !method.uses_two_sites();
        match (&self.calibration.learned, &self.senses) {
            (Some(learned), Some((.., dropout))) if can_drop && dropout.has_enough() => dropout
                .lost()
                .flat_map(|source| learned.sensor.leads[source].channels())
                .collect(),
            _ => Vec::new(),
        }
    }
}
