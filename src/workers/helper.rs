//! A worker's own workers, which the page starts and stops for it.
//!
//! With a debugger attached, Firefox can block for ever in a worker that starts one itself. Only
//! the starting goes through the page: the two workers then talk over a channel of their own.

use std::{cell::Cell, marker::PhantomData};

use gloo::events::EventListener;
use js_sys::Array;
use myosyn_app::Blob;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent, MessagePort};

use super::{Role, port::Port};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn tell_page(message: &Array, transferred: &Array);
}

thread_local! {
    static LAST_ID: Cell<u32> = const { Cell::new(0) };
}

/// What a worker asks of the page, about the helper with this id.
pub(super) enum HelperRequest {
    /// With the helper's role, and its end of the channel.
    Start(u32, String, MessagePort),
    Stop(u32),
}

impl HelperRequest {
    /// `None` for any other message of a worker's.
    pub(super) fn of(message: &MessageEvent) -> Option<Self> {
        let parts: Array = message.data().dyn_into().ok()?;
        let id = parts.get(0).as_f64()? as u32;
        Some(match parts.get(1).as_string() {
            Some(role) => Self::Start(id, role, message.ports().get(0).unchecked_into()),
            None => Self::Stop(id),
        })
    }

    fn send(self) {
        match self {
            Self::Start(id, role, port) => {
                tell_page(&Array::of2(&id.into(), &role.into()), &Array::of1(&port));
            }
            Self::Stop(id) => tell_page(&Array::of1(&id.into()), &Array::new()),
        }
    }
}

/// Stops when it is dropped. If it dies or cannot be started, the page gives up the worker that
/// started it.
pub(super) struct Helper<R> {
    id: u32,
    port: Port,
    _replies: EventListener,
    role: PhantomData<R>,
}

impl<R: Role> Helper<R> {
    pub(super) fn start(on_reply: impl FnMut(R::Reply, Vec<Blob>) + 'static) -> Self {
        let channel = MessageChannel::new().expect_throw("a worker can make a channel");
        let (id, port) = (LAST_ID.get() + 1, Port::new(channel.port1()));
        LAST_ID.set(id);
        HelperRequest::Start(id, R::NAME.into(), channel.port2()).send();
        Self {
            id,
            _replies: port.listen(on_reply),
            port,
            role: PhantomData,
        }
    }

    pub(super) fn send(&self, request: &R::Request, blobs: &[Blob]) {
        self.port.send(request, blobs);
    }
}

impl<R> Drop for Helper<R> {
    fn drop(&mut self) {
        HelperRequest::Stop(self.id).send();
    }
}
