//! `myosyn convert`

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Result, anyhow};
use myosyn_formats::{
    Import,
    bids::{BidsFiles, BidsNames},
    export::{RecordingFormat, Target, write_recording},
};

use crate::{
    choice::one_of,
    files::{self, Input, Output},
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
    /// Where to write it. For BIDS it is the data set's folder, which may exist already, or a .zip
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
        let losses = match target {
            Target::File(format) => {
                let output = Output::new(&self.out, &[&self.input.path()?])?;
                let import = self.input.load()?;
                output.write_with(|out| write_recording(&import, format, out))?
            }
            Target::Bids if has_extension(&self.out, "zip") => {
                let (output, import) = (
                    Output::new(&self.out, &[&self.input.path()?])?,
                    self.input.load()?,
                );
                let layout = self.layout(&import)?;
                output.write_with(|out| layout.write_zip(&import, out))?
            }
            Target::Bids => self.write_bids(&self.input.load()?)?,
        };
        crate::warn(&losses);
        Ok(())
    }

    fn layout(&self, import: &Import) -> Result<BidsFiles> {
        let names = BidsNames {
            subject: self.subject.clone(),
            task: self.task.clone(),
        };
        Ok(BidsFiles::new(import, &names)?)
    }

    /// No file is replaced until all are written.
    fn write_bids(&self, import: &Import) -> Result<Vec<String>> {
        let (layout, input) = (self.layout(import)?, self.input.path()?);
        let path = self.out.join(&layout.recording_path);
        let folder = path.parent().unwrap_or(&self.out);
        fs::create_dir_all(folder).map_err(|error| files::unwritable(folder, error))?;
        // Sidecars that were left from another recording would be taken for this one's.
        let own_name = layout.recording_path.rsplit('/').next().unwrap_or_default();
        let stem = own_name.trim_end_matches("emg.bdf");
        let is_written = |found: &Path| {
            found == path
                || layout
                    .sidecars
                    .iter()
                    .any(|(each, _)| found.ends_with(each))
        };
        for ending in ["emg.edf", "events.tsv", "electrodes.tsv"] {
            let found = folder.join(format!("{stem}{ending}"));
            anyhow::ensure!(
                !found.exists() || is_written(&found),
                "{} belongs to another recording of this name; remove it, or give another --subject or --task",
                found.display()
            );
        }
        let (draft, losses) =
            Output::new(&path, &[&input])?.draft(|out| BidsFiles::write_samples(import, out))?;
        let mut drafts = vec![draft];
        let lacking = layout
            .shared
            .iter()
            .filter(|(path, _)| !self.out.join(path).exists());
        for (path, text) in layout.sidecars.iter().chain(lacking) {
            let write = |out: &mut dyn std::io::Write| Ok(out.write_all(text.as_bytes())?);
            drafts.push(
                Output::new(&self.out.join(path), &[&input])?
                    .draft(write)?
                    .0,
            );
        }
        drafts.into_iter().try_for_each(files::Draft::keep)?;
        Ok(losses)
    }
}
