//! `myosyn synergies`, and the flags that it shares with `myosyn cohort`.

use std::num::NonZeroUsize;

use anyhow::{Context, Result};
use myosyn_study::{Kind, Rule, Settings, Signal, parse_numbers, report};

use crate::{
    choice::one_of,
    cohort::plain_text,
    files::{self, Input},
    progress::Bar,
    threads::Threads,
};

/// One flag's list; a bare `Vec` would make clap expect the flag many times.
pub type Numbers = std::vec::Vec<u16>;

/// How each recording is analysed.
#[derive(clap::Args)]
pub struct AnalysisOptions {
    /// How many starts each factorisation gets [default: as in the paper]
    #[arg(long, value_name = "N")]
    restarts: Option<NonZeroUsize>,
    /// Decides every start and split
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// The EMG channels to use, counted from 1, as in 1-8,10 [default: all]
    #[arg(long, value_name = "LIST", value_parser = parse_numbers)]
    channels: Option<Numbers>,
    /// The labels of the movements to use, as in 18-37 [default: all]
    #[arg(long, value_name = "LIST", value_parser = parse_numbers)]
    movements: Option<Numbers>,
    /// What the samples are; `ready` ones are neither filtered nor scaled [default: recognised]
    #[arg(long, value_parser = one_of(Signal::ALL, Signal::name))]
    signal: Option<Signal>,
    /// This many synergies, in place of the rule's number
    #[arg(long, value_name = "N")]
    pub rank: Option<NonZeroUsize>,
    #[command(flatten)]
    pub threads: Threads,
}

impl AnalysisOptions {
    pub fn settings(&self, kind: Kind, rule: Rule, sample_rate_hz: Option<f64>) -> Settings {
        let mut settings = Settings::new(kind);
        (settings.rule, settings.seed, settings.signal) = (rule, self.seed, self.signal);
        (settings.restarts, settings.rank) =
            (self.restarts.map(Into::into), self.rank.map(Into::into));
        settings.channels = self.channels.clone().unwrap_or_default();
        settings.movements = self.movements.clone().unwrap_or_default();
        settings.sample_rate_hz = sample_rate_hz;
        settings
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The recipe: a paper's filters, scaling and rule for the number of synergies
    #[arg(long, default_value = "cross-validated", value_parser = one_of(Rule::ALL, Rule::name))]
    rule: Rule,
    #[command(flatten)]
    analysis: AnalysisOptions,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let recording = self.input.recording()?;
        let settings = self
            .analysis
            .settings(Kind::Synergies, self.rule, self.input.rate);
        let job = Bar::job(Some(Bar::titled("Extracting synergies", 1)))
            .with_threads(self.analysis.threads.clone());
        let found = myosyn::synergies(&recording, &settings, &job);
        Bar::end(job);
        let found = found.with_context(|| self.input.name())?;
        if self.json {
            return files::print(&found.to_json());
        }
        let study = found.to_study(&self.input.name());
        files::print(&plain_text(
            &report::of_person(&study, &study.people[0]),
            true,
        ))
    }
}
