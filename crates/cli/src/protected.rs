//! The files that no result may replace.

use std::{
    collections::BTreeSet,
    fs, io,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail, ensure};
use myosyn_formats::bids;

use crate::convert::has_extension;

/// From a BIDS recording up through data type, session and subject to the data set.
const BIDS_DEPTH: usize = 4;
/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Fails if writing to `path` would harm a read-only file, an input, or what is read with one.
pub fn check(path: &Path, inputs: &[&Path]) -> Result<()> {
    let (shown, target) = (path.display(), resolved(path));
    for &input in inputs {
        let name = input.display();
        ensure!(
            !is_same_file(input, &target),
            "{shown} is an input and would be overwritten; give --out another name"
        );
        if input.is_dir() && target.is_file() && holds(input, &target, &mut BTreeSet::new()) {
            bail!(
                "{shown} is in the input folder {name} and would be overwritten; give --out another name"
            );
        }
        // A link's own name and its target's may each have companions.
        let names = [std::path::absolute(input)?, resolved(input)];
        if (names.iter()).any(|own| is_sidecar(&target, own) || is_in_record(&target, own)) {
            bail!("{shown} belongs to the input {name}; give --out another name");
        }
    }
    ensure!(
        !is_read_only(&target),
        "{shown} is read-only; give --out another name, or make the file writable"
    );
    Ok(())
}

/// Where a path leads through any links, whether or not a file is there yet.
pub fn resolved(path: &Path) -> PathBuf {
    if let Ok(found) = path.canonicalize() {
        return found;
    }
    let mut path = std::path::absolute(path).unwrap_or(path.into());
    // A pipe's link, such as /dev/stdout, leads to no path.
    if path.exists() {
        return path;
    }
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    (folder.zip(path.file_name())).map_or(path.clone(), |(folder, name)| folder.join(name))
}

/// Hard links count too. Pipes and devices do not, since writing to one replaces nothing.
fn is_same_file(one: &Path, other: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|all| (all.dev(), all.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| path.canonicalize().ok();
    one.is_file() && identity(one) == identity(other)
}

/// A rename asks only the folder's permission, and an administrator is refused nothing.
fn is_read_only(path: &Path) -> bool {
    let is_refused = || {
        let opened = fs::OpenOptions::new().append(true).open(path);
        opened.is_err_and(|error| error.kind() == io::ErrorKind::PermissionDenied)
    };
    let found = fs::metadata(path).ok().filter(fs::Metadata::is_file);
    found.is_some_and(|found| found.permissions().readonly() || is_refused())
}

pub fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.map(|entry| entry.path())
}

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

fn holds(folder: &Path, file: &Path, seen: &mut BTreeSet<PathBuf>) -> bool {
    seen.insert(resolved(folder))
        && entries(folder).any(|entry| match entry.is_dir() {
            true => holds(&entry, file, seen),
            false => is_same_file(&entry, file),
        })
}

/// Whether it describes a BIDS recording or its data set, or would do so once written.
fn is_sidecar(target: &Path, recording: &Path) -> bool {
    let own = name_of(recording);
    let describes = |path: &Path| {
        let name = name_of(path);
        // A table's columns are explained in JSON of its name.
        let table = name.replace(".json", ".tsv");
        ["dataset_description.tsv", "participants.tsv"].contains(&table.as_str())
            || table.ends_with("_scans.tsv")
            || [name, table]
                .iter()
                .any(|name| bids::sidecar_applies(name, &own))
    };
    let is_there = |folder: &Path| {
        (target.parent() == Some(&resolved(folder)) && describes(target))
            || entries(folder).any(|entry| describes(&entry) && is_same_file(&entry, target))
    };
    bids::is_recording(&own) && recording.ancestors().skip(1).take(BIDS_DEPTH).any(is_there)
}

/// Whether it is the header, a signal file or the annotations of the WFDB record that `input` is of.
fn is_in_record(target: &Path, input: &Path) -> bool {
    let is_part = ["hea", "dat"].iter().any(|end| has_extension(input, end));
    let beside = |ends: [&str; 2]| ends.map(|end| input.with_extension(end));
    let mut parts = [beside(["hea", "HEA"]), beside(["atr", "ATR"])].concat();
    let header = |path: &Path| {
        let is_header = is_part && has_extension(path, "hea") && path.is_file();
        is_header.then(|| fs::read(path).ok()).flatten()
    };
    // Each line starts with a signal file, or with a segment, which has a header of its own.
    let listed = |bytes: Vec<u8>| {
        let text = myosyn_formats::text_of(&bytes);
        let names = text
            .lines()
            .filter_map(|line| line.split_whitespace().next());
        let paths = names.flat_map(|name| [name.to_owned(), format!("{name}.hea")]);
        Vec::from_iter(paths.map(|name| input.with_file_name(name)))
    };
    for _level in ["record", "segments"] {
        let headers = parts.iter().filter_map(|path| header(path));
        parts.extend(Vec::from_iter(headers.flat_map(listed)));
    }
    is_part && parts.iter().any(|part| is_same_file(part, target))
}
