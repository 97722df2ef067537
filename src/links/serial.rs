//! Web Serial.

use std::{cell::RefCell, rc::Rc};

use js_sys::{Promise, Uint8Array};
use myosyn_devices::{Link, LinkFault, Report};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::{Reporter, Transport, leave_to_finish, member, to_js};

/// The default of 255 bytes loses data.
const BUFFER_BYTES: u32 = 1 << 18;
/// These end a port's stream and leave the port usable. The wrong baud rate causes many.
const PASSING_ERRORS: [&str; 4] = [
    "BufferOverrunError",
    "BreakError",
    "FramingError",
    "ParityError",
];

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type SerialPort;
    #[wasm_bindgen(method, js_name = getInfo)]
    fn info(this: &SerialPort) -> JsValue;
    #[wasm_bindgen(method, catch, js_name = open)]
    async fn open_port(this: &SerialPort, options: &JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = close)]
    async fn close_port(this: &SerialPort) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn readable(this: &SerialPort) -> Option<Stream>;
    #[wasm_bindgen(method, getter)]
    fn writable(this: &SerialPort) -> Option<Stream>;

    type Stream;
    #[wasm_bindgen(method, catch, js_name = getReader)]
    fn reader(this: &Stream) -> Result<Lock, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getWriter)]
    fn writer(this: &Stream) -> Result<Lock, JsValue>;

    /// A stream's reader or writer.
    #[derive(Clone)]
    type Lock;
    #[wasm_bindgen(method, catch)]
    async fn read(this: &Lock) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn write(this: &Lock, bytes: &Uint8Array) -> Result<Promise, JsValue>;
    #[wasm_bindgen(method, catch)]
    async fn cancel(this: &Lock) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    async fn abort(this: &Lock) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = releaseLock)]
    fn release(this: &Lock) -> Result<(), JsValue>;
}

pub struct Streams {
    reader: Rc<RefCell<Option<Lock>>>,
    writer: Lock,
}

impl SerialPort {
    pub fn link(&self) -> Link {
        let id = |name| member(&self.info(), name).as_f64().map(|id| id as u16);
        Link::Serial(id("usbVendorId").zip(id("usbProductId")).map(Into::into))
    }

    async fn read_all(self, current: Rc<RefCell<Option<Lock>>>, reporter: Reporter) {
        while reporter.is_current()
            && let Some(reader) = self.readable().and_then(|stream| stream.reader().ok())
        {
            current.replace(Some(reader.clone()));
            let passes = loop {
                match reader.read().await {
                    Ok(result) => match member(&result, "value").dyn_into::<Uint8Array>() {
                        Ok(bytes) => reporter.send(Report::Bytes(bytes.to_vec())),
                        Err(_) => break false,
                    },
                    Err(error) => {
                        break PASSING_ERRORS
                            .iter()
                            .any(|name| member(&error, "name") == *name);
                    }
                }
            };
            _ = reader.release();
            if !passes {
                break;
            }
            // Unreadable as it was, something was sent.
            reporter.send(Report::Bytes(Vec::new()));
        }
        reporter.lose();
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Options {
    baud_rate: u32,
    buffer_size: u32,
}

impl Transport for SerialPort {
    type Open = Streams;

    async fn open(&self, baud_rate: u32, reporter: Reporter) -> Result<Streams, LinkFault> {
        let options = to_js(&Options {
            baud_rate,
            buffer_size: BUFFER_BYTES,
        });
        let opened = self.open_port(&options).await.ok();
        let Some(writer) = opened.and_then(|_| self.writable()?.writer().ok()) else {
            // In case an earlier closing failed half way.
            _ = self.close_port().await;
            return Err(LinkFault::Refused);
        };
        let reader = Rc::default();
        spawn_local(self.clone().read_all(Rc::clone(&reader), reporter));
        Ok(Streams { reader, writer })
    }

    async fn write(&self, streams: &Streams, bytes: &[u8]) {
        leave_to_finish(streams.writer.write(&bytes.into()));
    }

    async fn close(&self, Streams { reader, writer }: Streams) {
        if let Some(reader) = reader.take() {
            _ = reader.cancel().await;
            _ = reader.release();
        }
        _ = writer.abort().await;
        _ = writer.release();
        _ = self.close_port().await;
    }

    fn permission(&self) -> Option<&JsValue> {
        Some(self)
    }
}
