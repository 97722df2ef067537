//! A dataset's shape, type and place.

use std::rc::Rc;

use super::{
    chunks::Chunks,
    object::{File, Object, TANGLED, message},
};
use crate::{
    ReadError,
    matrix::{Matrix, Storage},
    number::{Kind, Number},
    source::Fields,
};

pub(super) enum Content {
    Numbers,
    /// The addresses of other objects, which is how cells are stored.
    References,
}

pub(super) struct Dataset {
    pub content: Content,
    /// None where its type is neither.
    pub matrix: Option<Matrix>,
}

impl Dataset {
    /// None where the object is a group.
    pub fn of(file: &File, object: &Object) -> Result<Option<Self>, ReadError> {
        let Some(mut layout) = object.messages(message::LAYOUT).next() else {
            return Ok(None);
        };
        let mut datatype = object.messages(message::DATATYPE).next().ok_or(TANGLED)?;
        let (class, bits) = (datatype.whole(1)? & 15, datatype.whole(3)?);
        let width = datatype.count(4)?;
        let (content, number) = match class {
            7 if bits & 15 == 0 => (
                Content::References,
                Number::new(Kind::Unsigned, width, false),
            ),
            _ => (Content::Numbers, number_type(class, bits, width)),
        };
        let Some(number) = number else {
            let matrix = None;
            return Ok(Some(Self { content, matrix }));
        };
        let dimensions = dimensions(object.messages(message::DATASPACE).next().ok_or(TANGLED)?)?;
        let (storage, size_bytes) = if dimensions.contains(&0) {
            (Storage::Inline(Vec::new()), 0)
        } else {
            storage(file, object, &mut layout, &dimensions, width)?
        };
        let matrix = Some(Matrix::new(dimensions, number, storage, size_bytes)?);
        Ok(Some(Self { content, matrix }))
    }
}

/// The number that a datatype's class, bit field and size describe, if it is one.
pub(super) fn number_type(class: u64, bits: u64, width: usize) -> Option<Number> {
    let kind = match class {
        0 if bits & 8 == 0 => Kind::Unsigned,
        0 => Kind::Signed,
        1 => Kind::Float,
        _ => return None,
    };
    Number::new(kind, width, bits & 1 == 1)
}

/// The fastest first, which is MATLAB's order and the reverse of HDF5's.
pub(super) fn dimensions(mut space: Fields) -> Result<Vec<usize>, ReadError> {
    let (version, rank) = (space.whole(1)?, space.count(1)?);
    space.skip(if version == 1 { 6 } else { 2 })?;
    let lengths = (0..rank).map(|_| space.count(8));
    let mut lengths = lengths.collect::<Result<Vec<_>, _>>()?;
    lengths.reverse();
    Ok(lengths)
}

fn storage(
    file: &File,
    object: &Object,
    layout: &mut Fields,
    dimensions: &[usize],
    width: usize,
) -> Result<(Storage, u64), ReadError> {
    const COMPACT: u64 = 0;
    const CONTIGUOUS: u64 = 1;
    const CHUNKED: u64 = 2;
    let version = layout.whole(1)?;
    let old_rank = if version < 3 { layout.count(1)? } else { 0 };
    let class = layout.whole(1)?;
    layout.skip(if version < 3 { 5 } else { 0 })?;
    match (class, version) {
        (COMPACT, _) => {
            let length = (layout.skip(4 * old_rank)?).count(if version < 3 { 4 } else { 2 })?;
            Ok((Storage::Inline(layout.take(length)?.into()), length as u64))
        }
        (CONTIGUOUS, _) => {
            let extent = (file.source).rest(layout.whole(8)?.saturating_add(file.base))?;
            Ok((Storage::Run(extent, 0, extent.length), extent.length))
        }
        (CHUNKED, ..=3) => {
            let tree = layout.skip(usize::from(version == 3))?.whole(8)?;
            let shape = dimensions.iter().map(|_| layout.count(4));
            let mut shape = shape.collect::<Result<Vec<_>, _>>()?;
            shape.reverse();
            let chunks = Chunks::index(file, object, tree, shape, dimensions, width)?;
            Ok((Storage::Chunks(Rc::new(chunks)), u64::MAX))
        }
        _ => Err(ReadError::Version73),
    }
}
