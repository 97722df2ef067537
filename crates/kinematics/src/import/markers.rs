//! From markers as they were seen to fingertips in the palm's frame, as in the paper's 2.3.1.3.

use glam::{Mat3, Vec3};
use myosyn_messages::Text;

use crate::{ImportError, warning::Warning};

/// The gaps that have been bridged.
#[derive(Default)]
pub(super) struct Gaps {
    sample_count: usize,
    longest_s: f64,
}

impl Gaps {
    /// Fills each NaN on the straight line in time between its neighbours, or at either end with
    /// the nearest value. Where there is none, nothing is left.
    pub fn bridge(&mut self, times_s: &[f64], mut values: Vec<f32>) -> Vec<f32> {
        let seen: Vec<usize> = (0..values.len())
            .filter(|&at| !values[at].is_nan())
            .collect();
        if seen.is_empty() {
            return Vec::new();
        }
        for index in 0..values.len() {
            if !values[index].is_nan() {
                continue;
            }
            let next = seen.partition_point(|&at| at < index);
            let [before, after] = [next.max(1) - 1, next.min(seen.len() - 1)].map(|at| seen[at]);
            let gap_s = times_s[after.max(index)] - times_s[before.min(index)];
            let share = ((times_s[index] - times_s[before]) / gap_s) as f32;
            values[index] = values[before] + (values[after] - values[before]) * share;
            self.sample_count += 1;
            self.longest_s = self.longest_s.max(gap_s);
        }
        values
    }

    /// The same for a marker, which trackers also put at the origin while it is hidden.
    pub fn bridge_marker(&mut self, times_s: &[f64], axes: [Vec<f32>; 3]) -> Vec<Vec3> {
        let position = |index: usize| Vec3::from(axes.each_ref().map(|axis| axis[index]));
        let is_fixed = (0..times_s.len()).all(|index| position(index) == Vec3::ZERO);
        let is_hidden = |position: Vec3| position.is_nan() || (position == Vec3::ZERO && !is_fixed);
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let positions = (0..times_s.len()).map(position);
            let seen = positions.map(|position| {
                if is_hidden(position) {
                    f32::NAN
                } else {
                    position[axis]
                }
            });
            self.bridge(times_s, seen.collect())
        });
        (0..x.len())
            .map(|at| Vec3::new(x[at], y[at], z[at]))
            .collect()
    }

    pub fn warning(&self) -> Option<Text> {
        (self.sample_count > 0).then(|| {
            Warning::Interpolated {
                count: self.sample_count,
                longest_s: self.longest_s,
            }
            .into()
        })
    }
}

/// Moves `tips` into the frame of the palm's triangle: from the middle of its base, x runs to the
/// thumb's side and z towards its top.
pub(super) fn into_palm_frame(
    tips: &mut [Vec<Vec3>],
    [thumb_side, little_side, top]: &[Vec<Vec3>; 3],
) -> Result<(), ImportError> {
    if [thumb_side, little_side, top]
        .into_iter()
        .any(Vec::is_empty)
    {
        return Err(ImportError::NoPalm);
    }
    for (index, &top) in top.iter().enumerate() {
        let origin = thumb_side[index].midpoint(little_side[index]);
        let x = (thumb_side[index] - origin).normalize_or_zero();
        let across = (top - origin).normalize_or_zero().cross(x);
        // Within a few degrees of a line, a marker's jitter would spin the frame.
        if across.length() < 0.05 {
            return Err(ImportError::NoPalm);
        }
        let y = across.normalize();
        let to_palm = Mat3::from_cols(x, y, x.cross(y)).transpose();
        for position in tips.iter_mut().filter_map(|path| path.get_mut(index)) {
            *position = to_palm * (*position - origin);
        }
    }
    Ok(())
}
