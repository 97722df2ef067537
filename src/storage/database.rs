//! IndexedDB, from the page or a worker: one store, whose keys are a profile's id, a slash and a
//! record's name.
//!
//! A connection lasts for one operation. It then never holds up another tab's upgrade, and the next
//! operation finds the database as it is now, whether it was cleared or upgraded meanwhile.

use std::{cell::Cell, rc::Rc};

use futures::channel::oneshot;
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, JSON, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::EventTarget;

use super::{Trouble, Value};

const NAME: &str = "myosyn";
const VERSION: u32 = 1;
const STORE: &str = "records";
/// Sorts after any other end of a key.
const LAST_LETTER: char = '\u{ffff}';

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = indexedDB, js_name = open)]
    fn open_database(name: &str, version: u32) -> Result<Request, JsValue>;
    #[wasm_bindgen(catch, js_namespace = IDBKeyRange, js_name = bound)]
    fn range(first: &str, last: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(extends = EventTarget)]
    #[derive(Clone)]
    type Request;
    #[wasm_bindgen(method, getter)]
    fn result(this: &Request) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn error(this: &Request) -> JsValue;

    type Connection;
    #[wasm_bindgen(method, catch, js_name = createObjectStore)]
    fn create_store(this: &Connection, name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn transaction(
        this: &Connection,
        store: &str,
        mode: &str,
        options: &Object,
    ) -> Result<RawTransaction, JsValue>;
    #[wasm_bindgen(method)]
    fn close(this: &Connection);

    #[wasm_bindgen(extends = EventTarget)]
    type RawTransaction;
    #[wasm_bindgen(method, catch, js_name = objectStore)]
    fn store(this: &RawTransaction, name: &str) -> Result<ObjectStore, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn abort(this: &RawTransaction) -> Result<(), JsValue>;
    #[wasm_bindgen(method, getter, js_name = error)]
    fn cause(this: &RawTransaction) -> JsValue;

    type ObjectStore;
    #[wasm_bindgen(method, catch)]
    fn get(this: &ObjectStore, key: &str) -> Result<Request, JsValue>;
    #[wasm_bindgen(method, catch, js_name = getAllKeys)]
    fn keys(this: &ObjectStore, range: &JsValue) -> Result<Request, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn put(this: &ObjectStore, value: &JsValue, key: &str) -> Result<Request, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn delete(this: &ObjectStore, keys: &JsValue) -> Result<Request, JsValue>;
}

fn name_of(error: &JsValue) -> String {
    let name = Reflect::get(error, &"name".into()).ok();
    name.and_then(|name| name.as_string()).unwrap_or_default()
}

impl From<JsValue> for Trouble {
    fn from(error: JsValue) -> Self {
        match name_of(&error).as_str() {
            "QuotaExceededError" => Self::Full,
            "VersionError" => Self::Newer,
            _ => Self::Unavailable,
        }
    }
}

/// Listens from now on for an event of success or one of failure.
struct Ending {
    has_succeeded: oneshot::Receiver<bool>,
    _listeners: [EventListener; 2],
}

impl Ending {
    fn new(target: &EventTarget, success: &'static str, failure: &'static str) -> Self {
        let (sender, has_succeeded) = oneshot::channel();
        let sender = Rc::new(Cell::new(Some(sender)));
        let listen = |(name, outcome)| {
            let sender = sender.clone();
            EventListener::new(target, name, move |_| {
                _ = sender.take().map(|sender| sender.send(outcome));
            })
        };
        Self {
            has_succeeded,
            _listeners: [(success, true), (failure, false)].map(listen),
        }
    }

    async fn is_success(&mut self) -> bool {
        (&mut self.has_succeeded).await == Ok(true)
    }
}

async fn answer(request: &Request) -> Result<JsValue, JsValue> {
    match Ending::new(request, "success", "error").is_success().await {
        true => Ok(request.result()),
        false => Err(request.error()),
    }
}

/// Anything but text or a file is damage, of which as much as can be is kept.
fn value_of(stored: JsValue) -> Option<Value> {
    if stored.is_undefined() {
        return None;
    }
    let text = |other: JsValue| {
        let written = || JSON::stringify(&other).ok()?.as_string();
        Value::Text(other.as_string().or_else(written).unwrap_or_default())
    };
    Some(stored.dyn_into().map_or_else(text, Value::File))
}

fn range_from(start: &str) -> Result<JsValue, JsValue> {
    range(start, &format!("{start}{LAST_LETTER}"))
}

#[derive(Clone, Copy)]
pub enum Access {
    Read,
    Write,
}

pub struct Database(Connection);

impl Database {
    pub async fn open() -> Result<Self, Trouble> {
        let request = open_database(NAME, VERSION)?;
        let upgraded = request.clone();
        let _creation = EventListener::new(&request, "upgradeneeded", move |_| {
            _ = (upgraded.result().unchecked_into::<Connection>()).create_store(STORE);
        });
        Ok(Self(answer(&request).await?.unchecked_into()))
    }

    pub fn begin(&self, access: Access) -> Result<Transaction, Trouble> {
        let mode = match access {
            Access::Read => "readonly",
            Access::Write => "readwrite",
        };
        // Or else a flat battery could take results that had been reported as stored.
        let options = Object::new();
        Reflect::set(&options, &"durability".into(), &"strict".into())?;
        let raw = self.0.transaction(STORE, mode, &options)?;
        Ok(Transaction {
            store: raw.store(STORE)?,
            ending: Ending::new(&raw, "complete", "abort"),
            raw,
        })
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        self.0.close();
    }
}

/// All of it happens, or none. It lapses if anything but its own methods is awaited.
pub struct Transaction {
    raw: RawTransaction,
    store: ObjectStore,
    ending: Ending,
}

impl Transaction {
    /// Every record's profile id and name.
    pub async fn keys(&self) -> Result<Vec<(String, String)>, Trouble> {
        let split = |key: String| {
            let (id, name) = key.split_once('/')?;
            Some((id.into(), name.into()))
        };
        let keys = self.keys_from("").await?;
        Ok(keys.into_iter().filter_map(split).collect())
    }

    /// The names of one profile's records.
    pub async fn names(&self, profile_id: &str) -> Result<Vec<String>, Trouble> {
        let start = format!("{profile_id}/");
        let keys = self.keys_from(&start).await?;
        let name = |key: &String| Some(key.strip_prefix(&start)?.into());
        Ok(keys.iter().filter_map(name).collect())
    }

    async fn keys_from(&self, start: &str) -> Result<Vec<String>, Trouble> {
        let keys = self.answer(&self.store.keys(&range_from(start)?)?).await?;
        let keys: Array = keys.unchecked_into();
        Ok(keys.iter().filter_map(|key| key.as_string()).collect())
    }

    pub async fn get(&self, profile_id: &str, name: &str) -> Result<Option<Value>, Trouble> {
        let request = self.store.get(&format!("{profile_id}/{name}"))?;
        // A long text lies in a file of its own. If that is lost, only this record is damaged.
        let is_lost = |request: &Request| name_of(&request.error()) == "NotReadableError";
        let (options, failed) = (
            EventListenerOptions::enable_prevent_default(),
            request.clone(),
        );
        let _going_on = EventListener::new_with_options(&request, "error", options, move |event| {
            if is_lost(&failed) {
                event.prevent_default();
            }
        });
        match self.answer(&request).await {
            Err(_) if is_lost(&request) => Ok(Some(Value::Text(String::new()))),
            stored => Ok(value_of(stored?)),
        }
    }

    pub fn put(&self, profile_id: &str, name: &str, value: &Value) -> Result<(), Trouble> {
        let value = match value {
            Value::Text(text) => JsValue::from(text),
            Value::File(file) => file.into(),
        };
        self.store.put(&value, &format!("{profile_id}/{name}"))?;
        Ok(())
    }

    pub fn delete(&self, profile_id: &str, name: &str) -> Result<(), Trouble> {
        self.store.delete(&format!("{profile_id}/{name}").into())?;
        Ok(())
    }

    pub fn delete_all(&self, profile_id: &str) -> Result<(), Trouble> {
        self.store.delete(&range_from(&format!("{profile_id}/"))?)?;
        Ok(())
    }

    /// A full disk is told only here.
    pub async fn commit(mut self) -> Result<(), Trouble> {
        match self.ending.is_success().await {
            true => Ok(()),
            false => Err(self.raw.cause().into()),
        }
    }

    /// A request that failed because an earlier one did knows nothing of the cause.
    async fn answer(&self, request: &Request) -> Result<JsValue, Trouble> {
        answer(request).await.map_err(|error| {
            let cause = Some(self.raw.cause()).filter(JsValue::is_truthy);
            cause.unwrap_or(error).into()
        })
    }
}

impl Drop for Transaction {
    /// Undoes it, unless it was committed.
    fn drop(&mut self) {
        _ = self.raw.abort();
    }
}
