//! The settings in the reference firmware's flash.

// The firmware is a workspace of its own, and this file needs nothing else of it.
#[expect(
    clippy::wrong_self_convention,
    reason = "it is public API where it belongs"
)]
#[path = "../../firmware/logic/src/settings.rs"]
mod stored;

use crc::{CRC_32_ISO_HDLC, Crc};
use stored::{SETTINGS_BYTES, Settings};

/// The input overwrites sound settings. They are tried as they then are, and with their checksum put right.
pub fn settings(input: &[u8]) {
    static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    let mut bytes = Settings::new(2, 6).to_bytes();
    let length = input.len().min(SETTINGS_BYTES);
    bytes[..length].copy_from_slice(&input[..length]);
    _ = Settings::from_bytes(&bytes);
    let (covered, checksum) = bytes.split_at_mut(SETTINGS_BYTES - size_of::<u32>());
    checksum.copy_from_slice(&CRC.checksum(covered).to_le_bytes());
    // The limits are those of `docs/firmware.md`.
    if let Some(settings) = Settings::from_bytes(&bytes) {
        assert!(settings.sensor_count <= 3 && settings.motor_count <= 6);
        assert!((300..=10_000).contains(&settings.travel_ms));
        let ends_us = settings.ends_us.as_flattened();
        assert!(ends_us.iter().all(|end_us| (500..=2500).contains(end_us)));
    }
}
