//! The devices on Connect: those that are there, and the ways to add one.

use gloo::utils::window;
use myosyn_app::{
    Action,
    devices::{Api, DeviceAction},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::device_card::DeviceCard;
use crate::{
    app::{App, use_app},
    components::{Button, Hand, Pose, RealHand},
    links::is_available,
};

const WAYS: [(Api, &str, &str); 3] = [
    (
        Api::Serial,
        "Cable or dongle",
        "Myo, Cyton, Arduino, EMaGer, SoftHand, Ability Hand",
    ),
    (Api::Bluetooth, "Bluetooth", "A Myo without its dongle"),
    (Api::Usb, "WebUSB", "A device that speaks Myosyn's protocol"),
];

pub fn device_list(app: &App) -> Html {
    let devices = &app.devices.devices;
    html! {
        if !devices.is_empty() {
            <div class="columns devices">
                for device in devices { <DeviceCard key={device.id.0} device={device.clone()} /> }
            </div>
            <p class="muted small">
                { "None of Myosyn's drivers has been tried on real hardware yet, only on emulators and recorded bytes. Check that a device behaves as you expect before you rely on it." }
            </p>
        }
    }
}

/// A real hand beside the virtual one.
pub fn hands(app: &App) -> Html {
    html! {
        if let Some(hand) = app.devices.hand.as_ref().filter(|hand| hand.present) {
            <section class="card">
                <div class="columns three">
                    <div class="stack"><h2>{ "Virtual hand" }</h2><Hand feed={app.feed.clone()} pose={Pose::Live} /></div>
                    <div class="stack"><h2>{ format!("{}, as it reports", hand.name) }</h2><Hand feed={app.feed.clone()} pose={Pose::Real} /></div>
                    <div class="stack"><RealHand /></div>
                </div>
            </section>
        }
    }
}

/// Why some ways cannot be used here, if any cannot.
fn lack() -> Option<&'static str> {
    if !window().is_secure_context() {
        Some(
            "Browsers allow devices only on https or localhost addresses: open Myosyn from one. Everything else works here.",
        )
    } else if !is_available(Api::Serial) {
        Some(
            "This browser cannot reach devices by cable: use Chrome or Edge on a computer. Everything else works here.",
        )
    } else if !is_available(Api::Usb) {
        Some(
            "This browser has no WebUSB or Bluetooth for pages: use a cable or dongle, or Chrome or Edge.",
        )
    } else if !is_available(Api::Bluetooth) {
        Some(
            "Bluetooth is off in this browser: use the Myo's dongle, or on Linux enable chrome://flags/#enable-web-bluetooth.",
        )
    } else {
        None
    }
}

#[component]
pub fn AddDevice() -> Html {
    let app = &use_app();
    let address_field = use_node_ref();
    let field = address_field.clone();
    let onsubmit = app.on_some(move |event: SubmitEvent| {
        event.prevent_default();
        Some(DeviceAction::AddBridge(field.cast::<HtmlInputElement>()?.value()).into())
    });
    let way = |(api, name, detail): (Api, &'static str, &'static str)| {
        html! {
            <Button class="option" disabled={!is_available(api)} action={Action::Device(DeviceAction::Add(api))}>
                { name }<span class="muted small">{ detail }</span>
            </Button>
        }
    };
    html! {
        <section class="card">
            <h2>{ "Add an armband or a hand" }</h2>
            { for WAYS.map(way) }
            if let Some(words) = lack() { <p class="muted small">{ words }</p> }
            <details>
                <summary>{ "High-density amplifier or LSL stream" }</summary>
                <p class="muted small">
                    { "A Quattrocento, Sessantaquattro or Muovi needs a bridge on this computer. Run " }
                    <code>{ "myosyn serve --amplifier …" }</code>
                    { ", or for Lab Streaming Layer " }<code>{ "myosyn serve --lsl-source …" }</code>
                    { ", and open the address that it prints, or paste it here." }
                </p>
                <form class="row" {onsubmit}>
                    <input ref={address_field} aria-label="The bridge's address" type="text" required=true />
                    <button>{ "Connect the bridge" }</button>
                </form>
            </details>
        </section>
    }
}
