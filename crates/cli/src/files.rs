//! Reading inputs and writing results.

use std::{
    fs,
    io::{self, BufWriter, Write},
    path::Path,
};

use anyhow::{Result, anyhow, bail};
use myosyn::{Calibration, Document, SavedUnits};
use myosyn_formats::WriteError;

pub use crate::input::Input;
use crate::{draft::Draft, protected};

pub fn read(path: &Path) -> Result<Vec<u8>> {
    Ok(myosyn::sources::bytes(path)?)
}

/// Where a result goes, checked before the work that makes it.
pub struct Output<'a>(&'a Path);

impl<'a> Output<'a> {
    pub fn new(path: &'a Path, inputs: &[&Path]) -> Result<Self> {
        protected::check(path, inputs)?;
        let shown = path.display();
        let folder = path.parent().filter(|folder| *folder != Path::new(""));
        if path.is_dir() || folder.is_some_and(|folder| !folder.is_dir()) {
            bail!("cannot write {shown}; give --out a file name in a folder that exists");
        }
        Ok(Self(path))
    }

    /// Replaces the file only once all of it is written, so that a full disk loses nothing.
    pub fn write(&self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.write_with(|out| Ok(out.write_all(bytes.as_ref())?))
    }

    /// The same, for what is written piece by piece.
    pub fn write_with<T>(
        &self,
        write: impl FnOnce(&mut dyn Write) -> Result<T, WriteError>,
    ) -> Result<T> {
        let (draft, outcome) = self.draft(write)?;
        draft.keep().map(|()| outcome)
    }

    /// Writes beside the file, which stays as it is until the draft is kept.
    pub fn draft<T>(
        &self,
        write: impl FnOnce(&mut dyn Write) -> Result<T, WriteError>,
    ) -> Result<(Draft, T)> {
        // It is a link's target that is replaced.
        let path = protected::resolved(self.0);
        let existing = fs::metadata(&path).ok().filter(fs::Metadata::is_file);
        let attempt = || {
            let (draft, file) = Draft::create(path)?;
            let mut file = BufWriter::new(file);
            let outcome = write(&mut file)?;
            file.flush()?;
            if let Some(existing) = existing {
                // Or else a power cut could leave the new name on bytes that never reached the disk.
                file.get_ref().sync_all()?;
                _ = file.get_ref().set_permissions(existing.permissions());
            }
            Ok((draft, outcome))
        };
        attempt().map_err(|error| match error {
            WriteError::Output(cause) => unwritable(self.0, cause),
            other => other.into(),
        })
    }
}

pub fn unwritable(path: &Path, cause: impl std::fmt::Display) -> anyhow::Error {
    anyhow!(
        "cannot write {} ({cause}); choose another place with --out",
        path.display()
    )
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
    Ok(Calibration::open(path)?)
}

/// Opens motor units.
pub fn units(path: &Path) -> Result<SavedUnits> {
    Ok(SavedUnits::open(path)?)
}
