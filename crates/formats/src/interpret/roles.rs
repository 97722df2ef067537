//! Settling each column's role: by the user's word, by its name, and last by its values.

use myosyn_messages::Text;

use super::{
    names::{Guess, guess},
    statistics::ColumnStatistics,
};
use crate::{
    Choices, ReadError, Role,
    column::Column,
    error::Cause,
    table::{quotation, some_names},
    warning::Warning,
};

/// Times, counters and labels stand at a table's edges.
const EDGE_COLUMNS: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct RoleAssignment {
    pub role: Role,
    /// Whether its values may yet show it to be something else.
    pub is_open: bool,
    /// Whether the format or the user has said so.
    pub is_stated: bool,
    guess: Guess,
}

/// The columns that a number, a range or a name picks.
fn pick(columns: &[Column], wanted: &str) -> Result<Vec<usize>, ReadError> {
    let (wanted, count) = (wanted.trim(), columns.len());
    let (first, last) = wanted.split_once('-').unwrap_or((wanted, wanted));
    let picked: Vec<usize> = match (first.parse::<usize>(), last.parse::<usize>()) {
        (Ok(first @ 1..), Ok(last)) if last <= count => (first - 1..last).collect(),
        _ => (0..count)
            .filter(|&index| columns[index].name.to_lowercase() == wanted.to_lowercase())
            .collect(),
    };
    if picked.is_empty() {
        return Err(ReadError::BadChoice(
            Cause::UnknownColumn {
                wanted: quotation(wanted),
                count,
            }
            .to_string(),
        ));
    }
    Ok(picked)
}

/// Applies the user's roles and units, and casts the rest by name.
pub(super) fn by_name(
    columns: &mut [Column],
    choices: &Choices,
) -> Result<Vec<RoleAssignment>, ReadError> {
    // One correction must not recast the other columns, so those are judged by the file alone.
    let guesses: Vec<Guess> = columns.iter().map(guess).collect();
    for (wanted, role) in &choices.roles {
        for index in pick(columns, wanted)? {
            columns[index].role = Some(*role);
        }
    }
    for (wanted, unit) in choices
        .units
        .iter()
        .filter(|(wanted, _)| !wanted.is_empty())
    {
        for index in pick(columns, wanted)? {
            columns[index].unit.clone_from(unit);
        }
    }
    let has = |wanted: &[Guess]| guesses.iter().any(|guess| wanted.contains(guess));
    let has_electrodes = has(&[Guess::Sure(Role::Emg), Guess::Electrode]);
    let has_any = has_electrodes || has(&[Guess::Unknown, Guess::Nameless]);
    let count = columns.len();
    let cast = |(index, (column, &guess)): (usize, (&Column, &Guess))| {
        let role = match guess {
            Guess::Sure(role) => role,
            Guess::Unknown if has_electrodes => Role::Auxiliary,
            Guess::Standby if has_any => Role::Auxiliary,
            _ => Role::Emg,
        };
        let is_at_edge = index < EDGE_COLUMNS || index + EDGE_COLUMNS >= count;
        let is_vague = matches!(guess, Guess::Unknown | Guess::Nameless);
        RoleAssignment {
            role: column.role.unwrap_or(role),
            is_open: is_vague && is_at_edge && column.role.is_none(),
            is_stated: column.role.is_some(),
            guess,
        }
    };
    Ok(columns.iter().zip(&guesses).enumerate().map(cast).collect())
}

/// Recasts the columns whose values speak clearly, and says what was assumed.
pub(super) fn by_values(
    columns: &[Column],
    assignments: &mut [RoleAssignment],
    column_statistics: &[ColumnStatistics],
) -> Vec<Text> {
    let shown = |index: usize| match columns[index].name.as_str() {
        "" => format!("column {}", index + 1),
        name => name.to_owned(),
    };
    let mut warnings = Vec::new();
    let found: Vec<(usize, Role)> = (0..columns.len())
        .filter(|&index| assignments[index].is_open)
        .filter_map(|index| Some((index, column_statistics[index].apparent_role()?)))
        .collect();
    let count_of = |wanted| found.iter().filter(|(_, role)| *role == wanted).count();
    let is_left = |index: usize| {
        assignments[index].role == Role::Emg && found.iter().all(|each| each.0 != index)
    };
    // Where several look alike, they are signals that happen to.
    let leaves_emg = (0..columns.len()).any(is_left);
    for &(index, role) in found
        .iter()
        .filter(|(_, role)| leaves_emg && count_of(*role) == 1)
    {
        assignments[index].role = role;
        warnings.push(
            Warning::Recast {
                name: some_names([shown(index)]),
                role: role.name(),
            }
            .into(),
        );
    }
    for (assignment, statistics) in assignments.iter_mut().zip(column_statistics) {
        let is_cue = matches!(assignment.role, Role::Label | Role::Repetition);
        if is_cue && !assignment.is_stated && !statistics.holds_labels() {
            (assignment.role, assignment.guess) = (Role::Auxiliary, Guess::Unknown);
        }
    }
    let mut tell = |keep: &dyn Fn(&RoleAssignment, &ColumnStatistics) -> bool,
                    warning: fn(Text) -> Warning| {
        let is_kept = |&index: &usize| {
            !assignments[index].is_stated && keep(&assignments[index], &column_statistics[index])
        };
        let names: Vec<String> = (0..columns.len()).filter(is_kept).map(shown).collect();
        if !names.is_empty() {
            warnings.push(warning(some_names(names)).into());
        }
    };
    tell(
        &|assignment, _| assignment.guess == Guess::Unknown && assignment.role == Role::Auxiliary,
        |names| Warning::Unplaced { names },
    );
    tell(
        &|assignment, _| assignment.guess == Guess::Standby && assignment.role == Role::Emg,
        |names| Warning::Standby { names },
    );
    tell(
        &|assignment, statistics| {
            matches!(assignment.role, Role::Time | Role::Counter) && statistics.fluctuates()
        },
        |names| Warning::NotRising { names },
    );
    let is_empty = |assignment: &RoleAssignment, statistics: &ColumnStatistics| {
        assignment.role.kind().is_some() && statistics.missing_count == statistics.length
    };
    tell(&is_empty, |names| Warning::Empty { names });
    for (assignment, statistics) in assignments.iter_mut().zip(column_statistics) {
        if is_empty(assignment, statistics) && !assignment.is_stated {
            assignment.role = Role::Ignored;
        }
    }
    warnings
}
