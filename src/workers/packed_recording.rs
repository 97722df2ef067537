//! A recording on its way to the live worker, as blobs. Its samples have one of their own,
//! since a long one could not be in memory twice.

use myosyn_app::{Blob, worker};
use myosyn_session::Source;
use myosyn_signal::{Assessment, Labels, Montage, Recording};
use ndarray::Array2;

use super::{port, streaming};
use crate::blobs;

type Heading = (Montage, Option<Labels>, bool, Assessment);

pub(super) fn pack(recording: &Recording) -> Vec<Blob> {
    let (montage, emg) = (recording.montage(), recording.emg());
    let heading: Heading = (
        montage.clone(),
        recording.labels().cloned(),
        recording.is_simulated(),
        Assessment::of(montage, emg),
    );
    let samples = streaming::of_samples(emg.as_slice().unwrap_or_default());
    vec![worker::pack(&heading), blobs::hold(samples)]
}

/// `None` where the memory does not suffice.
pub(super) fn unpack(packed: &[Blob]) -> Option<Source> {
    let [heading, samples] = packed else {
        return None;
    };
    let (montage, labels, simulated, assessment): Heading = port::unpack(heading)?;
    let (samples, width) = (
        streaming::samples_of(&blobs::resolve(samples))?,
        montage.channels.len(),
    );
    let emg = Array2::from_shape_vec((samples.len() / width, width), samples).ok()?;
    let mut recording = Recording::new(montage, emg).ok()?.with_simulated(simulated);
    if let Some(labels) = labels {
        recording = recording.with_labels(labels).ok()?;
    }
    Some(Source::Recording(Box::new(recording), assessment))
}
