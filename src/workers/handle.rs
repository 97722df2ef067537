//! Starting a worker, and noticing when it dies. For the page only: a worker asks it for its helpers.

use std::{cell::Cell, collections::BTreeMap, marker::PhantomData, rc::Rc};

use gloo::events::EventListener;
use js_sys::Reflect;
use myosyn_app::Blob;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent, MessagePort, Worker, WorkerOptions, WorkerType};

use super::{Role, helper::HelperRequest, port::Port};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["navigator", "locks"], js_name = request)]
    fn when_unlocked(name: &str, callback: &JsValue);

    /// Hands a worker its module once that has arrived. Messages wait in the port meanwhile.
    #[wasm_bindgen(js_name = greetWorker)]
    fn greet(worker: &Worker, role: &str, lock: &str, port: &MessagePort);
}

/// The address of the module's script, whose name the build chooses.
pub fn glue() -> Option<String> {
    let link = gloo::utils::document().query_selector("link[rel=modulepreload]");
    Reflect::get(link.ok()??.as_ref(), &"href".into())
        .ok()?
        .as_string()
}

/// A running worker. Dropping it stops the worker and its helpers at once, whatever they are doing.
pub struct WorkerHandle<R> {
    _thread: Thread,
    port: Port,
    _replies: EventListener,
    role: PhantomData<R>,
}

impl<R: Role> WorkerHandle<R> {
    /// Starts a worker; `None` where the browser refuses. A helper's death counts as its own.
    pub fn start(
        on_reply: impl FnMut(R::Reply, Vec<Blob>) + 'static,
        on_death: impl FnOnce() + 'static,
    ) -> Option<Self> {
        let channel = MessageChannel::new().ok()?;
        let port = Port::new(channel.port1());
        Some(Self {
            _thread: Thread::start(R::NAME, &channel.port2(), Box::new(on_death))?,
            _replies: port.listen(on_reply),
            port,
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

/// Called at most once, and never after its thread is dropped.
type OnDeath = Rc<Cell<Option<Box<dyn FnOnce()>>>>;

fn caller_of(on_death_once: &OnDeath) -> impl Fn() + 'static {
    let on_death_once = on_death_once.clone();
    move || on_death_once.take().into_iter().for_each(|call| call())
}

struct Thread {
    worker: Worker,
    on_death_once: OnDeath,
    _listeners: [EventListener; 2],
}

impl Thread {
    fn start(role: &str, port: &MessagePort, on_death: Box<dyn FnOnce()>) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(role);
        let worker = Worker::new_with_options("worker.js", &options).ok()?;
        let lock = format!("myosyn-{}", js_sys::Math::random());
        greet(&worker, role, &lock, port);

        let on_death_once: OnDeath = Rc::new(Cell::new(Some(on_death)));
        let on_error = caller_of(&on_death_once);
        Some(Self {
            _listeners: [
                EventListener::new(&worker, "error", move |_| on_error()),
                Self::watch(&worker, lock, on_death_once.clone()),
            ],
            worker,
            on_death_once,
        })
    }

    /// Watches a worker's lock once it says that it holds it, and serves its requests. Its helpers
    /// last no longer than the listener.
    fn watch(worker: &Worker, lock: String, on_death_once: OnDeath) -> EventListener {
        let mut helpers = BTreeMap::new();
        EventListener::new(worker, "message", move |event| {
            let on_death = caller_of(&on_death_once);
            match HelperRequest::of(event.unchecked_ref::<MessageEvent>()) {
                None => when_unlocked(&lock, &Closure::once_into_js(on_death)),
                Some(HelperRequest::Start(id, role, port)) => {
                    match Self::start(&role, &port, Box::new(on_death)) {
                        Some(helper) => _ = helpers.insert(id, helper),
                        None => caller_of(&on_death_once)(),
                    }
                }
                Some(HelperRequest::Stop(id)) => _ = helpers.remove(&id),
            }
        })
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.on_death_once.take();
        self.worker.terminate();
    }
}
