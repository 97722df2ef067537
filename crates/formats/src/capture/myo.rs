//! Captures of what a Myo's dongle sends.

use firmware_proto::myo::{
    Rotation, SAMPLE_RATE_HZ,
    bgapi::{Message, Start},
};

use super::{
    Tally,
    alignment::{Framing, align, stray_bits},
};

/// For a packet too long to fit among the values of a notification.
const LONG_BITS: i64 = 40;
/// For a shorter one, which resting EMG can imitate.
const SHORT_BITS: i64 = 2;
const VALUE_BYTES: usize = 16;
/// For EMG that comes in its turn.
const TURN_BITS: i64 = 8;
/// For EMG after a stump, that is, a packet cut short whose stated end falls inside the next. The
/// stump has the same claim to those bytes, and must not swallow them.
const EMG_AFTER_STUMP_BITS: i64 = LONG_BITS + 4;
/// Any other packet there has no turn to speak for it.
const OTHER_AFTER_STUMP_BITS: i64 = EMG_AFTER_STUMP_BITS + 3 * TURN_BITS;

#[derive(Clone, Copy)]
struct Packet {
    message: Message,
    length: usize,
    /// Whether the capture goes on, or ends, as it would after a true packet.
    is_followed: bool,
}

struct Dongle;

impl Framing for Dongle {
    type Packet = Packet;

    fn packet_at(&self, bytes: &[u8]) -> Option<(Self::Packet, usize)> {
        let Start::Packet(length) = Start::of(bytes) else {
            return None;
        };
        let is_followed = match Start::of(&bytes[length..]) {
            Start::Packet(next_length) => length.max(next_length) > VALUE_BYTES,
            Start::Unfinished(_) => true,
            Start::Junk => false,
        };
        let message = Message::parse(&bytes[..length]);
        Some((
            Packet {
                message,
                length,
                is_followed,
            },
            length,
        ))
    }

    fn step_bits(
        &self,
        previous: Option<Self::Packet>,
        between: &[u8],
        packet: Self::Packet,
    ) -> i64 {
        let Packet {
            message,
            length,
            is_followed,
        } = packet;
        let stump_length = match Start::of(between) {
            Start::Unfinished(Some(stated)) if is_followed && between.len() + length > stated => {
                Some(stated)
            }
            _ => None,
        };
        let own_bits = match (stump_length, message) {
            (Some(_), Message::Emg(..)) => EMG_AFTER_STUMP_BITS,
            (Some(_), _) => OTHER_AFTER_STUMP_BITS,
            (None, _) if length > VALUE_BYTES => LONG_BITS,
            (None, _) => SHORT_BITS,
        };
        let turn_bits = match (previous.map(|previous| previous.message), message) {
            (Some(Message::Emg(_, earlier)), Message::Emg(_, later)) => {
                let mut rotation = Rotation::default();
                rotation.advance(earlier);
                let spoilt = u8::from(stump_length == Some(length));
                TURN_BITS * i64::from(rotation.advance(later) == spoilt)
            }
            _ => 0,
        };
        let between_bits = match previous {
            // It is nothing strange for a capture to begin inside a packet.
            None if between.len() < length => stray_bits(between.len()).max(-3),
            _ => stray_bits(between.len()),
        };
        own_bits + turn_bits + between_bits
    }

    fn end_bits(&self, _last: Self::Packet, rest: &[u8]) -> i64 {
        match Start::of(rest) {
            Start::Unfinished(Some(_)) => LONG_BITS.min(4 * rest.len() as i64),
            Start::Unfinished(None) => 0,
            _ => stray_bits(rest.len()),
        }
    }
}

pub(super) fn read(bytes: &[u8]) -> Option<(Tally, f32)> {
    let alignment = align(&Dongle, bytes)?;
    let mut tally = Tally::new(alignment.stray_bytes());
    let mut rotation = Rotation::default();
    for (packet, _) in alignment.packets {
        match packet.message {
            Message::Emg(_, notification) => {
                tally.lost_packets += usize::from(rotation.advance(notification));
                for sample in notification.samples() {
                    tally.add(0, sample);
                }
            }
            Message::Disconnected(_) => rotation = Rotation::default(),
            _ => {}
        }
    }
    (!tally.channels.is_empty()).then_some((tally, SAMPLE_RATE_HZ))
}
