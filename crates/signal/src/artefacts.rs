//! Finding the moments at which working electrodes record something other than muscle.
//!
//! Motor units discharge several times a second, so every peak of EMG has others of its size nearby.
//! A pop or a tap stands alone.

use std::ops::Range;

use myosyn_messages::Text;
use ndarray::{Array2, ArrayView1, ArrayView2, Axis, s};
use serde::{Deserialize, Serialize};

use crate::{
    Conditioning, SignalKind, Sort,
    montage::samples_in,
    statistics::quantile,
    warning::{Warning, listed, numbered},
};

const WINDOW_S: f64 = 1.0 / 32.0;
/// At an armband's rate a pop is no sharper than EMG, and the start of a brisk motion looks like a tap.
const SLOWEST_HZ: f64 = 900.0;
/// A shorter signal cannot show that a peak stands alone.
const SHORTEST_S: f64 = 3.0;
/// Clean recordings reach 2.6 times their recurring peaks, where large action potentials coincide.
const PEAK_RATIO: f32 = 4.0;
/// A peak *recurs* at the height that so many windows reach in the 2 s before it, or after it. The
/// nearest 0.3 s are skipped, as they may belong to the same artefact.
const RECURRENCES: usize = 8;
const CONTEXT_WINDOWS: Range<usize> = 10..74;
/// Nothing is an artefact under twice a channel's loud windows, which spares a twitch during rest.
const LOUD_QUANTILE: f32 = 0.95;
const LOUD_RATIO: f32 = 2.0;
/// A large action potential touches the amplifier's limit for less of a window than this.
const CLIPPED_SHARE: f32 = 0.25;
/// The band-pass rings for this long after an artefact.
const RINGING_S: f32 = 0.1;
/// An artefact of more than this many times the loud windows rings for longer: by the time constant
/// of the band-pass or of a mains notch, for each further factor of e.
const LARGE_RATIO: f32 = 10.0;
const TIME_CONSTANTS_S: [f32; 2] = [0.021, 0.21];
/// A warning names no more artefacts, and no more channels of one, than this.
const MOST_NAMED: usize = 8;
const MOST_NAMED_CHANNELS: usize = 3;

/// What an [`Artefact`] looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ArtefactKind {
    /// A large, slow swing, as from a knock or a tug at the cable.
    Tap,
    /// A jump from one sample to the next, as when an electrode's contact changes.
    Pop,
    /// A stretch at the limit of the amplifier's range.
    Clipping,
}

/// A short stretch in which some channels show something other than muscle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Artefact {
    /// What it looks like.
    pub kind: ArtefactKind,
    /// Its samples, and those in which the filter still rings.
    pub samples: Range<usize>,
    /// The indices of the channels that show it, ascending.
    pub channels: Vec<usize>,
}

impl Artefact {
    /// One sentence that says where `artefacts` were, if there are any. `during` may name what the
    /// person was doing at a sample.
    pub fn warning(
        artefacts: &[Self],
        sample_rate_hz: f64,
        during: impl Fn(usize) -> Option<String>,
    ) -> Option<String> {
        let during = |sample| during(sample).map(Text::verbatim);
        Self::warning_text(artefacts, sample_rate_hz, during).map(|text| text.to_string())
    }

    /// The same, to be worded in any language.
    pub fn warning_text(
        artefacts: &[Self],
        sample_rate_hz: f64,
        during: impl Fn(usize) -> Option<Text>,
    ) -> Option<Text> {
        let describe = |artefact: &Self| {
            let Range { start, end } = artefact.samples;
            let kind = match artefact.kind {
                ArtefactKind::Tap => Warning::Tap,
                ArtefactKind::Pop => Warning::Pop,
                ArtefactKind::Clipping => Warning::Clipping,
            };
            let channels = match artefact.channels.len() {
                count @ 1..=MOST_NAMED_CHANNELS => Warning::Channels {
                    count,
                    numbers: numbered(&artefact.channels),
                },
                count => Warning::ManyChannels { count },
            };
            Text::from(Warning::ArtefactPlace {
                start_s: start as f64 / sample_rate_hz,
                end_s: end as f64 / sample_rate_hz,
                kind: kind.into(),
                channels: channels.into(),
                during: during(start).map(|motion| Warning::During { motion }.into()),
            })
        };
        let mut places: Vec<Text> = artefacts.iter().take(MOST_NAMED).map(describe).collect();
        if let count @ 1.. = artefacts.len() - places.len() {
            places.push(Warning::MoreArtefacts { count }.into());
        }
        let (count, places) = (artefacts.len(), listed(places));
        (count > 0).then(|| Warning::Artefacts { count, places }.into())
    }
}

/// What each short window of a recording holds: windows by channels.
pub(crate) struct Windows {
    length: usize,
    sample_count: usize,
    conditioning: Conditioning,
    /// The largest filtered value.
    peaks: Array2<f32>,
    /// The largest second difference of the unfiltered samples.
    jumps: Array2<f32>,
    /// How many samples repeat the channel's highest or lowest value.
    stuck_counts: Array2<f32>,
}

impl Windows {
    /// Looks at the unfiltered `emg`, whose channels lie within `limits` (lowest, highest). There is
    /// none for a signal in which artefacts cannot be told from EMG.
    pub fn of(
        emg: ArrayView2<'_, f32>,
        conditioning: Conditioning,
        [lowest, highest]: [&[f32]; 2],
    ) -> Option<Self> {
        let (rate_hz, (sample_count, width)) = (conditioning.sample_rate_hz, emg.dim());
        if conditioning.kind != SignalKind::Raw
            || rate_hz < SLOWEST_HZ
            || sample_count < samples_in(SHORTEST_S, rate_hz)
        {
            return None;
        }
        let length = samples_in(WINDOW_S, rate_hz);
        let [peaks, mut jumps, mut stuck_counts] =
            [(); 3].map(|()| Array2::zeros((sample_count.div_ceil(length), width)));
        let emg = emg.as_standard_layout();
        // As slices, so that the loops vectorise.
        let triples = emg
            .as_slice()?
            .windows(3 * width.max(1))
            .step_by(width.max(1));
        for (sample, triple) in (2..).zip(triples) {
            let [first, second, third] = [0, 1, 2].map(|row| &triple[row * width..][..width]);
            let tops = &mut jumps.row_mut(sample / length).into_slice()?[..width];
            let counts = &mut stuck_counts.row_mut(sample / length).into_slice()?[..width];
            let [lowest, highest] = [&lowest[..width], &highest[..width]];
            for channel in 0..width {
                let value = third[channel];
                let jump = (value - 2.0 * second[channel] + first[channel]).abs();
                tops[channel] = larger(tops[channel], jump);
                let is_at_limit = (value == lowest[channel]) | (value == highest[channel]);
                counts[channel] += f32::from((value == second[channel]) & is_at_limit);
            }
        }
        Some(Self {
            length,
            sample_count,
            conditioning,
            peaks,
            jumps,
            stuck_counts,
        })
    }

    /// Takes in the `filtered` samples from `first_sample` on.
    pub fn add_filtered(&mut self, first_sample: usize, filtered: ArrayView2<'_, f32>) {
        for (sample, values) in (first_sample..).zip(filtered.rows()) {
            (self.peaks.row_mut(sample / self.length))
                .zip_mut_with(&values, |peak, value| *peak = larger(*peak, value.abs()));
        }
    }

    /// How many of each channel's stuck samples lie in stretches that a good part of its `group`
    /// shares. Leaving those out loses less than leaving out the channels, unless they are long.
    pub fn shared_stuck_counts(&self, group: &[usize]) -> Vec<usize> {
        let is_shared = |counts: &ArrayView1<'_, f32>| {
            let clipped = group
                .iter()
                .filter(|&&channel| self.is_clipped(counts[channel]));
            clipped.count() >= (group.len() / 4).max(2)
        };
        let shared: Vec<_> = self
            .stuck_counts
            .rows()
            .into_iter()
            .filter(is_shared)
            .collect();
        let is_brief = 4 * shared.len() <= self.stuck_counts.nrows();
        let sum = |&channel: &usize| shared.iter().map(|counts| counts[channel] as usize).sum();
        group
            .iter()
            .map(|channel| if is_brief { sum(channel) } else { 0 })
            .collect()
    }

    /// The artefacts on these channels, in order of time and clear of each other.
    pub fn artefacts(&self, channels: impl Iterator<Item = usize>) -> Vec<Artefact> {
        let mut found: Vec<Artefact> = channels.flat_map(|each| self.on_channel(each)).collect();
        found.order_by_key(|artefact| artefact.samples.start);
        found.dedup_by(|later, earlier| {
            let overlaps = later.samples.start <= earlier.samples.end;
            if overlaps {
                earlier.samples.end = earlier.samples.end.max(later.samples.end);
                earlier.kind = earlier.kind.max(later.kind);
                earlier.channels.append(&mut later.channels);
            }
            overlaps
        });
        for Artefact { channels, .. } in &mut found {
            channels.order();
            channels.dedup();
        }
        found
    }

    fn on_channel(&self, channel: usize) -> impl Iterator<Item = Artefact> {
        let [peaks, jumps] = [&self.peaks, &self.jumps].map(|all| all.index_axis(Axis(1), channel));
        let [loud_peak, loud_jump] =
            [peaks, jumps].map(|values| quantile(values.iter().copied(), LOUD_QUANTILE));
        (0..peaks.len()).filter_map(move |window| {
            let kind = if self.is_clipped(self.stuck_counts[[window, channel]]) {
                ArtefactKind::Clipping
            } else if stands_alone(jumps, window, loud_jump) {
                ArtefactKind::Pop
            } else if stands_alone(peaks, window, loud_peak) {
                ArtefactKind::Tap
            } else {
                return None;
            };
            // A tap swells, and may have begun in the window before.
            let start = window.saturating_sub(1) * self.length;
            let end = (window + 1) * self.length + self.ringing_samples(peaks[window] / loud_peak);
            Some(Artefact {
                kind,
                samples: start..end.min(self.sample_count),
                channels: vec![channel],
            })
        })
    }

    fn is_clipped(&self, stuck_count: f32) -> bool {
        stuck_count >= CLIPPED_SHARE * self.length as f32
    }

    fn ringing_samples(&self, ratio: f32) -> usize {
        let time_constant_s = TIME_CONSTANTS_S[usize::from(self.conditioning.mains_hz.is_some())];
        let excess = (ratio / LARGE_RATIO).ln().max(0.0).min(f32::MAX.ln());
        let ringing_s = RINGING_S + time_constant_s * excess;
        samples_in(ringing_s.into(), self.conditioning.sample_rate_hz)
    }
}

/// Unlike `f32::max`, this is one vector instruction everywhere.
fn larger(first: f32, second: f32) -> f32 {
    if second > first { second } else { first }
}

fn stands_alone(values: ArrayView1<'_, f32>, window: usize, loud: f32) -> bool {
    let Range { start, end } = CONTEXT_WINDOWS;
    let recurs = |windows: Range<usize>| {
        let near = values.slice(s![windows]);
        let alike = near
            .iter()
            .filter(|&&other| PEAK_RATIO * other >= values[window]);
        alike.count() >= RECURRENCES
    };
    // A channel that is silent nearly all the time has no scale to judge by.
    loud > 0.0
        && values[window] > LOUD_RATIO * loud
        && !recurs(window.saturating_sub(end)..window.saturating_sub(start))
        && !recurs(values.len().min(window + start)..values.len().min(window + end))
}
