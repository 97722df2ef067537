//! What contacts, cables and the amplifier add to the muscles' potential.

use std::f64::consts::TAU;

use myosyn_signal::{Montage, statistics::median};
use rand::Rng;
use rand_pcg::Pcg32;

use crate::{
    ElectrodeFault, FaultyElectrode, ForearmSettings,
    intent::limited,
    random::{Stream, normal},
};

/// The input range of a 16-bit amplifier with a gain of 150 and a 5 V converter.
const RANGE_UV: f32 = 16_667.0;
const GAIN_DEVIATION: f32 = 0.02;
/// Contact impedance is log-normal, and both noise and hum follow it.
const CONTACT_DEVIATION: f32 = 0.2;
const HUM_PHASE_DEVIATION_RAD: f32 = 0.3;
const THIRD_HARMONIC_SHARE: f32 = 0.2;
const FAULT_NOISE_RMS_UV: f32 = 1500.0;
const FAULT_HUM_PEAK_UV: f32 = 3000.0;
const FAULT_MAINS_HZ: f64 = 50.0;
const FAULT_DRIFT_HZ: f64 = 0.7;
/// The standard deviation of the sum of four random bytes.
const BYTE_SUM_DEVIATION: f32 = 147.8;

#[derive(Clone)]
struct Contact {
    gain: f32,
    noise_rms_uv: f32,
    /// The hum's peak in phase with the mains and a quarter of a cycle later.
    hum_uv: [f32; 2],
}

#[derive(Clone)]
pub(crate) struct Amplifier {
    contacts: Vec<Contact>,
    faults: Vec<FaultyElectrode>,
    mains_hz: f64,
    sample_rate_hz: f64,
}

impl Amplifier {
    pub(crate) fn new(settings: &ForearmSettings, montage: &Montage) -> Self {
        let random = &mut Stream::Contacts.seeded(settings.seed);
        let level = |level_uv: f32| {
            if level_uv.is_finite() {
                limited(level_uv, RANGE_UV)
            } else {
                0.0
            }
        };
        let mains_hz = settings.mains_hz.filter(|hz| (1.0..1e6).contains(hz));
        let hum_peak_uv = mains_hz.map_or(0.0, |_| level(settings.mains_rms_uv) * 2.0_f32.sqrt());
        let contact = |_| {
            let impedance = normal(random, CONTACT_DEVIATION).exp();
            let (sine, cosine) = normal(random, HUM_PHASE_DEVIATION_RAD).sin_cos();
            Contact {
                gain: 1.0 + normal(random, GAIN_DEVIATION),
                noise_rms_uv: impedance * level(settings.noise_rms_uv),
                hum_uv: [cosine, sine].map(|share| share * impedance * hum_peak_uv),
            }
        };
        Self {
            contacts: montage.channels.iter().map(contact).collect(),
            faults: settings.faults.clone(),
            mains_hz: mains_hz.unwrap_or(FAULT_MAINS_HZ),
            sample_rate_hz: montage.sample_rate_hz,
        }
    }

    /// Of a usual channel.
    pub(crate) fn noise_rms_uv(&self) -> f32 {
        median(self.contacts.iter().map(|contact| contact.noise_rms_uv))
    }

    /// Turns the muscles' potential at one sample into what the device reports.
    pub(crate) fn measure(&self, sample: u64, channels_uv: &mut [f32], random: &mut Pcg32) {
        let time_s = sample as f64 / self.sample_rate_hz;
        let phase = |frequency_hz: f64| (TAU * (frequency_hz * time_s).fract()) as f32;
        let (sine, cosine) = phase(self.mains_hz).sin_cos();
        let in_phase = cosine + THIRD_HARMONIC_SHARE * cosine * (4.0 * cosine * cosine - 3.0);
        for (value, contact) in channels_uv.iter_mut().zip(&self.contacts) {
            let hum_uv = contact.hum_uv[0] * in_phase + contact.hum_uv[1] * sine;
            let noise_uv = contact.noise_rms_uv * white_noise(random);
            *value = (contact.gain * *value + noise_uv + hum_uv).clamp(-RANGE_UV, RANGE_UV);
        }
        for faulty in &self.faults {
            if let Some(value) = channels_uv.get_mut(faulty.channel) {
                let added_uv = match faulty.fault {
                    ElectrodeFault::Flat => -*value,
                    ElectrodeFault::Railed => 4.0 * RANGE_UV * phase(FAULT_DRIFT_HZ).cos(),
                    ElectrodeFault::Noisy => FAULT_NOISE_RMS_UV * white_noise(random),
                    ElectrodeFault::Mains => FAULT_HUM_PEAK_UV * cosine,
                };
                *value = (*value + added_uv).clamp(-RANGE_UV, RANGE_UV);
            }
        }
    }
}

/// Nearly normal noise of unit variance from a single draw: the sum of its four bytes.
pub(crate) fn white_noise(random: &mut Pcg32) -> f32 {
    let sum: i32 = random
        .next_u32()
        .to_le_bytes()
        .into_iter()
        .map(i32::from)
        .sum();
    (sum - 510) as f32 * (1.0 / BYTE_SUM_DEVIATION)
}
