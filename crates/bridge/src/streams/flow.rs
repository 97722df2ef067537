//! What is wrong with the way in which an open stream's samples come. Times are seconds.

use myosyn_devices::streams::StreamProblem;

const SILENT_S: f64 = 2.0;
/// The rate is measured over this long, and what has happened is spoken of for as long.
const SPAN_S: f64 = 10.0;
const RATE_TOLERANCE_SHARE: f64 = 0.1;

pub(super) struct Flow {
    name: String,
    /// The rate that is to be checked.
    rate_hz: Option<f64>,
    changed_s: Option<f64>,
    last_sample_s: f64,
    last_dropped_s: Option<f64>,
    /// When the span's first samples came, and how many have since.
    span: Option<(f64, usize)>,
    wrong_rate_hz: Option<f64>,
}

impl Flow {
    pub fn new(name: &str, rate_hz: Option<f64>, has_changed: bool, now_s: f64) -> Self {
        Self {
            name: name.into(),
            rate_hz,
            changed_s: has_changed.then_some(now_s),
            last_sample_s: now_s,
            last_dropped_s: None,
            span: None,
            wrong_rate_hz: None,
        }
    }

    pub fn note(&mut self, sample_count: usize, has_dropped: bool, now_s: f64) {
        if has_dropped {
            self.last_dropped_s = Some(now_s);
        }
        let was_silent = now_s - std::mem::replace(&mut self.last_sample_s, now_s) > SILENT_S;
        self.span = Some(match self.span.filter(|_| !was_silent) {
            None => (now_s, 0),
            Some((start_s, count)) if now_s - start_s < SPAN_S => (start_s, count + sample_count),
            Some((start_s, count)) => {
                let measured_hz = (count + sample_count) as f64 / (now_s - start_s);
                let is_wrong = |hz: f64| (measured_hz / hz - 1.0).abs() > RATE_TOLERANCE_SHARE;
                // The first figure stays, or every span would bring a new message.
                self.wrong_rate_hz = (self.wrong_rate_hz.or(Some(measured_hz)))
                    .filter(|_| self.rate_hz.is_some_and(is_wrong));
                (now_s, 0)
            }
        });
    }

    pub fn problem(&self, now_s: f64) -> Option<StreamProblem> {
        let name = self.name.clone();
        let is_recent = |time_s: Option<f64>| time_s.is_some_and(|time_s| now_s - time_s < SPAN_S);
        Some(match self.rate_hz.zip(self.wrong_rate_hz) {
            _ if now_s - self.last_sample_s > SILENT_S => StreamProblem::Silent { name },
            _ if is_recent(self.last_dropped_s) => StreamProblem::NotNumbers { name },
            Some((rate_hz, measured_hz)) => StreamProblem::WrongRate {
                name,
                rate_hz,
                measured_hz,
            },
            None if is_recent(self.changed_s) => StreamProblem::Changed { name },
            None => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives so many samples each quarter of a second, and says what is wrong at the end.
    fn feed(flow: &mut Flow, seconds: std::ops::Range<u32>, count: usize) -> Option<StreamProblem> {
        for quarter in 4 * seconds.start..4 * seconds.end {
            flow.note(count, false, f64::from(quarter) / 4.0);
        }
        flow.problem(seconds.end.into())
    }

    #[test]
    fn a_wrong_rate_is_told_and_a_pause_is_not_taken_for_one() {
        let (name, mut flow) = (String::new, Flow::new("", Some(1000.0), true, 0.0));
        assert_eq!(
            feed(&mut flow, 0..5, 250),
            Some(StreamProblem::Changed { name: name() })
        );
        assert_eq!(
            flow.problem(8.0),
            Some(StreamProblem::Silent { name: name() })
        );
        assert_eq!(feed(&mut flow, 9..19, 250), None);
        flow.note(250, false, 19.0);
        let wrong = StreamProblem::WrongRate {
            name: name(),
            rate_hz: 1000.0,
            measured_hz: 512.5,
        };
        assert_eq!(feed(&mut flow, 19..30, 125), Some(wrong));
        assert_eq!(feed(&mut flow, 30..50, 250), None);
        flow.note(250, true, 50.0);
        assert_eq!(
            flow.problem(50.0),
            Some(StreamProblem::NotNumbers { name: name() })
        );
    }
}
