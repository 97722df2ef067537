//! A Myo's EMG, by whichever route it comes.

use crate::{EmgFormat, Event, Identity, Output, status::report_loss};

/// The armband's pods.
pub const CHANNEL_COUNT: usize = 8;
/// The armband's nominal rate.
pub const SAMPLE_RATE_HZ: f32 = 200.0;

const CHARACTERISTIC_COUNT: u8 = 4;

pub(super) const IDENTITY: Identity = Identity {
    name: "Myo",
    emg: Some(EmgFormat {
        sample_rate_hz: Some(SAMPLE_RATE_HZ),
        range: Some([-128.0, 127.0]),
        is_envelope: Some(false),
        ..EmgFormat::new(CHANNEL_COUNT as u16)
    }),
    hand: None,
};

/// What one EMG characteristic sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notification {
    characteristic: u8,
    samples: [[i8; CHANNEL_COUNT]; 2],
}

impl Notification {
    pub(super) fn new(characteristic: u8, value: &[u8]) -> Option<Self> {
        let (&[first, second], []) = value.as_chunks() else {
            return None;
        };
        (characteristic < CHARACTERISTIC_COUNT).then(|| Self {
            characteristic,
            samples: [first, second].map(|sample| sample.map(u8::cast_signed)),
        })
    }

    /// Two successive samples.
    pub fn samples(self) -> [[i8; CHANNEL_COUNT]; 2] {
        self.samples
    }
}

/// Follows the characteristics as they take turns, which is the only hint of loss.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rotation(Option<u8>);

impl Rotation {
    /// The fewest notifications that can be missing before this one; four in a row leave no trace.
    pub fn advance(&mut self, notification: Notification) -> u8 {
        let turn = notification.characteristic;
        let missed = |previous: u8| turn.wrapping_sub(previous + 1) % CHARACTERISTIC_COUNT;
        self.0.replace(turn).map_or(0, missed)
    }

    pub(super) fn report(&mut self, notification: Notification, output: &mut dyn Output) {
        let lost = u32::from(self.advance(notification));
        report_loss(lost, 2 * lost, output);
        for sample in notification.samples {
            output.report(Event::Sample(&sample.map(f32::from)));
        }
    }
}
