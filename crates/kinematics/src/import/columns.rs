//! What the columns of a trajectory file stand for.

use myosyn_formats::table::{key, quotation};
use myosyn_messages::Text;

use crate::{AXES, ImportError, warning::Warning};

/// The five fingertips, then the triangle on the palm.
pub(super) const MARKERS: [&str; 8] = [
    "thumb",
    "index",
    "middle",
    "ring",
    "little",
    "palm_thumb",
    "palm_little",
    "palm_top",
];
const MOST_NAMED: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Trial,
    Condition,
    Time,
    Motor,
    /// A marker and an axis.
    Coordinate(usize, usize),
    Modelled,
    Simulated,
}

/// A column that is understood.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub index: usize,
    pub role: Role,
    /// What turns its values into seconds, millimetres or a share of the range, if that is known.
    pub factor: Option<f64>,
}

pub(super) struct Columns(pub Vec<Column>);

impl Columns {
    pub fn of(headings: &[String]) -> Self {
        let column = |(index, heading): (usize, &String)| {
            let (role, factor) = interpret(&key(heading))?;
            Some(Column {
                index,
                role,
                factor,
            })
        };
        Self(headings.iter().enumerate().filter_map(column).collect())
    }

    pub fn find(&self, role: Role) -> Option<Column> {
        self.0.iter().copied().find(|each| each.role == role)
    }

    pub fn are_enough(&self) -> bool {
        let moves = |each: &Column| matches!(each.role, Role::Motor | Role::Coordinate(..5, _));
        self.find(Role::Time).is_some() && self.0.iter().any(moves)
    }

    pub fn check(&self, headings: &[String]) -> Result<(), ImportError> {
        for column in &self.0 {
            let first = self.find(column.role).map_or(0, |first| first.index);
            if first != column.index {
                let [one, other] = [first, column.index].map(|index| quotation(&headings[index]));
                return Err(ImportError::Doubled(one, other));
            }
            if let Role::Coordinate(marker, _) = column.role
                && (0..3).any(|axis| self.find(Role::Coordinate(marker, axis)).is_none())
            {
                return Err(ImportError::MissingAxis(MARKERS[marker]));
            }
        }
        Ok(())
    }

    /// Names the columns that are passed over, since one of them may be misspelt.
    pub fn warning(&self, headings: &[String]) -> Option<Text> {
        let is_unknown = |heading: &&String| {
            let key = key(heading);
            !key.is_empty() && interpret(&key).is_none()
        };
        let unknown: Vec<&String> = headings.iter().filter(is_unknown).collect();
        let named: Vec<String> = (unknown.iter().take(MOST_NAMED).map(|h| quotation(h))).collect();
        let has_more = unknown.len() > MOST_NAMED;
        (!named.is_empty()).then(|| Warning::UnusedColumns { named, has_more }.into())
    }
}

fn interpret(key: &str) -> Option<(Role, Option<f64>)> {
    let motor_unit = (key.strip_prefix("motorposition")).or_else(|| key.strip_prefix("motor"));
    let (role, factor) = match (key, motor_unit) {
        ("trial" | "cycle", _) => (Role::Trial, 1.0),
        ("condition", _) => (Role::Condition, 1.0),
        ("modelled", _) => (Role::Modelled, 1.0),
        ("simulated", _) => (Role::Simulated, 1.0),
        ("time" | "times" | "timesec" | "timeseconds", _) => (Role::Time, 1.0),
        ("timems", _) => (Role::Time, 1e-3),
        (_, Some("")) => (Role::Motor, 1.0),
        (_, Some("percent")) => (Role::Motor, 0.01),
        (_, Some("ticks" | "steps" | "deg" | "rad")) => return Some((Role::Motor, None)),
        _ => position(key)?,
    };
    Some((role, Some(factor)))
}

fn position(heading_key: &str) -> Option<(Role, f64)> {
    let (marker, rest) = (MARKERS.iter().enumerate())
        .find_map(|(marker, name)| Some((marker, heading_key.strip_prefix(&key(name))?)))?;
    let rest = rest.trim_start_matches("finger").trim_start_matches("tip");
    let (axis, unit) = (AXES.iter().enumerate())
        .find_map(|(axis, name)| Some((axis, rest.strip_prefix(name)?)))?;
    let factor = match unit {
        "" | "mm" => 1.0,
        "cm" => 10.0,
        "m" => 1000.0,
        _ => return None,
    };
    Some((Role::Coordinate(marker, axis), factor))
}
