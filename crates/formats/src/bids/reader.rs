//! What the sidecars add to a recording.

use std::collections::BTreeMap;

use myosyn_signal::{Grid, Sort};
use serde_json::Value;

use crate::{
    Role,
    interpret::{Event, Sheet},
    limits,
    table::some_names,
    warning::Warning,
};

type Row<'a> = BTreeMap<&'a str, &'a str>;
/// A column, and where its electrode sits.
type Placed = (usize, [f64; 2]);
type Sidecars = [(String, String)];

/// The rows of the most particular table with this ending, without their cells of `n/a`.
fn rows<'a>(sidecars: &'a Sidecars, ending: &str) -> Vec<Row<'a>> {
    let Some((_, text)) = sidecars.iter().rfind(|(name, _)| name.ends_with(ending)) else {
        return Vec::new();
    };
    let cells = |line: &'a str| {
        line.split('\t')
            .map(|cell| cell.trim().trim_matches(['"', '\u{feff}']))
    };
    let mut lines = text
        .split(['\r', '\n'])
        .filter(|line| !line.trim().is_empty());
    let headings: Vec<&str> = cells(lines.next().unwrap_or_default()).collect();
    let row = |line| {
        let pairs = headings.iter().copied().zip(cells(line));
        pairs
            .filter(|(_, cell)| !["", "n/a"].contains(cell))
            .collect()
    };
    lines.take(limits::MOST_ANNOTATIONS).map(row).collect()
}

fn number(row: &Row, heading: &str) -> Option<f64> {
    let number = row.get(heading)?.replace(',', ".").parse::<f64>().ok();
    number.filter(|number| number.is_finite())
}

fn json(text: &str) -> Option<Value> {
    serde_json::from_str(text.trim_start_matches('\u{feff}')).ok()
}

pub(crate) fn apply(sheet: &mut Sheet, sidecars: &Sidecars) {
    if sidecars.is_empty() {
        return;
    }
    sheet.format = format!("BIDS-EMG ({})", sheet.format);
    check_rate(sheet, sidecars);
    let channels = rows(sidecars, "channels.tsv");
    let (mut described, mut unknown, mut bad, mut unit_conflict) =
        (Vec::new(), Vec::new(), Vec::new(), None);
    for row in channels.iter().take(limits::MOST_COLUMNS) {
        let name = row.get("name").copied().unwrap_or_default();
        let Some(index) = (sheet.columns.iter()).position(|column| {
            [Some(&column.name), column.own_name.as_ref()].contains(&Some(&name.to_owned()))
        }) else {
            unknown.push(name);
            continue;
        };
        let column = &mut sheet.columns[index];
        column.role = (row.get("type").map(|kind| role(kind))).or(column.role);
        match row.get("units") {
            Some(&unit) if column.unit.is_empty() => column.unit = unit.into(),
            Some(&unit)
                if unit.replace(['µ', 'μ'], "u") != column.unit.replace(['µ', 'μ'], "u") =>
            {
                unit_conflict.get_or_insert((unit, column.unit.clone()));
            }
            _ => {}
        }
        bad.extend((row.get("status") == Some(&"bad")).then_some(name));
        described.push((index, row));
    }
    if !unknown.is_empty() {
        let names = some_names(unknown);
        sheet
            .warnings
            .push(Warning::UnknownChannels { names }.into());
    }
    if !bad.is_empty() {
        let names = some_names(bad);
        sheet.warnings.push(Warning::BadChannels { names }.into());
    }
    sheet.warnings.extend(unit_conflict.map(|(listed, own)| {
        Warning::UnitConflict {
            listed: listed.into(),
            own,
        }
        .into()
    }));
    let grids = grids(&described, sidecars);
    if !grids.is_empty() {
        sheet.grids = grids;
    }
    add_events(sheet, sidecars);
}

fn role(kind: &str) -> Role {
    match kind.to_uppercase().as_str() {
        "EMG" => Role::Emg,
        "TRIG" => Role::Annotation,
        "ACCEL" | "ANGACCEL" | "GYRO" | "MAGN" | "ORNT" | "POS" | "VEL" | "JNTANG" => Role::Motion,
        "LATENCY" | "SYSCLOCK" => Role::Ignored,
        _ => Role::Auxiliary,
    }
}

fn check_rate(sheet: &mut Sheet, sidecars: &Sidecars) {
    let mut listed_hz = None;
    for (name, text) in sidecars.iter().filter(|(name, _)| name.ends_with(".json")) {
        match json(text) {
            Some(fields) => listed_hz = fields["SamplingFrequency"].as_f64().or(listed_hz),
            None => sheet
                .warnings
                .push(Warning::BadSidecar { name: name.clone() }.into()),
        }
    }
    let rates_hz = || {
        sheet
            .columns
            .iter()
            .filter_map(|column| column.sample_rate_hz)
    };
    let differs =
        |listed_hz: &f64| rates_hz().all(|rate_hz| (rate_hz / listed_hz - 1.0).abs() > 1e-4);
    let conflict = listed_hz.filter(differs).zip(rates_hz().next());
    sheet.warnings.extend(
        conflict.map(|(listed_hz, own_hz)| Warning::RateConflict { listed_hz, own_hz }.into()),
    );
}

/// The table's events stand in for those of the recording, which they usually repeat.
fn add_events(sheet: &mut Sheet, sidecars: &Sidecars) {
    let start_s = match sheet.clocks.first() {
        Some(crate::interpret::Clock::Records(starts_s, ..)) => starts_s.first().copied(),
        _ => None,
    };
    let event = |row: &Row| {
        let text = ["trial_type", "value"]
            .iter()
            .find_map(|heading| row.get(heading));
        Some(Event {
            time_s: number(row, "onset")? + start_s.unwrap_or(0.0),
            duration_s: number(row, "duration").filter(|&duration_s| duration_s > 0.0),
            text: crate::table::restored(text.unwrap_or(&"event")),
        })
    };
    let events: Vec<Event> = rows(sidecars, "events.tsv")
        .iter()
        .filter_map(event)
        .collect();
    if !events.is_empty() {
        sheet.events = events;
    }
}

/// A grid for each group of electrodes whose places make one.
fn grids(channels: &[(usize, &Row)], sidecars: &Sidecars) -> Vec<Grid> {
    let electrodes = rows(sidecars, "electrodes.tsv");
    let electrodes = &electrodes[..electrodes.len().min(2 * limits::MOST_COLUMNS)];
    let mut groups: Vec<(_, Vec<Placed>)> = Vec::new();
    for &(column, channel) in channels {
        let name = channel.get("signal_electrode").or(channel.get("name"));
        let is_own = |electrode: &&Row| {
            let groups = electrode.get("group").zip(channel.get("group"));
            electrode.get("name") == name && groups.is_none_or(|(own, wanted)| own == wanted)
        };
        let Some(electrode) = electrodes.iter().find(is_own) else {
            continue;
        };
        let (Some(x), Some(y)) = (number(electrode, "x"), number(electrode, "y")) else {
            continue;
        };
        let group = channel.get("group").or(electrode.get("group")).copied();
        let key = (group, electrode.get("coordinate_system").copied());
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, members)) => members.push((column, [x, y])),
            None => groups.push((key, vec![(column, [x, y])])),
        }
    }
    let grid = |((group, space), members): &((Option<&str>, Option<&str>), Vec<_>)| {
        let (columns, step) = lattice(members)?;
        let spacing_mm = millimetres(sidecars, *space)
            .zip(step)
            .map(|(unit_mm, step)| (unit_mm * step) as f32);
        Some(Grid::new(
            group.or(*space).unwrap_or("Grid"),
            spacing_mm,
            columns,
        ))
    };
    groups.iter().filter_map(grid).collect()
}

/// The millimetres in a coordinate system's unit.
fn millimetres(sidecars: &Sidecars, space: Option<&str>) -> Option<f64> {
    let ending = space.map_or("coordsystem.json".into(), |space| {
        format!("space-{space}_coordsystem.json")
    });
    let (_, text) = sidecars.iter().rfind(|(name, _)| name.ends_with(&ending))?;
    match json(text)?["EMGCoordinateUnits"].as_str()? {
        "mm" => Some(1.0),
        "cm" => Some(10.0),
        "m" => Some(1000.0),
        _ => None,
    }
}

type Columns = Vec<Vec<Option<usize>>>;

/// The channels column by column, and their spacing if it is the same both ways. None unless they
/// fill most of an even lattice.
fn lattice(members: &[Placed]) -> Option<(Columns, Option<f64>)> {
    let axis = |axis: usize| {
        let mut places: Vec<f64> = members.iter().map(|(_, place)| place[axis]).collect();
        places.order_by(f64::total_cmp);
        places.dedup();
        let step = places
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .reduce(f64::min);
        let index = |(_, place): &Placed| {
            let steps = (place[axis] - places[0]) / step.unwrap_or(1.0);
            let fits = (steps - steps.round()).abs() < 0.1 && steps < members.len() as f64 * 2.0;
            fits.then_some(steps.round() as usize)
        };
        Some((members.iter().map(index).collect::<Option<Vec<_>>>()?, step))
    };
    let ((across, step_x), (along, step_y)) = (axis(0)?, axis(1)?);
    let (column_count, row_count) = (across.iter().max()? + 1, along.iter().max()? + 1);
    if members.len() < 3 || 4 * members.len() < 3 * column_count * row_count {
        return None;
    }
    let mut columns = vec![vec![None; row_count]; column_count];
    for ((channel, _), (&column, &row)) in members.iter().zip(across.iter().zip(&along)) {
        columns[column][row]
            .replace(*channel)
            .is_none()
            .then_some(())?;
    }
    let is_square = step_x
        .zip(step_y)
        .is_none_or(|(x, y)| (x / y - 1.0).abs() < 0.01);
    Some((columns, step_y.or(step_x).filter(|_| is_square)))
}
