//! `myosyn decode`

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use myosyn_decomposition::{Decoder, Decomposition, SavedUnits};
use myosyn_formats::document;
use ndarray::Axis;

use crate::{
    files::{self, Input, Output},
    progress::Bar,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The result of `myosyn decompose`
    #[arg(value_name = "UNITS.json")]
    units: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Do not let the filters follow action potentials that drift
    #[arg(long)]
    fixed_filters: bool,
    /// Where to write the same units with their discharges in this recording
    #[arg(long, value_name = "DECODED.json")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.out, &self.input.with(&[&self.units]))?;
        let name = || self.units.display().to_string();
        let mut decomposition = files::units(&self.units)?.decomposition;
        // They are of the recording that was decomposed.
        decomposition.candidates.clear();
        decomposition.settings.excluded_spans.clear();
        let Decomposition { model, units, .. } = &mut decomposition;
        let start = if self.fixed_filters {
            Decoder::new
        } else {
            Decoder::adapting
        };
        let mut decoder = start(model).with_context(name)?;
        ensure!(
            units.len() == model.unit_count(),
            "{}: units were added to its list or taken from it; decompose again",
            name()
        );
        let recording = self.input.recording()?;
        let (montage, emg) = (recording.montage(), recording.emg());
        let (channel_count, rate_hz) = (model.channel_count(), model.conditioning().sample_rate_hz);
        ensure!(
            emg.ncols() == channel_count && montage.runs_at(rate_hz),
            "the units are from {channel_count} channels at {rate_hz} Hz but {} has {} at {} Hz; \
             use a recording from the same electrodes, or decompose this one",
            self.input.name(),
            emg.ncols(),
            montage.sample_rate_hz
        );

        let mut conditioner = model.conditioning().start(channel_count);
        let mut discharges = Vec::new();
        let packets = emg.axis_chunks_iter(Axis(0), montage.packet_samples());
        for packet in Bar::over("Decoding", packets) {
            discharges.extend(decoder.push(conditioner.filter(packet).view()));
        }
        discharges.extend(decoder.finish());
        units.iter_mut().for_each(|unit| unit.discharges.clear());
        for discharge in &discharges {
            units[discharge.unit].discharges.push(discharge.sample);
        }
        eprintln!(
            "Discharges: {} from {} units.",
            discharges.len(),
            units.len()
        );
        output.write(document::UNITS.write(&SavedUnits::new(decomposition, &recording))?)
    }
}
