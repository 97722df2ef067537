//! Telling formats apart by their content.

use myosyn_messages::english;

use crate::{
    Choices, ReadError, Source,
    archive::{self, Member},
    arrays, bids, edf,
    interpret::Sheet,
    mat::{self, hdf5},
    npy, otb,
    table::some_names,
    text, xdf,
};

const AS_CSV: &str = english!("remedy-as-csv");
const UNPACK: &str = english!("remedy-unpack");
const UNPACK_OR_OWN: &str = english!("remedy-unpack-or-own");
const EXPORT: &str = english!("remedy-export");
/// Signatures of what people may try, with what to tell them.
const UNSUPPORTED: [(&[u8], &str, &str); 11] = [
    (b"\xd0\xcf\x11\xe0", english!("unsupported-office"), AS_CSV),
    (b"\x1f\x8b", english!("unsupported-gzip"), UNPACK_OR_OWN),
    (b"7z\xbc\xaf", english!("unsupported-seven-zip"), UNPACK),
    (b"Rar!\x1a", english!("unsupported-rar"), UNPACK),
    (b"%PDF-", english!("unsupported-pdf"), EXPORT),
    (b"RIFF", english!("unsupported-sound"), EXPORT),
    (b"\x02\x50\0", english!("unsupported-c3d"), EXPORT),
    (b"TDSm", english!("unsupported-tdms"), EXPORT),
    (b"GDF ", english!("unsupported-gdf"), EXPORT),
    (
        b"\x80\x04\x95",
        english!("unsupported-pickle"),
        english!("remedy-numpy"),
    ),
    (
        b"version https://git-lfs",
        english!("unsupported-lfs"),
        english!("remedy-lfs"),
    ),
];

/// The variables of a file that is made of named arrays.
pub(crate) fn variables(source: &dyn Source) -> Result<Option<arrays::Variables<'_>>, ReadError> {
    let head = crate::head(source)?;
    match head.get(mat::HEADER_BYTES - 4..mat::HEADER_BYTES) {
        _ if head.is_empty() => Err(ReadError::Empty),
        _ if head.starts_with(npy::SIGNATURE) => npy::variables(source),
        _ if head.starts_with(hdf5::SIGNATURE) => hdf5::variables(source, 0),
        Some([0, 1, b'I', b'M']) => mat::v5::variables(source, false),
        Some([1, 0, b'M', b'I']) => mat::v5::variables(source, true),
        Some([0, 2, b'I', b'M'] | [2, 0, b'M', b'I']) => hdf5::variables(source, hdf5::MATLAB_BASE),
        None if head.starts_with(b"MATLAB ") => Err(ReadError::Truncated),
        _ if mat::v4::recognises(&head) => mat::v4::variables(source),
        _ => return Ok(None),
    }
    .map(Some)
}

pub(crate) fn sheet<'a>(source: &'a dyn Source, choices: &Choices) -> Result<Sheet<'a>, ReadError> {
    let head = crate::head(source)?;
    if edf::recognises(&head) {
        let mut sheet = edf::sheet(source)?;
        bids::apply(&mut sheet, &choices.sidecars);
        return Ok(sheet);
    }
    if head.starts_with(xdf::SIGNATURE) {
        return xdf::sheet(source);
    }
    if head.starts_with(b"PK\x03\x04") {
        return archived(source, &archive::zip_members(source)?, choices);
    }
    if archive::is_tar(&head) {
        return archived(source, &archive::tar_members(source)?, choices);
    }
    if let Some(variables) = variables(source)? {
        return arrays::sheet(&variables, choices);
    }
    match UNSUPPORTED
        .iter()
        .find(|(start, ..)| head.starts_with(start))
    {
        Some(&(_, kind, remedy)) => Err(ReadError::Unsupported { kind, remedy }),
        None => text::sheet(source, choices),
    }
}

fn archived<'a>(
    source: &'a dyn Source,
    members: &[Member],
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    let has = |ending| members.iter().any(|member| member.name.ends_with(ending));
    if has(".sig") {
        otb::sheet(source, members, choices)
    } else if has(".npy") {
        arrays::sheet(&npy::archived_variables(source, members)?, choices)
    } else if has("workbook.xml") || has("content.xml") {
        Err(ReadError::Unsupported {
            kind: english!("unsupported-workbook"),
            remedy: AS_CSV,
        })
    } else {
        let names = members.iter().map(|member| &member.name);
        Err(ReadError::Archive(some_names(names).to_string()))
    }
}
