//! Trajectories from tables. `docs/hand-assessments.md` gives the layout.

mod columns;
mod commands;
mod markers;

use std::collections::BTreeMap;

use glam::Vec3;
use myosyn_formats::table::{Table, quotation};
use myosyn_messages::english;
use serde::{Deserialize, Serialize};

use crate::{DIGITS, ImportError, Origin, Trajectories, Trial, warning::Warning};
use columns::{Column, Columns, Role};
use markers::Gaps;

const LAYOUT: &str = english!("header-remedy-trajectories");
/// An encoder may overshoot its range a little. Any more, and it is in other units.
const MOTOR_BOUNDS: std::ops::RangeInclusive<f64> = -0.25..=1.25;
/// A motor that never gets further than this from open may have been given the wrong range.
const LEAST_TRAVEL: f32 = 0.02;
/// No hand fits within this of its own palm, so such values are in larger units.
const SMALLEST_HAND_MM: f32 = 25.0;

/// What a motor column reads when the hand is open, and when it is closed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct MotorRange(pub f64, pub f64);

impl Trajectories {
    /// Reads a CSV file. Without a range, the motor is a share from 0 to 1, or in per cent if its
    /// heading says so.
    ///
    /// # Errors
    /// Where it is not in the layout, or could be read in more than one way.
    pub fn from_csv(bytes: &[u8], range: Option<MotorRange>) -> Result<Self, ImportError> {
        let table = Table::read(bytes, |cells| Columns::of(cells).are_enough(), LAYOUT)?;
        let columns = Columns::of(table.headings());
        columns.check(table.headings())?;
        let sheet = Sheet::new(&table, &columns, range)?;
        let mut gaps = Gaps::default();
        let trials = group(&table, &columns)?.into_iter();
        let trials = trials.map(|(trial, rows)| sheet.fill(trial, &rows, &mut gaps));
        let is_marked = |role| {
            let is_set = |cell: &str| matches!(&*cell.to_lowercase(), "1" | "1.0" | "true" | "yes");
            (columns.find(role)).is_some_and(|column| table.texts(column.index).any(is_set))
        };
        let mut all = Self::new(
            Origin::Imported,
            is_marked(Role::Simulated),
            trials.collect::<Result<_, _>>()?,
        );
        all.fingertips_modelled = is_marked(Role::Modelled);
        all.warn(table.warning_text());
        all.warn(columns.warning(table.headings()));
        all.warn(gaps.warning());
        all.warn_of_markers(&columns);
        all.warn_of_motor();
        Ok(all)
    }

    fn warn_of_motor(&mut self) {
        let positions = self.trials.iter().flat_map(|trial| &trial.motor);
        if (positions.copied().reduce(f32::max)).is_some_and(|peak| peak < LEAST_TRAVEL) {
            self.warn([Warning::LittleTravel.into()]);
        }
    }

    fn warn_of_markers(&mut self, columns: &Columns) {
        for (digit, name) in DIGITS.iter().enumerate() {
            let mut unseen = (self.trials.iter()).filter(|trial| trial.tips_mm[digit].is_empty());
            if let Some(first) = columns.find(Role::Coordinate(digit, 0)).and(unseen.next()) {
                let (trial, others) = (quotation(&first.name), unseen.count());
                self.warn([Warning::UnseenMarker {
                    name,
                    trial,
                    others,
                }
                .into()]);
            }
        }
        let paths = self.trials.iter().flat_map(|trial| &trial.tips_mm);
        let reach_mm = (paths.flatten().map(|&tip| Vec3::from(tip).length())).reduce(f32::max);
        if reach_mm.is_some_and(|reach_mm| reach_mm < SMALLEST_HAND_MM) {
            self.warn([Warning::SmallHand.into()]);
        }
    }
}

/// Each trial, still empty, with its rows.
fn group(table: &Table, columns: &Columns) -> Result<Vec<(Trial, Vec<usize>)>, ImportError> {
    let lines = table.lines();
    let texts = |role, otherwise| match columns.find(role) {
        Some(column) => table.texts(column.index).collect(),
        None => vec![otherwise; lines.len()],
    };
    let keys = std::iter::zip(texts(Role::Trial, "1"), texts(Role::Condition, ""));
    let (mut places, mut trials) = (BTreeMap::new(), Vec::new());
    for (row, (name, condition)) in keys.enumerate() {
        if name.is_empty() {
            return Err(ImportError::Blank(lines[row], "trial"));
        }
        let place = *places.entry((name, condition)).or_insert_with(|| {
            trials.push((Trial::new(name.into(), condition.into()), Vec::new()));
            trials.len() - 1
        });
        trials[place].1.push(row);
    }
    Ok(trials)
}

/// The numbers of a table, in seconds, millimetres and shares of the range.
struct Sheet {
    lines: Vec<usize>,
    columns: Vec<(Role, Vec<f64>)>,
}

impl Sheet {
    fn new(
        table: &Table,
        columns: &Columns,
        range: Option<MotorRange>,
    ) -> Result<Self, ImportError> {
        let is_number =
            |each: &&Column| matches!(each.role, Role::Time | Role::Motor | Role::Coordinate(..));
        let wanted: Vec<&Column> = columns.0.iter().filter(is_number).collect();
        let numbers = table.numbers(&wanted.iter().map(|each| each.index).collect::<Vec<_>>())?;
        let (lines, mut columns) = (table.lines(), Vec::new());
        for (column, values) in wanted.into_iter().zip(numbers) {
            let is_motor = column.role == Role::Motor;
            let MotorRange(zero, one) = (range.filter(|_| is_motor))
                .or(column.factor.map(|factor| MotorRange(0.0, factor.recip())))
                .ok_or_else(|| {
                    ImportError::UnknownRange(quotation(&table.headings()[column.index]))
                })?;
            if !(one - zero).is_normal() {
                return Err(ImportError::EmptyRange);
            }
            let scale = |value: &f64| (value - zero) / (one - zero);
            let is_outside = |value: &f64| !value.is_nan() && !MOTOR_BOUNDS.contains(&scale(value));
            if is_motor && let Some(row) = values.iter().position(is_outside) {
                return Err(ImportError::MotorOutside(lines[row], values[row]));
            }
            columns.push((column.role, values.iter().map(scale).collect()));
        }
        Ok(Self { lines, columns })
    }

    fn pick(&self, role: Role, rows: &[usize]) -> Option<impl Iterator<Item = f64>> {
        let (_, values) = self.columns.iter().find(|(each, _)| *each == role)?;
        Some(rows.iter().map(|&row| values[row]))
    }

    fn fill(
        &self,
        mut trial: Trial,
        rows: &[usize],
        gaps: &mut Gaps,
    ) -> Result<Trial, ImportError> {
        let line = |index: usize| self.lines[rows[index]];
        trial.times_s = self.pick(Role::Time, rows).into_iter().flatten().collect();
        check_order(&trial.times_s, line, "time")?;
        if rows.len() < 2 {
            return Err(ImportError::OneRow(line(0)));
        }
        let pick = |role| Some(self.pick(role, rows)?.map(|each| each as f32).collect());
        if let Some(motor) = pick(Role::Motor) {
            trial.motor = gaps.bridge(&trial.times_s, motor);
            if trial.motor.is_empty() {
                return Err(ImportError::NoMotor(line(0)));
            }
        }
        let mut marker = |marker: usize| {
            let [x, y, z] = [0, 1, 2].map(|axis| pick(Role::Coordinate(marker, axis)));
            Some(gaps.bridge_marker(&trial.times_s, [x?, y?, z?]))
        };
        let mut tips = [0, 1, 2, 3, 4].map(|digit| marker(digit).unwrap_or_default());
        let palm = [5, 6, 7].map(marker);
        if palm.iter().any(Option::is_some) {
            markers::into_palm_frame(&mut tips, &palm.map(Option::unwrap_or_default))?;
        }
        trial.tips_mm = tips.map(|path| path.into_iter().map(Into::into).collect());
        Ok(trial)
    }
}

/// Checks that every row has a time, or the like, and a later one than the row before.
fn check_order(
    times: &[f64],
    line: impl Fn(usize) -> usize,
    what: &'static str,
) -> Result<(), ImportError> {
    if let Some(index) = times.iter().position(|time| time.is_nan()) {
        return Err(ImportError::Blank(line(index), what));
    }
    match times.windows(2).position(|pair| pair[1] <= pair[0]) {
        Some(index) => Err(ImportError::Backwards(line(index + 1), what)),
        None => Ok(()),
    }
}
