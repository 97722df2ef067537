//! Analyse: the motor units and synergies of a recording.

use myosyn_decomposition::{Unit, scoring};
use myosyn_signal::statistics::median;
use yew::prelude::*;

use super::{assessments, synergy_cards::SynergyCards};
use crate::{
    app::{App, AppProps},
    components::{drop_zone, figures, file_button, sentence, simulated_badge, warnings},
    plot::{self, Plot},
    state::{Action, JobKind, Origin, Study},
};

/// The height of a plot with this many rows.
pub fn height_px(row_count: usize, row_px: usize) -> usize {
    60 + (row_count * row_px).clamp(120, 640)
}

#[component]
pub fn Analyse(AppProps { app }: &AppProps) -> Html {
    let playing = match app.origin() {
        Some(Origin::File(file, _))
            if app
                .study
                .as_ref()
                .is_none_or(|study| study.name != file.file.name()) =>
        {
            let onclick = app.on(Action::Open(file.clone(), JobKind::Analysing));
            html! { <button {onclick}>{ format!("Analyse {}", file.file.name()) }</button> }
        }
        _ => Html::default(),
    };
    let Some(study) = &app.study else {
        return html! {
            <>
                <section class="card narrow">
                    <h1>{ "Analyse a recording" }</h1>
                    <p class="muted">{ "See its motor units, their discharge rates and the synergies that they form." }</p>
                    { drop_zone(app) }{ playing }
                </section>
                <div class="under-narrow">{ assessments::invitation() }</div>
            </>
        };
    };
    let summary = &study.summary;
    let stem = study
        .name
        .rsplit_once('.')
        .map_or(&*study.name, |(stem, _)| stem)
        .to_owned();
    let remark = study.findings.as_ref().and_then(|findings| {
        let outcome = findings
            .analysis
            .as_ref()
            .map_or("", |_| " Muscle synergies are shown instead.");
        Some(sentence(findings.remark.as_ref()?) + outcome)
    });
    let running = app.jobs.contains_key(&JobKind::Analysing);
    let stopped = (study.findings.is_none() && !running)
        .then(|| "The analysis was stopped, so any units here are provisional. Open the file again to finish it.".into());
    html! {
        <>
            <div class="row apart">
                <div>
                    <div class="row"><h1>{ &study.name }</h1>{ simulated_badge(summary.simulated) }</div>
                    <p class="muted">
                        { format!("{} channels at {} Hz, {:.1} s", summary.channel_count, summary.sample_rate_hz, summary.duration_s) }
                    </p>
                </div>
                <div class="row">{ playing }{ file_button(app, "Open another file") }{ save_units(app, study, &stem) }</div>
            </div>
            { warnings(remark.iter().chain(&stopped).chain(&summary.warnings)) }
            if !study.units.is_empty() || study.findings.is_none() { { units_card(study) } }
            if let Some(findings) = study.findings.clone() { <SynergyCards app={app.clone()} {findings} {stem} /> }
            { assessments::invitation() }
        </>
    }
}

fn save_units(app: &App, study: &Study, stem: &str) -> Option<Html> {
    let action = Action::Save(format!("{stem}-units.json"), study.units_document.clone()?);
    let search_s = study
        .findings
        .as_ref()?
        .search_s
        .map(|time_s| time_s.to_string());
    Some(
        html! { <button class="primary" data-search-seconds={search_s} onclick={app.on(action)}>{ "Save units" }</button> },
    )
}

fn units_card(study: &Study) -> Html {
    let units = &study.units;
    let regular_count = units.iter().filter(|unit| unit.is_regular()).count();
    let search_s = study
        .findings
        .as_ref()
        .and_then(|findings| findings.search_s);
    let counts = [
        Some((units.len().to_string(), "motor units")),
        Some((regular_count.to_string(), "firing regularly")),
        search_s.map(|time_s| (format!("{time_s:.1} s"), "to find them")),
    ];
    let row = |(number, unit): (usize, &Unit)| {
        let intervals = unit
            .discharges
            .windows(2)
            .map(|pair| pair[1].abs_diff(pair[0]) as f32);
        let rate_hz = study.summary.sample_rate_hz as f32 / median(intervals);
        let spread = scoring::interval_spread(&unit.discharges).unwrap_or(f64::NAN);
        html! {
            <tr>
                <td>{ number }</td><td>{ unit.discharges.len() }</td><td>{ format!("{rate_hz:.1}") }</td>
                <td>{ format!("{spread:.2}") }</td><td>{ format!("{:.3}", unit.silhouette) }</td>
                <td>{ if unit.is_regular() { "yes" } else { "no" } }</td>
            </tr>
        }
    };
    let headings = [
        "Unit",
        "Discharges",
        "Median rate (Hz)",
        "Interval spread",
        "Silhouette",
        "Regular",
    ];
    html! {
        <section class="card">
            { figures(counts.into_iter().flatten()) }
            <Plot label="Discharge raster" height_px={height_px(units.len(), 18)} drawing={plot::raster(units, &study.summary)} />
            if study.findings.is_some() {
                <details>
                    <summary>{ "Each unit" }</summary>
                    <table>
                        <thead><tr>{ for headings.map(|heading| html! { <th>{ heading }</th> }) }</tr></thead>
                        <tbody>{ for (1..).zip(units.iter()).map(row) }</tbody>
                    </table>
                </details>
            }
        </section>
    }
}
