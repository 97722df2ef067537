//! Telling rest from contractions by the signal.

use ndarray::{ArrayView2, s};

use crate::{SignalKind, conditioning::kind_of, montage::samples_in, statistics::median};

const WINDOW_S: f64 = 0.1;
const FEWEST_WINDOWS: usize = 3;
const MOST_WINDOWS: usize = 200;
/// More labels than this are no motions.
const MOST_LABELS: usize = 256;
/// A contraction is this many times as strong as rest on some channel.
const CONTRACTION_RATIO: f32 = 2.5;
/// Two stretches of rest differ by less than this on every channel.
const REST_RATIO: f32 = 1.5;
/// One in so many channels may have a fault, and is not heeded.
const CHANNELS_PER_FAULT: usize = 32;

/// How strong the signal usually is under each label, channel by channel.
#[derive(Clone, Debug)]
pub struct LabelLevels(Vec<(u16, Vec<f32>)>);

impl LabelLevels {
    /// Of unfiltered `emg` (samples by channels), with a label for each sample. Labels that are
    /// hardly held, or have no signal at all, are left out.
    pub fn of(emg: ArrayView2<'_, f32>, sample_rate_hz: f64, labels: &[u16]) -> Self {
        let length = samples_in(WINDOW_S, sample_rate_hz).max(2);
        let (mut starts, mut first) = (Vec::<(u16, Vec<usize>)>::new(), 0);
        for run in labels[..labels.len().min(emg.nrows())].chunk_by(u16::eq) {
            let windows = (0..run.len() / length).map(|index| first + index * length);
            match starts.iter_mut().find(|(label, _)| *label == run[0]) {
                Some((_, known)) => known.extend(windows),
                None if run.len() >= length => starts.push((run[0], windows.collect())),
                None => {}
            }
            if starts.len() > MOST_LABELS {
                return Self(Vec::new());
            }
            first += run.len();
        }
        // The steps between raw samples are free of offset and drift, with no filter to run.
        let before_share = f32::from(kind_of(emg, sample_rate_hz) == SignalKind::Raw);
        let level = |start: usize, channel: usize| {
            let window = emg.slice(s![start..start + length, channel]);
            let size = |at: usize| (window[at] - before_share * window[at - 1]).abs();
            (1..length).map(size).sum::<f32>()
        };
        let mut all = Vec::new();
        for (label, starts) in starts {
            let some = starts.iter().step_by(starts.len().div_ceil(MOST_WINDOWS));
            let usual = |channel| median(some.clone().map(|&start| level(start, channel)));
            let levels: Vec<f32> = (0..emg.ncols()).map(usual).collect();
            if starts.len() >= FEWEST_WINDOWS && levels.iter().any(|&level| level > 0.0) {
                all.push((label, levels));
            }
        }
        Self(all)
    }

    /// From labels with their levels, however those were measured.
    pub fn new(levels: Vec<(u16, Vec<f32>)>) -> Self {
        Self(levels)
    }

    /// The quietest label, if `rest` is a clear contraction beside it.
    pub fn quieter_than(&self, rest: u16) -> Option<u16> {
        let (_, resting) = self.0.iter().find(|(label, _)| *label == rest)?;
        self.quietest(&|levels| is_contraction(resting, levels))
    }

    /// The label that is silent: none is quieter on any channel, and most are clear contractions.
    pub fn silent(&self) -> Option<u16> {
        self.quietest(&|levels| {
            let others = || self.0.iter().map(|(_, other)| other);
            let loud_count = others()
                .filter(|other| is_contraction(other, levels))
                .count();
            2 * loud_count >= self.0.len()
                && others().all(|other| !exceeds(levels, other, REST_RATIO))
        })
    }

    fn quietest(&self, is_eligible: &dyn Fn(&[f32]) -> bool) -> Option<u16> {
        let eligible = self.0.iter().filter(|(_, levels)| is_eligible(levels));
        let sums = eligible.map(|(label, levels)| (*label, levels.iter().sum::<f32>()));
        Some(sums.min_by(|a, b| a.1.total_cmp(&b.1))?.0)
    }
}

fn exceeds(levels: &[f32], others: &[f32], ratio: f32) -> bool {
    let pairs = levels.iter().zip(others);
    let count = pairs
        .filter(|&(level, other)| *level > ratio * other)
        .count();
    count > levels.len() / CHANNELS_PER_FAULT
}

fn is_contraction(levels: &[f32], resting: &[f32]) -> bool {
    exceeds(levels, resting, CONTRACTION_RATIO) && !exceeds(resting, levels, REST_RATIO)
}
