//! Recognising the same units in two recordings, by their action potentials.

use myosyn_messages::Message;

use crate::{
    DecoderModel,
    numeric::linear::{dot, product, rows},
    online::model::GroupModel,
    scoring::{self, Pair},
};

/// Units this alike are taken for the same (Martinez-Valdes et al. 2017).
pub const TRACKED_SIMILARITY: f64 = 0.8;
/// Weaker components of a mean waveform are mostly its noise.
const COMPARED_COMPONENTS: usize = 24;
/// Waveforms are compared over this time to either side of a discharge, at lags up to the same.
const REACH_S: f64 = 0.008;

/// Why two models cannot be compared.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum TrackingError {
    /// One is damaged.
    #[error(transparent)]
    Damaged(#[from] crate::ModelError),
    /// They are for different electrodes.
    Unlike,
}

/// Pairs the units of `first` (as `found`) with those of `second` (as `truth`), best first. A
/// pair's `agreement` is the correlation of their action potentials, from [`TRACKED_SIMILARITY`] up.
///
/// # Errors
/// Where a model is damaged, or the two are for different electrodes.
pub fn track(first: &DecoderModel, second: &DecoderModel) -> Result<Vec<Pair>, TrackingError> {
    first.check()?;
    second.check()?;
    let rates = first.conditioning.sample_rate_hz / second.conditioning.sample_rate_hz;
    if first.channel_count != second.channel_count || (rates - 1.0).abs() > 0.005 {
        return Err(TrackingError::Unlike);
    }
    let mut pairs = Vec::new();
    for (first_number, own) in numbered(first) {
        for (second_number, other) in numbered(second) {
            let common: Vec<usize> = own
                .channels
                .iter()
                .copied()
                .filter(|channel| other.channels.contains(channel))
                .collect();
            if 2 * common.len() < own.channels.len() {
                continue;
            }
            let [shapes, others] = [own, other].map(|group| shapes(group, own, &common));
            for (found, shape) in (first_number..).zip(&shapes) {
                let pair = |(truth, other): (usize, &Shape)| Pair {
                    found,
                    truth,
                    agreement: shape.similarity(other).into(),
                };
                pairs.extend((second_number..).zip(&others).map(pair));
            }
        }
    }
    pairs.retain(|pair| pair.agreement >= TRACKED_SIMILARITY);
    Ok(scoring::best_first(pairs))
}

/// Each group with the number of its first reported unit.
fn numbered(model: &DecoderModel) -> impl Iterator<Item = (usize, &GroupModel)> {
    model.groups.iter().scan(0, |next, group| {
        let count = group.units.iter().filter(|unit| unit.reported).count();
        Some((std::mem::replace(next, *next + count), group))
    })
}

/// The slope of a waveform, in components of equal variance. Unwhitened, any two look alike.
struct Shape {
    slopes: Vec<f32>,
    width: usize,
    centre: usize,
    reach: usize,
}

/// The shapes of a group's reported units, on the `common` channels in the components of `frame`.
fn shapes(group: &GroupModel, frame: &GroupModel, common: &[usize]) -> Vec<Shape> {
    let weights = |group: &GroupModel, most: usize| -> Vec<f32> {
        let all = group
            .channels
            .iter()
            .zip(group.basis.chunks_exact(group.width()));
        let of = |channel| {
            all.clone()
                .find(|(each, _)| *each == channel)
                .map(|(_, row)| &row[..most.min(row.len())])
        };
        common.iter().filter_map(of).flatten().copied().collect()
    };
    let (own_width, width) = (group.width(), frame.width().min(COMPARED_COMPONENTS));
    // The columns of a basis are orthogonal, so this is its inverse.
    let mut inverse = weights(group, own_width);
    for component in 0..own_width {
        let square: f32 = group.basis[component..]
            .iter()
            .step_by(own_width)
            .map(|weight| weight * weight)
            .sum();
        inverse[component..]
            .iter_mut()
            .step_by(own_width)
            .for_each(|weight| *weight /= square.max(f32::MIN_POSITIVE));
    }
    let change = product(
        rows(&inverse, own_width).transpose(),
        rows(&weights(frame, width), width),
    );
    let shape = |unit: &crate::online::model::UnitModel| {
        let values = product(
            rows(&unit.waveform.values().collect::<Vec<_>>(), own_width),
            rows(&change, width),
        );
        let later = values.iter().skip(group.layout.tap_spacing * width);
        Shape {
            slopes: later
                .zip(&values)
                .map(|(later, earlier)| later - earlier)
                .collect(),
            width,
            centre: group.layout.waveform_before,
            reach: frame.layout.samples_in(REACH_S),
        }
    };
    group
        .units
        .iter()
        .filter(|unit| unit.reported)
        .map(shape)
        .collect()
}

impl Shape {
    fn around(&self, centre: usize) -> Option<&[f32]> {
        self.slopes
            .get(centre.checked_sub(self.reach)? * self.width..(centre + self.reach) * self.width)
    }

    fn similarity(&self, other: &Self) -> f32 {
        let cosine = |centre: usize| {
            let (own, theirs) = (self.around(self.centre)?, other.around(centre)?);
            Some(dot(own, theirs) / (dot(own, own) * dot(theirs, theirs)).sqrt())
        };
        (other.centre.saturating_sub(self.reach)..=other.centre + self.reach)
            .filter_map(cosine)
            .fold(0.0, f32::max)
    }
}
