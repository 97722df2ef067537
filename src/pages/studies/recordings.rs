//! The recordings of a study: adding them, and how each stands.

use myosyn_study::Kind;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::change;
use crate::{
    app::{App, AppProps},
    components::{driver_choice, files_input, sentence},
    pages::Page,
    state::{Action, CohortAction, FileAction, Intent, Member, Origin, Samples, Standing},
};

/// A longer list is folded away.
const MOST_SHOWN: usize = 6;

#[component]
pub fn Recordings(AppProps { app }: &AppProps) -> Html {
    let (cohort, rate_field) = (&app.cohort, use_node_ref());
    let input = files_input(app);
    let has_protocol = matches!(cohort.settings.kind, Kind::Capacity | Kind::MotorNeurons);
    if cohort.members.is_empty() {
        return html! {
            <div class={has_protocol.then_some("columns")}>
                if has_protocol { { recorder(app) } }
                <label class="drop">
                    <span class="button">{ "Choose files" }</span>
                    <span>{ "or drop them, or their folder, anywhere on this page" }</span>
                    <span class="muted small">{ "One recording for each person, or a saved study. They never leave this computer." }</span>
                    { input }
                </label>
            </div>
        };
    }
    let is_troubled =
        |member: &&Member| matches!(member.standing, Standing::Skipped(_) | Standing::NeedsRate);
    let (troubled, others): (Vec<&Member>, Vec<&Member>) =
        cohort.members.iter().partition(is_troubled);
    let list = |members: &[&Member]| html! { <ul class="plain members">{ for members.iter().map(|member| item(app, member)) }</ul> };
    html! {
        <>
            if !troubled.is_empty() { { list(&troubled) } }
            if troubled.iter().any(|member| matches!(member.standing, Standing::NeedsRate)) { { rate_question(app, &rate_field) } }
            if others.len() > MOST_SHOWN {
                <details><summary>{ format!("Recordings: {}", others.len()) }</summary>{ list(&others) }</details>
            } else if !others.is_empty() {
                { list(&others) }
            }
            <div class="row">
                if cohort.is_paused { <button class="primary" onclick={change(app, CohortAction::GoOn)}>{ "Go on" }</button> }
                <label class="button">{ "Add recordings" }{ input }</label>
                if has_protocol && can_record(app) {
                    <button onclick={change(app, CohortAction::Record)}>{ "Record another" }</button>
                }
                <button onclick={change(app, CohortAction::Clear)}>{ "Remove all" }</button>
            </div>
        </>
    }
}

fn can_record(app: &App) -> bool {
    let has_electrodes = match app.cohort.settings.kind {
        Kind::MotorNeurons => app.has_grid(),
        _ => app.montage().is_some(),
    };
    has_electrodes && !matches!(app.origin(), Some(Origin::File(..)))
}

fn recorder(app: &App) -> Html {
    let (protocol, connect) = match app.cohort.settings.kind {
        Kind::MotorNeurons => (
            "The offline protocol of Capsi-Morales et al. 2025, in nine minutes: a maximum of each of seven grips, then each at 15% of it, with slow ramps.",
            "First, connect a grid",
        ),
        _ => (
            "Twelve movements of the hand and wrist, four times each, in five minutes. If the hand is missing, try each as if it were there.",
            "First, connect electrodes",
        ),
    };
    html! {
        <div class="stack recorder">
            <div>
                <h2>{ "Record a person now" }</h2>
                <p class="muted">{ protocol }</p>
            </div>
            if can_record(app) {
                if app.has_forearm() { { driver_choice(app) } }
                <div class="row"><button class="primary" onclick={change(app, CohortAction::Record)}>{ "Start recording" }</button></div>
            } else {
                <div class="row">{ Page::Connect.link(connect) }</div>
            }
        </div>
    }
}

fn item(app: &App, member: &Member) -> Html {
    let name = &member.name;
    let (words, cause) = match &member.standing {
        Standing::Waiting => ("Waiting".into(), None),
        Standing::Running(share) => (format!("{:.0}%", 100.0 * share), None),
        Standing::Examined(_) => ("Done".into(), None),
        Standing::NeedsRate => ("Needs its rate".into(), Some(String::new())),
        Standing::Skipped(cause) => ("Skipped".to_owned(), Some(sentence(cause))),
    };
    html! {
        <li class="row compact" key={name.clone()}>
            <span><bdi>{ name }</bdi>{ " " }<span class="muted small">{ cause.clone() }</span></span>
            <span class={classes!("badge", cause.map(|_| "warning"))}>{ words }</span>
            if let Samples::File(chosen) = &member.samples {
                <button aria-label={format!("Check how {name} is read")}
                    onclick={app.on(Action::File(FileAction::Preview(chosen.clone(), Intent::Member(name.clone()))))}>{ "Check" }</button>
            }
            if matches!(member.samples, Samples::Takes(_)) {
                <button onclick={change(app, CohortAction::SaveRecording(name.clone()))}>{ "Save the recording" }</button>
            }
            <button aria-label={format!("Remove {name}")} onclick={change(app, CohortAction::Remove(name.clone()))}>{ "Remove" }</button>
        </li>
    }
}

fn rate_question(app: &App, field: &NodeRef) -> Html {
    let (settings, input) = (app.cohort.settings.clone(), field.clone());
    let onsubmit = app.on_some(move |event: SubmitEvent| {
        event.prevent_default();
        let mut settings = settings.clone();
        settings.sample_rate_hz = Some(input.cast::<HtmlInputElement>()?.value_as_number());
        Some(Action::Cohort(CohortAction::Settle(settings)))
    });
    html! {
        <form class="row" {onsubmit}>
            <label class="row">
                { "These files do not state their sample rate. It is, in Hz:" }
                <input ref={field} type="number" min="10" step="any" required=true />
            </label>
            <button class="primary">{ "Use this rate" }</button>
        </form>
    }
}
