//! A job's worker, which runs when it is asked for a reply.

use std::{
    cell::RefCell,
    collections::VecDeque,
    io::Write,
    ops::Range,
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
};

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
use serde::{Serialize, de::DeserializeOwned};

use crate::database::Database;

pub struct Worker {
    pub job: Rc<Job>,
    host: Rc<Mailboxes>,
    work: Option<Pin<Box<dyn Future<Output = ()>>>>,
}

struct Mailboxes {
    database: Database,
    replies: RefCell<VecDeque<(Reply, Vec<Blob>)>>,
    follow_ups: RefCell<VecDeque<(FollowUp, Vec<Blob>)>>,
}

pub fn bytes(blob: &Blob) -> &[u8] {
    blob.bytes_or_id().expect("no blob is held elsewhere")
}

/// The value as it arrives in another thread.
pub fn posted<T: Serialize + DeserializeOwned>(value: &T) -> T {
    postcard::from_bytes(&postcard::to_stdvec(value).expect("it can be posted"))
        .expect("it can be received")
}

impl Worker {
    pub fn start(job: Rc<Job>, blobs: Vec<Blob>, database: Database) -> Self {
        let host = Rc::new(Mailboxes {
            database,
            replies: RefCell::default(),
            follow_ups: RefCell::default(),
        });
        let (own_host, own_job) = (host.clone(), posted(&*job));
        Self {
            job,
            host,
            work: Some(Box::pin(async move {
                worker::run(&*own_host, &own_job, &blobs).await;
            })),
        }
    }

    pub fn tell(&self, follow_up: &FollowUp, blobs: Vec<Blob>) {
        self.host
            .follow_ups
            .borrow_mut()
            .push_back((posted(follow_up), blobs));
    }

    pub fn reply(&mut self) -> Option<(Reply, Vec<Blob>)> {
        if self.host.replies.borrow().is_empty() {
            self.work.take_if(|work| {
                work.as_mut()
                    .poll(&mut Context::from_waker(Waker::noop()))
                    .is_ready()
            });
        }
        self.sent_reply()
    }

    /// One that is on its way already.
    pub fn sent_reply(&mut self) -> Option<(Reply, Vec<Blob>)> {
        self.host.replies.borrow_mut().pop_front()
    }
}

impl Files for Mailboxes {
    type File = Blob;

    fn size_bytes(&self, file: &Blob) -> u64 {
        file.size_bytes()
    }

    fn slice(&self, file: &Blob, range: Range<u64>) -> Blob {
        Blob::of_bytes(&bytes(file)[range.start as usize..range.end as usize])
    }

    fn read(&self, file: &Blob) -> Option<Vec<u8>> {
        Some(bytes(file).to_vec())
    }
}

impl Host for Mailboxes {
    type Database = Database;

    fn database(&self) -> &Database {
        &self.database
    }

    fn send(&self, reply: Reply, blobs: Vec<Blob>) {
        self.replies.borrow_mut().push_back((posted(&reply), blobs));
    }

    async fn follow_up(&self) -> Option<(FollowUp, Vec<Blob>)> {
        std::future::poll_fn(|_| {
            self.follow_ups
                .borrow_mut()
                .pop_front()
                .map_or(Poll::Pending, |next| Poll::Ready(Some(next)))
        })
        .await
    }

    fn now_ms(&self) -> f64 {
        0.0
    }

    fn source<'a>(&self, file: &Blob, _: &'a dyn Fn(f32)) -> Option<Box<dyn Source + 'a>> {
        Some(Box::new(bytes(file).to_vec()))
    }

    fn write(
        &self,
        write: &mut dyn FnMut(&mut dyn Write) -> Result<(), Failure>,
    ) -> Result<Blob, Failure> {
        let mut out = Vec::new();
        write(&mut out)?;
        Ok(Blob::of_bytes(out))
    }

    fn concatenate(&self, pieces: Vec<Value>) -> Option<Blob> {
        let piece = |piece: Value| match piece {
            Value::Text(text) => text.into_bytes(),
            Value::File(file) => bytes(&file).to_vec(),
        };
        Some(Blob::of_bytes(
            pieces.into_iter().flat_map(piece).collect::<Vec<u8>>(),
        ))
    }

    fn pack_recording(&self, recording: &Recording) -> Vec<Blob> {
        vec![worker::pack(recording)]
    }

    async fn search(
        &self,
        tasks: &mut dyn ExactSizeIterator<Item = Task>,
        _: &mut dyn FnMut(f32, Vec<Unit>),
    ) -> Vec<GroupResult> {
        tasks.map(|task| task.run(&mut |_| {})).collect()
    }
}
