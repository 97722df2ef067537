//! One end of a channel. A message is a transferred postcard body and any number of blobs, which
//! cross threads without being copied and outlive the worker that made them.

use gloo::events::EventListener;
use js_sys::{Array, Function, Reflect, Uint8Array};
use myosyn_app::Blob;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, MessagePort};

use super::streaming::bytes_of;
use crate::blobs;

#[derive(Clone)]
pub struct Port(MessagePort);

impl Port {
    pub fn new(port: MessagePort) -> Self {
        Self(port)
    }

    pub fn send<T: Serialize>(&self, message: &T, blobs: &[Blob]) {
        let body = Uint8Array::from(&encode(message)[..]);
        let parts = Array::of1(&body);
        blobs
            .iter()
            .for_each(|blob| _ = parts.push(&blobs::resolve(blob)));
        (self.0)
            .post_message_with_transferable(&parts, &Array::of1(&body.buffer()))
            .expect_throw("bytes and blobs can be posted");
    }

    /// A function that sends this message each time it is called, without running any of the module.
    pub fn sender_of<T: Serialize>(&self, message: &T) -> Function {
        let parts = Array::of1(&Uint8Array::from(&encode(message)[..]));
        let post = Reflect::get(&self.0, &"postMessage".into()).unwrap_throw();
        post.unchecked_into::<Function>()
            .bind1(&self.0, &parts)
            .unchecked_into()
    }

    /// Calls `receive` with each message, for as long as the listener is kept.
    pub fn listen<T: DeserializeOwned>(
        &self,
        mut receive: impl FnMut(T, Vec<Blob>) + 'static,
    ) -> EventListener {
        self.0.start();
        EventListener::new(&self.0, "message", move |event| {
            let parts: Array = event
                .unchecked_ref::<MessageEvent>()
                .data()
                .unchecked_into();
            let body = parts.shift().unchecked_into::<Uint8Array>().to_vec();
            let message = postcard::from_bytes(&body).expect_throw("both ends are of one build");
            receive(
                message,
                parts
                    .iter()
                    .map(|part| blobs::hold(part.unchecked_into()))
                    .collect(),
            );
        })
    }
}

fn encode<T: Serialize>(value: &T) -> Vec<u8> {
    postcard::to_stdvec(value).expect_throw("every message has a postcard form")
}

/// The value that [`myosyn_app::worker::pack`] was given. For workers only.
pub fn unpack<T: DeserializeOwned>(blob: &Blob) -> Option<T> {
    postcard::from_bytes(&bytes_of(&blobs::resolve(blob))?).ok()
}
