//! Bridging samples that are not numbers.

use myosyn_messages::Text;
use ndarray::{ArrayViewMut1, ArrayViewMut2};

use crate::{ReadError, warning::Warning};

/// Draws a straight line across every gap in `emg` (samples by channels), and says where.
///
/// A line adds no step for the filters to ring on. A channel that is mostly missing becomes flat,
/// so that it is left out like any dead electrode.
pub(crate) fn bridge(
    mut emg: ArrayViewMut2<'_, f32>,
    sample_rate_hz: f64,
) -> Result<Vec<Text>, ReadError> {
    let Some(first) = emg.iter().position(|value| !value.is_finite()) else {
        return Ok(Vec::new());
    };
    let (first_sample, first_channel) = (first / emg.ncols(), first % emg.ncols());
    let (mut missing_count, mut lost_count) = (0, 0);
    for mut channel in emg.columns_mut() {
        let count = channel.iter().filter(|value| !value.is_finite()).count();
        missing_count += count;
        if 2 * count > channel.len() {
            channel.fill(0.0);
            lost_count += 1;
        } else if count > 0 {
            interpolate(channel);
        }
    }
    if 2 * lost_count > emg.ncols() {
        return Err(ReadError::MostlyMissing);
    }
    Ok(vec![
        Warning::Bridged {
            missing_count,
            time_s: first_sample as f64 / sample_rate_hz,
            first_sample,
            channel: first_channel + 1,
        }
        .into(),
    ])
}

fn interpolate(mut channel: ArrayViewMut1<'_, f32>) {
    let mut start: usize = 0;
    for end in 0..=channel.len() {
        let after = channel.get(end).copied();
        if after.is_some_and(|value| !value.is_finite()) {
            continue;
        }
        let before = start.checked_sub(1).map(|index: usize| channel[index]);
        let (from, to) = (
            before.or(after).unwrap_or(0.0),
            after.or(before).unwrap_or(0.0),
        );
        for index in start..end {
            let share = (index + 1 - start) as f32 / (end + 1 - start) as f32;
            channel[index] = from * (1.0 - share) + to * share;
        }
        start = end + 1;
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{Array2, Axis, array};

    use super::*;

    #[test]
    fn gaps_become_lines_and_ends_are_held() {
        let nan = f32::NAN;
        let mut emg = array![nan, 1.0, nan, 3.0, 4.0, 5.0, f32::INFINITY].insert_axis(Axis(1));
        let warnings = bridge(emg.view_mut(), 100.0).unwrap();
        assert_eq!(emg.column(0), array![1.0, 1.0, 2.0, 3.0, 4.0, 5.0, 5.0]);
        assert!(warnings[0].to_string().contains("3 in all"), "{warnings:?}");
    }

    #[test]
    fn a_recording_of_gaps_is_refused() {
        assert_eq!(
            bridge(Array2::from_elem((9, 2), f32::NAN).view_mut(), 100.0),
            Err(ReadError::MostlyMissing)
        );
    }
}
