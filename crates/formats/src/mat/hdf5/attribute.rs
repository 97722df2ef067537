//! The attributes of a group or a dataset, where programs other than MATLAB keep rates and names.

use super::{
    dataset::{dimensions, number_type},
    object::{Attribute, File},
};
use crate::{
    ReadError,
    arrays::Value,
    matrix::{Matrix, Storage},
    source::{Fields, words},
};

const FIXED_STRING: u64 = 3;
const VARIABLE_LENGTH: u64 = 9;
/// A length, the address of a heap, and an index in it.
const REFERENCE_BYTES: usize = 16;

/// Numbers and strings. Anything else, and anything damaged, spoils no samples and is passed over.
pub(super) fn value(file: &File, attribute: &Attribute) -> Option<Value> {
    let dimensions = dimensions(attribute.dataspace).ok()?;
    let count = dimensions
        .iter()
        .try_fold(1_usize, |count, &length| count.checked_mul(length))?;
    let mut datatype = attribute.datatype;
    let (class, bits, width) = (
        datatype.whole(1).ok()? & 15,
        datatype.whole(3).ok()?,
        datatype.count(4).ok()?,
    );
    let bytes = attribute
        .value
        .get(..count.checked_mul(width).filter(|&size| size > 0)?)?;
    let strings: Result<_, _> = match class {
        FIXED_STRING => Ok(bytes.chunks(width).map(words).collect()),
        VARIABLE_LENGTH if bits & 15 == 1 && width == REFERENCE_BYTES => bytes
            .chunks(width)
            .map(|reference| heap_string(file, Fields(reference)))
            .collect(),
        _ => {
            let (number, storage) = (
                number_type(class, bits, width)?,
                Storage::Inline(bytes.into()),
            );
            return Matrix::new(dimensions, number, storage, bytes.len() as u64)
                .ok()
                .map(Value::Numbers);
        }
    };
    strings.ok().map(Value::Text)
}

/// A string in a global heap, whose objects each have an index and a length.
fn heap_string(file: &File, mut reference: Fields) -> Result<String, ReadError> {
    let (length, heap, wanted) = (
        reference.whole(4)?,
        reference.whole(8)?,
        reference.whole(4)?,
    );
    if length == 0 {
        return Ok(String::new());
    }
    let size_bytes = Fields(&file.bytes(heap, 16)?[8..]).whole(8)?;
    let heap = file.bytes(heap, size_bytes)?;
    let mut objects = Fields(&heap);
    objects.skip(16)?;
    loop {
        let (index, length) = (objects.whole(2)?, objects.skip(6)?.count(8)?);
        let bytes = objects.take(length)?;
        if index == wanted {
            return Ok(words(bytes));
        }
        objects.skip(length.next_multiple_of(8) - length)?;
    }
}
