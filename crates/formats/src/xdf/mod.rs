//! XDF, the file format of the Lab Streaming Layer (Kothe et al. 2025).
//!
//! Our own reader, because the `xdf` crate wants the file and every sample in memory at once.

mod offsets;
mod stream;

use myosyn_messages::english;
use stream::{Content, Stream};

use crate::{
    ReadError, Source,
    error::Cause,
    interpret::{Clock, Event, SampleSink, Sheet},
    limits,
    source::Fields,
    table::some_names,
    warning::Warning,
};

pub(crate) const SIGNATURE: &[u8] = b"XDF:";
const STREAM_HEADER: u64 = 2;
const SAMPLES: u64 = 3;
const CLOCK_OFFSET: u64 = 4;
const BROKEN: ReadError = ReadError::Damaged(english!("damage-chunk"));

/// A number that says how many bytes it has.
fn sized_number(fields: &mut Fields) -> Result<u64, ReadError> {
    match fields.count(1)? {
        width @ (1 | 4 | 8) => fields.whole(width),
        _ => Err(BROKEN),
    }
}

/// Calls `take` with the tag, stream and body of each chunk. Gives the place of a cut-off last one.
fn walk(
    source: &dyn Source,
    mut take: impl FnMut(u64, u64, Fields) -> Result<(), ReadError>,
) -> Result<Option<u64>, ReadError> {
    let (mut file, size_bytes) = (source.rest(0)?.open(source), source.size_bytes());
    file.skip(SIGNATURE.len() as u64);
    let mut body = Vec::new();
    while file.position < size_bytes {
        let start = file.position;
        let [width @ (1 | 4 | 8)] = file.array()? else {
            return Err(BROKEN);
        };
        if u64::from(width) > size_bytes - file.position {
            return Ok(Some(start));
        }
        let mut length = [0; 8];
        file.fill(&mut length[..width.into()])?;
        let length = u64::from_le_bytes(length);
        if length > size_bytes - file.position {
            return Ok(Some(start));
        }
        body.resize(limits::check_piece(length)?, 0);
        file.fill(&mut body)?;
        let mut fields = Fields(&body);
        if let tag @ STREAM_HEADER..=CLOCK_OFFSET = fields.whole(2)? {
            take(tag, fields.whole(4)?, fields)?;
        }
    }
    Ok(None)
}

pub(crate) fn sheet(source: &dyn Source) -> Result<Sheet<'_>, ReadError> {
    const MOST_STREAMS: usize = 256;
    let mut streams: Vec<Stream> = Vec::new();
    let cut = walk(source, |tag, id, mut fields| {
        let is_full = streams.len() >= MOST_STREAMS;
        match (tag, streams.iter_mut().find(|stream| stream.id == id)) {
            (STREAM_HEADER, None) if !is_full => streams.push(Stream::new(id, fields.0)?),
            (SAMPLES, Some(stream)) => stream.note_samples(fields)?,
            (CLOCK_OFFSET, Some(stream)) => {
                stream.offsets.push((fields.double()?, fields.double()?));
            }
            _ => return Err(BROKEN),
        }
        Ok(())
    })?;
    let (mut columns, mut clocks, mut events) = (Vec::new(), Vec::new(), Vec::new());
    let is_signal =
        |stream: &Stream| stream.content != Content::Markers && !stream.stamps.is_empty();
    let signal_count = streams.iter().filter(|stream| is_signal(stream)).count();
    let mut first_columns = Vec::new();
    for stream in &mut streams {
        offsets::synchronise(&mut stream.stamps, &stream.offsets);
        first_columns.push(is_signal(stream).then_some(columns.len()));
        if is_signal(stream) {
            columns.extend(stream.columns(clocks.len(), signal_count > 1));
            limits::check_columns(columns.len())?;
            clocks.push(Clock::Stamps(std::mem::take(&mut stream.stamps)));
        }
        let event = |(text, &time_s)| Event {
            time_s,
            duration_s: None,
            text,
        };
        events.extend(stream.texts.drain(..).zip(&stream.stamps).map(event));
    }
    match cut {
        Some(_) if columns.is_empty() => return Err(ReadError::Truncated),
        None if columns.is_empty() => {
            let names = some_names(streams.iter().map(|stream| &stream.name));
            return Err(ReadError::NoRecording(
                Cause::EmptyStreams { names }.to_string(),
            ));
        }
        _ => {}
    }
    let sample_count = columns
        .iter()
        .map(|column| column.sample_count)
        .max()
        .unwrap_or(0);
    let mut sheet = Sheet::new("XDF", columns, move |sink| {
        read_samples(source, &streams, &first_columns, sink)
    });
    (sheet.clocks, sheet.events) = (clocks, events);
    sheet
        .warnings
        .extend(cut.map(|byte| Warning::CutChunk { byte, sample_count }.into()));
    Ok(sheet)
}

fn read_samples(
    source: &dyn Source,
    streams: &[Stream],
    first_columns: &[Option<usize>],
    sink: &mut SampleSink,
) -> Result<(), ReadError> {
    const BATCH_VALUES: usize = 1 << 15;
    // Chunks may hold a single sample, so each stream's are gathered first.
    let mut batches = vec![(0, Vec::new()); streams.len()];
    let mut run = Vec::new();
    let mut deliver = |index: usize, (first, values): &mut (usize, Vec<f64>)| {
        let (Some(first_column), count) = (first_columns[index], streams[index].channel_count)
        else {
            return;
        };
        for channel in 0..count {
            run.clear();
            run.extend(values.chunks_exact(count).map(|sample| sample[channel]));
            sink.take(first_column + channel, *first, &run);
        }
        *first += values.len() / count;
        values.clear();
    };
    walk(source, |tag, id, fields| {
        let index = streams.iter().position(|stream| stream.id == id);
        let Some(index) = index.filter(|&index| tag == SAMPLES && first_columns[index].is_some())
        else {
            return Ok(());
        };
        let (stream, batch) = (&streams[index], &mut batches[index]);
        stream::each_sample(fields, |_, fields| {
            stream.decode(fields, &mut batch.1)?;
            if batch.1.len() >= BATCH_VALUES {
                deliver(index, batch);
            }
            Ok(())
        })
    })?;
    (batches.iter_mut().enumerate()).for_each(|(index, batch)| deliver(index, batch));
    Ok(())
}
