//! One page's WebSocket, on which the bridge is a device. Nothing here waits.

use std::{collections::VecDeque, io::ErrorKind, net::TcpStream, time::Instant};

use firmware_proto::{
    Trouble,
    open::{Board, Command, Description, Device},
    otb::Model,
};
use tungstenite::{
    Message, WebSocket,
    protocol::{CloseFrame, frame::coding::CloseCode},
};

/// Room for the protocol's longest frame.
const FRAME_BYTES: usize = 4098;
/// The system's buffers would hide seconds of old samples from both ends. A ping queues behind
/// them, so the age of the oldest unanswered one is how far behind the page is.
const MOST_LAG_MS: u64 = 500;
const PING_INTERVAL_MS: u64 = 50;
/// So that a page which never stops talking cannot keep samples waiting.
const MOST_MESSAGES_AT_ONCE: usize = 64;

/// The page has gone, or has broken the rules of WebSockets.
pub(crate) struct Gone;

pub(crate) struct Page {
    socket: WebSocket<TcpStream>,
    device: Device<FRAME_BYTES>,
    frames: Frames,
    opened: Instant,
    unanswered_pings_ms: VecDeque<u64>,
    next_ping_ms: u64,
}

/// What the device has said since the last flush.
struct Frames(Vec<u8>);

impl Board for Frames {
    fn send(&mut self, frame: &[u8]) {
        self.0.extend_from_slice(frame);
    }

    // An amplifier has no motors.
    fn obey(&mut self, _: Command) {}
}

impl Page {
    pub fn new(socket: WebSocket<TcpStream>, model: Model) -> Self {
        let description = Description {
            identity: model.identity(),
            value_bytes: 2,
            // Loss is counted only within a session, so a page that stalls should keep its own.
            watchdog_ms: u16::MAX,
        };
        Self {
            socket,
            device: Device::new(&description).expect("every model is within the protocol's limits"),
            frames: Frames(Vec::new()),
            opened: Instant::now(),
            unanswered_pings_ms: VecDeque::new(),
            next_ping_ms: 0,
        }
    }

    pub fn read(&mut self) -> Result<(), Gone> {
        // The device's clock may wrap.
        let now_ms = self.now_ms() as u32;
        self.device.handle_time(now_ms, &mut self.frames);
        for _ in 0..MOST_MESSAGES_AT_ONCE {
            match unless_blocked(self.socket.read())? {
                None => break,
                Some(Message::Binary(bytes)) => {
                    self.device.handle_bytes(&bytes, now_ms, &mut self.frames);
                }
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

    pub fn set_has_amplifier(&mut self, has_amplifier: bool) {
        let trouble = (!has_amplifier).then_some(Trouble::AmplifierUnreachable);
        self.device.set_trouble(trouble, &mut self.frames);
    }

    pub fn is_behind(&self) -> bool {
        let oldest = self.unanswered_pings_ms.front();
        oldest.is_some_and(|sent_ms| self.now_ms() - sent_ms > MOST_LAG_MS)
    }

    pub fn send_samples(&mut self, values: &[i16]) {
        (self.device.send_samples(values, &mut self.frames))
            .expect("the driver gives whole samples of the model that was described");
    }

    pub fn skip_samples(&mut self, sample_count: u32) {
        self.device.skip_samples(sample_count);
    }

    pub fn flush(&mut self) -> Result<(), Gone> {
        if !self.frames.0.is_empty() {
            let now_ms = self.now_ms();
            if now_ms >= self.next_ping_ms && !self.is_behind() {
                self.next_ping_ms = now_ms + PING_INTERVAL_MS;
                self.unanswered_pings_ms.push_back(now_ms);
                let ping = Message::Ping(now_ms.to_le_bytes().to_vec().into());
                unless_blocked(self.socket.write(ping))?;
            }
            let frames = Message::binary(std::mem::take(&mut self.frames.0));
            unless_blocked(self.socket.write(frames))?;
        }
        unless_blocked(self.socket.flush()).map(drop)
    }

    /// Says why the page must go. [`read`](Self::read) fails once it has.
    pub fn dismiss(&mut self, code: CloseCode, reason: &'static str) {
        let reason = reason.into();
        // A page that cannot be told has gone already.
        _ = self.socket.close(Some(CloseFrame { code, reason }));
    }

    fn now_ms(&self) -> u64 {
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
