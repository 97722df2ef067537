//! `myosyn recalibrate`

use std::path::PathBuf;

use anyhow::{Context, Result};
use myosyn_formats::document;

use crate::{
    files::{self, Input, Output},
    mapping, warn,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The result of `myosyn calibrate`, or a calibration saved by the app
    #[arg(value_name = "CALIBRATION.json")]
    calibration: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Keep the recording's repetitions for good, so that the calibration gains a session
    #[arg(long)]
    add: bool,
    /// Where to write the adapted calibration
    #[arg(long, value_name = "NEW.json")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.out, &self.input.with(&[&self.calibration]))?;
        let calibration = files::calibration(&self.calibration)?;
        let recording = self.input.recording()?;
        let adapted = match self.add {
            true => calibration.extended(&recording),
            false => calibration.recalibrated(&recording),
        };
        let adapted = adapted.with_context(|| self.input.name())?;
        warn(adapted.warnings());
        output.write(document::CALIBRATION.write(&adapted)?)?;
        if let Some(adaptation) = adapted.adaptation() {
            eprintln!("{}", adaptation.description());
        } else {
            eprintln!(
                "The calibration now holds {} recordings.",
                adapted.recording_count()
            );
        }
        if let Some(matches) = recording
            .labels()
            .and_then(|labels| mapping::matches(&calibration, labels))
        {
            eprintln!("{matches}");
        }
        Ok(())
    }
}
