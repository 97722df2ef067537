//! Starting a worker, and noticing when it dies.

use std::{
    cell::{Cell, OnceCell},
    marker::PhantomData,
    rc::Rc,
};

use gloo::events::EventListener;
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageChannel, Worker, WorkerOptions, WorkerType};

use super::{Role, port::Port};
use crate::browser::object;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["navigator", "locks"], js_name = request)]
    fn when_unlocked(name: &str, callback: &JsValue);
}

thread_local! {
    static GLUE: OnceCell<String> = const { OnceCell::new() };
}

pub fn remember_glue(address: String) {
    GLUE.with(|glue| _ = glue.set(address));
}

/// The address of the module's script, whose name the build chooses.
pub fn glue() -> Option<String> {
    GLUE.with(|glue| glue.get().cloned()).or_else(|| {
        let link = gloo::utils::document().query_selector("link[rel=modulepreload]");
        Reflect::get(link.ok()??.as_ref(), &"href".into())
            .ok()?
            .as_string()
    })
}

/// Called at most once, and never after the handle is dropped.
type Obituary = Rc<Cell<Option<Box<dyn FnOnce()>>>>;

/// A running worker. Dropping it stops the worker at once, whatever it is doing.
pub struct WorkerHandle<R> {
    worker: Worker,
    port: Port,
    obituary: Obituary,
    _listeners: [EventListener; 3],
    role: PhantomData<R>,
}

impl<R: Role> WorkerHandle<R> {
    /// Starts a worker; `None` where the browser refuses.
    pub fn start(
        on_reply: impl FnMut(R::Reply, Vec<Blob>) + 'static,
        on_death: impl FnOnce() + 'static,
    ) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(R::NAME);
        let worker = Worker::new_with_options("worker.js", &options).ok()?;
        let channel = MessageChannel::new().ok()?;
        let lock = format!("myosyn-{}", js_sys::Math::random());
        let greeting = object([
            ("glue", glue()?.into()),
            ("module", wasm_bindgen::module()),
            ("role", R::NAME.into()),
            ("lock", lock.as_str().into()),
        ]);
        (worker.post_message_with_transfer(&greeting, &Array::of1(&channel.port2()))).ok()?;

        let obituary: Obituary = Rc::new(Cell::new(Some(Box::new(on_death))));
        let announcer = || {
            let obituary = obituary.clone();
            move || obituary.take().into_iter().for_each(|announce| announce())
        };
        let (on_error, on_unlock) = (announcer(), announcer());
        let port = Port::new(channel.port1());
        let listeners = [
            port.listen(on_reply),
            EventListener::new(&worker, "error", move |_| on_error()),
            EventListener::once(&worker, "message", move |_| {
                when_unlocked(&lock, &Closure::once_into_js(on_unlock));
            }),
        ];
        Some(Self {
            worker,
            port,
            obituary,
            _listeners: listeners,
            role: PhantomData,
        })
    }

    pub fn sender_of(&self, request: &R::Request) -> js_sys::Function {
        self.port.sender_of(request)
    }

    pub fn send(&self, request: &R::Request, blobs: &[Blob]) {
        self.port.send(request, blobs);
    }
}

impl<R> Drop for WorkerHandle<R> {
    fn drop(&mut self) {
        self.obituary.take();
        self.worker.terminate();
    }
}
