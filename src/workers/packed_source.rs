//! A source on its way to the live worker, as blobs. A recording's samples have one of their own,
//! since a long one could not be in memory twice.

use myosyn_session::Source;
use myosyn_signal::{Assessment, Labels, Montage, Recording};
use myosyn_simulator::ForearmSettings;
use ndarray::Array2;
use web_sys::Blob;

use super::{blobs, port};

type Heading = (Montage, Option<Labels>, bool, Assessment);

pub fn of_forearm(settings: &ForearmSettings) -> Vec<Blob> {
    vec![port::pack(settings)]
}

pub(super) fn of_recording(recording: &Recording) -> Vec<Blob> {
    let (montage, emg) = (recording.montage(), recording.emg());
    let heading: Heading = (
        montage.clone(),
        recording.labels().cloned(),
        recording.is_simulated(),
        Assessment::of(montage, emg),
    );
    let samples = blobs::of_samples(emg.as_slice().unwrap_or_default());
    vec![port::pack(&heading), samples]
}

/// `None` where the memory does not suffice.
pub(super) fn unpack(packed: &[Blob]) -> Option<Source> {
    let [heading, samples] = packed else {
        return port::unpack(packed.first()?).map(Source::Forearm);
    };
    let (montage, labels, simulated, assessment): Heading = port::unpack(heading)?;
    let (samples, width) = (blobs::samples_of(samples)?, montage.channels.len());
    let emg = Array2::from_shape_vec((samples.len() / width, width), samples).ok()?;
    let mut recording = Recording::new(montage, emg).ok()?.with_simulated(simulated);
    if let Some(labels) = labels {
        recording = recording.with_labels(labels).ok()?;
    }
    Some(Source::Recording(Box::new(recording), assessment))
}
