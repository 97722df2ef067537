//! Calibrate: from a guided protocol, or from a labelled recording.

use std::collections::BTreeSet;

use myosyn_control::{PAPER_POSTURES, PaperPosture};
use myosyn_session::{Exercise, Guide, Protocol};
use yew::prelude::*;

use super::{calibration_card::calibration_card, guided::GuidedView, prerequisite};
use crate::{
    app::{App, AppProps},
    components::{choice, driver_choice, file_button},
    state::{Action, JobKind, Origin},
};

#[component]
pub fn Calibrate(AppProps { app }: &AppProps) -> Html {
    let card = (app.calibration.as_ref()).map(|calibration| calibration_card(app, calibration));
    let work = match (&app.guided, app.origin()) {
        _ if app.demonstration().is_some() => {
            return prerequisite::calibration(app).unwrap_or_default();
        }
        (Some(guided), _) if guided.used => html! { <GuidedView app={app.clone()} /> },
        (Some(_), _) => return html! { <GuidedView app={app.clone()} /> },
        (None, Some(Origin::File(file, summary))) => {
            let start = Action::Open(file.clone(), JobKind::Calibrating);
            from_recording(app, summary.labelled.then_some(start))
        }
        _ => prerequisite::signal(app).unwrap_or_else(|| html! { <Setup app={app.clone()} /> }),
    };
    html! { <>{ card }{ work }</> }
}

fn from_recording(app: &App, start: Option<Action>) -> Html {
    let class = app.active_calibration().is_none().then_some("primary");
    html! {
        <section class="card narrow">
            <h1>{ "Calibrate from the recording" }</h1>
            <p class="muted">
                if start.is_some() {
                    { "Its labels say which motion was made when, and Myosyn learns each of them. Afterwards, play any recording from the same electrodes to move the hand." }
                } else {
                    { "This recording has no motion labels to learn from. Open one with a restimulus label for every sample, or a calibration saved earlier." }
                }
            </p>
            <div class="row">
                if let Some(start) = start {
                    <button {class} onclick={app.on(start)}>{ "Calibrate from this recording" }</button>
                }
                { file_button(app, "Open another file") }
            </div>
        </section>
    }
}

#[component]
fn Setup(AppProps { app }: &AppProps) -> Html {
    let protocol = use_state(|| Protocol::Short);
    let chosen = use_state(|| {
        let channel_count = app.montage().map_or(0, |montage| montage.channels.len());
        BTreeSet::from_iter(Guide::usual_labels(channel_count).iter().copied())
    });
    let labels: Vec<u16> = chosen.iter().copied().collect();
    let duration_s: f32 = protocol
        .exercises(&labels)
        .iter()
        .map(Exercise::duration_s)
        .sum();
    let tick = |PaperPosture { label, name, .. }| {
        let (chosen, checked) = (chosen.clone(), labels.contains(&label));
        let onchange = move |_| chosen.set(&*chosen ^ &BTreeSet::from([label]));
        html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{ name }</label> }
    };
    let protocols = [
        (Protocol::Short, "Short", true),
        (Protocol::Full, "Full, as in the paper", true),
    ];
    let set_protocol = protocol.setter();
    html! {
        <section class="card narrow">
            <h1>{ if app.calibration.is_some() { "Calibrate again" } else { "Calibrate" } }</h1>
            <p class="muted">
                { "Squeeze once as hard as you can. Then copy each posture that the hand shows, gently, keeping your effort on the line." }
            </p>
            { choice("Protocol", protocols, *protocol, Callback::from(move |protocol| set_protocol.set(protocol))) }
            if app.has_forearm() { { driver_choice(app) } }
            <details><summary>{ format!("Postures: {}", labels.len()) }</summary>{ for PAPER_POSTURES.map(tick) }</details>
            <div class="row">
                <button class="primary" disabled={labels.is_empty()}
                    onclick={app.on(Action::Guide(*protocol, labels.clone()))}>{ "Start calibrating" }</button>
                { file_button(app, "Open a saved one") }
                <span class="muted small">{ format!("About {} min", (duration_s / 30.0).round().max(1.0) / 2.0) }</span>
            </div>
        </section>
    }
}
