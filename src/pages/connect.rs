//! Connect: choose a source, and see that it works.

use myosyn_hand::Object;
use myosyn_signal::Assessment;
use myosyn_simulator::Preset;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::{
    Page,
    devices::{AddDevice, device_list, hands},
};
use crate::{
    app::{App, AppProps},
    components::{
        Hand, PlaybackBar, Pose, drop_zone, posture_buttons, preview_button, tape_buttons, warnings,
    },
    plot::{self, Plot},
    state::{Action, Check, Connection, JobKind, Origin},
};

const PRESETS: [(Preset, &str, &str); 3] = [
    (
        Preset::Grids,
        "Three grids",
        "192 channels: dense enough to find motor units",
    ),
    (Preset::Armband, "Armband", "8 channels round the forearm"),
    (
        Preset::TwoElectrodes,
        "Two electrodes",
        "As in most prostheses today",
    ),
];

#[component]
pub fn Connect(AppProps { app }: &AppProps) -> Html {
    let preset = |(preset, name, detail): (Preset, &'static str, &'static str)| {
        html! {
            <button class="option" onclick={app.on(Action::ConnectForearm(preset))}>
                { name }<span class="muted small">{ detail }</span>
            </button>
        }
    };
    html! {
        <>
            if let Some(connection) = &app.connection {
                { headline(app, connection) }
            } else if app.devices.devices.is_empty() {
                { welcome(app) }
            } else {
                <h1>{ "Your devices" }</h1>
            }
            { device_list(app) }
            { app.connection.as_ref().map(|connection| signals(app, connection)) }
            { hands(app) }
            <div class="columns three">
                <AddDevice app={app.clone()} />
                <section class="card"><h2>{ "Use a virtual forearm" }</h2>{ for PRESETS.map(preset) }</section>
                <section class="card"><h2>{ "Play a recording" }</h2>{ drop_zone(app) }</section>
            </div>
        </>
    }
}

fn welcome(app: &App) -> Html {
    html! {
        <section class="columns hero">
            <div class="stack">
                <h1>{ "Move a hand with the signals in a forearm" }</h1>
                <p class="lead muted">
                    { "Myosyn listens to the motor neurons behind each movement and turns them into natural control of a soft prosthetic hand. It all runs here, in your browser." }
                </p>
                <div class="row">
                    <button class="primary large" onclick={app.on(Action::Demonstrate)}>{ "Try it now" }</button>
                    <span class="muted small">{ "On a simulated forearm. No hardware needed." }</span>
                </div>
            </div>
            <Hand feed={app.feed.clone()} pose={Pose::Shown([0.45, 0.45], "")} object={Object::Ball} />
        </section>
    }
}

fn headline(app: &App, connection: &Connection) -> Html {
    if connection.montage.is_none() {
        return html! { <h1>{ "Connecting…" }</h1> };
    }
    let quality = &connection.quality;
    let mut problems = quality
        .as_ref()
        .map(|each| each.warnings())
        .unwrap_or_default();
    if let Origin::File(_, summary) = &connection.origin {
        problems.extend_from_slice(&summary.warnings);
    }
    let state = match quality {
        _ if app.devices.signal_lost => {
            "No signal is coming. It goes on by itself when the device is back.".into()
        }
        Some(quality) => verdict(quality),
        None => "Checking the channels…".into(),
    };
    html! {
        <>
            <div class="row apart">
                <div>
                    <h1>{ connection.origin.name() }</h1>
                    <p class="muted">{ state }</p>
                </div>
                <div class="row">
                    if let Origin::File(file, _) = &connection.origin { { preview_button(app, file, JobKind::Opening) } }
                    { next_step(app, &connection.origin) }
                </div>
            </div>
            { warnings(problems) }
        </>
    }
}

fn signals(app: &App, connection: &Connection) -> Html {
    let Some(montage) = &connection.montage else {
        return Html::default();
    };
    let (feed, quality) = (&app.feed, &connection.quality);
    html! {
        <div class="columns">
            <section class="card">
                <h2>{ "Signals" }</h2>
                <Plot label="Live traces" height_px=340 feed={feed.clone()}
                    drawing={plot::traces(feed, montage, &connection.watched)} />
                { tape_buttons(app) }
                { details(app, connection, montage.channels.len(), montage.sample_rate_hz) }
            </section>
            <section class="card">
                <h2>{ "Electrodes" }</h2>
                <Plot label="The level at each electrode" height_px=240 feed={feed.clone()}
                    drawing={plot::heat_map(feed, montage, quality.clone())} />
                if app.has_forearm() { { posture_buttons(app) } }
                <PlaybackBar app={app.clone()} />
            </section>
        </div>
    }
}

fn verdict(quality: &Assessment) -> String {
    let count = quality.channels.len();
    match quality.usable_count() {
        1 if count == 1 => "The channel looks good.".into(),
        2 if count == 2 => "Both channels look good.".into(),
        usable if usable == count => format!("All {count} channels look good."),
        usable => format!("{usable} of {count} channels look good."),
    }
}

fn next_step(app: &App, origin: &Origin) -> Html {
    match origin {
        _ if app.active_calibration().is_some() && app.training.check == Some(Check::Due) => {
            Page::Train.link("Next: check your calibration")
        }
        _ if app.active_calibration().is_some() => Page::Control.link("Control the hand"),
        Origin::File(file, summary) if !summary.labelled => {
            let onclick = app.on(Action::Open(file.clone(), JobKind::Analysing));
            html! { <button class="primary" {onclick}>{ "Analyse this recording" }</button> }
        }
        _ => Page::Calibrate.link("Next: calibrate"),
    }
}

fn details(app: &App, connection: &Connection, channel_count: usize, rate_hz: f64) -> Html {
    let onchange = app.act.reform(|event: Event| {
        Action::Watch(
            event
                .target_unchecked_into::<HtmlSelectElement>()
                .value()
                .parse()
                .ok(),
        )
    });
    let range = |first: usize| {
        let words = format!("{} to {}", first + 1, channel_count.min(first + 8));
        html! { <option value={first.to_string()} selected=false>{ words }</option> }
    };
    let hum = match connection
        .quality
        .as_ref()
        .and_then(|each| each.conditioning.mains_hz)
    {
        Some(mains_hz) => format!("{mains_hz} Hz mains hum is filtered out."),
        None => "No mains hum was found.".into(),
    };
    html! {
        <details>
            <summary>{ "Details" }</summary>
            <p>{ format!("{channel_count} channels at {rate_hz} Hz. {hum}") }</p>
            if let Some(load) = &connection.load {
                <p data-pace={load.pace.to_string()} data-busy={load.busy_share.to_string()} data-packets-ms={format!("{:.2?}", load.packets_ms)}>
                    { format!("Running at {:.2} × real time, on {:.0}% of one core.", load.pace, 100.0 * load.busy_share) }
                </p>
            }
            <label class="row">
                { "Channels shown" }
                <select {onchange}>
                    <option selected=true>{ "A spread" }</option>
                    { for (0..channel_count).step_by(8).map(range) }
                </select>
            </label>
        </details>
    }
}
