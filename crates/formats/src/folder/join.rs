//! The recordings in an archive, end to end. Roles are then settled once, for all of them.

use std::collections::BTreeMap;

use myosyn_messages::Text;
use myosyn_signal::Sort;

use super::{may_hold_samples, names};
use crate::{
    Choices, ReadError, Role, Source,
    archive::{self, Member},
    bids,
    column::Column,
    interpret::{Clock, Event, SampleSink, Sheet, rate_of_stamps, role_by_name},
    recognise,
    table::{TableError, some_names},
    warning::Warning,
    wfdb,
};

/// Clocks that disagree by less run at one rate.
const RATE_TOLERANCE_SHARE: f64 = 0.05;

/// The files, and how they are to be read.
struct Files<'a> {
    source: &'a dyn Source,
    members: Vec<Member>,
    choices: Choices,
}

/// One of the recordings.
struct Part {
    member: usize,
    /// For each joined column, which of its own that is.
    order: Vec<usize>,
    motion: String,
    repetition: usize,
}

fn folder_of(member: &Member) -> &str {
    &member.path[..member.path.len() - member.name.len()]
}

impl<'a> Files<'a> {
    fn sheet(&self, index: usize) -> Result<Sheet<'a>, ReadError> {
        let (member, mut choices) = (&self.members[index], self.choices.clone());
        let file = member.source(self.source)?;
        if let Some(header) = wfdb::Header::of(&*file) {
            let beside = self
                .members
                .iter()
                .filter(|other| folder_of(other) == folder_of(member));
            return wfdb::sheet(header, self.source, &beside.collect::<Vec<_>>());
        }
        let applies = |other: &&Member| {
            bids::sidecar_applies(&other.name, &member.name)
                && member.path.starts_with(folder_of(other))
        };
        let mut sidecars: Vec<&Member> = self.members.iter().filter(applies).collect();
        sidecars.order_by_key(|sidecar| sidecar.path.len());
        for sidecar in sidecars {
            choices.sidecars.push((
                sidecar.name.clone(),
                crate::text_of(&sidecar.bytes(self.source)?),
            ));
        }
        Sheet::owning(file, move |file| recognise::single_sheet(file, &choices))
    }

    fn in_file(&self, index: usize, error: ReadError) -> ReadError {
        let name = &self.members[index].path;
        ReadError::InFile {
            name: some_names([name]).to_string(),
            cause: Box::new(error.for_file_named(name)),
        }
    }

    /// The members to open: no signal file of a WFDB header, and in a BIDS data set only its recordings.
    fn candidates(&self) -> Result<Vec<usize>, ReadError> {
        let mut companions = Vec::new();
        for header in self
            .members
            .iter()
            .filter(|member| member.name.ends_with(".hea"))
        {
            let names = super::companions(&*header.source(self.source)?);
            companions.extend(
                names
                    .iter()
                    .map(|name| format!("{}{name}", folder_of(header))),
            );
        }
        companions.order();
        let is_data_set = self
            .members
            .iter()
            .any(|member| bids::is_recording(&member.name));
        let is_candidate = |&index: &usize| {
            let Member { name, path, .. } = &self.members[index];
            may_hold_samples(path)
                && companions.binary_search(path).is_err()
                && (!is_data_set || bids::is_recording(name))
        };
        Ok((0..self.members.len()).filter(is_candidate).collect())
    }
}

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

fn is_same_rate(one: Option<f64>, other: Option<f64>) -> bool {
    one.zip(other)
        .is_none_or(|(one, other)| (one / other - 1.0).abs() <= RATE_TOLERANCE_SHARE)
}

pub(crate) fn sheet<'a>(
    source: &'a dyn Source,
    members: Vec<Member>,
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    archive::check_ending(source, &members)?;
    let files = Files {
        source,
        members,
        choices: choices.clone(),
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

fn joined<'a>(files: Files<'a>, sheets: Vec<(usize, Sheet<'a>)>) -> Result<Sheet<'a>, ReadError> {
    let (first_member, mut columns) = (sheets[0].0, sheets[0].1.columns.clone());
    let unlike = |member: usize| {
        ReadError::UnlikeFiles(
            some_names([first_member, member].map(|index| &files.members[index].path)).to_string(),
        )
    };
    let mut parts = Vec::new();
    for (member, sheet) in sheets {
        let has_rates = |order: &Vec<usize>| {
            let own = order
                .iter()
                .map(|&index| sheet.columns[index].sample_rate_hz);
            own.zip(&columns)
                .all(|(own, first)| is_same_rate(own, first.sample_rate_hz))
        };
        let order = column_order(&columns, &sheet.columns)
            .filter(has_rates)
            .ok_or_else(|| unlike(member))?;
        parts.push((
            Part {
                member,
                order,
                motion: String::new(),
                repetition: 0,
            },
            sheet,
        ));
    }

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

    columns.iter_mut().for_each(|column| {
        (column.sample_count, column.promised_count, column.clock) = (0, None, None)
    });
    let (mut events, mut start_s) = (Vec::new(), 0.0);
    for (part, sheet) in &mut parts {
        let own_start_s = sheet.clocks.first().and_then(Clock::start_s).unwrap_or(0.0);
        events.extend(sheet.events.drain(..).map(|event| Event {
            time_s: event.time_s - own_start_s + start_s,
            ..event
        }));
        crate::limits::check_annotations(events.len())?;
        let longest = sheet
            .columns
            .iter()
            .max_by_key(|column| column.sample_count);
        let longest_count = longest.map_or(0, |column| column.sample_count);
        start_s += longest
            .and_then(|column| Some(column.sample_count as f64 / column.sample_rate_hz?))
            .unwrap_or(0.0);
        columns.iter_mut().for_each(|column| {
            column.sample_count = column.sample_count.saturating_add(longest_count)
        });
        note(
            &mut warnings,
            sheet.warnings.drain(..),
            &files.members[part.member],
        );
    }
    let own_count = columns.len();
    if is_labelled {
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
            [("Motion", Role::Label), ("Repetition", Role::Repetition)].map(|(name, role)| {
                Column {
                    sample_rate_hz: fastest,
                    ..Column::new(name, "", sample_count).with_role(role)
                }
            }),
        );
    }

    let simulated = parts.iter().any(|(_, sheet)| sheet.simulated);
    let (parts, mut sheets): (Vec<Part>, Vec<Sheet>) = parts.into_iter().unzip();
    let first = sheets.swap_remove(
        parts
            .iter()
            .position(|part| part.member == first_member)
            .unwrap_or(0),
    );
    let mut joiner = Joiner {
        columns: columns.iter().map(Joined::new).collect(),
        own_count,
    };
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

/// A column, as far as it has been joined.
#[derive(Default)]
struct Joined {
    role: Option<Role>,
    sample_rate_hz: Option<f64>,
    length: usize,
    /// Each file numbers its words anew. Here the numbers count from 1 over all of them.
    words: BTreeMap<String, usize>,
    /// The rate that the first file's stamps give, in their own unit.
    stamp_rate: Option<f64>,
    /// What a time, a counter or a repetition goes on from.
    next_value: Option<f64>,
}

impl Joined {
    fn new(column: &Column) -> Self {
        Self {
            role: role_by_name(column),
            sample_rate_hz: column.sample_rate_hz,
            ..Self::default()
        }
    }

    fn number_of(&mut self, word: &str) -> f64 {
        let next = self.words.len() + 1;
        *self.words.entry(word.into()).or_insert(next) as f64
    }

    /// Makes a file's values fit those before them.
    fn adapt(&mut self, values: &mut [f64], words: Option<&Vec<String>>) -> Result<(), ReadError> {
        let highest = |values: &[f64]| {
            values
                .iter()
                .copied()
                .filter(|value| value.is_finite())
                .reduce(f64::max)
        };
        if words.is_some() || self.role == Some(Role::Label) {
            let mut last = (f64::NAN, f64::NAN);
            for value in values.iter_mut().filter(|value| value.is_finite()) {
                if *value != last.0 {
                    let word = words.and_then(|words| words.get((*value as usize).checked_sub(1)?));
                    last = (
                        *value,
                        match word {
                            Some(word) => self.number_of(word),
                            None if *value == 0.0 => 0.0,
                            None => self.number_of(&value.to_string()),
                        },
                    );
                }
                *value = last.1;
            }
        } else if self.role == Some(Role::Repetition) {
            let used = self.next_value.unwrap_or(0.0);
            if values.iter().any(|&value| value > 0.0 && value <= used) {
                values
                    .iter_mut()
                    .filter(|value| **value > 0.0)
                    .for_each(|value| *value += used);
            }
            self.next_value = highest(values).map(|own| own.max(used));
        } else if let Some(rate) = rate_of_stamps(values, self.role) {
            if !is_same_rate(Some(*self.stamp_rate.get_or_insert(rate)), Some(rate)) {
                return Err(ReadError::UnlikeRate);
            }
            let shift = self
                .next_value
                .zip(values.iter().find(|value| value.is_finite()))
                .map_or(0.0, |(next, first)| next - first);
            values.iter_mut().for_each(|value| *value += shift);
            self.next_value = values.iter().find(|value| value.is_finite()).map(|first| {
                (first + values.len() as f64 / rate).max(highest(values).unwrap_or(*first))
            });
        }
        Ok(())
    }

    fn append(&mut self, column: usize, values: &[f64], sink: &mut SampleSink) {
        sink.take(column, self.length, values);
        self.length += values.len();
    }
}

struct Joiner {
    columns: Vec<Joined>,
    /// How many of them the files have. Any others come from the files' names.
    own_count: usize,
}

impl Joiner {
    /// Returns what the file warns of.
    fn add(
        &mut self,
        files: &Files,
        part: &Part,
        sink: &mut SampleSink,
    ) -> Result<Vec<Text>, ReadError> {
        let sheet = files.sheet(part.member)?;
        if sheet.columns.len() != self.own_count {
            return Err(ReadError::Unreadable);
        }
        let mut own = sink.for_part(&part.order);
        (sheet.read_samples)(&mut own)?;
        let mut all = own.take_part();
        let lengths: Vec<usize> = part.order.iter().map(|&index| all[index].len()).collect();
        let rates_hz: Vec<Option<f64>> = self
            .columns
            .iter()
            .map(|column| column.sample_rate_hz)
            .collect();
        let length_at = |rate_hz| {
            let alike = lengths
                .iter()
                .zip(&rates_hz)
                .filter(|(_, own_hz)| **own_hz == rate_hz);
            alike.map(|(length, _)| *length).max().unwrap_or(0)
        };
        for (index, column) in self.columns.iter_mut().enumerate() {
            let length = length_at(column.sample_rate_hz);
            let values = match part.order.get(index) {
                Some(&own_index) => {
                    let mut values = std::mem::take(&mut all[own_index]);
                    column.adapt(&mut values, own.vocabularies.get(&own_index))?;
                    // Or a column that ends early would run ahead of the others from here on.
                    let is_cue = matches!(column.role, Some(Role::Label | Role::Repetition));
                    values.resize(
                        length,
                        values
                            .last()
                            .copied()
                            .filter(|_| is_cue)
                            .unwrap_or(f64::NAN),
                    );
                    values
                }
                None if index == self.own_count => vec![column.number_of(&part.motion); length],
                None => vec![part.repetition as f64; length],
            };
            column.append(index, &values, sink);
        }
        let is_short = |(column, length): (&Column, &usize)| {
            column.promised_count.is_some_and(|count| count > *length)
        };
        if part
            .order
            .iter()
            .map(|&index| &sheet.columns[index])
            .zip(&lengths)
            .any(is_short)
        {
            own.warnings.push(Warning::CutFile.into());
        }
        Ok(own.warnings)
    }

    fn finish(self, sink: &mut SampleSink) {
        for (index, column) in self
            .columns
            .into_iter()
            .enumerate()
            .filter(|(_, column)| !column.words.is_empty())
        {
            let mut words: Vec<_> = column.words.into_iter().collect();
            words.order_by_key(|(_, number)| *number);
            sink.vocabularies
                .insert(index, words.into_iter().map(|(word, _)| word).collect());
        }
    }
}
