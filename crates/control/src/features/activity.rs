//! Activity: the smoothed level of each source, once per packet.

use myosyn_decomposition::{Discharge, Unit};
use myosyn_signal::{Assessment, Cascade, Conditioning, Grid, Montage, Recording, SignalKind};
use ndarray::{Array1, Array2, ArrayView2, Axis, s};
use serde::{Deserialize, Serialize};

/// Equal to a 400 ms Hann window (Capsi-Morales et al. 2025).
const SMOOTHING_HZ: f64 = 2.5;
/// From this width on, a grid's neighbouring columns say much the same, so every other one is used.
const WIDE_GRID_COLUMNS: usize = 4;

/// Rectifies and low-passes a stream at 2.5 Hz.
#[derive(Clone, Debug)]
pub struct Smoother(Cascade);

impl Smoother {
    /// Starts from silence.
    pub fn new(sample_rate_hz: f64, source_count: usize) -> Self {
        Self(Cascade::low_pass(
            SMOOTHING_HZ,
            sample_rate_hz,
            source_count,
        ))
    }

    /// The slower smoothing of Furui et al. 2019: second order, at 1 Hz.
    pub(crate) fn slow(sample_rate_hz: f64, source_count: usize) -> Self {
        Self(Cascade::second_order_low_pass(
            1.0,
            sample_rate_hz,
            source_count,
        ))
    }

    /// The level of each source after the next `samples` (by sources).
    ///
    /// # Panics
    /// Where there are no samples, or not one column per source.
    pub fn level(&mut self, mut samples: Array2<f32>) -> Array1<f32> {
        samples.mapv_inplace(f32::abs);
        self.0.filter(samples.view_mut());
        samples.slice(s![-1, ..]).mapv(|level| level.max(0.0))
    }
}

/// One muscle source: a channel, less its neighbour along the fibres where the layout is known.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BipolarChannel {
    channel: usize,
    reference: Option<usize>,
}

impl BipolarChannel {
    /// 16 bipolar channels from an 8 x 8 grid, and every working channel that is in no grid.
    pub(crate) fn choose(montage: &Montage, assessment: &Assessment) -> Vec<Self> {
        let mut bipolar_channels = Vec::new();
        let mut paired = vec![false; montage.channels.len()];
        // The difference of two envelopes is not the envelope of a difference.
        let raw = assessment.conditioning.kind == SignalKind::Raw;
        for grid in montage.grids.iter().filter(|_| raw) {
            let pairs = Self::of_grid(grid, assessment);
            grid.channels()
                .for_each(|channel| paired[channel] = !pairs.is_empty());
            bipolar_channels.extend(pairs);
        }
        let loose =
            (0..paired.len()).filter(|&index| !paired[index] && assessment.is_usable(index));
        bipolar_channels.extend(loose.map(Self::plain));
        bipolar_channels
    }

    pub(crate) fn plain(channel: usize) -> Self {
        Self {
            channel,
            reference: None,
        }
    }

    /// The channel by which people know it.
    pub(crate) fn channel(&self) -> usize {
        self.channel
    }

    fn of_grid(grid: &Grid, assessment: &Assessment) -> Vec<Self> {
        let pair = |column: &Vec<Option<usize>>, row: usize| {
            let at = |row: usize| (*column.get(row)?).filter(|&index| assessment.is_usable(index));
            Some(Self {
                channel: at(row)?,
                reference: Some(at(row + 1)?),
            })
        };
        let band_width = 1 + usize::from(grid.columns.len() >= WIDE_GRID_COLUMNS);
        let bands = grid.columns.chunks(band_width).flat_map(|band| {
            let rows = (0..grid.row_count()).step_by(2);
            rows.filter_map(|row| band.iter().find_map(|column| pair(column, row)))
        });
        bands.collect()
    }

    pub(crate) fn channels(&self) -> impl Iterator<Item = usize> {
        [self.channel].into_iter().chain(self.reference)
    }

    pub(crate) fn fits(&self, channel_count: usize) -> bool {
        self.channel.max(self.reference.unwrap_or(0)) < channel_count
    }
}

/// The signal of each bipolar channel, from filtered samples by channels.
pub(crate) fn bipolar_signals(
    bipolar_channels: &[BipolarChannel],
    filtered: ArrayView2<'_, f32>,
) -> Array2<f32> {
    Array2::from_shape_fn(
        (filtered.nrows(), bipolar_channels.len()),
        |(sample, bipolar)| {
            let BipolarChannel { channel, reference } = bipolar_channels[bipolar];
            filtered[[sample, channel]] - reference.map_or(0.0, |other| filtered[[sample, other]])
        },
    )
}

/// One packet of pulses whose smoothed level is a rate in Hz.
///
/// The decoder reports some discharges a packet late. They count from this packet's start, an
/// error far inside the smoothing window.
pub(crate) fn pulses(
    discharges: &[Discharge],
    first_sample: usize,
    montage: &Montage,
    unit_count: usize,
) -> Array2<f32> {
    let length = montage.packet_samples();
    let mut pulses = Array2::zeros((length, unit_count));
    for discharge in discharges {
        let row = discharge
            .sample
            .saturating_sub(first_sample)
            .min(length - 1);
        pulses[[row, discharge.unit]] += montage.sample_rate_hz as f32;
    }
    pulses
}

/// Steps by sources: `signals` makes each whole packet's, given its first sample and its
/// filtered EMG.
pub(crate) fn over_recording(
    recording: &Recording,
    conditioning: Conditioning,
    source_count: usize,
    mut signals: impl FnMut(usize, ArrayView2<'_, f32>) -> Array2<f32>,
) -> Array2<f32> {
    let (montage, emg) = (recording.montage(), recording.emg());
    let length = montage.packet_samples();
    let mut conditioner = conditioning.start(emg.ncols());
    let mut smoother = Smoother::new(montage.sample_rate_hz, source_count);
    let mut activity = Array2::zeros((emg.nrows() / length, source_count));
    let packets = emg.axis_chunks_iter(Axis(0), length).enumerate();
    for (mut row, (step, packet)) in activity.rows_mut().into_iter().zip(packets) {
        let filtered = conditioner.filter(packet);
        row.assign(&smoother.level(signals(step * length, filtered.view())));
    }
    activity
}

/// The envelopes from which muscle synergies are taken: packets by bipolar channels.
pub fn muscle_envelopes(recording: &Recording, assessment: &Assessment) -> Array2<f32> {
    let bipolar_channels = BipolarChannel::choose(recording.montage(), assessment);
    over_recording(
        recording,
        assessment.conditioning,
        bipolar_channels.len(),
        |_, filtered| bipolar_signals(&bipolar_channels, filtered),
    )
}

/// The channel by which each column of [`muscle_envelopes`] is known. In a grid, that is the first
/// of a pair.
pub fn muscle_channels(montage: &Montage, assessment: &Assessment) -> Vec<usize> {
    let bipolar_channels = BipolarChannel::choose(montage, assessment);
    bipolar_channels
        .iter()
        .map(BipolarChannel::channel)
        .collect()
}

/// The smoothed discharge rates over `sample_count` samples: packets by units.
pub fn discharge_rates_hz(units: &[Unit], montage: &Montage, sample_count: usize) -> Array2<f32> {
    let length = montage.packet_samples();
    let mut packets = vec![Vec::new(); sample_count / length];
    for (unit, train) in units.iter().enumerate() {
        for &sample in &train.discharges {
            if let Some(packet) = packets.get_mut(sample / length) {
                packet.push(Discharge { unit, sample });
            }
        }
    }
    let mut smoother = Smoother::new(montage.sample_rate_hz, units.len());
    let mut rates = Array2::zeros((packets.len(), units.len()));
    for (step, mut row) in rates.rows_mut().into_iter().enumerate() {
        row.assign(&smoother.level(pulses(&packets[step], step * length, montage, units.len())));
    }
    rates
}
