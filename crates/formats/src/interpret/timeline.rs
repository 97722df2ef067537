//! When samples were taken, from stamps that may be rounded, repeated, late or interrupted.
//!
//! A stamp's lag is how late it is for its sample number. Rounding and late packets make the lag
//! waver. A gap raises it for good, so all the lags after one are above all those before.

/// How many stamps on each side of a step show whether it lasts.
const WITNESS_COUNT: usize = 8;
/// With a gap in more than one of so many steps, the sampling is simply uneven.
const RAREST_UNEVENNESS: usize = 200;

/// How many times their usual distance stamps may stray from their line.
const STRAYING: f64 = 3.0;

/// Evenly spaced samples, in stretches.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Timeline {
    pub period: f64,
    /// The first sample of each stretch and its time. The first is that of sample 0.
    pub stretches: Vec<(usize, f64)>,
    /// The share of the period that the stamps leave in doubt.
    pub doubt: f64,
    /// Where no line fits the stamps, some of them with their samples, to go by instead.
    knots: Vec<(f64, f64)>,
}

/// The first sample with each stamp.
struct Marks<'a> {
    stamps: &'a [f64],
    samples: Vec<u32>,
}

impl Marks<'_> {
    fn at(&self, mark: usize) -> (f64, f64) {
        let sample = self.samples[mark];
        let origin = self.stamps[self.samples[0] as usize];
        (f64::from(sample), self.stamps[sample as usize] - origin)
    }

    /// The median period over spans of many marks, which neither rounding nor a few gaps move.
    fn rough_period(&self) -> f64 {
        let count = self.samples.len();
        // Most spans must lie within one trial, where the time starts again with each.
        let step = |mark: usize| self.at(mark).1 - self.at(mark - 1).1;
        let starts_again =
            |&mark: &usize| -step(mark) > WITNESS_COUNT as f64 * step(mark - 1).abs();
        let trial_count = 1 + (2..count).filter(starts_again).count();
        let span = (count / trial_count / 16).clamp(1, 256);
        let period = |mark: usize| {
            let (from, to) = (self.at(mark), self.at(mark + span));
            (to.1 - from.1) / (to.0 - from.0)
        };
        let starts = (0..count - span).step_by(count / 1000 + 1);
        let mut periods: Vec<f64> = starts.map(period).collect();
        periods.sort_by(f64::total_cmp);
        periods[(periods.len() - 1) / 2]
    }

    /// The first and the last mark or, where samples are stamped as they arrive in bursts, the
    /// starts of the first and the last burst. The end of one would be early for its sample.
    fn ends(&self, period: f64) -> ((f64, f64), (f64, f64)) {
        let count = self.samples.len();
        let follows_wait = |&mark: &usize| {
            let (before, own) = (self.at(mark - 1), self.at(mark));
            own.1 - before.1 > 0.5 * period * (own.0 - before.0)
        };
        let starts = || (1..count).filter(follows_wait);
        match starts().next().zip(starts().next_back()) {
            Some((first, last)) if 2 * starts().count() < count && 2 * (last - first) > count => {
                (self.at(first), self.at(last))
            }
            _ => (self.at(0), self.at(count - 1)),
        }
    }

    /// The marks that begin a new stretch.
    fn breaks(&self, period: f64) -> Vec<usize> {
        let lag = |mark: usize| self.at(mark).1 - self.at(mark).0 * period;
        let range = |marks: std::ops::Range<usize>| {
            (marks.map(lag)).fold((f64::MAX, f64::MIN), |(low, high), lag| {
                (low.min(lag), high.max(lag))
            })
        };
        let is_break = |&mark: &usize| {
            let goes_back = self.at(mark).1 < self.at(mark - 1).1;
            if !goes_back && lag(mark) - lag(mark - 1) < 0.5 * period {
                return false;
            }
            let before = range(mark.saturating_sub(WITNESS_COUNT)..mark);
            let after = range(mark..self.samples.len().min(mark + WITNESS_COUNT));
            // A step no larger than the wavering around it shows nothing.
            let wavering = (before.1 - before.0).min(after.1 - after.0);
            let step = if goes_back {
                before.0 - after.1
            } else {
                after.0 - before.1
            };
            step > (0.5 * period).max(wavering)
        };
        (1..self.samples.len()).filter(is_break).collect()
    }

    /// Every few marks and those beside a break, as long as time goes forwards.
    fn knots(&self, breaks: &[usize]) -> Vec<(f64, f64)> {
        let is_edge =
            |mark: usize| mark == self.samples.len() || breaks.binary_search(&mark).is_ok();
        let is_knot =
            |&mark: &usize| mark % WITNESS_COUNT == 0 || is_edge(mark) || is_edge(mark + 1);
        let samples = (0..self.samples.len())
            .filter(is_knot)
            .map(|mark| self.samples[mark]);
        let mut knots: Vec<(f64, f64)> = samples
            .map(|sample| (sample.into(), self.stamps[sample as usize]))
            .collect();
        knots.dedup_by(|later, earlier| later.1 <= earlier.1);
        knots
    }

    /// Least squares, with one slope and an offset for each stretch. Also gives the residual.
    fn fit(&self, breaks: &[usize]) -> (Timeline, f64) {
        let starts = [0].into_iter().chain(breaks.iter().copied());
        let ends = breaks.iter().copied().chain([self.samples.len()]);
        let spans: Vec<_> = starts.zip(ends).map(|(start, end)| start..end).collect();
        let centre = |span: &std::ops::Range<usize>| {
            let sum = (span.clone().map(|mark| self.at(mark)))
                .fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1));
            (sum.0 / span.len() as f64, sum.1 / span.len() as f64)
        };
        let centres: Vec<(f64, f64)> = spans.iter().map(centre).collect();
        let offsets = || {
            spans.iter().zip(&centres).flat_map(|(span, centre)| {
                let points = span.clone().map(|mark| self.at(mark));
                points.map(|(sample, time)| (sample - centre.0, time - centre.1))
            })
        };
        let (spread, joint) = offsets().fold((0.0, 0.0), |(spread, joint), (sample, time)| {
            (spread + sample * sample, joint + sample * time)
        });
        let period = joint / spread;
        let squares: f64 = offsets()
            .map(|(sample, time)| (time - period * sample).powi(2))
            .sum();
        let origin = self.stamps[self.samples[0] as usize];
        let stretch = |(span, centre): (&std::ops::Range<usize>, &(f64, f64))| {
            let first = if span.start == 0 {
                0.0
            } else {
                self.at(span.start).0
            };
            (
                first as usize,
                origin + centre.1 + (first - centre.0) * period,
            )
        };
        let timeline = Timeline {
            period,
            stretches: spans.iter().zip(&centres).map(stretch).collect(),
            // What the slope would be off by if every error pulled the same way.
            doubt: (squares / spread).sqrt() / period,
            knots: Vec::new(),
        };
        (timeline, (squares / self.samples.len() as f64).sqrt())
    }
}

impl Timeline {
    pub fn even(period: f64) -> Self {
        Self {
            period,
            stretches: vec![(0, 0.0)],
            doubt: 0.0,
            knots: Vec::new(),
        }
    }

    /// None where the stamps do not rise.
    pub fn of_stamps(stamps: &[f64]) -> Option<Self> {
        let mut last = f64::NAN;
        let is_new = |&sample: &u32| {
            let stamp = stamps[sample as usize];
            stamp.is_finite() && std::mem::replace(&mut last, stamp) != stamp
        };
        let mut samples: Vec<u32> = (0..stamps.len() as u32).filter(is_new).collect();
        // Where stamps repeat, the file may have begun in the middle of the first one.
        if samples.len() > 2 && samples[1] - samples[0] < samples[2] - samples[1] {
            samples.remove(0);
        }
        let marks = Some(Marks { stamps, samples }).filter(|marks| marks.samples.len() > 1)?;
        let count = marks.samples.len();
        let mut breaks = marks.breaks(Some(marks.rough_period()).filter(|&period| period > 0.0)?);
        let is_short = |step: f64, mark: usize| {
            (0.0..50.0 * step).contains(&(marks.at(mark).1 - marks.at(mark - 1).1))
        };
        let step = marks.rough_period() * stamps.len() as f64 / count as f64;
        if breaks.iter().filter(|&&mark| is_short(step, mark)).count()
            > (count / RAREST_UNEVENNESS).max(5)
        {
            breaks.retain(|&mark| !is_short(step, mark));
        }
        // Nor is a step a gap where the stamps stray as far from their line all the time.
        let (first_fit, residual) = marks.fit(&breaks);
        let mut sizes = first_fit.breaks().map(|(_, size)| size.abs());
        breaks.retain(|_| sizes.next().is_some_and(|size| size > STRAYING * residual));
        let (mut timeline, residual) = marks.fit(&breaks);
        if residual > step {
            timeline.knots = marks.knots(&breaks);
        }
        if residual > step && breaks.is_empty() {
            // The mean is what keeps the recording's duration.
            let (first, last) = marks.ends(timeline.period);
            (timeline.period, timeline.doubt) = ((last.1 - first.1) / (last.0 - first.0), 1e-3);
        }
        (timeline.period > 0.0 && timeline.period.is_finite()).then_some(timeline)
    }

    /// From the start of each record, all of which hold as many samples.
    pub fn of_records(starts_s: &[f64], duration_s: f64, record_samples: usize) -> Self {
        let mut timeline = Self::even(duration_s / record_samples as f64);
        timeline.stretches[0].1 = starts_s.first().copied().unwrap_or(0.0);
        for (record, &start_s) in starts_s.iter().enumerate() {
            let sample = record * record_samples;
            // Writers round the starts, some of them to milliseconds.
            if (start_s - timeline.time(sample)).abs() > timeline.period.max(1e-3) {
                timeline.stretches.push((sample, start_s));
            }
        }
        timeline
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        self.period *= factor;
        self.knots.iter_mut().for_each(|(_, time)| *time *= factor);
        self.stretches
            .iter_mut()
            .for_each(|(_, time)| *time *= factor);
        self
    }

    /// The rate with no more digits than the stamps support.
    pub fn rate(&self) -> f64 {
        let exact = 1.0 / self.period;
        let tolerance = exact * self.doubt.max(1e-7);
        let rounded =
            (0..9).map(|digits| (exact * 10_f64.powi(digits)).round() / 10_f64.powi(digits));
        let mut near = rounded.filter(|rate| *rate > 0.0 && (rate - exact).abs() <= tolerance);
        near.next().unwrap_or(exact)
    }

    pub fn is_uneven(&self) -> bool {
        !self.knots.is_empty()
    }

    /// Goes from one half of a knot to the other, by the knots on either side.
    fn between_knots(&self, from: f64, halves: fn(&(f64, f64)) -> (f64, f64)) -> Option<f64> {
        let after = self.knots.partition_point(|knot| halves(knot).0 <= from);
        let (before, after) = (
            halves(self.knots.get(after.checked_sub(1)?)?),
            halves(self.knots.get(after)?),
        );
        Some(before.1 + (after.1 - before.1) * (from - before.0) / (after.0 - before.0))
    }

    pub fn time(&self, sample: usize) -> f64 {
        if let Some(time) = self.between_knots(sample as f64, |&knot| knot) {
            return time;
        }
        let after = self
            .stretches
            .partition_point(|(first, _)| *first <= sample);
        let (first, start) = self.stretches[after.saturating_sub(1)];
        start + (sample - first) as f64 * self.period
    }

    /// The sample at a time, with a fraction. A time in a gap gives the sample after it.
    pub fn position(&self, time: f64) -> f64 {
        if let Some(position) = self.between_knots(time, |&(sample, time)| (time, sample)) {
            return position;
        }
        let after = self
            .stretches
            .partition_point(|(_, start)| *start <= time)
            .max(1);
        let (first, start) = self.stretches[after - 1];
        let end = self
            .stretches
            .get(after)
            .map_or(f64::MAX, |next| next.0 as f64);
        (first as f64 + (time - start) / self.period).min(end)
    }

    /// The sample after each break, and the time that is missing there, or repeated if negative.
    pub fn breaks(&self) -> impl Iterator<Item = (usize, f64)> + '_ {
        self.stretches.windows(2).map(|pair| {
            let due = pair[0].1 + (pair[1].0 - pair[0].0) as f64 * self.period;
            (pair[1].0, pair[1].1 - due)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stamps(rate_hz: f64, tick_s: f64, samples: impl Iterator<Item = usize>) -> Vec<f64> {
        let stamp = |sample| (sample as f64 / rate_hz / tick_s).round() * tick_s + 1.7e9;
        samples.map(stamp).collect()
    }

    #[test]
    fn rounded_and_repeated_stamps_give_the_true_rate_and_no_gap() {
        for rate_hz in [200.0, 480.0, 512.0, 960.0, 1000.0, 1926.0, 2048.0, 10240.0] {
            for tick_s in [1e-6, 1e-4, 1e-3, 1e-2] {
                let samples = 0..(20.0 * rate_hz) as usize;
                let timeline = Timeline::of_stamps(&stamps(rate_hz, tick_s, samples)).unwrap();
                let found = (
                    timeline.rate(),
                    timeline.breaks().count(),
                    timeline.is_uneven(),
                );
                assert_eq!(found, (rate_hz, 0, false), "stamps of {tick_s} s");
            }
        }
    }

    #[test]
    fn gaps_are_placed_and_leave_the_rate_alone() {
        let samples = (0..500).chain(501..3000).chain(9000..12_000);
        let timeline = Timeline::of_stamps(&stamps(2048.0, 1e-6, samples)).unwrap();
        let lost = |(sample, lost_s): (usize, f64)| (sample, (lost_s * 2048.0).round());
        assert_eq!(
            timeline.breaks().map(lost).collect::<Vec<_>>(),
            [(500, 1.0), (2999, 6000.0)]
        );
        assert_eq!(timeline.rate(), 2048.0);
        assert_eq!(timeline.position(1.7e9 + 3.0).round(), 2999.0);
    }
}
