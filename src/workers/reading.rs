//! The jobs of previewing a recording's file, loading it, and writing it for other programs.

use std::cell::Cell;

use myosyn_formats::{
    Choices, Import, Preview, ReadError, Source,
    bids::{BidsFiles, BidsNames},
    document::{self, Format},
    export::{Target, UnitsFormat, write_recording, write_units},
};
use myosyn_session::SavedUnits;
use serde::{Deserialize, Serialize};
use web_sys::Blob;

use super::{
    blobs::{self, BlobSource, BlobWriter},
    job::{self, Failure, Reply, Run},
};
use crate::browser::now_ms;

/// Each report draws the page again.
const PROGRESS_PERIOD_MS: f64 = 200.0;

/// How a file is to be read.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub choices: Choices,
    /// Whether the person has seen what is made of it.
    pub is_confirmed: bool,
}

/// What there is to show of a file. It has a preview, a problem or both.
#[derive(Default, Serialize, Deserialize)]
pub struct Sight {
    pub preview: Option<Preview>,
    pub problem: Option<String>,
    /// Those to choose from, where there is no preview for lack of that choice.
    pub variables: Vec<String>,
}

/// Lets `read` at a file that was chosen.
pub(super) fn with_source<T>(
    file: Option<&Blob>,
    progress: &dyn Fn(f32),
    read: impl FnOnce(&dyn Source) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let file = file.filter(|file| !blobs::is_folder(file));
    read(&BlobSource::new(
        file.ok_or(ReadError::Unreadable)?,
        progress,
    ))
}

pub(super) fn is_document(file: Option<&Blob>) -> Result<bool, ReadError> {
    with_source(file, &|_| {}, myosyn_formats::head).map(|head| Format::is_document(&head))
}

impl Run {
    fn read<T>(
        &self,
        file: Option<&Blob>,
        read: impl FnOnce(&dyn Source, &Choices) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        let last_ms = Cell::new(now_ms());
        let progress = |fraction| {
            if now_ms() - last_ms.get() > PROGRESS_PERIOD_MS {
                last_ms.set(now_ms());
                self.progress("Reading the file", Some(fraction));
            }
        };
        with_source(file, &progress, |source| {
            read(source, &self.request.reading.choices)
        })
    }

    /// Loads a recording, or else shows the person what they have to confirm or correct.
    pub(super) fn load(&self, file: Option<&Blob>) -> Result<Option<Import>, Failure> {
        let outcome = self.read(file, |source, choices| {
            let is_clear = self.request.reading.is_confirmed
                || myosyn_formats::is_self_explanatory(source, choices)?;
            is_clear
                .then(|| myosyn_formats::open(source, choices))
                .transpose()
        });
        match outcome {
            Ok(Some(import)) => Ok(Some(import)),
            Err(error) if !error.is_open_to_choice() => Err(error.into()),
            other => self.preview(file, other.err()).map(|()| None),
        }
    }

    /// `known` is what kept the file from being loaded.
    pub(super) fn preview(
        &self,
        file: Option<&Blob>,
        known: Option<ReadError>,
    ) -> Result<(), Failure> {
        let (preview, problem) = match self.read(file, myosyn_formats::preview) {
            Ok(preview) => {
                let problem = known.or_else(|| preview.description.obstacle());
                (Some(preview), problem)
            }
            // What a correction has brought about can be corrected again.
            Err(error) if error.is_open_to_choice() || self.request.reading.is_confirmed => {
                (None, Some(error))
            }
            Err(error) => return Err(error.into()),
        };
        let variables = match &problem {
            Some(ReadError::WhichVariable(names)) => names.clone(),
            _ => Vec::new(),
        };
        let problem = problem.map(|problem| problem.to_string());
        let sight = Sight {
            preview,
            problem,
            variables,
        };
        self.port.send(&Reply::Previewed(Box::new(sight)), &[]);
        Ok(())
    }

    pub(super) fn convert(
        &self,
        import: &Import,
        target: Target,
        names: &BidsNames,
    ) -> Result<(), Failure> {
        self.progress(&format!("Writing it as {}", target.title()), None);
        let mut out = BlobWriter::default();
        let (extension, losses) = match target {
            Target::File(format) => (format.name(), write_recording(import, format, &mut out)?),
            Target::Bids => (
                "zip",
                BidsFiles::new(import, names)?.write_zip(import, &mut out)?,
            ),
        };
        self.port.send(
            &Reply::Converted(format!(".{extension}"), losses),
            &[out.finish()],
        );
        Ok(())
    }

    /// Comes with the units' document, and then with their recording if that is at hand.
    pub(super) fn export_units(
        &self,
        blobs: &[Blob],
        format: UnitsFormat,
        name: &str,
    ) -> Result<(), Failure> {
        let saved: SavedUnits = document::UNITS.read(&job::content(blobs.first())?)?;
        let load = |file| self.read(Some(file), myosyn_formats::open);
        let import = blobs.get(1).map(load).transpose()?;
        self.progress(&format!("Writing the units for {}", format.title()), None);
        let mut out = BlobWriter::default();
        write_units(
            &saved.for_export(name, import.as_ref(), format)?,
            format,
            &mut out,
        )?;
        self.port
            .send(&Reply::ExportedUnits(format), &[out.finish()]);
        Ok(())
    }
}
