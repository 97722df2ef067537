//! A controller and a set of movements, found by trying the product's own controllers.

use myosyn_control::{Calibration, CalibrationSettings, Calibrator, Confusion, Method};
use myosyn_messages::Text;
use myosyn_signal::{Montage, Recording, Sort};
use myosyn_synergy::similarity::cosine;
use ndarray::Axis;
use serde::{Deserialize, Serialize};

use crate::{Capacity, rows::matrix_of};

/// What to calibrate first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// The controller.
    pub method: Method,
    /// The labels of the movements, ascending.
    pub movements: Vec<u16>,
    /// The share of its decisions that were right. The movements were chosen on the same
    /// recording, so it flatters.
    pub accuracy: f32,
}

/// Fills in the confusion and the suggestion.
pub(crate) fn advise(
    capacity: &mut Capacity,
    recording: &Recording,
    channels: &[usize],
) -> Result<(), Text> {
    let narrowed = (channels.len() < recording.emg().ncols())
        .then(|| narrowed(recording, channels))
        .transpose()?;
    let recording = narrowed.as_ref().unwrap_or(recording);
    let all = calibrate(recording, &capacity.movements)?;
    let Some(validation) = all.validation(Method::Pattern) else {
        return Ok(());
    };
    let movements = distinct_movements(capacity, &validation.confusion);
    capacity.confusion = Some(validation.confusion.clone());
    if !movements.is_empty() {
        let tried = calibrate(recording, &movements)?;
        capacity.suggestion = tried.recommended().and_then(|method| {
            let accuracy = tried.validation(method)?.confusion.accuracy();
            Some(Suggestion {
                method,
                movements,
                accuracy,
            })
        });
    }
    Ok(())
}

fn calibrate(recording: &Recording, movements: &[u16]) -> Result<Calibration, Text> {
    let labels = recording
        .labels()
        .into_iter()
        .flat_map(|labels| &labels.motions);
    let has_others = labels
        .into_iter()
        .any(|label| *label != 0 && !movements.contains(label));
    let part = has_others
        .then(|| recording.with_only(movements))
        .transpose()?;
    Ok(Calibrator::new(
        part.as_ref().unwrap_or(recording),
        &CalibrationSettings::default(),
    )?
    .muscles_only())
}

fn narrowed(
    recording: &Recording,
    channels: &[usize],
) -> Result<Recording, myosyn_signal::RecordingError> {
    let whole = recording.montage();
    let mut grids = whole.grids.clone();
    for place in grids
        .iter_mut()
        .flat_map(|grid| grid.columns.iter_mut().flatten())
    {
        *place = place.and_then(|old| channels.iter().position(|&kept| kept == old));
    }
    let kept = channels
        .iter()
        .map(|&index| whole.channels[index].clone())
        .collect();
    Recording::new(
        Montage::new(whole.sample_rate_hz, kept, grids),
        recording.emg().select(Axis(1), channels),
    )?
    .with_simulated(recording.is_simulated())
    .with_labels(recording.labels().cloned().unwrap_or_default())
}

/// At most one movement for each synergy. Each in turn is the one that is best recognised and
/// least like those before it, of the ones that are mistaken neither for them nor for rest.
fn distinct_movements(capacity: &Capacity, confusion: &Confusion) -> Vec<u16> {
    let (features, labels) = (matrix_of(&capacity.features), &capacity.movements);
    let mut picked: Vec<usize> = Vec::new();
    while picked.len() < capacity.synergies.count {
        let is_free = |&index: &usize| {
            let mut rivals = picked.iter().map(|&other| labels[other]).chain([0]);
            !picked.contains(&index)
                && !rivals.any(|rival| confusion.confuses(labels[index], rival))
        };
        let merit = |index: usize| {
            let likenesses = picked
                .iter()
                .map(|&other| cosine(features.column(index), features.column(other)));
            let recognised = confusion.share(labels[index], labels[index]).unwrap_or(0.0);
            recognised * (1.0 - likenesses.fold(0.0, f32::max))
        };
        let Some(best) = (0..labels.len())
            .filter(is_free)
            .max_by(|&a, &b| merit(a).total_cmp(&merit(b)))
        else {
            break;
        };
        picked.push(best);
    }
    picked.order();
    picked.into_iter().map(|index| labels[index]).collect()
}
