//! A Cyton's packets, and the samples that they make.

use super::Board;
use crate::{
    EmgFormat, Event, Identity, Output,
    counted::{Framer, Layout, Packet},
    status::{Status, report_loss},
};

/// The channels in a packet.
pub const CHANNEL_COUNT: usize = 8;
/// Packets in a second. A Daisy takes every other one.
pub const PACKET_RATE_HZ: f32 = 250.0;
/// The footer's low bits tell what the six auxiliary bytes hold.
pub const LAYOUT: Layout = Layout {
    header: &[0xA0],
    footers: [0xC0, 0xCF],
    length: 33,
};
/// The packets of a board that is wired to the computer, without its radios.
pub const WIRED_LAYOUT: Layout = Layout {
    header: &[0x41],
    ..LAYOUT
};

const LARGEST_COUNT: f32 = 8_388_607.0;
/// The converter's 4.5 V reference, at gain 24.
const MICROVOLTS_PER_COUNT: f32 = 4.5e6 / 24.0 / LARGEST_COUNT;

/// The channels of a packet.
pub fn counts(packet: &[u8]) -> impl Iterator<Item = i32> {
    let (words, _) = packet.get(2..).unwrap_or_default().as_chunks();
    let count = |&[high, middle, low]: &[u8; 3]| i32::from_be_bytes([high, middle, low, 0]) >> 8;
    words.iter().take(CHANNEL_COUNT).map(count)
}

/// Whether a packet holds channels 9 to 16, given that there is a Daisy.
pub fn is_from_daisy(counter: u8) -> bool {
    counter.is_multiple_of(2)
}

#[derive(Debug)]
pub(super) struct Stream {
    board: Board,
    framer: Framer,
    values: [f32; 2 * CHANNEL_COUNT],
    has_begun: bool,
}

impl Stream {
    pub(super) fn new(board: Board) -> Self {
        Self {
            board,
            framer: Framer::default(),
            values: [0.0; _],
            has_begun: false,
        }
    }

    /// Takes a byte, and tells whether it completed a packet.
    pub(super) fn push(&mut self, byte: u8, status: &mut Status, output: &mut dyn Output) -> bool {
        self.framer.push(byte);
        let mut is_complete = false;
        while let Some(packet) = self.framer.next(&[LAYOUT]) {
            if !self.has_begun {
                status.ready(self.identity(), output);
            }
            self.handle_packet(&packet, output);
            self.has_begun = true;
            is_complete = true;
        }
        is_complete
    }

    fn handle_packet(&mut self, packet: &Packet, output: &mut dyn Output) {
        let is_second_half = self.board.has_daisy && is_from_daisy(packet.counter);
        let first_channel = if is_second_half { CHANNEL_COUNT } else { 0 };
        let channels = self.values[first_channel..].iter_mut();
        for (value, count) in channels.zip(counts(packet.content.bytes())) {
            *value = count as f32;
        }
        let lost = u32::from(packet.lost);
        if !self.board.has_daisy {
            report_loss(lost, lost, output);
            return output.report(Event::Sample(&self.values[..CHANNEL_COUNT]));
        }
        // A sample is an odd packet and the even one after it, and is lost with either. That also
        // leaves out packet 0, which the board sends before the Daisy has anything to say.
        report_loss(lost, (lost + u32::from(is_second_half)).div_ceil(2), output);
        if is_second_half && lost == 0 && self.has_begun {
            output.report(Event::Sample(&self.values));
        }
    }

    fn identity(&self) -> Identity<'static> {
        let (name, sample_rate_hz) = if self.board.has_daisy {
            ("OpenBCI Cyton with Daisy", PACKET_RATE_HZ / 2.0)
        } else {
            ("OpenBCI Cyton", PACKET_RATE_HZ)
        };
        let emg = EmgFormat {
            sample_rate_hz: Some(sample_rate_hz),
            microvolts_per_count: Some(MICROVOLTS_PER_COUNT),
            range: Some([-LARGEST_COUNT - 1.0, LARGEST_COUNT]),
            is_envelope: Some(false),
            ..EmgFormat::new(self.board.channel_count() as u16)
        };
        Identity {
            name,
            emg: Some(emg),
            hand: None,
        }
    }
}
