//! Analyse: the motor units and synergies of a recording.

mod comparison;
mod editor;
mod measures;
mod paper;
mod synergies;
mod timeline;
mod units;

use myosyn_app::{
    Action, Shared,
    analysis::{AnalysedFile, EditorAction, Query},
    files::{FileAction, Intent},
    source::Origin,
};
use myosyn_formats::export::UnitsFormat;
use yew::prelude::*;

use self::synergies::SynergyCards;
use super::{assessments, studies};
use crate::{
    app::{App, use_app},
    components::{
        Button, drop_zone, file_button, file_button_for, preview_button, sentence, simulated_badge,
        warnings,
    },
    language,
};

/// The height of a plot with this many rows.
fn height_px(row_count: usize, row_px: usize) -> usize {
    60 + (row_count * row_px).clamp(120, 640)
}

#[component]
pub fn Analyse() -> Html {
    let app = &use_app();
    let playing = match app.origin() {
        Some(Origin::File(file, _))
            if app
                .person
                .analysis
                .as_ref()
                .is_none_or(|shown| shown.name != file.file.name) =>
        {
            let onclick = app.on(Action::File(FileAction::Open(
                file.clone(),
                Intent::Analyse,
            )));
            html! { <button {onclick}>{ t!("Analyse {}", file.file.name) }</button> }
        }
        _ => Html::default(),
    };
    let Some(file) = &*app.person.analysis else {
        return html! {
            <>
                <section class="card narrow">
                    <h1>{ t!("Analyse a recording") }</h1>
                    <p class="muted">{ t!("See its motor units, their discharge rates and the synergies that they form.") }</p>
                    { drop_zone(app) }{ playing }
                </section>
                <div class="under-narrow stack">{ studies::invitation() }{ assessments::invitation() }</div>
            </>
        };
    };
    let summary = &file.summary;
    let stem = file.stem().to_owned();
    let is_stale = file
        .editor
        .as_ref()
        .is_some_and(|editor| !editor.is_concluded());
    let remark = file.findings.as_ref().and_then(|findings| {
        let outcome = findings
            .analysis
            .as_ref()
            .map_or("", |_| t!(" Muscle synergies are shown instead."));
        Some(sentence(findings.remark.as_ref()?) + outcome)
    });
    let causes = file.findings.iter().flat_map(|each| &each.yield_warnings);
    let running = app.person.jobs.get(file.id).is_some();
    let stopped = (file.findings.is_none() && !running)
        .then(|| t!("The analysis was stopped, so any units here are provisional. Open the file again to finish it.").into());
    html! {
        <>
            <div class="row apart">
                <div>
                    <div class="row"><h1>{ &file.name }</h1>{ simulated_badge(summary.simulated) }</div>
                    <p class="muted">
                        { t!("{} channels at {} Hz, {:.1} s", summary.channel_count, summary.sample_rate_hz, summary.duration_s) }
                    </p>
                </div>
                <div class="row">{ playing }{ file_button(app, t!("Open another file")) }{ save_units(app, file) }</div>
            </div>
            { warnings(remark.iter().chain(&stopped).cloned().chain(causes.chain(&summary.warnings).map(language::words))) }
            <units::Units />
            if is_stale {
                <div class="row apart">
                    <p class="muted">{ t!("The rates and synergies below are from before your last edits.") }</p>
                    <Button action={Action::Editor(EditorAction::Ask(Query::Conclude))}>{ t!("Update them") }</Button>
                </div>
            }
            if let Some(findings) = file.findings.clone() { <SynergyCards findings={Shared(findings)} {stem} /> }
            { exports(app, file) }
            <div class="columns">{ studies::invitation() }{ assessments::invitation() }</div>
        </>
    }
}

fn recording_button(app: &App, words: &'static str) -> Html {
    file_button_for(app, words, |file| {
        Action::Editor(EditorAction::AddRecording(file))
    })
}

fn exports(app: &App, file: &AnalysedFile) -> Html {
    let open =
        (file.units_file.as_ref().and(file.editor.as_ref())).filter(|editor| editor.has_units());
    let is_filtered = !file.measuring.options.limits.is_empty();
    let export = |&format: &UnitsFormat| {
        html! { <Button action={Action::Editor(EditorAction::Export(format))}>{ t!("Units: {}", format.title()) }</Button> }
    };
    html! {
        <section class="card">
            <h2>{ t!("For other programs") }</h2>
            if open.is_some() && file.recording.is_none() {
                <p class="muted">{ t!("openhdemg, MUedit and the units' silhouettes need the recording that these units are from.") }</p>
            }
            if open.is_some() && is_filtered {
                <p>{ t!("These exports hold only the units that pass the filter. Save units keeps all.") }</p>
            }
            <div class="row">
                if open.is_some() { { for UnitsFormat::ALL.iter().map(export) } }
                if let Some(chosen) = &file.recording {
                    if open.is_some() { { file_button_for(app, t!("Take edits from MUedit"), |file| Action::Editor(EditorAction::ImportEdits(file))) } }
                    { preview_button(chosen, Intent::Analyse) }
                } else if file.units_file.is_some() {
                    { recording_button(app, t!("Add their recording")) }
                }
            </div>
        </section>
    }
}

fn save_units(app: &App, file: &AnalysedFile) -> Option<Html> {
    file.units_file.as_ref()?;
    let search_s = file
        .findings
        .as_ref()?
        .search_s
        .map(|time_s| time_s.to_string());
    let state = file.editor.as_ref()?;
    let (class, disabled) = (
        state.has_units().then_some("primary"),
        !app.allows(&EditorAction::Save.into()),
    );
    Some(html! {
        <>
            if file.has_unsaved_edits() { <span class="badge warning">{ t!("Edits not saved") }</span> }
            <button {class} {disabled} data-search-seconds={search_s} onclick={app.on(Action::Editor(EditorAction::Save))}>{ t!("Save units") }</button>
        </>
    })
}
