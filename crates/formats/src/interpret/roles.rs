//! Settling each column's role: by the user's word, by its name, and last by its values.

use myosyn_messages::Text;

use super::{
    electrodes::{self, Finding},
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

/// Says something of some columns, given their names.
type Sentence = fn(Text) -> Warning;

/// Times, counters and labels stand at a table's edges.
const EDGE_COLUMNS: usize = 2;
/// In a table up to this wide, times and counters are looked for anywhere.
const MOST_WATCHED_COLUMNS: usize = 40;

#[derive(Clone, Copy)]
pub(super) struct RoleAssignment {
    pub role: Role,
    /// Whether its values may yet show it to be something else.
    pub is_open: bool,
    /// Whether the format or the user has said so.
    pub is_stated: bool,
    /// The role that it would have if the user had said nothing.
    pub unaided_role: Role,
    pub guess: Guess,
}

impl RoleAssignment {
    /// Whether it is taken for EMG, or its values could yet show it to be.
    pub fn may_be_emg(&self) -> bool {
        self.role == Role::Emg || (!self.is_stated && matches!(self.guess, Guess::Likely(_)))
    }

    fn recast(&mut self, role: Role) {
        (self.role, self.unaided_role) = (role, role);
    }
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
    let has_electrodes = has(&[
        Guess::Sure(Role::Emg),
        Guess::Muscle,
        Guess::Electrode,
        Guess::Voltage,
    ]);
    let has_any = has_electrodes || has(&[Guess::Unknown, Guess::Nameless]);
    let count = columns.len();
    let cast = |(index, (column, &guess)): (usize, (&Column, &Guess))| {
        let unaided_role = match guess {
            Guess::Sure(role) | Guess::Likely(role) => role,
            Guess::OtherUnit if has_electrodes => Role::Auxiliary,
            Guess::Standby if has_any => Role::Auxiliary,
            _ => Role::Emg,
        };
        let is_at_edge = index < EDGE_COLUMNS || index + EDGE_COLUMNS >= count;
        let is_vague = matches!(guess, Guess::Unknown | Guess::OtherUnit | Guess::Nameless);
        RoleAssignment {
            role: column.role.unwrap_or(unaided_role),
            is_open: is_vague
                && (is_at_edge || count <= MOST_WATCHED_COLUMNS)
                && column.role.is_none(),
            is_stated: column.role.is_some(),
            unaided_role,
            guess,
        }
    };
    Ok(columns.iter().zip(&guesses).enumerate().map(cast).collect())
}

/// Each column's role, where there are no values to go by.
pub(crate) fn roles_by_name(
    columns: &mut [Column],
    choices: &Choices,
) -> Result<Vec<Role>, ReadError> {
    let assignments = by_name(columns, choices)?;
    Ok(assignments.iter().map(|each| each.role).collect())
}

/// Recasts the columns whose values speak clearly, and says what was assumed.
pub(super) fn by_values(
    columns: &[Column],
    assignments: &mut [RoleAssignment],
    column_statistics: &[ColumnStatistics],
) -> Vec<Text> {
    let names = |indices: &[usize]| {
        some_names(
            indices
                .iter()
                .map(|&index| match columns[index].name.as_str() {
                    "" => format!("column {}", index + 1),
                    name => name.to_owned(),
                }),
        )
    };
    let mut warnings = Vec::new();
    for (index, role) in times_counters_and_labels(assignments, column_statistics) {
        assignments[index].recast(role);
        warnings.push(
            Warning::Recast {
                name: names(&[index]),
                role: role.name(),
            }
            .into(),
        );
    }
    let mut tell =
        |assignments: &[RoleAssignment], keep: &dyn Fn(usize) -> bool, warning: Sentence| {
            let is_kept = |&index: &usize| !assignments[index].is_stated && keep(index);
            let kept: Vec<usize> = (0..columns.len()).filter(is_kept).collect();
            warnings.extend((!kept.is_empty()).then(|| warning(names(&kept)).into()));
            kept
        };

    let is_empty = |index: usize| {
        let ColumnStatistics {
            missing_count,
            length,
            ..
        } = &column_statistics[index];
        assignments[index].role.kind().is_some() && missing_count == length
    };
    for index in tell(assignments, &is_empty, |names| Warning::Empty { names }) {
        assignments[index].recast(Role::Ignored);
    }
    let is_misnamed = |index: usize| {
        assignments[index].may_be_emg()
            && assignments[index].role != Role::Emg
            && column_statistics[index].fluctuates()
    };
    for index in tell(assignments, &is_misnamed, |names| Warning::Misnamed {
        names,
    }) {
        assignments[index].recast(Role::Emg);
        assignments[index].guess = Guess::Muscle;
    }

    let mut findings = electrodes::judge(columns, assignments, column_statistics);
    for (index, assignment) in assignments
        .iter_mut()
        .enumerate()
        .filter(|(_, each)| !each.is_stated)
    {
        let is_no_cue = matches!(assignment.role, Role::Label | Role::Repetition)
            && !column_statistics[index].holds_labels();
        if is_no_cue || (assignment.guess == Guess::OtherUnit && assignment.role == Role::Auxiliary)
        {
            findings[index] = Some(Finding::Unplaced);
        }
        assignment.role = findings[index].map_or(assignment.role, Finding::role);
    }
    let sentences: [(_, Sentence); 7] = [
        (Finding::Axes, |names| Warning::Axes { names }),
        (Finding::Blank, |names| Warning::Blank { names }),
        (Finding::Accelerometer, |names| Warning::Accelerometer {
            names,
        }),
        (Finding::NotEmg, |names| Warning::NotEmg { names }),
        (Finding::Unplaced, |names| Warning::Unplaced { names }),
        (Finding::LikeEmg, |names| Warning::LikeEmg { names }),
        (Finding::Doubted, |names| Warning::Doubted { names }),
    ];
    for (finding, sentence) in sentences {
        tell(
            assignments,
            &|index| findings[index] == Some(finding),
            sentence,
        );
    }
    let is_standby = |index: usize| {
        assignments[index].guess == Guess::Standby && assignments[index].role == Role::Emg
    };
    tell(assignments, &is_standby, |names| Warning::Standby { names });
    let is_not_rising = |index: usize| {
        matches!(assignments[index].role, Role::Time | Role::Counter)
            && column_statistics[index].fluctuates()
    };
    tell(assignments, &is_not_rising, |names| Warning::NotRising {
        names,
    });
    warnings
}

/// The columns whose names say nothing and whose values show them to be no signals.
fn times_counters_and_labels(
    assignments: &[RoleAssignment],
    column_statistics: &[ColumnStatistics],
) -> Vec<(usize, Role)> {
    let count = assignments.len();
    // A status in the middle of a table changes as seldom as a label does.
    let is_placed = |&(index, role): &(usize, Role)| {
        role != Role::Label || index < EDGE_COLUMNS || index + EDGE_COLUMNS >= count
    };
    let found: Vec<(usize, Role)> = (0..count)
        .filter(|&index| assignments[index].is_open)
        .filter_map(|index| Some((index, column_statistics[index].apparent_role()?)))
        .filter(is_placed)
        .collect();
    let is_left = |index: usize| {
        assignments[index].role == Role::Emg && found.iter().all(|each| each.0 != index)
    };
    let leaves_emg = (0..count).any(is_left);
    // Where several look alike, they are signals that happen to.
    let is_alone =
        |(_, role): &&(usize, Role)| found.iter().filter(|(_, other)| other == role).count() == 1;
    found
        .iter()
        .filter(is_alone)
        .filter(|_| leaves_emg)
        .copied()
        .collect()
}
