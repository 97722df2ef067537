//! Frames: a header, a body and a CRC, in COBS between two zeros.

use cobs::CobsEncoder;
use crc::{CRC_32_ISO_HDLC, Crc, Digest};

/// The most bytes between the zeros of a device's frame.
pub(super) const LONGEST_DEVICE_FRAME: usize = 4096;
/// The most bytes between the zeros of a host's frame.
pub(super) const LONGEST_HOST_FRAME: usize = 64;

const HEADER_BYTES: usize = 4;
const CRC_BYTES: usize = 4;
const DELIMITER_BYTES: usize = 2;

static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The longest body whose frame is sure to fit a buffer.
pub(super) const fn body_capacity(buffer_bytes: usize) -> usize {
    let mut encoded = buffer_bytes.saturating_sub(DELIMITER_BYTES);
    if encoded > LONGEST_DEVICE_FRAME {
        encoded = LONGEST_DEVICE_FRAME;
    }
    encoded.saturating_sub(encoded.div_ceil(254) + HEADER_BYTES + CRC_BYTES)
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    pub kind: u8,
    pub session: u8,
    pub sequence: u16,
}

impl Header {
    /// The header of a message that belongs to no session.
    pub const fn sessionless(kind: u8) -> Self {
        Self {
            kind,
            session: 0,
            sequence: 0,
        }
    }
}

/// One side's count of the frames of a session.
#[derive(Clone, Copy, Debug)]
pub(super) struct Numbering {
    pub session: u8,
    last_sent: u16,
    last_received: u16,
}

impl Numbering {
    pub const fn new(session: u8) -> Self {
        Self {
            session,
            last_sent: 0,
            last_received: 0,
        }
    }

    pub fn next(&mut self, kind: u8) -> Header {
        self.last_sent = self.last_sent.wrapping_add(1);
        Header {
            kind,
            session: self.session,
            sequence: self.last_sent,
        }
    }

    /// How many frames are missing before this one, unless it is stale or of another session.
    pub fn accept(&mut self, header: Header) -> Option<u16> {
        let step = header.sequence.wrapping_sub(self.last_received);
        if header.session != self.session || step.cast_signed() <= 0 {
            return None;
        }
        self.last_received = header.sequence;
        Some(step - 1)
    }
}

/// Takes a frame's body as it is written.
pub(super) struct Writer<'a> {
    encoder: CobsEncoder<'a>,
    digest: Digest<'static, u32>,
    fits: bool,
}

impl Writer<'_> {
    pub fn put(&mut self, bytes: &[u8]) {
        self.digest.update(bytes);
        // The encoder loses its place if it is given nothing just after a full run.
        if self.fits && !bytes.is_empty() {
            self.fits = self.encoder.push(bytes).is_ok();
        }
    }
}

/// Builds a frame in `buffer`, if it fits.
pub(super) fn encode(
    buffer: &mut [u8],
    header: Header,
    write_body: impl FnOnce(&mut Writer<'_>),
) -> Option<&[u8]> {
    let (opening, rest) = buffer.split_first_mut()?;
    *opening = 0;
    let mut writer = Writer {
        encoder: CobsEncoder::new(rest),
        digest: CRC.digest(),
        fits: true,
    };
    writer.put(&[header.kind, header.session]);
    writer.put(&header.sequence.to_le_bytes());
    write_body(&mut writer);
    writer.put(&writer.digest.clone().finalize().to_le_bytes());
    let closing = writer.fits.then(|| 1 + writer.encoder.finalize())?;
    *buffer.get_mut(closing)? = 0;
    buffer.get(..=closing)
}

/// Finds the intact frames in a stream.
#[derive(Clone, Debug)]
pub(super) struct Receiver<const LONGEST: usize> {
    bytes: [u8; LONGEST],
    /// Goes on counting beyond the buffer, which marks a frame as too long.
    length: usize,
}

impl<const LONGEST: usize> Receiver<LONGEST> {
    pub const fn new() -> Self {
        Self {
            bytes: [0; LONGEST],
            length: 0,
        }
    }

    /// The header and body of the frame that this byte ends.
    pub fn push(&mut self, byte: u8) -> Option<(Header, Fields<'_>)> {
        if byte != 0 {
            if let Some(place) = self.bytes.get_mut(self.length) {
                *place = byte;
            }
            self.length = self.length.saturating_add(1);
            return None;
        }
        let encoded = self.bytes.get_mut(..core::mem::take(&mut self.length))?;
        let length = cobs::decode_in_place(encoded).ok()?;
        let (covered, crc) = encoded.get(..length)?.split_last_chunk()?;
        if CRC.checksum(covered) != u32::from_le_bytes(*crc) {
            return None;
        }
        let (&[kind, session, low, high], body) = covered.split_first_chunk()?;
        let header = Header {
            kind,
            session,
            sequence: u16::from_le_bytes([low, high]),
        };
        Some((header, Fields(body)))
    }
}

/// What is left to read of a body.
pub(super) struct Fields<'a>(&'a [u8]);

impl<'a> Fields<'a> {
    pub fn slice(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    pub fn array<const LENGTH: usize>(&mut self) -> Option<[u8; LENGTH]> {
        self.slice(LENGTH)?.try_into().ok()
    }

    pub fn byte(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    pub fn word(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }
}
