//! Values on their way between workers, as blobs that the page can keep without reading them.

use myosyn_decomposition::Task;
use myosyn_signal::{Labels, Montage, Recording};
use ndarray::{Array2, ArrayView2};
use serde::{Serialize, de::DeserializeOwned};

use crate::Blob;

pub fn pack<T: Serialize>(value: &T) -> Blob {
    // Sized first, since growing to a large size would leave as much again behind.
    let size = postcard::experimental::serialized_size(value).unwrap_or(0);
    Blob::of_bytes(postcard::to_extend(value, Vec::with_capacity(size)).unwrap_or_default())
}

/// The samples follow as they lie in memory, since one by one they would take ten times as long.
/// That is no format to store.
fn pack_samples<T: Serialize>(heading: &T, samples: ArrayView2<'_, f32>) -> Blob {
    let heading = postcard::to_stdvec(&(heading, samples.dim())).unwrap_or_default();
    let samples = samples.as_standard_layout();
    let bytes = bytemuck::cast_slice(samples.as_slice().unwrap_or_default());
    Blob::of_bytes([&heading, bytes].concat())
}

fn unpack_samples<T: DeserializeOwned>(bytes: &[u8]) -> Option<(T, Array2<f32>)> {
    let ((heading, shape), bytes): ((T, (usize, usize)), _) =
        postcard::take_from_bytes(bytes).ok()?;
    let mut values = vec![0.0; bytes.len() / size_of::<f32>()];
    let places: &mut [u8] = bytemuck::cast_slice_mut(&mut values);
    places.copy_from_slice(&bytes[..places.len()]);
    Some((heading, Array2::from_shape_vec(shape, values).ok()?))
}

pub fn pack_repetition(repetition: &Recording) -> Blob {
    let heading = (
        repetition.montage(),
        repetition.labels(),
        repetition.is_simulated(),
    );
    pack_samples(&heading, repetition.emg())
}

pub(super) fn unpack_repetition(bytes: &[u8]) -> Option<Recording> {
    let ((montage, labels, is_simulated), emg): ((Montage, Option<Labels>, bool), _) =
        unpack_samples(bytes)?;
    let repetition = Recording::new(montage, emg)
        .ok()?
        .with_simulated(is_simulated);
    match labels {
        Some(labels) => repetition.with_labels(labels).ok(),
        None => Some(repetition),
    }
}

pub fn pack_task(task: &mut Task) -> Blob {
    let samples = std::mem::take(&mut task.samples);
    let blob = pack_samples(task, samples.view());
    task.samples = samples;
    blob
}

pub fn unpack_task(bytes: &[u8]) -> Option<Task> {
    let (mut task, samples): (Task, _) = unpack_samples(bytes)?;
    task.samples = samples;
    Some(task)
}
