//! LabChart's MATLAB export.
//!
//! `data` is one row with every channel of every block, end to end. `datastart`, `dataend`,
//! `samplerate` and `unittextmap` are channels by blocks, with -1 where a channel was off.

use std::ops::Range;

use myosyn_messages::english;

use super::{is_vector, variables::Scope};
use crate::{
    ReadError, Source,
    column::Column,
    interpret::{Event, SampleSink, Sheet},
    limits,
    matrix::{Matrix, Streams},
    warning::Warning,
};

const MISFIT: ReadError = ReadError::BadVariable {
    name: "datastart",
    expected: english!("expected-blocks"),
};

/// One channel in one block.
struct Stretch {
    /// Where it is in `data`.
    places: Range<usize>,
    rate_hz: f64,
    unit: String,
    /// A 16-bit export adds the first and multiplies by the second.
    scaling: (f64, f64),
}

pub(super) fn recognises(scope: Scope) -> bool {
    ["datastart", "dataend"]
        .iter()
        .all(|name| scope.matrix(name).is_some())
}

fn stretches(scope: Scope, data: &Matrix) -> Result<Vec<Option<Stretch>>, ReadError> {
    let (ends, rates_hz) = (scope.list("dataend")?, scope.list("samplerate")?);
    let (offsets, scales) = (scope.list("scaleoffset")?, scope.list("scaleunits")?);
    let (units, unit_numbers) = (scope.strings("unittext"), scope.list("unittextmap")?);
    let stretch = |(index, start): (usize, f64)| {
        let (&end, &rate_hz) = ends.get(index).zip(rates_hz.get(index)).ok_or(MISFIT)?;
        if !(1.0..=end).contains(&start) {
            return Ok(None);
        }
        let unit = unit_numbers
            .get(index)
            .and_then(|&number| units.get((number as usize).checked_sub(1)?));
        Ok(Some(Stretch {
            places: start as usize - 1
                ..Some(end as usize)
                    .filter(|&end| end <= data.len())
                    .ok_or(MISFIT)?,
            rate_hz,
            unit: unit.cloned().unwrap_or_default(),
            scaling: (
                *offsets.get(index).unwrap_or(&0.0),
                *scales.get(index).unwrap_or(&1.0),
            ),
        }))
    };
    scope
        .list("datastart")?
        .into_iter()
        .enumerate()
        .map(stretch)
        .collect()
}

pub(super) fn sheet<'a>(scope: Scope<'a, '_>, data: &Matrix) -> Result<Sheet<'a>, ReadError> {
    let (titles, all) = (scope.strings("titles"), stretches(scope, data)?);
    let by_shape = scope
        .matrix("datastart")
        .map_or(1, |starts| starts.dimensions[0]);
    // Some writers give the one block as a row.
    let channel_count = if titles.len() == all.len() {
        all.len()
    } else {
        by_shape
    }
    .max(1);
    limits::check_columns(channel_count)?;
    let blocks = (1..).zip(all.chunks(channel_count));
    let mut blocks: Vec<(usize, _)> = blocks
        .filter(|(_, block)| block.iter().any(Option::is_some))
        .collect();
    let &(_, first) = blocks.first().filter(|_| is_vector(data)).ok_or(MISFIT)?;
    let kinds = |block: &[Option<Stretch>]| -> Vec<_> {
        block
            .iter()
            .map(|each| {
                each.as_ref()
                    .map(|own| (own.rate_hz.to_bits(), own.unit.clone()))
            })
            .collect()
    };
    let mut warnings = Vec::new();
    if let Some(unlike) = blocks
        .iter()
        .position(|(_, block)| kinds(block) != kinds(first))
    {
        warnings.push(
            Warning::BlocksLeftOut {
                number: blocks[unlike].0,
            }
            .into(),
        );
        blocks.truncate(unlike);
    }
    warnings.extend((blocks.len() > 1).then(|| {
        Warning::JoinedBlocks {
            count: blocks.len(),
        }
        .into()
    }));

    let column = |(index, stretch): (usize, &Option<Stretch>)| {
        let Stretch { unit, rate_hz, .. } = stretch.as_ref()?;
        let title = titles.get(index).map_or("", |title| title.trim());
        Some(Column {
            sample_rate_hz: Some(*rate_hz),
            ..Column::new(title, unit.trim(), 0)
        })
    };
    let mut columns: Vec<Column> = first.iter().enumerate().filter_map(column).collect();
    let (mut pieces, mut starts_s) = (Vec::new(), Vec::new());
    for (number, block) in blocks {
        starts_s.push((
            number,
            columns[0].sample_count as f64 / columns[0].sample_rate_hz.unwrap_or(1.0),
        ));
        for (index, (column, stretch)) in columns.iter_mut().zip(block.iter().flatten()).enumerate()
        {
            pieces.push((
                stretch.places.clone(),
                index,
                column.sample_count,
                stretch.scaling,
            ));
            column.sample_count = column.sample_count.saturating_add(stretch.places.len());
        }
    }
    if columns
        .iter()
        .map(|column| column.sample_count as u64)
        .sum::<u64>()
        > data.len() as u64
    {
        return Err(MISFIT);
    }

    let (source, data) = (scope.variables.source, data.clone());
    let mut sheet = Sheet::new("LabChart export", columns, move |sink| {
        read_samples(source, &data, &pieces, sink)
    });
    (sheet.events, sheet.warnings) = (comments(scope, &starts_s)?, warnings);
    Ok(sheet)
}

/// A stretch's places in `data`, its column, its first sample there and its scaling.
type Piece = (Range<usize>, usize, usize, (f64, f64));

fn read_samples(
    source: &dyn Source,
    data: &Matrix,
    pieces: &[Piece],
    sink: &mut SampleSink,
) -> Result<(), ReadError> {
    let (mut streams, mut run) = (Streams::new(source), Vec::new());
    data.runs(&mut streams, &mut |first, values| {
        for (places, column, first_sample, (offset, scale)) in pieces {
            let (start, end) = (
                places.start.max(first),
                places.end.min(first + values.len()),
            );
            if start < end {
                run.clear();
                run.extend(
                    values[start - first..end - first]
                        .iter()
                        .map(|value| (value + offset) * scale),
                );
                sink.take(*column, first_sample + start - places.start, &run);
            }
        }
    })?;
    streams.finish()
}

/// A row of `com` has a comment's channel, block, tick, type and row of `comtext`.
fn comments(scope: Scope, starts_s: &[(usize, f64)]) -> Result<Vec<Event>, ReadError> {
    let (table, tick_rates_hz) = (scope.list("com")?, scope.list("tickrate")?);
    let (count, texts) = (table.len() / 5, scope.strings("comtext"));
    let comment = |row: usize| {
        let block = table[count + row] as usize;
        let (_, start_s) = starts_s.iter().find(|(number, _)| *number == block)?;
        let tick_rate_hz = tick_rates_hz.get(block - 1).or(tick_rates_hz.first())?;
        Some(Event {
            time_s: start_s + table[2 * count + row] / tick_rate_hz,
            duration_s: None,
            text: texts
                .get((table[4 * count + row] as usize).checked_sub(1)?)?
                .trim()
                .into(),
        })
    };
    Ok((0..count).filter_map(comment).collect())
}
