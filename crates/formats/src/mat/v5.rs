//! From a MAT v5 file to its variables.

use myosyn_messages::english;

use super::{HEADER_BYTES, class, data_type};
use crate::{
    ReadError, Source,
    arrays::{Value, Variables, rows_of_text},
    limits,
    matrix::{Matrix, Storage},
    number::{Kind, Number},
    source::{Packing, Stream, words},
};

const COMPLEX_FLAG: u32 = 0x800;
/// Smaller arrays are kept, since finding them again could mean unpacking all before them.
const LARGEST_INLINE_BYTES: u64 = 1024;
const LARGEST_TEXT_BYTES: u64 = 1 << 20;
const MISSHAPEN: ReadError = ReadError::Damaged(english!("damage-array-size"));

pub(crate) fn variables(
    source: &dyn Source,
    is_big_endian: bool,
) -> Result<Variables<'_>, ReadError> {
    let mut variables = Variables::new(source, "MAT v5");
    let mut offset = HEADER_BYTES as u64;
    while offset < source.size_bytes() {
        let tag = source.at_most(offset, 8)?;
        if tag.iter().all(|&byte| byte == 0) {
            break;
        }
        let mut outer = Parser {
            stream: source.extent(offset, 8)?.open(source),
            is_big_endian,
            end: 8,
            has_passed_over: false,
        };
        let (kind, length) = (outer.word()?, u64::from(outer.word()?));
        let extent = source.extent(offset + 8, length)?;
        offset += 8 + length;
        let mut parser = Parser {
            stream: extent.open(source),
            end: length,
            ..outer
        };
        match kind {
            data_type::MATRIX => offset += length.next_multiple_of(8) - length,
            data_type::COMPRESSED => {
                parser.stream = extent.packed(Packing::Zlib).open(source);
                if parser.word()? != data_type::MATRIX {
                    return Err(ReadError::Damaged(english!("damage-variable-heading")));
                }
                parser.end = 8 + u64::from(parser.word()?);
                limits::check_expansion(length, parser.end)?;
            }
            _ => return Err(ReadError::Damaged(english!("damage-no-variable"))),
        }
        variables.count_item()?;
        let (name, value) = parser.array(parser.end, 0, &mut variables)?;
        if !parser.has_passed_over {
            parser.stream.finish(parser.end)?;
        }
        // The nameless one is MATLAB's store of objects.
        if !name.is_empty() {
            variables.add(name, value);
        }
    }
    Ok(variables)
}

struct Parser<'a> {
    stream: Stream<'a>,
    is_big_endian: bool,
    /// Of the outermost array.
    end: u64,
    /// Whether something large was left unread.
    has_passed_over: bool,
}

/// A data element whose body comes next.
struct Tag {
    kind: u32,
    length: u64,
    /// Where the next element starts.
    next: u64,
}

impl Parser<'_> {
    fn word(&mut self) -> Result<u32, ReadError> {
        let word = u32::from_le_bytes(self.stream.array()?);
        Ok(if self.is_big_endian {
            word.swap_bytes()
        } else {
            word
        })
    }

    fn tag(&mut self) -> Result<Tag, ReadError> {
        let first = self.word()?;
        // Up to four bytes are packed into the tag, with their count in its upper half.
        let (kind, length, room) = if first >> 16 == 0 {
            let length = u64::from(self.word()?);
            (first, length, length.next_multiple_of(8))
        } else {
            (first & 0xffff, u64::from(first >> 16), 4)
        };
        // Some writers count an array's length a few bytes too long.
        let slack = if kind == data_type::MATRIX { 8 } else { 0 };
        if length > room || self.stream.position + length > self.end + slack {
            return Err(ReadError::Truncated);
        }
        let next = self.stream.position + room;
        Ok(Tag { kind, length, next })
    }

    fn body(&mut self, tag: &Tag) -> Result<Vec<u8>, ReadError> {
        if tag.length > LARGEST_TEXT_BYTES {
            return Err(MISSHAPEN);
        }
        let bytes = self.stream.bytes(tag.length)?;
        self.stream.skip_to(tag.next);
        Ok(bytes)
    }

    fn element(&mut self) -> Result<Vec<u8>, ReadError> {
        let tag = self.tag()?;
        self.body(&tag)
    }

    fn number(&self, tag: &Tag) -> Result<Number, ReadError> {
        let (kind, width) = match tag.kind {
            data_type::INT8 => (Kind::Signed, 1),
            data_type::UINT8 => (Kind::Unsigned, 1),
            data_type::INT16 => (Kind::Signed, 2),
            data_type::UINT16 | data_type::UTF16 => (Kind::Unsigned, 2),
            data_type::INT32 => (Kind::Signed, 4),
            data_type::UINT32 | data_type::UTF32 => (Kind::Unsigned, 4),
            data_type::INT64 => (Kind::Signed, 8),
            data_type::UINT64 => (Kind::Unsigned, 8),
            data_type::SINGLE => (Kind::Float, 4),
            data_type::DOUBLE => (Kind::Float, 8),
            _ => (Kind::Float, 0),
        };
        Number::new(kind, width, self.is_big_endian)
            .ok_or(ReadError::Damaged(english!("damage-number-type")))
    }

    fn counts(&mut self) -> Result<Vec<usize>, ReadError> {
        let tag = self.tag()?;
        let values = self.number(&tag)?.values(&self.body(&tag)?);
        Ok(values.into_iter().map(|value| value as usize).collect())
    }

    fn pass_over(&mut self, what: &'static str) -> Value {
        self.has_passed_over = true;
        Value::Other(what)
    }

    fn array(
        &mut self,
        end: u64,
        depth: usize,
        variables: &mut Variables,
    ) -> Result<(String, Value), ReadError> {
        limits::check_nesting(depth)?;
        if self.stream.position >= end {
            return Ok((String::new(), Value::Text(Vec::new())));
        }
        let flags = self.counts()?.first().copied().unwrap_or(0) as u32;
        let class = flags & 0xff;
        if class == class::OPAQUE {
            let name = words(&self.element()?);
            return Ok((name, self.pass_over("a MATLAB table or object")));
        }
        let dimensions = self.counts()?;
        let name = words(&self.element()?);
        let count = (dimensions.iter()).fold(1_usize, |count, &n| count.saturating_mul(n));
        let value = match class {
            class::DOUBLE..=class::UINT64 if flags & COMPLEX_FLAG == 0 => {
                self.numbers(dimensions)?
            }
            class::DOUBLE..=class::UINT64 => self.pass_over("complex numbers"),
            class::CHAR if count == 0 || self.stream.position >= end => Value::Text(Vec::new()),
            class::CHAR => self.text(dimensions.first().copied().unwrap_or(0))?,
            class::CELL if variables.has_room_for(count) => {
                let items = (0..count).map(|_| self.item(depth, variables));
                Value::CellMatrix(
                    dimensions.first().copied().unwrap_or(1),
                    items.collect::<Result<_, _>>()?,
                )
            }
            class::STRUCT => self.structure(count, depth, variables)?,
            class::CELL => self.pass_over("too many cells"),
            _ => self.pass_over("a sparse array or an object"),
        };
        Ok((name, value))
    }

    fn item(&mut self, depth: usize, variables: &mut Variables) -> Result<Value, ReadError> {
        let tag = self.tag()?;
        let end = self.stream.position + tag.length;
        let (_, value) = self.array(end, depth + 1, variables)?;
        self.stream.skip_to(tag.next);
        Ok(value)
    }

    fn structure(
        &mut self,
        count: usize,
        depth: usize,
        variables: &mut Variables,
    ) -> Result<Value, ReadError> {
        let name_bytes = self.counts()?.first().copied().unwrap_or(0).max(1);
        let names = self.element()?;
        let names = names.chunks(name_bytes);
        if !variables.has_room_for(count.saturating_mul(names.len().max(1))) {
            return Ok(self.pass_over("too many structures"));
        }
        let mut elements = Vec::new();
        for _ in 0..count {
            let field = |name: &[u8]| {
                let name = name.split(|&byte| byte == 0).next().unwrap_or(name);
                Ok((words(name), self.item(depth, variables)?))
            };
            let fields = names.clone().map(field).collect::<Result<_, ReadError>>()?;
            elements.push(Value::Structure(fields));
        }
        Ok(Value::Cell(elements))
    }

    fn numbers(&mut self, dimensions: Vec<usize>) -> Result<Value, ReadError> {
        let tag = self.tag()?;
        let number = self.number(&tag)?;
        let storage = if tag.length <= LARGEST_INLINE_BYTES {
            Storage::Inline(self.body(&tag)?)
        } else {
            self.has_passed_over = true;
            Storage::Run(self.stream.extent, self.stream.position, self.end)
        };
        let matrix = Matrix::new(dimensions, number, storage, tag.length)?;
        if (matrix.len() as u64) < tag.length / number.width as u64 {
            return Err(MISSHAPEN);
        }
        Ok(Value::Numbers(matrix))
    }

    fn text(&mut self, row_count: usize) -> Result<Value, ReadError> {
        let tag = self.tag()?;
        if tag.length > LARGEST_TEXT_BYTES {
            return Ok(self.pass_over("a long text"));
        }
        let bytes = self.body(&tag)?;
        let codes = if tag.kind == data_type::UTF8 {
            let code = |letter| f64::from(u32::from(letter));
            String::from_utf8_lossy(&bytes).chars().map(code).collect()
        } else {
            self.number(&tag)?.values(&bytes)
        };
        Ok(rows_of_text(&codes, row_count))
    }
}
