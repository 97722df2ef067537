//! Bluegiga's BGAPI, as far as a Myo's dongle needs it.
//!
//! A packet is a kind, a payload length, a class, an id and the payload. There is no sync word, so
//! one is known by these agreeing with each other and with any length inside the payload.

use super::Notification;
use crate::{Output, window::Window};

/// A class and an id.
pub(super) type Code = [u8; 2];

pub(super) const DISCONNECT: Code = [3, 0];
pub(super) const WRITE: Code = [4, 5];
pub(super) const SCAN: Code = [6, 2];
pub(super) const CONNECT: Code = [6, 3];
/// Ends a scan or an attempt to connect.
pub(super) const END_PROCEDURE: Code = [6, 4];

/// The value handles of firmware 1.x. Each is followed by the handle that subscribes to it.
pub(super) const EMG_HANDLES: [u8; 4] = [0x2B, 0x2E, 0x31, 0x34];

const HEADER_BYTES: usize = 4;
pub(super) const LONGEST_PACKET_BYTES: usize = 64;
const COMMAND: u8 = 0x00;
const RESPONSE: u8 = 0x00;
const EVENT: u8 = 0x80;
const MOST_LINKS: u8 = 8;

/// The service that a Myo advertises, in the byte order of the air.
const ADVERTISED_SERVICE: [u8; 16] = 0xd506_0001_a904_deb9_4748_2c7f_4a12_4842_u128.to_le_bytes();

/// A Bluetooth address, and then its type.
pub(super) type Address = [u8; 7];

/// What the start of some bytes can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// A whole packet of so many bytes.
    Packet(usize),
    /// Nothing yet speaks against a packet, whose length is known once its header is whole.
    Unfinished(Option<usize>),
    /// No packet that a Myo's dongle sends.
    Junk,
}

impl Start {
    /// Judges the start of `bytes`.
    pub fn of(bytes: &[u8]) -> Self {
        let [kind, length, class, id, ref payload @ ..] = *bytes else {
            let is_possible = matches!(bytes, [] | [RESPONSE | EVENT, ..]);
            return if is_possible {
                Self::Unfinished(None)
            } else {
                Self::Junk
            };
        };
        let ends_in_array = |offset: u8| {
            let rest = length.checked_sub(offset + 1);
            let stated = payload.get(usize::from(offset));
            rest.is_some_and(|rest| stated.is_none_or(|&stated| stated == rest))
        };
        let names_link = payload.first().is_none_or(|&link| link < MOST_LINKS);
        // Lengths from jrowberg/bglib, including those of the commands that other software sends.
        let is_consistent = match (kind, [class, id]) {
            (RESPONSE, [0, 6]) => length == 1,
            (RESPONSE, SCAN | END_PROCEDURE | [6, 1 | 7]) | (EVENT, [0, 6]) => length == 2,
            (RESPONSE, CONNECT) => length == 3,
            (RESPONSE, DISCONNECT | [4, 0..=6]) | (EVENT, [3, 4] | [4, 0]) => {
                length == 3 && names_link
            }
            (RESPONSE, [0, 8]) | (EVENT, [0, 0]) => length == 12,
            (EVENT, [3, 0]) => length == 16 && names_link,
            (EVENT, [3, 1]) => length == 6 && names_link,
            (EVENT, [3, 2]) => ends_in_array(1) && names_link,
            (EVENT, [4, 2]) => ends_in_array(5) && names_link,
            (EVENT, [4, 4]) => ends_in_array(3) && names_link,
            (EVENT, [4, 1]) => length == 5 && names_link,
            (EVENT, [4, 5]) => ends_in_array(4) && names_link,
            (EVENT, [6, 0]) => ends_in_array(10),
            _ => false,
        };
        match HEADER_BYTES + usize::from(length) {
            total if !is_consistent || total > LONGEST_PACKET_BYTES => Self::Junk,
            total if total > bytes.len() => Self::Unfinished(Some(total)),
            total => Self::Packet(total),
        }
    }
}

/// What a packet from the dongle means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Message {
    /// The dongle has taken the command with this class and id.
    Response([u8; 2]),
    /// A scan has found a Myo with this address and type of address.
    Advert([u8; 7]),
    /// The link with this number is up.
    Connected(u8),
    /// The link with this number is down.
    Disconnected(u8),
    /// The armband on this link has accepted a write.
    Written(u8),
    /// EMG from the armband on this link.
    Emg(u8, Notification),
    /// Motion, poses, other devices' adverts and the like.
    Other,
}

impl Message {
    /// Reads what [`Start::of`] found to be a packet.
    pub fn parse(packet: &[u8]) -> Self {
        let message = match *packet {
            [RESPONSE, _, class, id, ..] => Some(Self::Response([class, id])),
            [EVENT, _, 6, 0, _, _, ref found @ ..] => {
                let is_myo = found
                    .array_windows()
                    .any(|uuid| *uuid == ADVERTISED_SERVICE);
                found
                    .first_chunk()
                    .filter(|_| is_myo)
                    .copied()
                    .map(Self::Advert)
            }
            [EVENT, _, 3, 0, link, flags, ..] if flags & 1 == 1 => Some(Self::Connected(link)),
            [EVENT, _, 3, 4, link, ..] => Some(Self::Disconnected(link)),
            [EVENT, _, 4, 1, link, 0, 0, ..] => Some(Self::Written(link)),
            [EVENT, _, 4, 5, link, handle, 0, _, _, ref value @ ..] => (0..)
                .zip(EMG_HANDLES)
                .find(|&(_, each)| each == handle)
                .and_then(|(characteristic, _)| Notification::new(characteristic, value))
                .map(|notification| Self::Emg(link, notification)),
            _ => None,
        };
        message.unwrap_or(Self::Other)
    }
}

/// Sends a command whose payload is `parts`, joined.
pub(super) fn send([class, id]: Code, parts: &[&[u8]], output: &mut dyn Output) {
    let payload = parts.iter().copied().flatten().copied();
    let header = [COMMAND, payload.clone().count() as u8, class, id];
    let mut packet = Window::<LONGEST_PACKET_BYTES>::default();
    for byte in header.into_iter().chain(payload) {
        packet.push(byte);
    }
    output.send(packet.bytes());
}

pub(super) fn write(link: u8, handle: u8, value: &[u8], output: &mut dyn Output) {
    send(
        WRITE,
        &[&[link, handle, 0, value.len() as u8], value],
        output,
    );
}
