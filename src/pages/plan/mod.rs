//! Plan: the one being followed, and writing one to send.

mod composer;

use myosyn_profile::{Plan, PlanStep};
use yew::prelude::*;

use super::{Page, link};
use crate::{
    app::{App, AppProps},
    state::{Action, SharingAction},
};

fn draft<E: 'static>(app: &App, plan: Option<Plan>) -> Callback<E> {
    app.on(Action::Share(SharingAction::Draft(plan)))
}

#[component]
pub fn PlanPage(AppProps { app }: &AppProps) -> Html {
    if let Some(plan) = app.sharing.draft.clone() {
        return html! { <composer::Composer app={app.clone()} {plan} /> };
    }
    let blank = Plan {
        title: "Home practice".into(),
        days_per_week: 5,
        ..Plan::default()
    };
    html! {
        <>
            <h1>{ "Plan" }</h1>
            <div class="columns">
                <Followed app={app.clone()} />
                <div class="stack">
                    <section class="card">
                        <h2>{ "Were you sent a link?" }</h2>
                        <link::PasteBox app={app.clone()} />
                    </section>
                    <section class="card">
                        <h2>{ "For therapists" }</h2>
                        <p class="muted">{ "Choose games and tests, and send them as a link. The whole plan is in the link, so nobody needs an account." }</p>
                        <div class="row"><button onclick={draft(app, Some(blank))}>{ "Write a plan" }</button></div>
                    </section>
                </div>
            </div>
        </>
    }
}

#[component]
fn Followed(AppProps { app }: &AppProps) -> Html {
    let is_asking = use_state(|| false);
    let Some(plan) = &app.shelf.profile.plan else {
        return html! {
            <section class="card">
                <h2>{ "You have no plan" }</h2>
                <p class="muted">{ "A plan says what to play, and on how many days a week. Your therapist can send you one, or you can write your own. Until then, Myosyn suggests a game each day." }</p>
                <div class="row">{ Page::Train.link("Play today's game") }</div>
            </section>
        };
    };
    let (asks, toggle) = (*is_asking, is_asking.clone());
    let drop = app.act.reform(move |_| {
        is_asking.set(false);
        Action::Share(SharingAction::Follow(None))
    });
    html! {
        <section class="card">
            <h2>{ "Your plan" }</h2>
            { outline(plan) }
            <div class="row">
                { Page::Train.link("Practise") }
                <button onclick={draft(app, Some(plan.as_written()))}>{ "Change or send it" }</button>
                <button aria-expanded={asks.to_string()} onclick={move |_| toggle.set(!asks)}>
                    { if asks { "Keep it" } else { "Stop following it" } }
                </button>
            </div>
            if asks {
                <div class="row">
                    <p>{ "The plan will be removed. Your results stay." }</p>
                    <button onclick={drop}>{ "Remove the plan" }</button>
                </div>
            }
        </section>
    }
}

fn rounds(step: &PlanStep) -> String {
    match (step.rounds, step.kind.is_game()) {
        (1, true) => "1 round".into(),
        (1, false) => "once".into(),
        (count, true) => format!("{count} rounds"),
        (count, false) => format!("{count} times"),
    }
}

/// All that a plan says.
pub fn outline(plan: &Plan) -> Html {
    let days = match plan.days_per_week {
        1 => "One day a week".into(),
        7 => "Every day".into(),
        count => format!("{count} days a week"),
    };
    let since = plan
        .accepted
        .map(|time| format!(", since {}", time.day().with_year()));
    html! {
        <div class="outline">
            <div>
                <h3 dir="auto">{ &plan.title }</h3>
                <p class="muted">{ days }{ since }</p>
            </div>
            if !plan.notes.trim().is_empty() { <p class="notes" dir="auto">{ &plan.notes }</p> }
            <ol class="steps">
                for step in &plan.steps { <li><span>{ step.kind.title() }</span><span class="muted">{ rounds(step) }</span></li> }
            </ol>
        </div>
    }
}
