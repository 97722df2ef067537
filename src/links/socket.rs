//! The WebSocket of `myosyn serve`'s bridge.

use futures::{StreamExt, channel::mpsc};
use gloo::events::EventListener;
use js_sys::Uint8Array;
use myosyn_app::devices::Bridge;
use myosyn_devices::{LinkFault, Report};
use wasm_bindgen::JsCast;
use web_sys::{BinaryType, MessageEvent, WebSocket};

use super::{Reporter, Transport, member};

const TAKEN_OVER_CODE: f64 = 4000.0;

impl Transport for Bridge {
    type Open = (WebSocket, [EventListener; 2]);

    async fn open(&self, _: u32, reporter: Reporter) -> Result<Self::Open, LinkFault> {
        let socket = WebSocket::new(&self.socket_address()).map_err(|_| LinkFault::Refused)?;
        socket.set_binary_type(BinaryType::Arraybuffer);
        let (outcomes, mut outcome) = mpsc::unbounded();
        let _opening = ["open", "close"].map(|name| {
            let outcomes = outcomes.clone();
            EventListener::once(&socket, name, move |_| _ = outcomes.unbounded_send(name))
        });
        if outcome.next().await != Some("open") {
            return Err(LinkFault::Refused);
        }
        let on_close = reporter.clone();
        let listeners = [
            EventListener::new(&socket, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                reporter.send(Report::Bytes(Uint8Array::new(&data).to_vec()));
            }),
            EventListener::once(&socket, "close", move |event| {
                match member(event, "code").as_f64() {
                    Some(TAKEN_OVER_CODE) => on_close.send(Report::Failed(LinkFault::TakenOver)),
                    _ => on_close.lose(),
                }
            }),
        ];
        Ok((socket, listeners))
    }

    async fn write(&self, (socket, _): &Self::Open, bytes: &[u8]) {
        _ = socket.send_with_u8_array(bytes);
    }

    async fn close(&self, (socket, _): Self::Open) {
        _ = socket.close();
    }
}
