//! Several files as one recording: a WFDB header with its signal files, a folder with a file for
//! each repetition, or recordings that are to be joined.
//!
//! The files are handed to the readers as a tar archive, which costs no copy of them: [`Folder`]
//! makes one of any sources, and a browser can join blobs with the pieces that [`tar_heading`] and
//! [`tar_ending`] give.

mod files;
mod join;
mod names;
mod values;

use std::io;

pub(crate) use join::sheet;
pub use names::{has_motion_numbers, holds_repetitions, natural_key};

use crate::{Source, archive::file_name, wfdb};

/// Where LibEMG lists the names of the classes that it has recorded.
pub const CLASS_LIST: &str = "collection_details.json";
const BLOCK_BYTES: usize = 512;

/// Whether a file in a folder could be a recording or a part of one, by its path within it.
pub fn may_hold_samples(path: &str) -> bool {
    const EXTENSIONS: &str =
        "md json png jpg jpeg gif svg pdf doc docx html py m ipynb yml yaml toml ini db pkl";
    const NAMES: [&str; 6] = [
        "readme",
        "license",
        "licence",
        "metadata",
        "records",
        "sha256sums",
    ];
    let name = file_name(path).to_ascii_lowercase();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    let is_hidden = |part: &str| part.starts_with(['.', '~']) || part == "__MACOSX";
    !(path.trim_start_matches("./").split('/').any(is_hidden)
        || NAMES.contains(&stem)
        || EXTENSIONS.split(' ').any(|each| each == extension))
}

/// The names of the files that belong with this one, which only a WFDB header has. Its annotations may be missing.
pub fn companions(source: &dyn Source) -> Vec<String> {
    wfdb::Header::of(source).map_or(Vec::new(), |header| {
        let names = header.files().chain([&*header.annotation_file]);
        names.map(String::from).collect()
    })
}

fn padding(length: u64) -> Vec<u8> {
    vec![0; (length.next_multiple_of(BLOCK_BYTES as u64) - length) as usize]
}

/// What ends a tar archive, after a file of `previous_bytes`.
pub fn tar_ending(previous_bytes: u64) -> Vec<u8> {
    [padding(previous_bytes), vec![0; 2 * BLOCK_BYTES]].concat()
}

/// What comes before a file's bytes in a tar archive, after a file of `previous_bytes` or none.
pub fn tar_heading(previous_bytes: u64, path: &str, size_bytes: u64) -> Vec<u8> {
    let block = |kind: u8, size_bytes: u64| {
        let mut block = [0; BLOCK_BYTES];
        (block[0], block[124], block[156]) = (b'-', 0x80, kind);
        block[128..136].copy_from_slice(&size_bytes.to_be_bytes());
        block[148..156].fill(b' ');
        let checksum: u32 = block.iter().map(|&byte| u32::from(byte)).sum();
        block[148..155].copy_from_slice(format!("{checksum:06o}\0").as_bytes());
        block
    };

    // The path goes in an entry of its own, which has room for any length.
    let length = path.len() as u64;
    [
        &padding(previous_bytes)[..],
        &block(b'L', length),
        path.as_bytes(),
        &padding(length),
        &block(b'0', size_bytes),
    ]
    .concat()
}

/// Files that are read as one recording.
#[derive(Default)]
pub struct Folder<'a> {
    /// Each with the offset at which it ends.
    pieces: Vec<(u64, Box<dyn Source + 'a>)>,
}

impl<'a> Folder<'a> {
    /// Adds a file under its path within the folder, with `/` between the parts.
    pub fn add(&mut self, path: &str, file: Box<dyn Source + 'a>) {
        // The ending so far makes way.
        self.pieces.pop();
        let (previous_bytes, size_bytes) = (
            self.pieces
                .last()
                .map_or(0, |(_, piece)| piece.size_bytes()),
            file.size_bytes(),
        );
        for piece in [
            Box::new(tar_heading(previous_bytes, path, size_bytes)),
            file,
            Box::new(tar_ending(size_bytes)),
        ] {
            self.pieces
                .push((self.size_bytes() + piece.size_bytes(), piece));
        }
    }
}

impl Source for Folder<'_> {
    fn size_bytes(&self) -> u64 {
        self.pieces.last().map_or(0, |(end, _)| *end)
    }

    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        while !buffer.is_empty() {
            let index = self.pieces.partition_point(|(end, _)| *end <= offset);
            let (end, piece) = self.pieces.get(index).ok_or(io::ErrorKind::UnexpectedEof)?;
            let (own, rest) = buffer.split_at_mut((end - offset).min(buffer.len() as u64) as usize);
            piece.read_at(offset + piece.size_bytes() - end, own)?;
            (offset, buffer) = (*end, rest);
        }
        Ok(())
    }
}
