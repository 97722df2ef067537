//! One page's WebSocket, on which the bridge is a device. Nothing here waits.

use std::net::TcpStream;

use firmware_proto::{
    Trouble,
    open::{Board, Command, Description, Device},
    otb::Model,
};
use tungstenite::WebSocket;

use crate::socket::{Gone, Socket};

/// Room for the protocol's longest frame.
const FRAME_BYTES: usize = 4098;
const MOST_LAG_MS: u64 = 500;

pub(crate) struct Page {
    pub socket: Socket,
    device: Device<FRAME_BYTES>,
    frames: Frames,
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
            socket: Socket::new(socket, MOST_LAG_MS),
            device: Device::new(&description).expect("every model is within the protocol's limits"),
            frames: Frames(Vec::new()),
        }
    }

    pub fn read(&mut self) -> Result<(), Gone> {
        // The device's clock may wrap.
        let now_ms = self.socket.now_ms() as u32;
        self.device.handle_time(now_ms, &mut self.frames);
        (self.socket).read(|bytes| self.device.handle_bytes(&bytes, now_ms, &mut self.frames))
    }

    pub fn set_has_amplifier(&mut self, has_amplifier: bool) {
        let trouble = (!has_amplifier).then_some(Trouble::AmplifierUnreachable);
        self.device.set_trouble(trouble, &mut self.frames);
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
            self.socket.write(std::mem::take(&mut self.frames.0))?;
        }
        self.socket.flush()
    }
}
