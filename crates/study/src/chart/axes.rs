//! Scales with round ticks, and the frame that two of them make.

use super::drawing::{Anchor, Drawing, FAINT, INK, Point};

/// The values along one side of a plot.
#[derive(Clone)]
pub(super) struct Scale {
    pub ends: [f32; 2],
    pub ticks: Vec<(f32, String)>,
}

impl Scale {
    /// Covers `values`, from one round number to another in about `step_count` steps.
    pub fn over(values: impl Iterator<Item = f32> + Clone, step_count: f32) -> Self {
        let values = values.filter(|value| value.is_finite());
        let is_whole = values.clone().all(|value| value.fract() == 0.0);
        let [least, most] =
            [f32::min, f32::max].map(|pick| values.clone().reduce(pick).unwrap_or(0.0));
        let margin = if most - least > 1e-4 * most.abs() {
            0.0
        } else {
            1.0_f32.max(0.1 * most.abs())
        };
        let (least, most) = (least - margin, most + margin);
        let wanted =
            ((most - least) / step_count).max(if is_whole { 1.0 } else { f32::MIN_POSITIVE });
        let decade = 10_f32.powf(wanted.log10().floor());
        let step = decade
            * [1.0, 2.0, 5.0]
                .into_iter()
                .find(|factor| factor * decade >= 0.99 * wanted)
                .unwrap_or(10.0);
        let [first, last] = [(least / step + 1e-3).floor(), (most / step - 1e-3).ceil()];
        let decimals = (-step.log10() - 1e-3).ceil().max(0.0) as usize;
        let tick = |index: usize| {
            // Adding 0 turns -0 into 0.
            let value = (first + index as f32) * step + 0.0;
            (value, format!("{value:.decimals$}"))
        };
        Self {
            ends: [first * step, last * step],
            ticks: (0..=((last - first) as usize).min(50)).map(tick).collect(),
        }
    }

    /// With room beyond the last ticks, for marks that lie on them.
    pub fn padded(mut self) -> Self {
        let margin = 0.07 * (self.ends[1] - self.ends[0]);
        self.ends = [self.ends[0] - margin, self.ends[1] + margin];
        self
    }

    /// Things at 1, 2, …, of which no more than `most_ticks` are named.
    pub fn of_things(names: &[String], most_ticks: usize) -> Self {
        let ticks = (1..)
            .zip(names)
            .step_by(names.len().div_ceil(most_ticks.max(1)).max(1));
        Self {
            ends: [0.4, names.len() as f32 + 0.6],
            ticks: ticks
                .map(|(place, name)| (place as f32, name.clone()))
                .collect(),
        }
    }

    fn share(&self, value: f32) -> f32 {
        (value - self.ends[0]) / (self.ends[1] - self.ends[0])
    }
}

/// Where a plot lies in a drawing.
pub(super) struct Frame<'a> {
    pub top_left: Point,
    pub bottom_right: Point,
    pub scales: [&'a Scale; 2],
}

impl Frame<'_> {
    pub fn place(&self, [x, y]: Point) -> Point {
        let ([left, top], [right, bottom]) = (self.top_left, self.bottom_right);
        [
            left + (right - left) * self.scales[0].share(x),
            bottom + (top - bottom) * self.scales[1].share(y),
        ]
    }

    /// The axes and their ticks. Those across are turned by so many degrees.
    pub fn draw(&self, drawing: &mut Drawing, turn_degrees: f32) {
        let ([left, top], [right, bottom]) = (self.top_left, self.bottom_right);
        for (value, words) in &self.scales[1].ticks {
            let [_, y] = self.place([0.0, *value]);
            drawing.line(&[[left - 4.0, y], [right, y]], FAINT, 0.6, "none");
            drawing.text([left - 7.0, y], Anchor::End, 0.0, words);
        }
        for (value, words) in &self.scales[0].ticks {
            let [x, _] = self.place([*value, 0.0]);
            drawing.line(&[[x, bottom], [x, bottom + 4.0]], INK, 0.8, "none");
            let anchor = if turn_degrees == 0.0 {
                Anchor::Middle
            } else {
                Anchor::End
            };
            drawing.text([x, bottom + 13.0], anchor, turn_degrees, words);
        }
        drawing.line(
            &[[left, top], [left, bottom], [right, bottom]],
            INK,
            0.8,
            "none",
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        let ticks = |values: &[f32]| -> Vec<String> {
            Scale::over(values.iter().copied(), 5.0)
                .ticks
                .into_iter()
                .map(|(_, words)| words)
                .collect()
        };
        assert_eq!(ticks(&[69.4, 100.0]), ["60", "70", "80", "90", "100"]);
        assert_eq!(
            ticks(&[-0.03, 0.21]),
            ["-0.05", "0.00", "0.05", "0.10", "0.15", "0.20", "0.25"]
        );
        assert_eq!(ticks(&[6.0, 6.0]), ["5", "6", "7"]);
        assert_eq!(ticks(&[f32::NAN]), ["-1", "0", "1"]);
    }
}
