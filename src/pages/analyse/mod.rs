//! Analyse: the motor units and synergies of a recording.

mod comparison;
mod editor;
mod synergies;
mod timeline;
mod units;

use myosyn_formats::export::UnitsFormat;
use yew::prelude::*;

use self::synergies::SynergyCards;
use super::{assessments, studies};
use crate::{
    app::{App, AppProps},
    components::{
        drop_zone, file_button, file_button_for, preview_button, sentence, simulated_badge,
        warnings,
    },
    state::{Action, JobKind, Origin, Review, ReviewAction, Study},
    workers::inspection::Question,
};

/// The height of a plot with this many rows.
fn height_px(row_count: usize, row_px: usize) -> usize {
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
                <div class="under-narrow stack">{ studies::invitation() }{ assessments::invitation() }</div>
            </>
        };
    };
    let summary = &study.summary;
    let stem = study.stem().to_owned();
    let is_stale = study
        .review
        .as_ref()
        .is_some_and(|review| !review.is_concluded());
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
                <div class="row">{ playing }{ file_button(app, "Open another file") }{ save_units(app, study) }</div>
            </div>
            { warnings(remark.iter().chain(&stopped).chain(&summary.warnings)) }
            <units::Units app={app.clone()} />
            if is_stale {
                <div class="row apart">
                    <p class="muted">{ "The rates and synergies below are from before your last edits." }</p>
                    <button onclick={review(app, ReviewAction::Ask(Question::Conclude))}>{ "Update them" }</button>
                </div>
            }
            if let Some(findings) = study.findings.clone() { <SynergyCards app={app.clone()} {findings} {stem} /> }
            { exports(app, study) }
            <div class="columns">{ studies::invitation() }{ assessments::invitation() }</div>
        </>
    }
}

fn review<E: 'static>(app: &App, action: ReviewAction) -> Callback<E> {
    app.on(Action::Review(action))
}

fn recording_button(app: &App, words: &'static str) -> Html {
    file_button_for(app, words, |file| {
        Action::Review(ReviewAction::Accompany(file.into()))
    })
}

fn exports(app: &App, study: &Study) -> Html {
    let open = (study.units_document.as_ref().and(study.review.as_ref()))
        .filter(|review| review.has_units());
    // A second export would take the place of the first.
    let is_exporting = app.jobs.contains_key(&JobKind::Converting);
    let export = |&format: &UnitsFormat| {
        let lacks_recording = format == UnitsFormat::Openhdemg && study.recording.is_none();
        let disabled = lacks_recording || is_exporting || open.is_some_and(Review::is_locked);
        html! { <button {disabled} onclick={review(app, ReviewAction::Export(format))}>{ format!("Units: {}", format.title()) }</button> }
    };
    html! {
        <section class="card">
            <h2>{ "For other programs" }</h2>
            if open.is_some() && study.recording.is_none() {
                <p class="muted">{ "openhdemg needs the recording that these units are from." }</p>
            }
            <div class="row">
                if open.is_some() { { for UnitsFormat::ALL.iter().map(export) } }
                if let Some(chosen) = &study.recording {
                    { preview_button(app, chosen, JobKind::Analysing) }
                } else {
                    { recording_button(app, "Add their recording") }
                }
            </div>
        </section>
    }
}

fn save_units(app: &App, study: &Study) -> Option<Html> {
    study.units_document.as_ref()?;
    let search_s = study
        .findings
        .as_ref()?
        .search_s
        .map(|time_s| time_s.to_string());
    let state = study.review.as_ref()?;
    let (class, disabled) = (state.has_units().then_some("primary"), state.is_locked());
    Some(html! {
        <>
            if study.has_unsaved_edits() { <span class="badge warning">{ "Edits not saved" }</span> }
            <button {class} {disabled} data-search-seconds={search_s} onclick={review(app, ReviewAction::Save)}>{ "Save units" }</button>
        </>
    })
}
