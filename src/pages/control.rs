//! Control: the hand, and what moves it.

use myosyn_control::{Calibration, Map, Method};
use myosyn_hand::Object;
use yew::prelude::*;

use super::{Page, prerequisite};
use crate::{
    app::{App, AppProps},
    components::{
        Hand, PlaybackBar, Pose, RealHand, Workspace, choice, driver_choice, posture_buttons,
        warnings,
    },
    plot::{self, Plot},
    state::{Action, JobKind},
};

const TURN_STEP_RAD: f32 = std::f32::consts::FRAC_PI_4;

pub fn method_choice(app: &App, calibration: &Calibration) -> Html {
    let methods = (Method::ALL.iter()).map(|&method| {
        (
            method,
            method.title(),
            calibration.synergies(method).is_some() && !app.is_playing(),
        )
    });
    let map = calibration.map();
    let on_choose = app.act.reform(move |method| Action::Control(method, map));
    choice("Control method", methods, calibration.method(), on_choose)
}

#[component]
pub fn Control(AppProps { app }: &AppProps) -> Html {
    let turn_rad = use_state(|| 0.0);
    let (None, Some(calibration)) = (prerequisite::calibration(app), app.active_calibration())
    else {
        return prerequisite::calibration(app).unwrap_or_default();
    };
    let objects = [
        (None, "Empty", true),
        (Some(Object::Ball), "Ball", true),
        (Some(Object::Bottle), "Bottle", true),
    ];
    let turn = |by_rad: f32| {
        let turn_rad = turn_rad.clone();
        move |_| turn_rad.set(*turn_rad + by_rad)
    };
    let method = calibration.method();
    let maps = [
        (Map::Unmixing, "Unmixing", true),
        (Map::Paper, "The paper's K and R", true),
    ];
    html! {
        <>
            <div class="row apart">
                <div>
                    <h1>{ "Control" }</h1>
                    if app.has_forearm() {
                        <p class="muted">{ "Press anywhere in the square, or use the arrow keys. Space relaxes." }</p>
                    }
                </div>
                <div class="row">{ method_choice(app, calibration) }{ Page::Train.link("Play and practise") }</div>
            </div>
            <div class="columns wide-left">
                <section class="card">
                    <Hand feed={app.feed.clone()} pose={Pose::Live} object={app.object} turn_rad={*turn_rad} />
                    <div class="row apart">
                        { choice("Object in the hand", objects, app.object, app.act.reform(Action::Hold)) }
                        <div class="row compact">
                            <button onclick={turn(-TURN_STEP_RAD)}>{ "Turn left" }</button>
                            <button onclick={turn(TURN_STEP_RAD)}>{ "Turn right" }</button>
                        </div>
                    </div>
                    <crate::components::GripFeedback app={app.clone()} />
                </section>
                <section class="card">
                    <Workspace app={app.clone()} />
                    if app.has_forearm() { { driver_choice(app) } }
                    <PlaybackBar app={app.clone()} />
                    <RealHand app={app.clone()} />
                </section>
            </div>
            { signals(app, calibration) }
            { warnings(calibration.warnings()) }
            <section class="card">
                if app.has_forearm() { <h2>{ "Make one posture" }</h2>{ posture_buttons(app) } }
                <details>
                    <summary>{ "How activity becomes motor commands" }</summary>
                    <p class="muted">
                        { "Unmixing finds the blend of your calibrated postures that best explains the signal. The map of Capsi-Morales et al. 2025 adds up synergy activations, and leaks where postures share synergies." }
                    </p>
                    { choice("Map", maps, calibration.map(), app.act.reform(move |map| Action::Control(method, map))) }
                </details>
            </section>
        </>
    }
}

fn signals(app: &App, calibration: &Calibration) -> Html {
    let (feed, method, unit_count) = (&app.feed, calibration.method(), calibration.unit_count());
    let rate_hz = app.montage().map_or(1.0, |montage| montage.sample_rate_hz);
    let synergy_count = calibration
        .synergies(method)
        .map_or(0, |each| each.weights.nrows());
    let has_raster = unit_count > 0 || app.jobs.contains_key(&JobKind::Calibrating);
    html! {
        <div class={has_raster.then_some("columns wide-left")}>
            if has_raster {
                <section class="card">
                    <h2>{ "Motor-unit discharges" }</h2>
                    if unit_count > 0 {
                        <Plot label="Discharge raster" height_px=260 feed={feed.clone()}
                            drawing={plot::discharges(feed, unit_count, rate_hz)} />
                    } else {
                        <p class="muted">{ "Myosyn is looking for motor units. Muscle synergies move the hand until it has them." }</p>
                    }
                </section>
            }
            <section class="card">
                <h2>{ method.title() }</h2>
                <Plot label="Synergy activations" height_px=260 feed={feed.clone()}
                    drawing={plot::activations(feed, synergy_count)} />
            </section>
        </div>
    }
}
