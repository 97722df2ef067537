//! NumPy's `.npy` arrays (NEP 1), alone or in an `.npz` archive.
//!
//! The header is three fixed keys. `npyz` parses it with a whole grammar of Python's literals.

use myosyn_messages::english;

use crate::{
    ReadError, Source,
    archive::Member,
    arrays::{Value, Variables, rows_of_text},
    matrix::{Matrix, Storage},
    number::{Kind, Number},
    source::{Extent, Fields, words},
};

pub(crate) const SIGNATURE: &[u8] = b"\x93NUMPY";
const LONGEST_TEXT: usize = 1 << 20;
const BROKEN: ReadError = ReadError::Damaged(english!("damage-numpy"));

pub(crate) fn variables(source: &dyn Source) -> Result<Variables<'_>, ReadError> {
    let mut variables = Variables::new(source, "NumPy");
    let value = array(source, source.rest(0)?, source.size_bytes())?;
    variables.add("array".into(), value);
    Ok(variables)
}

pub(crate) fn archived_variables<'a>(
    source: &'a dyn Source,
    members: &[Member],
) -> Result<Variables<'a>, ReadError> {
    let mut variables = Variables::new(source, "NumPy archive");
    for member in members {
        if let Some(name) = member.name.strip_suffix(".npy") {
            let value = array(source, member.extent, member.size_bytes)?;
            variables.add(name.into(), value);
        }
    }
    Ok(variables)
}

fn array(source: &dyn Source, extent: Extent, size_bytes: u64) -> Result<Value, ReadError> {
    let mut stream = extent.open(source);
    let [.., version, _] = stream.array::<8>()?;
    let width = if version == 1 { 2 } else { 4 };
    let header_bytes = Fields(&stream.bytes(width)?).whole(width as usize)?;
    let header = words(&stream.bytes(header_bytes)?).replace('"', "'");
    let after = |key: &str| {
        let (_, rest) = header.split_once(key).ok_or(BROKEN)?;
        Ok::<_, ReadError>(rest.trim_start_matches([':', ' ']))
    };
    let Some(descriptor) = after("'descr'")?.strip_prefix('\'') else {
        return Ok(Value::Other("records"));
    };
    let descriptor = descriptor.split('\'').next().unwrap_or_default();
    let (order, letter) = (descriptor.get(..1), descriptor.get(1..2));
    let width = descriptor.get(2..).and_then(|width| width.parse().ok());
    let is_row_major = match after("'fortran_order'")?.get(..4) {
        Some("Fals") => true,
        Some("True") => false,
        _ => return Err(BROKEN),
    };
    let shape = after("'shape'")?.strip_prefix('(');
    let (shape, _) = shape
        .and_then(|shape| shape.split_once(')'))
        .ok_or(BROKEN)?;
    let lengths = shape
        .split(',')
        .map(|length| length.trim().trim_end_matches('L'));
    let lengths = lengths.filter(|length| !length.is_empty()).map(|length| {
        let length = length.parse::<u64>().or(Err(BROKEN))?;
        Ok(usize::try_from(length).unwrap_or(usize::MAX))
    });
    let mut dimensions: Vec<usize> = lengths.collect::<Result<_, ReadError>>()?;
    let is_row_major = is_row_major && dimensions.len() > 1;
    if is_row_major {
        dimensions.reverse();
    }
    let (kind, width, letter_count) = match (letter, width) {
        (Some("f"), Some(width)) => (Kind::Float, width, None),
        (Some("i"), Some(width)) => (Kind::Signed, width, None),
        (Some("u" | "b"), Some(width)) => (Kind::Unsigned, width, None),
        (Some("U"), Some(count @ 1..)) => (Kind::Unsigned, 4, Some(count)),
        (Some("S"), Some(count @ 1..)) => (Kind::Unsigned, 1, Some(count)),
        (Some("O"), _) => return Ok(Value::Other("pickled objects")),
        _ => return Ok(Value::Other("complex numbers or dates")),
    };
    let number = Number::new(kind, width, order == Some(">")).ok_or(BROKEN)?;
    dimensions.splice(..0, letter_count);
    let storage = Storage::Run(extent, stream.position, size_bytes);
    let room_bytes = size_bytes.saturating_sub(stream.position);
    let mut matrix = Matrix::new(dimensions, number, storage, room_bytes)?;
    matrix.is_row_major = is_row_major;
    Ok(match letter_count {
        None => Value::Numbers(matrix),
        Some(_) if matrix.len() > LONGEST_TEXT => Value::Other("a long text"),
        Some(count) => {
            let codes = matrix.values(source)?;
            Value::Cell((codes.chunks(count).map(|row| rows_of_text(row, 1))).collect())
        }
    })
}
