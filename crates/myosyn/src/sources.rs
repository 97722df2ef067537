//! Files and folders on the disk, as the readers take them.

use std::{
    fs::{self, File},
    io::{self, Read, Seek, SeekFrom},
    path::{Path, PathBuf},
};

use myosyn_formats::{
    Source,
    folder::{self, Folder},
};

use crate::{Error, Result};

/// From a person down through session and motion, with room to spare. It also ends links that go in a circle.
const DEEPEST_FOLDER: usize = 6;
const MOST_FILES: usize = 20_000;

struct OnDisk(File, u64);

impl Source for OnDisk {
    fn size_bytes(&self) -> u64 {
        self.1
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        (&self.0).seek(SeekFrom::Start(offset))?;
        (&self.0).read_exact(buffer)
    }
}

/// One of many files, which is opened for each read since a process may keep only so many open.
struct Closed(PathBuf, u64);

impl Source for Closed {
    fn size_bytes(&self) -> u64 {
        self.1
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        OnDisk(File::open(&self.0)?, self.1).read_at(offset, buffer)
    }
}

/// All of a file.
///
/// # Errors
/// Where it cannot be read.
pub fn bytes(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|error| Error::unreadable(path, error))
}

/// A file that is read as it is needed. A pipe has to be read at once.
///
/// # Errors
/// Where it cannot be opened.
pub fn file(path: &Path) -> Result<Box<dyn Source>> {
    let open = || {
        let (mut file, mut bytes) = (File::open(path)?, Vec::new());
        let found = file.metadata()?;
        if found.is_file() {
            return Ok(Box::new(OnDisk(file, found.len())) as Box<dyn Source>);
        }
        file.read_to_end(&mut bytes)?;
        Ok(Box::new(bytes))
    };
    open().map_err(|error| Error::unreadable(path, error))
}

/// The WFDB header that stands beside a signal file and names it.
pub fn header_of(path: &Path) -> Option<PathBuf> {
    let header = path.with_extension("hea");
    companions(&header)
        .iter()
        .any(|own| own == path)
        .then_some(header)
}

/// The signal files that a WFDB header names.
fn companions(path: &Path) -> Vec<PathBuf> {
    let source = path.is_file().then(|| file(path).ok()).flatten();
    let names = source.map_or(Vec::new(), |source| folder::companions(&*source));
    names.iter().map(|name| path.with_file_name(name)).collect()
}

fn collect(path: &Path, depth: usize, found: &mut Vec<PathBuf>) -> Result<()> {
    if !path.is_dir() {
        let path = header_of(path).unwrap_or(path.into());
        let beside = companions(&path).into_iter().filter(|each| each.exists());
        for each in [path].into_iter().chain(beside) {
            if !found.contains(&each) {
                found.push(each);
            }
        }
    } else if depth < DEEPEST_FOLDER {
        let entries = fs::read_dir(path).map_err(|error| Error::unreadable(path, error))?;
        let is_wanted = |entry: &fs::DirEntry| {
            let (path, name) = (
                entry.path(),
                entry.file_name().to_string_lossy().into_owned(),
            );
            (path.is_file() || path.is_dir())
                && (folder::may_hold_samples(&name) || name == folder::CLASS_LIST)
        };
        let mut inside: Vec<PathBuf> = entries
            .flatten()
            .filter(is_wanted)
            .map(|entry| entry.path())
            .collect();
        inside.sort_by_cached_key(|path| folder::natural_key(&path.to_string_lossy()));
        inside
            .iter()
            .try_for_each(|each| collect(each, depth + 1, found))?;
    }
    if found.len() > MOST_FILES {
        let (path, most) = (path.display().to_string(), MOST_FILES);
        return Err(Error::LargeFolder { path, most });
    }
    Ok(())
}

/// Every file that is read for these files and folders.
fn files_in(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    paths
        .iter()
        .try_for_each(|path| collect(path, 0, &mut found))?;
    Ok(found)
}

/// These files and folders as one recording.
pub(crate) fn recording(paths: &[PathBuf]) -> Result<Box<dyn Source>> {
    let found = files_in(paths)?;
    let whole = match &found[..] {
        [] => return Err(Error::EmptyFolder(paths[0].display().to_string())),
        [only] => return file(only),
        all => all
            .iter()
            .map(|path| std::path::absolute(path).map_err(|error| Error::unreadable(path, error)))
            .collect::<Result<Vec<_>>>()?,
    };
    // What all the paths share says nothing of their motions.
    let mut shared = whole[0]
        .ancestors()
        .skip(1)
        .filter(|folder| whole.iter().all(|path| path.starts_with(folder)));
    let (shared_count, mut folder) = (
        shared.next().map_or(0, |folder| folder.iter().count()),
        Folder::default(),
    );
    for (path, whole) in found.iter().zip(&whole) {
        let source = file(path)?;
        let parts: Vec<_> = whole
            .iter()
            .skip(shared_count)
            .map(|part| part.to_string_lossy())
            .collect();
        let size_bytes = source.size_bytes();
        folder.add(
            &parts.join("/"),
            if path.is_file() {
                Box::new(Closed(path.clone(), size_bytes))
            } else {
                source
            },
        );
    }
    Ok(Box::new(folder))
}
