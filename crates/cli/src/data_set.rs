//! Adding a recording to a BIDS data set on disk, without changing what the others there mean.
//!
//! A sidecar applies to every recording whose name has all its entities. So the files of a recording
//! without a run would also describe each run of its task, and the two cannot stand together.

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail, ensure};
use myosyn_formats::{
    Import,
    bids::{self, BidsFiles, BidsNames},
};

use crate::{
    draft::Draft,
    files::{self, Output},
    protected::{self, entries, name_of},
};

const ELSEWHERE: &str = "give another --task or --subject";

/// The files that a subject has of one task.
struct Task {
    folder: PathBuf,
    /// How their names start.
    stem: String,
    /// How each goes on.
    endings: Vec<String>,
}

fn run_of(ending: &str) -> Option<u32> {
    let entity = ending.split('_').find_map(|each| each.strip_prefix("run-"));
    entity?.parse().ok()
}

impl Task {
    fn find(root: &Path, BidsNames { subject, task }: &BidsNames) -> Self {
        let folder = root.join(format!("sub-{subject}")).join("emg");
        let stem = format!("sub-{subject}_task-{task}_");
        let ending = |path: PathBuf| Some(name_of(&path).strip_prefix(&stem)?.to_owned());
        let mut endings: Vec<String> = entries(&folder).filter_map(ending).collect();
        endings.retain(|ending| !ending.ends_with(".part"));
        endings.sort();
        Self {
            folder,
            stem,
            endings,
        }
    }

    fn path(&self, ending: &str) -> PathBuf {
        self.folder.join(format!("{}{ending}", self.stem))
    }

    /// The run to write: the one that is wanted, or the next if the task has runs.
    fn run(&self, wanted: Option<u32>) -> Result<Option<u32>> {
        let last = self.endings.iter().filter_map(|each| run_of(each)).max();
        let run = wanted.or(last.map(|last| last.saturating_add(1)));
        let is_taken = |ending: &&String| run.is_some() && run_of(ending) == run;
        if let Some(ending) = self.endings.iter().find(is_taken) {
            bail!(
                "{} is there already; leave out --run to add the next run",
                self.path(ending).display()
            );
        }
        Ok(run)
    }

    /// The renaming that makes run 1 of a recording without a run, if there is one and a later run
    /// was asked for.
    fn make_room(&self, wanted: Option<u32>) -> Result<Vec<(PathBuf, PathBuf)>> {
        let is_plain = |ending: &&String| ["emg.edf", "emg.bdf"].contains(&ending.as_str());
        let Some(first) = self.endings.iter().find(is_plain).map(|end| self.path(end)) else {
            return Ok(Vec::new());
        };
        let (shown, name) = (first.display(), name_of(&first));
        // BIDS allows no run in the name of a coordinate system's file.
        let own = (self.endings.iter()).filter(|ending| !ending.ends_with("coordsystem.json"));
        let lists_it = |path: PathBuf| {
            name_of(&path).ends_with("_scans.tsv")
                && fs::read(path).is_ok_and(|all| myosyn_formats::text_of(&all).contains(&name))
        };
        ensure!(
            !own.clone().any(|ending| ending.contains('-'))
                && !entries(&self.folder.with_file_name("")).any(lists_it),
            "{shown} is there already, and other files depend on its name; {ELSEWHERE}"
        );
        ensure!(
            wanted.is_some_and(|run| run > 1),
            "{shown} is there already; give --run 2 to add a run and rename that one to run 1, or {ELSEWHERE}"
        );
        let renamed = |ending: &String| (self.path(ending), self.path(&format!("run-1_{ending}")));
        Ok(own.map(renamed).collect())
    }

    /// Fails if the recording would take on a sidecar that is there, or another recording one of its.
    fn check_inheritance(&self, layout: &BidsFiles, moves: &[(PathBuf, PathBuf)]) -> Result<()> {
        let recording = name_of(layout.recording_path.as_ref());
        let sidecars = layout.sidecars.iter();
        let sidecars: Vec<String> = sidecars.map(|(path, _)| name_of(path.as_ref())).collect();
        let is_written = |ending: &str| sidecars.iter().any(|own| own.ends_with(ending));
        let stays = |path: &PathBuf| moves.iter().all(|(from, _)| from != path);
        for (height, folder) in self.folder.ancestors().take(3).enumerate() {
            for path in entries(folder).filter(stays) {
                let name = name_of(&path);
                let ending = name.rsplit('_').next().unwrap_or_default();
                let is_inherited = bids::sidecar_applies(&name, &recording)
                    && match name.split_once("space-") {
                        // It matters only to electrodes that name its space.
                        Some((_, rest)) if ending == "coordsystem.json" => {
                            height == 0 && is_written(&format!("space-{rest}"))
                        }
                        // A nearer file overrides it, but two in one folder are not allowed.
                        _ => height == 0 || (ending.ends_with(".tsv") && !is_written(ending)),
                    };
                ensure!(
                    !is_inherited,
                    "{} would be taken to describe this recording too; {ELSEWHERE}, or write another data set",
                    path.display()
                );
                let describes =
                    |own: &String| !own.contains("_space-") && bids::sidecar_applies(own, &name);
                ensure!(
                    height > 0 || !sidecars.iter().any(describes),
                    "this recording's sidecars would be taken to describe {} too; give --run, or {ELSEWHERE}",
                    path.display()
                );
            }
        }
        Ok(())
    }
}

/// Adds all of the recording's files or none, and replaces nothing. Returns what BDF could not keep.
pub fn add(
    root: &Path,
    import: &Import,
    names: &BidsNames,
    wanted_run: Option<u32>,
    inputs: &[&Path],
) -> Result<Vec<String>> {
    let task = Task::find(root, names);
    let moves = task.make_room(wanted_run)?;
    let layout = BidsFiles::of_run(import, names, task.run(wanted_run)?)?;
    task.check_inheritance(&layout, &moves)?;
    for (from, _) in &moves {
        ensure!(
            protected::check(from, inputs).is_ok(),
            "{} is read-only or an input, and cannot become run 1; {ELSEWHERE}",
            from.display()
        );
    }
    fs::create_dir_all(&task.folder).map_err(|error| files::unwritable(&task.folder, error))?;

    // The files are all new, so no input is at risk.
    let path = root.join(&layout.recording_path);
    let (samples, losses) =
        Output::new(&path, &[])?.draft(|out| BidsFiles::write_samples(import, out))?;
    let draft = |(path, text): &(String, String)| {
        let write = |out: &mut dyn Write| Ok(out.write_all(text.as_bytes())?);
        anyhow::Ok(Output::new(&root.join(path), &[])?.draft(write)?.0)
    };
    let mut drafts: Vec<Draft> = layout.sidecars.iter().map(draft).collect::<Result<_>>()?;
    drafts.push(samples);
    let is_lacking = |(path, _): &&(String, String)| root.join(path).symlink_metadata().is_err();
    for shared in layout.shared.iter().filter(is_lacking) {
        draft(shared)?.keep()?;
    }
    Draft::add_all(&drafts, &moves)?;
    if !moves.is_empty() {
        eprintln!("The earlier recording of this task is now run 1.");
    }
    eprintln!("Added {}.", path.display());
    Ok(losses)
}
