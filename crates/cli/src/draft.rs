//! Files that are being written beside their place, none of which outlasts the command.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    sync::{Mutex, Once},
};

use anyhow::Result;

use crate::{files::unwritable, threads::locked};

/// Files are made and moved only under this lock, so an interruption finds each of them listed.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A result that is not yet in its place. Dropping it removes it.
pub struct Draft {
    path: PathBuf,
    /// None for a pipe or device, which must be written through.
    beside: Option<PathBuf>,
}

impl Draft {
    pub fn create(path: PathBuf) -> io::Result<(Self, File)> {
        if fs::metadata(&path).is_ok_and(|found| !found.is_file()) {
            return File::create(&path).map(|file| (Self { path, beside: None }, file));
        }
        static WATCHING: Once = Once::new();
        WATCHING.call_once(remove_on_interruption);
        let mut unfinished = locked(&UNFINISHED);
        let mut number = std::process::id();
        loop {
            let beside = path.with_added_extension(format!("{number}.part"));
            match File::create_new(&beside) {
                Ok(file) => {
                    unfinished.push(beside.clone());
                    let beside = Some(beside);
                    return Ok((Self { path, beside }, file));
                }
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => number += 1,
                Err(error) => return Err(error),
            }
        }
    }

    /// Puts it in its place, instead of any file there.
    pub fn keep(self) -> Result<()> {
        let _unfinished = locked(&UNFINISHED);
        let moved = (self.beside.iter()).try_for_each(|beside| fs::rename(beside, &self.path));
        moved.map_err(|error| unwritable(&self.path, error))
    }

    /// Makes the `moves` of other files and puts the drafts in their places: all of it or none, and
    /// none if that would replace a file.
    pub fn add_all(drafts: &[Self], moves: &[(PathBuf, PathBuf)]) -> Result<()> {
        let own = (drafts.iter()).filter_map(|draft| Some((draft.beside.as_ref()?, &draft.path)));
        let all: Vec<_> = (moves.iter().map(|(from, to)| (from, to)).chain(own)).collect();
        let _unfinished = locked(&UNFINISHED);
        for (done, (from, to)) in all.iter().enumerate() {
            if let Err(error) = move_to_free_name(from, to) {
                (all[..done].iter()).for_each(|(from, to)| _ = fs::rename(to, from));
                return Err(unwritable(to, error));
            }
        }
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if let Some(beside) = &self.beside {
            let mut unfinished = locked(&UNFINISHED);
            _ = fs::remove_file(beside);
            unfinished.retain(|each| each != beside);
        }
    }
}

/// Claiming the name first stops another command that chose the same one meanwhile.
fn move_to_free_name(from: &Path, to: &Path) -> io::Result<()> {
    File::create_new(to)?;
    fs::rename(from, to).inspect_err(|_| _ = fs::remove_file(to))
}

/// The lock is held to the end, so that no thread starts another file.
fn remove_unfinished_and(end: impl FnOnce()) {
    let unfinished = locked(&UNFINISHED);
    unfinished.iter().for_each(|path| _ = fs::remove_file(path));
    end();
}

/// The command still ends by the signal, which is how a shell knows to stop its loop.
#[cfg(unix)]
fn remove_on_interruption() {
    use signal_hook::{
        consts::{SIGHUP, SIGINT, SIGTERM},
        iterator::Signals,
        low_level::emulate_default_handler,
    };

    // A signal that is ignored, as under nohup, must stay so. Only Linux tells which are.
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let ignored = mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    let is_heeded =
        |&signal: &i32| ignored.map_or(signal != SIGHUP, |mask| mask >> (signal - 1) & 1 == 0);
    if let Ok(mut signals) = Signals::new([SIGINT, SIGTERM, SIGHUP].into_iter().filter(is_heeded)) {
        std::thread::spawn(move || {
            for signal in signals.forever() {
                remove_unfinished_and(|| _ = emulate_default_handler(signal));
            }
        });
    }
}

#[cfg(not(unix))]
fn remove_on_interruption() {
    const INTERRUPTED: i32 = 130;
    _ = ctrlc::set_handler(|| remove_unfinished_and(|| std::process::exit(INTERRUPTED)));
}
