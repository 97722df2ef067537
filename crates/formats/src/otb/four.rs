//! `.otb4`: a list of tracks, each some channels of a `.sig` file with their gain and rate.

use myosyn_signal::Sort;
use roxmltree::Node;

use super::{Contents, INCOMPLETE, markers};
use crate::{
    ReadError, Role, Source,
    archive::{Member, file_name},
    column::Column,
    grids::Pattern,
    interpret::role_of_name,
    limits,
    number::{Kind, Number},
    warning::Warning,
    xml,
};

pub(super) const TRACKS: &str = "Tracks_000.xml";

pub(super) fn contents(source: &dyn Source, members: &[Member]) -> Result<Contents, ReadError> {
    let mut contents = Contents::default();
    // The other lists hold the force that was asked for and the force that was made.
    let is_list =
        |member: &&Member| member.name.contains("Tracks_") && member.name.ends_with(".xml");
    let mut lists: Vec<&Member> = members.iter().filter(is_list).collect();
    lists.order_by_key(|list| list.name != TRACKS);
    for list in lists {
        let text = crate::text_of(&list.bytes(source)?);
        let document = xml::parse(&text)?;
        let mut tracks: Vec<Node> = xml::children(document.root_element(), "TrackInfo").collect();
        limits::check_columns(tracks.len())?;
        let is_main = list.name == TRACKS;
        tracks.retain(|&track| is_main || xml::number(track, "SampleSize") == Some(8.0));
        while let Some(&first) = tracks.first() {
            let path = xml::value(first, "SignalStreamPath");
            let is_own = |track: &mut Node| xml::value(*track, "SignalStreamPath") == path;
            let own: Vec<Node> = tracks.extract_if(.., is_own).collect();
            match members.iter().find(|member| member.name == file_name(path)) {
                Some(member) => read_file(member, &own, is_main, &mut contents)?,
                None => contents.warnings.push(
                    Warning::MissingTracks {
                        names: crate::table::some_names(
                            own.iter().map(|&track| xml::value(track, "Title")),
                        ),
                    }
                    .into(),
                ),
            }
        }
    }
    let lists = members.iter().filter(|member| markers::is_list(member));
    markers::add(source, &lists.collect::<Vec<_>>(), &mut contents)?;
    Ok(contents)
}

fn count(track: Node, field: &str) -> Option<usize> {
    xml::number(track, field).map(|count| (count as usize).min(2 * limits::MOST_COLUMNS))
}

fn read_file(
    member: &Member,
    tracks: &[Node],
    is_main: bool,
    contents: &mut Contents,
) -> Result<(), ReadError> {
    let sizes = tracks.iter().map(|&track| count(track, "NumberOfChannels"));
    let sizes: Vec<usize> = sizes.collect::<Option<_>>().ok_or(INCOMPLETE)?;
    let (first, listed_count) = (tracks[0], sizes.iter().sum::<usize>());
    let is_novecento = xml::value(first, "Device").starts_with("Novecento");
    let width = count(first, "SampleSize").filter(|&width| width > 0);
    let width = width.unwrap_or(if is_novecento { 4 } else { 2 });
    let kind = if width == 8 {
        Kind::Float
    } else {
        Kind::Signed
    };
    // The maker's reader takes the tracks one after another. Where a file says that it holds
    // further channels, it also says where each track starts.
    let stated = ["TotalChannelsInFile", "ChannelsInBlock"]
        .into_iter()
        .filter_map(|field| count(first, field));
    let channel_count = stated
        .into_iter()
        .find(|&count| count >= listed_count)
        .unwrap_or(listed_count);
    let number = Number::new(kind, width, false).ok_or(INCOMPLETE)?;
    let sample_count = contents.add_file(member, channel_count, number)?;
    let starts = ["AcquisitionChannel", "ChannelOffsetInSubPacket"]
        .into_iter()
        .find_map(|field| {
            let starts: Vec<usize> = tracks
                .iter()
                .map(|&track| count(track, field))
                .collect::<Option<_>>()?;
            let mut spans: Vec<_> = starts
                .iter()
                .zip(&sizes)
                .map(|(&start, size)| (start, start + size))
                .collect();
            spans.order();
            let fits = spans.windows(2).all(|pair| pair[0].1 <= pair[1].0)
                && spans.last()?.1 <= channel_count;
            fits.then_some(starts)
        });
    let mut next = 0;
    for (index, (&track, &size)) in tracks.iter().zip(&sizes).enumerate() {
        let start = starts.as_ref().map_or(next, |starts| starts[index]);
        next = start + size;
        let (title, subtitle) = (xml::value(track, "Title"), xml::value(track, "SubTitle"));
        let sensors = [
            "StringsDescriptions/OriginalSensor",
            "Description/Name",
            "SubTitle",
            "Title",
        ];
        let pattern = sensors
            .into_iter()
            .find_map(|field| Pattern::of_product(xml::value(track, field)));
        let role = if is_main {
            role(track, pattern.is_some())
        } else {
            Role::Force
        };
        let (scale, unit) = scale(track, kind).ok_or(INCOMPLETE)?;
        let name = [title, subtitle].join(" - ");
        let (name, first_column) = (name.trim_matches([' ', '-']), contents.columns.len());
        for place in 0..size {
            let name = if size == 1 {
                name.into()
            } else {
                format!("{name} ({})", place + 1)
            };
            let column = Column {
                sample_rate_hz: Some(xml::number(track, "SamplingFrequency").ok_or(INCOMPLETE)?),
                ..Column::new(name, unit, sample_count).with_role(role)
            };
            contents.add_column(contents.parts.len() - 1, start + place, scale, column)?;
        }
        let pattern =
            pattern.filter(|pattern| role == Role::Emg && pattern.electrode_count() == size);
        let grid =
            pattern.map(|pattern| pattern.grid(name, |number| Some(first_column + number - 1)));
        contents.grids.extend(grid);
    }
    Ok(())
}

fn role(track: Node, is_grid: bool) -> Role {
    let names = ["Title", "SubTitle", "Description/Name"].map(|field| xml::value(track, field));
    let says = |word: &str| names.iter().any(|name| name.contains(word));
    let by_name = names
        .into_iter()
        .filter_map(role_of_name)
        .filter(|role| role.kind().is_some());
    let by_name = by_name.min_by_key(|role| *role == Role::Auxiliary);
    match by_name {
        _ if says("Ramp") => Role::Counter,
        Some(role @ (Role::Force | Role::Motion)) => role,
        _ if says("Buffer") || says("Control") || xml::value(track, "IsControl") == "true" => {
            Role::Ignored
        }
        Some(role) => role,
        None if is_grid || xml::value(track, "UnitOfMeasurement") != "V" => Role::Emg,
        None => Role::Auxiliary,
    }
}

/// What a count is worth, and in which unit. Floating-point samples are in their unit already.
fn scale<'a>(track: Node<'a, '_>, kind: Kind) -> Option<(f64, &'a str)> {
    let unit = xml::value(track, "UnitOfMeasurement");
    if kind == Kind::Float {
        return Some((1.0, unit));
    }
    if matches!(role(track, false), Role::Counter | Role::Ignored) {
        return Some((1.0, ""));
    }
    let gain = xml::number(track, "Gain")
        .filter(|&gain| gain != 0.0)
        .unwrap_or(1.0);
    let volts = xml::number(track, "ADC_Range")? / xml::number(track, "ADC_Nbits")?.exp2() / gain;
    Some(match xml::number(track, "UnitOfMeasurementFactor") {
        Some(factor) if factor != 0.0 && !unit.is_empty() => (volts * factor, unit),
        _ => (volts * 1000.0, "mV"),
    })
}
