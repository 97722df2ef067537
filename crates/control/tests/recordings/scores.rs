//! The two scores of daily use, and replaying with cues.

use myosyn_control::{Calibration, Pipeline, Step};
use myosyn_signal::PACKET_S;
use ndarray::Axis;

use crate::support::{File, mean};

/// A sample, and what was decided there. It stands until the next.
pub type Decided = (usize, u16);

/// In per cent.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scores {
    /// The mean over the motions of the share of their scored samples that is decided rightly.
    pub right: f64,
    /// The share of scored rest with any motion.
    pub rest_moves: f64,
    /// The share of all steps at which the hand holds.
    pub held: f64,
}

impl Scores {
    /// Over the samples from `first` on, and the motions in `labels`.
    pub fn of(decisions: &[Decided], file: &File, first: usize, labels: &[u16]) -> Self {
        let share =
            |cued: u16, wanted: &dyn Fn(u16) -> bool| percent(decisions, file, first, cued, wanted);
        let right: Vec<f64> = labels
            .iter()
            .filter_map(|&label| share(label, &|decided| decided == label))
            .collect();
        Self {
            right: mean(&right),
            rest_moves: share(0, &|decided| decided != 0).unwrap_or(0.0),
            held: 0.0,
        }
    }

    /// The same of a calibration's steps, over the recorded motions that its method can report.
    pub fn of_steps(calibration: &Calibration, steps: &[Step], file: &File, from_s: f64) -> Self {
        let first = file.recording.montage().samples_in(from_s);
        let labels: Vec<u16> = calibration
            .repertoire()
            .iter()
            .map(|motion| motion.label)
            .collect();
        let held: Vec<f64> = (steps.iter().filter(|step| step.sample >= first))
            .map(|step| 100.0 * f64::from(step.hold.is_some()))
            .collect();
        Self {
            held: mean(&held),
            ..Self::of(&decisions(steps), file, first, &labels)
        }
    }

    pub fn mean(all: &[Self]) -> Self {
        let of = |part: fn(&Self) -> f64| mean(&all.iter().map(part).collect::<Vec<_>>());
        Self {
            right: of(|each| each.right),
            rest_moves: of(|each| each.rest_moves),
            held: of(|each| each.held),
        }
    }
}

pub fn decisions(steps: &[Step]) -> Vec<Decided> {
    steps
        .iter()
        .map(|step| (step.sample, step.motion))
        .collect()
}

/// How many of the scored samples of a `cued` motion get a decision that is `wanted`, if it has any.
pub fn percent(
    decisions: &[Decided],
    file: &File,
    first: usize,
    cued: u16,
    wanted: &dyn Fn(u16) -> bool,
) -> Option<f64> {
    let (mut decisions, mut decided, mut counts) = (decisions.iter().peekable(), 0, [0_u32; 2]);
    for (sample, (&label, &scored)) in file.labels().motions.iter().zip(&file.scored).enumerate() {
        decided = decisions
            .next_if(|each| each.0 == sample)
            .map_or(decided, |each| each.1);
        if scored && label == cued && sample >= first {
            counts[usize::from(wanted(decided))] += 1;
        }
    }
    (counts != [0, 0]).then(|| 100.0 * f64::from(counts[1]) / f64::from(counts[0] + counts[1]))
}

/// Replays with the file's labels, each changed by `cue`, as a game's cues.
pub fn replay_with_cues(
    calibration: &Calibration,
    file: &File,
    mut cue: impl FnMut(usize, u16) -> u16,
) -> (Vec<Step>, Pipeline) {
    let (recording, motions) = (&file.recording, &file.labels().motions);
    let mut pipeline = Pipeline::new(calibration, recording.montage()).expect("a fit");
    let (length, emg, mut steps) = (
        recording.montage().samples_in(PACKET_S),
        recording.emg(),
        Vec::new(),
    );
    for (index, packet) in emg.axis_chunks_iter(Axis(0), length).enumerate() {
        pipeline.cue(Some(cue(index * length, motions[index * length])));
        steps.extend(pipeline.push(packet));
    }
    (steps, pipeline)
}
