//! A page's WebSocket, and how far behind the page is in reading it. Nothing here waits.

use std::{collections::VecDeque, io::ErrorKind, net::TcpStream, time::Instant};

use tungstenite::{
    Bytes, Message, WebSocket,
    protocol::{CloseFrame, frame::coding::CloseCode},
};

/// Tells a page not to come back by itself, or two would take turns for ever.
pub(crate) const REPLACED: CloseCode = CloseCode::Library(4000);
const PING_INTERVAL_MS: u64 = 50;
/// So that a page which never stops talking cannot keep samples waiting.
const MOST_MESSAGES_AT_ONCE: usize = 64;

/// The page has gone, or has broken the rules of WebSockets.
pub(crate) struct Gone;

pub(crate) struct Socket {
    socket: WebSocket<TcpStream>,
    opened: Instant,
    /// The system's buffers would hide seconds of old samples from both ends. A ping queues behind
    /// them, so the age of the oldest unanswered one is how far behind the page is.
    unanswered_pings_ms: VecDeque<u64>,
    next_ping_ms: u64,
    most_lag_ms: u64,
}

impl Socket {
    pub fn new(socket: WebSocket<TcpStream>, most_lag_ms: u64) -> Self {
        Self {
            socket,
            opened: Instant::now(),
            unanswered_pings_ms: VecDeque::new(),
            next_ping_ms: 0,
            most_lag_ms,
        }
    }

    /// Hands over the binary messages that have come.
    pub fn read(&mut self, mut handle: impl FnMut(Bytes)) -> Result<(), Gone> {
        for _ in 0..MOST_MESSAGES_AT_ONCE {
            match unless_blocked(self.socket.read())? {
                None => break,
                Some(Message::Binary(bytes)) => handle(bytes),
                Some(Message::Pong(stamp)) => {
                    // A browser may answer only the latest of several pings.
                    let answered_ms = stamp[..].try_into().map_or(0, u64::from_le_bytes);
                    (self.unanswered_pings_ms).retain(|&sent_ms| sent_ms > answered_ms);
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    pub fn is_behind(&self) -> bool {
        let oldest = self.unanswered_pings_ms.front();
        oldest.is_some_and(|sent_ms| self.now_ms() - sent_ms > self.most_lag_ms)
    }

    pub fn write(&mut self, bytes: Vec<u8>) -> Result<(), Gone> {
        let now_ms = self.now_ms();
        if now_ms >= self.next_ping_ms && !self.is_behind() {
            self.next_ping_ms = now_ms + PING_INTERVAL_MS;
            self.unanswered_pings_ms.push_back(now_ms);
            let ping = Message::Ping(now_ms.to_le_bytes().to_vec().into());
            unless_blocked(self.socket.write(ping))?;
        }
        unless_blocked(self.socket.write(Message::binary(bytes))).map(drop)
    }

    pub fn flush(&mut self) -> Result<(), Gone> {
        unless_blocked(self.socket.flush()).map(drop)
    }

    /// Says why the page must go. [`read`](Self::read) fails once it has.
    pub fn dismiss(&mut self, code: CloseCode, reason: &'static str) {
        let reason = reason.into();
        // A page that cannot be told has gone already.
        _ = self.socket.close(Some(CloseFrame { code, reason }));
    }

    pub fn now_ms(&self) -> u64 {
        self.opened.elapsed().as_millis() as u64
    }
}

/// A write that would block is kept by the socket, and finished by a later flush.
fn unless_blocked<Value>(outcome: tungstenite::Result<Value>) -> Result<Option<Value>, Gone> {
    match outcome {
        Ok(value) => Ok(Some(value)),
        Err(tungstenite::Error::Io(error)) if error.kind() == ErrorKind::WouldBlock => Ok(None),
        Err(_) => Err(Gone),
    }
}
