//! Spike2's MATLAB export, with a structure for each channel.
//!
//! A waveform has `title`, `units`, `start`, `interval` and `values`. Events and markers have `times`.

use super::{
    is_vector,
    variables::{Scope, Variables, split},
    vectors::{self, AS_STORED, Decoding},
};
use crate::{
    ReadError,
    column::Column,
    interpret::{Clock, Event, Sheet},
    limits,
    matrix::Matrix,
};

/// The structures that have this field, each with its name and the field's array.
fn having<'a, 'b>(
    variables: &'b Variables<'a>,
    field: &'b str,
) -> impl Iterator<Item = (&'b str, Scope<'a, 'b>, &'b Matrix)> {
    let found = variables.matrices().filter(move |(path, matrix)| {
        split(path).1 == field && is_vector(matrix) && matrix.len() > 0
    });
    let found = found.filter_map(|(path, matrix)| {
        Some((
            split(path).0.strip_suffix('.')?,
            variables.beside(path),
            matrix,
        ))
    });
    found.take(limits::MOST_COLUMNS + 1)
}

fn waveforms<'a, 'b>(
    variables: &'b Variables<'a>,
) -> impl Iterator<Item = (&'b str, Scope<'a, 'b>, &'b Matrix)> {
    having(variables, "values").filter(|(_, scope, _)| scope.matrix("interval").is_some())
}

pub(super) fn recognises(variables: &Variables) -> bool {
    waveforms(variables).next().is_some()
}

fn title(name: &str, scope: Scope) -> String {
    Some(scope.strings("title").concat())
        .filter(|title| !title.is_empty())
        .unwrap_or(name.into())
}

pub(super) fn sheet<'a>(variables: &Variables<'a>) -> Result<Sheet<'a>, ReadError> {
    let (mut channels, mut clocks) = (Vec::new(), Vec::new());
    for (name, scope, values) in waveforms(variables) {
        let interval_s = scope.scalar("interval")?.unwrap_or(f64::NAN);
        // Only an export as 16-bit integers is yet to be scaled.
        let decoding = match scope.scalar("scale")?.filter(|_| values.number.width == 2) {
            Some(scale) => Decoding::Scaled(scale, scope.scalar("offset")?.unwrap_or(0.0)),
            None => AS_STORED,
        };
        let column = Column {
            context: scope.strings("comment").concat(),
            sample_rate_hz: Some(super::rate_of_interval(interval_s)),
            clock: Some(clocks.len()),
            ..Column::new(
                title(name, scope),
                scope.strings("units").concat().trim(),
                values.len(),
            )
        };
        // One converter serves the channels in turn, which is no reason to resample them.
        let start_s =
            (scope.scalar("start")?.unwrap_or(0.0) / interval_s + 1e-6).floor() * interval_s;
        clocks.push(Clock::Records([start_s].into(), interval_s, 1));
        channels.push((column, values, decoding));
    }
    let mut sheet = vectors::sheet("Spike2 export", variables.source, channels)?;
    sheet.clocks = clocks;
    for (name, scope, _) in
        having(variables, "times").filter(|(_, scope, _)| scope.matrix("values").is_none())
    {
        let (title, codes, texts) = (
            title(name, scope),
            scope.list("codes")?,
            scope.strings("text"),
        );
        let event = |(index, time_s): (usize, f64)| Event {
            time_s,
            duration_s: None,
            text: match (texts.get(index), codes.get(index).map(|&code| code as u8)) {
                (Some(text), _) => text.trim().into(),
                (_, Some(key)) if key.is_ascii_graphic() => format!("{title} {}", char::from(key)),
                (_, Some(code @ 1..)) => format!("{title} {code}"),
                _ => title.clone(),
            },
        };
        sheet
            .events
            .extend(scope.list("times")?.into_iter().enumerate().map(event));
        limits::check_annotations(sheet.events.len())?;
    }
    Ok(sheet)
}
