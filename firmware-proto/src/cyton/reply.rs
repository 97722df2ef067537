//! The text that a Cyton or its dongle sends, each message ending in `$$$`.

use super::CHANNEL_COUNT;
use crate::window::Window;

/// What a board says of itself when it is reset or switched on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Board {
    pub(super) has_daisy: bool,
    /// Firmware 1, which is the one that does not state its version.
    pub(super) needs_pauses: bool,
}

impl Board {
    pub(super) fn channel_count(self) -> usize {
        CHANNEL_COUNT * (1 + usize::from(self.has_daisy))
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Reply {
    Greeting(Board),
    Failure,
    Other,
}

/// Watches for telling words, so that a message may be of any length and follow any junk.
#[derive(Debug, Default)]
pub(super) struct Replies {
    latest: Window<16>,
    names_converter: bool,
    names_daisy: bool,
    names_firmware: bool,
    is_failure: bool,
}

impl Replies {
    pub(super) fn push(&mut self, byte: u8) -> Option<Reply> {
        self.latest.push(byte);
        let said = |words: &[u8]| self.latest.bytes().ends_with(words);
        self.names_converter |= said(b"ADS1299");
        self.names_daisy |= said(b"Daisy ADS1299");
        self.names_firmware |= said(b"Firmware:");
        self.is_failure |= said(b"Failure");
        if !said(b"$$$") {
            return None;
        }
        let message = core::mem::take(self);
        Some(if message.names_converter {
            Reply::Greeting(Board {
                has_daisy: message.names_daisy,
                needs_pauses: !message.names_firmware,
            })
        } else if message.is_failure {
            Reply::Failure
        } else {
            Reply::Other
        })
    }
}
