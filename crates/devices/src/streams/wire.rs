//! The messages, one to each WebSocket message: a version byte, and then postcard.

use myosyn_session::{ExternalDecoder, TappedPacket};
use myosyn_signal::{Montage, Recording};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::StreamProblem;

/// Raise it with any change to a type that is sent, since a hosted page may be of another release.
const VERSION: u8 = 1;

/// What the user has asked the command for, and how that is going.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Offer {
    /// The name of the EMG stream.
    pub source: Option<String>,
    /// The decoder whose commands come in.
    pub decoder: Option<ExternalDecoder>,
    /// The names of the streams that go out.
    pub published: Vec<String>,
    /// Where commands go as OSC.
    pub osc_address: Option<String>,
    /// Whether the samples are among what goes out.
    pub publishes_emg: bool,
    /// What is wrong with the EMG stream.
    pub source_problem: Option<StreamProblem>,
    /// What is wrong with the decoder's.
    pub decoder_problem: Option<StreamProblem>,
}

/// From the command. Times are seconds on its LSL clock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ToPage {
    /// First, and whenever it changes.
    Offer(Offer),
    /// The EMG stream has started with these channels, or has ended.
    Signal(Option<Montage>),
    /// Its next samples.
    Samples {
        /// When the command took them from the stream.
        received_s: f64,
        /// Each sample's own timestamp.
        stamps_s: Vec<f64>,
        /// The samples, one after another.
        values: Vec<f32>,
    },
    /// So many of its samples are missing.
    Lost(u32),
    /// The decoder's latest sample.
    Commands {
        /// When the command took it from the stream.
        received_s: f64,
        /// Its own timestamp.
        stamp_s: f64,
        /// The two motor commands.
        commands: [f32; 2],
        /// The motion's label, if the stream has a third channel.
        motion: Option<f32>,
    },
}

/// From the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum FromPage {
    /// The packets that follow are of this source.
    Source(Montage),
    /// One packet.
    Packet {
        /// Its values are left out unless they are published.
        packet: Box<TappedPacket>,
        /// How many samples it has.
        sample_count: u32,
        /// Their timestamps, if they came from the EMG stream.
        stamps_s: Vec<f64>,
    },
}

impl Offer {
    /// Whether anything goes out.
    pub fn publishes(&self) -> bool {
        !self.published.is_empty() || self.osc_address.is_some()
    }
}

impl ToPage {
    /// Its bytes.
    pub fn encode(&self) -> Vec<u8> {
        encode(self)
    }

    /// The message in `bytes`, unless they are damaged or of another version.
    pub fn decode(bytes: &[u8]) -> Option<Self> {
        decode(bytes).filter(|message| match message {
            Self::Signal(Some(montage)) => is_sound(montage),
            _ => true,
        })
    }
}

impl FromPage {
    /// Its bytes.
    pub fn encode(&self) -> Vec<u8> {
        encode(self)
    }

    /// The message in `bytes`, unless they are damaged or of another version.
    pub fn decode(bytes: &[u8]) -> Option<Self> {
        decode(bytes).filter(|message| match message {
            Self::Source(montage) => is_sound(montage),
            Self::Packet { sample_count, .. } => (1..=1 << 16).contains(sample_count),
        })
    }
}

fn encode(message: &impl Serialize) -> Vec<u8> {
    // A vector always has room.
    postcard::to_stdvec(&(VERSION, message)).unwrap_or_default()
}

fn decode<Message: DeserializeOwned>(bytes: &[u8]) -> Option<Message> {
    postcard::from_bytes(bytes.strip_prefix(&[VERSION])?).ok()
}

fn is_sound(montage: &Montage) -> bool {
    let count = montage.channels.len();
    let mut in_grids = montage.grids.iter().flat_map(|grid| grid.channels());
    count > 0
        && Recording::check_rate(montage.sample_rate_hz).is_ok()
        && in_grids.all(|channel| channel < count)
}
