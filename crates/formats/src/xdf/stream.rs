//! One stream of an XDF file.

use myosyn_messages::english;

use super::{BROKEN, sized_number};
use crate::{
    ReadError, Role,
    column::Column,
    interpret::role_of_name,
    limits,
    number::{Kind, Number},
    source::{Fields, words},
    xml,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Signal,
    Markers,
}

pub(super) struct Stream {
    pub id: u64,
    pub name: String,
    pub content: Content,
    pub channel_count: usize,
    pub stamps: Vec<f64>,
    /// What each marker says.
    pub texts: Vec<String>,
    /// When the recorder measured its clock against the stream's, and the difference.
    pub offsets: Vec<(f64, f64)>,
    /// None for strings.
    number: Option<Number>,
    rate_hz: Option<f64>,
    kind: String,
    described: Vec<Column>,
}

/// Calls `take` with each sample's stamp, if it has one, and with the bytes from its values on.
pub(super) fn each_sample(
    mut fields: Fields,
    mut take: impl FnMut(Option<f64>, &mut Fields) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    for _ in 0..sized_number(&mut fields)? {
        let stamp = match fields.whole(1)? {
            0 => None,
            8 => Some(fields.double()?),
            _ => return Err(BROKEN),
        };
        take(stamp, &mut fields)?;
    }
    fields.0.is_empty().then_some(()).ok_or(BROKEN)
}

impl Stream {
    pub fn new(id: u64, header: &[u8]) -> Result<Self, ReadError> {
        let text = crate::text_of(header);
        let document = xml::parse(&text)?;
        let info = document.root_element();
        let channel_count = xml::number(info, "channel_count").ok_or(BROKEN)? as usize;
        limits::check_columns(channel_count)?;
        let number = match xml::value(info, "channel_format") {
            "string" => None,
            "float32" => Number::new(Kind::Float, 4, false),
            "double64" => Number::new(Kind::Float, 8, false),
            "int8" => Number::new(Kind::Signed, 1, false),
            "int16" => Number::new(Kind::Signed, 2, false),
            "int32" => Number::new(Kind::Signed, 4, false),
            "int64" => Number::new(Kind::Signed, 8, false),
            _ => return Err(ReadError::Damaged(english!("damage-number-type"))),
        };
        let kind = xml::value(info, "type");
        let rate_hz = xml::number(info, "nominal_srate").filter(|&rate_hz| rate_hz > 0.0);
        let is_marked = rate_hz.is_none() && role_of_name(kind) == Some(Role::Annotation);
        Ok(Self {
            id,
            name: xml::value(info, "name").into(),
            content: match number.is_none() || is_marked || channel_count == 0 {
                true => Content::Markers,
                false => Content::Signal,
            },
            channel_count,
            stamps: Vec::new(),
            texts: Vec::new(),
            offsets: Vec::new(),
            number,
            rate_hz,
            kind: kind.into(),
            described: crate::lsl::described_columns(info)
                .into_iter()
                .take(channel_count)
                .collect(),
        })
    }

    /// Keeps the stamps of a chunk, and its markers.
    pub fn note_samples(&mut self, fields: Fields) -> Result<(), ReadError> {
        let period_s = self.rate_hz.map_or(0.0, f64::recip);
        each_sample(fields, |stamp, fields| {
            let due = self.stamps.last().map_or(0.0, |last| last + period_s);
            self.stamps.push(stamp.unwrap_or(due));
            if self.content == Content::Signal {
                return self.values(fields).map(drop);
            }
            let mut parts = Vec::new();
            if let Some(number) = self.number {
                parts.extend(
                    number
                        .values(self.values(fields)?)
                        .iter()
                        .map(f64::to_string),
                );
            }
            while parts.len() < self.channel_count {
                let length = usize::try_from(sized_number(fields)?).or(Err(BROKEN))?;
                parts.push(words(fields.take(length)?));
            }
            self.texts.push(parts.join(" "));
            limits::check_annotations(self.texts.len())
        })
    }

    fn values<'a>(&self, fields: &mut Fields<'a>) -> Result<&'a [u8], ReadError> {
        fields.take(self.channel_count * self.number.ok_or(BROKEN)?.width)
    }

    pub fn decode(&self, fields: &mut Fields, values: &mut Vec<f64>) -> Result<(), ReadError> {
        (self.number.ok_or(BROKEN)?).decode(self.values(fields)?, values);
        Ok(())
    }

    /// Among several streams, the channels' names begin with the stream's.
    pub fn columns(&self, clock: usize, is_one_of_several: bool) -> impl Iterator<Item = Column> {
        (0..self.channel_count).map(move |index| {
            let own = self.described.get(index).cloned().unwrap_or_default();
            let name = match (own.name.is_empty(), is_one_of_several) {
                (true, _) => format!("{} {}", self.name, index + 1),
                (false, true) => format!("{}: {}", self.name, own.name),
                (false, false) => own.name.clone(),
            };
            Column {
                own_name: Some(own.name),
                context: format!("{} {}", self.kind, own.context),
                sample_rate_hz: self.rate_hz,
                clock: Some(clock),
                ..Column::new(name, own.unit, self.stamps.len())
            }
        })
    }
}
