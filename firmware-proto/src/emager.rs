//! The EMaGer bracelet: 64 electrodes that stream unasked at 1 500 000 baud.
//!
//! Channels are reported in the order of the grid, row by row: the electrode in `row` and `column`
//! is channel `row * COLUMN_COUNT + column`.

use crate::{Driver, EmgFormat, Event, Identity, Output, status::report_loss, window::Window};

/// The rings of electrodes along the arm.
pub const ROW_COUNT: usize = 4;
/// The electrodes in each ring.
pub const COLUMN_COUNT: usize = 16;
/// How long a working bracelet can take from the opening of its port to [`Event::Recognised`].
pub const PATIENCE_MS: u64 = 500;

const CHANNEL_COUNT: usize = ROW_COUNT * COLUMN_COUNT;
const SAMPLE_BYTES: usize = 2 * CHANNEL_COUNT;
/// Samples in a row that another device's data will not imitate.
const PROOF_SAMPLES: u8 = 4;

/// Each electrode's place on the wire, from LibEMG's `_emager_streamer.py`.
const WIRE_INDICES: [[u8; COLUMN_COUNT]; ROW_COUNT] = [
    [10, 22, 12, 24, 13, 26, 7, 28, 1, 30, 59, 32, 53, 34, 48, 36],
    [
        62, 16, 14, 21, 11, 27, 5, 33, 63, 39, 57, 45, 51, 44, 50, 40,
    ],
    [8, 18, 15, 19, 9, 25, 3, 31, 61, 37, 55, 43, 49, 46, 52, 38],
    [6, 20, 4, 17, 2, 23, 0, 29, 60, 35, 58, 41, 56, 47, 54, 42],
];

const IDENTITY: Identity = Identity {
    name: "EMaGer",
    emg: Some(EmgFormat {
        sample_rate_hz: Some(1000.0),
        // The marker bit keeps some channels one count short of either end.
        range: Some([-32767.0, 32766.0]),
        is_envelope: Some(false),
        ..EmgFormat::new(CHANNEL_COUNT as u16)
    }),
    hand: None,
};

/// Listens to an EMaGer, and never sends. There is no counter, so a sample that is lost whole goes
/// unnoticed.
#[derive(Debug, Default)]
pub struct Emager {
    window: Window<SAMPLE_BYTES>,
    skipped_bytes: u32,
    proven_samples: u8,
}

impl Emager {
    /// A driver for a port that has just been opened.
    pub fn new() -> Self {
        Self::default()
    }

    fn handle_sample(&mut self, values: &[f32], output: &mut dyn Output) {
        let lost = core::mem::take(&mut self.skipped_bytes).div_ceil(SAMPLE_BYTES as u32);
        if self.proven_samples < PROOF_SAMPLES {
            self.proven_samples = if lost > 0 { 1 } else { self.proven_samples + 1 };
            if self.proven_samples < PROOF_SAMPLES {
                return;
            }
            output.report(Event::Recognised);
            output.report(Event::Ready(IDENTITY));
        } else {
            report_loss(lost, lost, output);
        }
        output.report(Event::Sample(values));
    }
}

/// The only framing is the lowest bit of each word: 0 in a sample's first, and 1 in the rest.
fn parse(bytes: &[u8]) -> Option<[f32; CHANNEL_COUNT]> {
    let (words, _) = bytes.as_chunks();
    let is_marked = |(index, [_, low]): (usize, &[u8; 2])| (low & 1 == 1) == (index > 0);
    (words.len() == CHANNEL_COUNT && words.iter().enumerate().all(is_marked)).then(|| {
        let word = |channel: usize| words[usize::from(WIRE_INDICES.as_flattened()[channel])];
        core::array::from_fn(|channel| i16::from_be_bytes(word(channel)).into())
    })
}

impl Driver for Emager {
    fn handle_bytes(&mut self, bytes: &[u8], _now_ms: u64, output: &mut dyn Output) {
        for &byte in bytes {
            self.skipped_bytes = self
                .skipped_bytes
                .saturating_add(self.window.is_full().into());
            self.window.push(byte);
            if let Some(values) = parse(self.window.bytes()) {
                self.window.clear();
                self.handle_sample(&values, output);
            }
        }
    }

    fn handle_time(&mut self, _now_ms: u64, _output: &mut dyn Output) {}
}
