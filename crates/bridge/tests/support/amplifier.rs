//! A mock amplifier, written from the protocol's reference.

use std::{
    io::{Read, Write},
    net::{Shutdown, TcpStream},
    sync::mpsc,
    thread,
    time::{Duration, Instant},
};

use super::PATIENCE;

/// What a model expects and sends.
#[derive(Clone, Copy)]
pub struct Wire {
    pub command_bytes: usize,
    pub word_count: usize,
    pub counter_word: usize,
    pub to_bytes: fn(i16) -> [u8; 2],
    pub rate_hz: f64,
}

pub const QUATTROCENTO: Wire = Wire {
    command_bytes: 40,
    word_count: 408,
    counter_word: 400,
    to_bytes: i16::to_le_bytes,
    rate_hz: 2048.0,
};

impl Wire {
    /// The sample that has this count. Its other words are spread over the whole range.
    pub fn sample(self, count: u16) -> impl Iterator<Item = i16> {
        (0..self.word_count).map(move |word| {
            let mixed = (u32::from(count) << 9 | word as u32).wrapping_mul(0x9E37_79B9);
            let noise = (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B) >> 16;
            let value = if word == self.counter_word {
                count.into()
            } else {
                noise
            };
            value as i16
        })
    }
}

/// One connection. It sends at the model's pace from the first command until the second.
pub struct Mock {
    stream: TcpStream,
    commands: mpsc::Receiver<Vec<Vec<u8>>>,
}

impl Mock {
    /// `indices` are those of the samples to send, in order. It hangs up when they run out.
    pub fn start(
        stream: TcpStream,
        wire: Wire,
        indices: impl Iterator<Item = u64> + Send + 'static,
    ) -> Self {
        stream.set_nodelay(true).expect("an open socket");
        let [mut reader, writer] = [(); 2].map(|()| stream.try_clone().expect("an open socket"));
        let (heard, commands) = mpsc::channel();
        thread::spawn(move || {
            if commands.recv().is_ok() {
                send(writer, wire, indices, &commands);
            }
        });
        let (finished, commands) = mpsc::channel();
        thread::spawn(move || {
            let mut commands = Vec::new();
            let mut command = vec![0; wire.command_bytes];
            while reader.read_exact(&mut command).is_ok() {
                commands.push(command.clone());
                _ = heard.send(());
            }
            _ = finished.send(commands);
        });
        Self { stream, commands }
    }

    pub fn hang_up(self) {
        self.stream.shutdown(Shutdown::Both).expect("a connection");
    }

    /// Waits for the bridge to hang up, and gives all that it said.
    pub fn commands(self) -> Vec<Vec<u8>> {
        (self.commands.recv_timeout(PATIENCE)).expect("the bridge hangs up")
    }
}

fn send(
    mut stream: TcpStream,
    wire: Wire,
    indices: impl Iterator<Item = u64>,
    commands: &mpsc::Receiver<()>,
) {
    let start = Instant::now();
    let mut indices = indices.peekable();
    while indices.peek().is_some() {
        if commands.recv_timeout(Duration::from_millis(2)) != Err(mpsc::RecvTimeoutError::Timeout) {
            return;
        }
        let due = (start.elapsed().as_secs_f64() * wire.rate_hz) as u64;
        let mut bytes = Vec::new();
        while let Some(index) = indices.next_if(|&index| index < due) {
            bytes.extend(wire.sample(index as u16).flat_map(wire.to_bytes));
        }
        if stream.write_all(&bytes).is_err() {
            return;
        }
    }
    _ = stream.shutdown(Shutdown::Write);
}
