//! The part of HDF5 ("HDF5 File Format Specification", version 3) that MAT v7.3 uses.
//!
//! The `hdf5-pure` crate must own its source, which a borrowed file or a browser's blob cannot give
//! it, and its reader is over twenty times the size of this. `docs/files.md` has the measurements.

mod attribute;
mod chunks;
mod dataset;
mod object;

use dataset::{Content, Dataset};
use object::{File, Object};

use crate::{
    ReadError, Source,
    arrays::{Value, Variables, rows_of_text},
    limits,
};

pub(crate) const SIGNATURE: &[u8] = b"\x89HDF\r\n\x1a\n";
/// MATLAB's header takes up this much ahead of the HDF5.
pub(crate) const MATLAB_BASE: u64 = 512;
const LONGEST_TEXT: usize = 1 << 20;

pub(crate) fn variables(source: &dyn Source, base: u64) -> Result<Variables<'_>, ReadError> {
    let mut variables = Variables::new(source, if base == 0 { "HDF5" } else { "MAT v7.3" });
    let (file, root) = File::open(source, base)?;
    let root = file.object(root)?;
    for (name, address) in file.members(&root)? {
        // These hold what cells and objects refer to.
        if !name.starts_with('#') {
            variables.count_item()?;
            let value = value(&file, address, 0, &mut variables)?;
            variables.add(name, value);
        }
    }
    for (name, value) in attributes(&file, &root, &mut variables) {
        variables.add(name, value);
    }
    Ok(variables)
}

/// MATLAB's own say only how its arrays are stored.
fn attributes(file: &File, object: &Object, variables: &mut Variables) -> Vec<(String, Value)> {
    let own = object.attributes().filter(|each| {
        file.base == 0 && !each.name.starts_with("MATLAB_") && variables.has_room_for(1)
    });
    own.filter_map(|each| Some((each.name.clone(), attribute::value(file, &each)?)))
        .collect()
}

fn value(
    file: &File,
    address: u64,
    depth: usize,
    variables: &mut Variables,
) -> Result<Value, ReadError> {
    limits::check_nesting(depth)?;
    let object = file.object(address)?;
    if object.attribute("MATLAB_object_decode").is_some() {
        return Ok(Value::Other("a MATLAB table or object"));
    }
    if object.attribute("MATLAB_sparse").is_some() {
        return Ok(Value::Other("a sparse array"));
    }
    if object.attribute("MATLAB_empty").is_some() {
        return Ok(Value::Text(Vec::new()));
    }
    let Some(Dataset { content, matrix }) = Dataset::of(file, &object)? else {
        return structure(file, &object, depth, variables);
    };
    let class = object.attribute("MATLAB_class").unwrap_or_default();
    let Some(mut matrix) = matrix else {
        return Ok(Value::Other("complex numbers or records"));
    };
    Ok(match content {
        Content::References if variables.has_room_for(matrix.len()) => {
            let addresses = matrix.values(file.source)?.into_iter();
            let items = addresses.map(|address| value(file, address as u64, depth + 1, variables));
            Value::CellMatrix(matrix.dimensions[0], items.collect::<Result<_, _>>()?)
        }
        Content::References => Value::Other("too many cells"),
        Content::Numbers if !class.starts_with(b"char") => {
            matrix.is_row_major = class.is_empty();
            Value::Described(
                Box::new(Value::Numbers(matrix)),
                attributes(file, &object, variables),
            )
        }
        Content::Numbers if matrix.len() > LONGEST_TEXT => Value::Other("a long text"),
        Content::Numbers => rows_of_text(&matrix.values(file.source)?, matrix.dimensions[0]),
    })
}

fn structure(
    file: &File,
    group: &Object,
    depth: usize,
    variables: &mut Variables,
) -> Result<Value, ReadError> {
    let members = file.members(group)?;
    if !variables.has_room_for(members.len()) {
        return Ok(Value::Other("too many fields"));
    }
    let field = |(name, address)| Ok((name, value(file, address, depth + 1, variables)?));
    let mut fields: Vec<_> = members
        .into_iter()
        .map(field)
        .collect::<Result<_, ReadError>>()?;
    fields.extend(attributes(file, group, variables));
    Ok(Value::Structure(fields))
}
