//! Taking turns on a half-duplex line to a hand that speaks only when asked.
//!
//! A USB adapter holds replies back for up to 16 ms, so the line is free long before the reply is
//! seen, and that reply may answer an earlier request. Turns therefore go by the clock.

/// How long a request and its reply may take on the wire; the SoftHand's own library allows this.
const EXCHANGE_MS: u64 = 4;
/// Targets come about 20 ms apart. Polls keep to the time just after one, and stay off the line
/// until the next has come or is overdue, so that it need not wait.
const TARGET_IS_EXPECTED_MS: core::ops::Range<u64> = 14..45;
const SILENCE_MS: u64 = 400;
/// Time alone would blame the hand for a stall of the host.
const FEWEST_UNANSWERED_IN_SILENCE: u8 = 10;

#[derive(Clone, Debug, Default)]
pub(crate) struct Bus {
    free_ms: u64,
    target_ms: Option<u64>,
    received_ms: u64,
    unanswered: u8,
}

impl Bus {
    pub(crate) fn is_free(&self, now_ms: u64) -> bool {
        now_ms >= self.free_ms
    }

    pub(crate) fn may_poll(&self, now_ms: u64) -> bool {
        let is_near = |target_ms| TARGET_IS_EXPECTED_MS.contains(&now_ms.saturating_sub(target_ms));
        self.is_free(now_ms) && !self.target_ms.is_some_and(is_near)
    }

    /// Whether the hand has been gone for long enough to have restarted.
    pub(crate) fn is_silent(&self, now_ms: u64) -> bool {
        self.unanswered >= FEWEST_UNANSWERED_IN_SILENCE
            && now_ms.saturating_sub(self.received_ms) >= SILENCE_MS
    }

    pub(crate) fn note_target(&mut self, now_ms: u64) {
        self.target_ms = Some(now_ms);
    }

    pub(crate) fn note_request(&mut self, now_ms: u64) {
        self.free_ms = now_ms.saturating_add(EXCHANGE_MS);
        self.unanswered = self.unanswered.saturating_add(1);
    }

    pub(crate) fn note_reply(&mut self, now_ms: u64) {
        self.received_ms = now_ms;
        self.unanswered = 0;
    }
}
