//! `myosyn decode`

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use myosyn::{DecodeOptions, Document, Error};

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
        let (units, recording) = (files::units(&self.units)?, self.input.recording()?);
        let mut options = DecodeOptions::default();
        options.fixed_filters = self.fixed_filters;
        let job = Bar::job(Bar::on_terminal("Decoding"));
        let decoded = myosyn::decode(&units, &recording, &options, &job);
        Bar::end(job);
        let decoded = decoded.map_err(|error| match error {
            Error::OtherElectrodes { wanted, wanted_hz, found, found_hz } => anyhow!(
                "the units are from {wanted} channels at {wanted_hz} Hz but {} has {found} at {found_hz} Hz; \
                 use a recording from the same electrodes, or decompose this one",
                self.input.name()
            ),
            other => anyhow!(other).context(self.units.display().to_string()),
        })?;
        let units = &decoded.decomposition.units;
        let count: usize = units.iter().map(|unit| unit.discharges.len()).sum();
        eprintln!("Discharges: {count} from {} units.", units.len());
        output.write(decoded.to_json()?)
    }
}
