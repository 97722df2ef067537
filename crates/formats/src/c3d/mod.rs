//! The analogue channels and events of a C3D file (Motion Lab Systems, "The C3D File Format").
//!
//! Markers are passed over. `docs/recordings.md` says why the `c3dio` crate is not used.

mod parameters;

use myosyn_messages::english;
use parameters::{Parameters, Processor};

use crate::{
    ReadError, Role, Source,
    column::Column,
    interpret::{Event, SampleSink, Sheet},
    limits,
    number::Kind,
};

const BLOCK_BYTES: u64 = 512;
const BATCH_VALUES: usize = 1 << 15;
const MOST_PARAMETER_BLOCKS: u64 = 255;
const BROKEN: ReadError = ReadError::Damaged(english!("damage-c3d"));

/// Where the parameters start and how numbers are stored, if it is a C3D file.
fn opening(source: &dyn Source) -> Option<(u64, Processor)> {
    let [block @ 2..=255, 0x50] = source.bytes(0, 2).ok()?[..] else {
        return None;
    };
    let offset = (u64::from(block) - 1) * BLOCK_BYTES;
    // Text may have these bytes too, but it has no zeros.
    let is_binary = source
        .bytes(0, BLOCK_BYTES)
        .ok()?
        .iter()
        .filter(|&&byte| byte == 0)
        .count()
        > 300;
    let processor = Processor::of(source.bytes(offset, 4).ok()?[3])?;
    is_binary.then_some((offset, processor))
}

pub(crate) fn recognises(source: &dyn Source) -> bool {
    opening(source).is_some()
}

/// How the samples lie in the file. A frame has its markers, and then some samples of every channel.
struct Frames {
    offset: u64,
    count: usize,
    marker_bytes: usize,
    samples_per_frame: usize,
    processor: Processor,
    kind: Kind,
    width: usize,
    /// For each channel, what is subtracted from a stored number and what that is multiplied by.
    scales: Vec<(f64, f64)>,
}

pub(crate) fn sheet(source: &dyn Source) -> Result<Sheet<'_>, ReadError> {
    let (offset, processor) = opening(source).ok_or(ReadError::Foreign)?;
    let header = source.bytes(0, 24)?;
    let word = |number: usize| processor.values(Kind::Unsigned, 2, &header[2 * number - 2..])[0];
    let float = |number: usize| processor.values(Kind::Float, 4, &header[2 * number - 2..])[0];
    let data_offset = (word(9) as u64).checked_sub(1).ok_or(BROKEN)? * BLOCK_BYTES;
    if data_offset > source.size_bytes() {
        return Err(ReadError::Truncated);
    }
    let section_bytes = data_offset.checked_sub(offset + 4).ok_or(BROKEN)?;
    let section = source.bytes(
        offset + 4,
        section_bytes.min(MOST_PARAMETER_BLOCKS * BLOCK_BYTES),
    )?;
    let parameters = Parameters::read(&section, processor)?;

    let (frame_values, frame_rate_hz) = (word(3) as usize, float(11));
    let by_header = frame_values.checked_div(word(10) as usize);
    let channel_count =
        (parameters.number("ANALOG:USED").map(|count| count as usize)).or(by_header);
    let Some(channel_count @ 1..) = channel_count.filter(|_| frame_values > 0) else {
        return Err(ReadError::NoRecording(english!("contents-markers").into()));
    };
    limits::check_columns(channel_count)?;
    if frame_values % channel_count != 0 {
        return Err(BROKEN);
    }
    let is_unsigned = parameters.strings("ANALOG:FORMAT").concat() == "UNSIGNED";
    let integers = if is_unsigned {
        Kind::Unsigned
    } else {
        Kind::Signed
    };
    let (kind, width) = if float(7) < 0.0 {
        (Kind::Float, 4)
    } else {
        (integers, 2)
    };
    let marker_bytes = 4 * word(2) as usize * width;
    let frame_bytes = (marker_bytes + frame_values * width) as u64;
    let held_count = (source.size_bytes() - data_offset) / frame_bytes;
    let (first_frame, promised_count) = frame_range(&parameters, word(4), word(5));
    let count = match promised_count {
        Some(promised_count) => held_count.min(promised_count as u64),
        None => held_count - padding_frames(source, data_offset, held_count, frame_bytes)?,
    };
    let frames = Frames {
        offset: data_offset,
        count: limits::check_values(count)?,
        marker_bytes,
        samples_per_frame: frame_values / channel_count,
        processor,
        kind,
        width,
        scales: scales(&parameters, channel_count, integers),
    };
    if frames.count == 0 {
        return Err(ReadError::Truncated);
    }
    limits::check_values(frames.count as u64 * frame_values as u64)?;

    let by_frames_hz = frame_rate_hz * frames.samples_per_frame as f64;
    let rate_hz = (parameters.number("ANALOG:RATE"))
        .filter(|rate_hz| (rate_hz / by_frames_hz - 1.0).abs() < 1e-3);
    let mut columns = columns(&parameters, channel_count);
    for column in &mut columns {
        // Single precision holds about seven digits.
        column.sample_rate_hz = Some((rate_hz.unwrap_or(by_frames_hz) * 1e3).round() / 1e3);
        column.sample_count = frames.count * frames.samples_per_frame;
        column.promised_count =
            promised_count.and_then(|count| (count as usize).checked_mul(frames.samples_per_frame));
    }
    let mut sheet = Sheet::new("C3D", columns, move |sink| {
        frames.read_samples(source, sink)
    });
    sheet.events = events(&parameters, (first_frame - 1.0).max(0.0) / frame_rate_hz);
    Ok(sheet)
}

/// The number of the first frame, and how many there are if that is stated. The header can count only to 65,535.
fn frame_range(parameters: &Parameters, first: f64, last: f64) -> (f64, Option<f64>) {
    let field = |path| match parameters.numbers(path, Kind::Unsigned)[..] {
        [low, high] => Some(low + 65_536.0 * high),
        _ => None,
    };
    let trial = field("TRIAL:ACTUAL_START_FIELD").zip(field("TRIAL:ACTUAL_END_FIELD"));
    let own_count = last - first + 1.0;
    let stated_counts = [
        trial.map(|(first, last)| last - first + 1.0),
        parameters.number("POINT:LONG_FRAMES"),
        parameters.number("POINT:FRAMES"),
    ];
    let longest = stated_counts
        .into_iter()
        .flatten()
        .fold(own_count, f64::max);
    let has_overflowed = last == 65_535.0 || own_count < 1.0 || longest > 65_535.0;
    let count = if has_overflowed { longest } else { own_count };
    (
        first,
        (last < 65_535.0 || count > 65_535.0).then_some(count),
    )
}

/// How many of the frames at the end of the file are the zeros that fill up its last block.
fn padding_frames(
    source: &dyn Source,
    offset: u64,
    count: u64,
    frame_bytes: u64,
) -> Result<u64, ReadError> {
    let length = (count * frame_bytes).min(BLOCK_BYTES);
    let last = source.bytes(offset + count * frame_bytes - length, length)?;
    Ok(last.iter().rev().take_while(|&&byte| byte == 0).count() as u64 / frame_bytes)
}

fn scales(parameters: &Parameters, channel_count: usize, integers: Kind) -> Vec<(f64, f64)> {
    let general = parameters.number("ANALOG:GEN_SCALE").unwrap_or(1.0);
    let offsets = parameters.numbers("ANALOG:OFFSET", integers);
    let scales = parameters.numbers("ANALOG:SCALE", Kind::Signed);
    let of_channel = |channel| {
        let (offset, scale) = (offsets.get(channel), scales.get(channel));
        (*offset.unwrap_or(&0.0), general * scale.unwrap_or(&1.0))
    };
    (0..channel_count).map(of_channel).collect()
}

fn columns(parameters: &Parameters, channel_count: usize) -> Vec<Column> {
    let texts = ["ANALOG:LABELS", "ANALOG:UNITS", "ANALOG:DESCRIPTIONS"]
        .map(|path| parameters.strings(path));
    let plate_channels = match parameters.number("FORCE_PLATFORM:USED") {
        Some(1.0..) => parameters.numbers("FORCE_PLATFORM:CHANNEL", Kind::Signed),
        _ => Vec::new(),
    };
    let column = |channel: usize| {
        let [name, unit, context] = texts
            .each_ref()
            .map(|all| all.get(channel).cloned().unwrap_or_default());
        Column {
            context,
            role: plate_channels
                .contains(&(channel as f64 + 1.0))
                .then_some(Role::Force),
            ..Column::new(name, unit, 0)
        }
    };
    (0..channel_count).map(column).collect()
}

/// Their times count from the start of the capture, of which the file may hold a later part.
fn events(parameters: &Parameters, start_s: f64) -> Vec<Event> {
    let times = parameters.numbers("EVENT:TIMES", Kind::Signed);
    let mut contexts = parameters.strings("EVENT:CONTEXTS").into_iter();
    let count = parameters
        .number("EVENT:USED")
        .map_or(usize::MAX, |count| count as usize);
    let event = |([minutes, seconds], label): (&[f64; 2], String)| Event {
        time_s: 60.0 * minutes + seconds - start_s,
        duration_s: None,
        text: match contexts.next() {
            Some(side) if side == "Left" || side == "Right" => format!("{side} {label}"),
            _ => label,
        },
    };
    let labelled = times
        .as_chunks()
        .0
        .iter()
        .zip(parameters.strings("EVENT:LABELS"));
    labelled.take(count).map(event).collect()
}

impl Frames {
    fn read_samples(&self, source: &dyn Source, sink: &mut SampleSink) -> Result<(), ReadError> {
        let channel_count = self.scales.len();
        let frame_values = channel_count * self.samples_per_frame;
        let batch_frames = (BATCH_VALUES / frame_values).max(1);
        let mut stream = source.rest(self.offset)?.open(source);
        let (mut bytes, mut run) = (Vec::new(), Vec::new());
        for first in (0..self.count).step_by(batch_frames) {
            bytes.resize(
                batch_frames.min(self.count - first) * frame_values * self.width,
                0,
            );
            for frame in bytes.chunks_mut(frame_values * self.width) {
                stream.skip(self.marker_bytes as u64);
                stream.fill(frame)?;
            }
            let values = self.processor.values(self.kind, self.width, &bytes);
            for (channel, (offset, scale)) in self.scales.iter().enumerate() {
                run.clear();
                run.extend(
                    values
                        .chunks(channel_count)
                        .map(|row| (row[channel] - offset) * scale),
                );
                sink.take(channel, first * self.samples_per_frame, &run);
            }
        }
        Ok(())
    }
}
