//! Reading inputs and writing results.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail};
use myosyn_control::{Calibration, PipelineError};
use myosyn_formats::{ReadError, ReadOptions, document};
use myosyn_session::SavedUnits;
use myosyn_signal::Recording;

/// A recording named on the command line.
#[derive(clap::Args)]
pub struct Input {
    /// The recording: an OTBioLab+ export, or a MAT file with `emg` and `frequency`
    pub file: PathBuf,
    /// The sample rate, for a file that does not state it
    #[arg(long, value_name = "HZ")]
    pub rate: Option<f64>,
}

impl Input {
    pub fn recording(&self) -> Result<Recording> {
        let import = self.read_with(myosyn_formats::read)?;
        crate::warn(&import.warnings);
        Ok(import.recording)
    }

    pub fn read_with<T>(
        &self,
        reader: fn(&[u8], &ReadOptions) -> Result<T, ReadError>,
    ) -> Result<T> {
        reader(&read(&self.file)?, &ReadOptions::with_rate(self.rate))
            .map_err(|error| match error {
                ReadError::UnknownRate => anyhow!("{error} with --rate"),
                _ => error.into(),
            })
            .with_context(|| self.name())
    }

    pub fn name(&self) -> String {
        self.file.display().to_string()
    }
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path)
        .map_err(|error| anyhow!("cannot read {} ({error}); check the path", path.display()))
}

/// Where a result goes, checked before the work that makes it.
pub struct Output<'a>(&'a Path);

impl<'a> Output<'a> {
    pub fn new(path: &'a Path, inputs: &[&Path]) -> Result<Self> {
        let shown = path.display();
        let is_output = |input: &&Path| {
            let pair = path.canonicalize().ok().zip(input.canonicalize().ok());
            pair.is_some_and(|(output, input)| output == input)
        };
        if inputs.iter().any(is_output) {
            bail!("{shown} is an input and would be overwritten; give --out another name");
        }
        let folder = path.parent().filter(|folder| *folder != Path::new(""));
        if path.is_dir() || folder.is_some_and(|folder| !folder.is_dir()) {
            bail!("cannot write {shown}; give --out a file name in a folder that exists");
        }
        Ok(Self(path))
    }

    /// Replaces the file only once all of it is written, so that a full disk loses nothing.
    pub fn write(&self, bytes: impl AsRef<[u8]>) -> Result<()> {
        let path = self.0;
        // A pipe, device or link must be written through, not replaced.
        let written = if path.symlink_metadata().is_ok_and(|found| !found.is_file()) {
            fs::write(path, bytes)
        } else {
            let draft = path.with_added_extension(format!("{}.part", std::process::id()));
            let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
            written.inspect_err(|_| drop(fs::remove_file(&draft)))
        };
        written.map_err(|error| {
            let shown = path.display();
            anyhow!("cannot write {shown} ({error}); choose another place with --out")
        })
    }
}

/// Prints to standard output, where a reader that has seen enough is no failure.
pub fn print(text: &str) -> Result<()> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Opens a calibration, which must be whole.
pub fn calibration(path: &Path) -> Result<Calibration> {
    let name = || path.display().to_string();
    let calibration: Calibration = document::CALIBRATION
        .read(&read(path)?)
        .with_context(name)?;
    let whole = Some(calibration).filter(Calibration::is_whole);
    whole.ok_or(PipelineError::Damaged).with_context(name)
}

/// Opens motor units.
pub fn units(path: &Path) -> Result<SavedUnits> {
    (document::UNITS.read(&read(path)?)).with_context(|| path.display().to_string())
}
