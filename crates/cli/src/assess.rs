//! `myosyn assess`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use myosyn_formats::document;
use myosyn_kinematics::{
    GRASPED, ImportError, MotorRange, Native, Report, Speeds, Sweep, Trajectories,
};

use crate::{
    choice::one_of,
    files::{self, Input, Output},
};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(subcommand)]
    subject: Subject,
    /// Where to write the result, which is otherwise printed
    #[arg(long, global = true, value_name = "RESULT.json")]
    out: Option<PathBuf>,
    /// Where to write the result as a table too
    #[arg(long, global = true, value_name = "RESULT.csv")]
    table: Option<PathBuf>,
    /// Where to write the trajectories that were measured
    #[arg(long, global = true, value_name = "TRAJECTORIES.csv")]
    trajectories: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Subject {
    /// Repeatability of the virtual one-motor hand over a sweep of speeds
    Sweep {
        /// The paper's 21 speeds, four of them, or one
        #[arg(long, default_value = "paper", value_parser = one_of(Speeds::ALL, Speeds::name))]
        speeds: Speeds,
        /// The position gain, from 0, the lowest, to 1, the highest
        #[arg(long, default_value_t = 0.5, value_parser = share)]
        stiffness: f32,
    },
    /// Repeatability of recorded closing and opening cycles
    Cycles(Table),
    /// Activation rate and similarity of recorded reach-to-grasp trials
    Grasps {
        #[command(flatten)]
        table: Table,
        #[command(flatten)]
        comparison: Comparison,
    },
    /// The same for the virtual hand under replayed commands, with a trial for each cue
    Commands {
        /// The result of `myosyn replay`
        #[arg(value_name = "COMMANDS.csv")]
        commands: PathBuf,
        #[command(flatten)]
        input: Box<Input>,
        /// The motions that ask for a grasp, by name or number [default: all but rest]
        #[arg(long, value_name = "LABELS", value_delimiter = ',')]
        motions: Vec<String>,
        #[command(flatten)]
        comparison: Comparison,
    },
}

#[derive(clap::Args)]
struct Table {
    /// A table of time_s, trial, and motor or fingertips such as index_x_mm
    #[arg(value_name = "FILE.csv")]
    file: PathBuf,
    /// What the motor column reads at either end, unless it is a share or in per cent
    #[arg(long, value_name = "OPEN,CLOSED", value_parser = range, allow_hyphen_values = true)]
    motor_range: Option<MotorRange>,
}

#[derive(clap::Args)]
struct Comparison {
    /// The native hand's fingertips, for the similarity index
    #[arg(long, value_name = "NATIVE.csv")]
    native: Option<PathBuf>,
    /// The native hand is of the other side; the virtual hand is a right one
    #[arg(long, requires = "native")]
    mirror: bool,
    /// Compare with a model of a grasp and release in place of a native hand
    #[arg(long, conflicts_with = "native")]
    model_path: bool,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let inputs = self.subject.inputs();
        let paths = [&self.out, &self.table, &self.trajectories].map(Option::as_deref);
        let places = paths.map(|path| path.map(crate::protected::resolved));
        if (1..places.len()).any(|at| places[at].is_some() && places[..at].contains(&places[at])) {
            bail!("two results would go to one file; give each its own name");
        }
        let [out, table, trajectories] =
            paths.map(|path| path.map(|path| Output::new(path, &inputs)).transpose());
        let (out, table, trajectories) = (out?, table?, trajectories?);

        let object = self.subject.comparison().map(|_| GRASPED);
        let hand = self.subject.hand()?.with_fingertips(object);
        let report = match self.subject.comparison() {
            Some(comparison) => comparison.report(&hand)?,
            None => Report::of_cycles(&hand)?,
        };
        crate::warn(&report.warnings);
        table.map_or(Ok(()), |file| file.write(report.to_csv()))?;
        trajectories.map_or(Ok(()), |file| file.write(hand.to_csv()))?;
        let text = document::HAND_ASSESSMENT.write(&report)?;
        out.map_or_else(|| files::print(&text), |file| file.write(&text))
    }
}

impl Subject {
    fn comparison(&self) -> Option<&Comparison> {
        match self {
            Self::Grasps { comparison, .. } | Self::Commands { comparison, .. } => Some(comparison),
            Self::Sweep { .. } | Self::Cycles(_) => None,
        }
    }

    fn inputs(&self) -> Vec<&Path> {
        let mut inputs: Vec<&Path> = match self {
            Self::Sweep { .. } => Vec::new(),
            Self::Cycles(table) | Self::Grasps { table, .. } => vec![&table.file],
            Self::Commands {
                commands, input, ..
            } => input.with(&[commands]),
        };
        inputs.extend(self.comparison().and_then(|each| each.native.as_deref()));
        inputs
    }

    fn hand(&self) -> Result<Trajectories> {
        match self {
            Self::Sweep { speeds, stiffness } => {
                Ok(Sweep::new(*speeds, 1.0, f32::INFINITY).on_virtual_hand(*stiffness))
            }
            Self::Cycles(table) | Self::Grasps { table, .. } => {
                let read = Trajectories::from_csv(&files::read(&table.file)?, table.motor_range);
                let read = read.map_err(|error| match error {
                    ImportError::MotorOutside(..) | ImportError::UnknownRange(_) => {
                        anyhow::anyhow!("{error}, with --motor-range")
                    }
                    _ => error.into(),
                });
                read.with_context(|| table.file.display().to_string())
            }
            Self::Commands {
                commands,
                input,
                motions,
                ..
            } => {
                let (table, recording) = (files::read(commands)?, input.recording()?);
                let names = recording.labels().map(|labels| labels.names.clone());
                let names = names.unwrap_or_default();
                let motions = (motions.iter().map(|motion| names.label_of(motion)))
                    .collect::<Result<Vec<_>, _>>()
                    .with_context(|| input.name())?;
                Trajectories::from_commands(&table, &recording, &motions)
                    .with_context(|| format!("{} with {}", commands.display(), input.name()))
            }
        }
    }
}

impl Comparison {
    fn report(&self, hand: &Trajectories) -> Result<Report> {
        let read = |path: &Path| {
            let native = Trajectories::from_csv(&files::read(path)?, None)
                .with_context(|| path.display().to_string())?;
            anyhow::Ok(if self.mirror {
                native.mirrored()
            } else {
                native
            })
        };
        let recorded = self.native.as_deref().map(read).transpose()?;
        let native =
            (recorded.as_ref().map(Native::Recorded)).or(self.model_path.then_some(Native::Model));
        Ok(Report::of_grasps(hand, native)?)
    }
}

fn share(text: &str) -> Result<f32, &'static str> {
    let value = text.parse().ok().filter(|each| (0.0..=1.0).contains(each));
    value.ok_or("give a number from 0 to 1")
}

fn range(text: &str) -> Result<MotorRange, &'static str> {
    let read = |(open, closed): (&str, &str)| {
        Some(MotorRange(
            open.trim().parse().ok()?,
            closed.trim().parse().ok()?,
        ))
    };
    (text.split_once(',').and_then(read)).ok_or("give two numbers, such as 0,16000")
}
