//! `myosyn measures`, and the flags that `export` shares with it.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use myosyn_decomposition::{Limit, Measure, MeasureOptions, Measures, SavedUnits, UnitMeasures};
use myosyn_formats::{
    Import,
    document::{self, DocumentError, Format},
    force_among, read_trains,
};

use crate::{
    convert::has_extension,
    decompose::span,
    files::{self, Input, Output},
    progress::Bar,
    threads::Threads,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Units from `myosyn decompose` or the page, or another program's, as `compare` takes them
    #[arg(value_name = "UNITS.json")]
    units: PathBuf,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    selection: Selection,
    /// The units in each group of the coherence [default: half of those that fire on the plateau]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    coherence_units: Option<u16>,
    /// Add the two-source agreement, if the units were decomposed without it
    #[arg(long)]
    validate: bool,
    #[command(flatten)]
    threads: Threads,
    /// Print everything as JSON
    #[arg(long)]
    json: bool,
    /// Write it to a file instead: the table of units as .csv, the methods as .txt, or everything as .json
    #[arg(long, value_name = "FILE", conflicts_with = "json")]
    out: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct Selection {
    /// Take only the units that meet this limit, as in 'silhouette>=0.9' or
    /// 'interval_variation_percent<=30'. May be repeated
    #[arg(long = "keep", value_name = "LIMIT")]
    limits: Vec<Limit>,
    /// Meeting one of the limits is enough
    #[arg(long, requires = "limits")]
    keep_any: bool,
    /// The plateau in seconds, as in 8-24 [default: the one that is found]
    #[arg(long, value_name = "FROM-TO", value_parser = span)]
    plateau: Option<std::ops::Range<f64>>,
    /// The name of the auxiliary channel that is the force, or none [default: the likeliest]
    #[arg(long, value_name = "NAME")]
    force: Option<String>,
}

impl Selection {
    pub fn options(&self) -> MeasureOptions {
        let mut options = MeasureOptions::default();
        options.plateau_s = self.plateau.as_ref().map(|span| [span.start, span.end]);
        (options.limits, options.passes_any) = (self.limits.clone(), self.keep_any);
        options
    }

    pub fn force(&self, import: &Import) -> Result<Option<usize>> {
        let Some(wanted) = &self.force else {
            return Ok(force_among(&import.auxiliary));
        };
        let names = || {
            import
                .auxiliary
                .iter()
                .map(|(channel, _)| channel.name.trim())
        };
        match names().position(|name| name.eq_ignore_ascii_case(wanted.trim())) {
            None if wanted != "none" => {
                let names: String = names().map(|name| format!("\"{name}\" or ")).collect();
                Err(anyhow!(
                    "there is no auxiliary channel \"{wanted}\"; give --force {names}none"
                ))
            }
            found => Ok(found),
        }
    }
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let is_known = |path: &PathBuf| {
            ["csv", "txt", "json"]
                .iter()
                .any(|each| has_extension(path, each))
        };
        ensure!(
            self.out.iter().all(is_known),
            "the format to write is not known; end --out in .csv, .txt or .json"
        );
        let inputs = self.input.with(&[&self.units]);
        let output = (self.out.as_ref().map(|path| Output::new(path, &inputs))).transpose()?;
        let bytes = files::read(&self.units)?;
        let import = self.input.load()?;
        let force = self.selection.force(&import)?;
        let mut units =
            units_in(&bytes, &import).with_context(|| self.units.display().to_string())?;
        let (recording, name) = (&import.recording, || self.input.name());
        if self.validate && units.validation.is_none() {
            let job = Bar::job(Bar::on_terminal("Validating")).with_threads(self.threads.clone());
            units = myosyn::validate(units, recording, &job).with_context(name)?;
        }
        let mut options = self.selection.options();
        options.coherence_group_size = self.coherence_units.map(usize::from);
        let job = Bar::job(Bar::on_terminal("Measuring"));
        let force = force.map(|index| &import.auxiliary[index]);
        let measures =
            myosyn::measure(&units, recording, force, &options, &job).with_context(name)?;
        Bar::end(job);
        match self.out.as_ref().zip(output) {
            Some((path, output)) if has_extension(path, "csv") => output.write(measures.to_csv()),
            Some((path, output)) if has_extension(path, "txt") => {
                output.write(measures.methods + "\n")
            }
            Some((_, output)) => output.write(measures.to_json()),
            None if self.json => files::print(&measures.to_json()),
            None => files::print(&summary(&measures)),
        }
    }
}

fn units_in(bytes: &[u8], import: &Import) -> Result<SavedUnits> {
    match Format::is_document(bytes).then(|| document::UNITS.read(bytes)) {
        None | Some(Err(DocumentError::Foreign(_))) => Ok(SavedUnits::from_trains(
            &read_trains(bytes)?,
            &import.recording,
        )?),
        Some(own) => Ok(own?),
    }
}

fn summary(measures: &Measures) -> String {
    const COLUMNS: [(Measure, &str); 10] = [
        (Measure::DischargeCount, "Discharges"),
        (Measure::Silhouette, "Silhouette"),
        (Measure::PulseToNoise, "PNR (dB)"),
        (Measure::TwoSourceAgreement, "Two-source"),
        (Measure::PlateauRate, "Plateau (Hz)"),
        (Measure::PlateauIntervalVariation, "CoV (%)"),
        (Measure::RecruitmentThreshold, "Recruited"),
        (Measure::DerecruitmentThreshold, "Derecruited"),
        (Measure::DeltaF, "Delta-F (Hz)"),
        (Measure::ConductionVelocity, "CV (m/s)"),
    ];
    let row = |unit: &UnitMeasures| {
        let cells = COLUMNS.map(|(measure, heading)| {
            format!("{:>1$}", measure.text(unit.get(measure)), heading.len())
        });
        format!("{:4}  {}", unit.number, cells.join("  "))
    };
    let mut lines = vec![format!(
        "Unit  {}",
        COLUMNS.map(|(_, heading)| heading).join("  ")
    )];
    lines.extend(measures.kept().map(row));
    lines.push("\n--json or --out TABLE.csv gives every measure.".into());
    lines.extend(measures.plateau_s().map(|[start_s, end_s]| {
        format!("Plateau: {start_s:.2} to {end_s:.2} s; --plateau gives another.")
    }));
    lines.extend(measures.steadiness.as_ref().map(|force| {
        let measure = Measure::RecruitmentThreshold;
        let (mean, unit) = (measure.text(Some(force.mean)), measures.unit_of(measure));
        format!(
            "Force on it: {mean} {unit}, with a coefficient of variation of {:.2}%.",
            force.variation_percent
        )
    }));
    lines.extend(measures.coherence.as_ref().map(|found| {
        format!(
            "Coherence: {:.3} at 1-5 Hz, {:.3} at 6-15 Hz and {:.3} at 16-35 Hz; the 95% confidence limit is {:.3}.",
            found.delta, found.alpha, found.beta, found.confidence_limit
        )
    }));
    lines.push(format!("\nMethods: {}", measures.methods));
    lines.join("\n")
}
