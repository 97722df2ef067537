//! Raw captures: the bytes that a device sent, from any point to any other.

mod alignment;
mod counted;
mod myo;

use myosyn_messages::Message;
use myosyn_signal::Recording;

use crate::{ChannelKind, ChannelSummary, ReadError, ReadOptions, warning::Warning};

/// What sent a capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Device {
    /// An OpenBCI Cyton, taken to have no Daisy unless its greeting in the capture names one.
    Cyton,
    /// A Cyton with a Daisy.
    CytonDaisy,
    /// A board with a Chords sketch.
    Chords,
    /// A Myo's dongle.
    Myo,
}

impl Device {
    /// Every device.
    pub const ALL: &[Self] = &[Self::Cyton, Self::CytonDaisy, Self::Chords, Self::Myo];

    /// Its spelling on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cyton => "cyton",
            Self::CytonDaisy => "cyton-daisy",
            Self::Chords => "chords",
            Self::Myo => "myo",
        }
    }
}

/// Why a capture cannot be read.
#[derive(Debug, Message, thiserror::Error)]
#[non_exhaustive]
pub enum CaptureError {
    /// Not one whole packet of EMG was found.
    #[message(device, device = device.name())]
    NoPacket(Device),
    /// The rate that was given is impossible.
    #[error(transparent)]
    Rate(ReadError),
}

/// What a capture holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// Its EMG channels, in counts.
    pub channels: Vec<ChannelSummary>,
    /// Whether their rate is a guess, because neither the caller nor the protocol gives it.
    pub is_rate_guessed: bool,
    /// What is missing or damaged, a sentence each.
    pub warnings: Vec<String>,
}

#[derive(Clone, Copy, Default)]
struct Total {
    samples: usize,
    sum: i64,
}

struct Tally {
    channels: Vec<Total>,
    lost_packets: usize,
    stray_bytes: usize,
}

impl Tally {
    fn new(stray_bytes: usize) -> Self {
        Self {
            channels: Vec::new(),
            lost_packets: 0,
            stray_bytes,
        }
    }

    fn add(&mut self, first_channel: usize, counts: impl IntoIterator<Item: Into<i64>>) {
        for (channel, count) in (first_channel..).zip(counts) {
            if channel >= self.channels.len() {
                self.channels.resize(channel + 1, Total::default());
            }
            self.channels[channel].samples += 1;
            self.channels[channel].sum += count.into();
        }
    }

    fn warnings(&self) -> Vec<String> {
        let counts = [self.lost_packets, self.stray_bytes];
        let warnings = [
            Warning::LostPackets {
                count: self.lost_packets,
            },
            Warning::StrayBytes {
                count: self.stray_bytes,
            },
        ];
        (warnings.iter().zip(counts))
            .filter(|(_, count)| *count > 0)
            .map(|(warning, _)| warning.to_string())
            .collect()
    }
}

/// Lists the EMG channels of a capture. Every whole packet counts, and nothing stands in for a
/// lost one.
///
/// # Errors
/// Where there is no packet of EMG, or the rate that was given is impossible.
pub fn inspect(
    bytes: &[u8],
    device: Device,
    options: &ReadOptions,
) -> Result<Summary, CaptureError> {
    let found = match device {
        Device::Cyton | Device::CytonDaisy => counted::cyton(bytes, device == Device::CytonDaisy),
        Device::Chords => counted::chords(bytes),
        Device::Myo => myo::read(bytes),
    };
    let (tally, usual_rate_hz) = found.ok_or(CaptureError::NoPacket(device))?;
    let sample_rate_hz = options.sample_rate_hz.unwrap_or(usual_rate_hz.into());
    Recording::check_rate(sample_rate_hz).map_err(|error| CaptureError::Rate(error.into()))?;
    let summarise = |(number, total): (usize, &Total)| ChannelSummary {
        name: format!("EMG {number}"),
        unit: "counts".to_owned(),
        kind: ChannelKind::Emg,
        sample_rate_hz,
        samples: total.samples,
        sum: total.sum as f64,
        missing_samples: 0,
    };
    Ok(Summary {
        channels: (1..).zip(&tally.channels).map(summarise).collect(),
        is_rate_guessed: device == Device::Chords && options.sample_rate_hz.is_none(),
        warnings: tally.warnings(),
    })
}
