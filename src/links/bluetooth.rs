//! A Myo over Web Bluetooth. Workers have no such interface, so the page holds this link.

use firmware_proto::myo;
use gloo::events::EventListener;
use js_sys::{Array, DataView, Uint8Array};
use myosyn_devices::{LinkFault, Report};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::EventTarget;

use super::{Api, Reporter, Transport, bytes_in, member, registry, to_js};

#[wasm_bindgen]
extern "C" {
    type Bluetooth;
    #[wasm_bindgen(method, catch, js_name = requestDevice)]
    async fn request_device(this: &Bluetooth, options: &JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getDevices)]
    async fn devices(this: &Bluetooth) -> Result<JsValue, JsValue>;

    #[derive(Clone, PartialEq)]
    pub type Armband;
    #[wasm_bindgen(method, getter)]
    fn gatt(this: &Armband) -> Gatt;

    /// A server, a service or a characteristic.
    #[derive(Clone)]
    pub type Gatt;
    #[wasm_bindgen(method, catch)]
    async fn connect(this: &Gatt) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn disconnect(this: &Gatt) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = getPrimaryService)]
    async fn service(this: &Gatt, uuid: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getCharacteristic)]
    async fn characteristic(this: &Gatt, uuid: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = startNotifications)]
    async fn subscribe(this: &Gatt) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = writeValueWithResponse)]
    async fn write(this: &Gatt, bytes: &Uint8Array) -> Result<JsValue, JsValue>;
}

/// The command characteristic, and the listeners on the others.
type Subscription = (Gatt, Vec<EventListener>);

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Choice {
    filters: [Filter; 1],
    optional_services: [&'static str; 1],
}

#[derive(Serialize)]
struct Filter {
    services: [&'static str; 1],
}

impl Armband {
    /// Shows the browser's chooser.
    pub async fn ask() -> Result<Self, JsValue> {
        let bluetooth: Bluetooth = registry(Api::Bluetooth).ok_or(JsValue::UNDEFINED)?;
        let options = to_js(&Choice {
            filters: [Filter {
                services: [myo::CONTROL_SERVICE],
            }],
            optional_services: [myo::EMG_SERVICE],
        });
        Ok(bluetooth.request_device(&options).await?.unchecked_into())
    }

    /// Those granted on an earlier visit, in the browsers that remember them.
    pub async fn granted() -> Vec<Self> {
        let remembers = |api: &Bluetooth| member(api, "getDevices").is_function();
        let Some(bluetooth) = registry(Api::Bluetooth).filter(remembers) else {
            return Vec::new();
        };
        let listed: Array = bluetooth
            .devices()
            .await
            .and_then(JsCast::dyn_into)
            .unwrap_or_default();
        listed.iter().map(JsCast::unchecked_into).collect()
    }

    async fn subscribe(&self, reporter: Reporter) -> Result<Subscription, JsValue> {
        let server: Gatt = self.gatt().connect().await?.unchecked_into();
        let control: Gatt = server.service(myo::CONTROL_SERVICE).await?.unchecked_into();
        let command = control.characteristic(myo::COMMAND_CHARACTERISTIC).await?;
        let emg: Gatt = server.service(myo::EMG_SERVICE).await?.unchecked_into();
        let mut listeners = Vec::new();
        for (index, uuid) in (0..).zip(myo::EMG_CHARACTERISTICS) {
            let characteristic: Gatt = emg.characteristic(uuid).await?.unchecked_into();
            let (source, reporter) = (characteristic.clone(), reporter.clone());
            let target: &EventTarget = characteristic.unchecked_ref();
            listeners.push(EventListener::new(
                target,
                "characteristicvaluechanged",
                move |_| {
                    let value = member(&source, "value").dyn_into::<DataView>();
                    if let Ok(Ok(value)) = value.map(|value| <[u8; 16]>::try_from(bytes_in(&value)))
                    {
                        reporter.send(Report::Bytes([&[index], &value[..]].concat()));
                    }
                },
            ));
            characteristic.subscribe().await?;
        }
        let device: &EventTarget = self.unchecked_ref();
        listeners.push(EventListener::once(
            device,
            "gattserverdisconnected",
            move |_| reporter.lose(),
        ));
        Ok((command.unchecked_into(), listeners))
    }
}

impl Transport for Armband {
    type Open = Subscription;

    async fn open(&self, _: u32, reporter: Reporter) -> Result<Subscription, LinkFault> {
        self.subscribe(reporter).await.map_err(|_| {
            _ = self.gatt().disconnect();
            LinkFault::Refused
        })
    }

    /// GATT allows one operation at a time, so this waits.
    async fn write(&self, (command, _): &Subscription, bytes: &[u8]) {
        _ = command.write(&bytes.into()).await;
    }

    async fn close(&self, _: Subscription) {
        _ = self.gatt().disconnect();
    }

    fn permission(&self) -> Option<&JsValue> {
        Some(self)
    }
}
