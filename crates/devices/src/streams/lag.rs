//! How long a message has waited on its way to the page, whose clock is not the command's.

/// The quickest message of the last one or two such spans is taken not to have waited. Older ones
/// are forgotten, since one of the clocks may stand still while the computer sleeps.
const SPAN_MS: u64 = 30_000;

#[derive(Default)]
pub(super) struct Lag {
    /// The least difference between the clocks, in the span before and in this one.
    offsets_ms: Option<[f64; 2]>,
    span_end_ms: u64,
}

impl Lag {
    pub fn waited_ms(&mut self, sent_s: f64, now_ms: u64) -> f64 {
        let offset_ms = now_ms as f64 - 1000.0 * sent_s;
        let [before, least] = self.offsets_ms.get_or_insert([offset_ms; 2]);
        if now_ms >= self.span_end_ms {
            (*before, *least, self.span_end_ms) = (*least, offset_ms, now_ms + SPAN_MS);
        }
        *least = least.min(offset_ms);
        offset_ms - before.min(*least)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wait_is_seen_and_a_step_of_a_clock_is_forgotten() {
        let mut lag = Lag::default();
        assert_eq!(lag.waited_ms(500.0, 1000), 0.0);
        assert_eq!(lag.waited_ms(501.0, 2400), 400.0);
        let after_step: Vec<f64> = (2..70_u32)
            .map(|second| lag.waited_ms(500.0 + f64::from(second), 1000 * u64::from(second + 6)))
            .collect();
        assert_eq!((after_step[0], after_step[67]), (5000.0, 0.0));
    }
}
