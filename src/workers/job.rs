//! A job's worker, and what the browser does for it.

use std::{io::Write, ops::Range, rc::Rc};

use futures::{StreamExt, channel::mpsc, lock::Mutex};
use js_sys::Array;
use myosyn_app::{
    Blob,
    job::{Failure, FollowUp, Job, Reply},
    storage::Value,
    worker::{self, Host},
};
use myosyn_decomposition::{GroupResult, Task, Unit};
use myosyn_formats::Source;
use myosyn_profile::archive::Files;
use myosyn_signal::Recording;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::{
    Role, packed_recording,
    port::Port,
    search,
    streaming::{self, BlobSource, BlobWriter},
};
use crate::{
    blobs::{hold, resolve},
    browser,
    database::Database,
};

pub struct JobWorker;

impl Role for JobWorker {
    const NAME: &'static str = "job";
    type Request = Order;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Order {
    /// With how many cores it may use.
    Start(Box<Job>, usize),
    FollowUp(FollowUp),
}

type FollowUps = Mutex<mpsc::UnboundedReceiver<(FollowUp, Vec<Blob>)>>;

struct Browser {
    port: Port,
    worker_count: usize,
    follow_ups: Rc<FollowUps>,
}

pub(super) fn serve(port: Port) {
    let (sender, follow_ups) = mpsc::unbounded();
    let (replies, follow_ups) = (port.clone(), Rc::new(Mutex::new(follow_ups)));
    let listener = port.listen(move |order, blobs| match order {
        Order::Start(job, worker_count) => {
            let host = Browser {
                port: replies.clone(),
                worker_count,
                follow_ups: follow_ups.clone(),
            };
            wasm_bindgen_futures::spawn_local(async move {
                if let Some(file) = job.recording_index().and_then(|index| blobs.get(index)) {
                    super::workbook::prepare_for(file).await;
                }
                worker::run(&host, &job, &blobs).await;
            });
        }
        Order::FollowUp(follow_up) => _ = sender.unbounded_send((follow_up, blobs)),
    });
    listener.forget();
}

impl Files for Browser {
    type File = Blob;

    fn size_bytes(&self, file: &Blob) -> u64 {
        file.size_bytes()
    }

    fn slice(&self, file: &Blob, Range { start, end }: Range<u64>) -> Blob {
        hold(
            resolve(file)
                .slice_with_f64_and_f64(start as f64, end as f64)
                .expect_throw("any range is allowed"),
        )
    }

    fn read(&self, file: &Blob) -> Option<Vec<u8>> {
        streaming::bytes_of(&resolve(file))
    }
}

impl Host for Browser {
    type Database = Database;

    fn database(&self) -> &Database {
        &Database
    }

    fn send(&self, reply: Reply, blobs: Vec<Blob>) {
        self.port.send(&reply, &blobs);
    }

    async fn follow_up(&self) -> Option<(FollowUp, Vec<Blob>)> {
        self.follow_ups.lock().await.next().await
    }

    fn now_ms(&self) -> f64 {
        browser::now_ms()
    }

    fn source<'a>(&self, file: &Blob, progress: &'a dyn Fn(f32)) -> Option<Box<dyn Source + 'a>> {
        let file = Some(resolve(file)).filter(|file| !streaming::is_folder(file))?;
        Some(Box::new(BlobSource::new(file, progress)))
    }

    fn write(
        &self,
        write: &mut dyn FnMut(&mut dyn Write) -> Result<(), Failure>,
    ) -> Result<Blob, Failure> {
        let mut out = BlobWriter::default();
        write(&mut out)?;
        Ok(hold(out.finish()))
    }

    fn concatenate(&self, pieces: Vec<Value>) -> Option<Blob> {
        let piece = |piece| match piece {
            Value::Text(text) => JsValue::from(text),
            Value::File(file) => resolve(&file).into(),
        };
        web_sys::Blob::new_with_blob_sequence(&pieces.into_iter().map(piece).collect::<Array>())
            .ok()
            .map(hold)
    }

    fn pack_recording(&self, recording: &Recording) -> Vec<Blob> {
        packed_recording::pack(recording)
    }

    async fn search(
        &self,
        tasks: &mut dyn ExactSizeIterator<Item = Task>,
        report: &mut dyn FnMut(f32, Vec<Unit>),
    ) -> Vec<GroupResult> {
        search::run(tasks, self.worker_count, report).await
    }
}
