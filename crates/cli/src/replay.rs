//! `myosyn replay`

use std::path::PathBuf;

use anyhow::Result;
use myosyn::{Error, RunOptions};

use crate::{
    files::{self, Input, Output},
    flags::with_flag,
    mapping,
    progress::Bar,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The result of `myosyn calibrate`, or a calibration saved by the app
    #[arg(value_name = "CALIBRATION.json")]
    calibration: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Add the state at each step, and each activation
    #[arg(long)]
    details: bool,
    /// Pattern and combined: learn from each of the recording's labels once it has ended, as from a game's cues
    #[arg(long)]
    learn_from_cues: bool,
    /// Where to write one row per control step
    #[arg(long, value_name = "COMMANDS.csv")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.out, &self.input.with(&[&self.calibration]))?;
        let calibration = files::calibration(&self.calibration)?;
        let recording = self.input.recording()?;
        let mut options = RunOptions::default();
        options.learn_from_cues = self.learn_from_cues;
        let job = Bar::job(Bar::on_terminal("Replaying"));
        let commands = myosyn::run(&calibration, &recording, &options, &job);
        Bar::end(job);
        let commands = commands.map_err(|error| {
            let name = match error {
                Error::NoCues => self.input.name(),
                _ => self.calibration.display().to_string(),
            };
            with_flag(error).context(name)
        })?;
        output.write(commands.to_csv(self.details))?;
        if let Some(legend) = mapping::legend(&calibration) {
            eprintln!("{legend}");
        }
        Ok(())
    }
}
