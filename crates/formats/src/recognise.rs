//! Telling formats apart by their content.

use myosyn_messages::english;

use crate::{
    Choices, ReadError, Source,
    archive::{self, Member},
    arrays, bids, c3d, edf, folder,
    interpret::Sheet,
    mat::{self, hdf5},
    npy, otb,
    table::some_names,
    text, unsupported, wfdb, workbook, xdf,
};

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
    match archive::members(source)? {
        Some(members) => archived(source, &members, choices)
            .unwrap_or_else(|| folder::sheet(source, members, choices, single_sheet)),
        None => plain(source, choices),
    }
}

/// The same for a file in a folder, which cannot be a folder again.
fn single_sheet<'a>(source: &'a dyn Source, choices: &Choices) -> Result<Sheet<'a>, ReadError> {
    let Some(members) = archive::members(source)? else {
        return plain(source, choices);
    };
    archived(source, &members, choices).unwrap_or_else(|| {
        let names = members.iter().map(|member| &member.name);
        Err(ReadError::Archive(some_names(names).to_string()))
    })
}

fn plain<'a>(source: &'a dyn Source, choices: &Choices) -> Result<Sheet<'a>, ReadError> {
    let head = crate::head(source)?;
    if edf::recognises(&head) {
        let mut sheet = edf::sheet(source)?;
        bids::apply(&mut sheet, &choices.sidecars);
        return Ok(sheet);
    }
    if head.starts_with(xdf::SIGNATURE) {
        return xdf::sheet(source);
    }
    if c3d::recognises(source) {
        return c3d::sheet(source);
    }
    if let Some(variables) = variables(source)? {
        return arrays::sheet(&variables, choices);
    }
    if let Some(header) = wfdb::Header::of(source) {
        return wfdb::sheet(header, source, &[]);
    }
    unsupported::by_content(&head).map_or_else(|| text::sheet(source, choices), Err)
}

/// None where the archive is no format of its own, and only holds files.
fn archived<'a>(
    source: &'a dyn Source,
    members: &[Member],
    choices: &Choices,
) -> Option<Result<Sheet<'a>, ReadError>> {
    let has = |ending| members.iter().any(|member| member.name.ends_with(ending));
    let is_array = |member: &Member| {
        member.extent.checksum.is_some()
            && member.path == member.name
            && member.name.ends_with(".npy")
    };
    Some(if has(".sig") {
        otb::sheet(source, members, choices)
    } else if members.iter().any(is_array) {
        npy::archived_variables(source, members)
            .and_then(|variables| arrays::sheet(&variables, choices))
    } else if workbook::recognises(members) {
        workbook::sheet(source, members, choices)
    } else if has("workbook.bin") || has("content.xml") {
        Err(ReadError::Unsupported {
            kind: english!("unsupported-workbook"),
            remedy: english!("remedy-as-csv"),
        })
    } else {
        return None;
    })
}
