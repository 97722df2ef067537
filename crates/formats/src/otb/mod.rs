//! OT Bioelettronica's archives: raw `.sig` files and the XML that describes them.
//!
//! Written from the maker's MATLAB readers, `OpenOTBfilesConvFact.m` and `OpenOTB4.m`.

mod four;
mod markers;
mod plus;
mod traces;

use myosyn_messages::{Text, english};
use myosyn_signal::Grid;

use crate::{
    Choices, ReadError, Source,
    archive::Member,
    column::Column,
    interpret::{Event, Sheet},
    limits,
    matrix::{self, Matrix, Part, Storage},
    number::Number,
    warning::Warning,
};

const INCOMPLETE: ReadError = ReadError::Damaged(english!("damage-channels"));

/// What the signal files of an archive add up to.
#[derive(Default)]
struct Contents {
    columns: Vec<Column>,
    parts: Vec<Part>,
    grids: Vec<Grid>,
    events: Vec<Event>,
    variables: Vec<String>,
    warnings: Vec<Text>,
}

impl Contents {
    /// Opens a signal file, which holds one sample of every channel after another.
    fn add_file(
        &mut self,
        member: &Member,
        channel_count: usize,
        number: Number,
    ) -> Result<usize, ReadError> {
        limits::check_columns(channel_count)?;
        let row_bytes = (channel_count * number.width) as u64;
        let sample_count = member.size_bytes.checked_div(row_bytes).ok_or(INCOMPLETE)?;
        let dimensions = vec![channel_count, limits::check_values(sample_count)?];
        if sample_count * row_bytes < member.size_bytes {
            self.warnings.push(
                Warning::CutSample {
                    name: member.name.clone(),
                    sample_count,
                }
                .into(),
            );
        }
        let storage = Storage::Run(member.extent, 0, member.size_bytes);
        self.parts.push(Part {
            matrix: Matrix::new(dimensions, number, storage, member.size_bytes)?,
            is_interleaved: true,
            targets: vec![None; channel_count],
        });
        Ok(sample_count as usize)
    }

    /// Makes a column of one channel of a signal file.
    fn add_column(
        &mut self,
        part: usize,
        channel: usize,
        scale: f64,
        column: Column,
    ) -> Result<(), ReadError> {
        match self.parts[part].targets.get_mut(channel) {
            Some(target @ None) if scale.is_finite() => *target = Some((self.columns.len(), scale)),
            _ => return Err(INCOMPLETE),
        }
        self.columns.push(column);
        limits::check_columns(self.columns.len())
    }
}

pub(crate) fn sheet<'a>(
    source: &'a dyn Source,
    members: &[Member],
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    let (format, contents) = if members.iter().any(|member| member.name == four::TRACKS) {
        ("OTBioLab 4 archive", four::contents(source, members)?)
    } else {
        (
            "OTBioLab+ archive",
            plus::contents(source, members, choices)?,
        )
    };
    let mut sheet = Sheet::new(
        format,
        contents.columns,
        matrix::read_samples(source, contents.parts),
    );
    (sheet.grids, sheet.variables) = (contents.grids, contents.variables);
    (sheet.events, sheet.warnings) = (contents.events, contents.warnings);
    Ok(sheet)
}
