//! A game or a test under way.

use yew::prelude::*;

use crate::{
    app::AppProps,
    components::{Cue, Hand, Pose, Workspace, audio_choice, figures},
    hooks::use_reading,
    pages::control::{HandOver, SignalState},
    scenes,
    state::Action,
};

#[component]
pub fn Running(AppProps { app }: &AppProps) -> Html {
    let status = use_reading(&app.feed, |history| history.latest()?.task.clone());
    let Some((round, status)) = app.training.round.as_ref().zip(status) else {
        return html! { <div class="row"><h1>{ "Starting…" }</h1><button onclick={app.on(Action::Stop)}>{ "Cancel" }</button></div> };
    };
    let kind = round.settings.kind;
    let number = status.trial_count.min(status.ended_count + 1);
    let counts = [
        Some((format!("{number} of {}", status.trial_count), "turn")),
        Some(
            status
                .score
                .map_or((status.success_count.to_string(), "done"), |score| {
                    (score.to_string(), "points")
                }),
        ),
        (!kind.is_game()).then(|| {
            (
                status
                    .time_left_s
                    .map_or("–".into(), |left_s| format!("{} s", left_s.ceil())),
                "left",
            )
        }),
    ];
    let is_steered = app.has_forearm() && !app.simulated_user;
    html! {
        <>
            <div class="row apart playing">
                <div>
                    <h1>{ kind.title() }</h1>
                    <Cue words={status.cue.clone()} audio={app.audio()} chimes=false />
                </div>
                { figures(counts.into_iter().flatten()) }
            </div>
            <SignalState app={app.clone()} />
            <HandOver app={app.clone()} />
            if let Some(picture) = scenes::picture(&status.scene) {
                <div class={classes!("stage", is_steered.then_some("steered"))}>
                    <div class="scene" role="img" aria-label={format!("{}: {}", kind.title(), status.cue)}>{ picture }</div>
                    if is_steered { <section class="card"><Workspace app={app.clone()} />{ steering_hint() }</section> }
                </div>
            } else {
                <div class="columns">
                    <section class="card"><Workspace app={app.clone()} />if is_steered { { steering_hint() } }</section>
                    <section class="card"><Hand feed={app.feed.clone()} pose={Pose::Live} /></section>
                </div>
            }
            <div class="row apart">
                <button onclick={app.on(Action::Stop)}>{ if kind.is_game() { "End the round" } else { "End the test" } }</button>
                { audio_choice(app) }
            </div>
        </>
    }
}

pub fn steering_hint() -> Html {
    html! { <p class="muted small">{ "Work the virtual forearm here: press in the square or use the arrow keys. Space relaxes." }</p> }
}
