//! Where people have liblsl.

use std::{
    env::{self, consts},
    path::PathBuf,
    process::Command,
};

use super::Lsl;
use crate::Error;

/// Either names the file, and then nothing else is tried. The second is pylsl's.
const VARIABLES: [&str; 2] = ["MYOSYN_LIBLSL", "PYLSL_LIB"];
/// Besides the plain name, which the system's loader looks up.
const SYSTEM_FILES: &[&str] = if cfg!(target_os = "macos") {
    &[
        "/opt/homebrew/lib/liblsl.dylib",
        "/opt/homebrew/Frameworks/lsl.framework/lsl",
        "/usr/local/Frameworks/lsl.framework/lsl",
    ]
} else if cfg!(unix) {
    &["liblsl.so.2"]
} else {
    &[]
};
/// Prints pylsl's folder without running it, and takes nothing from the current folder.
const FIND_PYLSL: &str = "import sys; sys.path = [each for each in sys.path if each]; \
    import importlib.util; print(importlib.util.find_spec('pylsl').submodule_search_locations[0])";

pub(crate) fn load() -> Result<&'static Lsl, Error> {
    let named = |variable| {
        Some((
            variable,
            env::var_os(variable).filter(|path| !path.is_empty())?,
        ))
    };
    if let Some((variable, path)) = VARIABLES.into_iter().find_map(named) {
        return Lsl::load(path.as_ref()).map_err(|error| Error::BadLiblsl {
            variable,
            cause: std::error::Error::source(&error)
                .map_or(error.to_string(), |why| why.to_string()),
        });
    }
    let file = format!("{}lsl{}", consts::DLL_PREFIX, consts::DLL_SUFFIX);
    let in_conda = env::var_os("CONDA_PREFIX").map(|prefix| {
        let folder = if cfg!(windows) { "Library/bin" } else { "lib" };
        PathBuf::from(prefix).join(folder).join(&file)
    });
    let in_system = [&*file].into_iter().chain(SYSTEM_FILES.iter().copied());
    let in_wheels = (["python3", "python"].into_iter().filter_map(pylsl_folder))
        .map(|folder| folder.join("lib").join(&file));
    (in_conda.into_iter())
        .chain(in_system.map(PathBuf::from))
        .chain(in_wheels)
        .find_map(|path| Lsl::load(&path).ok())
        .ok_or(Error::NoLiblsl)
}

fn pylsl_folder(python: &str) -> Option<PathBuf> {
    let output = Command::new(python)
        .args(["-c", FIND_PYLSL])
        .output()
        .ok()?;
    let folder = String::from_utf8(output.stdout).ok()?;
    output.status.success().then(|| folder.trim_end().into())
}
