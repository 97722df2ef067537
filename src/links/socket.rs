//! The WebSocket of `myosyn serve`'s bridge.

use futures::{StreamExt, channel::mpsc};
use gloo::events::EventListener;
use js_sys::Uint8Array;
use myosyn_devices::{LinkFault, Report};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{BinaryType, MessageEvent, WebSocket};

use super::{Reporter, Transport, member};

const TAKEN_OVER_CODE: f64 = 4000.0;

/// A bridge on this computer. No address can name another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bridge {
    port: u16,
    token: String,
}

impl Bridge {
    /// The bridge in any text that holds the `bridge=PORT-TOKEN` which the command prints.
    pub fn in_address(address: &str) -> Option<Self> {
        let (port, rest) = address.split_once("bridge=")?.1.split_once('-')?;
        let token: String = rest.chars().take_while(char::is_ascii_hexdigit).collect();
        let port = port.parse().ok().filter(|_| !token.is_empty())?;
        Some(Self { port, token })
    }
}

impl Transport for Bridge {
    type Open = (WebSocket, [EventListener; 2]);

    async fn open(&self, _: u32, reporter: Reporter) -> Result<Self::Open, LinkFault> {
        let address = format!("ws://127.0.0.1:{}/bridge?token={}", self.port, self.token);
        let socket = WebSocket::new(&address).map_err(|_| LinkFault::Refused)?;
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_port_and_a_token_are_taken_from_an_address() {
        let bridge =
            Bridge::in_address(" Myosyn is at http://127.0.0.1:8080/?bridge=4100-0af3#connect\n");
        assert_eq!(
            bridge,
            Some(Bridge {
                port: 4100,
                token: "0af3".into()
            })
        );
        for other in [
            "",
            "bridge=4100-",
            "bridge=99999-0a",
            "bridge=1@example.org:80-0a",
        ] {
            assert_eq!(Bridge::in_address(other), None);
        }
    }
}
