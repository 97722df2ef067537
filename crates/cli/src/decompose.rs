//! `myosyn decompose`

use std::{
    fs,
    ops::{ControlFlow, Range},
    path::PathBuf,
};

use anyhow::{Context, Result, bail, ensure};
use myosyn::{DecomposeOptions, Document, Job, Unit};

use crate::{
    files::{Input, Output},
    flags::with_flag,
    input::Reading,
    progress::Bar,
    threads::{OwnFault, Threads},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The recordings, in any known format
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The sample rate, for files that do not state it
    #[arg(long, value_name = "HZ")]
    rate: Option<f64>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    threads: Threads,
    /// Decides where the search starts
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Channels to leave out, counted from 1, as in 3,17
    #[arg(long, value_name = "CHANNELS", value_delimiter = ',', value_parser = clap::value_parser!(u32).range(1..))]
    exclude_channels: Vec<u32>,
    /// A time to leave out, in seconds, as in 0-2.5
    #[arg(long, value_name = "FROM-TO", value_parser = span)]
    exclude_time: Vec<Range<f64>>,
    /// Add each unit's two-source agreement, by also decomposing the odd and the even channels apart
    #[arg(long)]
    validate: bool,
    /// Where to write the units. For several recordings it is a folder, which gets NAME-units.json for each
    #[arg(long, value_name = "UNITS.json")]
    out: PathBuf,
}

pub fn span(text: &str) -> Result<Range<f64>, &'static str> {
    let span = text
        .split_once('-')
        .and_then(|(from, to)| Some(from.trim().parse().ok()?..to.trim().parse().ok()?));
    (span.filter(|span| span.start < span.end))
        .ok_or("give a start and a later end in seconds, as in 0-2.5")
}

/// What to tell of some units.
pub fn tally(units: &[Unit]) -> String {
    let regular_count = units.iter().filter(|unit| unit.is_regular()).count();
    let agreements: Vec<f32> = units
        .iter()
        .filter_map(|unit| unit.two_source_agreement)
        .collect();
    let agreeing_count = agreements.iter().filter(|&&each| each >= 0.9).count();
    let agreeing = (!agreements.is_empty())
        .then(|| format!(", {agreeing_count} with a two-source agreement of 0.9 or more"));
    format!(
        "Motor units: {} ({regular_count} regular{}).",
        units.len(),
        agreeing.unwrap_or_default()
    )
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let (paths, bar) = (self.output_paths()?, Bar::new(self.files.len()));
        if let [path] = &paths[..] {
            return self.decompose(0, path, &bar);
        }
        let work = |index: usize| self.decompose(index, &paths[index], &bar);
        let outcomes = self.threads.batch(paths.len(), work, |index, outcome| {
            bar.set(index, 1.0);
            if let Err(error) = outcome {
                // Every other error names its file.
                let name =
                    (error.is::<OwnFault>()).then(|| format!("{}: ", self.files[index].display()));
                bar.interrupt(|| eprintln!("error: {}{error:#}.", name.unwrap_or_default()));
            }
        });
        let failed_count = outcomes.iter().filter(|outcome| outcome.is_err()).count();
        ensure!(
            failed_count == 0,
            "{failed_count} of {} recordings could not be decomposed; mend those as said above, and run them again",
            paths.len()
        );
        Ok(())
    }

    fn output_paths(&self) -> Result<Vec<PathBuf>> {
        let names_folder = self
            .out
            .to_string_lossy()
            .ends_with(std::path::is_separator);
        if self.files.len() == 1 && !self.out.is_dir() && !names_folder {
            return Ok(vec![self.out.clone()]);
        }
        let (mut paths, shown) = (Vec::new(), self.out.display());
        ensure!(
            self.out.is_dir()
                || self
                    .out
                    .extension()
                    .is_none_or(|extension| extension != "json"),
            "several recordings cannot share {shown}; give --out a folder"
        );
        for file in &self.files {
            let mut name = file.file_stem().unwrap_or_default().to_owned();
            name.push("-units.json");
            let path = self.out.join(name);
            if paths.contains(&path) {
                bail!(
                    "two recordings would both be written to {}; rename one, or decompose them apart",
                    path.display()
                );
            }
            paths.push(path);
        }
        fs::create_dir_all(&self.out).with_context(|| {
            format!("cannot make the folder {shown}; choose another place with --out")
        })?;
        Ok(paths)
    }

    fn decompose(&self, index: usize, path: &std::path::Path, bar: &Bar) -> Result<()> {
        let input = Input {
            more: Vec::new(),
            file: self.files[index].clone(),
            rate: self.rate,
            reading: self.reading.clone(),
        };
        let inputs: Vec<_> = self.files.iter().map(PathBuf::as_path).collect();
        let output = Output::new(path, &inputs)?;
        let prefix = if self.files.len() > 1 {
            input.name() + ": "
        } else {
            String::new()
        };
        let job = Job::default()
            .with_threads(self.threads.clone())
            .on_warning(|warning| bar.interrupt(|| eprintln!("warning: {prefix}{warning}")));
        let recording = self.threads.in_turn(|| input.import(&job))?.recording;
        let job = job.on_progress(|share| {
            bar.set(index, share);
            ControlFlow::Continue(())
        });
        let saved = myosyn::decompose(&recording, &self.options(), &job).map_err(with_flag);
        let saved = saved.with_context(|| input.name())?;
        self.threads.in_turn(|| output.write(saved.to_json()?))?;
        if let units @ [_, ..] = &saved.decomposition.units[..] {
            bar.interrupt(|| eprintln!("{prefix}{}", tally(units)));
        }
        Ok(())
    }

    fn options(&self) -> DecomposeOptions {
        let mut options = DecomposeOptions::default();
        let numbers = self.exclude_channels.iter();
        options.excluded_channels = numbers.map(|&number| number as usize - 1).collect();
        (options.seed, options.excluded_times_s) = (self.seed, self.exclude_time.clone());
        options.validates = self.validate;
        options
    }
}
