//! Boards that run one of Upside Down Labs' Chords sketches, at 115 200 or 230 400 baud.

mod board;

pub use board::{BOARDS, Board};

use crate::{
    Driver, EmgFormat, Event, Identity, Output, Trouble,
    counted::{Framer, LONGEST_PACKET_BYTES, Layout, Packet},
    status::{Status, report_loss},
    window::Window,
};

/// How long a working board can take from the opening of its port to [`Event::Recognised`]: an
/// early sketch of an unknown name, on a board that restarts when its port is opened.
pub const PATIENCE_MS: u64 = 5000;

/// The packets of boards with one channel, with two, and so on.
pub const LAYOUTS: [Layout; MOST_CHANNELS] = {
    let mut layouts = [Layout {
        header: &[0xC7, 0x7C],
        footers: [0x01, 0x01],
        length: FRAMING_BYTES,
    }; _];
    let mut index = 0;
    while index < MOST_CHANNELS {
        layouts[index].length += 2 * (index + 1);
        index += 1;
    }
    layouts
};

const FRAMING_BYTES: usize = 4;
const MOST_CHANNELS: usize = (LONGEST_PACKET_BYTES - FRAMING_BYTES) / 2;
/// Time for a board that is already streaming to show it. Any command would stop an NPG-Lite.
const LISTENING_MS: u64 = 200;
/// Early sketches take a second without input as the end of a command.
const COMMAND_PAUSE_MS: u64 = 1200;
/// Also about how long a bootloader keeps the sketch from hearing.
const REPLY_TIMEOUT_MS: u64 = 2000;
const START_TIMEOUT_MS: u64 = 3000;
const SILENCE_MS: u64 = 1500;

type Line = Window<32>;

/// The channels of a packet.
pub fn counts(packet: &[u8]) -> impl Iterator<Item = u16> {
    let (words, _) = packet.get(3..).unwrap_or_default().as_chunks();
    words.iter().map(|&word| u16::from_be_bytes(word))
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Name,
    /// Anything may answer with a line of text, so an unknown name needs this second opinion.
    Status,
    Start,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Phase {
    #[default]
    Opened,
    Pausing(Command),
    Awaiting(Command),
    Streaming,
}

/// Asks a Chords board for its name, starts it and follows its stream. The channel count is always
/// that of the packets, and the rate is given only where they fit the name.
#[derive(Debug, Default)]
pub struct Chords {
    status: Status,
    phase: Phase,
    /// When the phase has something to do, unless the board speaks first.
    due_ms: u64,
    commanded_ms: u64,
    line: Line,
    name: Line,
    framer: Framer,
}

impl Chords {
    /// A driver for a port that has just been opened.
    pub fn new() -> Self {
        Self::default()
    }

    fn handle_line(&mut self, line: Line, output: &mut dyn Output) {
        let text = line.bytes();
        let is_known = Board::named(text).is_some();
        let is_status = matches!(text, b"RUNNING" | b"STOPPED" | b"START" | b"STOP");
        // What a sketch says when the bootloader has swallowed the start of a command.
        let is_name = text.iter().any(u8::is_ascii_alphabetic) && text != b"UNKNOWN COMMAND";
        let next = match self.phase {
            // The name may come after a greeting that was taken for one.
            Phase::Awaiting(Command::Name) | Phase::Pausing(Command::Status) if is_name => {
                self.name = line;
                if is_known {
                    Command::Start
                } else {
                    Command::Status
                }
            }
            Phase::Awaiting(Command::Status) if is_status => Command::Start,
            _ => return,
        };
        if next == Command::Start {
            self.status.recognise(output);
        }
        self.phase = Phase::Pausing(next);
        self.due_ms = self.commanded_ms + COMMAND_PAUSE_MS;
    }

    fn handle_packet(&mut self, packet: &Packet, output: &mut dyn Output) {
        let mut values = [0.0; MOST_CHANNELS];
        let mut channel_count = 0;
        for (value, count) in values.iter_mut().zip(counts(packet.content.bytes())) {
            *value = count.into();
            channel_count += 1;
        }
        if let Phase::Pausing(Command::Status) | Phase::Awaiting(Command::Status) = self.phase {
            // The line that was taken for a name may have been part of a packet.
            self.name.clear();
        }
        if self.phase != Phase::Streaming {
            self.phase = Phase::Streaming;
            self.status
                .ready(identity(self.name.bytes(), channel_count), output);
        }
        report_loss(packet.lost.into(), packet.lost.into(), output);
        output.report(Event::Sample(&values[..channel_count]));
    }

    fn send(&mut self, command: Command, now_ms: u64, output: &mut dyn Output) {
        let (text, timeout_ms) = match command {
            Command::Name => ("WHORU\n", REPLY_TIMEOUT_MS),
            Command::Status => ("STATUS\n", REPLY_TIMEOUT_MS),
            Command::Start => ("START\n", START_TIMEOUT_MS),
        };
        output.send(text.as_bytes());
        self.line.clear();
        self.phase = Phase::Awaiting(command);
        self.commanded_ms = now_ms;
        self.due_ms = now_ms + timeout_ms;
    }
}

fn identity(name: &[u8], channel_count: usize) -> Identity<'_> {
    let board = Board::named(name).filter(|board| board.channel_count == channel_count);
    let name = str::from_utf8(name).ok().filter(|name| !name.is_empty());
    Identity {
        name: name.unwrap_or("Chords board"),
        emg: Some(EmgFormat {
            sample_rate_hz: board.map(|board| board.sample_rate_hz),
            range: board.map(|board| [0.0, board.largest_count.into()]),
            ..EmgFormat::new(channel_count as u16)
        }),
        hand: None,
    }
}

impl Driver for Chords {
    fn handle_bytes(&mut self, bytes: &[u8], now_ms: u64, output: &mut dyn Output) {
        for &byte in bytes {
            self.framer.push(byte);
            while let Some(packet) = self.framer.next(&LAYOUTS) {
                self.handle_packet(&packet, output);
                self.due_ms = now_ms + SILENCE_MS;
            }
            match byte {
                b' '..=b'~' => self.line.push(byte),
                b'\r' | b'\n' => {
                    let line = core::mem::take(&mut self.line);
                    self.handle_line(line, output);
                }
                _ => self.line.clear(),
            }
        }
    }

    fn handle_time(&mut self, now_ms: u64, output: &mut dyn Output) {
        match self.phase {
            Phase::Opened => {
                self.phase = Phase::Pausing(Command::Name);
                self.due_ms = now_ms + LISTENING_MS;
            }
            _ if now_ms < self.due_ms => {}
            Phase::Pausing(command) => self.send(command, now_ms, output),
            Phase::Awaiting(Command::Start) | Phase::Streaming => {
                self.status.trouble(Trouble::BoardSilent, output);
                self.framer = Framer::default();
                self.send(Command::Name, now_ms, output);
            }
            Phase::Awaiting(_) => {
                self.name.clear();
                self.send(Command::Name, now_ms, output);
            }
        }
    }

    fn close(&mut self, output: &mut dyn Output) {
        if self.status != Status::Unknown {
            output.send(b"STOP\n");
        }
    }
}
