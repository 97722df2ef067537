//! The field's usual baseline: the time-domain features of Hudgins et al. 1993, and LDA.

use faer::{Mat, Side, linalg::solvers::Solve};
use ndarray::{ArrayView2, s};

use crate::{scores::Decided, support::File};

const WINDOW_S: f64 = 0.2;

/// Of each channel: the mean absolute value, the waveform length, the zero crossings and the
/// changes of slope.
fn features(window: ArrayView2<'_, f32>) -> Vec<f64> {
    let of_channel = |values: Vec<f32>| {
        let slopes: Vec<f32> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let size = |values: &[f32]| {
            values
                .iter()
                .map(|value| f64::from(value.abs()))
                .sum::<f64>()
        };
        let crossings = |values: &[f32]| {
            values
                .windows(2)
                .filter(|pair| pair[0] * pair[1] < 0.0)
                .count() as f64
        };
        [
            size(&values) / values.len() as f64,
            size(&slopes),
            crossings(&values),
            crossings(&slopes),
        ]
    };
    window
        .columns()
        .into_iter()
        .flat_map(|column| of_channel(column.to_vec()))
        .collect()
}

/// The last sample and the features of a window at each of the pipeline's steps.
fn windows(file: &File) -> Vec<(usize, Vec<f64>)> {
    let (montage, emg) = (file.recording.montage(), file.recording.emg());
    let (length, stride) = (montage.samples_in(WINDOW_S), montage.packet_samples());
    let ends = (stride..=emg.nrows())
        .step_by(stride)
        .filter(|&end| end >= length);
    ends.map(|end| (end - 1, features(emg.slice(s![end - length..end, ..]))))
        .collect()
}

/// Learns from the scored windows of `train`, with equal priors, and decides those of `test`.
pub fn decisions(train: &File, test: &File) -> Vec<Decided> {
    let mut learnt = windows(train);
    learnt.retain(|(sample, _)| train.scored[*sample]);
    let label = |sample: usize| usize::from(train.labels().motions[sample]);
    let (size, class_count) = (
        learnt[0].1.len(),
        1 + learnt
            .iter()
            .map(|(sample, _)| label(*sample))
            .max()
            .unwrap_or(0),
    );
    let means = Mat::from_fn(size, class_count, |feature, class| {
        let own = learnt.iter().filter(|(sample, _)| label(*sample) == class);
        own.clone()
            .map(|(_, features)| features[feature])
            .sum::<f64>()
            / own.count() as f64
    });
    let gaps = Mat::from_fn(learnt.len(), size, |row, feature| {
        learnt[row].1[feature] - means[(feature, label(learnt[row].0))]
    });
    let covariance = gaps.transpose() * &gaps / learnt.len() as f64;
    let weights = covariance
        .llt(Side::Lower)
        .expect("features that vary")
        .solve(&means);
    let decide = |(sample, features): (usize, Vec<f64>)| {
        let score = |class: usize| {
            (0..size)
                .map(|each| weights[(each, class)] * (features[each] - 0.5 * means[(each, class)]))
                .sum::<f64>()
        };
        (
            sample,
            (0..class_count)
                .max_by(|&a, &b| score(a).total_cmp(&score(b)))
                .unwrap_or(0) as u16,
        )
    };
    windows(test).into_iter().map(decide).collect()
}
