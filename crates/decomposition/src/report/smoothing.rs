//! A unit's discharge rate as a smooth curve, by support vector regression with the parameters of
//! Beauchamp et al. 2022.

use myosyn_signal::statistics::quantile;

const GAMMA_PER_S2: f64 = 1.0 / 1.6;
const PENALTY: f64 = 1.0 / 0.37;
/// Errors within this share of the rates' interquartile range cost nothing.
const MARGIN_SHARE: f64 = 1.0 / 11.0;
/// So many rates at either end weigh so much more, which keeps the curve's ends on them.
const END_COUNT: usize = 4;
const END_WEIGHT: f64 = 5.0;
/// The curve has no value in a longer pause.
const LONGEST_PAUSE_S: f64 = 1.0;
/// The fit's cost grows with the square of this, and no single ramp has more discharges.
const MOST_DISCHARGES: usize = 2000;
const LONGEST_S: f64 = 600.0;
/// The curve is kept at steps of this length, between which it is as good as straight.
const STEP_S: f64 = 0.02;
/// A rate has no weight in the curve from so far away.
const REACH_S: f64 = 6.0;
const TOLERANCE_HZ: f64 = 1e-3;
const MOST_ROUNDS: usize = 100_000;

pub(super) struct SmoothRate {
    /// Of every discharge but the first, which has no rate.
    times_s: Vec<f64>,
    /// The curve at each step from the first of those.
    rates_hz: Vec<f64>,
}

fn kernel(first_s: f64, second_s: f64) -> f64 {
    (-GAMMA_PER_S2 * (first_s - second_s).powi(2)).exp()
}

impl SmoothRate {
    /// Minimises the dual by sequential minimal optimisation (Fan, Chen and Lin 2005).
    pub fn of(discharges: &[usize], sample_rate_hz: f64) -> Option<Self> {
        (3..=MOST_DISCHARGES)
            .contains(&discharges.len())
            .then_some(())?;
        let span_s = (discharges[discharges.len() - 1] - discharges[0]) as f64 / sample_rate_hz;
        (span_s <= LONGEST_S).then_some(())?;
        let times_s: Vec<f64> = (discharges[1..].iter())
            .map(|&sample| sample as f64 / sample_rate_hz)
            .collect();
        // What the curve has yet to explain of each rate.
        let mut errors_hz: Vec<f64> = (discharges.windows(2))
            .map(|pair| sample_rate_hz / (pair[1] - pair[0]) as f64)
            .collect();
        let quartile =
            |share| f64::from(quantile(errors_hz.iter().map(|&rate| rate as f32), share));
        let (count, margin) = (
            times_s.len(),
            MARGIN_SHARE * (quartile(0.75) - quartile(0.25)),
        );
        let bound = |index: usize| match index < END_COUNT || index + END_COUNT >= count {
            true => END_WEIGHT * PENALTY,
            false => PENALTY,
        };
        let row = |&own: &f64| {
            times_s
                .iter()
                .map(|&other| kernel(own, other) as f32)
                .collect()
        };
        let kernels: Vec<Vec<f32>> = times_s.iter().map(row).collect();
        let (mut weights, mut offset_hz) = (vec![0.0; count], 0.0);
        for _ in 0..MOST_ROUNDS {
            // The slope of the gain on moving a weight one way, and how far that slope lasts.
            let movement = |index: usize, sign: f64| {
                let along = sign * weights[index];
                let (cost, room) = if along < 0.0 {
                    (-margin, -along)
                } else {
                    (margin, bound(index) - along)
                };
                (room > 1e-12).then_some((index, errors_hz[index] - sign * cost, room))
            };
            let (rising, top, room) = (0..count)
                .filter_map(|index| movement(index, 1.0))
                .max_by(|a, b| a.1.total_cmp(&b.1))?;
            let (mut bottom, mut best) = (top, (0.0, rising, 0.0));
            for (falling, slope, other_room) in (0..count).filter_map(|index| movement(index, -1.0))
            {
                let curvature = (2.0 - 2.0 * f64::from(kernels[rising][falling])).max(1e-9);
                let (gap, step) = (top - slope, (top - slope) / curvature);
                bottom = bottom.min(slope);
                if gap > 0.0 && gap * step > best.0 {
                    best = (gap * step, falling, step.min(room).min(other_room));
                }
            }
            offset_hz = f64::midpoint(top, bottom);
            if top - bottom < TOLERANCE_HZ {
                break;
            }
            let (_, falling, step) = best;
            weights[rising] += step;
            weights[falling] -= step;
            for (error, (up, down)) in errors_hz
                .iter_mut()
                .zip(kernels[rising].iter().zip(&kernels[falling]))
            {
                *error -= step * f64::from(up - down);
            }
        }
        let rate_at = |step: usize| {
            let time_s = times_s[0] + step as f64 * STEP_S;
            let [first, end] = [-REACH_S, REACH_S]
                .map(|edge_s| times_s.partition_point(|&each| each < time_s + edge_s));
            offset_hz
                + (first..end)
                    .map(|index| weights[index] * kernel(times_s[index], time_s))
                    .sum::<f64>()
        };
        let step_count = ((times_s[count - 1] - times_s[0]) / STEP_S) as usize + 2;
        Some(Self {
            rates_hz: (0..step_count).map(rate_at).collect(),
            times_s,
        })
    }

    /// The times of the second and of the last discharge, between which the curve runs.
    pub fn span_s(&self) -> [f64; 2] {
        [self.times_s[0], self.times_s[self.times_s.len() - 1]]
    }

    /// `None` outside the span, and in a pause.
    pub fn at(&self, time_s: f64) -> Option<f64> {
        let next = self.times_s.partition_point(|&each| each < time_s);
        let next_s = *self.times_s.get(next)?;
        if next_s > time_s && next_s - self.times_s[next.checked_sub(1)?] > LONGEST_PAUSE_S {
            return None;
        }
        let place = (time_s - self.times_s[0]) / STEP_S;
        let [before, after] = self.rates_hz.get(place as usize..)?.first_chunk()?;
        Some(before + place.fract() * (after - before))
    }
}
