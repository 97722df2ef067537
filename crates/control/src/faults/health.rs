//! Whether the motor units are still being found, and the hand-over to muscles when they are not.
//!
//! A silent unit may be lost or just resting. So a unit is judged by its steady discharges while the
//! envelopes show a contraction in which it is sure to fire. A grid that has moved far can make the
//! envelopes unclear too, but then it fills the sources with what no waveform explains.

use myosyn_decomposition::{Discharge, RegularityFilter};
use ndarray::{Array1, Array2, Axis};
use serde::{Deserialize, Serialize};

/// As multiples of the calibrated effort. Above it, units that were never learnt disturb the rest.
const JUDGED_EFFORTS: std::ops::RangeInclusive<f32> = 0.5..=1.5;
/// A unit is lost in a background this many times that of the calibration, at the same effort.
const MASKING_BACKGROUND: f32 = 2.5;
/// A unit that is due to fire more slowly is too near its threshold to be counted on.
const DEPENDABLE_RATE_HZ: f32 = 6.0;
/// It needs this long to settle into its pace.
const SETTLING_S: f32 = 0.5;
/// The share of a sound unit's usual discharges that come at a steady pace.
const STEADY_SHARE: f32 = 0.65;
/// The judged time over which a unit's health is remembered.
const MEMORY_S: f32 = 3.0;
/// Under this health a unit has faded.
pub const FADED_HEALTH: f32 = 0.4;
/// Muscles take over once this share of the units that should be firing has faded, and give back
/// under the second.
const FADED_SHARES: [f32; 2] = [0.6, 0.3];
/// Fewer of all units say too little of the others.
const LEAST_JUDGED_SHARE: f32 = 0.08;
const HAND_OVER_S: f32 = 2.0;

/// How well the motor units are being followed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Health {
    /// For each unit, from 0 to 1: its steady discharges over those expected. `None` until it has
    /// had a chance to fire.
    pub units: Vec<Option<f32>>,
    /// The share of the commands that comes from muscle synergies, since too many units have faded.
    pub muscle_share: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct HealthMonitor {
    /// Postures by units.
    rates_hz: Array2<f32>,
    /// For each posture, the sum of all envelopes.
    loudness: Array1<f32>,
    paces: Vec<RegularityFilter>,
    /// Running means, before they are held to 1.
    healths: Vec<Option<f32>>,
    /// How long each unit has been due to fire.
    due_s: Vec<f32>,
    faded_share: f32,
    wants_muscles: bool,
    muscle_share: f32,
    /// Keeps whichever kind of synergy is in control.
    pub is_locked: bool,
}

impl HealthMonitor {
    /// Postures by units, and postures by bipolar channels, as in the calibration.
    pub fn new(rates_hz: Array2<f32>, envelopes: &Array2<f32>) -> Self {
        Self {
            loudness: envelopes.sum_axis(Axis(1)),
            due_s: vec![0.0; rates_hz.ncols()],
            paces: vec![RegularityFilter::default(); rates_hz.ncols()],
            healths: vec![None; rates_hz.ncols()],
            rates_hz,
            faded_share: 0.0,
            wants_muscles: false,
            muscle_share: 0.0,
            is_locked: false,
        }
    }

    pub fn wants_muscles(&self) -> bool {
        self.wants_muscles
    }

    /// Takes a packet's discharges, the decoder's backgrounds, the amount of each posture by the envelopes, and their sum above rest.
    pub fn step(
        &mut self,
        discharges: &[Discharge],
        backgrounds: &[f32],
        amounts: &Array1<f32>,
        loudness: f32,
        elapsed_s: f32,
    ) -> Health {
        let mut steady = vec![0.0; self.paces.len()];
        for discharge in discharges {
            steady[discharge.unit] +=
                f32::from(self.paces[discharge.unit].accepts(discharge.sample));
        }
        // A slipped grid spoils the amounts more than it does their proportions or the loudness.
        let efforts = amounts * (loudness / amounts.dot(&self.loudness).max(f32::MIN_POSITIVE));
        let mut due_hz = efforts.clamp(0.0, 1.0).pow2().dot(&self.rates_hz);
        for unit in (0..steady.len())
            .filter(|&unit| backgrounds[unit] > MASKING_BACKGROUND * efforts.sum().max(1.0))
        {
            (due_hz[unit], steady[unit]) = (DEPENDABLE_RATE_HZ, 0.0);
        }
        if !JUDGED_EFFORTS.contains(&efforts.sum()) {
            due_hz.fill(0.0);
        }
        self.judge(&due_hz, &steady, elapsed_s);
        if !self.is_locked {
            self.wants_muscles = self.faded_share > FADED_SHARES[usize::from(self.wants_muscles)];
        }
        let change = if self.wants_muscles {
            elapsed_s
        } else {
            -elapsed_s
        } / HAND_OVER_S;
        self.muscle_share = (self.muscle_share + change).clamp(0.0, 1.0);
        Health {
            units: self
                .healths
                .iter()
                .map(|health| health.map(|health| health.min(1.0)))
                .collect(),
            muscle_share: self.muscle_share,
        }
    }

    fn judge(&mut self, due_hz: &Array1<f32>, steady: &[f32], elapsed_s: f32) {
        let (share, mut counts) = (elapsed_s / MEMORY_S, [0.0; 2]);
        for (unit, (health, due_s)) in self.healths.iter_mut().zip(&mut self.due_s).enumerate() {
            *due_s = if due_hz[unit] >= DEPENDABLE_RATE_HZ {
                *due_s + elapsed_s
            } else {
                0.0
            };
            if *due_s > SETTLING_S {
                let health = health.get_or_insert(1.0);
                *health +=
                    share * (steady[unit] / (STEADY_SHARE * due_hz[unit] * elapsed_s) - *health);
                counts[usize::from(*health < FADED_HEALTH)] += 1.0;
            }
        }
        let [sound, faded] = counts;
        if sound + faded > LEAST_JUDGED_SHARE * steady.len() as f32 {
            self.faded_share += share * (faded / (sound + faded) - self.faded_share);
        }
    }
}
