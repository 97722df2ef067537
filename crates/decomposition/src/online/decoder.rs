//! Following trained units in a stream.

use ndarray::{ArrayView2, Axis};
use serde::{Deserialize, Serialize};

use crate::{DecoderModel, ModelError, numeric::layout::Layout, online::stream::Stream};

/// One share of the work of adapting is done in so many hops, whatever the number of grids.
const HOPS_PER_ADAPTING: usize = 4;

/// One discharge of one unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Discharge {
    /// The unit's index in the decomposition.
    pub unit: usize,
    /// When it happened, counted from the first sample pushed.
    pub sample: usize,
}

/// Detects the discharges of a [`DecoderModel`]'s units as samples arrive.
#[derive(Clone, Debug)]
pub struct Decoder {
    groups: Vec<GroupDecoder>,
    channel_count: usize,
    sample_count: usize,
    /// The group whose turn it is to adapt.
    adapting: usize,
}

impl Decoder {
    /// Starts decoding a stream with filters that stay as they are.
    ///
    /// # Errors
    /// Where the model is damaged.
    pub fn new(model: &DecoderModel) -> Result<Self, ModelError> {
        Self::start(model, false)
    }

    /// Starts decoding a stream with waveforms, filters and thresholds that follow any drift.
    ///
    /// # Errors
    /// Where the model is damaged.
    pub fn adapting(model: &DecoderModel) -> Result<Self, ModelError> {
        Self::start(model, true)
    }

    fn start(model: &DecoderModel, adapts: bool) -> Result<Self, ModelError> {
        model.check()?;
        let mut numbers = 0..;
        let groups = model.groups.iter().map(|group| {
            let units = group.units.iter();
            let numbers = units.map(|unit| unit.reported.then(|| numbers.next()).flatten());
            GroupDecoder {
                channels: group.channels.clone(),
                numbers: numbers.collect(),
                layout: group.layout,
                samples: Vec::new(),
                stream: Stream::new(group, adapts),
            }
        });
        Ok(Self {
            groups: groups.collect(),
            channel_count: model.channel_count,
            sample_count: 0,
            adapting: 0,
        })
    }

    /// The most samples that can follow a discharge before it is reported.
    pub fn delay_samples(&self) -> usize {
        let delays = self
            .groups
            .iter()
            .map(|group| group.stream.delay() * group.layout.thinning);
        delays.max().unwrap_or(0)
    }

    /// For each unit, what has lately been left in its source with all discharges cancelled, as a
    /// multiple of what was left in the calibration.
    pub fn backgrounds(&self) -> Vec<f32> {
        let all = self.groups.iter().flat_map(|group| {
            group
                .numbers
                .iter()
                .zip(group.stream.remainder().background_deviations())
        });
        all.filter_map(|(number, deviation)| number.map(|_| deviation))
            .collect()
    }

    /// Takes the next samples (by all the source's channels), already filtered by
    /// [`DecoderModel::conditioning`], and returns the discharges that have become final.
    ///
    /// Each unit's discharges come in order of time.
    ///
    /// # Panics
    /// Where the number of channels is not [`DecoderModel::channel_count`].
    pub fn push(&mut self, filtered: ArrayView2<'_, f32>) -> Vec<Discharge> {
        assert_eq!(
            filtered.ncols(),
            self.channel_count,
            "one column per channel"
        );
        let mut discharges = Vec::new();
        for sample in filtered.axis_iter(Axis(0)) {
            self.step(|channel| sample[channel], &mut discharges);
        }
        discharges
    }

    /// Ends the stream and returns the discharges that were still held back.
    pub fn finish(&mut self) -> Vec<Discharge> {
        let end = self.sample_count;
        let mut discharges = Vec::new();
        for _ in 0..self.delay_samples() {
            self.step(|_| 0.0, &mut discharges);
        }
        discharges.retain(|discharge| discharge.sample < end);
        discharges
    }

    fn step(&mut self, value_of: impl Fn(usize) -> f32, discharges: &mut Vec<Discharge>) {
        for group in &mut self.groups {
            if self.sample_count.is_multiple_of(group.layout.thinning) {
                group.step(&value_of, discharges);
            }
        }
        self.sample_count += 1;
        let period =
            |group: &GroupDecoder| HOPS_PER_ADAPTING * group.stream.hop() * group.layout.thinning;
        if self
            .groups
            .first()
            .is_some_and(|group| self.sample_count.is_multiple_of(period(group)))
        {
            self.adapt();
        }
    }

    /// Lets the next group that has any such work do a share of it.
    fn adapt(&mut self) {
        for _ in 0..self.groups.len() {
            self.adapting = (self.adapting + 1) % self.groups.len();
            if self.groups[self.adapting].stream.adapt() {
                return;
            }
        }
    }
}

#[derive(Clone, Debug)]
struct GroupDecoder {
    channels: Vec<usize>,
    /// The number under which each unit is reported, if it is.
    numbers: Vec<Option<usize>>,
    layout: Layout,
    /// The hop being gathered. Products are always of one hop, so they are always rounded alike.
    samples: Vec<f32>,
    stream: Stream,
}

impl GroupDecoder {
    fn step(&mut self, value_of: impl Fn(usize) -> f32, discharges: &mut Vec<Discharge>) {
        self.samples
            .extend(self.channels.iter().map(|&channel| value_of(channel)));
        if self.samples.len() == self.stream.hop() * self.channels.len() {
            for pick in self.stream.push(&self.samples) {
                let sample = self.layout.sample_at(pick.tick);
                discharges.extend(self.numbers[pick.unit].map(|unit| Discharge { unit, sample }));
            }
            self.samples.clear();
        }
    }
}
