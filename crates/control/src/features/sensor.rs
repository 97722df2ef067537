//! Which sources are read, and their power over the last few packets.

use std::collections::VecDeque;

use myosyn_signal::{Assessment, Montage, SignalKind};
use ndarray::{Array1, ArrayView1, ArrayView2, s};
use serde::{Deserialize, Serialize};

use super::{Space, activity::BipolarChannel};

/// Beyond this many channels, a window has too few samples to say how they vary together.
const MOST_BAND_CHANNELS: usize = 16;
const FEWEST_RING_CHANNELS: usize = 4;
/// Just under 200 ms.
const RAW_WINDOW_PACKETS: usize = 3;
/// Noise does not let raw EMG repeat one value so often.
const STUCK_SAMPLES: usize = 8;

/// The sources of one calibration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sensor {
    #[serde(rename = "leads")]
    pub bipolar_channels: Vec<BipolarChannel>,
    /// The sources that did not work when it was made. A band keeps them, to know its order.
    pub dead: Vec<bool>,
    pub kind: SignalKind,
    /// Whether the sources are all the channels of a few, in order.
    is_band: bool,
    /// Added to every source's power, so that a silent one has a logarithm.
    pub floor: f32,
    /// The mean of the rectified signal over its root mean square.
    pub rectified_share: f32,
    /// During a contraction, the power of the changes from sample to sample as a share of the
    /// signal's. Calibrations of the first release did not measure it.
    #[serde(default)]
    pub roughness: Option<f32>,
    /// The evidence of hum that a contraction seldom exceeds by itself. Nor did they measure this.
    #[serde(default)]
    pub tonality: Option<f32>,
}

impl Sensor {
    /// Reads every channel of a few, and otherwise the `bipolar_channels` of the muscle synergies.
    pub fn new(
        montage: &Montage,
        assessment: &Assessment,
        bipolar_channels: &[BipolarChannel],
    ) -> Self {
        let channel_count = montage.channels.len();
        let is_band = channel_count <= MOST_BAND_CHANNELS
            && bipolar_channels
                .iter()
                .all(|bipolar| bipolar.channels().count() == 1);
        let mut sensor = Self {
            bipolar_channels: match is_band {
                true => (0..channel_count).map(BipolarChannel::plain).collect(),
                false => bipolar_channels.to_vec(),
            },
            dead: Vec::new(),
            kind: assessment.conditioning.kind,
            is_band,
            floor: 0.0,
            rectified_share: 1.0,
            roughness: None,
            tonality: None,
        };
        sensor.note_faults(assessment);
        sensor
    }

    pub fn note_faults(&mut self, assessment: &Assessment) {
        let is_dead = |bipolar: &BipolarChannel| {
            !bipolar
                .channels()
                .all(|channel| assessment.is_usable(channel))
        };
        self.dead = self.bipolar_channels.iter().map(is_dead).collect();
    }

    pub fn space(&self) -> Space {
        Space {
            source_count: self.bipolar_channels.len(),
            is_full: self.is_band && self.kind == SignalKind::Raw,
        }
    }

    /// Whether the sources could lie round the arm.
    pub fn is_ring(&self) -> bool {
        self.is_band && self.bipolar_channels.len() >= FEWEST_RING_CHANNELS
    }

    /// The sources that worked when it was made.
    pub fn live(&self) -> Vec<usize> {
        (0..self.bipolar_channels.len())
            .filter(|&source| self.dead.get(source) == Some(&false))
            .collect()
    }

    /// Whether a channel of this source has one value throughout an unfiltered `packet`.
    pub fn is_stuck(&self, source: usize, packet: ArrayView2<'_, f32>) -> bool {
        let is_constant = |channel| {
            packet
                .column(channel)
                .iter()
                .all(|&value| value == packet[[0, channel]])
        };
        self.kind == SignalKind::Raw
            && packet.nrows() >= STUCK_SAMPLES
            && self.bipolar_channels[source].channels().any(is_constant)
    }

    pub fn window_packets(&self) -> usize {
        if self.kind == SignalKind::Raw {
            RAW_WINDOW_PACKETS
        } else {
            1
        }
    }

    /// The root mean square of each source, from powers that include the floor.
    pub fn levels(&self, powers: ArrayView1<'_, f32>) -> Array1<f32> {
        (powers.slice(s![..self.bipolar_channels.len()]))
            .mapv(|power| (power - self.floor).max(0.0).sqrt())
    }

    pub fn add_floor(&self, powers: &mut Array1<f32>) {
        powers
            .slice_mut(s![..self.bipolar_channels.len()])
            .mapv_inplace(|power| power + self.floor);
    }

    pub fn is_valid(&self, channel_count: usize) -> bool {
        self.bipolar_channels
            .iter()
            .all(|bipolar| bipolar.fits(channel_count))
            && self.dead.len() == self.bipolar_channels.len()
            && self.dead.contains(&false)
            && !(self.is_band && self.bipolar_channels.len() > MOST_BAND_CHANNELS)
            && [self.floor, self.rectified_share]
                .iter()
                .chain(&self.roughness)
                .chain(&self.tonality)
                .all(|value| value.is_finite() && *value > 0.0)
    }
}

/// The last few packets of a stream.
#[derive(Clone, Debug)]
pub(crate) struct Window {
    space: Space,
    length: usize,
    packets: VecDeque<Array1<f32>>,
}

impl Window {
    pub fn new(sensor: &Sensor) -> Self {
        Self {
            space: sensor.space(),
            length: sensor.window_packets(),
            packets: VecDeque::new(),
        }
    }

    /// Takes a packet of samples by sources, and gives its own powers.
    pub fn push(&mut self, signals: ArrayView2<'_, f32>) -> ArrayView1<'_, f32> {
        self.packets.truncate(self.length - 1);
        self.packets.push_front(self.space.powers(signals));
        self.packets[0].view()
    }

    /// The powers over the window, without the floor.
    pub fn powers(&self) -> Array1<f32> {
        let sum = (self.packets.iter())
            .fold(Array1::zeros(self.space.size()), |sum, packet| sum + packet);
        sum / self.packets.len().max(1) as f32
    }

    /// What they would be after this packet.
    pub fn powers_with(&self, signals: ArrayView2<'_, f32>) -> Array1<f32> {
        let mut later = self.clone();
        later.push(signals);
        later.powers()
    }
}
