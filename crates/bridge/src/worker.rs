//! A thread that lasts as long as its handle.

use std::{
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread::{self, JoinHandle},
    time::Duration,
};

/// Dropping it asks the thread to finish, and waits until it has.
pub(crate) struct Worker(Option<(Sender<()>, JoinHandle<()>)>);

/// How a [`Worker`]'s thread learns that it should finish.
pub(crate) struct StopSignal(Receiver<()>);

impl Worker {
    pub fn start(work: impl FnOnce(&StopSignal) + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::channel();
        Self(Some((
            sender,
            thread::spawn(move || work(&StopSignal(receiver))),
        )))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.0.take() {
            drop(sender);
            // A thread that panicked has said so itself.
            _ = thread.join();
        }
    }
}

impl StopSignal {
    /// Waits for so long, unless the thread should finish, and says whether it should go on.
    pub fn continues_after(&self, pause: Duration) -> bool {
        self.0.recv_timeout(pause) == Err(RecvTimeoutError::Timeout)
    }
}
