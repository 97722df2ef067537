//! The events in `markers_NN.xml`, timed from the first sample.

use myosyn_signal::Sort;

use super::Contents;
use crate::{ReadError, Source, archive::Member, interpret::Event, limits, warning::Warning, xml};

pub(super) fn is_list(member: &Member) -> bool {
    let name = member.name.to_lowercase();
    name.starts_with("marker") && name.ends_with(".xml")
}

pub(super) fn add(
    source: &dyn Source,
    lists: &[&Member],
    contents: &mut Contents,
) -> Result<(), ReadError> {
    let events = &mut contents.events;
    for list in lists {
        let text = crate::text_of(&list.bytes(source)?);
        let document = xml::parse(&text).ok();
        let mut is_whole = document.is_some();
        let nodes = document.iter().flat_map(roxmltree::Document::descendants);
        for marker in nodes.filter(|node| node.tag_name().name() == "Marker") {
            let time_ms = xml::number(marker, "Milliseconds");
            is_whole &= time_ms.is_some();
            events.extend(time_ms.map(|time_ms| Event {
                time_s: time_ms / 1000.0,
                duration_s: None,
                text: match xml::value(marker, "Description") {
                    "" => "marker".into(),
                    text => text.into(),
                },
            }));
        }
        limits::check_annotations(events.len())?;
        if !is_whole {
            let name = list.name.clone();
            contents.warnings.push(Warning::BadMarkers { name }.into());
        }
    }
    // Each panel of the maker's program keeps its own copy of a marker.
    events.order_by(|a, b| a.time_s.total_cmp(&b.time_s).then(a.text.cmp(&b.text)));
    events.dedup_by(|a, b| a.time_s == b.time_s && a.text == b.text);
    Ok(())
}
