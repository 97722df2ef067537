//! A recording named on the command line, and the flags that say how to read it.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use myosyn::Job;
use myosyn_formats::{ChannelsIn, Choices, Import, ReadError, ReadOptions, Role, Source};
use myosyn_signal::Recording;

use crate::{choice::one_of, files, flags::with_flag, progress::Bar};

const HEADING: &str = "Reading a recording";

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

impl Input {
    pub fn recording(&self) -> Result<Recording> {
        Ok(self.load()?.recording)
    }

    /// Shows its progress and its warnings.
    pub fn load(&self) -> Result<Import> {
        let import = self.import(&Bar::job(Bar::on_terminal("Reading")))?;
        crate::warn(&import.warnings);
        Ok(import)
    }

    pub fn import(&self, job: &Job) -> Result<Import> {
        myosyn::read_joined(&self.with(&[]), &self.choices(), job).map_err(with_flag)
    }

    pub fn open_with<T>(
        &self,
        reader: impl FnOnce(&dyn Source, &Choices) -> Result<T, ReadError>,
    ) -> Result<T> {
        myosyn::read_with(&self.with(&[]), &self.choices(), reader).map_err(with_flag)
    }

    fn choices(&self) -> Choices {
        let (reading, mut choices) = (self.reading.clone(), Choices::default());
        let unit = |text: &String| {
            let (columns, unit) = text.rsplit_once('=').unwrap_or(("", text));
            (columns.into(), unit.into())
        };
        (choices.sample_rate_hz, choices.roles) = (self.rate, reading.roles);
        choices.units = reading.units.iter().map(unit).collect();
        (choices.grids, choices.variable) = (reading.grids, reading.variable);
        (choices.channels_in, choices.decimal_mark) = (reading.channels_in, reading.decimal);
        (choices.encoding, choices.events_as_labels) = (reading.encoding, reading.events_as_labels);
        (choices.file_names, choices.rest) = (reading.file_names, reading.rest);
        choices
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
        outcome
            .map_err(|error| with_flag(error.into()))
            .with_context(|| self.name())
    }

    /// What no result may replace: these other inputs, and the files and folders that were named.
    pub fn with<'a>(&'a self, others: &[&'a Path]) -> Vec<&'a Path> {
        let own = [&self.file]
            .into_iter()
            .chain(&self.more)
            .map(PathBuf::as_path);
        own.chain(others.iter().copied()).collect()
    }

    pub fn name(&self) -> String {
        self.file.display().to_string()
    }
}
