//! What was understood of a file, to be confirmed, corrected or written in another format.

mod columns;
mod conversion;
mod grids;
mod settings;

use std::rc::Rc;

use myosyn_formats::{Choices, Description, Role};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    app::{App, AppProps},
    components::{drop_zone, sentence, warnings},
    state::{Action, FileAction, Intent, JobKind, Previewing},
};

/// A handler that makes this correction with what a control gives.
fn correct<T: Clone + 'static>(
    act: &Callback<Action>,
    change: impl Fn(&mut Choices, T) + 'static,
) -> Callback<T> {
    let change = Rc::new(change);
    act.reform(move |value: T| {
        let change = change.clone();
        Action::File(FileAction::Correct(Rc::new(move |choices| {
            change(choices, value.clone());
        })))
    })
}

fn typed(event: Event) -> String {
    let input: HtmlInputElement = event.target_unchecked_into();
    input.value().trim().into()
}

#[component]
pub fn FilePage(AppProps { app }: &AppProps) -> Html {
    let Some(previewing) = &app.previewing else {
        return html! { <section class="card narrow"><h1>{ "Open a recording" }</h1>{ drop_zone(app) }</section> };
    };
    let preview = previewing.preview.as_ref();
    let description = preview.map(|preview| &preview.description);
    html! {
        <div class="stack file" aria-busy={app.jobs.contains_key(&JobKind::Previewing).to_string()}>
            <div class="row apart">
                <div>
                    <h1>{ previewing.chosen.file.name() }</h1>
                    <p class="muted">{ description.map(summary) }</p>
                </div>
                { buttons(app, previewing) }
            </div>
            if let Some(problem) = &previewing.problem {
                <div class="notice" role="alert"><p>{ sentence(problem) }</p></div>
            }
            { warnings(description.iter().flat_map(|each| &each.warnings)) }
            { settings::card(app, previewing) }
            if let Some(preview) = preview {
                { grids::card(&preview.description.grids) }
                <columns::Columns preview={preview.clone()} act={app.act.clone()} />
                <conversion::Conversion app={app.clone()} />
            }
        </div>
    }
}

fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// To a thousandth, which tells any two amplifiers apart.
fn in_hertz(rate_hz: f64) -> String {
    format!("{} Hz", (rate_hz * 1e3).round() / 1e3)
}

fn summary(description: &Description) -> String {
    let mut emg = counted(description.with_role(Role::Emg).count(), "EMG channel");
    emg.extend(
        description
            .sample_rate_hz
            .map(|rate_hz| format!(" at {}", in_hertz(rate_hz))),
    );
    let mut parts = vec![description.format.clone(), emg];
    parts.extend(
        description
            .duration_s()
            .map(|time_s| format!("{time_s:.1} s")),
    );
    let event_count = description.annotations.len();
    parts.extend((event_count > 0).then(|| counted(event_count, "event")));
    parts.join(" · ")
}

fn buttons(app: &App, previewing: &Previewing) -> Html {
    let on = |action| app.on(Action::File(action));
    let is_member = matches!(previewing.intent, Intent::Member(_));
    html! {
        <div class="row">
            <button onclick={on(FileAction::Leave)}>{ "Back" }</button>
            if is_member && app.cohort.members.len() > 1 {
                <button onclick={on(FileAction::ConfirmForAll)}>{ "Read all recordings like this" }</button>
            }
            <button class="primary" onclick={on(FileAction::Confirm)}>{ if is_member { "Read it like this" } else { "Open" } }</button>
        </div>
    }
}
