//! The workers, and the channels between them and the page.

mod handle;
mod helper;
pub mod job;
pub mod live;
mod packed_recording;
mod port;
mod search;
mod streaming;
mod workbook;

use web_sys::MessagePort;

pub use handle::{WorkerHandle, glue};

/// One kind of worker.
pub trait Role: 'static {
    const NAME: &'static str;
    type Request: serde::Serialize + serde::de::DeserializeOwned;
    type Reply: serde::Serialize + serde::de::DeserializeOwned;
}

pub fn serve(role: &str, port: MessagePort) {
    let port = port::Port::new(port);
    match role {
        live::Live::NAME => live::serve(port),
        job::JobWorker::NAME => job::serve(port),
        _ => search::serve(port),
    }
}
