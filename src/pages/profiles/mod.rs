//! Profiles: who is training, what is kept of them, and moving it between computers.

mod confirmation;
mod kept;

use myosyn_profile::{Side, storage::Unreadable};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use self::confirmation::{Confirmation, Doomed};
use crate::{
    app::{App, AppProps},
    components::{choice, figures, file_button, unreadable_message},
    hooks::use_focus,
    state::{Action, ProfileAction},
    storage::Listed,
};

const LONGEST_NAME: &str = "60";

fn on<E: 'static>(app: &App, action: ProfileAction) -> Callback<E> {
    app.on(Action::Profiles(action))
}

fn noun(count: usize, [one, several]: [&'static str; 2]) -> &'static str {
    if count == 1 { one } else { several }
}

#[component]
pub fn Profiles(AppProps { app }: &AppProps) -> Html {
    let doomed = use_state(|| None::<(String, Doomed)>);
    let (set_doomed, own_id) = (doomed.setter(), app.shelf.profile.id.clone());
    // A question about one profile is not put about the next.
    match doomed.as_ref().filter(|(id, _)| *id == own_id) {
        Some((_, doomed)) => {
            let on_close = Callback::from(move |()| set_doomed.set(None));
            html! { <Confirmation app={app.clone()} doomed={doomed.clone()} {on_close} /> }
        }
        None => {
            let key = own_id.clone();
            let ask = Callback::from(move |doomed| set_doomed.set(Some((own_id.clone(), doomed))));
            html! { <Overview {key} app={app.clone()} {ask} /> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct OverviewProps {
    app: App,
    /// Asks whether to delete something.
    ask: Callback<Doomed>,
}

#[component]
fn Overview(OverviewProps { app, ask }: &OverviewProps) -> Html {
    // The button that led here is gone after a switch or a deletion.
    let title = use_node_ref();
    use_focus(title.clone());
    html! {
        <div class="stack profiles">
            <h1 ref={title} tabindex="-1">{ "Profiles" }</h1>
            <p class="outcome" role="status">{ app.storage.outcome.clone() }</p>
            <div class="columns">
                <Own app={app.clone()} ask={ask.clone()} />
                <Others app={app.clone()} ask={ask.clone()} />
            </div>
            <div class="columns">{ kept::calibrations(app, ask) }{ kept::recordings(app, ask) }</div>
        </div>
    }
}

#[component]
fn Own(OverviewProps { app, ask }: &OverviewProps) -> Html {
    let (profile, entries) = (&app.shelf.profile, &app.shelf.entries);
    // Not bound to the state, or each render would undo what is being typed.
    let field = use_node_ref();
    use_effect_with((field.clone(), profile.name.clone()), |(field, name)| {
        if let Some(field) = field.cast::<HtmlInputElement>() {
            field.set_value(name);
        }
    });
    let onchange = app.act.reform(|event: Event| {
        let name = event.target_unchecked_into::<HtmlInputElement>().value();
        Action::Profiles(ProfileAction::Rename(name.trim().into()))
    });
    let sides = [
        (Side::Left, "Left hand", true),
        (Side::Right, "Right hand", true),
    ];
    let on_side = (app.act).reform(|side| Action::Profiles(ProfileAction::Side(side)));
    let counts = [
        (
            entries.iter().filter_map(|each| each.performance()).count(),
            ["result", "results"],
        ),
        (
            entries.iter().filter_map(|each| each.calibration()).count(),
            ["calibration", "calibrations"],
        ),
        (
            entries.iter().filter_map(|each| each.recording()).count(),
            ["recording", "recordings"],
        ),
    ];
    let doomed = Doomed::Profile(profile.id.clone(), profile.title().into());
    html! {
        <section class="card own">
            <div class="row"><h2>{ profile.title() }</h2><span class="badge">{ "Training now" }</span></div>
            <label class="field">{ "Name" }<input ref={field} type="text" maxlength={LONGEST_NAME} autocomplete="off" {onchange} /></label>
            { choice("The hand that you control", sides, profile.side, on_side) }
            if app.storage.is_loaded {
                { figures(counts.map(|(count, forms)| (count.to_string(), noun(count, forms)))) }
            } else {
                <progress aria-label="Reading the profile" />
            }
            { unreadable(app, ask) }
            { persistence(app) }
            <div class="row apart">
                <button class="primary" onclick={on(app, ProfileAction::Export(profile.id.clone()))}>{ "Export this profile" }</button>
                <button onclick={ask.reform(move |_| doomed.clone())}>{ "Delete this profile…" }</button>
            </div>
        </section>
    }
}

fn unreadable(app: &App, ask: &Callback<Doomed>) -> Html {
    html! {
        <>
            if let Some(text) = unreadable_message(app, Unreadable::Damaged) {
                <div class="caution"><p>{ text }</p><button onclick={ask.reform(|_| Doomed::Damaged)}>{ "Delete what is damaged…" }</button></div>
            }
            if let Some(text) = unreadable_message(app, Unreadable::Newer) {
                <div class="caution"><p>{ text }</p></div>
            }
        </>
    }
}

fn persistence(app: &App) -> Html {
    html! {
        if app.storage.is_persistent == Some(false) {
            <div class="persistence">
                <p class="muted small">{ "Profiles stay in this browser, which may clear them if the disk fills up. Export now and then, to have a copy. A browser is more willing to keep them once Myosyn is installed." }</p>
                <button onclick={on(app, ProfileAction::AskToPersist)}>{ "Ask it to keep them" }</button>
            </div>
        } else {
            <p class="muted small">{ "Profiles stay in this browser until you clear its site data. Export now and then, to have a copy." }</p>
        }
    }
}

#[component]
fn Others(OverviewProps { app, ask }: &OverviewProps) -> Html {
    let field = use_node_ref();
    let input = field.clone();
    let onsubmit = app.on_some(move |event: SubmitEvent| {
        event.prevent_default();
        let name = input.cast::<HtmlInputElement>()?.value();
        Some(Action::Profiles(ProfileAction::Add(name.trim().into())))
    });
    let others = (app.storage.roster.iter()).filter(|each| each.profile.id != app.shelf.profile.id);
    let others: Vec<Html> = others.map(|listed| other(app, listed, ask)).collect();
    html! {
        <section class="card">
            <h2>{ "Other profiles" }</h2>
            if others.is_empty() {
                <p class="muted">{ "Give each person, or each hand, a profile. Their calibrations and results are kept apart." }</p>
            } else {
                <ul class="kept">{ for others }</ul>
            }
            <form class="adding" {onsubmit}>
                <label class="field">{ "New profile" }<input ref={field} type="text" maxlength={LONGEST_NAME} autocomplete="off" placeholder="Its name" required=true pattern=r".*\S.*" /></label>
                <button>{ "Add" }</button>
            </form>
            <div class="row">
                { file_button(app, "Import a profile") }
                <span class="muted small">{ "Nothing here is overwritten." }</span>
            </div>
        </section>
    }
}

fn other(
    app: &App,
    Listed {
        profile,
        unreadable,
    }: &Listed,
    ask: &Callback<Doomed>,
) -> Html {
    let (title, detail) = match (unreadable, profile.side) {
        (Some(Unreadable::Newer), _) => ("A newer profile", "Update Myosyn to open it"),
        (Some(Unreadable::Damaged), _) => ("A damaged profile", "Its results can still be read"),
        (None, Side::Left) => (profile.title(), "Left hand"),
        (None, Side::Right) => (profile.title(), "Right hand"),
    };
    let doomed = Doomed::Profile(profile.id.clone(), title.into());
    html! {
        <li key={profile.id.clone()}>
            <div><strong>{ title }</strong><span class="muted small">{ detail }</span></div>
            <button aria-label={format!("Switch to {title}")} onclick={on(app, ProfileAction::Switch(profile.id.clone()))}>{ "Switch" }</button>
            <button aria-label={format!("Delete {title}")} onclick={ask.reform(move |_| doomed.clone())}>{ "Delete…" }</button>
        </li>
    }
}
