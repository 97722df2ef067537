//! Bringing a stream's stamps to the recorder's clock.

use myosyn_signal::Sort;

/// Clocks drift by parts in a million, so an offset that moves further shows a restart.
const RESTART_S: f64 = 1.0;

/// The offset between two restarts, as a straight line.
struct Line {
    from_s: f64,
    to_s: f64,
    offset_s: f64,
    drift: f64,
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.filter(|value| value.is_finite()).collect();
    values.order_by(f64::total_cmp);
    let middle = values.get(values.len().saturating_sub(1) / 2..=values.len() / 2);
    middle.map_or(0.0, |middle| {
        middle.iter().sum::<f64>() / middle.len() as f64
    })
}

impl Line {
    /// By medians (Theil 1950), since a slow network spoils single measurements.
    fn through(offsets: &[(f64, f64)]) -> Self {
        let (from_s, to_s) = (offsets[0].0, offsets[offsets.len() - 1].0);
        let pairs = offsets.iter().zip(&offsets[offsets.len().div_ceil(2)..]);
        let drift = median(pairs.map(|(early, late)| (late.1 - early.1) / (late.0 - early.0)));
        let starts = offsets
            .iter()
            .map(|(time_s, offset_s)| offset_s - drift * (time_s - from_s));
        Self {
            from_s,
            to_s,
            offset_s: median(starts),
            drift,
        }
    }

    fn distance_s(&self, stamp: f64) -> f64 {
        (self.from_s - stamp).max(stamp - self.to_s).max(0.0)
    }
}

pub(super) fn synchronise(stamps: &mut [f64], offsets: &[(f64, f64)]) {
    let runs = offsets
        .chunk_by(|before, after| after.0 >= before.0 && (after.1 - before.1).abs() < RESTART_S);
    let mut runs: Vec<&[(f64, f64)]> = runs.collect();
    // A measurement that stands alone among good ones is an outlier, and no restart.
    if runs.iter().any(|run| run.len() > 1) {
        runs.retain(|run| run.len() > 1);
    }
    let lines: Vec<Line> = runs.into_iter().map(Line::through).collect();
    let (mut lines, mut before) = (&lines[..], f64::MIN);
    for stamp in stamps {
        if let [now, next, ..] = lines {
            // After a restart the same stamps may come round again.
            let goes_back = *stamp < before - RESTART_S;
            let has_left = now.distance_s(*stamp) > next.distance_s(*stamp) && *stamp > now.from_s;
            let starts_later =
                before == f64::MIN && now.distance_s(*stamp) > next.distance_s(*stamp) + 60.0;
            if goes_back || (has_left && next.from_s > now.to_s) || starts_later {
                lines = &lines[1..];
            }
        }
        before = *stamp;
        if let Some(line) = lines.first() {
            *stamp += line.offset_s + line.drift * (*stamp - line.from_s);
        }
    }
}
