//! What the online decoder needs, in the form in which it is stored.

use myosyn_messages::english;
use myosyn_signal::Conditioning;
use serde::{Deserialize, Serialize};

use crate::{
    ModelError,
    detection::bank::{Bank, MOST_UNITS_PER_GROUP},
    learning::mixture::{DECODING_SHARE, Mixture},
    numeric::layout::Layout,
    preprocessing::whitening::Covariance,
    settings::SAMPLE_RATES_HZ,
};

/// Bounds on what a stored model may make the decoder allocate; trained models are far below.
const MOST_CHANNELS: usize = 1 << 16;
const MOST_COMPONENTS: usize = 256;

/// Everything needed to follow a decomposition's units in new samples from the same electrodes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DecoderModel {
    pub(crate) conditioning: Conditioning,
    pub(crate) channel_count: usize,
    pub(crate) groups: Vec<GroupModel>,
}

/// The units of one group of channels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct GroupModel {
    /// Indices into the source's channels.
    pub channels: Vec<usize>,
    pub layout: Layout,
    /// Channels by components.
    pub basis: Vec<f32>,
    pub units: Vec<UnitModel>,
    /// What the filters suppress. Without it they cannot adapt.
    #[serde(default)]
    pub background: Option<Covariance>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct UnitModel {
    /// Units are numbered by counting the reported ones through all groups. The others, doubtful
    /// or seen better by another grid, are only detected to be cancelled.
    pub reported: bool,
    /// The source's height from which a peak is a discharge.
    pub threshold: f32,
    /// Taps by components.
    pub filter: Quantised,
    /// The action potential, samples by components.
    pub waveform: Quantised,
    /// The whitened energy of the noise in it.
    #[serde(default)]
    pub noise: f32,
}

/// Numbers as multiples of a step, which takes a third of the room in JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Quantised {
    step: f32,
    counts: Vec<i16>,
}

impl Quantised {
    pub fn new(values: &[f32]) -> Self {
        let largest = values.iter().map(|value| value.abs()).fold(0.0, f32::max);
        let step = (largest / 9999.0).max(f32::MIN_POSITIVE);
        let counts = values.iter().map(|value| (value / step).round() as i16);
        Self {
            step,
            counts: counts.collect(),
        }
    }

    pub fn values(&self) -> impl Iterator<Item = f32> + '_ {
        self.counts
            .iter()
            .map(|&count| f32::from(count) * self.step)
    }

    fn fits(&self, count: usize) -> bool {
        self.counts.len() == count && self.values().all(f32::is_finite)
    }
}

impl DecoderModel {
    /// The filter that samples must pass before they are decoded.
    pub fn conditioning(&self) -> Conditioning {
        self.conditioning
    }

    /// The number of channels of the source, used or not.
    pub fn channel_count(&self) -> usize {
        self.channel_count
    }

    /// The indices of the channels that it reads.
    pub fn channels_in_use(&self) -> impl Iterator<Item = usize> + '_ {
        (self.groups.iter()).flat_map(|group| group.channels.iter().copied())
    }

    /// The number of units that it reports, in the order of the decomposition's units.
    pub fn unit_count(&self) -> usize {
        let units = self.groups.iter().flat_map(|group| &group.units);
        units.filter(|unit| unit.reported).count()
    }

    pub(crate) fn check(&self) -> Result<(), ModelError> {
        let rate_hz = self.conditioning.sample_rate_hz;
        ModelError::unless(
            SAMPLE_RATES_HZ.contains(&rate_hz),
            english!("model-damage-sample-rate"),
        )?;
        ModelError::unless(
            self.channel_count <= MOST_CHANNELS,
            english!("model-damage-channel-count"),
        )?;
        self.groups
            .iter()
            .try_for_each(|group| group.check(self.channel_count, rate_hz))
    }
}

impl GroupModel {
    /// Stores a mixture's units, with whether each is `reported`. `None` where it has none.
    pub fn new(
        channels: &[usize],
        mixture: &Mixture,
        reported: impl Iterator<Item = bool>,
    ) -> Option<Self> {
        let (bank, _) = mixture.bank(DECODING_SHARE)?;
        let filters = bank
            .filters
            .chunks_exact(bank.layout.tap_count * bank.width);
        let units = filters
            .zip(reported)
            .enumerate()
            .map(|(unit, (filter, reported))| UnitModel {
                reported,
                threshold: bank.thresholds[unit],
                noise: bank.noises[unit],
                filter: Quantised::new(filter),
                waveform: Quantised::new(&bank.waveforms[unit]),
            });
        Some(Self {
            channels: channels.to_vec(),
            layout: bank.layout,
            basis: mixture.excerpt.basis.clone(),
            units: units.collect(),
            background: Some(mixture.background(DECODING_SHARE)),
        })
    }

    /// The number of components.
    pub fn width(&self) -> usize {
        self.basis.len() / self.channels.len()
    }

    pub fn bank(&self) -> Bank {
        let units = || self.units.iter();
        Bank {
            layout: self.layout,
            width: self.width(),
            filters: units().flat_map(|unit| unit.filter.values()).collect(),
            waveforms: units()
                .map(|unit| unit.waveform.values().collect())
                .collect(),
            noises: units().map(|unit| unit.noise).collect(),
            thresholds: units().map(|unit| unit.threshold).collect(),
        }
    }

    fn check(&self, source_channel_count: usize, sample_rate_hz: f64) -> Result<(), ModelError> {
        let (layout, channel_count) = (&self.layout, self.channels.len());
        ModelError::unless(
            (1..=source_channel_count).contains(&channel_count)
                && self
                    .channels
                    .iter()
                    .all(|&channel| channel < source_channel_count),
            english!("model-damage-channel"),
        )?;
        layout.check(sample_rate_hz)?;
        let width = self.width();
        ModelError::unless(
            (1..=MOST_COMPONENTS).contains(&width)
                && self.basis.len() == width * channel_count
                && self.basis.iter().all(|weight| weight.is_finite()),
            english!("model-damage-weights"),
        )?;
        ModelError::unless(
            (1..=MOST_UNITS_PER_GROUP).contains(&self.units.len()),
            english!("model-damage-unit-count"),
        )?;
        ModelError::unless(
            self.background
                .iter()
                .all(|background| background.fits(width, layout)),
            english!("model-damage-background"),
        )?;
        self.units.iter().try_for_each(|unit| {
            ModelError::unless(
                unit.filter.fits(layout.tap_count * width)
                    && unit.waveform.fits(layout.waveform_length * width),
                english!("model-damage-filter"),
            )?;
            ModelError::unless(
                unit.threshold.is_finite() && unit.threshold > 0.0,
                "impossible threshold",
            )
        })
    }
}
