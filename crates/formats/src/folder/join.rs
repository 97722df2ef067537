//! The recordings in an archive, end to end. Roles are then settled once, for all of them.

use std::collections::BTreeMap;

use myosyn_messages::Text;
use myosyn_signal::Sort;

use super::{
    files::{Files, Read},
    names,
    values::{Joiner, Part, is_same_rate},
};
use crate::{
    Choices, ReadError, Role, Source,
    archive::{self, Member},
    column::Column,
    interpret::{Clock, Event, Sheet, role_by_name},
    listed_names::ListedNames,
    table::{TableError, some_names},
    warning::Warning,
};

/// Which of `own` each of the first file's columns is: the one of its name, or else at its place.
fn column_order(first: &[Column], own: &[Column]) -> Option<Vec<usize>> {
    let by_name = |columns: &[Column]| {
        let mut order: Vec<usize> = (0..columns.len()).collect();
        order.order_by_key(|&index| columns[index].name.to_lowercase());
        order
    };
    let is_named = |columns: &[Column]| columns.iter().any(|column| !column.name.is_empty());
    let mut order: Vec<usize> = (0..first.len()).collect();
    if own.len() == first.len() && is_named(first) && is_named(own) {
        for (wanted, found) in by_name(first).into_iter().zip(by_name(own)) {
            order[wanted] = found;
        }
    }
    let agree = |one: &str, other: &str| {
        one.is_empty() || other.is_empty() || one.to_lowercase() == other.to_lowercase()
    };
    let is_alike = |(first, &index): (&Column, &usize)| {
        agree(&first.name, &own[index].name) && agree(&first.unit, &own[index].unit)
    };
    (own.len() == first.len() && first.iter().zip(&order).all(is_alike)).then_some(order)
}

/// The first column, by name or number, that the other file has nothing like.
fn first_unlike(first: &[Column], own: &[Column]) -> String {
    let lone = |columns: &[Column], others: &[Column]| {
        let is_like = |column: &Column, other: &Column| {
            (&column.name, &column.unit) == (&other.name, &other.unit)
                && is_same_rate(column.sample_rate_hz, other.sample_rate_hz)
        };
        let index = (columns.iter())
            .position(|column| !others.iter().any(|other| is_like(column, other)))?;
        Some(match &*columns[index].name {
            "" => (index + 1).to_string(),
            name => some_names([name]).to_string(),
        })
    };
    (lone(first, own).or_else(|| lone(own, first)))
        .unwrap_or_else(|| (first.len().min(own.len()) + 1).to_string())
}

pub(crate) fn sheet<'a>(
    source: &'a dyn Source,
    members: Vec<Member>,
    choices: &Choices,
    read: Read,
) -> Result<Sheet<'a>, ReadError> {
    archive::check_ending(source, &members)?;
    let files = Files {
        source,
        members,
        choices: choices.clone(),
        read,
    };
    let (mut sheets, mut passed_over) = (Vec::new(), Vec::new());
    for index in files.candidates()? {
        match files.sheet(index) {
            // Only what the header says is kept, since the file itself may have been unpacked.
            Ok(sheet) => sheets.push((index, sheet.with_reader(|_| Ok(())))),
            Err(
                error @ (ReadError::Foreign
                | ReadError::Empty
                | ReadError::Unsupported { .. }
                | ReadError::Table(TableError::NoRows)),
            ) => {
                passed_over.push((index, error));
            }
            Err(error @ (ReadError::WhichVariable(_) | ReadError::MissingCompanion(_))) => {
                return Err(error);
            }
            Err(error) => return Err(files.in_file(index, error)),
        }
    }
    let left_out = some_names(
        passed_over
            .iter()
            .map(|(index, _)| &files.members[*index].path),
    );
    let left_out =
        (!passed_over.is_empty()).then(|| Warning::FilesLeftOut { names: left_out }.into());
    let mut sheet = match (&sheets[..], passed_over.into_iter().next()) {
        ([], Some((index, error))) => return Err(files.in_file(index, error)),
        ([], None) => {
            let names = some_names(files.members.iter().map(|member| &member.name));
            return Err(ReadError::NoRecording(names.to_string()));
        }
        ([(only, _)], _) => files.sheet(*only)?,
        _ => joined(files, sheets)?,
    };
    sheet.warnings.extend(left_out);
    Ok(sheet)
}

/// Gives each part its motion and repetition, and puts them in the order in which they would be cued.
/// Returns how many motions there are.
fn label(parts: &mut [(Part, Sheet)], motions: Vec<String>, members: &[Member]) -> usize {
    parts
        .iter_mut()
        .zip(motions)
        .for_each(|((part, _), motion)| part.motion = motion);
    let key = |part: &Part| names::natural_key(&members[part.member].path);
    parts.order_by_key(|(part, _)| key(part));
    let mut counts = BTreeMap::new();
    for (part, _) in &mut *parts {
        part.repetition = *counts
            .entry(part.motion.clone())
            .and_modify(|count| *count += 1)
            .or_insert(1);
    }
    parts.order_by_key(|(part, _)| (part.repetition, key(part)));
    counts.len()
}

/// Each file with the order of its columns, which must be those of the first.
fn matched<'a>(
    files: &Files,
    sheets: Vec<(usize, Sheet<'a>)>,
) -> Result<Vec<(Part, Sheet<'a>)>, ReadError> {
    let (first_member, columns) = (sheets[0].0, sheets[0].1.columns.clone());
    let part = |(member, sheet): (usize, Sheet<'a>)| {
        let has_rates = |order: &Vec<usize>| {
            let own = order
                .iter()
                .map(|&index| sheet.columns[index].sample_rate_hz);
            own.zip(&columns)
                .all(|(own, first)| is_same_rate(own, first.sample_rate_hz))
        };
        let Some(order) = column_order(&columns, &sheet.columns).filter(has_rates) else {
            let names = [first_member, member].map(|index| &files.members[index].path);
            return Err(ReadError::UnlikeFiles {
                names: some_names(names).to_string(),
                column: first_unlike(&columns, &sheet.columns),
            });
        };
        Ok((
            Part {
                member,
                order,
                motion: String::new(),
                repetition: 0,
            },
            sheet,
        ))
    };
    sheets.into_iter().map(part).collect()
}

/// Adds the columns that the files' names fill, in place of any such that the files have.
fn add_cues(columns: &mut Vec<Column>) {
    let fastest = columns
        .iter()
        .filter_map(|column| column.sample_rate_hz)
        .reduce(f64::max);
    let sample_count = columns.first().map_or(0, |column| column.sample_count);
    for column in columns
        .iter_mut()
        .filter(|column| matches!(role_by_name(column), Some(Role::Label | Role::Repetition)))
    {
        column.role = Some(Role::Ignored);
    }
    columns.extend(
        [("Motion", Role::Label), ("Repetition", Role::Repetition)].map(|(name, role)| Column {
            sample_rate_hz: fastest,
            ..Column::new(name, "", sample_count).with_role(role)
        }),
    );
}

/// The events of all the files on one clock, and how many samples a column can have at most.
fn timeline<'a>(
    sheets: impl Iterator<Item = &'a Sheet<'a>>,
) -> Result<(Vec<Event>, usize), ReadError> {
    let (mut events, mut start_s, mut sample_count) = (Vec::new(), 0.0, 0_usize);
    for sheet in sheets {
        let shift_s = start_s - sheet.clocks.first().and_then(Clock::start_s).unwrap_or(0.0);
        events.extend(sheet.events.iter().map(|event| Event {
            time_s: event.time_s + shift_s,
            ..event.clone()
        }));
        crate::limits::check_annotations(events.len())?;
        if let Some(longest) = sheet
            .columns
            .iter()
            .max_by_key(|column| column.sample_count)
        {
            start_s += longest
                .sample_rate_hz
                .map_or(0.0, |rate_hz| longest.sample_count as f64 / rate_hz);
            sample_count = sample_count.saturating_add(longest.sample_count);
        }
    }
    Ok((events, sample_count))
}

fn joined<'a>(files: Files<'a>, sheets: Vec<(usize, Sheet<'a>)>) -> Result<Sheet<'a>, ReadError> {
    let (first_member, mut columns) = (sheets[0].0, sheets[0].1.columns.clone());
    let mut parts = matched(&files, sheets)?;
    let paths: Vec<&str> = parts
        .iter()
        .map(|(part, _)| &*files.members[part.member].path)
        .collect();
    let (file_count, pattern) = (parts.len(), files.choices.file_names.as_deref());
    let has_labels = files.choices.events_as_labels
        || columns
            .iter()
            .any(|column| role_by_name(column) == Some(Role::Label));
    let motions = if has_labels && pattern.is_none() {
        None
    } else {
        names::motions(&paths, pattern)?
    };
    let is_labelled = motions.is_some();
    let mut warnings = vec![Text::from(match motions {
        Some(motions) => {
            let (name, motion) = (some_names([paths[0]]), some_names([&motions[0]]));
            let motion_count = label(&mut parts, motions, &files.members);
            Warning::LabelledFiles {
                file_count,
                motion_count,
                name,
                motion,
            }
        }
        None if has_labels => Warning::JoinedFiles { file_count },
        None => Warning::UnlabelledFiles { file_count },
    })];
    for (part, sheet) in &mut parts {
        note(
            &mut warnings,
            sheet.warnings.drain(..),
            &files.members[part.member],
        );
    }
    let (events, sample_count) = timeline(parts.iter().map(|(_, sheet)| sheet))?;
    for (index, column) in columns.iter_mut().enumerate() {
        if parts.iter().any(|(part, sheet)| {
            sheet.columns[part.order[index]].listed_names != column.listed_names
        }) {
            column.listed_names = ListedNames::default();
        }
        (column.sample_count, column.promised_count, column.clock) = (sample_count, None, None);
    }
    let own_count = columns.len();
    if is_labelled {
        add_cues(&mut columns);
        columns[own_count].listed_names = files.class_names().unwrap_or_default();
    }

    let simulated = parts.iter().any(|(_, sheet)| sheet.simulated);
    let (parts, mut sheets): (Vec<Part>, Vec<Sheet>) = parts.into_iter().unzip();
    let first = sheets.swap_remove(
        parts
            .iter()
            .position(|part| part.member == first_member)
            .unwrap_or(0),
    );
    let mut joiner = Joiner::new(&columns, own_count);
    Ok(Sheet {
        format: format!("{}, {file_count} files", first.format),
        columns,
        events,
        warnings,
        simulated,
        clocks: Vec::new(),
        is_explicit: false,
        is_joined: true,
        ..first.with_reader(move |sink| {
            let mut warnings = Vec::new();
            for part in &parts {
                let own = joiner
                    .add(&files, part, sink)
                    .map_err(|error| files.in_file(part.member, error))?;
                note(&mut warnings, own.into_iter(), &files.members[part.member]);
            }
            sink.warnings.append(&mut warnings);
            joiner.finish(sink);
            Ok(())
        })
    })
}

/// Keeps the first few warnings of single files, each with its file's name.
fn note(warnings: &mut Vec<Text>, own: impl Iterator<Item = Text>, member: &Member) {
    const MOST_SHOWN: usize = 6;
    let named = own.map(|warning| {
        Warning::InFile {
            name: some_names([&member.path]),
            warning,
        }
        .into()
    });
    warnings.extend(named.take(MOST_SHOWN.saturating_sub(warnings.len())));
}
