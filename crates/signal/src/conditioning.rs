//! The causal filter that every signal passes first, and how it is chosen for a source.

use myosyn_messages::Text;
use ndarray::{Array2, ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{
    Artefact, Cascade, ChannelQuality, Montage, butterworth, mains, quality,
    statistics::{mean, median, quantile},
};

const BAND_HZ: [f64; 2] = [20.0, 500.0];
/// A corner nearer than this to half the rate is left out: there is nothing above it to remove.
const HIGHEST_CORNER_SHARE: f64 = 0.45;
/// No device samples raw EMG more slowly than this.
const SLOWEST_RAW_HZ: f64 = 80.0;
const NOTCH_WIDTH_HZ: f64 = 1.5;
const NOTCHED_HARMONICS: usize = 3;
/// Far beyond any amplifier's range in any unit. Sums of the squares of larger values overflow.
const LARGEST_SAMPLE: f32 = 1e11;

/// What a source's samples are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SignalKind {
    /// The voltage at the electrodes.
    Raw,
    /// Already rectified and smoothed by the electrode, so a band-pass would destroy it.
    Envelope,
}

/// The filter for one source. Stored with whatever was trained on its output.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conditioning {
    /// The source's rate.
    pub sample_rate_hz: f64,
    /// Raw signals pass a fourth-order 20-500 Hz Butterworth band; envelopes pass unchanged.
    pub kind: SignalKind,
    /// The mains frequency, notched with two more harmonics, where hum was found.
    pub mains_hz: Option<f64>,
}

impl Conditioning {
    /// The filter for raw EMG.
    pub fn raw(sample_rate_hz: f64, mains_hz: Option<f64>) -> Self {
        Self {
            sample_rate_hz,
            kind: SignalKind::Raw,
            mains_hz,
        }
    }

    /// Whether the band has its upper corner, which is left out too near the Nyquist frequency.
    pub fn has_low_pass(&self) -> bool {
        self.kind == SignalKind::Raw && BAND_HZ[1] < HIGHEST_CORNER_SHARE * self.sample_rate_hz
    }

    /// Starts filtering a stream.
    pub fn start(&self, channel_count: usize) -> Conditioner {
        let rate_hz = self.sample_rate_hz;
        let fits = |frequency_hz: &f64| {
            *frequency_hz > 0.0 && *frequency_hz < HIGHEST_CORNER_SHARE * rate_hz
        };
        let mut sections = Vec::new();
        if self.kind == SignalKind::Raw {
            sections.extend(butterworth::high_pass(
                BAND_HZ[0].min(rate_hz / 5.0),
                rate_hz,
            ));
            if self.has_low_pass() {
                sections.extend(butterworth::low_pass(BAND_HZ[1], rate_hz));
            }
            let lines_hz = (1..=NOTCHED_HARMONICS)
                .filter_map(|harmonic| Some(self.mains_hz? * harmonic as f64));
            sections.extend(
                lines_hz
                    .filter(fits)
                    .map(|line_hz| butterworth::notch(line_hz, NOTCH_WIDTH_HZ, rate_hz)),
            );
        }
        Conditioner {
            cascade: Cascade::new(sections, channel_count),
            started: false,
        }
    }

    /// Filters a whole recording (samples by channels), exactly as a stream would be.
    pub fn apply(&self, emg: ArrayView2<'_, f32>) -> Array2<f32> {
        self.start(emg.ncols()).filter(emg)
    }
}

/// A [`Conditioning`] under way on a stream.
#[derive(Clone, Debug)]
pub struct Conditioner {
    cascade: Cascade,
    started: bool,
}

impl Conditioner {
    /// Filters the next packet (samples by channels).
    ///
    /// # Panics
    /// Where the number of channels is not the one it was started with.
    pub fn filter(&mut self, packet: ArrayView2<'_, f32>) -> Array2<f32> {
        let mut filtered = packet.as_standard_layout().into_owned();
        filtered.mapv_inplace(|value| value.clamp(-LARGEST_SAMPLE, LARGEST_SAMPLE));
        if !self.started && !packet.is_empty() {
            self.cascade.settle_at(filtered.row(0).iter().copied());
            self.started = true;
        }
        self.cascade.filter(filtered.view_mut());
        filtered
    }
}

/// What a look at a source's samples finds: the filter it needs and the state of each channel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assessment {
    /// The filter to use.
    pub conditioning: Conditioning,
    /// One entry per channel.
    pub channels: Vec<ChannelQuality>,
    /// The pops, taps and clipped stretches on the channels that work, in order of time. They are
    /// looked for in raw EMG of at least 900 Hz and 3 s.
    #[serde(default)]
    pub artefacts: Vec<Artefact>,
}

impl Assessment {
    /// Assesses unfiltered, finite `emg` (samples by the channels of `montage`).
    pub fn of(montage: &Montage, emg: ArrayView2<'_, f32>) -> Self {
        let sample_rate_hz = montage.sample_rate_hz;
        let kind = kind_of(emg, sample_rate_hz);
        let hum = (kind == SignalKind::Raw)
            .then(|| mains::detect(emg, sample_rate_hz))
            .flatten();
        let mains_hz = hum.as_ref().map(|hum| hum.frequency_hz);
        let conditioning = Conditioning {
            sample_rate_hz,
            kind,
            mains_hz,
        };
        let (channels, artefacts) = quality::assess(
            montage,
            emg,
            &conditioning,
            hum.as_ref().map(|hum| &hum.rms[..]),
        );
        Self {
            conditioning,
            channels,
            artefacts,
        }
    }

    /// Whether a channel has no fault.
    pub fn is_usable(&self, channel_index: usize) -> bool {
        self.channels
            .get(channel_index)
            .is_some_and(|channel| channel.fault.is_none())
    }

    /// How many channels have no fault.
    pub fn usable_count(&self) -> usize {
        self.channels
            .iter()
            .filter(|channel| channel.fault.is_none())
            .count()
    }

    /// One sentence per kind of fault, naming its channels (counted from 1) and the remedy.
    pub fn warnings(&self) -> Vec<String> {
        Text::all_in_english(&self.warning_texts())
    }

    /// The same, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        quality::warnings(&self.channels)
    }
}

/// An envelope is never negative, is smooth, and rises further above its median than it falls
/// below. Raw counts with an offset are never negative either, but swing both ways.
pub(crate) fn kind_of(emg: ArrayView2<'_, f32>, sample_rate_hz: f64) -> SignalKind {
    if emg.nrows() < 2 || emg.iter().any(|&value| value < 0.0) {
        return SignalKind::Raw;
    }
    if sample_rate_hz < SLOWEST_RAW_HZ {
        return SignalKind::Envelope;
    }
    let lag = crate::montage::samples_in(0.01, sample_rate_hz);
    let looks_like_envelope = |channel: &ndarray::ArrayView1<'_, f32>| {
        let values = || channel.iter().copied();
        let (low, middle, high) = (
            quantile(values(), 0.01),
            median(values()),
            quantile(values(), 0.99),
        );
        let spread = mean(values().map(|value| (value - middle).abs()));
        let change = mean(values().zip(values().skip(lag)).map(|(a, b)| (a - b).abs()));
        low < high - low && change < 0.5 * spread
    };
    let envelope_count = emg.axis_iter(Axis(1)).filter(looks_like_envelope).count();
    if 2 * envelope_count > emg.ncols() {
        SignalKind::Envelope
    } else {
        SignalKind::Raw
    }
}
