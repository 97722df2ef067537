//! `myosyn pool`

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail, ensure};
use myosyn_formats::document::{COMPARISON, DocumentError, Format};
use myosyn_messages::Text;
use myosyn_study::report::{self, Provenance};
use myosyn_training::SavedResult;

use crate::{
    cohort::{plain_text, write_sections},
    convert::has_extension,
    files,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Comparisons or experiments that the page saved as JSON, one for each person, or folders of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A folder for the figures and the tables
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let paths: Vec<PathBuf> = self
            .files
            .iter()
            .flat_map(|path| json_files_in(path))
            .collect();
        let named = |path: &PathBuf| {
            let saved = read(path).map_err(|error| error.to_string());
            (path.display().to_string(), saved)
        };
        let (pool, experiments) = SavedResult::pool(paths.iter().map(named).collect());
        for (name, cause) in pool.skipped.iter().chain(&experiments.skipped) {
            eprintln!("warning: {name} was skipped: {cause}.");
        }
        let (sections, provenance) = match (pool.people.is_empty(), experiments.people.is_empty()) {
            (true, true) => bail!(
                "none of the files could be pooled; mend them as said above, and pool them again"
            ),
            (false, false) => bail!(
                "some of the files are comparisons and some are experiments; pool each kind by itself"
            ),
            (false, true) => {
                crate::warn(&pool.warnings());
                (report::of_pool(&pool), Provenance::from(&pool))
            }
            (true, false) => {
                crate::warn(&Text::all_in_english(&experiments.warnings()));
                (
                    report::of_experiments(&experiments),
                    Provenance::from(&experiments),
                )
            }
        };
        if let Some(folder) = &self.out {
            let inputs: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
            write_sections(folder, &sections, &provenance, &inputs)?;
        }
        files::print(&format!(
            "{}\n\n{}",
            plain_text(&sections, false),
            provenance.line
        ))
    }
}

/// Those of a folder, or else the path itself.
fn json_files_in(path: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    let mut found: Vec<PathBuf> = (entries.map(|entry| entry.path()))
        .filter(|path| has_extension(path, "json"))
        .collect();
    found.sort();
    if found.is_empty() {
        vec![path.into()]
    } else {
        found
    }
}

fn read(path: &Path) -> Result<SavedResult> {
    ensure!(
        !path.is_dir(),
        "the folder holds no JSON files; name the one with the saved comparisons or experiments"
    );
    // A recording that is named by mistake may not fit in memory.
    let is_document = Format::is_document(&myosyn_formats::head(&*myosyn::sources::file(path)?)?);
    ensure!(is_document, DocumentError::Foreign(COMPARISON));
    Ok(SavedResult::read(&files::read(path)?)?)
}
