//! All the units of a recording, and the candidates that were not accepted.

use std::rc::Rc;

use myosyn_app::{
    Action,
    analysis::{AnalysedFile, EditorAction, UnitEditor},
};
use myosyn_decomposition::{Firing, RejectionReason, Unit};
use myosyn_formats::{force_among, table::CsvWriter};
use yew::prelude::*;

use super::{comparison::Comparisons, editor::Editor, height_px};
use crate::{
    app::{App, use_app},
    components::{Button, figures, save_button, select},
    plot::{self, Plot},
};

const HEADINGS: [&str; 5] = [
    "Discharges",
    "Mean rate (Hz)",
    "Interval variation (%)",
    "Silhouette when found",
    "Regular",
];

/// What is known of a train without its source: the cells under the headings, and under those of
/// the thresholds if there is a force.
fn cells(file: &AnalysedFile, unit: &Unit, is_edited: bool, force: Option<usize>) -> Vec<String> {
    let rate_hz = file.summary.sample_rate_hz;
    let firing = Firing::of(&unit.discharges, rate_hz);
    let number = |value: Option<f32>, decimals: usize| {
        value.map_or(String::new(), |value| format!("{value:.decimals$}"))
    };
    let mut cells = vec![
        unit.discharges.len().to_string(),
        number(firing.map(|firing| firing.rate_hz), 1),
        number(firing.map(|firing| 100.0 * firing.interval_variation), 1),
        number((!is_edited).then_some(unit.silhouette), 3),
        if unit.is_regular() { "yes" } else { "no" }.into(),
    ];
    if let Some((_, levels)) = force.and_then(|index| file.extras.auxiliary.get(index)) {
        cells.extend([0, 1].map(|end| {
            number(
                firing.map(|firing| firing.thresholds(levels, rate_hz)[end]),
                1,
            )
        }));
    }
    cells
}

#[component]
pub fn Units() -> Html {
    let app = &use_app();
    let force = use_state(|| None::<Option<usize>>);
    let Some(file) = &*app.person.analysis else {
        return Html::default();
    };
    let accepted = file
        .editor
        .as_ref()
        .map_or(Vec::new(), |editor| editor.curated.accepted());
    let units = file.editor.as_ref().map_or(file.units.clone(), |editor| {
        Rc::new(
            accepted
                .iter()
                .map(|&train| editor.curated.trains[train].unit.clone())
                .collect(),
        )
    });
    if file.findings.is_some()
        && file
            .editor
            .as_ref()
            .is_none_or(|editor| editor.curated.trains.is_empty())
    {
        return Html::default();
    }
    let counts = [
        Some((units.len().to_string(), "motor units")),
        Some((
            units
                .iter()
                .filter(|unit| unit.is_regular())
                .count()
                .to_string(),
            "firing regularly",
        )),
        (file.findings.as_ref())
            .and_then(|findings| Some((format!("{:.1} s", findings.search_s?), "to find them"))),
    ];
    let (set_force, force) = (
        force.setter(),
        (force.unwrap_or_else(|| force_among(&file.extras.auxiliary)))
            .filter(|&index| index < file.extras.auxiliary.len()),
    );
    let channels = file
        .extras
        .auxiliary
        .iter()
        .enumerate()
        .map(|(index, (channel, _))| (Some(index), channel.name.clone()));
    let editor = file.editor.as_ref().filter(|_| file.findings.is_some());
    html! {
        <>
            <section class="card">
                <div class="row apart">
                    { figures(counts.into_iter().flatten()) }
                    if editor.is_some_and(|editor| editor.selected.is_none()) {
                        <Button action={Action::Editor(EditorAction::Select(Some(*accepted.first().unwrap_or(&0))))}>{ "Inspect and edit" }</Button>
                    }
                </div>
                if editor.is_none_or(UnitEditor::has_units) {
                    <Plot label="Discharge raster" height_px={height_px(units.len(), 18)} drawing={plot::raster(&units, accepted.clone(), &file.summary)} />
                }
                if let Some(editor) = editor.filter(|editor| editor.has_units()) {
                    <details>
                        <summary>{ "Each unit" }</summary>
                        if !file.extras.auxiliary.is_empty() {
                            <label class="row">
                                { "Force" }
                                { select("Force", channels.chain([(None, "None".into())]), &force, Callback::from(move |chosen| set_force.set(Some(chosen)))) }
                            </label>
                        }
                        { unit_table(app, file, editor, force) }
                    </details>
                }
                { editor.map(|editor| candidate_table( file, editor)) }
            </section>
            if let Some(editor) = editor {
                if editor.selected.is_some() { <Editor {force} /> }
                if editor.has_units() { <Comparisons /> }
            }
        </>
    }
}

pub fn table(
    label: &'static str,
    headings: impl IntoIterator<Item = String>,
    rows: impl Iterator<Item = (Html, Vec<String>)>,
) -> Html {
    let row = |(head, cells): (Html, Vec<String>)| html! { <tr><th scope="row">{ head }</th>{ for cells.iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> };
    html! {
        <div class="units compact" role="region" aria-label={label} tabindex="0">
            <table>
                <thead><tr>{ for headings.into_iter().map(|heading| html! { <th>{ heading }</th> }) }</tr></thead>
                <tbody>{ for rows.map(row) }</tbody>
            </table>
        </div>
    }
}

pub fn unit_button(train: usize) -> Html {
    html! { <Button action={Action::Editor(EditorAction::Select(Some(train)))}>{ format!("Unit {}", train + 1) }</Button> }
}

fn unit_table(app: &App, file: &AnalysedFile, editor: &UnitEditor, force: Option<usize>) -> Html {
    let mut headings: Vec<String> = ["Unit"]
        .into_iter()
        .chain(HEADINGS)
        .map(String::from)
        .collect();
    if let Some((channel, _)) = force.and_then(|index| file.extras.auxiliary.get(index)) {
        headings.extend(
            ["Recruitment", "Derecruitment"].map(|name| format!("{name} ({})", channel.unit)),
        );
    }
    let row = |train: usize| {
        let entry = &editor.curated.trains[train];
        (train, cells(file, &entry.unit, entry.is_edited, force))
    };
    let rows: Vec<_> = editor.curated.accepted().into_iter().map(row).collect();
    let mut csv = CsvWriter::new();
    for heading in &headings {
        csv.text(heading);
    }
    csv.end_row();
    for (train, cells) in &rows {
        csv.value(&(train + 1));
        for cell in cells {
            csv.value(cell);
        }
        csv.end_row();
    }
    let text = csv.finish();
    html! {
        <>
            { table("Units", headings, rows.into_iter().map(|(train, cells)| (unit_button(train), cells))) }
            <p class="muted small">
                { "A regular unit has at least 50 discharges, and an interquartile range of intervals of at most 0.3 of their median. An edited unit's silhouette is shown when it is opened." }
            </p>
            <div class="row">{ save_button(app, "Save table (CSV)", format!("{}-unit-table.csv", file.stem()), move || Ok(text.clone())) }</div>
        </>
    }
}

fn candidate_table(file: &AnalysedFile, editor: &UnitEditor) -> Html {
    let row = |(train, doubt): (usize, RejectionReason)| {
        let entry = &editor.curated.trains[train];
        (
            unit_button(train),
            [
                cells(file, &entry.unit, entry.is_edited, None),
                vec![doubt.words().into()],
            ]
            .concat(),
        )
    };
    let rows: Vec<_> = editor
        .curated
        .trains
        .iter()
        .enumerate()
        .filter_map(|(train, entry)| Some((train, entry.doubt?)))
        .map(row)
        .collect();
    let headings = ["Unit"]
        .into_iter()
        .chain(HEADINGS)
        .chain(["Why not"])
        .map(String::from);
    html! {
        if !rows.is_empty() {
            <details>
                <summary>{ format!("Not accepted: {}", rows.len()) }</summary>
                { table("Candidates", headings, rows.into_iter()) }
            </details>
        }
    }
}
