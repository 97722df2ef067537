//! What the programs of Delsys, Vicon, OpenBCI and PLUX write above their tables.

use myosyn_messages::{Text, english};
use myosyn_signal::Sort;
use serde_json::Value;

use super::{
    cells::{Content, value},
    headings::leading_number,
    layout::Layout,
};
use crate::{ReadError, Role, column::Column, table::key, warning::Warning};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Vendor {
    EmgWorks,
    TrignoDiscover,
    Vicon,
    OpenBci,
    OpenSignals,
    Unknown,
}

impl Vendor {
    pub fn of(layout: &Layout) -> Self {
        let says = |words: &str| layout.preamble.iter().any(|row| row.text.contains(words));
        let mut headings = layout.header.iter().flat_map(|header| &header.cells);
        if says("OpenSignals Text File") {
            Self::OpenSignals
        } else if says("%OpenBCI Raw") {
            Self::OpenBci
        } else if says("Label: ") && says("Sampling frequency: ") {
            Self::EmgWorks
        } else if says("Trigno Discover") {
            Self::TrignoDiscover
        } else if headings.any(|heading| key(heading) == "subframe") {
            Self::Vicon
        } else {
            Self::Unknown
        }
    }

    pub fn format(self) -> &'static str {
        match self {
            Self::EmgWorks | Self::TrignoDiscover => "Delsys Trigno text",
            Self::Vicon => "Vicon text",
            Self::OpenBci => "OpenBCI text",
            Self::OpenSignals => "OpenSignals text",
            Self::Unknown => "Text table",
        }
    }

    /// Returns anything to warn of.
    pub fn describe(
        self,
        layout: &Layout,
        columns: &mut [Column],
    ) -> Result<Option<Text>, ReadError> {
        match self {
            Self::EmgWorks => emgworks(layout, columns),
            Self::Vicon => {
                let lone = layout.preamble.iter().rev().filter(|row| row.width() == 1);
                let rate_hz = lone.filter_map(|row| leading_number(row.cell(0))).next();
                columns
                    .iter_mut()
                    .for_each(|column| column.sample_rate_hz = rate_hz.or(column.sample_rate_hz));
            }
            Self::OpenBci => return openbci(layout, columns),
            Self::OpenSignals => opensignals(layout, columns)
                .ok_or(ReadError::Damaged(english!("damage-opensignals")))?,
            Self::TrignoDiscover | Self::Unknown => {}
        }
        Ok(None)
    }
}

/// `Label: NAME Sampling frequency: RATE Number of points: COUNT start: 0 Unit: V Domain Unit: s`
fn emgworks(layout: &Layout, columns: &mut [Column]) {
    columns
        .iter_mut()
        .for_each(|column| column.sample_rate_hz = None);
    for row in &layout.preamble {
        let between = |before: &str, after: &str| {
            let (_, rest) = row.text.split_once(before)?;
            Some(rest.split(after).next()?.trim())
        };
        let name = between("Label: ", "Sampling frequency:").map(key);
        let is_named = |column: &&mut Column| {
            Some(key(&column.name)) == name && column.sample_rate_hz.is_none()
        };
        if let Some(column) = columns.iter_mut().find(is_named) {
            column.sample_rate_hz =
                between("Sampling frequency:", "Number").and_then(leading_number);
            let count = between("Number of points:", "start").and_then(leading_number);
            column.promised_count = count.map(|count| count as usize);
            column.unit = between(" Unit:", "Domain").unwrap_or_default().into();
        }
    }
}

/// An index, the electrodes, three accelerations and, after whatever else, the times.
fn openbci(layout: &Layout, columns: &mut [Column]) -> Result<Option<Text>, ReadError> {
    let last_row = &layout.rows[layout.rows.len() - 1];
    let is_time = |index: usize| {
        let is_date = value(last_row.cell(index), '.').or(value(last_row.cell(index), ','));
        layout.content(index) == Content::Clock || is_date.is_some_and(|stamp| stamp > 1e9)
    };
    if layout.header.is_none() {
        let stated = layout
            .preamble
            .iter()
            .find_map(|row| leading_number(row.text.split_once("Number of channels =")?.1));
        let untimed_count = (0..columns.len()).filter(|&index| !is_time(index)).count();
        let count = stated.map_or(untimed_count.saturating_sub(4), |count| count as usize);
        if count == 0 || count >= columns.len() || (0..=count).any(is_time) {
            return Err(ReadError::Damaged(english!("damage-openbci")));
        }
        for (index, column) in columns.iter_mut().enumerate() {
            column.name = match index {
                0 => "Sample Index".into(),
                _ if is_time(index) => "Timestamp".into(),
                _ if index <= count => format!("EXG Channel {}", index - 1),
                _ if index <= count + 3 => format!("Accel Channel {}", index - count - 1),
                _ => "Other".into(),
            };
        }
    }
    for column in columns {
        // Its names need no group to tell them apart.
        if let Some(own) = column.own_name.take() {
            column.name = own;
        }
        if key(&column.name).starts_with("exg") {
            (column.role, column.unit) = (Some(Role::Emg), "uV".into());
        } else if key(&column.name).starts_with("accel") {
            column.unit = "g".into();
        }
    }
    let first = &layout.rows[0];
    let is_zero = |cell: &String| value(cell, '.').or(value(cell, ',')) == Some(0.0);
    Ok(first.cells[..first.width()]
        .iter()
        .all(is_zero)
        .then(|| Warning::Zeros { line: first.line }.into()))
}

fn is_whole(cell: &str) -> bool {
    let fraction = cell.split_once(['.', ',']).map_or("", |(_, rest)| rest);
    fraction.bytes().all(|digit| digit == b'0')
}

/// A line of JSON, with an entry for each device.
fn opensignals(layout: &Layout, columns: &mut [Column]) -> Option<()> {
    let text = layout
        .preamble
        .iter()
        .find_map(|row| row.text.get(row.text.find('{')?..))?;
    // A spreadsheet doubles the quotes.
    let parse = |text: &str| serde_json::from_str::<Value>(text).ok();
    let header = parse(text).or_else(|| parse(&text.replace("\"\"", "\"")))?;
    let mut devices: Vec<&Value> = header.as_object()?.values().collect();
    devices.order_by_key(|device| device["position"].as_u64());
    let mut columns = columns.iter_mut().enumerate();
    for device in devices {
        let names = device["column"].as_array()?;
        let first_sensor = names
            .len()
            .checked_sub(device["sensor"].as_array()?.len())?;
        for (place, name) in names.iter().enumerate() {
            let (index, column) = columns.next()?;
            column.name = name.as_str()?.into();
            column.sample_rate_hz = device["sampling rate"].as_f64();
            let Some(sensor) = place.checked_sub(first_sensor) else {
                column.role = Some(if place == 0 {
                    Role::Counter
                } else {
                    Role::Annotation
                });
                continue;
            };
            // Such as EMGBITREV.
            let kind = device["sensor"][sensor].as_str()?;
            let short = kind
                .get(..3)
                .filter(|short| ["EMG", "ECG", "EEG", "EOG", "ACC", "EDA"].contains(short));
            column.context = short.unwrap_or(kind).into();
            let is_count = layout.rows.iter().all(|row| is_whole(row.cell(index)));
            column.unit = if is_count { "counts" } else { "" }.into();
        }
    }
    columns
        .all(|(_, column)| column.role.is_some())
        .then_some(())
}
