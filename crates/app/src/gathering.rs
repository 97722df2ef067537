//! Sorting files that came together into recordings: each with its sidecars, a WFDB header with its
//! signal files, or a folder of repetitions as one.

use std::rc::Rc;

use myosyn_formats::{bids, folder};
use serde::{Deserialize, Serialize};

use crate::{
    Blob, File, Page, State,
    files::{self, ChosenFile, Reading},
    job::{Entry, Job},
    pooling,
};

/// What a job is to make of its files.
#[derive(Clone, Serialize, Deserialize)]
pub struct Order {
    /// Within the folder that holds them all.
    pub(crate) paths: Vec<String>,
    modified_ms: Vec<i64>,
    /// The name of the one recording that they are to become, if they are.
    pub(crate) joined_name: Option<String>,
}

/// One recording among a job's files.
#[derive(Clone, Serialize, Deserialize)]
pub struct Gathered {
    /// Of the file that stands for it.
    pub(crate) index: usize,
    /// Their names and texts.
    pub(crate) sidecars: Vec<(String, String)>,
    /// Whether it is several files, which come as the reply's next blob.
    pub(crate) is_bundled: bool,
}

pub(crate) fn is_header(path: &str) -> bool {
    path.ends_with(".hea")
}

/// The folder that holds all the files, with a `/` at its end.
fn shared_folder(files: &[File]) -> &str {
    let first = files.first().map_or("", |file| &file.folder);
    let mut folders = first.rmatch_indices('/').map(|(at, _)| &first[..=at]);
    folders
        .find(|folder| files.iter().all(|file| file.folder.starts_with(folder)))
        .unwrap_or_default()
}

fn paths(files: &[File]) -> Vec<String> {
    let shared_bytes = shared_folder(files).len();
    files
        .iter()
        .map(|file| format!("{}{}", &file.folder[shared_bytes..], file.name))
        .collect()
}

fn submit(state: &mut State, files: &[File], joins: bool) {
    let joined_name = joins.then(|| {
        match shared_folder(files)
            .split('/')
            .rfind(|name| !name.is_empty())
        {
            Some(folder) => folder.into(),
            None => format!(
                "{} + {}",
                crate::blob::stem(&files[0].name),
                files.len() - 1
            ),
        }
    });
    let order = Order {
        paths: paths(files),
        modified_ms: files.iter().map(|file| file.modified_ms).collect(),
        joined_name,
    };
    let blobs = files.iter().map(|file| file.blob.clone()).collect();
    state.person.jobs.submit(Job::Gather(order), blobs);
}

pub(crate) fn sort(state: &mut State, files: Vec<File>) {
    let page = files::page_behind_preview(state);
    // There a JSON file is never a recording's sidecar.
    if page == Page::Pool {
        return pooling::open(state, files);
    }
    let (paths, names) = (paths(&files), files.iter().map(|file| file.name.clone()));
    let groups = bids::group_files(&names.collect::<Vec<_>>());
    let is_data_set = files.iter().any(|file| bids::is_recording(&file.name));
    // In a study, files that differ in a word are more likely to be people than motions.
    let joins = match page {
        _ if is_data_set => false,
        Page::Studies => folder::has_motion_numbers(&paths),
        _ => folder::holds_repetitions(&paths),
    };
    if joins
        || paths.iter().any(|path| is_header(path))
        || groups.iter().any(|(_, sidecars)| !sidecars.is_empty())
    {
        return submit(state, &files, joins);
    }
    files::choose(
        state,
        page,
        groups
            .iter()
            .map(|(own, _)| files[*own].clone().into())
            .collect(),
    );
}

/// Makes one recording of files that the person has said belong together.
pub(crate) fn join(state: &mut State, files: &[File]) {
    submit(state, files, true);
}

pub(crate) fn handle(
    state: &mut State,
    entry: &Entry,
    recordings: Vec<Gathered>,
    bundles: Vec<Blob>,
) {
    let Job::Gather(order) = &*entry.job else {
        return;
    };
    let mut bundles = bundles.into_iter();
    let chosen = |Gathered {
                      index,
                      sidecars,
                      is_bundled,
                  }| {
        let path = &order.paths[index];
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |at| at + 1));
        let file = File {
            blob: if is_bundled {
                bundles.next()?
            } else {
                entry.blobs[index].clone()
            },
            name: order.joined_name.as_deref().unwrap_or(name).into(),
            folder: folder.into(),
            modified_ms: order.modified_ms[index],
        };
        let mut reading = Reading::default();
        reading.choices.sidecars = sidecars;
        Some(ChosenFile {
            file,
            reading: Rc::new(reading),
        })
    };
    files::choose(
        state,
        files::page_behind_preview(state),
        recordings.into_iter().filter_map(chosen).collect(),
    );
}
