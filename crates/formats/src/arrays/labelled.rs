//! A matrix of samples with whatever stands beside it: Ninapro's variables, ours or anyone's.

use myosyn_messages::Text;
use myosyn_signal::Grid;

use super::{is_vector, may_be_signal, motion_names, variables::Scope};
use crate::{
    ChannelsIn, Choices, ReadError, Role,
    column::Column,
    error::Cause,
    interpret::{Event, Sheet, are_as_long, role_of_name},
    limits,
    matrix::{self, Matrix, Part},
    table::key,
    warning::Warning,
};

/// The version of the variables that only we write.
pub(crate) const FORMAT_VERSION: f64 = 1.0;
const NAME_LISTS: [&str; 8] = [
    "channel_names",
    "channel_labels",
    "ch_names",
    "channels",
    "labels",
    "names",
    "titles",
    "titles_block1",
];
/// Ninapro's corrected labels, and then those that they were made from.
const LABEL_NAMES: [([&str; 2], Role); 2] = [
    (["restimulus", "stimulus"], Role::Label),
    (["rerepetition", "repetition"], Role::Repetition),
];

#[derive(Default)]
struct Gathered {
    columns: Vec<Column>,
    parts: Vec<Part>,
}

impl Gathered {
    fn add(&mut self, matrix: &Matrix, is_interleaved: bool, columns: Vec<Column>) {
        let first = self.columns.len();
        self.columns.extend(columns);
        (self.parts).push(Part::new(matrix, is_interleaved, first..self.columns.len()));
    }

    fn add_vector(&mut self, matrix: &Matrix, column: Column) {
        self.add(matrix, matrix.dimensions[0] == 1, vec![column]);
    }
}

pub(super) fn sheet<'a>(
    scope: Scope<'a, '_>,
    name: &str,
    matrix: &Matrix,
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    let (line_length, line_count) = matrix
        .shape()
        .ok_or_else(|| ReadError::BadChoice(Cause::ManyAxes { name: name.into() }.to_string()))?;
    let mut warnings = Vec::new();
    let is_interleaved = match choices.channels_in {
        Some(axis) => (axis == ChannelsIn::Rows) != matrix.is_row_major,
        None => is_interleaved(scope, line_length, line_count, &mut warnings),
    };
    let (sample_count, channel_count) = match is_interleaved {
        true => (line_count, line_length),
        false => (line_length, line_count),
    };
    limits::check_columns(channel_count)?;
    let is_emg = key(name) == "emg";
    let unit_list = if scope.strings("channel_units").is_empty() {
        "units"
    } else {
        "channel_units"
    };
    let mut columns = named_columns(scope, &NAME_LISTS, unit_list, channel_count);
    for column in &mut columns {
        (column.sample_count, column.role) = (sample_count, is_emg.then_some(Role::Emg));
        if channel_count == 1 && column.name.is_empty() && !is_emg {
            column.name = name.into();
        }
    }
    let mut all = Gathered::default();
    all.add(matrix, is_interleaved, columns);
    let takes_signals = channel_count == 1 && choices.variable.is_none();
    add_companions(&mut all, scope, name, sample_count, takes_signals)?;

    motion_names::attach(scope, &mut all.columns)?;
    let sample_rate_hz = scope.rate_hz(name)?;
    (all.columns.iter_mut()).for_each(|column| column.sample_rate_hz = sample_rate_hz);

    let read_samples = matrix::read_samples(scope.variables.source, all.parts);
    let mut sheet = Sheet::new(scope.variables.format, all.columns, read_samples);
    sheet.channels_in = Some(match is_interleaved == matrix.is_row_major {
        true => ChannelsIn::Columns,
        false => ChannelsIn::Rows,
    });
    sheet.grids = grids(scope)?;
    let is_outside = |grid: &Grid| grid.channels().any(|index| index >= channel_count);
    if sheet.grids.iter().any(is_outside) && choices.grids.is_empty() {
        return Err(myosyn_signal::RecordingError::Layout(channel_count).into());
    }
    sheet.events = events(scope)?;
    sheet.simulated = scope.scalar("simulated")?.is_some_and(|flag| flag != 0.0);
    (sheet.is_explicit, sheet.warnings) = (is_emg, warnings);
    Ok(sheet)
}

/// Whether time runs across the lines. It is the longer axis, unless something tells otherwise.
fn is_interleaved(
    scope: Scope,
    line_length: usize,
    line_count: usize,
    warnings: &mut Vec<Text>,
) -> bool {
    if scope.matrix("myosyn_format").is_some() {
        return false;
    }
    let is_timely = |name| matches!(role_of_name(name), Some(Role::Time | Role::Label));
    let mut vectors = (scope.matrices()).filter(|(name, each)| is_vector(each) && is_timely(name));
    let told = vectors.find(|(_, vector)| [line_length, line_count].contains(&vector.len()));
    if let Some((_, vector)) = told {
        return vector.len() != line_length;
    }
    let (fewer, more) = (line_length.min(line_count), line_length.max(line_count));
    if more <= 512 && more < 4 * fewer {
        warnings.push(Warning::Orientation { fewer, more }.into());
    }
    line_count > line_length
}

fn named_columns(scope: Scope, name_lists: &[&str], unit_list: &str, count: usize) -> Vec<Column> {
    let fitting = |list: &str| Some(scope.strings(list)).filter(|rows| rows.len() == count);
    let (names, units) = (
        name_lists.iter().copied().find_map(fitting),
        fitting(unit_list),
    );
    let at = |rows: Option<&[String]>, index: usize| rows.map(|rows| rows[index].clone());
    let column = |index| {
        let [name, unit] = [names, units].map(|rows| at(rows, index).unwrap_or_default());
        Column::new(name, unit, 0)
    };
    (0..count).map(column).collect()
}

/// Adds the labels, times and other signals that go with the samples.
fn add_companions(
    all: &mut Gathered,
    scope: Scope,
    own_name: &str,
    sample_count: usize,
    takes_signals: bool,
) -> Result<(), ReadError> {
    for (names, role) in LABEL_NAMES {
        let found = (names.iter()).find_map(|&name| Some((name, scope.matrix(name)?)));
        if let Some((name, matrix)) = found {
            if !is_vector(matrix) {
                return Err(ReadError::BadLabels(name.into()));
            }
            all.add_vector(matrix, Column::new(name, "", matrix.len()).with_role(role));
        }
    }
    for (name, matrix) in scope.matrices().filter(|(name, _)| *name != own_name) {
        let is_taken = |(names, _): &([&str; 2], Role)| names.contains(&key(name).as_str());
        let (role, column) = (role_of_name(name), Column::new(name, "", matrix.len()));
        if LABEL_NAMES.iter().any(is_taken) || sample_count < 2 {
            continue;
        }
        if name == "auxiliary" && matrix.dimensions[0] == sample_count {
            let count = matrix.len() / sample_count;
            limits::check_columns(count)?;
            let mut columns = named_columns(scope, &["auxiliary_names"], "auxiliary_units", count);
            for column in &mut columns {
                column.sample_count = sample_count;
                column.role = Some(Role::Auxiliary);
            }
            all.add(matrix, false, columns);
        } else if is_vector(matrix) && matrix.len() == sample_count {
            if role.is_some_and(|role| role != Role::Emg)
                || (takes_signals && may_be_signal(&(name, matrix)))
            {
                all.add_vector(matrix, column);
            }
        } else if role == Some(Role::Label) && is_vector(matrix) {
            // A list of the motions is no column of labels.
            if are_as_long(matrix.len(), sample_count) && matrix.len() > sample_count / 2 {
                all.add_vector(matrix, column);
            }
        } else if role.is_some_and(|role| role.kind().is_some())
            && matrix.dimensions[0] == sample_count
        {
            // Ninapro's glove and accelerometers outweigh its EMG, so they are kept only on request.
            let count = matrix.len() / sample_count;
            limits::check_columns(count)?;
            let column = |number| Column::new(format!("{name} {number}"), "", sample_count);
            let columns = (1..=count).map(|number| column(number).with_role(Role::Ignored));
            all.add(matrix, false, columns.collect());
        }
        limits::check_columns(all.columns.len())?;
    }
    Ok(())
}

/// `grid_1`, `grid_2` and so on hold channel numbers from 1, with 0 where there is no electrode.
fn grids(scope: Scope) -> Result<Vec<Grid>, ReadError> {
    const MOST_GRIDS: usize = 256;
    let (names, spacings_mm) = (scope.strings("grid_names"), scope.list("grid_spacing_mm")?);
    let mut grids = Vec::new();
    for index in 0..MOST_GRIDS {
        let variable = format!("grid_{}", index + 1);
        let Some(matrix) = scope.matrix(&variable).filter(|each| each.len() <= 4096) else {
            break;
        };
        let place = |number: &f64| (*number as usize).checked_sub(1);
        let numbers = scope.list(&variable)?;
        let columns = numbers.chunks(matrix.dimensions[0]);
        let spacing_mm = spacings_mm.get(index).filter(|&&spacing| spacing > 0.0);
        grids.push(Grid::new(
            (names.get(index).cloned()).unwrap_or_else(|| format!("Grid {}", index + 1)),
            spacing_mm.map(|&spacing| spacing as f32),
            columns
                .map(|column| column.iter().map(place).collect())
                .collect(),
        ));
    }
    Ok(grids)
}

fn events(scope: Scope) -> Result<Vec<Event>, ReadError> {
    let times = (scope.list("event_onset_s")?.into_iter()).zip(scope.list("event_duration_s")?);
    let event = |((time_s, duration_s), text): ((f64, f64), &String)| Event {
        time_s,
        duration_s: duration_s.is_finite().then_some(duration_s),
        text: text.clone(),
    };
    Ok(times.zip(scope.strings("event_text")).map(event).collect())
}
