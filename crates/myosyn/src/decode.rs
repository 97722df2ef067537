//! Following known motor units through a stream or a recording.

use myosyn_decomposition::{Discharge, SavedUnits};
use myosyn_signal::{Conditioner, Recording, RecordingError};
use ndarray::{ArrayView2, Axis};

use crate::{Error, Job, Result};

/// The choices of [`decode`] and of a [`Decoder`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DecodeOptions {
    /// Whether the filters stay as they are, and do not follow action potentials that drift.
    pub fixed_filters: bool,
}

/// Detects the discharges of known motor units as unfiltered samples arrive.
pub struct Decoder {
    conditioner: Conditioner,
    decoder: myosyn_decomposition::Decoder,
    channel_count: usize,
    sample_count: usize,
}

impl Decoder {
    /// Starts on a stream from the same electrodes as `units`, at the same rate and in the same unit.
    ///
    /// # Errors
    /// Where the units are damaged.
    pub fn new(units: &SavedUnits, options: &DecodeOptions) -> Result<Self> {
        let model = &units.decomposition.model;
        let decoder = match options.fixed_filters {
            true => myosyn_decomposition::Decoder::new(model)?,
            false => myosyn_decomposition::Decoder::adapting(model)?,
        };
        if units.decomposition.units.len() != model.unit_count() {
            return Err(Error::AlteredUnits);
        }
        Ok(Self {
            conditioner: model.conditioning().start(model.channel_count()),
            decoder,
            channel_count: model.channel_count(),
            sample_count: 0,
        })
    }

    /// The most samples that can follow a discharge before it is reported.
    pub fn delay_samples(&self) -> usize {
        self.decoder.delay_samples()
    }

    /// Takes any number of next samples, by channels, and gives the discharges that have become final.
    ///
    /// # Errors
    /// Where the packet has other channels, or a sample that is not finite. None of it is then taken.
    pub fn push(&mut self, packet: ArrayView2<'_, f32>) -> Result<Vec<Discharge>> {
        let (wanted, found) = (self.channel_count, packet.ncols());
        if found != wanted {
            return Err(Error::PacketWidth { wanted, found });
        }
        // It would stay in the filters for good.
        if let Some(place) = packet.iter().position(|value| !value.is_finite()) {
            let (sample, channel) = (self.sample_count + place / found, place % found);
            return Err(RecordingError::NotFinite { sample, channel }.into());
        }
        self.sample_count += packet.nrows();
        Ok(self.decoder.push(self.conditioner.filter(packet).view()))
    }

    /// Ends the stream, and gives the discharges that were still held back.
    pub fn finish(mut self) -> Vec<Discharge> {
        self.decoder.finish()
    }
}

/// The same units with their discharges in `recording`, as a [`Decoder`] finds them packet by packet.
///
/// # Errors
/// Where the units are damaged, or are from other channels or another rate.
pub fn decode(
    units: &SavedUnits,
    recording: &Recording,
    options: &DecodeOptions,
    job: &Job<'_>,
) -> Result<SavedUnits> {
    let mut decoder = Decoder::new(units, options)?;
    let mut decomposition = units.decomposition.clone();
    let (montage, emg) = (recording.montage(), recording.emg());
    let wanted_hz = decomposition.model.conditioning().sample_rate_hz;
    if emg.ncols() != decoder.channel_count || !montage.runs_at(wanted_hz) {
        return Err(Error::OtherElectrodes {
            wanted: decoder.channel_count,
            wanted_hz,
            found: emg.ncols(),
            found_hz: montage.sample_rate_hz,
        });
    }
    let discharges = job.watch(|progress| {
        let mut discharges = Vec::new();
        for packet in emg.axis_chunks_iter(Axis(0), montage.packet_samples()) {
            progress(decoder.sample_count as f32 / emg.nrows() as f32);
            discharges.extend(decoder.push(packet)?);
        }
        discharges.extend(decoder.finish());
        Ok(discharges)
    })?;
    // These are of the recording that was decomposed.
    decomposition.candidates.clear();
    decomposition.settings.excluded_spans.clear();
    let units = &mut decomposition.units;
    units.iter_mut().for_each(|unit| unit.discharges.clear());
    for discharge in discharges {
        units[discharge.unit].discharges.push(discharge.sample);
    }
    let mut decoded = SavedUnits::new(decomposition, recording).with_validation(None);
    decoded.found_by = myosyn_decomposition::FoundBy::Decoder;
    Ok(decoded)
}
