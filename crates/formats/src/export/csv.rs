//! A recording as a table.

use std::io::{BufWriter, Write};

use myosyn_signal::Channel;

use super::WriteError;
use crate::{Import, Role, interpret::role_alone, table::CsvWriter, text::SIMULATED};

/// The name, with a word added where it would not be read back as what it is.
fn heading(channel: &Channel, is_emg: bool) -> String {
    let word = match role_alone(channel) {
        Some(Role::Emg) if is_emg => "",
        Some(Role::Force | Role::Motion | Role::Auxiliary) if !is_emg => "",
        _ if is_emg => " EMG",
        _ => " aux",
    };
    match channel.unit.as_str() {
        "" => format!("{}{word}", channel.name),
        unit => format!("{}{word} [{unit}]", channel.name),
    }
}

pub(super) fn write(import: &Import, out: &mut dyn Write) -> Result<(), WriteError> {
    let (recording, mut out) = (&import.recording, BufWriter::with_capacity(1 << 16, out));
    let labels = recording.labels().into_iter();
    let labels = labels.flat_map(|labels| {
        [
            ("label", &labels.motions),
            ("repetition", &labels.repetitions),
        ]
    });
    let labels: Vec<_> = labels.filter(|(_, column)| !column.is_empty()).collect();
    let named = recording.labels().filter(|labels| !labels.names.is_empty());
    let mut headings = vec!["time_s".to_owned()];
    headings.extend((recording.montage().channels.iter()).map(|channel| heading(channel, true)));
    headings.extend(
        import
            .auxiliary
            .iter()
            .map(|(channel, _)| heading(channel, false)),
    );
    headings.extend(labels.iter().map(|(name, _)| (*name).to_owned()));
    headings.extend(named.map(|_| "label_name".into()));
    headings.extend((!import.annotations.is_empty()).then(|| "event".into()));
    // The mark is for Excel's sake, and a nuisance to everything else.
    let event_texts = import.annotations.iter().map(|event| &event.text);
    let names = named.iter().flat_map(|labels| labels.names.iter());
    let mut csv = if (headings.iter().chain(event_texts).map(String::as_str))
        .chain(names.map(|(_, name)| name))
        .all(|words| words.is_ascii())
    {
        CsvWriter::new()
    } else {
        CsvWriter::with_byte_order_mark()
    };
    if recording.is_simulated() {
        csv.value(&SIMULATED).end_row();
    }
    for heading in &headings {
        csv.text(heading);
    }
    csv.end_row();
    let (mut events, last) = (&import.annotations[..], recording.emg().nrows() - 1);
    for (sample, row) in recording.emg().rows().into_iter().enumerate() {
        csv.value(&(sample as f64 / recording.montage().sample_rate_hz));
        let auxiliary = import
            .auxiliary
            .iter()
            .map(|(_, values)| values.get(sample));
        for value in row.iter().map(Some).chain(auxiliary) {
            csv.optional(value.copied().filter(|value| value.is_finite()));
        }
        for (_, column) in &labels {
            csv.value(&column[sample]);
        }
        if let Some(labels) = named {
            csv.text(labels.names.get(labels.motions[sample]).unwrap_or(""));
        }
        if !import.annotations.is_empty() {
            let count = events
                .iter()
                .take_while(|event| event.sample.min(last) <= sample)
                .count();
            let texts: Vec<&str> = events[..count]
                .iter()
                .map(|event| event.text.as_str())
                .collect();
            csv.text(&texts.join(" | "));
            events = &events[count..];
        }
        csv.end_row();
        csv.drain_into(&mut out)?;
    }
    Ok(out.flush()?)
}
