//! The feedback and other processed traces of an `.otb+`: each is a `.sip` of float64, which a
//! `.pro` of its name describes.
//!
//! The maker's `processed.m` has the layout, and MUedit's `openOTBplus.m` the order of the traces.

use super::{Contents, INCOMPLETE};
use crate::{
    ReadError, Role, Source,
    archive::Member,
    column::Column,
    force::is_target,
    interpret::{are_as_long, role_of_name},
    number::{Kind, Number},
    table::some_names,
    warning::Warning,
    xml,
};

/// The traces of a feedback exercise in the order of their files, with their units.
const FEEDBACK: [(&str, &str); 3] = [
    ("acquired data", ""),
    ("performed path", "%(MVC)"),
    ("target path", "%(MVC)"),
];

/// Adds a column for each of `traces`, which are in the order of their names, after the signal's.
pub(super) fn add(
    source: &dyn Source,
    members: &[Member],
    traces: &[&Member],
    contents: &mut Contents,
) -> Result<(), ReadError> {
    let signal = contents.columns.first().ok_or(INCOMPLETE)?;
    let signal_hz = signal.sample_rate_hz.ok_or(INCOMPLETE)?;
    let duration_s = signal.sample_count as f64 / signal_hz;
    let (mut undescribed, mut short) = (Vec::new(), Vec::new());
    for (index, trace) in traces.iter().enumerate() {
        let stem = trace.name.trim_end_matches(".sip");
        let is_own = |member: &&Member| member.name.strip_suffix(".pro") == Some(stem);
        let bytes = members.iter().find(is_own).map(|own| own.bytes(source));
        let text = crate::text_of(&bytes.transpose()?.unwrap_or_default());
        // The EMG is worth having even if this is broken.
        let document = xml::parse(&text).ok();
        let root = document.as_ref().map(roxmltree::Document::root_element);
        let field = |name| Some(xml::value(root?, name)).filter(|text| !text.is_empty());
        let usual = FEEDBACK.get(index).filter(|_| traces.len() == 3);
        let (name, usual_unit) = match field("description") {
            Some(name) => (name, ""),
            None => {
                undescribed.push(&trace.name);
                usual.copied().unwrap_or((stem, ""))
            }
        };
        let unit = field("unity_of_measurement").unwrap_or(usual_unit);
        let rate_hz = root.and_then(|root| xml::number(root, "fsample"));
        let rate_hz = rate_hz.filter(|&rate| rate > 0.0).unwrap_or(signal_hz);
        let number = Number::new(Kind::Float, 8, false).ok_or(INCOMPLETE)?;
        let (count, due_count) = (
            (trace.size_bytes / 8) as usize,
            (duration_s * rate_hz) as usize,
        );
        if count < due_count && !are_as_long(count, due_count) || count == 0 {
            short.push(name.to_owned());
        }
        if count > 0 {
            contents.add_file(trace, 1, number)?;
            let column = Column {
                sample_rate_hz: Some(rate_hz),
                ..Column::new(name, unit, count).with_role(role(name, unit))
            };
            contents.add_column(contents.parts.len() - 1, 0, 1.0, column)?;
        }
    }
    let undescribed = (!undescribed.is_empty()).then(|| Warning::UndescribedTraces {
        names: some_names(undescribed),
    });
    let short = (!short.is_empty()).then(|| Warning::ShortTraces {
        names: some_names(short),
    });
    (contents.warnings).extend(undescribed.into_iter().chain(short).map(Into::into));
    Ok(())
}

/// Never EMG: a trace that was computed from it is no further electrode.
fn role(name: &str, unit: &str) -> Role {
    let lower = name.to_lowercase();
    let is_feedback = FEEDBACK.iter().any(|(usual, _)| lower.contains(usual));
    match role_of_name(name) {
        _ if lower.contains("source for decomposition") => Role::Source,
        _ if lower.contains("decomposition of") => Role::Discharges,
        _ if is_target(name) => Role::Auxiliary,
        _ if is_feedback || unit.contains("MVC") => Role::Force,
        Some(role @ (Role::Force | Role::Motion)) => role,
        _ => Role::Auxiliary,
    }
}
