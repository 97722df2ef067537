//! WebUSB: the bulk pair of a vendor interface.

use js_sys::{Array, DataView, Promise, Uint8Array};
use myosyn_devices::{LinkFault, Report};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::{Reporter, Transport, bytes_in, leave_to_finish, member, to_js};

pub const VENDOR_CLASS: u8 = 0xFF;
/// TinyUSB sends nothing until it has had this request.
const CONNECT_REQUEST: u8 = 0x22;
/// Each transfer asks for one packet, since a longer one would wait for more. Several are kept under
/// way, or the device would wait for the page.
const TRANSFER_COUNT: usize = 16;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type UsbDevice;
    #[wasm_bindgen(method, catch, js_name = open)]
    async fn open_device(this: &UsbDevice) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = close)]
    async fn close_device(this: &UsbDevice) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = selectConfiguration)]
    async fn select_configuration(this: &UsbDevice, value: u8) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = claimInterface)]
    async fn claim(this: &UsbDevice, interface: u8) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = controlTransferOut)]
    async fn control(this: &UsbDevice, setup: &JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = transferIn)]
    fn transfer_in(this: &UsbDevice, endpoint: u8, length: u32) -> Result<Promise, JsValue>;
    #[wasm_bindgen(method, catch, js_name = transferOut)]
    fn transfer_out(this: &UsbDevice, endpoint: u8, bytes: &Uint8Array)
    -> Result<Promise, JsValue>;
}

#[derive(Clone, Copy)]
pub struct BulkPair {
    interface: u8,
    inward: u8,
    outward: u8,
    packet_bytes: u32,
}

fn list(object: &JsValue, name: &str) -> Array {
    member(object, name).dyn_into().unwrap_or_default()
}

fn number(object: &JsValue, name: &str) -> Option<u32> {
    member(object, name).as_f64().map(|number| number as u32)
}

fn bulk_pair(interface: JsValue) -> Option<BulkPair> {
    let setting = list(&interface, "alternates").get(0);
    number(&setting, "interfaceClass").filter(|&class| class == u32::from(VENDOR_CLASS))?;
    let endpoint = |direction: &str| {
        let suits = |each: &JsValue| {
            member(each, "type") == "bulk" && member(each, "direction") == direction
        };
        list(&setting, "endpoints").iter().find(suits)
    };
    let (inward, outward) = (endpoint("in")?, endpoint("out")?);
    Some(BulkPair {
        interface: number(&interface, "interfaceNumber")? as u8,
        inward: number(&inward, "endpointNumber")? as u8,
        outward: number(&outward, "endpointNumber")? as u8,
        packet_bytes: number(&inward, "packetSize")?,
    })
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ControlSetup {
    request_type: &'static str,
    recipient: &'static str,
    request: u8,
    value: u8,
    index: u8,
}

impl UsbDevice {
    async fn claim_pair(&self) -> Result<BulkPair, LinkFault> {
        let refused = |_| LinkFault::Refused;
        self.open_device().await.map_err(refused)?;
        if !member(self, "configuration").is_object() {
            self.select_configuration(1).await.map_err(refused)?;
        }
        let interfaces = list(&member(self, "configuration"), "interfaces");
        let pair = interfaces
            .iter()
            .find_map(bulk_pair)
            .ok_or(LinkFault::NoInterface)?;
        self.claim(pair.interface).await.map_err(refused)?;
        self.announce(pair, true).await;
        Ok(pair)
    }

    /// Other USB stacks refuse this request, and work without it.
    async fn announce(&self, pair: BulkPair, connected: bool) {
        let setup = to_js(&ControlSetup {
            request_type: "class",
            recipient: "interface",
            request: CONNECT_REQUEST,
            value: connected.into(),
            index: pair.interface,
        });
        _ = self.control(&setup).await;
    }

    async fn read_all(self, pair: BulkPair, reporter: Reporter) {
        let start = || {
            self.transfer_in(pair.inward, pair.packet_bytes)
                .map(wasm_bindgen_futures::JsFuture::from)
        };
        let mut transfers: std::collections::VecDeque<_> =
            (0..TRANSFER_COUNT).map(|_| start()).collect();
        while reporter.is_current()
            && let Some(Ok(transfer)) = transfers.pop_front()
            && let Ok(result) = transfer.await
            && member(&result, "status") == "ok"
        {
            transfers.push_back(start());
            if let Ok(data) = member(&result, "data").dyn_into::<DataView>() {
                reporter.send(Report::Bytes(bytes_in(&data)));
            }
        }
        reporter.lose();
    }
}

impl Transport for UsbDevice {
    type Open = BulkPair;

    async fn open(&self, _: u32, reporter: Reporter) -> Result<BulkPair, LinkFault> {
        let pair = self.claim_pair().await;
        match pair {
            Ok(pair) => spawn_local(self.clone().read_all(pair, reporter)),
            Err(_) => _ = self.close_device().await,
        }
        pair
    }

    async fn write(&self, pair: &BulkPair, bytes: &[u8]) {
        leave_to_finish(self.transfer_out(pair.outward, &bytes.into()));
    }

    async fn close(&self, pair: BulkPair) {
        self.announce(pair, false).await;
        _ = self.close_device().await;
    }

    fn permission(&self) -> Option<&JsValue> {
        Some(self)
    }
}
