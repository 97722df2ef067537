//! Finding the members of a tar or zip archive, without unpacking them.
//!
//! The `tar` and `zip` crates would do, but make the page's download larger than its limit allows.
//! `docs/files.md` has the measurements.

use myosyn_messages::english;

use crate::{
    ReadError, Source, limits,
    source::{Extent, Fields, Packing, words},
};

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const TAR_BLOCK_BYTES: u64 = 512;
const BROKEN: ReadError = ReadError::Damaged(english!("damage-contents"));

pub(crate) struct Member {
    /// Without its folders.
    pub name: String,
    /// With them, and `/` between the parts.
    pub path: String,
    pub extent: Extent,
    /// Once unpacked.
    pub size_bytes: u64,
}

impl Member {
    fn new(path: &str, extent: Extent, size_bytes: u64) -> Option<Self> {
        let name = file_name(path).to_owned();
        // macOS adds a hidden twin to every file.
        (!name.is_empty() && !name.starts_with("._")).then(|| Self {
            name,
            path: path.replace('\\', "/"),
            extent,
            size_bytes,
        })
    }

    /// It as a file of its own. One that is compressed is unpacked.
    pub fn source<'a>(&self, archive: &'a dyn Source) -> Result<Box<dyn Source + 'a>, ReadError> {
        Ok(match (self.extent.packing, self.extent.checksum) {
            (Packing::Stored, None) => Box::new(Stored(archive, self.extent)),
            _ => Box::new(self.bytes(archive)?),
        })
    }

    pub fn bytes(&self, source: &dyn Source) -> Result<Vec<u8>, ReadError> {
        let mut stream = self.extent.open(source);
        let bytes = stream.bytes(self.size_bytes)?;
        stream.finish(self.size_bytes).map(|()| bytes)
    }
}

struct Stored<'a>(&'a dyn Source, Extent);

impl Source for Stored<'_> {
    fn size_bytes(&self) -> u64 {
        self.1.length
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> std::io::Result<()> {
        self.0.read_at(self.1.offset + offset, buffer)
    }
}

pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// What an archive holds, if the file is one.
pub(crate) fn members(source: &dyn Source) -> Result<Option<Vec<Member>>, ReadError> {
    match crate::head(source)? {
        head if head.starts_with(ZIP_SIGNATURE) => zip_members(source).map(Some),
        head if is_tar(&head) => tar_members(source).map(Some),
        _ => Ok(None),
    }
}

fn octal(field: &[u8]) -> Option<u64> {
    match field {
        // Sizes of 8 GB and more are in binary.
        [0x80, .., _] => field.last_chunk().copied().map(u64::from_be_bytes),
        _ => u64::from_str_radix(&words(field), 8).ok(),
    }
}

/// Old archives have no signature, but all have a checksum.
fn is_tar(head: &[u8]) -> bool {
    head.get(..TAR_BLOCK_BYTES as usize).is_some_and(|block| {
        let counted = block[..148].iter().chain(b"        ").chain(&block[156..]);
        let sum: u64 = counted.map(|&byte| u64::from(byte)).sum();
        block.contains(&0) && octal(&block[148..156]) == Some(sum)
    })
}

fn tar_members(source: &dyn Source) -> Result<Vec<Member>, ReadError> {
    let (mut members, mut offset, mut long_name) = (Vec::new(), 0, None);
    for count in 1_usize.. {
        if offset >= source.size_bytes() {
            break;
        }
        // A long name takes an entry of its own.
        limits::check_items(count.div_ceil(2))?;
        let block = source.bytes(offset, TAR_BLOCK_BYTES)?;
        if block.iter().all(|&byte| byte == 0) {
            break;
        }
        let length = octal(&block[124..136]).filter(|_| is_tar(&block));
        let extent = source.extent(offset + TAR_BLOCK_BYTES, length.ok_or(BROKEN)?)?;
        offset = extent.offset + extent.length.next_multiple_of(TAR_BLOCK_BYTES);
        let body = || Ok::<_, ReadError>(words(&source.bytes(extent.offset, extent.length)?));
        match block[156] {
            b'L' => long_name = Some(body()?),
            b'x' => {
                let path = |line: &str| Some(line.split_once(" path=")?.1.to_owned());
                long_name = body()?.lines().find_map(path);
            }
            0 | b'0' => {
                let field =
                    |bytes: &[u8]| words(bytes.split(|&byte| byte == 0).next().unwrap_or_default());
                let short_name = || match field(&block[345..500]) {
                    folder if block[257..263] == *b"ustar\0" && !folder.is_empty() => {
                        format!("{folder}/{}", field(&block[..100]))
                    }
                    _ => field(&block[..100]),
                };
                let path = long_name.take().unwrap_or_else(short_name);
                members.extend(Member::new(&path, extent, extent.length));
            }
            _ => long_name = None,
        }
    }
    Ok(members)
}

/// A tar archive that is cut between two members shows that only by the lack of its last, empty block.
pub(crate) fn check_ending(source: &dyn Source, members: &[Member]) -> Result<(), ReadError> {
    match members
        .last()
        .map(|last| last.extent)
        .filter(|extent| extent.checksum.is_none())
    {
        Some(last) => source
            .extent(
                last.offset,
                last.length.next_multiple_of(TAR_BLOCK_BYTES) + TAR_BLOCK_BYTES,
            )
            .map(drop),
        None => Ok(()),
    }
}

fn zip_members(source: &dyn Source) -> Result<Vec<Member>, ReadError> {
    const LONGEST_ENDING_BYTES: u64 = 66_000;
    let tail = source.at_most(
        source.size_bytes().saturating_sub(LONGEST_ENDING_BYTES),
        LONGEST_ENDING_BYTES,
    )?;
    let at = memchr::memmem::rfind(&tail, b"PK\x05\x06").ok_or(ReadError::Truncated)?;
    let mut ending = Fields(&tail[at..]);
    let (mut length, mut offset) = (ending.skip(12)?.whole(4)?, ending.whole(4)?);
    if let Some(locator) =
        (at.checked_sub(20)).and_then(|at| tail[at..].strip_prefix(b"PK\x06\x07"))
    {
        let ending = source.bytes(Fields(locator).skip(4)?.whole(8)?, 56)?;
        let mut ending = Fields(&ending[40..]);
        (length, offset) = (ending.whole(8)?, ending.whole(8)?);
    }
    let directory = source.bytes(offset, length)?;
    let (mut fields, mut members) = (Fields(&directory), Vec::new());
    while !fields.0.is_empty() {
        members.extend(zip_member(source, &mut fields)?);
        limits::check_items(members.len())?;
    }
    Ok(members)
}

fn zip_member(source: &dyn Source, fields: &mut Fields) -> Result<Option<Member>, ReadError> {
    if fields.take(4)? != b"PK\x01\x02" {
        return Err(BROKEN);
    }
    let (flags, method) = (fields.skip(4)?.whole(2)?, fields.whole(2)?);
    let checksum = fields.skip(4)?.whole(4)? as u32;
    let (mut length, mut size_bytes) = (fields.whole(4)?, fields.whole(4)?);
    let (name_bytes, extra_bytes, comment_bytes) =
        (fields.count(2)?, fields.count(2)?, fields.count(2)?);
    let mut offset = fields.skip(8)?.whole(4)?;
    let path = words(fields.take(name_bytes)?);
    let mut extras = Fields(fields.take(extra_bytes)?);
    fields.skip(comment_bytes)?;
    while extras.0.len() >= 4 {
        let (kind, extra_bytes) = (extras.whole(2)?, extras.count(2)?);
        let mut extra = Fields(extras.take(extra_bytes)?);
        // Zip64 gives in full whichever of these did not fit.
        for value in [&mut size_bytes, &mut length, &mut offset] {
            if kind == 1 && *value == u64::from(u32::MAX) {
                *value = extra.whole(8)?;
            }
        }
    }
    let packing = match (flags & 1, method) {
        (0, 0) if size_bytes == length => Packing::Stored,
        (0, 0) => return Err(BROKEN),
        (0, 8) => Packing::Deflate,
        _ => {
            return Err(ReadError::Unsupported {
                kind: english!("unsupported-password"),
                remedy: english!("remedy-unpack"),
            });
        }
    };
    limits::check_expansion(length, size_bytes)?;
    let local = source.bytes(offset, 30)?;
    let mut local = Fields(&local[26..]);
    let start = offset + 30 + local.whole(2)? + local.whole(2)?;
    let extent = Extent {
        checksum: Some(checksum),
        ..source.extent(start, length)?.packed(packing)
    };
    Ok(Member::new(&path, extent, size_bytes))
}
