//! Every parser of bytes from outside, with the first use of what it gives. None may panic, hang or
//! ask for much memory.

mod files;
mod stored;
mod wire;

/// Takes any bytes.
pub type Parser = fn(&[u8]);

/// The parser of this name.
pub fn parser(name: &str) -> Option<Parser> {
    Some(match name {
        "recording" | "text" => files::recording,
        "table" => files::table,
        "document" => stored::document,
        "archive" => stored::archive,
        "link" => stored::link,
        "wire" => wire::stream,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use std::fs;

    /// Each is named by its parser and then by what it found.
    #[test]
    fn what_the_fuzzer_has_found_no_longer_panics() {
        let mut count = 0;
        for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/findings")).unwrap() {
            let entry = entry.unwrap();
            let name = entry.file_name().into_string().unwrap();
            let parser = super::parser(name.split('-').next().unwrap()).expect("a parser's name");
            println!("{name}");
            parser(&fs::read(entry.path()).unwrap());
            count += 1;
        }
        assert!(count > 0);
    }
}
