//! `myosyn cohort`

use std::{
    fs,
    num::NonZeroUsize,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use myosyn_formats::{document, open_or_at};
use myosyn_study::{
    ClinicalTable, Kind, Names, Person, Pooling, Rule, Settings, Skipped, Study, parse_numbers,
    report::{self, Provenance, Section, Table},
};

use crate::{
    choice::one_of,
    files::{self, Input, Output},
    input::Reading,
    progress::Bar,
    synergies::{AnalysisOptions, Numbers},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The study
    #[arg(value_parser = one_of(Kind::ALL, Kind::name))]
    study: Kind,
    /// The recordings, one for each person
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The sample rate of those files that state none
    #[arg(long, value_name = "HZ")]
    rate: Option<f64>,
    /// For synergies: the recipe [default: cross-validated]
    #[arg(long, value_parser = one_of(Rule::ALL, Rule::name))]
    rule: Option<Rule>,
    #[command(flatten)]
    analysis: AnalysisOptions,
    /// For capacity: other channels, whose counts are compared by Wilcoxon's test
    #[arg(long, value_name = "LIST", value_parser = parse_numbers)]
    other_channels: Option<Numbers>,
    /// For capacity and synergies: clinical variables, with a column "person" that names the files
    #[arg(long, value_name = "TABLE.csv")]
    table: Option<PathBuf>,
    /// For capacity: an earlier study, to whose clusters these people's synergies are assigned
    #[arg(long, value_name = "STUDY.json")]
    reference: Option<PathBuf>,
    /// For capacity and grasps: this many clusters, in place of the rule's number
    #[arg(long, value_name = "N")]
    clusters: Option<NonZeroUsize>,
    /// For grasps: the normalised distance under which the clusters are enough [default: 0.05]
    #[arg(long, value_name = "SHARE")]
    threshold: Option<String>,
    /// What the labels stand for
    #[arg(long, default_value = "numbers", value_parser = one_of(Names::ALL, Names::name))]
    names: Names,
    /// A folder for study.json, the figures and the tables
    #[arg(long, value_name = "FOLDER")]
    out: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

impl Arguments {
    pub fn run(mut self) -> Result<()> {
        self.check_flags()?;
        // `*` names both files of a WFDB record, which is one person.
        let named = self.files.clone();
        self.files.retain(|path| {
            myosyn::sources::header_of(path).is_none_or(|header| !named.contains(&header))
        });
        let mut settings =
            self.analysis
                .settings(self.study, self.rule.unwrap_or_default(), self.rate);
        settings.other_channels = self.other_channels.clone().unwrap_or_default();
        let pooling = self.pooling()?;
        make_folder(&self.out)?;
        let (threads, bar) = (
            &self.analysis.threads,
            Bar::titled("Examining the recordings", self.files.len()),
        );
        let (mut people, mut skipped) = (Vec::new(), Vec::new());
        let analyse = |index: usize| threads.in_turn(|| self.analyse(index, &settings, &bar));
        let outcomes = threads.batch(self.files.len(), analyse, |index, _| bar.set(index, 1.0));
        for (index, outcome) in outcomes.into_iter().enumerate() {
            match outcome {
                Ok(person) => people.push(person),
                Err(error) => skipped.push(Skipped {
                    name: self.name(index),
                    cause: error.root_cause().to_string(),
                }),
            }
        }
        drop(bar);
        let bar = Bar::titled("Clustering", 1);
        let study = Study::pool(settings, pooling, people, skipped, &mut |share| {
            bar.set(0, share);
        });
        drop(bar);
        for Skipped { name, cause } in &study.skipped {
            eprintln!("warning: {name} was skipped: {cause}.");
        }
        ensure!(
            !study.people.is_empty(),
            "none of the recordings could be used; mend them as said above, and run the study again"
        );
        self.write(&study)
    }

    fn check_flags(&self) -> Result<()> {
        use Kind::*;
        let flags: [(&str, bool, &[Kind]); 7] = [
            ("--rule", self.rule.is_some(), &[Synergies]),
            ("--rank", self.analysis.rank.is_some(), &[Synergies]),
            (
                "--other-channels",
                self.other_channels.is_some(),
                &[Capacity],
            ),
            ("--table", self.table.is_some(), &[Capacity, Synergies]),
            ("--reference", self.reference.is_some(), &[Capacity]),
            ("--clusters", self.clusters.is_some(), &[Capacity, Grasps]),
            ("--threshold", self.threshold.is_some(), &[Grasps]),
        ];
        for (flag, is_given, kinds) in flags {
            ensure!(
                !is_given || kinds.contains(&self.study),
                "{flag} has no part in the study {}; leave it out",
                self.study.name()
            );
        }
        Ok(())
    }

    fn pooling(&self) -> Result<Pooling> {
        let mut pooling = Pooling::default();
        (pooling.names, pooling.cluster_count) = (self.names, self.clusters.map(Into::into));
        pooling.set_threshold(self.threshold.as_deref().unwrap_or(""))?;
        if let Some(path) = &self.table {
            pooling.table = Some(
                ClinicalTable::read(&files::read(path)?)
                    .with_context(|| path.display().to_string())?,
            );
        }
        if let Some(path) = &self.reference {
            let name = || path.display().to_string();
            let reference: Study = document::STUDY
                .read(&files::read(path)?)
                .with_context(name)?;
            pooling.reference = Some(reference.to_reference().with_context(name)?);
        }
        Ok(pooling)
    }

    /// The file's own name, as the page has it, unless another file has that too.
    fn name(&self, index: usize) -> String {
        let path = &self.files[index];
        let is_alone = self
            .files
            .iter()
            .filter(|other| other.file_name() == path.file_name())
            .count()
            == 1;
        let name = path
            .file_name()
            .filter(|_| is_alone)
            .unwrap_or(path.as_os_str());
        name.to_string_lossy().into_owned()
    }

    fn analyse(&self, index: usize, settings: &Settings, bar: &Bar) -> Result<Person> {
        let input = Input {
            more: Vec::new(),
            file: self.files[index].clone(),
            rate: None,
            reading: self.reading.clone(),
        };
        let import = input.open_with(|source, choices| open_or_at(source, choices, self.rate))?;
        let mut person = Person::analyse(
            &self.name(index),
            &import.recording,
            settings,
            &mut |share| {
                bar.set(index, share);
            },
        )?;
        person.warn_first(import.warning_texts());
        Ok(person)
    }

    fn write(&self, study: &Study) -> Result<()> {
        let inputs: Vec<&Path> = self
            .files
            .iter()
            .chain(&self.table)
            .chain(&self.reference)
            .map(PathBuf::as_path)
            .collect();
        let provenance = Provenance::from(study);
        let write_all = |folder: &Path, sections: &[Section]| {
            write_sections(folder, sections, &provenance, &inputs)
        };
        Output::new(&self.out.join("study.json"), &inputs)?.write(document::STUDY.write(study)?)?;
        let mut shown = Vec::new();
        for (number, person) in (1..).zip(&study.people) {
            person
                .warnings
                .iter()
                .for_each(|sentence| eprintln!("warning: {}: {sentence}", person.name));
            let sections = report::of_person(study, person);
            write_all(
                &self.out.join(format!("{number}-{}", person.stem())),
                &sections,
            )?;
            shown.extend(
                sections
                    .into_iter()
                    .filter(|section| study.people.len() == 1 && !section.is_detail),
            );
        }
        crate::warn(&study.warnings);
        let sections = report::of_cohort(study);
        write_all(&self.out, &sections)?;
        shown.extend(sections);
        files::print(&format!(
            "{}\n\n{}",
            plain_text(&shown, false),
            study.provenance()
        ))
    }
}

/// Writes every figure and table into a folder, which is made if need be.
pub fn write_sections(
    folder: &Path,
    sections: &[Section],
    provenance: &Provenance,
    inputs: &[&Path],
) -> Result<()> {
    let write = |name: String, text: String| Output::new(&folder.join(name), inputs)?.write(text);
    make_folder(folder)?;
    for section in sections {
        for figure in &section.figures {
            write(
                format!("{}.svg", figure.name),
                figure.to_svg_with(provenance),
            )?;
        }
        for table in &section.tables {
            write(format!("{}.csv", table.name), table.to_csv_with(provenance))?;
        }
    }
    Ok(())
}

fn make_folder(path: &Path) -> Result<()> {
    fs::create_dir_all(path).with_context(|| {
        format!(
            "cannot make the folder {}; choose another place with --out",
            path.display()
        )
    })
}

/// The words and the results of some sections, or with `has_numbers` all their tables.
pub fn plain_text(sections: &[Section], has_numbers: bool) -> String {
    let text = |section: &Section| {
        let mut lines = vec![section.title.to_uppercase()];
        lines.extend(
            section
                .headlines
                .iter()
                .map(|(value, name)| format!("{name}: {value}")),
        );
        lines.extend(section.sentences.iter().cloned());
        lines.extend(
            section
                .tables
                .iter()
                .filter(|table| has_numbers || table.is_result)
                .flat_map(aligned),
        );
        (lines.len() > 1).then(|| lines.join("\n"))
    };
    sections
        .iter()
        .filter_map(text)
        .collect::<Vec<_>>()
        .join("\n\n")
}

fn aligned(table: &Table) -> Vec<String> {
    let mut rows = vec![table.headings.clone()];
    rows.extend(
        table
            .rows
            .iter()
            .map(|row| row.iter().map(ToString::to_string).collect()),
    );
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..table.headings.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .fold(String::new(), |line, (cell, width)| {
                format!("{line}  {cell:width$}")
            })
    };
    rows.iter()
        .map(|row| line(row).trim_end().to_owned())
        .collect()
}
