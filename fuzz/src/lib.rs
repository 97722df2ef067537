//! Every parser of bytes from outside, with the first use of what it gives. None may panic, hang or
//! ask for much memory.

mod files;
mod firmware;
pub mod json;
mod stored;
mod streams;
mod wire;

/// Takes any bytes.
pub type Parser = fn(&[u8]);

/// Checksums leave an archive little to search, so the firmware's settings share its time.
fn archive_or_settings(bytes: &[u8]) {
    stored::archive(bytes);
    firmware::settings(bytes);
}

/// The parser of this name.
pub fn parser(name: &str) -> Option<Parser> {
    Some(match name {
        "recording" | "text" | "c3d" => files::recording,
        "folder" => files::folder,
        "table" => files::table,
        "document" => stored::document,
        "archive" => archive_or_settings,
        "link" => stored::link,
        "streams" => streams::messages,
        "lsl-header" => streams::header,
        "wire" => wire::stream,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use std::{fs, path::PathBuf};

    fn inside(folder: PathBuf) -> Vec<PathBuf> {
        let entries = fs::read_dir(folder).unwrap();
        let paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        assert!(!paths.is_empty());
        paths
    }

    /// Each parser's folder holds first inputs, and any that once made it fail.
    #[test]
    fn no_kept_input_makes_a_panic_however_it_is_cut_short() {
        for folder in inside([env!("CARGO_MANIFEST_DIR"), "seeds"].iter().collect()) {
            let name = folder.file_name().unwrap().to_str().unwrap();
            let parser = super::parser(name).expect("a parser's name");
            for file in inside(folder) {
                println!("{}", file.display());
                let bytes = fs::read(file).unwrap();
                let step = 1 + bytes.len() / 100;
                for length in (0..=bytes.len()).rev().step_by(step) {
                    parser(&bytes[..length]);
                }
            }
        }
    }
}
