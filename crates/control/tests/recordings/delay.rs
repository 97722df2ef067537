//! How long after a muscle starts the right decision comes.

use myosyn_signal::statistics::{median, root_mean_square};
use ndarray::s;

use crate::support::File;

/// A contraction starts when the level over this window, centred, has come this share of the way
/// from that before its cue to that of its plateau.
const WINDOW_S: f64 = 0.05;
const ONSET_SHARE: f32 = 0.25;

/// In milliseconds, for each cued motion that has an onset and is recognised before its cue ends.
pub fn delays_ms(decisions: &[(usize, u16)], file: &File) -> Vec<f32> {
    let (montage, emg) = (file.recording.montage(), file.recording.emg());
    let half = montage.samples_in(WINDOW_S) / 2;
    let level = |sample: usize| {
        root_mean_square(
            emg.slice(s![
                sample.saturating_sub(half)..emg.nrows().min(sample + half),
                ..
            ])
            .iter()
            .copied(),
        )
    };
    let cues = file.recording.labels().expect("labels").cues();
    let delay = |cue: &myosyn_signal::Cue| {
        let before = median(
            (cue.samples.start.saturating_sub(montage.samples_in(1.0))..cue.samples.start)
                .map(level),
        );
        let plateau = median(cue.samples.clone().map(level));
        let onset = cue
            .samples
            .clone()
            .find(|&sample| level(sample) > before + ONSET_SHARE * (plateau - before))?;
        let (right, _) = decisions.iter().find(|&&(sample, motion)| {
            (onset..cue.samples.end).contains(&sample) && motion == cue.motion
        })?;
        (plateau > 1.5 * before)
            .then(|| 1000.0 * (right - onset) as f32 / montage.sample_rate_hz as f32)
    };
    cues.iter()
        .filter(|cue| cue.motion != 0)
        .filter_map(delay)
        .collect()
}
