//! Serial ports and USB devices: the page asks for them, and the live worker finds them granted.

use js_sys::Array;
use myosyn_devices::{Link, Report};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Api, Orders, member, registry, serial::SerialPort, to_js, usb};

#[wasm_bindgen]
extern "C" {
    type Registry;
    #[wasm_bindgen(method, catch, js_name = requestPort)]
    async fn request_port(this: &Registry) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = requestDevice)]
    async fn request_device(this: &Registry, options: &JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getPorts)]
    async fn ports(this: &Registry) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getDevices)]
    async fn devices(this: &Registry) -> Result<JsValue, JsValue>;
}

#[derive(Serialize)]
struct Choice {
    filters: [Filter; 1],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Filter {
    class_code: u8,
}

/// Shows the browser's chooser for a serial port or a USB device.
pub async fn ask(api: Api) -> Result<(), JsValue> {
    let registry: Registry = registry(api).ok_or(JsValue::UNDEFINED)?;
    if api == Api::Serial {
        return registry.request_port().await.map(drop);
    }
    let options = to_js(&Choice {
        filters: [Filter {
            class_code: usb::VENDOR_CLASS,
        }],
    });
    registry.request_device(&options).await.map(drop)
}

/// A port or device that is granted and plugged in. The browser gives one object for each.
#[derive(Clone, PartialEq)]
pub struct Granted(Api, JsValue);

impl Granted {
    pub async fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for api in [Api::Serial, Api::Usb] {
            let listed = match registry::<Registry>(api) {
                Some(registry) if api == Api::Serial => registry.ports().await,
                Some(registry) => registry.devices().await,
                None => continue,
            };
            let listed: Array = listed.and_then(JsCast::dyn_into).unwrap_or_default();
            // A wireless serial port stays listed while it is out of reach.
            let present = listed
                .iter()
                .filter(|each| member(each, "connected") != false);
            all.extend(present.map(|each| Self(api, each)));
        }
        all
    }

    pub fn start(&self, report: impl Fn(Report) + 'static) -> (Link, Orders) {
        if self.0 == Api::Serial {
            let port: SerialPort = self.1.clone().unchecked_into();
            return (port.link(), Orders::start(port, report));
        }
        let device: usb::UsbDevice = self.1.clone().unchecked_into();
        (Link::Usb, Orders::start(device, report))
    }
}
