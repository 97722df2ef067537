//! The groups of named parameters that describe a C3D file's frames.

use myosyn_messages::english;

use crate::{
    ReadError, limits,
    number::{Kind, Number},
    source::{Fields, words},
};

const BROKEN: ReadError = ReadError::Damaged(english!("damage-c3d"));

/// The computer that wrote the file, which decides how numbers are stored.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Processor {
    Intel,
    Dec,
    Mips,
}

impl Processor {
    pub fn of(code: u8) -> Option<Self> {
        match code {
            84 => Some(Self::Intel),
            85 => Some(Self::Dec),
            86 => Some(Self::Mips),
            _ => None,
        }
    }

    pub fn values(self, kind: Kind, width: usize, bytes: &[u8]) -> Vec<f64> {
        if (self, kind) == (Self::Dec, Kind::Float) {
            // The VAX has the two halves the other way round, and an exponent that is higher by two.
            let value = |&[a, b, c, d]: &[u8; 4]| f64::from(f32::from_le_bytes([c, d, a, b])) / 4.0;
            return bytes.as_chunks().0.iter().map(value).collect();
        }
        Number::new(kind, width, self == Self::Mips).map_or(Vec::new(), |each| each.values(bytes))
    }
}

struct Parameter<'a> {
    group: u8,
    name: String,
    /// -1 for characters, or else the width of a number.
    data_type: i8,
    /// The length of the first dimension, which for characters is that of one string.
    row_length: usize,
    bytes: &'a [u8],
}

pub(super) struct Parameters<'a> {
    processor: Processor,
    groups: Vec<(u8, String)>,
    parameters: Vec<Parameter<'a>>,
}

impl<'a> Parameters<'a> {
    /// `section` starts at the first group or parameter.
    pub fn read(mut section: &'a [u8], processor: Processor) -> Result<Self, ReadError> {
        let (mut groups, mut parameters) = (Vec::new(), Vec::new());
        while let [name_length @ 1..=255, id @ 1..=255, rest @ ..] = section {
            let mut fields = Fields(rest);
            // A negative length marks a locked parameter.
            let name = words(fields.take(name_length.cast_signed().unsigned_abs().into())?);
            let (name, from_link) = (name.to_ascii_uppercase(), fields.0);
            let link = processor.values(Kind::Unsigned, 2, fields.take(2)?)[0] as usize;
            if id.cast_signed() < 0 {
                groups.push((id.cast_signed().unsigned_abs(), name));
            } else {
                let data_type = (fields.whole(1)? as u8).cast_signed();
                let rank = fields.count(1)?;
                let lengths = fields.take(rank)?;
                let size_bytes = (lengths.iter())
                    .try_fold(usize::from(data_type.unsigned_abs()), |size, &length| {
                        size.checked_mul(length.into())
                    });
                parameters.push(Parameter {
                    group: *id,
                    name,
                    data_type,
                    row_length: lengths.first().map_or(1, |&length| length.into()),
                    bytes: fields.take(size_bytes.ok_or(BROKEN)?)?,
                });
            }
            limits::check_items(groups.len() + parameters.len())?;
            section = from_link
                .get(link..)
                .filter(|_| link > 0)
                .unwrap_or_default();
        }
        Ok(Self {
            processor,
            groups,
            parameters,
        })
    }

    /// A parameter such as `ANALOG:LABELS`, and then `LABELS2` and so on, which hold what is over 255.
    fn parts(&self, path: &'static str) -> impl Iterator<Item = &Parameter<'a>> {
        let (group, name) = path.split_once(':').unwrap_or_default();
        let group = self.groups.iter().find(|(_, own)| own == group);
        (1..=limits::MOST_COLUMNS.div_ceil(255)).map_while(move |number| {
            let suffix = if number == 1 {
                String::new()
            } else {
                number.to_string()
            };
            let id = group?.0;
            (self.parameters.iter())
                .find(|each| each.group == id && each.name.strip_prefix(name) == Some(&suffix))
        })
    }

    /// `integers` says how those of 16 bits are read, which the file leaves to each parameter's meaning.
    pub fn numbers(&self, path: &'static str, integers: Kind) -> Vec<f64> {
        let values = |part: &Parameter| match part.data_type {
            1 => self.processor.values(Kind::Unsigned, 1, part.bytes),
            2 => self.processor.values(integers, 2, part.bytes),
            4 => self.processor.values(Kind::Float, 4, part.bytes),
            _ => Vec::new(),
        };
        self.parts(path).flat_map(values).collect()
    }

    pub fn number(&self, path: &'static str) -> Option<f64> {
        self.numbers(path, Kind::Unsigned).first().copied()
    }

    pub fn strings(&self, path: &'static str) -> Vec<String> {
        let texts = self.parts(path).filter(|part| part.data_type == -1);
        let rows = texts.flat_map(|part| part.bytes.chunks(part.row_length.max(1)));
        rows.take(limits::MOST_COLUMNS).map(words).collect()
    }
}
