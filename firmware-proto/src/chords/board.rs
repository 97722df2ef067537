//! The boards that Chords' own sketches run on.

/// A board with its sketch unchanged.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Board {
    /// Its answer to `WHORU`.
    pub name: &'static str,
    /// The channels in its packets.
    pub channel_count: usize,
    /// The most that its converter can give.
    pub largest_count: u16,
    /// Its nominal rate.
    pub sample_rate_hz: f32,
}

/// The table in Chords-Web's `boards.ts`, with the coarser converters first.
pub const BOARDS: &[Board] = &[
    board("UNO-R3", 6, 10, 250.0),
    board("GENUINO-UNO", 6, 10, 250.0),
    board("UNO-CLONE", 6, 10, 250.0),
    board("NANO-CLASSIC", 8, 10, 250.0),
    board("NANO-CLONE", 8, 10, 250.0),
    board("MEGA-2560-R3", 16, 10, 250.0),
    board("MEGA-2560-CLONE", 16, 10, 250.0),
    board("RPI-PICO-RP2040", 3, 12, 500.0),
    board("NPG-LITE", 3, 12, 500.0),
    board("STM32F4-BLACK-PILL", 8, 12, 500.0),
    board("STM32G4-CORE-BOARD", 16, 12, 250.0),
    board("ESP32-S3", 16, 12, 250.0),
    board("UNO-R4", 6, 14, 500.0),
    board("GIGA-R1", 6, 16, 500.0),
];

const fn board(name: &'static str, channel_count: usize, bits: u32, sample_rate_hz: f32) -> Board {
    Board {
        name,
        channel_count,
        largest_count: u16::MAX >> (16 - bits),
        sample_rate_hz,
    }
}

impl Board {
    /// The board that answers with `name`.
    pub fn named(name: &[u8]) -> Option<Self> {
        BOARDS
            .iter()
            .find(|board| board.name.as_bytes() == name)
            .copied()
    }
}
