//! The OpenBCI Cyton, with or without its Daisy, through its dongle at 115 200 baud.

mod reply;
mod stream;

use reply::{Board, Replies, Reply};
use stream::Stream;
pub use stream::{CHANNEL_COUNT, LAYOUT, PACKET_RATE_HZ, WIRED_LAYOUT, counts, is_from_daisy};

use crate::{Driver, Output, Trouble, status::Status};

/// How long a working board can take from the opening of its port to
/// [`Event::Recognised`](crate::Event::Recognised).
pub const PATIENCE_MS: u64 = 3000;

/// A reset takes the board about a second.
const RESET_TIMEOUT_MS: u64 = 2500;
/// Firmware 1 needs over 10 ms between characters.
const CHARACTER_PAUSE_MS: u64 = 15;
/// After this a setting is taken as made, since not every firmware acknowledges it.
const SETTING_TIMEOUT_MS: u64 = 250;
/// The dongle's USB chip can hold packets back for half a second.
const SILENCE_MS: u64 = 1500;

const STOP: &[u8] = b"s";
const RESET: &[u8] = b"v";
const DEFAULTS: &[u8] = b"d";
const START: &[u8] = b"b";
const CHANNEL_NAMES: &[u8; 16] = b"12345678QWERTYUI";

/// How the electrodes are connected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wiring {
    /// A pair on each channel's two pins, as is usual for EMG.
    #[default]
    Bipolar,
    /// One on each channel, and a reference for all on SRB2, as the board starts up.
    SharedReference,
}

#[derive(Debug, Default)]
#[expect(
    clippy::large_enum_variant,
    reason = "there is no heap to box the stream on"
)]
enum Phase {
    /// Opening the port does not reset the board, which may still be streaming.
    #[default]
    Stopping,
    Resetting,
    /// Setting 0 restores the defaults, and each after it frees a channel from the reference.
    Setting {
        board: Board,
        index: usize,
        sent_bytes: usize,
    },
    Streaming(Stream),
}

/// Resets a Cyton, sets its channels to gain 24 and follows its stream. It starts again whenever
/// the board falls silent or restarts.
#[derive(Debug, Default)]
pub struct Cyton {
    wiring: Wiring,
    status: Status,
    phase: Phase,
    /// When the phase has something to do, unless the board speaks first.
    due_ms: u64,
    replies: Replies,
}

impl Cyton {
    /// A driver for a port that has just been opened.
    pub fn new(wiring: Wiring) -> Self {
        Self {
            wiring,
            ..Self::default()
        }
    }

    fn handle_reply(&mut self, reply: Reply, now_ms: u64, output: &mut dyn Output) {
        match (reply, &self.phase) {
            (Reply::Greeting(board), _) => {
                self.status.recognise(output);
                self.phase = Phase::Setting {
                    board,
                    index: 0,
                    sent_bytes: 0,
                };
                self.due_ms = now_ms + CHARACTER_PAUSE_MS;
            }
            (Reply::Failure, phase) => {
                self.status.trouble(Trouble::BoardUnreachable, output);
                // The dongle may complain of every byte, so retries keep to their own pace.
                if matches!(phase, Phase::Setting { .. } | Phase::Streaming(_)) {
                    self.phase = Phase::Stopping;
                    self.due_ms = now_ms + RESET_TIMEOUT_MS;
                }
            }
            (Reply::Other, Phase::Setting { .. }) => {
                self.due_ms = self.due_ms.min(now_ms + CHARACTER_PAUSE_MS);
            }
            (Reply::Other, _) => {}
        }
    }

    /// Sends the next piece of the settings, and gives the phase and the pause that follow.
    fn set(
        &self,
        board: Board,
        index: usize,
        sent_bytes: usize,
        output: &mut dyn Output,
    ) -> (Phase, u64) {
        let freed_channels = match self.wiring {
            Wiring::Bipolar => &CHANNEL_NAMES[..board.channel_count()],
            Wiring::SharedReference => &[],
        };
        // Powered, gain 24, normal input, in the bias, and on neither reference.
        let mut free = *b"x1060100X";
        let command = match index
            .checked_sub(1)
            .map(|channel| freed_channels.get(channel))
        {
            None => DEFAULTS,
            Some(Some(&name)) => {
                free[1] = name;
                &free
            }
            Some(None) => {
                output.send(START);
                return (Phase::Streaming(Stream::new(board)), SILENCE_MS);
            }
        };
        let end = if board.needs_pauses {
            sent_bytes + 1
        } else {
            command.len()
        };
        output.send(&command[sent_bytes..end]);
        let (index, sent_bytes, pause_ms) = if end < command.len() {
            (index, end, CHARACTER_PAUSE_MS)
        } else {
            (index + 1, 0, SETTING_TIMEOUT_MS)
        };
        (
            Phase::Setting {
                board,
                index,
                sent_bytes,
            },
            pause_ms,
        )
    }
}

impl Driver for Cyton {
    fn handle_bytes(&mut self, bytes: &[u8], now_ms: u64, output: &mut dyn Output) {
        for &byte in bytes {
            if let Phase::Streaming(stream) = &mut self.phase
                && stream.push(byte, &mut self.status, output)
            {
                self.due_ms = now_ms + SILENCE_MS;
                self.replies = Replies::default();
            } else if let Some(reply) = self.replies.push(byte) {
                self.handle_reply(reply, now_ms, output);
            }
        }
    }

    fn handle_time(&mut self, now_ms: u64, output: &mut dyn Output) {
        if now_ms < self.due_ms {
            return;
        }
        let (phase, pause_ms) = match self.phase {
            Phase::Stopping => {
                output.send(STOP);
                (Phase::Resetting, CHARACTER_PAUSE_MS)
            }
            Phase::Resetting => {
                output.send(RESET);
                (Phase::Stopping, RESET_TIMEOUT_MS)
            }
            Phase::Setting {
                board,
                index,
                sent_bytes,
            } => self.set(board, index, sent_bytes, output),
            Phase::Streaming(_) => {
                self.status.trouble(Trouble::BoardUnreachable, output);
                (Phase::Stopping, 0)
            }
        };
        self.phase = phase;
        self.due_ms = now_ms + pause_ms;
    }

    fn close(&mut self, output: &mut dyn Output) {
        if matches!(self.phase, Phase::Streaming(_)) {
            output.send(STOP);
        }
    }
}
