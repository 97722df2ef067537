//! `myosyn convert`

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use myosyn_formats::{
    bids::{BidsFiles, BidsNames},
    export::{RecordingFormat, Target, write_recording},
};

use crate::{
    choice::one_of,
    data_set,
    files::{Input, Output},
};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The format [default: that of the extension of --out]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(Target::ALL, Target::name))]
    to: Option<Target>,
    /// The subject's label in BIDS
    #[arg(long, default_value = "01", value_name = "LABEL")]
    subject: String,
    /// The task's label in BIDS
    #[arg(long, default_value = "recording", value_name = "LABEL")]
    task: String,
    /// The run's number in BIDS [default: the next, if the task has runs]
    #[arg(long, value_name = "NUMBER")]
    run: Option<u32>,
    /// Where to write it. For BIDS it is the data set's folder, which may exist already, or a new .zip
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

/// Whether a path ends in an extension, in whichever case.
pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension()
        .is_some_and(|own| own.eq_ignore_ascii_case(wanted))
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let by_extension = || {
            RecordingFormat::ALL
                .iter()
                .find(|format| has_extension(&self.out, format.name()))
        };
        let target = self
            .to
            .or_else(|| by_extension().copied().map(Target::File));
        let target = target.ok_or_else(|| {
            anyhow!("the format to write is not known; end --out in .edf, .bdf, .mat or .csv, or give --to")
        })?;
        let inputs = self.input.with(&[]);
        let names = BidsNames {
            subject: self.subject,
            task: self.task,
        };
        let losses = match target {
            Target::File(format) => {
                let (output, import) = (Output::new(&self.out, &inputs)?, self.input.load()?);
                output.write_with(|out| write_recording(&import, format, out))?
            }
            Target::Bids if has_extension(&self.out, "zip") => {
                ensure!(
                    !self.out.is_file(),
                    "{} is there already, and nothing can be added to a zipped data set; give --out another name, or a folder",
                    self.out.display()
                );
                let (output, import) = (Output::new(&self.out, &inputs)?, self.input.load()?);
                let layout = BidsFiles::of_run(&import, &names, self.run)?;
                output.write_with(|out| layout.write_zip(&import, out))?
            }
            Target::Bids => {
                data_set::add(&self.out, &self.input.load()?, &names, self.run, &inputs)?
            }
        };
        crate::warn(&losses);
        Ok(())
    }
}
