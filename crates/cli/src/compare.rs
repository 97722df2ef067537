//! `myosyn compare` and `myosyn match`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use myosyn_decomposition::{SavedUnits, scoring::Comparison, track};
use myosyn_formats::{Trains, read_trains};
use serde_json::json;

use crate::files;

#[derive(clap::Args)]
pub struct Arguments {
    /// Units from `myosyn decompose`
    #[arg(value_name = "FIRST")]
    first: PathBuf,
    /// Other units. To compare, either may also be from `myosyn export`, or an OTBioLab+ export that
    /// holds units
    #[arg(value_name = "SECOND")]
    second: PathBuf,
    /// Print JSON, in which a unit is its index in its file's list, from 0
    #[arg(long)]
    json: bool,
}

/// With what each is called.
fn trains(path: &Path) -> Result<(Trains, Vec<usize>)> {
    let file = files::read(path)?;
    let trains = read_trains(&file).with_context(|| path.display().to_string())?;
    let numbers = (trains.numbers.clone())
        .unwrap_or_else(|| SavedUnits::unit_numbers_in(&file, trains.discharges.len()));
    Ok((trains, numbers))
}

impl Arguments {
    pub fn compare(self) -> Result<()> {
        let (first, first_numbers) = trains(&self.first)?;
        let (second, second_numbers) = trains(&self.second)?;
        // A table without discharges has no rate.
        let rate_hz = Some(first.sample_rate_hz).filter(|rate_hz| !rate_hz.is_nan());
        let rate_hz = rate_hz.unwrap_or(second.sample_rate_hz);
        ensure!(
            first.suits(second.sample_rate_hz),
            "the units are timed at {rate_hz} and at {} Hz; compare two decompositions of one recording",
            second.sample_rate_hz
        );
        let comparison = Comparison::of(&first.discharges, &second.discharges, rate_hz);
        if self.json {
            return files::print(&serde_json::to_string(&comparison)?);
        }
        let mut lines = vec![
            comparison.summary(),
            "First  Second  Agreement  Common  Only first  Only second  Lag (ms)".into(),
        ];
        for pair in &comparison.pairs {
            lines.push(format!(
                "{:5}  {:6}  {:9.3}  {:6}  {:10}  {:11}  {:8.1}",
                first_numbers[pair.first],
                second_numbers[pair.second],
                pair.agreement,
                pair.common,
                pair.only_first,
                pair.only_second,
                1000.0 * pair.lag_samples as f64 / rate_hz
            ));
        }
        files::print(&lines.join("\n"))
    }

    pub fn track(self) -> Result<()> {
        let saved = [files::units(&self.first)?, files::units(&self.second)?];
        let numbers = saved.each_ref().map(SavedUnits::unit_numbers);
        // A decoder may have more units than its file lists.
        let number =
            |file: usize, unit: usize| numbers[file].get(unit).map_or(unit + 1, |&number| number);
        let [first, second] = saved.map(|saved| saved.decomposition.model);
        let pairs = track(&first, &second)?;
        let (first_count, second_count) = (first.unit_count(), second.unit_count());
        if self.json {
            let pairs: Vec<_> = (pairs.iter()).map(|pair| json!({"first": pair.found, "second": pair.truth, "likeness": pair.agreement})).collect();
            return files::print(
                &json!({"first_count": first_count, "second_count": second_count, "pairs": pairs})
                    .to_string(),
            );
        }
        let mut lines = vec![
            format!(
                "Of {first_count} and {second_count} units, {} have the same action potential.",
                pairs.len()
            ),
            "First  Second  Similarity".into(),
        ];
        lines.extend(pairs.iter().map(|pair| {
            format!(
                "{:5}  {:6}  {:10.3}",
                number(0, pair.found),
                number(1, pair.truth),
                pair.agreement
            )
        }));
        files::print(&lines.join("\n"))
    }
}
