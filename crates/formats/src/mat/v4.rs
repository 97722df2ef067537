//! MAT v4, which is nothing but matrices, each behind five numbers and a name.

use myosyn_messages::english;

use crate::{
    ReadError, Source,
    arrays::{Value, Variables, rows_of_text},
    matrix::{Matrix, Storage},
    number::{Kind, Number},
    source::words,
};

const HEADING_BYTES: u64 = 20;
const LONGEST_TEXT: usize = 1 << 20;

struct Heading {
    number: Number,
    /// 0 for numbers, 1 for text and 2 for a sparse matrix.
    class: u32,
    dimensions: [u32; 2],
    is_complex: bool,
    name_bytes: u64,
}

/// The format has no signature, but few other bytes pass for a heading.
fn heading(bytes: &[u8]) -> Option<Heading> {
    let fields: &[[u8; 4]; 5] = bytes.as_chunks().0.first_chunk()?;
    let is_big_endian = u32::from_le_bytes(fields[0]) >= 1000;
    let [code, rows, columns, imaginary, name_bytes] = fields.map(if is_big_endian {
        u32::from_be_bytes
    } else {
        u32::from_le_bytes
    });
    let types = [
        (Kind::Float, 8),
        (Kind::Float, 4),
        (Kind::Signed, 4),
        (Kind::Signed, 2),
        (Kind::Unsigned, 2),
        (Kind::Unsigned, 1),
    ];
    let &(kind, width) = types.get(code as usize / 10 % 100)?;
    let is_sound = code / 1000 == u32::from(is_big_endian)
        && code % 10 <= 2
        && imaginary <= 1
        && (2..=256).contains(&name_bytes);
    is_sound.then_some(Heading {
        number: Number::new(kind, width, is_big_endian)?,
        class: code % 10,
        dimensions: [rows, columns],
        is_complex: imaginary == 1,
        name_bytes: name_bytes.into(),
    })
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    let name = head.get(HEADING_BYTES as usize);
    heading(head).is_some() && name.is_some_and(u8::is_ascii_graphic)
}

pub(crate) fn variables(source: &dyn Source) -> Result<Variables<'_>, ReadError> {
    let (mut variables, mut offset) = (Variables::new(source, "MAT v4"), 0);
    while offset < source.size_bytes() {
        variables.count_item()?;
        let heading = heading(&source.bytes(offset, HEADING_BYTES)?)
            .ok_or(ReadError::Damaged(english!("damage-no-variable")))?;
        let name = words(&source.bytes(offset + HEADING_BYTES, heading.name_bytes)?);
        let [rows, columns] = heading.dimensions.map(u64::from);
        let value_bytes = heading.number.width as u64 * (1 + u64::from(heading.is_complex));
        let length = (rows * columns).saturating_mul(value_bytes);
        let extent = source.extent(offset + HEADING_BYTES + heading.name_bytes, length)?;
        offset = extent.offset + length;
        let dimensions = vec![rows as usize, columns as usize];
        let storage = Storage::Run(extent, 0, length);
        let matrix = Matrix::new(dimensions, heading.number, storage, length)?;
        let value = match heading.class {
            0 if !heading.is_complex => Value::Numbers(matrix),
            1 if matrix.len() <= LONGEST_TEXT => {
                rows_of_text(&matrix.values(source)?, rows as usize)
            }
            _ => Value::Other("a complex or sparse array"),
        };
        variables.add(name, value);
    }
    Ok(variables)
}
