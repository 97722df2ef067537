//! Timestamps on LSL's clock for the page's samples.

/// A source's own timestamps are taken to be on another clock if they are further off than this.
const MOST_AGE_S: f64 = 30.0;
/// A packet that is later than this follows a gap, and was not merely held up.
const GAP_S: f64 = 0.5;
/// Lets the stamps follow a source whose clock is slow, with little of the packets' jitter.
const CATCHING_UP_SHARE: f64 = 0.02;

#[derive(Default)]
pub(super) struct Timeline {
    last_s: Option<f64>,
}

impl Timeline {
    /// The stamps for a packet of `count` samples that arrives now. Without usable ones of its `own`,
    /// they go on at the nominal rate, but never past the arrival and never backward.
    pub fn stamps_s(&mut self, own: Vec<f64>, count: usize, rate_hz: f64, now_s: f64) -> Vec<f64> {
        if own.len() == count
            && own
                .iter()
                .all(|stamp_s| (now_s - stamp_s).abs() < MOST_AGE_S)
        {
            self.last_s = None;
            return own;
        }
        let duration_s = count as f64 / rate_hz;
        let start_s = (self.last_s)
            .filter(|last_s| now_s - last_s - duration_s < GAP_S)
            .unwrap_or(now_s - duration_s);
        let due_s = start_s + duration_s;
        let end_s = now_s.min(due_s + CATCHING_UP_SHARE * (now_s - due_s).max(0.0));
        self.last_s = Some(end_s);
        let step_s = (end_s - start_s) / count as f64;
        (0..count)
            .rev()
            .map(|left| end_s - step_s * left as f64)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn jitter_is_taken_out_of_a_source_whose_clock_is_a_little_off() {
        for true_hz in [999.0, 1001.0] {
            let mut timeline = Timeline::default();
            let mut stamps_s = Vec::new();
            for packet in 1..=2000_u32 {
                let delay_s = f64::from(packet * 7 % 31) / 1000.0;
                let arrival_s = 50.0 * f64::from(packet) / true_hz + delay_s;
                stamps_s.extend(timeline.stamps_s(Vec::new(), 50, 1000.0, arrival_s));
            }
            assert!(stamps_s.is_sorted_by(|first, second| first < second));
            for (index, stamp_s) in stamps_s.iter().enumerate().skip(5000) {
                let error_s = stamp_s - (index + 1) as f64 / true_hz;
                assert!((-0.001..0.012).contains(&error_s), "{error_s} s at {index}");
            }
        }
    }

    #[test]
    fn a_gap_stays_a_gap_and_stamps_are_kept_only_if_they_are_on_this_clock() {
        let mut timeline = Timeline::default();
        assert_eq!(timeline.stamps_s(Vec::new(), 2, 4.0, 10.0), [9.75, 10.0]);
        assert_eq!(timeline.stamps_s(Vec::new(), 2, 4.0, 20.0), [19.75, 20.0]);
        assert_eq!(
            timeline.stamps_s(vec![20.1, 20.2], 2, 4.0, 20.5),
            [20.1, 20.2]
        );
        assert_eq!(
            timeline.stamps_s(vec![1.8e9; 2], 2, 4.0, 21.0),
            [20.75, 21.0]
        );
    }
}
