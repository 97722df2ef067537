//! The armband's vibration motor.

/// `myohw_command_vibrate`, with the shortest of its three lengths.
const VIBRATE: &[u8] = &[0x03, 1, 1];
/// The armband takes one write at a time, and requests can arrive in a bunch.
const LEAST_GAP_MS: u64 = 400;

#[derive(Debug, Default)]
pub(super) struct Vibration {
    ready_ms: u64,
}

impl Vibration {
    /// The command for one pulse, unless the last was too recent.
    pub fn pulse(&mut self, now_ms: u64) -> Option<&'static [u8]> {
        (now_ms >= self.ready_ms).then(|| {
            self.ready_ms = now_ms + LEAST_GAP_MS;
            VIBRATE
        })
    }
}
