//! Frames: two colons, an id, a length, a command with its data, and the XOR of those last two.

use crate::Output;
use crate::window::Window;

pub(super) const INFO_LENGTH: u8 = 0x14;
pub(super) const INFO_PIECE: u8 = 0x15;
pub(super) const ACTIVATION: u8 = 0x81;
pub(super) const POSITIONS: u8 = 0x84;
pub(super) const CURRENTS: u8 = 0x85;
pub(super) const EMG: u8 = 0x88;
pub(super) const VOLTAGE: u8 = 0xA9;

/// The size of the firmware's buffer for a piece of its info text.
pub(super) const LONGEST_PIECE: u8 = 50;

const START: u8 = b':';
const HEADER_BYTES: usize = 4;
const LONGEST_FRAME: usize = HEADER_BYTES + 2 + LONGEST_PIECE as usize;
const MOST_SENSORS: usize = 4;

/// Everything that is ever sent. Other commands change stored settings, start calibration
/// movements, or mean different things to different hands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Request {
    Info,
    InfoLength,
    InfoPiece { offset: u16, length: u8 },
    Activate,
    Activation,
    SetInputs([i16; 2]),
    Positions,
    Currents,
    Emg,
    Voltage,
}

impl Request {
    pub fn code(self) -> u8 {
        match self {
            Self::Info => 0x06,
            Self::InfoLength => INFO_LENGTH,
            Self::InfoPiece { .. } => INFO_PIECE,
            Self::Activate => 0x80,
            Self::Activation => ACTIVATION,
            Self::SetInputs(_) => 0x82,
            Self::Positions => POSITIONS,
            Self::Currents => CURRENTS,
            Self::Emg => EMG,
            Self::Voltage => VOLTAGE,
        }
    }

    fn data(self) -> Window<4> {
        let mut data = Window::default();
        let mut put = |bytes: &[u8]| bytes.iter().for_each(|&byte| data.push(byte));
        match self {
            Self::Info | Self::InfoLength => put(&[0, 0]),
            Self::InfoPiece { offset, length } => {
                put(&offset.to_be_bytes());
                put(&[length]);
            }
            Self::Activate => put(&[0b11]),
            Self::SetInputs(ticks) => put(ticks.map(i16::to_be_bytes).as_flattened()),
            Self::Activation | Self::Positions | Self::Currents | Self::Emg | Self::Voltage => {}
        }
        data
    }

    pub fn send(self, id: u8, output: &mut dyn Output) {
        let data = self.data();
        let data = data.bytes();
        let header = [START, START, id, data.len() as u8 + 2, self.code()];
        let mut frame = Window::<10>::default();
        for &byte in header.iter().chain(data) {
            frame.push(byte);
        }
        frame.push(self.code() ^ xor(data));
        output.send(frame.bytes());
    }
}

/// An intact frame, which may also be the echo of a request.
pub(super) struct Reply {
    pub id: u8,
    pub code: u8,
    data: Window<LONGEST_FRAME>,
}

impl Reply {
    pub fn data(&self) -> &[u8] {
        self.data.bytes()
    }

    pub fn is_echo_of(&self, request: Request) -> bool {
        self.code == request.code() && self.data() == request.data().bytes()
    }

    /// The readings, if this is a reply with positions.
    pub fn sensors(&self) -> Option<&[[u8; 2]]> {
        let (words, rest) = self.data().as_chunks();
        let is_whole = rest.is_empty() && (1..=MOST_SENSORS).contains(&words.len());
        (self.code == POSITIONS && is_whole).then_some(words)
    }

    /// The data, if it is two values.
    pub fn pair(&self) -> Option<[i16; 2]> {
        match self.data().as_chunks() {
            (&[first, second], []) => Some([first, second].map(i16::from_be_bytes)),
            _ => None,
        }
    }
}

/// Finds frames by their ends, so that a false start, which data can imitate, delays nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Receiver(Window<LONGEST_FRAME>);

impl Receiver {
    pub fn push(&mut self, byte: u8) -> Option<Reply> {
        self.0.push(byte);
        let bytes = self.0.bytes();
        let reply = (0..bytes.len()).find_map(|start| read(&bytes[start..]))?;
        // Or a false start in this frame's data could make a frame with the next one's bytes.
        self.0.clear();
        Some(reply)
    }
}

fn read(frame: &[u8]) -> Option<Reply> {
    let &[START, START, id, length, code, ref body @ .., checksum] = frame else {
        return None;
    };
    // The checksum is weak, so nothing passes that is not a reply to something asked.
    let is_known = matches!(
        code,
        INFO_LENGTH | INFO_PIECE | ACTIVATION | POSITIONS | CURRENTS | EMG | VOLTAGE
    );
    if !is_known || usize::from(length) != body.len() + 2 || code ^ xor(body) != checksum {
        return None;
    }
    let mut data = Window::default();
    body.iter().for_each(|&byte| data.push(byte));
    Some(Reply { id, code, data })
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}
