//! A recording named on the command line, and the flags that say how to read it.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail};
use myosyn_formats::{
    ChannelsIn, Choices, Import, ReadError, ReadOptions, Role, Source, bids, table::TableError,
};
use myosyn_signal::Recording;

use crate::{choice::one_of, files, progress::Bar, sources};

const HEADING: &str = "Reading a recording";
/// From a data set down through subject, session and data type.
const BIDS_DEPTH: usize = 4;

/// A recording named on the command line.
#[derive(clap::Args)]
pub struct Input {
    /// The recording: MAT, OTB+, OTB4, EDF, BDF, BIDS-EMG, C3D, WFDB, XDF, HDF5, NumPy, xlsx or text, or a
    /// folder with a file for each repetition
    pub file: PathBuf,
    /// Further files or folders with the same channels, to be joined to it end to end
    #[arg(value_name = "MORE")]
    pub more: Vec<PathBuf>,
    /// The sample rate, for a file that does not state it
    #[arg(long, value_name = "HZ")]
    pub rate: Option<f64>,
    #[command(flatten)]
    pub reading: Reading,
}

/// Corrections to how a file is understood.
#[derive(Clone, Default, clap::Args)]
pub struct Reading {
    /// What columns are for, as in 9=force, 2-5=emg or Gesture=label. `info --columns` lists them.
    /// Roles: emg, force, motion, auxiliary, discharges, source, time, counter, label, repetition,
    /// annotation, ignored
    #[arg(long = "role", value_name = "COLUMNS=ROLE", value_parser = role, help_heading = HEADING)]
    roles: Vec<(String, Role)>,
    /// The unit that the EMG is in, or some columns, as in uV or time=ms
    #[arg(id = "column_units", long = "unit", value_name = "[COLUMNS=]UNIT", help_heading = HEADING)]
    units: Vec<String>,
    /// The grids that the EMG channels fill, as in GR08MM1305, 16x4:10 or none. One alone is repeated
    #[arg(long = "grid", value_name = "GRIDS", value_delimiter = ',', help_heading = HEADING)]
    grids: Vec<String>,
    /// The variable or sheet that holds the samples, or the acquisition in an OTB+ archive
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    variable: Option<String>,
    /// Which way round a matrix or table is
    #[arg(long, value_parser = one_of(&[ChannelsIn::Columns, ChannelsIn::Rows], ChannelsIn::name), help_heading = HEADING)]
    channels_in: Option<ChannelsIn>,
    /// The decimal mark of text
    #[arg(long, value_parser = one_of(&['.', ','], mark_name), help_heading = HEADING)]
    decimal: Option<char>,
    /// The code page of text that is not Unicode, as in windows-1251
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<String>,
    /// Where the names of joined files have their motion, as in {motion}_* or */{repetition}_{motion}
    #[arg(long, value_name = "PATTERN", help_heading = HEADING)]
    file_names: Option<String>,
    /// Take the cued motions from the file's events or markers
    #[arg(long, help_heading = HEADING)]
    events_as_labels: bool,
    /// The label that is rest, by name or number [default: found from the names and the signal]
    #[arg(long, value_name = "LABEL", help_heading = HEADING)]
    rest: Option<String>,
}

fn mark_name(mark: char) -> &'static str {
    if mark == ',' { "comma" } else { "point" }
}

fn role(text: &str) -> Result<(String, Role), String> {
    let found = text.rsplit_once('=').and_then(|(columns, name)| {
        let role = Role::ALL
            .iter()
            .find(|role| role.name().eq_ignore_ascii_case(name))?;
        Some((columns.into(), *role))
    });
    let names: Vec<&str> = Role::ALL.iter().map(|role| role.name()).collect();
    found.ok_or(format!("give columns, = and one of {}", names.join(", ")))
}

/// Shows how far into its file a reader is.
struct Watched<'a>(&'a dyn Source, Option<Bar>);

impl Source for Watched<'_> {
    fn size_bytes(&self) -> u64 {
        self.0.size_bytes()
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let share = offset as f32 / self.size_bytes() as f32;
        self.1.iter().for_each(|bar| bar.set(0, share));
        self.0.read_at(offset, buffer)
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
    let (path, mut all) = (std::path::absolute(path)?, Vec::new());
    for folder in
        (path.ancestors().skip(1).take(BIDS_DEPTH)).filter(|_| bids::is_recording(&own_name))
    {
        let applies = |(name, _): &(String, PathBuf)| bids::sidecar_applies(name, &own_name);
        let mut found: Vec<_> = entries(folder).filter(applies).collect();
        found.sort_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        for (name, path) in found {
            all.push((name, myosyn_formats::text_of(&files::read(&path)?)));
        }
        if folder.join("dataset_description.json").exists() {
            break;
        }
    }
    all.reverse();
    Ok(all)
}

/// The error, with the flag that is its remedy.
fn with_flag(error: ReadError) -> anyhow::Error {
    let cause = if let ReadError::InFile { cause, .. } = &error {
        cause
    } else {
        &error
    };
    match cause {
        ReadError::SeveralPeople => anyhow!("{error} with --file-names"),
        ReadError::UnknownRate => anyhow!("{error} with --rate"),
        ReadError::WhichVariable(_) => anyhow!("{error} with --variable"),
        ReadError::NoEmg(_) => anyhow!("{error}, or name them with --role"),
        ReadError::BadLabels(_) => anyhow!("{error} with --role"),
        ReadError::Table(TableError::Ambiguous { .. }) => anyhow!("{error}, or give --decimal"),
        _ => error.into(),
    }
}

impl Input {
    pub fn recording(&self) -> Result<Recording> {
        Ok(self.load()?.recording)
    }

    /// Shows its progress and its warnings.
    pub fn load(&self) -> Result<Import> {
        let import = self.open_with(|source, choices| {
            myosyn_formats::open(&Watched(source, Bar::on_terminal("Reading")), choices)
        })?;
        crate::warn(&import.warnings);
        Ok(import)
    }

    /// Its warnings are the caller's to show.
    pub fn import(&self) -> Result<Import> {
        self.open_with(myosyn_formats::open)
    }

    pub fn open_with<T>(
        &self,
        reader: impl FnOnce(&dyn Source, &Choices) -> Result<T, ReadError>,
    ) -> Result<T> {
        let (path, reading, mut choices) = (self.path()?, self.reading.clone(), Choices::default());
        let unit = |text: &String| {
            let (columns, unit) = text.rsplit_once('=').unwrap_or(("", text));
            (columns.into(), unit.into())
        };
        (choices.sample_rate_hz, choices.roles) = (self.rate, reading.roles);
        choices.units = reading.units.iter().map(unit).collect();
        (choices.grids, choices.variable) = (reading.grids, reading.variable);
        (choices.channels_in, choices.decimal_mark) = (reading.channels_in, reading.decimal);
        (choices.encoding, choices.events_as_labels) = (reading.encoding, reading.events_as_labels);
        choices.file_names = reading.file_names;
        let source = sources::recording(&self.paths()?)?;
        choices.rest = reading.rest;

        choices.sidecars = sidecars(&path)?;
        let outcome = reader(&*source, &choices)
            .map_err(|error| with_flag(error.for_file_named(&self.name())));
        outcome.with_context(|| self.name())
    }

    /// For readers that take the whole file, and no choice but the rate.
    pub fn read_with<T>(
        &self,
        reader: impl FnOnce(&[u8], &ReadOptions) -> Result<T, ReadError>,
    ) -> Result<T> {
        let outcome = reader(
            &files::read(&self.file)?,
            &ReadOptions::with_rate(self.rate),
        );
        outcome.map_err(with_flag).with_context(|| self.name())
    }

    /// What no result may replace: these other inputs, and the files and folders that were named.
    pub fn with<'a>(&'a self, others: &[&'a Path]) -> Vec<&'a Path> {
        let own = [&self.file]
            .into_iter()
            .chain(&self.more)
            .map(PathBuf::as_path);
        own.chain(others.iter().copied()).collect()
    }

    /// The files and folders that are read.
    fn paths(&self) -> Result<Vec<PathBuf>> {
        Ok([&[self.path()?], &self.more[..]].concat())
    }

    /// The file or folder, or the one recording in a BIDS data set.
    fn path(&self) -> Result<PathBuf> {
        if !self.file.is_dir() {
            return Ok(self.file.clone());
        }
        match &bids_recordings(&self.file, BIDS_DEPTH)[..] {
            [] => Ok(self.file.clone()),
            [only] => Ok(only.clone()),
            all => bail!(
                "cannot read {}, a folder with {} BIDS recordings; give one file",
                self.name(),
                all.len()
            ),
        }
    }

    pub fn name(&self) -> String {
        self.file.display().to_string()
    }
}
