//! Results as the files that the command and the page read and write.

use std::path::Path;

use myosyn_control::{Calibration, PipelineError};
use myosyn_decomposition::SavedUnits;
use myosyn_formats::document::{CALIBRATION, UNITS};

use crate::{Result, sources};

/// A result that the command and the page keep as a versioned JSON file.
pub trait Document: Sized {
    /// The text of its file.
    ///
    /// # Errors
    /// Where it cannot be put as JSON.
    fn to_json(&self) -> Result<String>;

    /// Takes the bytes of a file of this or any earlier release.
    ///
    /// # Errors
    /// Where they are of another kind, newer or damaged.
    fn from_json(bytes: &[u8]) -> Result<Self>;

    /// Opens such a file.
    ///
    /// # Errors
    /// As [`Self::from_json`], or where it cannot be read.
    fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_json(&sources::bytes(path)?).map_err(|error| error.in_file(path))
    }
}

impl Document for SavedUnits {
    fn to_json(&self) -> Result<String> {
        Ok(UNITS.write(self)?)
    }

    fn from_json(bytes: &[u8]) -> Result<Self> {
        Ok(UNITS.read(bytes)?)
    }
}

impl Document for Calibration {
    fn to_json(&self) -> Result<String> {
        Ok(CALIBRATION.write(self)?)
    }

    fn from_json(bytes: &[u8]) -> Result<Self> {
        let whole = Some(CALIBRATION.read(bytes)?).filter(Self::is_valid);
        Ok(whole.ok_or(PipelineError::Damaged)?)
    }
}
