//! From a reader's sheet to what its columns mean, whatever the format.

mod assemble;
mod electrodes;
mod labels;
mod names;
mod resample;
mod roles;
mod sheet;
mod sink;
mod statistics;
mod store;
mod timeline;
mod timing;
mod waveform;

pub(crate) use labels::cue_text;
use myosyn_messages::Text;
use myosyn_signal::{Recording, Sort};
pub(crate) use names::{is_unit, role_alone, role_by_name, role_of_name, seconds_in};
use roles::RoleAssignment;
pub(crate) use roles::roles_by_name;
pub(crate) use sheet::{Clock, Event, Sheet};
pub(crate) use sink::{Purpose, SampleSink};
use timeline::Timeline;
use timing::Timing;
pub(crate) use timing::rate_of_stamps;

use crate::{
    Annotation, Choices, ColumnSummary, Description, Preview, ReadError, Role, column::Column,
    grids, limits, table::some_names, warning::Warning,
};

/// Whether two lengths differ by only a few samples, as labels do in some Ninapro files.
pub(crate) fn are_as_long(length: usize, sample_count: usize) -> bool {
    length.abs_diff(sample_count) <= (sample_count / 1000).max(32)
}

/// Whether there is EMG, and no column that states a rate or could prove to hold times.
fn is_untimed_emg(columns: &[Column], assignments: &[RoleAssignment]) -> bool {
    let mut all = columns.iter().zip(assignments);
    (all.clone())
        .any(|(column, assignment)| assignment.role == Role::Emg && column.sample_count > 0)
        && all.all(|(column, assignment)| {
            column.sample_rate_hz.is_none() && !assignment.is_open && assignment.role != Role::Time
        })
}

/// A file that has been read through.
pub(crate) struct Scan {
    pub description: Description,
    warnings: Vec<Text>,
    columns: Vec<Column>,
    assignments: Vec<RoleAssignment>,
    sink: SampleSink,
    timing: Timing,
    simulated: bool,
}

impl Scan {
    pub fn new(sheet: Sheet, choices: &Choices, purpose: Purpose) -> Result<Self, ReadError> {
        choices
            .sample_rate_hz
            .map(Recording::check_rate)
            .transpose()?;
        let mut columns = sheet.columns;
        limits::check_columns(columns.len())?;
        let mut stated = columns.iter().filter_map(|column| column.sample_rate_hz);
        if let Some(rate_hz) = stated.find(|rate_hz| !(rate_hz.is_finite() && *rate_hz > 0.0)) {
            Recording::check_rate(choices.sample_rate_hz.unwrap_or(rate_hz))?;
        }
        let mut assignments = roles::by_name(&mut columns, choices)?;
        let mut sink = SampleSink::new(&columns, &assignments, purpose)?;
        // Nobody should wait for all the samples only to be asked for their rate.
        let has_clock = choices.sample_rate_hz.is_some() || !sheet.clocks.is_empty();
        if purpose == Purpose::Load && !has_clock && is_untimed_emg(&columns, &assignments) {
            return Err(ReadError::UnknownRate);
        }
        (sheet.read_samples)(&mut sink)?;

        let mut warnings = sheet.warnings;
        warnings.append(&mut sink.warnings);
        warnings.extend(roles::by_values(
            &columns,
            &mut assignments,
            &sink.column_statistics,
        ));
        let (column_statistics, given_hz) = (&mut sink.column_statistics, choices.sample_rate_hz);
        let mut timing = Timing::new(
            &columns,
            &assignments,
            column_statistics,
            sheet.clocks,
            given_hz,
            sheet.is_joined,
        );
        warnings.append(&mut timing.warnings);
        let description = Description {
            format: sheet.format,
            sample_rate_hz: timing.rate_hz(),
            rate_origin: std::mem::take(&mut timing.origin),
            variables: sheet.variables,
            channels_in: sheet.channels_in,
            is_text: sheet.is_text,
            is_joined: sheet.is_joined,
            ..Description::default()
        };
        let mut scan = Self {
            description,
            warnings,
            columns,
            assignments,
            sink,
            timing,
            simulated: sheet.simulated,
        };
        let emg = scan.columns_of(Role::Emg);
        scan.description.grids = if choices.grids.is_empty() {
            grids::renumbered(sheet.grids, |column| emg.binary_search(&column).ok())
        } else {
            grids::chosen(&choices.grids, emg.len())?
        };
        scan.summarise_columns(choices);
        scan.place_events(sheet.events);
        scan.check_lengths(purpose);
        Ok(scan)
    }

    pub fn into_preview(self) -> Preview {
        let outlines = self
            .sink
            .column_statistics
            .into_iter()
            .filter_map(|statistics| statistics.outline);
        Preview {
            description: Description {
                warnings: Text::all_in_english(&self.warnings),
                warning_texts: self.warnings,
                ..self.description
            },
            outlines: outlines.map(|outline| outline.points).collect(),
            labels: None,
        }
    }

    fn columns_of(&self, role: Role) -> Vec<usize> {
        let all = 0..self.columns.len();
        all.filter(|&column| self.assignments[column].role == role)
            .collect()
    }

    fn summarise_columns(&mut self, choices: &Choices) {
        let emg_unit = choices.units.iter().rfind(|(wanted, _)| wanted.is_empty());
        let mut emg_count = 0;
        for (index, column) in self.columns.iter_mut().enumerate() {
            let (role, statistics) = (
                self.assignments[index].role,
                &self.sink.column_statistics[index],
            );
            emg_count += usize::from(role == Role::Emg);
            if column.name.is_empty() {
                column.name = match role {
                    Role::Emg => format!("EMG {emg_count}"),
                    _ => format!("Column {}", index + 1),
                };
            }
            if let Some((_, unit)) = emg_unit.filter(|_| role == Role::Emg) {
                column.unit.clone_from(unit);
            }
            self.description.columns.push(ColumnSummary {
                name: column.name.clone(),
                unit: column.unit.clone(),
                role,
                sample_rate_hz: self.timing.rates_hz[index],
                samples: statistics.length,
                sum: statistics.sum,
                missing_samples: statistics.missing_count,
            });
        }
    }

    /// The file's events, and every change of an annotation column to something other than 0.
    fn place_events(&mut self, events: Vec<Event>) {
        let (Some(main), Some(rate_hz)) = (self.timing.main, self.timing.rate_hz()) else {
            return;
        };
        let even = Timeline::even(1.0 / rate_hz);
        let timeline = self.timing.timeline(main).unwrap_or(&even);
        let (start_s, length) = (timeline.time(0), self.sink.column_statistics[main].length);
        let place = |event: Event| Annotation {
            onset_s: event.time_s - start_s,
            sample: (timeline.position(event.time_s).round() as usize).min(length),
            duration_s: event.duration_s,
            text: event.text,
        };
        let second_s = self.timing.corrected_second_s.unwrap_or(1.0);
        let corrected = |event: Event| Event {
            time_s: event.time_s * second_s,
            duration_s: event.duration_s.map(|duration_s| duration_s * second_s),
            ..event
        };
        let events = events.into_iter().filter(|event| event.time_s.is_finite());
        let mut annotations: Vec<Annotation> = events.map(corrected).map(place).collect();
        for column in self.columns_of(Role::Annotation) {
            let steps = self.sink.column_statistics[column].steps.iter();
            // A trigger that is high from the start has not been seen to rise.
            let has_words = self.sink.vocabularies.contains_key(&column);
            let jumps = steps
                .flat_map(|steps| &steps.jumps)
                .filter(|jump| jump.2 != 0.0 && (jump.0 > 0 || has_words));
            let (name, words) = (
                &self.columns[column].name,
                self.sink.vocabularies.get(&column),
            );
            let room = limits::MOST_ANNOTATIONS.saturating_sub(annotations.len());
            annotations.extend(jumps.take(room).map(|&(sample, _, value)| {
                let word = words.and_then(|words| words.get((value as usize).checked_sub(1)?));
                let text = word.cloned().unwrap_or_else(|| format!("{name} {value}"));
                let time_s = match self.timing.timeline(column) {
                    Some(own) => own.time(sample),
                    None => {
                        start_s + sample as f64 / self.timing.rates_hz[column].unwrap_or(rate_hz)
                    }
                };
                let mut annotation = place(Event {
                    time_s,
                    duration_s: None,
                    text,
                });
                if self.sink.column_statistics[column].length == length {
                    annotation.sample = sample;
                }
                annotation
            }));
        }
        annotations.order_by_key(|annotation| annotation.sample);
        self.description.annotations = annotations;
    }

    fn check_lengths(&mut self, purpose: Purpose) {
        let (columns, warnings) = (&self.description.columns, &mut self.warnings);
        let is_short = |(summary, column): &(&ColumnSummary, &Column)| {
            column
                .promised_count
                .is_some_and(|count| count > summary.samples)
        };
        if let Some((summary, column)) = columns.iter().zip(&self.columns).find(is_short) {
            warnings.push(
                Warning::CutColumn {
                    name: some_names([&summary.name]),
                    count: summary.samples,
                    promised: column.promised_count.unwrap_or(0),
                }
                .into(),
            );
        }
        // Loading says what it does about gaps in the EMG.
        let is_told =
            |role: Role| role.kind().is_some() && (role != Role::Emg || purpose != Purpose::Load);
        let gappy = || {
            (columns.iter().zip(&self.sink.column_statistics))
                .filter(|(column, _)| is_told(column.role))
        };
        let firsts =
            gappy().filter_map(|(column, statistics)| Some((statistics.first_missing?, column)));
        if let Some((sample, column)) = firsts.min_by_key(|(sample, _)| *sample) {
            let count: usize = gappy().map(|(column, _)| column.missing_samples).sum();
            let name = some_names([&column.name]);
            let time_s = column.sample_rate_hz.map(|rate_hz| sample as f64 / rate_hz);
            let time = time_s.map(|time_s| Warning::GapTime { time_s }.into());
            warnings.push(
                Warning::Gaps {
                    count,
                    time,
                    sample,
                    name,
                }
                .into(),
            );
        }
        let sample_count = self.timing.main.map_or(0, |main| columns[main].samples);
        for column in columns
            .iter()
            .filter(|column| matches!(column.role, Role::Label | Role::Repetition))
        {
            if column.samples != sample_count && are_as_long(column.samples, sample_count) {
                warnings.push(
                    Warning::FittedLabels {
                        name: column.name.clone(),
                        count: column.samples,
                        sample_count,
                    }
                    .into(),
                );
            }
        }
    }
}
