//! The records: their samples, their starts and their annotations.

use std::rc::Rc;

use myosyn_messages::{Text, english};
use myosyn_signal::Sort;

use super::{
    PADDING, SIMULATED, TRANSDUCERS,
    header::{Header, Signal},
};
use crate::{
    ReadError, Role, Source, arrays,
    column::Column,
    interpret::{Clock, Event, SampleSink, Sheet},
    limits,
    source::words,
    table::some_names,
    warning::Warning,
};

const BLOCK_BYTES: usize = 1 << 18;

pub(crate) fn sheet(source: &dyn Source) -> Result<Sheet<'_>, ReadError> {
    let header = Header::read(source)?;
    let is_signal = |signal: &&Signal| !signal.is_annotations() && signal.record_samples > 0;
    if !header.signals.iter().any(|signal| is_signal(&signal)) {
        return Err(ReadError::NoRecording(
            english!("contents-annotations").into(),
        ));
    }
    if header.record_s <= 0.0 {
        return Err(ReadError::Damaged(english!("damage-record-duration")));
    }
    let mut warnings = Vec::new();
    let record_count = whole_records(&header, source.size_bytes(), &mut warnings)?;
    let (starts_s, mut events) = annotations(source, &header, record_count)?;
    let (starts_s, duration_s) = (Rc::<[f64]>::from(starts_s), header.record_s);
    let start_s = starts_s.first().copied().unwrap_or(0.0);
    let end_s = events
        .pop_if(|event| event.text == PADDING)
        .map(|event| event.time_s - start_s);

    let mut lengths: Vec<usize> = Vec::new();
    let mut columns = Vec::new();
    for signal in header.signals.iter().filter(is_signal) {
        if !lengths.contains(&signal.record_samples) {
            lengths.push(signal.record_samples);
        }
        let rate_hz = signal.record_samples as f64 / duration_s;
        // A duration such as 0.1 s has no exact binary form.
        let is_whole = (rate_hz - rate_hz.round()).abs() < 1e-12 * rate_hz;
        let sample_count = record_count * signal.record_samples;
        let unpadded = end_s.map_or(usize::MAX, |end_s| (end_s * rate_hz).round() as usize);
        let ours = TRANSDUCERS
            .iter()
            .find(|(text, _)| signal.transducer.starts_with(text));
        // We write a name that is too long for its field after the transducer.
        let full_name = ours
            .and(signal.transducer.split_once(": "))
            .map(|(_, name)| name);
        let is_status = signal.label == "Status" && header.number.width == 3;
        columns.push(Column {
            own_name: Some(signal.label.clone()),
            context: signal.transducer.clone(),
            role: ours
                .map(|(_, role)| *role)
                .or(is_status.then_some(Role::Annotation)),
            sample_rate_hz: Some(if is_whole { rate_hz.round() } else { rate_hz }),
            clock: lengths
                .iter()
                .position(|&length| length == signal.record_samples),
            ..Column::new(
                full_name.unwrap_or(&signal.label),
                &signal.unit,
                sample_count.min(unpadded),
            )
        });
    }
    let unscaled = header
        .signals
        .iter()
        .filter(is_signal)
        .filter(|each| each.scale.is_none());
    let unscaled: Vec<&String> = unscaled.map(|signal| &signal.label).collect();
    if !unscaled.is_empty() {
        warnings.push(
            Warning::Unscaled {
                names: some_names(unscaled),
            }
            .into(),
        );
    }
    let (format, simulated) = (header.format.clone(), header.recording.contains(SIMULATED));
    let sample_counts: Vec<usize> = columns.iter().map(|column| column.sample_count).collect();
    let grids = arrays::grids_by_name(&columns);
    let mut sheet = Sheet::new(format, columns, move |sink| {
        let signals: Vec<_> = header
            .signals
            .iter()
            .filter(is_signal)
            .zip(sample_counts)
            .collect();
        read_samples(source, &header, record_count, &signals, sink)
    });
    let clock = |length| Clock::Records(starts_s.clone(), duration_s, length);
    sheet.clocks = lengths.into_iter().map(clock).collect();
    (sheet.events, sheet.grids) = (events, grids);
    (sheet.warnings, sheet.simulated) = (warnings, simulated);
    Ok(sheet)
}

fn whole_records(
    header: &Header,
    size_bytes: u64,
    warnings: &mut Vec<Text>,
) -> Result<usize, ReadError> {
    let (data_bytes, record_bytes) = (size_bytes - header.size_bytes, header.record_bytes as u64);
    let (held, is_cut) = (data_bytes / record_bytes, data_bytes % record_bytes > 0);
    let count = held.min(header.record_count.unwrap_or(held));
    if count == 0 {
        return Err(ReadError::Truncated);
    }
    let end_s = count as f64 * header.record_s;
    warnings.extend(match header.record_count {
        Some(promised) if promised > held => Some(
            Warning::FewerRecords {
                end_s,
                held,
                promised,
            }
            .into(),
        ),
        Some(promised) if promised < held => Some(Warning::MoreRecords { end_s, promised }.into()),
        None if is_cut => Some(Warning::CutRecord { end_s }.into()),
        _ => None,
    });
    limits::check_values(count * record_bytes / header.number.width as u64)?;
    Ok(count as usize)
}

/// The start of each record, and the events.
fn annotations(
    source: &dyn Source,
    header: &Header,
    record_count: usize,
) -> Result<(Vec<f64>, Vec<Event>), ReadError> {
    let (mut starts_s, mut events) = (Vec::<f64>::new(), Vec::new());
    let signals: Vec<&Signal> = header
        .signals
        .iter()
        .filter(|each| each.is_annotations())
        .collect();
    let mut stream = source.rest(header.size_bytes)?.open(source);
    for record in (0..record_count).take_while(|_| !signals.is_empty()) {
        let mut start_s = None;
        for signal in &signals {
            stream.skip_to(record as u64 * header.record_bytes as u64 + signal.offset as u64);
            let bytes = stream.bytes((signal.record_samples * header.number.width) as u64)?;
            for list in bytes
                .split(|&byte| byte == 0)
                .filter(|list| !list.is_empty())
            {
                let mut parts = list.split(|&byte| byte == 20).map(words);
                let times = parts.next().unwrap_or_default();
                let mut times = times.split('\u{15}').map(|time| time.parse::<f64>().ok());
                let Some(time_s) = times.next().flatten().filter(|time_s| time_s.is_finite())
                else {
                    return Err(ReadError::Damaged(english!("damage-annotation")));
                };
                // The first list of a record only keeps time, and has no text.
                start_s =
                    start_s
                        .or((parts.clone().next().is_none_or(|text| text.is_empty()))
                            .then_some(time_s));
                let duration_s = times.next().flatten();
                let texts = parts.filter(|text| !text.is_empty());
                events.extend(texts.map(|text| Event {
                    time_s,
                    duration_s,
                    text,
                }));
            }
            limits::check_annotations(events.len())?;
        }
        let due_s = starts_s
            .last()
            .map_or(0.0, |last_s| last_s + header.record_s);
        // Only a discontinuous file may have gaps. Other writers' starts are often rounded or wrong.
        let is_believed = header.is_discontinuous || record == 0;
        starts_s.push(start_s.filter(|_| is_believed).unwrap_or(due_s));
    }
    events.order_by_key(|event| event.text == PADDING);
    Ok((starts_s, events))
}

fn read_samples(
    source: &dyn Source,
    header: &Header,
    record_count: usize,
    signals: &[(&Signal, usize)],
    sink: &mut SampleSink,
) -> Result<(), ReadError> {
    let block_records = (BLOCK_BYTES / header.record_bytes).max(1);
    let mut stream = source.rest(header.size_bytes)?.open(source);
    let (mut block, mut values) = (Vec::new(), Vec::new());
    for first in (0..record_count).step_by(block_records) {
        block.resize(
            block_records.min(record_count - first) * header.record_bytes,
            0,
        );
        stream.fill(&mut block)?;
        for (column, (signal, sample_count)) in signals.iter().enumerate() {
            values.clear();
            for record in block.chunks(header.record_bytes) {
                let bytes = &record[signal.offset..][..signal.record_samples * header.number.width];
                header.number.decode(bytes, &mut values);
            }
            let (gain, offset) = signal.scale.unwrap_or((1.0, 0.0));
            if signal.label == "Status" && header.number.width == 3 {
                // BioSemi keeps the amplifier's state above the sixteen trigger lines.
                values
                    .iter_mut()
                    .for_each(|value| *value = value.rem_euclid(65_536.0));
            } else {
                values
                    .iter_mut()
                    .for_each(|value| *value = *value * gain + offset);
            }
            let first = first * signal.record_samples;
            if let Some(room @ 1..) = sample_count.checked_sub(first) {
                sink.take(column, first, &values[..values.len().min(room)]);
            }
        }
    }
    Ok(())
}
