//! Action potentials stored compactly, and the sum of those still under way.

use std::array::from_fn;

use ndarray::{Array2, ArrayView2, Axis, s};

/// Weights are stored and summed in groups of this many.
const GROUP_WIDTH: usize = 8;
/// Samples at either end that stay below this on a whole group are dropped. What is lost over all
/// units together stays well under the noise of an electrode.
const NEGLIGIBLE_UV: f32 = 0.5;

/// One unit's action potential on one group of weights.
#[derive(Clone)]
struct Patch {
    group: usize,
    first_sample: usize,
    uv_per_count: f32,
    sample_count: usize,
}

/// One unit's action potential, as weights of [`Patterns`](crate::patterns::Patterns).
#[derive(Clone)]
pub(crate) struct Waveform {
    patches: Vec<Patch>,
    /// Patch after patch and sample by sample, with one sample of zeros before and after each.
    /// Sixteen bits halve the memory traffic.
    counts: Vec<[i16; GROUP_WIDTH]>,
    sample_count: usize,
}

impl Waveform {
    /// Stores `potential_uv` (samples by weights).
    pub(crate) fn new(potential_uv: ArrayView2<'_, f32>) -> Self {
        let mut patches = Vec::new();
        let mut counts = vec![[0; GROUP_WIDTH]];
        for (group, part) in (potential_uv.axis_chunks_iter(Axis(1), GROUP_WIDTH)).enumerate() {
            let peaks_uv: Vec<f32> = (part.rows().into_iter())
                .map(|sample| sample.fold(0.0, |peak, value| value.abs().max(peak)))
                .collect();
            let matters = |&peak_uv: &f32| peak_uv > NEGLIGIBLE_UV;
            let Some((first_sample, last_sample)) =
                (peaks_uv.iter().position(matters)).zip(peaks_uv.iter().rposition(matters))
            else {
                continue;
            };
            let uv_per_count = peaks_uv.iter().copied().fold(0.0, f32::max) / f32::from(i16::MAX);
            let sample_counts = |sample: usize| {
                let values_uv = part.row(sample);
                from_fn(|at| values_uv.get(at).map_or(0, |uv| (uv / uv_per_count) as i16))
            };
            counts.extend((first_sample..=last_sample).map(sample_counts));
            counts.push([0; GROUP_WIDTH]);
            patches.push(Patch {
                group,
                first_sample,
                uv_per_count,
                sample_count: last_sample - first_sample + 2,
            });
        }
        counts.shrink_to_fit();
        Self {
            patches,
            counts,
            sample_count: potential_uv.nrows() + 1,
        }
    }
}

/// The muscles' potential over the present frame and as far ahead as any discharge reaches.
#[derive(Clone)]
pub(crate) struct Superposition {
    /// Each group of weights, sample by sample.
    groups: Vec<Vec<[f32; GROUP_WIDTH]>>,
    weight_count: usize,
    frame_samples: usize,
}

impl Superposition {
    pub(crate) fn new(weight_count: usize, frame_samples: usize, waveforms: &[Waveform]) -> Self {
        let longest = waveforms.iter().map(|waveform| waveform.sample_count).max();
        let sums = vec![[0.0; GROUP_WIDTH]; frame_samples + longest.unwrap_or(0)];
        Self {
            groups: vec![sums; weight_count.div_ceil(GROUP_WIDTH)],
            weight_count,
            frame_samples,
        }
    }

    /// Lengthens the sums, if need be, to take this waveform.
    pub(crate) fn make_room_for(&mut self, waveform: &Waveform) {
        for sums in &mut self.groups {
            sums.resize(
                sums.len().max(self.frame_samples + waveform.sample_count),
                [0.0; GROUP_WIDTH],
            );
        }
    }

    /// Adds a discharge that comes `delay` samples into the frame.
    ///
    /// Neurons do not keep to the amplifier's clock. Rounding the delay would make every discharge
    /// of a unit identical, and decomposition easier than it is.
    pub(crate) fn add(&mut self, waveform: &Waveform, delay: f32) {
        let whole = delay as usize;
        let fraction = delay - whole as f32;
        let mut counts = &waveform.counts[..];
        for patch in &waveform.patches {
            let late = patch.uv_per_count * fraction;
            let early = patch.uv_per_count - late;
            let sums = self.groups[patch.group][whole + patch.first_sample..].as_flattened_mut();
            let previous = counts[..patch.sample_count].as_flattened();
            let pairs = counts[1..].as_flattened().iter().zip(previous);
            for (sum, (&present, &previous)) in sums.iter_mut().zip(pairs) {
                *sum += early * f32::from(present) + late * f32::from(previous);
            }
            counts = &counts[patch.sample_count..];
        }
    }

    /// Returns the present frame (samples by weights) and moves on to the next.
    pub(crate) fn take_frame(&mut self) -> Array2<f32> {
        let width = self.groups.len() * GROUP_WIDTH;
        let mut frame = Array2::zeros((self.frame_samples, width));
        for (sample, row) in frame.rows_mut().into_iter().enumerate() {
            let (parts, _) = row.into_slice().unwrap_or_default().as_chunks_mut();
            for (part, sums) in parts.iter_mut().zip(&self.groups) {
                *part = sums[sample];
            }
        }
        for sums in &mut self.groups {
            let kept = sums.len() - self.frame_samples;
            sums.copy_within(self.frame_samples.., 0);
            sums[kept..].fill([0.0; GROUP_WIDTH]);
        }
        frame.slice_move(s![.., ..self.weight_count])
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{array, concatenate};

    use super::*;
    use crate::{
        Preset, action_potential::ActionPotentials, anatomy::Anatomy, conductor::Conductor,
        electrodes::Electrodes,
    };

    #[test]
    fn a_discharge_between_samples_is_interpolated_and_runs_into_the_next_frame() {
        let waveform = Waveform::new(array![[0.0], [100.0], [-40.0]].view());
        let mut sum = Superposition::new(1, 3, std::slice::from_ref(&waveform));
        sum.add(&waveform, 1.25);
        let samples_uv = concatenate![Axis(0), sum.take_frame(), sum.take_frame()];
        let exact_uv = array![[0.0], [0.0], [75.0], [-5.0], [-10.0], [0.0]];
        assert!((samples_uv - exact_uv).iter().all(|uv| uv.abs() < 0.01));
    }

    #[test]
    fn what_storage_drops_is_far_under_the_noise() {
        const RATE_HZ: f32 = 15.0;
        let Anatomy { limb, units } = Anatomy::new(1);
        let electrodes = Electrodes::new(Preset::Grids, &limb);
        let potentials = ActionPotentials::new(Conductor::new(&limb, 2.0), &electrodes);
        let lost_energy: f32 = (units.iter().map(|unit| potentials.of(unit)))
            .map(|exact| {
                let waveform = Waveform::new(exact.view());
                let mut sum =
                    Superposition::new(192, exact.nrows(), std::slice::from_ref(&waveform));
                sum.add(&waveform, 0.0);
                (sum.take_frame() - exact).pow2().sum()
            })
            .sum();
        let lost_rms_uv = (lost_energy * RATE_HZ / 2048.0 / 192.0).sqrt();
        assert!(lost_rms_uv < 1.0, "{lost_rms_uv}");
    }
}
