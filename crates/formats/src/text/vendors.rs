//! What makers' programs write above their tables, and what they leave unsaid.

use myosyn_messages::{Text, english};
use myosyn_signal::Sort;
use serde_json::Value;

use super::{
    cells::{Content, value},
    layout::{Layout, Row},
    settings::leading_number,
};
use crate::{
    ReadError, Role, column::Column, sensors::describe_sensors, table::key, warning::Warning,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Vendor {
    EmgWorks,
    TrignoDiscover,
    Vicon,
    OpenBci,
    OpenSignals,
    LabChart,
    Qualisys,
    Biopac,
    BrainFlow,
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
        } else if says("ChannelTitle=") {
            Self::LabChart
        } else if says("NO_OF_SAMPLES") && says("CHANNEL_NAMES") {
            Self::Qualisys
        } else if says("/sample") && biopac_channels(layout).is_some() {
            Self::Biopac
        } else if brainflow_electrodes(layout).is_some() {
            Self::BrainFlow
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
            Self::LabChart => "LabChart text",
            Self::Qualisys => "Qualisys text",
            Self::Biopac => "Biopac text",
            Self::BrainFlow => "BrainFlow text",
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
            Self::OpenSignals => {
                opensignals(layout, columns)
                    .ok_or(ReadError::Damaged(english!("damage-opensignals")))?;
                describe_sensors(columns);
            }
            // Without titles, nothing says where the channels begin.
            Self::LabChart if columns.iter().all(|column| column.name.is_empty()) => {}
            Self::LabChart => {
                let times = columns
                    .iter_mut()
                    .take_while(|column| column.name.is_empty());
                if let Some(time) = times
                    .filter(|column| column.role != Some(Role::Annotation))
                    .last()
                {
                    (time.name, time.unit, time.role) =
                        ("Time".into(), "s".into(), Some(Role::Time));
                }
            }
            Self::Qualisys => {
                let count = layout
                    .preamble
                    .iter()
                    .find(|row| row.cell(0) == "NO_OF_SAMPLES")
                    .and_then(|row| leading_number(row.cell(1)));
                columns
                    .iter_mut()
                    .for_each(|column| column.promised_count = count.map(|count| count as usize));
            }
            Self::Biopac => biopac(layout, columns),
            Self::BrainFlow => brainflow(layout, columns),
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

/// The lines after `2 channels`, which give each one's name and then its unit, and how many there are.
fn biopac_channels(layout: &Layout) -> Option<(Vec<&Row>, usize)> {
    let mut rows = layout
        .preamble
        .iter()
        .chain(&layout.header)
        .chain(&layout.subheadings);
    let count = rows.find_map(|row| {
        row.text
            .trim_end_matches('s')
            .strip_suffix(" channel")?
            .parse()
            .ok()
    })?;
    Some((rows.collect(), count))
}

fn biopac(layout: &Layout, columns: &mut [Column]) {
    let (rows, count) = biopac_channels(layout).unwrap_or_default();
    let filled_count = columns
        .iter()
        .rposition(|column| column.role != Some(Role::Ignored))
        .map_or(0, |last| last + 1);
    let (times, channels) = columns.split_at_mut(filled_count.saturating_sub(count));
    for (column, [name, unit]) in channels.iter_mut().take(count).zip(rows.as_chunks().0) {
        (column.name, column.own_name) = (name.text.clone(), None);
        (column.unit, column.context) = (unit.text.clone(), String::new());
    }
    if let [time] = times {
        (time.unit, time.role) = (
            time.name.to_lowercase().replace("millisec", "ms"),
            Some(Role::Time),
        );
    }
}

/// BrainFlow writes no header. A counter comes first and the time and a marker last, and the number of
/// columns tells OpenBCI's boards apart: the Ganglion, the Cyton, and the Cyton with its Daisy.
fn brainflow_electrodes(layout: &Layout) -> Option<usize> {
    let width = layout.width();
    let (_, count) = [(15, 4), (24, 8), (32, 16)]
        .into_iter()
        .find(|(own, _)| *own == width)?;
    let number = |row: &Row, index| value(row.cell(index), '.').or(value(row.cell(index), ','));
    let fits = |row: &Row| {
        number(row, 0)
            .is_some_and(|counter| counter.fract() == 0.0 && (0.0..256.0).contains(&counter))
            && number(row, width - 2).is_some_and(|time_s| (1e9..3e9).contains(&time_s))
    };
    (layout.header.is_none() && layout.rows.iter().take(20).all(fits)).then_some(count)
}

fn brainflow(layout: &Layout, columns: &mut [Column]) {
    let (count, width) = (brainflow_electrodes(layout).unwrap_or(0), columns.len());
    for (index, column) in columns.iter_mut().enumerate() {
        let (name, unit, role) = match index {
            0 => ("Package".into(), "", Role::Counter),
            _ if index <= count => (format!("EXG {index}"), "uV", Role::Emg),
            _ if index <= count + 3 => (format!("Accel {}", index - count), "g", Role::Motion),
            _ if index + 2 == width => ("Timestamp".into(), "s", Role::Time),
            _ if index + 1 == width => ("Marker".into(), "", Role::Annotation),
            _ => (format!("Other {}", index - count - 3), "", Role::Ignored),
        };
        (column.name, column.unit, column.role) = (name, unit.into(), Some(role));
    }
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
            column.context = device["sensor"][sensor].as_str()?.into();
            let is_count = layout.rows.iter().all(|row| is_whole(row.cell(index)));
            column.unit = if is_count { "counts" } else { "" }.into();
        }
    }
    columns
        .all(|(_, column)| column.role.is_some())
        .then_some(())
}
