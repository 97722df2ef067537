//! Recordings from files and from arrays.

use std::{
    cell::Cell,
    fs, io,
    path::{Path, PathBuf},
};

use myosyn_formats::{Choices, Import, ReadError, Source, bids, named_grids};
use myosyn_signal::{Channel, Montage, Recording};
use ndarray::Array2;

use crate::{Error, Job, Result, sources};

/// From a data set down through subject, session and data type.
const BIDS_DEPTH: usize = 4;

/// Reads a recording in any known format: a file, a BIDS data set with one recording, or a folder
/// with a file for each repetition. `choices` correct how it is understood.
///
/// # Errors
/// Where it cannot be opened, or is foreign, damaged, without EMG or of unknown rate.
pub fn read(path: impl AsRef<Path>, choices: &Choices, job: &Job<'_>) -> Result<Import> {
    read_joined(&[path], choices, job)
}

/// [`read`], for files or folders with the same channels, which are joined end to end.
///
/// # Errors
/// As there, or where their channels or rates differ.
pub fn read_joined(paths: &[impl AsRef<Path>], choices: &Choices, job: &Job<'_>) -> Result<Import> {
    let import = job.watch(|progress| {
        read_with(paths, choices, |source, choices| {
            let furthest = Cell::new(0);
            myosyn_formats::open(
                &Watched {
                    source,
                    furthest,
                    progress,
                },
                choices,
            )
        })
    })?;
    job.pass_on(import.warning_texts());
    Ok(import)
}

/// Hands what [`read_joined`] would read to another reader, such as [`myosyn_formats::describe`].
///
/// # Errors
/// Where a file cannot be opened, or `reader` fails.
pub fn read_with<T>(
    paths: &[impl AsRef<Path>],
    choices: &Choices,
    reader: impl FnOnce(&dyn Source, &Choices) -> Result<T, ReadError>,
) -> Result<T> {
    let named = paths.first().ok_or(Error::NoFiles)?.as_ref();
    let mut paths: Vec<PathBuf> = paths.iter().map(|path| path.as_ref().into()).collect();
    paths[0] = recording_at(named)?;
    let (source, mut choices) = (sources::recording(&paths)?, choices.clone());
    choices.sidecars.splice(..0, sidecars(&paths[0])?);
    reader(&*source, &choices).map_err(|error| {
        Error::Read(error.for_file_named(&named.display().to_string())).in_file(named)
    })
}

/// Makes a recording of unfiltered EMG, samples by channels.
///
/// `unit` is that of the samples, such as `uV`, or empty if it is not known. `grids` are spelt as
/// in [`Choices::grids`]; without any, runs of about 64 channels are taken to sit together.
///
/// # Errors
/// Where the array is empty or has more channels than samples, a sample is not finite, the rate is
/// implausible, or the grids are unknown or too large.
pub fn recording(
    emg: Array2<f32>,
    rate_hz: f64,
    unit: &str,
    grids: &[String],
) -> Result<Recording> {
    let (rows, columns) = emg.dim();
    if (1..columns).contains(&rows) {
        return Err(Error::Transposed { rows, columns });
    }
    let (channels, grids) = (
        Channel::numbered(columns, unit),
        named_grids(grids, columns)?,
    );
    Ok(Recording::new(Montage::new(rate_hz, channels, grids), emg)?)
}

/// Reports how far into its file a reader has been.
struct Watched<'a> {
    source: &'a dyn Source,
    furthest: Cell<u64>,
    progress: &'a dyn Fn(f32),
}

impl Source for Watched<'_> {
    fn size_bytes(&self) -> u64 {
        self.source.size_bytes()
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.furthest.set(self.furthest.get().max(offset));
        (self.progress)((self.furthest.get() as f32 / self.size_bytes() as f32).min(1.0));
        self.source.read_at(offset, buffer)
    }
}

/// The file or folder, or the one recording in a BIDS data set.
fn recording_at(path: &Path) -> Result<PathBuf> {
    match &bids_recordings(path, BIDS_DEPTH)[..] {
        [] => Ok(path.into()),
        [only] => Ok(only.clone()),
        all => Err(Error::SeveralRecordings {
            path: path.display().to_string(),
            count: all.len(),
        }),
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = (String, PathBuf)> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.map(|entry| {
        (
            entry.file_name().to_string_lossy().into_owned(),
            entry.path(),
        )
    })
}

fn bids_recordings(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let within = |(name, path): (String, PathBuf)| match name.split('-').next() {
        _ if bids::is_recording(&name) => vec![path],
        Some("sub" | "ses" | "emg") if depth > 1 => bids_recordings(&path, depth - 1),
        _ => Vec::new(),
    };
    entries(folder).flat_map(within).collect()
}

/// The BIDS files that apply to a recording, from its data set's top folder down to its own.
fn sidecars(path: &Path) -> Result<Vec<(String, String)>> {
    let own_name = path.file_name().unwrap_or_default().to_string_lossy();
    let path = std::path::absolute(path).map_err(|error| Error::unreadable(path, error))?;
    let mut all = Vec::new();
    for folder in
        (path.ancestors().skip(1).take(BIDS_DEPTH)).filter(|_| bids::is_recording(&own_name))
    {
        let applies = |(name, _): &(String, PathBuf)| bids::sidecar_applies(name, &own_name);
        let mut found: Vec<_> = entries(folder).filter(applies).collect();
        found.sort_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        for (name, path) in found {
            all.push((name, myosyn_formats::text_of(&sources::bytes(&path)?)));
        }
        if folder.join("dataset_description.json").exists() {
            break;
        }
    }
    all.reverse();
    Ok(all)
}
