//! Putting the Pro's polled envelopes on a steady clock.

use crate::status::report_loss;
use crate::{EmgFormat, Event, Output};

pub(super) const PERIOD_MS: u64 = 20;
/// A value stands in for later ones only across the usual delays of the bus and the adapter.
const FRESH_MS: u64 = 80;

pub(super) const FORMAT: EmgFormat = EmgFormat {
    sample_rate_hz: Some(1000.0 / PERIOD_MS as f32),
    range: Some([0.0, 1024.0]),
    is_envelope: Some(true),
    ..EmgFormat::new(2)
};

#[derive(Clone, Debug)]
pub(super) struct Envelopes {
    counts: [f32; 2],
    received_ms: u64,
    due_ms: u64,
    missed: u32,
}

impl Envelopes {
    /// Starts the clock at the first reading.
    pub fn new(counts: [i16; 2], now_ms: u64) -> Self {
        Self {
            counts: counts.map(f32::from),
            received_ms: now_ms,
            due_ms: now_ms,
            missed: 0,
        }
    }

    pub fn note(&mut self, counts: [i16; 2], now_ms: u64) {
        self.counts = counts.map(f32::from);
        self.received_ms = now_ms;
    }

    pub fn handle_time(&mut self, now_ms: u64, output: &mut dyn Output) {
        let Some(late_ms) = now_ms.checked_sub(self.due_ms) else {
            return;
        };
        let due = late_ms / PERIOD_MS + 1;
        self.due_ms = self.due_ms.saturating_add(due * PERIOD_MS);
        let is_fresh = now_ms.saturating_sub(self.received_ms) <= FRESH_MS;
        let given = if is_fresh {
            due.min(FRESH_MS / PERIOD_MS)
        } else {
            0
        };
        let missed = u32::try_from(due - given).unwrap_or(u32::MAX);
        self.missed = self.missed.saturating_add(missed);
        for _ in 0..given {
            let missed = core::mem::take(&mut self.missed);
            report_loss(missed, missed, output);
            output.report(Event::Sample(&self.counts));
        }
    }
}
