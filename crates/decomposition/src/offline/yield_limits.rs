//! Why a recording gave few units, and what would help.

use myosyn_messages::{Message, Text};
use myosyn_signal::Recording;
use ndarray::ArrayView2;

use crate::{
    Plan,
    numeric::parallel::Parallel,
    preprocessing::excerpt::{CLEAN_SIGNAL_TO_NOISE_DB, Excerpt, PIECE_S},
};

/// With this many units, nothing is said.
const ENOUGH_UNITS: usize = 20;
/// Beyond these a recording is blamed. They are rough, since units are lost gradually.
const LARGEST_CLIPPED_SHARE: f64 = 0.001;
const FEWEST_CHANNELS: usize = 40;
const FEW_CHANNELS_SLACK_DB: f32 = 5.0;
const LOWEST_RATE_HZ: f64 = 1500.0;
const SHORTEST_CONTRACTION_S: f64 = 12.0;

/// What keeps a recording from giving more units.
#[derive(Clone, Debug, PartialEq, Message)]
enum YieldLimit {
    Noise { ratio_db: f32, needed_db: f32 },
    Clipping { percent: f64 },
    Channels { count: usize },
    Rate { sample_rate_hz: f64 },
    Duration { duration_s: f64 },
    Unknown,
}

impl Plan {
    /// If `unit_count` units are few, what in the planned `recording` is to blame and what would
    /// help, as whole sentences.
    pub fn yield_warnings(&self, recording: &Recording, unit_count: usize) -> Vec<Text> {
        if unit_count >= ENOUGH_UNITS {
            return Vec::new();
        }
        // Of several grids the best is judged, since the others may lie over resting muscles.
        let (mut ratio_db, mut duration_s, mut count) = (None, 0.0_f64, 0);
        for task in (0..self.task_count()).map(|index| self.task(index, recording)) {
            count = count.max(task.samples.ncols());
            let longest_s = Some(SHORTEST_CONTRACTION_S);
            if let Some(excerpt) = Excerpt::new(
                task.samples.view(),
                &task.description,
                longest_s,
                &Parallel::default(),
            ) {
                ratio_db = Some(excerpt.signal_to_noise_db.max(ratio_db.unwrap_or(0.0)));
                duration_s = duration_s.max(excerpt.piece_indices.len() as f64 * PIECE_S);
            }
        }
        let (share, sample_rate_hz) = (
            clipped_share(recording.emg()),
            recording.montage().sample_rate_hz,
        );
        let needed_db = CLEAN_SIGNAL_TO_NOISE_DB;
        let slack_db = if count < FEWEST_CHANNELS {
            FEW_CHANNELS_SLACK_DB
        } else {
            0.0
        };
        let limits = [
            (share >= LARGEST_CLIPPED_SHARE).then_some(YieldLimit::Clipping {
                percent: 100.0 * share,
            }),
            // Clipping scatters the signal as noise does, and among few channels even the weakest
            // components hold signal.
            (ratio_db.filter(|&ratio_db| {
                ratio_db + slack_db < needed_db && share < LARGEST_CLIPPED_SHARE
            }))
            .map(|ratio_db| YieldLimit::Noise {
                ratio_db,
                needed_db,
            }),
            (count < FEWEST_CHANNELS).then_some(YieldLimit::Channels { count }),
            (sample_rate_hz < LOWEST_RATE_HZ).then_some(YieldLimit::Rate { sample_rate_hz }),
            (duration_s < SHORTEST_CONTRACTION_S).then_some(YieldLimit::Duration { duration_s }),
        ];
        let mut texts: Vec<Text> = limits.into_iter().flatten().map(Text::from).collect();
        if texts.is_empty() {
            texts.push(YieldLimit::Unknown.into());
        }
        texts
    }
}

/// The share of the samples that repeat their channel's highest or lowest value.
fn clipped_share(emg: ArrayView2<'_, f32>) -> f64 {
    let mut limits = vec![[(f32::INFINITY, 0_usize), (f32::NEG_INFINITY, 0)]; emg.ncols()];
    for sample in emg.rows() {
        for ([lowest, highest], &value) in limits.iter_mut().zip(sample) {
            for (is_beyond, (limit, repeats)) in
                [(value < lowest.0, lowest), (value > highest.0, highest)]
            {
                if is_beyond {
                    (*limit, *repeats) = (value, 0);
                } else {
                    *repeats += usize::from(value == *limit);
                }
            }
        }
    }
    let varying = limits
        .iter()
        .filter(|[lowest, highest]| highest.0 > lowest.0);
    let count: usize = varying.map(|[lowest, highest]| lowest.1 + highest.1).sum();
    count as f64 / emg.len().max(1) as f64
}
