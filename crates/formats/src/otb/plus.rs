//! `.otb+`: each `.sig` has an XML file of its name, with a device, its adapters and their channels.

use myosyn_messages::english;
use roxmltree::Node;

use super::{Contents, INCOMPLETE, markers, traces};
use crate::{
    Choices, ReadError, Role, Source,
    archive::Member,
    arrays,
    column::Column,
    error::Cause,
    grids::Pattern,
    interpret::role_of_name,
    number::{Kind, Number},
    table::some_names,
    warning::Warning,
    xml,
};

pub(super) fn contents(
    source: &dyn Source,
    members: &[Member],
    choices: &Choices,
) -> Result<Contents, ReadError> {
    let names: std::collections::BTreeMap<&str, &Member> = members
        .iter()
        .map(|member| (member.name.as_str(), member))
        .collect();
    let described = names.iter().filter_map(|(name, &signal)| {
        Some((
            signal,
            *names.get(&*format!("{}.xml", name.strip_suffix(".sig")?))?,
        ))
    });
    let mut described: Vec<(&Member, &Member)> = described.collect();
    if let Some(wanted) = &choices.variable {
        let found = described
            .iter()
            .position(|(signal, _)| signal.name == *wanted);
        let index = found.ok_or_else(|| {
            let names = some_names(described.iter().map(|(signal, _)| &signal.name));
            ReadError::BadChoice(Cause::UnknownSignal { names }.to_string())
        })?;
        described[..=index].rotate_right(1);
    }
    let &(signal, description) = described.first().ok_or(ReadError::Unsupported {
        kind: english!("unsupported-otbiolab"),
        remedy: english!("remedy-otbiolab"),
    })?;
    let mut contents = Contents {
        variables: described
            .iter()
            .map(|(signal, _)| signal.name.clone())
            .collect(),
        ..Contents::default()
    };
    if described.len() > 1 && choices.variable.is_none() {
        contents.warnings.push(
            Warning::Acquisitions {
                names: some_names(&contents.variables),
            }
            .into(),
        );
    }
    let text = crate::text_of(&description.bytes(source)?);
    read_device(xml::parse(&text)?.root_element(), signal, &mut contents)?;
    contents.grids = arrays::grids_by_name(&contents.columns);
    let is_extra = |member: &&Member| member.name.ends_with(".sip") || markers::is_list(member);
    let extras = names.into_values().filter(is_extra).collect();
    let (lists, own_traces): (Vec<_>, Vec<_>) = of_acquisition(extras, &mut contents)
        .into_iter()
        .partition(|member| markers::is_list(member));
    traces::add(source, members, &own_traces, &mut contents)?;
    markers::add(source, &lists, &mut contents)?;
    Ok(contents)
}

/// The members that go with the acquisition in use. Among several, only their names can tell.
fn of_acquisition<'a>(mut extras: Vec<&'a Member>, contents: &mut Contents) -> Vec<&'a Member> {
    let signals = &contents.variables;
    if signals.len() == 1 {
        return extras;
    }
    let owner = |member: &Member| {
        let stem = |index: usize| signals[index].trim_end_matches(".sig");
        let named = (0..signals.len()).filter(|&index| has_part(&member.name, stem(index)));
        named.max_by_key(|&index| stem(index).len())
    };
    let unowned = extras.iter().filter(|member| owner(member).is_none());
    let unowned: Vec<&String> = unowned.map(|member| &member.name).collect();
    if !unowned.is_empty() {
        let names = some_names(unowned);
        contents
            .warnings
            .push(Warning::Unattributed { names }.into());
    }
    extras.retain(|member| owner(member) == Some(0));
    extras
}

/// Whether `part` is in a name, other than inside a longer word or number.
fn has_part(name: &str, part: &str) -> bool {
    name.match_indices(part).any(|(at, _)| {
        !name[..at].ends_with(char::is_alphanumeric)
            && !name[at + part.len()..].starts_with(char::is_alphanumeric)
    })
}

/// The maker's programs append details after a semicolon.
fn first_part<'a>(node: Node<'a, '_>, attribute: &'a str) -> &'a str {
    xml::value(node, attribute)
        .split(';')
        .next()
        .unwrap_or_default()
        .trim()
}

fn read_device(device: Node, signal: &Member, contents: &mut Contents) -> Result<(), ReadError> {
    let rate_hz = xml::number(device, "SampleFrequency").ok_or(INCOMPLETE)?;
    let bits = xml::number(device, "ad_bits").ok_or(INCOMPLETE)?;
    let adapters =
        || xml::children(device, "Channels").flat_map(|all| xml::children(all, "Adapter"));
    let listed_count = adapters()
        .flat_map(|adapter| xml::children(adapter, "Channel"))
        .count();
    let channel_count =
        xml::number(device, "DeviceTotalChannels").map_or(listed_count, |count| count as usize);
    let number = Number::new(Kind::Signed, if bits > 16.0 { 4 } else { 2 }, false);
    let sample_count = contents.add_file(signal, channel_count, number.ok_or(INCOMPLETE)?)?;
    let model = first_part(device, "Name").to_uppercase();
    for adapter in adapters() {
        let (kind, first) = (first_part(adapter, "ID"), contents.columns.len());
        let start = xml::number(adapter, "ChannelStartIndex").map_or(first, |start| start as usize);
        for (place, channel) in xml::children(adapter, "Channel").enumerate() {
            let index = xml::number(channel, "Index").map_or(place, |index| index as usize);
            let role = role(kind, channel);
            let gain = |node| xml::number(node, "Gain").filter(|&gain| gain > 0.0);
            let gain = gain(adapter).map(|own| own * gain(channel).unwrap_or(1.0));
            let (scale, unit) = match kind {
                "AdapterControl" | "AdapterQuaternions" => (1.0, ""),
                _ => (millivolts_per_count(&model, kind, bits, gain), "mV"),
            };
            let parts = ["Muscle", "Prefix", "ID"]
                .map(|part| xml::value(channel, part).trim_matches([' ', '-']));
            let parts: Vec<&str> = parts
                .into_iter()
                .filter(|part| !["", "Not a Muscle"].contains(part))
                .collect();
            let name = format!("{} ({})", parts.join(" - "), index.saturating_add(1));
            let column = Column {
                sample_rate_hz: Some(rate_hz),
                ..Column::new(name, unit, sample_count).with_role(role)
            };
            contents.add_column(0, start.saturating_add(index), scale, column)?;
        }
    }
    renumber_split_grids(&mut contents.columns);
    Ok(())
}

/// A grid on a splitter comes as several adapters of 16 channels, each counting from 0 and naming
/// its own input. Joins them under the first one's name.
fn renumber_split_grids(columns: &mut [Column]) {
    let product = |column: &Column| {
        let (array, _) = column.name.rsplit_once(" (")?;
        Some((array.to_owned(), array.rsplit(" - ").next()?.to_owned()))
    };
    let mut first = 0;
    while let Some(column) = columns.get(first) {
        let own = product(column).unwrap_or_default();
        let size = Pattern::of_product(&own.1).map_or(1, |pattern| pattern.electrode_count());
        let is_member = |column: &Column| product(column).is_some_and(|other| other.1 == own.1);
        let members = columns.get_mut(first..first + size);
        let Some(members) = members.filter(|members| size > 1 && members.iter().all(is_member))
        else {
            first += 1;
            continue;
        };
        (1..)
            .zip(members)
            .for_each(|(number, column)| column.name = format!("{} ({number})", own.0));
        first += size;
    }
}

fn role(adapter: &str, channel: Node) -> Role {
    let (id, description) = (
        xml::value(channel, "ID"),
        xml::value(channel, "Description"),
    );
    let by_name = [id, description].into_iter().filter_map(role_of_name);
    let mut by_name =
        by_name.filter(|role| matches!(role, Role::Force | Role::Motion | Role::Auxiliary));
    match adapter {
        "AdapterControl" if id.contains("Ramp") => Role::Counter,
        "AdapterControl" => Role::Ignored,
        "AdapterQuaternions" => Role::Motion,
        "AdapterLoadCell" => Role::Force,
        _ if Pattern::of_product(id).is_some() => Role::Emg,
        _ if adapter.starts_with("Direct connection") || adapter.contains("Aux") => {
            by_name.next().unwrap_or(Role::Auxiliary)
        }
        _ => by_name.next().unwrap_or(Role::Emg),
    }
}

/// The converter's range over its steps and the gain, with the values that the maker's reader
/// gives for each device and adapter.
fn millivolts_per_count(model: &str, adapter: &str, bits: f64, stated_gain: Option<f64>) -> f64 {
    let (range_v, gain) = match (model, adapter) {
        ("QUATTROCENTO" | "QUATTRO", _)
            if adapter.starts_with("Direct") || adapter.contains("Aux") =>
        {
            (5.0, 0.5)
        }
        ("QUATTROCENTO" | "QUATTRO", _) => (5.0, 150.0),
        ("DUE+" | "QUATTRO+", _) | ("SYNCSTATION", "Due+" | "Quattro+") => (3.3, 202.0),
        ("DUE", _) => (5.0, 200.0),
        ("SYNCSTATION", "Direct connection to Syncstation Input") => (5.0, 0.5),
        ("SYNCSTATION", "AdapterLoadCell") => (5.0, 205.0),
        // These devices have a choice of gains, of which that reader knows only the usual one.
        _ if bits > 16.0 => (4.8, stated_gain.unwrap_or(1.0)),
        (_, "Direct connection to Auxiliary Input") => (4.8, stated_gain.unwrap_or(0.5)),
        _ => (
            4.8,
            stated_gain.filter(|&gain| gain >= 32.0).unwrap_or(256.0),
        ),
    };
    1000.0 * range_v / bits.exp2() / gain
}
