//! The parts of a calibration that motor units are fitted on, joined end to end.
//!
//! More of a posture gives hardly better waveforms, and costs time and memory while the person waits.

use std::ops::Range;

use myosyn_signal::{Cue, Labels, Montage, Recording};
use ndarray::{Array2, ArrayView2, Axis, Zip, s};

/// All motions together keep about this much, and no cue less than the shortest.
const MOTIONS_S: f64 = 52.0;
const SHORTEST_S: f64 = 1.0;
/// A long cue is sampled by spans of about this length, so that its ramps have their share.
const SPAN_S: f64 = 2.0;
/// Cuts are multiples of this apart, so that mains hum keeps its phase at 50 and at 60 Hz.
const CUT_GRAIN_S: f64 = 0.1;
/// A bare cut would look like a sharp action potential on every channel.
const FADE_S: f64 = 0.01;

/// Which spans of a labelled recording are kept.
pub struct Excerpt {
    /// Each with the sample of the excerpt at which it starts.
    spans: Vec<(Range<usize>, usize)>,
    /// In samples of the excerpt.
    pub(crate) cues: Vec<Cue>,
    pub(crate) sample_count: usize,
}

impl Excerpt {
    pub(crate) fn of(montage: &Montage, cues: Vec<Cue>) -> Self {
        let motion_samples: usize = cues
            .iter()
            .filter(|cue| cue.motion != 0)
            .map(|cue| cue.samples.len())
            .sum();
        let share = MOTIONS_S * montage.sample_rate_hz / motion_samples.max(1) as f64;
        Self::with_share(montage, cues, share)
    }

    /// Keeps a `share` of each motion's cue, and a second of each rest.
    pub fn with_share(montage: &Montage, mut cues: Vec<Cue>, share: f64) -> Self {
        let grain = CUT_GRAIN_S * montage.sample_rate_hz;
        let (mut spans, mut sample_count) = (Vec::new(), 0);
        for cue in &mut cues {
            let (length, start) = (cue.samples.len(), sample_count);
            let wanted = if cue.motion == 0 {
                0
            } else {
                (share * length as f64) as usize
            };
            let kept = wanted.max(montage.samples_in(SHORTEST_S)).min(length);
            let count = kept.div_ceil(montage.samples_in(SPAN_S));
            for index in 0..count {
                let [first, end] =
                    [index, index + 1].map(|index| cue.samples.start + length * index / count);
                let size = if kept == length {
                    end - first
                } else {
                    kept / count
                };
                let slack = end - first - size.min(end - first);
                let left_out = ((first + slack / 2 - sample_count) as f64 / grain).round() * grain;
                let from = (sample_count + left_out.round() as usize).clamp(first, first + slack);
                spans.push((from..end.min(from + size), sample_count));
                sample_count += size.min(end - from);
            }
            cue.samples = start..sample_count;
        }
        Self {
            spans,
            cues,
            sample_count,
        }
    }

    /// Where a sample of the recording lies in the excerpt, if it does.
    pub fn index_of(&self, sample: usize) -> Option<usize> {
        let (span, start) = self
            .spans
            .get(self.spans.partition_point(|(span, _)| span.end <= sample))?;
        span.contains(&sample).then(|| start + sample - span.start)
    }

    /// What is kept of some samples of the recording, with the fade that follows, if anything is.
    pub(crate) fn span(&self, samples: Range<usize>, montage: &Montage) -> Option<Range<usize>> {
        let mut places = samples.filter_map(|sample| self.index_of(sample));
        let first = places.next()?;
        Some(first..places.next_back().unwrap_or(first) + 1 + montage.samples_in(FADE_S))
    }

    /// The sample of the recording at an index in the excerpt.
    pub(crate) fn origin(&self, place: usize) -> usize {
        let index = self.spans.partition_point(|(_, start)| *start <= place);
        let (span, start) = &self.spans[index - 1];
        span.start + place - start
    }

    /// The kept spans of the recording whose cues it was made from, with their labels.
    ///
    /// # Panics
    /// Where `whole` is shorter than that.
    pub fn recording(&self, whole: &Recording) -> Option<Recording> {
        let samples = self.samples(whole.emg(), whole.montage());
        let motions =
            (self.cues.iter()).flat_map(|cue| std::iter::repeat_n(cue.motion, cue.samples.len()));
        let excerpt = Recording::new(whole.montage().clone(), samples)
            .ok()?
            .with_simulated(whole.is_simulated());
        excerpt
            .with_labels(Labels::new(motions.collect(), Vec::new()))
            .ok()
    }

    /// The same of some channels.
    pub(crate) fn samples(&self, emg: ArrayView2<'_, f32>, montage: &Montage) -> Array2<f32> {
        let fade_length = montage.samples_in(FADE_S);
        let mut samples = Array2::zeros((self.sample_count, emg.ncols()));
        let mut previous_end = 0;
        for (span, start) in &self.spans {
            let mut part = samples.slice_mut(s![*start..start + span.len(), ..]);
            part.assign(&emg.slice(s![span.clone(), ..]));
            let going_on = emg
                .slice(s![previous_end.., ..])
                .into_axis_iter(Axis(0))
                .take(fade_length);
            for (index, (sample, old)) in part.rows_mut().into_iter().zip(going_on).enumerate() {
                let share = 1.0 - index as f32 / fade_length as f32;
                Zip::from(sample)
                    .and(old)
                    .for_each(|new, old| *new += share * (old - *new));
            }
            previous_end = span.end;
        }
        samples
    }
}

#[cfg(test)]
mod tests {
    use myosyn_signal::Channel;

    use super::*;

    #[test]
    fn a_long_calibration_keeps_every_cue_and_a_short_one_every_motion_sample() {
        let montage = Montage::new(1000.0, Channel::numbered(1, ""), Vec::new());
        for (hold, kept) in [(25_000, 52_000), (5_003, 35_021)] {
            let motions: Vec<u16> = (1..=7)
                .flat_map(|label| [vec![0; 5000], vec![label; hold]].concat())
                .collect();
            let ramp = Array2::from_shape_fn((motions.len(), 1), |(sample, _)| sample as f32);
            let excerpt = Excerpt::of(&montage, Labels::new(motions.clone(), Vec::new()).cues());
            assert!(
                excerpt.sample_count.abs_diff(kept + 7000) < 40,
                "{}",
                excerpt.sample_count
            );
            let samples = excerpt
                .recording(&Recording::new(montage.clone(), ramp).unwrap())
                .unwrap();
            let mut unchanged = 0;
            for (sample, place) in
                (0..motions.len()).filter_map(|sample| Some((sample, excerpt.index_of(sample)?)))
            {
                assert!(
                    excerpt
                        .cues
                        .iter()
                        .any(|cue| cue.samples.contains(&place) && cue.motion == motions[sample])
                );
                unchanged += usize::from(samples.emg()[[place, 0]] == sample as f32);
            }
            assert!(unchanged >= excerpt.sample_count - 10 * excerpt.spans.len());
        }
    }
}
