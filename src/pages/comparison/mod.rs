//! Compare: two controllers, tried blind, as in Capsi-Morales et al. 2025.

mod findings;
mod setup;
mod survey;
mod violins;

use myosyn_control::{Map, Method};
use myosyn_training::comparison::{Comparison, Contender, Need};
use yew::prelude::*;

use super::{
    Page, prerequisite,
    train::{GoOn, simulated_user_options},
};
use crate::{
    app::{App, AppProps},
    components::{audio_choice, driver_choice, simulated_badge, warnings},
    hooks::use_focus,
    scenes,
    state::{Action, CompareAction},
};

const ORDINALS: [&str; 2] = ["First", "Second"];

fn on<E: 'static>(app: &App, action: CompareAction) -> Callback<E> {
    app.on(Action::Compare(action))
}

fn name(Contender { method, map }: Contender) -> String {
    let map = match map {
        _ if !method.uses_synergies() => return method.title().into(),
        Map::Paper => "the paper's K and R",
        _ => map.name(),
    };
    format!("{}, {map}", method.title())
}

fn explanation(Contender { method, map }: Contender) -> String {
    let signal = match method {
        _ if !method.uses_synergies() => return method.description().into(),
        Method::MotorNeuronSynergy => "Follows single nerve cells",
        _ => "Follows how hard the muscles work",
    };
    let mixing = match map {
        Map::Paper => "uses the formula of Capsi-Morales et al. 2025",
        _ => "finds the mix of your postures that fits best",
    };
    format!("{signal}, and {mixing}.")
}

#[component]
pub fn Compare(AppProps { app }: &AppProps) -> Html {
    if app.is_playing() {
        return html! {
            <section class="card narrow">
                <h1>{ "A game or a test is under way" }</h1>
                <div class="row">{ Page::Train.link("Go back to it") }</div>
            </section>
        };
    }
    let Some((entry, comparison)) = app.open_comparison() else {
        return html! { <setup::Setup app={app.clone()} /> };
    };
    match comparison.need() {
        Some(Need::Test(index)) => {
            prerequisite::calibration(app).unwrap_or_else(|| before_test(app, comparison, index))
        }
        Some(Need::Survey(index)) => html! {
            <section class="card comparing">
                { stages(comparison, 2 * index + 1) }
                <Title words={format!("How was the {} controller?", ORDINALS[index].to_lowercase())} />
                { survey::survey(app) }
            </section>
        },
        None => findings::findings(app, entry, comparison),
    }
}

pub fn invitation(app: &App) -> Html {
    let unfinished = app
        .comparisons()
        .next()
        .filter(|(_, latest)| latest.need().is_some());
    html! {
        <section class="card">
            <div class="row apart">
                <div>
                    <h2>{ "Which controller suits you?" }</h2>
                    <p class="muted small">{ "Try two without knowing which is which, and see them side by side." }</p>
                </div>
                <div class="row">
                    if let Some((entry, _)) = unfinished {
                        <button onclick={on(app, CompareAction::Open(Some(entry.id.clone())))}>{ "Go on comparing" }</button>
                    }
                    <button onclick={on(app, CompareAction::Open(None))}>{ "Compare two controllers" }</button>
                </div>
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct TitleProps {
    words: AttrValue,
}

/// Takes the focus, since the button that led here has gone.
#[component]
fn Title(TitleProps { words }: &TitleProps) -> Html {
    let node = use_node_ref();
    use_focus(node.clone());
    html! { <h1 ref={node} tabindex="-1">{ words }</h1> }
}

fn stages(comparison: &Comparison, current: usize) -> Html {
    let names = [
        "First test",
        "Questions",
        "Second test",
        "Questions",
        "Result",
    ];
    html! {
        <div class="row apart">
            <ol class="stages" aria-label="Stages">
                for (index, name) in names.into_iter().enumerate() {
                    <li aria-current={(index == current).then_some("step")}>{ name }</li>
                }
            </ol>
            { simulated_badge(comparison.simulated) }
        </div>
    }
}

fn before_test(app: &App, comparison: &Comparison, index: usize) -> Html {
    let (guide, obstacle) = (
        scenes::guide(myosyn_training::Kind::Targets),
        app.obstacle_to(comparison),
    );
    let interruption = (app.comparing.was_interrupted)
        .then_some("the test ended early; take it again from the start, so that both controllers meet all the targets");
    html! {
        <section key={format!("test {index}")} class="card comparing">
            { stages(comparison, 2 * index) }
            <div class="columns">
                <div class="stack">
                    <Title words={format!("The {} controller", ORDINALS[index].to_lowercase())} />
                    { warnings(obstacle.or(interruption)) }
                    <ol class="how">for step in guide.steps { <li>{ *step }</li> }</ol>
                    if index > 0 { <p class="muted">{ "Rest your arm first, so that tiredness does not count against this one." }</p> }
                    <GoOn app={app.clone()} words="Start the test" disabled={obstacle.is_some()} takes_focus=false />
                </div>
                <div class="stack">
                    <div class="cover" aria-hidden="true">{ (guide.cover)() }</div>
                    { audio_choice(app) }
                    if app.has_forearm() { { driver_choice(app) }{ simulated_user_options(app) } }
                </div>
            </div>
            <div class="row"><button onclick={on(app, CompareAction::Open(None))}>{ "All comparisons" }</button></div>
        </section>
    }
}
