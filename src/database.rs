//! IndexedDB, from the page or a worker: one store, whose keys are a profile's id, a slash and a
//! record's name.
//!
//! A connection lasts for one transaction. It then never holds up another tab's upgrade, and the
//! next finds the database as it is now, whether it was cleared or upgraded meanwhile.

use futures::{channel::oneshot, future};
use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::window,
};
use idb::{DatabaseEvent, Error, Factory, KeyRange, ObjectStore, ObjectStoreParams};
use js_sys::JSON;
use myosyn_app::{
    Blob,
    storage::{self, Access, StorageTrouble, Value},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, IdbDatabase, IdbRequest, IdbTransaction};

use crate::{blobs, browser::to_js};

const NAME: &str = "myosyn";
const VERSION: u32 = 1;
const STORE: &str = "records";
/// Sorts after any other end of a key.
const LAST_LETTER: char = '\u{ffff}';

#[wasm_bindgen]
extern "C" {
    /// The `idb` crate cannot ask for a transaction's durability.
    type Connection;
    #[wasm_bindgen(method, catch)]
    fn transaction(
        this: &Connection,
        store: &str,
        mode: &str,
        options: &JsValue,
    ) -> Result<IdbTransaction, JsValue>;
}

#[derive(Serialize)]
struct Options {
    durability: &'static str,
}

pub struct Database;

pub struct Transaction {
    raw: IdbTransaction,
    store: ObjectStore,
    _going_on: EventListener,
}

fn trouble_of(exception: Option<DomException>) -> StorageTrouble {
    match exception.map(|exception| exception.name()).as_deref() {
        Some("QuotaExceededError") => StorageTrouble::Full,
        Some("VersionError") => StorageTrouble::Newer,
        _ => StorageTrouble::Unavailable,
    }
}

fn exception(error: Error) -> Option<DomException> {
    match error {
        Error::DomException(exception) => Some(exception),
        _ => None,
    }
}

/// A long text lies in a file of its own. If that is lost, only this record is damaged.
fn is_lost(exception: &DomException) -> bool {
    exception.name() == "NotReadableError"
}

/// Anything but text or a file is damage, of which as much as can be is kept.
fn value_of(stored: JsValue) -> Value {
    let text = |other: JsValue| {
        let written = || JSON::stringify(&other).ok()?.as_string();
        Value::Text(other.as_string().or_else(written).unwrap_or_default())
    };
    stored
        .dyn_into()
        .map_or_else(text, |file| Value::File(blobs::hold(file)))
}

async fn open() -> Result<IdbDatabase, Error> {
    let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
    request.on_upgrade_needed(|event| {
        _ = event
            .database()
            .and_then(|database| database.create_object_store(STORE, ObjectStoreParams::new()));
    });
    Ok(request.await?.into())
}

impl storage::Database for Database {
    type Transaction = Transaction;

    async fn begin(&self, access: Access) -> Result<Transaction, StorageTrouble> {
        let connection = open().await.map_err(|error| trouble_of(exception(error)))?;
        let mode = if access == Access::Read {
            "readonly"
        } else {
            "readwrite"
        };
        // Or else a flat battery could take results that had been reported as stored.
        let options = to_js(&Options {
            durability: "strict",
        });
        let raw = connection
            .unchecked_ref::<Connection>()
            .transaction(STORE, mode, &options);
        // It closes once the transaction has ended.
        connection.close();
        let raw = raw.or(Err(StorageTrouble::Unavailable))?;
        let going_on = EventListener::new_with_options(
            &raw,
            "error",
            EventListenerOptions::enable_prevent_default(),
            |event| {
                let failure = event
                    .target()
                    .and_then(|request| request.unchecked_into::<IdbRequest>().error().ok()?);
                if failure.as_ref().is_some_and(is_lost) {
                    event.prevent_default();
                }
            },
        );
        let store = raw
            .object_store(STORE)
            .or(Err(StorageTrouble::Unavailable))?
            .into();
        Ok(Transaction {
            raw,
            store,
            _going_on: going_on,
        })
    }

    async fn bytes_of(&self, file: &Blob) -> Option<Vec<u8>> {
        gloo::file::futures::read_as_bytes(&blobs::resolve(file).into())
            .await
            .ok()
    }

    async fn is_persistent(&self, asks: bool) -> bool {
        let manager = window().navigator().storage();
        let Ok(answer) = (if asks {
            manager.persist()
        } else {
            manager.persisted()
        }) else {
            return false;
        };
        JsFuture::from(answer)
            .await
            .is_ok_and(|answer| answer.is_truthy())
    }
}

impl Transaction {
    /// A request that failed because an earlier one did knows nothing of the cause.
    fn trouble(&self, error: Error) -> StorageTrouble {
        trouble_of(self.raw.error().or(exception(error)))
    }

    async fn keys_from(&self, start: &str) -> Result<Vec<String>, StorageTrouble> {
        let keys = async {
            let range = KeyRange::bound(
                &start.into(),
                &format!("{start}{LAST_LETTER}").into(),
                None,
                None,
            )?;
            self.store.get_all_keys(Some(range.into()), None)?.await
        };
        let keys = keys.await.map_err(|error| self.trouble(error))?;
        Ok(keys
            .iter()
            .filter_map(|key| Some(key.as_string()?.strip_prefix(start)?.into()))
            .collect())
    }
}

fn key(profile_id: &str, name: &str) -> JsValue {
    format!("{profile_id}/{name}").into()
}

impl storage::Transaction for Transaction {
    async fn keys(&self) -> Result<Vec<(String, String)>, StorageTrouble> {
        let split = |key: &String| {
            key.split_once('/')
                .map(|(id, name)| (id.into(), name.into()))
        };
        Ok(self.keys_from("").await?.iter().filter_map(split).collect())
    }

    async fn names(&self, profile_id: &str) -> Result<Vec<String>, StorageTrouble> {
        self.keys_from(&format!("{profile_id}/")).await
    }

    async fn get(&self, profile_id: &str, name: &str) -> Result<Option<Value>, StorageTrouble> {
        match async { self.store.get(key(profile_id, name))?.await }.await {
            Ok(stored) => Ok(stored.map(value_of)),
            Err(Error::DomException(exception)) if is_lost(&exception) => {
                Ok(Some(Value::Text(String::new())))
            }
            Err(error) => Err(self.trouble(error)),
        }
    }

    fn put(&self, profile_id: &str, name: &str, value: &Value) -> Result<(), StorageTrouble> {
        let value = match value {
            Value::Text(text) => JsValue::from(text),
            Value::File(file) => blobs::resolve(file).into(),
        };
        self.store
            .put(&value, Some(&key(profile_id, name)))
            .map(drop)
            .map_err(|error| self.trouble(error))
    }

    fn delete(&self, profile_id: &str, name: &str) -> Result<(), StorageTrouble> {
        self.store
            .delete(key(profile_id, name))
            .map(drop)
            .map_err(|error| self.trouble(error))
    }

    /// A full disk is told only here.
    async fn commit(self) -> Result<(), StorageTrouble> {
        let mut transaction = idb::Transaction::from(self.raw.clone());
        let ((on_complete, completed), (on_abort, aborted)) =
            (oneshot::channel(), oneshot::channel::<()>());
        transaction.on_complete(move |_| _ = on_complete.send(()));
        transaction.on_abort(move |_| _ = on_abort.send(()));
        match future::select(completed, aborted).await {
            future::Either::Left(_) => Ok(()),
            future::Either::Right(_) => Err(trouble_of(self.raw.error())),
        }
    }
}

impl Drop for Transaction {
    /// Undoes it, unless it was committed.
    fn drop(&mut self) {
        _ = self.raw.abort();
    }
}
