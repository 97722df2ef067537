//! What can be chosen about a virtual forearm.

use serde::{Deserialize, Serialize};

/// The electrodes on the forearm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Preset {
    /// Three monopolar 8 x 8 grids, 10 mm between electrodes, at 2048 Hz.
    Grids,
    /// Eight bipolar channels round the forearm, at 200 Hz.
    Armband,
    /// One bipolar channel over the finger flexors and one over the extensors, at 1000 Hz.
    TwoElectrodes,
}

impl Preset {
    /// Every preset.
    pub const ALL: &[Self] = &[Self::Grids, Self::Armband, Self::TwoElectrodes];

    /// Its spelling on the command line and in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Grids => "grids",
            Self::Armband => "armband",
            Self::TwoElectrodes => "two-electrodes",
        }
    }
}

/// A way in which an electrode fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ElectrodeFault {
    /// A broken lead: the channel reads zero.
    Flat,
    /// A drifting offset holds the amplifier at its limits most of the time.
    Railed,
    /// Poor contact: broadband noise swamps the signal.
    Noisy,
    /// A loose electrode picks up strong hum, at 50 Hz if the forearm has no mains.
    Mains,
}

/// One channel that does not work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FaultyElectrode {
    /// The channel's index. One that the preset does not have is ignored.
    pub channel: usize,
    /// What is wrong with it.
    pub fault: ElectrodeFault,
}

/// Everything that decides a virtual forearm. A level that is negative or not finite counts as 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ForearmSettings {
    /// The electrodes.
    pub preset: Preset,
    /// Chooses the person, who is the same under every preset, and their first trial.
    pub seed: u64,
    /// The white noise of a typical channel.
    pub noise_rms_uv: f32,
    /// The mains frequency, or `None` for no hum.
    pub mains_hz: Option<f64>,
    /// The hum on a typical channel.
    pub mains_rms_uv: f32,
    /// The channels that do not work.
    pub faults: Vec<FaultyElectrode>,
}

impl ForearmSettings {
    /// Working electrodes with 5 µV of noise and 8 µV of 50 Hz hum.
    pub fn new(preset: Preset, seed: u64) -> Self {
        Self {
            preset,
            seed,
            noise_rms_uv: 5.0,
            mains_hz: Some(50.0),
            mains_rms_uv: 8.0,
            faults: Vec::new(),
        }
    }
}
