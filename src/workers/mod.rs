//! The workers, and the typed messages between them and the page.

pub mod archive;
pub mod assessment;
mod blobs;
pub mod cohort;
mod handle;
mod helper;
pub mod inspection;
pub mod job;
pub mod live;
pub mod packed_source;
mod port;
pub mod reading;
pub mod search;
pub mod study;

use wasm_bindgen::prelude::*;
use web_sys::MessagePort;

pub use handle::{WorkerHandle, glue};

/// One kind of worker.
pub trait Role: 'static {
    const NAME: &'static str;
    type Request: serde::Serialize + serde::de::DeserializeOwned;
    type Reply: serde::Serialize + serde::de::DeserializeOwned;
}

/// Called by `worker.js` once the module runs.
#[wasm_bindgen]
pub fn serve(role: &str, port: MessagePort) {
    let port = port::Port::new(port);
    match role {
        live::Live::NAME => live::serve(port),
        job::Job::NAME => job::serve(port),
        inspection::Inspection::NAME => inspection::serve(port),
        cohort::Examiner::NAME => cohort::serve(port),
        _ => search::serve(port),
    }
}
